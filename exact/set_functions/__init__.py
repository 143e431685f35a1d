"""M♮-concave set functions: a job's speed on a set of machines, or the utility of a bundle.

The members of the ground set are known by their indices. Every function here is monotone,
and is 0 on the empty set.
"""

from exact.set_functions.function import SetFunction
from exact.set_functions.reader import read_set_function

__all__ = ["SetFunction", "read_set_function"]
