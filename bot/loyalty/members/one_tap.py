"""Lets somebody join without an address, as an anonymous contact that Leat keeps under an identifier of ours.

Leat gives an identifier to one contact only, so no repeat makes a second.
"""

import logging
from contextlib import suppress

from bot.durations import HOUR
from bot.leat import Code, LeatError, Refused, Unknown
from bot.leat.models import Identifier
from bot.loyalty import patience
from bot.loyalty.contacts import join_identifiers
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.members import joining, linking
from bot.loyalty.problems import Problem, Unreachable, unless_refused_with
from bot.loyalty.pseudonyms import address_pseudonym, pseudonym, user_pseudonym
from bot.store import anonymous_accounts, joins, past_links, people, roster
from bot.store.records.people import Person
from bot.store.records.welcomes import WelcomeData

log = logging.getLogger(__name__)

MOST_PER_HOUR = 3
"""Each new contact counts towards the shop's plan, and joining and erasing in turn would make any number."""


class HasAnAddress(Problem):
    """Reports that the account which they once joined with has an address by now."""


def is_open(core: Core) -> bool:
    return core.settings.join_without_email and core.settings.allow_join


def is_offered(core: Core, person: Person) -> bool:
    """Says whether they get a Join button. Whoever has joined so before keeps it, as it leads back to their card."""
    return not person.contact_uuid and (is_open(core) or person.join_identifier is not None)


async def would_lose_an_invitation(core: Core, person: Person) -> bool:
    """Says whether a friend's code waits for them, which Leat takes only together with an address."""
    return bool((await joining.came_by(core, person)).referral_code) and joining.can_be_invited(core, person)


async def join(core: Core, person: Person, key: str) -> WelcomeData:
    if not is_offered(core, person):
        raise Problem("onetap-closed")
    identifier = person.join_identifier or join_identifiers.of(core, person.user_id)
    async with core.db.write() as tx:  # Stored first, so that erasing finds it whatever becomes of the calls.
        await people.change(tx, person, join_identifier=identifier)
    try:
        contact_uuid = await _contact_for(core, person, identifier)
    except Unknown:
        raise Unreachable("onetap-unsure") from None
    except Refused as refusal:
        log.warning("cannot join without an address: %s", refusal)
        raise Problem("onetap-refused") from None
    source = joining.source_without_invitation(await joining.came_by(core, person))
    contact = await patience.if_in_time(core.leat.contact(contact_uuid), patience.SHORT_SECONDS)
    async with core.db.write() as tx:
        if contact and contact.listed_address:  # Otherwise the next reading of Leat's list brings it.
            address_key = address_pseudonym(core, contact.listed_address)
            await roster.note(tx, [roster.Sighting(contact_uuid, address_key=address_key)])
        await joins.add(tx, contact_uuid, source, core.clock(), confirmed=True)
        welcome = await linking.link(core, tx, person, Account(contact_uuid, None), pseudonym(core, key))
    welcome.invited = None  # They were told before they joined.
    return welcome


async def _find(core: Core, identifier: str) -> Identifier | None:
    return await unless_refused_with(Code.NO_IDENTIFIER, patience.in_time(core.leat.find_identifier(identifier)))


async def _contact_for(core: Core, person: Person, identifier: str) -> str:
    found = await _find(core, identifier)
    if found and found.contact:
        return await _unless_it_has_an_address(core, person, found.contact.uuid)
    if not is_open(core):
        raise Problem("onetap-closed")
    await _require_room(core, person)
    if not found:
        await _create_identifier(core, identifier)
    try:
        contact_uuid = await core.leat.create_anonymous_contact(identifier)
    except (Unknown, Refused):  # This attempt, or an earlier one, may have landed.
        if not (found := await _find(core, identifier)) or not found.contact:
            raise
        contact_uuid = found.contact.uuid
    async with core.db.write() as tx:
        subject = user_pseudonym(core, person.user_id)
        await people.add_event(tx, subject, "join", pseudonym(core, contact_uuid), core.clock())
    return contact_uuid


async def _create_identifier(core: Core, identifier: str) -> None:
    try:
        await core.leat.create_identifier(identifier, name=join_identifiers.NAME)
    except (Unknown, Refused):
        if not await _find(core, identifier):
            raise


async def _require_room(core: Core, person: Person) -> None:
    async with core.db.read() as db:
        made = await people.count_events(db, user_pseudonym(core, person.user_id), "join", core.clock() - HOUR, "")
    if made >= MOST_PER_HOUR:
        raise Problem("onetap-too-often")


async def _unless_it_has_an_address(core: Core, person: Person, contact_uuid: str) -> str:
    """Refuses an account that has an address, which only its mailed code reaches. Leat's flag may be stale."""
    contact = await patience.in_time(core.leat.contact(contact_uuid))
    async with core.db.read() as db:
        holder = await people.find(db, "contact_uuid", contact_uuid)
    had_one = person.former_contact_uuid == contact_uuid and person.former_email
    if not contact.is_anonymous or holder or had_one:
        raise HasAnAddress("onetap-has-address")
    return contact_uuid


async def account_without_address(core: Core, person: Person) -> str | None:
    """Returns the contact of theirs that nothing but this Telegram account leads to, if there is one."""
    async with core.db.read() as db:
        earlier = [contact_uuid for contact_uuid, _ in await past_links.of(db, person.user_id)]
        theirs = [each for each in (person.contact_uuid, person.former_contact_uuid, *earlier[::-1]) if each]
        anonymous = await anonymous_accounts.among(db, theirs)
    known = next((each for each in theirs if each in anonymous), None)
    return known if known or person.join_identifier else await _forgotten_in_a_restore(core, person)


async def _forgotten_in_a_restore(core: Core, person: Person) -> str | None:
    if not core.settings.join_without_email:
        return None
    card = await patience.if_in_time(_find(core, join_identifiers.of(core, person.user_id)), patience.SHORT_SECONDS)
    return card.contact.uuid if card and card.contact else None


async def username_of(core: Core, contact_uuid: str | None) -> str | None:
    """Returns the only name that the bot has for a member without an address."""
    async with core.db.read() as db:
        person = await people.find(db, "contact_uuid", contact_uuid)
    return person.username if person else None


async def remove_identifier(core: Core, person: Person) -> None:
    """Has Leat forget which contact is theirs, and fails if it may still know."""
    if not person.join_identifier:
        if core.settings.join_without_email:  # They may have joined after the backup that is now in use.
            with suppress(LeatError):
                await core.leat.delete_identifier(join_identifiers.of(core, person.user_id))
        return
    try:
        try:
            await core.leat.delete_identifier(person.join_identifier)
        except (Unknown, Refused):
            if await _find(core, person.join_identifier):
                raise
    except LeatError:
        raise Unreachable("erase-needs-leat") from None
