"""Operations that change a balance and leave a row in Leat's history."""

import asyncio
from dataclasses import replace

from bot.leat.models import Transaction
from bot.loyalty import matching
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.loyalty.moves.base import Finding
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.records import IN_DOUBT, OPEN, UNDOING, Kind, Mark, Operation, Original

LOOK_ROWS = 10


class CreditMove:
    async def look(self, core: Core, op: Operation) -> None:
        # Side by side, so that a sale costs two round trips in all.
        results = await asyncio.gather(_note_end(core, op), _check_terms(core, op), return_exceptions=True)
        for result in results:
            if isinstance(result, BaseException):
                raise result
        if _is_created(op) and not op.sends:
            op.detail.tagged = await core.catalogue.can_tag.get_or(False)

    async def write(self, core: Core, op: Operation) -> Outcome:
        leat, contact, target = core.leat, op.contact_uuid or "", op.target or ""
        tag = op.tag if op.detail.tagged else None
        if op.kind == Kind.SALE:
            row = await leat.create_credit_reception(
                op.shop_uuid, contact, unit_value=op.amount, unit_name=op.unit, tag=tag
            )
        elif op.kind == Kind.REVERSE and not op.detail.remainder:
            row = await leat.reverse_credit_reception(target)
        elif op.kind == Kind.UNREDEEM:
            row = await leat.reverse_reward_reception(target)
        elif op.kind == Kind.REDEEM:
            row = await leat.create_reward_reception(op.shop_uuid, contact, target)
        elif op.kind == Kind.CLAIM:
            row = await leat.claim_token(op.detail.link or "", contact)
        else:
            row = await leat.create_credit_reception(op.shop_uuid, contact, credits=op.credits, tag=tag)
        return Outcome(row)

    async def search(self, core: Core, op: Operation) -> Finding:
        mark = op.detail.mark
        # A tag counts even behind the mark, which a till with a wrong clock may have put in the future.
        since = min(mark.at, mark.noted_at - matching.UNKNOWN_SKEW) if mark and mark.at else None
        rows = [row async for row in core.leat.history(contact_uuid=op.contact_uuid, since=since)][::-1]
        async with core.db.read() as db:
            # In this order, a write that ends between the two reads shows up in at least one of them.
            unfinished = await operations.unfinished(db)
            owned = await operations.owning(db, [row.uuid for row in rows])
        free = [row for row in rows if row.uuid not in owned]
        if proven := next((row for row in free if matching.carries_tag(op, row)), None):
            return Finding(Outcome(proven, proof="tag"))
        similar = [row for row in free if matching.could_be(op, row)]
        if not similar:
            return Finding()
        habits = await matching.learn_habits(core, rows)
        similar = [row for row in similar if not habits.rule_out(op, row)]
        timely = [row for row in similar if habits.in_time(op, row)]
        rivals = [other for other in unfinished if other.id != op.id and other.state in IN_DOUBT]
        # A write that is only being watched yields to one in doubt, and needs no lone row to be reported.
        if op.state not in OPEN:
            timely = timely[:1]
        if len(timely) == 1 and not any(_also_claims(rival, timely[0], habits) for rival in rivals):
            return Finding(Outcome(timely[0], proof="fit"))
        return Finding(similar=similar)


def _is_created(op: Operation) -> bool:
    """Whether the write may be a new credit reception, the only call that takes our tag."""
    return op.kind in (Kind.SALE, Kind.GIVE, Kind.TAKE, Kind.REFUND, Kind.REVERSE)


def _also_claims(rival: Operation, row: Transaction, habits: matching.Habits) -> bool:
    return matching.could_be(rival, row) and not habits.rule_out(rival, row) and habits.in_time(rival, row)


async def _note_end(core: Core, op: Operation) -> None:
    original = op.detail.original
    limit = 100 if original else LOOK_ROWS
    rows = (await core.leat.transactions(contact_uuid=op.contact_uuid, limit=limit)).rows
    newest = max((row.at for row in rows if row.at is not None), default=None)
    if len(rows) >= limit and all(row.at == newest for row in rows):  # that second may go on overleaf
        rows = [row async for row in core.leat.history(contact_uuid=op.contact_uuid, since=newest)]
    if not op.detail.decision:  # a resend keeps the first mark, behind which the first write may yet land
        at_the_end = [row.uuid for row in rows if row.at is None or row.at == newest]
        op.detail.mark = Mark(at=newest, uuids=at_the_end, noted_at=core.clock())
    op.detail.balance_seen = next((row.balance for row in rows if row.belongs_to(op.contact_uuid, op.email)), None)
    if original and op.kind in UNDOING:
        await _note_doubts(core, op, original, rows)


async def _note_doubts(core: Core, op: Operation, original: Original, rows: list[Transaction]) -> None:
    """Leat does not say what has been reversed in its dashboard, but the history can hint at it."""
    as_reversal = replace(
        op, kind=Kind.UNREDEEM if original.is_reward else Kind.REVERSE, credits=-(original.credits or 0)
    )
    as_reversal.detail = op.detail.model_copy(update={"remainder": False})
    later = [row for row in rows if row.uuid != original.uuid and (row.at or 0) >= (original.at or 0) - 60]
    mirrors = [row.uuid for row in later if original.credits and matching.has_shape(as_reversal, row)]
    async with core.db.read() as db:
        reversed_elsewhere = set(mirrors) - set(await operations.owning(db, mirrors))
    collected = any(row.uuid == original.uuid and row.has_been_collected for row in rows)
    op.detail.doubts = ["mirror"] * bool(reversed_elsewhere) + ["collected"] * collected


async def _check_terms(core: Core, op: Operation) -> None:
    if op.kind == Kind.SALE and not op.by_manager and op.amount:
        op.credits = await core.leat.calculate(op.shop_uuid, op.amount, op.unit or DEFAULT_UNIT, op.contact_uuid)
    elif op.kind == Kind.REDEEM:
        reward = next((each for each in await core.catalogue.rewards.fresh() if each.uuid == op.target), None)
        if not reward:
            raise Problem("reward-gone")
        if -reward.price != op.credits:
            raise Problem("reward-price-changed")
