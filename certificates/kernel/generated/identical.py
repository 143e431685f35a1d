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
from certificates.kernel.runtime import power as runtime_power
from certificates.kernel.runtime import remembered as runtime_remembered
from certificates.kernel.runtime import sqrt as runtime_sqrt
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


def coq_eqb(b0, b1):
    if b0:
        return b1
    if b1:
        return False
    return True


def coq_map(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('Nil',)
        _, a2, t3 = l1
        return ('Cons', f0(a2), coq_map(f0, t3))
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


def coq_common_denominator(numbers0):
    for _ in meter.steps:
        if numbers0[0] == 'Nil':
            return 1
        _, q1, rest2 = numbers0
        _, unused3, d4 = q1
        common5 = coq_common_denominator(rest2)
        value6 = (d4 == 1)
        if value6:
            return common5
        return runtime_multiply(common5, runtime_divide(d4, runtime_gcd(common5, d4)))
    raise RuntimeError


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


def coq_same_number(x0, y1):
    _, a2, b3 = x0
    _, c4, d5 = y1
    value6 = (a2 == c4)
    if value6:
        return (b3 == d5)
    return False


def coq_same_range(x0, y1):
    _, a2, b3 = x0
    _, c4, d5 = y1
    value6 = (a2 == c4)
    if value6:
        return (b3 == d5)
    return False


def coq_same_list(same0, l1, l2):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            if l2[0] == 'Nil':
                return True
            _, unused3, unused4 = l2
            return False
        _, x5, xs6 = l1
        if l2[0] == 'Nil':
            return False
        _, y7, ys8 = l2
        value9 = same0(x5)(y7)
        if value9:
            same0, l1, l2 = same0, xs6, ys8
            continue
        return False
    raise RuntimeError


def coq_same_rows(same0):
    def function22(pat23):
        def function24(pat25):
            _, name26, y27 = pat23
            _, y28, until29 = y27
            _, held30, from31 = y28
            _, name32, p33 = pat25
            _, p34, until35 = p33
            _, held36, from37 = p34
            value40 = (name26 == name32)
            if value40:
                result39 = coq_same_number(from31, from37)
            else:
                result39 = False
            if result39:
                result38 = coq_same_number(until29, until35)
            else:
                result38 = False
            if result38:
                return coq_same_list(same0, held30, held36)
            return False
        return function24
    return (lambda later41: lambda later42: coq_same_list(function22, later41, later42))


def coq_check_claims_once(same0, achieves1, proves2, c3):
    if c3[0] == 'Refuted':
        _, unused4, unused5 = c3
        return coq_check_claims(achieves1, proves2, c3)
    _, bound6, w7, value8, promised9 = c3
    if promised9[0] == 'NoPromise':
        return coq_check_claims(achieves1, proves2, c3)
    _, guarantee10, rounded11, roundedvalue12, ratio13, deadline14 = promised9
    value16 = coq_equal(value8, roundedvalue12)
    if value16:
        result15 = same0(w7)(rounded11)
    else:
        result15 = False
    if result15:
        value18 = coq_at_most(value8, coq_times(guarantee10, bound6))
        if value18:
            result17 = coq_at_most(value8, coq_times(ratio13, deadline14))
        else:
            result17 = False
        if result17:
            return coq_check_claims(achieves1, proves2, ('Solved', bound6, w7, value8, ('NoPromise',)))
        return False
    return coq_check_claims(achieves1, proves2, c3)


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


def coq_count_up(first0, count1):
    for _ in meter.steps:
        if count1 == 0:
            return ('Nil',)
        fewer2 = count1 - 1
        return ('Cons', first0, coq_count_up(runtime_add(first0, 1), fewer2))
    raise RuntimeError


def coq_range(count0):
    return coq_count_up(0, max(count0, 0))


def coq_member(i0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return False
        _, k2, rest3 = l1
        value4 = (i0 == k2)
        if value4:
            return True
        i0, l1 = i0, rest3
        continue
    raise RuntimeError


def coq_is_empty(l0):
    if l0[0] == 'Nil':
        return True
    _, unused1, unused2 = l0
    return False


def coq_all_pairs(related0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return True
        _, x2, rest3 = l1
        value4 = coq_forallb(related0(x2), rest3)
        if value4:
            related0, l1 = related0, rest3
            continue
        return False
    raise RuntimeError


def coq_drop_after(covers0, last1, l2):
    for _ in meter.steps:
        if l2[0] == 'Nil':
            return ('Cons', last1, ('Nil',))
        _, x3, rest4 = l2
        value5 = covers0(last1)(x3)
        if value5:
            covers0, last1, l2 = covers0, last1, rest4
            continue
        return ('Cons', last1, coq_drop_after(covers0, x3, rest4))
    raise RuntimeError


def coq_drop_covered(covers0, l1):
    if l1[0] == 'Nil':
        return ('Nil',)
    _, x2, rest3 = l1
    return coq_drop_after(covers0, x2, rest3)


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


def coq_ranges_ok(count0, held1):
    value2 = coq_negb(coq_is_empty(held1))
    if value2:
        return coq_ranges_rise((-1), held1, count0)
    return False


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


def coq_check_bookings(all0, nameof1, count2, need3, rows4, makespan5):
    byname53 = runtime_index(rows4)
    def function54(j55):
        return ('Pair', j55, coq_get(('Pair', ('Pair', ('Nil',), ('Qmake', 0, 1)), ('Qmake', 0, 1)), byname53, nameof1(j55)))
    own56 = coq_map(function54, all0)
    value59 = (coq_length(rows4) == coq_length(all0))
    if value59:
        def function60(pat61):
            _, j62, y63 = pat61
            _, y64, until65 = y63
            _, held66, from67 = y64
            value69 = coq_ranges_ok(count2, held66)
            if value69:
                result68 = coq_at_most(('Qmake', 0, 1), from67)
            else:
                result68 = False
            if result68:
                value70 = need3(j62)(held66)
                if value70[0] == 'Some':
                    _, t71 = value70
                    return coq_at_most(coq_plus(from67, t71), until65)
                return False
            return False
        result58 = coq_forallb(function60, own56)
    else:
        result58 = False
    if result58:
        def function72(pat73):
            _, unused74, y75 = pat73
            _, y76, unused77 = y75
            _, held78, unused79 = y76
            return held78
        def function80(pat81):
            _, unused82, p83 = pat81
            _, p84, unused85 = p83
            _, unused86, from87 = p84
            return from87
        def function88(pat89):
            _, unused90, p91 = pat89
            _, unused92, until93 = p91
            return until93
        result57 = coq_no_clash(function72, function80, function88, rows4)
    else:
        result57 = False
    if result57:
        def function94(pat95):
            _, unused96, p97 = pat95
            _, unused98, until99 = p97
            return until99
        return coq_equal(coq_greatest(own56, function94), makespan5)
    return False


def coq_shifted(price0, gain1, note2, front3):
    for _ in meter.steps:
        if front3[0] == 'Nil':
            return ('Nil',)
        _, m4, rest5 = front3
        _, p6, g7, unused8 = m4
        return ('Cons', ('Mark', runtime_add(p6, price0), runtime_add(g7, gain1), note2), coq_shifted(price0, gain1, note2, rest5))
    raise RuntimeError


def coq_past_beaten(price0, gain1, front2):
    for _ in meter.steps:
        if front2[0] == 'Nil':
            return ('Nil',)
        _, m3, rest4 = front2
        _, p5, g6, unused7 = m3
        value9 = (g6 <= gain1)
        if value9:
            result8 = (price0 <= p5)
        else:
            result8 = False
        if result8:
            price0, gain1, front2 = price0, gain1, rest4
            continue
        return front2
    raise RuntimeError


def coq_merge_after(steps0, price1, gain2, left3, right4):
    for _ in meter.steps:
        if steps0 == 0:
            return coq_app(coq_past_beaten(price1, gain2, left3), coq_past_beaten(price1, gain2, right4))
        fewer5 = steps0 - 1
        if left3[0] == 'Nil':
            return coq_app(coq_past_beaten(price1, gain2, left3), coq_past_beaten(price1, gain2, right4))
        _, x6, xs7 = left3
        _, p8, g9, unused10 = x6
        if right4[0] == 'Nil':
            return coq_app(coq_past_beaten(price1, gain2, left3), coq_past_beaten(price1, gain2, right4))
        _, y11, ys12 = right4
        _, q13, h14, unused15 = y11
        value17 = (p8 == q13)
        if value17:
            result16 = (h14 <= g9)
        else:
            result16 = (p8 < q13)
        if result16:
            value19 = (g9 <= gain2)
            if value19:
                result18 = (price1 <= p8)
            else:
                result18 = False
            if result18:
                steps0, price1, gain2, left3, right4 = fewer5, price1, gain2, xs7, right4
                continue
            return ('Cons', x6, coq_merge_after(fewer5, p8, g9, xs7, right4))
        value21 = (h14 <= gain2)
        if value21:
            result20 = (price1 <= q13)
        else:
            result20 = False
        if result20:
            steps0, price1, gain2, left3, right4 = fewer5, price1, gain2, left3, ys12
            continue
        return ('Cons', y11, coq_merge_after(fewer5, q13, h14, left3, ys12))
    raise RuntimeError


def coq_merge_fronts(left0, right1):
    return coq_merge_after((coq_length(left0) + coq_length(right1)), 0, (-1), left0, right1)


def coq_with_item(price0, gain1, note2, front3):
    count4 = coq_length(front3)
    return coq_merge_after((count4 + count4), 0, (-1), front3, coq_shifted(price0, gain1, note2, front3))


def coq_exactly(x0):
    return ('Between', x0, x0)


@cache
def coq_grain():
    return runtime_power(2, 80)


def coq_divide_up(a0, b1):
    return coq_opp(runtime_divide(coq_opp(a0), b1))


@cache
def coq_nearly_one():
    return runtime_add(coq_grain(), runtime_power(2, 42))


def coq_by_bernoulli(rest0, bottom1, lo2, hi3, root4):
    return ('Pair', runtime_divide(runtime_multiply(lo2, runtime_add(coq_grain(), runtime_divide(runtime_multiply(runtime_multiply(rest0, runtime_subtract(root4, coq_grain())), coq_grain()), runtime_multiply(bottom1, root4)))), coq_grain()), coq_divide_up(runtime_multiply(hi3, runtime_add(coq_grain(), coq_divide_up(runtime_multiply(rest0, runtime_subtract(runtime_add(root4, 2), coq_grain())), bottom1))), coq_grain()))


def coq_root_digits(digits0, rest1, bottom2, lo3, hi4, root5):
    for _ in meter.steps:
        value6 = (rest1 == 0)
        if value6:
            return ('Pair', lo3, hi4)
        if digits0 == 0:
            return coq_by_bernoulli(rest1, bottom2, lo3, hi4, root5)
        fewer7 = digits0 - 1
        value8 = (root5 < coq_nearly_one())
        if value8:
            return coq_by_bernoulli(rest1, bottom2, lo3, hi4, root5)
        root9 = runtime_sqrt(runtime_multiply(root5, coq_grain()))
        twice10 = runtime_add(rest1, rest1)
        value11 = (twice10 < bottom2)
        if value11:
            digits0, rest1, bottom2, lo3, hi4, root5 = fewer7, twice10, bottom2, lo3, hi4, root9
            continue
        digits0, rest1, bottom2, lo3, hi4, root5 = fewer7, runtime_subtract(twice10, bottom2), bottom2, runtime_divide(runtime_multiply(lo3, root9), coq_grain()), coq_divide_up(runtime_multiply(hi4, runtime_add(root9, 2)), coq_grain()), root9
        continue
    raise RuntimeError


def coq_newton(steps0, number1, degree2, root3):
    for _ in meter.steps:
        if steps0 == 0:
            return root3
        fewer4 = steps0 - 1
        value5 = (runtime_power(root3, degree2) <= number1)
        if value5:
            return root3
        steps0, number1, degree2, root3 = fewer4, number1, degree2, runtime_divide(runtime_add(runtime_multiply(runtime_subtract(degree2, 1), root3), runtime_divide(number1, runtime_power(root3, runtime_subtract(degree2, 1)))), degree2)
        continue
    raise RuntimeError


def coq_exact_root(number0, degree1):
    value3 = (degree1 == 1)
    if value3:
        result2 = True
    else:
        result2 = (number0 == 1)
    if result2:
        return ('Some', number0)
    bits4 = runtime_add((max(number0, 1).bit_length() - 1), 1)
    value6 = (degree1 < bits4)
    if value6:
        result5 = (bits4 <= 256)
    else:
        result5 = False
    if result5:
        root7 = coq_newton(300, number0, degree1, runtime_power(2, coq_divide_up(bits4, degree1)))
        value9 = (0 < root7)
        if value9:
            result8 = (runtime_power(root7, degree1) == number0)
        else:
            result8 = False
        if result8:
            return ('Some', root7)
        return ('None',)
    return ('None',)


def coq_whole_power(x0, n1):
    _, qnum3, unused4 = x0
    result2 = qnum3
    _, unused6, qden7 = x0
    result5 = qden7
    return coq_fraction(runtime_power(result2, n1), runtime_power(result5, n1))


def coq_power_above_one(x0, e1):
    _, unused3, qden4 = e1
    result2 = qden4
    bottom5 = result2
    _, qnum7, unused8 = e1
    result6 = qnum7
    value9 = coq_root_digits(80, runtime_modulo(result6, bottom5), bottom5, coq_grain(), coq_grain(), coq_round_down(coq_times(x0, coq_whole(coq_grain()))))
    _, lo10, hi11 = value9
    scale12 = coq_over(coq_whole_power(x0, coq_round_down(e1)), coq_whole(coq_grain()))
    return ('Between', coq_times(coq_whole(lo10), scale12), coq_times(coq_whole(hi11), scale12))


def coq_power_afresh(baseandexponent0):
    _, x1, e2 = baseandexponent0
    _, qnum4, unused5 = x1
    result3 = qnum4
    _, unused7, qden8 = e2
    result6 = qden8
    value9 = coq_exact_root(result3, result6)
    if value9[0] == 'Some':
        _, top10 = value9
        _, unused12, qden13 = x1
        result11 = qden13
        _, unused15, qden16 = e2
        result14 = qden16
        value17 = coq_exact_root(result11, result14)
        if value17[0] == 'Some':
            _, bottom18 = value17
            _, qnum20, unused21 = e2
            result19 = qnum20
            return coq_exactly(coq_whole_power(coq_fraction(top10, bottom18), result19))
        value22 = coq_at_most(('Qmake', 1, 1), x1)
        if value22:
            return coq_power_above_one(x1, e2)
        inverse23 = coq_power_above_one(coq_over(('Qmake', 1, 1), x1), e2)
        _, unused25, high26 = inverse23
        result24 = high26
        _, low28, unused29 = inverse23
        result27 = low28
        return ('Between', coq_over(('Qmake', 1, 1), result24), coq_over(('Qmake', 1, 1), result27))
    value30 = coq_at_most(('Qmake', 1, 1), x1)
    if value30:
        return coq_power_above_one(x1, e2)
    inverse31 = coq_power_above_one(coq_over(('Qmake', 1, 1), x1), e2)
    _, unused33, high34 = inverse31
    result32 = high34
    _, low36, unused37 = inverse31
    result35 = low36
    return ('Between', coq_over(('Qmake', 1, 1), result32), coq_over(('Qmake', 1, 1), result35))


def coq_power(x0, e1):
    value2 = coq_equal(e1, ('Qmake', 1, 1))
    if value2:
        return coq_exactly(x0)
    return runtime_remembered(coq_power_afresh, ('Pair', x0, e1))


def coq_multiple_or_late(unit0, bound1, t2):
    _, low4, unused5 = t2
    result3 = low4
    value6 = coq_at_most(bound1, result3)
    if value6:
        return True
    _, unused8, high9 = t2
    result7 = high9
    _, low11, unused12 = t2
    result10 = low11
    value13 = coq_at_most(result7, result10)
    if value13:
        _, low15, unused16 = t2
        result14 = low15
        return coq_is_whole(coq_over(result14, unit0))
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


def coq_measured(m0, deadline1, t2):
    if m0[0] == 'ByTime':
        return t2
    elif m0[0] == 'ByParts':
        _, k3 = m0
        return coq_whole(coq_round_down(coq_over(coq_times(coq_whole(k3), t2), deadline1)))
    elif m0[0] == 'Trimmed':
        _, c4 = m0
        return coq_lesser(coq_greater(coq_minus(coq_over(t2, deadline1), c4), ('Qmake', 0, 1)), coq_minus(('Qmake', 1, 1), coq_times(('Qmake', 2, 1), c4)))
    _, c5 = m0
    return coq_lesser(t2, c5)


def coq_charge(c0, price1, t2):
    _, unused4, measureof5, unused6 = c0
    result3 = measureof5
    _, unused8, unused9, deadline10 = c0
    result7 = deadline10
    return coq_times(price1, coq_measured(result3, result7, t2))


def coq_appraise(timeof0, c1, price2, speed3, note4, best5):
    if note4[0] == 'Some':
        _, cost6 = note4
        return ('Pair', cost6, best5)
    value7 = (speed3 <= 0)
    if value7:
        return ('Pair', ('Qmake', 0, 1), best5)
    value9 = runtime_remembered(timeof0, speed3)
    _, low10, unused11 = value9
    result8 = low10
    t12 = result8
    cost13 = coq_charge(c1, coq_whole(price2), t12)
    _, unused16, unused17, deadline18 = c1
    result15 = deadline18
    value19 = coq_below(t12, result15)
    if value19:
        result14 = coq_lesser(cost13, best5)
    else:
        result14 = best5
    return ('Pair', cost13, result14)


def coq_hopeless(c0, extra1, gain2, price3, speed4, cost5, best6):
    _, unused8, measureof9, unused10 = c0
    result7 = measureof9
    if result7[0] == 'ByTime':
        value12 = coq_at_most(best6, cost5)
        if value12:
            result11 = (0 < speed4)
        else:
            result11 = False
        if result11:
            return (runtime_multiply(price3, gain2) <= runtime_multiply(extra1, speed4))
        return False
    elif result7[0] == 'Capped':
        _, unused13 = result7
        value15 = coq_at_most(best6, cost5)
        if value15:
            result14 = (0 < speed4)
        else:
            result14 = False
        if result14:
            return (runtime_multiply(price3, gain2) <= runtime_multiply(extra1, speed4))
        return False
    return False


def coq_sift(timeof0, c1, extra2, gain3, front4, best5):
    for _ in meter.steps:
        if front4[0] == 'Nil':
            return ('Pair', ('Nil',), best5)
        _, m6, rest7 = front4
        _, price8, speed9, note10 = m6
        value11 = coq_appraise(timeof0, c1, price8, speed9, note10, best5)
        _, cost12, better13 = value11
        value14 = coq_sift(timeof0, c1, extra2, gain3, rest7, better13)
        _, kept15, least16 = value14
        value18 = coq_hopeless(c1, extra2, gain3, price8, speed9, cost12, least16)
        if value18:
            result17 = kept15
        else:
            result17 = ('Cons', ('Mark', price8, speed9, ('Some', cost12)), kept15)
        return ('Pair', result17, least16)
    raise RuntimeError


def coq_add_machines(priceof0, speedof1, timeof2, c3, rest4, front5, best6):
    for _ in meter.steps:
        if rest4[0] == 'Nil':
            return coq_snd(coq_sift(timeof2, c3, 0, 0, front5, best6))
        _, i7, more8 = rest4
        extra9 = priceof0(i7)
        gain10 = speedof1(i7)
        value11 = coq_sift(timeof2, c3, extra9, gain10, front5, best6)
        _, kept12, least13 = value11
        value14 = coq_is_empty(kept12)
        if value14:
            return least13
        priceof0, speedof1, timeof2, c3, rest4, front5, best6 = priceof0, speedof1, timeof2, c3, more8, coq_with_item(extra9, gain10, ('None',), kept12), least13
        continue
    raise RuntimeError


def coq_whole_total(l0, f1):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return 0
        _, i2, rest3 = l0
        return runtime_add(f1(i2), coq_whole_total(rest3, f1))
    raise RuntimeError


def coq_cheapest_set(priceof0, speedof1, timeof2, c3, held4, spare5):
    price15 = coq_whole_total(held4, priceof0)
    speed16 = coq_whole_total(held4, speedof1)
    value18 = runtime_remembered(timeof2, runtime_add(speed16, coq_whole_total(spare5, speedof1)))
    _, low19, unused20 = value18
    result17 = low19
    fastest21 = result17
    def function22(i23):
        return coq_fraction(priceof0(i23), speedof1(i23))
    return coq_add_machines(priceof0, speedof1, timeof2, c3, coq_sort_by(function22, spare5), ('Cons', ('Mark', price15, speed16, ('None',)), ('Nil',)), coq_charge(c3, coq_whole(runtime_add(price15, coq_whole_total(spare5, priceof0))), fastest21))


def coq_before(x0, l1):
    if l1[0] == 'Some':
        _, rest2 = l1
        return ('Some', ('Cons', x0, rest2))
    return ('None',)


def coq_with_gain(judge0, steps1, gain2, known3, smaller4):
    for _ in meter.steps:
        if smaller4[0] == 'Nil':
            return ('Some', known3)
        _, s5, more6 = smaller4
        if steps1 == 0:
            return ('None',)
        fewer7 = steps1 - 1
        sum8 = runtime_add(s5, gain2)
        if known3[0] == 'Nil':
            value9 = runtime_remembered(judge0, sum8)
            if value9[0] == 'Some':
                _, b10 = value9
                if b10:
                    return coq_before(sum8, coq_with_gain(judge0, fewer7, gain2, known3, more6))
                judge0, steps1, gain2, known3, smaller4 = judge0, fewer7, gain2, known3, more6
                continue
            return ('None',)
        _, x11, xs12 = known3
        value13 = (x11 <= sum8)
        if value13:
            p14 = ('Pair', x11, xs12)
            _, x15, xs16 = p14
            value18 = (x15 == sum8)
            if value18:
                result17 = more6
            else:
                result17 = smaller4
            return coq_before(x15, coq_with_gain(judge0, fewer7, gain2, xs16, result17))
        value19 = runtime_remembered(judge0, sum8)
        if value19[0] == 'Some':
            _, b20 = value19
            if b20:
                return coq_before(sum8, coq_with_gain(judge0, fewer7, gain2, known3, more6))
            judge0, steps1, gain2, known3, smaller4 = judge0, fewer7, gain2, known3, more6
            continue
        return ('None',)
    raise RuntimeError


def coq_every_sum(speedof0, judge1, rest2, sums3):
    for _ in meter.steps:
        if rest2[0] == 'Nil':
            return True
        _, i4, more5 = rest2
        count6 = coq_length(sums3)
        value7 = coq_with_gain(judge1, (count6 + count6), speedof0(i4), sums3, sums3)
        if value7[0] == 'Some':
            _, next8 = value7
            speedof0, judge1, rest2, sums3 = speedof0, judge1, more5, next8
            continue
        return False
    raise RuntimeError


def coq_judged(test0, fastest1, t2):
    value3 = test0(t2)
    if value3:
        _, unused5, high6 = t2
        result4 = high6
        return ('Some', coq_below(fastest1, result4))
    return ('None',)


def coq_in_parts(parts0, x1):
    _, qnum3, unused4 = x1
    result2 = qnum3
    _, unused6, qden7 = x1
    result5 = qden7
    return runtime_divide(runtime_multiply(result2, parts0), result5)


def coq_additive(machines0, speedof1, timeof2):
    parts46 = coq_common_denominator(coq_map(speedof1, machines0))
    def function47(i48):
        return coq_in_parts(parts46, speedof1(i48))
    wholespeed49 = function47
    def function50(speed51):
        return timeof2(coq_over(coq_whole(speed51), coq_whole(parts46)))
    timeat52 = function50
    def function53(held54):
        def function55(spare56):
            value58 = coq_is_empty(held54)
            if value58:
                result57 = coq_is_empty(spare56)
            else:
                result57 = False
            if result57:
                return ('None',)
            value60 = runtime_remembered(timeat52, coq_whole_total(coq_app(held54, spare56), wholespeed49))
            _, low61, unused62 = value60
            result59 = low61
            return ('Some', result59)
        return function55
    def function63(c64):
        def function65(held66):
            def function67(spare68):
                _, priceat70, unused71, unused72 = c64
                result69 = priceat70
                coins73 = coq_common_denominator(coq_map(result69, coq_app(held66, spare68)))
                def function74(i75):
                    _, priceat77, unused78, unused79 = c64
                    result76 = priceat77(i75)
                    return coq_in_parts(coins73, result76)
                return coq_over(coq_cheapest_set(function74, wholespeed49, timeat52, c64, held66, spare68), coq_whole(coins73))
            return function67
        return function65
    def function80(test81):
        value83 = timeat52(coq_whole_total(machines0, wholespeed49))
        _, low84, unused85 = value83
        result82 = low84
        fastest86 = result82
        def function87(speed88):
            return coq_judged(test81, fastest86, timeat52(speed88))
        return coq_every_sum(wholespeed49, function87, machines0, ('Cons', 0, ('Nil',)))
    return ('Choices', machines0, function53, function63, function80)


def coq_prices_ok(prices0):
    def function5(pat6):
        _, unused7, y8 = pat6
        return coq_at_most(('Qmake', 0, 1), y8)
    return coq_forallb(function5, prices0)


def coq_all_prices(prices0):
    return coq_total(prices0, coq_snd)


def coq_price_table(prices0):
    listed8 = runtime_index(prices0)
    def function9(pat10):
        _, i11, unused12 = pat10
        def function13(y14):
            return y14
        return ('Pair', i11, coq_total(runtime_all_at(listed8, i11), function13))
    return runtime_index(coq_map(function9, prices0))


def coq_path(key0):
    if key0 == 0:
        return 1
    elif key0 > 0:
        p1 = key0
        return (2 * p1)
    p2 = -key0
    return (2 * p2 + 1)


def coq_fetch_at(s0, p1):
    for _ in meter.steps:
        if s0[0] == 'Empty':
            return ('None',)
        _, even2, here3, odd4 = s0
        if p1 % 2 == 1 and p1 > 1:
            q5 = p1 // 2
            s0, p1 = odd4, q5
            continue
        elif p1 % 2 == 0:
            q6 = p1 // 2
            s0, p1 = even2, q6
            continue
        return here3
    raise RuntimeError


def coq_put_at(s0, p1, value2):
    for _ in meter.steps:
        if s0[0] == 'Empty':
            p3 = ('Pair', ('Empty',), ('None',))
            odd4 = ('Empty',)
            _, even5, here6 = p3
            if p1 % 2 == 1 and p1 > 1:
                q7 = p1 // 2
                return ('Fork', even5, here6, coq_put_at(odd4, q7, value2))
            elif p1 % 2 == 0:
                q8 = p1 // 2
                return ('Fork', coq_put_at(even5, q8, value2), here6, odd4)
            return ('Fork', even5, ('Some', value2), odd4)
        _, even9, here10, odd11 = s0
        p12 = ('Pair', even9, here10)
        _, even13, here14 = p12
        if p1 % 2 == 1 and p1 > 1:
            q15 = p1 // 2
            return ('Fork', even13, here14, coq_put_at(odd11, q15, value2))
        elif p1 % 2 == 0:
            q16 = p1 // 2
            return ('Fork', coq_put_at(even13, q16, value2), here14, odd11)
        return ('Fork', even13, ('Some', value2), odd11)
    raise RuntimeError


def coq_fetch(s0, key1):
    return coq_fetch_at(s0, coq_path(key1))


def coq_put(s0, key1, value2):
    return coq_put_at(s0, coq_path(key1), value2)


def coq_about(c0, j1):
    value2 = coq_fetch(c0, j1)
    if value2[0] == 'Some':
        _, a3 = value2
        return a3
    return ('Assumed', ('Nil',), ('Nil',), ('Nil',))


def coq_assume_use(c0, j1, i2):
    a3 = coq_about(c0, j1)
    _, used5, unused6, unused7 = a3
    result4 = used5
    _, unused9, barred10, unused11 = a3
    result8 = barred10
    _, unused13, unused14, earlier15 = a3
    result12 = earlier15
    return coq_put(c0, j1, ('Assumed', ('Cons', i2, result4), result8, result12))


def coq_assume_barred(c0, j1, machines2):
    a3 = coq_about(c0, j1)
    _, used5, unused6, unused7 = a3
    result4 = used5
    _, unused9, barred10, unused11 = a3
    result8 = barred10
    _, unused13, unused14, earlier15 = a3
    result12 = earlier15
    return coq_put(c0, j1, ('Assumed', result4, coq_app(machines2, result8), result12))


def coq_assume_order(c0, names1, first2, second3):
    for _ in meter.steps:
        if names1[0] == 'Nil':
            return c0
        _, j38, rest39 = names1
        updated40 = coq_assume_order(c0, rest39, first2, second3)
        a41 = coq_about(c0, j38)
        value43 = (j38 == second3)
        if value43:
            result42 = True
        else:
            _, unused45, unused46, earlier47 = a41
            result44 = earlier47
            result42 = coq_member(second3, result44)
        if result42:
            def function48(k49):
                _, unused51, unused52, earlier53 = a41
                result50 = earlier53
                return coq_negb(coq_member(k49, result50))
            value55 = coq_about(c0, first2)
            _, unused56, unused57, earlier58 = value55
            result54 = earlier58
            new59 = coq_filter(function48, ('Cons', first2, result54))
            _, used61, unused62, unused63 = a41
            result60 = used61
            _, unused65, barred66, unused67 = a41
            result64 = barred66
            _, unused69, unused70, earlier71 = a41
            result68 = earlier71
            return coq_put(updated40, j38, ('Assumed', result60, result64, coq_app(new59, result68)))
        return updated40
    raise RuntimeError


def coq_held_and_spare(a0, machines1):
    _, used28, unused29, unused30 = a0
    result27 = used28
    value31 = coq_is_empty(result27)
    if value31:
        _, unused33, barred34, unused35 = a0
        result32 = barred34
        result26 = coq_is_empty(result32)
    else:
        result26 = False
    if result26:
        return ('Pair', ('Nil',), machines1)
    _, used37, unused38, unused39 = a0
    result36 = used37
    must40 = coq_set_of(result36)
    _, unused42, barred43, unused44 = a0
    result41 = barred43
    mustnot45 = coq_set_of(result41)
    def function47(i48):
        value49 = coq_negb(coq_has(must40, i48))
        if value49:
            return coq_negb(coq_has(mustnot45, i48))
        return False
    return ('Pair', coq_filter((lambda later46: coq_has(must40, later46)), machines1), coq_filter(function47, machines1))


def coq_apart(x0, y1):
    value27 = coq_negb((coq_fst(x0) == coq_fst(y1)))
    if value27:
        value30 = coq_snd(y1)
        _, unused31, unused32, earlier33 = value30
        result29 = earlier33
        value34 = coq_member(coq_fst(x0), result29)
        if value34:
            result28 = True
        else:
            value36 = coq_snd(x0)
            _, unused37, unused38, earlier39 = value36
            result35 = earlier39
            result28 = coq_member(coq_fst(y1), result35)
        if result28:
            return True
        def function40(i41):
            value43 = coq_snd(y1)
            _, used44, unused45, unused46 = value43
            result42 = used44
            return coq_member(i41, result42)
        value48 = coq_snd(x0)
        _, used49, unused50, unused51 = value48
        result47 = used49
        return coq_existsb(function40, result47)
    return False


def coq_assumed_alike(a0, i1, k2):
    _, used4, unused5, unused6 = a0
    result3 = used4
    _, used8, unused9, unused10 = a0
    result7 = used8
    value11 = coq_eqb(coq_member(i1, result3), coq_member(k2, result7))
    if value11:
        _, unused13, barred14, unused15 = a0
        result12 = barred14
        _, unused17, barred18, unused19 = a0
        result16 = barred18
        return coq_eqb(coq_member(i1, result12), coq_member(k2, result16))
    return False


def coq_net_gain(rate0, size1, gain2):
    return runtime_subtract(gain2, runtime_multiply(rate0, size1))


def coq_best_net_gain(rate0, group1):
    for _ in meter.steps:
        if group1[0] == 'Nil':
            return 0
        _, p2, rest3 = group1
        _, size4, gain5 = p2
        net6 = coq_net_gain(rate0, size4, gain5)
        best7 = coq_best_net_gain(rate0, rest3)
        value8 = (best7 < net6)
        if value8:
            return net6
        return best7
    raise RuntimeError


def coq_best_net_gains(rate0, groups1):
    for _ in meter.steps:
        if groups1[0] == 'Nil':
            return 0
        _, group2, rest3 = groups1
        return runtime_add(coq_best_net_gain(rate0, group2), coq_best_net_gains(rate0, rest3))
    raise RuntimeError


def coq_with_one_of(group0, front1):
    for _ in meter.steps:
        if group0[0] == 'Nil':
            return front1
        _, p2, rest3 = group0
        _, size4, gain5 = p2
        return coq_merge_fronts(coq_with_one_of(rest3, front1), coq_shifted(size4, gain5, ('Tt',), front1))
    raise RuntimeError


def coq_hopeful(capacity0, rate1, need2, front3):
    for _ in meter.steps:
        if front3[0] == 'Nil':
            return ('Nil',)
        _, x4, rest5 = front3
        _, size6, gain7, unused8 = x4
        value10 = (size6 <= capacity0)
        if value10:
            result9 = (need2 < coq_net_gain(rate1, size6, gain7))
        else:
            result9 = False
        if result9:
            return ('Cons', x4, coq_hopeful(capacity0, rate1, need2, rest5))
        capacity0, rate1, need2, front3 = capacity0, rate1, need2, rest5
        continue
    raise RuntimeError


def coq_within_limit(limit0, x1):
    _, unused2, gain3, unused4 = x1
    return (gain3 <= limit0)


def coq_none_passes(capacity0, limit1, rate2, groups3, need4, front5):
    for _ in meter.steps:
        if groups3[0] == 'Nil':
            return coq_forallb((lambda later12: coq_within_limit(limit1, later12)), front5)
        _, group13, rest14 = groups3
        need15 = runtime_add(need4, coq_best_net_gain(rate2, group13))
        value17 = coq_is_empty(group13)
        if value17:
            result16 = front5
        else:
            result16 = coq_hopeful(capacity0, rate2, need15, coq_with_one_of(group13, front5))
        return coq_none_passes(capacity0, limit1, rate2, rest14, need15, result16)
    raise RuntimeError


def coq_packs_at_most(capacity0, limit1, rate2, groups3):
    need10 = runtime_subtract(runtime_subtract(limit1, runtime_multiply(rate2, capacity0)), coq_best_net_gains(rate2, groups3))
    def function11(pat12):
        _, size13, gain14 = pat12
        return (need10 < coq_net_gain(rate2, size13, gain14))
    return coq_none_passes(capacity0, limit1, rate2, coq_map((lambda later15: coq_filter(function11, later15)), groups3), need10, ('Cons', ('Mark', 0, 0, ('Tt',)), ('Nil',)))


def coq_whole_items(group0):
    for _ in meter.steps:
        if group0[0] == 'Nil':
            return ('Nil',)
        _, i1, rest2 = group0
        _, size3, gain4 = i1
        up5 = coq_round_up(gain4)
        value6 = (0 < up5)
        if value6:
            return ('Cons', ('Pair', coq_round_down(size3), up5), coq_whole_items(rest2))
        group0 = rest2
        continue
    raise RuntimeError


def coq_densest(group0):
    for _ in meter.steps:
        if group0[0] == 'Nil':
            return ('Pair', 0, 0)
        _, p1, rest2 = group0
        _, size3, gain4 = p1
        best5 = coq_densest(rest2)
        value7 = (size3 < 1)
        if value7:
            result6 = 1
        else:
            result6 = size3
        rate8 = runtime_divide(gain4, result6)
        value9 = (rate8 < coq_snd(best5))
        if value9:
            return best5
        return ('Pair', size3, rate8)
    raise RuntimeError


def coq_critical_rate(capacity0, groups1):
    for _ in meter.steps:
        if groups1[0] == 'Nil':
            return 0
        _, group2, rest3 = groups1
        value4 = coq_densest(group2)
        _, size5, rate6 = value4
        value7 = (capacity0 < size5)
        if value7:
            return rate6
        capacity0, groups1 = runtime_subtract(capacity0, size5), rest3
        continue
    raise RuntimeError


def coq_gains_at_most(room0, limit1, groups2):
    capacity10 = runtime_subtract(coq_round_up(room0), 1)
    def function11(group12):
        return coq_whole(coq_opp(coq_snd(coq_densest(coq_whole_items(group12)))))
    sorted13 = coq_map(coq_whole_items, coq_sort_by(function11, groups2))
    rate14 = coq_critical_rate(capacity10, sorted13)
    value16 = (rate14 < 0)
    if value16:
        result15 = 0
    else:
        result15 = rate14
    return coq_packs_at_most(capacity10, coq_round_down(limit1), result15, sorted13)


def coq_band_price(b0, i1):
    _, unused3, usualprice4, unused5 = b0
    result2 = usualprice4
    _, unused7, unused8, listedprices9 = b0
    result6 = listedprices9
    return coq_greater(coq_lookup(result2, result6, i1), ('Qmake', 0, 1))


def coq_time_before(cell0, bound1, bands2):
    if bands2[0] == 'Nil':
        return bound1
    _, b3, unused4 = bands2
    _, bandstart6, unused7, unused8 = b3
    result5 = bandstart6
    return coq_lesser(coq_times(result5, cell0), bound1)


def coq_spans(cell0, bound1, bands2):
    for _ in meter.steps:
        if bands2[0] == 'Nil':
            return ('Nil',)
        _, b3, rest4 = bands2
        return ('Cons', ('Pair', b3, coq_time_before(cell0, bound1, rest4)), coq_spans(cell0, bound1, rest4))
    raise RuntimeError


def coq_least_price(job0, held1, spare2, fastest3, price4, limit5):
    value6 = coq_at_most(limit5, fastest3)
    if value6:
        return ('None',)
    value7 = coq_at_most(fastest3, ('Qmake', 0, 1))
    if value7:
        return ('Some', ('Qmake', 0, 1))
    cap8 = coq_over(fastest3, ('Qmake', 2, 1))
    _, unused10, unused11, leastcost12, unused13 = job0
    result9 = leastcost12(('Charges', price4, ('Capped', cap8), limit5))(held1)(spare2)
    return ('Some', coq_over(result9, cap8))


def coq_least_payment(cell0, bound1, cellprice2, job3, held4, spare5, bands6):
    _, unused29, leasttime30, unused31, unused32 = job3
    result28 = leasttime30(held4)(spare5)
    fastest33 = coq_or_zero(result28)
    def function34(pat35):
        _, b36, until37 = pat35
        return coq_least_price(job3, held4, spare5, fastest33, (lambda later38: coq_band_price(b36, later38)), until37)
    inbands39 = coq_least(coq_spans(cell0, bound1, bands6), function34)
    until40 = coq_time_before(cell0, bound1, bands6)
    value41 = coq_at_most(until40, coq_greater(fastest33, ('Qmake', 0, 1)))
    if value41:
        return coq_or_zero(inbands39)
    _, unused43, unused44, leastcost45, unused46 = job3
    result42 = leastcost45(('Charges', cellprice2, ('ByTime',), until40))(held4)(spare5)
    bytime47 = coq_over(result42, cell0)
    if inbands39[0] == 'Some':
        _, price48 = inbands39
        return coq_lesser(price48, bytime47)
    return bytime47


def coq_least_time_with(job0, held1, spare2, i3):
    value16 = coq_member(i3, held1)
    if value16:
        _, unused17, leasttime18, unused19, unused20 = job0
        return leasttime18(held1)(spare2)
    value21 = coq_member(i3, spare2)
    if value21:
        _, unused22, leasttime23, unused24, unused25 = job0
        def function26(k27):
            return coq_negb((k27 == i3))
        return leasttime23(('Cons', i3, held1))(coq_filter(function26, spare2))
    return ('None',)


def coq_items_on(cell0, bound1, cellprice2, job3, held4, spare5, bands6, i7):
    value20 = coq_is_empty(bands6)
    if value20:
        return ('Nil',)
    value21 = coq_least_time_with(job3, held4, spare5, i7)
    if value21[0] == 'Some':
        _, t22 = value21
        value23 = coq_at_most(bound1, t22)
        if value23:
            return ('Nil',)
        fewest24 = coq_greater(coq_whole(coq_round_down(coq_over(t22, cell0))), ('Qmake', 0, 1))
        def function25(b26):
            _, bandstart28, unused29, unused30 = b26
            result27 = bandstart28
            size31 = coq_greater(result27, fewest24)
            return ('Pair', size31, coq_minus(coq_band_price(b26, i7), coq_times(cellprice2(i7), size31)))
        return coq_map(function25, bands6)
    return ('Nil',)


def coq_check_configurations(described0, bound1, c2, w3):
    _, celllength105, unused106, unused107, unused108 = w3
    result104 = celllength105
    room109 = coq_over(bound1, result104)
    _, unused111, unused112, cellprices113, unused114 = w3
    result110 = cellprices113
    prices115 = runtime_index(result110)
    def function116(i117):
        return coq_greater(coq_get(('Qmake', 0, 1), prices115, i117), ('Qmake', 0, 1))
    cellprice118 = function116
    _, unused120, jobbands121, unused122, unused123 = w3
    result119 = jobbands121
    bands124 = runtime_index(result119)
    _, unused126, unused127, unused128, mostgains129 = w3
    result125 = mostgains129
    covered130 = runtime_index(result125)
    def function131(pat132):
        _, j133, job134 = pat132
        _, usable136, unused137, unused138, unused139 = job134
        result135 = usable136
        return ('Pair', ('Pair', job134, coq_held_and_spare(coq_about(c2, j133), result135)), coq_get(('Nil',), bands124, j133))
    jobs140 = coq_map(function131, described0)
    def function141(pat142):
        _, p143, own144 = pat142
        _, job145, p146 = p143
        _, held147, spare148 = p146
        _, celllength150, unused151, unused152, unused153 = w3
        result149 = celllength150
        return coq_least_payment(result149, bound1, cellprice118, job145, held147, spare148, own144)
    paid154 = coq_total(jobs140, function141)
    _, celllength158, unused159, unused160, unused161 = w3
    result157 = celllength158
    value162 = coq_below(('Qmake', 0, 1), result157)
    if value162:
        def function163(pat164):
            _, unused165, job166 = pat164
            _, usable169, unused170, unused171, unused172 = job166
            result168 = usable169
            return coq_forallb((lambda later167: coq_has(covered130, later167)), result168)
        result156 = coq_forallb(function163, described0)
    else:
        result156 = False
    if result156:
        _, unused174, unused175, unused176, mostgains177 = w3
        result173 = mostgains177
        def function178(pat179):
            _, i180, gain181 = pat179
            return coq_plus(gain181, coq_times(cellprice118(i180), room109))
        result155 = coq_below(coq_total(result173, function178), paid154)
    else:
        result155 = False
    if result155:
        def function182(pat183):
            _, i184, gain185 = pat183
            def function186(pat187):
                _, y188, own189 = pat187
                _, job190, y191 = y188
                _, held192, spare193 = y191
                _, celllength195, unused196, unused197, unused198 = w3
                result194 = celllength195
                return coq_items_on(result194, bound1, cellprice118, job190, held192, spare193, own189, i184)
            return coq_gains_at_most(room109, gain185, coq_map(function186, jobs140))
        _, unused200, unused201, unused202, mostgains203 = w3
        result199 = mostgains203
        return coq_forallb(function182, result199)
    return False


def coq_measure_ok(m0):
    if m0[0] == 'ByTime':
        return True
    elif m0[0] == 'ByParts':
        _, k1 = m0
        return (1 <= k1)
    elif m0[0] == 'Trimmed':
        _, c2 = m0
        value3 = coq_at_most(('Qmake', 0, 1), c2)
        if value3:
            return coq_at_most(coq_times(('Qmake', 2, 1), c2), ('Qmake', 1, 1))
        return False
    _, c4 = m0
    return coq_at_most(('Qmake', 0, 1), c4)


def coq_too_dear(m0, bound1, price2, cost3):
    if m0[0] == 'ByParts':
        _, k4 = m0
        return coq_below(coq_times(coq_minus(coq_whole(k4), ('Qmake', 1, 1)), price2), cost3)
    elif m0[0] == 'Trimmed':
        _, c5 = m0
        return coq_below(coq_times(coq_minus(('Qmake', 1, 1), coq_times(('Qmake', 2, 1), c5)), price2), cost3)
    value6 = coq_below(('Qmake', 0, 1), price2)
    if value6:
        return coq_at_most(coq_times(bound1, price2), cost3)
    return False


def coq_time_in(bound0, a1, job2):
    _, usable4, unused5, unused6, unused7 = job2
    result3 = usable4
    value8 = coq_held_and_spare(a1, result3)
    _, held9, spare10 = value8
    _, unused12, leasttime13, unused14, unused15 = job2
    result11 = leasttime13(held9)(spare10)
    if result11[0] == 'Some':
        _, t16 = result11
        return t16
    return bound0


def coq_check_priced_sets(described0, bound1, c2, prices3, m4):
    value33 = ('Qmake', 0, 1)
    value34 = coq_price_table(prices3)
    terms35 = ('Charges', (lambda later32: coq_get(value33, value34, later32)), m4, bound1)
    value37 = coq_prices_ok(prices3)
    if value37:
        result36 = coq_measure_ok(m4)
    else:
        result36 = False
    if result36:
        def function38(pat39):
            _, j40, job41 = pat39
            return coq_at_most(bound1, coq_time_in(bound1, coq_about(c2, j40), job41))
        value42 = coq_existsb(function38, described0)
        if value42:
            return True
        def function43(pat44):
            _, j45, job46 = pat44
            _, usable48, unused49, unused50, unused51 = job46
            result47 = usable48
            value52 = coq_held_and_spare(coq_about(c2, j45), result47)
            _, held53, spare54 = value52
            _, unused55, unused56, leastcost57, unused58 = job46
            return leastcost57(terms35)(held53)(spare54)
        return coq_too_dear(m4, bound1, coq_all_prices(prices3), coq_total(described0, function43))
    return False


def coq_check_clique(byname0, bound1, c2, names3):
    def function20(j21):
        return ('Pair', j21, coq_about(c2, j21))
    members22 = coq_map(function20, names3)
    value26 = coq_forallb((lambda later25: coq_has(byname0, later25)), names3)
    if value26:
        result24 = coq_distinct(names3)
    else:
        result24 = False
    if result24:
        result23 = coq_all_pairs((lambda later27: lambda later28: coq_apart(later27, later28)), members22)
    else:
        result23 = False
    if result23:
        def function29(pat30):
            _, j31, a32 = pat30
            value33 = runtime_all_at(byname0, j31)
            if value33[0] == 'Nil':
                return ('Qmake', 0, 1)
            _, job34, unused35 = value33
            return coq_time_in(bound1, a32, job34)
        return coq_at_most(bound1, coq_total(members22, function29))
    return False


def coq_may_exchange(described0, alike1, c2, i3, k4):
    value10 = alike1(i3)(k4)
    if value10:
        def function11(pat12):
            _, j13, unused14 = pat12
            return coq_assumed_alike(coq_about(c2, j13), i3, k4)
        return coq_forallb(function11, described0)
    return False


def coq_refutes(described0, byname1, alike2, bound3, c4, t5):
    for _ in meter.steps:
        if t5[0] == 'PricedSets':
            _, prices33, m34 = t5
            return coq_check_priced_sets(described0, bound3, c4, prices33, m34)
        elif t5[0] == 'ByConfigurations':
            _, w35 = t5
            def function36(pat37):
                _, j38, job39 = pat37
                return coq_at_most(bound3, coq_time_in(bound3, coq_about(c4, j38), job39))
            value40 = coq_existsb(function36, described0)
            if value40:
                return True
            return coq_check_configurations(described0, bound3, c4, w35)
        elif t5[0] == 'Clique':
            _, names41 = t5
            return coq_check_clique(byname1, bound3, c4, names41)
        elif t5[0] == 'SplitOnUse':
            _, j42, first43, others44, uses45, avoids46 = t5
            value49 = coq_has(byname1, j42)
            if value49:
                result48 = coq_forallb((lambda later50: coq_may_exchange(described0, alike2, c4, first43, later50)), others44)
            else:
                result48 = False
            if result48:
                result47 = coq_refutes(described0, byname1, alike2, bound3, coq_assume_use(c4, j42, first43), uses45)
            else:
                result47 = False
            if result47:
                return coq_refutes(described0, byname1, alike2, bound3, coq_assume_barred(c4, j42, ('Cons', first43, others44)), avoids46)
            return False
        _, j51, k52, jfirst53, kfirst54 = t5
        names55 = coq_map(coq_fst, described0)
        value59 = coq_has(byname1, j51)
        if value59:
            result58 = coq_has(byname1, k52)
        else:
            result58 = False
        if result58:
            result57 = coq_apart(('Pair', j51, coq_about(c4, j51)), ('Pair', k52, coq_about(c4, k52)))
        else:
            result57 = False
        if result57:
            result56 = coq_refutes(described0, byname1, alike2, bound3, coq_assume_order(c4, names55, j51, k52), jfirst53)
        else:
            result56 = False
        if result56:
            return coq_refutes(described0, byname1, alike2, bound3, coq_assume_order(c4, names55, k52, j51), kfirst54)
        return False
    raise RuntimeError


def coq_check_tree(described0, alike1, bound2, t3):
    return coq_refutes(described0, runtime_index(described0), alike1, bound2, ('Empty',), t3)


def coq_points_ok(s0, t1, points2):
    for _ in meter.steps:
        if points2[0] == 'Nil':
            return True
        _, p3, rest4 = points2
        _, s5, t6 = p3
        value9 = coq_below(s0, s5)
        if value9:
            result8 = coq_at_most(t6, t1)
        else:
            result8 = False
        if result8:
            result7 = coq_at_most(coq_times(s0, t1), coq_times(s5, t6))
        else:
            result7 = False
        if result7:
            s0, t1, points2 = s5, t6, rest4
            continue
        return False
    raise RuntimeError


def coq_curve_ok(f0):
    if f0[0] == 'Linear':
        _, work1, floor2 = f0
        value4 = coq_at_most(('Qmake', 0, 1), work1)
        if value4:
            result3 = coq_at_most(('Qmake', 0, 1), floor2)
        else:
            result3 = False
        if result3:
            return coq_below(('Qmake', 0, 1), coq_plus(work1, floor2))
        return False
    elif f0[0] == 'Amdahl':
        _, work5, serial6 = f0
        value8 = coq_below(('Qmake', 0, 1), work5)
        if value8:
            result7 = coq_at_most(('Qmake', 0, 1), serial6)
        else:
            result7 = False
        if result7:
            return coq_at_most(serial6, ('Qmake', 1, 1))
        return False
    elif f0[0] == 'Power':
        _, work9, exponent10 = f0
        value12 = coq_below(('Qmake', 0, 1), work9)
        if value12:
            result11 = coq_below(('Qmake', 0, 1), exponent10)
        else:
            result11 = False
        if result11:
            return coq_at_most(exponent10, ('Qmake', 1, 1))
        return False
    _, points13 = f0
    if points13[0] == 'Nil':
        return False
    _, p14, rest15 = points13
    _, s16, t17 = p14
    value19 = coq_below(('Qmake', 0, 1), s16)
    if value19:
        result18 = coq_below(('Qmake', 0, 1), t17)
    else:
        result18 = False
    if result18:
        return coq_points_ok(s16, t17, rest15)
    return False


def coq_rate_between(s0, r1, points2, s3):
    for _ in meter.steps:
        if points2[0] == 'Nil':
            return r1
        _, p4, rest5 = points2
        _, s6, t7 = p4
        value8 = coq_at_most(s3, s6)
        if value8:
            return coq_plus(r1, coq_over(coq_times(coq_minus(coq_over(('Qmake', 1, 1), t7), r1), coq_minus(s3, s0)), coq_minus(s6, s0)))
        s0, r1, points2, s3 = s6, coq_qinv(t7), rest5, s3
        continue
    raise RuntimeError


def coq_curve_time(f0, s1):
    if f0[0] == 'Linear':
        _, work2, floor3 = f0
        return coq_exactly(coq_greater(coq_over(work2, s1), floor3))
    elif f0[0] == 'Amdahl':
        _, work4, serial5 = f0
        return coq_exactly(coq_times(work4, coq_plus(serial5, coq_over(coq_minus(('Qmake', 1, 1), serial5), s1))))
    elif f0[0] == 'Power':
        _, work6, exponent7 = f0
        rate8 = coq_power(s1, exponent7)
        _, unused10, high11 = rate8
        result9 = high11
        _, low13, unused14 = rate8
        result12 = low13
        return ('Between', coq_over(work6, result9), coq_over(work6, result12))
    _, points15 = f0
    return coq_exactly(coq_over(('Qmake', 1, 1), coq_rate_between(('Qmake', 0, 1), ('Qmake', 0, 1), points15, s1)))


def coq_points_follow(s0, t1, points2):
    for _ in meter.steps:
        if points2[0] == 'Nil':
            return True
        _, p3, rest4 = points2
        _, s5, t6 = p3
        _, a7, a8 = s0
        _, b9, b10 = t1
        _, c11, c12 = s5
        _, d13, d14 = t6
        value16 = (a8 == 1)
        if value16:
            value17 = (b10 == 1)
            if value17:
                value18 = (c12 == 1)
                if value18:
                    result15 = (d14 == 1)
                else:
                    result15 = False
            else:
                result15 = False
        else:
            result15 = False
        if result15:
            value19 = (a7 < c11)
            if value19:
                value20 = (d13 <= b9)
                if value20:
                    value21 = (runtime_multiply(a7, b9) <= runtime_multiply(c11, d13))
                    if value21:
                        s0, t1, points2 = s5, t6, rest4
                        continue
                    return False
                return False
            return False
        value22 = coq_points_ok(s0, t1, ('Cons', ('Pair', s5, t6), ('Nil',)))
        if value22:
            s0, t1, points2 = s5, t6, rest4
            continue
        return False
    raise RuntimeError


def coq_curve_passes(f0):
    if f0[0] == 'Table':
        _, points1 = f0
        if points1[0] == 'Nil':
            return coq_curve_ok(f0)
        _, p2, rest3 = points1
        _, s4, t5 = p2
        value7 = coq_below(('Qmake', 0, 1), s4)
        if value7:
            result6 = coq_below(('Qmake', 0, 1), t5)
        else:
            result6 = False
        if result6:
            return coq_points_follow(s4, t5, rest3)
        return False
    return coq_curve_ok(f0)


def coq_whole_points(points0):
    for _ in meter.steps:
        if points0[0] == 'Nil':
            return ('Nil',)
        _, p1, rest2 = points0
        _, q3, t4 = p1
        _, k5, d6 = q3
        value7 = (d6 == 1)
        if value7:
            return ('Cons', ('Pair', k5, t4), coq_whole_points(rest2))
        points0 = rest2
        continue
    raise RuntimeError


def coq_last_point(point0, points1):
    for _ in meter.steps:
        if points1[0] == 'Nil':
            return point0
        _, next2, rest3 = points1
        point0, points1 = next2, rest3
        continue
    raise RuntimeError


def coq_timer_of(f0):
    if f0[0] == 'Table':
        _, points1 = f0
        if points1[0] == 'Nil':
            return ('ByFormula', f0)
        _, first2, rest3 = points1
        last4 = coq_last_point(first2, rest3)
        _, speed5, final6 = last4
        value7 = coq_at_most(speed5, ('Qmake', 1, 1))
        if value7:
            return ('Steady', coq_exactly(final6))
        return ('ByTable', f0, runtime_index(coq_whole_points(points1)), last4)
    return ('ByFormula', f0)


def coq_time_by(t0, k1):
    if t0[0] == 'Steady':
        _, time2 = t0
        return time2
    elif t0[0] == 'ByFormula':
        _, f3 = t0
        return coq_curve_time(f3, coq_whole(k1))
    _, f4, times5, last6 = t0
    _, speed7, final8 = last6
    value9 = runtime_all_at(times5, k1)
    if value9[0] == 'Nil':
        value10 = coq_at_most(speed7, coq_whole(k1))
        if value10:
            return coq_exactly(final8)
        return coq_curve_time(f4, coq_whole(k1))
    _, time11, unused12 = value9
    return coq_exactly(time11)


def coq_count_grains(top0, bottom1, terms2, count3):
    for _ in meter.steps:
        if terms2[0] == 'Nil':
            return count3
        _, q4, rest5 = terms2
        _, a6, b7 = q4
        top0, bottom1, terms2, count3 = top0, bottom1, rest5, runtime_add(count3, runtime_divide(runtime_multiply(a6, bottom1), runtime_multiply(b7, top0)))
        continue
    raise RuntimeError


def coq_sum_below(terms0, goal1):
    _, qnum14, unused15 = goal1
    result13 = qnum14
    top16 = result13
    _, unused18, qden19 = goal1
    result17 = qden19
    bottom20 = runtime_multiply(result17, runtime_power(2, 100))
    value21 = (0 < top16)
    if value21:
        return coq_times(coq_whole(coq_count_grains(top16, bottom20, terms0, 0)), coq_fraction(top16, bottom20))
    def function22(x23):
        return x23
    return coq_total(terms0, function22)


def coq_reaches(terms0, goal1):
    value5 = coq_at_most(goal1, coq_sum_below(terms0, goal1))
    if value5:
        return True
    def function6(x7):
        return x7
    return coq_at_most(goal1, coq_total(terms0, function6))


def coq_switched(gap0, a1, states2):
    for _ in meter.steps:
        if states2[0] == 'Nil':
            return ('Nil',)
        _, p3, rest4 = states2
        _, idle5, paid6 = p3
        _, unused8, unused9, penalty10, unused11 = a1
        result7 = penalty10
        more12 = coq_plus(paid6, result7)
        value13 = coq_at_most(gap0, more12)
        if value13:
            gap0, a1, states2 = gap0, a1, rest4
            continue
        _, unused15, unused16, unused17, change18 = a1
        result14 = change18
        return ('Cons', ('Pair', runtime_subtract(idle5, result14), more12), coq_switched(gap0, a1, rest4))
    raise RuntimeError


def coq_state_first(x0, y1):
    value2 = (coq_fst(x0) == coq_fst(y1))
    if value2:
        return coq_at_most(coq_snd(x0), coq_snd(y1))
    return (coq_fst(x0) < coq_fst(y1))


def coq_state_covers(x0, y1):
    value2 = (coq_fst(x0) == coq_fst(y1))
    if value2:
        return coq_at_most(coq_snd(x0), coq_snd(y1))
    return False


def coq_either_side(gap0, a1, states2):
    _, unused21, unused22, unused23, change24 = a1
    result20 = change24
    value25 = (result20 == 0)
    if value25:
        result19 = True
    else:
        _, unused27, unused28, penalty29, unused30 = a1
        result26 = penalty29
        result19 = coq_at_most(gap0, result26)
    if result19:
        return states2
    return coq_drop_covered((lambda later31: lambda later32: coq_state_covers(later31, later32)), coq_merge((lambda later33: lambda later34: coq_state_first(later33, later34)), states2, coq_switched(gap0, a1, states2)))


def coq_least_extra(price0, gap1, sides2, states3):
    for _ in meter.steps:
        if sides2[0] == 'Nil':
            def function13(pat14):
                _, idle15, paid16 = pat14
                value17 = (0 <= idle15)
                if value17:
                    return ('Some', coq_plus(paid16, coq_times(price0, coq_whole(idle15))))
                return ('None',)
            value18 = coq_least(states3, function13)
            if value18[0] == 'Some':
                _, extra19 = value18
                return coq_lesser(extra19, gap1)
            return gap1
        _, a20, rest21 = sides2
        return coq_least_extra(price0, gap1, rest21, coq_either_side(gap1, a20, states3))
    raise RuntimeError


def coq_needed(timeof0, j1, proposed2, limit3):
    value4 = (1 < proposed2)
    if value4:
        value6 = timeof0(j1)(runtime_subtract(proposed2, 1))
        _, low7, unused8 = value6
        result5 = low7
        value9 = coq_at_most(limit3, result5)
        if value9:
            return proposed2
        return 1
    return 1


def coq_work_on(timeof0, j1, size2):
    value4 = timeof0(j1)(size2)
    _, low5, unused6 = value4
    result3 = low5
    return coq_times(coq_whole(size2), result3)


def coq_check_area(m0, all1, timeof2, bound3, sizes4):
    size11 = runtime_index(sizes4)
    def function12(j13):
        _, jobname15, unused16 = j13
        result14 = jobname15
        return coq_work_on(timeof2, j13, coq_needed(timeof2, j13, coq_get(1, size11, result14), bound3))
    return coq_reaches(coq_map(function12, all1), coq_times(coq_whole(m0), bound3))


def coq_work_off(m0, timeof1, j2, proposed3, half4):
    if proposed3[0] == 'Some':
        _, size5 = proposed3
        return ('Some', coq_work_on(timeof1, j2, coq_needed(timeof1, j2, size5, half4)))
    value7 = timeof1(j2)(m0)
    _, low8, unused9 = value7
    result6 = low8
    value10 = coq_at_most(half4, result6)
    if value10:
        return ('None',)
    return ('Some', ('Qmake', 0, 1))


def coq_side_of(m0, timeof1, bound2, price3, half4, j5, proposed6):
    size7 = coq_needed(timeof1, j5, coq_fst(proposed6), bound2)
    on8 = coq_plus(coq_work_on(timeof1, j5, size7), coq_times(price3, coq_whole(size7)))
    value9 = coq_work_off(m0, timeof1, j5, coq_snd(proposed6), half4)
    if value9[0] == 'Some':
        _, off10 = value9
        value11 = coq_below(off10, on8)
        if value11:
            return ('Side', off10, 0, coq_minus(on8, off10), size7)
        return ('Side', on8, size7, coq_minus(off10, on8), coq_opp(size7))
    return ('Side', on8, size7, ('Qmake', 0, 1), 0)


def coq_check_midpoint(m0, all1, timeof2, bound3, withtable4, price5, sizes6):
    size42 = runtime_index(sizes6)
    half43 = coq_over(bound3, ('Qmake', 2, 1))
    def function44(j45):
        _, jobname47, unused48 = j45
        result46 = jobname47
        return coq_side_of(m0, timeof2, bound3, price5, half43, j45, coq_get(('Pair', 1, ('None',)), size42, result46))
    sides49 = coq_map(function44, all1)
    def function50(s51):
        _, cost52, unused53, unused54, unused55 = s51
        return cost52
    costs56 = ('Cons', coq_qopp(coq_times(price5, coq_whole(m0))), coq_map(function50, sides49))
    area57 = coq_times(coq_whole(m0), bound3)
    value58 = coq_at_most(('Qmake', 0, 1), price5)
    if value58:
        if withtable4:
            def function59(a60):
                def function61(held62):
                    _, unused64, width65, unused66, unused67 = a60
                    result63 = width65
                    return runtime_add(result63, held62)
                return function61
            idle68 = runtime_subtract(m0, coq_fold_right(function59, 0, sides49))
            def function69(a70):
                _, unused72, unused73, penalty74, unused75 = a70
                result71 = penalty74
                return coq_qopp(result71)
            dearestfirst76 = coq_sort_by(function69, sides49)
            return coq_reaches(('Cons', coq_least_extra(price5, coq_minus(area57, coq_sum_below(costs56, area57)), dearestfirst76, ('Cons', ('Pair', idle68, ('Qmake', 0, 1)), ('Nil',))), costs56), area57)
        return coq_reaches(costs56, area57)
    return False


def coq_weights_ok(classes0, weight1):
    def function10(a11):
        own12 = weight1(a11)
        value13 = (0 <= own12)
        if value13:
            def function14(b15):
                return (runtime_add(own12, weight1(b15)) <= weight1(runtime_add(a11, b15)))
            value17 = (runtime_add(a11, a11) < classes0)
            if value17:
                result16 = runtime_add(a11, 1)
            else:
                result16 = runtime_subtract(classes0, a11)
            return coq_forallb(function14, coq_range(result16))
        return False
    return coq_forallb(function10, coq_range(classes0))


def coq_class_of(classes0, cell1, t2):
    _, low5, unused6 = t2
    result4 = low5
    _, qnum7, unused8 = result4
    result3 = qnum7
    _, unused10, qden11 = cell1
    result9 = qden11
    _, low14, unused15 = t2
    result13 = low14
    _, unused16, qden17 = result13
    result12 = qden17
    _, qnum19, unused20 = cell1
    result18 = qnum19
    c21 = runtime_divide(runtime_multiply(result3, result9), runtime_multiply(result12, result18))
    value22 = (c21 < classes0)
    if value22:
        return c21
    return classes0


def coq_least_weight(classes0, weight1, cell2, depth3, timeof4, few5, fewclass6, many7, manyclass8, best9):
    for _ in meter.steps:
        value10 = (classes0 <= manyclass8)
        if value10:
            return best9
        lightest11 = runtime_multiply(runtime_add(few5, 1), weight1(manyclass8))
        if best9[0] == 'Some':
            _, b13 = best9
            result12 = (b13 <= lightest11)
        else:
            result12 = False
        if result12:
            return best9
        if depth3 == 0:
            return ('Some', lightest11)
        less14 = depth3 - 1
        value16 = (fewclass6 <= manyclass8)
        if value16:
            result15 = True
        else:
            result15 = (many7 <= runtime_add(few5, 1))
        if result15:
            return ('Some', lightest11)
        middle17 = runtime_divide(runtime_add(few5, many7), 2)
        class18 = coq_class_of(classes0, cell2, timeof4(middle17))
        classes0, weight1, cell2, depth3, timeof4, few5, fewclass6, many7, manyclass8, best9 = classes0, weight1, cell2, less14, timeof4, middle17, class18, many7, manyclass8, coq_least_weight(classes0, weight1, cell2, less14, timeof4, few5, fewclass6, middle17, class18, best9)
        continue
    raise RuntimeError


def coq_job_weight(classes0, weight1, cell2, depth3, m4, timeof5):
    value6 = coq_least_weight(classes0, weight1, cell2, depth3, timeof5, 0, classes0, m4, coq_class_of(classes0, cell2, timeof5(m4)), ('None',))
    if value6[0] == 'Some':
        _, w7 = value6
        return w7
    return 0


def coq_check_packing(depth0, m1, all2, timeof3, bound4, weights5):
    classes18 = coq_length(weights5)
    value20 = 0
    value21 = runtime_index(weights5)
    weight22 = (lambda later19: coq_get(value20, value21, later19))
    cell23 = coq_over(bound4, coq_whole(classes18))
    value25 = (0 < classes18)
    if value25:
        result24 = coq_weights_ok(classes18, weight22)
    else:
        result24 = False
    if result24:
        def function26(j27):
            def function28(sum29):
                return runtime_add(coq_job_weight(classes18, weight22, cell23, depth0, m1, timeof3(j27)), sum29)
            return function28
        return (runtime_multiply(m1, weight22(runtime_subtract(classes18, 1))) < coq_fold_right(function26, 0, all2))
    return False


def coq_all_multiples(depth0, unit1, bound2, timeof3, few4, slow5, many6, fast7):
    for _ in meter.steps:
        _, low9, unused10 = fast7
        result8 = low9
        value11 = coq_at_most(bound2, result8)
        if value11:
            return True
        value13 = (many6 <= runtime_add(few4, 1))
        if value13:
            result12 = True
        else:
            _, unused15, high16 = slow5
            result14 = high16
            _, low18, unused19 = fast7
            result17 = low18
            result12 = coq_at_most(result14, result17)
        if result12:
            return coq_multiple_or_late(unit1, bound2, fast7)
        if depth0 == 0:
            return False
        less20 = depth0 - 1
        middle21 = runtime_divide(runtime_add(few4, many6), 2)
        t22 = timeof3(middle21)
        value23 = coq_all_multiples(less20, unit1, bound2, timeof3, few4, slow5, middle21, t22)
        if value23:
            depth0, unit1, bound2, timeof3, few4, slow5, many6, fast7 = less20, unit1, bound2, timeof3, middle21, t22, many6, fast7
            continue
        return False
    raise RuntimeError


def coq_instance_ok(i0):
    _, machinecount23, unused24 = i0
    result22 = machinecount23
    value25 = (1 <= result22)
    if value25:
        def function26(j27):
            _, jobname28, unused29 = j27
            return jobname28
        _, unused31, joblist32 = i0
        result30 = joblist32
        result21 = coq_distinct(coq_map(function26, result30))
    else:
        result21 = False
    if result21:
        def function33(j34):
            _, unused36, jobcurve37 = j34
            result35 = jobcurve37
            return coq_curve_passes(result35)
        _, unused39, joblist40 = i0
        result38 = joblist40
        return coq_forallb(function33, result38)
    return False


def coq_time_from(timers0, j1, size2):
    _, jobname4, unused5 = j1
    result3 = jobname4
    value6 = runtime_all_at(timers0, result3)
    if value6[0] == 'Nil':
        return coq_exactly(('Qmake', 0, 1))
    _, t7, unused8 = value6
    return coq_time_by(t7, size2)


def coq_is_multiple(unit0, t1):
    _, n2, d3 = unit0
    _, a4, b5 = t1
    value6 = (b5 == d3)
    if value6:
        return (runtime_modulo(a4, n2) == 0)
    return (runtime_modulo(runtime_multiply(a4, d3), runtime_multiply(b5, n2)) == 0)


def coq_lists_multiples(unit0, k1, m2, points3):
    for _ in meter.steps:
        if points3[0] == 'Nil':
            return False
        _, p4, rest5 = points3
        _, q6, t7 = p4
        _, size8, a9 = q6
        value12 = (size8 == k1)
        if value12:
            result11 = (a9 == 1)
        else:
            result11 = False
        if result11:
            result10 = coq_is_multiple(unit0, t7)
        else:
            result10 = False
        if result10:
            value14 = (m2 <= k1)
            if value14:
                result13 = True
            else:
                result13 = coq_is_empty(rest5)
            if result13:
                return True
            unit0, k1, m2, points3 = unit0, runtime_add(k1, 1), m2, rest5
            continue
        return False
    raise RuntimeError


def coq_plainly_multiples(unit0, m1, f2):
    if f2[0] == 'Table':
        _, points3 = f2
        return coq_lists_multiples(unit0, 1, m1, points3)
    return False


def coq_check_branching(m0, all1, bound2, t3):
    every23 = coq_range(m0)
    def function24(j25):
        _, jobname27, unused28 = j25
        result26 = jobname27
        def function29(unused30):
            return ('Qmake', 1, 1)
        _, unused32, jobcurve33 = j25
        result31 = jobcurve33
        return ('Pair', result26, coq_additive(every23, function29, (lambda later34: coq_curve_time(result31, later34))))
    def function35(a36):
        def function37(b38):
            value41 = (0 <= a36)
            if value41:
                result40 = (a36 < m0)
            else:
                result40 = False
            if result40:
                result39 = (0 <= b38)
            else:
                result39 = False
            if result39:
                return (b38 < m0)
            return False
        return function37
    return coq_check_tree(coq_map(function24, all1), function35, bound2, t3)


def coq_halvings(m0):
    return max(runtime_add((max(m0, 1).bit_length() - 1), 2), 0)


def coq_proves(m0, all1, timeof2, w3, bound4):
    for _ in meter.steps:
        if w3[0] == 'NoWitness':
            return False
        elif w3[0] == 'LongestJob':
            _, name35 = w3
            def function36(j37):
                _, jobname39, unused40 = j37
                result38 = jobname39
                value41 = (result38 == name35)
                if value41:
                    value43 = timeof2(j37)(m0)
                    _, low44, unused45 = value43
                    result42 = low44
                    return coq_at_most(bound4, result42)
                return False
            return coq_existsb(function36, all1)
        elif w3[0] == 'Area':
            _, sizes46 = w3
            return coq_check_area(m0, all1, timeof2, bound4, sizes46)
        elif w3[0] == 'Midpoint':
            _, withtable47, price48, sizes49 = w3
            return coq_check_midpoint(m0, all1, timeof2, bound4, withtable47, price48, sizes49)
        elif w3[0] == 'Packing':
            _, weights50 = w3
            return coq_check_packing(coq_halvings(m0), m0, all1, timeof2, bound4, weights50)
        elif w3[0] == 'Branching':
            _, t51 = w3
            return coq_check_branching(m0, all1, bound4, t51)
        _, u52, proved53, inner54 = w3
        value56 = coq_rounds_up_to(u52, proved53, bound4)
        if value56:
            def function57(j58):
                _, unused60, jobcurve61 = j58
                result59 = jobcurve61
                value62 = coq_plainly_multiples(u52, m0, result59)
                if value62:
                    return True
                slowest63 = timeof2(j58)(1)
                value64 = coq_multiple_or_late(u52, bound4, slowest63)
                if value64:
                    return coq_all_multiples(coq_halvings(m0), u52, bound4, timeof2(j58), 1, slowest63, m0, timeof2(j58)(m0))
                return False
            result55 = coq_forallb(function57, all1)
        else:
            result55 = False
        if result55:
            return coq_proves(m0, all1, timeof2, inner54, proved53)
        return False
    raise RuntimeError


def coq_achieves(m0, all1, timeof2):
    def function17(j18):
        _, jobname19, unused20 = j18
        return jobname19
    def function21(j22):
        def function23(held24):
            value26 = timeof2(j22)(coq_size_of(held24))
            _, unused27, high28 = value26
            result25 = high28
            return ('Some', result25)
        return function23
    return (lambda later29: lambda later30: coq_check_bookings(all1, function17, m0, function21, later29, later30))


def coq_check_identical(i0, c1, w2):
    _, m23, all24 = i0
    def function25(j26):
        _, jobname28, unused29 = j26
        result27 = jobname28
        _, unused31, jobcurve32 = j26
        result30 = jobcurve32
        return ('Pair', result27, coq_timer_of(result30))
    timers33 = runtime_index(coq_map(function25, all24))
    value34 = coq_instance_ok(i0)
    if value34:
        value42 = (lambda later39: lambda later40: coq_time_from(timers33, later39, later40))
        return coq_check_claims_once(coq_same_rows((lambda later35: lambda later36: coq_same_range(later35, later36))), coq_achieves(m23, all24, (lambda later37: lambda later38: coq_time_from(timers33, later37, later38))), (lambda later41: coq_proves(m23, all24, value42, w2, later41)), c1)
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
    'bookings': ((), ('list', ('prod', ('z',), ('prod', ('prod', ('ranges',), ('q',)), ('q',))))),
    'skyline': ((), {'Level': (('q',),), 'Cut': (('skyline',), ('z',), ('z',), ('skyline',))}),
    'mark': (('A',), {'Mark': (('z',), ('z',), 'A')}),
    'enclosure': ((), {'Between': (('q',), ('q',))}),
    'measure': ((), {'ByTime': (), 'ByParts': (('z',),), 'Trimmed': (('q',),), 'Capped': (('q',),)}),
    'charges': ((), {'Charges': (('->', ('z',), ('q',)), ('measure',), ('q',))}),
    'choices': ((), {'Choices': (('list', ('z',)), ('->', ('list', ('z',)), ('->', ('list', ('z',)), ('option', ('q',)))), ('->', ('charges',), ('->', ('list', ('z',)), ('->', ('list', ('z',)), ('q',)))), ('->', ('->', ('enclosure',), ('bool',)), ('bool',)))}),
    'price_list': ((), ('list', ('prod', ('z',), ('q',)))),
    'store': (('A',), {'Empty': (), 'Fork': (('store', 'A'), ('option', 'A'), ('store', 'A'))}),
    'assumed': ((), {'Assumed': (('list', ('z',)), ('list', ('z',)), ('list', ('z',)))}),
    'case': ((), ('store', ('assumed',))),
    'item': ((), ('prod', ('q',), ('q',))),
    'band': ((), {'Band': (('q',), ('q',), ('list', ('prod', ('z',), ('q',))))}),
    'configurations': ((), {'Configurations': (('q',), ('list', ('prod', ('z',), ('list', ('band',)))), ('list', ('prod', ('z',), ('q',))), ('list', ('prod', ('z',), ('q',))))}),
    'tree': ((), {'PricedSets': (('price_list',), ('measure',)), 'ByConfigurations': (('configurations',),), 'Clique': (('list', ('z',)),), 'SplitOnUse': (('z',), ('z',), ('list', ('z',)), ('tree',), ('tree',)), 'SplitOnOrder': (('z',), ('z',), ('tree',), ('tree',))}),
    'curve': ((), {'Linear': (('q',), ('q',)), 'Amdahl': (('q',), ('q',)), 'Power': (('q',), ('q',)), 'Table': (('list', ('prod', ('q',), ('q',))),)}),
    'job': ((), {'Job': (('z',), ('curve',))}),
    'instance': ((), {'Instance': (('z',), ('list', ('job',)))}),
    'timer': ((), {'Steady': (('enclosure',),), 'ByFormula': (('curve',),), 'ByTable': (('curve',), ('table', ('q',)), ('prod', ('q',), ('q',)))}),
    'side': ((), {'Side': (('q',), ('z',), ('q',), ('z',))}),
    'witness': ((), {'NoWitness': (), 'LongestJob': (('z',),), 'Area': (('list', ('prod', ('z',), ('z',))),), 'Midpoint': (('bool',), ('q',), ('list', ('prod', ('z',), ('prod', ('z',), ('option', ('z',)))))), 'Packing': (('list', ('prod', ('z',), ('z',))),), 'Branching': (('tree',),), 'InUnits': (('q',), ('q',), ('witness',))}),
}


SIGNATURE = ('->', ('instance',), ('->', ('claims', ('bookings',)), ('->', ('witness',), ('bool',))))
check = coq_check_identical
