"""A checker for the part of VIPR that linear programs use. It shares no code with the writer."""

import re
from collections import defaultdict
from fractions import Fraction

SIGN = {"G": 1, "L": -1, "E": 0}


def check_vipr(text):
    """Return the optimum that the text proves, or None if it proves infeasibility."""
    tokens = iter(re.sub(r"\A(% .*\n)*", "", text).split())

    def expect(*words):
        assert [next(tokens) for _ in words] == list(words)

    def number():
        token = next(tokens)
        assert str(Fraction(token)) == token
        return Fraction(token)

    def vector(size):
        if (count := next(tokens)) == "OBJ":
            return objective
        entries = {int(next(tokens)): number() for _ in range(int(count))}
        assert len(entries) == int(count)
        assert all(0 <= index < size for index in entries)
        return entries

    def constraint():
        next(tokens)
        return SIGN[next(tokens)], number(), vector(n)

    def at(side, point):
        return sum(a * point.get(j, 0) for j, a in side.items())

    expect("VER", "1.0", "VAR")
    n = int(next(tokens))
    assert len({next(tokens) for _ in range(n)}) == n
    expect("INT", "0", "OBJ")
    direction, objective = {"min": 1, "max": -1}[next(tokens)], vector(n)
    expect("CON")
    m, bounds = int(next(tokens)), int(next(tokens))
    constraints = [constraint() for _ in range(m)]
    assert m >= max(bounds, 1)
    assert all(list(side.values()) == [1] for _, _, side in constraints[:bounds])

    expect("RTP")
    if {"infeas": True, "range": False}[next(tokens)]:
        optimum = None
        expect("SOL", "0")
    else:
        optimum = number()
        expect(str(optimum), "SOL", "1")
        _, point = next(tokens), vector(n)
        assert at(objective, point) == optimum
        for sign, rhs, side in constraints:
            assert sign * (at(side, point) - rhs) > 0 or at(side, point) == rhs

    expect("DER", "1")
    sense, claimed, stated = constraint()
    expect("{", "lin")
    total, bound = defaultdict(Fraction), 0
    for index, weight in vector(m).items():
        sign, rhs, side = constraints[index]
        assert sense * sign * weight >= 0
        bound += weight * rhs
        for j, a in side.items():
            total[j] += weight * a
    expect("}", "-1")
    assert next(tokens, None) is None
    assert {j: a for j, a in total.items() if a} == stated
    assert sense * (bound - claimed) >= 0
    if optimum is None:
        assert (sense, stated, claimed > 0) == (1, {}, True)
    else:
        assert (sense, claimed, stated is objective) == (direction, optimum, True)
    return optimum
