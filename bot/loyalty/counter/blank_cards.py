"""Gives a blank plastic card to a member, at once or after a question."""

import re
from dataclasses import dataclass, replace

from bot.leat import Code, Refused
from bot.loyalty import patience
from bot.loyalty.contacts import join_identifiers, plastic
from bot.loyalty.contacts.plastic import Card, Status
from bot.loyalty.core import Core
from bot.loyalty.counter import finding, repeats, sessions
from bot.loyalty.counter.sessions import CounterSession, Proof
from bot.loyalty.journal import references
from bot.loyalty.kinds import plastic as writes
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import cards
from bot.loyalty.problems import Problem
from bot.loyalty.roster import phones
from bot.required import required
from bot.store import tickets
from bot.store.records.operations import Operation
from bot.store.records.tickets import PlasticData, SessionData, Ticket

UNKNOWN = ("code-unknown", f"leat-{Code.NO_IDENTIFIER}")
NOBODYS = ("card-without-customer", *UNKNOWN)
"""A scan that ends in one of these problems may have been of a blank card."""
_NEW_NUMBER = re.compile(r"(?=.*\d)[A-Za-z0-9]{4,64}")
_DATE = re.compile(r"[0-3]?\d-[0-3]?\d-(19|20)?\d\d|(19|20)\d\d-[01]?\d-[0-3]?\d")


@dataclass(frozen=True, slots=True)
class Offer:
    id: str
    """It goes on the button in place of the number, and works once."""
    session: CounterSession
    card: Card

    @property
    def needs_consent(self) -> bool:
        return self.session.proof != Proof.CODE


async def require_blank(core: Core, card: Card, contact_uuid: str | None, *, is_asked: bool = False) -> Card:
    """Returns the card as it is to be given, unless it is not free or its unknown number is something else.

    What only looks like a phone number passes if the employee `is_asked` before the card is given.
    """
    writes.refuse_unless_free(card, contact_uuid)
    if card.status != Status.UNKNOWN:
        return card
    if not await _may_be_printed_on_one(core, card.number):
        raise Problem("plastic-not-a-number")
    if not (digits := plastic.bare(card.number)).isdecimal():
        return card
    if await finding.is_a_members_phone(core, digits):
        raise Problem("plastic-members-phone")
    if not is_asked and phones.is_written_as_one(card.number, phones.region_of(core.settings)):
        raise Problem("plastic-like-a-phone")
    # A scanner leaves the dashes out, and would find no card that was created with them.
    return replace(card, number=digits)


async def _may_be_printed_on_one(core: Core, number: str) -> bool:
    bare = plastic.bare(number)
    if not _NEW_NUMBER.fullmatch(bare) or _DATE.fullmatch(number) or join_identifiers.is_one(bare):
        return False
    if await cards.find(core, number) or await references.find(core, number.upper()):
        return False
    try:
        await patience.in_time(core.leat.find_voucher(number))
    except Refused:
        return True
    return False


async def _find_blank(core: Core, session: CounterSession, typed: str, *, is_asked: bool = False) -> Card:
    card = await patience.in_time(plastic.find(core, typed))
    return await require_blank(core, card, session.contact_uuid, is_asked=is_asked)


async def give(core: Core, request: Request, session: CounterSession, typed: str) -> Operation:
    card = await _find_blank(core, session, typed)
    return await writes.give(core, request, session.account, card.number, code_shown=session.proof == Proof.CODE)


async def offer(core: Core, session: CounterSession, typed: str) -> Offer:
    card = await _find_blank(core, session, typed, is_asked=True)
    data = PlasticData(number=card.number, session=session.id)
    ticket = Ticket(core.code(16), session.employee_id, session.expires_at, data)
    async with core.db.write() as tx:
        await tickets.add(tx, ticket)
    return Offer(ticket.id, session, card)


async def confirm(core: Core, request: Request, offer_id: str) -> Operation:
    request = replace(request, key=f"card:{request.actor.id}:{offer_id}")
    if entered := await repeats.entered_under(core, request.key):
        return entered
    async with core.db.read() as db:
        ticket = await tickets.find(db, PlasticData, offer_id)
    if not ticket or ticket.expires_at < request.at:
        raise Problem("plastic-expired")
    session = await require_session(core, request, ticket.data.session)
    code_shown = session.proof == Proof.CODE
    return await writes.give(core, request, session.account, ticket.data.number, code_shown=code_shown)


async def cancel(core: Core, request: Request, session_id: str) -> None:
    """Ends the question in the request's message, whose buttons a phone may go on showing for a moment."""
    await require_session(core, replace(request, screen=None), session_id)
    async with core.db.write() as tx:
        ticket = required(await tickets.find(tx, SessionData, session_id))
        ticket.data.cancelled = [*(ticket.data.cancelled or ()), required(request.screen)]
        await tickets.save_data(tx, ticket)


async def require_session(core: Core, request: Request, session_id: str) -> CounterSession:
    """Words a refusal for a question about a card, whose buttons a whole group may see."""
    try:
        session = await sessions.require_member(core, request, session_id)
    except (sessions.Closed, sessions.Restored):
        raise Problem("plastic-expired") from None
    except sessions.NotTheirs:
        raise Problem("plastic-not-yours") from None
    if request.screen in session.cancelled:
        raise Problem("plastic-expired")
    return session
