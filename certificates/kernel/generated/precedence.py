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


def coq_is_empty(l0):
    if l0[0] == 'Nil':
        return True
    _, unused1, unused2 = l0
    return False


def coq_takes_no_time(f0):
    if f0[0] == 'Linear':
        _, work1, floor2 = f0
        value3 = coq_equal(work1, ('Qmake', 0, 1))
        if value3:
            return coq_equal(floor2, ('Qmake', 0, 1))
        return False
    elif f0[0] == 'Amdahl':
        _, work4, unused5 = f0
        return coq_equal(work4, ('Qmake', 0, 1))
    elif f0[0] == 'Power':
        _, work6, unused7 = f0
        return coq_equal(work6, ('Qmake', 0, 1))
    _, unused8 = f0
    return False


def coq_instance_ok(i0, rank1):
    def function47(j48):
        _, jobname49, unused50, unused51 = j48
        return jobname49
    _, unused53, unused54, joblist55 = i0
    result52 = joblist55
    names56 = coq_map(function47, result52)
    known57 = coq_set_of(names56)
    _, machinecount60, unused61, unused62 = i0
    result59 = machinecount60
    value63 = (1 <= result59)
    if value63:
        result58 = coq_distinct(names56)
    else:
        result58 = False
    if result58:
        def function64(j65):
            _, jobname67, unused68, unused69 = j65
            result66 = jobname67
            own70 = rank1(result66)
            _, unused73, jobcurve74, unused75 = j65
            result72 = jobcurve74
            value76 = coq_takes_no_time(result72)
            if value76:
                result71 = True
            else:
                _, unused78, jobcurve79, unused80 = j65
                result77 = jobcurve79
                result71 = coq_curve_passes(result77)
            if result71:
                def function81(a82):
                    value83 = coq_has(known57, a82)
                    if value83:
                        return (rank1(a82) < own70)
                    return False
                _, unused85, unused86, after87 = j65
                result84 = after87
                return coq_forallb(function81, result84)
            return False
        _, unused89, unused90, joblist91 = i0
        result88 = joblist91
        return coq_forallb(function64, result88)
    return False


def coq_time_on(f0, t1, z2):
    _, unused4, qden5 = z2
    result3 = qden5
    value6 = (result3 == 1)
    if value6:
        _, qnum8, unused9 = z2
        result7 = qnum8
        return coq_time_by(t1, result7)
    return coq_curve_time(f0, z2)


def coq_speed_on(f0, t1, z2):
    value3 = coq_below(('Qmake', 0, 1), z2)
    if value3:
        value5 = coq_time_on(f0, t1, z2)
        _, unused6, high7 = value5
        result4 = high7
        return coq_qinv(result4)
    return ('Qmake', 0, 1)


def coq_rate_on(continuous0, speed1, z2):
    if continuous0:
        return speed1(z2)
    k3 = coq_round_down(z2)
    atfloor4 = speed1(coq_whole(k3))
    value5 = coq_is_whole(z2)
    if value5:
        return atfloor4
    return coq_plus(atfloor4, coq_times(coq_minus(z2, coq_whole(k3)), coq_minus(speed1(coq_whole(runtime_add(k3, 1))), atfloor4)))


def coq_factored(f0):
    if f0[0] == 'Linear':
        _, work1, floor2 = f0
        value3 = coq_below(('Qmake', 0, 1), work1)
        if value3:
            return ('Pair', work1, ('Linear', ('Qmake', 1, 1), coq_over(floor2, work1)))
        return ('Pair', ('Qmake', 1, 1), f0)
    elif f0[0] == 'Amdahl':
        _, work4, serial5 = f0
        return ('Pair', work4, ('Amdahl', ('Qmake', 1, 1), serial5))
    elif f0[0] == 'Power':
        _, work6, exponent7 = f0
        return ('Pair', work6, ('Power', ('Qmake', 1, 1), exponent7))
    _, unused8 = f0
    return ('Pair', ('Qmake', 1, 1), f0)


def coq_formula_rate(question0):
    _, p7, z8 = question0
    _, continuous9, f10 = p7
    value12 = coq_timer_of(f10)
    return coq_rate_on(continuous9, (lambda later11: coq_speed_on(f10, value12, later11)), z8)


def coq_cached_rate(continuous0, f1):
    if f1[0] == 'Table':
        _, unused11 = f1
        value13 = coq_timer_of(f1)
        value15 = (lambda later12: coq_speed_on(f1, value13, later12))
        value17 = (lambda later14: coq_rate_on(continuous0, value15, later14))
        return (lambda later16: runtime_remembered(value17, later16))
    def function18(z19):
        return runtime_remembered(coq_formula_rate, ('Pair', ('Pair', continuous0, f1), z19))
    return function18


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


def coq_in_sequence(first0, previous1, l2):
    for _ in meter.steps:
        if l2[0] == 'Nil':
            return True
        _, x3, rest4 = l2
        value5 = first0(previous1)(x3)
        if value5:
            first0, previous1, l2 = first0, x3, rest4
            continue
        return False
    raise RuntimeError


def coq_sort_if_needed(first0, l1):
    if l1[0] == 'Nil':
        return ('Nil',)
    _, x2, rest3 = l1
    value4 = coq_in_sequence(first0, x2, rest3)
    if value4:
        return l1
    return coq_sort(first0, l1)


def coq_bucket_of(count0, top1, time2):
    _, qnum4, unused5 = time2
    result3 = qnum4
    _, unused7, qden8 = top1
    result6 = qden8
    _, unused10, qden11 = time2
    result9 = qden11
    _, qnum13, unused14 = top1
    result12 = qnum13
    b15 = runtime_divide(runtime_multiply(result3, runtime_multiply(count0, result6)), runtime_multiply(result9, result12))
    value16 = (b15 < 0)
    if value16:
        return 0
    value17 = (b15 < count0)
    if value17:
        return b15
    return count0


def coq_sort_times(top0, l1):
    count17 = runtime_divide(coq_length(l1), 2)
    def function18(e19):
        return ('Pair', coq_bucket_of(count17, top0, coq_fst(e19)), e19)
    buckets20 = runtime_index(coq_map(function18, l1))
    def function21(x22):
        def function23(y24):
            _, s25, unused26 = x22
            _, t27, unused28 = y24
            return coq_at_most(s25, t27)
        return function23
    first29 = function21
    def function30(b31):
        return coq_sort_if_needed(first29, runtime_all_at(buckets20, b31))
    return coq_flat_map(function30, coq_range(runtime_add(count17, 1)))


def coq_part_of(pat0):
    _, job1, p2 = pat0
    _, p3, until4 = p2
    _, held5, from6 = p3
    if held5[0] == 'Share':
        _, z7 = held5
        return ('Part', job1, z7, ('Nil',), from6, until4)
    _, r8 = held5
    return ('Part', job1, coq_whole(coq_size_of(r8)), r8, from6, until4)


def coq_part_ok(m0, known1, p2):
    _, job3, z4, held5, from6, until7 = p2
    value11 = coq_has(known1, job3)
    if value11:
        result10 = coq_below(('Qmake', 0, 1), z4)
    else:
        result10 = False
    if result10:
        result9 = coq_at_most(('Qmake', 0, 1), from6)
    else:
        result9 = False
    if result9:
        result8 = coq_below(from6, until7)
    else:
        result8 = False
    if result8:
        return coq_ranges_rise((-1), held5, m0)
    return False


def coq_sweep(m0, now1, used2, changes3):
    for _ in meter.steps:
        if changes3[0] == 'Nil':
            return coq_at_most(used2, m0)
        _, p4, rest5 = changes3
        _, time6, change7 = p4
        value9 = coq_at_most(time6, now1)
        if value9:
            result8 = coq_at_most(now1, time6)
        else:
            result8 = coq_at_most(used2, m0)
        if result8:
            m0, now1, used2, changes3 = m0, time6, coq_plus(used2, change7), rest5
            continue
        return False
    raise RuntimeError


def coq_changes_of(p0):
    _, unused2, unused3, unused4, partstart5, unused6 = p0
    result1 = partstart5
    _, unused8, partshare9, unused10, unused11, unused12 = p0
    result7 = partshare9
    _, unused14, unused15, unused16, unused17, partend18 = p0
    result13 = partend18
    _, unused20, partshare21, unused22, unused23, unused24 = p0
    result19 = partshare21
    return ('Cons', ('Pair', result1, result7), ('Cons', ('Pair', result13, coq_qopp(result19)), ('Nil',)))


def coq_fits(m0, makespan1, parts2):
    return coq_sweep(coq_whole(m0), ('Qmake', 0, 1), ('Qmake', 0, 1), coq_sort_times(makespan1, coq_flat_map(coq_changes_of, parts2)))


def coq_in_turn(ready0, own1, finished2):
    for _ in meter.steps:
        if own1[0] == 'Nil':
            return coq_at_most(ready0, finished2)
        _, p3, rest4 = own1
        _, unused6, unused7, unused8, partstart9, unused10 = p3
        result5 = partstart9
        value11 = coq_at_most(ready0, result5)
        if value11:
            _, unused13, unused14, unused15, unused16, partend17 = p3
            result12 = partend17
            ready0, own1, finished2 = result12, rest4, finished2
            continue
        return False
    raise RuntimeError


def coq_gets_done(continuous0, f1, own2):
    value28 = coq_takes_no_time(f1)
    if value28:
        return True
    value29 = coq_factored(f1)
    _, size30, shape31 = value29
    rate32 = coq_cached_rate(continuous0, shape31)
    def function33(p34):
        _, unused36, unused37, unused38, unused39, partend40 = p34
        result35 = partend40
        _, unused42, unused43, unused44, partstart45, unused46 = p34
        result41 = partstart45
        _, unused48, partshare49, unused50, unused51, unused52 = p34
        result47 = partshare49
        return coq_times(coq_minus(result35, result41), rate32(result47))
    return coq_at_most(size30, coq_total(own2, function33))


def coq_end_times(byjob0, inorder1, sofar2):
    for _ in meter.steps:
        if inorder1[0] == 'Nil':
            return ('Nil',)
        _, j35, rest36 = inorder1
        _, jobname39, unused40, unused41 = j35
        result38 = jobname39
        value42 = runtime_all_at(byjob0, result38)
        if value42[0] == 'Nil':
            _, unused44, unused45, after46 = j35
            result43 = after46
            def function47(a48):
                return coq_or_zero(coq_fetch(sofar2, a48))
            result37 = coq_greatest(result43, function47)
        else:
            _, p49, l50 = value42
            def function51(p52):
                _, unused53, unused54, unused55, unused56, partend57 = p52
                return partend57
            result37 = coq_greatest(('Cons', p49, l50), function51)
        time58 = result37
        _, jobname60, unused61, unused62 = j35
        result59 = jobname60
        _, jobname64, unused65, unused66 = j35
        result63 = jobname64
        return ('Cons', ('Pair', result59, time58), coq_end_times(byjob0, rest36, coq_put(sofar2, result63, time58)))
    raise RuntimeError


def coq_job_runs(continuous0, byjob1, finish2, j3):
    def function38(p39):
        def function40(q41):
            _, unused43, unused44, unused45, partstart46, unused47 = p39
            result42 = partstart46
            _, unused49, unused50, unused51, partstart52, unused53 = q41
            result48 = partstart52
            return coq_at_most(result42, result48)
        return function40
    _, jobname55, unused56, unused57 = j3
    result54 = jobname55
    own58 = coq_sort_if_needed(function38, runtime_all_at(byjob1, result54))
    _, unused60, unused61, after62 = j3
    result59 = after62
    _, jobname64, unused65, unused66 = j3
    result63 = jobname64
    value67 = coq_in_turn(coq_greatest(result59, finish2), own58, finish2(result63))
    if value67:
        _, unused69, jobcurve70, unused71 = j3
        result68 = jobcurve70
        return coq_gets_done(continuous0, result68, own58)
    return False


def coq_achieves(i0, inorder1, rows2, value3):
    parts87 = coq_map(coq_part_of, rows2)
    def function88(p89):
        _, partjob91, unused92, unused93, unused94, unused95 = p89
        result90 = partjob91
        return ('Pair', result90, p89)
    byjob96 = runtime_index(coq_map(function88, parts87))
    _, machinecount101, unused102, unused103 = i0
    result100 = machinecount101
    def function104(j105):
        _, jobname106, unused107, unused108 = j105
        return jobname106
    _, unused110, unused111, joblist112 = i0
    result109 = joblist112
    value114 = coq_set_of(coq_map(function104, result109))
    value115 = coq_forallb((lambda later113: coq_part_ok(result100, value114, later113)), parts87)
    if value115:
        _, machinecount117, unused118, unused119 = i0
        result116 = machinecount117
        result99 = coq_fits(result116, value3, parts87)
    else:
        result99 = False
    if result99:
        def function120(p121):
            _, unused123, unused124, partheld125, unused126, unused127 = p121
            result122 = partheld125
            return coq_is_empty(result122)
        value128 = coq_forallb(function120, parts87)
        if value128:
            result98 = True
        else:
            def function129(p130):
                _, unused131, unused132, partheld133, unused134, unused135 = p130
                return partheld133
            def function136(p137):
                _, unused138, unused139, unused140, partstart141, unused142 = p137
                return partstart141
            def function143(p144):
                _, unused145, unused146, unused147, unused148, partend149 = p144
                return partend149
            result98 = coq_no_clash(function129, function136, function143, parts87)
    else:
        result98 = False
    if result98:
        _, unused151, continuous152, unused153 = i0
        result150 = continuous152
        value155 = ('Qmake', 0, 1)
        value156 = runtime_index(coq_end_times(byjob96, inorder1, ('Empty',)))
        value158 = (lambda later154: coq_get(value155, value156, later154))
        _, unused160, unused161, joblist162 = i0
        result159 = joblist162
        result97 = coq_forallb((lambda later157: coq_job_runs(result150, byjob96, value158, later157)), result159)
    else:
        result97 = False
    if result97:
        def function163(p164):
            _, unused165, unused166, unused167, unused168, partend169 = p164
            return partend169
        return coq_equal(coq_greatest(parts87, function163), value3)
    return False


def coq_beside(m0, k1):
    value2 = (m0 <= k1)
    if value2:
        return ('Cons', coq_whole(m0), ('Nil',))
    value3 = (k1 < 1)
    if value3:
        return ('Cons', ('Qmake', 1, 1), ('Nil',))
    return ('Cons', coq_whole(k1), ('Cons', coq_whole(runtime_add(k1, 1)), ('Nil',)))


def coq_near(m0, continuous1, turn2):
    if continuous1:
        return ('Cons', coq_lesser(turn2, coq_whole(m0)), ('Nil',))
    return coq_beside(m0, coq_round_down(turn2))


def coq_cheapest_of(flow0, price1, f2, allotments3):
    t13 = coq_timer_of(f2)
    def function14(z15):
        value17 = coq_below(('Qmake', 0, 1), z15)
        if value17:
            value19 = coq_time_on(f2, t13, z15)
            _, low20, unused21 = value19
            result18 = low20
            result16 = coq_times(coq_plus(flow0, coq_times(price1, z15)), result18)
        else:
            result16 = ('Qmake', 0, 1)
        return ('Some', result16)
    return coq_or_zero(coq_least(allotments3, function14))


def coq_amdahl_cost(m0, continuous1, flow2, price3, work4, serial5):
    f6 = ('Amdahl', work4, serial5)
    gain7 = coq_times(flow2, coq_minus(('Qmake', 1, 1), serial5))
    loss8 = coq_times(price3, serial5)
    value9 = coq_at_most(coq_times(loss8, coq_whole(runtime_multiply(m0, m0))), gain7)
    if value9:
        return coq_cheapest_of(flow2, price3, f6, ('Cons', coq_whole(m0), ('Nil',)))
    if continuous1:
        value11 = coq_below(('Qmake', 0, 1), gain7)
        if value11:
            value12 = coq_power(coq_times(gain7, loss8), ('Qmake', 1, 2))
            _, low13, unused14 = value12
            result10 = low13
        else:
            result10 = ('Qmake', 0, 1)
        root15 = result10
        return coq_times(work4, coq_plus(coq_minus(coq_plus(coq_minus(flow2, gain7), price3), loss8), coq_times(('Qmake', 2, 1), root15)))
    return coq_cheapest_of(flow2, price3, f6, coq_beside(m0, runtime_sqrt(coq_round_down(coq_over(gain7, loss8)))))


def coq_least_cost(m0, continuous1, flow2, price3, f4):
    value21 = coq_takes_no_time(f4)
    if value21:
        return ('Qmake', 0, 1)
    if f4[0] == 'Linear':
        _, work22, floor23 = f4
        value24 = coq_at_most(floor23, ('Qmake', 0, 1))
        if value24:
            return coq_cheapest_of(flow2, price3, f4, ('Cons', coq_whole(m0), ('Nil',)))
        if continuous1:
            result25 = coq_at_most(work22, ('Qmake', 0, 1))
        else:
            result25 = False
        if result25:
            return coq_times(flow2, floor23)
        return coq_cheapest_of(flow2, price3, f4, coq_near(m0, continuous1, coq_over(work22, floor23)))
    elif f4[0] == 'Amdahl':
        _, work26, serial27 = f4
        return coq_amdahl_cost(m0, continuous1, flow2, price3, work26, serial27)
    elif f4[0] == 'Power':
        _, unused28, exponent29 = f4
        gain30 = coq_times(flow2, exponent29)
        loss31 = coq_times(price3, coq_minus(('Qmake', 1, 1), exponent29))
        value33 = coq_at_most(coq_times(loss31, coq_whole(m0)), gain30)
        if value33:
            result32 = ('Cons', coq_whole(m0), ('Nil',))
        else:
            result32 = coq_near(m0, continuous1, coq_over(gain30, loss31))
        return coq_cheapest_of(flow2, price3, f4, result32)
    _, points34 = f4
    def function35(point36):
        return coq_near(m0, continuous1, coq_fst(point36))
    return coq_cheapest_of(flow2, price3, f4, coq_flat_map(function35, points34))


def coq_through(i0):
    _, fromoutside2, unused3 = i0
    result1 = fromoutside2
    _, unused5, fromjobs6 = i0
    result4 = fromjobs6
    return coq_plus(result1, coq_total(result4, coq_snd))


def coq_inflow_ok(e0):
    value20 = coq_fst(e0)
    _, unused21, unused22, after23 = value20
    result19 = after23
    awaited24 = coq_set_of(result19)
    value26 = coq_snd(e0)
    _, fromoutside27, unused28 = value26
    result25 = fromoutside27
    value29 = coq_at_most(('Qmake', 0, 1), result25)
    if value29:
        def function30(arc31):
            value32 = coq_has(awaited24, coq_fst(arc31))
            if value32:
                return coq_at_most(('Qmake', 0, 1), coq_snd(arc31))
            return False
        value34 = coq_snd(e0)
        _, unused35, fromjobs36 = value34
        result33 = fromjobs36
        return coq_forallb(function30, result33)
    return False


def coq_flow_bound(m0, continuous1, price2, members3):
    def function32(e33):
        value34 = coq_snd(e33)
        _, unused35, fromjobs36 = value34
        return fromjobs36
    leaving37 = runtime_index(coq_flat_map(function32, members3))
    def function38(e39):
        return ('Pair', coq_fst(e39), coq_through(coq_snd(e39)))
    flows40 = coq_map(function38, members3)
    def function41(e42):
        value44 = coq_fst(e42)
        _, jobname45, unused46, unused47 = value44
        result43 = jobname45
        def function48(x49):
            return x49
        return coq_greater(coq_minus(coq_snd(e42), coq_total(runtime_all_at(leaving37, result43), function48)), ('Qmake', 0, 1))
    value50 = coq_total(flows40, function41)
    income51 = coq_plus(value50, coq_times(price2, coq_whole(m0)))
    value52 = coq_below(('Qmake', 0, 1), income51)
    if value52:
        def function53(e54):
            value56 = coq_fst(e54)
            _, unused57, jobcurve58, unused59 = value56
            result55 = jobcurve58
            return coq_least_cost(m0, continuous1, coq_snd(e54), price2, result55)
        return coq_over(coq_total(flows40, function53), income51)
    return ('Qmake', 0, 1)


def coq_follow(gate0, inside1, jobs2):
    if gate0[0] == 'Some':
        _, g17 = gate0
        def function18(j19):
            def function20(a21):
                _, jobname23, unused24, unused25 = g17
                result22 = jobname23
                value26 = (a21 == result22)
                if value26:
                    return True
                return coq_has(inside1, a21)
            _, unused28, unused29, after30 = j19
            result27 = after30
            return coq_existsb(function20, result27)
        return coq_forallb(function18, jobs2)
    return True


def coq_lead_to(gate0, jobs1):
    if gate0[0] == 'Some':
        _, g15 = gate0
        def function16(j17):
            _, unused18, unused19, after20 = j17
            return after20
        awaited21 = coq_set_of(coq_flat_map(function16, ('Cons', g15, jobs1)))
        def function22(j23):
            _, jobname25, unused26, unused27 = j23
            result24 = jobname25
            return coq_has(awaited21, result24)
        return coq_forallb(function22, jobs1)
    return True


def coq_stage_bound(m0, continuous1, byname2, previous3, next4, s5):
    def function34(e35):
        def function36(j37):
            return ('Pair', j37, coq_snd(e35))
        return coq_map(function36, runtime_all_at(byname2, coq_fst(e35)))
    _, unused39, stagejobs40 = s5
    result38 = stagejobs40
    members41 = coq_flat_map(function34, result38)
    jobs42 = coq_map(coq_fst, members41)
    def function43(j44):
        _, jobname45, unused46, unused47 = j44
        return jobname45
    names48 = coq_map(function43, jobs42)
    value53 = coq_distinct(names48)
    if value53:
        _, stageprice55, unused56 = s5
        result54 = stageprice55
        result52 = coq_at_most(('Qmake', 0, 1), result54)
    else:
        result52 = False
    if result52:
        result51 = coq_forallb(coq_inflow_ok, members41)
    else:
        result51 = False
    if result51:
        result50 = coq_lead_to(next4, jobs42)
    else:
        result50 = False
    if result50:
        if next4[0] == 'Some':
            _, g58 = next4
            result57 = ('Cons', g58, jobs42)
        else:
            result57 = jobs42
        result49 = coq_follow(previous3, coq_set_of(names48), result57)
    else:
        result49 = False
    if result49:
        _, stageprice60, unused61 = s5
        result59 = stageprice60
        return ('Some', coq_flow_bound(m0, continuous1, result59, members41))
    return ('None',)


def coq_stage_bounds(m0, continuous1, byname2, previous3, plan4):
    for _ in meter.steps:
        if plan4[0] == 'LastStage':
            _, s5 = plan4
            value6 = coq_stage_bound(m0, continuous1, byname2, previous3, ('None',), s5)
            if value6[0] == 'Some':
                _, time7 = value6
                return ('Some', ('Cons', time7, ('Nil',)))
            return ('None',)
        _, s8, name9, later10 = plan4
        value11 = runtime_all_at(byname2, name9)
        if value11[0] == 'Nil':
            return ('None',)
        _, g12, unused13 = value11
        value14 = coq_stage_bound(m0, continuous1, byname2, previous3, ('Some', g12), s8)
        if value14[0] == 'Some':
            _, time15 = value14
            value16 = coq_stage_bounds(m0, continuous1, byname2, ('Some', g12), later10)
            if value16[0] == 'Some':
                _, times17 = value16
                _, unused19, jobcurve20, unused21 = g12
                result18 = jobcurve20
                return ('Some', ('Cons', time15, ('Cons', coq_least_cost(m0, continuous1, ('Qmake', 1, 1), ('Qmake', 0, 1), result18), times17)))
            return ('None',)
        return ('None',)
    raise RuntimeError


def coq_proves(m0, continuous1, byname2, plan3, bound4):
    value9 = coq_stage_bounds(m0, continuous1, byname2, ('None',), plan3)
    if value9[0] == 'Some':
        _, times10 = value9
        def function11(x12):
            return x12
        return coq_at_most(bound4, coq_total(times10, function11))
    return False


def coq_check_precedence(i0, c1, w2):
    def function41(j42):
        _, jobname44, unused45, unused46 = j42
        result43 = jobname44
        return ('Pair', result43, j42)
    _, unused48, unused49, joblist50 = i0
    result47 = joblist50
    byname51 = runtime_index(coq_map(function41, result47))
    def function52(e53):
        return runtime_all_at(byname51, coq_fst(e53))
    _, ranks55, unused56 = w2
    result54 = ranks55
    inorder57 = coq_flat_map(function52, result54)
    _, ranks59, unused60 = w2
    result58 = ranks59
    value62 = 0
    value63 = runtime_index(result58)
    value64 = coq_instance_ok(i0, (lambda later61: coq_get(value62, value63, later61)))
    if value64:
        _, machinecount68, unused69, unused70 = i0
        result67 = machinecount68
        _, unused72, continuous73, unused74 = i0
        result71 = continuous73
        _, unused76, plan77 = w2
        result75 = plan77
        return coq_check_claims((lambda later65: lambda later66: coq_achieves(i0, inorder57, later65, later66)), (lambda later78: coq_proves(result67, result71, byname51, result75, later78)), c1)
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
    'curve': ((), {'Linear': (('q',), ('q',)), 'Amdahl': (('q',), ('q',)), 'Power': (('q',), ('q',)), 'Table': (('list', ('prod', ('q',), ('q',))),)}),
    'ranges': ((), ('list', ('prod', ('z',), ('z',)))),
    'job': ((), {'Job': (('z',), ('curve',), ('list', ('z',)))}),
    'instance': ((), {'Instance': (('z',), ('bool',), ('list', ('job',)))}),
    'holding': ((), {'Share': (('q',),), 'OnMachines': (('ranges',),)}),
    'written_pieces': ((), ('list', ('prod', ('z',), ('prod', ('prod', ('holding',), ('q',)), ('q',))))),
    'enclosure': ((), {'Between': (('q',), ('q',))}),
    'timer': ((), {'Steady': (('enclosure',),), 'ByFormula': (('curve',),), 'ByTable': (('curve',), ('table', ('q',)), ('prod', ('q',), ('q',)))}),
    'skyline': ((), {'Level': (('q',),), 'Cut': (('skyline',), ('z',), ('z',), ('skyline',))}),
    'store': (('A',), {'Empty': (), 'Fork': (('store', 'A'), ('option', 'A'), ('store', 'A'))}),
    'part': ((), {'Part': (('z',), ('q',), ('ranges',), ('q',), ('q',))}),
    'inflow': ((), {'Inflow': (('q',), ('list', ('prod', ('z',), ('q',))))}),
    'stage': ((), {'Stage': (('q',), ('list', ('prod', ('z',), ('inflow',))))}),
    'stages': ((), {'LastStage': (('stage',),), 'BeforeGate': (('stage',), ('z',), ('stages',))}),
    'witness': ((), {'Witness': (('list', ('prod', ('z',), ('z',))), ('stages',))}),
}


SIGNATURE = ('->', ('instance',), ('->', ('claims', ('written_pieces',)), ('->', ('witness',), ('bool',))))
check = coq_check_precedence
