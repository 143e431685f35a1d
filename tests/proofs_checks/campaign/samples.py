"""A user's file of properties, with one for each way in which a campaign can go."""

import os
import time
from itertools import count
from pathlib import Path

from hypothesis import strategies as st

from proofs_checks import lemma
from proofs_checks.strategies import rationals, unrelated_instances

WIDE = {"x": st.integers(0, 10**9)}
CALLS = count()


@lemma("sample", "True", given=WIDE, hard=["odd"])
def holds(trial, x):
    """It logs each call to $CALLS, and hangs in the call number $STALL, if there is one."""
    if "CALLS" in os.environ:
        with open(os.environ["CALLS"], "a") as log:
            print(x, file=log)
    if str(next(CALLS)) == os.environ.get("STALL"):
        Path("stalled").write_text(str(os.getpid()))
        time.sleep(300)
    trial.reach("odd", x % 2)
    trial.reach(f"{x % 3} modulo 3")
    trial.reach("an even hash", hash(str(x)) % 2 == 0)
    trial.at_most(x * 7919 % 1_000_003, 1_000_003, "the residue")


@lemma("sample", "Rare", given=WIDE)
def fails_now_and_then(trial, x):
    trial.require(x * 7919 % 23 != 22, "the residue is under 22")


@lemma("sample", "Few jobs", given={"instance": unrelated_instances(), "share": rationals()})
def few_jobs(trial, instance, share):
    print("chatter")
    trial.at_most(len(instance.jobs) * share / share, 2, "the number of jobs")


@lemma("sample", "Unreached", given=WIDE, hard=["[red]never</b>|\x1b[2J", "always"])
def unreached(trial, x):
    """[bold]Words[/bold] stay words."""
    trial.reach("always")
    trial.at_most(99_999, 100_000, "a|<b>")


@lemma("sample", "Crash", given=WIDE)
def crashes(trial, x):
    raise KeyError(x)


@lemma("sample", "Opaque", given={"x": st.just(1j)})
def opaque(trial, x):
    assert not x


@lemma("sample", "Deadly", given=WIDE)
def ends_its_worker(trial, x):
    os._exit(1)


@lemma("sample", "Sound", given=WIDE, as_printed=True)
def cannot_be_refuted(trial, x):
    trial.equal(x, x, "x")


@lemma("sample", "Endless", given=WIDE)
def never_ends(trial, x):
    while True:
        x += 1


@lemma("sample", "Stuck once", given={"x": st.integers(0, 9)})
def sleeps_for_one_value(trial, x):
    time.sleep(300 * (x == 7))


@lemma("sample", "Near", given={"instance": unrelated_instances(), "share": rationals()})
def has_two_bounds(trial, instance, share):
    trial.at_most(len(instance.jobs), 5, "the jobs")
    trial.at_most(share, 13, "../The jobs")
