"""What the tests of tables share."""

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


def said(instance):
    return "\n".join(instance.notes)
