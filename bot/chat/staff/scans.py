"""Shows the counter screen, which an employee's private chat becomes after a scan."""

from collections.abc import Mapping
from functools import partial

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import leavers, serving, spending
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.contacts.customers import end_dialogue
from bot.loyalty.counter import Request, actions, current, overview, selling
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.members import cards
from bot.loyalty.problems import Mistyped, NotAllowed, Problem
from bot.loyalty.shop import access, workplaces
from bot.loyalty.shop.workplaces import Workplaces
from bot.present import counter as wording
from bot.present.markup import lines
from bot.present.parsing import arguments, text
from bot.present.quantities import with_units
from bot.present.translator import mask
from bot.store.records.desks import Desk

PAGE_ITEMS = 20
PAGE_DESKS = 20
DESKS_AT_HAND = 8


async def workplaces_of(visit: CustomerVisit) -> Workplaces:
    return await workplaces.find(visit.core, visit.caller, current.desk_of(visit.person))


async def _request(visit: CustomerVisit) -> Request:
    if not (admitted := (await workplaces_of(visit)).admitted):
        await leavers.refuse(visit)
    return visit.request_by(admitted[0])


async def _current(visit: CustomerVisit, session_id: str) -> CounterSession:
    return await current.require(visit.core, await _request(visit), visit.person, session_id)


async def scanned(visit: CustomerVisit, code: str) -> Screen | None:
    """Opens the counter screen for a scanned card. Returns None for anyone but staff, whatever the code is."""
    chosen = current.desk_of(visit.person)
    was_at_the_counter = bool(current.id_of(visit.person))
    # First, so that no failure leaves the customer before at the counter.
    await current.end(visit.core, visit.person)
    places = await workplaces.find(visit.core, visit.caller, chosen)
    if not places.admitted and places.unasked and await cards.is_anothers(visit.core, visit.user.id, code):
        places = await workplaces.search(visit.core, visit.caller, places.unasked, visit.key)
    if not places.admitted:
        if was_at_the_counter or await leavers.had_a_till(visit):
            await leavers.turn_away(visit)
        return None
    message_id = visit.message.message_id if visit.message else None
    scan = await current.open_by_card(visit.core, visit.request_by(places.admitted[0]), visit.person, code, message_id)
    return await _screen(visit, scan, places)


async def _screen(visit: CustomerVisit, scan: CounterSession, places: Workplaces, wanted_page: int = 0) -> Screen:
    t = visit.t
    core = visit.core
    seen = await overview.look(core, scan)
    items = [button(wording.label(t, item), item.action.name, scan.id, item.id) for item in seen.items]
    items += spending.choices(t, scan, seen.affordable)
    shops = await core.catalogue.shops.get_or({})
    here, *others = (staff.desk for staff in places.admitted)
    elsewhere = [_switch(visit, scan, desk, shops) for desk in others[:DESKS_AT_HAND]]
    if places.unasked or len(others) > DESKS_AT_HAND:
        elsewhere.append(button(t.plain("button-all-shops"), "desks", 0, scan.id))
    shop = t("counter-shop", shop=shops.get(here.shop_uuid, here.shop_uuid)) if elsewhere else None
    shown = lines(
        t("counter-title", customer=wording.customer(scan.name, seen.email)),
        None if seen.balance is None else t("counter-balance", balance=t.credits(seen.balance)),
        t(seen.note) if seen.note else None,
        shop,
        "",
        t("counter-prompt"),
    )
    listed, page, has_more = page_of(items, PAGE_ITEMS, wanted_page)
    done = button(t.plain("button-cancel"), "cancel", scan.id)
    buttons = [*in_rows(listed, 1), pager(t, page, has_more, "counter", scan.id), *in_rows([*elsewhere, done], 1)]
    return Screen(shown, buttons, subject=current.subject_of(scan.id))


def _switch(visit: CustomerVisit, scan: CounterSession, desk: Desk, shops: Mapping[str, str]) -> Button:
    label = visit.t.plain("button-other-shop", shop=shops.get(desk.shop_uuid, desk.shop_uuid))
    return button(label, "desk", scan.id, access.desk_id(desk))


async def on_amount(visit: CustomerVisit, typed: str) -> Screen | None:
    core = visit.core
    if visit.message and visit.message.forward_origin:
        raise Problem("forwarded")
    request = await _request(visit)
    if current.was_asked_for_a_refund(visit.person):
        await current.end(core, visit.person)
        raise Problem("refund-expired")
    scan = await serving.require(visit, request, visit.person)
    try:
        text.check_lines(visit.text)
        amount, unit = await with_units(visit, arguments.bare_quantity, typed)
    except Mistyped as problem:
        return Screen(lines(visit.t.problem(problem), visit.t("counter-still-open", customer=mask(scan.email))))
    await selling.sell(core, request, scan, amount, unit)
    await end_dialogue(core, visit.person)
    return None


@customers.tap("counter")
async def turn_page(visit: CustomerVisit) -> Screen:
    scan = await _current(visit, visit.argument(1))
    return await _screen(visit, scan, await workplaces_of(visit), visit.page)


@customers.tap("desks")
async def all_desks(visit: CustomerVisit) -> Screen:
    """Lists every desk. Whether the employee is staff at one is asked when they choose it."""
    t = visit.t
    scan = await _current(visit, visit.argument(1))
    shops = await visit.core.catalogue.shops.get_or({})
    choices = sorted(_switch(visit, scan, desk, shops) for desk in await access.every_desk(visit.core))
    listed, page, has_more = page_of(choices, PAGE_DESKS, visit.page)
    back = button(t.plain("button-back"), "counter", 0, scan.id)
    buttons = [*in_rows(listed, 1), pager(t, page, has_more, "desks", scan.id), [back]]
    return Screen(t("counter-title", customer=mask(scan.email)), buttons, subject=current.subject_of(scan.id))


@customers.tap("desk")
async def switch_desk(visit: CustomerVisit) -> Screen:
    chosen = visit.argument(1)
    places = await workplaces.find(visit.core, visit.caller, chosen)
    if not places.admitted or access.desk_id(places.admitted[0].desk) != chosen:
        raise NotAllowed("not-staff")
    scan = await current.move(visit.core, visit.request_by(places.admitted[0]), visit.person, visit.argument(0))
    return await _screen(visit, scan, places)


async def _act(name: str, visit: CustomerVisit) -> None:
    request = await _request(visit)
    session_id = visit.argument(0)
    if name == actions.HandOver.name and not session_id:  # The button is under a scanned collection code.
        await actions.hand_over(visit.core, request, visit.argument(1))
    else:
        await actions.take(visit.core, request, name, session_id, visit.argument(1))


for _name in actions.ACTIONS:
    customers.tap(_name)(partial(_act, _name))
