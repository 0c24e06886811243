"""Carries out one person's turn. It is committed as sent before it is sent, so that nobody is reached twice."""

from bot.leat import Code, LeatError, Refused
from bot.leat.budget import Priority, priority
from bot.loyalty.campaigns import setbacks, turns, vouchers
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.rules import Turn, require_leat
from bot.loyalty.core import Core
from bot.loyalty.members import accounts
from bot.loyalty.problems import Problem, explain
from bot.store import campaigns, deliveries, marketing_consent
from bot.store.database import Session
from bot.store.records.campaigns import Campaign, Delivery, DeliveryState, Reason, Stage
from bot.store.records.people import Person


async def next_turns(core: Core, campaign: Campaign, most: int) -> list[Delivery] | None:
    """Returns the next batch, or None if the campaign has nothing to do now. An empty one may be followed by more."""
    if campaign.terms.rests_until > core.clock():
        return None
    has_worked = await rules_of(campaign).before_a_batch(core, campaign)
    async with core.db.read() as db:
        current = await campaigns.get(db, campaign.id)
        if current.state != Stage.SENDING:
            return None
        batch = await deliveries.next_due(db, current.id, core.clock(), most)
    return batch if batch or has_worked else None


async def check(core: Core, campaign: Campaign, delivery: Delivery) -> Turn | None:
    """Returns the turn if it still applies. It raises Leat's error only if Leat fails for everybody."""
    turn = Turn(campaign, delivery, Person(delivery.user_id))
    async with core.db.read() as db:  # This spares Leat a call. The check that counts is in `claim`.
        reason = await turns.obstacle(core, db, turn)
    with priority(Priority.BULK):
        try:
            reason = reason or await _ask_leat(core, turn)
        except LeatError as error:
            await require_leat(core)
            cause = explain(error) if isinstance(error, Refused) else Problem(setbacks.LEAT_FAILED)
            async with core.db.write() as tx:
                await setbacks.try_once_more(core, tx, turn, Reason.LEAT, cause)
            return None
    if not reason:
        return turn
    async with core.db.write() as tx:
        if await turns.is_due(core, tx, turn):
            await turns.pass_over(tx, turn, reason)
            if reason == Reason.AUDIENCE and turn.campaign.terms.failure == setbacks.LEAT_FAILED:
                await setbacks.note_success(tx, turn.campaign)  # Leat has answered for this one.
    return None


async def _ask_leat(core: Core, turn: Turn) -> Reason | None:
    try:
        if turn.campaign.terms.promotion_uuid:  # A read fails harmlessly, where a write would be in doubt.
            await accounts.profile(core, turn.account)
        return None if await rules_of(turn.campaign).confirm(core, turn) else Reason.AUDIENCE
    except Refused as refusal:
        if refusal.code != Code.NO_CONTACT:
            raise
        return Reason.GONE


async def has_its_voucher(core: Core, turn: Turn) -> bool:
    """Makes the voucher that the turn needs, if any. Returns whether the turn can go on."""
    if not turn.campaign.terms.promotion_uuid or turn.delivery.held_back:
        return True
    with priority(Priority.BULK):
        return await vouchers.is_made(core, turn)


async def claim(core: Core, turn: Turn) -> bool:
    """Makes the last check, of consent too, and claims the turn.

    A caller that gets True sends at once, and then records what became of the message.
    """
    async with core.db.write() as tx:
        return await turns.admit(core, tx, turn, state=DeliveryState.UNSURE, sent_at=core.clock())


async def _settle(core: Core, tx: Session, turn: Turn, **values: object) -> Campaign:
    """Changes a turn that was claimed, and corrects the counts if the campaign has come to rest meanwhile."""
    await deliveries.change(tx, turn.delivery, **values)
    campaign = await campaigns.get(tx, turn.campaign.id)
    if campaign.state != Stage.SENDING:
        await campaigns.show(tx, campaign, core.clock())
    return campaign


async def record_sent(core: Core, turn: Turn) -> None:
    async with core.db.write() as tx:
        await setbacks.note_success(tx, await _settle(core, tx, turn, state=DeliveryState.SENT))


async def record_blocked(core: Core, turn: Turn) -> None:
    async with core.db.write() as tx:
        await _settle(core, tx, turn, state=DeliveryState.BLOCKED)
        await marketing_consent.answer(tx, turn.person.user_id, core.clock(), wants_news=False)


async def record_unanswered(core: Core, turn: Turn) -> None:
    async with core.db.write() as tx:
        campaign = await _settle(core, tx, turn, state=DeliveryState.UNSURE)
        await setbacks.count_a_failure(core, tx, campaign, Problem("paused-by-silence"))


async def take_back(core: Core, turn: Turn, refusal: str | None = None) -> None:
    """Records that Telegram did not send it. With a `refusal`, Telegram objects to the message or to its reader."""
    async with core.db.write() as tx:
        await _settle(core, tx, turn, state=DeliveryState.WAITING, sent_at=None)
        if refusal:
            cause = Problem("paused-by-telegram", text=refusal[:100])
            await setbacks.try_once_more(core, tx, turn, Reason.TELEGRAM, cause)
