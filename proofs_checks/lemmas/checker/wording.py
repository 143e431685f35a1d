"""What is printed errs on the safe side: in verdicts, explanations, JSON and summaries.

The words before or after a number say which way it may be rounded. It is then compared with
the exact claim, with the fraction printed beside it, or with the optimum by exhaustive search.
"""

import json
import re
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from fractions import Fraction
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import strategies as st

import exact
from certificates import CertificateError, command, verify
from exact.core.output import Document
from proofs_checks import Trial, lemma, optimum
from proofs_checks.strategies.fair import fair_instances
from proofs_checks.strategies.identical import identical_instances
from proofs_checks.strategies.precedence import precedence_instances
from proofs_checks.strategies.substitutes import substitutes_instances
from proofs_checks.strategies.unrelated import unrelated_instances

_DECIMAL = r"-?[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]+)?"
_NUMBER = rf"(?:about |(?P<exact>-?[0-9]+/[0-9]+) \()?(?P<printed>{_DECIMAL})\)?"

# In each cue, # stands for a number.
_ROUNDED_DOWN = ("at least #", ">= #", "# or more", "shorter than #", "before #", ", than #")
_MET, _MISSED = ("# is met", "above the target #"), ("below the target #",)
_ROUNDED_UP = ("at most #", "<= #", "earn less than #", "has under #", "short of #", ", at #")
_UNDER_THE_OPTIMUM = (
    "optimum >= #",
    "optimum is at least #",
    "schedule shorter than #",
    "schedule end before #",
    "on every machine it takes #",
    "lower bound #",
    "# is refuted",
    "above the target #",
)
_OVER_THE_OPTIMUM = (
    "without sharing <= #",
    "that agent has at most #",
    "some agent has under #",
    "upper bound #",
    "# is refuted",
    "below the target #",
)
_SAYS_SHARED = re.compile(r"with shared items|by sharing|agents on an item")

_TARGETS = st.sampled_from([None, *(Fraction(k, 21) for k in (7, 20, 22, 40)), None])
"""As multiples of the optimum."""
_OPTIONS = [{"improve": False}, {}]
_ROUNDED = "a number is rounded"


@st.composite
def _rivals(draw: st.DrawFn) -> Document:
    """Draw two agents who want the same four items, so that one is often shared."""
    values = {"w": 9, "x": 5, "y": 6, "z": draw(st.integers(4, 5))}
    agents = [{"name": name, "utility": {"kind": "additive", "values": values}} for name in "ab"]
    return {"model": "fair", "items": list(values), "agents": agents}


def _printed(text: str, *cues: str) -> Iterator[tuple[Fraction, Fraction | None]]:
    """Yield the decimal at each cue, and the exact fraction if that is printed too."""
    for cue in cues:
        for found in re.finditer(cue.replace("#", _NUMBER), " ".join(text.split())):
            yield Fraction(found["printed"]), Fraction(found["exact"]) if found["exact"] else None


def _at_most(trial: Trial, text: str, limit: Fraction, *cues: str) -> None:
    for number, _ in _printed(text, *cues):
        trial.require(number <= limit, f"{number} is at most {limit} in: {text}")


def _at_least(trial: Trial, text: str, limit: Fraction, *cues: str) -> None:
    for number, _ in _printed(text, *cues):
        trial.require(number >= limit, f"{number} is at least {limit} in: {text}")


def _verdict(trial: Trial, certificate: Document) -> tuple[str, Document]:
    """Return what ``--explain`` prints, and what ``--json`` does, whose numbers are exact."""
    outputs = []
    with TemporaryDirectory() as folder:
        path = Path(folder) / "certificate.json"
        path.write_text(json.dumps(certificate), encoding="utf-8")
        for as_json in (False, True):
            with redirect_stdout(StringIO()) as output:
                command.run([str(path)], explain=True, as_json=as_json)
            outputs.append(output.getvalue())
    report = json.loads(outputs[1])
    for key in ("value", "lower_bound", "upper_bound", "guarantee", "sharing"):
        trial.equal(report.get(key), certificate.get(key), f"the {key} in the JSON")
    return outputs[0], report


def _check_roundings(trial: Trial, text: str) -> None:
    for cues, sign in ((_ROUNDED_DOWN + _MET, 1), (_ROUNDED_UP + _MISSED, -1)):
        for number, fraction in _printed(text, *cues):
            if fraction is not None:
                trial.reach(_ROUNDED)
                trial.require(sign * number <= sign * fraction, f"{number} is safe in: {text}")


def _with_a_vast_unit(certificate: Document) -> Document:
    """Claim a bound so low that no time is under it, which makes any unit divide all of those."""
    bound = certificate["lower_bound"]
    inner = {"lower_bound": bound, "witness": certificate["witness"]}
    absent = dict.fromkeys(("schedule", "value", "epsilon", "guarantee", "rounding"))
    claims = {"target": "0", "lower_bound": str(Fraction(bound) / 999)}
    return certificate | absent | claims | {"witness": {"kind": "unit", "unit": "99999", **inner}}


@lemma(
    "checker",
    "Wording",
    given={
        "instance": unrelated_instances(max_jobs=3)
        | unrelated_instances(max_jobs=3, max_machines=2, weighted=True)
        | identical_instances(max_jobs=4, irrational=True)
        | precedence_instances(max_jobs=3, max_machines=3)
        | substitutes_instances(max_machines=3),
        "options": st.sampled_from(_OPTIONS),
        "share": _TARGETS,
    },
    hard=[_ROUNDED, "a target is refuted", "a vast unit is accepted"],
)
def words_about_schedules_are_true(
    trial: Trial, instance: exact.Instance, options: Document, share: Fraction | None
) -> None:
    """No printed lower bound is above the optimum, and no printed value or ratio is too low."""
    best = optimum(instance.document()).high
    answer = exact.solve(instance, **options, target=share * best if share and best else None)
    certificate, summary = answer.certificate(), str(answer)
    explanation, report = _verdict(trial, certificate)
    bound = Fraction(report["lower_bound"])
    trial.reach("a target is refuted", "value" not in report)
    for text in (explanation, summary):
        _check_roundings(trial, text)
        _at_most(trial, text, best, *_UNDER_THE_OPTIMUM)
        _at_most(trial, text, bound, "optimum >= #", "lower bound #")
        if "value" in report:
            value = Fraction(report["value"])
            _at_least(trial, text, value, "makespan #", "completion #", "completion time #,")
            _at_least(trial, text, value / bound if bound else value, "proved ratio #")
            trial.equal("optimal" in text, value == bound, f"the word optimal in: {text}")
    with suppress(CertificateError):
        steps = " ".join(verify(_with_a_vast_unit(certificate)).steps)
        trial.reach("a vast unit is accepted")
        _at_most(trial, steps, best, *_UNDER_THE_OPTIMUM)


@lemma(
    "checker",
    "Fair wording",
    given={
        "instance": _rivals() | fair_instances(max_items=3),
        "options": st.sampled_from([*_OPTIONS, {"sharing": False}]),
        "share": _TARGETS,
    },
    hard=[_ROUNDED, "a value is above its bound", "a target is met with shared items"],
)
def words_about_allocations_are_true(
    trial: Trial, instance: exact.Instance, options: Document, share: Fraction | None
) -> None:
    """No printed upper bound is below the optimum, and a line that rests on sharing says so."""
    best = optimum(instance.document()).low
    answer = exact.solve(instance, **options, target=share * best if share and best else None)
    summary = str(answer)
    explanation, report = _verdict(trial, answer.certificate())
    bound = Fraction(report["upper_bound"])
    for text in (explanation, summary):
        _check_roundings(trial, text)
        _at_least(trial, text, best, *_OVER_THE_OPTIMUM)
        _at_least(trial, text, bound, "without sharing <= #", "upper bound #")
        if "value" in report:
            value = Fraction(report["value"])
            _at_most(trial, text, value, "least utility #", "worth at least #", "# is met(?! with)")
            _at_least(trial, text, bound / value if value else value, "proved ratio #")
    if report.get("sharing", 1) > 1:
        trial.reach("a value is above its bound", Fraction(report["value"]) > bound)
        for line in [report["message"], *summary.splitlines()]:
            trial.reach("a target is met with shared items", "is met" in line)
            if "is met" in line or line.startswith("least utility"):
                trial.require(bool(_SAYS_SHARED.search(line)), f"sharing is named in: {line}")
            trial.require("optimal" not in line, f"shared bundles are not called optimal: {line}")
