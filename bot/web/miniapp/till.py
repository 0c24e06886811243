"""The till's calls. Each one has its caller admitted anew."""

import contextlib
import re
from decimal import Decimal

from bot.chat.staff.decisions import decide
from bot.chat.views import receipts
from bot.durations import HOUR
from bot.loyalty.core import fingerprint
from bot.loyalty.counter import Request, actions, overview, repeats, retyping, selling, sessions, spending
from bot.loyalty.counter.overview import Overview
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal import restoring
from bot.loyalty.journal.rules import Asker
from bot.loyalty.kinds import KINDS, undo
from bot.loyalty.members import joining
from bot.loyalty.problems import AlreadyDecided, Problem
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Staff
from bot.present import counter as wording
from bot.present import links
from bot.present.parsing import arguments, text
from bot.present.quantities import with_units
from bot.present.translator import Translator, mask
from bot.store import change_tokens, operations
from bot.store.records.operations import OPEN, Operation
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


async def _result(call: Call, request: Request, entered: Operation) -> Json:
    return _receipt(call.t, request.actor, await call.result_of(entered.ref))


@route("POST", "scan")
async def scan(call: Call) -> Json:
    """Opens a session from what the scanner read or what was typed."""
    request = await call.admit()
    typed = call.fields.who
    session = await (_by_link(call, request, typed) if "://" in typed else _by_name(call, request, typed))
    return await _customer(call, session)


async def _by_name(call: Call, request: Request, typed: str) -> CounterSession:
    who = arguments.only_who(typed)
    await call.kit.check_username(who.text if who.kind == "username" else None)
    return await sessions.open_for_a_sale(call.core, request, who)


async def _by_link(call: Call, request: Request, link: str) -> CounterSession:
    ours = re.fullmatch(re.escape(links.into_the_chat(call.kit, "", "")) + r"([a-z]+_)(\w+)", link)
    if ours and ours[1] == links.CARD:
        return await sessions.open_by_card(call.core, request, ours[2])
    if ours and ours[1] == links.COLLECT:
        return await sessions.open_by_reference(call.core, request, ours[2])
    raise Problem("app-not-a-card")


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
    shown: Json = {"card": session.id, "name": session.name, "address": address, "items": _items(t, seen)}
    if seen.balance is not None:
        shown["balance"] = t.credits(seen.balance)
    if seen.note:
        shown["note"] = t.plain(seen.note)
    return shown


def _items(t: Translator, seen: Overview) -> list[Json]:
    """Lists what waits for the customer, and then what they can afford. A tap leads to the route in `call`."""

    def item(call: str, name: str, title: str, note: str, label: str | None = None) -> Json:
        return {"call": call, "item": name, "title": t.title(title), "note": note, "label": label}

    waiting = [
        item(each.action.name, each.id, each.title, t.plain(each.action.note), wording.label(t, each))
        for each in seen.items
    ]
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
    request = call.request_by(staff)
    reversal = await repeats.once(call.core, request, lambda: undo.reverse(call.core, request, op.ref))
    reversal = await call.result_of(reversal.ref)
    receipt = _receipt(call.t, staff, reversal)
    if again := await retyping.reopen(call.core, request, reversal):
        return receipt | {"customer": await _customer(call, again)}
    return receipt
