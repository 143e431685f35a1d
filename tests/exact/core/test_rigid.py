"""List scheduling, against a plain simulation."""

from random import Random

from exact.core.rigid import Rigid, list_starts


def simulated(jobs, machines, order):
    waiting, starts, now = list(order), [], 0
    while waiting:
        for j in list(waiting):
            busy = sum(jobs[k].size for start, k in starts if start + jobs[k].time > now)
            if busy + jobs[j].size <= machines:
                starts.append((now, j))
                waiting.remove(j)
        now += 1
    return starts


def test_each_waiting_job_starts_as_soon_as_it_fits():
    rng = Random(0)
    for _ in range(100):
        machines = rng.randint(1, 14)
        jobs = [Rigid(0, rng.randint(1, machines), rng.randint(1, 4)) for _ in range(12)]
        order = rng.sample(range(12), 12)
        assert list_starts(jobs, [machines], order) == simulated(jobs, machines, order)
