"""HiGHS, which solves LPs in floats. It only ever proposes."""

from typing import Any

import highspy

DUAL_SIMPLEX, PRIMAL_SIMPLEX = 1, 4
"""Values of the option ``simplex_strategy``."""


class _Guest(highspy.Highs):
    """A solver that leaves HiGHS as it found it.

    The first run in a thread starts a scheduler, and later runs fail if they ask for another
    number of threads. So we end a scheduler that we started, and use one that the caller did.
    """

    def run(self) -> Any:
        status = super().run()
        if status == highspy.HighsStatus.kError:
            self.setOptionValue("threads", 0)
            status = super().run()
            self.setOptionValue("threads", 1)
            if status != highspy.HighsStatus.kError:
                return status
        highspy.Highs.resetGlobalScheduler(True)
        return status


def new_highs(**options: object) -> Any:
    """Return a silent simplex solver on one thread, with further options."""
    highs: Any = _Guest()  # type: ignore[no-untyped-call]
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
    highs.run()
    return is_optimal(highs)


def steps_of_last_run(highs: Any) -> int:
    """Estimate the effort that a configuration LP has taken, from its size and its pivots."""
    size = highs.getNumRow() + highs.getNumNz() // 4
    return int(1_000 + size * (20 + max(highs.getInfo().simplex_iteration_count, 0)) // 40)


def is_optimal(highs: Any) -> bool:
    return bool(highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)
