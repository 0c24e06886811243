"""Redeems a full stamp card in one tap. The screen or the receipt that says that it is full is the question."""

from contextlib import suppress

from bot.leat.models import Reward
from bot.loyalty import patience
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.counter import lookups, repeats, sessions, spending
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal.rules import Column
from bot.loyalty.kinds import spend
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.loyalty.shop import stamps
from bot.store.records.operations import Operation, State


def id_of(reward: Reward) -> str:
    """Names the reward together with its price, so that a button never takes more than it said."""
    return fingerprint(f"{reward.uuid}:{reward.price}")


def filled_by(core: Core, op: Operation) -> Reward | None:
    """Returns the reward for the card that this operation has just filled, for as long as the customer may be there."""
    rules = core.kinds[op.kind]
    gives_stamps = rules.is_a_sale or rules.counts_as == Column.CARRIED
    stands = op.state == State.DONE and not op.ending.undone_by and not op.settling.late_of
    if not (gives_stamps and stands and op.balance and op.credits and op.email):
        return None
    reward = stamps.full_card(core, op.balance)
    is_recent = core.clock() - (op.finished_at or 0) < sessions.SESSION_SECONDS
    return reward if reward and is_recent and op.balance - op.credits < reward.price else None


async def redeem(core: Core, request: Request, session_id: str, reward_id: str) -> Operation:
    async def submit() -> Operation:
        session = await sessions.require_member(core, request, session_id)
        return await _spend(core, request, session, reward_id, f"full:{session.id}")

    return await repeats.once(core, request, submit)


async def redeem_after(core: Core, request: Request, ref: str, reward_id: str) -> Operation:
    """Redeems the card that this operation filled."""

    async def submit() -> Operation:
        op = await lookups.operation(core, ref)
        if not op or not filled_by(core, op):
            raise Problem("spend-expired")
        return await _spend(core, request, await _session_of(core, request, op), reward_id, f"full:{op.ref}")

    return await repeats.once(core, request, submit)


async def _session_of(core: Core, request: Request, op: Operation) -> CounterSession:
    """Returns the session of the scan while it is this employee's, and otherwise one that proves only a name."""
    sessions.require_same_shop(request, op.shop_uuid)
    with suppress(sessions.Closed, sessions.NotTheirs):
        if op.submission.session:
            return await sessions.require_member(core, request, op.submission.session)
    return await sessions.open_for(core, request, Customer(op.contact_uuid, op.email))


async def _spend(core: Core, request: Request, session: CounterSession, reward_id: str, once: str) -> Operation:
    """Leaves the balance, the stock and the price to the operation's own look and to Leat."""
    known = core.catalogue.rewards.last or []
    if all(id_of(each) != reward_id for each in known):  # It may be on offer at this branch or to this customer only.
        known = await patience.in_time(spending.claimable(core, session))
    if not (reward := next((each for each in known if id_of(each) == reward_id), None)):
        raise Problem("spend-out-of-reach")
    return await spend.spend(core, request, spending.ticket_for(core, session, reward), once)
