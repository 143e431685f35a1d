"""Certificates written by hand, in which every inequality is tight or nearly so."""


def slot(job, machines, start, end):
    return {"job": job, "machines": list(machines), "start": start, "end": end}


def linear(work, floor="0"):
    return {"kind": "linear", "work": work, "floor": floor}


def certificate(machines, jobs, schedule, value, bound, witness, rounding, **changes):
    instance = {
        "model": "unrelated",
        "objective": "makespan",
        "norm": "1",
        "machines": machines,
        "jobs": jobs,
    }
    return {
        "format": 1,
        "instance": instance | changes.pop("instance", {}),
        "algorithm": "simple",
        "epsilon": "0",
        "target": None,
        "schedule": schedule,
        "value": value,
        "lower_bound": bound,
        "witness": witness,
        "guarantee": "4",
        "rounding": {
            "target": bound,
            "ratio": "4",
            "schedule": [dict(s) for s in schedule],
            "value": value,
        }
        | rounding,
    } | changes


# Works 4 and 2 on the total speed 3 need 2. Job a needs the speed 2, so x is slow for it.
PRICES = certificate(
    {"x": "1", "y": "2", "idle": "0"},
    [{"name": "a", "time": linear("4")}, {"name": "b", "time": linear("2")}],
    [slot("a", "y", "0", "2"), slot("b", "y", "2", "3")],
    "3",
    "2",
    {"kind": "prices", "prices": {"x": "1", "y": "2"}, "critical_speeds": {"a": "3", "b": "2"}},
    {
        "critical_speeds": {"a": "2", "b": "1"},
        "point": {"a": {"x": "1/4", "y": "3/4"}, "b": {"x": "1/2", "y": "1/2"}},
        "orientation": {"a": "x", "b": "y"},
    },
)

# One job on the speeds 3 and 4, at norm 2: it takes 1 on both.
NORM = certificate(
    ["x", "y"],
    [{"name": "a", "time": linear("5"), "speeds": {"x": "3", "y": "4"}}],
    [slot("a", "xy", "0", "1")],
    "1",
    "1",
    {"kind": "prices", "prices": {"x": "9", "y": "16"}, "critical_speeds": {"a": "5"}},
    {
        "threshold": "3/4",
        "ratio": "1666667/500000",
        "critical_speeds": {"a": "5"},
        "point": {"a": {"x": "9/25", "y": "16/25"}},
        "orientation": {"a": None},
    },
    instance={"norm": "2"},
    algorithm="norm",
    guarantee="1666667/500000",
)

# Each job takes 1 on x and 2 on y. Under 2, only x will do.
CLASSICAL = certificate(
    {"x": "2", "y": "1"},
    [{"name": "a", "time": linear("2")}, {"name": "b", "time": linear("2")}],
    [slot("a", "x", "0", "1"), slot("b", "y", "0", "2")],
    "2",
    "2",
    {"kind": "prices", "prices": {"x": "1"}, "critical_speeds": {}},
    {
        "threshold": "1",
        "ratio": "2",
        "critical_speeds": {},
        "point": {"a": {"x": "1"}, "b": {"y": "1"}},
        "orientation": {"a": "x", "b": "y"},
    },
    instance={"norm": "inf"},
    algorithm="norm",
    guarantee="2",
)


def _batch(job, target):
    return {
        "target": target,
        "critical_speeds": {job: "1"},
        "point": {job: {"x": "1"}},
        "orientation": {job: "x"},
    }


# Times 1 and 2, weights 1 and 3, intervals [1, 2) and [2, 4). Job b cannot end in the first.
# Job a pays min(1 + 1/2 + 1/4, 2 + 1/4), job b pays 6 + 2/4, and the machine takes 2/2 + 4/4.
WEIGHTED = certificate(
    {"x": "1"},
    [{"name": "a", "time": linear("1")}, {"name": "b", "time": linear("2"), "weight": "3"}],
    [slot("a", "x", "0", "1"), slot("b", "x", "1", "3")],
    "10",
    "25/4",
    {
        "kind": "intervals",
        "origin": "1",
        "intervals": [
            {"prices": {"x": "1/2"}, "critical_speeds": {"a": "1"}},
            {"prices": {"x": "1/4"}, "critical_speeds": {"a": "1", "b": "1"}},
        ],
    },
    {"ratio": "64", "batches": [_batch("a", "1"), _batch("b", "2")]},
    instance={"objective": "weighted-completion"},
    guarantee="64",
)

REFUTATION = (
    PRICES
    | dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    | {"target": "19/10"}
)
