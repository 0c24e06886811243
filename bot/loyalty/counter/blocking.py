"""Lets staff block a customer's lost plastic card."""

from bot.loyalty import patience
from bot.loyalty.contacts import plastic
from bot.loyalty.contacts.customers import Who
from bot.loyalty.core import Core
from bot.loyalty.counter import blank_cards, repeats, sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.kinds import plastic as writes
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.store.records.operations import Operation


async def cards_of(core: Core, session: CounterSession) -> dict[str, str]:
    if not session.contact_uuid:
        return {}
    return await patience.in_time(plastic.active_cards(core, session.contact_uuid))


async def named_by(core: Core, request: Request, who: Who) -> tuple[CounterSession, dict[str, str]]:
    """Opens the customer, and lists the card whose number named them, or else all their cards."""
    session = await patience.in_time(sessions.open_by_name(core, request, who))
    theirs = await cards_of(core, session)
    if session.plastic_id and session.plastic_id in theirs:
        return session, {session.plastic_id: theirs[session.plastic_id]}
    return session, theirs


async def number_of(core: Core, session: CounterSession, card_id: str) -> str:
    """Looks only among this customer's cards, because anyone can forge `card_id`."""
    if not (number := (await cards_of(core, session)).get(card_id)):
        raise Problem("plastic-not-on-account")
    return number


async def block(core: Core, request: Request, session_id: str, card_id: str) -> Operation:
    async def submit() -> Operation:
        session = await blank_cards.require_session(core, request, session_id)
        return await writes.block(core, request, session.account, await number_of(core, session, card_id))

    return await repeats.once(core, request, submit)
