"""Where shards run: in processes on this machine, or on a Dask cluster."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from threading import Thread
from unittest.mock import patch

from exact.core.errors import InvalidInput

# Dask gives its workers this hash seed, so a property that walks over a set agrees with them.
_ENVIRONMENT = {"PYTHONHASHSEED": "6640", "OPENBLAS_NUM_THREADS": "1"}
_SECONDS_TO_CONNECT = 10
_MOST_ON_WINDOWS = 61  # A larger pool is refused there.


@dataclass(frozen=True)
class Workers:
    executor: Executor
    slots: Callable[[], int]
    """How many shards can run at once just now."""
    losses: tuple[type[BaseException], ...]
    """What is raised when a shard can no longer be run."""


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def pool_size(wanted: int, platform: str) -> int:
    """Return how many processes a pool may have, of so many that are wanted.

    >>> pool_size(64, "win32"), pool_size(8, "win32"), pool_size(64, "linux")
    (61, 8, 64)
    """
    return min(wanted, _MOST_ON_WINDOWS) if platform == "win32" else wanted


@contextmanager
def local_workers(count: int) -> Iterator[Workers]:
    """Yield fresh processes, which end with the block even in the middle of a shard."""
    count = pool_size(count, sys.platform)
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context("spawn")
    with (
        patch.dict(os.environ, _ENVIRONMENT),
        ProcessPoolExecutor(count, context, initializer=_follow_parent) as pool,
    ):
        try:
            yield Workers(pool, lambda: count, (BrokenExecutor,))
        finally:
            for process in set(multiprocessing.active_children()) - others:
                process.kill()


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive a parent that is killed."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=wait, daemon=True).start()


@contextmanager
def dask_workers(address: str) -> Iterator[Workers]:
    """Yield a cluster's workers. The scheduler gives a lost worker's shard to another."""
    dask = import_module("distributed")

    try:
        client = dask.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InvalidInput(f"cannot reach a Dask scheduler at {address}: {error}") from None

    def slots() -> int:
        if client.status != "running":
            raise ConnectionError("the scheduler is gone")
        return len(client.nthreads())

    with client:
        executor = client.get_executor(pure=False)
        yield Workers(executor, slots, (dask.KilledWorker, CancelledError, OSError))
