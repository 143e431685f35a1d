"""M♮-concave set functions, evaluated apart from the solver: docs/specification/substitutes.md.

Reading a function g proves that it is monotone, M♮-concave, and 0 on the empty set. Each has

- ``value(members, audit)``, which is g(S);
- ``surplus(rate, prices, audit)``, the largest rate x g(S) - prices(S) over all sets, the empty
  one included. Neither the rate nor a price may be negative; a member without a price is free.
"""

from collections.abc import Collection

from certificates.audit import Audit
from certificates.document import Field
from certificates.set_functions.laminar import Laminar, read_laminar
from certificates.set_functions.matching import Matching, read_matching
from certificates.set_functions.table import Table, read_table

SetFunction = Laminar | Matching | Table


def read_set_function(field: Field, ground: Collection[str], audit: Audit) -> SetFunction:
    """Read a function of the names in ``ground``, which should be a set or a mapping."""
    kind = field["kind"].choice(("additive", "best", "matroid", "matching", "concave", "table"))
    if kind == "table":
        return read_table(field, ground, audit)
    if kind == "matching":
        return read_matching(field, ground)
    return read_laminar(field, ground)
