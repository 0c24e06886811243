"""The counter screen: an employee's private chat after scanning a customer's card."""

import asyncio

from bot.chat.kit import Role
from bot.chat.parsing import arguments
from bot.chat.screens import Button, Screen, button, lines
from bot.chat.staff.common import measures
from bot.chat.visits import CustomerVisit, customers
from bot.chat.voice import mask
from bot.leat import LeatError
from bot.loyalty import accounts, desks, staff
from bot.loyalty.core import fingerprint
from bot.loyalty.customers import Account, Customer, change, counter_of, open_counter
from bot.loyalty.decisions import Actor
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.desks import Desk
from bot.store.offers import Offer

LINK_PREFIX = "card_"
MOST_ITEMS = 20


async def expects_amount(visit: CustomerVisit, typed: str) -> bool:
    """During a scan, or when staff type a figure after it has ended."""
    if visit.person.dialogue:
        return "counter" in visit.person.dialogue
    return "@" not in typed and any(map(str.isdigit, typed[:5])) and bool(await _workplaces(visit))


def _desk_id(desk: Desk) -> str:
    return fingerprint(f"{desk.chat_id}:{desk.thread_id}")[:6]


async def _workplaces(visit: CustomerVisit) -> list[tuple[Desk, Role]]:
    """Where this person is staff right now. The desk they chose, or else last used, comes first."""
    known = await desks.every(visit.core)
    chats = list(dict.fromkeys(desk.chat_id for desk in known))
    roles = dict(
        zip(chats, await asyncio.gather(*(visit.kit.role(chat, visit.user.id) for chat in chats)), strict=True)
    )
    theirs = [desk for desk in known if roles[desk.chat_id].is_staff]
    if not theirs and Role.UNKNOWN in roles.values():
        raise Problem("telegram-unreachable")
    if len(theirs) > 1:
        async with visit.core.db.read() as db:
            last = await operations.latest_by(db, visit.user.id)
        chosen = (visit.person.dialogue or {}).get("desk")
        last_place = last and (last.chat_id, last.thread_id)
        theirs.sort(key=lambda desk: (_desk_id(desk) != chosen, (desk.chat_id, desk.thread_id) != last_place))
    return [(desk, roles[desk.chat_id]) for desk in theirs]


async def _request(visit: CustomerVisit, key: str) -> staff.Request:
    if not (workplaces := await _workplaces(visit)):
        await change(visit.core, visit.person, dialogue=None, dialogue_until=None)
        raise Problem("not-staff")
    desk, role = workplaces[0]
    return staff.Request(key, visit.at, Actor(visit.user.id, visit.name, role == Role.MANAGER), desk, privately=True)


async def scanned(visit: CustomerVisit) -> Screen | None:
    """None for anyone but staff, before the code is even looked at."""
    if not (workplaces := await _workplaces(visit)):
        return None
    counter = await open_counter(visit.core, visit.person, visit.arguments.removeprefix(LINK_PREFIX))
    return await _screen(visit, counter, [desk for desk, _ in workplaces])


async def _screen(visit: CustomerVisit, counter: Offer, places: list[Desk]) -> Screen:
    t, core, account = visit.t, visit.core, Account(counter.contact_uuid, counter.email)
    items: list[Button] = []
    try:
        standing, wallet = await asyncio.gather(accounts.standing(core, account), accounts.wallet(core, account))
    except LeatError:
        balance = t("counter-no-balance")  # a sale can still be queued
    else:
        balance = t("counter-balance", balance=t.credits(standing.balance))
        for code, reward in wallet.rewards:
            items.append(button(t.plain("button-hand-over", title=reward.name), "hand", counter.id, code))
        for voucher in wallet.vouchers:
            label = t.plain("button-use-voucher", title=voucher.title)
            items.append(button(label, "voucher", counter.id, fingerprint(voucher.code)))
    shops = await core.catalogue.shops.get_or({})
    names = [shops.get(desk.shop_uuid, desk.shop_uuid) for desk in places]
    elsewhere = [
        button(t.plain("button-other-shop", shop=name), "desk", counter.id, _desk_id(desk))
        for desk, name in list(zip(places, names, strict=True))[1:MOST_ITEMS]
    ]
    shop = t("counter-shop", shop=names[0]) if elsewhere else None
    text = lines(t("counter-title", customer=mask(counter.email)), balance, shop, "", t("counter-prompt"))
    done = button(t.plain("button-cancel"), "cancel", counter.id)
    return Screen(text, [[each] for each in (*items[:MOST_ITEMS], *elsewhere, done)])


async def on_amount(visit: CustomerVisit, typed: str) -> None:
    core = visit.core
    if visit.message and visit.message.forward_origin:
        raise Problem("forwarded")
    try:
        counter = await counter_of(core, visit.person, (visit.person.dialogue or {}).get("counter", ""))
    except Problem:
        await change(core, visit.person, dialogue=None, dialogue_until=None)
        raise
    request = await _request(visit, visit.key)
    amount, unit = arguments.quantity(typed.split(), await measures(core))
    await staff.sell(core, request, Customer(counter.contact_uuid, counter.email), amount, unit)
    await change(core, visit.person, dialogue=None, dialogue_until=None)


@customers.tap("desk")
async def switch_desk(visit: CustomerVisit) -> Screen:
    counter = await counter_of(visit.core, visit.person, visit.argument(0))
    dialogue = {"counter": counter.id, "desk": visit.argument(1)}
    await change(visit.core, visit.person, dialogue=dialogue, dialogue_until=counter.expires_at)
    if not (workplaces := await _workplaces(visit)):
        raise Problem("not-staff")
    return await _screen(visit, counter, [desk for desk, _ in workplaces])


@customers.tap("hand")
async def hand_over(visit: CustomerVisit) -> None:
    if not await staff.collect(visit.core, await _request(visit, visit.key), visit.argument(1)):
        raise Problem("button-stale")


@customers.tap("voucher")
async def use_voucher(visit: CustomerVisit) -> None:
    core, request = visit.core, await _request(visit, visit.key)
    counter = await counter_of(core, visit.person, visit.argument(0))
    vouchers = await core.leat.vouchers(counter.contact_uuid)
    code = next((each.code for each in vouchers if fingerprint(each.code) == visit.argument(1)), None)
    if not code:
        raise Problem("button-stale")
    # A voucher may allow several uses, but one scan allows one.
    customer = Customer(counter.contact_uuid, counter.email)
    await staff.use_voucher(core, request, code, customer, once=f"voucher:{visit.arguments}")
