"""What the caller says about a file that the file itself may leave open."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from exact.core.errors import InvalidInput

COLUMN_OPTIONS = ("name_column", "count_column", "time_column", "pool_column")
_ALWAYS_ALLOWED = ("model", "repair", "preemption")


@dataclass(frozen=True, kw_only=True)
class Request:
    model: str | None = None
    repair: bool = False
    preemption: bool = True
    machines: int | None = None
    pools: Mapping[str, int] | None = None
    """The machines by kind, in place of their number."""
    serial: Fraction | None = None
    exponent: Fraction | None = None
    decimal: str | None = None
    """The decimal mark of a spreadsheet: "." or ","."""
    name_column: tuple[str, ...] | None = None
    count_column: tuple[str, ...] | None = None
    time_column: tuple[str, ...] | None = None
    pool_column: tuple[str, ...] | None = None

    @property
    def most_machines(self) -> int | None:
        """The most that one job can be given, if the caller has said."""
        return max(self.pools.values()) if self.pools else self.machines

    @property
    def is_unbroken(self) -> bool:
        """Whether the jobs of a task graph must run without interruption."""
        return not self.preemption or self.model == "measured"

    def allow(self, what: str, *used: str) -> None:
        """Refuse an option that this kind of file has no use for, rather than ignore it."""
        for option, value in vars(self).items():
            if value is not None and option not in (*_ALWAYS_ALLOWED, *used):
                flag = "machines with pools" if option == "pools" else option.replace("_", "-")
                raise InvalidInput(f"--{flag} has no meaning for {what}")
