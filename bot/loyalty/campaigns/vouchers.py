"""Has the journal make the voucher that goes with one person's turn, and waits a little for it."""

import asyncio

from bot.leat import Code, Unavailable
from bot.loyalty.campaigns import setbacks, turns
from bot.loyalty.campaigns.rules import Turn
from bot.loyalty.core import Core
from bot.loyalty.kinds import issue
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import deliveries, operations
from bot.store.database import Session
from bot.store.records.campaigns import DeliveryState, Reason
from bot.store.records.operations import OPEN, Operation, State

WAIT_SECONDS = 10
LONGEST_WAIT = 5 * 60
MOST_OPEN = 8
"""Each voucher in doubt asks a manager, so no more are begun while this many have not ended."""


async def is_made(core: Core, turn: Turn) -> bool:
    """Returns True once the voucher exists. Otherwise the turn has ended, or comes again later."""
    await core.leat.budget.spend()  # The journal's write does not wait for the budget.
    async with core.db.write() as tx:
        if not await turns.admit(core, tx, turn):
            return False
        if not turn.delivery.counts_from and await deliveries.begun_before(tx, turn.delivery) >= MOST_OPEN:
            raise Unavailable("it makes no vouchers just now")
        op = await issue.issue_voucher(core, tx, turn.campaign, turn.person)
    op = turn.voucher = await _once_ended(core, op)
    if op.state == State.DONE:
        return True
    async with core.db.write() as tx:
        if not issue.was_withdrawn(op) and await turns.is_due(core, tx, turn):
            await _go_without(core, tx, turn, op)
    return False


async def _once_ended(core: Core, op: Operation) -> Operation:
    """Returns the operation once it has ended, or as it is when it needs a manager or the time is up."""
    until = core.clock() + WAIT_SECONDS
    pause = 0.05
    while op.state in OPEN and not op.needs_manager and core.clock() < until:
        await asyncio.sleep(pause := min(pause * 1.5, 1))
        async with core.db.read() as db:
            op = required(await operations.find(db, "id", op.id))
    return op


async def _go_without(core: Core, tx: Session, turn: Turn, op: Operation) -> None:
    waits_since = max(op.created_at, turn.campaign.terms.watched_since)
    if op.state in OPEN and core.clock() < waits_since + LONGEST_WAIT:
        await setbacks.postpone(core, tx, turn, setbacks.REST_SECONDS)
    elif op.state in OPEN:
        await setbacks.try_once_more(core, tx, turn, Reason.LEAT, Problem(setbacks.LEAT_FAILED))
    elif op.error == f"leat-{Code.NO_CONTACT}":
        await turns.pass_over(tx, turn, Reason.GONE)
    else:
        await deliveries.change(tx, turn.delivery, state=DeliveryState.NO_VOUCHER)
        await setbacks.count_a_failure(core, tx, turn.campaign, Problem(required(op.error), **op.ending.error_args))
