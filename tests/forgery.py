"""Helpers that tamper with certificates. A path is a dotted string: "rounding.schedule.0.end"."""

import copy
import re
import tomllib
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest

from certificates import FalseClaim, Unreadable, kernel, verify

TINY = Fraction(1, 10**40)
DELETE = object()


def forged(certificate, changes):
    """Return a copy with changes by path: a new value, a function of the old one, or DELETE."""
    result = copy.deepcopy(certificate)
    for path, change in changes.items():
        *steps, last = path.split(".") if isinstance(path, str) else path
        holder = result
        for step in steps:
            holder = holder[int(step) if isinstance(holder, list) else step]
        key = int(last) if isinstance(holder, list) else last
        if change is DELETE:
            del holder[key]
        else:
            value = change(holder[key]) if callable(change) else change
            holder[key] = str(value) if isinstance(value, Fraction) else value
    return result


def up(number):
    return Fraction(number) + TINY


def down(number):
    return Fraction(number) - TINY


@cache
def left_alone(model):
    folder = Path(__file__).parent / "certificates" / "kernel" / "left_alone"
    files = [folder / "common.toml", *folder.glob(f"{model}.toml")]
    tables = [tomllib.loads(file.read_text(encoding="utf-8")) for file in files]
    return [pattern for table in tables for patterns in table.values() for pattern in patterns]


def assert_false(certificate, changes, message):
    """The forgery is refused with this message, and by the kernel alone.

    The exceptions are listed, with their reasons, in certificates/kernel/left_alone/MODEL.toml.
    """
    forgery = forged(certificate, changes)
    with pytest.raises(FalseClaim, match=re.escape(message)) as refusal:
        verify(forgery)
    if not any(re.search(x, str(refusal.value)) for x in left_alone(forgery["instance"]["model"])):
        with pytest.raises((FalseClaim, Unreadable)):
            kernel.confirm(forgery)


def assert_unreadable(certificate, changes, message):
    with pytest.raises(Unreadable, match=re.escape(message)):
        verify(forged(certificate, changes))


def paths(value, path=()):
    """Yield the path, as a tuple, and the value of everything inside a JSON value."""
    children = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value)
        if isinstance(value, list)
        else ()
    )
    for key, child in children:
        yield (*path, key), child
        yield from paths(child, (*path, key))


def assert_no_field_goes_unread(certificate):
    """An extra key in any object, or a value of the wrong type anywhere, is refused cleanly."""
    verify(certificate)
    for path, value in [((), certificate), *paths(certificate)]:
        changes = [{path: wrong} for wrong in (True, 0.5, [[True]], {"?": True}) if path]
        if isinstance(value, dict):
            changes.append({(*path, "extra"): True})
        for change in changes:
            with pytest.raises((FalseClaim, Unreadable)):
                verify(forged(certificate, change))
