"""Has the database add up credits, sales and turnover, through the bot and outside it together."""

from collections.abc import Collection, Sequence
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import (
    ColumnElement,
    Double,
    Executable,
    Integer,
    and_,
    bindparam,
    case,
    cast,
    func,
    literal,
    null,
    or_,
    select,
    union,
    union_all,
)

from bot.store.database import Session, padded
from bot.store.records.operations import Kind, State
from bot.store.records.roster import Source
from bot.store.reports.filters import IS_OURS, KindGroups, Span, by, c, f
from bot.store.tables import feed_rows, operations

START: Any = bindparam("start", type_=Double)
END: Any = bindparam("end", type_=Double)
AS_OF: Any = bindparam("as_of", type_=Double)


class Author(NamedTuple):
    kind: Kind | None
    """It is None for what was booked outside the bot."""
    employee_id: int | None
    name: str | None


class Sum(NamedTuple):
    slot: int
    """This counts whole slots since the start."""
    shop_uuid: str
    is_reward: bool
    is_negative: bool
    author: Author
    seller: Author
    """A refund's money comes off whoever made the sale."""
    credits: int
    sales: int
    without_amount: int
    without_member: int
    unclear: int
    """This many rows gave credits, and may or may not have been sales."""
    turnover: Decimal


def whole(is_sqlite: bool, value: ColumnElement[Any]) -> ColumnElement[int]:
    return cast(value if is_sqlite else func.floor(value), Integer)


def shop_of(kinds: KindGroups, is_reward: Any, uuid: Any, booked_at: Any) -> ColumnElement[str]:
    """Builds the shop that a transaction counts at. For a reward that is where it was handed over."""
    handed = select(by.shop_uuid).where(by.target == uuid, by.kind.in_(kinds.handovers), by.state == State.DONE)
    latest = handed.order_by(by.id.desc()).limit(1).scalar_subquery()
    return case((is_reward, func.coalesce(latest, booked_at)), else_=booked_at)


def _sums(span: Span, ours: ColumnElement[bool], outside: ColumnElement[bool], slot: Any) -> Executable:
    """Groups the rows that count in the span and meet these conditions. `slot` turns a time into a number."""
    kinds = span.kinds
    sale = operations.alias("sale")
    is_refund = and_(c.kind.in_(kinds.adjustments), c.amount.is_not(None))

    def author(row: Any) -> tuple[ColumnElement[Any], ...]:
        by_staff = row.kind.in_(kinds.by_staff)
        return row.kind, case((by_staff, row.actor_id)), case((by_staff, row.actor_name))

    money = case((c.unit == kinds.money, func.coalesce(cast(c.amount, Double), 0.0)), else_=0.0)
    is_reward = c.kind.in_(kinds.rewards)
    journal = select(
        slot(c.created_at).label("slot"),
        shop_of(kinds, is_reward, c.reception_uuid, c.shop_uuid).label("shop"),
        is_reward.label("is_reward"),
        is_refund.label("is_negative"),
        *(each.label(f"author_{number}") for number, each in enumerate((*author(c), *author(sale.c)))),
        c.credits,
        case((span.is_our_visit(), 1), else_=0).label("sales"),
        case((is_refund, -money), (c.kind.in_(kinds.purchases), money), else_=0.0).label("money"),
        c.contact_uuid,
        literal(0).label("unclear"),
    )
    journal = journal.join_from(operations, sale, sale.c.reception_uuid == c.target, isouter=True)
    paid = func.coalesce(cast(f.amount, Double), 0.0)
    history = select(
        slot(f.at),
        shop_of(kinds, f.is_reward, f.uuid, f.shop_uuid),
        f.is_reward,
        f.credits < 0,
        *(null() for _ in range(6)),
        f.credits,
        case((span.is_outside_visit(), 1), else_=0),
        case((f.credits < 0, -paid), else_=paid),
        f.contact_uuid,
        case((and_(f.source == Source.UNKNOWN, f.credits > 0), 1), else_=0),
    )
    rows = union_all(journal.where(span.booked(), ours), history.where(span.outside(), outside)).subquery().c
    *groups, credits, sales, takings, contact, unclear = rows
    without_amount = func.sum(case((takings == 0, sales), else_=0))
    without_member = func.sum(case((contact.is_(None), sales), else_=0))
    counts = (func.sum(credits), func.sum(sales), without_amount, without_member, func.sum(unclear))
    return select(*groups, *counts, func.sum(takings)).group_by(*groups)


def _sum_from(row: Sequence[Any]) -> Sum:
    slot, shop, is_reward, is_negative = row[:4]
    author = Author(*row[4:7])
    seller = Author(*row[7:10]) if is_negative else author
    credits, sales, without_amount, without_member, unclear = (int(each or 0) for each in row[10:15])
    figures = (credits, sales, without_amount, without_member, unclear, Decimal(f"{row[15]:.4f}"))
    return Sum(slot, shop, bool(is_reward), bool(is_negative), author, seller, *figures)


@cache
def _in_slots(kinds: KindGroups, is_sqlite: bool) -> Executable:
    def slot(time: ColumnElement[float]) -> ColumnElement[int]:
        return whole(is_sqlite, (time - START) / bindparam("seconds", type_=Double))

    return _sums(Span(kinds, START, END, AS_OF), literal(True), literal(True), slot)


async def sums(db: Session, span: Span, seconds: float) -> list[Sum]:
    """Adds up the span, in slots of so many seconds."""
    values = {"start": span.start, "end": span.end, "as_of": span.as_of, "seconds": seconds}
    return [_sum_from(row) for row in await db.run(_in_slots(span.kinds, db.is_sqlite), values)]


async def undone_in(db: Session, span: Span) -> Sequence[str]:
    """Lists the transactions that were reversed during the span, through the bot or outside it."""
    ours = select(c.target).where(span.covers(c.created_at), c.kind.in_(span.kinds.reversals), c.state == State.DONE)
    # The bot's own sale counts on the day of its clock, which near midnight may not be the day of Leat's.
    outside = select(f.uuid).where(span.covers(f.undone_at), or_(f.at + 0 < span.start, IS_OURS))
    return await db.column(union(ours, outside))


@cache
def _taken_back(kinds: KindGroups) -> Executable:
    undone: Any = bindparam("undone")
    after = Span(kinds, as_of=END)
    # Adding nothing keeps the planner on these few rows, off all that is older.
    ours = and_(or_(c.reception_uuid.in_(undone), c.target.in_(undone)), c.created_at + 0 < START)
    outside = and_(f.uuid.in_(undone), f.at + 0 < START)
    before = Span(kinds, as_of=START)
    return _sums(before, ours & ~after.booked(), outside & ~after.outside(), lambda time: literal(0))


async def taken_back(db: Session, span: Span, undone: Collection[str]) -> list[Sum]:
    """Adds up what counted before the span and no longer does at its end, among these and their refunds."""
    values = {"start": span.start, "end": span.end, "undone": padded(undone)}
    return [_sum_from(row) for row in await db.run(_taken_back(span.kinds), values)]


async def change_to_balances(db: Session, span: Span) -> int:
    """Adds up every credit that moved in the span, mistakes and their reversals included."""
    ours = select(func.sum(c.credits))
    ours = ours.where(span.covers(c.created_at), c.state == State.DONE, c.kind.in_(span.kinds.moving))
    outside = select(func.sum(f.credits)).select_from(feed_rows).where(span.covers(f.at), ~IS_OURS)
    return sum(int(each or 0) for each in await db.column(union_all(ours, outside)))
