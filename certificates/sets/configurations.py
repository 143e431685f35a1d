"""The dual of the configuration LP: the jobs pay more than the machines' best knapsacks earn."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from math import ceil
from typing import NamedTuple

from certificates.audit import Audit, require, require_room
from certificates.document import Field, quote
from certificates.numbers import DOWN, UP, add_up, show
from certificates.phrases import Finding, top_shares
from certificates.rationals import ZERO
from certificates.set_functions.parts import read_weights
from certificates.sets.cases import Case, JobsOnMachines
from certificates.sets.choices import Choices, FlatPrices, PriceList
from certificates.sets.leaves import too_slow
from certificates.sets.packing import Item, most_gain

MOST_CELLS = 10**9
MOST_PRICE = 10**18

Prices = Mapping[str, int]


class Band(NamedTuple):
    """From so many cells on, and up to its next band, a job pays these prices for machines."""

    start: int
    prices: Prices


class Tariff(NamedTuple):
    """What jobs pay. Before its first band, a job pays the machines' prices for each cell."""

    grid: Fraction
    cell_prices: Prices
    bands: Mapping[str, Sequence[Band]]


class Accounts(NamedTuple):
    """The least that each job pays, and the items that the jobs offer to each machine."""

    payments: dict[str, Fraction]
    groups: dict[str, list[list[Item]]]


def check_configurations(
    problem: JobsOnMachines, case: Case, leaf: Field, deadline: Fraction, audit: Audit
) -> Finding:
    """Confirm that no machine gains more than is stated, and that the jobs pay more than all."""
    if audit.format == 1:
        leaf.refuse("is of the kind configurations, which needs format 2")
    _, cell, jobs, priced, stated = leaf.record("kind", "grid", "jobs", "prices", "gains")
    grid = cell.number()
    require(grid > 0, f"{cell.place} is not positive")
    room = deadline / grid
    cell.expect(room <= MOST_CELLS, f"go into the bound at most {MOST_CELLS:,} times")
    bands = dict(_read_bands(problem, jobs, audit))
    tariff = Tariff(grid, _read_prices(priced, problem.machines, audit), bands)
    gains = _read_prices(stated, problem.machines, audit)
    stated.expect(len(gains) == len(problem.machines), "name every machine")
    for name, job in problem.jobs.items():
        if finding := too_slow(name, job, *case.choices(name, job, audit), deadline):
            return finding

    payments, groups = accounts(problem, case, tariff, deadline, audit)
    paid = add_up(payments.values())
    earned = sum(gains.values()) + room * sum(tariff.cell_prices.values())
    require(paid > earned, f"at {leaf.place}, the jobs pay no more than the machines can earn")
    for machine, gain in gains.items():
        if (most := most_gain(groups[machine], ceil(room) - 1, gain, audit)) > gain:
            require(False, f"{stated.place}: {quote(machine)} can gain {most}, more than {gain}")
    return partial(_explanation, payments, earned, deadline)


def accounts(
    problem: JobsOnMachines, case: Case, tariff: Tariff, deadline: Fraction, audit: Audit
) -> Accounts:
    """Apply a tariff to a case in which every job has a set that beats the deadline."""
    payments, items = {}, 0
    groups: dict[str, list[list[Item]]] = {machine: [] for machine in problem.machines}
    audit.spend(len(groups))
    for name, job in problem.jobs.items():
        held, spare = case.choices(name, job, audit)
        bands = tariff.bands.get(name, ())
        payments[name] = _least_payment(job, held, spare, tariff, bands, deadline)
        if not bands:
            continue
        audit.spend(count := 2 * (len(held) + len(spare)) * (1 + len(bands)))
        require_room(items := items + count)
        for machine, time in job.least_times_with(held, spare):
            if time < deadline:
                fewest, price = time // tariff.grid, tariff.cell_prices.get(machine, 0)
                sizes = [(max(start, fewest), own.get(machine, 0)) for start, own in bands]
                groups[machine].append([Item(size, paid - price * size) for size, paid in sizes])
    return Accounts(payments, groups)


def _least_payment(
    job: Choices,
    held: Sequence[str],
    spare: Sequence[str],
    tariff: Tariff,
    bands: Sequence[Band],
    deadline: Fraction,
) -> Fraction:
    fastest, costs = job.least_time(held, spare), []
    first, *ends = (*(min(band.start * tariff.grid, deadline) for band in bands), deadline)
    if fastest < first:
        by_time = PriceList(tariff.cell_prices, first)
        costs.append(job.least_cost(held, spare, by_time) / tariff.grid)
    for band, end in zip(bands, ends, strict=True):
        if fastest < end:
            costs.append(ZERO + job.least_cost(held, spare, FlatPrices(band.prices, end)))
    return min(costs)


def _read_bands(
    problem: JobsOnMachines, jobs: Field, audit: Audit
) -> Iterator[tuple[str, list[Band]]]:
    entries = 0
    for name, entry in jobs.items():
        require(name in problem.jobs, f"{jobs.place} names the unknown job {quote(name)}")
        if isinstance(entry.value, str):
            price, machines = entry.number(), problem.jobs[name].machines
            require(price >= 0, f"{entry.place} is negative")
            entry.expect(_is_short(price), f"be a whole number up to {MOST_PRICE:,}")
            audit.spend(5 + len(machines) // 4)
            require_room(entries := entries + len(machines))
            yield name, [Band(0, dict.fromkeys(machines, price.numerator))]
            continue
        bands: list[Band] = []
        for element in entry.elements():
            start, prices = element.record("from", "prices")
            first = start.count(bands[-1].start + 1 if bands else 0, MOST_CELLS)
            bands.append(Band(first, _read_prices(prices, problem.machines, audit)))
        yield name, bands


def _read_prices(field: Field, machines: Collection[str], audit: Audit) -> Prices:
    prices = read_weights(field, machines)
    audit.spend(10 + len(prices))
    field.expect(all(map(_is_short, prices.values())), f"be whole numbers up to {MOST_PRICE:,}")
    return {machine: price.numerator for machine, price in prices.items()}


def _is_short(price: Fraction) -> bool:
    return price.denominator == 1 and price.numerator <= MOST_PRICE


def _explanation(payments: Mapping[str, Fraction], earned: Fraction, deadline: Fraction) -> str:
    paid = add_up(payments.values())
    return (
        "Let jobs pay for their machines, and let each machine take its best knapsack of jobs. "
        f"In a schedule shorter than {show(deadline, DOWN)} the machines earn at most "
        f"{show(earned, UP)}, but the jobs pay at least {show(paid, DOWN)}. "
        f"The bottleneck: the jobs that pay most are {top_shares(payments, paid)}."
    )
