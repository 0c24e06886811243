"""Look, pass the guards, commit `sent`, write, record: the only road by which anything moves at Leat."""

import asyncio

from bot.leat import Code, KeyRejected, LeatError, Refused, Unavailable, Unknown
from bot.loyalty import access, customers
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, limits, states
from bot.loyalty.journal.rules import Ask, Hold, Outcome, Rules, Whose
from bot.loyalty.problems import Problem, explain
from bot.store import operations
from bot.store.database import DatabaseUnavailable, Session
from bot.store.records import IN_DOUBT, Operation, State

QUESTION_SECONDS = 10 * 60
FIRST_SEARCH_SECONDS = 1.0


async def send(core: Core, op: Operation) -> None:
    rules = core.kinds[op.kind]
    if core.clock() > op.detail.deadline:
        async with core.db.write() as tx:
            return await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-waiting"))
    contact_before = op.contact_uuid
    try:
        await _look(core, rules, op)
    except (Problem, LeatError) as error:
        async with core.db.write() as tx:
            return await _nothing_moved(core, tx, op, error)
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


async def _look(core: Core, rules: Rules, op: Operation) -> None:
    may_follow_address = op.contact_uuid and op.email and rules.customer != Whose.FIXED
    try:
        await customers.identify(core, op, must_be_member=rules.customer != Whose.NAMED_OR_NOBODY)
        await rules.look(core, op)
    except Refused as refusal:
        if refusal.code != Code.NO_CONTACT or not may_follow_address:
            raise
        op.contact_uuid = None  # merged into another contact, which the address now leads to
        await _look(core, rules, op)


async def _commit_to_sending(core: Core, tx: Session, rules: Rules, op: Operation) -> None:
    """The guards run in the transaction that says `sent`, so no race passes them."""
    now = core.clock()
    if await operations.must_wait(tx, op, now):
        states.move(op, State.QUEUED, now)
        return await entries.record(core, tx, op, quietly=True)
    try:
        await rules.plan(core, tx, op)
        objection = await limits.first_objection(core, tx, op, rules.guards)
    except Problem as problem:
        return await entries.fail(core, tx, op, State.REFUSED, problem)
    match objection:
        case Ask(question):
            op.detail.question = question
            states.move(op, State.ASKING, now, due_at=now + QUESTION_SECONDS)
            await entries.record(core, tx, op)
        case Hold(reason):
            op.detail.held_for = reason
            op.chat_id = op.chat_id or await access.main_chat(core, tx)
            states.move(op, State.HELD, now, due_at=now + core.settings.approval_minutes * 60)
            await entries.record(core, tx, op)
        case None if rules.needs_no_write(op):
            await entries.succeed(core, tx, op, Outcome())
        case None:
            op.owner = core.process_id
            states.move(op, State.SENT, now)
            await operations.save(tx, op)


async def _keep_answer(core: Core, op: Operation, answer: Outcome | LeatError) -> None:
    """Only this process knows Leat's answer, so it holds on to it until the database is back."""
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
    if isinstance(answer, Outcome):
        await entries.succeed(core, tx, op, answer)
    elif isinstance(answer, Unknown):
        states.move(op, State.UNKNOWN, core.clock(), due_at=core.clock() + FIRST_SEARCH_SECONDS)
        await entries.record(core, tx, op, quietly=True)
    else:
        if isinstance(answer, Unavailable):
            op.sends -= 1  # it counts requests that may have arrived
        await _nothing_moved(core, tx, op, answer)
    sent.due_at = op.due_at  # by which the worker plans its next turn


async def _nothing_moved(core: Core, tx: Session, op: Operation, error: Problem | LeatError) -> None:
    """A refusal ends the operation. While Leat is out of reach, it is tried again less and less often."""
    if not isinstance(error, Unavailable):
        return await entries.fail(core, tx, op, State.REFUSED, explain(error))
    now = core.clock()
    age = now - op.created_at
    longest_pause = 2 if age < 10 * 60 else 15
    pause = min(max(0.5, age / 4), longest_pause) * core.random.uniform(0.75, 1)
    states.move(op, State.QUEUED, now, due_at=min(now + max(error.retry_after, pause), op.detail.deadline + 1))
    cause_before = op.detail.delayed
    op.detail.delayed = "key" if isinstance(error, KeyRejected) else "outage"
    return await entries.record(core, tx, op, quietly=op.detail.delayed == cause_before)
