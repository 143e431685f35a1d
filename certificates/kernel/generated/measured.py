# Generated from formal/ by `make formal`. Do not edit.
from functools import cache
from certificates.kernel.runtime import meter
from certificates.kernel.runtime import add as runtime_add
from certificates.kernel.runtime import all_at as runtime_all_at
from certificates.kernel.runtime import divide as runtime_divide
from certificates.kernel.runtime import gcd as runtime_gcd
from certificates.kernel.runtime import index as runtime_index
from certificates.kernel.runtime import modulo as runtime_modulo
from certificates.kernel.runtime import multiply as runtime_multiply
from certificates.kernel.runtime import subtract as runtime_subtract


def coq_negb(b0):
    if b0:
        return False
    return True


def coq_fst(p0):
    _, x1, unused2 = p0
    return x1


def coq_snd(p0):
    _, unused1, y2 = p0
    return y2


def coq_length(l0):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return 0
        _, unused1, l2 = l0
        return (coq_length(l2) + 1)
    raise RuntimeError


def coq_app(l0, m1):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return m1
        _, a2, l3 = l0
        return ('Cons', a2, coq_app(l3, m1))
    raise RuntimeError


def coq_map(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('Nil',)
        _, a2, t3 = l1
        return ('Cons', f0(a2), coq_map(f0, t3))
    raise RuntimeError


def coq_flat_map(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('Nil',)
        _, x2, t3 = l1
        return coq_app(f0(x2), coq_flat_map(f0, t3))
    raise RuntimeError


def coq_fold_right(f0, a1, l2):
    for _ in meter.steps:
        if l2[0] == 'Nil':
            return a1
        _, b3, t4 = l2
        return f0(b3)(coq_fold_right(f0, a1, t4))
    raise RuntimeError


def coq_existsb(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return False
        _, a2, l3 = l1
        value4 = f0(a2)
        if value4:
            return True
        f0, l1 = f0, l3
        continue
    raise RuntimeError


def coq_forallb(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return True
        _, a2, l3 = l1
        value4 = f0(a2)
        if value4:
            f0, l1 = f0, l3
            continue
        return False
    raise RuntimeError


def coq_filter(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('Nil',)
        _, x2, l3 = l1
        value4 = f0(x2)
        if value4:
            return ('Cons', x2, coq_filter(f0, l3))
        f0, l1 = f0, l3
        continue
    raise RuntimeError


def coq_opp(x0):
    if x0 == 0:
        return 0
    elif x0 > 0:
        x1 = x0
        return (-x1)
    x2 = -x0
    return x2


def coq_qopp(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    _, unused5, qden6 = x0
    result4 = qden6
    return ('Qmake', coq_opp(result1), result4)


def coq_qinv(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    if result1 == 0:
        return ('Qmake', 0, 1)
    elif result1 > 0:
        p4 = result1
        _, unused6, qden7 = x0
        result5 = qden7
        return ('Qmake', result5, p4)
    p8 = -result1
    _, unused10, qden11 = x0
    result9 = qden11
    return ('Qmake', (-result9), p8)


def coq_lookup(absent0, pairs1, name2):
    for _ in meter.steps:
        if pairs1[0] == 'Nil':
            return absent0
        _, p3, rest4 = pairs1
        _, key5, value6 = p3
        value7 = (key5 == name2)
        if value7:
            return value6
        absent0, pairs1, name2 = absent0, rest4, name2
        continue
    raise RuntimeError


def coq_get(absent0, t1, key2):
    value3 = runtime_all_at(t1, key2)
    if value3[0] == 'Nil':
        return absent0
    _, value4, unused5 = value3
    return value4


def coq_set_of(members0):
    def function3(i4):
        return ('Pair', i4, ('Tt',))
    return runtime_index(coq_map(function3, members0))


def coq_has(t0, key1):
    value2 = runtime_all_at(t0, key1)
    if value2[0] == 'Nil':
        return False
    _, unused3, unused4 = value2
    return True


def coq_distinct(members0):
    t9 = coq_set_of(members0)
    def function10(i11):
        value12 = runtime_all_at(t9, i11)
        if value12[0] == 'Nil':
            return False
        _, unused13, l14 = value12
        if l14[0] == 'Nil':
            return True
        _, unused15, unused16 = l14
        return False
    return coq_forallb(function10, members0)


def coq_fraction(top0, bottom1):
    return ('Qmake', top0, max(bottom1, 1))


def coq_plus(x0, y1):
    _, a2, b3 = x0
    _, c4, d5 = y1
    value6 = (b3 == 1)
    if value6:
        return ('Qmake', runtime_add(runtime_multiply(a2, d5), c4), d5)
    g7 = runtime_gcd(b3, d5)
    b8 = runtime_divide(b3, g7)
    top9 = runtime_add(runtime_multiply(a2, runtime_divide(d5, g7)), runtime_multiply(c4, b8))
    h10 = runtime_gcd(top9, g7)
    return coq_fraction(runtime_divide(top9, h10), runtime_multiply(b8, runtime_divide(d5, h10)))


def coq_times(x0, y1):
    _, a2, b3 = x0
    _, c4, d5 = y1
    g6 = runtime_gcd(a2, d5)
    h7 = runtime_gcd(c4, b3)
    value9 = (g6 == 1)
    if value9:
        result8 = (h7 == 1)
    else:
        result8 = False
    if result8:
        return coq_fraction(runtime_multiply(a2, c4), runtime_multiply(b3, d5))
    return coq_fraction(runtime_multiply(runtime_divide(a2, g6), runtime_divide(c4, h7)), runtime_multiply(runtime_divide(b3, h7), runtime_divide(d5, g6)))


def coq_minus(x0, y1):
    return coq_plus(x0, coq_qopp(y1))


def coq_over(x0, y1):
    return coq_times(x0, coq_qinv(y1))


def coq_at_most(x0, y1):
    _, a2, b3 = x0
    _, c4, d5 = y1
    value6 = (b3 == d5)
    if value6:
        return (a2 <= c4)
    return (runtime_multiply(a2, d5) <= runtime_multiply(c4, b3))


def coq_below(x0, y1):
    value2 = coq_at_most(y1, x0)
    if value2:
        return False
    return True


def coq_equal(x0, y1):
    value2 = coq_at_most(x0, y1)
    if value2:
        return coq_at_most(y1, x0)
    return False


def coq_lesser(x0, y1):
    value2 = coq_at_most(x0, y1)
    if value2:
        return x0
    return y1


def coq_greater(x0, y1):
    value2 = coq_at_most(x0, y1)
    if value2:
        return y1
    return x0


def coq_whole(n0):
    return ('Qmake', n0, 1)


def coq_round_down(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    _, unused5, qden6 = x0
    result4 = qden6
    return runtime_divide(result1, result4)


def coq_round_up(x0):
    return coq_opp(coq_round_down(coq_qopp(x0)))


def coq_is_whole(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    _, unused5, qden6 = x0
    result4 = qden6
    return (runtime_modulo(result1, result4) == 0)


def coq_add_pairs(numbers0):
    for _ in meter.steps:
        if numbers0[0] == 'Nil':
            return numbers0
        _, x1, l2 = numbers0
        if l2[0] == 'Nil':
            return numbers0
        _, y3, rest4 = l2
        return ('Cons', coq_plus(x1, y3), coq_add_pairs(rest4))
    raise RuntimeError


def coq_add_by_halves(rounds0, numbers1):
    for _ in meter.steps:
        if rounds0 == 0:
            if numbers1[0] == 'Nil':
                return coq_fold_right((lambda later17: lambda later18: coq_plus(later17, later18)), ('Qmake', 0, 1), numbers1)
            _, x19, l20 = numbers1
            if l20[0] == 'Nil':
                return x19
            _, unused21, unused22 = l20
            return coq_fold_right((lambda later23: lambda later24: coq_plus(later23, later24)), ('Qmake', 0, 1), numbers1)
        fewer25 = rounds0 - 1
        if numbers1[0] == 'Nil':
            return coq_fold_right((lambda later26: lambda later27: coq_plus(later26, later27)), ('Qmake', 0, 1), numbers1)
        _, x28, l29 = numbers1
        if l29[0] == 'Nil':
            return x28
        _, unused30, unused31 = l29
        return coq_add_by_halves(fewer25, coq_add_pairs(numbers1))
    raise RuntimeError


def coq_total(l0, f1):
    return coq_add_by_halves(64, coq_map(f1, l0))


def coq_greatest(l0, f1):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return ('Qmake', 0, 1)
        _, x2, rest3 = l0
        return coq_greater(f1(x2), coq_greatest(rest3, f1))
    raise RuntimeError


def coq_least(l0, f1):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return ('None',)
        _, x2, rest3 = l0
        value4 = f1(x2)
        if value4[0] == 'Some':
            _, a5 = value4
            value6 = coq_least(rest3, f1)
            if value6[0] == 'Some':
                _, b7 = value6
                return ('Some', coq_lesser(a5, b7))
            return ('Some', a5)
        l0, f1 = rest3, f1
        continue
    raise RuntimeError


def coq_or_zero(x0):
    if x0[0] == 'Some':
        _, a1 = x0
        return a1
    return ('Qmake', 0, 1)


def coq_check_claims(achieves0, proves1, c2):
    def function25(bound26):
        value27 = coq_equal(bound26, ('Qmake', 0, 1))
        if value27:
            return True
        value28 = coq_below(('Qmake', 0, 1), bound26)
        if value28:
            return proves1(bound26)
        return False
    atleast29 = function25
    if c2[0] == 'Refuted':
        _, bound30, target31 = c2
        value32 = coq_below(target31, bound30)
        if value32:
            return atleast29(bound30)
        return False
    _, bound33, w34, value35, promised36 = c2
    value38 = achieves0(w34)(value35)
    if value38:
        if promised36[0] == 'NoPromise':
            result37 = True
        else:
            _, guarantee39, rounded40, roundedvalue41, ratio42, deadline43 = promised36
            value46 = coq_at_most(value35, coq_times(guarantee39, bound33))
            if value46:
                result45 = coq_at_most(value35, roundedvalue41)
            else:
                result45 = False
            if result45:
                result44 = coq_at_most(roundedvalue41, coq_times(ratio42, deadline43))
            else:
                result44 = False
            if result44:
                result37 = achieves0(rounded40)(roundedvalue41)
            else:
                result37 = False
    else:
        result37 = False
    if result37:
        return atleast29(bound33)
    return False


def coq_rounds_up_to(unit0, proved1, bound2):
    value4 = coq_below(('Qmake', 0, 1), unit0)
    if value4:
        result3 = coq_below(('Qmake', 0, 1), proved1)
    else:
        result3 = False
    if result3:
        return coq_at_most(bound2, coq_times(coq_whole(coq_round_up(coq_over(proved1, unit0))), unit0))
    return False


def coq_merge_within(first0, steps1, left2, right3):
    for _ in meter.steps:
        if steps1 == 0:
            return coq_app(left2, right3)
        fewer4 = steps1 - 1
        if left2[0] == 'Nil':
            return coq_app(left2, right3)
        _, x5, xs6 = left2
        if right3[0] == 'Nil':
            return coq_app(left2, right3)
        _, y7, ys8 = right3
        value9 = first0(x5)(y7)
        if value9:
            return ('Cons', x5, coq_merge_within(first0, fewer4, xs6, right3))
        return ('Cons', y7, coq_merge_within(first0, fewer4, left2, ys8))
    raise RuntimeError


def coq_merge(first0, left1, right2):
    return coq_merge_within(first0, (coq_length(left1) + coq_length(right2)), left1, right2)


def coq_merge_pairs(first0, runs1):
    for _ in meter.steps:
        if runs1[0] == 'Nil':
            return runs1
        _, a2, l3 = runs1
        if l3[0] == 'Nil':
            return runs1
        _, b4, rest5 = l3
        return ('Cons', coq_merge(first0, a2, b4), coq_merge_pairs(first0, rest5))
    raise RuntimeError


def coq_merge_runs(first0, rounds1, runs2):
    for _ in meter.steps:
        if rounds1 == 0:
            return coq_fold_right((lambda later14: lambda later15: coq_merge(first0, later14, later15)), ('Nil',), runs2)
        fewer16 = rounds1 - 1
        if runs2[0] == 'Nil':
            return coq_fold_right((lambda later17: lambda later18: coq_merge(first0, later17, later18)), ('Nil',), runs2)
        _, unused19, l20 = runs2
        if l20[0] == 'Nil':
            return coq_fold_right((lambda later21: lambda later22: coq_merge(first0, later21, later22)), ('Nil',), runs2)
        _, unused23, unused24 = l20
        return coq_merge_runs(first0, fewer16, coq_merge_pairs(first0, runs2))
    raise RuntimeError


def coq_sort(first0, l1):
    def function4(x5):
        return ('Cons', x5, ('Nil',))
    return coq_merge_runs(first0, 64, coq_map(function4, l1))


def coq_sort_by(key0, l1):
    def function8(a9):
        def function10(b11):
            return coq_at_most(coq_fst(a9), coq_fst(b11))
        return function10
    def function12(x13):
        return ('Pair', key0(x13), x13)
    return coq_map(coq_snd, coq_sort(function8, coq_map(function12, l1)))


def coq_is_empty(l0):
    if l0[0] == 'Nil':
        return True
    _, unused1, unused2 = l0
    return False


def coq_ranges_rise(previous0, held1, limit2):
    for _ in meter.steps:
        if held1[0] == 'Nil':
            return True
        _, p3, rest4 = held1
        _, first5, last6 = p3
        value9 = (previous0 < first5)
        if value9:
            result8 = (first5 <= last6)
        else:
            result8 = False
        if result8:
            result7 = (last6 < limit2)
        else:
            result7 = False
        if result7:
            previous0, held1, limit2 = last6, rest4, limit2
            continue
        return False
    raise RuntimeError


def coq_size_of(held0):
    for _ in meter.steps:
        if held0[0] == 'Nil':
            return 0
        _, p1, rest2 = held0
        _, first3, last4 = p1
        return runtime_add(runtime_add(runtime_subtract(last4, first3), 1), coq_size_of(rest2))
    raise RuntimeError


def coq_rank_of(cut0):
    x1 = runtime_add(runtime_multiply(cut0, 2654435761), 1442695040)
    return runtime_modulo(runtime_multiply(runtime_multiply(x1, x1), x1), 4294967291)


def coq_part_under(t0, x1):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, unused2 = t0
            return t0
        _, l3, c4, p5, r6 = t0
        value7 = (x1 <= c4)
        if value7:
            t0, x1 = l3, x1
            continue
        return ('Cut', l3, c4, p5, coq_part_under(r6, x1))
    raise RuntimeError


def coq_part_from(t0, x1):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, unused2 = t0
            return t0
        _, l3, c4, p5, r6 = t0
        value7 = (c4 <= x1)
        if value7:
            t0, x1 = r6, x1
            continue
        return ('Cut', coq_part_from(l3, x1), c4, p5, r6)
    raise RuntimeError


def coq_book_from(t0, x1, rank2, q3):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, unused4 = t0
            return ('Cut', t0, x1, rank2, ('Level', q3))
        _, l5, c6, p7, r8 = t0
        value9 = (x1 <= c6)
        if value9:
            t0, x1, rank2, q3 = l5, x1, rank2, q3
            continue
        value10 = (rank2 < p7)
        if value10:
            return ('Cut', l5, c6, p7, coq_book_from(r8, x1, rank2, q3))
        return ('Cut', coq_part_under(t0, x1), x1, rank2, ('Level', q3))
    raise RuntimeError


def coq_book_under(t0, x1, rank2, q3):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, unused4 = t0
            return ('Cut', ('Level', q3), x1, rank2, t0)
        _, l5, c6, p7, r8 = t0
        value9 = (c6 <= x1)
        if value9:
            t0, x1, rank2, q3 = r8, x1, rank2, q3
            continue
        value10 = (rank2 < p7)
        if value10:
            return ('Cut', coq_book_under(l5, x1, rank2, q3), c6, p7, r8)
        return ('Cut', ('Level', q3), x1, rank2, coq_part_from(t0, x1))
    raise RuntimeError


def coq_book_at_root(t0, x1, xrank2, y3, yrank4, q5):
    value6 = (yrank4 < xrank2)
    if value6:
        return ('Cut', coq_part_under(t0, x1), x1, xrank2, coq_book_under(coq_part_from(t0, x1), y3, yrank4, q5))
    return ('Cut', coq_book_from(coq_part_under(t0, y3), x1, xrank2, q5), y3, yrank4, coq_part_from(t0, y3))


def coq_book_between(t0, x1, xrank2, y3, yrank4, q5):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, unused6 = t0
            return coq_book_at_root(t0, x1, xrank2, y3, yrank4, q5)
        _, l7, c8, p9, r10 = t0
        value12 = (p9 <= xrank2)
        if value12:
            result11 = True
        else:
            result11 = (p9 <= yrank4)
        if result11:
            return coq_book_at_root(t0, x1, xrank2, y3, yrank4, q5)
        value13 = (y3 <= c8)
        if value13:
            return ('Cut', coq_book_between(l7, x1, xrank2, y3, yrank4, q5), c8, p9, r10)
        value14 = (c8 <= x1)
        if value14:
            return ('Cut', l7, c8, p9, coq_book_between(r10, x1, xrank2, y3, yrank4, q5))
        return ('Cut', coq_book_from(l7, x1, xrank2, q5), c8, p9, coq_book_under(r10, y3, yrank4, q5))
    raise RuntimeError


def coq_free_by(t0, first1, last2, q3):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, free4 = t0
            return coq_at_most(free4, q3)
        _, l5, c6, unused7, r8 = t0
        value9 = (last2 < c6)
        if value9:
            t0, first1, last2, q3 = l5, first1, last2, q3
            continue
        value10 = (c6 <= first1)
        if value10:
            t0, first1, last2, q3 = r8, first1, last2, q3
            continue
        value11 = coq_free_by(l5, first1, last2, q3)
        if value11:
            t0, first1, last2, q3 = r8, first1, last2, q3
            continue
        return False
    raise RuntimeError


def coq_book_level(t0, x1, y2, atx3, aty4, from5, until6):
    for _ in meter.steps:
        if t0[0] == 'Level':
            _, free7 = t0
            if atx3:
                result9 = aty4
            else:
                result9 = False
            if result9:
                result8 = coq_at_most(free7, from5)
            else:
                result8 = False
            if result8:
                return ('Some', ('Level', until6))
            return ('None',)
        _, l10, c11, p12, r13 = t0
        value14 = (y2 <= c11)
        if value14:
            if aty4:
                result15 = True
            else:
                result15 = (y2 == c11)
            value16 = coq_book_level(l10, x1, y2, atx3, result15, from5, until6)
            if value16[0] == 'Some':
                _, later17 = value16
                return ('Some', ('Cut', later17, c11, p12, r13))
            return ('None',)
        value18 = (c11 <= x1)
        if value18:
            if atx3:
                result19 = True
            else:
                result19 = (x1 == c11)
            value20 = coq_book_level(r13, x1, y2, result19, aty4, from5, until6)
            if value20[0] == 'Some':
                _, later21 = value20
                return ('Some', ('Cut', l10, c11, p12, later21))
            return ('None',)
        return ('None',)
    raise RuntimeError


def coq_book_range(t0, first1, last2, from3, until4):
    next5 = runtime_add(last2, 1)
    value6 = coq_book_level(t0, first1, next5, False, False, from3, until4)
    if value6[0] == 'Some':
        _, later7 = value6
        return ('Some', later7)
    value9 = (first1 <= last2)
    if value9:
        result8 = coq_free_by(t0, first1, last2, from3)
    else:
        result8 = False
    if result8:
        return ('Some', coq_book_between(t0, first1, coq_rank_of(first1), next5, coq_rank_of(next5), until4))
    return ('None',)


def coq_book(t0, held1, from2, until3):
    for _ in meter.steps:
        if held1[0] == 'Nil':
            return ('Some', t0)
        _, p4, rest5 = held1
        _, first6, last7 = p4
        value8 = coq_book_range(t0, first6, last7, from2, until3)
        if value8[0] == 'Some':
            _, later9 = value8
            t0, held1, from2, until3 = later9, rest5, from2, until3
            continue
        return ('None',)
    raise RuntimeError


def coq_book_all(held0, from1, until2, t3, queue4):
    for _ in meter.steps:
        if queue4[0] == 'Nil':
            return True
        _, a5, rest6 = queue4
        start7 = from1(a5)
        finish8 = until2(a5)
        value9 = coq_book(t3, held0(a5), start7, finish8)
        if value9[0] == 'Some':
            _, later10 = value9
            value11 = coq_at_most(start7, finish8)
            if value11:
                held0, from1, until2, t3, queue4 = held0, from1, until2, later10, rest6
                continue
            return False
        return False
    raise RuntimeError


def coq_no_clash(held0, from1, until2, l3):
    value4 = coq_book_all(held0, from1, until2, ('Level', ('Qmake', 0, 1)), l3)
    if value4:
        return True
    return coq_book_all(held0, from1, until2, ('Level', ('Qmake', 0, 1)), coq_sort_by(from1, l3))


def coq_names(i0):
    def function9(j10):
        _, jobname11, unused12, unused13 = j10
        return jobname11
    _, unused15, joblist16 = i0
    result14 = joblist16
    return coq_map(function9, result14)


def coq_instance_ok(i0):
    known53 = coq_set_of(coq_names(i0))
    _, pools55, unused56 = i0
    result54 = pools55
    sizes57 = runtime_index(result54)
    value59 = coq_distinct(coq_names(i0))
    if value59:
        def function60(entry61):
            return (0 <= coq_snd(entry61))
        _, pools63, unused64 = i0
        result62 = pools63
        result58 = coq_forallb(function60, result62)
    else:
        result58 = False
    if result58:
        def function65(j66):
            _, unused70, unused71, after72 = j66
            result69 = after72
            value73 = coq_forallb((lambda later68: coq_has(known53, later68)), result69)
            if value73:
                _, unused75, options76, unused77 = j66
                result74 = options76
                result67 = coq_negb(coq_is_empty(result74))
            else:
                result67 = False
            if result67:
                def function78(o79):
                    _, unused82, unused83, needs84 = o79
                    result81 = needs84
                    value85 = coq_at_most(('Qmake', 0, 1), result81)
                    if value85:
                        _, unused87, count88, unused89 = o79
                        result86 = count88
                        result80 = (1 <= result86)
                    else:
                        result80 = False
                    if result80:
                        _, unused91, count92, unused93 = o79
                        result90 = count92
                        _, pool95, unused96, unused97 = o79
                        result94 = pool95
                        return (result90 <= coq_get(0, sizes57, result94))
                    return False
                _, unused99, options100, unused101 = j66
                result98 = options100
                return coq_forallb(function78, result98)
            return False
        _, unused103, joblist104 = i0
        result102 = joblist104
        return coq_forallb(function65, result102)
    return False


def coq_row_of(rows0, n1):
    return coq_get(('Row', 0, ('Nil',), ('Qmake', 0, 1), ('Qmake', 0, 1)), rows0, n1)


def coq_row_ok(sizes0, rows1, j2):
    _, jobname85, unused86, unused87 = j2
    result84 = jobname85
    r88 = coq_row_of(rows1, result84)
    _, unused90, rowranges91, unused92, unused93 = r88
    result89 = rowranges91
    held94 = coq_size_of(result89)
    _, unused98, rowranges99, unused100, unused101 = r88
    result97 = rowranges99
    _, rowpool103, unused104, unused105, unused106 = r88
    result102 = rowpool103
    value107 = coq_ranges_rise((-1), result97, coq_get(0, sizes0, result102))
    if value107:
        _, unused109, unused110, rowstart111, unused112 = r88
        result108 = rowstart111
        result96 = coq_at_most(('Qmake', 0, 1), result108)
    else:
        result96 = False
    if result96:
        def function113(o114):
            _, pool117, unused118, unused119 = o114
            result116 = pool117
            _, rowpool121, unused122, unused123, unused124 = r88
            result120 = rowpool121
            value125 = (result116 == result120)
            if value125:
                _, unused127, count128, unused129 = o114
                result126 = count128
                result115 = (result126 == held94)
            else:
                result115 = False
            if result115:
                _, unused131, unused132, rowstart133, unused134 = r88
                result130 = rowstart133
                _, unused136, unused137, needs138 = o114
                result135 = needs138
                _, unused140, unused141, unused142, rowend143 = r88
                result139 = rowend143
                return coq_at_most(coq_plus(result130, result135), result139)
            return False
        _, unused145, options146, unused147 = j2
        result144 = options146
        result95 = coq_existsb(function113, result144)
    else:
        result95 = False
    if result95:
        def function148(n149):
            value151 = coq_row_of(rows1, n149)
            _, unused152, unused153, unused154, rowend155 = value151
            result150 = rowend155
            _, unused157, unused158, rowstart159, unused160 = r88
            result156 = rowstart159
            return coq_at_most(result150, result156)
        _, unused162, unused163, after164 = j2
        result161 = after164
        return coq_forallb(function148, result161)
    return False


def coq_booking_of(rows0, n1):
    r2 = coq_row_of(rows0, n1)
    _, unused4, unused5, rowstart6, unused7 = r2
    result3 = rowstart6
    _, unused9, unused10, unused11, rowend12 = r2
    result8 = rowend12
    value13 = coq_below(result3, result8)
    if value13:
        _, rowpool15, unused16, unused17, unused18 = r2
        result14 = rowpool15
        return ('Cons', ('Pair', result14, ('Pair', n1, r2)), ('Nil',))
    return ('Nil',)


@cache
def coq_rows_apart():
    def function22(entry23):
        value24 = coq_snd(entry23)
        _, unused25, rowranges26, unused27, unused28 = value24
        return rowranges26
    def function29(entry30):
        value31 = coq_snd(entry30)
        _, unused32, unused33, rowstart34, unused35 = value31
        return rowstart34
    def function36(entry37):
        value38 = coq_snd(entry37)
        _, unused39, unused40, unused41, rowend42 = value38
        return rowend42
    return (lambda later43: coq_no_clash(function22, function29, function36, later43))


def coq_achieves(i0, rows1, value2):
    byname32 = runtime_index(rows1)
    _, pools34, unused35 = i0
    result33 = pools34
    sizes36 = runtime_index(result33)
    bypool38 = runtime_index(coq_flat_map((lambda later37: coq_booking_of(byname32, later37)), coq_names(i0)))
    _, unused42, joblist43 = i0
    result41 = joblist43
    value44 = (coq_length(rows1) == coq_length(result41))
    if value44:
        _, unused47, joblist48 = i0
        result46 = joblist48
        result40 = coq_forallb((lambda later45: coq_row_ok(sizes36, byname32, later45)), result46)
    else:
        result40 = False
    if result40:
        def function49(entry50):
            return coq_rows_apart()(runtime_all_at(bypool38, coq_fst(entry50)))
        _, pools52, unused53 = i0
        result51 = pools52
        result39 = coq_forallb(function49, result51)
    else:
        result39 = False
    if result39:
        def function54(n55):
            value56 = coq_row_of(byname32, n55)
            _, unused57, unused58, unused59, rowend60 = value56
            return rowend60
        return coq_equal(coq_greatest(coq_names(i0), function54), value2)
    return False


def coq_linked(follows0, previous1, chain2):
    for _ in meter.steps:
        if chain2[0] == 'Nil':
            return True
        _, n3, rest4 = chain2
        value5 = follows0(previous1)(n3)
        if value5:
            follows0, previous1, chain2 = follows0, n3, rest4
            continue
        return False
    raise RuntimeError


def coq_chain_ok(isjob0, follows1, chain2):
    value4 = coq_at_most(('Qmake', 0, 1), coq_fst(chain2))
    if value4:
        result3 = coq_forallb(isjob0, coq_snd(chain2))
    else:
        result3 = False
    if result3:
        value5 = coq_snd(chain2)
        if value5[0] == 'Nil':
            return True
        _, n6, rest7 = value5
        return coq_linked(follows1, n6, rest7)
    return False


def coq_pool_charge_ok(c0):
    _, price30, unused31, unused32, unused33 = c0
    result29 = price30
    value34 = coq_at_most(('Qmake', 0, 1), result29)
    if value34:
        _, unused36, group37, unused38, unused39 = c0
        result35 = group37
        result28 = (0 < result35)
    else:
        result28 = False
    if result28:
        def function40(entry41):
            return (0 <= coq_snd(entry41))
        _, unused43, unused44, padding45, unused46 = c0
        result42 = padding45
        result27 = coq_forallb(function40, result42)
    else:
        result27 = False
    if result27:
        _, unused48, unused49, unused50, parts51 = c0
        result47 = parts51
        if result47[0] == 'Some':
            _, q52 = result47
            return (0 < q52)
        return True
    return False


def coq_groups_taken(c0, n1, o2):
    _, unused4, count5, unused6 = o2
    result3 = count5
    _, unused8, unused9, padding10, unused11 = c0
    result7 = padding10
    _, unused13, group14, unused15, unused16 = c0
    result12 = group14
    return runtime_divide(runtime_add(result3, coq_lookup(0, result7, n1)), result12)


def coq_groups_in(c0, size1):
    def function16(entry17):
        def function18(rest19):
            return runtime_add(coq_snd(entry17), rest19)
        return function18
    _, unused21, unused22, padding23, unused24 = c0
    result20 = padding23
    _, unused26, group27, unused28, unused29 = c0
    result25 = group27
    return runtime_divide(runtime_add(size1, coq_fold_right(function16, 0, result20)), result25)


def coq_pool_cost(bound0, n1, o2, c3):
    _, price5, unused6, unused7, unused8 = c3
    result4 = price5
    _, unused11, unused12, unused13, parts14 = c3
    result10 = parts14
    if result10[0] == 'Some':
        _, q15 = result10
        _, unused17, unused18, needs19 = o2
        result16 = needs19
        result9 = coq_whole(coq_round_down(coq_over(coq_times(coq_whole(q15), result16), bound0)))
    else:
        _, unused20, unused21, needs22 = o2
        result9 = needs22
    return coq_times(coq_times(result4, coq_whole(coq_groups_taken(c3, n1, o2))), result9)


def coq_cost_at(all0, bound1):
    def function29(chain30):
        def function31(n32):
            return ('Pair', n32, coq_fst(chain30))
        return coq_map(function31, coq_snd(chain30))
    _, chains34, unused35 = all0
    result33 = chains34
    byjob36 = runtime_index(coq_flat_map(function29, result33))
    _, unused38, onpools39 = all0
    result37 = onpools39
    bypool40 = runtime_index(result37)
    def function41(n42):
        def function43(o44):
            def function45(y46):
                return y46
            _, unused48, unused49, needs50 = o44
            result47 = needs50
            _, pool52, unused53, unused54 = o44
            result51 = pool52
            return coq_plus(coq_times(coq_total(runtime_all_at(byjob36, n42), function45), result47), coq_total(runtime_all_at(bypool40, result51), (lambda later55: coq_pool_cost(bound1, n42, o44, later55))))
        return function43
    return function41


def coq_pool_rate(c0, size1):
    _, unused3, unused4, unused5, parts6 = c0
    result2 = parts6
    if result2[0] == 'Some':
        _, unused7 = result2
        return ('Qmake', 0, 1)
    _, price9, unused10, unused11, unused12 = c0
    result8 = price9
    return coq_times(result8, coq_whole(coq_groups_in(c0, size1)))


def coq_pool_fixed(c0, size1):
    _, unused3, unused4, unused5, parts6 = c0
    result2 = parts6
    if result2[0] == 'Some':
        _, q7 = result2
        _, price9, unused10, unused11, unused12 = c0
        result8 = price9
        return coq_times(coq_times(result8, coq_whole(coq_groups_in(c0, size1))), coq_whole(runtime_subtract(q7, 1)))
    return ('Qmake', 0, 1)


def coq_rate(sizes0, all1):
    _, chains11, unused12 = all1
    result10 = chains11
    _, unused14, onpools15 = all1
    result13 = onpools15
    def function16(entry17):
        return coq_pool_rate(coq_snd(entry17), coq_get(0, sizes0, coq_fst(entry17)))
    return coq_plus(coq_total(result10, coq_fst), coq_total(result13, function16))


def coq_fixed(sizes0, all1):
    _, unused8, onpools9 = all1
    result7 = onpools9
    def function10(entry11):
        return coq_pool_fixed(coq_snd(entry11), coq_get(0, sizes0, coq_fst(entry11)))
    return coq_total(result7, function10)


def coq_charges_ok(isjob0, follows1, all2):
    _, chains15, unused16 = all2
    result14 = chains15
    value17 = coq_forallb((lambda later13: coq_chain_ok(isjob0, follows1, later13)), result14)
    if value17:
        def function18(entry19):
            return coq_pool_charge_ok(coq_snd(entry19))
        _, unused21, onpools22 = all2
        result20 = onpools22
        return coq_forallb(function18, result20)
    return False


def coq_tables_of(i0):
    _, pools20, unused21 = i0
    result19 = pools20
    def function22(j23):
        def function24(n25):
            _, jobname27, unused28, unused29 = j23
            result26 = jobname27
            return ('Pair', n25, ('Pair', result26, True))
        _, unused31, unused32, after33 = j23
        result30 = after33
        return coq_map(function24, result30)
    _, unused35, joblist36 = i0
    result34 = joblist36
    return ('Tables', coq_set_of(coq_names(i0)), runtime_index(result19), runtime_index(coq_flat_map(function22, result34)))


def coq_says(t0, answer1, a2, b3):
    def function7(entry8):
        value9 = (coq_fst(entry8) == b3)
        if value9:
            if answer1:
                return coq_snd(entry8)
            return coq_negb(coq_snd(entry8))
        return False
    return coq_existsb(function7, runtime_all_at(t0, a2))


def coq_first_case(i0, bound1):
    def function21(j22):
        _, jobname24, unused25, unused26 = j22
        result23 = jobname24
        def function27(o28):
            _, unused30, unused31, needs32 = o28
            result29 = needs32
            return coq_below(result29, bound1)
        _, unused34, options35, unused36 = j22
        result33 = options35
        return ('Pair', result23, coq_filter(function27, result33))
    _, unused38, joblist39 = i0
    result37 = joblist39
    return ('Case', coq_map(function21, result37), ('Nil',))


def coq_is_void(c0):
    def function6(entry7):
        return coq_is_empty(coq_snd(entry7))
    _, alive9, unused10 = c0
    result8 = alive9
    return coq_existsb(function6, result8)


def coq_keep(c0, test1):
    def function10(entry11):
        return ('Pair', coq_fst(entry11), coq_filter(test1(coq_fst(entry11))(coq_snd(entry11)), coq_snd(entry11)))
    _, alive13, unused14 = c0
    result12 = alive13
    _, unused16, orders17 = c0
    result15 = orders17
    return ('Case', coq_map(function10, result12), result15)


def coq_cheapest(cost0, own1):
    def function4(o5):
        return ('Some', cost0(o5))
    return coq_or_zero(coq_least(own1, function4))


def coq_apply_to(t0, c1, all2):
    _, unused27, orders28 = c1
    result26 = orders28
    decided29 = runtime_index(result26)
    _, known31, unused32, unused33 = t0
    result30 = known31
    def function35(a36):
        def function37(b38):
            value39 = coq_says(decided29, True, a36, b38)
            if value39:
                return True
            _, unused41, unused42, arcs43 = t0
            result40 = arcs43
            return coq_says(result40, True, a36, b38)
        return function37
    value44 = coq_charges_ok((lambda later34: coq_has(result30, later34)), function35, all2)
    if value44:
        _, unused46, sizes47, unused48 = t0
        result45 = sizes47
        return coq_at_most(('Qmake', 0, 1), coq_rate(result45, all2))
    return False


def coq_too_dear(t0, bound1, c2, all3, cost4):
    _, unused24, sizes25, unused26 = t0
    result23 = sizes25
    speed27 = coq_rate(result23, all3)
    _, unused29, sizes30, unused31 = t0
    result28 = sizes30
    _, alive33, unused34 = c2
    result32 = alive33
    def function35(entry36):
        return coq_cheapest(cost4(coq_fst(entry36)), coq_snd(entry36))
    slack37 = coq_minus(coq_plus(coq_times(speed27, bound1), coq_fixed(result28, all3)), coq_total(result32, function35))
    strict38 = coq_below(('Qmake', 0, 1), speed27)
    def function39(extra40):
        if strict38:
            return coq_at_most(slack37, extra40)
        return coq_below(slack37, extra40)
    return function39


def coq_strike(t0, bound1, c2, all3):
    cost13 = coq_cost_at(all3, bound1)
    breaks14 = coq_too_dear(t0, bound1, c2, all3, cost13)
    def function15(n16):
        def function17(own18):
            lowest19 = coq_cheapest(cost13(n16), own18)
            def function20(o21):
                return coq_negb(breaks14(coq_minus(cost13(n16)(o21), lowest19)))
            return function20
        return function17
    return coq_keep(c2, function15)


def coq_takes(p0, o1):
    _, pool4, unused5, unused6 = o1
    result3 = pool4
    value7 = (result3 == p0)
    if value7:
        _, unused9, unused10, needs11 = o1
        result8 = needs11
        result2 = coq_below(('Qmake', 0, 1), result8)
    else:
        result2 = False
    if result2:
        _, unused13, count14, unused15 = o1
        result12 = count14
        return coq_whole(result12)
    return ('Qmake', 0, 1)


def coq_is_crowd(t0, c1, together2, p3):
    _, unused33, orders34 = c1
    result32 = orders34
    decided35 = runtime_index(result32)
    _, alive37, unused38 = c1
    result36 = alive37
    byname39 = runtime_index(result36)
    value42 = coq_distinct(together2)
    if value42:
        _, known44, unused45, unused46 = t0
        result43 = known44
        result41 = coq_forallb((lambda later47: coq_has(result43, later47)), together2)
    else:
        result41 = False
    if result41:
        def function48(a49):
            def function50(b51):
                value52 = (a49 == b51)
                if value52:
                    return True
                return coq_says(decided35, False, a49, b51)
            return coq_forallb(function50, together2)
        result40 = coq_forallb(function48, together2)
    else:
        result40 = False
    if result40:
        _, unused54, sizes55, unused56 = t0
        result53 = sizes55
        def function57(n58):
            return coq_cheapest((lambda later59: coq_takes(p3, later59)), coq_get(('Nil',), byname39, n58))
        return coq_below(coq_whole(coq_get(0, result53, p3)), coq_total(together2, function57))
    return False


def coq_take_step(t0, bound1, c2, next3):
    if next3[0] == 'SplitOptions':
        _, name58, chosen59 = next3
        def function60(o61):
            def function62(key63):
                _, pool65, unused66, unused67 = o61
                result64 = pool65
                value68 = (coq_fst(key63) == result64)
                if value68:
                    _, unused70, count71, unused72 = o61
                    result69 = count71
                    return (coq_snd(key63) == result69)
                return False
            return coq_existsb(function62, chosen59)
        listed73 = function60
        def function74(n75):
            def function76(unused77):
                def function78(o79):
                    value80 = (n75 == name58)
                    if value80:
                        return listed73(o79)
                    return True
                return function78
            return function76
        def function81(n82):
            def function83(unused84):
                def function85(o86):
                    value87 = (n82 == name58)
                    if value87:
                        return coq_negb(listed73(o86))
                    return True
                return function85
            return function83
        return ('Some', ('Cons', coq_keep(c2, function74), ('Cons', coq_keep(c2, function81), ('Nil',))))
    elif next3[0] == 'SplitOrder':
        _, a88, b89 = next3
        _, alive91, unused92 = c2
        result90 = alive91
        _, unused94, orders95 = c2
        result93 = orders95
        _, alive97, unused98 = c2
        result96 = alive97
        _, unused100, orders101 = c2
        result99 = orders101
        return ('Some', ('Cons', ('Case', result90, ('Cons', ('Pair', a88, ('Pair', b89, True)), result93)), ('Cons', ('Case', result96, ('Cons', ('Pair', a88, ('Pair', b89, False)), result99)), ('Nil',))))
    elif next3[0] == 'Strike':
        _, all102 = next3
        value103 = coq_apply_to(t0, c2, all102)
        if value103:
            return ('Some', ('Cons', coq_strike(t0, bound1, c2, all102), ('Nil',)))
        return ('None',)
    elif next3[0] == 'Overcharge':
        _, all104 = next3
        value106 = coq_apply_to(t0, c2, all104)
        if value106:
            value107 = coq_is_void(c2)
            if value107:
                result105 = True
            else:
                result105 = coq_too_dear(t0, bound1, c2, all104, coq_cost_at(all104, bound1))(('Qmake', 0, 1))
        else:
            result105 = False
        if result105:
            return ('Some', ('Nil',))
        return ('None',)
    _, together108, p109 = next3
    value111 = coq_is_void(c2)
    if value111:
        result110 = True
    else:
        result110 = coq_is_crowd(t0, c2, together108, p109)
    if result110:
        return ('Some', ('Nil',))
    return ('None',)


def coq_closes(t0, bound1, steps2, open3):
    for _ in meter.steps:
        if steps2[0] == 'Nil':
            if open3[0] == 'Nil':
                return True
            _, unused4, unused5 = open3
            return False
        _, next6, later7 = steps2
        if open3[0] == 'Nil':
            return False
        _, c8, others9 = open3
        value10 = coq_take_step(t0, bound1, c8, next6)
        if value10[0] == 'Some':
            _, parts11 = value10
            t0, bound1, steps2, open3 = t0, bound1, later7, coq_app(parts11, others9)
            continue
        return False
    raise RuntimeError


def coq_proves(i0, w1, bound2):
    for _ in meter.steps:
        if w1[0] == 'ByCases':
            _, steps29 = w1
            return coq_closes(coq_tables_of(i0), bound2, steps29, ('Cons', coq_first_case(i0, bound2), ('Nil',)))
        _, unit30, proved31, inner32 = w1
        value34 = coq_rounds_up_to(unit30, proved31, bound2)
        if value34:
            def function35(j36):
                def function37(o38):
                    _, unused40, unused41, needs42 = o38
                    result39 = needs42
                    value43 = coq_at_most(bound2, result39)
                    if value43:
                        return True
                    _, unused45, unused46, needs47 = o38
                    result44 = needs47
                    return coq_is_whole(coq_over(result44, unit30))
                _, unused49, options50, unused51 = j36
                result48 = options50
                return coq_forallb(function37, result48)
            _, unused53, joblist54 = i0
            result52 = joblist54
            result33 = coq_forallb(function35, result52)
        else:
            result33 = False
        if result33:
            return coq_proves(i0, inner32, proved31)
        return False
    raise RuntimeError


def coq_check_measured(i0, c1, w2):
    value7 = coq_instance_ok(i0)
    if value7:
        return coq_check_claims((lambda later8: lambda later9: coq_achieves(i0, later8, later9)), (lambda later10: coq_proves(i0, w2, later10)), c1)
    return False


TYPES = {
    'unit': ((), {'Tt': ()}),
    'bool': ((), {'True': (), 'False': ()}),
    'nat': ((), {'O': (), 'S': (('nat',),)}),
    'option': (('A',), {'Some': ('A',), 'None': ()}),
    'prod': (('A', 'B'), {'Pair': ('A', 'B')}),
    'list': (('A',), {'Nil': (), 'Cons': ('A', ('list', 'A'))}),
    'comparison': ((), {'Eq': (), 'Lt': (), 'Gt': ()}),
    'positive': ((), {'XI': (('positive',),), 'XO': (('positive',),), 'XH': ()}),
    'z': ((), {'Z0': (), 'Zpos': (('positive',),), 'Zneg': (('positive',),)}),
    'mask': ((), {'IsNul': (), 'IsPos': (('positive',),), 'IsNeg': ()}),
    'q': ((), {'Qmake': (('z',), ('positive',))}),
    'table': (('A',), {'Indexed': (('list', ('prod', ('z',), 'A')),)}),
    'promise': (('written',), {'NoPromise': (), 'Promise': (('q',), 'written', ('q',), ('q',), ('q',))}),
    'claims': (('written',), {'Refuted': (('q',), ('q',)), 'Solved': (('q',), 'written', ('q',), ('promise', 'written'))}),
    'ranges': ((), ('list', ('prod', ('z',), ('z',)))),
    'skyline': ((), {'Level': (('q',),), 'Cut': (('skyline',), ('z',), ('z',), ('skyline',))}),
    'job_option': ((), {'Option': (('z',), ('z',), ('q',))}),
    'job': ((), {'Job': (('z',), ('list', ('job_option',)), ('list', ('z',)))}),
    'instance': ((), {'Instance': (('list', ('prod', ('z',), ('z',))), ('list', ('job',)))}),
    'row': ((), {'Row': (('z',), ('ranges',), ('q',), ('q',))}),
    'pool_charge': ((), {'PoolCharge': (('q',), ('z',), ('list', ('prod', ('z',), ('z',))), ('option', ('z',)))}),
    'charges': ((), {'Charges': (('list', ('prod', ('q',), ('list', ('z',)))), ('list', ('prod', ('z',), ('pool_charge',))))}),
    'case': ((), {'Case': (('list', ('prod', ('z',), ('list', ('job_option',)))), ('list', ('prod', ('z',), ('prod', ('z',), ('bool',)))))}),
    'step': ((), {'SplitOptions': (('z',), ('list', ('prod', ('z',), ('z',)))), 'SplitOrder': (('z',), ('z',)), 'Strike': (('charges',),), 'Overcharge': (('charges',),), 'Crowd': (('list', ('z',)), ('z',))}),
    'tables': ((), {'Tables': (('table', ('unit',)), ('table', ('z',)), ('table', ('prod', ('z',), ('bool',))))}),
    'witness': ((), {'ByCases': (('list', ('step',)),), 'ByUnit': (('q',), ('q',), ('witness',))}),
}


SIGNATURE = ('->', ('instance',), ('->', ('claims', ('list', ('prod', ('z',), ('row',)))), ('->', ('witness',), ('bool',))))
check = coq_check_measured
