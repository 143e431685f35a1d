"""Task graphs in the DOT language, as Suter and Hunold's DAGGEN writes them.

A node's ``size`` is its time on one machine, and its ``alpha`` is Amdahl's serial share.
Other attributes, and those of edges, are ignored. Subgraphs and ports are refused.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple, NoReturn

from certificates.document import quote
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.request import Request
from exact.formats.source import Source
from exact.formats.tasks import Task, task_graph

_BLANK = r"(?:\s|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)"
_OPENING = re.compile(rf"{_BLANK}*+(?:strict\s+)?digraph\b", re.DOTALL | re.IGNORECASE)
_TOKEN = re.compile(
    rf"""{_BLANK}*+(?:
      (?P<word>-?[0-9.]++[eE][-+][0-9]++|-?[\w.]++)
    | "(?P<text>(?:[^"\\]|\\.)*+)"
    | (?P<mark>->|.|\Z))""",
    re.DOTALL | re.VERBOSE,
)


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


def recognises(source: Source) -> bool:
    return source.suffix in (".dot", ".gv") or _OPENING.match(source.text) is not None


def read(source: Source, request: Request) -> Document:
    graph = _Parser(source.text)
    tasks = []
    for name, attributes in graph.nodes.items():
        if "size" not in attributes:
            raise InvalidInput(f"line {graph.lines[name]}: task {quote(name)} is given no size")
        given = {
            key: Entry(token.text, f"line {token.line}: the {key} of task {quote(name)}")
            for key, token in attributes.items()
        }
        serial = given["alpha"].number() if "alpha" in given else None
        if serial is not None:
            given["alpha"].expect(0 <= serial <= 1, "be from 0 to 1")
        tasks.append(Task(name, given["size"].non_negative(), graph.after[name], serial))
    return task_graph(tasks, "a DOT graph", source, request)


def _tokens(text: str) -> Iterator[_Token]:
    line, counted = 1, 0
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or "mark"
        line += text.count("\n", counted, match.start(kind))
        counted = match.start(kind)
        yield _Token(kind, match[kind].replace('\\"', '"').replace("\\\n", ""), line)


class _Parser:
    """Reads one digraph into its nodes' attributes, first lines and predecessors."""

    def __init__(self, text: str) -> None:
        self.nodes: dict[str, dict[str, _Token]] = {}
        self.lines: dict[str, int] = {}
        self.after: dict[str, list[str]] = {}
        self._defaults: dict[str, _Token] = {}
        self._tokens = _tokens(text)
        self._next = next(self._tokens)
        self._accept("strict")
        self._expect("digraph")
        if self._next.kind != "mark":
            self._name()
        self._expect("{")
        while not self._accept("}"):
            self._statement()
        if self._next[:2] != ("mark", ""):
            self._refuse("the end of the file")

    def _statement(self) -> None:
        if self._accept("node"):
            self._defaults |= self._attributes()
        elif self._accept("edge") or self._accept("graph"):
            self._attributes()
        elif not self._accept(";"):
            first = self._name()
            if self._accept("="):
                self._name()
                return
            path = [self._node(first)]
            while self._accept("->"):
                path.append(self._node(self._name()))
                self.after[path[-1]].append(path[-2])
            attributes = self._attributes()
            if len(path) == 1:
                self.nodes[first.text] |= attributes

    def _node(self, token: _Token) -> str:
        if token.text not in self.nodes:
            self.nodes[token.text] = dict(self._defaults)
            self.lines[token.text], self.after[token.text] = token.line, []
        return token.text

    def _attributes(self) -> dict[str, _Token]:
        """Return those that matter here."""
        attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._name().text.lower()
                self._expect("=")
                attributes[key] = self._name()
                if not self._accept(","):
                    self._accept(";")
        return {key: attributes[key] for key in ("size", "alpha") if key in attributes}

    def _name(self) -> _Token:
        token = self._next
        if token.kind == "mark" or (token.kind, token.text.lower()) == ("word", "subgraph"):
            self._refuse("a name or a number")
        self._next = next(self._tokens)
        return token

    def _accept(self, text: str) -> bool:
        found = self._next.kind != "text" and self._next.text.lower() == text
        if found:
            self._next = next(self._tokens)
        return found

    def _expect(self, text: str) -> None:
        if not self._accept(text):
            self._refuse(quote(text))

    def _refuse(self, wanted: str) -> NoReturn:
        kind, text, line = self._next
        found = quote(text) if text or kind == "text" else "the end of the file"
        raise InvalidInput(f"line {line}: expected {wanted}, got {found}")
