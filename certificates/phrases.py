"""Lists of a user's values, short enough for a sentence."""

from collections.abc import Sequence

from certificates.document import quote

_MOST_LISTED = 8


def listed(values: Sequence[object]) -> str:
    """Write the first few values, and count the rest.

    >>> listed(["a", "b"]), listed(range(10))
    ("'a', 'b'", '0, 1, 2, 3, 4, 5, 6, 7 and 2 more')
    """
    rest = len(values) - _MOST_LISTED
    return ", ".join(map(quote, values[:_MOST_LISTED])) + f" and {rest:,} more" * (rest > 0)
