"""Asks Leat who has an address, and corrects what the bot remembers.

An address can pass from one contact to another at Leat, so what is remembered of one is only a guess.
"""

import asyncio
from collections.abc import Awaitable, Callable, Sequence

from bot.durations import DAY
from bot.leat import Code
from bot.leat.models import Contact, Transaction
from bot.loyalty.core import Core
from bot.loyalty.problems import unless_refused, unless_refused_with
from bot.loyalty.pseudonyms import address_pseudonym
from bot.store import anonymous_accounts, moves, people, roster

FORWARDED_SECONDS = 90 * DAY

Reread = Callable[[], Awaitable[Sequence[Transaction]]]
"""A function of this type reads once more the page that some rows came from."""


async def unless_gone(read: Awaitable[Contact]) -> Contact | None:
    return await unless_refused_with(Code.NO_CONTACT, read)


async def holder(core: Core, email: str) -> str | None:
    """Returns the uuid of the contact that has the address now, if any."""
    contact = await unless_gone(core.leat.find_contact(email))
    return contact.uuid if contact else None


async def current(core: Core, contact_uuid: str) -> str | None:
    """Returns the address that the contact has now, or None if the contact has been merged away or deleted."""
    contact = await unless_gone(core.leat.contact(contact_uuid))
    return (contact.email.lower() or None) if contact else None


async def of(core: Core, contact: Contact) -> str | None:
    """Returns the address of a contact that came inside another reply, unless Leat made it up."""
    async with core.db.read() as db:
        is_made_up = await anonymous_accounts.among(db, [contact.uuid])
    return None if is_made_up else contact.email.lower() or None


async def listed_for(core: Core, contact_uuid: str | None) -> str | None:
    """Returns the address by which Leat's history may name the contact. It may be made up, so it is never stored."""
    contact = await unless_gone(core.leat.contact(contact_uuid)) if contact_uuid else None
    return contact.listed_address if contact else None


def with_uuid_at(rows: Sequence[Transaction], address: str | None, contact_uuid: str | None) -> list[Transaction]:
    return [with_uuid(row, contact_uuid) if address and row.bare_address == address else row for row in rows]


async def without_made_up(core: Core, rows: Sequence[Transaction]) -> list[Transaction]:
    """Takes the addresses that Leat made up off the rows, before anybody sees them."""
    async with core.db.read() as db:
        anonymous = await anonymous_accounts.among(db, {row.contact.uuid for row in rows if row.contact})
    return [
        row.model_copy(update={"contact": row.contact.model_copy(update={"email": ""})})
        if row.contact and row.contact.uuid in anonymous
        else row
        for row in rows
    ]


async def is_merged_away(core: Core, contact_uuid: str, *, had_an_identifier: bool = False) -> bool:
    """Says whether the contact has ceased to be an account of its own, whatever its uuid still answers.

    An anonymous one has no address to be found by, so the loss of its identifier has to show it.
    """
    contact = await unless_gone(core.leat.contact(contact_uuid))
    if not contact or contact.uuid != contact_uuid:
        return True
    if contact.email:
        return await holder(core, contact.email) != contact_uuid
    return had_an_identifier and not await core.leat.identifiers(contact_uuid)


async def has_an_identifier(core: Core, contact_uuid: str) -> bool:
    return bool(await unless_refused(core.leat.identifiers(contact_uuid), []))


async def after_a_move(core: Core, email: str) -> Contact | None:
    """Finds the member who has lately moved away from an address, for staff who still know them by it."""
    async with core.db.read() as db:
        contact_uuid = await moves.left_address(db, email, core.clock() - FORWARDED_SECONDS)
    return await unless_gone(core.leat.contact(contact_uuid)) if contact_uuid else None


async def exists(core: Core, contact_uuid: str) -> bool:
    return await unless_gone(core.leat.contact(contact_uuid)) is not None


async def at_odds_with(core: Core, contact_uuid: str | None, email: str, actor_id: int | None) -> list[str]:
    """Lists the contacts of which something is remembered that cannot hold if the address is this contact's."""
    async with core.db.read() as db:
        known = await people.concerned(db, contact_uuid, email, actor_id)
    remembered = [(each.contact_uuid, each.email) for each in known]
    remembered += [(each.former_contact_uuid, each.former_email) for each in known if each.former_email]
    pairs = dict.fromkeys(remembered)
    return [contact for contact, address in pairs if contact and (contact == contact_uuid) != (address == email)]


async def learn(core: Core, contact_uuid: str | None, email: str, actor_id: int | None = None) -> None:
    """Corrects what is remembered, once Leat has said that the address is this contact's or nobody's."""
    for contact in await at_odds_with(core, contact_uuid, email, actor_id):
        # A contact that was merged away keeps its address, which leads to the contact that took it in.
        if right := email if contact == contact_uuid else await current(core, contact):
            async with core.db.write() as tx:
                await people.readdress(tx, contact, right)
                await anonymous_accounts.note(tx, {contact: False})


async def with_contacts(
    core: Core, rows: Sequence[Transaction], reread: Reread, emails: set[str] | None = None
) -> list[Transaction]:
    """Gives the contact's uuid to rows that name only an address: any, or one of these."""
    wanted = ({row.bare_address for row in rows} if emails is None else emails) - {""}
    if not wanted:
        return list(rows)
    holders = await _holders(core, sorted(wanted))
    # An address can change hands between the read and the question. Its former holder's rows then show a new one.
    today = {row.uuid: row for row in await reread() if row.uuid}
    fresh = [today.get(row.uuid, row) for row in rows]
    moved = {now.bare_address for now, then in zip(fresh, rows, strict=True) if now.bare_address != then.bare_address}
    holders |= await _holders(core, sorted(moved - {""}))
    return [with_uuid(row, holders.get(row.bare_address)) for row in fresh]


async def _holders(core: Core, emails: Sequence[str]) -> dict[str, str | None]:
    at_a_time = asyncio.Semaphore(4)

    async def ask(email: str) -> str | None:
        async with at_a_time:
            return await holder(core, email) or await _anonymous_at(core, email)

    return dict(zip(emails, await asyncio.gather(*map(ask, emails)), strict=True))


async def _anonymous_at(core: Core, address: str) -> str | None:
    """Finds the contact for an address that Leat made up, which its own search may not. It never passes on."""
    async with core.db.read() as db:
        listed = await roster.contacts_at(db, [address_pseudonym(core, address)])
        return next(iter(await anonymous_accounts.among(db, list(listed.values()))), None)


def with_uuid(row: Transaction, uuid: str | None) -> Transaction:
    if not uuid or not row.contact:
        return row
    return row.model_copy(update={"contact": row.contact.model_copy(update={"uuid": uuid})})
