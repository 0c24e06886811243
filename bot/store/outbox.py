"""Messages that must reach a chat, and where the delivered ones can be found again."""

from collections.abc import Collection
from dataclasses import dataclass, fields
from typing import Any

from sqlalchemy import BigInteger, Integer, bindparam, exists, func, insert, literal_column, or_, select, tuple_, update

from bot.store.database import Session
from bot.store.processes import claimant, is_free
from bot.store.tables import outbox, shown

GROUP_WINDOW = 61.0


@dataclass(frozen=True, slots=True)
class Letter:
    id: int
    chat_id: int
    thread_id: int | None
    view: str
    subject: str | None
    data: dict[str, Any]
    attempts: int
    posted_at: float
    showing: int | None
    """The message that shows this subject already."""


_waiting, _earlier, _sent = outbox.alias("waiting"), outbox.alias("earlier"), outbox.alias("sent")
_sent_lately = (
    select(func.count())
    .where(_sent.c.chat_id == _waiting.c.chat_id, _sent.c.sent_at > bindparam("window_start"))
    .scalar_subquery()
)
# Spelt out because SQLAlchemy drops table names inside SQLite's RETURNING.
_SHOWING = literal_column(
    "(SELECT message_id FROM shown WHERE shown.subject = outbox.subject AND shown.chat_id = outbox.chat_id)", BigInteger
).label("showing")
_CLAIM = (
    update(outbox)
    .where(
        outbox.c.id.in_(
            select(_waiting.c.id)
            .where(
                _waiting.c.due_at <= bindparam("now"),
                _waiting.c.id.not_in(bindparam("running")),
                is_free(_waiting.c.owner),
                ~exists().where(
                    _earlier.c.due_at.is_not(None),
                    _earlier.c.chat_id == _waiting.c.chat_id,
                    tuple_(_earlier.c.posted_at, _earlier.c.id) < tuple_(_waiting.c.posted_at, _waiting.c.id),
                ),
                or_(_waiting.c.chat_id > 0, _sent_lately < bindparam("group_limit", type_=Integer)),
            )
            .order_by(_waiting.c.posted_at, _waiting.c.id)
            .limit(bindparam("room", type_=Integer))
        )
    )
    .values(owner=bindparam("me"), attempts=outbox.c.attempts + 1)
    .returning(*(outbox.c[each.name] for each in fields(Letter)[:-1]), _SHOWING)
)
_HASTEN = (
    update(outbox)
    .where(
        outbox.c.due_at.is_not(None),
        outbox.c.chat_id == bindparam("chat"),
        outbox.c.subject == bindparam("about"),
        outbox.c.attempts == 0,
    )
    .values(due_at=bindparam("at"), posted_at=bindparam("at"))
)
_INSERT = insert(outbox)
_CHANGE = update(outbox).where(outbox.c.id == bindparam("letter"))


async def post(
    tx: Session,
    at: float,
    chat_id: int,
    view: str,
    data: dict[str, Any],
    *,
    key: str,
    thread_id: int | None = None,
    subject: str | None = None,
) -> None:
    """Queue a message, unless one with this key has been queued before."""
    row = {"key": key, "chat_id": chat_id, "thread_id": thread_id, "view": view, "subject": subject}
    timing = {"attempts": 0, "posted_at": at, "due_at": at}
    await tx.run(tx.insert_new(outbox), row | timing | {"data": data})
    tx.wake("outbox")


async def post_receipt(tx: Session, at: float, chat_id: int, thread_id: int | None, ref: str) -> None:
    """Have the chat show an operation as it is at delivery. One waiting message covers all changes."""
    if not (await tx.run(_HASTEN, {"chat": chat_id, "about": ref, "at": at})).rowcount:
        await plan_receipt(tx, at, chat_id, thread_id, ref)
    tx.wake("outbox")


async def plan_receipt(tx: Session, at: float, chat_id: int, thread_id: int | None, ref: str) -> None:
    row = {"chat_id": chat_id, "thread_id": thread_id, "view": "receipt", "subject": ref}
    await tx.run(_INSERT, {**row, "data": {}, "attempts": 0, "posted_at": at, "due_at": at})


async def claim(
    tx: Session, me: str, now: float, room: int, running: Collection[int], group_limit: int
) -> list[Letter]:
    """The first due message of each chat. Counting a group's messages here holds for every process."""
    limits = {"room": room, "group_limit": group_limit, "window_start": now - GROUP_WINDOW}
    rows = await tx.all(_CLAIM, claimant(me, now) | limits | {"now": now, "running": list(running)})
    return sorted((Letter(**row) for row in rows), key=lambda letter: letter.id)


async def close(tx: Session, letter: Letter, sent_at: float | None) -> None:
    await tx.run(_CHANGE, {"letter": letter.id, "sent_at": sent_at, "due_at": None, "data": None, "owner": None})


async def postpone(tx: Session, letter: Letter, due_at: float) -> None:
    await tx.run(_CHANGE, {"letter": letter.id, "due_at": due_at, "owner": None})


async def backlog(db: Session) -> int:
    return int(await db.value(select(func.count()).where(outbox.c.due_at.is_not(None))))


async def note_shown(tx: Session, subject: str, chat_id: int, message_id: int, now: float) -> None:
    await tx.put(shown, subject=subject, chat_id=chat_id, message_id=message_id, at=now)


async def subject_of(db: Session, chat_id: int, message_id: int) -> str | None:
    subject: str | None = await db.value(
        select(shown.c.subject).where(shown.c.chat_id == chat_id, shown.c.message_id == message_id)
    )
    return subject
