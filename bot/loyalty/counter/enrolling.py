"""Makes a member of a stranger whose sale was refused, and books the sale anew."""

from dataclasses import replace

from bot.leat import Code
from bot.loyalty.contacts import addresses
from bot.loyalty.contacts.customers import Who
from bot.loyalty.core import Core
from bot.loyalty.kinds import sale
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import operations
from bot.store.records.operations import FAILED, Operation, State


def is_for_a_stranger(core: Core, op: Operation) -> bool:
    """Says whether it is a sale that was refused because no member has the address."""
    is_unknown = op.state == State.REFUSED and op.error == f"leat-{Code.NO_CONTACT}" and bool(op.email)
    return is_unknown and core.kinds[op.kind].is_a_sale and not (op.may_have_landed or op.ending.booked_as)


async def enrol_and_sell(core: Core, request: Request, ref: str) -> Operation:
    """Books the refused sale anew under a key of its own, so that any number of taps book it once."""
    staff = request.actor
    key = f"enrolled:{ref}"
    async with core.db.read() as db:
        refused = await operations.find(db, "ref", ref)
        booked = await operations.find(db, "key", key)
    if not refused or not staff.oversees(refused):
        raise Problem("button-stale")
    if not booked:
        if not is_for_a_stranger(core, refused) or request.at > required(refused.finished_at) + joining.OFFERED_SECONDS:
            raise Problem("button-stale")
        if staff.id != refused.actor_id and not staff.is_manager:
            raise Problem("not-your-question")
        email = required(refused.email)
        amount = required(refused.amount)
        unit = required(refused.unit)
        await joining.enrol(core, staff, email, refused.shop_uuid)
        await _refuse_if_typed_anew(core, refused, await addresses.holder(core, email))
        request = replace(request, key=key, open_since=refused.finished_at, instead_of=ref)
        booked = await sale.sell(core, request, Who("email", email), amount, unit, shop_uuid=refused.shop_uuid)
    return booked


async def _refuse_if_typed_anew(core: Core, refused: Operation, contact_uuid: str | None) -> None:
    async with core.db.read() as db:
        later = await operations.entered_after(db, replace(refused, contact_uuid=contact_uuid))
    for op in later:
        if (op.kind, op.amount, op.unit) == (refused.kind, refused.amount, refused.unit) and op.state not in FAILED:
            raise Problem("status-booked-as", ref=op.ref)
