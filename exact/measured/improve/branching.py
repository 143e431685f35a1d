"""Show by cases that no schedule ends before a bound, or find one that does.

The LP over charges closes most cases and guides the splits. But it is only advice: starting every
job of a case as early as its chains allow always gives a split, a proof or a schedule.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import permutations
from typing import NamedTuple

from exact.core.graph import chain_from, tails
from exact.core.options import Effort
from exact.core.output import Document
from exact.measured.improve.charges import Chain, Charge, Prices, affordable, charges_document
from exact.measured.improve.program import Advice, ChargeProgram, Graph
from exact.measured.improve.ticks import Choice, Mode, Ticks

_ROUNDS_AT_THE_ROOT, _ROUNDS = 200, 4
_WORTH_STRIKING = 0.8  # the share of the modes that is left
_STEPS_FOR_A_MODE = 8  # It includes the checker's work.
_MOST_PRICED = 1_500_000  # modes in a whole proof, so that checking it stays within the limit


class Case(NamedTuple):
    modes: Sequence[Sequence[Mode]]
    orders: Mapping[tuple[int, int], bool]
    """For some pairs of jobs, whether the first has ended when the second starts."""
    advice: Advice | None = None
    """That of the case from which it was split, where that is still good."""


class Proposal(NamedTuple):
    choice: Choice
    starts: Sequence[int] | None
    """Those of a schedule that ends before the bound; or None, if the modes only look promising."""


class Branching:
    """A proof under construction. Its finished cases stay refuted if the bound falls."""

    def __init__(self, ticks: Ticks, bound: int, cuts: Collection[Charge] = ()) -> None:
        """``cuts`` are charges that have served in another proof."""
        self._cuts = cuts
        self.ticks, self.instance = ticks, ticks.instance
        self.advice: Advice | None = None
        """The LP's, before any split."""
        self._pending, self._steps, self._priced = [Case(ticks.modes, {})], list[Document](), 0
        self._names = [job.name for job in self.instance.jobs]
        self.aim(bound)

    def aim(self, bound: int) -> None:
        """Set the bound, in ticks. It may only fall."""
        self.bound = bound
        self._pending = [case._replace(advice=None) for case in self._pending]
        self._program = ChargeProgram(self.ticks.modes, self.instance.machines, bound, self._cuts)

    def witness(self) -> Document | None:
        """Return the proof, if it is whole."""
        if self._pending:
            return None
        if len(self._steps) == 1:
            return {"kind": "prices", **self._steps[0]}
        return {"kind": "cases", "steps": self._steps}

    def refute(self, effort: Effort, *, splits: bool = True) -> Iterator[Proposal]:
        """Go on until the proof is whole or grows too long. After a schedule, ``aim`` lower."""
        while self._pending and self._priced < _MOST_PRICED and effort.spend(0):
            yield from self._settle(effort)
            if not splits:
                return

    def _settle(self, effort: Effort) -> Iterator[Proposal]:
        """Close or split the last case, unless it holds a schedule."""
        modes, orders, advice = self._pending[-1]
        modes = [[mode for mode in own if mode.time < self.bound] for own in modes]
        count = sum(map(len, modes))
        self._priced += count + len(orders)
        effort.spend(_STEPS_FOR_A_MODE * (count + len(modes)) + self.instance.arcs)
        if not all(modes):
            return self._close({})
        graph = self._graph(orders)
        least = [min(mode.time for mode in own) for own in modes]
        if chain := self._long_chain(least, graph):
            return self._close({Chain(chain): 1})

        if advice is None:
            rounds = _ROUNDS if self._steps else _ROUNDS_AT_THE_ROOT
            advice = self._program.advise(modes, graph, rounds, effort)
            self.advice = self.advice or advice
            if advice is not None:
                left = affordable(advice.prices, modes, self.instance.machines, self.bound)
                if left is None:
                    return self._close(advice.prices)
                if sum(map(len, left)) < _WORTH_STRIKING * count:
                    modes, self._priced = left, self._priced + count
                    self._steps.append({"strike": charges_document(advice.prices, self.ticks)})
                    self._pending[-1] = Case(modes, orders)
            shares = _shares(modes, advice)
            bound = self.bound
            yield Proposal([max(own, key=own.__getitem__) for own in shares], None)
            if self.bound < bound:
                return None
        shares = _shares(modes, advice)
        case = Case(modes, orders, advice)
        if not self._split_shared(case, shares):
            yield from self._start_early(case, [next(iter(own)) for own in shares], graph)
        return None

    def _split_shared(self, case: Case, shares: Sequence[Mapping[Mode, float]]) -> bool:
        """Split on the largest job that the LP shares among modes, if there is one."""

        def weight(j: int) -> float:
            least = min(mode.size * mode.time for mode in shares[j]) / self.bound
            return least * (1.5 - max(shares[j].values()))

        shared = [j for j, own in enumerate(shares) if len(own) > 1]
        if not shared:
            return False
        j = max(shared, key=weight)
        first, second = sorted(shares[j], key=shares[j].__getitem__, reverse=True)[:2]
        self._separate(case, j, first, second)
        return True

    def _separate(self, case: Case, j: int, first: Mode, second: Mode) -> None:
        """Split a job's modes by their pool, or else by their size, so as to part these two."""
        if first.pool != second.pool:
            chosen = [mode for mode in case.modes[j] if mode.pool == first.pool]
        else:
            wide = max(first.size, second.size)
            own = (mode for mode in case.modes[j] if mode.pool == first.pool)
            chosen = [mode for mode in own if (mode.size >= wide) == (first.size >= wide)]
        others = [mode for mode in case.modes[j] if mode not in chosen]
        self._steps.append({"job": self._names[j], "options": [mode.option for mode in chosen]})
        sides = ([*case.modes[:j], side, *case.modes[j + 1 :]] for side in (others, chosen))
        self._pending[-1:] = [Case(modes, case.orders) for modes in sides]

    def _start_early(self, case: Case, choice: Choice, graph: Graph) -> Iterator[Proposal]:
        """Start each job, in these modes, when its predecessors have ended, and see what fails."""
        times = [mode.time for mode in choice]
        if chain := self._long_chain(times, graph):
            rivals = [(j, m) for j in chain for m in case.modes[j] if m.time < times[j]]
        else:
            starts = [0] * len(times)
            for j in graph.order:
                for k in graph.successors[j]:
                    starts[k] = max(starts[k], starts[j] + times[j])
            if not (crowd := _first_crowd(choice, starts, self.instance.machines)):
                yield Proposal(choice, starts)
                return
            rivals = [(j, m) for j in crowd for m in case.modes[j] if m != choice[j]]
            if not rivals:
                self._split_order(case, crowd, choice[crowd[0]].pool, starts, times)
                return
        j, rival = max(rivals, key=lambda pair: choice[pair[0]].size * times[pair[0]])
        self._separate(case, j, choice[j], rival)

    def _split_order(
        self,
        case: Case,
        crowd: Sequence[int],
        pool: int,
        starts: Sequence[int],
        times: Sequence[int],
    ) -> None:
        """Some job of a crowd must end before another starts: split on the likeliest pair."""
        pairs = [pair for pair in permutations(crowd, 2) if pair not in case.orders]
        if not pairs:
            together = [self._names[j] for j in crowd]
            self._steps.append({"together": together, "pool": self.instance.pools[pool]})
            self._pending.pop()
            return
        i, j = min(pairs, key=lambda pair: starts[pair[0]] + times[pair[0]] + times[pair[1]])
        self._steps.append({"first": self._names[i], "then": self._names[j]})
        self._pending[-1:] = [
            case._replace(orders={**case.orders, (i, j): False}),
            Case(case.modes, {**case.orders, (i, j): True}),
        ]

    def _close(self, prices: Prices) -> None:
        self._steps.append({"charges": charges_document(prices, self.ticks)})
        self._pending.pop()

    def _graph(self, orders: Mapping[tuple[int, int], bool]) -> Graph:
        if not any(orders.values()):
            return Graph(self.instance.successors, self.instance.order)
        successors = [list(own) for own in self.instance.successors]
        for (first, then), holds in orders.items():
            if holds:
                successors[first].append(then)
        backwards = TopologicalSorter(dict(enumerate(successors))).static_order()
        return Graph(successors, list(backwards)[::-1])

    def _long_chain(self, times: Sequence[int], graph: Graph) -> tuple[int, ...]:
        """Return a chain that reaches the bound with these times, if there is one."""
        lengths = tails(times, graph.successors, graph.order)
        if max(lengths) < self.bound:
            return ()
        return tuple(chain_from(lengths.index(max(lengths)), lengths, graph.successors))


def _shares(modes: Sequence[Sequence[Mode]], advice: Advice | None) -> list[dict[Mode, float]]:
    """Return the LP's shares among these modes. Where it has none, any one mode will do."""
    return [
        {mode: share for mode, share in (advice.shares[j] if advice else ()) if mode in own}
        or {own[0]: 1.0}
        for j, own in enumerate(modes)
    ]


def _first_crowd(choice: Choice, starts: Sequence[int], machines: Sequence[int]) -> list[int]:
    """Return the fewest jobs that overfill a pool, at the first moment at which any do."""
    running: dict[int, list[int]] = {}
    for j in sorted(
        range(len(choice)), key=lambda j: (starts[j], -choice[j].size, -choice[j].time)
    ):
        pool = choice[j].pool
        own = [i for i in (*running.get(pool, ()), j) if starts[i] + choice[i].time > starts[j]]
        running[pool], needed = own, 0
        for count, i in enumerate(widest := sorted(own, key=lambda i: -choice[i].size), 1):
            if (needed := needed + choice[i].size) > machines[pool]:
                return widest[:count]
    return []
