"""Cut off an example that runs too long."""

import ctypes
import signal
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import NoReturn

_SECONDS_TO_REPEAT = 1  # A property with a bare ``except`` is interrupted again.


class CutOff(BaseException):
    """The time is up. It is no ``Exception``, so that the code under test does not catch it."""


def cut_off_after(seconds: float | None) -> AbstractContextManager[None]:
    """Raise ``CutOff`` inside a block that lasts longer than so many seconds.

    A single call into compiled code is not interrupted, but cut off as it returns.
    """
    if seconds is None:
        return nullcontext()
    if hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread():
        return _by_signal(seconds)
    return _by_thread(seconds)


@contextmanager
def _by_signal(seconds: float) -> Iterator[None]:
    def ring(*_: object) -> NoReturn:
        raise CutOff

    handler = signal.signal(signal.SIGALRM, ring)
    timer = signal.setitimer(signal.ITIMER_REAL, seconds, _SECONDS_TO_REPEAT)
    try:
        yield
    finally:
        try:
            signal.setitimer(signal.ITIMER_REAL, *timer)
        finally:
            signal.signal(signal.SIGALRM, handler)


@contextmanager
def _by_thread(seconds: float) -> Iterator[None]:
    """Windows has no such signal, and Dask runs its tasks outside the main thread."""
    runner, ended = ctypes.c_ulong(threading.get_ident()), threading.Event()

    def watch() -> None:
        patience = seconds
        while not ended.wait(patience):
            ctypes.pythonapi.PyThreadState_SetAsyncExc(runner, ctypes.py_object(CutOff))
            patience = _SECONDS_TO_REPEAT

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        ended.set()
        watcher.join()
