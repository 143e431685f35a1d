"""The LP (3)-(6) of Makarychev and Panigrahi, in its compact form, by column generation.

It is written for *segments*, the graph's unbranched chains (see ``segments``). Each segment has a
variable for its start and one for its end, and each arc has a row. A *column* is a way to run a
segment: one allotment a for each of the speed-up curves among its jobs. Its variable is the part
of the work that is done that way. The paper's x_ja is that part times the job's time on a
machines.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import isfinite
from typing import NamedTuple

from certificates.numbers import add_up
from exact import lp
from exact.core.numbers import round_down
from exact.core.options import Options
from exact.precedence.flow import Flow, flow_from
from exact.precedence.instance import Precedence
from exact.precedence.segments import Segment, segments

_ZERO, _ONE = Fraction(0), Fraction(1)
_FLOATS_FROM = 12  # segments
_FLOAT_ROUNDS = 60
_EXACT_UP_TO = 1024  # machines, for integral allocation
_ACCURACY = Fraction(1, 10**5)


class Column(NamedTuple):
    allotments: tuple[Fraction, ...]
    """One for each speed-up of the segment."""
    time: Fraction
    area: Fraction


class Relaxation:
    """The LP of some jobs, solved: flow.bound <= optimum of the LP <= value.

    With integral allocation on up to 1,024 machines, ``value`` is that optimum. Otherwise
    generation stops once value <= (1 + accuracy) x flow.bound, with accuracy <= ε / 32.
    The least continuous allotment is accuracy x m / 4n, since Appendix A's ε / 2m is too large.
    """

    value: Fraction
    flow: Flow

    def __init__(
        self, instance: Precedence, members: Sequence[int], epsilon: Fraction, options: Options
    ) -> None:
        self.instance, self.segments = instance, segments(instance, members)
        self._accuracy = min(_ACCURACY, epsilon / 32)
        self._digits = len(str(self._accuracy.denominator // self._accuracy.numerator)) // 2 + 2
        self._least = self._accuracy * instance.machines / (4 * len(members))
        # A time near the optimum as the unit keeps the numbers within the reach of floats.
        self._unit = round_down(
            max(size / p.rate(p.machines) for s in self.segments for p, size in s.sizes.items()), 0
        )
        self._build()
        basis = None
        if not options.exact_only and len(self.segments) >= _FLOATS_FROM:
            basis = self._generate_in_floats(options)
        self._generate(basis, options)

    def columns_in_use(self) -> list[list[tuple[Fraction, Column]]]:
        """Return, for each segment, the columns in use, each with its part of the work."""
        return [
            [(self._point[k], column) for k, column in columns.items() if self._point[k]]
            for columns in self._columns
        ]

    def _build(self) -> None:
        """Starts, ends and the makespan are free, so that the duals conserve flow."""
        problem = self._problem = lp.Problem()
        makespan = problem.add_variable(cost=_ONE, lower=None)
        self._area = problem.add_row({makespan: _ONE}, lower=_ZERO)
        self._arcs: dict[tuple[int | None, int | None], int] = {}
        self._rows: list[tuple[int, int]] = []
        ends: list[int] = []
        for v, segment in enumerate(self.segments):
            start, end = problem.add_variable(lower=None), problem.add_variable(lower=None)
            ends.append(end)
            for u in segment.after:
                self._arcs[u, v] = problem.add_row({start: _ONE, ends[u]: -_ONE}, lower=_ZERO)
            if not segment.after:
                self._arcs[None, v] = problem.add_row({start: _ONE}, lower=_ZERO)
            length = problem.add_row({end: _ONE, start: -_ONE}, lower=_ZERO)
            self._rows.append((length, problem.add_row(lower=_ONE, upper=_ONE)))
        inner = {u for u, _ in self._arcs}
        for v, end in enumerate(ends):
            if v not in inner:
                self._arcs[v, None] = problem.add_row({makespan: _ONE, end: -_ONE}, lower=_ZERO)

        self._columns: list[dict[int, Column]] = [{} for _ in self.segments]
        most = self.instance.machines
        first = sorted({1, min(2, most), min(4, most), max(1, most // 8), most})
        for v, segment in enumerate(self.segments):
            for allotment in first:
                column = self._column(segment, (Fraction(allotment),) * len(segment.sizes))
                if all(column.time < other.time for other in self._columns[v].values()):
                    self._add(v, column)

    def _column(self, segment: Segment, allotments: tuple[Fraction, ...]) -> Column:
        sizes = zip(segment.sizes.items(), allotments, strict=True)
        times = [size / speedup.rate(allotment) for (speedup, size), allotment in sizes]
        area = add_up(time * allotment for time, allotment in zip(times, allotments, strict=True))
        scale = self._unit * self.instance.machines
        return Column(allotments, add_up(times) / self._unit, area / scale)

    def _add(self, v: int, column: Column) -> None:
        length, whole = self._rows[v]
        entries = {length: -column.time, self._area: -column.area, whole: _ONE}
        self._columns[v][self._problem.add_variable(entries)] = column

    def _add_cheaper_columns(self, duals: Sequence[Fraction], margin: Fraction) -> Fraction:
        """Add each segment's cheapest column if it gains over the margin. Return the total gain."""
        area_price, gains = max(_ZERO, duals[self._area]), []
        price = area_price / self.instance.machines
        for v, segment in enumerate(self.segments):
            flow, paid = (max(_ZERO, duals[row]) for row in self._rows[v])
            allotments = tuple(
                speedup.cheapest(flow, price, self._least, self._digits)
                for speedup in segment.sizes
            )
            if all(allotments != column.allotments for column in self._columns[v].values()):
                column = self._column(segment, allotments)
                gain = paid - flow * column.time - area_price * column.area
                if gain > margin * paid:
                    self._add(v, column)
                    gains.append(gain)
        return round_down(add_up(gains), 3) if gains else _ZERO

    @property
    def _is_finite(self) -> bool:
        return not self.instance.continuous and self.instance.machines <= _EXACT_UP_TO

    def _generate_in_floats(self, options: Options) -> lp.Basis | None:
        from exact.lp.floats import estimate

        basis = None
        for _ in range(_FLOAT_ROUNDS):
            options.progress(f"solving the LP with {len(self._problem.variables):,} columns")
            found = estimate(self._problem, basis=basis)
            if found is None or not all(map(isfinite, [found.value, *found.duals])):
                break
            basis = found.basis
            gain = self._add_cheaper_columns(list(map(Fraction, found.duals)), Fraction(1, 10**9))
            if gain <= (0 if self._is_finite else self._accuracy / 2 * found.value):
                break
        return basis

    def _generate(self, basis: lp.Basis | None, options: Options) -> None:
        while True:
            options.progress(f"solving the LP exactly, {len(self._problem.variables):,} columns")
            solution = lp.solve(self._problem, basis=basis, exact_only=options.exact_only)
            duals, basis, known = solution.duals, solution.basis, self._columns
            self._point, self.value = solution.point, solution.point[0] * self._unit
            self._columns = [dict(columns) for columns in known]
            gain = self._add_cheaper_columns(duals, _ZERO)
            if gain <= (0 if self._is_finite else self._accuracy / 2 * solution.point[0]):
                self._columns = known
                break
        amounts = {arc: duals[row] for arc, row in self._arcs.items() if duals[row]}
        price = duals[self._area] / self.instance.machines
        self.flow = flow_from(self.instance, self.segments, amounts, price)
