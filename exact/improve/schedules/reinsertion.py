"""Meet a deadline by annealing: take a few jobs out, and put each back where it costs least.

A machine's time costs its price, and its time past the deadline costs a fine as well. The fine
grows while the machine stays late, which drives the search out of local optima.
"""

from collections.abc import Iterable
from math import log
from random import Random

from exact.improve.schedules.layout import Layout
from exact.improve.schedules.placing import Placing
from exact.improve.workload import Workload

_GROWTH, _DECAY = 1.1, 0.98  # Of a fine.
_MOST_NEIGHBOURS = 4


class Reinsertion:
    def __init__(self, workload: Workload, rng: Random) -> None:
        self.workload, self.rng = workload, rng
        self.layout = Layout(workload)
        self.placing = Placing(workload, self.layout, rng)
        self._fine, self._moves = 1.0, 0
        self._sizes = [
            workload.time_rows[job][i] * workload.prices[i]
            for job, (i, *_) in enumerate(workload.favourites)
        ]

    def aim(self, deadline: float, fine: float) -> None:
        """Set the deadline and the least fine, as a multiple of the price."""
        self.placing.deadline, self._fine = deadline, fine
        self.placing.fines = [fine * price for price in self.workload.prices]
        long = [job for job, place in enumerate(self.layout.places) if place[2] > deadline]
        self.layout.remove(long)
        self.fill(long)

    def fill(self, jobs: Iterable[int]) -> None:
        """Place jobs that are out, largest first."""
        for job in sorted(jobs, key=self._sizes.__getitem__, reverse=True):
            self.layout.add(job, self.placing.best(job, tries=6))

    def move(self, heat: float) -> None:
        layout, random = self.layout, self.rng.random
        self._moves += 1
        if self._moves % 10 == 0:
            self._adjust_fines()
        allowed = self._cost() - heat * self._fine * log(1 - random())
        jobs = self._neighbours()
        mark = layout.mark(jobs)
        layout.remove(jobs)
        if random() < 0.5:
            jobs.sort(key=lambda job: -self._sizes[job] * (0.5 + random()))
        elif random() < 0.5:
            self.rng.shuffle(jobs)
        for job in jobs:
            layout.add(job, self.placing.best(job, tries=1))
        self.placing.steps += 25 + len(layout.loads) // 2 + sum(map(len, layout.stacks))
        if self._cost() > allowed:
            layout.undo(mark)
        else:
            layout.tidy()

    def _cost(self) -> float:
        deadline, machines = self.placing.deadline, self._machines()
        return sum(
            price * load + fine * (load - deadline) if load > deadline else price * load
            for price, fine, load in machines
        )

    def _adjust_fines(self) -> None:
        self.placing.fines = [
            min(fine * _GROWTH, 1e4)
            if load > self.placing.deadline
            else max(fine * _DECAY, self._fine * price)
            for price, fine, load in self._machines()
        ]

    def _machines(self) -> Iterable[tuple[float, float, float]]:
        return zip(self.workload.prices, self.placing.fines, self.layout.loads, strict=True)

    def _neighbours(self) -> list[int]:
        """Return a job, often on a late machine, and a few on machines that it holds or likes."""
        layout, random, choice = self.layout, self.rng.random, self.rng.choice
        late = [i for i, load in enumerate(layout.loads) if load > self.placing.deadline]
        guests = layout.guests[choice(late)] if late and random() < 0.5 else []
        jobs = [choice(guests or range(len(layout.places)))]
        for _ in range(1 + int(random() * _MOST_NEIGHBOURS)):
            job = jobs[-1] if random() < 0.5 else jobs[0]
            held, liked = layout.places[job][1], self.workload.favourites[job]
            draw = random()
            if draw < 0.4:
                machine = choice(held if draw < 0.3 else liked)
            else:
                machine = liked[int(-log(1 - random()) * (2 + len(held))) % len(liked)]
            if (guests := layout.guests[machine]) and (other := choice(guests)) not in jobs:
                jobs.append(other)
        return jobs
