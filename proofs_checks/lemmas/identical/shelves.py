"""Section 4: from a good set of jobs to a schedule on three shelves."""

from collections.abc import Sequence
from fractions import Fraction
from heapq import heappush
from random import Random

from hypothesis import strategies as st

from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.instance import Identical
from exact.identical.three_shelves import RULES, Layout, Rule
from exact.identical.timing import timings
from exact.identical.two_shelves import Shelves, good_shelves
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.identical.definitions import (
    GoodSet,
    Times,
    feasible_makespan,
    good_sets,
    least_good_height,
)
from proofs_checks.strategies.identical import identical_instances

_GROWTH = st.sampled_from(["1", "1", "101/100", "5/4", "2"]).map(Fraction)


@lemma(
    "identical",
    "Lemma 5",
    given={"instance": identical_instances(), "growth": _GROWTH},
    hard=["a big job on the second shelf", "a forced job"],
)
def a_good_set_exists(trial: Trial, instance: Identical, growth: Fraction) -> None:
    """For d >= optimum, some big jobs fit on the first shelf and leave a work of at most m d."""
    times, height = Times(instance), growth * optimum(instance).high
    found = list(good_sets(times, height))
    trial.require(bool(found), "some set is good")
    trial.reach("a forced job", any(times.least(j, height / 2) is None for j in times.jobs))
    for first, sizes in found:
        wide = any(size > 1 for j, size in enumerate(sizes) if j not in first)
        trial.reach("a big job on the second shelf", wide)
        shelves = good_shelves(timings(instance), instance.machines, first, to_fmpq(height))
        trial.equal(shelves, as_shelves(GoodSet(first, sizes), height), "what the solver makes")


def as_shelves(good: GoodSet, height: Fraction) -> Shelves:
    second = dict(enumerate(good.sizes))
    return Shelves(to_fmpq(height), {j: second.pop(j) for j in sorted(good.first)}, second)


def require_second_shelf_fits(trial: Trial, layout: Layout, machines: int) -> None:
    width = sum(size for _, _, size in layout.second)
    trial.require(width <= machines - len(layout.full), "shelf 2 fits beside shelf 0")


def settle_at_random(trial: Trial, layout: Layout, rules: Sequence[Rule], rng: Random) -> None:
    while rule := next((rule for rule in rng.sample(rules, len(rules)) if rule(layout)), None):
        trial.reach(rule.__name__)


@lemma(
    "identical",
    "Lemma 6",
    given={
        "instance": identical_instances(max_jobs=7, max_machines=6),
        "growth": _GROWTH,
        "seed": st.integers(0, 10**6),
    },
    hard=[*(rule.__name__ for rule in RULES), "small jobs", "a job stays on shelf 2"],
)
def three_shelves_fit(trial: Trial, instance: Identical, growth: Fraction, seed: int) -> None:
    """From any good set, and with the rules in any order, all jobs are scheduled within 3d/2.

    Taken at a larger height, with the big jobs decided anew, this is Corollary 4.
    """
    times, rng = Times(instance), Random(seed)
    height = growth * least_good_height(times)
    found = list(good_sets(times, height))
    for good in rng.sample(found, min(4, len(found))):
        layout = Layout(timings(instance), instance.machines, as_shelves(good, height))
        settle_at_random(trial, layout, RULES, rng)
        loads = map(to_fraction, layout.full)
        trial.require(all(height < x <= 3 * height / 2 for x in loads), "shelf 0 is in (d, 3d/2]")
        require_second_shelf_fits(trial, layout, instance.machines)
        trial.reach("small jobs", layout.small)
        trial.reach("a job stays on shelf 2", layout.second)
        end = feasible_makespan(trial, times, layout.finish())
        trial.at_most(end, 3 * height / 2, "the makespan")


@lemma(
    "identical",
    "Corollary 4",
    given={"instance": identical_instances(), "shrink": st.sampled_from(["1/2", "2/3"])},
    as_printed=True,
)
def big_jobs_stay_big(trial: Trial, instance: Identical, shrink: str) -> None:
    """The shelves for d' >= d can be built with the jobs that are big at d."""
    times = Times(instance)
    height = least_good_height(times)
    for good in good_sets(times, height):
        require_shelves_with_old_big_jobs(trial, instance, good, Fraction(shrink) * height, height)


def require_shelves_with_old_big_jobs(
    trial: Trial, instance: Identical, good: GoodSet, guess: Fraction, height: Fraction
) -> None:
    layout = Layout(timings(instance), instance.machines, as_shelves(good, height))
    for j in layout.small:
        if Times(instance)(j, 1) > guess / 2:
            heappush(layout.second, (1, j, 1))
    layout.settle(RULES)
    require_second_shelf_fits(trial, layout, instance.machines)


@lemma(
    "identical", "Section 4, profits", given={"instance": identical_instances()}, as_printed=True
)
def every_big_job_has_a_profit(trial: Trial, instance: Identical) -> None:
    """At the optimum d, every job can run within d/2, so that its profit is defined."""
    times, half = Times(instance), optimum(instance).high / 2
    trial.require(all(times.least(j, half) for j in times.jobs), "every job can meet d/2")
