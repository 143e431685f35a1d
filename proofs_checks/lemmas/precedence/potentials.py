"""Sections 5 and 6: the potentials of the rounding, at every phase and for any allotments."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import cycle, product
from random import Random
from typing import Any, NamedTuple

from hypothesis import strategies as st

from exact.core.powers import ERROR
from exact.curves import Power
from exact.precedence.execution import Execution
from exact.precedence.instance import Precedence
from exact.precedence.proportional import in_proportion, in_turn
from proofs_checks import Trial, lemma
from proofs_checks.campaign.registry import Case
from proofs_checks.exhaustive.curves import HIGH, LOW, power
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.precedence import rules
from proofs_checks.lemmas.precedence.instances import graph, in_step
from proofs_checks.lemmas.precedence.rules import chains
from proofs_checks.strategies.curves import rationals
from proofs_checks.strategies.precedence import precedence_instances

_ZERO = Fraction(0)
EIGHTHS = st.lists(st.integers(1, 8), min_size=3, max_size=7)
"""Allotments b_j in eighths of all the machines, which the jobs take in turn."""
Eighths = Sequence[int | Fraction]
Rule = Callable[[Execution, Sequence[Fraction]], Iterator[None]]


def _cases(*, power: bool = False, **others: Sequence[Any]) -> st.SearchStrategy[Case]:
    """Draw a task graph, its allotments, and one of the listed values of each other argument."""
    drawn = partial(precedence_instances, max_jobs=7, max_machines=8, one_power=power)
    instances = drawn(allocation="continuous") | (st.nothing() if power else drawn())
    listed = {name: st.sampled_from(values) for name, values in others.items()}

    def eighths(rng: Random) -> list[Fraction]:
        hair = rng.choice([_ZERO, Fraction(1, 10**7 + 19)])  # It makes the numbers long.
        return [k - hair for k in rng.choices(range(1, 9), k=rng.choice([1, 2, 7]))]

    return mixture(
        st.fixed_dictionaries({"instance": instances, "eighths": EIGHTHS, **listed}),
        *(
            arguments(instance=partial(graph, continuous=c, power=power), eighths=eighths, **others)
            for c in (False, True)
        ),
        *([] if power else [arguments(instance=in_step, eighths=eighths, **others)]),
    )


class Moment(NamedTuple):
    time: Fraction
    times_left: list[Fraction]
    """The paper's y_j(t)."""
    demand: Fraction
    """The paper's α(t)."""


class History:
    """A run of a rule with no rounding of times: its ``moments`` are the phases' borders."""

    def __init__(
        self,
        instance: Precedence,
        eighths: Eighths,
        rule: Rule,
    ) -> None:
        self.instance, jobs = instance, instance.jobs
        self.shares = [
            Fraction(k * instance.machines, 8) for _, k in zip(jobs, cycle(eighths), strict=False)
        ]
        times = [job.size / job.speedup.rate(b) for job, b in zip(jobs, self.shares, strict=True)]
        self.target = max(self.area(times), *(sum(times[j] for j in c) for c in chains(instance)))
        run, seen = Execution(instance, self.target or Fraction(1), _ZERO), set[int]()

        def moment() -> Moment:
            seen.update(run.shares)
            left = [
                y * (run.left(j) if j in run.shares else j not in seen) for j, y in enumerate(times)
            ]
            return Moment(run.now, left, sum((self.shares[j] for j in run.shares), _ZERO))

        self.moments = [moment(), *(moment() for _ in rule(run, self.shares))]
        self.pieces = run.pieces

    def area(self, times: Sequence[Fraction]) -> Fraction:
        """Return the machine time, divided by m."""
        terms = (b * y for b, y in zip(self.shares, times, strict=True))
        return sum(terms, _ZERO) / self.instance.machines

    def critical_chain(self) -> list[int]:
        """Return the job that ends last, the predecessor of it that ends last, and so on."""
        jobs, ends = self.instance.jobs, dict[int, Fraction]()
        for j in self.instance.order:
            own = (piece.end for piece in self.pieces if piece.job == jobs[j].name)
            ends[j] = max([_ZERO, *own, *(ends[i] for i in jobs[j].after)])
        chain = [max(ends, key=ends.__getitem__)]
        while jobs[chain[-1]].after:
            chain.append(max(jobs[chain[-1]].after, key=ends.__getitem__))
        return chain

    def terms(self, trial: Trial) -> Iterator[tuple[Fraction, Fraction, Fraction]]:
        """Yield each moment's time, and what is left of the critical chain and of the area."""
        chain = self.critical_chain()
        times = [moment.time for moment in self.moments]
        trial.require(times == sorted(set(times)), "jobs that end together end one phase")
        for time, left, demand in self.moments:
            trial.reach("too few jobs", 0 < demand < self.instance.machines)
            trial.reach("too many jobs", demand > self.instance.machines)
            yield time, sum((left[j] for j in chain), _ZERO), self.area(left)


@lemma(
    "precedence",
    "Lemma 5",
    given=_cases(),
    hard=["a job of length 0 on the chain", "a chain of three"],
)
def one_chain_always_runs(trial: Trial, instance: Precedence, eighths: Eighths) -> None:
    """There is a chain of which exactly one job runs at every time before the end."""
    history = History(instance, eighths, in_proportion)
    rules.require_proportional(trial, instance, history.shares, history.pieces, _ZERO)
    chain = [instance.jobs[j] for j in history.critical_chain()]
    trial.reach("a job of length 0 on the chain", not all(job.size for job in chain[1:]))
    trial.reach("a chain of three", len(chain) >= 3)
    own = [piece for piece in history.pieces if piece.job in {job.name for job in chain}]
    for time, _, _ in history.moments[:-1]:
        running = sum(piece.start <= time < piece.end for piece in own)
        trial.equal(running, 1, "the number of the chain's jobs that run")


@lemma(
    "precedence",
    "Lemma 6",
    given=_cases(sparing=[False, True]),
    hard=["too few jobs", "too many jobs", "in turn", "a rounded time"],
)
def the_sum_falls_with_time(
    trial: Trial, instance: Precedence, eighths: Eighths, sparing: bool
) -> None:
    """After every phase, t + the critical chain's time left + the area left / m is at most 2T.

    That holds as well for the rule that serves the jobs in turn, in any order.
    """
    trial.reach("in turn", sparing)
    tails = [Fraction(j % 3) for j in range(len(instance.jobs))]
    rule: Rule = partial(in_turn, tails=tails) if sparing else in_proportion
    history = History(instance, eighths, rule)
    if sparing:
        rules.require_in_turn(trial, instance, history.shares, history.pieces, tails)
    else:
        rules.require_proportional(trial, instance, history.shares, history.pieces, _ZERO)
    bound = 2 * history.target
    for time, chain, area in history.terms(trial):
        trial.at_most(time + chain + area, bound, "the potential")
        bound = time + chain + area
    _require_small_loss(trial, history, rule)


def _require_small_loss(trial: Trial, history: History, rule: Rule) -> None:
    """Run again with rounding, and claim that it keeps times short and adds little to any job.

    With the step 1/1000n, each change of share adds at most that part of the job, and the end is
    late by at most that part of the target.
    """
    instance, step = history.instance, Fraction(1, 1000 * len(history.instance.jobs))
    run = Execution(instance, history.target or Fraction(1), Fraction(1, 1000))
    for _ in rule(run, history.shares):
        left = (run.left(j) for j in run.shares)
        trial.require(all(x.denominator <= 2**40 for x in (run.now, *left)), "numbers stay short")
    for j, job in enumerate(instance.jobs):
        own = [piece for piece in run.pieces if piece.job == job.name]
        rates = [rules.rate(instance, j, piece.share or _ZERO) for piece in own]
        done = sum(r * (piece.end - piece.start) for r, piece in zip(rates, own, strict=True))
        most = 1 + step * (len(own) - 1 + history.target * sum(rates[-1:]))
        trial.reach("a rounded time", done > 1)
        trial.require(not job.size or 1 <= done <= most, "rounding adds little to a job's work")


def _mean(x: Fraction, y: Fraction, exponent: Fraction, side: int) -> Fraction:
    """Return the LOW or the HIGH end of x^(1 - exponent) y^exponent, where 0^0 is 1."""
    first, second = (
        power(base, e, side) if base else Fraction(not e)
        for base, e in ((x, 1 - exponent), (y, exponent))
    )
    return first * second


_SIZES = st.one_of(rationals(20), st.just(_ZERO))
_FEW = list(product(map(Fraction, (0, 1, 2, 4)), repeat=2))


@lemma(
    "precedence",
    "Fact 7",
    given=mixture(
        st.fixed_dictionaries(
            {
                "rest": st.tuples(_SIZES, _SIZES),
                "change": st.tuples(_SIZES, _SIZES),
                "exponent": st.fractions(0, 1, max_denominator=10),
            }
        ),
        arguments(rest=_FEW, change=_FEW, exponent=[Fraction(k, 7) for k in range(8)]),
    ),
    hard=["equality", "a strict inequality"],
)
def the_mean_is_superadditive(
    trial: Trial, rest: Sequence[Fraction], change: Sequence[Fraction], exponent: Fraction
) -> None:
    """When X and Y fall by ΔX and ΔY, X^δ Y^γ falls by at least ΔX^δ ΔY^γ, for γ + δ = 1."""
    (x, y), (dx, dy) = rest, change
    if 0 < exponent < 1 and x + y and dx + dy:
        trial.reach("equality" if x * dy == y * dx else "a strict inequality")
    parts = _mean(x, y, exponent, LOW) + _mean(dx, dy, exponent, LOW)
    trial.at_most(parts, _mean(x + dx, y + dy, exponent, HIGH), "the sum of the two means")


@lemma(
    "precedence",
    "Lemma 8",
    given=_cases(power=True, drift=[_ZERO, Fraction(1, 2)]),
    hard=["too few jobs", "too many jobs", "shares that drift"],
)
def the_mean_falls_with_time(
    trial: Trial, instance: Precedence, eighths: Eighths, drift: Fraction
) -> None:
    """For the rates z^γ, after every phase (chain left)^δ (area left / m)^γ is at most T - t.

    Rates that are rounded down, and shares that drift, slow the clock by just their factor.
    """
    trial.reach("shares that drift", drift)
    [exponent] = {job.curve.exponent for job in instance.jobs if isinstance(job.curve, Power)}
    history = History(instance, eighths, partial(in_proportion, drift=drift))
    rules.require_proportional(trial, instance, history.shares, history.pieces, drift)
    pace = (1 - ERROR if exponent < 1 else Fraction(1)) / (1 + drift)
    for time, chain, area in history.terms(trial):
        potential = pace * time + _mean(chain, area, exponent, LOW)
        trial.at_most(potential, history.target, "the potential")
