"""Short-lived ids that stand for a card, a scan or a reward's confirmation. Their table is `offers`."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from sqlalchemy import insert, select, update

from bot.store.database import Session
from bot.store.tables import offers

Purpose = Literal["reward", "card", "counter"]


@dataclass(frozen=True, slots=True)
class Ticket:
    id: str
    kind: Purpose
    user_id: int
    contact_uuid: str
    email: str | None
    expires_at: float
    data: dict[str, Any] = field(default_factory=dict)


async def add(tx: Session, ticket: Ticket) -> None:
    await tx.run(insert(offers), asdict(ticket))


async def find(db: Session, kind: Purpose, ticket_id: str) -> Ticket | None:
    row = await db.one(select(offers).where(offers.c.id == ticket_id, offers.c.kind == kind))
    return Ticket(**row) if row else None


async def note(tx: Session, ticket_id: str, data: dict[str, Any]) -> None:
    await tx.run(update(offers).where(offers.c.id == ticket_id).values(data=data))


async def withdraw(tx: Session, user_id: int, *kinds: Purpose) -> None:
    await tx.run(update(offers).where(offers.c.user_id == user_id, offers.c.kind.in_(kinds)).values(expires_at=0))
