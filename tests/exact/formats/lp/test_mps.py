import gzip
import re
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exact import InvalidInput
from exact.formats.lp.mps import read_mps
from exact.formats.source import Source
from exact.lp import load
from tests.exact.lp.programs import proved

BASE = """NAME demo
ROWS
 N cost
 G r
COLUMNS
 x cost 1 r 0.1
 y r 2/3
RHS
 rhs r 4
ENDATA
"""


def read(text):
    return read_mps(Source(text.encode()))


def ending(lines):
    return BASE.replace("ENDATA", f"{lines}\nENDATA")


def content(problem):
    return problem.maximize, problem.constant, problem.variables, problem.rows


def test_numbers_are_exact_and_the_objectives_rhs_is_minus_the_constant():
    variables = [("x", 1, 0, None, {0: Fraction(1, 10)}), ("y", 0, 0, None, {0: Fraction(2, 3)})]
    assert content(read(ending(" rhs cost 7.5"))) == (False, -7.5, variables, [("r", 4, None)])


@pytest.mark.parametrize(
    "text",
    [
        BASE.replace("\n ", "\n"),
        BASE.replace(" ", "\t"),
        BASE.replace("\n", " \r\n\r\n* comment\r\n"),
        "".join(f"  {line}\n" for line in BASE.splitlines()),
        BASE.lower(),
        BASE.replace("NAME demo\n", ""),
        BASE.replace(" rhs r", " r"),
        BASE.replace(" rhs r", "RHS r"),
        BASE.replace("0.1", "+1.D-01"),
        BASE.replace("2/3", "2/3 $ a remark"),
        BASE.replace(" r 0.1", "").replace("RHS", " x r .1\nRHS"),
        BASE.replace(" N cost\n G r", " G r\n N cost"),
    ],
)
def test_other_spellings_read_the_same(text):
    assert content(read(text)) == content(read(BASE))


def test_fixed_fields_may_hold_spaces_or_be_blank():
    problem = read(
        "NAME          TWO WORDS\nROWS\n N  THE COST\n L  ROW 1\nCOLUMNS\n"
        "    MY X      THE COST  -1.            ROW 1               2.           00000010\n"
        "RHS\n              ROW 1     5\nBOUNDS\n UP           MY X      9\nENDATA\n"
    )
    assert content(problem) == (False, 0, [("MY X", -1, 0, 9, {0: 2})], [("ROW 1", None, 5)])


@pytest.mark.parametrize(
    ("lines", "maximize"),
    [
        ("OBJSENSE\n MAX", True),
        ("OBJSENSE MAXIMIZE", True),
        ("OBJSENSE\nMAX", True),
        ("OBJSENSE\n min", False),
    ],
)
def test_objsense(lines, maximize):
    assert read(BASE.replace("ROWS", f"{lines}\nROWS")).maximize is maximize


def test_the_objective_is_the_named_or_the_first_free_row():
    text = BASE.replace(" G r", " N r")
    assert read(text).rows == [("r", None, None)]
    assert read("OBJNAME r\n" + text.removeprefix("NAME demo\n")).variables[1].cost == Fraction(
        2, 3
    )


@pytest.mark.parametrize(
    ("kind", "width", "bounds"),
    [
        ("G", 3, (4, 7)),
        ("G", -3, (4, 7)),
        ("L", 3, (1, 4)),
        ("L", -3, (1, 4)),
        ("E", 3, (4, 7)),
        ("E", -3, (1, 4)),
        ("L", 0, (4, 4)),
    ],
)
def test_ranges(kind, width, bounds):
    text = ending(f"RANGES\n rng r {width}").replace(" G r", f" {kind} r")
    assert read(text).rows == [("r", *bounds)]


@pytest.mark.parametrize(
    ("lines", "bounds"),
    [
        ("UP b x 2", (0, 2)),
        ("UP x 0", (0, 0)),
        ("UP b x -2", (None, -2)),
        ("LO b x 0\n UP b x -2", (0, -2)),
        ("UP b x -2\n LO b x -5", (-5, -2)),
        ("FX b x -3", (-3, -3)),
        ("FR b x", (None, None)),
        ("FR x", (None, None)),
        ("FR b x 0", (None, None)),
        ("MI x 0", (None, None)),
        ("UP b x 2\n MI b x", (None, 2)),
        ("LO b x 1\n PL b x", (1, None)),
        ("LO b x -Inf\n UP b x +infinity", (None, None)),
        ("UP b x 1e30", (0, 10**30)),
    ],
)
def test_bounds(lines, bounds):
    assert read(ending(f"BOUNDS\n {lines}")).variables[0][2:4] == bounds


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (ending(" other r 5"), "only the first, 'rhs', is used"),
        (ending("BOUNDS\n UP b x 1e30"), "taken as written"),
        ("*SENSE:Maximize\n" + BASE, "this minimises"),
    ],
)
def test_what_other_solvers_might_read_otherwise_is_noted(text, note):
    source = Source(text.encode())
    assert read_mps(source).rows == [("r", 4, None)]
    assert [note in each for each in source.notes] == [True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "line 1: the file ends without ENDATA"),
        (BASE.removesuffix("ENDATA\n"), "line 9: the file ends without ENDATA"),
        (BASE + "QUADOBJ", "only comments may follow ENDATA"),
        ('{"model": "lp"}', "line 1: expected a section of MPS"),
        (BASE.replace("RHS", "RSH"), "line 8: 'RSH' is not a section of MPS"),
        (BASE.replace(" y", " M 'MARKER' 'INTORG'\n y"), "line 7: the integer marker 'INTORG'"),
        (ending("BOUNDS\n BV b x"), "the binary bound type BV is not supported"),
        (ending("BOUNDS\n SC b x 1"), "the semi-continuous bound type SC"),
        (ending("QUADOBJ\n x x 1"), "QUADOBJ is not supported"),
        (ending("BOUNDS\n XX b x 1"), "'XX' is not a bound type"),
        (ending("BOUNDS\n UP b xx 1"), "'xx' is not a column; the nearest known one is 'x'"),
        (ending("BOUNDS\n UP x"), "expected a type, a set's name, a column and a value"),
        (ending("BOUNDS\n LO b x Inf"), "column 'x': the value must be a number"),
        (ending("RANGES\n rng cost 1"), "row 'cost' is of type N"),
        (ending(" rhs r 5"), "section 'RHS' has two values for row 'r'"),
        (BASE.replace(" y r", " x r"), "column 'x' has two values for row 'r'"),
        (BASE.replace(" y r", " y rr"), "line 7: 'rr' is not a row"),
        (BASE.replace("2/3", "2/0"), "must not divide by zero, got '2/0'"),
        (BASE.replace("2/3", "nan"), "column 'y': the value must be a number"),
        (BASE.replace("2/3", "1e999999999"), "must have a decimal exponent within"),
        (BASE.replace(" 2/3", ""), "expected a column, then one or two rows with values"),
        (BASE.replace(" G r", " G r\n L r"), "there is already a row named 'r'"),
        (BASE.replace(" G r", " X r"), "expected a row of type N, E, G or L"),
        (BASE.replace("ROWS", "OBJSENSE\n UP\nROWS"), "'UP' is not a sense"),
        (BASE.replace("ROWS", "OBJNAME r\nROWS"), "OBJNAME must name a row of type N"),
    ],
)
def test_a_fault_is_named(text, message):
    with pytest.raises(InvalidInput, match=re.escape(message)):
        read(text)


def test_a_fault_in_the_encoding_blames_no_line():
    with pytest.raises(InvalidInput, match=r"^byte 2 is neither UTF-8"):
        read_mps(Source(b"* \x81"))


def test_load_unpacks_gzip_and_names_the_file(tmp_path):
    path = tmp_path / "demo.mps.gz"
    with pytest.raises(InvalidInput, match=r"demo\.mps\.gz: cannot read"):
        load(path)
    path.write_bytes(gzip.compress(BASE.encode()))
    assert content(load(path)) == content(read(BASE))


def test_a_damaged_file_is_solved_or_refused():
    text = ending("RANGES\n rng r 1\nBOUNDS\n UP b x 3\n MI b y\nOBJSENSE\n MAX")
    pieces = re.split(r"(\s)", text)
    words = st.sampled_from([*pieces, "", "-1e400", "-inf", "$", "*", "FR", "E", "OBJNAME"])
    edits = st.tuples(st.integers(0, len(pieces) - 1), words | st.text(max_size=4))
    outcomes = Counter()

    @settings(max_examples=600)
    @given(st.lists(edits, min_size=1, max_size=3))
    def check(changes):
        damaged = "".join((dict(enumerate(pieces)) | dict(changes)).values())
        try:
            problem = read(damaged)
        except InvalidInput:
            outcomes["refused"] += 1
        else:
            outcomes[proved(problem).status] += 1

    check()
    assert min(outcomes["refused"], outcomes["optimal"]) > 20


@given(st.binary(max_size=200))
def test_noise_is_refused(noise):
    with pytest.raises(InvalidInput):
        read_mps(Source(noise))


BLANKS = """NAME
ROWS
 N  COST      $ What it all costs, which is a comment that runs past every field
 G  NEED
 L  CAP
COLUMNS
    X         COST               1.0   $ So is this.
              NEED               1.0   CAP                1.0
RHS
    FIRST     NEED               2.0
    SECOND    NEED               3.0
              CAP                9.0
BOUNDS
 UP FIRST     X                  8.0
 LO           X                  1.0
 UP SECOND    X                  7.0
 LO           X                  4.0
ENDATA
"""


def test_a_blank_name_repeats_the_one_above():
    problem = read(BLANKS)
    assert problem.rows == [("NEED", 2, None), ("CAP", None, 0)]
    assert problem.variables == [("X", 1, 1, 8, {0: 1, 1: 1})]
