"""Looks up what the inbox and the outbox remember of a message."""

from bot.loyalty.core import Core
from bot.store import inbox, outbox
from bot.store.records.messages import StoredUpdate


async def subject_of(core: Core, chat_id: int, message_id: int) -> str | None:
    """Says what one of the bot's messages is about."""
    async with core.db.read() as db:
        return await outbox.subject_of(db, chat_id, message_id)


async def was_posted(core: Core, chat_id: int, subjects: str, since: float) -> bool:
    """Says whether a message whose subject starts with `subjects` was lately queued for the chat."""
    async with core.db.read() as db:
        return await outbox.was_posted(db, chat_id, subjects, since)


async def was_said_before(core: Core, edit: StoredUpdate) -> bool:
    async with core.db.read() as db:
        return await inbox.said_before(db, edit)
