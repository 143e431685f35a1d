"""The families of speeds, and what the greedy demand oracle rests on."""

from collections.abc import Collection, Sequence
from fractions import Fraction

from hypothesis import strategies as st

from certificates import FalseClaim
from certificates import set_functions as checker
from certificates.audit import Audit
from certificates.document import Field
from exact import InvalidInput
from exact.core.entries import Entry
from exact.core.output import Document, spelled
from exact.set_functions.reader import KINDS, read_set_function
from proofs_checks import Trial, lemma
from proofs_checks.exhaustive.set_functions import has_exchange_property, values
from proofs_checks.strategies import rationals
from proofs_checks.strategies.set_functions import set_functions

NAMES = "abcd"
INDEX = {name: i for i, name in enumerate(NAMES)}
PRICES = st.lists(rationals(4, denominator=2) | st.just(Fraction(0)), min_size=4, max_size=4)


def are_bases(family: Collection[frozenset[object]]) -> bool:
    """Tell whether sets are the bases of a matroid, by the exchange axiom."""
    return all(
        any(s - {a} | {b} in family for b in t - s) for s in family for t in family for a in s - t
    )


def _profits(speed: Document, prices: Sequence[Fraction]) -> dict[frozenset[int], Fraction]:
    g = {frozenset(INDEX[name] for name in held): x for held, x in values(speed, NAMES).items()}
    return {held: value - sum(prices[i] for i in held) for held, value in g.items()}


@lemma("substitutes", "Families", given={"speed": set_functions(NAMES)}, hard=KINDS)
def every_family_is_concave(trial: Trial, speed: Document) -> None:
    """Each family of speeds is monotone and has the exchange property."""
    g = values(speed, NAMES)
    trial.reach(speed["kind"])
    function = read_set_function(Entry(speed), INDEX, "machine")
    for held, value in g.items():
        trial.equal(function.value([INDEX[name] for name in held]), value, "the solver's g")
    trial.require(all(g[held - {a}] <= g[held] for held in g for a in held), "g is monotone")
    trial.require(has_exchange_property(g), "g is M♮-concave")


@lemma(
    "substitutes",
    "Table test",
    given={
        "speed": set_functions(NAMES),
        "changed": st.lists(st.sampled_from(NAMES), min_size=1, unique=True),
        "change": st.sampled_from([Fraction(k, 4) for k in (1, -1, 4)]),
    },
    hard=["accepted", "submodular, but refused"],
)
def local_test_is_the_definition(
    trial: Trial, speed: Document, changed: list[str], change: Fraction
) -> None:
    """The solver and the checker accept a table if and only if it is monotone and M♮-concave."""
    g = values(speed, NAMES)
    g[frozenset(changed)] += change
    sets = [{"members": sorted(held), "value": value} for held, value in g.items() if held]
    table = spelled({"kind": "table", "sets": sets})
    monotone = all(g[held - {a}] <= g[held] for held in g for a in held)
    concave = monotone and has_exchange_property(g)
    submodular = all(g[s] + g[t] >= g[s | t] + g[s & t] for s in g for t in g)
    trial.reach("accepted", concave)
    trial.reach("submodular, but refused", monotone and submodular and not concave)
    for reading in (
        lambda: read_set_function(Entry(table), INDEX, "machine"),
        lambda: checker.read_set_function(Field(table), INDEX, Audit()),
    ):
        try:
            reading()
        except (InvalidInput, FalseClaim):
            trial.require(not concave, "an M♮-concave table is accepted")
        else:
            trial.require(concave, "an accepted table is M♮-concave")


@lemma(
    "substitutes",
    "Greedy",
    given={
        "speed": set_functions(NAMES),
        "prices": PRICES,
        "start": st.lists(st.integers(0, 3), unique=True),
    },
    hard=["a start that is in no best set"],
)
def greedy_finds_the_demand(
    trial: Trial, speed: Document, prices: list[Fraction], start: list[int]
) -> None:
    """Greedy maximises g(S) - μ(S), also from a given start; and a local maximum is global."""
    function, h = read_set_function(Entry(speed), INDEX, "machine"), _profits(speed, prices)
    best, forced = max(h.values()), max(h[held] for held in h if held.issuperset(start))
    trial.reach("a start that is in no best set", forced < best)
    chosen, fewest = function.greedy(Fraction(1), prices), min(len(s) for s in h if h[s] == best)
    trial.equal(
        (h[frozenset(chosen)], len(chosen)), (best, fewest), "greedy's profit, with its size,"
    )
    worths = {i: h[frozenset({i})] + prices[i] for i in INDEX.values()}
    trial.equal(function.singles, {i: g for i, g in worths.items() if g}, "the list of candidates")
    trial.equal(h[function.demand(Fraction(1), prices, start)], forced, "the profit from the start")
    for s in h:
        nearby = max(h[t] for t in h if len(s - t) <= 1 and len(t - s) <= 1)
        trial.require(nearby > h[s] or h[s] == best, "a local maximum is global")


@lemma(
    "substitutes",
    "Maximisers",
    given={"speed": set_functions(NAMES), "prices": PRICES},
    hard=["several minimal ones", "several maximal ones"],
)
def maximisers_make_matroids(trial: Trial, speed: Document, prices: list[Fraction]) -> None:
    """The minimal maximisers of g(S) - μ(S) are a matroid's bases, and so are the maximal ones.

    Any set between two maximisers is one too.
    """
    h = _profits(speed, prices)
    most = max(h.values())
    best = {held for held in h if h[held] == most}
    minimal = {s for s in best if not any(t < s for t in best)}
    maximal = {s for s in best if not any(t > s for t in best)}
    function = read_set_function(Entry(speed), INDEX, "machine")
    trial.require(function.demand(Fraction(1), prices) in best, "the demand is a maximiser")
    trial.reach("several minimal ones", len(minimal) > 1)
    trial.reach("several maximal ones", len(maximal) > 1)
    trial.require(are_bases(minimal) and are_bases(maximal), "both kinds are bases")
    between = {s for s in h if any(t <= s for t in minimal) and any(s <= t for t in maximal)}
    trial.equal(between, best, "the family of sets between maximisers")
