"""Shows whether the programme pays: a period's sales, members and rewards, beside those of the period before."""

from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal

from bot.durations import DAY
from bot.loyalty.activity import archive
from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Booking
from bot.loyalty.periods import Period
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.store import joins
from bot.store.records.operations import Kind
from bot.store.reports import sales
from bot.store.reports.filters import Span
from bot.store.reports.visits import KindGroups


@dataclass(frozen=True, slots=True)
class Sales:
    period: Period
    sales: int
    takings: list[Decimal]
    """Each of the period's columns has one sum, less refunds."""
    buyers: int
    returning: int
    joins: dict[str, int]
    rewards: dict[str, int]

    @property
    def turnover(self) -> Decimal:
        return sum(self.takings, Decimal())

    @property
    def new(self) -> int:
        return self.buyers - self.returning


@dataclass(frozen=True, slots=True)
class Comparison:
    now: Sales
    before: Sales
    is_running: bool
    """The period has not ended, so the one before is cut at the same point."""
    known_since: float | None
    """This is set if the till's rows are missing for a part of the two periods."""


def _booking(core: Core, books: Booking) -> list[Kind]:
    return core.kinds.where(lambda rules: rules.books == books)


def span_of(core: Core, period: Period) -> Span:
    return Span(period.start, period.end, _booking(core, Booking.REVERSAL))


async def pair_outside_reversals(core: Core, since: float) -> None:
    span = Span(since, core.clock() + DAY, _booking(core, Booking.REVERSAL))  # Leat's clock may be ahead
    async with core.db.read() as db:
        reversals = await span.outside_reversals(db)
    for uuid in reversals:
        async with core.db.write() as tx:
            await span.pair(tx, uuid)


async def compare(core: Core, period: Period) -> Comparison:
    before = period.before
    known_since = await archive.known_since(core)
    now = core.clock()
    await pair_outside_reversals(core, before.start)
    earlier = span_of(core, before)
    if is_running := now < period.end:
        same_point = datetime.fromtimestamp(now, period.zone) - (period.first - before.first)
        earlier = replace(earlier, end=min(earlier.end, same_point.timestamp()))
    return Comparison(
        await _sales(core, period, span_of(core, period)),
        await _sales(core, before, earlier),
        is_running,
        known_since if known_since > before.start else None,
    )


def kind_groups(core: Core) -> KindGroups:
    return KindGroups(
        purchases=_booking(core, Booking.PURCHASE),
        adjustments=_booking(core, Booking.ADJUSTMENT),
        rewards=_booking(core, Booking.REWARD),
        reversals=_booking(core, Booking.REVERSAL),
        money=DEFAULT_UNIT,
    )


async def _sales(core: Core, period: Period, span: Span) -> Sales:
    kinds = kind_groups(core)
    sold = 0
    takings = [Decimal()] * period.columns
    async with core.db.snapshot() as db:
        for hour, count, money in await sales.takings_by_hour(db, span, kinds):
            sold += count
            takings[period.column_of(hour)] += money
        buyers, returning = await sales.buyers(db, span, kinds)
        joined = await joins.by_source(db, span.start, span.end)
        return Sales(period, sold, takings, buyers, returning, joined, await sales.rewards_by_title(db, span, kinds))
