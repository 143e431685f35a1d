"""A curve on m machines: its rate on a share of them, and its cheapest allotment."""

from fractions import Fraction
from math import floor, isqrt

from exact.core.numbers import round_up
from exact.core.powers import power
from exact.curves import Amdahl, Curve, Linear, Power, Table

_ZERO, _ONE, _HALF = Fraction(0), Fraction(1), Fraction(1, 2)


def factored(curve: Curve) -> tuple[Fraction, Curve]:
    """Write a curve as a size times a curve of size 1, which other jobs may have too."""
    match curve:
        case Power(work, exponent):
            return work, Power(_ONE, exponent)
        case Amdahl(work, serial):
            return work, Amdahl(_ONE, serial)
        case Linear(work, least) if work:
            return work, Linear(_ONE, least / work)
        case Linear(_, least):
            return least, Amdahl(_ONE, _ONE)
        case Table(points):
            size = points[0][1]
            return size, Table(tuple((speed, time / size) for speed, time in points))
    raise TypeError(curve)


class Speedup:
    """The paper's processing function p, for all the jobs that differ only in size."""

    def __init__(self, curve: Curve, machines: int, continuous: bool) -> None:
        self.curve, self.machines, self.continuous = curve, Fraction(machines), continuous
        self._rates = {(0, 1): _ZERO}

    def rate(self, share: Fraction) -> Fraction:
        """Return p(share), rounded down. Integral allocation is linear between whole numbers."""
        key = share.as_integer_ratio()
        if key in self._rates:
            return self._rates[key]
        if share.denominator > 1 and not self.continuous:
            whole = Fraction(floor(share))
            below = self.rate(whole)
            return below + (share - whole) * (self.rate(whole + 1) - below)
        self._rates[key] = 1 / self.curve.time(share)
        return self._rates[key]

    def cheapest(self, flow: Fraction, price: Fraction, least: Fraction, digits: int) -> Fraction:
        """Return the allotment z >= least that minimises (flow + price x z) / p(z).

        For continuous allocation, a minimiser inside a smooth curve is cut to so many digits.
        """
        candidates = self._candidates(flow, price)
        if self.continuous and isinstance(self.curve, Amdahl | Power):
            candidates = [min(self.machines, round_up(max(least, candidates[0]), digits))]
        if len(candidates) == 1:
            return candidates[0]
        return min(candidates, key=lambda z: (flow + price * z) / self.rate(z))

    def least_cost(self, flow: Fraction, price: Fraction) -> Fraction:
        """Return the infimum of (flow + price x z) / p(z) over all allotments, rounded down."""
        if self.continuous and isinstance(self.curve, Amdahl):
            serial = self.curve.serial
            gain, loss = flow * (1 - serial), price * serial
            if gain < loss * self.machines**2:
                root = power(gain * loss, _HALF)[0] if gain else 0
                return flow * serial + price * (1 - serial) + 2 * root
        return min(
            (flow + price * z) * self.curve.time_below(z) if z else _ZERO
            for z in self._candidates(flow, price)
        )

    def _candidates(self, flow: Fraction, price: Fraction) -> list[Fraction]:
        """Return, in rising order, the few allotments at which the cost can be least."""
        candidates = [self.machines]
        match self.curve:
            case Table(points):
                candidates += [speed for speed, _ in points]
            case Linear(_, least) if least:
                candidates = [1 / least]
            case Power(_, exponent) if price and exponent < 1:
                candidates = [flow * exponent / (price * (1 - exponent))]
            case Amdahl(_, serial) if price and serial:
                square = flow * (1 - serial) / (price * serial)
                irrational = self.continuous and square
                candidates = [
                    power(square, _HALF)[1] if irrational else Fraction(isqrt(floor(square)))
                ]
        if self.continuous:
            return sorted({min(z, self.machines) for z in candidates})
        most = self.machines.numerator
        whole = {min(most, max(1, floor(z) + step)) for z in candidates for step in (0, 1)}
        return list(map(Fraction, sorted(whole)))
