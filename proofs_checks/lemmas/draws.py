"""Cases that are built to be hard, and not merely random.

Hypothesis favours small and repeated values, which shrink well but leave most bounds slack. A
*builder* makes all its own choices from a seeded ``Random``, and is several times quicker too.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from random import Random
from typing import Any

from hypothesis import strategies as st

from exact.core.output import Document
from proofs_checks.campaign.registry import Case

Builder = Callable[[Random], Case]


def mixture(*sources: Builder | st.SearchStrategy[Case]) -> st.SearchStrategy[Case]:
    """Draw a case from each source about as often. One that is listed twice counts twice.

    A seed picks the source, so that steering toward one bound does not starve the other sources.
    """
    # Hypothesis follows each case of a strategy with several variants of it.
    weights = [1 if isinstance(source, st.SearchStrategy) else 6 for source in sources]

    def from_seed(seed: int) -> st.SearchStrategy[Case]:
        [source] = (rng := Random(seed)).choices(sources, weights)
        return source if isinstance(source, st.SearchStrategy) else st.just(source(rng))

    return st.integers(0, 2**32).flatmap(from_seed)


def arguments(**parts: Callable[[Random], Any] | Sequence[Any]) -> Builder:
    """Build a case argument by argument, each by its own builder or from a list of values."""
    return lambda rng: {
        name: part(rng) if callable(part) else rng.choice(part) for name, part in parts.items()
    }


def curve(rng: Random) -> Document:
    """Build a rational time curve with a concave rate, which gains much from a few machines."""
    work, kind = Fraction(rng.randint(4, 30)), rng.choice(["amdahl", "linear", "table"])
    if kind == "amdahl":
        return {"kind": kind, "work": work, "serial": Fraction(rng.randint(1, 6), 20)}
    if kind == "linear":
        return {"kind": kind, "work": work, "floor": work * rng.choice([0, 0, 1, 2, 5]) / 12}
    points, speed, rate = [], 0, Fraction(0)
    for slope in sorted(rng.sample(range(1, 7), 3), reverse=True):
        speed, rate = speed + (gap := rng.randint(1, 3)), rate + gap * slope / (6 * work)
        points.append([speed, 1 / rate])
    return {"kind": kind, "points": points}
