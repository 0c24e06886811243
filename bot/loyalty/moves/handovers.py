"""Handing over a reward or a voucher. No balance changes, so the proof is the item's own state."""

from bot.leat import Code
from bot.loyalty import journal
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.loyalty.moves.base import Finding
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.records import Operation, State


class CollectMove:
    async def look(self, core: Core, op: Operation) -> None:
        if op.detail.unlisted:
            return
        waiting = {each.uuid: each for each in await core.leat.collectables(op.contact_uuid or "")}
        if not (reward := waiting.get(op.target or "")):
            raise Problem("collect-not-waiting")
        op.title = reward.name or op.title
        op.detail.expires_at = reward.expires_at.timestamp() if reward.expires_at else None

    async def write(self, core: Core, op: Operation) -> Outcome:
        if not op.detail.unlisted:
            await core.leat.collect(op.target or "")
        return Outcome()

    async def search(self, core: Core, op: Operation) -> Finding:
        waiting = any(each.uuid == op.target for each in await core.leat.collectables(op.contact_uuid or ""))
        # An expired reward leaves the list as well.
        expired = op.detail.expires_at is not None and op.detail.expires_at < core.clock()
        return Finding() if waiting or expired else await _unless_done_by_another(core, op)


class VoucherMove:
    async def look(self, core: Core, op: Operation) -> None:
        voucher = await core.leat.find_voucher(op.target or "")
        op.target, op.title, op.detail.uses = voucher.code, voucher.title, voucher.uses
        if voucher.contact and not op.contact_uuid:
            op.contact_uuid, op.email = voucher.contact.uuid or None, voucher.contact.email.lower() or None
        if voucher.used_up:
            async with core.db.read() as db:
                earlier = [each for each in await operations.aimed_at(db, [voucher.code]) if each.state == State.DONE]
            raise journal.already(earlier[-1]) if earlier else Problem(f"leat-{Code.VOUCHER_REDEEMED}")
        if not op.contact_uuid:
            raise Problem("voucher-without-owner")

    async def write(self, core: Core, op: Operation) -> Outcome:
        await core.leat.redeem_voucher(op.target or "", op.shop_uuid, op.contact_uuid)
        return Outcome()

    async def search(self, core: Core, op: Operation) -> Finding:
        used = (await core.leat.find_voucher(op.target or "")).uses > op.detail.uses
        return await _unless_done_by_another(core, op) if used else Finding()


async def _unless_done_by_another(core: Core, op: Operation) -> Finding:
    async with core.db.read() as db:
        others = await operations.aimed_at(db, [op.target or ""])
    explained = any(other.id != op.id and other.sends and other.detail.uses >= op.detail.uses for other in others)
    return Finding() if explained or op.state == State.DONE else Finding(Outcome(proof="fit"))
