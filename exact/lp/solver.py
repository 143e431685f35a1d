"""From a problem to its solution: floats propose a basis, and the exact simplex decides."""

from collections.abc import Callable
from fractions import Fraction
from typing import get_args

from certificates.document import quote
from exact.core.errors import InvalidInput
from exact.lp.problem import Problem, is_crossed
from exact.lp.simplex import Simplex
from exact.lp.solution import Basis, Solution, State
from exact.lp.tableau import Tableau, split, states_of

_TINY = 1000  # Rows times entries, up to which pivoting is quicker than calling HiGHS.
_REFINEMENTS = 12


def solve(
    problem: Problem,
    *,
    basis: Basis | None = None,
    exact_only: bool = False,
    progress: Callable[[str], None] | None = None,
) -> Solution:
    """Return an optimal vertex with its duals, or a proof that there is no optimum.

    The search starts from ``basis``, which may date from before variables or rows
    were added. HiGHS proposes better bases unless ``exact_only`` is set; either way,
    the exact simplex proves the last one right or pivots on. ``progress`` is told
    of each step, in a few words.

    >>> problem = Problem(maximize=True)
    >>> hours = problem.add_row(upper=1)
    >>> _ = problem.add_variable({hours: 3}, cost=1)
    >>> first = solve(problem)
    >>> _ = problem.add_variable({hours: 7}, cost=4)
    >>> first.value, solve(problem, basis=first.basis).value
    (Fraction(1, 3), Fraction(4, 7))
    """
    if basis is not None:
        _require_fit(problem, basis)
    start, progress = basis or Basis(), progress or (lambda message: None)
    if any(map(is_crossed, problem.variables)) or any(map(is_crossed, problem.rows)):
        return Solution(
            status="infeasible",
            farkas=(Fraction(0),) * len(problem.rows),
            basis=split(states_of(problem, start), len(problem.variables)),
        )
    size = (len(problem.rows) + 1) * sum(len(v.column) + 1 for v in problem.variables)
    if exact_only or size <= _TINY:
        return Simplex(problem, Tableau(problem, start), progress).finish()
    return _solve_with_advice(problem, basis, progress)


def _solve_with_advice(
    problem: Problem, basis: Basis | None, progress: Callable[[str], None]
) -> Solution:
    from exact.lp.floats import Adviser

    progress("finding a basis in floats")
    adviser = Adviser(problem)
    proposal = adviser.propose(basis)
    start = split(proposal.states, len(problem.variables)) if proposal else basis or Basis()
    progress("testing the basis exactly")
    tableau = Tableau(problem, start)
    simplex = Simplex(problem, tableau, progress)
    tried = {tableau.basis()}
    for _ in range(_REFINEMENTS):
        if solution := simplex.confirm(proposal.suspect if proposal else None):
            return solution
        progress("refining the basis")
        proposal = adviser.refine(tableau)
        if proposal is None:
            break
        tableau.start(proposal.states)
        if tableau.basis() in tried:
            break
        tried.add(tableau.basis())
    return simplex.finish(proposal.suspect if proposal else None)


def _require_fit(problem: Problem, basis: Basis) -> None:
    if not isinstance(basis, Basis):
        raise InvalidInput(f"the basis must be a Basis, got a {type(basis).__name__}")
    if len(basis.variables) > len(problem.variables) or len(basis.rows) > len(problem.rows):
        raise InvalidInput(
            f"the basis has {len(basis.variables)} variables and {len(basis.rows)} rows, "
            f"but the problem has only {len(problem.variables)} and {len(problem.rows)}"
        )
    known = get_args(State)
    for state in (*basis.variables, *basis.rows):
        if state not in known:
            raise InvalidInput(f"a state must be one of {', '.join(known)}, got {quote(state)}")
