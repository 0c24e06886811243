"""Reads Leat's list of contacts into the roster. Only it shows a member without trade, or one who has gone."""

from contextlib import suppress
from typing import ClassVar

from bot.durations import HOUR
from bot.leat import Code, LeatError, Refused
from bot.leat.models import Contact
from bot.loyalty.core import Core
from bot.loyalty.problems import unless_refused_with
from bot.loyalty.pseudonyms import address_pseudonym
from bot.loyalty.roster import names
from bot.loyalty.roster.passes import Pass
from bot.store import anonymous_accounts, roster
from bot.store.database import Heavy
from bot.store.reports import members
from bot.store.roster import Sighting

BALANCES_PER_RUN = 50
MOST_ASKED_IF_GONE = 500


class ListPass(Pass):
    FACT: ClassVar[str] = "roster:contacts"
    SHORTEST_REST: ClassVar[float] = HOUR

    members_since: float = 0
    """Whoever Leat has not shown since then is no longer a member."""
    listed_at: float | None = None
    """The latest whole pass began then. It is None if Leat has never given the list."""
    missed: int = 0
    """Leat counted this many more than it listed."""


async def restart_for_names(core: Core, place: ListPass) -> None:
    """Goes back to the first page if the pages so far were read without the names that are kept now."""
    if await names.need_a_pass(core):
        place.pages = 0
        place.due_at = 0
        async with core.db.write() as tx:
            await names.begin_a_pass(core, tx)
            await place.save(tx)


async def read_a_page(core: Core, place: ListPass) -> None:
    asked_at = core.clock()
    try:
        page = await core.leat.contacts(place.pages + 1)
    except Refused:
        return await close(core, place)
    is_last = place.turn(page, asked_at)
    namings = await names.of_a_page(core, page.rows)
    async with core.db.write() as tx:
        await roster.note(tx, (_sighting(core, each, asked_at) for each in page.rows if each.uuid))
        await anonymous_accounts.note(tx, {each.uuid: each.is_anonymous for each in page.rows if each.uuid})
        await names.keep(core, tx, namings)
        if not (is_last or place.is_stuck):
            return await place.save(tx)
    return await _end(core, place, page.total)


def _sighting(core: Core, contact: Contact, at: float) -> Sighting:
    key = address_pseudonym(core, contact.listed_address) if contact.listed_address else None
    return Sighting(contact.uuid, at, contact.balance, key, has_traded=False)


async def _end(core: Core, place: ListPass, total: int | None) -> None:
    """Finds out who has gone. A deletion shifts the pages and hides another member, so Leat is asked about each."""
    async with core.db.heavy(Heavy.ROSTER) as db:
        unseen = await roster.not_seen_since(db, place.began_at, MOST_ASKED_IF_GONE)
    for contact_uuid in unseen:
        with suppress(Refused):
            await _read_balance(core, contact_uuid)
    async with core.db.heavy(Heavy.ROSTER) as db:
        seen = (await members.holdings(db, place.began_at)).members
        if len(unseen) < MOST_ASKED_IF_GONE or (seen >= (total or 0) and not place.is_stuck):
            place.members_since = place.began_at
        place.missed = max(0, (total or 0) - (await members.holdings(db, place.members_since)).members)
    if total is not None or not place.is_stuck:
        place.listed_at = place.began_at
    await names.end_a_pass(core, place.members_since, is_whole=not place.is_stuck)
    await close(core, place)


async def close(core: Core, place: ListPass) -> None:
    """Ends the pass, also one that could not be read to its end. The visits can do without the list."""
    place.end(core.clock())
    async with core.db.write() as tx:
        await place.save(tx)


async def read_missing_balances(core: Core, place: ListPass) -> None:
    """Asks for the balances that neither the list nor a transaction has shown."""
    async with core.db.read() as db:
        contacts = await roster.without_balance(db, place.members_since, BALANCES_PER_RUN)
    # In a random order, one for whom Leat always fails does not keep the same others waiting.
    with suppress(LeatError):
        for contact_uuid in core.random.sample(contacts, len(contacts)):
            await _read_balance(core, contact_uuid)


async def _read_balance(core: Core, contact_uuid: str) -> None:
    asked_at = core.clock()
    balance = await unless_refused_with(Code.NO_CONTACT, core.leat.balance(contact_uuid))
    if balance is None:
        async with core.db.write() as tx:
            return await roster.note_gone(tx, contact_uuid)
    async with core.db.write() as tx:
        return await roster.note(tx, [Sighting(contact_uuid, asked_at, balance, has_traded=False)])
