"""Read a job's ``time``, and refuse or repair a table that breaks the hypotheses."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from certificates import limits
from certificates.numbers import show
from exact.core.entries import Entry
from exact.curves import Amdahl, Curve, Linear, Power, Table

Point = tuple[Fraction, Fraction]


def read_curve(entry: Entry, repairs: list[str] | None, *, allow_zero: bool = False) -> Curve:
    """Return a curve whose times are positive, unless zero is allowed.

    If ``repairs`` is a list, a bad table is mended, and each change is added to it.
    """
    kind = entry["kind"].choice(("linear", "amdahl", "power", "table"))
    if kind == "table":
        return monotone_table(entry, read_points(entry), repairs)
    if kind == "linear":
        _, work = entry.record("kind", "work", optional=("floor",))
        floor = entry.get("floor", 0).non_negative()
        return Linear(work.non_negative() if allow_zero or floor else work.positive(), floor)
    _, work, shape = entry.record("kind", "work", "serial" if kind == "amdahl" else "exponent")
    amount = work.non_negative() if allow_zero else work.positive()
    if kind == "amdahl":
        shape.expect(0 <= shape.number() <= 1, "be from 0 to 1")
        return Amdahl(amount, shape.number())
    shape.expect(0 < shape.number() <= 1, "be above 0 and at most 1")
    return Power(amount, read_exponent(shape))


def read_exponent(entry: Entry) -> Fraction:
    most = limits.EXPONENT_DENOMINATOR
    rule = f'have a denominator of at most {most:,}, like 0.667 or "2/3"'
    entry.expect(entry.number().denominator <= most, rule)
    return entry.number()


def read_points(entry: Entry) -> list[Point]:
    """Return a table's points by rising speed, with no test of the hypotheses."""
    _, listed = entry.record("kind", "points")
    pairs = (point.elements(2) for point in listed.elements())
    points = sorted((speed.positive(), time.positive()) for speed, time in pairs)
    listed.expect(bool(points), "hold at least one [speed, time]")
    for (speed, _), (following, _) in pairwise(points):
        if speed == following:
            listed.refuse(f"lists the speed {show(speed)} twice")
    return points


def monotone_table(entry: Entry, points: Sequence[Point], repairs: list[str] | None) -> Table:
    """Return the table if its time never rises and its work never falls; else mend or refuse it.

    The repair first replaces a slowdown by leaving the extra machines idle, then
    lowers superlinear rates to linear.
    """
    mended, best = [points[0]], points[0][1]
    for speed, time in points[1:]:
        previous_speed, previous_time = mended[-1]
        best = min(best, time)
        linear = previous_speed * previous_time / speed
        mended.append((speed, max(best, linear)))
        if mended[-1][1] == time:
            continue
        slowdown = mended[-1][1] < time
        if repairs is None:
            rule = "the time must not rise" if slowdown else "the work, speed x time, must not fall"
            advice = "--repair changes the times to fit"
            if len(points) > 2 and mostly_rises(points):
                advice = "these look like speed-ups or rates, where times belong"
            entry.refuse(
                f"{'slows down' if slowdown else 'is superlinear'} from {show_point(mended[-2])} "
                f"to {show_point((speed, time))}: {rule} as the speed grows; {advice}"
            )
        reason = "extra machines left idle" if slowdown else "superlinear rate lowered"
        change = f"{show(time)} -> {show(mended[-1][1])}"
        repairs.append(f"{entry.place} at speed {show(speed)}: {change} ({reason})")
    return Table(tuple(mended))


def mostly_rises(points: Sequence[tuple[Fraction | int, Fraction]]) -> bool:
    """Tell whether a table rises as speed-ups do: at most steps, and by more than noise."""
    values = [value for _, value in points]
    steps = sum(a < b for a, b in pairwise(values))
    if values[0] == 1:
        return 2 * steps >= len(values) - 1 and values[-1] > 1
    return 2 * steps >= len(values) and values[-1] > values[0] * Fraction(6, 5)


def show_point(point: Point) -> str:
    return f"[{show(point[0])}, {show(point[1])}]"
