"""Orient the support of a vertex, so that each job and each machine has at most one parent."""

from collections import defaultdict
from collections.abc import Collection, Sequence


def orient(support: Sequence[Collection[int]]) -> list[int | None]:
    """Return each job's parent machine, or None; its other machines are its children.

    ``support[j]`` holds the machines that carry some of job j. No component of that graph
    may have two cycles, which is so at a vertex (Fotakis, Matuschke and Papadigenopoulos,
    "Malleable scheduling beyond identical machines", Proposition 2.3). Then no machine is
    a child of two jobs. Trees are rooted at a machine. Takes linear time.

    >>> orient([{0, 1}, {0, 1}, {1}])
    [0, 1, 1]
    """
    machines_of = [set(machines) for machines in support]
    jobs_of = defaultdict(set)
    for job, machines in enumerate(support):
        for machine in machines:
            jobs_of[machine].add(job)
    parents: list[int | None] = [None] * len(support)
    leaf_jobs = [job for job, machines in enumerate(machines_of) if len(machines) == 1]
    leaf_machines = sorted(machine for machine, jobs in jobs_of.items() if len(jobs) == 1)

    def cut(job: int, machine: int) -> None:
        machines_of[job].remove(machine)
        jobs_of[machine].remove(job)
        if len(machines_of[job]) == 1:
            leaf_jobs.append(job)
        if len(jobs_of[machine]) == 1:
            leaf_machines.append(machine)

    def strip_leaves() -> None:
        """A leaf's last neighbour is its parent."""
        while leaf_jobs or leaf_machines:
            if leaf_jobs:
                job = leaf_jobs.pop()
                for machine in tuple(machines_of[job]):
                    parents[job] = machine
                    cut(job, machine)
            else:
                machine = leaf_machines.pop()
                for job in tuple(jobs_of[machine]):
                    cut(job, machine)

    strip_leaves()
    if any(len(neighbours) > 2 for neighbours in (*machines_of, *jobs_of.values())):
        raise ValueError("the support has a component with two cycles, so it is not a vertex's")
    for job, machines in enumerate(machines_of):
        if machines:  # Go round the cycle: each edge directed forces the next.
            machine = parents[job] = min(machines)
            while machines_of[job]:
                cut(job, machine)
                (child,) = machines_of[job]
                cut(job, child)
                if not jobs_of[child]:
                    break
                (job,) = jobs_of[child]
                machine = parents[job] = child
    return parents
