"""What the caller says about a file that the file itself may leave open."""

from dataclasses import dataclass
from fractions import Fraction

from exact.core.errors import InvalidInput


@dataclass(frozen=True, kw_only=True)
class Request:
    model: str | None = None
    machines: int | None = None
    serial: Fraction | None = None
    exponent: Fraction | None = None
    decimal: str | None = None
    """The decimal mark of a spreadsheet: "." or ","."""

    def allow(self, what: str, *used: str) -> None:
        """Refuse an option that this kind of file has no use for, rather than ignore it."""
        for option, value in vars(self).items():
            if value is not None and option not in ("model", *used):
                raise InvalidInput(f"--{option} has no meaning for {what}")
