"""Mutation-test the papers' steps: python -m benchmarks.steps [PAPER...].

Only the properties that are about a step may kill its mutants. Each mutant meets the examples
that reach its line, until one fails. benchmarks/steps/targets.py says how the targets are listed.
The exit status is 1 if a mutant survives that is not listed as harmless, if a listed one is killed,
or if the listing is out of date.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from benchmarks.harness import cpu_seconds, print_table
from benchmarks.steps.killers import Killers
from benchmarks.steps.oracles import remembering
from benchmarks.steps.targets import PAPERS, Target, targets
from proofs_checks.campaign.plan import Plan
from proofs_checks.campaign.registry import registered

_VERDICTS = ("killed", "harmless", "survived", "wrongly excused")


def _survivors(chosen: Sequence[Target], examples: int) -> list[Target]:
    """Run the shards of ``campaign --examples N`` in turn, each for the mutants still alive."""
    names = sorted({name for target in chosen for name in target.killers})
    plan = Plan(names=tuple(names), seed=0, examples=examples)
    alive = list(chosen)
    registered()  # The properties must be loaded before their oracles can be replaced.
    for shards in zip(*map(plan.shards, names), strict=True):
        wanted = {name for target in alive for name in target.killers}
        files = {str(target.mutant.path) for target in alive}
        with remembering():
            killers = Killers([shard for shard in shards if shard.name in wanted], files)
            alive = [target for target in alive if not killers.kill(target)]
    return alive


def _judge(chosen: Sequence[Target], survivors: Sequence[Target]) -> Counter[str]:
    counts = Counter[str]()
    for target in chosen:
        if target in survivors:
            verdict = "harmless" if target.excuse else "survived"
        else:
            verdict = "wrongly excused" if target.excuse else "killed"
        counts[verdict] += 1
        if verdict in ("survived", "wrongly excused"):
            print(f"{target}  # {verdict}", flush=True)
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("papers", nargs="*", default=PAPERS, help=f"of {', '.join(PAPERS)}")
    parser.add_argument("--examples", type=int, default=200, help="for each property")
    parser.add_argument("--planted", action="store_true", help="run only the planted bugs")
    parser.add_argument(
        "--again", type=Path, metavar="FILE", help="run only the mutants that this output names"
    )
    arguments = parser.parse_args()
    if not set(arguments.papers) <= set(PAPERS) or arguments.examples < 1:
        parser.error(f"the papers are {', '.join(PAPERS)}, and --examples must be positive")
    named = arguments.again and arguments.again.read_text(encoding="utf-8")
    counts, stale = {}, list[str]()
    for paper in arguments.papers:
        chosen = [
            target for target in targets(paper, stale) if target.is_planted or not arguments.planted
        ]
        chosen = [target for target in chosen if named is None or f"{target}  #" in named]
        counts[paper] = _judge(chosen, _survivors(chosen, arguments.examples))
    for entry in stale:
        print(f"The listing is out of date: {entry}")
    rows = ([paper, c.total(), *(c[v] for v in _VERDICTS)] for paper, c in counts.items())
    print_table(("paper", "mutants", *_VERDICTS), rows)
    print(f"That took {cpu_seconds():.0f} s of CPU time.")
    return int(bool(stale) or any(c["survived"] or c["wrongly excused"] for c in counts.values()))


if __name__ == "__main__":
    sys.exit(main())
