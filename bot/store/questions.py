"""Looks up what became of customers' questions, from the messages that carry them to the staff group."""

from dataclasses import dataclass

from sqlalchemy import delete, select, union_all

from bot.store.database import Session
from bot.store.tables import link_events, outbox, shown

EVENT = "question"


@dataclass(frozen=True, slots=True)
class Progress:
    """Counts the messages of one question."""

    arrived: int
    waiting: int
    lost: int


async def progress(db: Session, subject: str) -> Progress | None:
    """Returns None if the question was not passed on."""
    c = outbox.c
    rows = await db.all(select(c.due_at, c.sent_at).where(c.key.startswith(subject)))
    waiting = sum(row["due_at"] is not None for row in rows)
    arrived = sum(row["sent_at"] is not None for row in rows)
    return Progress(arrived, waiting, len(rows) - arrived - waiting) if rows else None


async def subject_with(db: Session, reference: str) -> str | None:
    """Finds the question whose id starts with the reference, whether or not Telegram confirmed its message."""
    like = f"question:%:{reference}%"
    queries = (select(table.c.subject).where(table.c.subject.like(like)) for table in (outbox, shown))
    subject: str | None = await db.value(union_all(*queries).limit(1))
    return subject


async def forget_count(tx: Session, asker: str) -> None:
    await tx.run(delete(link_events).where(link_events.c.subject == asker, link_events.c.kind == EVENT))
