"""Handles /block, which takes a lost card's number or its customer."""

from bot.chat.screens import Button, Screen, button
from bot.chat.staff import serving
from bot.chat.staff.common import tapped_subject
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.counter import blank_cards, blocking
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import Problem
from bot.present import counter
from bot.present import plastic as wording
from bot.present.parsing import arguments


@staff.command("block", group="corrections")
async def block(visit: StaffVisit) -> Screen:
    t = visit.t
    if not visit.arguments and (employee := await serving.with_an_open_scan(visit)):
        session = await serving.require(visit, visit.request, employee)
        theirs = await blocking.cards_of(visit.core, session)
    else:
        session, theirs = await blocking.named_by(visit.core, visit.request, arguments.only_who(visit.arguments))
    customer = counter.customer_in(t, session)
    if not theirs:
        return Screen(t("plastic-has-none", customer=customer))
    if len(theirs) == 1:
        return _question(visit, session, *theirs.popitem())
    choices = [
        [button(wording.block_label(t, number), "whichcard", session.id, each)] for each, number in theirs.items()
    ]
    return Screen(t("plastic-which", customer=customer), [*choices, _cancel(visit, session)])


@staff.tap("whichcard")
async def chosen(visit: StaffVisit) -> Screen:
    session = await blank_cards.require_session(visit.core, visit.request_in_place, visit.argument(0))
    card_id = visit.argument(1)
    return _question(visit, session, card_id, await blocking.number_of(visit.core, session, card_id))


def _question(visit: StaffVisit, session: CounterSession, card_id: str, number: str) -> Screen:
    go_ahead = button(wording.block_label(visit.t, number), "block", session.id, card_id)
    return Screen(wording.block_question(visit.t, session, number), [[go_ahead], _cancel(visit, session)])


def _cancel(visit: StaffVisit, session: CounterSession) -> list[Button]:
    return [button(visit.t.plain("button-cancel"), "keepcard", session.id)]


@staff.tap("block")
async def confirm(visit: StaffVisit) -> None:
    await blocking.block(visit.core, visit.request_in_place, visit.argument(0), visit.argument(1))


@staff.tap("keepcard")
async def cancel(visit: StaffVisit) -> Screen:
    """Ends a question about a card, unless a quicker tap has made a receipt of it."""
    if await tapped_subject(visit):
        raise Problem("already-decided")
    await blank_cards.cancel(visit.core, visit.request_in_place, visit.argument(0))
    return Screen(visit.t("cancelled"))
