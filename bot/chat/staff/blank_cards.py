"""Gives a member a blank plastic card, by /newcard or after it was scanned."""

from contextlib import suppress

from bot.chat.screens import Screen, button
from bot.chat.staff import serving
from bot.chat.visits import StaffVisit, Visit, staff
from bot.leat import LeatError
from bot.loyalty import patience
from bot.loyalty.counter import blank_cards, current, sessions
from bot.loyalty.counter.blank_cards import Offer
from bot.loyalty.counter.opening import Shown
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import Mistyped, Problem
from bot.present import plastic as wording
from bot.present.markup import lines
from bot.present.parsing import shown, wanted


@staff.command("newcard", group="rare")
async def new_card(visit: StaffVisit) -> Screen | None:
    core = visit.core
    who, number = shown.customer_and_card(visit.arguments)
    if who:
        session = await patience.in_time(sessions.open_by_name(core, visit.request, who))
        await blank_cards.give(core, visit.request, session, number)
        return None
    employee = await serving.with_an_open_scan(visit)
    scan = await current.find(core, employee, visit.at) if employee else None
    if not scan or not scan.contact_uuid:
        raise Mistyped("who-missing")
    return _question(visit, await blank_cards.offer(core, scan, number))


def _question(visit: Visit, offer: Offer, lead: str | None = None) -> Screen:
    t = visit.t
    buttons = [
        [button(wording.give_label(t, offer), "givecard", offer.id)],
        [button(t.plain("button-cancel"), "keepcard", offer.session.id)],
    ]
    return Screen(lines(lead, "", wording.give_question(t, offer)), buttons)


async def after_a_scan(visit: Visit, seen: Shown, before: CounterSession | None, problem: Problem) -> Screen:
    """Says why a scan opened nobody. A blank card is offered to the customer whose scan it has just ended."""
    t = visit.t
    if problem.key not in blank_cards.NOBODYS or not seen.who or seen.who.kind != "card":
        return Screen(t.problem(problem))
    if before and before.contact_uuid:
        with suppress(Problem, LeatError):
            offer = await patience.in_time(blank_cards.offer(visit.core, before, seen.who.text), patience.SHORT_SECONDS)
            return _question(visit, offer, t.problem(problem))
    may_be_sought = problem.key in blank_cards.UNKNOWN and wanted.read(visit.core.settings, seen.who.text)
    return Screen(lines(t.problem(problem), t("find-hint") if may_be_sought else None, t("plastic-how-to-give")))


@staff.tap("givecard")
async def give(visit: StaffVisit) -> None:
    await blank_cards.confirm(visit.core, visit.request_in_place, visit.arguments)
