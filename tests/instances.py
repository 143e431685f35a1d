"""Short ways to write instances in tests."""


def linear(work, floor=0):
    return {"kind": "linear", "work": work, "floor": floor}


def amdahl(work, serial):
    return {"kind": "amdahl", "work": work, "serial": serial}


def power(work, exponent):
    return {"kind": "power", "work": work, "exponent": exponent}


def table(*points):
    return {"kind": "table", "points": [list(point) for point in points]}


def unrelated(machines, *jobs, **fields):
    """Name the jobs a, b, c, ... Each is a curve, or a curve and its other fields."""
    pairs = (job if isinstance(job, tuple) else (job, {}) for job in jobs)
    entries = [
        {"name": chr(ord("a") + j), "time": time, **extra} for j, (time, extra) in enumerate(pairs)
    ]
    return {"model": "unrelated", "machines": machines, "jobs": entries, **fields}
