"""Stores updates from Telegram, from their arrival until they have been handled."""

from collections.abc import Collection, Sequence
from operator import itemgetter
from typing import TypedDict

from sqlalchemy import Integer, bindparam, exists, func, or_, select, update

from bot.store import people
from bot.store.database import Session, padded
from bot.store.processes import claimant, is_free
from bot.store.records.messages import StoredUpdate
from bot.store.tables import inbox


class Arrival(TypedDict):
    update_id: int
    sender: int
    rank: int
    body: str
    attempts: int
    received_at: float
    wording: str | None
    """It is the same for a message and for an edit that left its text as it was."""


_waiting = inbox.alias("waiting")
_earlier = inbox.alias("earlier")
_CLAIM = (
    update(inbox)
    .where(
        inbox.c.id.in_(
            select(_waiting.c.id)
            .where(
                _waiting.c.sender.is_not(None),
                _waiting.c.id.not_in(bindparam("running")),
                is_free(_waiting.c.owner),
                ~exists().where(_earlier.c.sender == _waiting.c.sender, _earlier.c.id < _waiting.c.id),
            )
            .order_by(_waiting.c.rank, _waiting.c.id)
            .limit(bindparam("room", type_=Integer))
        )
    )
    .values(owner=bindparam("me"), attempts=inbox.c.attempts + 1)
    .returning(inbox.c.id, inbox.c.body, inbox.c.attempts, inbox.c.received_at, inbox.c.wording, inbox.c.sender)
)
_HOLDS = select(
    exists().where(
        inbox.c.sender.is_not(None),
        or_(inbox.c.sender + 0 == bindparam("who"), inbox.c.body.contains(bindparam("text"))),
    )
)
_FINISH = update(inbox).where(inbox.c.id.in_(bindparam("ids"))).values(sender=None, body=None, owner=None)


async def add(tx: Session, arrivals: Sequence[Arrival]) -> None:
    """Stores the updates that are new.

    A repeated update is known by its id; ids can fall, so there is no high-water mark.
    """
    await tx.run(tx.insert_new(inbox), arrivals)


async def claim(tx: Session, me: str, now: float, room: int, running: Collection[int]) -> list[StoredUpdate]:
    """Claims the oldest open update of each sender, so that one person's updates run in order."""
    rows = await tx.all(_CLAIM, claimant(me, now) | {"room": room, "running": padded(running)})
    senders = await people.get_many(tx, [row["sender"] for row in rows])
    return [StoredUpdate(**{**row, "sender": senders[row["sender"]]}) for row in sorted(rows, key=itemgetter("id"))]


async def said_before(db: Session, stored: StoredUpdate) -> bool:
    """Says whether an earlier update brought the same message with the same text."""
    return bool(await db.value(select(exists().where(inbox.c.wording == stored.wording, inbox.c.id < stored.id))))


async def finish(tx: Session, ids: Sequence[int]) -> None:
    if ids:
        await tx.run(_FINISH, {"ids": padded(ids)})


async def holds(db: Session, sender: int, text: str) -> bool:
    """Says whether an update from this sender, or with this text in it, has yet to be handled."""
    return bool(await db.value(_HOLDS, {"who": sender, "text": text}))


async def backlog(db: Session) -> int:
    return int(await db.value(select(func.count()).where(inbox.c.sender.is_not(None))))
