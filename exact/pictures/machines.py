"""The vertical axis for machines that are only counted, of which there may be 10^12."""

from collections.abc import Callable, Collection
from itertools import accumulate, pairwise

from matplotlib.ticker import MaxNLocator

from exact.pictures.canvas import WIDTH, Canvas

HEIGHT = 300
_MOST_ROWS, _MOST_BANDS = 24, 60
_THINNEST = 4 / HEIGHT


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
