"""Move an LP point on uniform machines into the shape that the rounding needs.

A machine is *slow* for a job if the job misses the deadline on it alone, and *shared* if it
carries shares of several jobs. Proposition 3.5 is false as printed (docs/departures.md). Theorem
1.4 needs only this: a feasible, oriented point in which at most one slow child of each job is
shared, and that one is the job's slowest slow child.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from fractions import Fraction

from exact.pseudoforest import orient
from exact.unrelated.oriented import Oriented
from exact.unrelated.relaxation import Relaxation

Direction = dict[tuple[int, int], Fraction]
"""How fast each share (job, machine) changes."""


def rearrange(point: Oriented, moves: Counter[str] | None = None) -> Oriented:
    """Return a point of that shape, with no machine's load higher than before.

    First every cycle of the support is broken; then the paper's exchange is done in each
    tree, from its root down. The result is a forest, but need not be a vertex. ``moves``
    counts the two kinds of step.
    """
    forest = _Forest(point.relaxation, point.shares, Counter() if moves is None else moves)
    forest.break_cycles()
    parents: dict[int, int | None] = {}
    for root in range(len(point.shares)):
        # An exchange can cut a subtree loose. Its jobs are not done yet, so they come later.
        waiting: list[tuple[int, int | None]] = [] if root in parents else [(root, None)]
        while waiting:
            job, parent = waiting.pop()
            parents[job] = parent
            forest.exchange_below(job, parent)
            for child in forest.shares[job].keys() - {parent}:
                waiting += [(other, child) for other in sorted(forest.jobs_on[child] - {job})]
    shares = [dict(sorted(job.items())) for job in forest.shares]
    return Oriented(point.relaxation, point.target, shares, [parents[j] for j in sorted(parents)])


class _Forest:
    def __init__(
        self, relaxation: Relaxation, shares: Sequence[dict[int, Fraction]], moves: Counter[str]
    ) -> None:
        self.relaxation, self.a, self.moves = relaxation, relaxation.coefficient, moves
        self.shares = [dict(job) for job in shares]
        self.jobs_on: dict[int, set[int]] = defaultdict(set)
        for job, machines in enumerate(shares):
            for machine in machines:
                self.jobs_on[machine].add(job)

    def _push(self, direction: Direction) -> None:
        """Move in a direction until a share vanishes."""
        step = min(self.shares[j][i] / -rate for (j, i), rate in direction.items() if rate < 0)
        for (j, i), rate in direction.items():
            self.shares[j][i] = self.shares[j].get(i, 0) + step * rate
            self.jobs_on[i].add(j)
            if not self.shares[j][i]:
                del self.shares[j][i]
                self.jobs_on[i].remove(j)

    def break_cycles(self) -> None:
        """Follow parents from each job: a walk that meets itself has found a cycle."""
        parents = orient(self.shares)
        owner = {
            i: j for j, machines in enumerate(self.shares) for i in machines if i != parents[j]
        }
        seen: set[int] = set()
        for first in range(len(self.shares)):
            walk: list[tuple[int, int]] = []
            job: int | None = first
            while job is not None and job not in seen and (parent := parents[job]) is not None:
                seen.add(job)
                walk.append((job, parent))
                job = owner.get(parent)
            for place, (visited, _) in enumerate(walk):
                if visited == job:
                    self._break(walk[place:])

    def _break(self, cycle: list[tuple[int, int]]) -> None:
        """Push mass round a cycle of (job, parent), changing only its last machine's load."""
        direction: Direction = {}
        source = cycle[-1][1]
        load = Fraction(1)
        for job, machine in cycle:
            rate = load / self.a(job, source)
            direction[job, source], direction[job, machine] = -rate, rate
            load, source = rate * self.a(job, machine), machine
        # The last machine was relieved of a load of 1, and is given back ``load``.
        self._push({pair: -rate for pair, rate in direction.items()} if load > 1 else direction)
        self.moves["cycle"] += 1

    def exchange_below(self, job: int, parent: int | None) -> None:
        """Trade the job's slowest slow child for the other jobs on its faster slow children."""
        speeds = self.relaxation.jobs[job].speeds.by_machine
        while True:
            slow = [
                i for i in self.shares[job] if i != parent and not self.relaxation.is_fast(job, i)
            ]
            # Among equally slow children a shared one is the slowest, which saves exchanges.
            slow.sort(key=lambda i: (speeds[i], len(self.jobs_on[i]) == 1, i))
            faster = next((i for i in slow[1:] if len(self.jobs_on[i]) > 1), None)
            if faster is None:
                return
            other = min(self.jobs_on[faster] - {job})
            rate = self.a(job, faster) / self.a(other, faster)
            one = Fraction(1)
            self._push(
                {
                    (job, slow[0]): -one,
                    (job, faster): one,
                    (other, faster): -rate,
                    (other, slow[0]): rate,
                }
            )
            self.moves["exchange"] += 1
