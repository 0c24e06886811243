"""Sums for the owner's report, worked out by the database."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Integer, and_, case, cast, exists, func, literal, null, select

from bot.store.database import Session
from bot.store.records import Kind, State
from bot.store.tables import feed_rows, operations

c = operations.c


@dataclass(frozen=True, slots=True)
class Sum:
    hour: int
    """Whole hours since the start of the period."""
    shop_uuid: str
    sort: str
    """An operation's kind or, for what was made outside the bot, the report's column."""
    actor_id: int | None
    actor_name: str | None
    credits: int


@dataclass(frozen=True, slots=True)
class Pair:
    actor_name: str | None
    email: str | None
    times: int
    credits: int


def _hour(db: Session, time: ColumnElement[float], start: float) -> ColumnElement[int]:
    hours = (time - start) / 3600.0
    return cast(hours if db.is_sqlite else func.floor(hours), Integer).label("hour")


def _done(start: float, end: float, kinds: Sequence[Kind]) -> ColumnElement[bool]:
    return and_(c.created_at >= start, c.created_at < end, c.state == State.DONE, c.kind.in_(kinds))


async def journal_sums(
    db: Session, start: float, end: float, kinds: Sequence[Kind], by_staff: Sequence[Kind]
) -> list[Sum]:
    actor = case((c.kind.in_(by_staff), c.actor_id), else_=null()).label("employee")
    query = (
        select(_hour(db, c.created_at, start), c.shop_uuid, c.kind, actor, func.max(c.actor_name), func.sum(c.credits))
        .where(_done(start, end, kinds), c.credits.is_not(None))
        .group_by("hour", c.shop_uuid, c.kind, "employee")
    )
    return [Sum(hour, shop, kind, who, name, int(total)) for hour, shop, kind, who, name, total in await db.run(query)]


async def outside_sums(db: Session, start: float, end: float) -> list[Sum]:
    """What the feed saw that no operation owns: the till, the portal, the dashboard."""
    f = feed_rows.c
    sort = case((f.is_reward, literal("spent")), (f.credits < 0, literal("reversed")), else_=literal("issued"))
    query = (
        select(_hour(db, f.at, start), f.shop_uuid, sort.label("sort"), func.sum(f.credits))
        .where(f.at >= start, f.at < end, f.credits != 0, ~exists().where(c.reception_uuid == f.uuid))
        .group_by("hour", f.shop_uuid, "sort")
    )
    return [Sum(hour, shop, sort, None, None, int(total)) for hour, shop, sort, total in await db.run(query)]


async def totals_by_employee(db: Session, start: float, end: float, kinds: Sequence[Kind]) -> list[Pair]:
    query = select(func.max(c.actor_name), func.count(), func.sum(c.credits)).where(_done(start, end, kinds))
    return [Pair(name, None, times, int(total or 0)) for name, times, total in await db.run(query.group_by(c.actor_id))]


async def frequent_pairs(db: Session, start: float, end: float, kinds: Sequence[Kind], at_least: int) -> list[Pair]:
    """Employees who credited one customer at least this often."""
    customer = func.coalesce(c.contact_uuid, c.email)
    query = (
        select(func.max(c.actor_name), func.max(c.email), func.count(), func.sum(c.credits))
        .where(_done(start, end, kinds), customer.is_not(None))
        .group_by(c.actor_id, customer)
        .having(func.count() >= at_least)
        .order_by(func.count().desc())
    )
    return [Pair(name, email, times, int(total or 0)) for name, email, times, total in await db.run(query)]
