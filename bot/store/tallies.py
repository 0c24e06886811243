"""Counts a campaign's turns, fixes their outcomes, and folds old ones into totals that name nobody."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, and_, bindparam, case, delete, func, insert, null, or_, select, update

from bot.durations import DAY
from bot.store.database import Session, padded
from bot.store.reports import visits
from bot.store.reports.filters import KindGroups
from bot.store.tables import deliveries, delivery_totals

c = deliveries.c
WINDOW_SECONDS = 14 * DAY
FOLDED_AT_ONCE = 4096


class Tally(NamedTuple):
    campaign_id: int
    state: str
    reason: str | None
    held_back: bool | None
    is_counted: bool
    people: int
    opted_out: int
    bought: int
    open_since: float | None
    """The latest window among these that is still open began then. It is None if all outcomes are fixed."""


_GROUPS = (c.campaign_id, c.state, c.reason, c.held_back, c.counts_from.is_not(None))
_IS_OPEN = and_(c.bought.is_(None), c.counts_from.is_not(None))


def _counted(bought: ColumnElement[bool]) -> Select[*tuple[Any, ...]]:
    return select(*_GROUPS, func.count(), func.count().filter(c.opted_out), func.count().filter(bought)).group_by(
        *_GROUPS
    )


def _has_bought(kinds: KindGroups) -> ColumnElement[bool]:
    return visits.any_between(kinds, c.contact_uuid, c.counts_from, c.counts_from + WINDOW_SECONDS)


def _has_ended(ended_by: float) -> ColumnElement[bool]:
    return and_(c.bought.is_(None), c.counts_from < ended_by - WINDOW_SECONDS)


async def ended_windows(db: Session, kinds: KindGroups, ended_by: float) -> list[tuple[int, bool]]:
    """Finds some of the deliveries whose 14 days are over and whose outcome is not yet fixed, with that outcome."""
    if not await db.value(select(c.id).where(_has_ended(ended_by)).limit(1)):
        return []  # The query below takes long to build, and most hours have nothing for it.
    rows = await db.run(select(c.id, _has_bought(kinds)).where(_has_ended(ended_by)).limit(200))
    return [(delivery_id, bool(bought)) for delivery_id, bought in rows]


async def fix_outcomes(tx: Session, outcomes: Sequence[tuple[int, bool]]) -> None:
    statement = update(deliveries).where(c.id == bindparam("delivery"), c.bought.is_(None))
    await tx.run(statement, [{"delivery": each, "bought": bought} for each, bought in outcomes])


async def of(db: Session, campaign_ids: Sequence[int], kinds: KindGroups | None = None) -> list[Tally]:
    """Counts the campaigns' turns by group. With `kinds`, purchases in windows that are still open count too."""
    bought = case((_IS_OPEN, _has_bought(kinds)), else_=c.bought) if kinds else c.bought
    kept = _counted(bought).add_columns(func.max(c.counts_from).filter(_IS_OPEN)).group_by(c.bought.is_(None))
    totals = delivery_totals.c
    folded = select(*list(totals)[1:], null()).where(totals.campaign_id.in_(campaign_ids))
    return [Tally(*row) for row in await db.run(kept.where(c.campaign_id.in_(campaign_ids)).union_all(folded))]


async def fold(tx: Session, campaign_ids: Select[int], before: float) -> None:
    """Replaces some of the campaigns' turns from before that time with their totals. An open outcome stays."""
    is_old = or_(and_(c.counts_from < before, c.bought.is_not(None)), and_(c.counts_from.is_(None), c.due_at < before))
    ids = await tx.column(select(c.id).where(c.campaign_id.in_(campaign_ids), is_old).limit(FOLDED_AT_ONCE))
    if ids:
        chosen = c.id.in_(padded(ids))
        await tx.run(insert(delivery_totals).from_select(list(delivery_totals.c)[1:], _counted(c.bought).where(chosen)))
        await tx.run(delete(deliveries).where(chosen))
