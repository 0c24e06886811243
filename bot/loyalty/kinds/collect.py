"""Hands over a reward that has been paid for."""

import asyncio

from bot.leat.models import Reward
from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, limits, merged, references
from bot.loyalty.journal.rules import Ask, Hold, Outcome
from bot.loyalty.kinds import consent, mirrors
from bot.loyalty.kinds.base import Handover, Request, submit
from bot.loyalty.problems import Problem, unless_refused
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operation_parts import Basis, Item, Submission
from bot.store.records.operations import FAILED, Kind, Operation


async def collect(
    core: Core,
    request: Request,
    ref: str,
    who: Who | Customer | None = None,
    *,
    only_named: bool = False,
    plastic: str | None = None,
) -> Operation | None:
    """Submits the handover of the reward with this reference.

    Returns None if the code is no reference of ours, in which case it may be a voucher's.
    """
    if not (found := await references.find(core, ref)):
        return None
    reception = found.reception
    reward = found.reception.original
    paid = found.op
    if not reward.is_reward or (paid and paid.state in FAILED):
        raise Problem("collect-not-a-reward", ref=ref)
    if not reward.uuid:
        raise Problem("collect-unconfirmed", ref=ref)
    if paid and core.kinds[paid.kind].hands_over:
        raise Problem("already-handed-over", name=paid.actor_name or "", when=paid.finished_at)
    named = await customers.resolve(core, who, request.at) if isinstance(who, Who) else who
    if named and named.contact_uuid != reception.contact_uuid:
        raise Problem("handover-other-customer")
    item = Item()
    if paid and not paid.item.code:
        item = Item(unlisted=paid.item.unlisted, reward_uuid=paid.target)
    # Leat can take a handover back, and the next one is then another.
    again = sum(each.is_known_to_leat for each in await _done_to(core, reward.uuid) if each.kind == Kind.COLLECT)
    terms = {
        "target": reward.uuid,
        "title": reward.title,
        "once": f"collect:{reward.uuid}" + "+" * again,
        "basis": Basis(original=reward),
        "item": item,
        "submission": Submission(only_named=only_named, plastic=plastic),
    }
    customer = Customer(reception.contact_uuid, reception.email)
    return await submit(core, request, Kind.COLLECT, customer, **terms)


async def follow(core: Core, tx: Session, paid: Operation) -> None:
    """Tells Leat that a reward has changed hands as it was paid for, so that no till gives it out again."""
    uuid = required(paid.reception_uuid)
    now = core.clock()
    op = Operation(key=f"handover:{paid.ref}", kind=Kind.COLLECT, shop_uuid=paid.shop_uuid, created_at=now)
    op.chat_id = paid.chat_id
    op.thread_id = paid.thread_id
    op.actor_id = paid.actor_id
    op.actor_name = paid.actor_name
    op.by_manager = paid.by_manager
    op.contact_uuid = paid.contact_uuid
    op.email = paid.email
    op.target = uuid
    op.title = paid.title
    op.routing.follows = paid.ref
    await entries.enter(core, tx, op, entries.Timing(now, now))


async def _done_to(core: Core, target: str) -> list[Operation]:
    async with core.db.read() as db:
        return [each for each in await operations.done_to(db, [target]) if not each.ending.undone_by]


async def needs_consent(core: Core, tx: Session, op: Operation) -> Ask | Hold | None:
    return await consent.unless_by_plastic(core, tx, op) if op.submission.only_named else None


class Collect(Handover):
    kind = Kind.COLLECT
    guards = (limits.not_done_before, consent.not_being_blocked, limits.ask_about_doubts, needs_consent)
    exempt_from = limits.ON_STAFF

    async def look(self, core: Core, op: Operation) -> None:
        await consent.check_plastic(core, op)
        target = required(op.target)
        looked_at = core.clock()
        waiting, history = await asyncio.gather(
            core.leat.collectables(op.contact_uuid or ""),
            core.leat.transactions(contact_uuid=op.contact_uuid, limit=mirrors.DEPTH),
        )
        if listed := next((each for each in waiting if each.uuid == target), None):
            op.title = listed.name or op.title
            op.item.expires_at = listed.expires_at.timestamp() if listed.expires_at else None
            op.item.unlisted = False
            op.item.looked_at = looked_at
        elif earlier := await _done_to(core, target):
            raise entries.already(core, earlier[-1])
        elif not op.routing.follows and not await _is_never_listed(core, op):
            raise Problem("collect-not-waiting")
        else:
            op.item.unlisted = True
        is_paid_back = op.basis.original and await mirrors.reversed_elsewhere(core, op, op.basis.original, history.rows)
        op.approval.doubts = ["paid-back"] if is_paid_back else []

    async def write(self, core: Core, op: Operation) -> Outcome:
        if not op.item.unlisted:
            await core.leat.collect(required(op.target))
        return Outcome()

    async def is_gone(self, core: Core, op: Operation) -> bool:
        waiting = any(each.uuid == op.target for each in await core.leat.collectables(op.contact_uuid or ""))
        # A reward that has expired leaves the list too.
        expired = op.item.expires_at is not None and op.item.expires_at < core.clock.wall()
        if waiting or expired:
            return False
        # So does one that a merge leaves behind.
        return not await merged.has_moved_since(core, required(op.contact_uuid), op.created_at)


async def _is_never_listed(core: Core, op: Operation) -> bool:
    """Says whether Leat never lists this reward as waiting.

    It may ask Leat, because a redemption that was found in the history may not have said so.
    """
    if op.item.unlisted or not op.item.reward_uuid:
        return op.item.unlisted
    return (await unless_refused(core.leat.reward(op.item.reward_uuid), Reward())).is_never_listed
