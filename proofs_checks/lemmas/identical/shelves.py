"""Section 4: from a good set of jobs to a schedule on three shelves."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from heapq import heappush
from itertools import combinations, product
from random import Random

from hypothesis import strategies as st

from exact.core.output import Document
from exact.core.rationals import to_fmpq, to_fraction
from exact.identical.instance import Identical
from exact.identical.three_shelves import RULES, Layout, Rule, three_shelves
from exact.identical.timing import timings
from exact.identical.two_shelves import Shelves, good_shelves
from proofs_checks import Trial, lemma, optimum
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.identical import rules
from proofs_checks.lemmas.identical.definitions import (
    GoodSet,
    Times,
    feasible_makespan,
    good_sets,
    least_good_height,
)
from proofs_checks.lemmas.identical.instances import (
    full_shelves,
    linear,
    mixed,
    on_machines,
)
from proofs_checks.strategies.identical import identical_instances

_GROWTH = [Fraction(percent, 100) for percent in (100, 100, 101, 125, 200)]


def _whole_works(rng: Random) -> Document:
    """Build jobs that lose no work, so that an optimal schedule often has no idle time."""
    works = rng.choices([1, 2, 3, 4, 6], k=rng.randint(2, 4))
    return on_machines(rng.randint(2, 4), [linear(work, rng.choice([0, 0, 1])) for work in works])


@lemma(
    "identical",
    "Lemma 5",
    given=mixture(
        st.fixed_dictionaries(
            {"instance": identical_instances(), "growth": st.sampled_from(_GROWTH)}
        ),
        arguments(instance=partial(mixed, jobs=4, machines=5), growth=_GROWTH),
        arguments(instance=_whole_works, growth=[Fraction(1)]),
    ),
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
    jobs = timings(instance)
    for count in range(len(jobs) + 1):
        for chosen, d in product(combinations(times.jobs, count), (height, height * 2 / 3)):
            shelves = good_shelves(jobs, instance.machines, chosen, to_fmpq(d))
            rules.require_good_shelves(trial, times, chosen, d, shelves)
    trial.at_most(min(times.work(sizes) for _, sizes in found), times.machines * height, "the work")


def as_shelves(good: GoodSet, height: Fraction) -> Shelves:
    second = dict(enumerate(good.sizes))
    return Shelves(to_fmpq(height), {j: second.pop(j) for j in sorted(good.first)}, second)


def require_second_shelf_fits(trial: Trial, layout: Layout, machines: int) -> None:
    width = sum(size for _, _, size in layout.second)
    trial.require(width <= machines - len(layout.full), "shelf 2 fits beside shelf 0")


def settle_at_random(trial: Trial, layout: Layout, order: Sequence[Rule], rng: Random) -> None:
    while rule := next((rule for rule in rng.sample(order, len(order)) if rule(layout)), None):
        trial.reach(rule.__name__)


@lemma(
    "identical",
    "Lemma 6",
    given=mixture(
        st.fixed_dictionaries(
            {
                "instance": identical_instances(max_jobs=6, max_machines=6),
                "growth": st.sampled_from(_GROWTH),
                "seed": st.integers(0, 10**6),
            }
        ),
        arguments(instance=mixed, growth=_GROWTH, seed=range(1000)),
        *[full_shelves] * 6,
    ),
    hard=[*(rule.__name__ for rule in RULES), "small jobs", "a job stays on shelf 2"],
)
def three_shelves_fit(
    trial: Trial, instance: Identical, growth: Fraction, seed: int, planted: Document | None = None
) -> None:
    """From any good set, and with the rules in any order, all jobs are scheduled within 3d/2.

    Taken at a larger height, with the big jobs decided anew, this is Corollary 4. A ``planted``
    good set gives its ``height`` and its ``first`` shelf.
    """
    times, rng = Times(instance), Random(seed)
    if planted is None:
        height = growth * least_good_height(times)
        found = list(good_sets(times, height))
    else:
        height, first = Fraction(planted["height"]), frozenset(planted["first"])
        sizes = (times.least(j, height if j in first else height / 2) or 0 for j in times.jobs)
        found = [GoodSet(first, tuple(sizes))]
    for good in rng.sample(found, min(3, len(found))):
        shelves = as_shelves(good, height)
        plan = three_shelves(timings(instance), instance.machines, shelves)
        rules.require_three_shelves(trial, times, shelves, plan)
        layout = Layout(timings(instance), instance.machines, shelves)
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
