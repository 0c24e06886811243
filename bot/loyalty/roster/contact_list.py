"""Reads Leat's list of contacts into the roster. Only it shows a member without trade, or one who has gone."""

from contextlib import suppress
from math import inf
from typing import ClassVar

from bot.durations import HOUR
from bot.leat import Code, LeatError, Refused
from bot.leat.models import Contact
from bot.loyalty.core import Core
from bot.loyalty.pseudonyms import address_pseudonym
from bot.loyalty.roster.passes import Pass
from bot.store import roster
from bot.store.database import Heavy
from bot.store.reports import members
from bot.store.roster import Sighting

BALANCES_PER_RUN = 50


class ListPass(Pass):
    FACT: ClassVar[str] = "roster:contacts"
    SHORTEST_REST: ClassVar[float] = HOUR

    members_since: float = 0
    """Whoever Leat has not shown since then is no longer a member."""
    listed_at: float | None = None
    """The latest whole pass began then. It is None if Leat has never given the list."""
    missed: int = 0
    """Leat counted this many more than it listed."""


async def read_a_page(core: Core, place: ListPass) -> None:
    asked_at = core.clock()
    try:
        page = await core.leat.contacts(place.pages + 1)
    except Refused:  # The visits can do without the list.
        place.end(core.clock())
        async with core.db.write() as tx:
            return await place.save(tx)
    is_last = place.turn(page, asked_at)
    async with core.db.write() as tx:
        await roster.note(tx, (_sighting(core, each, asked_at) for each in page.rows if each.uuid))
        if not (is_last or place.is_stuck):
            return await place.save(tx)
    return await _end(core, place, page.total)


def _sighting(core: Core, contact: Contact, at: float) -> Sighting:
    key = address_pseudonym(core, contact.email) if contact.email else None
    return Sighting(contact.uuid, at, contact.balance, key, has_traded=False)


async def _end(core: Core, place: ListPass, total: int | None) -> None:
    """Takes those who were not listed for gone, unless pages have shifted and hidden some."""
    async with core.db.heavy(Heavy.ROSTER) as db:
        seen = (await members.holdings(db, place.began_at)).members
        if seen >= (total or 0) and not place.is_stuck:
            place.members_since = place.began_at
        place.missed = max(0, (total or 0) - (await members.holdings(db, place.members_since)).members)
        gone = await roster.newly_gone(db, place.members_since)
    if total is not None or not place.is_stuck:
        place.listed_at = place.began_at
    place.end(core.clock())
    async with core.db.write() as tx:
        await roster.note_gone(tx, gone, place.members_since)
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
    try:
        balance = await core.leat.balance(contact_uuid)
    except Refused as refusal:
        if refusal.code != Code.NO_CONTACT:
            raise
        async with core.db.write() as tx:
            return await roster.note_gone(tx, [contact_uuid], inf)
    async with core.db.write() as tx:
        return await roster.note(tx, [Sighting(contact_uuid, asked_at, balance, has_traded=False)])
