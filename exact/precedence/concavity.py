"""Read a job's ``time``, and refuse or repair a table whose rate is not concave."""

from collections.abc import Sequence

from certificates.numbers import show
from exact.core.entries import Entry
from exact.curves import Curve, Table
from exact.curves.reader import Point, read_curve, read_points, show_point


def read_concave_curve(entry: Entry, repairs: list[str] | None) -> Curve:
    """Return a curve with a concave rate. The three formulas always have one.

    The repair raises a table's rates to their least concave majorant. A job does reach
    those rates, by dividing its time between a smaller and a larger allotment.
    """
    if repairs is None and entry["kind"].value == "table":
        _require_concave(entry)
    curve = read_curve(entry, repairs, allow_zero=True)
    if repairs is None or not isinstance(curve, Table):
        return curve
    corners: list[Point] = []
    for point in curve.points:
        corners.append(point)
        while len(corners) > 2 and _breaks_concavity(corners[-3:]):
            del corners[-2]
    hull = Table(tuple(corners))
    for speed, time in curve.points:
        if hull.time(speed) != time:
            change = f"{show(time)} -> {show(hull.time(speed))} (reached by time-sharing)"
            repairs.append(f"{entry.place} at speed {show(speed)}: {change}")
    return Table(tuple((speed, hull.time(speed)) for speed, _ in curve.points))


def _require_concave(entry: Entry) -> None:
    points = read_points(entry)
    for k in range(len(points) - 2):
        if _breaks_concavity(three := points[k : k + 3]):
            first, middle, last = map(show_point, three)
            entry.refuse(
                f"is not concave at {first}, {middle}, {last}: the rate, 1 / time, of the middle "
                "point must not lie under the line through the other two; --repair mends this"
            )


def _breaks_concavity(three: Sequence[Point]) -> bool:
    """Tell whether the middle point's rate lies under the line through the other two."""
    (a, rate_a), (b, rate_b), (c, rate_c) = ((s, 1 / time) for s, time in three)
    return (rate_b - rate_a) * (c - b) < (rate_c - rate_b) * (b - a)
