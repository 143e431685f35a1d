from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from exact.pseudoforest import orient


def is_proper(support, parents):
    children = [
        i for machines, parent in zip(support, parents, strict=True) for i in machines - {parent}
    ]
    return len(children) == len(set(children))


@given(st.lists(st.sets(st.integers(0, 5), min_size=1, max_size=3), max_size=6))
def test_an_orientation_is_found_whenever_there_is_one(support):
    exists = any(is_proper(support, parents) for parents in product(*support))
    try:
        parents = orient(support)
    except ValueError:
        assert not exists
    else:
        assert is_proper(support, parents)
        assert all(p is None or p in machines for p, machines in zip(parents, support, strict=True))


def test_a_long_cycle_needs_no_recursion():
    support = [{j, (j + 1) % 5000} for j in range(5000)]
    assert is_proper(support, orient(support))
