"""A real scheduler and real workers, all on 127.0.0.1."""

import json
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.proofs_checks.campaign.commands import SAMPLES, campaign, eventually, lines, process

pytest.importorskip("distributed")

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
SCHEDULER = ("-m", "distributed.cli.dask_scheduler", *LOOPBACK, "--port", 0)
WORKER = ("-m", "distributed.cli.dask_worker", *LOOPBACK, "--no-nanny", "--nthreads", 1)
CAMPAIGN = ("true", "rare", "unrelated/fact-2.1", *SAMPLES, "--examples", 400, "-o", "run")


def test_a_killed_worker_loses_nothing_and_a_lost_scheduler_is_reported(tmp_path, capfd):
    with ExitStack() as stack:

        def start(*arguments, **variables):
            variables |= {"PYTHONHASHSEED": "6640", "DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
            return stack.enter_context(process(*arguments, **variables))

        scheduler = start(*SCHEDULER, "--scheduler-file", "scheduler.json")
        eventually(lambda: lines("scheduler.json")[-1:] == ["}"])
        address = json.loads(Path("scheduler.json").read_text())["address"]
        on_dask = ("-m", "proofs_checks", "campaign", "--scheduler", address)

        # The first worker finishes a shard of the property, and hangs inside a later one.
        doomed = start(*WORKER, address, STALL="40", CALLS="calls")
        client = start(*on_dask, *CAMPAIGN)
        assert eventually(lambda: lines("stalled")) == [str(doomed.pid)]
        start(*WORKER, address, CALLS="calls")
        eventually(lambda: len(lines("calls")) > 41)
        doomed.kill()
        assert client.wait(timeout=120) == 1

        stranded = start(*on_dask, "Fact 2.1", "--minutes", 10, "-o", "stranded")
        eventually(Path("stranded/shards").exists)
        scheduler.kill()
        assert stranded.wait(timeout=120) == 2
        assert "the finished shards are in stranded" in capfd.readouterr().err

    assert len(lines("calls")) == 400 + 16  # The killed shard had begun, and was run again.
    Path("run").rename("on-dask")
    assert campaign(*CAMPAIGN, "--workers", 1)[1]["sample/true"]["examples"] == 400
    assert Path("on-dask/report.json").read_bytes() == Path("run/report.json").read_bytes()
