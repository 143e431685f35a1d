"""Which shards count, and the loop that runs those that are missing.

A property's result is that of its shards in order, up to the first that fails, or by which too
many examples have been cut off. Shards after that one, or after a gap, are left out, so the order
in which they end changes nothing.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace
from pathlib import Path
from time import monotonic

from exact.core.errors import InvalidInput
from exact.core.instance import counted
from proofs_checks.campaign import state
from proofs_checks.campaign.outcome import Outcome, run_shard, versions
from proofs_checks.campaign.plan import MOST_CUT_OFF, Plan, Shard
from proofs_checks.campaign.workers import Workers

_SECONDS_BETWEEN_REPORTS = 1


class Ledger:
    """A plan and its finished shards, kept in step with the campaign's folder."""

    def __init__(self, folder: Path, plan: Plan) -> None:
        self.folder, self.plan = folder, plan
        self._done: dict[Shard, Outcome] = {}
        self._first_failure: dict[str, int] = {}
        self._cut_off: dict[str, list[int]] = defaultdict(list)
        """The shard's index for each example that ran too long, in rising order."""
        self._examples = 0
        for name in plan.names:
            for shard in plan.shards(name):
                if not self._recall(shard):
                    break

    def outcomes(self, name: str) -> tuple[list[Outcome], bool]:
        """Return the outcomes that count for a property, and whether they are all of them."""
        found: list[Outcome] = []
        for shard in self.plan.shards(name):
            if not self._wanted(shard):
                break
            if shard not in self._done:
                return found, self.plan.seconds == 0 and bool(found)
            found.append(self._done[shard])
        return found, True

    def is_finished(self) -> bool:
        return self.plan.seconds == 0 or all(self.outcomes(name)[1] for name in self.plan.names)

    def run(self, workers: Workers, progress: Callable[[str], None], time_limit: float) -> None:
        """Run the missing shards, with a time limit for each example.

        When the campaign's own time is up, the shards that have begun are finished.
        """
        stop_at = None if self.plan.seconds is None else monotonic() + self.plan.seconds
        missing, expected = self._missing(), versions()
        running: dict[Future[Outcome], Shard] = {}
        try:
            while True:
                slots = workers.slots()
                while len(running) < max(slots, 1) and self.plan.seconds != 0:
                    if (shard := next(missing, None)) is None:
                        break
                    task = shard, self.plan.files, expected, time_limit
                    running[workers.executor.submit(run_shard, *task)] = shard
                if not any(map(self._wanted, running.values())):
                    return
                progress(self._status(slots))
                for future in wait(running, _SECONDS_BETWEEN_REPORTS, FIRST_COMPLETED).done:
                    state.save_outcome(self.folder, running[future], future.result())
                    self._record(running.pop(future), future.result())
                if stop_at is not None:
                    self.plan = replace(self.plan, seconds=max(stop_at - monotonic(), 0))
                    state.save_plan(self.folder, self.plan)
        except workers.losses as error:
            names = ", ".join(sorted({shard.name for shard in running.values()})) or "nothing"
            raise InvalidInput(
                f"the workers were lost ({type(error).__name__}) while running {names}; "
                f"the finished shards are in {self.folder}, and --resume goes on from them"
            ) from None

    def _missing(self) -> Iterator[Shard]:
        """Yield the shards that are still to run, a round of all the properties at a time."""
        queues = deque(self.plan.shards(name) for name in self.plan.names)
        while queues:
            shards = queues.popleft()
            if (shard := next(shards, None)) and self._wanted(shard):
                queues.append(shards)
                if not self._recall(shard):
                    yield shard

    def _wanted(self, shard: Shard) -> bool:
        given_up = self._cut_off[shard.name][MOST_CUT_OFF - 1 : MOST_CUT_OFF]
        return shard.index <= min([self._first_failure.get(shard.name, shard.index), *given_up])

    def _recall(self, shard: Shard) -> bool:
        """Tell whether a shard is finished, reading it from the folder if need be."""
        if shard not in self._done and (outcome := state.read_outcome(self.folder, shard)):
            self._record(shard, outcome)
        return shard in self._done

    def _record(self, shard: Shard, outcome: Outcome) -> None:
        self._done[shard] = outcome
        self._examples += outcome.examples
        self._cut_off[shard.name] += [shard.index] * len(outcome.cut_off)
        self._cut_off[shard.name].sort()
        if outcome.failure and self._wanted(shard):
            self._first_failure[shard.name] = shard.index

    def _status(self, slots: int) -> str:
        if self.plan.examples is None:
            budget = f"{self.plan.seconds:.0f} s left"
        else:
            budget = f"of at most {self.plan.examples * len(self.plan.names):,}"
        done = f"{counted(self._examples, 'example')}, {budget}"
        where = f"on {counted(slots, 'worker')}" if slots else "waiting for a worker"
        return f"{done}; {len(self._first_failure)} failing; {where}"
