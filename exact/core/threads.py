"""Keep NumPy on one thread, so that a search does not depend on the number of cores."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def on_one_thread() -> Iterator[None]:
    """More threads add a matrix product's terms in another order, which changes last digits.

    The setting is the whole process's. So only its main thread changes it, and puts it back.
    """
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    import numpy  # noqa: F401  Only a library that is loaded can be limited.
    from threadpoolctl import threadpool_limits

    with threadpool_limits(1, user_api="blas"):
        yield
