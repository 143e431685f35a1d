import io
import zipfile
from contextlib import suppress
from datetime import date, timedelta
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exact

COUNTS = "job,1,2,4\nZoë,2400.5,1250,700\nb,3,2,1.5\n"
NAMED = "job,cpu,gpu\nZoë,1250.5,2\nb,3,\n"


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"s{number}")
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def points(instance):
    jobs = instance.document()["jobs"]
    return {j["name"]: {int(k): Fraction(t) for k, t in j["time"]["points"]} for j in jobs}


def times(instance):
    names = instance.machines
    return {j.name: {names[i]: j.time([i]) for i in j.speeds.by_machine} for j in instance.jobs}


@pytest.mark.parametrize(
    "content",
    [
        COUNTS,
        COUNTS.encode("utf-8-sig"),
        COUNTS.replace(",", "\t").encode("utf-16"),
        COUNTS.encode("cp1252"),
        COUNTS.replace("\n", "\r\n"),
        COUNTS.replace("ë", "e\u0308"),
        COUNTS.replace(",", " , ").replace("\n", ",\n\n,,,\n"),
        "sep=;\n" + COUNTS.replace(",", ";"),
        f"```csv\n{COUNTS}```\n",
        "Timings, March, lab 3, second run, final\n\n" + COUNTS,
        "Name,Ada\nExported,2026-03-01\nRows,2\n" + COUNTS,
        ",cores,,\n" + COUNTS,
        COUNTS + "Total,2403.5,1252,701.5\n",
        "Zeiten, März\nJOB;1;2;4\nZoë;2.400,5;1.250;700\nb;3;2;1,5\n",
        "job;1;2;4\nZoë;2\xa0400,5;1\u202f250;700\nb;3;2;3/2\n",
        'job,1,2,4\nZoë,"2,400.5","1,250",7e2\nb,３,2.0,1.5\n',
        "Benchmark,1 Core (s),2 cores (s),4-core\n,s,s,s\nZoë,2400.5,1250,700\nb,3,2,1.5\n",
        "4,2,1,task,owner\n700,1250,2400.5,Zoë,ann\n1.5,2,3,b,bo\n",
        ",job,1.0,2e0,４,notes\n0,Zoë,2400.5,1250,700,2 runs\n1,b,3,2,1.5,\n",
        "Timings\n,1,2,4,8\nZoë,2400.5,1250,700,9999\nb,3,2,1.5,n/a\n",
        "| job | 1 | 2 | 4 |\n|--|--|--|--|\n|Zoë|2400.5|1250|700|\n| b | 3 | 2 | 1.5 |\n",
        "job,1,2,4\nZoë,0:40:00.5,0:20:50,0:11:40\nb,0:00:03,0:00:02,0:00:01.5\n",
        workbook([["job", 1, 2, 4], ["Zoë", 2400.5, 1250, 700], ["b", 3, 2, 1.5]]),
        workbook(
            [["Read me"], ["Measured in March"]],
            [
                [],
                [None, "Timings"],
                [None, "job", "1", 2.0, 4],
                [None, "Zoë", "2.400,5", 1250, 700],
                [None, "b", 3, 2, 1.5],
            ],
        ),
    ],
    ids=lambda content: "",
)
def test_a_table_is_the_same_however_it_is_saved(load, content):
    instance = load(content, machines=3)
    assert instance.model == "identical"
    assert points(instance) == {"Zoë": {1: 2400.5, 2: 1250, 4: 700}, "b": {1: 3, 2: 2, 4: 1.5}}
    assert "times by machine count (1, 2, 4" in instance.notes[-1]


def test_named_machines_make_a_classical_table(load):
    instance = load(NAMED)
    assert times(instance) == {"Zoë": {"cpu": 1250.5, "gpu": 2}, "b": {"cpu": 3}}
    assert instance.document()["norm"] == "inf"
    assert exact.solve(instance).value == 3


@pytest.mark.parametrize(
    ("header", "options"),
    [("0,1", {}), ("1,2", {"model": "unrelated"}), ("gpu 1,gpu 2", {}), ("4 cores,4 GPUs", {})],
)
def test_headers_with_numbers_may_be_names(load, header, options):
    assert load(f"job,{header}\na,1,2\n", **options).machines == tuple(header.split(","))


@pytest.mark.parametrize(
    ("content", "options", "machines"),
    [
        ("job,1,2,Weight\na,4,2,3\nb,2,2,\n", {"machines": 2}, 2),
        ("job,m,weight\na,4,3\nb,2,\n", {}, 1),
    ],
)
def test_weights_choose_the_objective(load, content, options, machines):
    instance = load(content, **options)
    assert (instance.model, instance.objective) == ("unrelated", "weighted-completion")
    assert ([job.weight for job in instance.jobs], len(instance.machines)) == ([3, 1], machines)
    assert exact.solve(instance).lower_bound <= (10 if machines == 2 else 18)


@pytest.mark.parametrize("after", ["a; x, y", "x, y|a", "a\nx, y"])
def test_predecessors_make_a_task_graph(load, after):
    content = f'task,time,After\na,1,-\n"x, y",0,\nc,2,"{after}"\nd,1,"a, c"\ne,1,c d\n'
    jobs = load(content, machines=2).document()["jobs"]
    found = {job["name"]: set(job.get("after", ())) for job in jobs}
    assert found == {"a": set(), "x, y": set(), "c": {"a", "x, y"}, "d": {*"ac"}, "e": {*"cd"}}


@pytest.mark.parametrize("model", ["identical", "precedence", "unrelated"])
def test_the_model_overrides_the_guess(load, model):
    instance = load("job,1,weight,after\na,1,2,\nb,1,1,a\n", machines=2, model=model)
    assert instance.model == model
    assert instance.notes[0].startswith("Columns that were not used")


@pytest.mark.parametrize(
    ("content", "options", "time", "note"),
    [
        ('job,m\na,"1,250"\n', {"decimal": "."}, 1250, "Read as"),
        ('job,m\na,"1,250"\n', {"decimal": ","}, 1.25, "Read as"),
        ("job;m\na;1.250\n", {"decimal": ","}, 1250, "Read as"),
        ("job,m\na,1.250\n", {}, 1.25, "Read as"),
        ("job\tm\na\t1.250\n", {}, 1.25, "'1.250' in cell B2 was read with a decimal point"),
        ("job;m\na;1,250\nb;0,500\n", {}, 1.25, "with a decimal comma, as in cell B3"),
        ("job;m\na;1,250\nb;2.5\n", {}, 1250, "cell B2 was read as 1250, since cell B3 has"),
        (workbook([["job", "m"], ["a", 1.125]]), {"decimal": ","}, 1.125, "Read as"),
        (workbook([["job", "m"], ["a", timedelta(days=1, seconds=61)]]), {}, 86461, "as seconds"),
        ("job,m\na,1\nsum,5\n", {}, 1, "Row 3 was kept, since cell B3 is not its column's sum"),
        (workbook([["job", "m"], ["a", 1]], [["job", "m"], ["a", 2]]), {}, 1, "and not 's1'"),
    ],
    ids=lambda value: "",
)
def test_no_guess_is_silent(load, content, options, time, note):
    instance = load(content, **options)
    assert times(instance)["a"]["m"] == time
    assert note in instance.notes[0]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ('job,m\na,"1,250"\n', {}, "cell B2 is ambiguous: '1,250' is 1250 with --decimal '.'"),
        ("job;m\na;1.250\n", {}, "cell B2 is ambiguous"),
        (workbook([["job", "m"], ["a", "1,250"], ["b", 0.5]]), {}, "cell B2 is ambiguous"),
        ("job;m\na;1,5\nb;2.5\n", {}, "cell B3 holds '2.5', which needs a decimal point, but cell"),
        ("job;m\na;1,5\n", {"decimal": "."}, "but --decimal says a decimal point"),
        ("job,m\na,1,250\n", {}, "cell C2 holds '250', but its column has no header"),
        ("job,m,n\na,1,#DIV/0!\n", {}, "cell C2: the time of 'a' must be a number"),
        ("job,m\na,12 kg\n", {}, "must be a number, or be left empty, got '12 kg'"),
        ("job,m\na,0\n", {"model": "unrelated"}, "row 2: the time of 'a' must be positive"),
        ("job,m\na,-1\n", {}, "cell B2: the time of 'a' must not be negative"),
        ("job,m\na,1\nb,\n", {}, "row 3 gives the job 'b' no time at all"),
        ("job,m\na,1\n,2\n", {}, "cell A3 must hold the name of its row"),
        ("job,m\na,1\na,2\n", {}, "cell A3 repeats the name 'a' of cell A2"),
        ("job,m,m\na,1,2\n", {}, "cell C1 repeats the name 'm' of cell B1"),
        ('job,m\n"a,1\nb,2\n', {}, "cell A2 opens a quote that is never closed"),
        ("job,m\n", {}, "no rows under the header"),
        ("job,owner\na,ann\n", {}, "has no column of numbers"),
        ("a,12,7,4\nb,9,5,3\n", {"machines": 4}, "row 1 looks like data"),
        ("x,y\n1,2\n", {}, "give --model fair for valuations"),
        (
            "job,m (s),n (ms),server\na,1,2,2.5\n",
            {},
            "cell D2 has no unit, while cell B2 is in seconds",
        ),
        ("job,m,n\na,0:01:00,2\n", {}, "cell C2 has no unit, while cell B2 is h:mm:ss"),
        (COUNTS, {}, "are machine counts, so --machines M must say"),
        (COUNTS, {"machines": 2, "serial": 1}, "--serial has no meaning"),
        (COUNTS, {"model": "substitutes"}, "write it as JSON"),
        (NAMED, {"machines": 2}, "--machines needs headers that are machine counts"),
        (NAMED, {"model": "identical"}, "the identical model needs --machines"),
        ("job,1,1 core\na,1,1\n", {"machines": 2}, "cell C1 repeats the machine count of cell B1"),
        ("job,1,2.5\na,1,1\n", {"machines": 2}, "cell C1 must be a machine count"),
        ("job,1 core,2 GPUs\na,1,1\n", {"machines": 2}, "cell C1 counts '2 GPUs'"),
        ("job,1,wieght\na,1,1\n", {"machines": 2}, "the nearest known one is 'weight'"),
        ("job,1,aftr\na,1,\nb,1,a\n", {"machines": 2}, "the nearest known one is 'after'"),
        ("job,1,2\na,4,4.1\n", {"machines": 2, "model": "identical"}, "slows down"),
        ("job,1,after\nab,1,\nc,1,abb\n", {"machines": 2}, "cell C3 names the unknown job 'abb'"),
        ("job,1,weight,after\na,1,1,\n", {"machines": 2}, "no model combines with weights"),
        (workbook([["job", "m", "n"], ["a", 1, "=B2*2"]]), {}, "cell C2 holds a formula with no"),
        (workbook([["job", "m"], ["a", date(2026, 1, 2)]]), {}, "sheet 's0': cell B2"),
        (workbook([]), {}, "the sheet is empty"),
        (workbook([["job", "m"]])[:-40], {}, "not a readable .xlsx workbook"),
        (b"\xd0\xcf\x11\xe0", {}, "save it as .xlsx or CSV"),
        ("agent,x\nann,-1\n", {}, "cell B2: the value to agent 'ann' must not be negative"),
        ("agent,x\nann,1\nSource: a survey\n", {}, "row 3 gives the agent"),
        ("agent,x\nann,1\n", {"machines": 2}, "--machines has no meaning"),
    ],
    ids=lambda value: "",
)
def test_a_fault_is_refused_with_its_cell(load, content, options, message):
    with pytest.raises(exact.InvalidInput) as refusal:
        load(content, **options)
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "options", "agents"),
    [
        ("agent,x,y\nann,1,2\nbo,3,\n", {}, ("ann", "bo")),
        ("who,x,y,Total\nann,1,2,3\nbo,3,0,3\n", {"model": "fair"}, ("ann", "bo")),
        ('"x","y"\n1,2\n3,0\n', {"model": "fair"}, ("1", "2")),
        (",x,y\n7,1,2\n8,3,-\n", {"model": "fair"}, ("7", "8")),
        ("Survey\nid,x,y\n7,1,2\n8,3,0\n", {"model": "fair"}, ("7", "8")),
    ],
)
def test_valuations_with_or_without_names(load, content, options, agents):
    instance = load(content, **options)
    assert (instance.agents, instance.items) == (agents, ("x", "y"))
    assert [dict(u.singles) for u in instance.utilities] == [{0: 1, 1: 2}, {0: 3}]


CELLS = st.sampled_from(
    ["job", "agent", "weight", "after", "Total", "a", "b", "", "", "-", "s", "(ms)", '"', "\0", "²"]
    + ["0", "1", "2", "4 cores", "1,250", "1.5", "2,5", "1/0", "1e99999", "0:01:02", "-1", "."] * 2
)
GRIDS = st.lists(st.lists(CELLS, max_size=4), max_size=4)
OPTIONS = st.fixed_dictionaries(
    {"machines": st.sampled_from([None, 2]), "model": st.sampled_from([None, "fair", "precedence"])}
)


@settings(max_examples=600)
@given(st.sampled_from(["", "job;1;2\n", "job;m;weight\n", "job;1;after\na;1\n"]), GRIDS, OPTIONS)
def test_any_grid_gives_an_instance_or_a_refusal(load, header, grid, options):
    with suppress(exact.InvalidInput):
        assert load(header + "\n".join(map(";".join, grid)), format="csv", **options).notes


@given(st.text(max_size=40) | st.binary(max_size=40), st.sampled_from(["csv", "xlsx"]))
def test_any_bytes_give_an_instance_or_a_refusal(load, content, format):
    with suppress(exact.InvalidInput):
        assert load(content, format=format).notes


SOUND = workbook([["job", "m", "n"], ["a", 1.5, 2], ["b", 3, None]])


@settings(max_examples=60)
@given(st.data())
def test_a_damaged_workbook_gives_an_instance_or_a_refusal(load, data):
    with (
        zipfile.ZipFile(io.BytesIO(SOUND)) as old,
        zipfile.ZipFile(out := io.BytesIO(), "w") as new,
    ):
        victim = data.draw(st.sampled_from(["xl/worksheets/sheet1.xml", *old.namelist()]))
        for name in old.namelist():
            part = old.read(name)
            if name == victim:
                place = data.draw(st.integers(0, len(part)))
                part = (
                    part[:place]
                    + data.draw(st.sampled_from([b"9999999", b"<", b"x"]))
                    + part[place:]
                )
            new.writestr(name, part)
    with suppress(exact.InvalidInput):
        assert load(out.getvalue()).notes


def marked(rows, merged=(), change=lambda sheet: None):
    book = openpyxl.load_workbook(io.BytesIO(workbook(rows)))
    for cells in merged:
        book.active.merge_cells(cells)
    change(book.active)
    book.save(content := io.BytesIO())
    return content.getvalue()


def test_merged_cells_hold_for_all_that_they_cover_below_the_header(load):
    rows = [["Timings"], ["job", "cores"], [None, 1, 2], ["a", 4], ["b", 6, 5], ["c", None, 3]]
    content = marked(rows, ["A1:C1", "A2:A3", "B2:C2", "B4:C4", "B5:B6"])
    assert points(load(content, machines=2)) == {
        "a": {1: 4, 2: 4},
        "b": {1: 6, 2: 5},
        "c": {1: 6, 2: 3},
    }


def test_a_hidden_column_is_read_and_remarked_on(load):
    def hide(sheet):
        sheet.column_dimensions["C"].hidden = True

    instance = load(marked([["job", "m", "x"], ["a", 4, 3]], change=hide))
    assert instance.machines == ("m", "x")
    assert "columns are hidden, and were read like the rest: 'C'" in instance.notes[0]


@pytest.mark.parametrize("code", ["h:mm:ss", "[h]:mm:ss", "mm:ss.0"])
def test_a_duration_may_pass_24_hours(load, code):
    def as_time(sheet):
        sheet["B2"].number_format = code

    assert times(load(marked([["job", "m"], ["a", 2.25]], change=as_time))) == {"a": {"m": 194400}}
