"""Holds the stages that a campaign may go through, and the one function that moves it."""

from bot.loyalty.campaigns import timing
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.loyalty.shop import access
from bot.store import campaigns, deliveries, outbox, processes
from bot.store.database import Session
from bot.store.records.campaigns import UNDER_WAY, Campaign, DeliveryState, Stage

STEPS: dict[Stage, set[Stage]] = {
    Stage.DRAFT: {Stage.SCHEDULED},
    Stage.SCHEDULED: {Stage.SENDING, Stage.PAUSED, Stage.STOPPED},
    Stage.SENDING: {Stage.PAUSED, Stage.STOPPED, Stage.DONE},
    Stage.PAUSED: {Stage.SCHEDULED, Stage.SENDING, Stage.STOPPED},
    Stage.STOPPED: set(),
    Stage.DONE: set(),
}


def can_move(campaign: Campaign, stage: Stage) -> bool:
    return stage in STEPS[campaign.state]


async def move(core: Core, tx: Session, campaign: Campaign, stage: Stage, why: Problem | None = None) -> None:
    if not can_move(campaign, stage):
        raise ValueError(f"{campaign.ref} cannot go from {campaign.state} to {stage}")
    campaign.state = stage
    campaign.terms.failures = 0
    campaign.terms.stuck_since = None
    await show(core, tx, campaign, why)
    if stage == Stage.PAUSED or (
        stage == Stage.DONE and not await deliveries.any_in(tx, campaign.id, DeliveryState.SENT)
    ):
        await _call_a_manager(core, tx, campaign)
    elif stage in UNDER_WAY:
        await processes.hasten_timer(tx, campaigns.TIMER, core.clock())


async def _call_a_manager(core: Core, tx: Session, campaign: Campaign) -> None:
    """Posts a message of its own, because an edit makes no sound. The group hears it too, as its author may be away."""
    terms = campaign.terms
    now = core.clock()
    data = {"ref": campaign.ref, "stage": campaign.state}
    key = f"{campaign.subject}:{campaign.state}:{terms.watched_since}"
    await outbox.post(tx, now, terms.chat_id, "campaign-call", data, key=key, thread_id=terms.thread_id)
    if terms.chat_id > 0 and (group := await access.main_chat(core, tx)):
        await outbox.post(tx, now, group, "campaign-call", data, key=f"{key}:group")


async def pause(core: Core, tx: Session, campaign: Campaign, why: Problem) -> None:
    """Pauses the campaign, unless it has been paused or stopped meanwhile."""
    current = await campaigns.get(tx, campaign.id)
    if can_move(current, Stage.PAUSED):
        await move(core, tx, current, Stage.PAUSED, why)


async def show(core: Core, tx: Session, campaign: Campaign, why: Problem | None = None) -> None:
    """Stores the campaign, and brings its message up to date. `why` says why it is not going on."""
    terms = campaign.terms
    if why or not terms.stuck_since:
        terms.reason = why.key if why else None
        terms.reason_values = why.values if why else {}
    terms.shown_at = core.clock()
    terms.shown_start = timing.waits_until(core, campaign)
    await campaigns.save(tx, campaign)
    await campaigns.show(tx, campaign, terms.shown_at)
