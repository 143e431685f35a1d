"""The benchmark files of Fanjul-Peyro and Ruiz.

The first line is "jobs machines 1", and the second repeats the machines. Then each job has a
line of pairs "machine time", with machines counted from 0.
"""

from exact.core.errors import InvalidInput
from exact.core.output import Document
from exact.formats.classical import (
    classical_instance,
    classical_job,
    count_lines,
    first_lines,
    numbered_lines,
    read_shape,
)
from exact.formats.request import Request
from exact.formats.source import Source


def recognises(source: Source) -> bool:
    lines = first_lines(source, 3)
    shaped = len(lines) == 3 and len(lines[0]) == 3 and len(lines[2]) > 1
    return shaped and lines[1] == lines[0][1:2] and all(map(str.isdecimal, lines[0]))


def read(source: Source, request: Request) -> Document:
    request.allow("a Fanjul-Peyro file")
    lines = numbered_lines(source.text)
    header, repeated = next(lines, []), next(lines, [])
    if (len(header), len(repeated)) != (3, 1):
        raise InvalidInput('a Fanjul-Peyro file opens with "jobs machines 1", and then "machines"')
    count, machines = read_shape(header)
    repeated[0].expect(repeated[0].number() == machines, f"repeat the {machines} machines")
    if (found := count_lines(source.text) - 2) != count:
        raise InvalidInput(f"the first line declares {count} jobs, but {found} follow")
    jobs = []
    for j, line in enumerate(lines):
        times = {
            str(machine.count(0, machines - 1)): time.positive()
            for machine, time in zip(line[::2], line[1::2], strict=False)
        }
        if len(line) != 2 * machines or len(times) != machines:
            line[0].refuse(f"of pairs 'machine time' for job {j} must be {machines}, one a machine")
        jobs.append(classical_job(str(j), times))
    source.notes.append("Read as a Fanjul-Peyro table of times: each job runs on one machine.")
    return classical_instance([str(i) for i in range(machines)], jobs)
