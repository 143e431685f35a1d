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


def coq_combine(l0, l1):
    for _ in meter.steps:
        if l0[0] == 'Nil':
            return ('Nil',)
        _, x2, tl3 = l0
        if l1[0] == 'Nil':
            return ('Nil',)
        _, y4, tl5 = l1
        return ('Cons', ('Pair', x2, y4), coq_combine(tl3, tl5))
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


def coq_whole(n0):
    return ('Qmake', n0, 1)


def coq_round_down(x0):
    _, qnum2, unused3 = x0
    result1 = qnum2
    _, unused5, qden6 = x0
    result4 = qden6
    return runtime_divide(result1, result4)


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


def coq_or_zero(x0):
    if x0[0] == 'Some':
        _, a1 = x0
        return a1
    return ('Qmake', 0, 1)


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


def coq_count_up(first0, count1):
    for _ in meter.steps:
        if count1 == 0:
            return ('Nil',)
        fewer2 = count1 - 1
        return ('Cons', first0, coq_count_up(runtime_add(first0, 1), fewer2))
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


def coq_scaled(p0, factor1, row2):
    def function7(pat8):
        _, y9, a10 = pat8
        return ('Pair', y9, runtime_modulo(runtime_multiply(a10, factor1), p0))
    return coq_map(function7, row2)


def coq_unless_zero(p0, e1, rest2):
    value3 = (runtime_modulo(coq_snd(e1), p0) == 0)
    if value3:
        return rest2
    return ('Cons', e1, rest2)


def coq_added(p0, a1):
    for _ in meter.steps:
        def witha18(b19):
            for _ in meter.steps:
                if a1[0] == 'Nil':
                    return b19
                _, e20, a21 = a1
                _, p22, x23 = e20
                _, place24, column25 = p22
                if b19[0] == 'Nil':
                    return a1
                _, e26, b27 = b19
                _, p28, y29 = e26
                _, place30, column31 = p28
                value32 = (column25 == column31)
                if value32:
                    return coq_unless_zero(p0, ('Pair', ('Pair', place24, column25), runtime_modulo(runtime_add(x23, y29), p0)), coq_added(p0, a21)(b27))
                value33 = (place24 < place30)
                if value33:
                    return ('Cons', ('Pair', ('Pair', place24, column25), x23), coq_added(p0, a21)(b19))
                return ('Cons', ('Pair', ('Pair', place30, column31), y29), witha18(b27))
            raise RuntimeError
        return witha18
    raise RuntimeError


def coq_with_multiple(p0, steps1, factor2, a3, b4):
    for _ in meter.steps:
        if steps1 == 0:
            return coq_added(p0, a3)(coq_scaled(p0, factor2, b4))
        fewer5 = steps1 - 1
        if a3[0] == 'Nil':
            return coq_added(p0, a3)(coq_scaled(p0, factor2, b4))
        _, first6, a7 = a3
        _, p8, x9 = first6
        _, place10, column11 = p8
        if b4[0] == 'Nil':
            return coq_added(p0, a3)(coq_scaled(p0, factor2, b4))
        _, e12, b13 = b4
        _, p14, y15 = e12
        _, place16, column17 = p14
        value18 = (column11 == column17)
        if value18:
            residue19 = runtime_modulo(runtime_add(x9, runtime_multiply(y15, factor2)), p0)
            rest20 = coq_with_multiple(p0, fewer5, factor2, a7, b13)
            value21 = (residue19 == 0)
            if value21:
                return rest20
            return ('Cons', ('Pair', ('Pair', place10, column11), residue19), rest20)
        value22 = (place10 < place16)
        if value22:
            return ('Cons', first6, coq_with_multiple(p0, fewer5, factor2, a7, b4))
        return ('Cons', ('Pair', ('Pair', place16, column17), runtime_modulo(runtime_multiply(y15, factor2), p0)), coq_with_multiple(p0, fewer5, factor2, a3, b13))
    raise RuntimeError


def coq_euclid(steps0, a1, x2, b3, y4):
    for _ in meter.steps:
        if steps0 == 0:
            return x2
        fewer5 = steps0 - 1
        value6 = (b3 == 0)
        if value6:
            return x2
        steps0, a1, x2, b3, y4 = fewer5, b3, y4, runtime_modulo(a1, b3), runtime_subtract(x2, runtime_multiply(runtime_divide(a1, b3), y4))
        continue
    raise RuntimeError


def coq_reduced(p0, width1, steps2, done3, row4):
    for _ in meter.steps:
        if steps2 == 0:
            return row4
        fewer5 = steps2 - 1
        if row4[0] == 'Nil':
            return row4
        _, e6, unused7 = row4
        _, p8, a9 = e6
        _, unused10, column11 = p8
        value12 = coq_fetch(done3, column11)
        if value12[0] == 'Some':
            _, pivotrow13 = value12
            p0, width1, steps2, done3, row4 = p0, width1, fewer5, done3, coq_with_multiple(p0, width1, runtime_subtract(p0, a9), row4, pivotrow13)
            continue
        return row4
    raise RuntimeError


def coq_triangular(p0, steps1, done2, rows3):
    for _ in meter.steps:
        if rows3[0] == 'Nil':
            return True
        _, p29, rest30 = rows3
        _, column31, row32 = p29
        value33 = coq_reduced(p0, steps1, steps1, done2, row32)
        if value33[0] == 'Nil':
            return False
        _, e34, others35 = value33
        _, p36, a37 = e34
        _, place38, first39 = p36
        inverse40 = coq_euclid(max(runtime_add(runtime_multiply(2, (max(p0, 1).bit_length() - 1)), 4), 0), runtime_modulo(a37, p0), 1, p0, 0)
        pivotrow41 = coq_scaled(p0, inverse40, ('Cons', ('Pair', ('Pair', place38, first39), a37), others35))
        later42 = coq_put(done2, column31, pivotrow41)
        value45 = (first39 == column31)
        if value45:
            result44 = (runtime_modulo(runtime_multiply(a37, inverse40), p0) == 1)
        else:
            result44 = False
        if result44:
            def function46(pat47):
                _, y48, unused49 = pat47
                _, unused50, c51 = y48
                value52 = coq_fetch(later42, c51)
                if value52[0] == 'Some':
                    _, unused53 = value52
                    return False
                return True
            result43 = coq_forallb(function46, others35)
        else:
            result43 = False
        if result43:
            return coq_triangular(p0, steps1, later42, rest30)
        return False
    raise RuntimeError


def coq_residues(p0, places1, a2):
    def function17(pat18):
        _, v19, unused20 = pat18
        return coq_has(places1, v19)
    kept21 = coq_filter(function17, a2)
    common22 = coq_whole(coq_common_denominator(coq_map(coq_snd, kept21)))
    def function23(e24):
        def function25(f26):
            return (coq_fst(coq_fst(e24)) <= coq_fst(coq_fst(f26)))
        return function25
    def function27(pat28):
        _, v29, c30 = pat28
        return coq_unless_zero(p0, ('Pair', ('Pair', coq_get(0, places1, v29), v29), runtime_modulo(coq_round_down(coq_times(c30, common22)), p0)), ('Nil',))
    return coq_sort(function23, coq_flat_map(function27, kept21))


def coq_full_rank(p0, pivots1):
    columns10 = coq_map(coq_fst, pivots1)
    places11 = runtime_index(coq_combine(columns10, coq_count_up(0, coq_length(columns10))))
    value13 = (1 < p0)
    if value13:
        result12 = coq_distinct(columns10)
    else:
        result12 = False
    if result12:
        def function14(pat15):
            _, v16, a17 = pat15
            return ('Pair', v16, coq_residues(p0, places11, a17))
        return coq_triangular(p0, coq_length(pivots1), ('Empty',), coq_map(function14, pivots1))
    return False


def coq_value_at(x0, a1):
    def function10(pat11):
        _, v12, unused13 = pat11
        return coq_has(x0, v12)
    def function14(pat15):
        _, v16, c17 = pat15
        return coq_times(c17, coq_get(('Qmake', 0, 1), x0, v16))
    return coq_total(coq_filter(function10, a1), function14)


def coq_if_bounded(bound0, test1):
    if bound0[0] == 'Some':
        _, b2 = bound0
        return test1(b2)
    return True


def coq_levels(p0, point1):
    x15 = runtime_index(point1)
    def function16(r17):
        _, terms19, unused20, unused21 = r17
        result18 = terms19
        return ('Pair', r17, coq_value_at(x15, result18))
    _, unused23, unused24, unused25, unused26, rows27 = p0
    result22 = rows27
    return coq_map(function16, result22)


def coq_within_bounds(e0):
    value17 = coq_fst(e0)
    _, unused18, lower19, unused20 = value17
    result16 = lower19
    def function21(l22):
        return coq_at_most(l22, coq_snd(e0))
    value23 = coq_if_bounded(result16, function21)
    if value23:
        value25 = coq_fst(e0)
        _, unused26, unused27, upper28 = value25
        result24 = upper28
        def function29(u30):
            return coq_at_most(coq_snd(e0), u30)
        return coq_if_bounded(result24, function29)
    return False


def coq_at_a_bound(e0):
    value19 = coq_fst(e0)
    _, unused20, lower21, unused22 = value19
    result18 = lower21
    def function23(l24):
        return coq_below(l24, coq_snd(e0))
    value25 = coq_if_bounded(result18, function23)
    if value25:
        value27 = coq_fst(e0)
        _, unused28, unused29, upper30 = value27
        result26 = upper30
        def function31(u32):
            return coq_below(coq_snd(e0), u32)
        result17 = coq_if_bounded(result26, function31)
    else:
        result17 = False
    return coq_negb(result17)


def coq_numbered(l0):
    return coq_combine(coq_count_up(0, coq_length(l0)), l0)


def coq_picked(things0, listed1):
    bynumber9 = runtime_index(coq_numbered(things0))
    def function10(pat11):
        _, n12, b13 = pat11
        def function14(thing15):
            return ('Pair', b13, thing15)
        return coq_map(function14, runtime_all_at(bynumber9, n12))
    return coq_flat_map(function10, listed1)


def coq_multiple(w0, a1):
    def function6(pat7):
        _, v8, c9 = pat7
        return ('Pair', v8, coq_times(w0, c9))
    return coq_map(function6, a1)


def coq_vanishes(a0):
    byvariable10 = runtime_index(a0)
    def function11(v12):
        def function13(c14):
            return c14
        return coq_equal(coq_total(runtime_all_at(byvariable10, v12), function13), ('Qmake', 0, 1))
    return coq_forallb(function11, coq_drop_covered((lambda later15: lambda later16: (later15 == later16)), coq_sort((lambda later17: lambda later18: (later17 <= later18)), coq_map(coq_fst, a0))))


def coq_bound_for(e0):
    value1 = coq_equal(coq_fst(e0), ('Qmake', 0, 1))
    if value1:
        return ('Some', ('Qmake', 0, 1))
    value2 = coq_below(('Qmake', 0, 1), coq_fst(e0))
    if value2:
        value3 = coq_snd(e0)
        _, unused4, lower5, unused6 = value3
        return lower5
    value7 = coq_snd(e0)
    _, unused8, unused9, upper10 = value7
    return upper10


def coq_combined(p0, multipliers1, g2):
    _, unused27, unused28, unused29, unused30, rows31 = p0
    result26 = rows31
    weighted32 = coq_picked(result26, multipliers1)
    def function34(e35):
        value36 = coq_bound_for(e35)
        if value36[0] == 'Some':
            _, unused37 = value36
            return True
        return False
    value38 = coq_forallb(function34, weighted32)
    if value38:
        def function39(pat40):
            _, w41, r42 = pat40
            _, terms44, unused45, unused46 = r42
            result43 = terms44
            return coq_multiple(w41, result43)
        result33 = coq_vanishes(coq_app(coq_multiple(coq_qopp(('Qmake', 1, 1)), g2), coq_flat_map(function39, weighted32)))
    else:
        result33 = False
    if result33:
        def function47(e48):
            return coq_times(coq_fst(e48), coq_or_zero(coq_bound_for(e48)))
        return ('Some', coq_total(weighted32, function47))
    return ('None',)


def coq_sign(p0):
    _, unused2, maximize3, unused4, unused5, unused6 = p0
    result1 = maximize3
    if result1:
        return coq_qopp(('Qmake', 1, 1))
    return ('Qmake', 1, 1)


def coq_is_optimal(p0, value1, point2, atpoint3, multipliers4):
    value6 = coq_forallb(coq_within_bounds, atpoint3)
    if value6:
        _, unused8, unused9, offset10, unused11, unused12 = p0
        result7 = offset10
        _, unused14, unused15, unused16, costs17, unused18 = p0
        result13 = costs17
        result5 = coq_equal(coq_plus(result7, coq_value_at(runtime_index(point2), result13)), value1)
    else:
        result5 = False
    if result5:
        _, unused20, unused21, unused22, costs23, unused24 = p0
        result19 = costs23
        value25 = coq_combined(p0, coq_multiple(coq_sign(p0), multipliers4), coq_multiple(coq_sign(p0), result19))
        if value25[0] == 'Some':
            _, b26 = value25
            _, unused28, unused29, offset30, unused31, unused32 = p0
            result27 = offset30
            return coq_equal(b26, coq_times(coq_sign(p0), coq_minus(value1, result27)))
        return False
    return False


def coq_fixed_by(e0):
    value2 = coq_fst(e0)
    _, terms3, unused4, unused5 = value2
    result1 = terms3
    if result1[0] == 'Nil':
        return ('Nil',)
    _, p6, l7 = result1
    _, v8, c9 = p6
    if l7[0] == 'Nil':
        value11 = coq_negb(coq_equal(c9, ('Qmake', 0, 1)))
        if value11:
            result10 = coq_at_a_bound(e0)
        else:
            result10 = False
        if result10:
            return ('Cons', v8, ('Nil',))
        return ('Nil',)
    _, unused12, unused13 = l7
    return ('Nil',)


def coq_is_vertex(p0, atpoint1, prime2, pivots3):
    def function42(pat43):
        _, v44, n45 = pat43
        return ('Pair', n45, v44)
    chosen46 = coq_picked(atpoint1, coq_map(function42, pivots3))
    known47 = coq_set_of(coq_app(coq_flat_map(coq_fixed_by, atpoint1), coq_map(coq_fst, chosen46)))
    _, variables51, unused52, unused53, unused54, unused55 = p0
    result50 = variables51
    value56 = coq_forallb((lambda later49: coq_has(known47, later49)), result50)
    if value56:
        def function57(pat58):
            _, unused59, e60 = pat58
            value61 = coq_at_a_bound(e60)
            if value61:
                def function62(pat63):
                    _, v64, unused65 = pat63
                    return coq_has(known47, v64)
                value67 = coq_fst(e60)
                _, terms68, unused69, unused70 = value67
                result66 = terms68
                return coq_forallb(function62, result66)
            return False
        result48 = coq_forallb(function57, chosen46)
    else:
        result48 = False
    if result48:
        def function71(pat72):
            _, v73, e74 = pat72
            value76 = coq_fst(e74)
            _, terms77, unused78, unused79 = value76
            result75 = terms77
            return ('Pair', v73, result75)
        return coq_full_rank(prime2, coq_map(function71, chosen46))
    return False


def coq_open_ahead(e0):
    value17 = coq_fst(e0)
    _, unused18, lower19, unused20 = value17
    result16 = lower19
    def function21(unused22):
        return coq_at_most(('Qmake', 0, 1), coq_snd(e0))
    value23 = coq_if_bounded(result16, function21)
    if value23:
        value25 = coq_fst(e0)
        _, unused26, unused27, upper28 = value25
        result24 = upper28
        def function29(unused30):
            return coq_at_most(coq_snd(e0), ('Qmake', 0, 1))
        return coq_if_bounded(result24, function29)
    return False


def coq_is_line(p0, line1):
    d17 = runtime_index(line1)
    def function18(v19):
        return coq_negb(coq_equal(coq_get(('Qmake', 0, 1), d17, v19), ('Qmake', 0, 1)))
    _, variables21, unused22, unused23, unused24, unused25 = p0
    result20 = variables21
    value26 = coq_existsb(function18, result20)
    if value26:
        def function27(pat28):
            _, r29, slope30 = pat28
            value31 = coq_open_ahead(('Pair', r29, slope30))
            if value31:
                return coq_open_ahead(('Pair', r29, coq_qopp(slope30)))
            return False
        return coq_forallb(function27, coq_levels(p0, line1))
    return False


def coq_check_linear(p0, o1, w2):
    if o1[0] == 'Optimal':
        _, value47, point48, atvertex49 = o1
        if atvertex49:
            if w2[0] == 'AtVertex':
                _, multipliers50, prime51, pivots52 = w2
                atpoint53 = coq_levels(p0, point48)
                value54 = coq_is_optimal(p0, value47, point48, atpoint53, multipliers50)
                if value54:
                    return coq_is_vertex(p0, atpoint53, prime51, pivots52)
                return False
            return False
        if w2[0] == 'AlongLine':
            _, multipliers55, line56 = w2
            value57 = coq_is_optimal(p0, value47, point48, coq_levels(p0, point48), multipliers55)
            if value57:
                return coq_is_line(p0, line56)
            return False
        return False
    elif o1[0] == 'Infeasible':
        if w2[0] == 'Farkas':
            _, multipliers58 = w2
            value59 = coq_combined(p0, multipliers58, ('Nil',))
            if value59[0] == 'Some':
                _, b60 = value59
                return coq_below(('Qmake', 0, 1), b60)
            return False
        elif w2[0] == 'CrossedBounds':
            def function61(r62):
                _, unused64, lower65, unused66 = r62
                result63 = lower65
                def function67(l68):
                    _, unused70, unused71, upper72 = r62
                    result69 = upper72
                    def function73(u74):
                        return coq_at_most(l68, u74)
                    return coq_if_bounded(result69, function73)
                return coq_negb(coq_if_bounded(result63, function67))
            _, unused76, unused77, unused78, unused79, rows80 = p0
            result75 = rows80
            return coq_existsb(function61, result75)
        return False
    if w2[0] == 'Ray':
        _, point81, ray82 = w2
        value84 = coq_forallb(coq_within_bounds, coq_levels(p0, point81))
        if value84:
            result83 = coq_forallb(coq_open_ahead, coq_levels(p0, ray82))
        else:
            result83 = False
        if result83:
            _, unused86, unused87, unused88, costs89, unused90 = p0
            result85 = costs89
            return coq_below(coq_times(coq_sign(p0), coq_value_at(runtime_index(ray82), result85)), ('Qmake', 0, 1))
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
    'form': ((), ('list', ('prod', ('z',), ('q',)))),
    'row': ((), {'Row': (('form',), ('option', ('q',)), ('option', ('q',)))}),
    'program': ((), {'Program': (('list', ('z',)), ('bool',), ('q',), ('form',), ('list', ('row',)))}),
    'outcome': ((), {'Optimal': (('q',), ('form',), ('bool',)), 'Infeasible': (), 'Unbounded': ()}),
    'store': (('A',), {'Empty': (), 'Fork': (('store', 'A'), ('option', 'A'), ('store', 'A'))}),
    'entry': ((), ('prod', ('prod', ('z',), ('z',)), ('z',))),
    'witness': ((), {'AtVertex': (('form',), ('z',), ('list', ('prod', ('z',), ('z',)))), 'AlongLine': (('form',), ('form',)), 'Farkas': (('form',),), 'CrossedBounds': (), 'Ray': (('form',), ('form',))}),
}


SIGNATURE = ('->', ('program',), ('->', ('outcome',), ('->', ('witness',), ('bool',))))
check = coq_check_linear
