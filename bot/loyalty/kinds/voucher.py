"""Uses one of Leat's vouchers."""

from bot.leat import Code
from bot.loyalty.contacts import addresses
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, limits
from bot.loyalty.journal.rules import Outcome
from bot.loyalty.kinds import consent
from bot.loyalty.kinds.base import Handover, Request, submit
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import operations
from bot.store.records.operation_parts import Submission
from bot.store.records.operations import Kind, Operation


async def use(
    core: Core,
    request: Request,
    code: str,
    who: Who | Customer | None = None,
    once: str | None = None,
    plastic: str | None = None,
) -> Operation:
    submission = Submission(plastic=plastic)
    return await submit(core, request, Kind.VOUCHER, who, target=code, once=once, submission=submission)


class UseVoucher(Handover):
    kind = Kind.VOUCHER
    guards = (limits.not_done_before, limits.ask_if_repeated, consent.not_being_blocked)
    exempt_from = (limits.not_own_account, limits.hold_if_large, limits.daily_limit)

    async def look(self, core: Core, op: Operation) -> None:
        await consent.check_plastic(core, op)
        op.item.looked_at = core.clock()
        voucher = await core.leat.find_voucher(required(op.target))
        op.target = voucher.code
        op.title = voucher.title
        op.item.uses = voucher.uses
        if voucher.contact and not op.contact_uuid:
            op.contact_uuid = voucher.contact.uuid or None
            op.email = await addresses.of(core, voucher.contact)
        if voucher.contact and voucher.contact.uuid not in ("", op.contact_uuid or ""):
            raise Problem("handover-other-customer")
        if voucher.used_up:
            async with core.db.read() as db:
                earlier = await operations.done_to(db, [voucher.code])
            raise entries.already(core, earlier[-1]) if earlier else Problem(f"leat-{Code.VOUCHER_REDEEMED}")
        if voucher.has_expired(core.clock.wall()):
            raise Problem(f"leat-{Code.VOUCHER_EXPIRED}")
        if not op.contact_uuid:
            raise Problem("voucher-without-owner")

    async def write(self, core: Core, op: Operation) -> Outcome:
        await core.leat.redeem_voucher(required(op.target), op.shop_uuid, required(op.contact_uuid))
        return Outcome()

    async def is_gone(self, core: Core, op: Operation) -> bool:
        return (await core.leat.find_voucher(required(op.target))).uses > op.item.uses
