"""Builds the pages of the owner's report that are about a period: how it went, and who did what."""

from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from bot.loyalty.core import Core
from bot.loyalty.journal.limits import daily_limit
from bot.loyalty.journal.rules import Booking
from bot.loyalty.periods import Period
from bot.loyalty.reports import figures
from bot.loyalty.reports.figures import Corrections, Figures
from bot.loyalty.roster import filling
from bot.loyalty.roster.filling import Standing
from bot.loyalty.shop.access import Staff
from bot.store import joins, operations
from bot.store.database import Heavy
from bot.store.records.operations import Operation
from bot.store.records.report import Pair
from bot.store.reports import employees, sales
from bot.store.reports.filters import Span
from bot.store.reports.sales import Buyers

FREQUENT_IN_A_DAY = 4


class Scope(NamedTuple):
    period: Period
    shop_uuid: str | None = None


@dataclass(frozen=True, slots=True)
class Frame:
    """Holds the two spans that a page compares, and what is missing from them."""

    scope: Scope
    span: Span
    earlier: Span
    is_running: bool
    """The period has not ended, so the one before is cut at the same point."""
    standing: Standing

    @property
    def known_since(self) -> float | None:
        """Returns from when the till is known, if a part of the two periods lies before that."""
        return self.standing.known_since if self.standing.known_since > self.earlier.start else None

    @property
    def known_until(self) -> float | None:
        until = self.standing.known_until
        return until if until is not None and until < self.span.end else None


@dataclass(frozen=True, slots=True)
class Overview:
    frame: Frame
    now: Figures
    before: Figures
    buyers: Buyers
    buyers_before: Buyers
    corrections: Corrections
    open: list[Operation]


@dataclass(frozen=True, slots=True)
class Breakdown:
    frame: Frame
    figures: Figures
    joined_elsewhere: int
    """This many members joined by themselves, or before the bot noted who added them."""
    tokens: list[Pair]


async def frame_of(core: Core, staff: Staff, scope: Scope) -> Frame:
    staff.require_manager()
    standing = await filling.up_to_date(core, can_wait=True)
    period = scope.period
    now = core.clock()
    same_point = None
    if is_running := now < period.end:
        same_point = (datetime.fromtimestamp(now, period.zone) - (period.first - period.before.first)).timestamp()
    return Frame(
        scope, figures.span_of(core, period), figures.span_of(core, period.before, same_point), is_running, standing
    )


async def buyers(core: Core, span: Span, shop_uuid: str | None = None) -> Buyers:
    async with core.db.heavy(Heavy.REPORT) as db:
        return await sales.buyers(db, span, shop_uuid)


async def overview(core: Core, frame: Frame) -> Overview:
    period, shop_uuid = frame.scope
    async with core.db.read() as db:
        still_open = [op for op in await operations.still_open(db) if shop_uuid in (None, op.shop_uuid)]
    return Overview(
        frame,
        now=await figures.of(core, period, frame.span, shop_uuid),
        before=await figures.of(core, period.before, frame.earlier, shop_uuid),
        buyers=await buyers(core, frame.span, shop_uuid),
        buyers_before=await buyers(core, frame.earlier, shop_uuid),
        corrections=await figures.corrections(core, frame.span, shop_uuid),
        open=still_open,
    )


async def breakdown(core: Core, frame: Frame) -> Breakdown:
    period, shop_uuid = frame.scope
    found = await figures.of(core, period, frame.span, shop_uuid)
    token_kinds = core.kinds.where(lambda rules: rules.books == Booking.TOKEN)
    async with core.db.heavy(Heavy.REPORT) as db:
        joined = await joins.between(db, period.start, period.end)
        tokens = await employees.totals(db, frame.span, token_kinds, shop_uuid)
    elsewhere = 0
    for _, by, members in joined:
        if by.actor_id is None or by.shop_uuid is None:
            elsewhere += members
        elif shop_uuid in (None, by.shop_uuid):
            found.shops[by.shop_uuid].added += members
            found.of_employee(by.actor_id, by.actor_name).added += members
    return Breakdown(frame, found, elsewhere, tokens)


async def flags(core: Core, frame: Frame) -> list[Pair]:
    issuing = core.kinds.where(lambda rules: daily_limit in rules.guards)
    # A regular comes daily; more than that, from one employee, deserves a look.
    often = FREQUENT_IN_A_DAY + (frame.scope.period.days - 1) * 3 // 2
    async with core.db.heavy(Heavy.REPORT) as db:
        return await employees.frequent_pairs(db, frame.span, issuing, frame.scope.shop_uuid, often)
