"""The witness, the two LPs, and the structure of an optimal pair."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from operator import mul

from hypothesis import strategies as st

from exact import lp
from exact.core.options import Options
from exact.core.output import Document
from exact.substitutes.configuration import configure, optimal_pair
from exact.substitutes.generation import ExactPool
from exact.substitutes.instance import Substitutes
from exact.substitutes.market import Column, Duals, ExactMarket
from exact.substitutes.pair import Pair, Usage
from exact.substitutes.relaxation import Prices, relax
from exact.substitutes.solve import solve
from exact.substitutes.throughput import Throughput
from proofs_checks import Trial, lemma
from proofs_checks.exhaustive.substitutes import least_load, set_times
from proofs_checks.lemmas.draws import arguments, mixture
from proofs_checks.lemmas.substitutes import rules
from proofs_checks.lemmas.substitutes.instances import alike, assorted
from proofs_checks.lemmas.substitutes.pairs import (
    at_the_borders,
    from_an_lp,
    ranks,
    solutions,
    solved,
    unpack,
)
from proofs_checks.lemmas.substitutes.speeds import PRICES, are_bases
from proofs_checks.lemmas.watching import watching
from proofs_checks.strategies import rationals
from proofs_checks.strategies.substitutes import substitutes_instances

_ASSORTED = arguments(instance=partial(assorted, jobs=3))
_ALIKE = st.builds(
    lambda jobs, count: {
        "model": "substitutes",
        "machines": 5,
        "jobs": [
            {"name": str(j), "speed": {"kind": "concave", "groups": [{"increments": [1] * count}]}}
            for j in range(jobs)
        ],
    },
    st.integers(2, 4),
    st.integers(2, 4),
)


def _speeds(instance: Substitutes) -> list[dict[frozenset[int], Fraction]]:
    """Return each job's positive speeds on all sets, from the definitions."""
    return [
        {frozenset(map(instance.machines.index, held)): 1 / time for held, time in job.items()}
        for job in set_times(instance.document())
    ]


def _bound(instance: Substitutes, witness: Prices) -> Fraction:
    """Return Σ t / (Σ μ + Σ U), with each U found by trying all sets."""
    supply = sum(witness.prices, Fraction(0))
    for rate, speeds in zip(witness.rates, _speeds(instance), strict=True):
        bills = {held: sum(witness.prices[i] for i in held) for held in speeds}
        supply += max([Fraction(0), *(rate * speeds[held] - bills[held] for held in speeds)])
    return sum(witness.rates) / supply


def _least_size(instance: Substitutes, target: Fraction) -> Fraction | None:
    """Return the optimum of (GS) with all its columns written out, if it is feasible."""
    problem = lp.Problem()
    for _ in instance.machines:
        problem.add_row(upper=1)
    for speeds in _speeds(instance):
        row = problem.add_row(lower=1)
        for held, speed in speeds.items():
            column = {**dict.fromkeys(held, Fraction(1)), row: 2 * target * speed - 1}
            problem.add_variable(column, cost=len(held))
    return lp.solve(problem).value


def _least_deadline(instance: Substitutes, columns: Sequence[Column] | None = None) -> Fraction:
    """Return 1/θ for (P) with all its columns, or with those that are like the given ones."""
    roles = [[job.speed.role(i) for job in instance.jobs] for i in range(len(instance.machines))]

    def kind(j: int, held: Iterable[int]) -> tuple[int, list[int]]:
        return j, sorted(roles.index(roles[i]) for i in held)

    problem, allowed = lp.Problem(maximize=True), [kind(*column) for column in columns or ()]
    for _ in instance.machines:
        problem.add_row(upper=1)
    theta = problem.add_variable(cost=1)
    for j, speeds in enumerate(_speeds(instance)):
        done, busy = problem.add_row({theta: -1}, lower=0), problem.add_row(upper=1)
        for held, speed in speeds.items():
            if columns is None or kind(j, held) in allowed:
                problem.add_variable({**dict.fromkeys(held, 1), done: speed, busy: 1})
    return 1 / lp.solve(problem).point[theta]


def _best_sets(usage: Usage, machines: int) -> tuple[list[frozenset[int]], set[frozenset[int]]]:
    """Return all the sets, and those with 2 G - p = 1."""
    sets = [frozenset(i for i in range(machines) if k >> i & 1) for k in range(2**machines)]
    return sets, {held for held in sets if 2 * usage.speed(held) - usage.price(held) == 1}


@lemma(
    "substitutes",
    "Witness",
    given={
        "instance": substitutes_instances(),
        "rates": st.lists(rationals(), min_size=3, max_size=3),
        "prices": PRICES,
    },
    hard=["over half the least load"],
)
def any_prices_bound_the_load(
    trial: Trial, instance: Substitutes, rates: list[Fraction], prices: list[Fraction]
) -> None:
    """For any t, μ >= 0, every assignment has a load of at least Σ t / (Σ μ + Σ U)."""
    witness = Prices(rates[: len(instance.jobs)], prices[: len(instance.machines)], Fraction(0))
    bound, least = _bound(instance, witness), least_load(instance.document())
    trial.reach("over half the least load", 2 * bound > least)
    trial.at_most(bound, least, "the witness's bound")
    market = ExactMarket.of([job.speed for job in instance.jobs], len(instance.machines))
    own = relax(market, Options()).witness
    trial.equal(own.bound, _bound(instance, own), "the bound of the solver's prices")
    trial.require(bound <= own.bound <= least, "no prices prove more than the solver's")

    # The search keeps the best of the bounds that it has met. It prices machines by type.
    program: Throughput[Fraction] = Throughput(market)
    best = max(job.time() for job in instance.jobs)
    for met in (witness, own, witness):
        trial.equal(program.bound * market.horizon, best, "the bound that is kept")
        by_type = [met.prices[members[0]] for members in market.types.members]
        program.best_columns(Duals(list(map(mul, met.rates, market.units)), (), by_type))
        best = max(
            best, _bound(instance, replace(met, prices=[by_type[k] for k in market.types.of]))
        )
    trial.equal(program.bound * market.horizon, best, "the bound that is kept")


def _require_search(
    trial: Trial, instance: Substitutes, least: Fraction, options: Options, target: Fraction
) -> None:
    """Claim that the solver encloses the least C to within ε, and solves (GS) at the upper end."""
    with (
        watching(relax) as searches,
        watching(configure) as programs,
        watching(ExactPool.solve) as rounds,
    ):
        result = solve(instance, replace(options, target=target if target <= least else None))
    for given, optimum in rounds:
        market, duals = given["self"].program.market, given["self"].program.read(optimum.duals)
        gains = (
            market.surplus(c, market.speed(c), duals) - duals.charges[c.job] for c in optimum.shares
        )
        trial.require(not any(gains), "at the duals, no used column gains or loses")
    relaxation, epsilon = searches[0].result, options.epsilon or 0
    bound, deadline = relaxation.witness.bound, relaxation.deadline
    trial.equal((result.lower_bound, bound), (_bound(instance, relaxation.witness),) * 2, "a bound")
    trial.require(bound <= least <= deadline <= bound * (1 + epsilon), "the two ends are within ε")
    trial.require(_least_deadline(instance, relaxation.columns) <= deadline, "the columns reach C")
    trial.reach("a search that stops early", bound < deadline)
    trial.equal(result.rounding is None, bound > target, "whether the solver refutes the target")
    for given, _ in programs:
        short = deadline <= given["target"] <= deadline * Fraction("1.0001")
        trial.require(short, "(GS) is solved at that C")
    if result.rounding is not None and target > least:
        trial.equal(result.rounding.target, deadline, "the rounding's C")
        promise = result.rounding.ratio * (1 + epsilon * (bound < deadline))
        trial.equal(result.guarantee, promise, "the guarantee")


@lemma(
    "substitutes",
    "Lemma 1",
    given=mixture(
        st.fixed_dictionaries({"instance": substitutes_instances(), "factor": rationals(6)}),
        *(
            arguments(
                instance=instances,
                factor=[Fraction(percent, 100) for percent in (50, 99, 100, 100, 101, 150)],
                epsilon=[None, None, Fraction(1, 100), Fraction(1, 5)],
                exact_only=[True, True, False],
            )
            for instances in (partial(assorted, jobs=3, machines=4), alike)
        ),
    ),
    hard=[
        "a bound above every job's least time",
        "a refuted target",
        "a met target",
        "a search that stops early",
    ],
)
def throughput_decides_a_target(
    trial: Trial,
    instance: Substitutes,
    factor: Fraction,
    epsilon: Fraction | None = None,
    exact_only: bool = False,
) -> None:
    """The dual of (P) proves 1/θ; (GS) is feasible from there on; and smaller C are refuted."""
    speeds, machines = [job.speed for job in instance.jobs], len(instance.machines)
    bound = _least_deadline(instance)
    trial.reach(
        "a bound above every job's least time", all(j.time() < bound for j in instance.jobs)
    )
    if machines <= 4:
        trial.at_most(bound, least_load(instance.document()), "the bound of (P)")
    target = factor * bound
    _require_search(trial, instance, bound, Options(epsilon=epsilon, exact_only=exact_only), target)

    outcome = optimal_pair(speeds, machines, target, Options(exact_only=exact_only))
    trial.equal(isinstance(outcome, Prices), factor < 1, "whether the target is refuted")
    if isinstance(outcome, Prices):
        trial.reach("a refuted target")
        trial.require(target < outcome.bound == _bound(instance, outcome), "the prices refute C")
    else:
        trial.reach("a met target")
        size = sum(len(held) * w for usage in outcome for held, w in usage.shares.items())
        trial.equal(size, _least_size(instance, target), "the value of column generation")
        _require_slackness(trial, outcome)


@lemma(
    "substitutes",
    "Lemma 2",
    given=solutions(ranks, at_the_borders, from_an_lp, from_an_lp),
    hard=["planted", "a job on several sets", "a machine in full use"],
)
def used_sets_are_best(trial: Trial, solution: Document) -> None:
    """λ > 0; the largest 2 G - p is 1; the used sets attain it; and Σ p w = 1."""
    pair, _ = unpack(solution)
    trial.reach("planted", "planted" in solution)
    several = any(len(usage.shares) > 1 for usage in pair)
    trial.reach("a job on several sets", several and "instance" in solution)
    _require_slackness(trial, pair)


def _require_slackness(trial: Trial, pair: Pair) -> None:
    busiest = max(rules.totals(item for usage in pair for item in usage.shares.items()).values())
    trial.reach("a machine in full use", busiest == 1)
    trial.at_most(busiest, 1, "the shares of a machine")
    for usage in pair:
        trial.require(usage.multiplier > 0 and min(usage.shares.values()) > 0, "λ, w > 0")
        demanded = usage.function.demand(2 * usage.target * usage.multiplier, usage.prices)
        for held in (demanded, *usage.shares):
            plain = rules.speed(usage, held), rules.price(usage, held)
            trial.equal((usage.speed(held), usage.price(held)), plain, "G, with p,")
            trial.equal(2 * plain[0] - plain[1], 1, "2 G - p")
        trial.equal(sum(usage.price(held) * w for held, w in usage.shares.items()), 1, "Σ p w")


@lemma(
    "substitutes",
    "Lemma 3",
    given=mixture(st.fixed_dictionaries({"instance": substitutes_instances() | _ALIKE}), _ASSORTED),
    hard=["several bases of two or more machines"],
)
def subsets_of_best_sets_are_a_matroid(trial: Trial, instance: Substitutes) -> None:
    """The subsets of best sets form a matroid, and greedy from a set tells whether it is one."""
    for usage in solved(instance):
        sets, best = _best_sets(usage, len(instance.machines))
        bases = {s for s in best if not any(s < t for t in best)}
        trial.reach("several bases of two or more machines", min(map(len, [bases, *bases])) > 1)
        trial.require(are_bases(bases), "the maximal best sets are a matroid's bases")
        for held in sets:
            trial.at_most(2 * usage.speed(held) - usage.price(held), 1, "2 G - p")
            trial.equal(usage.is_best(held), held in best, "whether a set is best")
            trial.equal(usage.is_independent(held), any(held <= s for s in best), "independence")


@lemma(
    "substitutes",
    "Lemma 4",
    given=mixture(st.fixed_dictionaries({"instance": substitutes_instances()}), _ASSORTED),
    hard=["a proper subset of a best set"],
)
def independent_sets_are_worth_their_price(trial: Trial, instance: Substitutes) -> None:
    """G(T) >= p(T)/2 for every subset T of a best set."""
    for usage in solved(instance):
        sets, best = _best_sets(usage, len(instance.machines))
        for held in sets:
            if any(held <= s for s in best):
                trial.reach("a proper subset of a best set", held and held not in best)
                trial.at_most(usage.price(held), 2 * usage.speed(held), "the price")
