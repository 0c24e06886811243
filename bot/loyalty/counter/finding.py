"""Finds members by name or phone number, and opens a session for the one whom the employee picks."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from bot.durations import HOUR, MINUTE
from bot.leat import LeatError
from bot.loyalty import patience
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.counter import opening, sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.pseudonyms import pseudonym, user_pseudonym
from bot.loyalty.roster import names, phones, spellings
from bot.required import required
from bot.store import names as stored_names
from bot.store import operations, people, tickets
from bot.store.database import Session
from bot.store.records.operations import State
from bot.store.records.roster import Named
from bot.store.records.tickets import MatchData, Ticket

MOST_MATCHES = 8
PICK_SECONDS = 5 * MINUTE
LISTS_AN_HOUR = 40
LISTS_FOR_A_BOOKING = 2
"""Each booking of the last hour allows this many more, so that a queue never meets the limit."""
_EVENT = "find"


@dataclass(frozen=True, slots=True)
class Wanted:
    by: Literal["name", "phone"]
    text: str
    code: str | None = None
    """The text may also be this number of a plastic card, or this code of a voucher."""
    looks_like_a_code: bool = False
    """It has only digits or only capitals, so a card or a voucher comes before any member."""


@dataclass(frozen=True, slots=True)
class Match:
    id: str
    """It goes on the button, and only the employee who searched can use it."""
    member: Named


@dataclass(frozen=True, slots=True)
class Found:
    wanted: Wanted
    matches: Sequence[Match] = ()
    has_more: bool = False
    is_complete: bool = True
    """Leat's whole list of members has been read."""
    may_be_a_code: bool = False
    """Nobody is listed, and the text should be tried as a card or a voucher."""


async def find(core: Core, request: Request, wanted: Wanted) -> Found:
    members = await _members(core, wanted)
    async with core.db.read() as db:
        found = Found(wanted, is_complete=await names.is_complete(core, db))
    if await _is_for_leat(core, wanted, has_matches=bool(members)):
        return replace(found, may_be_a_code=True)
    if not members:
        if wanted.by == "name" and not spellings.is_long_enough(wanted.text):
            raise Problem("find-too-short")
        return found
    matches = [Match(core.code(12), member) for member in members[:MOST_MATCHES]]
    async with core.db.write() as tx:
        await _count(core, tx, request.actor.id, matches)
        for match in matches:
            data = MatchData(listed=[each.id for each in matches])
            until = core.clock() + PICK_SECONDS
            await tickets.add(tx, Ticket(match.id, request.actor.id, until, data, match.member.contact_uuid))
    return replace(found, matches=matches, has_more=len(members) > MOST_MATCHES)


async def _members(core: Core, wanted: Wanted) -> list[Named]:
    if wanted.by == "name":
        if not (spellings.is_long_enough(wanted.text) and (readings := spellings.wanted(wanted.text))):
            return []
        async with core.db.snapshot() as db:
            return await stored_names.by_name(db, readings, MOST_MATCHES + 1)
    if not (keys := phones.keys_of(core, wanted.text, phones.region_of(core.settings))):
        return []
    async with core.db.read() as db:
        whole_key = keys.whole if keys.names_its_country else None
        return await stored_names.by_phone(db, keys.national, whole_key, MOST_MATCHES + 1)


async def is_a_members_phone(core: Core, digits: str) -> bool:
    return core.settings.find_by_name and bool(await _members(core, Wanted("phone", digits)))


async def _is_for_leat(core: Core, wanted: Wanted, *, has_matches: bool) -> bool:
    """Says whether the text is taken as a code. Leat is asked only if it can be read both ways, and only briefly."""
    if not wanted.code or (has_matches and not wanted.looks_like_a_code):
        return False
    if wanted.by == "phone" and not has_matches:
        return True
    is_a_card, is_a_voucher = await asyncio.gather(
        _is_a_card(core, wanted.code), opening.is_a_voucher(core, wanted.code)
    )
    if is_a_card is None and not has_matches:
        return is_a_voucher or wanted.looks_like_a_code
    return bool(is_a_card or is_a_voucher)


async def _is_a_card(core: Core, number: str) -> bool | None:
    try:
        return await opening.is_a_card(core, number)
    except Problem:  # Leat has several cards that are spelt almost like it.
        return True


async def _count(core: Core, tx: Session, employee_id: int, matches: Sequence[Match]) -> None:
    """Counts the list towards the employee's limit. The same list counts once, as it shows nobody new."""
    employee = user_pseudonym(core, employee_id)
    key = pseudonym(core, " ".join([employee, *sorted(each.member.contact_uuid for each in matches)]))
    since = core.clock() - HOUR
    if (used := await people.count_events(tx, employee, _EVENT, since, but_for=key)) >= LISTS_AN_HOUR:
        booked = sum(op.state == State.DONE for op in await operations.latest(tx, "actor_id", employee_id, since))
        if used >= LISTS_AN_HOUR + LISTS_FOR_A_BOOKING * booked:
            raise Problem("find-too-many")
    await people.add_event(tx, employee, _EVENT, key, core.clock())


async def names_no_card(core: Core, wanted: Wanted) -> bool:
    """Says whether what stands in a customer's place is a name or a phone number, on which nothing is booked.

    Digits that are no member's phone number are a card's, so that such a sale is queued without Leat.
    """
    if not wanted.code:
        return True
    if wanted.by == "phone" and not await _members(core, wanted):
        return False
    is_a_card = await _is_a_card(core, wanted.code)
    if is_a_card is None and wanted.by == "name" and wanted.looks_like_a_code:
        return bool(await _members(core, wanted))
    return not is_a_card


async def _own_match(core: Core, db: Session, request: Request, match_id: str) -> tuple[Ticket[MatchData], Named]:
    ticket = await tickets.find(db, MatchData, match_id)
    if ticket and ticket.user_id != request.actor.id:
        raise Problem("find-not-yours")
    if not ticket or ticket.expires_at < request.at or not await names.are_kept(core, db):
        raise Problem("find-expired")
    contact_uuid = required(ticket.contact_uuid)
    if not (member := (await stored_names.of(db, [contact_uuid])).get(contact_uuid)):
        raise Problem("find-gone")
    return ticket, member


async def pick(core: Core, request: Request, match_id: str) -> CounterSession:
    """Opens a session that proves no more than a name. A list gives one session, also to a second tap."""
    async with core.db.read() as db:
        _, member = await _own_match(core, db, request, match_id)
        linked = await people.find(db, "contact_uuid", member.contact_uuid)
    email = linked.email if linked else await _address_at_leat(core, member.contact_uuid)
    async with core.db.write() as tx:
        match, member = await _own_match(core, tx, request, match_id)
        if not match.data.session:
            match.data.session = (await sessions.begin(core, tx, request, Customer(member.contact_uuid, email))).id
            await tickets.save_data(tx, match)
            for other in match.data.listed:
                if other != match.id:
                    await tickets.withdraw_one(tx, other)
    return await sessions.require_open(core, request, match.data.session)


async def _address_at_leat(core: Core, contact_uuid: str) -> str | None:
    """Fetches the whole address, which the roster does not keep. A sale can be queued without it."""
    try:
        contact = await names.read(core, contact_uuid, patience.COUNTER_SECONDS)
    except LeatError:
        return None
    return (contact.email.lower() or None) if contact else None
