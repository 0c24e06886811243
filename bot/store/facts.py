"""Stores small values that must outlive a restart, such as the feed's cursor."""

from typing import Any

from sqlalchemy import bindparam, select

from bot.store.database import Session
from bot.store.tables import facts

RESTORED_AT = "restored_at"

_GET = select(facts.c.value).where(facts.c.name == bindparam("name"))


async def get(db: Session, name: str) -> Any:
    return await db.value(_GET, {"name": name})


async def put(tx: Session, name: str, value: Any) -> None:
    await tx.put(facts, name=name, value=value)


async def restored_at(db: Session) -> float:
    """Returns when this database was restored from a backup, or zero if it never was."""
    return float(await get(db, RESTORED_AT) or 0)
