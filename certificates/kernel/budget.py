"""How a check is stopped: at a limit, or by an error. Nothing here can accept a certificate."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, repeat
from threading import RLock
from typing import Any

from certificates import limits
from certificates.errors import CertificateError, Unreadable
from certificates.meter import Meter, product_steps

_ROUNDS_PER_STEP = 4  # Rounds of a loop, or operations on short integers.
_BATCH = 2**18
_DEPTH = 2_000_000  # From Python 3.11 on, calls among Python functions take no C stack.
_OBJECTS = 8_000_000  # of about 64 bytes, for each megabyte of a certificate


class PastLimit(Unreadable):
    """The kernel has stopped at a limit, and so has no opinion."""


class Budget:
    """``steps`` yields once for each round of a loop, and raises when the work passes the limit."""

    def __init__(self) -> None:
        self.meter, self.lock = Meter(), RLock()
        self.steps: Iterator[None] = iter(())
        self.cache: dict[Any, Any] = {}
        self.cached_bytes = 0

    @contextmanager
    def running(self, certificate: object) -> Iterator[None]:
        """Allow one check its steps.

        Generated code recurses along lists, and needs the depth. Its values hold no cycles, so
        the garbage collector, which would double the time, rests meanwhile.
        """
        with self.lock:
            self.meter, depth, collecting = Meter(), sys.getrecursionlimit(), gc.isenabled()
            gc.disable()
            self.steps = chain.from_iterable(self._batches())
            sys.setrecursionlimit(max(depth, _DEPTH))
            try:
                with self.meter.metering(certificate):
                    yield
            except Unreadable as error:
                if self.meter.work > self.meter.limit:
                    raise PastLimit(f"in the kernel, {error}") from None
                raise
            finally:
                sys.setrecursionlimit(depth)
                self.forget()
                if collecting:
                    gc.enable()

    def _batches(self) -> Iterator[Iterator[None]]:
        yield repeat(None, _BATCH)
        at_first = sys.getallocatedblocks()
        while True:
            self.meter.charge(_BATCH // _ROUNDS_PER_STEP)
            if (objects := sys.getallocatedblocks() - at_first) > _OBJECTS:
                self.meter.overrun()  # This raises the limit for a large certificate.
                if objects > (most := _OBJECTS * max(self.meter.limit // limits.WORK, 1)):
                    raise PastLimit(f"the kernel would hold over the limit of {most:,} objects")
            yield repeat(None, _BATCH)

    def long(self, x_bits: int, y_bits: int) -> None:
        """Charge for an operation that costs as much as a product of such lengths."""
        self.meter.charge(product_steps(x_bits, y_bits))

    def spared(self, x_bits: int, common_bits: int) -> None:
        """Give back what a long common factor has saved Euclid's algorithm."""
        if x_bits:
            self.meter.work -= product_steps(x_bits, common_bits) - product_steps(
                x_bits + common_bits, 0
            )

    def will_cache(self, key: bytes) -> None:
        """Count an entry of the cache, and empty the cache when it is full."""
        self.cached_bytes += 1_000 + len(key)
        if self.cached_bytes > limits.CACHE_BYTES:
            self.forget()

    def forget(self) -> None:
        self.cache.clear()
        self.cached_bytes = 0


meter = Budget()


@contextmanager
def refusing() -> Iterator[None]:
    """Whatever goes wrong, nothing is accepted."""
    try:
        yield
    except (CertificateError, MemoryError):
        raise
    except KeyError as error:
        raise Unreadable(f"the kernel finds the key or name {error} missing or unknown") from error
    except Exception as error:
        raise Unreadable(f"the kernel cannot read the certificate: {error}") from error
