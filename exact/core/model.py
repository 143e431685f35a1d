"""The description of a scheduling model: all that the rest of the solver knows of one.

Each model's folder has a ``model.py`` with a subclass of ``Model``, and ``exact.models`` lists
them. All descriptions are imported at start-up. So a method imports what it needs when it is
called, and reading an instance never waits for a solver to load.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from random import Random
from typing import ClassVar, Generic, TypeVar

from exact.core.algorithm import Algorithm
from exact.core.entries import Entry
from exact.core.instance import Instance
from exact.core.options import Flag, Options
from exact.core.output import Document
from exact.core.result import Answer

InstanceT = TypeVar("InstanceT", bound=Instance)
AnswerT = TypeVar("AnswerT", bound=Answer)

Family = Callable[[Random, int, int], Document]
"""Draws an instance with so many jobs and machines. Its docstring's first line describes it."""


class Model(ABC, Generic[InstanceT, AnswerT]):
    """``exact.solve`` calls ``obstacle``, ``solve``, ``improve`` and ``finish``, in that order."""

    name: ClassVar[str]
    """The value of ``"model"`` in an instance."""
    names_machines: ClassVar[bool]
    """Whether each machine has a name. Machines that are only counted have a higher limit."""
    flags: ClassVar[tuple[Flag, ...]] = ()
    """Which it takes, of the options that not every model does."""

    @abstractmethod
    def read(self, entry: Entry, repairs: list[str] | None) -> InstanceT:
        """Return the instance in a document. If ``repairs`` is a list, mend it and note how."""

    @abstractmethod
    def algorithms(self) -> Mapping[str, Algorithm]:
        """Return the algorithms by name, with the best guarantee first."""

    @abstractmethod
    def families(self) -> Mapping[str, Family]:
        """Return the families of random instances, by name, for ``malleable generate``."""

    def obstacle(self, instance: InstanceT, options: Options) -> str | None:
        """Return why the options cannot be honoured for this instance, if they cannot."""
        return None

    @abstractmethod
    def solve(self, instance: InstanceT, options: Options) -> AnswerT:
        """Return the paper's answer, with its proof."""

    @abstractmethod
    def improve(self, answer: AnswerT, options: Options) -> Iterator[AnswerT]:
        """Yield better and better answers. The caller may stop at any of them."""

    def finish(self, answer: AnswerT, options: Options) -> AnswerT:
        """Return the last answer in the form that the options ask for."""
        return answer
