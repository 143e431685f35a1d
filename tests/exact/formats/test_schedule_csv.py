import csv
import io
from dataclasses import replace
from fractions import Fraction

import pytest

import exact
from exact.formats.schedule_csv import schedule_csv
from tests.instances import linear, unrelated


def rows(answer):
    return list(csv.reader(io.StringIO(schedule_csv(answer).lstrip("\ufeff"), newline="")))


def alone(model, machines, work=1, **options):
    jobs = [{"name": "a", "time": linear(work)}]
    return exact.solve({"model": model, "machines": machines, "jobs": jobs}, **options)


def test_named_machines_with_decimal_times():
    assert rows(alone("unrelated", {"cpu": 1, "gpu": 2})) == [
        ["job", "start", "end", "duration", "count", "machines"],
        ["a", "0", "0.333333333333333", "0.333333333333333", "2", "cpu; gpu"],
    ]


@pytest.mark.parametrize(("work", "text"), [(1200, "1200"), ("1e400", "1E+400"), ("1e-9", "1E-9")])
def test_numbers_of_any_size(work, text):
    assert rows(alone("unrelated", 1, work))[1][2] == text


def test_ranges_cannot_be_taken_for_dates():
    slot = exact.Slot("a", ((1, 4), (7, 7)), Fraction(0), Fraction(1))
    assert rows(replace(alone("identical", 8), schedule=(slot,)))[1][4:] == ["5", "1 to 4; 7"]


def test_a_task_graph_has_shares_or_whole_machines():
    header, row = rows(alone("precedence", 4))
    assert (header[4:], row[4:]) == (["share"], ["4"])
    slot = exact.Slot("a", ((0, 3),), Fraction(0), Fraction(1))
    header, row = rows(replace(alone("precedence", 4), schedule=(slot,)))
    assert (header[4:], row[4:]) == (["count", "machines"], ["4", "0 to 3"])


def test_rows_come_by_start_and_a_refuted_target_has_none():
    document = unrelated(1, linear(3), linear(1), linear(2))
    starts = [float(row[1]) for row in rows(exact.solve(document))[1:]]
    assert len(starts) == 3
    assert starts == sorted(starts)
    assert len(rows(exact.solve(document, target=1))) == 1


@pytest.mark.parametrize("name", ["=1+1", "+1", "-x", "@SUM(A1)", "\tx", "\r=x", " =x", "＝x"])
def test_a_name_that_begins_like_a_formula_stays_text(name):
    slot = exact.Slot(name, ("m", name), Fraction(0), Fraction(1))
    _, row = rows(replace(alone("unrelated", 1), schedule=(slot,)))
    assert (row[0], row[5]) == (f"'{name}", f"m; '{name}")


def test_bundles_with_odd_names_and_the_mark_that_excel_needs():
    agents = [{"name": 'Zoë, "Z"', "utility": {"kind": "additive", "values": {"=x": "1/2"}}}]
    document = {"model": "fair", "items": ["=x"], "agents": agents}
    answer = exact.solve(document)
    assert rows(answer) == [["agent", "utility", "items", "shared"], ['Zoë, "Z"', "0.5", "'=x", ""]]
    assert schedule_csv(answer).startswith("\ufeff")
    assert schedule_csv(exact.solve(document, target=1)) == "agent,utility,items,shared\r\n"
