"""A curve on m machines: its rate on a share of them, and its least cost at given prices."""

from fractions import Fraction
from math import floor, isqrt

from certificates.audit import Audit
from certificates.curves import Amdahl, Curve, Linear, Power, Table
from certificates.powers import power
from certificates.rationals import ZERO, rational


class Speedup:
    """A table, or a formula with work 1. Jobs that differ only in their work share one."""

    def __init__(self, curve: Curve, machines: int, continuous: bool, audit: Audit) -> None:
        self.curve, self.machines, self.continuous, self.audit = curve, machines, continuous, audit
        self._rates = {"0/1": ZERO}

    def rate(self, share: Fraction) -> Fraction:
        """Return the rate on a share from 0 to m, rounded down."""
        # Integers could be chosen so that their hashes collide.
        key = f"{share.numerator:x}/{share.denominator:x}"
        if key not in self._rates:
            if self.continuous or share.denominator == 1:
                self._rates[key] = 1 / self.curve.time(share, self.audit).high
            else:
                whole = rational(floor(share))
                below, above = self.rate(whole), self.rate(whole + 1)
                self._rates[key] = below + (share - whole) * (above - below)
        return self._rates[key]

    def least_cost(self, flow: Fraction, price: Fraction) -> Fraction:
        """Return the infimum of (flow + price x z) f(z) over the allotments z, rounded down."""
        curve, most = self.curve, rational(self.machines)
        turns = [most]  # The cost is monotone from 0 to the first turn, and between turns.
        if isinstance(curve, Table):
            turns += curve.speeds
        elif isinstance(curve, Linear):
            turns += [1 / curve.floor] if curve.floor else []
        else:
            gain, loss = flow * _scaling(curve), price * (1 - _scaling(curve))
            if isinstance(curve, Power) and gain < loss * most:
                if self.continuous and not flow:
                    return ZERO
                turns = [gain / loss]
            elif isinstance(curve, Amdahl) and gain < loss * most**2:
                if self.continuous:
                    root = power(gain * loss, rational(1, 2), self.audit).low if gain else 0
                    return flow - gain + price - loss + 2 * root
                turns = [rational(isqrt(gain // loss))]
        if not self.continuous:
            turns = [rational(max(1, floor(turn) + step)) for turn in turns for step in (0, 1)]
        costs = []
        for allotment in {min(turn, most) for turn in turns}:
            time = curve.time(allotment, self.audit).low
            costs.append((flow + price * allotment) * time)
        return min(costs)


def _scaling(curve: Amdahl | Power) -> Fraction:
    """Return how well the curve scales, from 0 (not at all) to 1 (linearly)."""
    return curve.exponent if isinstance(curve, Power) else 1 - curve.serial
