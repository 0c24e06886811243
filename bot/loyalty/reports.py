"""The owner's figures for a period."""

from collections import defaultdict
from collections.abc import AsyncGenerator
from dataclasses import dataclass, field
from datetime import datetime

from bot.loyalty.core import Core
from bot.loyalty.periods import Period
from bot.store import figures, operations
from bot.store.figures import Pair, Sum
from bot.store.records import Kind, Operation

FREQUENT_IN_A_DAY = 4


@dataclass(slots=True)
class Totals:
    """Issued minus spent minus reversed is the change to all balances."""

    issued: int = 0
    spent: int = 0
    reversed: int = 0

    def add(self, part: Sum) -> None:
        if part.kind in (Kind.SALE, Kind.GIVE, Kind.CLAIM):
            self.issued += part.credits
        elif part.kind in (Kind.REDEEM, Kind.UNREDEEM):
            self.spent -= part.credits
        else:
            self.reversed -= part.credits


@dataclass(slots=True)
class Report:
    period: Period
    columns: list[Totals]
    """One for each hour of a single day, otherwise one for each day."""
    tokens: list[Pair]
    flags: list[Pair]
    open: list[Operation]
    total: Totals = field(default_factory=Totals)
    by_customers: Totals = field(default_factory=Totals)
    outside: Totals = field(default_factory=Totals)
    employees: dict[int, tuple[str, Totals]] = field(default_factory=dict)
    shops: defaultdict[str, Totals] = field(default_factory=lambda: defaultdict(Totals))


async def build(core: Core, period: Period) -> Report:
    start, end = period.start, period.end
    async with core.db.read() as db:
        ours = await figures.journal_sums(db, start, end)
        outside = await figures.outside_sums(db, start, end)
        report = Report(
            period,
            columns=[Totals() for _ in range(24 if period.days == 1 else period.days)],
            tokens=await figures.token_totals(db, start, end),
            # A regular comes daily; more than that, from one employee, deserves a look.
            flags=await figures.frequent_pairs(db, start, end, FREQUENT_IN_A_DAY + (period.days - 1) * 3 // 2),
            open=await operations.still_open(db),
        )
    for part in ours:
        if part.actor_id is None:
            report.by_customers.add(part)
        else:
            report.employees.setdefault(part.actor_id, (part.actor_name or "", Totals()))[1].add(part)
    for part in outside:
        report.outside.add(part)
    for part in ours + outside:
        local = datetime.fromtimestamp(start + part.hour * 3600, period.zone)
        column = local.hour if period.days == 1 else (local.date() - period.first).days
        for totals in (report.total, report.shops[part.shop_uuid], report.columns[column]):
            totals.add(part)
    return report


async def audit_trail(core: Core, start: float, end: float) -> AsyncGenerator[list[Operation]]:
    """Every operation of the period, a page at a time, holding no connection in between."""
    after = (start, 0)
    while True:
        async with core.db.read() as db:
            page = await operations.page(db, after, end)
        if not page:
            return
        yield page
        after = (page[-1].created_at, page[-1].id)
