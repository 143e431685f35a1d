"""Write forced steps as the cases of a ``branching`` witness, and find exactly what they prove."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache

from certificates.numbers import add_up
from exact.core.numbers import round_down
from exact.core.output import Document
from exact.improve.bounds.case import Case, Indices
from exact.improve.bounds.propagation import Decision, Refutation, Step
from exact.improve.view import InstanceView

_MARGIN = Fraction(1, 10**12)  # The checker's enclosure of an irrational time is not ours.


class ForcedCases:
    """Each step is a split, of which one case is refuted and the proof goes on in the other.

    In preorder, the case that is left at the end stands between ``head`` and ``tail``.
    """

    def __init__(self, view: InstanceView, steps: Sequence[Step], bound: Fraction) -> None:
        self.view, self.bound = view, bound
        """No refuted case holds a schedule that ends before this. Each leaf may lower it."""
        self._used: list[Indices] = [frozenset()] * len(view.jobs)
        self._barred = self._used[:]
        self._time_below = cache(lambda job, machines: view.jobs[job].time_below(machines))
        self.head, self.tail = self._follow(steps)

    @property
    def case(self) -> Case:
        return Case.open(len(self._used))._replace(used=self._used[:], barred=self._barred[:])

    def closed_by(self, clique: Sequence[int]) -> list[Document]:
        """Return the whole proof, with a clique for the case that is left."""
        return [*self.head, self._leaf(clique), *self.tail]

    def _follow(self, steps: Iterable[Step]) -> tuple[list[Document], list[Document]]:
        head: list[Document] = []
        tails = []
        for decision, reason in steps:
            if reason is None:
                raise ValueError("a guess proves nothing")
            job, machine = self.view.jobs[decision.job].name, self.view.machines[decision.machine]
            head.append({"kind": "use", "job": job, "machines": [machine]})
            refuted = self._refuted(decision.opposite(), reason)
            if decision.uses:
                tails.append(refuted)
            else:
                head += refuted
            self._toggle(decision)
        return head, [node for refuted in reversed(tails) for node in refuted]

    def _refuted(self, decision: Decision, reason: Refutation) -> list[Document]:
        self._toggle(decision)
        head, tail = self._follow(reason.steps)
        leaf = self._leaf(reason.clique)
        for taken in (decision, *(step.decision for step in reason.steps)):
            self._toggle(taken)
        return [*head, leaf, *tail]

    def _toggle(self, decision: Decision) -> None:
        """Assume a decision, or no longer."""
        (self._used if decision.uses else self._barred)[decision.job] ^= {decision.machine}

    def _leaf(self, clique: Sequence[int]) -> Document:
        allowed = [self.view.allowed(job, self._used[job], self._barred[job]) for job in clique]
        if all(allowed):
            time = add_up(map(self._time_below, clique, allowed))
            if not all(self.view.jobs[job].is_rational for job in clique):
                time = round_down(time * (1 - _MARGIN), 12)
            self.bound = min(self.bound, time)
        return {"kind": "clique", "jobs": [self.view.jobs[job].name for job in clique]}
