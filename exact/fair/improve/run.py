"""Improve both ends of an allocation, and share as little as its least utility allows."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from certificates.numbers import DOWN, UP, decimal
from exact.core.options import Effort, Options
from exact.fair.allocation import Allocation
from exact.fair.bundles import completed, unshared
from exact.fair.instance import Bundles
from exact.fair.levels import Refuted
from exact.fair.solve import disjoint

_EXCHANGE = 100_000_000
_EXCHANGE_PER_PAIR = 500_000
_PRICES = 100_000_000
_BRANCHING = 1_500_000_000


def improve(allocation: Allocation, options: Options) -> Iterator[Allocation]:
    """Search for the best bundles without sharing, and for prices that bound them.

    Where sharing is allowed, those bundles replace the rounding's once they are as good.
    """
    if allocation.rounding is not None and allocation.value is not None:
        yield from _Improvement(allocation, allocation.value, options).run()


class _Improvement:
    def __init__(self, allocation: Allocation, floor: Fraction, options: Options) -> None:
        self.answer, self.instance, self.options = allocation, allocation.instance, options
        self.floor = floor
        """The least utility that an answer must keep."""
        self.bundles: Bundles = ()
        self.value = Fraction(0)
        """The least utility of those bundles, which are the best found without sharing."""

    @property
    def is_open(self) -> bool:
        return self.value < self.answer.upper_bound

    def run(self) -> Iterator[Allocation]:
        instance, options = self.instance, self.options
        start = instance.numbered(self.answer.bundles or {})
        yield self._answer(completed(instance, unshared(instance, start, floor=self.floor)))
        yield from self._offer(disjoint(instance, start))
        if not self.is_open:
            return

        from exact.fair.improve.auction import refuted_levels
        from exact.fair.improve.branching import settle
        from exact.fair.improve.pricing import Demands, Knapsacks

        pricing = Knapsacks if instance.not_additive is None else Demands
        steps = min(_EXCHANGE, _EXCHANGE_PER_PAIR * len(instance.agents) * len(instance.items))
        yield from self._exchange(options.effort(steps // 10, share=0.05))
        ends = self.value, self.answer.upper_bound
        for refuted in refuted_levels(instance, *ends, pricing, options.effort(_PRICES, share=0.4)):
            yield self._bound(refuted)
        share = 0.2 if options.prove_optimal else 1
        yield from self._exchange(options.effort(steps, share=share))
        effort = options.effort(_BRANCHING)
        while options.prove_optimal and self.is_open:
            least = decimal(self.value, DOWN)
            options.progress(f"branching: without sharing, the least utility is {least}")
            outcome = settle(instance, self.value + instance.unit, pricing, effort)
            if outcome is None:
                return
            if isinstance(outcome, Refuted):
                yield self._bound(outcome)
            else:
                yield from self._offer(outcome)
                yield from self._exchange(Effort(steps // 10))

    def _exchange(self, effort: Effort) -> Iterator[Allocation]:
        from exact.fair.improve.exchange import Exchange

        if self.is_open:
            search = Exchange(self.instance, self.bundles, self.answer.upper_bound)
            for bundles in search.search(effort):
                yield from self._offer(completed(self.instance, bundles))

    def _offer(self, bundles: Bundles) -> Iterator[Allocation]:
        """Keep disjoint bundles if they are exactly better than the best so far."""
        value = min(self.instance.worth(bundles))
        if value > self.value:
            self.bundles, self.value = bundles, value
            least = decimal(value, DOWN)
            self.options.progress(f"without sharing, the least utility is {least}")
            if value >= self.floor:
                yield self._answer(bundles)

    def _answer(self, bundles: Bundles) -> Allocation:
        value = min(self.instance.worth(bundles))
        self.answer = replace(self.answer, bundles=self.instance.named(bundles), value=value)
        return self.answer

    def _bound(self, refuted: Refuted) -> Allocation:
        bound, witness = refuted.upper_bound(self.instance), refuted.witness(self.instance)
        self.options.progress(f"the upper bound is {decimal(bound, UP)}")
        self.answer = replace(self.answer, upper_bound=bound, witness=witness)
        return self.answer
