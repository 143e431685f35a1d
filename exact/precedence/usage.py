"""What a schedule really uses of the jobs' tables, and which jobs it interrupts."""

from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from math import ceil, floor

from exact.core.assumptions import interpolation, interruption, is_interpolated
from exact.core.result import Result, Slot
from exact.curves import Table
from exact.precedence.instance import Precedence


def as_used(result: Result) -> Result:
    """Cut each share to where the job's table stops gaining, and say what the schedule assumes."""
    instance = result.instance
    if result.schedule is None or not isinstance(instance, Precedence):
        return result
    tables = {job.name: job.curve for job in instance.jobs if isinstance(job.curve, Table)}
    useful = {name: table.speed_for(table.points[-1][1]) or 1 for name, table in tables.items()}
    slots, pieces, guessed = (
        [],
        defaultdict[str, list[Slot]](list),
        dict[tuple[str, Fraction], None](),
    )
    for slot in result.schedule:
        if slot.job in tables and slot.share:
            most = useful[slot.job] if instance.continuous else ceil(useful[slot.job])
            slot = replace(slot, share=(share := min(slot.share, Fraction(most))))
            for size in (share,) if instance.continuous else (floor(share), ceil(share)):
                if size and is_interpolated(size, tables[slot.job].points):
                    guessed[slot.job, Fraction(size)] = None
        slots.append(slot)
        if slot.start < slot.end:
            pieces[slot.job].append(slot)
    broken = [job.name for job in instance.jobs if not _is_steady(pieces[job.name], instance)]
    assumptions = *interruption(broken), *interpolation(guessed, "on")
    return replace(result, schedule=tuple(slots), assumptions=assumptions)


def _is_steady(pieces: list[Slot], instance: Precedence) -> bool:
    """Under integral allocation, a share that is not whole alternates between two counts."""
    pairs = pairwise(sorted(pieces, key=lambda piece: piece.start))
    whole = instance.continuous or not any((piece.share or 0) % 1 for piece in pieces)
    return whole and all((a.end, a.share) == (b.start, b.share) for a, b in pairs)
