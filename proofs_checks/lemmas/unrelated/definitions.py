"""LP(C) as the paper defines it, written out plainly, for the solver to be held against."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from math import lcm

from exact import lp
from exact.unrelated.instance import Job
from proofs_checks import Trial
from proofs_checks.exhaustive.curves import HIGH, LOW, power, time

Shares = Sequence[Mapping[int, Fraction]]


class Times:
    """One job's f(s), straight from its curve's document. An irrational time is rounded down."""

    def __init__(self, job: Job) -> None:
        self.speeds, self.norm = job.speeds.by_machine, job.norm
        self._curve = job.curve.document()
        self._known: dict[Fraction, Fraction] = {}

    def __call__(self, speed: Fraction) -> Fraction:
        if speed not in self._known:
            self._known[speed] = time(self._curve, speed, LOW)
        return self._known[speed]

    def on(self, machines: Iterable[int]) -> Fraction:
        """Return f(S): the speeds of a set combine by the job's norm."""
        speeds = [self.speeds[i] for i in machines]
        if self.norm is None or len(speeds) == 1:
            return self(max(speeds))
        total = sum((power(speed, self.norm, HIGH) for speed in speeds), Fraction(0))
        return self(power(total, 1 / self.norm, HIGH))

    def critical(self, deadline: Fraction) -> Fraction:
        """Return γ at norm 1: the least multiple of 1/D that meets the deadline.

        It is not taken under the slowest machine's speed, where it would change no coefficient.
        """
        unit = Fraction(1, lcm(*(speed.denominator for speed in self.speeds.values())))
        low, high = min(self.speeds.values()) // unit - 1, sum(self.speeds.values()) // unit
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if self(middle * unit) <= deadline else (middle, high)
        return unit * high


class Program:
    """LP(C), for a C that every job can meet. An irrational coefficient is rounded down.

    The critical speed of a finite norm above 1 is irrational, so it is taken from ``listed``.
    """

    def __init__(
        self, jobs: Sequence[Job], deadline: Fraction, listed: Mapping[str, Fraction] | None = None
    ) -> None:
        self.deadline, self.times = deadline, list(map(Times, jobs))
        self.is_rational = all(job.is_rational for job in jobs)
        self.critical = {
            j: f.critical(deadline) if f.norm == 1 else (listed or {})[job.name]
            for j, (job, f) in enumerate(zip(jobs, self.times, strict=True))
            if f.norm is not None
        }

    def is_fast(self, j: int, i: int) -> bool:
        f = self.times[j]
        return f.on([i]) <= self.deadline if f.norm is None else f.speeds[i] >= self.critical[j]

    def coefficient(self, j: int, i: int) -> Fraction | None:
        """Return a_ij, or None if the pair has no variable."""
        f = self.times[j]
        if i in f.speeds and self.is_fast(j, i):
            return f.on([i])
        if i not in f.speeds or f.norm is None:
            return None
        return f(self.critical[j]) * power(self.critical[j] / f.speeds[i], f.norm, LOW)

    @cached_property
    def coefficients(self) -> list[dict[int, Fraction]]:
        every = ({i: self.coefficient(j, i) for i in f.speeds} for j, f in enumerate(self.times))
        return [{i: a for i, a in row.items() if a is not None} for row in every]

    def loads(self, shares: Shares) -> dict[int, Fraction]:
        """Return the left side of each machine's row that is in use."""
        loads: dict[int, Fraction] = {}
        for j, own in enumerate(shares):
            for i, share in own.items():
                loads[i] = loads.get(i, 0) + share * (self.coefficient(j, i) or 0)
        return loads

    def require_feasible(self, trial: Trial, shares: Shares) -> None:
        for j, own in enumerate(shares):
            usable = (share > 0 and self.coefficient(j, i) for i, share in own.items())
            trial.require(all(usable), "each share is positive, and has a variable")
            trial.equal(sum(own.values()), 1, "the sum of a job's shares")
        trial.require(max(self.loads(shares).values()) <= self.deadline, "no load is above C")

    def least_load(self) -> Fraction:
        """Return the least largest load, which is at most C if LP(C) is feasible."""
        problem = lp.Problem()
        machines = sorted({i for row in self.coefficients for i in row})
        rows = {i: problem.add_row(upper=0) for i in machines}
        for coefficients in self.coefficients:
            whole = problem.add_row(lower=1, upper=1)
            for i, a in coefficients.items():
                problem.add_variable({rows[i]: a, whole: 1})
        problem.add_variable(dict.fromkeys(rows.values(), -1), cost=1)
        return lp.solve(problem, exact_only=True).point[-1]
