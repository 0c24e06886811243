"""Holds the stages that a campaign may go through, and the one function that moves it."""

from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import campaigns, outbox, processes
from bot.store.database import Session
from bot.store.records.campaigns import UNDER_WAY, Campaign, Stage

STEPS: dict[Stage, set[Stage]] = {
    Stage.DRAFT: {Stage.SCHEDULED},
    Stage.SCHEDULED: {Stage.SENDING, Stage.STOPPED},
    Stage.SENDING: {Stage.PAUSED, Stage.STOPPED, Stage.DONE},
    Stage.PAUSED: {Stage.SENDING, Stage.STOPPED},
    Stage.STOPPED: set(),
    Stage.DONE: set(),
}


def can_move(campaign: Campaign, stage: Stage) -> bool:
    return stage in STEPS[campaign.state]


async def move(core: Core, tx: Session, campaign: Campaign, stage: Stage, why: Problem | None = None) -> None:
    if not can_move(campaign, stage):
        raise ValueError(f"{campaign.ref} cannot go from {campaign.state} to {stage}")
    terms = campaign.terms
    now = core.clock()
    campaign.state = stage
    terms.reason = why.key if why else None
    terms.reason_values = why.values if why else {}
    await show(core, tx, campaign)
    if stage == Stage.PAUSED:  # An edit makes no sound.
        key = f"{campaign.subject}:{terms.watched_since}"
        await outbox.post(tx, now, terms.chat_id, "message", {"key": "paused-call"}, key=key, thread_id=terms.thread_id)
    elif stage in UNDER_WAY:
        await processes.hasten_timer(tx, campaigns.TIMER, now)


async def pause(core: Core, tx: Session, campaign: Campaign, why: Problem) -> None:
    """Pauses the campaign, unless it has been paused or stopped meanwhile."""
    current = required(await campaigns.find(tx, "id", campaign.id))
    if can_move(current, Stage.PAUSED):
        await move(core, tx, current, Stage.PAUSED, why)


async def show(core: Core, tx: Session, campaign: Campaign) -> None:
    """Stores the campaign, and brings its message up to date."""
    terms = campaign.terms
    terms.shown_at = core.clock()
    await campaigns.save(tx, campaign)
    await outbox.post_receipt(tx, terms.shown_at, terms.chat_id, terms.thread_id, campaign.subject, "campaign")
