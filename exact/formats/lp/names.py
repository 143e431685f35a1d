"""Names that other programs can read."""

import re
from collections.abc import Collection, Iterable

_UNSAFE = re.compile(r"[^!-~]|['\"\\{}%]|^[$*]")
_LONGEST = 200


def plain_names(names: Iterable[str], reserved: Collection[str] = ()) -> list[str]:
    """Return distinct words of printable ASCII, as near to the names as they can be.

    >>> plain_names(["a b", "a_b", "é", "rhs"], reserved=["RHS"])
    ['a_b~0', 'a_b', '_', 'rhs~3']
    """
    given = list(names)
    originals, taken = set(given), set()
    words = []
    for index, name in enumerate(given):
        word = _UNSAFE.sub("_", name[:_LONGEST])
        while word in taken or word.upper() in reserved or (word != name and word in originals):
            word += f"~{index}"
        taken.add(word)
        words.append(word)
    return words
