"""Formats that we know and do not read, so that a refusal can name them."""

import re

from exact.core.errors import InvalidInput
from exact.formats.source import Source

_AS_TABLE = "write its jobs as a table, such as job,cores,time,after"
_SAMPLE = 20_000
_BY_TEXT = (
    (r"\A\s*<[\s\S]*<adag\b", f"a Pegasus DAX workflow; WfFormat is read, or {_AS_TABLE}"),
    (r"\A\s*<[\s\S]*<testsuite", "a JUnit report; write its tests as a table, such as test,time"),
    (r"\A\s*<(\?xml|!DOCTYPE|html)", "XML or HTML; save its table as CSV or .xlsx"),
    (r"(?m)^(PRECEDENCE RELATIONS|RESOURCEAVAILABILITIES):?\s*$", f"a PSPLIB project; {_AS_TABLE}"),
    (
        r'\A\s*\{(?=[\s\S]*"nb_res"\s*:)(?=[\s\S]*"(profiles?|subtime)"\s*:)',
        f"a Batsim workload; {_AS_TABLE}",
    ),
    (r'\A\s*\{\s*"machine_info"\s*:', f"a pytest-benchmark report; {_AS_TABLE}"),
    (r'\A\s*\{\s*"(meta|jobs)"\s*:[\s\S]*"derived_exit_code"', "the JSON of sacct; run sacct -P"),
    (r"(?m)^ROWS\s*$[\s\S]*^ *[NLGE] ", "a linear program in MPS; malleable lp solves it"),
    (r"(?mi)^(min|max)imi[sz]e\s*$[\s\S]*^subject to", "a linear program; malleable lp solves it"),
    (r"\Aversion https://git-lfs", "a Git LFS pointer; git lfs pull fetches the file itself"),
)
_BY_BYTES = {
    b"PAR1": "a Parquet file; save it as CSV",
    b"%PDF": "a PDF document; save its table as CSV",
    b"\xfd7zXZ": "packed by xz; unpack it first",
    b"\x28\xb5\x2f\xfd": "packed by Zstandard; unpack it first",
}


def refuse_known(source: Source) -> None:
    found = [what for opening, what in _BY_BYTES.items() if source.content.startswith(opening)]
    sample = "" if found else source.text[:_SAMPLE]
    found += [what for pattern, what in _BY_TEXT if re.search(pattern, sample)]
    if found:
        name, advice = found[0].split("; ", 1)
        raise InvalidInput(f"this is {name}, which is not read here; {advice}")
    if re.match(r"\s*(//|/\*|#)", sample) and re.search(r'(?m)^\s*(\*/\s*)?\{\s*"', sample):
        raise InvalidInput("the file opens with a comment, which JSON does not allow; remove it")
