"""Handles the till's calls. Each one has its caller admitted anew."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import replace
from decimal import Decimal

from bot.loyalty import patience
from bot.loyalty.contacts import customers
from bot.loyalty.counter import (
    Request,
    actions,
    choices,
    finding,
    full_cards,
    opening,
    overview,
    paper_cards,
    repeats,
    replacing,
    retyping,
    selling,
    sessions,
    shift,
    spending,
)
from bot.loyalty.counter.opening import Shown
from bot.loyalty.problems import AlreadyDecided, Problem
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present import counter as wording
from bot.present.parsing import amounts, arguments, shown, text, wanted
from bot.present.parsing.measures import Measures
from bot.present.quantities import measures, with_units
from bot.required import required
from bot.store.records.operations import FAILED, Operation
from bot.web.miniapp import shapes, till_shapes
from bot.web.miniapp.calls import Call, Json, route

LEAT_SECONDS = 7.0
"""The keypad is open already, so a call can wait for Leat almost as long as the page waits for the call."""


@route("POST", "shift")
async def latest(call: Call) -> Json:
    """Lists the caller's latest operations, once they differ from what the page shows."""
    mark = await call.watch.shift_after(call.launch.user.id, call.fields.seen)
    admitted = await call.workplaces()
    return {
        "mark": mark,
        "desks": await till_shapes.desks(call, admitted),
        "measure": till_shapes.measure(call, call.core.settings.earn_unit),
        "findsByName": call.core.settings.find_by_name,
        "receipts": [till_shapes.receipt(call, entry) for entry in await shift.latest(call.core, admitted)],
    }


@route("POST", "scan")
async def scan(call: Call) -> Json:
    """Opens a session from what the scanner read or what was typed. A `brief` answer asks Leat for no more."""
    core = call.core
    request = await call.admit()
    scanned_at = call.at - min(call.fields.age, sessions.SESSION_SECONDS)
    async with _saying_whose(call):
        sessions.require_same_shop(request, call.fields.shop or None)
        found = await _shown(call)
        session = await opening.open_session(core, request, found, scanned_at=scanned_at, seconds=LEAT_SECONDS)
    seen = None if call.fields.brief and session.contact_uuid else await overview.look(core, session)
    return till_shapes.customer(call, request.actor, session, seen)


@asynccontextmanager
async def _saying_whose(call: Call) -> AsyncIterator[None]:
    """Adds to a refusal whose code was scanned, as the page may know nothing but the code."""
    try:
        yield
    except Problem:
        with suppress(Problem):
            if holder := await opening.holder_of(call.core, shown.read(call.kit, call.fields.who)):
                call.context["customer"] = wording.customer(call.t, holder.name, holder.email)
        raise


async def _shown(call: Call) -> Shown:
    found = shown.read(call.kit, call.fields.who)
    await customers.check_username(call.core, found.who.text if found.who and found.who.kind == "username" else None)
    return found


def _code(call: Call) -> str:
    code = call.fields.card.replace(" ", "")
    return text.card_code(code) or code


@route("POST", "customer")
async def customer(call: Call) -> Json:
    """Adds what Leat knows. A `brief` answer comes with the balance, and does not wait long for the rest."""
    request = await call.admit()
    session = await sessions.require_member(call.core, request, _code(call))
    reading = overview.Reading(call.core, session)
    seen = await (reading.with_the_balance if call.fields.brief else reading.within)(LEAT_SECONDS)
    return till_shapes.customer(call, request.actor, session, seen)


async def _quantity(call: Call) -> tuple[Decimal, str]:
    """Reads the amount in what the page showed, also if the owner has chosen another unit since."""

    def as_money(typed: str, known: Measures) -> tuple[Decimal, str]:
        return arguments.bare_quantity(typed, replace(known, earn_unit=DEFAULT_UNIT))

    fields = call.fields
    call.require_currency()
    text.check_lines(fields.amount)
    if fields.unit and fields.unit != DEFAULT_UNIT:
        return amounts.amount(fields.amount, None, call.core.settings.max_amount), fields.unit
    return await with_units(call, as_money if fields.currency else arguments.bare_quantity, fields.amount)


@route("POST", "quote")
async def quote(call: Call) -> Json:
    request = await call.admit()
    session = await sessions.require_open_or_card(call.core, request, _code(call))
    amount, unit = await _quantity(call)
    credits = await patience.in_time(selling.quote(call.core, request.actor, amount, unit, session.contact_uuid))
    return {"earns": call.t.credits(credits, signed=True)}


@route("POST", "sale", is_kept=True)
async def sell(call: Call) -> Json:
    request = await call.admit()
    async with _saying_whose(call):
        entered = await repeats.once(call.core, request, lambda: _submit_sale(call, request))
    return await till_shapes.result(call, request.actor, entered.ref)


async def _submit_sale(call: Call, request: Request) -> Operation:
    """Enters the sale. `instead` names a failed one that it replaces."""
    core = call.core
    if failed := call.fields.instead:
        request = await replacing.in_place_of(core, request, failed)
    scan_age = call.fields.scan_age
    if scan_age is not None:
        request = selling.as_kept(request, scan_age)
    if scan_age is not None and call.fields.who:
        sessions.require_same_shop(request, call.fields.shop or None)
        await _refuse_a_phone_number(call)
        return await selling.sell_to_shown(core, request, await _shown(call), scan_age, *await _quantity(call))
    session = await sessions.require_open_or_card(core, request, _code(call))
    return await selling.sell(core, request, session, *await _quantity(call))


async def _refuse_a_phone_number(call: Call) -> None:
    """Keeps a phone number that waited on the phone out of the journal, which would take it for a card's number."""
    sought = wanted.read(call.core.settings, call.fields.who)
    if sought and sought.by == "phone" and await finding.names_no_card(call.core, sought):
        raise Problem("app-pick-first")


@route("POST", "offer")
async def offer(call: Call) -> Json:
    t = call.t
    session = await sessions.require_member(call.core, await call.admit(), _code(call))
    offered = await patience.in_time(spending.offer(call.core, session, call.fields.item), LEAT_SECONDS)
    label = t.plain("button-spend-now", title=t.title(offered.reward.title))
    return {"offer": offered.id, "text": shapes.rich(wording.question(t, offered)), "label": label}


@route("POST", "spend")
async def confirm(call: Call) -> Json:
    """Takes the offer's id as its key."""
    request = await call.admit()
    repeats.require_key(request.key)
    entered = await spending.confirm(call.core, request, call.fields.key)
    return await till_shapes.result(call, request.actor, entered.ref)


@route("POST", "free")
async def redeem_a_full_card(call: Call) -> Json:
    request = await call.admit()
    entered = await full_cards.redeem(call.core, request, _code(call), call.fields.item)
    return await till_shapes.result(call, request.actor, entered.ref)


@route("POST", "paper")
async def ask_about_paper(call: Call) -> Json:
    request = await call.admit()
    terms = await paper_cards.terms(call.core, await sessions.require_member(call.core, request, _code(call)))
    question = wording.paper_question(call.t, terms, is_manager=request.actor.is_manager)
    return {"text": shapes.rich(question), "most": terms.offered}


@route("POST", "carry")
async def carry_over(call: Call) -> Json:
    request = await call.admit()
    count = arguments.stamps(call.fields.amount, await measures(call))
    entered = await paper_cards.carry_over(call.core, request, _code(call), count)
    return await till_shapes.result(call, request.actor, entered.ref)


async def act(call: Call) -> Json:
    request = await call.admit()
    entered = await actions.take(call.core, request, call.name, _code(call), call.fields.item)
    return await till_shapes.result(call, request.actor, entered.ref)


for _name in actions.ACTIONS:
    route("POST", _name)(act)


@route("POST", "tap")
async def tap(call: Call) -> Json:
    """Takes a button on one of the caller's own receipts. After an undone sale, its customer comes back."""
    core = call.core
    name, _, rest = call.fields.item.partition(":")
    request, op = await call.admit_to_own(rest.partition(":")[0])
    try:
        entered = await choices.take(core, request, name, rest)
    except AlreadyDecided:
        if not choices.is_a_decision(name):
            raise
        return await till_shapes.result(call, request.actor, op.ref)  # This very tap may have decided it.
    if not entered:
        if required(await shift.own(core, request.actor.id, op.ref)).state in FAILED:
            await shift.note_seen(core, op.ref)  # Whoever has just withdrawn it knows how it ended.
        return await till_shapes.result(call, request.actor, op.ref)
    receipt = await till_shapes.result(call, request.actor, entered.ref)
    if again := await retyping.reopen(core, request, entered):
        return receipt | {"customer": till_shapes.customer(call, request.actor, again)}
    return receipt
