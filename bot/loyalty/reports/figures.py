"""Adds up a period's credits, sales and turnover: in all, and by column, shop and employee."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from decimal import Decimal

from bot.durations import DAY, HOUR
from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Column
from bot.loyalty.periods import Period
from bot.loyalty.roster.kind_groups import kind_groups
from bot.store.database import Heavy
from bot.store.reports import ledger
from bot.store.reports.filters import Span
from bot.store.reports.ledger import Author, Sum

DAYS_AT_ONCE = 5
UNDONE_AT_ONCE = 512


@dataclass(slots=True)
class Totals:
    issued: int = 0
    spent: int = 0
    reversed: int = 0
    carried: int = 0
    """This many credits were carried over from paper cards, and are not among the issued."""
    sales: int = 0
    without_amount: int = 0
    """This many of the sales were not counted in money."""
    without_member: int = 0
    unclear: int = 0
    turnover: Decimal = Decimal()
    added: int = 0
    """This many members were added at the counter."""

    @property
    def net(self) -> int:
        return self.issued + self.carried - self.spent - self.reversed

    def add_credits(self, column: Column, credits: int) -> None:
        if column == Column.ISSUED:
            self.issued += credits
        elif column == Column.CARRIED:
            self.carried += credits
        elif column == Column.SPENT:
            self.spent -= credits
        else:
            self.reversed -= credits

    def add_trade(self, part: Sum) -> None:
        self.sales += part.sales
        self.without_amount += part.without_amount
        self.without_member += part.without_member
        self.unclear += part.unclear
        self.turnover += part.turnover


@dataclass(slots=True)
class Corrections:
    """Holds what a period's reversals did to the figures of earlier days."""

    credits: int = 0
    turnover: Decimal = Decimal()


@dataclass(slots=True)
class Figures:
    period: Period
    columns: list[Totals]
    total: Totals = field(default_factory=Totals)
    by_customers: Totals = field(default_factory=Totals)
    outside: Totals = field(default_factory=Totals)
    employees: dict[int, tuple[str, Totals]] = field(default_factory=dict)
    shops: defaultdict[str, Totals] = field(default_factory=lambda: defaultdict(Totals))

    def of_employee(self, user_id: int, name: str | None) -> Totals:
        return self.employees.setdefault(user_id, (name or "", Totals()))[1]

    def _of(self, author: Author) -> Totals:
        if author.employee_id is not None:
            return self.of_employee(author.employee_id, author.name)
        return self.by_customers if author.kind else self.outside

    def add(self, part: Sum, column: Column, bar: int) -> None:
        shared = (self.total, self.shops[part.shop_uuid], self.columns[bar])
        for totals in (self._of(part.author), *shared):
            totals.add_credits(column, part.credits)
        for totals in (self._of(part.seller), *shared):
            totals.add_trade(part)


def span_of(core: Core, period: Period, until: float | None = None) -> Span:
    end = period.end if until is None else min(until, period.end)
    return Span(kind_groups(core), period.start, end, as_of=end)


def _column(core: Core, part: Sum) -> Column:
    if part.author.kind:
        return core.kinds[part.author.kind].counts_as
    return Column.SPENT if part.is_reward else Column.REVERSED if part.is_negative else Column.ISSUED


async def of(core: Core, period: Period, span: Span, shop_uuid: str | None = None) -> Figures:
    """Reads a few days at a time, so that no statement is long and other reports get their turn."""
    figures = Figures(period, [Totals() for _ in range(period.columns)])
    for days in period.parts(DAYS_AT_ONCE):
        if days.start >= min(span.end, core.clock() + DAY):  # Leat's clock may be ahead.
            break
        slot = HOUR if period.days == 1 else (days.end - days.start) / days.days
        async with core.db.heavy(Heavy.REPORT) as db:
            sums = await ledger.sums(db, replace(span, start=days.start, end=min(days.end, span.end)), slot)
        for part in sums:
            if shop_uuid in (None, part.shop_uuid):
                figures.add(part, _column(core, part), period.column_at(days.start + part.slot * slot))
    return figures


async def corrections(core: Core, span: Span, shop_uuid: str | None = None) -> Corrections:
    found = Corrections()
    async with core.db.heavy(Heavy.REPORT) as db:
        undone = await ledger.undone_in(db, span)
        for start in range(0, len(undone), UNDONE_AT_ONCE):
            for part in await ledger.taken_back(db, span, undone[start : start + UNDONE_AT_ONCE]):
                if shop_uuid in (None, part.shop_uuid):
                    found.credits -= part.credits
                    found.turnover -= part.turnover
    return found
