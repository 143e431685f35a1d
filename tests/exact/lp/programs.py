"""Small degenerate programs, and their answers by vertex enumeration."""

from fractions import Fraction
from itertools import combinations

from flint import fmpq, fmpq_mat

from certificates import verify
from exact.core.rationals import to_fmpq, to_fraction
from exact.lp import Problem, certify, solve
from exact.lp.problem import row_coefficients


def random_bounds(rng, weights):
    low = rng.choice([0, 0, 0, -1, 1, Fraction(-1, 3)])
    high = low + rng.choice([1, 2, Fraction(1, 2)])
    kinds = [(low, None), (None, high - 1), (low, high), (low, low), (None, None), (high, low)]
    lower, upper = rng.choices(kinds, weights)[0]
    return {"lower": lower, "upper": upper}


def random_entries(rng, count):
    return {k: rng.choice([0, 0, 1, 1, -1, 2, Fraction(-2, 3)]) for k in range(count)}


def grow(rng, problem, variables, rows):
    for _ in range(variables):
        column = random_entries(rng, len(problem.rows))
        bounds = random_bounds(rng, [40, 10, 25, 4, 20, 0.5])
        problem.add_variable(column, cost=rng.choice([0, 0, 1, -1, 2]), **bounds)
    for _ in range(rows):
        bounds = random_bounds(rng, [35, 35, 15, 10, 5, 0.5])
        problem.add_row(random_entries(rng, len(problem.variables)), **bounds)
    return problem


def random_problem(rng, size=3):
    problem = Problem(maximize=rng.random() < 0.5, constant=rng.choice([0, Fraction(5, 7)]))
    return grow(rng, problem, rng.randint(0, size), rng.randint(0, size))


def inequalities(problem):
    """Return every bound as (a, b), meaning a . x <= b."""
    n = len(problem.variables)
    sides = [{j: 1} for j in range(n)] + row_coefficients(problem)
    return [
        ([sign * to_fmpq(side.get(j, 0)) for j in range(n)], sign * to_fmpq(bound))
        for side, bounded in zip(sides, [*problem.variables, *problem.rows], strict=True)
        for sign, bound in ((-1, bounded.lower), (1, bounded.upper))
        if bound is not None
    ]


def vertices(system, n):
    for chosen in combinations(system, n):
        matrix = fmpq_mat(n, n, [entry for a, _ in chosen for entry in a])
        if matrix.det():
            x = matrix.solve(fmpq_mat(n, 1, [b for _, b in chosen])).entries()
            if all(sum(p * q for p, q in zip(a, x, strict=True)) <= b for a, b in system):
                yield tuple(map(to_fraction, x))


def enumerated(problem):
    """Return the status and the value. An optimum is one that a wider box does not change."""
    n, optima = len(problem.variables), []
    for width in (10**6, 10**7):
        box = [
            ([fmpq(sign * (j == k)) for k in range(n)], fmpq(width))
            for j, v in enumerate(problem.variables)
            for sign, bound in ((-1, v.lower), (1, v.upper))
            if bound is None
        ]
        values = [
            problem.constant
            + sum(v.cost * x for v, x in zip(problem.variables, point, strict=True))
            for point in vertices(inequalities(problem) + box, n)
        ]
        if not values:
            return "infeasible", None
        optima.append(max(values) if problem.maximize else min(values))
    return ("optimal", optima[0]) if optima[0] == optima[1] else ("unbounded", None)


def assignment(jobs, machines, time):
    """Return the least makespan of jobs that may be split, with the makespan as variable 0."""
    problem = Problem()
    loads = [problem.add_row(upper=0) for _ in range(machines)]
    problem.add_variable(dict.fromkeys(loads, -1), cost=1)
    for j in range(jobs):
        done = problem.add_row(lower=1, upper=1)
        for i in loads:
            problem.add_variable({done: 1, i: time(i, j)})
    return problem


def proved(problem, **options):
    """Solve, and have the checker confirm the answer."""
    solution = solve(problem, **options)
    verified = verify(certify(problem, solution))
    assert (verified.status, verified.value) == (solution.status, solution.value)
    return solution
