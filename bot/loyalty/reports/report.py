"""Builds the owner's figures for a period."""

from collections import defaultdict
from collections.abc import AsyncGenerator
from dataclasses import dataclass, field

from bot.loyalty.core import Core
from bot.loyalty.journal.limits import daily_limit
from bot.loyalty.journal.rules import Asker, Booking, Column
from bot.loyalty.periods import Period
from bot.loyalty.reports import sales
from bot.loyalty.reports.sales import Comparison
from bot.loyalty.shop.access import Staff
from bot.store import operations
from bot.store.records.operations import Kind, Operation
from bot.store.reports import credits
from bot.store.reports.credits import Pair, Sum

FREQUENT_IN_A_DAY = 4


@dataclass(slots=True)
class Totals:
    """Holds sums of credits. Issued minus spent minus reversed is the change to all balances."""

    issued: int = 0
    spent: int = 0
    reversed: int = 0

    def add(self, column: str, credits: int) -> None:
        if column == Column.ISSUED:
            self.issued += credits
        elif column == Column.SPENT:
            self.spent -= credits
        else:
            self.reversed -= credits


@dataclass(slots=True)
class Report:
    period: Period
    columns: list[Totals]
    tokens: list[Pair]
    flags: list[Pair]
    open: list[Operation]
    total: Totals = field(default_factory=Totals)
    by_customers: Totals = field(default_factory=Totals)
    outside: Totals = field(default_factory=Totals)
    employees: dict[int, tuple[str, Totals]] = field(default_factory=dict)
    shops: defaultdict[str, Totals] = field(default_factory=lambda: defaultdict(Totals))


async def report(core: Core, staff: Staff, period: Period) -> tuple[Comparison, Report]:
    staff.require_manager()
    return await sales.compare(core, period), await build(core, period)


def audit_trail(core: Core, staff: Staff, period: Period) -> AsyncGenerator[list[Operation]]:
    staff.require_manager()
    return journal_pages(core, period)


async def build(core: Core, period: Period) -> Report:
    span = sales.span_of(core, period)
    kinds = core.kinds.where
    counted = kinds(lambda rules: rules.counts_as != Column.NONE)
    issuing = kinds(lambda rules: daily_limit in rules.guards)
    # A regular comes daily; more than that, from one employee, deserves a look.
    often = FREQUENT_IN_A_DAY + (period.days - 1) * 3 // 2
    async with core.db.read() as db:
        ours = await credits.journal_sums(db, span, counted, kinds(lambda rules: rules.asked_by == Asker.STAFF))
        outside = await credits.outside_sums(db, span)
        built = Report(
            period,
            columns=[Totals() for _ in range(period.columns)],
            tokens=await credits.totals_by_employee(db, span, kinds(lambda rules: rules.books == Booking.TOKEN)),
            flags=await credits.frequent_pairs(db, span, issuing, often),
            open=await operations.still_open(db),
        )
    for part in ours:
        source = built.by_customers
        if part.actor_id is not None:
            _, source = built.employees.setdefault(part.actor_id, (part.actor_name or "", Totals()))
        _add(built, source, core.kinds[Kind(part.sort)].counts_as, part)
    for part in outside:
        _add(built, built.outside, part.sort, part)
    return built


def _add(built: Report, source: Totals, column: str, part: Sum) -> None:
    bar = built.period.column_of(part.hour)
    for totals in (source, built.total, built.shops[part.shop_uuid], built.columns[bar]):
        totals.add(column, part.credits)


async def journal_pages(core: Core, period: Period) -> AsyncGenerator[list[Operation]]:
    """Yields every operation of the period, a page at a time, and holds no connection in between."""
    after = (period.start, 0)
    while True:
        async with core.db.read() as db:
            page = await operations.page(db, after, period.end)
        if not page:
            return
        yield page
        after = (page[-1].created_at, page[-1].id)
