"""Lists of a user's values, short enough for a sentence."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from heapq import nlargest

from certificates.document import quote
from certificates.numbers import decimal

_MOST_LISTED = 8


def listed(values: Sequence[object]) -> str:
    """Write the first few values, and count the rest.

    >>> listed(["a", "b"]), listed(range(10))
    ("'a', 'b'", '0, 1, 2, 3, 4, 5, 6, 7 and 2 more')
    """
    rest = len(values) - _MOST_LISTED
    return ", ".join(map(quote, values[:_MOST_LISTED])) + f" and {rest:,} more" * (rest > 0)


def top_shares(amounts: Mapping[str, Fraction], total: Fraction) -> str:
    """Name the three largest amounts with their shares of the total, for an explanation."""
    top = nlargest(3, (name for name in amounts if amounts[name]), key=amounts.__getitem__)
    return ", ".join(
        f"{quote(name)} ({decimal(1000 * amounts[name] // total / Fraction(10))}%)" for name in top
    )
