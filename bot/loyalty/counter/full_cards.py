"""Redeems a full stamp card in one tap. The screen or the receipt that says that it is full is the question."""

from contextlib import suppress

from bot.leat.models import Reward
from bot.loyalty import patience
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


def offer_of(reward: Reward, balance: int | None) -> str:
    """Adds the balance that a screen shows. Taps on one screen redeem once, and the next full card has a new one."""
    return f"{id_of(reward)}-{balance}"


def filled_by(core: Core, op: Operation) -> Reward | None:
    """Returns the reward for a card that is full after this operation, for as long as the customer may be there."""
    rules = core.kinds[op.kind]
    gives_stamps = rules.is_a_sale or rules.counts_as == Column.CARRIED
    stands = op.state == State.DONE and not op.ending.undone_by and not op.settling.late_of
    if not (gives_stamps and stands and op.balance and op.names_its_customer):
        return None
    reward = stamps.full_card(core, op.contact_uuid, op.balance)
    return reward if _is_recent(core, op) else None


def _is_recent(core: Core, op: Operation) -> bool:
    return core.clock() - (op.finished_at or 0) < sessions.SESSION_SECONDS


async def redeem(core: Core, request: Request, session_id: str, offer: str) -> Operation:
    async def submit() -> Operation:
        session = await sessions.require_member(core, request, session_id)
        reward_id, _, balance = offer.partition("-")
        return await _spend(core, request, session, reward_id, f"full:{session.id}:{balance}")

    return await repeats.once(core, request, submit)


async def redeem_after(core: Core, request: Request, ref: str, reward_id: str) -> Operation:
    """Redeems the card that this operation's receipt calls full."""

    async def submit() -> Operation:
        op = await lookups.operation(core, ref)
        if not op or not filled_by(core, op):
            raise Problem("spend-out-of-reach" if op and _is_recent(core, op) else "spend-expired")
        return await _spend(core, request, await _session_of(core, request, op), reward_id, f"full:{op.ref}")

    return await repeats.once(core, request, submit)


async def _session_of(core: Core, request: Request, op: Operation) -> CounterSession:
    """Returns the session of the scan while it is this employee's, and otherwise one that proves only a name."""
    sessions.require_same_shop(request, op.shop_uuid)
    with suppress(sessions.Closed, sessions.NotTheirs):
        if op.submission.session:
            return await sessions.require_member(core, request, op.submission.session)
    return await sessions.open_for(core, request, sessions.customer_of(op, request.actor))


async def _spend(core: Core, request: Request, session: CounterSession, reward_id: str, once: str) -> Operation:
    """Leaves the balance, the stock and the price to the operation's own look and to Leat."""
    once = await repeats.unless_undone(core, once)
    try:
        await repeats.refuse_if_taken(core, once)
    except Problem as taken:
        raise Problem("full-card-taken", ref=taken.values["ref"]) from None
    known = core.catalogue.rewards.last or []
    if all(id_of(each) != reward_id for each in known):  # It may be on offer at this branch or to this customer only.
        known = await patience.in_time(spending.claimable(core, session))
    if not (reward := next((each for each in known if id_of(each) == reward_id), None)):
        raise Problem("spend-out-of-reach")
    return await spend.spend(core, request, spending.ticket_for(core, session, reward), once)
