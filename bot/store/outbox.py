"""Stores messages that must reach a chat, and where the delivered ones can be found again."""

from collections.abc import Collection
from dataclasses import fields
from typing import Any

from sqlalchemy import (
    BigInteger,
    Integer,
    and_,
    bindparam,
    delete,
    exists,
    func,
    insert,
    literal_column,
    or_,
    select,
    tuple_,
    update,
)

from bot.store.database import Session, padded
from bot.store.processes import claimant, is_free
from bot.store.records.messages import OutboxMessage, Rank
from bot.store.tables import outbox, people, shown

GROUP_WINDOW = 61.0


_waiting, _other, _sent = (outbox.alias(name).c for name in ("waiting", "other", "sent"))
_sent_lately = select(func.count()).where(_sent.chat_id == _waiting.chat_id, _sent.sent_at > bindparam("window_start"))
_goes_first = tuple_(_other.rank, _other.posted_at, _other.id) < tuple_(_waiting.rank, _waiting.posted_at, _waiting.id)
# Two at once would each send a message of their own for the subject.
_is_under_way = or_(_other.id.in_(bindparam("under_way")), ~is_free(_other.owner))
_NEXT = (
    select(_waiting.id)
    .where(
        _waiting.rank <= bindparam("last_rank"),
        _waiting.due_at <= bindparam("now"),
        _waiting.id.not_in(bindparam("running")),
        is_free(_waiting.owner),
        ~exists().where(
            _other.due_at.is_not(None),
            _other.chat_id == _waiting.chat_id,
            or_(_goes_first, and_(_other.subject == _waiting.subject, _is_under_way)),
        ),
        or_(_waiting.chat_id > 0, _sent_lately.scalar_subquery() < bindparam("group_limit", type_=Integer)),
    )
    .order_by(_waiting.rank, _waiting.posted_at, _waiting.id)
    .limit(bindparam("room", type_=Integer))
)
# Spelt out because SQLAlchemy drops table names inside SQLite's RETURNING.
_SHOWING = literal_column(
    "(SELECT message_id FROM shown WHERE shown.subject = outbox.subject AND shown.chat_id = outbox.chat_id)", BigInteger
).label("showing")
_CLAIM = (
    update(outbox)
    .where(outbox.c.id.in_(_NEXT))
    .values(owner=bindparam("me"), attempts=outbox.c.attempts + 1)
    .returning(*(outbox.c[each.name] for each in fields(OutboxMessage)[:-1]), _SHOWING)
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
_CHANGE = update(outbox).where(outbox.c.id == bindparam("queued"))
_DROP_IF_TO_A_STRANGER = delete(outbox).where(
    outbox.c.id == bindparam("queued"), ~exists().where(people.c.user_id == bindparam("reader"))
)
_REPLIES = ("screen", "message")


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
    rank: Rank = Rank.ANSWER,
) -> None:
    """Queues a message, unless one with this key has been queued before."""
    row = {"key": key, "chat_id": chat_id, "thread_id": thread_id, "view": view, "subject": subject}
    timing = {"attempts": 0, "posted_at": at, "due_at": at, "rank": rank}
    await tx.run(tx.insert_new(outbox), row | timing | {"data": data})
    tx.wake("outbox")


async def post_receipt(
    tx: Session, at: float, chat_id: int, thread_id: int | None, ref: str, view: str = "receipt"
) -> None:
    """Has the chat show an operation, or a campaign, as it is at delivery. One waiting message covers all changes."""
    if not (await tx.run(_HASTEN, {"chat": chat_id, "about": ref, "at": at})).rowcount:
        await plan_receipt(tx, at, chat_id, thread_id, ref, view)
    tx.wake("outbox")


async def plan_receipt(
    tx: Session, at: float, chat_id: int, thread_id: int | None, ref: str, view: str = "receipt"
) -> None:
    row = {"chat_id": chat_id, "thread_id": thread_id, "view": view, "subject": ref}
    await tx.run(_INSERT, {**row, "data": {}, "attempts": 0, "posted_at": at, "due_at": at})


async def refresh_receipt(tx: Session, at: float, chat_id: int, thread_id: int | None, ref: str) -> None:
    """Plans a receipt with the rank of a notice, unless one is waiting that has not been drawn yet."""
    c = outbox.c
    is_waiting = exists().where(c.due_at.is_not(None), c.chat_id == chat_id, c.subject == ref, c.attempts == 0)
    if not await tx.value(select(is_waiting)):
        row = {"chat_id": chat_id, "thread_id": thread_id, "view": "receipt", "subject": ref, "rank": Rank.NOTICE}
        await tx.run(_INSERT, {**row, "data": {}, "attempts": 0, "posted_at": at, "due_at": at})


async def claim(
    tx: Session, me: str, now: float, room: int, running: Collection[int], group_limit: int, last_rank: Rank
) -> list[OutboxMessage]:
    """Claims the first due message of each chat.

    A group's messages are counted here, so its limit holds across processes.
    """
    limits = {"room": room, "last_rank": last_rank, "group_limit": group_limit, "window_start": now - GROUP_WINDOW}
    # Under two names, because SQLAlchemy would write an empty list the same way after IN and NOT IN.
    busy = {"running": padded(running), "under_way": padded(running)}
    rows = await tx.all(_CLAIM, claimant(me, now) | limits | busy | {"now": now})
    return sorted((OutboxMessage(**row) for row in rows), key=lambda queued: queued.id)


async def close(tx: Session, queued: OutboxMessage, sent_at: float | None) -> bool:
    """Ends a message's wait. Returns False if nothing may be kept of it, as when it was erased on its way.

    A reply to somebody on whom nothing is stored, such as "Your data is erased", leaves no row behind.
    """
    if queued.chat_id > 0 and queued.view in _REPLIES:
        await tx.run(_DROP_IF_TO_A_STRANGER, {"queued": queued.id, "reader": queued.chat_id})
    closed = {"queued": queued.id, "sent_at": sent_at, "due_at": None, "data": None, "owner": None}
    return bool((await tx.run(_CHANGE, closed)).rowcount)


async def postpone(tx: Session, queued: OutboxMessage, due_at: float) -> None:
    await tx.run(_CHANGE, {"queued": queued.id, "due_at": due_at, "owner": None})


async def keep(tx: Session, queued: OutboxMessage, due_at: float, refusal: str) -> None:
    """Keeps a refused message for a later try.

    It goes behind the group's other messages, which may be for a topic that is open.
    """
    kept = {"rank": Rank.KEPT, "data": queued.data | {"refusal": refusal}}
    await tx.run(_CHANGE, {"queued": queued.id, "due_at": due_at, "owner": None} | kept)


async def refusals(db: Session) -> dict[int, str]:
    """Returns each group for which messages are kept, with what Telegram said."""
    c = outbox.c
    query = select(c.chat_id, func.max(c.data["refusal"].as_string())).where(c.due_at.is_not(None), c.rank == Rank.KEPT)
    return {row[0]: row[1] for row in await db.run(query.group_by(c.chat_id))}


async def backlog(db: Session) -> int:
    return int(await db.value(select(func.count()).where(outbox.c.due_at.is_not(None))))


async def has_gone_out(db: Session, chat_id: int, subject: str) -> bool:
    """Says whether the chat has, or may have, a message about the subject."""
    c = outbox.c
    tried = exists().where(c.due_at.is_not(None), c.chat_id == chat_id, c.subject == subject, c.attempts > 0)
    return bool(
        await db.value(select(or_(tried, exists().where(shown.c.subject == subject, shown.c.chat_id == chat_id))))
    )


async def was_posted(db: Session, chat_id: int, subjects: str, since: float) -> bool:
    c = outbox.c
    posted = exists().where(c.chat_id == chat_id, c.posted_at >= since, c.subject.startswith(subjects))
    return bool(await db.value(select(posted)))


def question_subject(user_id: int, question_id: str) -> str:
    """Names the group's message that holds a customer's question."""
    return f"question:{user_id}:{question_id}"


async def note_shown(tx: Session, subject: str, chat_id: int, message_id: int, now: float) -> None:
    await tx.put(shown, subject=subject, chat_id=chat_id, message_id=message_id, at=now)


async def subject_of(db: Session, chat_id: int, message_id: int) -> str | None:
    subject: str | None = await db.value(
        select(shown.c.subject).where(shown.c.chat_id == chat_id, shown.c.message_id == message_id)
    )
    return subject
