"""What the tests of tables share."""

import shlex
from fractions import Fraction


def options(instance):
    """Return each job's times by count, or by pool and count if there are several pools."""
    document = instance.document()
    several = len(document.get("pools", ())) > 1

    def times(job):
        if "options" not in job:
            return {int(count): Fraction(time) for count, time in job["time"]["points"]}
        return {
            (o["pool"], int(o["count"])) if several else int(o["count"]): Fraction(o["time"])
            for o in job["options"]
        }

    return {job["name"]: times(job) for job in document["jobs"]}


def keywords(line):
    """Return the arguments of ``load`` for a line of options that a refusal offers."""
    found = {}
    words = shlex.split(line.replace("=M", "=4").replace("--machines M", "--machines 4"))
    for option, value in zip(words[::2], words[1::2], strict=True):
        found.setdefault(option[2:].replace("-", "_"), []).append(value)
    return {key: values[0] if len(values) == 1 else values for key, values in found.items()}


def said(instance):
    return "\n".join(instance.notes)
