"""Lists the members who have a name or a phone number, and serves the one whom the employee picks."""

from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager
from dataclasses import replace

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import counter_screen, leavers, scans, stamping
from bot.chat.staff.common import replied_subject, session_refusals, tapped_subject
from bot.chat.visits import CustomerVisit, StaffVisit, Visit, customers, staff
from bot.leat import Code, Refused
from bot.loyalty.contacts.customers import Who
from bot.loyalty.counter import blank_cards, current, finding, overview, selling, sessions
from bot.loyalty.counter.finding import Found, Wanted
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import Mistyped, Problem, explain
from bot.loyalty.shop import counting
from bot.present import counter as wording
from bot.present import matches
from bot.present.markup import lines
from bot.present.parsing import amounts, arguments, wanted
from bot.present.quantities import measures, with_units
from bot.present.translator import Translator

_PICKED = "picked:"
"""A group's message with this subject takes an amount as a reply."""


async def search(visit: StaffVisit, sought: Wanted, as_a_card: Callable[[], Awaitable[Screen]]) -> Screen:
    t = visit.t
    found = await finding.find(visit.core, visit.request, sought)
    if not found.may_be_a_code:
        return _list(t, found)
    try:
        return await as_a_card()
    except Refused as refusal:
        if refusal.code != Code.NO_IDENTIFIER:
            raise
        return Screen(lines(t.problem(explain(refusal)), matches.notes(t, found)))


def _list(t: Translator, found: Found) -> Screen:
    rows = []
    buttons = []
    for number, match in enumerate(found.matches, 1):
        member = match.member
        name = matches.name(t, member)
        about = {"address": matches.address(t, member), "visit": matches.last_visit(t, member)}
        rows.append(t("find-row", number=str(number), name=name, **about))
        buttons.append(button(f"{number}. {name}", "pick", match.id))
    text = lines(t("find-title") if rows else None, "", *rows, "", matches.notes(t, found))
    return Screen(text, in_rows(buttons, 1))


def _history(t: Translator, session: CounterSession) -> Button:
    return button(t.plain("button-history"), "statement", session.id)


@customers.tap("pick")
async def pick_at_the_till(visit: CustomerVisit) -> Screen:
    """Opens the counter screen, as a scan does."""
    core = visit.core
    places = await scans.workplaces_of(visit)
    if not places.admitted:
        await leavers.refuse(visit)
    request = visit.request_by(places.admitted[0])
    # First, so that no failure leaves the customer before at the counter. After a double tap that is this customer.
    if await tapped_subject(visit) != current.subject_of(current.id_of(visit.person) or ""):
        await current.end(core, visit.person)
    session = await finding.pick(core, request, visit.argument(0))
    await current.take_up(core, request, visit.person, session, visit.tapped)
    screen = await counter_screen.show(visit, session, places)
    return replace(screen, buttons=[*screen.buttons[:-1], [_history(visit.t, session)], *screen.buttons[-1:]])


@staff.tap("pick")
async def pick_in_a_group(visit: StaffVisit) -> Screen | None:
    t = visit.t
    session = await finding.pick(visit.core, visit.request, visit.argument(0))
    others = [button(t.plain("button-rewards"), "offers", 0, session.id), _history(t, session)]
    if counting.counts_units(visit.core.settings):
        screen = await stamping.counts_for(visit, session)
        return replace(screen, buttons=[*screen.buttons, others])
    if await tapped_subject(visit):  # It is the second half of a double tap.
        return None
    seen = await overview.look(visit.core, session)
    text = lines(wording.heading(t, session, seen), "", t("find-reply"))
    return Screen(text, [others], subject=_PICKED + session.id)


async def session_of(visit: StaffVisit, session_id: str) -> CounterSession:
    """Words a refusal for a message that a whole group sees."""
    with session_refusals(closed="find-expired", not_theirs="find-not-yours"):
        return await sessions.require_member(visit.core, visit.request, session_id)


async def replied_pick(visit: Visit) -> str | None:
    """Returns the id of the session whose message this one replies to."""
    subject = await replied_subject(visit) or ""
    return subject.removeprefix(_PICKED) if subject.startswith(_PICKED) else stamping.replied_session(visit)


async def is_an_amount(visit: Visit) -> bool:
    return amounts.starts_with_one(visit.text, visit.core.settings.currency) and bool(await replied_pick(visit))


async def take_the_amount(visit: StaffVisit) -> None:
    find_session = stamping.session_of if counting.counts_units(visit.core.settings) else session_of
    session = await find_session(visit, await replied_pick(visit) or "")
    amount, unit = await with_units(visit, arguments.bare_quantity, visit.arguments or visit.text)
    await selling.sell(visit.core, visit.request, session, amount, unit)


@asynccontextmanager
async def explaining_a_name(visit: Visit) -> AsyncIterator[None]:
    """Says what to do if a command cannot be read because it has a name or a phone number for its customer."""
    try:
        yield
    except Mistyped:
        if visit.core.settings.find_by_name and wanted.names_somebody(visit.arguments, await measures(visit)):
            raise Problem("find-first") from None
        raise


@contextmanager
def pointing_to_the_search(visit: Visit) -> Iterator[None]:
    """Says how to search if a command's customer was taken for a card that Leat does not know."""
    try:
        yield
    except (Problem, Refused) as error:
        if visit.core.settings.find_by_name and explain(error).key in blank_cards.UNKNOWN:
            raise Problem("find-no-card") from None
        raise


async def refuse_a_name(visit: Visit, who: Who) -> None:
    """Keeps a name or a phone number out of the journal, which would take it for a card's number."""
    sought = wanted.read(visit.core.settings, who.text) if who.kind == "card" else None
    if sought and await finding.names_no_card(visit.core, sought):
        raise Problem("find-first")
