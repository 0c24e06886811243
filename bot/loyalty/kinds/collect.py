"""Handing over a reward that has been paid for."""

from bot.loyalty.core import Core
from bot.loyalty.customers import Customer
from bot.loyalty.journal import limits, references
from bot.loyalty.journal.rules import Outcome
from bot.loyalty.kinds.base import Handover, Request, submit
from bot.loyalty.problems import Problem
from bot.store.records import Detail, Kind, Operation, required


async def collect(core: Core, request: Request, ref: str) -> Operation | None:
    """None if the code is no reference of ours, in which case it may be a voucher's."""
    if not (found := await references.find(core, ref)):
        return None
    reward = found.reception.original
    if not reward.is_reward or not reward.uuid:
        raise Problem("collect-not-a-reward", ref=ref)
    customer = Customer(found.reception.contact_uuid, found.reception.email)
    terms = {"target": reward.uuid, "title": reward.title, "once": f"collect:{reward.uuid}"}
    detail = Detail(unlisted=bool(found.op and found.op.detail.unlisted))
    return await submit(core, request, Kind.COLLECT, customer, detail=detail, **terms)


class Collect(Handover):
    kind = Kind.COLLECT
    guards = (limits.not_done_before,)
    exempt_from = limits.ON_STAFF

    async def look(self, core: Core, op: Operation) -> None:
        if op.detail.unlisted:
            return
        waiting = {each.uuid: each for each in await core.leat.collectables(op.contact_uuid or "")}
        if not (reward := waiting.get(required(op.target))):
            raise Problem("collect-not-waiting")
        op.title = reward.name or op.title
        op.detail.expires_at = reward.expires_at.timestamp() if reward.expires_at else None

    async def write(self, core: Core, op: Operation) -> Outcome:
        if not op.detail.unlisted:
            await core.leat.collect(required(op.target))
        return Outcome()

    async def is_gone(self, core: Core, op: Operation) -> bool:
        waiting = any(each.uuid == op.target for each in await core.leat.collectables(op.contact_uuid or ""))
        expired = op.detail.expires_at is not None and op.detail.expires_at < core.clock()  # that leaves the list too
        return not waiting and not expired
