"""From two good shelves to a schedule, after Mounié, Rapine and Trystram (Lemma 6).

With d the height, a job is *small* if it takes at most d/2 on one machine, and *big* otherwise.
Shelf 1 starts at time 0 and ends by d. Shelf 2 ends at 3d/2, and may at first need more than m
machines. Big jobs move to shelf 0, whose machines are each busy for over d, until shelf 2 fits on
the other machines. Small jobs then fill the gap that each machine has.
"""

from collections.abc import Callable, Sequence
from heapq import heapify, heappop, heappush, heapreplace

from flint import fmpq

from exact.identical.timetable import PlannedJob
from exact.identical.timing import Timing, falling
from exact.identical.two_shelves import Shelves

Rule = Callable[["Layout"], bool]


class Layout:
    """The big jobs on three shelves, and the four rules that move them.

    ``narrow``, ``pair``, ``stack`` and ``lower`` each make one move and return True, or return
    False if they do not apply. A job of shelf 1 is *short* if it takes at most 3d/4, else *long*.
    """

    def __init__(self, jobs: Sequence[Timing], machines: int, shelves: Shelves) -> None:
        self.jobs, self.height, self.end = jobs, shelves.height, 3 * shelves.height / 2
        self.plan: list[PlannedJob] = []
        self.idle = machines
        """The number of machines in neither shelf 0 nor shelf 1."""
        self.full: list[fmpq] = []
        """The load of each machine in shelf 0."""
        self.hosts: list[fmpq] = []
        """A heap of the loads of the machines whose job in shelf 1 is longer than 3d/4."""
        self.singles: list[tuple[fmpq, int]] = []
        """A heap of the other jobs in shelf 1 that have one machine."""
        self.wide: list[tuple[int, int]] = []
        """Those that have more, with their sizes."""
        self.small = [j for j, size in shelves.second.items() if size == 1]
        self.second = [
            (jobs[j].least(self.end) or size, j, size)
            for j, size in shelves.second.items()
            if size > 1
        ]
        """A heap of the jobs in shelf 2, by the sizes on which they would take at most 3d/2."""
        heapify(self.second)
        for j, size in shelves.first.items():
            self._start(j, size)

    def _start(self, j: int, size: int) -> None:
        time = self.jobs[j].time(size)
        self.idle -= size
        if time > self.end / 2:
            self.plan.append(PlannedJob(fmpq(0), j, size))
            for _ in range(size):
                heappush(self.full if time > self.height else self.hosts, time)
        elif size == 1:
            heappush(self.singles, (time, j))
        else:
            self.wide.append((j, size))

    def narrow(self) -> bool:
        """A short job of shelf 1 gives up one of its machines."""
        if not self.wide:
            return False
        j, size = self.wide.pop()
        self.idle += size
        self._start(j, size - 1)
        return True

    def pair(self) -> bool:
        """Two short jobs on one machine each share a machine."""
        if len(self.singles) < 2:
            return False
        time, j = heappop(self.singles)
        self.plan.append(PlannedJob(fmpq(0), j, 1))
        self._follow(time)
        return True

    def stack(self) -> bool:
        """A short job on one machine follows a long job, on one of that job's machines."""
        if not self.singles or not self.hosts or self.singles[0][0] + self.hosts[0] > self.end:
            return False
        self._follow(heappop(self.hosts))
        return True

    def _follow(self, start: fmpq) -> None:
        time, j = heappop(self.singles)
        self.plan.append(PlannedJob(start, j, 1))
        heappush(self.full, start + time)
        self.idle += 1

    def lower(self) -> bool:
        """A job of shelf 2 starts at time 0 on idle machines."""
        if not self.second or self.second[0][0] > self.idle:
            return False
        size, j, _ = heappop(self.second)
        self._start(j, size)
        return True

    def settle(self, rules: Sequence[Rule]) -> None:
        """Apply the rules until none applies."""
        while any(rule(self) for rule in rules):
            pass

    def finish(self) -> list[PlannedJob]:
        """Place what still waits, and then each small job on the machine with the least load."""
        plan = self.plan + [PlannedJob(fmpq(0), j, 1) for _, j in self.singles]
        below = [fmpq(0)] * self.idle + sorted(self.hosts + [time for time, _ in self.singles])
        above = []
        for _, j, size in self.second:
            time = self.jobs[j].time(size)
            plan.append(PlannedJob(self.end - time, j, size))
            above += [time] * size
        above += [fmpq(0)] * (len(below) - len(above))
        gaps = [(low + high, low) for low, high in zip(below, above, strict=True)]
        gaps += [(load, load) for load in self.full]
        heapify(gaps)
        # The least load is at most the average, d, so a job of at most d/2 always fits.
        small = sorted(self.small, reverse=True)
        times = [self.jobs[j].time(1) for j in small]
        for k in falling(times):
            load, start = gaps[0]
            plan.append(PlannedJob(start, small[k], 1))
            heapreplace(gaps, (load + times[k], start + times[k]))
        return plan


RULES: tuple[Rule, ...] = (Layout.narrow, Layout.pair, Layout.lower, Layout.stack)


def three_shelves(jobs: Sequence[Timing], machines: int, shelves: Shelves) -> list[PlannedJob]:
    """Return a plan with makespan <= 3/2 x height, in O((n + m) log(n + m)) steps."""
    layout = Layout(jobs, machines, shelves)
    layout.settle(RULES)
    return layout.finish()
