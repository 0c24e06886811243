"""The counter screen: an employee's private chat after scanning a customer's card."""

from collections.abc import Mapping
from dataclasses import replace

from bot.chat.screens import Button, Screen, button, in_rows, lines
from bot.chat.staff import spending
from bot.chat.staff.common import replied_subject, with_units
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import CustomerVisit, customers
from bot.leat import LeatError, Refused
from bot.loyalty.contacts.customers import Customer, end_dialogue
from bot.loyalty.core import fingerprint
from bot.loyalty.journal.entries import Timing
from bot.loyalty.kinds import collect, sale
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import cards, serving
from bot.loyalty.problems import Mistyped, NotAllowed, Problem
from bot.loyalty.shop import access, workplaces
from bot.loyalty.shop.workplaces import Workplaces
from bot.present.parsing import arguments, text
from bot.present.translator import mask
from bot.store.records.desks import Desk
from bot.store.records.people import AtCounter
from bot.store.records.tickets import SessionData, Ticket

PAGE_ITEMS = 20
PAGE_DESKS = 20
DESKS_AT_HAND = 8


def chosen_desk(visit: CustomerVisit) -> str | None:
    dialogue = visit.person.dialogue
    return dialogue.desk if isinstance(dialogue, AtCounter) else None


async def workplaces_of(visit: CustomerVisit) -> Workplaces:
    return await workplaces.find(visit.core, visit.caller, chosen_desk(visit))


async def _request(visit: CustomerVisit, scan: Ticket[SessionData] | None = None) -> Request:
    """A sale is booked on the desk and the shop that the scan's screen showed, or not at all."""
    if not (admitted := (await workplaces_of(visit)).admitted):
        await cards.end_scan(visit.core, visit.person)
        raise NotAllowed("not-staff")
    staff = admitted[0]
    dialogue = visit.person.dialogue
    if scan and isinstance(dialogue, AtCounter):
        is_same_desk = dialogue.desk in (None, access.desk_id(staff.desk))
        if not is_same_desk or scan.data.shop not in (None, staff.desk.shop_uuid):
            await cards.end_scan(visit.core, visit.person)
            raise Problem("counter-desk-changed")
    return visit.request_by(staff)


async def _open_scan(visit: CustomerVisit, scan_id: str) -> Ticket[SessionData]:
    return await cards.open_scan(visit.core, visit.user.id, scan_id, Timing(visit.received_at or visit.at, visit.at))


async def scanned(visit: CustomerVisit, code: str) -> Screen | None:
    """None for anyone but staff, whatever the code is."""
    chosen = chosen_desk(visit)
    # First, so that no failure leaves the customer before at the counter.
    await cards.end_scan(visit.core, visit.person)
    places = await workplaces.find(visit.core, visit.caller, chosen)
    if not places.admitted and places.unasked and await cards.is_anothers(visit.core, visit.user.id, code):
        places = await workplaces.search(visit.core, visit.caller, places.unasked, visit.key)
    if not places.admitted:
        return None
    message_id = visit.message.message_id if visit.message else None
    scan = await cards.open_by_card(visit.core, places.admitted[0], visit.person, code, visit.at, message_id)
    return await _screen(visit, scan, places)


async def _screen(visit: CustomerVisit, scan: Ticket[SessionData], places: Workplaces, wanted_page: int = 0) -> Screen:
    t = visit.t
    core = visit.core
    items: list[Button] = []
    email = scan.email
    balance = None
    try:
        summary, wallet, affordable = await serving.look(core, scan)
    except Refused:
        pass  # merged into another contact, which a sale will find by the address
    except LeatError:
        balance = t("counter-no-balance")  # a sale can still be queued
    else:
        email = summary.email or email
        balance = t("counter-balance", balance=t.credits(summary.balance))
        for code, reward in wallet.rewards:
            items.append(button(t.plain("button-hand-over", title=t.title(reward.name)), "hand", scan.id, code))
        for each in wallet.vouchers:
            label = t.plain("button-use-voucher", title=each.title)
            items.append(button(label, "voucher", scan.id, fingerprint(each.code)))
        items += spending.choices(t, scan, affordable)
    shops = await core.catalogue.shops.get_or({})
    here, *others = (staff.desk for staff in places.admitted)
    elsewhere = [_switch(visit, scan, desk, shops) for desk in others[:DESKS_AT_HAND]]
    if places.unasked or len(others) > DESKS_AT_HAND:
        elsewhere.append(button(t.plain("button-all-shops"), "desks", 0, scan.id))
    shop = t("counter-shop", shop=shops.get(here.shop_uuid, here.shop_uuid)) if elsewhere else None
    shown = lines(
        t("counter-title", customer=spending.customer_of(replace(scan, email=email))),
        balance,
        shop,
        "",
        t("counter-prompt"),
    )
    listed, page, has_more = page_of(items, PAGE_ITEMS, wanted_page)
    done = button(t.plain("button-cancel"), "cancel", scan.id)
    buttons = [*in_rows(listed, 1), pager(t, page, has_more, "counter", scan.id), *in_rows([*elsewhere, done], 1)]
    return Screen(shown, buttons, subject=cards.subject_of(scan.id))


def _switch(visit: CustomerVisit, scan: Ticket[SessionData], desk: Desk, shops: Mapping[str, str]) -> Button:
    label = visit.t.plain("button-other-shop", shop=shops.get(desk.shop_uuid, desk.shop_uuid))
    return button(label, "desk", scan.id, access.desk_id(desk))


async def on_amount(visit: CustomerVisit, typed: str) -> Screen | None:
    core = visit.core
    dialogue = visit.person.dialogue
    if visit.message and visit.message.forward_origin:
        raise Problem("forwarded")
    try:
        scan = await _open_scan(visit, dialogue.counter if isinstance(dialogue, AtCounter) else "")
    except Problem:
        await cards.end_scan(core, visit.person)
        raise
    if await _is_for_an_earlier_scan(visit, scan):
        raise Problem("counter-other-scan", customer=mask(scan.email))
    request = await _request(visit, scan)
    try:
        text.check_lines(visit.text)
        amount, unit = await with_units(visit, arguments.bare_quantity, typed)
    except Mistyped as problem:
        return Screen(lines(visit.t.problem(problem), visit.t("counter-still-open", customer=mask(scan.email))))
    await sale.sell(core, request, Customer(scan.contact_uuid, scan.email), amount, unit)
    await end_dialogue(core, visit.person)
    return None


async def _is_for_an_earlier_scan(visit: CustomerVisit, scan: Ticket[SessionData]) -> bool:
    """Written before the card was scanned, or as a reply to something that was."""
    message = visit.message
    dialogue = visit.person.dialogue
    if not message or not isinstance(dialogue, AtCounter):
        return False
    replied = message.reply_to_message
    if (replied or message).message_id < (dialogue.since or 0):
        return True
    if not replied:
        return False
    # An earlier scan's screen or receipt can arrive late.
    return await replied_subject(visit) not in (None, cards.subject_of(scan.id))


async def _current_scan(visit: CustomerVisit, scan_id: str) -> Ticket[SessionData]:
    scan = await _open_scan(visit, scan_id)
    dialogue = visit.person.dialogue
    if not isinstance(dialogue, AtCounter) or dialogue.counter != scan.id:
        raise Problem("counter-closed")
    return scan


@customers.tap("counter")
async def turn_page(visit: CustomerVisit) -> Screen:
    scan = await _current_scan(visit, visit.argument(1))
    await _request(visit, scan)
    return await _screen(visit, scan, await workplaces_of(visit), visit.page)


@customers.tap("desks")
async def all_desks(visit: CustomerVisit) -> Screen:
    """Whether they are staff at one is asked when they choose it."""
    t = visit.t
    scan = await _current_scan(visit, visit.argument(1))
    await _request(visit, scan)
    shops = await visit.core.catalogue.shops.get_or({})
    choices = sorted(_switch(visit, scan, desk, shops) for desk in await access.every_desk(visit.core))
    listed, page, has_more = page_of(choices, PAGE_DESKS, visit.page)
    back = button(t.plain("button-back"), "counter", 0, scan.id)
    buttons = [*in_rows(listed, 1), pager(t, page, has_more, "desks", scan.id), [back]]
    return Screen(t("counter-title", customer=mask(scan.email)), buttons, subject=cards.subject_of(scan.id))


@customers.tap("desk")
async def switch_desk(visit: CustomerVisit) -> Screen:
    scan = await _current_scan(visit, visit.argument(0))
    chosen = visit.argument(1)
    places = await workplaces.find(visit.core, visit.caller, chosen)
    if not places.admitted or access.desk_id(places.admitted[0].desk) != chosen:
        raise NotAllowed("not-staff")
    scan = await cards.move_scan(visit.core, places.admitted[0], visit.person, scan)
    return await _screen(visit, scan, places)


@customers.tap("hand")
async def hand_over(visit: CustomerVisit) -> None:
    if not await collect.collect(visit.core, await _request(visit), visit.argument(1)):
        raise Problem("button-stale")


@customers.tap("voucher")
async def use_voucher(visit: CustomerVisit) -> None:
    request = await _request(visit)
    await serving.use_voucher(visit.core, request, await _open_scan(visit, visit.argument(0)), visit.argument(1))
