"""Short ways to write instances on identical machines."""

from tests.instances import table


def times(*listed):
    """A job with these times on 1, 2, ... machines."""
    return table(*enumerate(listed, 1))


def identical(machines, *curves):
    """Name the jobs a, b, c, ..."""
    jobs = [{"name": chr(ord("a") + j), "time": curve} for j, curve in enumerate(curves)]
    return {"model": "identical", "machines": machines, "jobs": jobs}
