"""Linear programs, against Fourier and Motzkin's elimination."""

from fractions import Fraction

from hypothesis import strategies as st

from exact import lp
from exact.core.output import Document
from proofs_checks import Trial, lemma
from proofs_checks.lemmas.checker.tampering import HARD, accepted_changes

_STATUSES = ("optimal", "infeasible", "unbounded")
_SMALL = st.sampled_from([1, 0, -1, 2, Fraction(-2, 3)])
_BOUNDS = st.sampled_from([(0, None), (None, 1), (0, 2), (1, 1), (1, None), (None, None)])


def _outcome(program: Document) -> tuple[str, Fraction | None]:
    """Eliminate every variable but z >= the cost to minimise, and read off what is left."""
    names = [variable["name"] for variable in program["variables"]]
    sign = -1 if program["sense"] == "maximize" else 1
    forms = [{variable["name"]: 1} for variable in program["variables"]]
    forms += [row["coefficients"] for row in program["rows"]]
    # Each (a, ..., c, b) stands for a . x + c z <= b.
    costs = [sign * Fraction(variable["cost"]) for variable in program["variables"]]
    system: set[tuple[Fraction, ...]] = {(*costs, Fraction(-1), Fraction(0))}
    for form, bounded in zip(forms, [*program["variables"], *program["rows"]], strict=True):
        for side, bound in ((-1, bounded["lower"]), (1, bounded["upper"])):
            if bound is not None:
                numbers = (*(form.get(name, 0) for name in names), 0, bound)
                system.add(tuple(side * Fraction(number) for number in numbers))
    for k in range(len(names)):
        above, below = ([row for row in system if side * row[k] > 0] for side in (1, -1))
        system = {row for row in system if not row[k]} | {
            tuple(a / up[k] - b / down[k] for a, b in zip(up, down, strict=True))
            for up in above
            for down in below
        }
    if any(not c and b < 0 for *_, c, b in system):
        return "infeasible", None
    floors = [b / c for *_, c, b in system if c]
    if not floors:
        return "unbounded", None
    return "optimal", Fraction(program["constant"]) + sign * max(floors)


@lemma(
    "checker",
    "LP",
    given={
        "maximize": st.booleans(),
        "variables": st.lists(st.tuples(_SMALL, _BOUNDS), min_size=1, max_size=3),
        "rows": st.lists(st.tuples(st.tuples(_SMALL, _SMALL, _SMALL), _BOUNDS), max_size=3),
        "seed": st.integers(0, 2**32),
    },
    hard=[*HARD, *_STATUSES],
)
def accepted_outcomes_are_true(
    trial: Trial,
    maximize: bool,
    variables: list[tuple[Fraction, tuple[int | None, int | None]]],
    rows: list[tuple[tuple[Fraction, ...], tuple[int | None, int | None]]],
    seed: int,
) -> None:
    """A changed certificate that is accepted has its program's true status and value."""
    problem = lp.Problem(maximize=maximize)
    for cost, (lower, upper) in variables:
        problem.add_variable(cost=cost, lower=lower, upper=upper)
    for entries, (lower, upper) in rows:
        problem.add_row(dict(enumerate(entries[: len(variables)])), lower=lower, upper=upper)
    certificate = lp.certify(problem, lp.solve(problem))
    for changed, verified in accepted_changes(trial, certificate, seed):
        trial.reach(changed["status"])
        trial.equal((verified.status, verified.value), _outcome(changed["instance"]), "the outcome")
