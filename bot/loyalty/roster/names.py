"""Keeps members' names and the hashes of their phone numbers in the roster, for as long as `FIND_BY_NAME` is on."""

import asyncio
import unicodedata
from collections.abc import Iterable, Mapping
from contextlib import suppress

from bot.leat import Code, LeatError
from bot.leat.models import Contact, Profile
from bot.loyalty import patience
from bot.loyalty.contacts.masks import mask
from bot.loyalty.core import Core
from bot.loyalty.problems import unless_refused_with
from bot.loyalty.pseudonyms import pseudonym
from bot.loyalty.roster import phones, spellings
from bot.loyalty.shop import live_settings
from bot.store import facts, names, roster
from bot.store.database import Heavy, Session
from bot.store.records.roster import Named, Naming
from bot.store.records.stored_json import StoredJson
from bot.store.roster import Sighting

FACT = "names"
LONGEST_NAME = 60
FORGOTTEN_AT_ONCE = 1024
"""Sales wait while names are deleted, so that goes in steps."""
READ_PER_RUN = 50


class Reading(StoredJson):
    """Says how far the list of contacts has been read for names."""

    basis: str | None = None
    """This stands for the region and the secret under which phone numbers are hashed. Without it, no pass has begun."""
    is_complete: bool = False


async def _reading(db: Session) -> Reading:
    return Reading.model_validate(await facts.get(db, FACT) or {})


def _basis(core: Core) -> str:
    return pseudonym(core, f"names:{phones.region_of(core.settings)}")


async def are_kept(core: Core, tx: Session) -> bool:
    """Reads the switch as it is stored, because another process may have turned it a moment ago."""
    return core.live_settings.settings_with(await live_settings.read(tx)).find_by_name


async def is_complete(core: Core, db: Session) -> bool:
    reading = await _reading(db)
    return reading.is_complete and reading.basis == _basis(core)


async def need_a_pass(core: Core) -> bool:
    """Says whether the list has to be read from its start: the switch was turned on, or the hashes have changed."""
    if not core.settings.find_by_name:
        return False
    async with core.db.read() as db:
        return (await _reading(db)).basis != _basis(core)


async def begin_a_pass(core: Core, tx: Session) -> None:
    if await are_kept(core, tx):
        await facts.put(tx, FACT, Reading(basis=_basis(core)).model_dump())


async def end_a_pass(core: Core, members_since: float, *, is_whole: bool) -> None:
    """Drops those who are no longer members, and notes that the list has been read."""
    if not core.settings.find_by_name:
        return
    while True:
        async with core.db.heavy(Heavy.ROSTER) as db:
            gone = await names.some(db, FORGOTTEN_AT_ONCE, not_seen_since=members_since)
        if not gone:
            break
        async with core.db.write() as tx:
            await names.forget(tx, gone)
    async with core.db.write() as tx:
        reading = await _reading(tx)
        if is_whole and reading.basis and not reading.is_complete:
            reading.is_complete = True
            await facts.put(tx, FACT, reading.model_dump())


def _readable(name: str) -> str | None:
    """Makes one short line of a name. People put their address there too, which is not kept."""
    visible = "".join(each for each in name if each.isspace() or unicodedata.category(each) not in ("Cc", "Cf"))
    return " ".join(word for word in visible.split() if "@" not in word)[:LONGEST_NAME] or None


def _naming(core: Core, contact: Contact, region: str) -> Naming:
    profile = contact.current_values or Profile()
    first_name = _readable(profile.firstname)
    last_name = _readable(profile.lastname)
    phone = phones.keys_of(core, profile.phonenumber, region)
    return Naming(
        first_name=first_name,
        last_name=last_name,
        masked_address=mask(contact.email.lower()) if contact.email else None,
        name_words=spellings.stored(first_name or "", last_name or ""),
        phone_key=phone.national if phone else None,
        whole_phone_key=phone.whole if phone else None,
    )


async def of_a_page(core: Core, contacts: Iterable[Contact]) -> dict[str, Naming]:
    """Works out what `keep` stores, so that no transaction waits for it."""
    if not core.settings.find_by_name:
        return {}
    region = phones.region_of(core.settings)
    return await asyncio.to_thread(lambda: {each.uuid: _naming(core, each, region) for each in contacts if each.uuid})


async def keep(core: Core, tx: Session, namings: Mapping[str, Naming]) -> None:
    if namings and await are_kept(core, tx):
        await names.put(tx, namings)


async def note(core: Core, tx: Session, contact: Contact) -> None:
    """Makes a member findable at once. It takes a whole contact, and not one from inside another reply."""
    if core.settings.find_by_name and contact.uuid:
        await roster.note(tx, [Sighting(contact.uuid, core.clock(), has_traded=False)])
        await keep(core, tx, {contact.uuid: _naming(core, contact, phones.region_of(core.settings))})


async def read(core: Core, contact_uuid: str, seconds: float = patience.LONGEST_SECONDS) -> Contact | None:
    """Asks Leat for the member and notes them. Returns None if they are gone, which it notes too."""
    contact = await unless_refused_with(Code.NO_CONTACT, patience.in_time(core.leat.contact(contact_uuid), seconds))
    if contact is None:
        async with core.db.write() as tx:
            await roster.note_gone(tx, contact_uuid)
        return None
    async with core.db.write() as tx:
        await note(core, tx, contact)
    return contact


def read_soon(core: Core, contact_uuid: str) -> None:
    """Makes somebody findable who has just joined, linked or been given a name. Nobody waits for it."""

    async def attempt() -> None:
        with suppress(LeatError):  # The roster's timer asks again.
            await read(core, contact_uuid)

    if core.settings.find_by_name:
        core.tasks.spawn("name", attempt())


async def read_the_missing(core: Core, members_since: float) -> None:
    """Asks for those who have become members since the latest pass, and whom their trade has brought to light."""
    if not core.settings.find_by_name:
        return
    async with core.db.heavy(Heavy.ROSTER) as db:
        contacts = await names.unread(db, members_since, READ_PER_RUN) if await is_complete(core, db) else []
    # In a random order, one for whom Leat always fails does not keep the same others waiting.
    with suppress(LeatError):
        for contact_uuid in core.random.sample(contacts, len(contacts)):
            await read(core, contact_uuid)


async def forget_unless_kept(core: Core) -> None:
    """Deletes every name and hash if the switch is off."""
    if core.settings.find_by_name:
        return
    async with core.db.read() as db:
        is_left = bool(await names.some(db, 1) or (await _reading(db)).basis)
    while is_left:
        async with core.db.write() as tx:
            if await are_kept(core, tx):
                return
            await facts.put(tx, FACT, Reading().model_dump())
            contacts = await names.some(tx, FORGOTTEN_AT_ONCE)
            if contacts:
                await names.forget(tx, contacts)
            if not (is_left := len(contacts) == FORGOTTEN_AT_ONCE):
                await names.forget_in_sessions(tx)


async def of(core: Core, contacts: Iterable[str | None]) -> dict[str | None, Named]:
    """Says what these members are called, for receipts. It reads nothing while the switch is off."""
    if not (core.settings.find_by_name and (wanted := {each for each in contacts if each})):
        return {}
    async with core.db.read() as db:
        return {each.contact_uuid: each for each in (await names.of(db, wanted)).values()}
