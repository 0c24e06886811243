"""Asks Leat whether text that does not look like a code is a plastic card's number all the same."""

from bot.chat.staff import scans
from bot.chat.visits import CustomerVisit
from bot.loyalty.counter import current, opening
from bot.loyalty.counter.opening import Shown
from bot.loyalty.members import linking
from bot.loyalty.problems import Problem
from bot.present.parsing import arguments, currencies, shown
from bot.present.quantities import measures


async def card_in(visit: CustomerVisit, typed: str) -> Shown | None:
    """Returns the card that an employee has typed. One that can also be the awaited amount is neither."""
    core = visit.core
    who = shown.unclear_number(typed)
    is_a_reply = visit.message and visit.message.reply_to_message
    if not who or is_a_reply or linking.awaits_a_code(visit.person, visit.at):
        return None
    is_awaited = current.is_serving(visit.person, visit.at) or current.refund_of(visit.person, visit.at)
    is_an_amount = is_awaited and arguments.is_a_booking(typed, await measures(visit))
    # Where prices run to thousands, every sale would wait for Leat.
    if is_an_amount and (not typed.isdecimal() or currencies.of(core.settings.currency).is_whole_in_cash):
        return None
    if not await scans.employments(visit):
        return None
    # Digits that are no amount may be a blank card, which Leat need not know.
    scan = await current.find(core, visit.person, visit.at) if typed.isdecimal() and not is_an_amount else None
    if not (scan and scan.contact_uuid) and not await opening.is_a_card(core, who.text):
        return None
    if is_an_amount:
        raise Problem("plastic-or-amount")
    return Shown(who=who)
