"""Handles what an employee does from one of their receipts, other than its choices."""

from bot.loyalty import counter
from bot.loyalty.counter import refunding, repeats, shift
from bot.present.parsing import arguments
from bot.present.quantities import measures
from bot.store.records.operations import Operation
from bot.web.miniapp import till_shapes
from bot.web.miniapp.calls import Call, Json, route


@route("POST", "seen")
async def seen(call: Call) -> Json:
    request, op = await call.admit_to_own(call.fields.item)
    await shift.note_seen(call.core, op.ref)
    return await till_shapes.result(call, request.actor, op.ref)


@route("POST", "back")
async def back(call: Call) -> Json:
    """Brings a receipt's customer back to the keypad, at the desk of that receipt."""
    request, op = await call.admit_to_own(call.fields.item)
    return till_shapes.customer(call, request.actor, await shift.back_to_the_customer(call.core, request, op))


@route("POST", "refundable")
async def refundable(call: Call) -> Json:
    t = call.t
    _, op = await call.admit_to_own(call.fields.item)
    sale = await refunding.refundable(call.core, op.ref)
    return {
        "address": t.member(sale.email),
        "note": t.plain("app-refund-left", sold=t.amount(sale.amount, sale.unit), rest=t.amount(sale.left, sale.unit)),
        "measure": till_shapes.measure(call, sale.unit, sale.left),
    }


@route("POST", "refund")
async def refund(call: Call) -> Json:
    request, op = await call.admit_to_own(call.fields.item)

    async def submit() -> Operation:
        call.require_currency()
        sale = await refunding.refundable(call.core, op.ref)
        amount, _ = arguments.refund(call.fields.amount, await measures(call), sale.unit)
        return await counter.refund(call.core, request, sale.ref, amount)

    entered = await repeats.once(call.core, request, submit)
    return await till_shapes.result(call, request.actor, entered.ref)
