"""Stores what the feed has found for linked customers and has yet to tell them."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields

from sqlalchemy import and_, bindparam, delete, exists, func, insert, or_, select, update

from bot.durations import HOUR
from bot.store.database import Session
from bot.store.records.operations import IN_DOUBT
from bot.store.reports.filters import IS_TRADE
from bot.store.tables import feed_rows, news, operations

DOUBT_SECONDS = HOUR
"""For so long after it was sent, a write in doubt holds back news of a row that may be its own."""


@dataclass(frozen=True, slots=True)
class Item:
    uuid: str
    contact_uuid: str
    at: float
    credits: int
    balance: int | None
    """This was the balance when the row was read."""
    shop: str
    reward: str
    doubted_at: float | None
    """It is set if a write that was in doubt at that time may turn out to own the row."""


@dataclass(frozen=True, slots=True)
class Backlog:
    """Sums up all that one contact can be told now."""

    contact_uuid: str
    count: int
    credits: int
    any_uuid: str


c = news.c
op = operations.c
_is_free = or_(
    c.doubted_at.is_(None),
    ~exists().where(
        op.due_at.is_not(None),
        op.state.in_(IN_DOUBT),
        op.contact_uuid + "" == c.contact_uuid,
        op.sent_at.between(bindparam("sent_after"), c.doubted_at),
    ),
)
_is_ours = exists().where(op.reception_uuid == c.uuid)
_can_be_told = and_(_is_free, ~_is_ours)
_BACKLOGS = (
    select(c.contact_uuid, func.count(), func.sum(c.credits), func.max(c.uuid))
    .where(_can_be_told, c.contact_uuid > bindparam("after"))
    .group_by(c.contact_uuid)
    .order_by(c.contact_uuid)
    .limit(4)
)
_OF_CONTACT = c.contact_uuid == bindparam("contact")
_ITEMS = select(_can_be_told, *(c[each.name] for each in fields(Item))).where(_OF_CONTACT).order_by(c.at, c.id)
_BALANCE = select(c.balance).where(_OF_CONTACT).order_by(c.id.desc()).limit(1)
_REMOVE = delete(news).where(_OF_CONTACT, _is_free)
_FORGET_BALANCES = update(news).values(balance=None)


async def add(tx: Session, items: Sequence[Item]) -> None:
    if items:
        await tx.run(insert(news), [asdict(item) for item in items])


async def any_waits(db: Session) -> bool:
    return await db.one(select(c.id).limit(1)) is not None


async def backlogs(db: Session, now: float, after: str) -> list[Backlog]:
    """Finds the next few backlogs, in order of contact."""
    rows = await db.run(_BACKLOGS, {"sent_after": now - DOUBT_SECONDS, "after": after})
    return [Backlog(contact, count, int(total), uuid) for contact, count, total, uuid in rows]


async def items_of(db: Session, backlog: Backlog, now: float) -> list[tuple[Item, bool]]:
    """Lists all of the contact's items, oldest first, each with whether it belongs to the backlog."""
    rows = await db.run(_ITEMS, {"contact": backlog.contact_uuid, "sent_after": now - DOUBT_SECONDS})
    return [(Item(*values), bool(can_be_told)) for can_be_told, *values in rows]


async def latest_balance(db: Session, backlog: Backlog) -> int | None:
    balance: int | None = await db.value(_BALANCE, {"contact": backlog.contact_uuid})
    return balance


async def remove(tx: Session, backlog: Backlog, now: float) -> None:
    """Removes the contact's rows that are not held back, and clears the balance of the rest.

    The balance after a row that is held back cannot be worked out without the rows that follow it.
    """
    await tx.run(_REMOVE, {"contact": backlog.contact_uuid, "sent_after": now - DOUBT_SECONDS})
    await tx.run(_FORGET_BALANCES.where(_OF_CONTACT), {"contact": backlog.contact_uuid})


async def remove_our_own(tx: Session) -> None:
    """Removes the rows that an operation owns, and clears the balances in those contacts' other rows.

    The journal has told of the removed rows. They were kept to work out the balance after the others.
    """
    await tx.run(_FORGET_BALANCES.where(c.contact_uuid.in_(select(c.contact_uuid).where(_is_ours))))
    await tx.run(delete(news).where(_is_ours))


async def is_a_purchase(db: Session, uuid: str) -> bool:
    """Says whether the transaction that the feed found was booked for an amount, or at a till."""
    return bool(await db.value(select(exists().where(feed_rows.c.uuid == uuid, IS_TRADE))))
