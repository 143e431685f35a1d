"""An instance with M♮-concave speeds, and each job's time on a set of machines."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction

from certificates.audit import Audit, require
from certificates.document import Field, quote
from certificates.set_functions import SetFunction, read_set_function


@dataclass(frozen=True)
class Instance:
    machines: Collection[str]
    speeds: Mapping[str, SetFunction]
    """By job."""

    def time(self, job: str, machines: Collection[str], audit: Audit) -> Fraction:
        speed = self.speeds[job].value(machines, audit)
        require(speed > 0, f"job {quote(job)} is given no machine that can run it")
        return 1 / speed


def read_instance(field: Field, audit: Audit) -> Instance:
    _, listed, entries = field.record("model", "machines", "jobs")
    machines = dict.fromkeys(listed.names())
    speeds = {
        name: read_set_function(job.record("name", "speed")[1], machines, audit)
        for name, job in entries.named("job", partners=len(machines)).items()
    }
    for name, speed in speeds.items():
        require(speed.value(machines, audit) > 0, f"job {quote(name)} can run on no machine")
    return Instance(machines, speeds)
