"""A campaign's findings as JSON, as a table for the terminal, and as Markdown."""

import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from certificates.numbers import decimal
from exact.core.instance import counted
from exact.core.output import Document
from proofs_checks.campaign.findings import Finding
from proofs_checks.campaign.outcome import versions
from proofs_checks.campaign.plan import Plan
from proofs_checks.campaign.state import FORMAT
from proofs_checks.campaign.tables import printable, table


def as_document(plan: Plan, findings: Sequence[Finding]) -> Document:
    return {
        "format": FORMAT,
        "seed": plan.seed,
        "versions": versions(),
        "examples": sum(finding.examples for finding in findings),
        "verdicts": _verdicts(findings),
        "properties": [finding.document() for finding in findings],
    }


def as_text(plan: Plan, findings: Sequence[Finding]) -> str:
    rows = [[f.lemma.name, *_cells(f), _ratio(f.worst)] for f in findings]
    heads = ["property", "verdict", "examples", "branches", "worst value/bound"]
    notes = [printable(line) for finding in findings for line in _notes(finding)]
    parts = [table(heads, rows, numeric=heads[2:]), "\n".join(notes), _total(plan, findings)]
    return "\n\n".join(filter(None, parts))


def as_markdown(plan: Plan, findings: Sequence[Finding]) -> str:
    lines = [
        "| Paper | Result | Verdict | Examples | Branches reached | Worst value / bound |",
        "|---|---|---|--:|--:|---|",
    ]
    for finding in findings:
        lemma = finding.lemma
        ratios = "; ".join(f"{_ratio(x)} for {what}" for what, x in finding.ratios.items())
        number = lemma.number + ", as printed" * lemma.as_printed
        cells = map(printable, [lemma.paper, number, *_cells(finding), ratios or "-"])
        escaped = (re.sub(r"([\\`*_\[\]<>|&$~])", r"\\\1", cell) for cell in cells)
        lines.append(f"| {' | '.join(escaped)} |")
    return "\n".join([*lines, "", _total(plan, findings)])


def _cells(finding: Finding) -> list[str]:
    known = len(finding.branches)
    branches = f"{known - len(finding.unreached)} of {known}" if known else "-"
    return [finding.verdict, f"{finding.examples:,}", branches]


def _ratio(ratio: Fraction | None) -> str:
    """Write four places, rounded away from 1, so that only a tight bound shows as 1."""
    if ratio is None:
        return "-"
    places = ratio * 10**4 // 1 if ratio < 1 else -(-ratio * 10**4 // 1)
    return decimal(Fraction(places, 10**4))


def _notes(finding: Finding) -> list[str]:
    slow = f"{finding.lemma.name}: {counted(len(finding.cut_off), 'example')} ran too long"
    replays = [f"    {command}" for command in finding.cut_off if command]
    return _verdict_notes(finding) + ([slow, *replays] if finding.cut_off else [])


def _verdict_notes(finding: Finding) -> list[str]:
    name = finding.lemma.name
    if finding.failure:
        replay = [f"    {finding.replay}"] if finding.replay else []
        return [f"{name}: {finding.failure.message}", *replay]
    if finding.verdict == "unrefuted":
        return [f"{name}: no counterexample was found, though there should be one"]
    if finding.verdict == "unreached":
        missed = ", ".join(map(repr, finding.unreached)) if finding.examples else "the property"
        return [f"{name}: no example reached {missed}"]
    return []


def _verdicts(findings: Sequence[Finding]) -> dict[str, int]:
    return dict(sorted(Counter(finding.verdict for finding in findings).items()))


def _total(plan: Plan, findings: Sequence[Finding]) -> str:
    examples = counted(sum(finding.examples for finding in findings), "example")
    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in _verdicts(findings).items())
    return f"{examples} with the seed {plan.seed}: {verdicts}"
