"""What staff can ask for. Each request becomes a row in the journal; the worker does the rest."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from bot.loyalty import journal, references, refunds
from bot.loyalty.core import Core
from bot.loyalty.customers import Customer
from bot.loyalty.decisions import Actor
from bot.loyalty.problems import Problem
from bot.store.desks import Desk
from bot.store.receptions import Reception
from bot.store.records import Detail, Kind, Operation


@dataclass(frozen=True, slots=True)
class Request:
    """Who asks, where and when."""

    key: str
    at: float
    actor: Actor
    desk: Desk
    privately: bool = False
    """Made on the counter screen, which gets a copy of the receipt."""


def _operation(request: Request, kind: Kind, customer: Customer | None, **terms: Any) -> Operation:
    actor, desk = request.actor, request.desk
    customer = customer or Customer()
    return Operation(
        key=request.key,
        kind=kind,
        created_at=request.at,
        shop_uuid=desk.shop_uuid,
        chat_id=desk.chat_id,
        thread_id=desk.thread_id,
        private_chat_id=actor.id if request.privately else None,
        actor_id=actor.id,
        actor_name=actor.name,
        by_manager=actor.is_manager,
        who=customer.card,
        contact_uuid=customer.contact_uuid,
        email=customer.email,
        **terms,
    )


async def sell(core: Core, request: Request, customer: Customer, amount: Decimal, unit: str) -> Operation:
    return await journal.submit(core, _operation(request, Kind.SALE, customer, amount=amount, unit=unit))


async def adjust(core: Core, request: Request, customer: Customer, credits: int, reason: str) -> Operation:
    kind = Kind.GIVE if credits > 0 else Kind.TAKE
    return await journal.submit(core, _operation(request, kind, customer, credits=credits, reason=reason or None))


async def issue_token(core: Core, request: Request, customer: Customer | None, amount: Decimal, unit: str) -> Operation:
    return await journal.submit(core, _operation(request, Kind.TOKEN, customer, amount=amount, unit=unit))


async def reverse(core: Core, request: Request, ref: str, reason: str = "") -> Operation:
    reception = await references.to_undo(core, ref)
    kind = Kind.UNREDEEM if reception.original.is_reward else Kind.REVERSE
    once = f"reverse:{reception.original.uuid}"
    return await _undo(core, request, kind, reception, once=once, reason=reason or None)


async def refund(core: Core, request: Request, ref: str, amount: Decimal) -> Operation:
    reception = await references.to_undo(core, ref)
    original = reception.original
    if original.is_reward or (original.amount or 0) <= 0 or (original.credits or 0) < 0:
        raise Problem("refund-not-a-sale", ref=ref)
    return await _undo(core, request, Kind.REFUND, reception, amount=amount, unit=original.unit)


async def _undo(core: Core, request: Request, kind: Kind, reception: Reception, **terms: Any) -> Operation:
    original, customer = reception.original, Customer(reception.contact_uuid, reception.email)
    if not (customer.contact_uuid or customer.email):
        raise Problem("undo-no-row", ref=original.ref)
    detail = Detail(original=original)
    op = _operation(request, kind, customer, target=original.uuid, title=original.title, detail=detail, **terms)
    op.shop_uuid = original.shop_uuid or op.shop_uuid
    return await journal.submit(core, op, check=lambda tx: refunds.plan(tx, op))


async def collect(core: Core, request: Request, ref: str) -> Operation | None:
    """None if the code is no reference of ours, in which case it may be a voucher's."""
    if not (found := await references.find(core, ref)):
        return None
    reception = found.reception
    original = reception.original
    if not original.is_reward or not original.uuid:
        raise Problem("collect-not-a-reward", ref=ref)
    customer = Customer(reception.contact_uuid, reception.email)
    terms = {"target": original.uuid, "title": original.title, "once": f"collect:{original.uuid}"}
    detail = Detail(unlisted=bool(found.op and found.op.detail.unlisted))
    return await journal.submit(core, _operation(request, Kind.COLLECT, customer, detail=detail, **terms))


async def use_voucher(
    core: Core, request: Request, code: str, customer: Customer | None = None, *, once: str | None = None
) -> Operation:
    return await journal.submit(core, _operation(request, Kind.VOUCHER, customer, target=code, once=once))
