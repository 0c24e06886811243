"""What a manager of the main group does with an announcement: draft it, change it, send, stop and resume it."""

from typing import Any

from bot.durations import DAY
from bot.loyalty.campaigns import audiences, hours
from bot.loyalty.core import Core
from bot.loyalty.problems import AlreadyDecided, Problem
from bot.loyalty.shop.access import Staff
from bot.store import campaigns, facts, outbox, processes
from bot.store.database import Session
from bot.store.records.campaigns import ANNOUNCEMENT, UNDER_WAY, Campaign, Stage, Terms

DRAFT_SECONDS = 2 * DAY
FURTHEST_DAYS = 14
LATE_SECONDS = 10 * 60


async def draft(core: Core, staff: Staff, key: str, markup: str, photo: str | None) -> Campaign:
    staff.require_manager(of_main_group=True)
    terms = Terms(markup=markup, photo=photo)
    campaign = Campaign(
        ref=core.code(10), key=key, kind=ANNOUNCEMENT, state=Stage.DRAFT, created_at=core.clock(), terms=terms
    )
    async with core.db.write() as tx:
        return await campaigns.add(tx, campaign)


async def _find(core: Core, db: Session, staff: Staff, ref: str, *stages: Stage) -> Campaign:
    staff.require_manager(of_main_group=True)
    campaign = await campaigns.find(db, "ref", ref)
    if not campaign or campaign.kind != ANNOUNCEMENT:
        raise Problem("button-stale")
    if campaign.state not in stages:
        raise AlreadyDecided("already-decided")
    # One from a backup may have been sent since.
    oldest = max(core.clock() - DRAFT_SECONDS, await facts.restored_at(db))
    if campaign.state == Stage.DRAFT and campaign.created_at < oldest:
        raise Problem("draft-expired")
    return campaign


async def open_draft(core: Core, staff: Staff, ref: str) -> Campaign:
    async with core.db.read() as db:
        return await _find(core, db, staff, ref, Stage.DRAFT)


async def change(core: Core, staff: Staff, ref: str, **terms: Any) -> Campaign:
    wanted_at = terms.get("wanted_at")
    if wanted_at and not core.clock() < wanted_at < core.clock() + (FURTHEST_DAYS + 1) * DAY:
        raise Problem("button-stale")
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.DRAFT)
        campaign.terms = campaign.terms.model_copy(update=terms)
        await campaigns.save(tx, campaign)
    return campaign


async def discard(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        await campaigns.remove(tx, await _find(core, tx, staff, ref, Stage.DRAFT))


def start_of(core: Core, campaign: Campaign) -> float:
    return hours.next_open(core.settings.zone, max(core.clock(), campaign.terms.wanted_at or 0))


async def other_start_near(core: Core, start: float) -> float | None:
    """Of a scheduled announcement that would use up the same day's message."""
    async with core.db.read() as db:
        scheduled = await campaigns.in_stages(db, Stage.SCHEDULED)
    return next((each.due_at for each in scheduled if each.due_at and abs(each.due_at - start) < DAY), None)


async def _check_is_worth_sending(core: Core, campaign: Campaign) -> None:
    """For a later time the audience may still grow."""
    if wanted_at := campaign.terms.wanted_at:
        if wanted_at + LATE_SECONDS < core.clock():
            raise Problem("draft-time-passed")
        return
    members = await audiences.members_of(core, campaign.terms.audience, start_of(core, campaign))
    if not any(who.is_rested for who in members):
        raise Problem("draft-reaches-nobody")


async def send(core: Core, staff: Staff, ref: str, chat_id: int, thread_id: int | None, screen: int) -> None:
    """`screen` is the message that is to show its progress."""
    await _check_is_worth_sending(core, await open_draft(core, staff, ref))
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.DRAFT)
        campaign.terms.actor_name = staff.name
        campaign.terms.chat_id = chat_id
        campaign.terms.thread_id = thread_id
        campaign.due_at = start_of(core, campaign)
        await outbox.note_shown(tx, campaign.subject, chat_id, screen, core.clock())
        await move(core, tx, campaign, Stage.SCHEDULED)


async def stop(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, *UNDER_WAY)
        await move(core, tx, campaign, Stage.STOPPED, Problem("stopped-by", name=staff.name))


async def resume(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.PAUSED)
        campaign.terms.watched_since = core.clock()
        await move(core, tx, campaign, Stage.SENDING)


async def move(core: Core, tx: Session, campaign: Campaign, stage: Stage, why: Problem | None = None) -> None:
    terms = campaign.terms
    now = core.clock()
    campaign.state = stage
    terms.reason, terms.reason_values = (why.key, why.values) if why else (None, {})
    await show(core, tx, campaign)
    if stage == Stage.PAUSED:  # an edit makes no sound
        key = f"{campaign.subject}:{terms.watched_since}"
        await outbox.post(tx, now, terms.chat_id, "message", {"key": "paused-call"}, key=key, thread_id=terms.thread_id)
    elif stage in UNDER_WAY:
        await processes.hasten_timer(tx, campaigns.TIMER, now)


async def show(core: Core, tx: Session, campaign: Campaign) -> None:
    """Stores it, and brings its message up to date."""
    terms = campaign.terms
    terms.shown_at = core.clock()
    await campaigns.save(tx, campaign)
    await outbox.post_receipt(tx, terms.shown_at, terms.chat_id, terms.thread_id, campaign.subject, "campaign")
