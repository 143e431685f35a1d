"""Typed access to an instance as a user wrote it."""

from fractions import Fraction
from typing import Any

from certificates.document import Field
from exact.core.errors import InvalidInput
from exact.core.numbers import rational


class Entry(Field):
    """A value in a user's document. Unlike in a certificate, numbers have many spellings."""

    __slots__ = ()
    error = InvalidInput

    @staticmethod
    def convert(value: Any) -> Fraction:
        return rational(value)

    def positive(self) -> Fraction:
        number = self.number()
        self.expect(number.numerator > 0, "be positive")
        return number

    def non_negative(self) -> Fraction:
        number = self.number()
        self.expect(number.numerator >= 0, "not be negative")
        return number

    def count(self, least: int, most: int) -> int:
        number = self.number()
        whole = number.denominator == 1
        self.expect(
            whole and least <= number <= most, f"be a whole number from {least} to {most:,}"
        )
        return number.numerator
