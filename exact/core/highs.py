"""HiGHS, which solves LPs in floats. It only ever proposes."""

from typing import Any

import highspy


def new_highs(**options: object) -> Any:
    """Return a silent simplex solver on one thread, with further options."""
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    for option, value in {
        "output_flag": False,
        "threads": 1,
        "solver": "simplex",
        **options,
    }.items():
        highs.setOptionValue(option, value)
    return highs


def optimise(highs: Any) -> bool:
    """Run the solver, and tell whether it claims an optimum."""
    if highs.run() == highspy.HighsStatus.kError:
        # The first run in a process, perhaps the caller's own, fixes the number of threads.
        highs.setOptionValue("threads", 0)
        highs.run()
    return is_optimal(highs)


def is_optimal(highs: Any) -> bool:
    return bool(highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)
