"""Lets a manager of the main group draft, change, send, stop and resume an announcement."""

from dataclasses import dataclass
from math import ceil
from typing import Any

from bot.durations import DAY
from bot.leat.models import Named
from bot.loyalty.campaigns import audiences, hours, stages
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.core import Core
from bot.loyalty.problems import AlreadyDecided, Problem, unless_refused
from bot.loyalty.shop.access import Staff
from bot.required import required
from bot.store import campaigns, facts, outbox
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


async def _find(core: Core, db: Session, staff: Staff, ref: str, *allowed: Stage) -> Campaign:
    staff.require_manager(of_main_group=True)
    campaign = await campaigns.find(db, "ref", ref)
    if not campaign or rules_of(campaign).recurs:
        raise Problem("button-stale")
    if campaign.state not in allowed:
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


@dataclass(frozen=True, slots=True)
class Preview:
    start: float
    is_later: bool
    audience: int
    resting: int
    """This many in the audience have had a message too recently."""
    recipients: int
    clash: float | None
    """Another announcement starts then, and would use up the same day's message."""


async def preview(core: Core, campaign: Campaign) -> Preview:
    start = start_of(core, campaign)
    members = await audiences.members_of(core, campaign.terms.audience, start)
    rested = sum(who.is_rested for who in members)
    async with core.db.read() as db:
        other_starts = [required(each.due_at) for each in await campaigns.in_stages(db, Stage.SCHEDULED)]
    return Preview(
        start=start,
        is_later=start > core.clock() + 1,
        audience=len(members),
        resting=len(members) - rested,
        recipients=ceil(rested / 2) if campaign.terms.holds_back else rested,
        clash=next((other for other in other_starts if abs(other - start) < DAY), None),
    )


async def promotions(core: Core) -> list[Named]:
    """Lists the promotions whose vouchers an announcement can carry."""
    return [each for each in await unless_refused(core.leat.promotions(), []) if each.uuid]


async def _check_is_worth_sending(core: Core, campaign: Campaign) -> None:
    """Refuses a draft whose time has passed, or that would reach nobody.

    The audience is not checked for a later time, as it may still grow.
    """
    if wanted_at := campaign.terms.wanted_at:
        if wanted_at + LATE_SECONDS < core.clock():
            raise Problem("draft-time-passed")
        return
    members = await audiences.members_of(core, campaign.terms.audience, start_of(core, campaign))
    if not any(who.is_rested for who in members):
        raise Problem("draft-reaches-nobody")


async def send(core: Core, staff: Staff, ref: str, chat_id: int, thread_id: int | None, screen: int) -> None:
    """Schedules a draft for sending. `screen` is the message that is to show its progress."""
    await _check_is_worth_sending(core, await open_draft(core, staff, ref))
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.DRAFT)
        campaign.terms.actor_name = staff.name
        campaign.terms.chat_id = chat_id
        campaign.terms.thread_id = thread_id
        campaign.due_at = start_of(core, campaign)
        await outbox.note_shown(tx, campaign.subject, chat_id, screen, core.clock())
        await stages.move(core, tx, campaign, Stage.SCHEDULED)


async def stop(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, *UNDER_WAY)
        await stages.move(core, tx, campaign, Stage.STOPPED, Problem("stopped-by", name=staff.name))


async def resume(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.PAUSED)
        campaign.terms.watched_since = core.clock()
        await stages.move(core, tx, campaign, Stage.SENDING)
