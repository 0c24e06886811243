"""Records who changed which setting from the chat, and when."""

from dataclasses import asdict, dataclass, fields
from typing import Any

from sqlalchemy import insert, select

from bot.store.database import Session
from bot.store.tables import setup_changes


@dataclass(frozen=True, slots=True)
class Change:
    at: float
    setting: str
    old: Any
    new: Any
    actor_id: int
    actor_name: str


async def add(tx: Session, change: Change) -> None:
    await tx.run(insert(setup_changes), asdict(change))


async def latest(db: Session, setting: str) -> Change | None:
    c = setup_changes.c
    query = select(*(c[each.name] for each in fields(Change))).where(c.setting == setting).order_by(c.id.desc())
    row = await db.one(query.limit(1))
    return Change(**row) if row else None
