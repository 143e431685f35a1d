"""The witnesses on sets of machines, which several models share."""

from collections.abc import Callable
from typing import Any

from certificates.kernel.glue.common import Names, by_number


def tree(cases: list[Any], names: Names) -> Any:
    """Build a tree that is listed in preorder, from its last node to its first."""
    jobs, machines = names["job"], names["machine"]
    built: list[Any] = []
    for node in reversed(cases):
        if node["kind"] == "use":
            first, *others = (machines[name] for name in node["machines"])
            built.append(("SplitOnUse", jobs[node["job"]], first, others, built.pop(), built.pop()))
        elif node["kind"] == "order":
            one, other = (jobs[name] for name in node["jobs"])
            built.append(("SplitOnOrder", one, other, built.pop(), built.pop()))
        elif node["kind"] == "configurations":
            built.append(("ByConfigurations", _configurations(node, names)))
        elif node["kind"] == "clique":
            built.append(("Clique", [jobs[name] for name in node["jobs"]]))
        else:
            built.append(("PricedSets", by_number(node["prices"], machines), _measure(node)))
    (root,) = built
    return root


def _configurations(leaf: Any, names: Names) -> Any:
    machines = names["machine"]

    def bands(entry: Any) -> Any:
        if isinstance(entry, str):
            return [("Band", "0", entry, [])]
        return [("Band", str(x["from"]), "0", by_number(x["prices"], machines)) for x in entry]

    jobs = [(names["job"][name], bands(entry)) for name, entry in leaf["jobs"].items()]
    prices, gains = (by_number(leaf[key], machines) for key in ("prices", "gains"))
    return ("Configurations", leaf["grid"], jobs, prices, gains)


def _measure(leaf: Any) -> Any:
    if "parts" in leaf:
        return ("ByParts", leaf["parts"])
    return ("Trimmed", leaf["trim"]) if "trim" in leaf else ("ByTime",)


def set_witness(witness: Any, names: Names, own: Callable[[Any], Any]) -> Any:
    """``own`` reads a witness of the model's own kinds."""
    if witness["kind"] in ("sets", "configurations"):
        return ("ByCases", tree([witness], names))
    if witness["kind"] == "branching":
        return ("ByCases", tree(witness["cases"], names))
    if witness["kind"] == "unit":
        inner = set_witness(witness["witness"], names, own)
        return ("ByUnit", witness["unit"], witness["lower_bound"], inner)
    return ("Own", own(witness))
