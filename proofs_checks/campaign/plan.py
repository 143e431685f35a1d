"""What a campaign is to run, and how that is cut into shards.

Saved campaigns rest on these sizes and seeds: a change to either needs a new format.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256
from itertools import count

from exact.core.entries import Entry
from proofs_checks.campaign.catalogue import PropertyFile

# Small shards come first, so that every property has its turn early. Large ones steer better.
_FIRST_SIZE, _LARGEST_SIZE = 25, 1000
MOST_EXAMPLES, MOST_SEED = 10**12, 2**64 - 1
MOST_CUT_OFF = 3
"""A property is given up when so many of its examples have run too long."""


@dataclass(frozen=True)
class Shard:
    """One seeded run of one property."""

    name: str
    index: int
    size: int
    seed: int


@dataclass(frozen=True, kw_only=True)
class Plan:
    names: tuple[str, ...]
    seed: int
    files: tuple[PropertyFile, ...] = ()
    examples: int | None = None
    """For each property; None if the campaign runs by the clock."""
    seconds: float | None = None
    """The time that is left, if it does."""

    def shards(self, name: str) -> Iterator[Shard]:
        """Yield a property's shards, which depend on nothing but the seed and ``examples``."""
        size, left = _FIRST_SIZE, self.examples or MOST_EXAMPLES
        for index in count():
            digest = sha256(f"{self.seed} {name} {index}".encode()).digest()
            yield Shard(name, index, min(size, left), int.from_bytes(digest[:8]))
            size, left = min(2 * size, _LARGEST_SIZE), left - size
            if left <= 0:
                return


def read_seconds(entry: Entry, unit: int = 1) -> float:
    entry.expect(entry.non_negative() * unit <= 9 * 10**8, "be under thirty years")
    return float(entry.number() * unit)
