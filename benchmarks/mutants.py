"""Small changes to source code, each of which may alter what it does.

Messages, explanations and the estimates handed to ``Audit.spend`` or ``Meter.charge``
decide no claim, and are left alone.
"""

import ast
import copy
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

_REFUSALS = {"require": 1, "expect": 1, "require_at_most": 2, "require_equal": 2, "refuse": 0}
"""The number of arguments that come before the message."""
_IGNORED_CALLS = ("say", "spend", "charge", "print")
_IGNORED_FIELDS = ("annotation", "returns", "decorator_list", "bases", "exc")
_TWINS = {"min": "max", "max": "min", "any": "all", "all": "any", "low": "high", "high": "low"}
_OPERATORS: dict[type[ast.AST], type[ast.AST]] = {
    new: old
    for first, second in [
        (ast.Lt, ast.LtE),
        (ast.Gt, ast.GtE),
        (ast.Eq, ast.NotEq),
        (ast.In, ast.NotIn),
        (ast.Is, ast.IsNot),
        (ast.And, ast.Or),
        (ast.Add, ast.Sub),
        (ast.Mult, ast.Div),
        (ast.FloorDiv, ast.Mod),
        (ast.LShift, ast.RShift),
        (ast.BitAnd, ast.BitOr),
    ]
    for new, old in [(first, second), (second, first)]
} | {ast.Pow: ast.Mult, ast.BitXor: ast.Sub}


@dataclass(frozen=True)
class Mutant:
    path: Path
    owner: str
    """The function, method or constant that is changed, such as "Field.count"."""
    name: str
    """The owner and the change, as text that outlives edits elsewhere in the file."""
    lines: range
    """Running one of these reaches the change."""
    definition: ast.stmt
    node: ast.AST
    replacement: ast.AST

    def source(self) -> str:
        """Return the owner's changed definition, without its decorators."""
        changed = _substituted(self.definition, self.node, self.replacement)
        return ast.unparse(_with(changed, decorator_list=[]))


def mutants(path: Path) -> Iterator[Mutant]:
    module = ast.parse(path.read_text(encoding="utf-8"))
    seen: Counter[str] = Counter()
    for owner, definition in _definitions(module.body, ""):
        for node, context, lines, decides in _walk(definition, definition, range(0), False):
            for replacement in _replacements(node, decides):
                new = _substituted(context, node, replacement)
                name = f"{owner}: {_brief(context)} -> {_brief(new)}"
                seen[name] += 1
                name += f" ({seen[name]})" if seen[name] > 1 else ""
                yield Mutant(path, owner, name, lines, definition, node, replacement)


def _definitions(body: list[ast.stmt], prefix: str) -> Iterator[tuple[str, ast.stmt]]:
    for statement in body:
        match statement:
            case ast.ClassDef():
                yield from _definitions(statement.body, f"{prefix}{statement.name}.")
            case ast.FunctionDef():
                yield prefix + statement.name, statement
            case ast.Assign(targets=[ast.Name(name)]) | ast.AnnAssign(target=ast.Name(name)):
                if name.isupper() and not prefix:
                    yield name, statement


def _walk(
    node: ast.AST, parent: ast.AST, lines: range, decides: bool
) -> Iterator[tuple[ast.AST, ast.AST, range, bool]]:
    """Yield each node, the text to name it by, its lines, and whether a refusal tests it."""
    called = _called(node.value if isinstance(node, ast.Expr) else node)
    if isinstance(node, ast.JoinedStr) or called in _IGNORED_CALLS:
        return
    if isinstance(node, ast.stmt):
        has_header = isinstance(node, ast.If | ast.For | ast.While)
        end = node.body[0].lineno - 1 if has_header else node.end_lineno  # type: ignore[attr-defined]
        lines = range(node.lineno, max(node.lineno, end or 0) + 1)
    is_bare = isinstance(node, ast.Constant | ast.Name) and not hasattr(parent, "body")
    yield node, parent if is_bare else node, lines, decides
    if isinstance(node, ast.Call) and called in _REFUSALS:
        for argument in node.args[: _REFUSALS[called]]:
            if not (isinstance(argument, ast.Constant) and argument.value is False):
                yield from _walk(argument, node, lines, True)
        return
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            is_strictness = isinstance(child, ast.keyword) and child.arg == "strict"
            if isinstance(child, ast.AST) and field not in _IGNORED_FIELDS and not is_strictness:
                yield from _walk(child, node, lines, decides)


def _replacements(node: ast.AST, decides: bool) -> Iterator[ast.AST]:
    match node:
        case ast.Raise() | ast.Expr(ast.Call()):
            yield ast.Pass()
        case ast.Call(args=[stated, true, *rest]) if _called(node) == "require_equal":
            for side in ("min", "max"):  # Each lets through an error in one direction.
                yield _with(node, args=[ast.Call(ast.Name(side), [stated, true], []), true, *rest])
        case ast.Compare(left, ops, rights):
            for k, op in enumerate(ops):
                is_equality = decides and isinstance(op, ast.Eq)
                for other in (ast.LtE, ast.GtE) if is_equality else (_OPERATORS[type(op)],):
                    yield _with(node, ops=[*ops[:k], other(), *ops[k + 1 :]])
            if len(ops) > 1:
                yield ast.Compare(left, ops[:-1], rights[:-1])
                yield ast.Compare(rights[0], ops[1:], rights[1:])
        case ast.BoolOp(op, values):
            yield _with(node, op=_OPERATORS[type(op)]())
            for k in range(len(values)):
                yield _with(node, values=values[:k] + values[k + 1 :])
        case ast.BinOp(op=op) | ast.AugAssign(op=op) if type(op) in _OPERATORS:
            yield _with(node, op=_OPERATORS[type(op)]())
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.IfExp(body=body, orelse=orelse):
            yield from (body, orelse)
        case ast.comprehension(ifs=[_, *rest]):
            yield _with(node, ifs=rest)
        case ast.Constant(bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(int(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.Name(id=name) if name in ("min", "max", "any", "all"):
            yield _with(node, id=_TWINS[name])
        case ast.Attribute(attr=name) if name in _TWINS:
            yield _with(node, attr=_TWINS[name])


def _called(node: ast.AST) -> str | None:
    match node:
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name)):
            return name
    return None


def _with(node: ast.AST, **fields: object) -> ast.AST:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


def _substituted(root: ast.AST, node: ast.AST, replacement: ast.AST) -> ast.AST:
    return copy.deepcopy(root, {id(node): replacement})


def _brief(node: ast.AST) -> str:
    """Return the text of a node, without the message of a refusal."""
    call = node.value if isinstance(node, ast.Expr) else node
    if isinstance(call, ast.Call) and (kept := _REFUSALS.get(_called(call) or "")):
        node = _with(call, args=call.args[:kept])
    return ast.unparse(node).strip()
