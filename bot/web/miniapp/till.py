"""The till's calls. Each one has its caller admitted anew."""

import contextlib
import re
from dataclasses import replace
from decimal import Decimal

from bot.chat.staff import spending
from bot.chat.staff.common import with_units
from bot.chat.staff.decisions import decide
from bot.chat.views import receipts
from bot.durations import HOUR
from bot.leat import Code, LeatError, Refused
from bot.loyalty.contacts.customers import Account, Customer, Who
from bot.loyalty.core import fingerprint
from bot.loyalty.journal import references, restoring
from bot.loyalty.journal.rules import Asker
from bot.loyalty.kinds import KINDS, collect, sale, spend, undo
from bot.loyalty.members import cards, joining, serving
from bot.loyalty.problems import AlreadyDecided, Problem
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Staff
from bot.present import links
from bot.present.parsing import arguments, text
from bot.present.translator import Translator, mask
from bot.store import change_tokens, operations
from bot.store.records.operations import FAILED, OPEN, Operation
from bot.store.records.tickets import CardData, SessionData, Ticket
from bot.web.miniapp import shapes
from bot.web.miniapp.calls import Call, Json, route

SHIFT_SECONDS = 12 * HOUR
LATEST = 12
_FOR_MANAGERS = ("approve:", "settle:")


def _receipt(t: Translator, staff: Staff, op: Operation) -> Json:
    screen = receipts.for_staff(t, op, takes_replies=False)
    buttons = [each for row in screen.buttons for each in row]
    usable = [each for each in buttons if staff.is_manager or not each.data.startswith(_FOR_MANAGERS)]
    return shapes.receipt(op, screen.text, usable)


@route("POST", "shift")
async def shift(call: Call) -> Json:
    """The caller's latest operations, once they differ from what the page shows."""
    core = call.core
    user_id = call.launch.user.id
    mark = await call.watch.mark_after(change_tokens.of_employees, user_id, call.fields.seen)
    admitted = await call.workplaces()
    async with core.db.read() as db:
        found = await operations.latest(db, "actor_id", user_id, core.clock() - SHIFT_SECONDS)
    at_work = [op for op in found if KINDS[op.kind].asked_by == Asker.STAFF and not op.routing.follows]
    shown = [op for place, op in enumerate(at_work) if place < LATEST or op.state in OPEN]
    shops = await core.catalogue.shops.get_or({})
    return {
        "mark": mark,
        "desks": [
            {"id": access.desk_id(each.desk), "shop": shops.get(each.desk.shop_uuid, each.desk.shop_uuid)}
            for each in admitted
        ],
        "receipts": [
            _receipt(call.t, staff, op)
            for op in shown
            if (staff := next((each for each in admitted if each.oversees(op)), None))
        ],
    }


@route("POST", "scan")
async def scan(call: Call) -> Json:
    """From what the scanner read or what was typed."""
    staff = await call.admit()
    return await _customer(call, await _meet(call, staff, call.fields.who))


async def _meet(call: Call, staff: Staff, typed: str) -> Ticket[SessionData]:
    core = call.core
    if "://" in typed:
        return await _by_link(call, staff, typed)
    who = arguments.only_who(typed)
    await call.kit.check_username(who.text if who.kind == "username" else None)
    try:
        return await cards.open_by_name(core, staff, who, call.at)
    except LeatError as error:
        is_a_stranger = isinstance(error, Refused) and error.code == Code.NO_CONTACT and core.settings.allow_join
        if who.kind != "email" or (isinstance(error, Refused) and not is_a_stranger):
            raise
    return await cards.open_for(core, staff, Account("", who.text), call.at)


async def _by_link(call: Call, staff: Staff, link: str) -> Ticket[SessionData]:
    ours = re.fullmatch(re.escape(links.into_the_chat(call.kit, "", "")) + r"([a-z]+_)(\w+)", link)
    if ours and ours[1] == links.CARD:
        if not await cards.is_anothers(call.core, None, ours[2]):
            raise Problem("card-expired")
        return await cards.open_by_name(call.core, staff, Who("card", ours[2]), call.at)
    found = await references.find(call.core, ours[2]) if ours and ours[1] == links.COLLECT else None
    if not found or not found.reception.contact_uuid:
        raise Problem("app-not-a-card")
    return await cards.open_for(call.core, staff, Account(found.reception.contact_uuid, found.reception.email), call.at)


async def _presented(call: Call, staff: Staff) -> Ticket[CardData] | Ticket[SessionData]:
    code = call.fields.card.replace(" ", "")
    return await cards.require_open(call.core, staff, text.card_code(code) or code, call.timing)


async def _scan_of(call: Call, staff: Staff) -> Ticket[SessionData]:
    """Only a sale can be booked on a card that was not scanned first."""
    ticket = await _presented(call, staff)
    if not isinstance(ticket.data, SessionData) or not ticket.contact_uuid:
        raise Problem("counter-closed")
    return ticket


@route("POST", "customer")
async def customer_again(call: Call) -> Json:
    return await _customer(call, await _scan_of(call, await call.admit()))


async def _customer(call: Call, ticket: Ticket[SessionData]) -> Json:
    t = call.t
    known: Json = {"card": ticket.id, "name": ticket.data.name, "address": mask(ticket.email), "items": []}
    if not ticket.contact_uuid:
        return known | {"address": ticket.email, "note": t.plain("app-unknown-address")}
    try:
        served = await serving.look(call.core, ticket)
    except Refused:
        return known  # merged into another contact, which a sale will find by the address
    except LeatError:
        return known | {"note": t.plain("counter-no-balance")}
    return known | {
        "address": mask(served.summary.email or ticket.email),
        "balance": t.credits(served.summary.balance),
        "items": _items(t, served),
    }


def _items(t: Translator, served: serving.Served) -> list[Json]:
    """What waits for the customer, and then what they can afford. `call` is the one that a tap leads to."""

    def item(call: str, name: str, title: str, note: str, label: str | None = None) -> Json:
        return {"call": call, "item": name, "title": title, "note": note, "label": label}

    items = []
    for code, paid in served.wallet.rewards:
        title = t.title(paid.name)
        items.append(item("hand", code, title, t.plain("app-paid"), t.plain("button-hand-over", title=title)))
    for voucher in served.wallet.vouchers:
        label = t.plain("button-use-voucher", title=voucher.title)
        items.append(item("voucher", fingerprint(voucher.code), voucher.title, t.plain("app-voucher"), label))
    for reward in served.affordable:
        items.append(item("offer", fingerprint(reward.uuid), t.title(reward.title), t.credits(reward.price)))
    return items


async def _quantity(call: Call) -> tuple[Decimal, str]:
    text.check_lines(call.fields.amount)
    return await with_units(call, arguments.bare_quantity, call.fields.amount)


@route("POST", "quote")
async def quote(call: Call) -> Json:
    staff = await call.admit()
    ticket = await _presented(call, staff)
    amount, unit = await _quantity(call)
    credits = await call.core.leat.calculate(staff.desk.shop_uuid, amount, unit, ticket.contact_uuid or None)
    return {"earns": call.t.credits(credits, signed=True)}


@route("POST", "sale")
async def sell(call: Call) -> Json:
    staff = await call.admit()

    async def submit() -> Operation:
        ticket = await _presented(call, staff)
        request = call.request_by(staff)
        if isinstance(ticket.data, CardData):  # whoever sends a bare code may not say since when they have been trying
            request = replace(request, open_since=ticket.expires_at - cards.CARD_SECONDS)
        who = Customer(ticket.contact_uuid, ticket.email) if ticket.contact_uuid else Who("email", ticket.email or "")
        return await sale.sell(call.core, request, who, *await _quantity(call))

    return _receipt(call.t, staff, await call.once(submit))


@route("POST", "offer")
async def offer(call: Call) -> Json:
    t = call.t
    staff = await call.admit()
    offered, left = await serving.offer(call.core, staff, await _scan_of(call, staff), call.fields.item)
    label = t.plain("button-spend-now", title=t.title(offered.data.title))
    return {"offer": offered.id, "text": shapes.rich(spending.question(t, offered, left)), "label": label}


@route("POST", "spend")
async def confirm(call: Call) -> Json:
    """The offer's id is its key."""
    staff = await call.admit()
    op = await spend.spend(call.core, call.request_by(staff), call.fields.key)
    return _receipt(call.t, staff, await call.result_of(op.ref))


@route("POST", "hand")
async def hand_over(call: Call) -> Json:
    staff = await call.admit()

    async def submit() -> Operation:
        await _scan_of(call, staff)
        if not (op := await collect.collect(call.core, call.request_by(staff), call.fields.item)):
            raise Problem("button-stale")
        return op

    return _receipt(call.t, staff, await call.once(submit))


@route("POST", "voucher")
async def use_voucher(call: Call) -> Json:
    staff = await call.admit()

    async def submit() -> Operation:
        return await serving.use_voucher(
            call.core, call.request_by(staff), await _scan_of(call, staff), call.fields.item
        )

    return _receipt(call.t, staff, await call.once(submit))


@route("POST", "tap")
async def tap(call: Call) -> Json:
    """A button on one of the caller's own receipts."""
    core = call.core
    name, _, rest = call.fields.item.partition(":")
    async with core.db.read() as db:
        op = await operations.find(db, "ref", rest.partition(":")[0])
    if not op or op.actor_id != call.launch.user.id or not op.chat_id:
        await call.admit()
        raise Problem("button-stale")
    staff = await access.admit_where_asked(core, call.caller, op)
    if name == "undo":
        return await _undo(call, staff, op)
    if name == "enrol":
        op = await joining.enrol_and_sell(core, call.request_by(staff), op.ref)
    elif call.at - call.fields.age < await restoring.restored_at(core):  # made about things as they stood before
        raise Problem("button-stale")
    else:
        with contextlib.suppress(AlreadyDecided):  # perhaps by this very tap; the receipt says how
            await decide(core, staff, name, rest)
    return _receipt(call.t, staff, await call.result_of(op.ref))


async def _undo(call: Call, staff: Staff, op: Operation) -> Json:
    """After a sale, the customer comes back for the right amount."""
    reversal = await call.once(lambda: undo.reverse(call.core, call.request_by(staff), op.ref))
    receipt = _receipt(call.t, staff, reversal)
    if undo.takes_back_a_purchase(reversal) and reversal.contact_uuid and reversal.state not in FAILED:
        again = await cards.open_for(call.core, staff, Account(reversal.contact_uuid, reversal.email), call.at)
        return receipt | {"customer": await _customer(call, again)}
    return receipt
