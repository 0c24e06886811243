"""Sends an operation: looks, passes the guards, commits `sent`, writes and records.

This is the only way by which anything moves at Leat.
"""

import asyncio

from bot.leat import KeyRejected, LeatError, Unavailable, Unknown
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, limits, merged, prepare, restoring, settling, states
from bot.loyalty.journal.rules import Ask, Hold, Outcome, Rules
from bot.loyalty.problems import Problem, explain
from bot.loyalty.shop import access
from bot.store import operations
from bot.store.database import DatabaseUnavailable, Session
from bot.store.records.operations import IN_DOUBT, Operation, State

QUESTION_SECONDS = 10 * 60
FIRST_SEARCH_SECONDS = 1.0


async def send(core: Core, op: Operation) -> None:
    rules = core.kinds[op.kind]
    if core.clock() > op.sending.deadline:
        async with core.db.write() as tx:
            return await _give_up(core, tx, op)
    if op.sending.delayed and op.contact_uuid and not op.submission.by_address:
        async with core.db.write() as tx:
            if await _steps_back(core, tx, op):  # before the look, which would be wasted
                return None
    contact_before = op.contact_uuid
    try:
        if restoring.needs_a_search(op) and await _found_after_a_restore(core, op):
            return None
        await prepare.look(core, rules, op)
    except (Problem, LeatError) as error:
        async with core.db.write() as tx:
            return await _not_sent(core, tx, op, error, contact_before)
    async with core.db.write() as tx:
        if op.contact_uuid != contact_before:  # the guards look for it in the database
            await operations.save(tx, op)
        await _commit_to_sending(core, tx, rules, op)
    if op.state == State.SENT:
        try:
            answer: Outcome | LeatError = await rules.write(core, op)
        except LeatError as error:
            answer = error
        await _keep_answer(core, op, answer)


async def _give_up(core: Core, tx: Session, op: Operation) -> None:
    """Cancels an operation whose time is up, or asks a manager about it.

    Nobody is told to try again while an earlier attempt may have been booked.
    """
    if op.may_have_landed:
        return await settling.ask_a_manager(core, tx, op, op.settling.similar)
    return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-waiting"))


async def _found_after_a_restore(core: Core, op: Operation) -> bool:
    """Says whether Leat has the write or something like it, and if so records what was found."""
    found = await restoring.search(core, op)
    if not (found.outcome or found.similar):
        if op.settling.restored_from == "chat":  # so it is new, like any other request
            op.settling.restored_from = op.settling.restored_at = None
        return False
    async with core.db.write() as tx:
        if outcome := await settling.unclaimed_outcome(tx, found):
            await entries.succeed(core, tx, op, outcome)
        elif found.similar:
            await settling.ask_a_manager(core, tx, op, len(found.similar))
        else:  # another operation has just taken the row, so it is searched for again
            await entries.record(core, tx, op, quietly=True)
    return True


async def _steps_back(core: Core, tx: Session, op: Operation) -> bool:
    """Leaves it queued if an earlier write for the same customer has to go first."""
    if must_wait := await operations.must_wait(tx, op, core.clock()):
        states.move(op, State.QUEUED, core.clock())
        await entries.record(core, tx, op, quietly=True)
    return must_wait


async def _commit_to_sending(core: Core, tx: Session, rules: Rules, op: Operation) -> None:
    """Runs the guards, and marks the operation as `sent` if it is to be written now.

    Both happen in one transaction, so no race passes the guards.
    """
    if await _steps_back(core, tx, op):
        return None
    now = core.clock()
    try:
        await rules.plan(core, tx, op)
        objection = await limits.first_objection(core, tx, op, rules.guards)
    except Problem as problem:
        return await entries.fail(core, tx, op, State.REFUSED, problem)
    match objection:
        case Ask(question, of):
            op.approval.question = question
            op.routing.asked_of = of or op.routing.asked_of
            states.move(op, State.ASKING, now, due_at=now + QUESTION_SECONDS)
            await entries.record(core, tx, op)
        case Hold(reason, for_main, seconds):
            op.approval.held_for = reason
            op.routing.main_chat_id = await access.main_chat(core, tx) if for_main else op.routing.main_chat_id
            op.chat_id = op.chat_id or await access.main_chat(core, tx)
            states.move(op, State.HELD, now, due_at=now + (seconds or core.settings.approval_minutes * 60))
            await entries.record(core, tx, op)
        case None if rules.needs_no_write(op):
            await entries.succeed(core, tx, op, Outcome())
        case None:
            op.owner = core.process_id
            states.move(op, State.SENT, now)
            await operations.save(tx, op)


async def _keep_answer(core: Core, op: Operation, answer: Outcome | LeatError) -> None:
    """Records Leat's answer, and keeps trying until the database is back, because only this process knows it."""
    while True:
        try:
            async with core.db.write() as tx:
                return await _record_answer(core, tx, op, answer)
        except DatabaseUnavailable:
            await asyncio.sleep(0.5)


async def _record_answer(core: Core, tx: Session, sent: Operation, answer: Outcome | LeatError) -> None:
    op = await operations.find(tx, "id", sent.id)
    if not op or op.state not in IN_DOUBT or op.sends != sent.sends:
        return  # Another process settled it, or a manager did and the watch takes over.
    if isinstance(answer, Outcome) and not answer.is_to_come:
        await entries.succeed(core, tx, op, answer)
    elif isinstance(answer, Outcome | Unknown):
        op.settling.accepted = isinstance(answer, Outcome)
        states.move(op, State.UNKNOWN, core.clock(), due_at=core.clock() + FIRST_SEARCH_SECONDS)
        # The search usually ends in a moment. Where it cannot, the receipt has to say what is going on.
        await entries.record(core, tx, op, quietly=not core.kinds[op.kind].usual_seconds)
    else:
        if isinstance(answer, Unavailable):
            op.sends -= 1  # it counts requests that may have arrived
        await _not_sent(core, tx, op, answer, sent.contact_uuid)
    sent.due_at = op.due_at  # by which the worker plans its next turn


async def _not_sent(core: Core, tx: Session, op: Operation, error: Problem | LeatError, named: str | None) -> None:
    """Ends the operation after a refusal, or queues it again.

    While Leat is out of reach, it is tried again less and less often. `named` is the contact that it was for.
    """
    if await merged.follow(core, tx, op, error, named):
        return await entries.record(core, tx, op, quietly=True)
    if not isinstance(error, Unavailable):
        return await entries.fail(core, tx, op, State.REFUSED, explain(error))
    now = core.clock()
    age = now - op.created_at
    longest_pause = 2 if age < 10 * 60 else 5
    pause = min(max(0.5, age / 4), longest_pause) * core.random.uniform(0.75, 1)
    states.move(op, State.QUEUED, now, due_at=min(now + max(error.retry_after, pause), op.sending.deadline + 1))
    op.settling.needs_person = False  # The receipt says that it is queued, so a later doubt has to be shown anew.
    cause_before = op.sending.delayed
    op.sending.delayed = "key" if isinstance(error, KeyRejected) else "outage"
    return await entries.record(core, tx, op, quietly=op.sending.delayed == cause_before)
