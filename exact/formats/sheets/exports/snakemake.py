"""The benchmark files of Snakemake: one job's repeated runs, or many jobs' files joined.

``s`` is the time in seconds. With ``--benchmark-extended`` there are the rule and its threads.
"""

from exact.formats.request import Request
from exact.formats.sheets.exports.common import suggesting, titles
from exact.formats.sheets.meanings import Meaning
from exact.formats.sheets.table import NONE, Table

_OWN = (
    *("s", "h:m:s", "max_rss", "max_vms", "max_uss", "max_pss", "io_in", "io_out", "mean_load"),
    *("cpu_time", "cpu_usage", "params", "threads", "resources", "input_size_mb"),
)


def recognises(table: Table) -> bool:
    return bool(table.find("s") and table.find("h:m:s", "max_rss"))


def prepare(table: Table, request: Request, notes: list[str]) -> tuple[Table, Request]:
    table = table.with_column("s", table["s"].texts, "seconds")
    added = [c for c in table.columns if c.title not in _OWN and c.meaning is not Meaning.REPEAT]
    if table.find("rule_name"):
        wildcards = table.find("wildcards")
        varies = wildcards and set(wildcards.texts) - {"{}", "NA", ""}
        names = titles(table.find("rule_name"), wildcards if varies else table.find("jobid"))
        request = suggesting(request, name_column=names)
    elif not added:
        request = suggesting(request, name_column=[NONE])
    return table, suggesting(request, time_column=["s"])
