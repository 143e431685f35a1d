"""The paper's one algorithm, and what it promises for an instance."""

from dataclasses import replace
from fractions import Fraction

from certificates.numbers import show
from exact.core.algorithm import Algorithm, by_name, choose
from exact.core.errors import InvalidInput
from exact.core.options import Options
from exact.precedence.instance import Precedence

ALGORITHMS = by_name(Algorithm("proportional", Fraction(2), epsilon=Fraction(1, 10)))
"""The guarantee is the ratio plus ε."""

LEAST_EPSILON = Fraction(1, 10**9)


def choose_algorithm(instance: Precedence, options: Options) -> Algorithm:
    """Return the algorithm with the ε to work to. Its ratio is 1 where Theorem 2 applies."""
    algorithm = choose(ALGORITHMS, options)
    epsilon = options.epsilon or algorithm.epsilon
    if epsilon < LEAST_EPSILON:
        raise InvalidInput(
            f"--epsilon must be at least {show(LEAST_EPSILON)} for a task graph, "
            f"got {show(epsilon)}"
        )
    ratio = Fraction(1) if instance.has_one_power else algorithm.ratio
    return replace(algorithm, ratio=ratio, epsilon=epsilon)
