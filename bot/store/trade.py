"""What was bought and redeemed, through the bot and at the till together."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from sqlalchemy import ColumnElement, Double, Subquery, case, cast, exists, func, literal, or_, select, union_all

from bot.store.database import Session
from bot.store.figures import hour_of
from bot.store.purchases import Sorts
from bot.store.standing import Span, c, f


def _takings(span: Span, sorts: Sorts) -> Subquery:
    """Each purchase counts as 1 and each refund as 0, with its money."""
    is_sale = c.kind.in_(sorts.purchases)
    money = case((c.unit == sorts.money, cast(c.amount, Double)), else_=0.0)
    ours = select(
        c.created_at.label("at"),
        case((is_sale, 1), else_=0).label("sales"),
        case((is_sale, money), else_=-money).label("money"),
    )
    ours = ours.where(span.ours([*sorts.purchases, *sorts.adjustments]), c.amount.is_not(None))
    earns, paid = f.credits >= 0, cast(f.amount, Double)
    outside = select(f.at, case((earns, 1), else_=0), case((earns, paid), else_=-paid))
    return union_all(ours, outside.where(span.outside(), f.amount.is_not(None))).subquery()


async def takings_by_hour(db: Session, span: Span, sorts: Sorts) -> list[tuple[int, int, Decimal]]:
    """Whole hours since the start, each with its number of sales and its turnover."""
    rows = _takings(span, sorts).c
    query = select(hour_of(db, rows.at, span.start), func.sum(rows.sales), func.sum(rows.money)).group_by("hour")
    return [(hour, int(sales), Decimal(f"{money:.4f}")) for hour, sales, money in await db.run(query)]


async def buyers(db: Session, span: Span, sorts: Sorts) -> tuple[int, int]:
    """How many members bought, and how many of them had bought before."""
    ours = select(c.contact_uuid).where(span.ours(sorts.purchases))
    members = ours.union(select(f.contact_uuid).where(span.bought_outside())).subquery()
    member, earlier = members.c.contact_uuid, replace(span, start=0, end=span.start)
    has_bought = or_(
        exists().where(f.contact_uuid == member, earlier.bought_outside()),
        exists().where(c.contact_uuid == member, earlier.ours(sorts.purchases)),
    )
    query = select(func.count(member), func.sum(case((has_bought, 1), else_=0))).select_from(members)
    bought, returning = (await db.run(query)).one()
    return bought, int(returning or 0)


async def rewards_by_title(db: Session, span: Span, sorts: Sorts) -> dict[str, int]:
    def title(column: ColumnElement[Any]) -> ColumnElement[Any]:
        return func.coalesce(column, literal("")).label("title")

    ours = select(title(c.title)).where(span.ours(sorts.rewards))
    titles = union_all(ours, select(title(f.title)).where(span.outside(), f.is_reward)).subquery().c
    return {row[0]: row[1] for row in await db.run(select(titles.title, func.count()).group_by(titles.title))}
