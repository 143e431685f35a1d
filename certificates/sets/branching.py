"""Proofs by cases: on which machines a job runs, and which of two jobs goes first."""

from fractions import Fraction

from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.numbers import DOWN, show
from certificates.sets.cases import Case, JobsOnMachines
from certificates.sets.configurations import check_configurations
from certificates.sets.leaves import check_clique, check_priced_sets


def check_branching(
    problem: JobsOnMachines, witness: Field, deadline: Fraction, audit: Audit
) -> None:
    """Walk a tree that is listed in preorder, and confirm that each leaf refutes its case."""
    _, nodes = witness.record("kind", "cases")
    splits = {"use": _split_on_use, "order": _split_on_order}
    leaves = {
        "sets": check_priced_sets,
        "configurations": check_configurations,
        "clique": check_clique,
    }
    pending, count, first = [Case()], 0, ""
    for node in nodes.elements():
        require(bool(pending), f"{node.place} comes after the proof has ended")
        case, kind = pending.pop(), node["kind"].choice((*splits, *leaves))
        audit.spend(20 + 2 * (len(case.used) + len(case.barred)) + len(case.earlier) ** 2)
        if kind in splits:
            pending += reversed(splits[kind](problem, case, node, audit))
        else:
            finding = leaves[kind](problem, case, node, deadline, audit)
            count, first = count + 1, first or finding()
    require(not pending, f"{nodes.place} leave a case open")
    if count > 1:
        audit.say(
            f"Splitting on where and in which order the jobs run gives {count:,} cases, and in "
            f"none does a schedule end before {show(deadline, DOWN)}. In the first case:"
        )
    audit.say(first)


def _split_on_use(
    problem: JobsOnMachines, case: Case, node: Field, audit: Audit
) -> tuple[Case, Case]:
    """The job uses the first of some interchangeable machines, or none of them."""
    _, named, listed = node.record("kind", "job", "machines")
    name, machines = problem.job(named), listed.names()
    listed.expect(bool(machines), "hold a machine")
    _, spare = case.choices(name, problem.jobs[name], audit)
    for machine in sorted(set(machines).difference(spare)):
        require(False, f"{listed.place}: {quote(machine)} is not open to job {quote(name)}")
    for other in machines[1:]:
        audit.spend(2 * len(problem.jobs))
        alike = (problem.profile(other), case.assumed_about(other)) == (
            problem.profile(machines[0]),
            case.assumed_about(machines[0]),
        )
        require(alike, f"{listed.place}: {quote(other)} cannot stand in for the first machine")
    audit.spend(3 * (len(problem.jobs[name].machines) - len(spare)))  # Both cases keep a copy.
    return case.using(name, machines[0]), case.barring(name, machines)


def _split_on_order(
    problem: JobsOnMachines, case: Case, node: Field, audit: Audit
) -> tuple[Case, Case]:
    """Of two jobs that cannot run at once, one ends before the other starts."""
    _, listed = node.record("kind", "jobs")
    one, other = map(problem.job, listed.elements(2))
    audit.spend(len(case.used.get(one, ())))
    apart = one != other and case.apart(one, other)
    require(apart, f"{listed.place}: {quote(one)} and {quote(other)} may run side by side")
    return case.ordering(one, other), case.ordering(other, one)
