"""Builds the report's page on members: how many there are, how they joined, and whether they came back."""

from collections import Counter
from dataclasses import dataclass
from datetime import timedelta

from bot.loyalty import periods
from bot.loyalty.core import Core
from bot.loyalty.periods import Period
from bot.loyalty.reports.report import Frame
from bot.store import joins
from bot.store.database import Heavy, Session
from bot.store.reports import members
from bot.store.reports.filters import Span

BACK_WITHIN_DAYS = (30, 60, 90)
MONTHS = 6


@dataclass(frozen=True, slots=True)
class Return:
    members: int
    is_final: bool
    """The last of the month's newcomers has had that many days to come back."""


@dataclass(frozen=True, slots=True)
class Newcomers:
    month: Period
    members: int
    came_back: list[Return]


@dataclass(frozen=True, slots=True)
class Membership:
    frame: Frame
    members: int
    linked: int
    agreed: int
    joins: Counter[str]
    joins_before: Counter[str]
    newcomers: list[Newcomers]


async def membership(core: Core, frame: Frame) -> Membership:
    """Counts for all shops, because a member belongs to none."""
    today = core.local_time().date()
    last = min(frame.scope.period.last, today)
    months = [periods.month(last.year, last.month, core.settings.zone)]
    while len(months) < MONTHS:
        months.append(months[-1].before)
    async with core.db.heavy(Heavy.REPORT) as db:
        held = await members.holdings(db, frame.standing.contacts.members_since)
        linked, agreed = await members.linked_and_agreed(db)
        joined = [await _by_source(db, span) for span in (frame.span, frame.earlier)]
        counted = [await members.came_back(db, month.start, month.end, BACK_WITHIN_DAYS) for month in months]
    newcomers = []
    for month, (first, back) in zip(months, counted, strict=True):
        are_final = [month.last + timedelta(days=days) < today for days in BACK_WITHIN_DAYS]
        newcomers.append(Newcomers(month, first, list(map(Return, back, are_final))))
    return Membership(frame, held.members, linked, agreed, joined[0], joined[1], [n for n in newcomers if n.members])


async def _by_source(db: Session, span: Span) -> Counter[str]:
    found: Counter[str] = Counter()
    for each in await joins.between(db, span.start, span.end):
        found[each.source] += each.members
    return found
