"""Write the final LP(C) of a result for other solvers, and its proof for other checkers."""

from fractions import Fraction
from pathlib import Path

from exact import lp
from exact.core.errors import InvalidInput
from exact.core.instance import Instance
from exact.core.options import Options
from exact.core.output import write_file
from exact.core.result import Result
from exact.formats.lp.mps_writer import mps_text
from exact.formats.lp.vipr import vipr_text
from exact.unrelated.deadline import DeadlineSearch, Probe
from exact.unrelated.instance import Unrelated
from exact.unrelated.program import load_program


def require_exportable(instance: Instance) -> Unrelated:
    if not isinstance(instance, Unrelated) or instance.objective != "makespan" or not instance.jobs:
        raise InvalidInput(
            "--export-lp and --vipr write LP(C), which needs jobs on unrelated machines "
            "and the makespan objective"
        )
    return instance


def export(result: Result, *, mps: Path | None, vipr: Path | None) -> None:
    """Write "minimise the largest load T <= C", for the C that was rounded or refuted."""
    instance = require_exportable(result.instance)
    search = DeadlineSearch(instance.jobs, instance.machines, Options())
    deadline = result.rounding.target if result.rounding else result.target
    if deadline is None or deadline < search.start:
        raise InvalidInput("there is no LP(C) to write: one job alone refutes the target")
    probe = search.probe(deadline)
    problem, pairs = load_program(probe.relaxation, deadline)
    if mps:
        write_file(mps, mps_text(problem))
    if vipr:
        write_file(vipr, vipr_text(problem, _solution(probe, pairs)))


def _solution(probe: Probe, pairs: list[tuple[int, int]]) -> lp.Solution:
    """Restate the vertex. Where its load passes C, the same duals are Farkas multipliers."""
    vertex, a = probe.vertex, probe.relaxation.coefficient
    paid = [min(vertex.prices[i] * a(j, i) for i in job) for j, job in enumerate(vertex.shares)]
    duals = (*(-price for price in vertex.prices), *paid)
    if vertex.load > probe.relaxation.deadline:
        return lp.Solution(status="infeasible", farkas=duals, basis=lp.Basis())
    point = (*(vertex.shares[j].get(i, Fraction(0)) for j, i in pairs), vertex.load)
    return lp.Solution(
        status="optimal", value=vertex.load, point=point, duals=duals, basis=lp.Basis()
    )
