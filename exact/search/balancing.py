"""Meet a deadline by moving and swapping the jobs that run on one machine.

A machine's time costs its price, and its time past the deadline costs a fine as well. The fine
grows while the machine stays late, which drives the search out of local optima.
"""

from random import Random

import numpy as np

from exact.search.layout import MIDDLE, Layout
from exact.search.workload import Workload

_GROWTH, _DECAY = 1.3, 0.97  # Of a fine.
_MOST_LEAVING, _MOST_ARRIVING = 16, 160  # Jobs that one move considers.
_BARRED = 1e6
_STEPS_IN_A_MOVE = 150


class Balancing:
    """Each machine also has a blank job, of no time: a swap with it is a plain move."""

    def __init__(self, workload: Workload, rng: Random) -> None:
        self.workload, self.rng = workload, rng
        self.prices = np.array(workload.prices)
        self.fines = self.prices.copy()
        costs = np.minimum(workload.times, _BARRED) * self.prices
        regrets = costs - costs.min(axis=1, keepdims=True)
        self.suitors = np.argsort(regrets.T, axis=1, kind="stable")
        """For each machine, the jobs that lose least by running there."""
        self.loyalty = np.sort(regrets, axis=1)[:, min(1, workload.machines - 1)].tolist()
        """What each job loses on its second best machine."""

    def run(self, layout: Layout, deadline: float, steps: int) -> int:
        """Leave the layout at the least makespan that was seen, and return the steps taken."""
        jobs, machines = self.workload.jobs, self.workload.machines
        random, prices, fines = self.rng.random, self.prices, self.fines
        times = np.where(self.workload.times > 2 * deadline, _BARRED, self.workload.times)
        times = np.vstack([times, np.zeros((machines, machines))])
        loose = np.array([side == MIDDLE for side, _, _ in layout.places])
        home = np.array([held[0] for _, held, _ in layout.places] + list(range(machines)))
        own = np.array([time for _, _, time in layout.places] + [0.0] * machines)
        blanks, count = np.arange(jobs, jobs + machines), _MOST_ARRIVING + jobs // machines
        partners = [np.concatenate([row[loose[row]][:count], blanks]) for row in self.suitors]
        arriving = [times[row, i] for i, row in enumerate(partners)]
        guests = [[j for j in row if loose[j]] for row in layout.guests]
        excess = np.array(layout.loads) - deadline
        least, best = excess.max(), home.copy()
        taken, moves = jobs + machines * count // 10, 0
        while taken < steps and len(late := (excess > 0).nonzero()[0]):
            a = int(late[int(random() * len(late))] if random() < 0.8 else random() * machines)
            leaving = guests[a]
            if len(leaving) > _MOST_LEAVING:
                leaving = sorted(leaving, key=lambda j: self.loyalty[j] * random() ** 3)[
                    :_MOST_LEAVING
                ]
            rows, columns = np.array([*leaving, jobs + a]), partners[a]
            b = home[columns]
            here = (arriving[a] + excess[a]) - own[rows][:, None]
            there = times[rows][:, b] + (excess[b] - own[columns])
            before = prices * excess + fines * np.maximum(excess, 0)
            after = np.maximum(here * prices[a], here * (prices[a] + fines[a]))
            after += np.maximum(there * prices[b], there * (prices + fines)[b])
            after -= np.where(b == a, -np.inf, before[b])
            row, column = divmod(int(after.argmin()), len(columns))
            if after[row, column] < before[a] - 1e-12:
                other = int(b[column])
                excess[a], excess[other] = here[row, column], there[row, column]
                for job, old, new in ((int(rows[row]), a, other), (int(columns[column]), other, a)):
                    if job < jobs:
                        guests[old].remove(job)
                        guests[new].append(job)
                        home[job], own[job] = new, times[job, new]
                if (top := excess.max()) < least:
                    least, best = top, home.copy()
            elif excess[a] > 0:
                fines[a] = min(fines[a] * _GROWTH, 1e4)
            taken, moves = taken + _STEPS_IN_A_MOVE + after.size // 25, moves + 1
            if moves % 10 == 0:
                np.maximum(fines * _DECAY ** (10 / machines), prices, out=fines)
        moved = [j for j in np.flatnonzero(loose).tolist() if layout.places[j][1][0] != best[j]]
        layout.remove(moved)
        for job in moved:
            layout.add(job, (MIDDLE, (int(best[job]),), self.workload.time_rows[job][best[job]]))
        return taken
