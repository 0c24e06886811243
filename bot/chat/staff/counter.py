"""The counter screen: an employee's private chat after scanning a customer's card."""

import asyncio

from bot.chat.parsing import arguments
from bot.chat.screens import Button, Screen, button, lines
from bot.chat.staff.common import measures
from bot.chat.translator import mask
from bot.chat.visits import CustomerVisit, customers
from bot.leat import LeatError
from bot.loyalty import access
from bot.loyalty.core import fingerprint
from bot.loyalty.customers import Account, Customer, change, end_dialogue
from bot.loyalty.kinds import collect, sale, voucher
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import accounts, cards
from bot.loyalty.problems import Problem
from bot.store.people import AtCounter
from bot.store.tickets import Ticket

LINK_PREFIX = "card_"
MOST_ITEMS = 20


async def expects_amount(visit: CustomerVisit, typed: str) -> bool:
    """During a scan, or when staff type a figure after it has ended."""
    if visit.person.dialogue:
        return isinstance(visit.person.dialogue, AtCounter)
    return "@" not in typed and any(map(str.isdigit, typed[:5])) and bool(await _workplaces(visit))


async def _workplaces(visit: CustomerVisit) -> list[access.Staff]:
    dialogue = visit.person.dialogue
    return await access.workplaces(visit.core, visit.caller, dialogue.desk if isinstance(dialogue, AtCounter) else None)


async def _request(visit: CustomerVisit) -> Request:
    if not (workplaces := await _workplaces(visit)):
        await end_dialogue(visit.core, visit.person)
        raise Problem("not-staff")
    return Request(visit.key, visit.at, workplaces[0], privately=True)


async def scanned(visit: CustomerVisit) -> Screen | None:
    """None for anyone but staff, before the code is even looked at."""
    if not (workplaces := await _workplaces(visit)):
        return None
    scan = await cards.scan(visit.core, workplaces[0], visit.person, visit.arguments.removeprefix(LINK_PREFIX))
    return await _screen(visit, scan, workplaces)


async def _screen(visit: CustomerVisit, scan: Ticket, workplaces: list[access.Staff]) -> Screen:
    t, core, account = visit.t, visit.core, Account(scan.contact_uuid, scan.email)
    items: list[Button] = []
    try:
        summary, wallet = await asyncio.gather(accounts.summary(core, account), accounts.wallet(core, account))
    except LeatError:
        balance = t("counter-no-balance")  # a sale can still be queued
    else:
        balance = t("counter-balance", balance=t.credits(summary.balance))
        for code, reward in wallet.rewards:
            items.append(button(t.plain("button-hand-over", title=reward.name), "hand", scan.id, code))
        for each in wallet.vouchers:
            label = t.plain("button-use-voucher", title=each.title)
            items.append(button(label, "voucher", scan.id, fingerprint(each.code)))
    shops = await core.catalogue.shops.get_or({})
    places = [(access.desk_id(each.desk), shops.get(each.desk.shop_uuid, each.desk.shop_uuid)) for each in workplaces]
    (_, here), *others = places[:MOST_ITEMS]
    elsewhere = [button(t.plain("button-other-shop", shop=name), "desk", scan.id, desk) for desk, name in others]
    shop = t("counter-shop", shop=here) if elsewhere else None
    text = lines(t("counter-title", customer=mask(scan.email)), balance, shop, "", t("counter-prompt"))
    done = button(t.plain("button-cancel"), "cancel", scan.id)
    return Screen(text, [[each] for each in (*items[:MOST_ITEMS], *elsewhere, done)])


async def on_amount(visit: CustomerVisit, typed: str) -> None:
    core, dialogue = visit.core, visit.person.dialogue
    if visit.message and visit.message.forward_origin:
        raise Problem("forwarded")
    try:
        scan = await cards.open_scan(core, visit.person, dialogue.counter if isinstance(dialogue, AtCounter) else "")
    except Problem:
        await end_dialogue(core, visit.person)
        raise
    request = await _request(visit)
    amount, unit = arguments.quantity(typed.split(), await measures(core))
    await sale.sell(core, request, Customer(scan.contact_uuid, scan.email), amount, unit)
    await end_dialogue(core, visit.person)


@customers.tap("desk")
async def switch_desk(visit: CustomerVisit) -> Screen:
    scan = await cards.open_scan(visit.core, visit.person, visit.argument(0))
    dialogue = AtCounter(scan.id, desk=visit.argument(1))
    await change(visit.core, visit.person, dialogue=dialogue, dialogue_until=scan.expires_at)
    if not (workplaces := await _workplaces(visit)):
        raise Problem("not-staff")
    return await _screen(visit, scan, workplaces)


@customers.tap("hand")
async def hand_over(visit: CustomerVisit) -> None:
    if not await collect.collect(visit.core, await _request(visit), visit.argument(1)):
        raise Problem("button-stale")


@customers.tap("voucher")
async def use_voucher(visit: CustomerVisit) -> None:
    core, request = visit.core, await _request(visit)
    scan = await cards.open_scan(core, visit.person, visit.argument(0))
    vouchers = await core.leat.vouchers(scan.contact_uuid)
    code = next((each.code for each in vouchers if fingerprint(each.code) == visit.argument(1)), None)
    if not code:
        raise Problem("button-stale")
    # A voucher may allow several uses, but one scan allows one.
    await voucher.use(core, request, code, Customer(scan.contact_uuid, scan.email), once=f"voucher:{visit.arguments}")
