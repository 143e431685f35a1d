"""Additive utilities: half the level for each agent, with each item used at most twice."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction

from exact import lp
from exact.core.options import Options
from exact.fair.instance import Fair
from exact.fair.levels import Refuted, Rounded, rates_case
from exact.pseudoforest import orient


class AssignmentLP:
    """Maximise T, where sum_i min(u_ij, V) x_ij >= T for each agent and sum_j x_ij <= 1."""

    def __init__(self, instance: Fair, options: Options) -> None:
        self.instance, self.options = instance, options
        self.basis: lp.Basis | None = None

    def probe(self, level: Fraction) -> Rounded | Refuted:
        """Round a vertex at a level V or above, or refute one at V or below.

        A higher cap only helps the point, and a lower one only helps the duals. So if T >= V
        the point serves every level up to T, and otherwise the duals refute all above T.
        """
        instance, unit = self.instance, self.instance.unit
        problem = lp.Problem(maximize=True)
        agent_rows = [problem.add_row(lower=0) for _ in instance.agents]
        item_rows = [problem.add_row(upper=1) for _ in instance.items]
        pairs = [(j, i) for j, utility in enumerate(instance.utilities) for i in utility.singles]
        for j, i in pairs:
            capped = min(instance.utilities[j].singles[i], level)
            problem.add_variable({agent_rows[j]: capped, item_rows[i]: 1})
        least = problem.add_variable(dict.fromkeys(agent_rows, -1), cost=1)
        solution = lp.solve(problem, basis=self.basis, exact_only=self.options.exact_only)
        self.basis = solution.basis
        reached = solution.point[least] // unit * unit
        if reached < level:
            rates = {j: -solution.duals[row] for j, row in enumerate(agent_rows)}
            return _refuted(instance, rates, reached + unit)
        shares: list[dict[int, Fraction]] = [{} for _ in instance.agents]
        for (j, i), share in zip(pairs, solution.point, strict=False):
            if share:
                shares[j][i] = share
        return round_vertex(instance, shares, reached)


def round_vertex(
    instance: Fair, shares: Sequence[Mapping[int, Fraction]], level: Fraction
) -> Rounded:
    """Return bundles with utility >= level / 2, in which no item serves more than two agents.

    An agent takes its children in the oriented support, and its parent too if they give less
    than half the level. Then over half of the parent was its share, which happens once an item.
    """
    parents = orient(shares)
    bundles = []
    for utility, held, parent in zip(instance.utilities, shares, parents, strict=True):
        children = set(held) - {parent}
        bundles.append(children if 2 * utility.value(children) >= level else set(held))
    items, agents = instance.items, instance.agents
    point = ({items[i]: share for i, share in held.items()} for held in shares)
    orientation = (None if parent is None else items[parent] for parent in parents)
    source = {
        "point": dict(zip(agents, point, strict=True)),
        "orientation": dict(zip(agents, orientation, strict=True)),
    }
    return Rounded(level, bundles, source)


def _refuted(instance: Fair, rates: Mapping[int, Fraction], level: Fraction) -> Refuted:
    prices: dict[int, Fraction] = defaultdict(Fraction)
    for j, rate in rates.items():
        for i, value in instance.utilities[j].singles.items() if rate else ():
            prices[i] = max(prices[i], rate * min(value, level))
    return Refuted(level, [rates_case(instance, rates, prices)])
