"""The cycle collector runs seldom, but garbage does not pile up."""

import gc

from exact.core import memory


def test_the_collector_waits_longer_only_while_it_finds_nothing(monkeypatch):
    monkeypatch.setattr(memory, "_OBJECTS_BETWEEN_COLLECTIONS", 1_000)
    before = gc.get_threshold()
    with memory.seldom_collecting(), memory.seldom_collecting():
        gc.collect(0)
        gc.set_threshold(1_000)
        gc.collect(0)
        assert gc.get_threshold()[0] == 10_000
        for _ in range(3_000):
            cycle = []
            cycle.append(cycle)
        gc.collect(0)
        assert gc.get_threshold()[0] == 1_000
    assert gc.get_threshold() == before
    assert memory._adapt not in gc.callbacks
