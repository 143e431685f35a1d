"""Linear programming in exact arithmetic.

>>> problem = Problem()
>>> x, y = problem.add_variable(cost=1), problem.add_variable(cost=1)
>>> first = problem.add_row({x: 2, y: 1}, lower=2)
>>> second = problem.add_row({x: 1, y: 3}, lower=3)
>>> solution = solve(problem)
>>> print(solution.status, solution.value, solution.point[x], solution.duals[first])
optimal 7/5 3/5 2/5
"""

from os import PathLike

from exact.lp.certificate import certify
from exact.lp.problem import Problem
from exact.lp.solution import Basis, Solution
from exact.lp.solver import solve

__all__ = ["Basis", "Problem", "Solution", "certify", "load", "solve"]


def load(path: str | PathLike[str]) -> Problem:
    """Read a file in MPS or CPLEX LP, packed by gzip or bzip2 or not."""
    from exact.formats.lp.reading import load_program  # The reader builds on this package.

    return load_program(path)
