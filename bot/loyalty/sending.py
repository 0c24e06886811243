"""Look, commit `sent`, write, record: the only road by which anything moves at Leat."""

import asyncio

from bot.leat import Code, KeyRejected, LeatError, Refused, Unavailable, Unknown
from bot.loyalty import journal, limits, refunds
from bot.loyalty.core import Core
from bot.loyalty.journal import Outcome
from bot.loyalty.moves import MOVES
from bot.loyalty.problems import Problem, explain
from bot.store import operations
from bot.store.database import DatabaseUnavailable, Session
from bot.store.records import IN_DOUBT, ISSUING, UNDOING, Kind, Operation, State

FIRST_LOOK_SECONDS = 1.0


async def send(core: Core, op: Operation) -> None:
    try:
        if core.clock() > op.detail.deadline:
            async with core.db.write() as tx:
                return await journal.fail(core, tx, op, State.CANCELLED, Problem("ended-waiting"))
        known = op.contact_uuid
        await _look(core, op)
        async with core.db.write() as tx:
            if op.contact_uuid != known:  # the checks that follow look for it in the database
                await operations.save(tx, op)
            if not await _commit_to_sending(core, tx, op):
                return None
    except (Problem, LeatError) as error:
        async with core.db.write() as tx:
            return await _nothing_moved(core, tx, op, error)
    try:
        result: Outcome | LeatError = await MOVES[op.kind].write(core, op)
    except LeatError as error:
        result = error
    return await _record(core, op, result)


async def _look(core: Core, op: Operation) -> None:
    from_a_link = op.contact_uuid and op.email and op.kind in (*ISSUING, Kind.TAKE)
    try:
        await _identify(core, op)
        await MOVES[op.kind].look(core, op)
    except Refused as refusal:
        if refusal.code != Code.NO_CONTACT or not from_a_link:
            raise
        op.contact_uuid = None  # merged into another contact, which the address now leads to
        await _look(core, op)


async def _identify(core: Core, op: Operation) -> None:
    """Done here instead of in the handler, so that a sale can be queued while Leat is down."""
    if op.who and not op.contact_uuid:
        op.contact_uuid, op.email = await card_holder(core, op.who)
    elif op.email and not op.contact_uuid:
        try:
            op.contact_uuid = (await core.leat.find_contact(op.email)).uuid
        except Refused as refusal:
            # A token waits for an address that has yet to join.
            if refusal.code != Code.NO_CONTACT or op.kind != Kind.TOKEN:
                raise


async def card_holder(core: Core, number: str) -> tuple[str, str | None]:
    card = await core.leat.find_identifier(number)
    if card.active is False:
        raise Problem(f"leat-{Code.IDENTIFIER_INACTIVE}")
    if not card.contact or not card.contact.uuid:
        raise Problem("card-without-customer")
    return card.contact.uuid, card.contact.email.lower() or None


async def _commit_to_sending(core: Core, tx: Session, op: Operation) -> bool:
    """Every check that needs the journal, in the transaction that says `sent`."""
    now = core.clock()
    if await operations.must_wait(tx, op, now):
        op.due_at = now
        await journal.record(core, tx, op, quietly=True)
        return False
    try:
        if op.kind in UNDOING:
            await refunds.plan(tx, op)
        await limits.check(core, tx, op)
    except Problem as problem:
        await journal.fail(core, tx, op, State.REFUSED, problem)
        return False
    if op.state != State.QUEUED:
        await journal.record(core, tx, op)
    elif op.kind in UNDOING and op.credits == 0 and (op.kind == Kind.REFUND or op.detail.remainder):
        await journal.succeed(core, tx, op, Outcome())
    else:
        op.state, op.sent_at, op.sends, op.owner = State.SENT, now, op.sends + 1, core.process_id
        await operations.save(tx, op)
    return op.state == State.SENT


async def _nothing_moved(core: Core, tx: Session, op: Operation, error: Problem | LeatError) -> None:
    if not isinstance(error, Unavailable):
        return await journal.fail(core, tx, op, State.REFUSED, explain(error))
    now = core.clock()
    pause = min(max(0.5, (now - op.created_at) / 4), 2 if now - op.created_at < 600 else 15)
    op.state = State.QUEUED
    op.due_at = min(now + max(error.retry_after, pause * core.random.uniform(0.75, 1)), op.detail.deadline + 1)
    told, op.detail.delayed = op.detail.delayed, "key" if isinstance(error, KeyRejected) else "outage"
    return await journal.record(core, tx, op, quietly=told == op.detail.delayed)


async def _record(core: Core, op: Operation, result: Outcome | LeatError) -> None:
    """Only this process knows Leat's answer, so it holds on to it until the database is back."""
    while True:
        try:
            async with core.db.write() as tx:
                return await _apply(core, tx, op, result)
        except DatabaseUnavailable:
            await asyncio.sleep(0.5)


async def _apply(core: Core, tx: Session, sent: Operation, result: Outcome | LeatError) -> None:
    op = await operations.find(tx, "id", sent.id)
    if not op or op.state not in IN_DOUBT or op.sends != sent.sends:
        return  # Another process settled it, or a manager did and the watch takes over.
    if isinstance(result, Outcome):
        await journal.succeed(core, tx, op, result)
    elif isinstance(result, Unknown):
        op.state, op.due_at = State.UNKNOWN, core.clock() + FIRST_LOOK_SECONDS
        await journal.record(core, tx, op, quietly=True)
    else:
        op.sends -= isinstance(result, Unavailable)  # it counts requests that may have arrived
        await _nothing_moved(core, tx, op, result)
    sent.due_at = op.due_at
