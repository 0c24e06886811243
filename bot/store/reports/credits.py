"""Has the database work out the sums of credits for the owner's report."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Integer, case, cast, func, literal, null, select

from bot.store.database import Session
from bot.store.records.operations import Kind
from bot.store.reports.filters import Span
from bot.store.tables import feed_rows, operations

c = operations.c


@dataclass(frozen=True, slots=True)
class Sum:
    hour: int
    """This counts whole hours since the start of the period."""
    shop_uuid: str
    sort: str
    """This is an operation's kind or, for what was made outside the bot, the report's column."""
    actor_id: int | None
    actor_name: str | None
    credits: int


@dataclass(frozen=True, slots=True)
class Pair:
    actor_name: str | None
    email: str | None
    times: int
    credits: int


def hour_of(db: Session, time: ColumnElement[float], start: float) -> ColumnElement[int]:
    hours = (time - start) / 3600.0
    return cast(hours if db.is_sqlite else func.floor(hours), Integer).label("hour")


async def journal_sums(db: Session, span: Span, kinds: Sequence[Kind], by_staff: Sequence[Kind]) -> list[Sum]:
    actor = case((c.kind.in_(by_staff), c.actor_id), else_=null()).label("employee")
    query = (
        select(
            hour_of(db, c.created_at, span.start),
            c.shop_uuid,
            c.kind,
            actor,
            func.max(c.actor_name),
            func.sum(c.credits),
        )
        .where(span.ours(kinds), c.credits.is_not(None))
        .group_by("hour", c.shop_uuid, c.kind, "employee")
    )
    return [Sum(hour, shop, kind, who, name, int(total)) for hour, shop, kind, who, name, total in await db.run(query)]


async def outside_sums(db: Session, span: Span) -> list[Sum]:
    f = feed_rows.c
    sort = case((f.is_reward, literal("spent")), (f.credits < 0, literal("reversed")), else_=literal("issued"))
    query = (
        select(hour_of(db, f.at, span.start), f.shop_uuid, sort.label("sort"), func.sum(f.credits))
        .where(span.outside(), f.credits != 0)
        .group_by("hour", f.shop_uuid, "sort")
    )
    return [Sum(hour, shop, sort, None, None, int(total)) for hour, shop, sort, total in await db.run(query)]


async def totals_by_employee(db: Session, span: Span, kinds: Sequence[Kind]) -> list[Pair]:
    query = select(func.max(c.actor_name), func.count(), func.sum(c.credits)).where(span.ours(kinds))
    return [Pair(name, None, times, int(total or 0)) for name, times, total in await db.run(query.group_by(c.actor_id))]


async def frequent_pairs(db: Session, span: Span, kinds: Sequence[Kind], at_least: int) -> list[Pair]:
    """Finds the employees who credited one customer at least this often."""
    customer = func.coalesce(c.contact_uuid, c.email)
    query = (
        select(func.max(c.actor_name), func.max(c.email), func.count(), func.sum(c.credits))
        .where(span.ours(kinds), customer.is_not(None))
        .group_by(c.actor_id, customer)
        .having(func.count() >= at_least)
        .order_by(func.count().desc())
    )
    return [Pair(name, email, times, int(total or 0)) for name, email, times, total in await db.run(query)]
