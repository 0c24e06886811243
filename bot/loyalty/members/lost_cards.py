"""Lets a linked customer see their plastic cards, and block one."""

from bot.loyalty import patience
from bot.loyalty.contacts import plastic
from bot.loyalty.core import Core
from bot.loyalty.kinds import plastic as writes
from bot.loyalty.members.accounts import own_account
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.records.operations import Operation
from bot.store.records.people import Person


async def cards_of(core: Core, person: Person) -> dict[str, str]:
    with own_account(person) as account:
        return await patience.in_time(plastic.active_cards(core, account.contact_uuid))


async def may_have_one(core: Core, person: Person) -> bool:
    """Says yes if Leat does not answer in time, so that a slow Leat hides the way to block a card from nobody."""
    if not person.contact_uuid:
        return False
    return await patience.if_in_time(plastic.active_cards(core, person.contact_uuid), patience.GRACE_SECONDS) != {}


async def number_of(core: Core, person: Person, card_id: str) -> str:
    """Looks only among the person's own cards, because anyone can forge `card_id`."""
    if not (number := (await cards_of(core, person)).get(card_id)):
        raise Problem("plastic-not-on-account")
    return number


async def block(core: Core, person: Person, card_id: str, key: str, at: float, screen: int | None) -> Operation:
    async with core.db.read() as db:
        entered = await operations.find(db, "key", key)
    return entered or await writes.block_own(core, person, await number_of(core, person, card_id), key, at, screen)
