"""Bring the two ends of a makespan together: search from above, and prove from below."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from certificates.numbers import DOWN, UP, decimal
from exact.core.numbers import to_float
from exact.core.options import Effort, Options
from exact.core.result import Result, makespan
from exact.improve.bounds.bands.search import banded_bound, suits_bands
from exact.improve.bounds.branch_and_price import BranchAndPrice
from exact.improve.bounds.branching import BRANCHING_STEPS, Branching, goal_for
from exact.improve.bounds.case import Case
from exact.improve.bounds.deadlines import Proof, by_branching, by_probing, to_the_end
from exact.improve.bounds.dual_feasible import DualFeasibleFunction, in_parts, trimmed
from exact.improve.bounds.price_checker import PriceChecker
from exact.improve.bounds.priced_sets import Prices, priced_sets, weighted_sets
from exact.improve.bounds.unit import Witness, common_unit, rounded_up
from exact.improve.schedules.beam.search import BeamSearch, suits_beam
from exact.improve.schedules.makespan import MakespanSearch
from exact.improve.view import InstanceView
from exact.improve.workload import Floor, Plan

_SEARCH_STEPS, _BOUND_STEPS, _COUNTING_STEPS = 6_000_000, 3_000_000, 1_000_000
_PROBING_STEPS = 60_000_000
_CONFIGURATION_STEPS, _BRANCH_AND_PRICE_STEPS = 3_000_000, 40_000_000
_FEWEST_PAIRS_TO_CONFIGURE = 60  # Smaller instances are left to branching.
_QUICK_FOR_BANDS = 600  # Pairs. With more, their effort may be spent before they prove anything.
_STEPS_FOR_A_PAIR = 30_000  # Tiny instances need no more.
_MOST_PAIRS_FOR_SETS = 30_000  # With more, few jobs are large enough for whole sets to matter.
_MOST_MACHINES_FOR_ANY_SETS = 12
_NEARLY = Fraction(1001, 1000)
_COUNTS = [in_parts(parts) for parts in range(2, 6)]
_TRIMMED = trimmed(Fraction(1, 14))


def search_steps(view: InstanceView) -> int:
    return min(_SEARCH_STEPS, _STEPS_FOR_A_PAIR * view.workload.times.size)


def describe_ends(result: Result) -> str:
    low, high = decimal(result.lower_bound, DOWN), decimal(result.value or 0, UP)
    return f"improving: the optimum is from {low} to {high}"


def improve_makespan(result: Result, view: InstanceView, options: Options) -> Iterator[Result]:
    """Yield better and better results, and stop as soon as one is proved optimal."""
    ends = Ends(result, view, options)
    stages = [ends.start(), ends.search(0.1, 0.1, brief=True)]
    if options.prove_optimal:
        stages.append(ends.probe())
    stages += [ends.price_sets(), ends.build(0.2, 0.2, brief=True)]
    stages.append(ends.weigh(_COUNTS, _COUNTING_STEPS * (10 if options.prove_optimal else 1)))
    if ends.should_trim:
        stages.append(ends.weigh([_TRIMMED], _BOUND_STEPS))
    stages.append(ends.configure())
    if options.prove_optimal:  # Many proofs are so short that a long search is not needed.
        stages += [ends.branch_briefly(), ends.search(0.9, 0.2)]
        stages += [ends.branch_and_price(), ends.branch()]
    else:
        rest = 0.2 if suits_beam(view.workload) else 0.9
        stages += [ends.build(0.3, 0.5), ends.search(rest, 1), ends.close()]
    for stage in stages:
        for better in stage:
            options.progress(describe_ends(better))
            yield better
        if ends.met:
            return


class Ends:
    """The best schedule and the best bound so far. Each stage yields a result for each gain.

    A stage takes a share of its steps; or, under a time limit, a share of the time left.
    """

    def __init__(self, result: Result, view: InstanceView, options: Options) -> None:
        self.result, self.view, self.options = result, view, options
        self.unit: Fraction | None = None
        self._prices: Prices = [
            (result.witness or {}).get("prices", {}).get(name, 0) for name in view.machines
        ]
        self._last: tuple[Sequence[float], DualFeasibleFunction | None] | None = None
        self._beam: BeamSearch | None = None
        self._branching: Branching | None = None
        self._configurations: BranchAndPrice | None = None
        self._rational = all(job.is_rational for job in view.jobs)

    @property
    def value(self) -> Fraction:
        return self.result.value or Fraction(0)

    @property
    def goal(self) -> Fraction:
        return goal_for(self.value, self.unit, rational=self._rational)

    @property
    def met(self) -> bool:
        return self.result.lower_bound >= self.goal

    @property
    def should_trim(self) -> bool:
        """With more jobs than machines, some are short enough to fill gaps. And bands trim too."""
        jobs, machines = self.view.workload.times.shape
        return jobs <= machines and not (jobs * machines <= _QUICK_FOR_BANDS and self._has_bands)

    def start(self) -> Iterator[Result]:
        """Close the idle gaps of the rounding, and round the bound up to a unit."""
        yield from self._offer(self.view.plan(self.result.schedule or ()))
        self.unit = common_unit(self.view, self.value)
        yield from self._prove(self.result.lower_bound, self.result.witness or {})

    def search(self, share: float, time_share: float, *, brief: bool = False) -> Iterator[Result]:
        """A ``brief`` search keeps to its steps under a time limit too, so the bound comes soon."""
        workload, plan = self.view.workload, self.view.plan(self.result.schedule or ())
        search = MakespanSearch(workload.priced(self._prices), plan, self._floor)
        yield from self._follow(search.run, share, time_share, brief=brief)

    def build(self, share: float, time_share: float, *, brief: bool = False) -> Iterator[Result]:
        """Look for a schedule by beam search, from where the last one stopped."""
        if suits_beam(workload := self.view.workload):
            self._beam = self._beam or BeamSearch(workload.priced(self._prices))
            run = partial(self._beam.run, to_float(self.value / workload.unit), self._floor)
            yield from self._follow(run, share, time_share, brief=brief)

    def price_sets(self) -> Iterator[Result]:
        if any(self.view.workload.malleable) and self._sets_are_few:
            effort = self.options.effort(_BOUND_STEPS, share=0.3)
            if found := priced_sets(
                self.view, self._prices, self.result.lower_bound, self.goal, effort
            ):
                self._prices = found.prices
                yield from self._prove(found.value, found.witness)
                self._last = found.prices, None

    def weigh(self, weightings: Iterable[DualFeasibleFunction], steps: int) -> Iterator[Result]:
        effort = self.options.effort(steps, share=0.2)
        for weighting in weightings:
            if self.met or not (self._sets_are_few and effort.spend(0)):
                return
            low = self.result.lower_bound
            if found := weighted_sets(self.view, self._prices, weighting, low, self.goal, effort):
                yield from self._prove(found.value, found.witness)
                self._last = found.prices, weighting

    def configure(self) -> Iterator[Result]:
        """Raise the bound towards that of the configuration LP."""
        workload, low = self.view.workload, self.result.lower_bound
        if not self._configurable:
            return
        steps = _CONFIGURATION_STEPS * (4 if self.options.prove_optimal else 1)
        effort = self.options.effort(steps, share=0.3)
        prices = workload.priced(self._prices).prices
        if not effort.spend(0):
            return
        if not any(workload.malleable):
            self._configurations = found = BranchAndPrice(self.view, prices, self.value, self.unit)
            yield from self._take(found.bounds(low, self.value, effort))
        elif self._has_bands:
            proof, sets = banded_bound(self.view, prices, low, self.value, effort)
            if self._beam and sets:
                self._beam.propose(sets)
            yield from self._take([proof] if proof else [])

    def branch_and_price(self) -> Iterator[Result]:
        if (proof := self._configurations) and proof.is_exact:
            effort = self.options.effort(_BRANCH_AND_PRICE_STEPS, share=0.8)
            yield from self._take(proof.close(lambda: self.value, effort, self.options.progress))

    def close(self) -> Iterator[Result]:
        """Try the last prices on the goal, of which a bisection may have stopped just short."""
        if self._last and self.goal < self.result.lower_bound * _NEARLY:
            prices, weighting = self._last
            case = Case.open(len(self.view.jobs))
            if leaf := PriceChecker(self.view).leaf(case, prices, self.goal, weighting):
                yield from self._prove(self.goal, leaf)

    def probe(self) -> Iterator[Result]:
        effort = self.options.effort(_PROBING_STEPS, share=0.6)
        low = self.result.lower_bound
        yield from self._take(by_probing(self.view, low, self.value, self.options, effort))

    def branch_briefly(self) -> Iterator[Result]:
        effort = self.options.effort(BRANCHING_STEPS // 100, share=0.1)
        yield from self._take(by_branching(self._proof(), self._interval, effort))

    def branch(self) -> Iterator[Result]:
        yield from self._take(to_the_end(self._proof(), self._interval, self.options))

    @property
    def _floor(self) -> Floor:
        bound, unit = self.result.lower_bound, self.view.workload.unit
        return Floor(to_float(bound / unit), to_float((self.unit or 0) / unit))

    def _follow(
        self,
        run: Callable[[Effort], Iterable[Plan]],
        share: float,
        time_share: float,
        *,
        brief: bool,
    ) -> Iterator[Result]:
        steps = int(share * search_steps(self.view))
        for plan in run(self.options.effort(steps, share=time_share, capped=brief)):
            self._branching = None  # A lower goal forces more decisions, so start afresh.
            yield from self._offer(plan)

    def _proof(self) -> Branching:
        self._branching = self._branching or Branching(self.view, self.options.progress)
        return self._branching

    def _interval(self) -> tuple[Fraction, Fraction]:
        return self.result.lower_bound, self.goal

    def _take(self, findings: Iterable[Proof | Plan]) -> Iterator[Result]:
        for found in findings:
            yield from self._prove(*found) if isinstance(found, Proof) else self._offer(found)
            if self.met:
                return

    @property
    def _configurable(self) -> bool:
        return _FEWEST_PAIRS_TO_CONFIGURE <= self.view.workload.times.size <= _MOST_PAIRS_FOR_SETS

    @property
    def _has_bands(self) -> bool:
        workload = self.view.workload
        return self._configurable and any(workload.malleable) and suits_bands(workload)

    @property
    def _sets_are_few(self) -> bool:
        workload = self.view.workload
        if self.view.speeds_add_up:
            return workload.times.size <= _MOST_PAIRS_FOR_SETS
        return max(map(len, workload.favourites)) <= _MOST_MACHINES_FOR_ANY_SETS

    def _offer(self, plan: Plan) -> Iterator[Result]:
        schedule = self.view.schedule(plan)
        if makespan(schedule) < self.value:
            self.result = replace(self.result, schedule=schedule, value=makespan(schedule))
            yield self.result

    def _prove(self, bound: Fraction, witness: Witness) -> Iterator[Result]:
        bound, witness = rounded_up(bound, witness, self.unit)
        if bound > self.result.lower_bound:
            self.result = replace(self.result, lower_bound=bound, witness=witness)
            yield self.result
