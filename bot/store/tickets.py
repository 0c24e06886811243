"""Short-lived ids that stand for what a button, a card or a link refers to. Their table is `offers`."""

from dataclasses import asdict
from typing import Any

from sqlalchemy import insert, select, update

from bot.store.database import Session
from bot.store.records.tickets import Purpose, Ticket
from bot.store.tables import offers


async def add(tx: Session, ticket: Ticket) -> None:
    await tx.run(insert(offers), asdict(ticket))


async def find(db: Session, kind: Purpose, ticket_id: str) -> Ticket | None:
    row = await db.one(select(offers).where(offers.c.id == ticket_id, offers.c.kind == kind))
    return Ticket(**row) if row else None


async def latest(db: Session, kind: Purpose, user_id: int, now: float) -> Ticket | None:
    """The user's newest that has not expired."""
    c = offers.c
    query = select(offers).where(c.user_id == user_id, c.kind == kind, c.expires_at > now)
    row = await db.one(query.order_by(c.expires_at.desc()).limit(1))
    return Ticket(**row) if row else None


async def note(tx: Session, ticket_id: str, data: dict[str, Any]) -> None:
    await tx.run(update(offers).where(offers.c.id == ticket_id).values(data=data))


async def withdraw(tx: Session, user_id: int, *kinds: Purpose) -> None:
    await tx.run(update(offers).where(offers.c.user_id == user_id, offers.c.kind.in_(kinds)).values(expires_at=0))


async def withdraw_one(tx: Session, ticket_id: str) -> None:
    await tx.run(update(offers).where(offers.c.id == ticket_id).values(expires_at=0))
