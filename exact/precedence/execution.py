"""Run a task graph in exact arithmetic, while a rule decides the shares at each completion."""

from collections.abc import Iterable
from fractions import Fraction
from heapq import heappop, heappush
from math import ceil

from exact.core.result import Schedule, Slot
from exact.precedence.instance import Precedence

_ZERO = Fraction(0)
_SHORT = 2**40


class Grid:
    """Keeps denominators small, by rounding up to multiples of a power of 2 under ``step``."""

    def __init__(self, step: Fraction) -> None:
        self.step = Fraction(2) ** (step.numerator.bit_length() - step.denominator.bit_length() - 1)
        self._longest = max(_SHORT, self.step.denominator)

    def up(self, number: Fraction) -> Fraction:
        """Return the next multiple, or the number itself if its denominator is small already."""
        if number.denominator <= self._longest:
            return number
        return ceil(number / self.step) * self.step


class Frontier:
    """Tells which jobs become available as others end. A job of length 0 ends at once."""

    def __init__(self, instance: Precedence) -> None:
        self._jobs, self._successors = instance.jobs, instance.successors
        self._waiting = [len(job.after) for job in instance.jobs]

    def first(self) -> list[int]:
        return self._pass([j for j, job in enumerate(self._jobs) if not job.after])

    def after(self, ended: Iterable[int]) -> list[int]:
        return self._pass([k for j in ended for k in self._freed_by(j)])

    def _freed_by(self, j: int) -> list[int]:
        freed = []
        for k in self._successors[j]:
            self._waiting[k] -= 1
            if not self._waiting[k]:
                freed.append(k)
        return freed

    def _pass(self, freed: list[int]) -> list[int]:
        available = []
        for j in freed:
            if self._jobs[j].size:
                available.append(j)
            else:
                freed += self._freed_by(j)
        return available


class Execution:
    """The state at the time ``now``, and the pieces so far.

    Exact times would grow longer with every phase, so long ones are rounded up to a grid,
    as is the work that is left. All that rounding together delays the end by about
    ``loss`` times ``horizon``, a time near the makespan. A loss of 0 rounds nothing.
    """

    def __init__(self, instance: Precedence, horizon: Fraction, loss: Fraction) -> None:
        self.instance, self.now, self._frontier = instance, _ZERO, Frontier(instance)
        self.shares: dict[int, Fraction] = {}
        """The available jobs, in the order of their arrival, with 0 for those that wait."""
        self.arrived: list[int] = self._frontier.first()
        """The jobs that have become available just now."""
        self.shares.update(dict.fromkeys(self.arrived, _ZERO))
        self.pieces: list[Slot] = []
        step = loss / max(1, len(instance.jobs))
        self._grids = (Grid(step * horizon), Grid(step)) if loss else None
        self._left: dict[int, Fraction] = {}
        self._running: dict[int, tuple[Fraction, Fraction, Fraction]] = {}
        """The start of a job's piece, the whole job's time on that share, and its end."""
        # Whole ticks come first in the heap only because integers are quick to compare.
        self._tick, self._ends = horizon / _SHORT, list[tuple[int, Fraction, int]]()

    @property
    def is_rounded(self) -> bool:
        return self._grids is not None

    def left(self, j: int) -> Fraction:
        """Return the part of an available job's work that is still to do."""
        left = self._left.get(j, Fraction(1))
        if j not in self._running:
            return left
        start, time, _ = self._running[j]
        left -= (self.now - start) / time
        return max(self._grids[1].up(left), self._grids[1].step) if self._grids else left

    def assign(self, j: int, share: Fraction) -> None:
        """Give an available job a share from now on. A share of 0 suspends it."""
        if share == self.shares[j]:
            return
        if j in self._running:
            self._left[j] = self.left(j)
            self._close(j)
        self.shares[j] = share
        if share:
            job = self.instance.jobs[j]
            time = job.size / job.speedup.rate(share)
            end = self.now + (self._left[j] * time if j in self._left else time)
            end = self._grids[0].up(end) if self._grids else end
            self._running[j] = self.now, time, end
            heappush(self._ends, (end // self._tick, end, j))

    def advance(self) -> dict[int, Fraction]:
        """Run until some jobs end, and return them with the shares that they give back."""
        ended: dict[int, Fraction] = {}
        while self._ends and (not ended or self._ends[0][1] == self.now):
            _, end, j = heappop(self._ends)
            if j in self._running and self._running[j][2] is end:
                self.now = end
                self._close(j)
                ended[j] = self.shares.pop(j)
        self.arrived = self._frontier.after(ended)
        self.shares.update(dict.fromkeys(self.arrived, _ZERO))
        return ended

    def _close(self, j: int) -> None:
        start = self._running.pop(j)[0]
        if start < self.now:
            name = self.instance.jobs[j].name
            self.pieces.append(Slot(name, None, start, self.now, self.shares[j]))

    def schedule(self) -> Schedule:
        return tuple(sorted(self.pieces, key=lambda piece: piece.start // self._tick))
