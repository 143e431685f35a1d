"""Random changes to a valid certificate, made so that many stay plausible."""

import re
from collections.abc import Iterator
from copy import deepcopy
from fractions import Fraction
from random import Random
from typing import Any

import exact
from certificates import CertificateError, Verified, kernel, verify
from certificates.checker import Disagreement
from exact.core.output import Document
from proofs_checks import Trial
from proofs_checks.campaign.trial import Violation

HARD = ("a changed instance is accepted", "a changed proof is accepted", "a change is refused")
ATTEMPTS = 24

_NUMBER = re.compile(r"-?[0-9]+(/[0-9]+)?")
_FACTORS = tuple(map(Fraction, ("1/2", "2", "9/10", "11/10", "999/1000", "1001/1000", "0", "-1")))
_BOUNDS = ("lower_bound", "upper_bound")

Place = tuple[Any, Any]
"""An object or a list, and a key or an index in it."""


def accepted_changes(
    trial: Trial, certificate: Document, seed: int
) -> Iterator[tuple[Document, Verified]]:
    """Yield the changed certificates that either checker accepts, with what is then claimed.

    Both must refuse the rest cleanly, and the kernel must accept all that the other does.
    """
    for changed in changes(certificate, seed):
        try:
            verified = verify(changed)
        except Disagreement as error:
            raise Violation(f"the checkers disagree: {error.__cause__}") from None
        except CertificateError:
            if not _kernel_accepts(changed):
                trial.reach("a change is refused")
                continue
            trial.reach("the kernel alone accepts a change")
            verified = _as_stated(changed)
        is_same = changed["instance"] == certificate["instance"]
        trial.reach(f"a changed {'proof' if is_same else 'instance'} is accepted")
        witness = changed.get("witness")
        while isinstance(witness, dict):
            trial.reach(f"a witness of the kind {witness.get('kind')}")
            if witness.get("kind") == "branching":  # Its leaves are rules too.
                trial.reach(
                    "a witness of the kind sets", any("prices" in x for x in witness["cases"])
                )
            witness = witness.get("witness")
        yield changed, verified


def changes(certificate: Document, seed: int) -> Iterator[Document]:
    """Yield copies of a certificate, each with a few random changes."""
    rng = Random(seed)
    for _ in range(ATTEMPTS):
        changed = deepcopy(certificate)
        if "witness" in changed and rng.random() < 0.5:
            _keep_only_the_bound(changed, rng)
        before = deepcopy(changed)
        for _ in range(rng.choice([1, 1, 1, 2, 3])):
            _change(changed, rng)
        if changed != before:
            yield changed


def _kernel_accepts(certificate: Document) -> bool:
    """Ask the kernel alone, unless the instance is one that exhaustive search cannot load."""
    try:
        kernel.confirm(certificate)
        if certificate["instance"]["model"] != "lp":
            exact.load(certificate["instance"])
    except (CertificateError, exact.InvalidInput):
        return False
    return True


def _as_stated(certificate: Document) -> Verified:
    value, guarantee = (certificate.get(key) for key in ("value", "guarantee"))
    return Verified(
        model=certificate["instance"]["model"],
        statement="",
        steps=(),
        value=None if value is None else Fraction(value),
        guarantee=None if guarantee is None else Fraction(guarantee),
        status=certificate.get("status"),
    )


def _keep_only_the_bound(certificate: Document, rng: Random) -> None:
    """Make a refutation, so that nothing but the witness stands between a change and a verdict."""
    for key in ("schedule", "bundles", "sharing", "value", "epsilon", "guarantee", "rounding"):
        if key in certificate:
            certificate[key] = None
    key = next(key for key in _BOUNDS if key in certificate)
    bound = Fraction(certificate[key]) * rng.choice([Fraction(1)] * 3 + [*_FACTORS[2:6]])
    certificate[key] = str(bound)
    certificate["target"] = str(bound / 2 if key == "lower_bound" else 2 * bound + 1)


def _change(certificate: Document, rng: Random) -> None:
    claims = {key: value for key, value in certificate.items() if key != "instance"}
    inside = [place for key in claims if key != "rounding" for place in _places(certificate, key)]
    everywhere = [place for key in claims for place in _places(certificate, key)]
    region = rng.choice([list(_places(certificate, "instance"))[1:]] * 2 + [inside, everywhere])
    numbers = [(holder, key) for holder, key in region if _is_number(holder[key])]
    if numbers and rng.random() < 0.65:
        chosen = rng.choice(numbers)
        old = chosen[0][chosen[1]]
        new = _nearby(old, rng)
        # Equal numbers are often tied, like a schedule's last end and its value.
        for holder, key in region if rng.random() < 0.3 else [chosen]:
            if holder[key] == old:
                holder[key] = new
    elif region:
        _rearrange(*rng.choice(region), region, rng)


def _rearrange(holder: Any, key: Any, region: list[Place], rng: Random) -> None:
    """Drop a part, repeat it, rename it, or put another part of its type in its place."""
    action = rng.choice(["drop", "copy", "replace"])
    if action == "drop":
        if not (isinstance(holder, dict) and "format" in holder):
            del holder[key]
    elif action == "replace":
        peers = [other[name] for other, name in region if type(other[name]) is type(holder[key])]
        holder[key] = deepcopy(rng.choice(peers))
    elif isinstance(holder, list):
        holder.insert(rng.randint(0, len(holder)), deepcopy(holder[key]))
    else:
        names = [name for _, name in region if isinstance(name, str) and name[-1:].isdigit()]
        holder[rng.choice(names or [key])] = deepcopy(holder[key])


def _places(holder: Any, key: Any) -> Iterator[Place]:
    yield holder, key
    value = holder[key]
    if isinstance(value, dict | list):
        for inner in value if isinstance(value, dict) else range(len(value)):
            yield from _places(value, inner)


def _is_number(value: Any) -> bool:
    return type(value) is int or (isinstance(value, str) and bool(_NUMBER.fullmatch(value)))


def _nearby(number: int | str, rng: Random) -> int | str:
    step = rng.choice([-1, 1])
    if isinstance(number, int):
        return number + step
    old = Fraction(number)
    return str(old * rng.choice(_FACTORS) if old and rng.random() < 0.8 else old + step)
