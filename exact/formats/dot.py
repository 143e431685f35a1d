"""Task graphs in the DOT language, as Suter and Hunold's DAGGEN writes them.

A node's ``size`` is its time on one machine, and its ``alpha`` is Amdahl's serial share.
Other attributes, and those of edges, are ignored. An empty attribute is one that is not set.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple, NoReturn

from certificates import limits
from certificates.document import quote
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.request import Request
from exact.formats.source import Source
from exact.formats.tasks import Task, task_graph

_BLANK = r"(?:\s|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)"
_OPENING = re.compile(
    rf"{_BLANK}*+(?:strict\s+)?(?:digraph\b|graph(?:\s+\w+)?\s*\{{)", re.DOTALL | re.IGNORECASE
)
_TOKEN = re.compile(
    rf"""{_BLANK}*+(?:
      (?P<word>-?[0-9.]++[eE][-+][0-9]++|-?[\w.]++)
    | "(?P<text>(?:[^"\\]|\\.)*+)"
    | (?P<mark>->|.|\Z))""",
    re.DOTALL | re.VERBOSE,
)
_ANGLE = re.compile("[<>]")


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


@dataclass
class _Scope:
    """The graph or a subgraph. One that is opened again goes on where it stopped."""

    defaults: dict[str, _Token] = field(default_factory=dict)
    members: dict[str, None] = field(default_factory=dict)
    subgraphs: dict[str, "_Scope"] = field(default_factory=dict)


def recognises(source: Source) -> bool:
    return source.suffix in (".dot", ".gv") or _OPENING.match(source.text) is not None


def read(source: Source, request: Request) -> Document:
    graph = _Parser(source.text)
    tasks = []
    for name, attributes in graph.nodes.items():
        given = {
            key: Entry(token.text, f"line {token.line}: the {key} of task {quote(name)}")
            for key, token in attributes.items()
            if token.text
        }
        if "size" not in given:
            raise InvalidInput(f"line {graph.lines[name]}: task {quote(name)} is given no size")
        serial = given["alpha"].number() if "alpha" in given else None
        if serial is not None:
            given["alpha"].expect(0 <= serial <= 1, "be from 0 to 1")
        tasks.append(Task(name, given["size"].non_negative(), graph.after[name], serial))
    return task_graph(tasks, "a DOT graph", source, request)


def _tokens(text: str) -> Iterator[_Token]:
    line, counted, position = 1, 0, 0
    while match := _TOKEN.match(text, position):
        kind = match.lastgroup or "mark"
        line += text.count("\n", counted, match.start(kind))
        counted, position, content = match.start(kind), match.end(), match[kind]
        if (kind, content) == ("mark", "<") and (end := _end_of_html(text, counted)):
            kind, content, position = "text", text[position : end - 1], end
        yield _Token(kind, content.replace('\\"', '"').replace("\\\n", ""), line)


def _end_of_html(text: str, start: int) -> int | None:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end()
    return None


class _Parser:
    """Reads one digraph into its nodes' attributes, first lines and predecessors."""

    def __init__(self, text: str) -> None:
        self.nodes: dict[str, dict[str, _Token]] = {}
        self.lines: dict[str, int] = {}
        self.after: dict[str, list[str]] = {}
        self._scopes, self._arcs = [_Scope()], 0
        self._tokens = _tokens(text)
        self._next = next(self._tokens)
        self._accept("strict")
        if self._accept("graph"):
            raise InvalidInput("an undirected graph gives its tasks no order; write a digraph")
        self._expect("digraph")
        if self._next.kind != "mark":
            self._name()
        self._block()
        if self._next[:2] != ("mark", ""):
            self._refuse("the end of the file")

    def _block(self) -> None:
        self._expect("{")
        while not self._accept("}"):
            self._statement()

    def _statement(self) -> None:
        if self._accept("node"):
            self._scopes[-1].defaults |= self._attributes()
        elif self._accept("edge") or self._accept("graph"):
            self._attributes()
        elif not self._accept(";"):
            first = None if self._at_subgraph() else self._name()
            if first and self._accept("="):
                self._name()
                return
            path = [self._node_list(first) if first else self._subgraph()]
            while self._accept("->"):
                nested = self._at_subgraph()
                path.append(self._subgraph() if nested else self._node_list(self._name()))
            for tails, heads in pairwise(path):
                self._join(tails, heads)
            attributes = self._attributes()
            if first and len(path) == 1:
                for name in path[0]:
                    self.nodes[name] |= attributes

    def _join(self, tails: list[str], heads: list[str]) -> None:
        self._arcs += len(tails) * len(heads)
        if self._arcs > limits.PAIRS:
            raise InvalidInput(f"the graph has over {limits.PAIRS:,} arcs, which is the limit")
        for head in heads:
            self.after[head] += tails

    def _at_subgraph(self) -> bool:
        kind, text, _ = self._next
        return (kind, text.lower()) in (("mark", "{"), ("word", "subgraph"))

    def _subgraph(self) -> list[str]:
        """Read a subgraph or a cluster, and return its nodes."""
        if len(self._scopes) > limits.NESTING:
            raise InvalidInput(f"line {self._next.line}: subgraphs nest over {limits.NESTING} deep")
        scope = _Scope()
        if self._accept("subgraph") and self._next.kind != "mark":
            scope = self._scopes[-1].subgraphs.setdefault(self._name().text, scope)
        self._scopes.append(scope)
        if self._next[:2] == ("mark", "{") or not scope.members:
            self._block()
        self._scopes.pop()
        return list(scope.members)

    def _node_list(self, first: _Token) -> list[str]:
        names = [self._node(first)]
        while self._accept(","):
            names.append(self._node(self._name()))
        return names

    def _node(self, token: _Token) -> str:
        while self._accept(":"):  # A port says only where to draw the arrow.
            self._name()
        if token.text not in self.nodes:
            self.nodes[token.text] = {k: v for s in self._scopes for k, v in s.defaults.items()}
            self.lines[token.text], self.after[token.text] = token.line, []
        for scope in self._scopes[1:]:
            scope.members[token.text] = None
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
        if token.kind == "mark" or self._at_subgraph():
            self._refuse("a name or a number")
        self._next = next(self._tokens)
        while token.kind == "text" and self._accept("+"):
            if self._next.kind != "text":
                self._refuse("a text in quotes")
            token, self._next = (
                token._replace(text=token.text + self._next.text),
                next(self._tokens),
            )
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
