"""The Standard Task Graph set of Tobita and Kasahara.

The first line counts the tasks, with or without the two dummies of time 0. Each further line
is "id time k" and k predecessors. In the variant with communication costs, each predecessor
is followed by a cost, which is ignored, and may have a line of its own. "#" starts a comment.
"""

import re
from collections.abc import Iterator
from itertools import islice

from certificates import limits
from exact.core.entries import Entry
from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.request import Request
from exact.formats.source import Source
from exact.formats.tasks import Task, task_graph

_FIRST_ROW = re.compile(r"[01] [0-9.]+ 0")
_PLAIN = re.compile(r"0|[1-9][0-9]{0,7}")


def recognises(source: Source) -> bool:
    lines = [words for _, words in islice(_lines(source.text[:100_000]), 2)]
    shaped = len(lines) == 2 and len(lines[0]) == 1 and lines[0][0].isdecimal()
    return source.suffix == ".stg" or (shaped and bool(_FIRST_ROW.fullmatch(" ".join(lines[1]))))


def read(source: Source, request: Request) -> Document:
    lines = _lines(source.text)
    number, header = next(lines, (1, []))
    if not header:
        raise InvalidInput("the file is empty, or holds only comments")
    if len(header) != 1:
        raise InvalidInput(f"line {number} must hold just the number of tasks")
    count = Entry(header[0], f"line {number}: the number of tasks").count(0, limits.FILE_BYTES)
    tasks, has_costs = list[Task](), False
    for number, words in lines:
        if len(words) < 3:
            raise InvalidInput(f"line {number} must hold a task, its time and its predecessors")
        name, listed = _name(words[0], number), words[3:]
        work = Entry(words[1], f"line {number}: the time of task {name}").non_negative()
        due = int(_name(words[2], number))
        if due and not listed:
            pairs = [pair for _, pair in islice(lines, due)]
            listed = [word for pair in pairs if len(pair) == 2 for word in pair]
            if len(listed) != 2 * due:
                listed = []
        if due and len(listed) == 2 * due and (has_costs or not any(t.after for t in tasks)):
            listed, has_costs = listed[::2], True
        if len(listed) != due:
            raise InvalidInput(
                f"line {number}: task {name} announces {due} predecessors, but lists {len(listed)}"
            )
        tasks.append(Task(name, work, [_name(word, number) for word in listed]))
    # A count that includes the dummies is told from a file cut short by its last task's time.
    closed = not tasks or tasks[0].name != "0" or not tasks[-1].work
    if len(tasks) != count + 2 and not (len(tasks) == count and closed):
        raise InvalidInput(
            f"the first line announces {count:,} tasks and two dummies, "
            f"but the file lists {len(tasks):,} in all"
        )
    document = task_graph(tasks, "a Standard Task Graph", source, request)
    if has_costs:
        source.notes.append("The communication costs were ignored.")
    return document


def _lines(text: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the number and the words of each line that holds more than a comment."""
    for number, line in enumerate(text.split("\n"), 1):
        if words := line.partition("#")[0].split():
            yield number, words


def _name(word: str, line: int) -> str:
    if _PLAIN.fullmatch(word):
        return word
    return str(Entry(word, f"line {line}: the number").count(0, limits.FILE_BYTES))
