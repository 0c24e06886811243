"""Stores the record of the first-day check."""

from sqlalchemy import exists, or_, select

from bot.store import facts
from bot.store.database import Session
from bot.store.records.first_day import Record
from bot.store.tables import feed_rows, operations

FACT = "first_day"
TIMER = "first-day"


async def read(db: Session) -> Record:
    return Record.model_validate(await facts.get(db, FACT) or {})


async def write(tx: Session, record: Record) -> None:
    await facts.put(tx, FACT, record.model_dump(mode="json", exclude_defaults=True))


async def has_traded(db: Session, contact_uuid: str) -> bool:
    """Says whether the bot has booked or read anything for the contact. The check's own rows name no contact."""
    ours = exists().where(operations.c.contact_uuid == contact_uuid, operations.c.sent_at.is_not(None))
    return bool(await db.value(select(or_(ours, exists().where(feed_rows.c.contact_uuid == contact_uuid)))))
