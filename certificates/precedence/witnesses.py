"""Lower bounds from a flow through the graph and a price on machine time."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from heapq import nlargest

from certificates.audit import Audit, require, require_at_most, require_equal
from certificates.document import Field, quote
from certificates.numbers import DOWN, UP, add_up, show
from certificates.precedence.instance import Instance, Job
from certificates.precedence.speedup import Speedup
from certificates.rationals import ONE, ZERO


def check_witness(instance: Instance, witness: Field, bound: Fraction, audit: Audit) -> None:
    """Refuse unless the witness proves optimum >= bound."""
    if witness["kind"].choice(("flow", "stages")) == "flow":
        _, price, arcs = witness.record("kind", "price", "arcs")
        proved = _flow_bound(instance.jobs, instance.machines, price, arcs, audit)
    else:
        proved = _staged_bound(instance, witness, audit)
    require_at_most(bound, proved, "the lower bound", "what the witness proves")


def _flow_bound(
    jobs: Mapping[str, Job], machines: int, quoted: Field, arcs: Field, audit: Audit
) -> Fraction:
    """Return a time that these jobs need, from the start of the first to the end of the last."""
    price = quoted.number()
    require(price >= 0, f"{quoted.place} is negative")
    total, through = _read_flow(jobs, arcs)
    income = total + price * machines
    require(income > 0, f"{arcs.place} carries no flow, and the price is 0")
    sizes = defaultdict[tuple[Speedup, Fraction], list[Fraction]](list)
    for name, job in jobs.items():
        sizes[job.speedup, through.get(name, ZERO)].append(job.size)
    costs = [
        add_up(alike) * speedup.least_cost(flow, price) for (speedup, flow), alike in sizes.items()
    ]
    bound = add_up(costs) / income
    busiest = nlargest(3, (name for name in through if jobs[name].size), key=through.__getitem__)
    audit.say(
        f"Charge {show(price)} for a unit of machine time, and a flow of {show(total)} along the "
        f"chains: a unit of time then earns at most {show(income, UP)}. At their cheapest "
        f"allotments {len(jobs)} jobs pay for at least {show(bound, DOWN)} units. The machines "
        f"are {100 * price * machines // income}% of the bottleneck"
        + (f"; most flow passes through {', '.join(map(quote, busiest))}." if busiest else ".")
    )
    return bound


def _read_flow(jobs: Mapping[str, Job], arcs: Field) -> tuple[Fraction, dict[str, Fraction]]:
    """Return the value of a flow, and what passes through each job. None is the outside."""
    entering, leaving = (defaultdict[str | None, Fraction](lambda: ZERO) for _ in range(2))
    for arc in arcs.elements():
        *ends, carried = arc.record("from", "to", "amount")
        tail, head = (None if end.value is None else end.text() for end in ends)
        amount = carried.number()
        require(amount > 0, f"{arc.place} carries no positive amount")
        for name in (tail, head):
            if name is not None and name not in jobs:
                require(False, f"{arc.place} names {quote(name)}, which is not one of its jobs")
        if tail is not None and head is not None:
            require(tail in jobs[head].after, f"{arc.place} is not an arc of the graph")
        leaving[tail] += amount
        entering[head] += amount
    for name in jobs:
        if entering.get(name, 0) != leaving.get(name, 0):
            what = f"{arcs.place}: the flow out of job {quote(name)}"
            require_equal(leaving[name], entering[name], what, "the flow into it")
    return leaving[None], {name: flow for name, flow in entering.items() if name is not None}


def _staged_bound(instance: Instance, witness: Field, audit: Audit) -> Fraction:
    """Add up the times of a chain of gates, and the bounds of the stages that they keep apart."""
    _, listed, flows = witness.record("kind", "gates", "stages")
    jobs, gates = (
        instance.jobs,
        {name: k for k, name in enumerate(listed.names(len(instance.jobs)))},
    )
    for name in gates:
        require(name in jobs, f"{listed.place} names the unknown job {quote(name)}")
    earliest: dict[str, int] = {}  # How many gates have ended, at least, when the job has.
    for name, job in jobs.items():
        earliest[name] = max((earliest[other] for other in job.after), default=0)
        if name in gates:
            in_order = earliest[name] == gates[name]
            require(in_order, f"{listed.place}: {quote(name)} is not the next job of a chain")
            earliest[name] += 1
    latest = dict.fromkeys(jobs, len(gates)) | gates  # The first gate that waits for the job.
    for name in reversed(list(jobs)):
        for other in jobs[name].after:
            latest[other] = min(latest[other], latest[name])
    stages: list[dict[str, Job]] = [{} for _ in range(len(gates) + 1)]
    for name, job in jobs.items():
        if earliest[name] == latest[name]:
            stages[latest[name]][name] = job

    alone = add_up(jobs[name].size * jobs[name].speedup.least_cost(ONE, ZERO) for name in gates)
    audit.say(
        f"The {len(gates)} gates form a chain that takes at least {show(alone, DOWN)} even on all "
        "the machines. The jobs between two gates form a stage, "
        "and no two stages or gates run at once."
    )
    times = [alone]
    for stage, flow in zip(stages, flows.elements(len(stages)), strict=True):
        if flow.value is not None:
            price, arcs = flow.record("price", "arcs")
            times.append(_flow_bound(stage, instance.machines, price, arcs, audit))
    return add_up(times)
