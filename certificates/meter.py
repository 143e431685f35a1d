"""The budget of one check, and operations on long integers that charge it.

A step is about a microsecond's work. Making a long integer also costs a step for each
250 bits, so that the limit on steps bounds the memory that such integers fill.
"""

import math
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from certificates import limits
from certificates.errors import Unreadable

_PRODUCT_BITS = 500_000  # Multiplying x bits by y bits takes x y / this many steps.
_STORED_BITS = 250
_SCANNED_BITS = 1_000
_EUCLID_BITS = 200  # Euclid's algorithm removes about this many bits in a step.
_MEGABYTE = 1_000_000


class Meter:
    """Counts steps, and refuses to go on past the limit."""

    def __init__(self) -> None:
        self.work = 0
        self.limit = limits.WORK
        self._unmeasured: object = None

    def charge(self, steps: int) -> None:
        self.work += steps
        if self.work > self.limit:
            self.overrun()

    def overrun(self) -> None:
        """Refuse, unless the certificate is large enough to be allowed the steps so far."""
        if self._unmeasured is not None:
            self.limit *= _megabytes(self._unmeasured)
            self._unmeasured = None
        if self.work > self.limit:
            raise Unreadable(f"checking would take more than the limit of {self.limit:,} steps")

    @contextmanager
    def metering(self, certificate: object = None) -> Iterator[None]:
        """Charge this meter for all arithmetic inside the block.

        If the parsed certificate is given, each megabyte of it is allowed ``limits.WORK`` steps.
        """
        if certificate is not None:
            self.limit, self._unmeasured = limits.WORK, certificate
        token = _ACTIVE.set(self)
        try:
            yield
        finally:
            _ACTIVE.reset(token)


def _megabytes(document: object) -> int:
    """Return the megabytes that a document begins when written without spaces, up to the limit."""
    size, most = 0, limits.WORK_MEGABYTES
    pending: list[Any] = [document]
    while pending and size < most * _MEGABYTE:
        value = pending.pop()
        if isinstance(value, str):
            size += len(value) + 2
        elif isinstance(value, Mapping | list | tuple):
            parts = [*value, *value.values()] if isinstance(value, Mapping) else value
            size += 1 + len(parts)
            pending += parts
        else:
            size += 1
    return min(1 + size // _MEGABYTE, most)


_UNLIMITED = Meter()
_UNLIMITED.limit = sys.maxsize
_ACTIVE = ContextVar("meter", default=_UNLIMITED)
active_meter = _ACTIVE.get


def product_steps(x_bits: int, y_bits: int) -> int:
    """Return the cost of multiplying integers of these lengths."""
    return 1 + x_bits * y_bits // _PRODUCT_BITS + (x_bits + y_bits) // _STORED_BITS


def product(x: int, y: int) -> int:
    active_meter().charge(product_steps(x.bit_length(), y.bit_length()))
    return x * y


def division(x: int, y: int) -> tuple[int, int]:
    """Return the quotient, rounded down, and the remainder."""
    active_meter().charge(product_steps(max(x.bit_length() - y.bit_length(), 0), y.bit_length()))
    return divmod(x, y)


def quotient(x: int, y: int) -> int:
    return x if y == 1 else division(x, y)[0]


def whole_power(x: int, exponent: int) -> int:
    half = x.bit_length() * exponent // 2
    active_meter().charge(product_steps(half, half))
    result: int = x**exponent
    return result


def gcd(x: int, y: int) -> int:
    """Charge for the worst case, and give back what a long common factor has saved."""
    meter, short, long = active_meter(), x.bit_length(), y.bit_length()
    if short > long:
        short, long = long, short
    meter.charge(1 + long // _SCANNED_BITS + short * long // _PRODUCT_BITS + short // _EUCLID_BITS)
    common = math.gcd(x, y)
    saved = common.bit_length() if short else 0
    meter.work -= short * saved // _PRODUCT_BITS + saved // _EUCLID_BITS
    return common
