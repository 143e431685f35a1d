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


def coq_hd(default0, l1):
    if l1[0] == 'Nil':
        return default0
    _, x2, unused3 = l1
    return x2


def coq_nth(n0, l1, default2):
    for _ in meter.steps:
        if n0 == 0:
            if l1[0] == 'Nil':
                return default2
            _, x3, unused4 = l1
            return x3
        m5 = n0 - 1
        if l1[0] == 'Nil':
            return default2
        _, unused6, t7 = l1
        n0, l1, default2 = m5, t7, default2
        continue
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


def coq_skipn(n0, l1):
    for _ in meter.steps:
        if n0 == 0:
            return l1
        n2 = n0 - 1
        if l1[0] == 'Nil':
            return ('Nil',)
        _, unused3, l4 = l1
        n0, l1 = n2, l4
        continue
    raise RuntimeError


def coq_repeat(x0, n1):
    for _ in meter.steps:
        if n1 == 0:
            return ('Nil',)
        k2 = n1 - 1
        return ('Cons', x0, coq_repeat(x0, k2))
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


def coq_exactly(x0):
    return ('Between', x0, x0)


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


def coq_net_gain(held0, toll1, rate2, edges3, best4):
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
            return coq_net_gain(held57, toll78, ('Qmake', 1, 1), runtime_all_at(offers55, i80), ('Qmake', 0, 1))
        return ('Between', coq_primal_value(offers55, listed56, held57, slots76, s72), coq_plus(coq_toll_income(listed56, toll78), coq_total(s72, function79)))
    def function81(proposed82):
        def function83(rate84):
            def function85(price86):
                toll87 = coq_toll_table(proposed82)
                def function88(i89):
                    return ('Pair', runtime_all_at(offers55, i89), price86(i89))
                def function90(pat91):
                    _, own92, cost93 = pat91
                    return coq_net_gain(held57, toll87, rate84, own92, cost93)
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


def coq_defining_numbers(g0):
    if g0[0] == 'Additive':
        _, values16 = g0
        return coq_map(coq_snd, values16)
    elif g0[0] == 'Best':
        _, values17, unused18 = g0
        return coq_map(coq_snd, values17)
    elif g0[0] == 'Matroid':
        _, values19, unused20 = g0
        return coq_map(coq_snd, values19)
    elif g0[0] == 'Matching':
        _, edges21, unused22 = g0
        def function23(e24):
            _, unused25, unused26, edgeweight27 = e24
            return edgeweight27
        return coq_map(function23, edges21)
    elif g0[0] == 'Concave':
        _, groups28 = g0
        return coq_flat_map(coq_snd, groups28)
    _, unused29, sets30 = g0
    return coq_map(coq_snd, sets30)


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


def coq_with_item(price0, gain1, note2, front3):
    count4 = coq_length(front3)
    return coq_merge_after((count4 + count4), 0, (-1), front3, coq_shifted(price0, gain1, note2, front3))


def coq_reduced_cost(top0, bottom1, size2, price3):
    return runtime_subtract(runtime_multiply(price3, bottom1), runtime_multiply(top0, size2))


def coq_saving(top0, bottom1, size2, price3):
    cost4 = coq_reduced_cost(top0, bottom1, size2, price3)
    value5 = (cost4 < 0)
    if value5:
        return cost4
    return 0


def coq_savings(top0, bottom1, items2):
    for _ in meter.steps:
        if items2[0] == 'Nil':
            return 0
        _, p3, rest4 = items2
        _, size5, price6 = p3
        return runtime_add(coq_saving(top0, bottom1, size5, price6), coq_savings(top0, bottom1, rest4))
    raise RuntimeError


def coq_promising(need0, top1, bottom2, limit3, front4):
    for _ in meter.steps:
        if front4[0] == 'Nil':
            return ('Nil',)
        _, x5, rest6 = front4
        _, paid7, size8, unused9 = x5
        value11 = (size8 < need0)
        if value11:
            result10 = (coq_reduced_cost(top1, bottom2, size8, paid7) < limit3)
        else:
            result10 = False
        if result10:
            return ('Cons', x5, coq_promising(need0, top1, bottom2, limit3, rest6))
        need0, top1, bottom2, limit3, front4 = need0, top1, bottom2, limit3, rest6
        continue
    raise RuntimeError


def coq_completed(need0, front1, best2):
    for _ in meter.steps:
        if front1[0] == 'Nil':
            return best2
        _, m3, rest4 = front1
        _, paid5, size6, unused7 = m3
        value10 = (need0 <= size6)
        if value10:
            result9 = (paid5 < best2)
        else:
            result9 = False
        if result9:
            result8 = paid5
        else:
            result8 = best2
        need0, front1, best2 = need0, rest4, result8
        continue
    raise RuntimeError


def coq_cheapest_cover(need0, top1, bottom2, items3, saved4, front5, best6, patience7):
    for _ in meter.steps:
        best8 = coq_completed(need0, front5, best6)
        if items3[0] == 'Nil':
            return ('Some', ('Pair', best8, patience7))
        _, p9, rest10 = items3
        _, size11, price12 = p9
        alive13 = coq_promising(need0, top1, bottom2, runtime_add(runtime_subtract(coq_reduced_cost(top1, bottom2, need0, runtime_subtract(best8, 1)), saved4), 1), front5)
        value14 = coq_is_empty(alive13)
        if value14:
            return ('Some', ('Pair', best8, patience7))
        value15 = (patience7 < 0)
        if value15:
            return ('None',)
        need0, top1, bottom2, items3, saved4, front5, best6, patience7 = need0, top1, bottom2, rest10, runtime_subtract(saved4, coq_saving(top1, bottom2, size11, price12)), coq_with_item(price12, size11, ('Tt',), alive13), best8, runtime_subtract(runtime_subtract(patience7, 2), coq_length(alive13))
        continue
    raise RuntimeError


def coq_widening(need0, top1, bottom2, rounds3, items4, saved5, gap6, most7, patience8):
    for _ in meter.steps:
        if rounds3 == 0:
            return ('None',)
        fewer9 = rounds3 - 1
        hope10 = runtime_add(runtime_add(runtime_divide(runtime_add(runtime_multiply(top1, need0), saved5), bottom2), 1), gap6)
        value12 = (hope10 < most7)
        if value12:
            result11 = hope10
        else:
            result11 = most7
        cap13 = result11
        value14 = coq_cheapest_cover(need0, top1, bottom2, items4, saved5, ('Cons', ('Mark', 0, 0, ('Tt',)), ('Nil',)), cap13, patience8)
        if value14[0] == 'Some':
            _, p15 = value14
            _, best16, rest17 = p15
            value19 = (best16 < cap13)
            if value19:
                result18 = True
            else:
                result18 = (most7 <= cap13)
            if result18:
                return ('Some', best16)
            need0, top1, bottom2, rounds3, items4, saved5, gap6, most7, patience8 = need0, top1, bottom2, fewer9, items4, saved5, runtime_add(gap6, gap6), most7, rest17
            continue
        return ('None',)
    raise RuntimeError


def coq_leave_or_take(price0, kept1, taken2):
    for _ in meter.steps:
        if kept1[0] == 'Nil':
            return ('Nil',)
        _, x3, xs4 = kept1
        if taken2[0] == 'Nil':
            value6 = (x3 <= price0)
            if value6:
                result5 = x3
            else:
                result5 = price0
            return ('Cons', result5, coq_leave_or_take(price0, xs4, ('Nil',)))
        _, y7, ys8 = taken2
        sum9 = runtime_add(y7, price0)
        value11 = (x3 <= sum9)
        if value11:
            result10 = x3
        else:
            result10 = sum9
        return ('Cons', result10, coq_leave_or_take(price0, xs4, ys8))
    raise RuntimeError


def coq_price_by_size(items0, need1, most2):
    for _ in meter.steps:
        if items0[0] == 'Nil':
            return coq_repeat(most2, max(need1, 0))
        _, p3, rest4 = items0
        _, size5, price6 = p3
        table7 = coq_price_by_size(rest4, need1, most2)
        return coq_leave_or_take(price6, table7, coq_skipn(max(size5, 0), table7))
    raise RuntimeError


def coq_critical_item(items0, need1, most2):
    for _ in meter.steps:
        if items0[0] == 'Nil':
            return ('Pair', 1, most2)
        _, p3, rest4 = items0
        _, size5, price6 = p3
        value7 = (need1 <= size5)
        if value7:
            return ('Pair', size5, price6)
        items0, need1, most2 = rest4, runtime_subtract(need1, size5), most2
        continue
    raise RuntimeError


def coq_least_price(items0, need1, most2):
    count29 = coq_length(items0)
    def function30(pat31):
        _, size32, price33 = pat31
        return coq_fraction(price33, size32)
    value34 = coq_critical_item(coq_sort_by(function30, items0), need1, most2)
    _, size35, price36 = value34
    value38 = (price36 < 0)
    if value38:
        result37 = 0
    else:
        result37 = price36
    top39 = result37
    value41 = (size35 < 1)
    if value41:
        result40 = 1
    else:
        result40 = size35
    bottom42 = result40
    def function43(pat44):
        _, size45, price46 = pat44
        cost47 = coq_reduced_cost(top39, bottom42, size45, price46)
        value49 = (cost47 < 0)
        if value49:
            result48 = cost47
        else:
            result48 = coq_opp(cost47)
        return coq_whole(result48)
    doubt50 = function43
    surestfirst51 = coq_sort_by(doubt50, items0)
    gap52 = runtime_add(1, runtime_divide(top39, runtime_add(1, runtime_divide(runtime_multiply(count29, count29), 16))))
    value53 = coq_widening(need1, top39, bottom42, 64, surestfirst51, coq_savings(top39, bottom42, surestfirst51), gap52, most2, runtime_divide(runtime_multiply(count29, need1), 12))
    if value53[0] == 'Some':
        _, price54 = value53
        return price54
    return coq_nth(0, coq_price_by_size(items0, need1, most2), 0)


def coq_least_price_of(question0):
    _, p1, most2 = question0
    _, items3, need4 = p1
    return coq_least_price(items3, need4, most2)


def coq_buyer_of(name0, g1):
    _, unused23, unused24, alone25, unused26, unused27 = g1
    result22 = alone25
    single28 = result22
    def function29(pat30):
        _, unused31, x32 = pat30
        return coq_is_positive(x32)
    def function33(i34):
        return ('Pair', i34, single28(i34))
    _, unused36, support37, unused38, unused39, unused40 = g1
    result35 = support37
    items41 = coq_filter(function29, coq_map(function33, result35))
    return ('Buyer', name0, g1, items41, runtime_index(items41))


def coq_overspent(buyers0, prices1, bill2):
    value3 = coq_prices_ok(prices1)
    if value3:
        return coq_below(coq_all_prices(prices1), coq_total(buyers0, bill2))
    return False


def coq_check_hall(buyers0, names1):
    named27 = coq_set_of(names1)
    def function28(b29):
        _, buyername31, unused32, unused33, unused34 = b29
        result30 = buyername31
        value35 = coq_has(named27, result30)
        if value35:
            _, unused37, unused38, valued39, unused40 = b29
            result36 = valued39
            return coq_map(coq_fst, result36)
        return ('Nil',)
    items41 = coq_flat_map(function28, buyers0)
    def function42(i43):
        return ('Pair', i43, ('Qmake', 1, 1))
    def function44(b45):
        _, buyername47, unused48, unused49, unused50 = b45
        result46 = buyername47
        value51 = coq_has(named27, result46)
        if value51:
            return ('Qmake', 1, 1)
        return ('Qmake', 0, 1)
    return coq_overspent(buyers0, coq_map(function42, coq_without_repeats(items41)), function44)


def coq_barred_items(choices0, name1):
    for _ in meter.steps:
        if choices0[0] == 'Nil':
            return ('Nil',)
        _, c2, rest3 = choices0
        _, p4, reserved5 = c2
        _, item6, owner7 = p4
        value9 = (owner7 == name1)
        if value9:
            result8 = reserved5
        else:
            result8 = coq_negb(reserved5)
        if result8:
            choices0, name1 = rest3, name1
            continue
        return ('Cons', item6, coq_barred_items(rest3, name1))
    raise RuntimeError


def coq_bill_at_rate(level0, b1, barred2, prices3, rate4, dual5):
    _, unused29, taste30, unused31, unused32 = b1
    result28 = taste30
    _, unused33, unused34, unused35, unused36, surplus37 = result28
    def function38(i39):
        _, unused41, unused42, unused43, itemvalue44 = b1
        result40 = itemvalue44
        value45 = coq_get(('Qmake', 0, 1), result40, i39)
        value46 = coq_has(barred2, i39)
        if value46:
            return coq_plus(coq_get(('Qmake', 0, 1), prices3, i39), coq_times(rate4, value45))
        value47 = coq_at_most(value45, level0)
        if value47:
            return coq_get(('Qmake', 0, 1), prices3, i39)
        return coq_plus(coq_get(('Qmake', 0, 1), prices3, i39), coq_times(rate4, coq_minus(value45, level0)))
    result27 = surplus37(dual5)(rate4)(function38)
    return coq_minus(coq_times(rate4, level0), result27)


def coq_bill_by_steps(level0, b1, barred2, prices3, steps4, most5):
    scale17 = coq_over(coq_whole(steps4), level0)
    def function18(pat19):
        _, i20, value21 = pat19
        value22 = coq_has(barred2, i20)
        if value22:
            return ('Nil',)
        return ('Cons', ('Pair', coq_round_up(coq_product(value21, scale17)), coq_get(0, prices3, i20)), ('Nil',))
    _, unused24, unused25, valued26, unused27 = b1
    result23 = valued26
    return coq_whole(runtime_remembered(coq_least_price_of, ('Pair', ('Pair', coq_flat_map(function18, result23), steps4), most5)))


def coq_refutes_level(buyers0, level1, choices2, tree3):
    for _ in meter.steps:
        if tree3[0] == 'Rates':
            _, rates46, prices47 = tree3
            byname48 = runtime_index(rates46)
            price49 = coq_price_table(prices47)
            def function50(b51):
                _, buyername53, unused54, unused55, unused56 = b51
                result52 = buyername53
                value57 = coq_get(('Pair', ('Qmake', 0, 1), ('Nil',)), byname48, result52)
                _, rate58, dual59 = value57
                value60 = coq_is_positive(rate58)
                if value60:
                    _, buyername62, unused63, unused64, unused65 = b51
                    result61 = buyername62
                    return coq_bill_at_rate(level1, b51, coq_set_of(coq_barred_items(choices2, result61)), price49, rate58, dual59)
                return ('Qmake', 0, 1)
            return coq_overspent(buyers0, prices47, function50)
        elif tree3[0] == 'Knapsack':
            _, steps66, counts67 = tree3
            def function68(pat69):
                _, i70, count71 = pat69
                return ('Pair', i70, coq_whole(count71))
            prices72 = coq_map(function68, counts67)
            price73 = runtime_index(counts67)
            most74 = runtime_add(coq_round_up(coq_all_prices(prices72)), 1)
            value75 = (0 < steps66)
            if value75:
                def function76(b77):
                    _, buyername79, unused80, unused81, unused82 = b77
                    result78 = buyername79
                    return coq_bill_by_steps(level1, b77, coq_set_of(coq_barred_items(choices2, result78)), price73, steps66, most74)
                return coq_overspent(buyers0, prices72, function76)
            return False
        _, item83, owner84, reserved85, withheld86 = tree3
        value87 = coq_refutes_level(buyers0, level1, ('Cons', ('Pair', ('Pair', item83, owner84), True), choices2), reserved85)
        if value87:
            return coq_refutes_level(buyers0, level1, ('Cons', ('Pair', ('Pair', item83, owner84), False), choices2), withheld86)
        return False
    raise RuntimeError


def coq_bounds_optimum(i0, utilityof1, w2, bound3):
    def function33(j34):
        _, agentname36, unused37 = j34
        result35 = agentname36
        return coq_buyer_of(result35, utilityof1(j34))
    _, unused39, agents40 = i0
    result38 = agents40
    buyers41 = coq_map(function33, result38)
    if w2[0] == 'Hall':
        _, names42 = w2
        value43 = coq_at_most(('Qmake', 0, 1), bound3)
        if value43:
            return coq_check_hall(buyers41, names42)
        return False
    _, level44, unit45, tree46 = w2
    value50 = coq_below(('Qmake', 0, 1), level44)
    if value50:
        result49 = coq_below(('Qmake', 0, 1), unit45)
    else:
        result49 = False
    if result49:
        result48 = coq_at_most(coq_times(coq_minus(coq_whole(coq_round_up(coq_over(level44, unit45))), ('Qmake', 1, 1)), unit45), bound3)
    else:
        result48 = False
    if result48:
        perunit51 = coq_over(('Qmake', 1, 1), unit45)
        def function52(j53):
            def function54(x55):
                return coq_is_whole(coq_product(x55, perunit51))
            _, unused57, utility58 = j53
            result56 = utility58
            return coq_forallb(function54, coq_defining_numbers(result56))
        _, unused60, agents61 = i0
        result59 = agents61
        result47 = coq_forallb(function52, result59)
    else:
        result47 = False
    if result47:
        return coq_refutes_level(buyers41, level44, ('Nil',), tree46)
    return False


def coq_achieves(i0, utilityof1, o2):
    _, bundles87, unused88, unused89 = o2
    result86 = bundles87
    byname90 = runtime_index(result86)
    def function91(j92):
        _, agentname94, unused95 = j92
        result93 = agentname94
        return coq_get(('Nil',), byname90, result93)
    bundle96 = function91
    _, unused98, agents99 = i0
    result97 = agents99
    holding100 = coq_set_of(coq_flat_map(bundle96, result97))
    def function101(i102):
        return coq_length(runtime_all_at(holding100, i102))
    _, itemcount104, unused105 = i0
    result103 = itemcount104
    counts106 = coq_map(function101, coq_range(result103))
    def function107(j108):
        value109 = utilityof1(j108)
        _, unused110, unused111, unused112, worth113, unused114 = value109
        return worth113(bundle96(j108))
    _, unused116, agents117 = i0
    result115 = agents117
    worths118 = coq_map(function107, result115)
    def function123(j124):
        _, itemcount126, unused127 = i0
        result125 = itemcount126
        return coq_rising((-1), bundle96(j124), result125)
    _, unused129, agents130 = i0
    result128 = agents130
    value131 = coq_forallb(function123, result128)
    if value131:
        _, unused133, unused134, sharing135 = o2
        result132 = sharing135
        result122 = (1 <= result132)
    else:
        result122 = False
    if result122:
        def function136(count137):
            _, unused139, unused140, sharing141 = o2
            result138 = sharing141
            return (count137 <= result138)
        result121 = coq_forallb(function136, counts106)
    else:
        result121 = False
    if result121:
        _, unused143, unused144, sharing145 = o2
        result142 = sharing145
        value146 = (result142 == 1)
        if value146:
            result120 = True
        else:
            _, unused148, unused149, sharing150 = o2
            result147 = sharing150
            result120 = coq_member(result147, counts106)
    else:
        result120 = False
    if result120:
        def function151(w152):
            _, unused154, leastutility155, unused156 = o2
            result153 = leastutility155
            _, low158, unused159 = w152
            result157 = low158
            return coq_at_most(result153, result157)
        result119 = coq_forallb(function151, worths118)
    else:
        result119 = False
    if result119:
        def function160(w161):
            _, unused163, high164 = w161
            result162 = high164
            _, unused166, leastutility167, unused168 = o2
            result165 = leastutility167
            return coq_at_most(result162, result165)
        return coq_existsb(function160, worths118)
    return False


def coq_check_outcomes(achieved0, bound1, result2, guarantee3, rounding4):
    value6 = achieved0(result2)
    if value6:
        if guarantee3[0] == 'Some':
            _, g7 = guarantee3
            _, unused9, leastutility10, unused11 = result2
            result8 = leastutility10
            result5 = coq_at_most(bound1, coq_times(g7, result8))
        else:
            _, unused13, unused14, sharing15 = result2
            result12 = sharing15
            result5 = (result12 == 1)
    else:
        result5 = False
    if result5:
        if rounding4[0] == 'Some':
            _, p16 = rounding4
            _, p17, target18 = p16
            _, rounded19, ratio20 = p17
            value22 = achieved0(rounded19)
            if value22:
                _, unused24, leastutility25, unused26 = rounded19
                result23 = leastutility25
                result21 = coq_at_most(target18, coq_times(ratio20, result23))
            else:
                result21 = False
            if result21:
                if guarantee3[0] == 'Some':
                    _, unused27 = guarantee3
                    _, unused29, leastutility30, unused31 = rounded19
                    result28 = leastutility30
                    _, unused33, leastutility34, unused35 = result2
                    result32 = leastutility34
                    return coq_at_most(result28, result32)
                return True
            return False
        return True
    return False


def coq_check_fair(i0, c1, w2):
    _, ask56, proof57 = w2
    def function58(a59):
        _, agentname60, unused61 = a59
        return agentname60
    def function62(a63):
        _, agentname64, unused65 = a63
        return agentname64
    def function66(a67):
        _, unused68, utility69 = a67
        return utility69
    _, unused71, agents72 = i0
    result70 = agents72
    value74 = coq_evaluators(function62, function66, ask56, result70)
    utilityof75 = (lambda later73: coq_evaluator_for(function58, value74, later73))
    _, unused79, agents80 = i0
    result78 = agents80
    value81 = coq_negb(coq_is_empty(result78))
    if value81:
        def function82(a83):
            _, agentname84, unused85 = a83
            return agentname84
        _, unused87, agents88 = i0
        result86 = agents88
        result77 = coq_distinct(coq_map(function82, result86))
    else:
        result77 = False
    if result77:
        def function89(j90):
            value91 = utilityof75(j90)
            _, valid92, unused93, unused94, unused95, unused96 = value91
            return valid92
        _, unused98, agents99 = i0
        result97 = agents99
        result76 = coq_forallb(function89, result97)
    else:
        result76 = False
    if result76:
        if c1[0] == 'Refuted':
            _, bound100, target101 = c1
            value102 = coq_below(bound100, target101)
            if value102:
                return coq_bounds_optimum(i0, utilityof75, proof57, bound100)
            return False
        _, bound103, result104, guarantee105, rounding106 = c1
        value108 = coq_check_outcomes((lambda later107: coq_achieves(i0, utilityof75, later107)), bound103, result104, guarantee105, rounding106)
        if value108:
            return coq_bounds_optimum(i0, utilityof75, proof57, bound103)
        return False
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
    'agent': ((), {'Agent': (('z',), ('set_function',))}),
    'instance': ((), {'Instance': (('z',), ('list', ('agent',)))}),
    'outcome': ((), {'Outcome': (('list', ('prod', ('z',), ('list', ('z',)))), ('q',), ('z',))}),
    'claims': ((), {'Refuted': (('q',), ('q',)), 'Solved': (('q',), ('outcome',), ('option', ('q',)), ('option', ('prod', ('prod', ('outcome',), ('q',)), ('q',))))}),
    'price_list': ((), ('list', ('prod', ('z',), ('q',)))),
    'enclosure': ((), {'Between': (('q',), ('q',))}),
    'tolls': ((), ('list', ('prod', ('z',), ('q',)))),
    'evaluator': ((), {'Evaluator': (('bool',), ('list', ('z',)), ('->', ('z',), ('q',)), ('->', ('list', ('z',)), ('enclosure',)), ('->', ('tolls',), ('->', ('q',), ('->', ('->', ('z',), ('q',)), ('q',)))))}),
    'proposal': ((), ('prod', ('list', ('prod', ('z',), ('z',))), ('tolls',))),
    'listing': ((), {'Entry': (('q',),), 'Either': (('listing',), ('listing',))}),
    'oracle': ((), ('->', ('prod', ('z',), ('list', ('list', ('z',)))), ('option', ('proposal',)))),
    'mark': (('A',), {'Mark': (('z',), ('z',), 'A')}),
    'cases': ((), {'Rates': (('list', ('prod', ('z',), ('prod', ('q',), ('tolls',)))), ('price_list',)), 'Knapsack': (('z',), ('list', ('prod', ('z',), ('z',)))), 'Split': (('z',), ('z',), ('cases',), ('cases',))}),
    'bound_witness': ((), {'Hall': (('list', ('z',)),), 'Level': (('q',), ('q',), ('cases',))}),
    'buyer': ((), {'Buyer': (('z',), ('evaluator',), ('list', ('prod', ('z',), ('q',))), ('table', ('q',)))}),
    'choice': ((), ('prod', ('prod', ('z',), ('z',)), ('bool',))),
    'witness': ((), {'Witness': (('oracle',), ('bound_witness',))}),
}


SIGNATURE = ('->', ('instance',), ('->', ('claims',), ('->', ('witness',), ('bool',))))
check = coq_check_fair
