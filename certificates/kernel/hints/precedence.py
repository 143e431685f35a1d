"""The witnesses for task graphs, with an order of the jobs and the members of each stage."""

from collections.abc import Iterable
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from typing import Any

from certificates.kernel.glue.common import Names
from certificates.numbers import parse


def witness(certificate: Any, names: Names) -> Any:
    numbers, given = names["job"], certificate["witness"]
    after = {job["name"]: job["after"] for job in certificate["instance"]["jobs"]}
    try:
        order = list(TopologicalSorter(after).static_order())
    except CycleError:  # The kernel will refuse any order.
        order = list(after)
    if given is None:
        plan: Any = ("LastStage", _stage(None, (), numbers))
    elif given["kind"] == "flow":
        plan = ("LastStage", _stage(given, order, numbers))
    else:
        members = _members({name: after[name] for name in order}, given["gates"])
        *stages, last = (_stage(*x, numbers) for x in zip(given["stages"], members, strict=True))
        plan = ("LastStage", last)
        for stage, gate in reversed([*zip(stages, given["gates"], strict=True)]):
            plan = ("BeforeGate", stage, numbers[gate], plan)
    return ("Witness", [(numbers[name], rank) for rank, name in enumerate(order)], plan)


def _stage(flow: Any, members: Iterable[str], numbers: dict[str, int]) -> Any:
    """List each member, and any other job that an arc enters, with the flow that enters it."""
    arcs = [arc for arc in flow["arcs"] if arc["to"] is not None] if flow else []
    from_outside = dict.fromkeys([*members, *(arc["to"] for arc in arcs)], Fraction(0))
    from_jobs: dict[str, list[Any]] = {name: [] for name in from_outside}
    for arc in arcs:
        if arc["from"] is None:
            from_outside[arc["to"]] += parse(arc["amount"])
        else:
            from_jobs[arc["to"]].append((numbers[arc["from"]], arc["amount"]))
    jobs = [(numbers[j], ("Inflow", from_outside[j], own)) for j, own in from_jobs.items()]
    return ("Stage", flow["price"] if flow else "0", jobs)


def _members(after: dict[str, list[str]], gates: list[str]) -> list[list[str]]:
    """Return the jobs between each gate and the next. Each job follows its predecessors."""
    place = {gate: k for k, gate in enumerate(gates)}
    passed: dict[str, int] = {}  # How many gates have ended, at least, when the job has.
    for name, others in after.items():
        passed[name] = max((passed.get(other, 0) for other in others), default=0) + (name in place)
    first_waiting = dict.fromkeys(after, len(gates)) | place
    for name, others in reversed(after.items()):
        for other in others:
            first_waiting[other] = min(first_waiting[other], first_waiting[name])
    stages: list[list[str]] = [[] for _ in range(len(gates) + 1)]
    for name in after:
        if passed[name] == first_waiting[name]:
            stages[passed[name]].append(name)
    return stages
