"""Counts what was bought and redeemed, through the bot and at the till together."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from sqlalchemy import ColumnElement, Double, Subquery, case, cast, exists, func, literal, or_, select, union_all

from bot.store.database import Session
from bot.store.reports.credits import hour_of
from bot.store.reports.filters import Span, c, f
from bot.store.reports.visits import KindGroups


def _takings(span: Span, kinds: KindGroups) -> Subquery:
    """Selects each purchase and refund with its money. A purchase counts as 1 sale and a refund as 0."""
    is_sale = c.kind.in_(kinds.purchases)
    money = case((c.unit == kinds.money, cast(c.amount, Double)), else_=0.0)
    ours = select(
        c.created_at.label("at"),
        case((is_sale, 1), else_=0).label("sales"),
        case((is_sale, money), else_=-money).label("money"),
    )
    ours = ours.where(span.ours([*kinds.purchases, *kinds.adjustments]), c.amount.is_not(None))
    earns = f.credits >= 0
    paid = cast(f.amount, Double)
    outside = select(f.at, case((earns, 1), else_=0), case((earns, paid), else_=-paid))
    return union_all(ours, outside.where(span.outside(), f.amount.is_not(None))).subquery()


async def takings_by_hour(db: Session, span: Span, kinds: KindGroups) -> list[tuple[int, int, Decimal]]:
    """Lists whole hours since the start, each with its number of sales and its turnover."""
    rows = _takings(span, kinds).c
    query = select(hour_of(db, rows.at, span.start), func.sum(rows.sales), func.sum(rows.money)).group_by("hour")
    return [(hour, int(sales), Decimal(f"{money:.4f}")) for hour, sales, money in await db.run(query)]


async def buyers(db: Session, span: Span, kinds: KindGroups) -> tuple[int, int]:
    """Counts how many members bought, and how many of them had bought before."""
    ours = select(c.contact_uuid).where(span.ours(kinds.purchases))
    members = ours.union(select(f.contact_uuid).where(span.bought_outside())).subquery()
    member = members.c.contact_uuid
    earlier = replace(span, start=0, end=span.start)
    has_bought = or_(
        exists().where(f.contact_uuid == member, earlier.bought_outside()),
        exists().where(c.contact_uuid == member, earlier.ours(kinds.purchases)),
    )
    query = select(func.count(member), func.sum(case((has_bought, 1), else_=0))).select_from(members)
    bought, returning = (await db.run(query)).one()
    return bought, int(returning or 0)


async def rewards_by_title(db: Session, span: Span, kinds: KindGroups) -> dict[str, int]:
    def title(column: ColumnElement[Any]) -> ColumnElement[Any]:
        return func.coalesce(column, literal("")).label("title")

    ours = select(title(c.title)).where(span.ours(kinds.rewards))
    titles = union_all(ours, select(title(f.title)).where(span.outside(), f.is_reward)).subquery().c
    return {row[0]: row[1] for row in await db.run(select(titles.title, func.count()).group_by(titles.title))}
