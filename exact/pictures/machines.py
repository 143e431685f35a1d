"""The vertical axis for machines that are only counted, of which there may be 10^12."""

from bisect import bisect_right
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import accumulate, pairwise

from matplotlib.ticker import MaxNLocator

from exact.core.output import Document
from exact.pictures.canvas import FAINT, WIDTH, Canvas

HEIGHT = 300
_MOST_ROWS, _MOST_BANDS = 24, 60
_THINNEST = 4 / HEIGHT
_POOL_GAP = 0.12  # of a pool's band


def shown_machines(canvas: Canvas, used: int, machines: int) -> int:
    """Return how many machines to show: all, unless most of them are never used."""
    if not 0 < 2 * used < machines:
        return machines
    canvas.notes.append(f"The schedule needs only {used:,} of the machines.")
    return used


def count_machines(canvas: Canvas, shown: int) -> None:
    ticks = MaxNLocator(8, steps=[1, 2, 5, 10], integer=True).tick_values(0, shown)
    whole = sorted({round(tick) for tick in ticks if 0 <= tick <= shown})
    canvas.axes.set_yticks(whole, [f"{tick:,}" for tick in whole])
    canvas.axes.set_ylabel("machines")


def machine_axis(
    canvas: Canvas, runs: Collection[tuple[int, int]], machines: int
) -> Callable[[int], float]:
    """Lay out machines from the top, for these half-open runs, and return where each begins."""
    shown = shown_machines(canvas, max((stop for _, stop in runs), default=0), machines)
    if shown <= _MOST_ROWS:
        canvas.name_rows(list(map(str, range(shown))), "machine")
        canvas.axes.set_ylabel("machine")
        return float
    canvas.resize(WIDTH, HEIGHT if len(runs) < 100 else 1.5 * HEIGHT)
    cuts = sorted({0, shown, *(end for run in runs for end in run)})
    if len(cuts) > _MOST_BANDS or all(stop - first >= _THINNEST * shown for first, stop in runs):
        count_machines(canvas, shown)
        canvas.axes.set_ylim(shown, 0)
        return float
    # One machine beside a billion would vanish, so half of the height is dealt out evenly.
    heights = ((stop - first) / shown + 1 / (len(cuts) - 1) for first, stop in pairwise(cuts))
    places = dict(zip(cuts, accumulate(heights, initial=0.0), strict=True))
    ticks = [0]
    for cut in cuts:
        if (places[cut] - places[ticks[-1]]) / 2 * canvas.height >= 11:
            ticks.append(cut)
    canvas.axes.set_yticks([places[cut] for cut in ticks], [f"{cut:,}" for cut in ticks])
    canvas.axes.set_ylim(places[shown], 0)
    canvas.axes.set_ylabel("machines (not to scale)")
    return places.__getitem__


def pool_axis(
    canvas: Canvas, pools: Mapping[str, int], slots: Sequence[Document]
) -> tuple[list[list[tuple[int, int]]], Callable[[int], float]]:
    """Give each pool a band, and number all machines in one series, with gaps between the pools.

    Returns each slot's half-open runs in that series, and where each machine begins.
    """
    used = dict.fromkeys(pools, 0)
    for slot in slots:
        used[slot["pool"]] = max(used[slot["pool"]], slot["machines"][-1][1] + 1)
    shown = [used[pool] if 0 < 2 * used[pool] < size else size for pool, size in pools.items()]
    firsts = dict(zip(pools, accumulate((size + 1 for size in shown), initial=0), strict=False))
    runs = [
        [(firsts[slot["pool"]] + a, firsts[slot["pool"]] + b + 1) for a, b in slot["machines"]]
        for slot in slots
    ]
    if len(pools) == 1:
        return runs, machine_axis(canvas, {run for own in runs for run in own}, *pools.values())
    if shown != list(pools.values()):
        canvas.notes.append("A pool that is mostly idle ends at the last machine in use.")
    canvas.name_rows([f"{pool} ({size:,})" for pool, size in pools.items()], "pool")
    canvas.resize(WIDTH, max(canvas.height, min(16 * len(pools) * max(shown), 1.4 * HEIGHT)))
    if len(pools) <= _MOST_BANDS:
        canvas.axes.set_ylabel("pool (its machines)")
        for row in range(1, len(pools)):
            canvas.axes.axhline(row, color=FAINT, linewidth=0.6)
    starts = list(firsts.values())

    def place(machine: int) -> float:
        row = bisect_right(starts, machine) - 1
        return row + _POOL_GAP / 2 + (1 - _POOL_GAP) * (machine - starts[row]) / shown[row]

    return runs, place
