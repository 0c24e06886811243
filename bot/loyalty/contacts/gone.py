"""Remembers the linked accounts that Leat no longer has, so that no campaign writes to their holders."""

from bot.leat.budget import Priority, priority
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.store import people


async def note(core: Core, contact_uuid: str) -> None:
    async with core.db.write() as tx:
        await people.note_account(tx, contact_uuid, is_gone=True)


async def check_again(core: Core) -> None:
    """Asks Leat about each once more, because with the key of another Leat account every contact seems gone."""
    async with core.db.read() as db:
        missed = await people.with_news_and_no_account(db)
    for contact_uuid in missed:
        with priority(Priority.BULK):
            exists = await addresses.exists(core, contact_uuid)
        if exists:
            async with core.db.write() as tx:
                await people.note_account(tx, contact_uuid, is_gone=False)
