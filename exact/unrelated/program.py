"""LP(C) written out as a general linear program: "minimise the largest load"."""

from fractions import Fraction

from exact import lp
from exact.unrelated.relaxation import Relaxation
from exact.unrelated.structured import Vertex


def load_program(
    relaxation: Relaxation, most: Fraction | None = None
) -> tuple[lp.Problem, list[tuple[int, int]]]:
    """Return the program, and the pair (job, machine) of each variable before the last, T.

    The machines' rows come first, and then the jobs'. T is at ``most`` the given deadline.
    """
    problem = lp.Problem()
    machines = [
        problem.add_row(upper=0, name=f"machine{i}") for i in range(relaxation.pairs.machines)
    ]
    pairs = []
    for j in range(len(relaxation.jobs)):
        row = problem.add_row(lower=1, upper=1, name=f"job{j}")
        for i in relaxation.variables(j):
            problem.add_variable(
                {machines[i]: relaxation.coefficient(j, i), row: 1}, name=f"x{j}_{i}"
            )
            pairs.append((j, i))
    problem.add_variable(dict.fromkeys(machines, -1), cost=1, upper=most, name="T")
    return problem, pairs


def solve_as_general(relaxation: Relaxation, *, exact_only: bool = False) -> Vertex:
    """Return an optimal vertex by the general simplex, a second opinion on the network's."""
    problem, pairs = load_program(relaxation)
    solution = lp.solve(problem, exact_only=exact_only)
    *point, load = solution.point
    shares: list[dict[int, Fraction]] = [{} for _ in relaxation.jobs]
    for (j, i), share in zip(pairs, point, strict=True):
        if share:
            shares[j][i] = share
    return Vertex(load, shares, [-dual for dual in solution.duals[: relaxation.pairs.machines]])
