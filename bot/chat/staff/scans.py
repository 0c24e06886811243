"""Opens a session for whatever a customer shows in an employee's private chat, and takes its amount and its taps."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable
from functools import partial

from bot.chat.screens import Screen, button, in_rows
from bot.chat.staff import blank_cards, counter_screen, leavers, paper_cards, serving, stamping
from bot.chat.transport import follow_ups
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import CustomerVisit, customers
from bot.leat import LeatError
from bot.loyalty.contacts.customers import end_dialogue
from bot.loyalty.counter import Request, actions, current, lookups, opening, selling
from bot.loyalty.counter.opening import Shown
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.members import cards
from bot.loyalty.problems import Mistyped, NotAllowed, Problem, explain
from bot.loyalty.shop import access, workplaces
from bot.loyalty.shop.access import Staff
from bot.loyalty.shop.workplaces import Workplaces
from bot.present import counter as wording
from bot.present.markup import lines
from bot.present.parsing import arguments, text
from bot.present.quantities import with_units

PAGE_DESKS = 20


async def workplaces_of(visit: CustomerVisit) -> Workplaces:
    return await workplaces.find(visit.core, visit.caller, current.chosen_desk(visit.person))


async def employments(visit: CustomerVisit) -> list[Staff]:
    """Lists where the user is staff, or nothing while Telegram will not say.

    It also runs for what customers send, and they must be served even then.
    """
    with contextlib.suppress(Problem):
        return (await workplaces_of(visit)).admitted
    return []


async def _still_at_work(visit: CustomerVisit) -> Workplaces:
    """Lists the employee's desks, with that of the open scan or question first."""
    places = await workplaces.find(visit.core, visit.caller, current.desk_of(visit.person))
    if not places.admitted:
        await leavers.refuse(visit)
    return places


async def _request(visit: CustomerVisit) -> Request:
    return visit.request_by((await _still_at_work(visit)).admitted[0])


async def _current(visit: CustomerVisit, session_id: str) -> CounterSession:
    return await current.require(visit.core, await _request(visit), visit.person, session_id)


async def is_a_live_code(visit: CustomerVisit, shown: Shown) -> bool:
    """Says whether the bot knows the code as a reward's, or as on the card of somebody else."""
    if shown.card and await cards.is_anothers(visit.core, visit.user.id, shown.card):
        return True
    return bool(shown.reward and await lookups.reception(visit.core, shown.reward))


async def scanned(visit: CustomerVisit, shown: Shown) -> Screen | None:
    """Opens the counter screen. Returns None for a customer, whatever the code is."""
    chosen = current.chosen_desk(visit.person)
    was_at_the_counter = bool(current.id_of(visit.person))
    message = visit.message
    if message and (scan := await current.opened_by(visit.core, visit.person, message.message_id, visit.at)):
        # Its screen may have gone out, whose buttons a new session would spoil.
        return await counter_screen.show(visit, scan, await _still_at_work(visit))
    before = await current.find(visit.core, visit.person, visit.at)
    # First, so that no failure leaves the customer before at the counter.
    await current.end(visit.core, visit.person)
    places = await workplaces.find(visit.core, visit.caller, chosen)
    if not places.admitted and places.unasked and (shown.voucher or await is_a_live_code(visit, shown)):
        places = await workplaces.search(visit.core, visit.caller, places.unasked, visit.key)
    if not places.admitted:
        if was_at_the_counter or await leavers.had_a_till(visit):
            await leavers.turn_away(visit)
        return None
    return await _open(visit, shown, places, before)


async def _open(visit: CustomerVisit, shown: Shown, places: Workplaces, before: CounterSession | None) -> Screen:
    core = visit.core
    request = visit.request_by(places.admitted[0])
    since = visit.message.message_id if visit.message else None
    search = core.tasks.spawn("scan", _search(visit, request, shown))
    needs_leat = bool(shown.who or shown.voucher) and not await is_a_live_code(visit, shown)
    await asyncio.wait([search], timeout=counter_screen.seconds_left(visit) if needs_leat else None)
    explained = partial(blank_cards.after_a_scan, visit, shown, before)
    if not search.done():
        place = await current.keep_a_place(core, request, visit.person, since)
        core.tasks.spawn("scan", _open_later(visit, request, places, search, place, explained))
        return Screen(visit.t("counter-searching"))
    if isinstance(found := search.result(), Problem):
        return await explained(found)
    await current.take_up(core, request, visit.person, found, since)
    return await counter_screen.show(visit, found, places)


async def _search(visit: CustomerVisit, request: Request, shown: Shown) -> CounterSession | Problem:
    try:
        return await opening.open_session(visit.core, request, shown, seconds=counter_screen.LATE_SECONDS)
    except (Problem, LeatError) as error:
        return explain(error)


async def _open_later(
    visit: CustomerVisit,
    request: Request,
    places: Workplaces,
    search: asyncio.Task[CounterSession | Problem],
    place: str,
    explained: Callable[[Problem], Awaitable[Screen]],
) -> None:
    """Shows whose the code is once Leat has said so, unless the employee has gone on with something else."""
    if isinstance(found := await search, Problem):
        if await current.finish(visit.core, visit.user.id, place):
            await follow_ups.send(visit, await explained(found), "found")
    elif await current.fill_the_place(visit.core, request, place, found):
        await follow_ups.send(visit, await counter_screen.show(visit, found, places), "found")


async def on_amount(visit: CustomerVisit, typed: str) -> Screen | None:
    core = visit.core
    if visit.message and visit.message.forward_origin:
        raise Problem("forwarded")
    request = await _request(visit)
    if current.was_asked_for_a_refund(visit.person):
        await current.end(core, visit.person)
        raise Problem("refund-expired")
    scan = await serving.require(visit, request, visit.person)
    if current.awaits_paper(visit.person):
        return await paper_cards.on_number(visit, request, scan, visit.text)
    try:
        text.check_lines(visit.text)
        amount, unit = await with_units(visit, arguments.bare_quantity, typed)
    except Mistyped as problem:
        return Screen(
            lines(
                visit.t.problem(problem), visit.t("counter-still-open", customer=visit.t.member(scan.email, scan.name))
            )
        )
    await selling.sell(core, request, scan, amount, unit)
    await end_dialogue(core, visit.person)
    return None


@customers.tap("count")
async def count(visit: CustomerVisit) -> None:
    request = await _request(visit)
    await selling.refuse_a_second_sale(visit.core, visit.argument(0))
    scan = await current.require(visit.core, request, visit.person, visit.argument(0))
    await selling.sell(visit.core, request, scan, stamping.tapped_count(visit), scan.unit)
    await end_dialogue(visit.core, visit.person)


@customers.tap("counts")
async def more_counts(visit: CustomerVisit) -> Screen:
    t = visit.t
    await selling.refuse_a_second_sale(visit.core, visit.argument(0))
    scan = await _current(visit, visit.argument(0))
    await current.await_paper(visit.core, scan, is_awaited=False)
    text = lines(wording.heading(t, scan), "", t("counter-prompt"))
    back = button(t.plain("button-back"), "counter", 0, scan.id)
    return Screen(text, [*stamping.all_counts(t, scan), [back]], subject=current.subject_of(scan.id))


@customers.tap("counter")
async def turn_page(visit: CustomerVisit) -> Screen:
    scan = await _current(visit, visit.argument(1))
    return await counter_screen.show(visit, scan, await workplaces_of(visit), visit.page)


@customers.tap("desks")
async def all_desks(visit: CustomerVisit) -> Screen:
    """Lists every desk. Whether the employee is staff at one is asked when they choose it."""
    t = visit.t
    scan = await _current(visit, visit.argument(1))
    shops = await visit.core.catalogue.shops.get_or({})
    choices = sorted(counter_screen.switch(visit, scan, desk, shops) for desk in await access.every_desk(visit.core))
    listed, page, has_more = page_of(choices, PAGE_DESKS, visit.page)
    back = button(t.plain("button-back"), "counter", 0, scan.id)
    buttons = [*in_rows(listed, 1), pager(t, page, has_more, "desks", scan.id), [back]]
    return Screen(
        t("counter-title", customer=visit.t.member(scan.email, scan.name)), buttons, subject=current.subject_of(scan.id)
    )


@customers.tap("desk")
async def switch_desk(visit: CustomerVisit) -> Screen:
    chosen = visit.argument(1)
    places = await workplaces.find(visit.core, visit.caller, chosen)
    if not places.admitted or access.desk_id(places.admitted[0].desk) != chosen:
        raise NotAllowed("not-staff")
    scan = await current.move(visit.core, visit.request_by(places.admitted[0]), visit.person, visit.argument(0))
    return await counter_screen.show(visit, scan, places)


async def _act(name: str, visit: CustomerVisit) -> None:
    request = await _request(visit)
    session_id = visit.argument(0)
    if name == actions.HandOver.name and not session_id:  # The button is under a scanned collection code.
        await actions.hand_over(visit.core, request, visit.argument(1))
    else:
        await actions.take(visit.core, request, name, session_id, visit.argument(1))


for _name in actions.ACTIONS:
    customers.tap(_name)(partial(_act, _name))
