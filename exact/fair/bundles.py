"""Mend bundles greedily, in exact arithmetic: end their sharing, and hand out what is left."""

from collections import defaultdict
from fractions import Fraction

from exact.fair.instance import Bundles, Fair


def unshared(instance: Fair, bundles: Bundles, *, floor: Fraction = Fraction(0)) -> Bundles:
    """Leave a shared item to the agent who would be poorest without it.

    Any other holder keeps it too, if it would otherwise fall below the floor.
    """
    kept = [set(bundle) for bundle in bundles]
    holders = defaultdict(list)
    for j, bundle in enumerate(kept):
        for i in bundle:
            holders[i].append(j)
    for i in sorted(i for i in holders if len(holders[i]) > 1):
        left = sorted((instance.utilities[j].value(kept[j] - {i}), j) for j in holders[i])
        for utility, j in left[1:]:
            if utility >= floor:
                kept[j].remove(i)
    return kept


def completed(instance: Fair, bundles: Bundles) -> Bundles:
    """Give each item that nobody holds to the poorest agent who gains from it."""
    grown, worth = [set(bundle) for bundle in bundles], instance.worth(bundles)
    for i in sorted(set(range(len(instance.items))).difference(*grown)):
        keen = [j for j, utility in enumerate(instance.utilities) if i in utility.singles]
        for j in sorted(keen, key=worth.__getitem__):
            utility = instance.utilities[j]
            additive = utility.kind == "additive"
            more = worth[j] + utility.singles[i] if additive else utility.value(grown[j] | {i})
            if more > worth[j]:
                grown[j].add(i)
                worth[j] = more
                break
    return grown
