"""Keep Python's cycle collector from walking a large instance over and over."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

_OBJECTS_BETWEEN_COLLECTIONS = 400_000
_GROWTH = 10


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """By default it runs every 700 objects, which takes a quarter of the time at 10,000 jobs."""
    young, *older = gc.get_threshold()
    if not young or _adapt in gc.callbacks:
        yield
        return
    gc.set_threshold(max(young, _OBJECTS_BETWEEN_COLLECTIONS), *older)
    gc.callbacks.append(_adapt)
    try:
        yield
    finally:
        gc.callbacks.remove(_adapt)
        gc.set_threshold(young, *older)


def _adapt(phase: str, found: Mapping[str, int]) -> None:
    """Wait longer after a collection that found little, so garbage is bounded by what is in use."""
    if phase == "stop":
        young = gc.get_threshold()[0]
        in_vain = found["generation"] == 0 and _GROWTH * found["collected"] < young
        gc.set_threshold(_GROWTH * young if in_vain else _OBJECTS_BETWEEN_COLLECTIONS)
