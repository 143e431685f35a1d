"""The algorithms by name: which one applies, and what it promises."""

from dataclasses import replace
from fractions import Fraction
from math import ceil

from certificates.numbers import show
from exact.core.algorithm import Algorithm, by_name, choose
from exact.core.errors import InvalidInput
from exact.core.options import Options
from exact.identical.instance import Identical

LEAST_EPSILON = Fraction(1, 10**12)  # It leaves room to round irrational times and long sums.
_DEFAULT_EPSILON = Fraction(1, 10)

ALGORITHMS = by_name(
    Algorithm("many-machines", Fraction(1), epsilon=_DEFAULT_EPSILON),
    Algorithm("shelves", Fraction(3, 2), epsilon=_DEFAULT_EPSILON),
    Algorithm("shelves-paper", Fraction(3, 2), epsilon=_DEFAULT_EPSILON),
    Algorithm("list", Fraction(2)),
)
"""Each guarantee is the ratio plus ε."""


def choose_algorithm(instance: Identical, options: Options) -> Algorithm:
    """Return the algorithm that was asked for, or else the best, with the ε to work to."""
    jobs, machines = len(instance.jobs), instance.machines
    epsilon = options.epsilon or _DEFAULT_EPSILON
    if epsilon < LEAST_EPSILON:
        raise InvalidInput(
            f"--epsilon must be at least 1e-12 on identical machines, got {show(epsilon)}"
        )
    # With too few machines for 1 + ε, the same method may still beat the others' guarantees.
    attainable = max(epsilon, Fraction(jobs, machines - jobs)) if machines >= 2 * jobs else None
    if options.algorithm is None:
        offers = {"many-machines": attainable, "shelves": epsilon, "list": Fraction(0)}
        choices = [replace(ALGORITHMS[n], epsilon=e) for n, e in offers.items() if e is not None]
        return min(choices, key=lambda choice: choice.ratio + choice.epsilon)
    obstacles = {}
    if attainable != epsilon:
        obstacles["many-machines"] = (
            f"with ε = {show(epsilon)} it needs jobs x (1 + 1/ε) = "
            f"{ceil(jobs * (1 + 1 / epsilon)):,} machines, and there are {machines:,}"
        )
    algorithm = choose(ALGORITHMS, options, obstacles)
    return replace(algorithm, epsilon=options.epsilon or algorithm.epsilon)
