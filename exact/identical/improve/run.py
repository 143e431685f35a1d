"""Improve both ends of a result on identical machines."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import count

from flint import fmpq

from exact.core.options import Effort, Options
from exact.core.rationals import to_fmpq, to_fraction
from exact.core.result import Result, makespan
from exact.identical.allotment import best_allotment
from exact.identical.bounds import Bound, Prover, common_unit, in_units
from exact.identical.improve.branching import branching_on, counted
from exact.identical.improve.packing import packing_bound
from exact.identical.improve.shapes import shapes_on_a_grid
from exact.identical.instance import Identical
from exact.identical.list_scheduling import list_schedule, longest_first
from exact.identical.many_machines import tightest_side_by_side
from exact.identical.timetable import PlannedJob, length, timetable
from exact.identical.timing import timings
from exact.improve.bounds.branching import goal_for
from exact.improve.bounds.deadlines import Proof, to_the_end
from exact.improve.bounds.unit import rounded_up
from exact.improve.schedules.horizons import HorizonSearch
from exact.improve.schedules.levelling import Pool

_BOUND_STEPS = 100_000  # each a job in a probe
_PACKING_STEPS = 12_000  # each a row of a linear program
_MOST_PAIRS_FOR_BRANCHING = 30_000  # of a job and a machine
_SEARCH_STEPS = 60_000  # each about one move
_SEARCH_STEPS_FOR_A_PAIR = 150  # Few jobs need less: this many for each pair of them.


def improve(result: Result, options: Options) -> Iterator[Result]:
    """Try some quick schedules, raise the bound, and search; stop as soon as the two ends meet."""
    if isinstance(result.instance, Identical) and result.ratio != 1:
        for better in _Improvement(result, result.instance, options).stages():
            yield better
            if better.ratio == 1:
                return


class _Improvement:
    def __init__(self, result: Result, instance: Identical, options: Options) -> None:
        self.result, self.instance, self.options = result, instance, options
        self.jobs = timings(instance)

    @property
    def bound(self) -> Bound:
        return Bound(to_fmpq(self.result.lower_bound), dict(self.result.witness or {}))

    @property
    def value(self) -> fmpq:
        return to_fmpq(self.result.value or 0)

    def stages(self) -> Iterator[Result]:
        jobs, machines, options = self.jobs, self.instance.machines, self.options
        unit = common_unit(jobs, machines)
        if unit is not None and (whole := in_units(self.bound, unit)).value == self.value:
            yield self._with_bound(whole)
        if plan := tightest_side_by_side(jobs, machines, self.bound.value, self.value):
            yield self._with_plan(plan)
        yield from map(self._with_plan, self._list_schedules())

        options.progress("raising the lower bound")
        prover = Prover(self.instance, jobs)
        effort = options.effort(_BOUND_STEPS, share=0.3)
        yield self._with_bound(prover.raised(self.bound, self.value, effort))
        if unit is not None:
            yield self._with_bound(prover.rounded_up(self.bound, unit))

        # A first round of the search shows how high a bound from bin packing needs to aim.
        branches = options.prove_optimal and len(jobs) * machines <= _MOST_PAIRS_FOR_BRANCHING
        steps = min(_SEARCH_STEPS, _SEARCH_STEPS_FOR_A_PAIR * len(jobs) ** 2)
        effort = options.effort(steps, share=0.2 if branches else 1)
        yield from self._search(unit, [0], effort)
        options.progress("bounding by bin packing")
        rows = options.effort(_PACKING_STEPS, share=0.5)
        if found := packing_bound(jobs, machines, self.bound.value, self.value, unit, rows):
            yield self._with_bound(found)
        yield from self._search(unit, count(1), effort)
        if branches:
            yield from self._branch(None if unit is None else to_fraction(unit))

    def _list_schedules(self) -> Iterator[list[PlannedJob]]:
        """Start the longest jobs first: with the sizes of least omega, and with the fastest."""
        jobs, machines = self.jobs, self.instance.machines
        fastest = [job.least(job.time(machines)) or machines for job in jobs]
        if max(fastest) == 1:  # Every job fits wherever one does, so none is passed over.
            yield [PlannedJob(rank, j, 1) for rank, j in enumerate(longest_first(jobs, fastest))]
            return
        for sizes in (best_allotment(jobs, machines, range(1, machines + 1)).sizes, fastest):
            yield list_schedule(jobs, machines, sizes, longest_first(jobs, sizes))

    def _branch(self, unit: Fraction | None) -> Iterator[Result]:
        branching = branching_on(self.instance, self.result.lower_bound, self.options.progress)
        rational = all(job.is_rational for job in branching.view.jobs)

        def ends() -> tuple[Fraction, Fraction]:
            goal = goal_for(to_fraction(self.value), unit, rational=rational)
            return self.result.lower_bound, goal

        for found in to_the_end(branching, ends, self.options):
            if isinstance(found, Proof):
                bound, proof = rounded_up(*found, unit)
                self.result = replace(self.result, lower_bound=bound, witness=proof)
                yield self.result
            else:
                yield self._with_plan(counted(branching, found), short=False)

    def _search(self, unit: fmpq | None, rounds: Iterable[int], effort: Effort) -> Iterator[Result]:
        self.options.progress("searching for a shorter schedule")
        machines = self.instance.machines
        shapes = partial(shapes_on_a_grid, self.jobs, machines)
        search = HorizonSearch(shapes, [Pool(machines)], self.bound.value, self.value, effort)
        for queue in search.plans(unit, rounds):
            plan = [PlannedJob(rank, j, shape.size) for rank, (j, shape) in enumerate(queue)]
            yield self._with_plan(plan)

    def _with_plan(self, plan: Sequence[PlannedJob], *, short: bool = True) -> Result:
        if length(self.jobs, self.instance.machines, plan, short=short) < self.value:
            schedule = timetable(self.instance, self.jobs, plan, short=short)
            self.result = replace(self.result, schedule=schedule, value=makespan(schedule))
        return self.result

    def _with_bound(self, bound: Bound) -> Result:
        proved = to_fraction(bound.value)
        self.result = replace(self.result, lower_bound=proved, witness=bound.witness)
        return self.result
