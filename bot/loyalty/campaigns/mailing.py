"""Carries out one person's turn. It is committed as sent before it is sent, so that nobody is reached twice."""

import asyncio

from bot.leat.budget import Priority, priority
from bot.loyalty.campaigns import hours, stages
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.rules import Turn
from bot.loyalty.core import Core
from bot.loyalty.kinds import issue
from bot.loyalty.problems import Problem, unless_refused
from bot.required import required
from bot.store import campaigns, deliveries, marketing_consent, operations, people
from bot.store.database import Session
from bot.store.records.campaigns import Campaign, Delivery, DeliveryState, Stage
from bot.store.records.operations import FAILED, Operation, State
from bot.tasks import Transient

VOUCHER_SECONDS = 10
VOUCHER_CALLS = 2
RETRY_SECONDS = 30
MOST_REFUSALS = 5


async def prepare(core: Core, campaign: Campaign, delivery: Delivery) -> Turn | None:
    """Does the part of a turn that needs Leat. Returns None if the person is passed over, or has to wait."""
    async with core.db.read() as db:
        turn = Turn(campaign, delivery, await people.get(db, delivery.user_id))
        may_get = await deliveries.may_get(db, delivery, core.clock())
    with priority(Priority.BULK):
        if not may_get or not await _is_confirmed(core, turn):
            async with core.db.write() as tx:
                if await _is_due(core, tx, turn):
                    await _pass_over(tx, turn)
            return None
        needs_a_voucher = campaign.terms.promotion_uuid and not delivery.held_back
        return turn if not needs_a_voucher or await _has_voucher(core, turn) else None


async def _is_confirmed(core: Core, turn: Turn) -> bool:
    return await unless_refused(rules_of(turn.campaign).confirm(core, turn), False)


async def _is_due(core: Core, tx: Session, turn: Turn) -> bool:
    """Says whether the campaign may send now, and no other process has taken the turn."""
    now = core.clock()
    campaign = required(await campaigns.find(tx, "id", turn.campaign.id))
    delivery = await deliveries.find(tx, turn.delivery.id)
    if not delivery or delivery.state != DeliveryState.WAITING:
        return False
    # it may have been paused and resumed meanwhile
    turn.campaign = campaign
    turn.delivery = delivery
    is_on = rules_of(campaign).is_on(core)
    return is_on and campaign.state == Stage.SENDING and hours.is_open(core.settings.zone, now)


async def _pass_over(tx: Session, turn: Turn) -> None:
    await deliveries.change(tx, turn.delivery, state=DeliveryState.SKIPPED)


async def _admit(core: Core, tx: Session, turn: Turn) -> bool:
    """Says whether the person is to get the message, and records it if they are passed over or held back.

    Both groups pass the same checks, and only then count in the result.
    """
    if not await _is_due(core, tx, turn):
        return False
    delivery = turn.delivery
    fact = turn.fact and turn.fact.name
    now = core.clock()
    if not await deliveries.may_get(tx, delivery, now) or (fact and await deliveries.has_had(tx, delivery, fact)):
        await _pass_over(tx, turn)
        return False
    state = DeliveryState.HELD_BACK if delivery.held_back else DeliveryState.WAITING
    await deliveries.change(tx, delivery, state=state, fact=fact, counts_from=delivery.counts_from or now)
    return not delivery.held_back


async def _has_voucher(core: Core, turn: Turn) -> bool:
    for _ in range(VOUCHER_CALLS):  # the journal makes them without waiting
        await core.leat.budget.spend()
    async with core.db.write() as tx:
        if not await _admit(core, tx, turn):
            return False
        op = await issue.issue_voucher(core, tx, turn.campaign, turn.person)
    op = turn.voucher = await _once_ended(core, op)
    if op.state == State.DONE:
        return True
    async with core.db.write() as tx:
        if op.state not in FAILED:
            await deliveries.change(tx, turn.delivery, due_at=core.clock() + RETRY_SECONDS)
        elif await _is_due(core, tx, turn):
            await deliveries.change(tx, turn.delivery, state=DeliveryState.NO_VOUCHER)
            await _pause_if_refused_again(core, tx, turn.campaign, op)
    if op.sending.delayed and op.state == State.QUEUED:
        raise Transient("Leat makes no vouchers just now")
    return False


async def _once_ended(core: Core, op: Operation) -> Operation:
    """Returns the operation once it has ended, or as it is when it needs a manager or the time is up."""
    until = core.clock() + VOUCHER_SECONDS
    pause = 0.05
    while op.state != State.DONE and op.state not in FAILED and not op.needs_manager and core.clock() < until:
        await asyncio.sleep(pause := min(pause * 1.5, 1))
        async with core.db.read() as db:
            op = required(await operations.find(db, "id", op.id))
    return op


async def _pause_if_refused_again(core: Core, tx: Session, campaign: Campaign, op: Operation) -> None:
    """Pauses the campaign after several vouchers in a row were refused.

    One refusal may be due to this person's limit. Several in a row are due to the promotion.
    """
    states = await deliveries.latest_states(tx, campaign.id, campaign.terms.watched_since, MOST_REFUSALS)
    if list(states) == [DeliveryState.NO_VOUCHER] * MOST_REFUSALS:
        await stages.pause(core, tx, campaign, Problem(required(op.error), **op.ending.error_args))


async def claim(core: Core, turn: Turn) -> bool:
    """Makes the last check, of consent too, and claims the turn.

    A caller that gets True sends at once, and then records what became of the message.
    """
    async with core.db.write() as tx:
        if is_ours := await _admit(core, tx, turn):
            await deliveries.change(tx, turn.delivery, state=DeliveryState.UNSURE, sent_at=core.clock())
    return is_ours


async def record(core: Core, turn: Turn, state: DeliveryState) -> None:
    async with core.db.write() as tx:
        await deliveries.change(tx, turn.delivery, state=state)
        if state == DeliveryState.BLOCKED:
            await marketing_consent.answer(tx, turn.person.user_id, core.clock(), wants_news=False)


async def take_back(core: Core, turn: Turn, refusal: str | None = None) -> None:
    """Records that Telegram did not send it. With a `refusal`, Telegram objects to the message itself."""
    async with core.db.write() as tx:
        await deliveries.change(tx, turn.delivery, state=DeliveryState.WAITING, sent_at=None)
        if refusal:
            await rules_of(turn.campaign).after_a_refusal(core, tx, turn, refusal)


async def next_turns(core: Core, campaign: Campaign, most: int) -> list[Delivery]:
    await rules_of(campaign).before_a_batch(core, campaign)
    async with core.db.read() as db:
        current = required(await campaigns.find(db, "id", campaign.id))
        if current.state != Stage.SENDING:
            return []
        return await deliveries.next_due(db, current.id, core.clock(), most)


async def end_batch(core: Core, campaign: Campaign) -> None:
    """Corrects the counts if the campaign was paused or stopped while messages were on their way."""
    async with core.db.write() as tx:
        current = required(await campaigns.find(tx, "id", campaign.id))
        if current.state in (Stage.PAUSED, Stage.STOPPED):
            await stages.show(core, tx, current)
