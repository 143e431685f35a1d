"""Put a mutant in the place of the project's code, in this process's memory alone."""

import ast
import gc
import inspect
import mmap
import os
import resource
import signal
import sys
import textwrap
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import _lru_cache_wrapper
from importlib import import_module, reload
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any, TypeVar

from benchmarks.mutants import Mutant

ROOT = Path(__file__).resolve().parents[1]
EXTRA_MEMORY = 2**30
WAITING_SECONDS = 300
_PACKAGES = ("certificates", "exact", "proofs_checks")
_NOT_IMPLANTED = 3
Killer = TypeVar("Killer")


@dataclass(frozen=True)
class Failure:
    position: int
    """That of the killer which did not pass."""
    was_stopped: bool
    """Whether a signal ended it, as when its time ran out."""


class LiveCode:
    """The project's caches and closures, as they are when this is made."""

    def __init__(self) -> None:
        self._caches: list[Any] = []
        self._closures: defaultdict[int, list[FunctionType]] = defaultdict(list)
        # The collector does not list what is frozen, so the modules are searched as well.
        named = [value for module in _our_modules() for value in vars(module).values()]
        for found in [*gc.get_objects(), *named]:
            if type(found) is _lru_cache_wrapper and _is_ours(found.__module__):
                self._caches.append(found)
            elif type(found) is FunctionType and "<locals>" in found.__code__.co_qualname:
                self._closures[id(found.__code__)].append(found)

    def clear_caches(self) -> None:
        for cache in self._caches:
            cache.cache_clear()

    def implant(self, mutant: Mutant) -> None:
        """Give the live function the mutant's code, or every holder of the constant its value."""
        module = module_of(mutant.path)
        old: Any = module
        for name in mutant.owner.split("."):
            old = vars(old)[name]
        if mutant.owner.isupper():
            new = _compiled(mutant.source(), module, name)
            for holder in _our_modules():
                if vars(holder).get(mutant.owner) is old:
                    setattr(holder, mutant.owner, new)
        else:
            old = inspect.unwrap(getattr(old, "fget", getattr(old, "func", old)))
            source = _with_the_same_closures(mutant.source(), old.__code__)
            new = inspect.unwrap(_compiled(source, module, name))
            self._replace_closures(old.__code__, new.__code__)
            for part in ("__code__", "__defaults__", "__kwdefaults__"):
                setattr(old, part, getattr(new, part))
        self.clear_caches()

    def first_failure(
        self,
        mutant: Mutant | None,
        killers: Sequence[Killer],
        passes: Callable[[Killer], bool],
        seconds: Callable[[Killer], float],
        reloaded: Iterable[str] = (),
    ) -> Failure | None:
        """Implant a mutant in a forked child, and try killers until one fails, crashes or overruns.

        A killer has `seconds` of CPU time, which other work on the machine does not use up.
        The modules in `reloaded` are run again first, since they copy from the mutated one.
        """
        if not killers:
            return None
        running = memoryview(mmap.mmap(-1, 4)).cast("i")
        sys.stdout.flush()
        if (child := os.fork()) == 0:
            # A constant that cannot be evaluated would fail at the first import.
            status = 1 if mutant and mutant.owner.isupper() else _NOT_IMPLANTED
            try:
                confine()
                if mutant:
                    self.implant(mutant)
                for name in reloaded:
                    reload(sys.modules[name])
                status = 1
                for running[0], killer in enumerate(killers):
                    signal.alarm(WAITING_SECONDS)
                    signal.setitimer(signal.ITIMER_PROF, seconds(killer))
                    if not passes(killer):
                        break
                else:
                    status = 0
            finally:
                os._exit(status)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status == _NOT_IMPLANTED:
            raise RuntimeError(f"cannot make the mutant {mutant and mutant.name}")
        return Failure(running[0], was_stopped=status < 0) if status else None

    def _replace_closures(self, old: CodeType, new: CodeType) -> None:
        """Change the inner functions that were made earlier, as by a decorator."""
        changed = {code.co_name: code for code in _inner(new)}
        names = [code.co_name for code in _inner(old)]
        for code in _inner(old):
            twin = changed.get(code.co_name)
            if twin and names.count(code.co_name) == 1 and twin.co_freevars == code.co_freevars:
                for closure in self._closures[id(code)]:
                    closure.__code__ = twin


def implant(mutant: Mutant) -> None:
    LiveCode().implant(mutant)


def confine() -> None:
    """Keep this process from waiting for ever, or from filling the memory."""
    signal.alarm(WAITING_SECONDS)
    if (status := Path("/proc/self/statm")).exists():
        most = int(status.read_text().split()[0]) * mmap.PAGESIZE + EXTRA_MEMORY
        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (most if hard < 0 else min(most, hard), hard))


def module_of(file: Path) -> ModuleType:
    parts = file.relative_to(ROOT).with_suffix("").parts
    return import_module(".".join(parts).removesuffix(".__init__"))


def _our_modules() -> list[ModuleType]:
    return [module for name, module in sys.modules.items() if _is_ours(name)]


def _is_ours(module: str | None) -> bool:
    return (module or "").partition(".")[0] in _PACKAGES


def _inner(code: CodeType) -> list[CodeType]:
    return [constant for constant in code.co_consts if isinstance(constant, CodeType)]


def _compiled(source: str, module: ModuleType, name: str) -> Any:
    scope = dict(vars(module))
    exec(f"class Holder:\n{textwrap.indent(source, ' ')}", scope)
    return vars(scope["Holder"])[name]


def _with_the_same_closures(source: str, old: CodeType) -> str:
    """Keep each function's free variables, even if the mutant has dropped their last use."""
    [definition] = ast.parse(source).body
    free = {code.co_name: code.co_freevars for code in (old, *_inner(old))}
    for node in ast.walk(definition):
        if isinstance(node, ast.FunctionDef):
            node.body += [ast.Expr(ast.Name(name)) for name in free.get(node.name, ())]
    return ast.unparse(definition)
