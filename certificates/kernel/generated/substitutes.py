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
from certificates.kernel.runtime import remembered as runtime_remembered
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


def coq_hd(default0, l1):
    if l1[0] == 'Nil':
        return default0
    _, x2, unused3 = l1
    return x2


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


def coq_find(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('None',)
        _, x2, tl3 = l1
        value4 = f0(x2)
        if value4:
            return ('Some', x2)
        f0, l1 = f0, tl3
        continue
    raise RuntimeError


def coq_partition(f0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('Pair', ('Nil',), ('Nil',))
        _, x2, tl3 = l1
        value4 = coq_partition(f0, tl3)
        _, g5, d6 = value4
        value7 = f0(x2)
        if value7:
            return ('Pair', ('Cons', x2, g5), d6)
        return ('Pair', g5, ('Cons', x2, d6))
    raise RuntimeError


def coq_firstn(n0, l1):
    for _ in meter.steps:
        if n0 == 0:
            return ('Nil',)
        n2 = n0 - 1
        if l1[0] == 'Nil':
            return ('Nil',)
        _, a3, l4 = l1
        return ('Cons', a3, coq_firstn(n2, l4))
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


def coq_rising(previous0, l1, limit2):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return True
        _, i3, rest4 = l1
        value6 = (previous0 < i3)
        if value6:
            result5 = (i3 < limit2)
        else:
            result5 = False
        if result5:
            previous0, l1, limit2 = i3, rest4, limit2
            continue
        return False
    raise RuntimeError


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


def coq_row_start(r0):
    return coq_snd(coq_fst(r0))


@cache
def coq_row_end():
    return coq_snd


def coq_one_by_one(freefrom0, queue1):
    for _ in meter.steps:
        if queue1[0] == 'Nil':
            return True
        _, p2, rest3 = queue1
        _, unused4, p5 = p2
        _, p6, until7 = p5
        _, unused8, from9 = p6
        value11 = coq_at_most(freefrom0, from9)
        if value11:
            result10 = coq_at_most(from9, until7)
        else:
            result10 = False
        if result10:
            freefrom0, queue1 = until7, rest3
            continue
        return False
    raise RuntimeError


def coq_in_turn(count0, rows1):
    def function15(e16):
        _, unused17, y18 = e16
        _, y19, unused20 = y18
        _, held21, unused22 = y19
        def function23(i24):
            return ('Pair', i24, e16)
        return coq_map(function23, held21)
    queues25 = runtime_index(coq_flat_map(function15, rows1))
    def function26(i27):
        return coq_one_by_one(('Qmake', 0, 1), runtime_all_at(queues25, i27))
    return coq_forallb(function26, coq_range(count0))


def coq_no_overlap(count0, rows1):
    value7 = coq_in_turn(count0, rows1)
    if value7:
        return True
    def function8(pat9):
        _, unused10, r11 = pat9
        return coq_row_start(r11)
    return coq_in_turn(count0, coq_sort_by(function8, rows1))


def coq_row_of(nameof0, rows1, j2):
    return coq_get(('Pair', ('Pair', ('Nil',), ('Qmake', 0, 1)), ('Qmake', 0, 1)), rows1, nameof0(j2))


def coq_check_timetable(all0, nameof1, count2, need3, rows4):
    byname19 = runtime_index(rows4)
    value21 = (coq_length(rows4) == coq_length(all0))
    if value21:
        def function22(j23):
            value24 = coq_row_of(nameof1, byname19, j23)
            _, p25, until26 = value24
            _, held27, from28 = p25
            value30 = coq_rising((-1), held27, count2)
            if value30:
                result29 = coq_at_most(('Qmake', 0, 1), from28)
            else:
                result29 = False
            if result29:
                value31 = need3(j23)(held27)
                if value31[0] == 'Some':
                    _, t32 = value31
                    return coq_at_most(coq_plus(from28, t32), until26)
                return False
            return False
        result20 = coq_forallb(function22, all0)
    else:
        result20 = False
    if result20:
        return coq_no_overlap(count2, rows4)
    return False


def coq_latest_end(all0, nameof1, rows2):
    byname6 = runtime_index(rows2)
    def function7(j8):
        return coq_row_end()(coq_row_of(nameof1, byname6, j8))
    return coq_greatest(all0, function7)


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


def coq_exactly(x0):
    return ('Between', x0, x0)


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


def coq_time_of_set(machines0, timeof1, s2):
    members5 = coq_set_of(s2)
    return runtime_remembered(timeof1, coq_filter((lambda later6: coq_has(members5, later6)), machines0))


def coq_take_or_leave(machines0, timeof1, c2, taken3, rest4, paid5, best6):
    for _ in meter.steps:
        value8 = coq_is_empty(taken3)
        if value8:
            result7 = coq_is_empty(rest4)
        else:
            result7 = False
        if result7:
            return best6
        value10 = coq_time_of_set(machines0, timeof1, coq_app(taken3, rest4))
        _, low11, unused12 = value10
        result9 = low11
        t13 = result9
        cost14 = coq_charge(c2, paid5, t13)
        _, unused17, unused18, deadline19 = c2
        result16 = deadline19
        value20 = coq_below(t13, result16)
        if value20:
            result15 = coq_below(cost14, best6)
        else:
            result15 = False
        if result15:
            if rest4[0] == 'Nil':
                return cost14
            _, i21, more22 = rest4
            _, priceat24, unused25, unused26 = c2
            result23 = priceat24(i21)
            value27 = coq_at_most(result23, ('Qmake', 0, 1))
            if value27:
                return cost14
            _, priceat29, unused30, unused31 = c2
            result28 = priceat29(i21)
            machines0, timeof1, c2, taken3, rest4, paid5, best6 = machines0, timeof1, c2, ('Cons', i21, taken3), more22, coq_plus(paid5, result28), coq_take_or_leave(machines0, timeof1, c2, taken3, more22, paid5, best6)
            continue
        return best6
    raise RuntimeError


def coq_every_set(machines0, timeof1, test2, taken3, rest4):
    for _ in meter.steps:
        if rest4[0] == 'Nil':
            value5 = coq_is_empty(taken3)
            if value5:
                return True
            return test2(coq_time_of_set(machines0, timeof1, taken3))
        _, i6, more7 = rest4
        value8 = coq_every_set(machines0, timeof1, test2, taken3, more7)
        if value8:
            machines0, timeof1, test2, taken3, rest4 = machines0, timeof1, test2, ('Cons', i6, taken3), more7
            continue
        return False
    raise RuntimeError


def coq_any_set(machines0, timeof1):
    def function38(held39):
        def function40(spare41):
            value42 = coq_is_empty(coq_app(held39, spare41))
            if value42:
                return ('None',)
            value44 = coq_time_of_set(machines0, timeof1, coq_app(held39, spare41))
            _, low45, unused46 = value44
            result43 = low45
            return ('Some', result43)
        return function40
    def function47(c48):
        def function49(held50):
            def function51(spare52):
                all53 = coq_app(held50, spare52)
                def function54(i55):
                    _, priceat57, unused58, unused59 = c48
                    result56 = priceat57(i55)
                    return coq_qopp(result56)
                _, priceat61, unused62, unused63 = c48
                result60 = priceat61
                _, priceat65, unused66, unused67 = c48
                result64 = priceat65
                value69 = coq_time_of_set(machines0, timeof1, all53)
                _, low70, unused71 = value69
                result68 = low70
                return coq_take_or_leave(machines0, timeof1, c48, held50, coq_sort_by(function54, spare52), coq_total(held50, result60), coq_charge(c48, coq_total(all53, result64), result68))
            return function51
        return function49
    def function72(test73):
        return coq_every_set(machines0, timeof1, test73, ('Nil',), machines0)
    return ('Choices', machines0, function38, function47, function72)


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


def coq_check_on_sets(describe0, alike1, checkown2, w3, bound4):
    for _ in meter.steps:
        if w3[0] == 'Own':
            _, w21 = w3
            return checkown2(w21)(bound4)
        elif w3[0] == 'ByCases':
            _, t22 = w3
            return coq_check_tree(describe0(('Tt',)), alike1, bound4, t22)
        _, u23, proved24, inner25 = w3
        value27 = coq_rounds_up_to(u23, proved24, bound4)
        if value27:
            def function28(pat29):
                _, unused30, job31 = pat29
                _, unused32, unused33, unused34, alltimes35 = job31
                return alltimes35((lambda later36: coq_multiple_or_late(u23, bound4, later36)))
            result26 = coq_forallb(function28, describe0(('Tt',)))
        else:
            result26 = False
        if result26:
            return coq_check_on_sets(describe0, alike1, checkown2, inner25, proved24)
        return False
    raise RuntimeError


def coq_is_positive(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    return (0 < result1)


def coq_not_negative(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    return (0 <= result1)


def coq_product(x0, y1):
    _, a2, b3 = x0
    _, c4, d5 = y1
    return coq_fraction(runtime_multiply(a2, c4), runtime_multiply(b3, d5))


def coq_excesses(l0, x1, y2):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return ('Nil',)
        _, a3, rest4 = l0
        gain5 = x1(a3)
        cost6 = y2(a3)
        value7 = coq_at_most(gain5, cost6)
        if value7:
            l0, x1, y2 = rest4, x1, y2
            continue
        return ('Cons', coq_minus(gain5, cost6), coq_excesses(rest4, x1, y2))
    raise RuntimeError


def coq_total_excess(l0, x1, y2):
    def function5(gain6):
        return gain6
    return coq_total(coq_excesses(l0, x1, y2), function5)


def coq_ascending(previous0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return True
        _, i2, rest3 = l1
        value4 = (previous0 < i2)
        if value4:
            previous0, l1 = i2, rest3
            continue
        return False
    raise RuntimeError


def coq_without_repeats(l0):
    return coq_drop_covered((lambda later5: lambda later6: (later5 == later6)), coq_sort((lambda later7: lambda later8: (later7 <= later8)), l0))


def coq_additive_evaluator(values0):
    own21 = runtime_index(values0)
    members22 = coq_map(coq_fst, values0)
    def function23(pat24):
        _, unused25, x26 = pat24
        return coq_not_negative(x26)
    value28 = ('Qmake', 0, 1)
    def function29(s30):
        value32 = ('Qmake', 0, 1)
        return coq_exactly(coq_total(s30, (lambda later31: coq_get(value32, own21, later31))))
    def function33(unused34):
        def function35(rate36):
            def function37(price38):
                def function39(i40):
                    return coq_product(rate36, coq_get(('Qmake', 0, 1), own21, i40))
                return coq_total_excess(members22, function39, price38)
            return function37
        return function35
    return ('Evaluator', coq_forallb(function23, values0), members22, (lambda later27: coq_get(value28, own21, later27)), function29, function33)


def coq_numbered(first0, l1):
    for _ in meter.steps:
        if l1[0] == 'Nil':
            return ('Nil',)
        _, x2, rest3 = l1
        return ('Cons', ('Pair', first0, x2), coq_numbered(runtime_add(first0, 1), rest3))
    raise RuntimeError


def coq_groups_ok(test0, groups1):
    def function7(pat8):
        _, members9, a10 = pat8
        value11 = coq_ascending((-1), members9)
        if value11:
            return test0(a10)
        return False
    return coq_forallb(function7, groups1)


def coq_holders(groups0):
    def function9(pat10):
        _, k11, y12 = pat10
        _, members13, a14 = y12
        def function15(i16):
            return ('Pair', i16, ('Pair', k11, a14))
        return coq_map(function15, members13)
    return runtime_index(coq_flat_map(function9, groups0))


def coq_tally(held0, s1):
    return runtime_index(coq_flat_map((lambda later3: runtime_all_at(held0, later3)), s1))


def coq_add_tolls(toll0, groups1):
    for _ in meter.steps:
        if groups1[0] == 'Nil':
            return ('Qmake', 0, 1)
        _, p2, rest3 = groups1
        _, k4, unused5 = p2
        if rest3[0] == 'Nil':
            return coq_get(('Qmake', 0, 1), toll0, k4)
        _, unused6, unused7 = rest3
        return coq_plus(coq_get(('Qmake', 0, 1), toll0, k4), coq_add_tolls(toll0, rest3))
    raise RuntimeError


def coq_fee(held0, toll1, i2):
    return coq_add_tolls(toll1, runtime_all_at(held0, i2))


def coq_toll_table(proposed0):
    def function5(pat6):
        _, unused7, y8 = pat6
        return coq_not_negative(y8)
    return runtime_index(coq_filter(function5, proposed0))


def coq_concave_evaluator(groups0):
    listed44 = coq_numbered(0, groups0)
    held45 = coq_holders(listed44)
    members46 = coq_without_repeats(coq_flat_map(coq_fst, groups0))
    def function47(steps48):
        def function49(x50):
            value51 = coq_not_negative(x50)
            if value51:
                return coq_at_most(x50, coq_hd(('Qmake', 0, 1), steps48))
            return False
        return coq_forallb(function49, steps48)
    def function52(i53):
        def function54(pat55):
            _, unused56, steps57 = pat55
            return coq_hd(('Qmake', 0, 1), steps57)
        return coq_total(runtime_all_at(held45, i53), function54)
    def function58(s59):
        uses60 = coq_tally(held45, s59)
        def function61(pat62):
            _, k63, y64 = pat62
            _, unused65, steps66 = y64
            return coq_firstn(coq_length(runtime_all_at(uses60, k63)), steps66)
        def function67(x68):
            return x68
        return coq_exactly(coq_total(coq_flat_map(function61, listed44), function67))
    def function69(proposed70):
        def function71(rate72):
            def function73(price74):
                toll75 = coq_toll_table(proposed70)
                def function76(pat77):
                    _, k78, p79 = pat77
                    _, unused80, steps81 = p79
                    y82 = coq_get(('Qmake', 0, 1), toll75, k78)
                    def function84(unused85):
                        return y82
                    return coq_total_excess(steps81, (lambda later83: coq_product(rate72, later83)), function84)
                return coq_plus(coq_total(listed44, function76), coq_total_excess(members46, (lambda later86: coq_fee(held45, toll75, later86)), price74))
            return function73
        return function71
    return ('Evaluator', coq_groups_ok(function47, groups0), members46, function52, function58, function69)


def coq_chosen_edges(offers0, slots1, s2):
    def function14(i15):
        slot16 = coq_get((-1), slots1, i15)
        def function17(e18):
            _, unused20, edgeslot21, unused22 = e18
            result19 = edgeslot21
            return (result19 == slot16)
        value23 = coq_find(function17, runtime_all_at(offers0, i15))
        if value23[0] == 'Some':
            _, e24 = value23
            return ('Cons', e24, ('Nil',))
        return ('Nil',)
    return coq_flat_map(function14, s2)


def coq_primal_value(offers0, limits1, held2, slots3, s4):
    chosen24 = coq_chosen_edges(offers0, runtime_index(slots3), s4)
    def function25(e26):
        _, unused27, edgeslot28, unused29 = e26
        return edgeslot28
    uses30 = coq_tally(held2, coq_map(function25, chosen24))
    def function31(pat32):
        _, k33, y34 = pat32
        _, unused35, count36 = y34
        return (coq_length(runtime_all_at(uses30, k33)) <= count36)
    value37 = coq_forallb(function31, limits1)
    if value37:
        def function38(e39):
            _, unused40, unused41, edgeweight42 = e39
            return edgeweight42
        return coq_total(chosen24, function38)
    return ('Qmake', 0, 1)


def coq_toll_income(limits0, toll1):
    def function8(pat9):
        _, k10, p11 = pat9
        _, unused12, count13 = p11
        return coq_times(coq_whole(count13), coq_get(('Qmake', 0, 1), toll1, k10))
    return coq_total(limits0, function8)


def coq_net_gain0(held0, toll1, rate2, edges3, best4):
    for _ in meter.steps:
        if edges3[0] == 'Nil':
            return best4
        _, e5, rest6 = edges3
        _, unused7, slot8, weight9 = e5
        gross10 = coq_product(rate2, weight9)
        value12 = coq_at_most(gross10, best4)
        if value12:
            result11 = best4
        else:
            result11 = coq_greater(best4, coq_minus(gross10, coq_fee(held0, toll1, slot8)))
        held0, toll1, rate2, edges3, best4 = held0, toll1, rate2, rest6, result11
        continue
    raise RuntimeError


def coq_all_open(groups0):
    for _ in meter.steps:
        if groups0[0] == 'Nil':
            return True
        _, p1, rest2 = groups0
        _, unused3, count4 = p1
        value5 = (0 < count4)
        if value5:
            groups0 = rest2
            continue
        return False
    raise RuntimeError


def coq_heaviest_edge(held0, edges1, best2):
    for _ in meter.steps:
        if edges1[0] == 'Nil':
            return best2
        _, e3, rest4 = edges1
        _, unused5, slot6, weight7 = e3
        value9 = coq_all_open(runtime_all_at(held0, slot6))
        if value9:
            result8 = coq_greater(best2, weight7)
        else:
            result8 = best2
        held0, edges1, best2 = held0, rest4, result8
        continue
    raise RuntimeError


def coq_packing_evaluator(ok0, ask1, edges2, limits3):
    def function49(e50):
        _, edgemember52, unused53, unused54 = e50
        result51 = edgemember52
        return ('Pair', result51, e50)
    offers55 = runtime_index(coq_map(function49, edges2))
    listed56 = coq_numbered(0, limits3)
    held57 = coq_holders(listed56)
    def function60(e61):
        _, edgemember62, unused63, unused64 = e61
        return edgemember62
    members65 = coq_drop_covered((lambda later58: lambda later59: (later58 == later59)), coq_map(function60, edges2))
    if ok0:
        value68 = 0
        result66 = coq_groups_ok((lambda later67: (value68 <= later67)), limits3)
    else:
        result66 = False
    def function69(i70):
        return coq_heaviest_edge(held57, runtime_all_at(offers55, i70), ('Qmake', 0, 1))
    def function71(s72):
        value74 = ask1(s72)
        if value74[0] == 'Some':
            _, answer75 = value74
            result73 = answer75
        else:
            result73 = ('Pair', ('Nil',), ('Nil',))
        _, slots76, proposed77 = result73
        toll78 = coq_toll_table(proposed77)
        def function79(i80):
            return coq_net_gain0(held57, toll78, ('Qmake', 1, 1), runtime_all_at(offers55, i80), ('Qmake', 0, 1))
        return ('Between', coq_primal_value(offers55, listed56, held57, slots76, s72), coq_plus(coq_toll_income(listed56, toll78), coq_total(s72, function79)))
    def function81(proposed82):
        def function83(rate84):
            def function85(price86):
                toll87 = coq_toll_table(proposed82)
                def function88(i89):
                    return ('Pair', runtime_all_at(offers55, i89), price86(i89))
                def function90(pat91):
                    _, own92, cost93 = pat91
                    return coq_net_gain0(held57, toll87, rate84, own92, cost93)
                return coq_plus(coq_toll_income(listed56, toll87), coq_total_excess(coq_map(function88, members65), function90, coq_snd))
            return function85
        return function83
    return ('Evaluator', result66, members65, function69, function71, function81)


def coq_subset_evaluator(ask0, values1, limits2):
    def function7(pat8):
        _, i9, x10 = pat8
        return ('Edge', i9, i9, x10)
    return coq_packing_evaluator(coq_ascending((-1), coq_map(coq_fst, values1)), ask0, coq_map(function7, values1), limits2)


def coq_slot_count(edges0, count1):
    for _ in meter.steps:
        if edges0[0] == 'Nil':
            return count1
        _, e2, rest3 = edges0
        _, unused6, edgeslot7, unused8 = e2
        result5 = edgeslot7
        value9 = (result5 < count1)
        if value9:
            result4 = count1
        else:
            _, unused11, edgeslot12, unused13 = e2
            result10 = edgeslot12
            result4 = runtime_add(result10, 1)
        edges0, count1 = rest3, result4
        continue
    raise RuntimeError


def coq_matching_evaluator(ask0, edges1, limits2):
    count17 = coq_slot_count(edges1, 0)
    def function18(e19):
        _, unused21, edgeslot22, unused23 = e19
        result20 = edgeslot22
        value24 = (0 <= result20)
        if value24:
            _, unused26, edgeslot27, unused28 = e19
            result25 = edgeslot27
            return (result25 < count17)
        return False
    def function29(slot30):
        return ('Pair', ('Cons', slot30, ('Nil',)), 1)
    return coq_packing_evaluator(coq_forallb(function18, edges1), ask0, edges1, coq_app(limits2, coq_map(function29, coq_range(count17))))


def coq_listing_of(ground0, sets1):
    for _ in meter.steps:
        if ground0[0] == 'Nil':
            if sets1[0] == 'Nil':
                result16 = ('Qmake', 0, 1)
            else:
                _, p17, unused18 = sets1
                _, unused19, value20 = p17
                result16 = value20
            return ('Entry', result16)
        _, i21, rest22 = ground0
        def function23(pat24):
            _, members25, unused26 = pat24
            return coq_member(i21, members25)
        value27 = coq_partition(function23, sets1)
        _, taken28, leftout29 = value27
        return ('Either', coq_listing_of(rest22, leftout29), coq_listing_of(rest22, taken28))
    raise RuntimeError


def coq_entry_at(ground0, t1, s2):
    for _ in meter.steps:
        if t1[0] == 'Entry':
            _, value3 = t1
            return value3
        _, leftout4, taken5 = t1
        if ground0[0] == 'Nil':
            return ('Qmake', 0, 1)
        _, i6, rest7 = ground0
        value9 = coq_member(i6, s2)
        if value9:
            result8 = taken5
        else:
            result8 = leftout4
        ground0, t1, s2 = rest7, result8, s2
        continue
    raise RuntimeError


def coq_rises_within(most0, first1, second2):
    for _ in meter.steps:
        if first1[0] == 'Entry':
            _, x3 = first1
            if second2[0] == 'Entry':
                _, y4 = second2
                value5 = coq_at_most(x3, y4)
                if value5:
                    return coq_at_most(y4, coq_plus(x3, most0))
                return False
            _, unused6, unused7 = second2
            return False
        _, a8, b9 = first1
        if second2[0] == 'Entry':
            _, unused10 = second2
            return False
        _, c11, d12 = second2
        value13 = coq_rises_within(most0, a8, c11)
        if value13:
            most0, first1, second2 = most0, b9, d12
            continue
        return False
    raise RuntimeError


def coq_listing_ok(singles0, t1):
    for _ in meter.steps:
        if t1[0] == 'Entry':
            _, unused2 = t1
            return True
        _, leftout3, taken4 = t1
        if singles0[0] == 'Nil':
            return True
        _, most5, rest6 = singles0
        value8 = coq_rises_within(most5, leftout3, taken4)
        if value8:
            result7 = coq_listing_ok(rest6, leftout3)
        else:
            result7 = False
        if result7:
            singles0, t1 = rest6, taken4
            continue
        return False
    raise RuntimeError


def coq_best_entry(rate0, prices1, t2):
    for _ in meter.steps:
        if t2[0] == 'Entry':
            _, value3 = t2
            return coq_product(rate0, value3)
        _, leftout4, taken5 = t2
        if prices1[0] == 'Nil':
            return ('Qmake', 0, 1)
        _, price6, rest7 = prices1
        return coq_greater(coq_best_entry(rate0, rest7, leftout4), coq_minus(coq_best_entry(rate0, rest7, taken5), price6))
    raise RuntimeError


def coq_listed_evaluator(ground0, sets1):
    t20 = coq_listing_of(ground0, sets1)
    def function21(i22):
        return coq_entry_at(ground0, t20, ('Cons', i22, ('Nil',)))
    singles23 = coq_map(function21, ground0)
    value27 = coq_ascending((-1), ground0)
    if value27:
        result26 = coq_equal(coq_entry_at(ground0, t20, ('Nil',)), ('Qmake', 0, 1))
    else:
        result26 = False
    if result26:
        result25 = coq_forallb(coq_not_negative, singles23)
    else:
        result25 = False
    if result25:
        result24 = coq_listing_ok(singles23, t20)
    else:
        result24 = False
    def function28(i29):
        return coq_entry_at(ground0, t20, ('Cons', i29, ('Nil',)))
    def function30(s31):
        return coq_exactly(coq_entry_at(ground0, t20, s31))
    def function32(unused33):
        def function34(rate35):
            def function36(price37):
                return coq_best_entry(rate35, coq_map(price37, ground0), t20)
            return function36
        return function34
    return ('Evaluator', result24, ground0, function28, function30, function32)


def coq_in_rows(s0, row1, room2):
    for _ in meter.steps:
        if s0[0] == 'Nil':
            return ('Cons', row1, ('Nil',))
        _, i3, rest4 = s0
        value5 = (room2 == 0)
        if value5:
            return ('Cons', row1, coq_in_rows(rest4, ('Cons', i3, ('Nil',)), 500))
        s0, row1, room2 = rest4, ('Cons', i3, row1), runtime_subtract(room2, 1)
        continue
    raise RuntimeError


def coq_evaluator_of(ask0, g1):
    if g1[0] == 'Additive':
        _, values2 = g1
        return coq_additive_evaluator(values2)
    elif g1[0] == 'Best':
        _, values3, count4 = g1
        return coq_subset_evaluator(ask0, values3, ('Cons', ('Pair', coq_map(coq_fst, values3), count4), ('Nil',)))
    elif g1[0] == 'Matroid':
        _, values5, limits6 = g1
        return coq_subset_evaluator(ask0, values5, limits6)
    elif g1[0] == 'Matching':
        _, edges7, limits8 = g1
        return coq_matching_evaluator(ask0, edges7, limits8)
    elif g1[0] == 'Concave':
        _, groups9 = g1
        return coq_concave_evaluator(groups9)
    _, ground10, sets11 = g1
    return coq_listed_evaluator(ground10, sets11)


def coq_evaluators(nameof0, functionof1, ask2, all3):
    def function8(j9):
        def function10(s11):
            return ask2(('Pair', nameof0(j9), coq_in_rows(s11, ('Nil',), 500)))
        return ('Pair', nameof0(j9), coq_evaluator_of(function10, functionof1(j9)))
    return runtime_index(coq_map(function8, all3))


def coq_evaluator_for(nameof0, known1, j2):
    value3 = runtime_all_at(known1, nameof0(j2))
    if value3[0] == 'Nil':
        return coq_additive_evaluator(('Nil',))
    _, g4, unused5 = value3
    return g4


def coq_job_ok(i0, speedof1, j2):
    g29 = speedof1(j2)
    _, valid31, unused32, unused33, unused34, unused35 = g29
    result30 = valid31
    if result30:
        def function36(i37):
            value39 = (0 <= i37)
            if value39:
                _, machinecount41, unused42 = i0
                result40 = machinecount41
                result38 = (i37 < result40)
            else:
                result38 = False
            if result38:
                _, unused44, unused45, alone46, unused47, unused48 = g29
                result43 = alone46(i37)
                return coq_is_positive(result43)
            return False
        _, unused50, support51, unused52, unused53, unused54 = g29
        result49 = support51
        return coq_existsb(function36, result49)
    return False


def coq_time_needed(speedof0, j1, s2):
    value5 = speedof0(j1)
    _, unused6, unused7, unused8, worth9, unused10 = value5
    result4 = worth9(s2)
    _, low11, unused12 = result4
    result3 = low11
    slow13 = result3
    value14 = coq_is_positive(slow13)
    if value14:
        return ('Some', coq_over(('Qmake', 1, 1), slow13))
    return ('None',)


def coq_achieves(i0, speedof1, rows2, value3):
    _, unused25, joblist26 = i0
    result24 = joblist26
    def function27(j28):
        _, jobname29, unused30 = j28
        return jobname29
    _, machinecount32, unused33 = i0
    result31 = machinecount32
    value36 = coq_check_timetable(result24, function27, result31, (lambda later34: lambda later35: coq_time_needed(speedof1, later34, later35)), rows2)
    if value36:
        _, unused38, joblist39 = i0
        result37 = joblist39
        def function40(j41):
            _, jobname42, unused43 = j41
            return jobname42
        return coq_equal(coq_latest_end(result37, function40, rows2), value3)
    return False


def coq_check_demand(i0, speedof1, w2, bound3):
    _, rates43, prices44 = w2
    byname45 = runtime_index(rates43)
    value47 = ('Qmake', 0, 1)
    value48 = coq_price_table(prices44)
    price49 = (lambda later46: coq_get(value47, value48, later46))
    def function50(j51):
        _, jobname53, unused54 = j51
        result52 = jobname53
        return coq_get(('Pair', ('Qmake', 0, 1), ('Nil',)), byname45, result52)
    terms55 = function50
    _, unused57, joblist58 = i0
    result56 = joblist58
    def function59(j60):
        value61 = speedof1(j60)
        _, unused62, unused63, unused64, unused65, surplus66 = value61
        return surplus66(coq_snd(terms55(j60)))(coq_fst(terms55(j60)))(price49)
    kept67 = coq_total(result56, function59)
    income68 = coq_plus(coq_all_prices(prices44), kept67)
    value71 = coq_prices_ok(prices44)
    if value71:
        def function72(j73):
            return coq_not_negative(coq_fst(terms55(j73)))
        _, unused75, joblist76 = i0
        result74 = joblist76
        result70 = coq_forallb(function72, result74)
    else:
        result70 = False
    if result70:
        result69 = coq_below(('Qmake', 0, 1), income68)
    else:
        result69 = False
    if result69:
        _, unused78, joblist79 = i0
        result77 = joblist79
        def function80(j81):
            return coq_fst(terms55(j81))
        return coq_at_most(coq_times(bound3, income68), coq_total(result77, function80))
    return False


def coq_able(i0, speedof1, j2):
    g15 = speedof1(j2)
    def function16(i17):
        _, unused19, unused20, alone21, unused22, unused23 = g15
        result18 = alone21(i17)
        return coq_is_positive(result18)
    _, machinecount25, unused26 = i0
    result24 = machinecount25
    return coq_filter(function16, coq_range(result24))


def coq_time_with(g0, s1):
    _, unused3, unused4, unused5, worth6, unused7 = g0
    result2 = worth6(s1)
    fast8 = result2
    _, unused10, high11 = fast8
    result9 = high11
    _, low14, unused15 = fast8
    result13 = low14
    value16 = coq_is_positive(result13)
    if value16:
        _, low17, unused18 = fast8
        result12 = low17
    else:
        _, unused19, unused20, alone21, unused22, unused23 = g0
        result12 = alone21(coq_hd(0, s1))
    return ('Between', coq_over(('Qmake', 1, 1), result9), coq_over(('Qmake', 1, 1), result12))


def coq_choices_of(i0, speedof1, j2):
    value6 = speedof1(j2)
    return coq_any_set(coq_able(i0, speedof1, j2), (lambda later5: coq_time_with(value6, later5)))


def coq_proves(i0, speedof1, w2, bound3):
    if w2[0] == 'Some':
        _, w21 = w2
        def function22(unused23):
            def function24(j25):
                _, jobname27, unused28 = j25
                result26 = jobname27
                return ('Pair', result26, coq_choices_of(i0, speedof1, j25))
            _, unused30, joblist31 = i0
            result29 = joblist31
            return coq_map(function24, result29)
        def function32(unused33):
            def function34(unused35):
                return False
            return function34
        return coq_check_on_sets(function22, function32, (lambda later36: lambda later37: coq_check_demand(i0, speedof1, later36, later37)), w21, bound3)
    return False


def coq_check_substitutes(i0, c1, w2):
    _, ask39, proof40 = w2
    def function41(j42):
        _, jobname43, unused44 = j42
        return jobname43
    def function45(j46):
        _, jobname47, unused48 = j46
        return jobname47
    def function49(j50):
        _, unused51, speed52 = j50
        return speed52
    _, unused54, joblist55 = i0
    result53 = joblist55
    value57 = coq_evaluators(function45, function49, ask39, result53)
    speedof58 = (lambda later56: coq_evaluator_for(function41, value57, later56))
    def function60(j61):
        _, jobname62, unused63 = j61
        return jobname62
    _, unused65, joblist66 = i0
    result64 = joblist66
    value67 = coq_distinct(coq_map(function60, result64))
    if value67:
        _, unused70, joblist71 = i0
        result69 = joblist71
        result59 = coq_forallb((lambda later68: coq_job_ok(i0, speedof58, later68)), result69)
    else:
        result59 = False
    if result59:
        return coq_check_claims((lambda later72: lambda later73: coq_achieves(i0, speedof58, later72, later73)), (lambda later74: coq_proves(i0, speedof58, proof40, later74)), c1)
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
    'edge': ((), {'Edge': (('z',), ('z',), ('q',))}),
    'set_function': ((), {'Additive': (('list', ('prod', ('z',), ('q',))),), 'Best': (('list', ('prod', ('z',), ('q',))), ('z',)), 'Matroid': (('list', ('prod', ('z',), ('q',))), ('list', ('prod', ('list', ('z',)), ('z',)))), 'Matching': (('list', ('edge',)), ('list', ('prod', ('list', ('z',)), ('z',)))), 'Concave': (('list', ('prod', ('list', ('z',)), ('list', ('q',)))),), 'Listed': (('list', ('z',)), ('list', ('prod', ('list', ('z',)), ('q',))))}),
    'timetable': ((), ('list', ('prod', ('z',), ('prod', ('prod', ('list', ('z',)), ('q',)), ('q',))))),
    'promise': (('written',), {'NoPromise': (), 'Promise': (('q',), 'written', ('q',), ('q',), ('q',))}),
    'claims': (('written',), {'Refuted': (('q',), ('q',)), 'Solved': (('q',), 'written', ('q',), ('promise', 'written'))}),
    'job': ((), {'Job': (('z',), ('set_function',))}),
    'instance': ((), {'Instance': (('z',), ('list', ('job',)))}),
    'price_list': ((), ('list', ('prod', ('z',), ('q',)))),
    'store': (('A',), {'Empty': (), 'Fork': (('store', 'A'), ('option', 'A'), ('store', 'A'))}),
    'enclosure': ((), {'Between': (('q',), ('q',))}),
    'measure': ((), {'ByTime': (), 'ByParts': (('z',),), 'Trimmed': (('q',),), 'Capped': (('q',),)}),
    'charges': ((), {'Charges': (('->', ('z',), ('q',)), ('measure',), ('q',))}),
    'choices': ((), {'Choices': (('list', ('z',)), ('->', ('list', ('z',)), ('->', ('list', ('z',)), ('option', ('q',)))), ('->', ('charges',), ('->', ('list', ('z',)), ('->', ('list', ('z',)), ('q',)))), ('->', ('->', ('enclosure',), ('bool',)), ('bool',)))}),
    'assumed': ((), {'Assumed': (('list', ('z',)), ('list', ('z',)), ('list', ('z',)))}),
    'case': ((), ('store', ('assumed',))),
    'mark': (('A',), {'Mark': (('z',), ('z',), 'A')}),
    'item': ((), ('prod', ('q',), ('q',))),
    'band': ((), {'Band': (('q',), ('q',), ('list', ('prod', ('z',), ('q',))))}),
    'configurations': ((), {'Configurations': (('q',), ('list', ('prod', ('z',), ('list', ('band',)))), ('list', ('prod', ('z',), ('q',))), ('list', ('prod', ('z',), ('q',))))}),
    'tree': ((), {'PricedSets': (('price_list',), ('measure',)), 'ByConfigurations': (('configurations',),), 'Clique': (('list', ('z',)),), 'SplitOnUse': (('z',), ('z',), ('list', ('z',)), ('tree',), ('tree',)), 'SplitOnOrder': (('z',), ('z',), ('tree',), ('tree',))}),
    'set_witness': (('own',), {'Own': ('own',), 'ByCases': (('tree',),), 'ByUnit': (('q',), ('q',), ('set_witness', 'own'))}),
    'tolls': ((), ('list', ('prod', ('z',), ('q',)))),
    'evaluator': ((), {'Evaluator': (('bool',), ('list', ('z',)), ('->', ('z',), ('q',)), ('->', ('list', ('z',)), ('enclosure',)), ('->', ('tolls',), ('->', ('q',), ('->', ('->', ('z',), ('q',)), ('q',)))))}),
    'proposal': ((), ('prod', ('list', ('prod', ('z',), ('z',))), ('tolls',))),
    'listing': ((), {'Entry': (('q',),), 'Either': (('listing',), ('listing',))}),
    'oracle': ((), ('->', ('prod', ('z',), ('list', ('list', ('z',)))), ('option', ('proposal',)))),
    'demand': ((), {'Demand': (('list', ('prod', ('z',), ('prod', ('q',), ('tolls',)))), ('price_list',))}),
    'witness': ((), {'Witness': (('oracle',), ('option', ('set_witness', ('demand',))))}),
}


SIGNATURE = ('->', ('instance',), ('->', ('claims', ('timetable',)), ('->', ('witness',), ('bool',))))
check = coq_check_substitutes
