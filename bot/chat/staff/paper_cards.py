"""Asks how many stamps a scanned customer has on paper, and takes a tap or a typed number."""

from dataclasses import replace

from bot.chat.screens import Screen, button, in_rows
from bot.chat.visits import CustomerVisit, StaffVisit, staff
from bot.loyalty.counter import Request, current, paper_cards, sessions
from bot.loyalty.counter.paper_cards import Terms
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import Mistyped
from bot.present import counter as wording
from bot.present.markup import lines
from bot.present.parsing import arguments
from bot.present.quantities import measures
from bot.store.records.operations import Operation

IN_A_ROW = 5


@staff.tap("paper")
async def ask(visit: StaffVisit) -> Screen:
    session = await sessions.require_member(visit.core, visit.request, visit.argument(0))
    terms = await paper_cards.terms(visit.core, session)
    return await _question(visit, session, terms, shows_more=bool(visit.argument(1)))


async def ask_again(visit: StaffVisit, entered: Operation) -> Screen | None:
    """Asks for the right number if a paper card is being undone, because a typed one would be a sale."""
    if not (session := await paper_cards.session_to_correct(visit.core, visit.request, entered)):
        return None
    terms = replace(await paper_cards.terms(visit.core, session), may_have_had_one=False)
    return await _question(visit, session, terms, shows_more=False)


async def _question(visit: StaffVisit, session: CounterSession, terms: Terms, *, shows_more: bool) -> Screen:
    """Offers one card's stamps, or after More twice as many. The scan's screen stays for today's sale."""
    t = visit.t
    most = terms.offered * (2 if shows_more else 1)
    takes_typing = await current.await_paper(visit.core, session, is_awaited=True)
    text = lines(
        wording.heading(t, session),
        wording.paper_question(t, terms, is_manager=visit.actor.is_manager),
        t("paper-or-type") if takes_typing else None,
    )
    counts = [button(str(each), "carry", session.id, each) for each in range(1, most + 1)]
    last_row = [] if shows_more else [button(t.plain("button-more"), "paper", session.id, "more")]
    last_row.append(button(t.plain("button-cancel"), "unpaper", session.id))
    return Screen(text, [*in_rows(counts, IN_A_ROW), last_row], is_new=not shows_more)


@staff.tap("carry")
async def carry_over(visit: StaffVisit) -> None:
    request = visit.request_in_place
    session = await sessions.require_member(visit.core, request, visit.argument(0))
    await paper_cards.carry_over(visit.core, request, session.id, visit.number(1))
    await current.await_paper(visit.core, session, is_awaited=False)


@staff.tap("unpaper")
async def cancel(visit: StaffVisit) -> Screen:
    session = await sessions.require_member(visit.core, visit.request, visit.argument(0))
    await paper_cards.refuse_a_second(visit.core, session.id)
    await current.await_paper(visit.core, session, is_awaited=False)
    return Screen(visit.t("cancelled"))


async def on_number(visit: CustomerVisit, request: Request, session: CounterSession, typed: str) -> Screen | None:
    try:
        count = arguments.stamps(typed, await measures(visit))
    except Mistyped as problem:
        return Screen(lines(visit.t.problem(problem), visit.t("paper-still-open")))
    try:
        await paper_cards.carry_over(visit.core, request, session.id, count)
    finally:
        await current.await_paper(visit.core, session, is_awaited=False)
    return None
