"""A campaign's folder: its plan, and the files of each finished shard, all written atomically.

A shard's notable cases have a file of their own, which the shard can do without.
"""

import os
from contextlib import suppress
from dataclasses import asdict, replace
from fractions import Fraction
from itertools import count
from pathlib import Path

from exact.core.entries import Entry
from exact.core.errors import InvalidInput, located
from exact.core.output import Document, spelled, to_json, write_file
from proofs_checks.campaign.cases import decode, encode, read_object
from proofs_checks.campaign.catalogue import PropertyFile
from proofs_checks.campaign.outcome import Failure, Outcome, versions
from proofs_checks.campaign.plan import MOST_EXAMPLES, MOST_SEED, Plan, Shard, read_seconds

FORMAT = 1
_PLAN = "campaign.json"
_HOME = Path("campaigns")


def new_folder(given: Path | None) -> Path:
    """Return a folder that holds no campaign: the given one, or the next of campaigns/1, 2, ..."""
    if given is None:
        numbered = (_HOME / str(number) for number in count(_last_number() + 1))
        return next(folder for folder in numbered if _make(folder))
    if os.path.exists(given / _PLAN) or os.path.exists(given / "shards"):
        raise InvalidInput(f"{given} holds a campaign: add --resume, or name another folder")
    _make(given)
    return given


def saved_folder(given: Path | None) -> Path:
    """Return the folder to resume: the given one, or the last of campaigns/1, 2, ..."""
    folder = given or _HOME / str(max(_last_number(), 1))
    if not os.path.exists(folder / _PLAN):
        raise InvalidInput(f"there is no campaign to resume in {folder}")
    return folder


def _last_number() -> int:
    return max((int(path.name) for path in _HOME.glob("*") if path.name.isdecimal()), default=0)


def _make(folder: Path) -> bool:
    """Make a folder, and tell whether it is new."""
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        if os.path.isdir(folder):
            return False
        raise InvalidInput(f"cannot make the folder {folder}: {error.strerror}") from None
    return True


def save(path: Path, content: Document | str) -> None:
    _make(path.parent)
    write_file(path, (content if isinstance(content, str) else to_json(spelled(content))) + "\n")


def save_plan(folder: Path, plan: Plan) -> None:
    files = {_relative(f.path.resolve(), folder.resolve()): f.digest for f in plan.files}
    seconds = None if plan.seconds is None else Fraction(round(plan.seconds * 1000), 1000)
    budget = {"seed": plan.seed, "examples": plan.examples, "seconds": seconds}
    document = {"format": FORMAT, **budget, "properties": plan.names, "files": files}
    save(folder / _PLAN, document | {"versions": versions()})


def read_plan(folder: Path) -> tuple[Plan, dict[str, str]]:
    """Return the saved plan, and the versions that last worked on it."""
    with located(folder / _PLAN):
        root = read_object(folder / _PLAN)
        if (found := root["format"].count(1, 10**9)) != FORMAT:
            root.refuse(f"has format {found}, but this version knows only format {FORMAT}")
        _, seed, examples, seconds, names, files, used = root.record(
            "format", "seed", "examples", "seconds", "properties", "files", "versions"
        )
        if (examples.value is None) == (seconds.value is None):
            root.refuse("must give either examples or seconds")
        names.expect(bool(names.names()), "name a property")
        plan = Plan(
            names=tuple(names.names()),
            seed=seed.count(0, MOST_SEED),
            files=tuple(_unchanged(folder, name, digest.text()) for name, digest in files.items()),
            examples=None if examples.value is None else examples.count(1, MOST_EXAMPLES),
            seconds=None if seconds.value is None else read_seconds(seconds),
        )
        return plan, {name: entry.text() for name, entry in used.items()}


def _relative(path: Path, start: Path) -> str:
    """Return the way from a folder to a path. Between two drives of Windows there is none."""
    with suppress(ValueError):
        return os.path.relpath(path, start)
    return os.path.abspath(path)


def _unchanged(folder: Path, name: str, digest: str) -> PropertyFile:
    file = PropertyFile.read(Path(_relative(folder.resolve() / name, Path())))
    if file.digest != digest:
        raise InvalidInput(f"{file.path} has changed since the campaign began; start a new one")
    return file


def _shard_path(folder: Path, shard: Shard, part: str = "shards") -> Path:
    return folder / part / shard.name / f"{shard.index}-{shard.size}.json"


def save_outcome(folder: Path, shard: Shard, outcome: Outcome) -> None:
    counts = asdict(outcome)
    save(_shard_path(folder, shard, "cases"), {k: counts.pop(k) for k in ("nearest", "cut_off")})
    save(_shard_path(folder, shard), {"seed": str(shard.seed), **counts})


def read_outcome(folder: Path, shard: Shard) -> Outcome | None:
    """Return a shard's outcome, if it has been saved."""
    path = _shard_path(folder, shard)
    if not os.path.exists(path):
        return None
    try:
        with located(path):
            seed, examples, branches, ratios, failure = read_object(path).record(
                "seed", "examples", "branches", "ratios", "failure"
            )
            seed.expect(seed.number() == shard.seed, f"be {shard.seed} in this campaign")
            run = examples.count(0, MOST_EXAMPLES)
            reached = {branch: times.count(1, run) for branch, times in branches.items()}
            outcome = Outcome(run, reached, ratios.numbers(), _read_failure(failure))
    except InvalidInput as error:
        raise InvalidInput(f"{error}; delete the file to run that shard again") from None
    try:
        return _with_cases(outcome, _shard_path(folder, shard, "cases"))
    except InvalidInput as error:
        raise InvalidInput(f"{error}; delete {path} to run that shard again") from None


def _with_cases(outcome: Outcome, path: Path) -> Outcome:
    if not os.path.exists(path):
        return outcome
    with located(path):
        nearest, cut_off = read_object(path).record("nearest", "cut_off")
        return replace(
            outcome,
            nearest={what: _read_case(case) for what, case in nearest.items()},
            cut_off=list(map(_read_case, cut_off.elements())),
        )


def _read_failure(entry: Entry) -> Failure | None:
    if entry.value is None:
        return None
    verdict, message, case = entry.record("verdict", "message", "case")
    return Failure(verdict.choice(("false", "error")), message.text(), _read_case(case))


def _read_case(entry: Entry) -> Document | None:
    arguments = decode(entry)
    entry.expect(arguments is None or isinstance(arguments, dict), "be an object or null")
    return None if arguments is None else dict(encode(arguments))
