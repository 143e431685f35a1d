"""Put a mutant in the place of the checker's code, in this process's memory alone."""

import ast
import inspect
import sys
import textwrap
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from benchmarks.mutants import Mutant

ROOT = Path(__file__).resolve().parents[1]


def implant(mutant: Mutant) -> None:
    """Give the live function the mutant's code, or every holder of the constant its value."""
    module = module_of(mutant.path)
    scope, source = dict(vars(module)), mutant.source()
    if "super()" in ast.unparse(mutant.definition):
        source += "\n    __class__"  # The new code must keep the closure, even if super() is gone.
    exec(f"class Holder:\n{textwrap.indent(source, ' ')}", scope)
    old: Any = module
    for name in mutant.owner.split("."):
        old = vars(old)[name]
    new = vars(scope["Holder"])[name]
    if mutant.owner.isupper():
        for holder in _checker_modules():
            if vars(holder).get(mutant.owner) is old:
                setattr(holder, mutant.owner, new)
    else:
        old = inspect.unwrap(getattr(old, "fget", getattr(old, "func", old)))
        for part in ("__code__", "__defaults__", "__kwdefaults__"):
            setattr(old, part, getattr(new, part))
    clear_caches()


def module_of(file: Path) -> ModuleType:
    parts = file.relative_to(ROOT).with_suffix("").parts
    return import_module(".".join(parts).removesuffix(".__init__"))


def _checker_modules() -> list[ModuleType]:
    return [module for name, module in sys.modules.items() if name.startswith("certificates")]


def clear_caches() -> None:
    for module in _checker_modules():
        for value in vars(module).values():
            if hasattr(value, "cache_clear"):
                value.cache_clear()
