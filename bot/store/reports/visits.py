"""Finds a member's visits: purchases through the bot and at the till that were neither undone nor wholly refunded."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Double, and_, case, cast, exists, func, or_, select, union_all

from bot.store.database import Session
from bot.store.records.operations import Kind, State
from bot.store.reports.credits import hour_of
from bot.store.reports.filters import Span, c, f
from bot.store.tables import operations, people

ROUNDING = 0.0005


@dataclass(frozen=True, slots=True)
class KindGroups:
    purchases: Sequence[Kind]
    adjustments: Sequence[Kind]
    """An adjustment with an amount is a refund."""
    rewards: Sequence[Kind]
    reversals: Sequence[Kind]
    money: str
    """This names the unit that counts money."""


class Habit(NamedTuple):
    first: float
    last: float
    days: int
    """The member bought something on this many days."""
    recent_days: int
    longest_gap: float


def _is_kept(kinds: KindGroups, uuid: ColumnElement[Any], amount: ColumnElement[Any]) -> ColumnElement[bool]:
    refund = operations.alias().c
    stands = (refund.state == State.DONE, refund.detail["undone_by"].as_string().is_(None))
    refunded = select(func.sum(cast(refund.amount, Double))).where(
        refund.target == uuid, refund.kind.in_(kinds.adjustments), *stands
    )
    return func.coalesce(refunded.scalar_subquery(), -1.0) + ROUNDING < cast(amount, Double)


def _ours(kinds: KindGroups, start: Any, end: Any) -> ColumnElement[bool]:
    return and_(Span(start, end, kinds.reversals).ours(kinds.purchases), _is_kept(kinds, c.reception_uuid, c.amount))


def _outside(kinds: KindGroups, start: Any, end: Any) -> ColumnElement[bool]:
    return and_(Span(start, end, kinds.reversals).bought_outside(), _is_kept(kinds, f.uuid, f.amount))


def any_between(kinds: KindGroups, contact: Any, start: Any, end: Any) -> ColumnElement[bool]:
    """Builds the condition that the contact has a visit in the period.

    `contact`, `start` and `end` may be columns of an enclosing query.
    """
    return or_(
        exists().where(c.contact_uuid == contact, _ours(kinds, start, end)),
        exists().where(f.contact_uuid == contact, _outside(kinds, start, end)),
    )


async def habits(db: Session, kinds: KindGroups, midnight: float, recent_from: float, end: float) -> dict[str, Habit]:
    """Returns, by contact, the habits of those who have agreed to news and have bought since that midnight."""
    agreed = select(people.c.contact_uuid).where(people.c.wants_news)
    every = union_all(
        select(c.contact_uuid, c.created_at.label("at")).where(c.contact_uuid.in_(agreed), _ours(kinds, midnight, end)),
        select(f.contact_uuid, f.at).where(f.contact_uuid.in_(agreed), _outside(kinds, midnight, end)),
    ).subquery()
    gap = every.c.at - func.lag(every.c.at).over(partition_by=every.c.contact_uuid, order_by=every.c.at)
    visits = select(every, gap.label("gap")).subquery().c
    day = hour_of(db, visits.at, midnight) // 24
    days = (func.count(day.distinct()), func.count(case((visits.at >= recent_from, day)).distinct()))
    figures = (func.min(visits.at), func.max(visits.at), *days, func.coalesce(func.max(visits.gap), 0.0))
    query = select(visits.contact_uuid, *figures).group_by(visits.contact_uuid)
    return {contact: Habit(*found) for contact, *found in await db.run(query)}
