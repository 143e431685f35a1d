"""A preemptive schedule as stacked shares: each job is a band, as thick as its share."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from math import ceil

import numpy as np
from numpy.typing import NDArray

from certificates.numbers import parse
from exact.core.output import Document
from exact.pictures.canvas import WIDTH, Canvas
from exact.pictures.machines import HEIGHT, count_machines, shown_machines
from exact.pictures.scale import time_scale
from exact.pictures.shapes import Box, Shape, colours_for, fill, label

Floats = NDArray[np.float64]

_MOST_COLUMNS = 1500
_FEW_JOBS, _THINNEST = 30, 3 / HEIGHT


def draw_shares(canvas: Canvas, certificate: Document) -> None:
    canvas.resize(WIDTH, HEIGHT)
    x = time_scale(canvas, certificate)
    pieces = sorted(
        (x(parse(slot["start"])), x(parse(slot["end"])), slot["job"], parse(slot["share"]))
        for slot in certificate["schedule"]
    )
    edges = np.unique([time for piece in pieces for time in piece[:2]])
    if len(edges) > _MOST_COLUMNS:  # Finer than the eye: show each column as it is at its middle.
        edges = np.linspace(0, edges[-1], _MOST_COLUMNS)
    bands = _bands(pieces, (edges[:-1] + edges[1:]) / 2)

    total = _total(bands, len(edges) - 1)
    used = max(1, ceil(round(total.max(initial=0), 6)))
    shown = shown_machines(canvas, used, certificate["instance"]["machines"])
    count_machines(canvas, shown)
    canvas.axes.set_ylim(0, shown)
    thinnest = _THINNEST * shown
    if len(bands) <= _FEW_JOBS and any(piece[3] < thinnest for piece in pieces):
        canvas.notes.append("The thinnest shares are drawn thicker than they are.")
        for _, band in bands.values():
            band[(band > 0) & (band < thinnest)] = thinnest
        total = _total(bands, len(total))
    squeeze = shown / np.maximum(total, shown)

    base, shapes = np.zeros(len(total)), list[Shape]()
    for job in _stacking_order(bands):
        first, band = bands[job]
        span = slice(first, first + len(band))
        low = base[span].copy()
        base[span] += band * squeeze[span]
        shapes += _outlines(job, edges[first : span.stop + 1], low, base[span])
    colours = colours_for(bands)
    fill(canvas, shapes, colours)
    label(canvas, shapes, colours)


def _bands(
    pieces: list[tuple[float, float, str, Fraction]], middles: Floats
) -> dict[str, tuple[int, Floats]]:
    """Return each job's first column, and its share in each column from there on."""
    spans = defaultdict(list)
    for start, end, job, share in pieces:
        first, stop = np.searchsorted(middles, (start, end))
        if first < stop:
            spans[job].append((int(first), int(stop), float(share)))
    bands = {}
    for job, own in spans.items():
        offset = own[0][0]
        band = np.zeros(own[-1][1] - offset)
        for first, stop, thickness in own:
            band[first - offset : stop - offset] = thickness
        bands[job] = offset, band
    return bands


def _stacking_order(bands: dict[str, tuple[int, Floats]]) -> list[str]:
    """Put each job in the place of one that has ended, so that the others keep their height."""
    free_from = np.zeros(len(bands))
    lanes = {}
    for job, (first, band) in bands.items():
        lanes[job] = int(np.argmax(free_from <= first))
        free_from[lanes[job]] = first + len(band)
    return sorted(lanes, key=lanes.__getitem__)


def _total(bands: dict[str, tuple[int, Floats]], columns: int) -> Floats:
    total = np.zeros(columns)
    for first, band in bands.values():
        total[first : first + len(band)] += band
    return total


def _outlines(job: str, edges: Floats, low: Floats, high: Floats) -> Iterator[Shape]:
    """Yield a shape for each stretch in which a job runs without a pause."""
    changes = np.flatnonzero(np.diff(high > low, prepend=False, append=False))
    for first, stop in changes.reshape(-1, 2):
        xs, lows, highs = edges[first : stop + 1], low[first:stop], high[first:stop]
        corners = np.concatenate([_steps(xs, lows), _steps(xs, highs)[::-1]])
        yield Shape(job, corners.tolist(), _roomiest(xs, lows, highs))


def _steps(edges: Floats, levels: Floats) -> Floats:
    starts = np.flatnonzero(np.diff(levels, prepend=np.nan))
    xs = np.repeat(np.append(edges[starts], edges[-1]), 2)[1:-1]
    return np.column_stack([xs, np.repeat(levels[starts], 2)])


def _roomiest(edges: Floats, low: Floats, high: Floats) -> Box:
    """Return a large rectangle between two staircases."""
    boxes = []
    for first in range(0, len(low), ceil(len(low) / 12)):
        floor, roof = np.maximum.accumulate(low[first:]), np.minimum.accumulate(high[first:])
        last = np.argmax((roof - floor) * (edges[first + 1 :] - edges[first]))
        boxes.append(Box(edges[first], edges[first + last + 1], floor[last], roof[last]))
    return max(boxes, key=lambda box: (box.right - box.left) * (box.high - box.low))
