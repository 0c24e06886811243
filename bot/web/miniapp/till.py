"""Handles the till's calls. Each one has its caller admitted anew."""

from decimal import Decimal

from bot.loyalty.contacts import customers
from bot.loyalty.core import fingerprint
from bot.loyalty.counter import (
    Request,
    actions,
    choices,
    opening,
    overview,
    repeats,
    retyping,
    selling,
    sessions,
    shift,
    spending,
)
from bot.loyalty.counter.opening import Shown
from bot.loyalty.counter.overview import Overview
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import AlreadyDecided, Problem
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Staff
from bot.present import counter as wording
from bot.present.parsing import arguments, shown, text
from bot.present.quantities import with_units
from bot.present.receipts import staff_receipt
from bot.present.translator import Translator, mask
from bot.store.records.operations import Operation
from bot.web.miniapp import shapes
from bot.web.miniapp.calls import Call, Json, route


def _receipt(call: Call, staff: Staff, op: Operation) -> Json:
    return shapes.receipt(staff_receipt.for_the_author(call.core, call.t, op, is_manager=staff.is_manager))


@route("POST", "shift")
async def latest(call: Call) -> Json:
    """Lists the caller's latest operations, once they differ from what the page shows."""
    mark = await call.watch.shift_after(call.launch.user.id, call.fields.seen)
    admitted = await call.workplaces()
    found = await shift.latest(call.core, admitted)
    shops = await call.core.catalogue.shops.get_or({})
    return {
        "mark": mark,
        "desks": [
            {"id": access.desk_id(each.desk), "shop": shops.get(each.desk.shop_uuid, each.desk.shop_uuid)}
            for each in admitted
        ],
        "receipts": [_receipt(call, staff, op) for op, staff in found],
    }


async def _result(call: Call, request: Request, entered: Operation) -> Json:
    return _receipt(call, request.actor, await call.result_of(entered.ref))


@route("POST", "scan")
async def scan(call: Call) -> Json:
    """Opens a session from what the scanner read or what was typed."""
    request = await call.admit()
    return await _customer(call, await opening.open_session(call.core, request, await _shown(call)))


async def _shown(call: Call) -> Shown:
    found = shown.read(call.kit, call.fields.who)
    await customers.check_username(call.core, found.who.text if found.who and found.who.kind == "username" else None)
    return found


def _code(call: Call) -> str:
    code = call.fields.card.replace(" ", "")
    return text.card_code(code) or code


@route("POST", "customer")
async def customer_again(call: Call) -> Json:
    return await _customer(call, await sessions.require_member(call.core, await call.admit(), _code(call)))


async def _customer(call: Call, session: CounterSession) -> Json:
    t = call.t
    seen = await overview.look(call.core, session)
    # A stranger's address is shown whole, so that a slip in it can be seen.
    address = mask(seen.email) if session.contact_uuid else seen.email
    known: Json = {"card": session.id, "name": session.name, "address": address, "items": _items(t, seen)}
    if seen.balance is not None:
        known["balance"] = t.credits(seen.balance)
    if seen.note:
        known["note"] = t.plain(seen.note)
    return known


def _items(t: Translator, seen: Overview) -> list[Json]:
    """Lists what waits for the customer, and then what they can afford. A tap leads to the route in `call`."""

    def item(call: str, name: str, title: str, note: str, label: str | None = None) -> Json:
        return {"call": call, "item": name, "title": t.title(title), "note": note, "label": label}

    def for_action(each: actions.Item) -> Json:
        label = wording.label(t, each)
        title = label if each.title is None else each.title
        return item(each.action.name, each.id, title, t.plain(each.action.note), label)

    waiting = [for_action(each) for each in seen.items]
    rewards = [item("offer", fingerprint(each.uuid), each.title, t.credits(each.price)) for each in seen.affordable]
    return [*waiting, *rewards]


async def _quantity(call: Call) -> tuple[Decimal, str]:
    text.check_lines(call.fields.amount)
    return await with_units(call, arguments.bare_quantity, call.fields.amount)


@route("POST", "quote")
async def quote(call: Call) -> Json:
    request = await call.admit()
    session = await sessions.require_open_or_card(call.core, request, _code(call))
    amount, unit = await _quantity(call)
    credits = await selling.quote(call.core, request.actor, amount, unit, session.contact_uuid)
    return {"earns": call.t.credits(credits, signed=True)}


@route("POST", "sale")
async def sell(call: Call) -> Json:
    request = await call.admit()

    async def submit() -> Operation:
        session = await sessions.require_open_or_card(call.core, request, _code(call))
        amount, unit = await _quantity(call)
        return await selling.sell(call.core, request, session, amount, unit)

    return await _result(call, request, await repeats.once(call.core, request, submit))


@route("POST", "offer")
async def offer(call: Call) -> Json:
    t = call.t
    session = await sessions.require_member(call.core, await call.admit(), _code(call))
    offered = await spending.offer(call.core, session, call.fields.item)
    label = t.plain("button-spend-now", title=t.title(offered.reward.title))
    return {"offer": offered.id, "text": shapes.rich(wording.question(t, offered)), "label": label}


@route("POST", "spend")
async def confirm(call: Call) -> Json:
    """Takes the offer's id as its key."""
    request = await call.admit()
    repeats.require_key(request.key)
    return await _result(call, request, await spending.confirm(call.core, request, call.fields.key))


async def act(call: Call) -> Json:
    request = await call.admit()
    return await _result(
        call, request, await actions.take(call.core, request, call.name, _code(call), call.fields.item)
    )


for _name in actions.ACTIONS:
    route("POST", _name)(act)


@route("POST", "tap")
async def tap(call: Call) -> Json:
    """Takes a button on one of the caller's own receipts. After an undone sale, its customer comes back."""
    core = call.core
    name, _, rest = call.fields.item.partition(":")
    if not (op := await shift.own(core, call.launch.user.id, rest.partition(":")[0])):
        await call.admit()
        raise Problem("button-stale")
    request = call.request_by(await access.admit_where_asked(core, call.caller, op))
    try:
        entered = await choices.take(core, request, name, rest)
    except AlreadyDecided:
        if not choices.is_a_decision(name):
            raise
        entered = None  # This very tap may have decided it, and the receipt says how.
    result = await call.result_of((entered or op).ref)
    receipt = _receipt(call, request.actor, result)
    if entered and (again := await retyping.reopen(core, request, result)):
        return receipt | {"customer": await _customer(call, again)}
    return receipt
