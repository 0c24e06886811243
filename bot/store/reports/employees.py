"""Counts what a manager may want to ask an employee about."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, and_, func, select

from bot.store.database import Session
from bot.store.records.operations import Kind
from bot.store.records.report import Pair
from bot.store.reports.filters import Span, c


def _counts(span: Span, kinds: Sequence[Kind], shop_uuid: str | None) -> ColumnElement[bool]:
    return span.ours(kinds) if shop_uuid is None else and_(c.shop_uuid == shop_uuid, span.ours(kinds))


async def totals(db: Session, span: Span, kinds: Sequence[Kind], shop_uuid: str | None) -> list[Pair]:
    query = select(func.max(c.actor_name), func.count(), func.sum(c.credits)).where(_counts(span, kinds, shop_uuid))
    return [Pair(name, None, times, int(total or 0)) for name, times, total in await db.run(query.group_by(c.actor_id))]


async def frequent_pairs(
    db: Session, span: Span, kinds: Sequence[Kind], shop_uuid: str | None, at_least: int
) -> list[Pair]:
    """Finds the employees who credited one customer at least this often."""
    customer = func.coalesce(c.contact_uuid, c.email)
    query = (
        select(func.max(c.actor_name), func.max(c.email), func.count(), func.sum(c.credits))
        .where(_counts(span, kinds, shop_uuid), customer.is_not(None))
        .group_by(c.actor_id, customer)
        .having(func.count() >= at_least)
        .order_by(func.count().desc())
    )
    return [Pair(name, email, times, int(total or 0)) for name, email, times, total in await db.run(query)]
