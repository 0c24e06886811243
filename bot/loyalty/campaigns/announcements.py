"""Lets a manager of the main group draft, change, send, stop and resume an announcement."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any, NamedTuple

from bot.durations import DAY
from bot.leat.models import Named
from bot.loyalty.campaigns import audiences, caps, hours, listing, stages, timing
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import AlreadyDecided, Problem, unless_refused
from bot.loyalty.shop.access import Staff
from bot.store import campaigns, facts, outbox
from bot.store.database import Session
from bot.store.records.campaigns import ANNOUNCEMENT, PAST_THE_DRAFT, UNDER_WAY, Campaign, Count, Stage, Terms

DRAFT_SECONDS = 2 * DAY
FURTHEST_DAYS = 14
LATE_SECONDS = 10 * 60
COUNT_SECONDS = 5 * 60
"""A preview keeps its numbers for this long, unless a choice changes them. Send always counts afresh."""
NOTABLE_PEOPLE = 5
NOTABLE_SHARE = 0.1
"""Send asks again if its number is off by more than this share, and by at least `NOTABLE_PEOPLE`."""


class OutOfDate(Problem):
    """Reports that a preview is out of date, so that the manager has to see a new one."""


async def draft(core: Core, staff: Staff, key: str, terms: Terms) -> Campaign:
    staff.require_manager(of_main_group=True)
    terms.zone = core.settings.zone.key
    campaign = Campaign(
        ref=core.code(10), key=key, kind=ANNOUNCEMENT, state=Stage.DRAFT, created_at=core.clock(), terms=terms
    )
    async with core.db.write() as tx:
        return await campaigns.add(tx, campaign)


async def is_drafted_from(core: Core, album: str) -> bool:
    async with core.db.read() as db:
        return any(each.terms.album == album for each in await campaigns.in_stages(db, Stage.DRAFT))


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
    timing.follow_the_zone(core, campaign)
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
        campaign.terms = campaign.terms.model_copy(update=terms | {"changed_at": core.clock()})
        await campaigns.save(tx, campaign)
    return campaign


async def discard(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        await campaigns.remove(tx, await _find(core, tx, staff, ref, Stage.DRAFT))


@dataclass(frozen=True, slots=True)
class Preview:
    start: float
    is_later: bool
    audience: int
    resting: int
    """This many in the audience have had their messages for that day or week, or have them planned."""
    recipients: int
    clash: float | None
    """Another announcement goes out then, and counts towards the same caps."""
    skews: bool
    """It may reach the held-back half of a recent announcement without reaching the other half."""
    restored_at: float | None
    """The bot was restored so recently that it may have forgotten messages which count towards the caps."""
    is_complete: bool
    known_until: float | None
    """The audience rests on visits, which are known only up to then."""


class Promise(NamedTuple):
    """Holds what the preview said that a manager acts on."""

    recipients: int
    audience: int
    at: float


def _recipients(campaign: Campaign, rested: int) -> int:
    return ceil(rested / 2) if campaign.terms.holds_back else rested


async def _counted(core: Core, campaign: Campaign, others: Sequence[Campaign], *, afresh: bool) -> Count:
    """Returns the draft's last count if nothing that it rests on has changed, and otherwise stores a new one."""
    terms = campaign.terms
    zone = core.settings.zone
    days = [(each.id, each.state, hours.day_of(zone, timing.start_of(core, each))) for each in (campaign, *others)]
    basis = fingerprint(f"{terms.audience} {terms.wanted_at} {days}")
    last = terms.counted
    if last and not afresh and last.basis == basis and last.is_complete and core.clock() < last.at + COUNT_SECONDS:
        return last
    counted = await listing.count(core, campaign)
    counted.basis = basis
    async with core.db.write() as tx:
        if (current := await campaigns.find(tx, "ref", campaign.ref)) and current.state == Stage.DRAFT:
            current.terms.counted = counted
            await campaigns.save(tx, current)
    return counted


async def preview(core: Core, campaign: Campaign, *, afresh: bool = False) -> Preview:
    async with core.db.read() as db:
        others = await caps.planned(db)
        restored_at = await facts.restored_at(db)
        sent = await campaigns.in_stages(db, *PAST_THE_DRAFT)
    counted = await _counted(core, campaign, [each for each in sent if each.state in UNDER_WAY], afresh=afresh)
    rested = counted.members - counted.resting
    start = timing.start_of(core, campaign)
    other_starts = [timing.start_of(core, each) for each in others]
    trials = [each.terms.started_at or each.due_at or 0 for each in sent if each.terms.holds_back]
    zone = core.settings.zone
    nearest = min(other_starts, key=lambda other: abs(other - start), default=None)
    days_apart = abs((hours.day_of(zone, nearest or 0) - hours.day_of(zone, start)).days)
    return Preview(
        start=start,
        is_later=start > core.clock() + 1,
        audience=counted.members,
        resting=counted.resting,
        recipients=_recipients(campaign, rested),
        clash=nearest if days_apart < (caps.WEEK_DAYS if counted.resting else 1) else None,
        skews=0 < rested < counted.members and any(0 <= start - each < caps.WEEK_DAYS * DAY for each in trials),
        restored_at=restored_at if start <= restored_at + caps.FORGOTTEN_SECONDS else None,
        is_complete=counted.is_complete,
        known_until=counted.known_until,
    )


async def promotions(core: Core) -> list[Named]:
    """Lists the promotions whose vouchers an announcement can carry."""
    return [each for each in await unless_refused(core.leat.promotions(), []) if each.uuid]


def _check_is_worth_sending(core: Core, campaign: Campaign, recipients: int, promise: Promise | None) -> None:
    """Refuses a draft whose time has passed, that would reach nobody, or that is no longer as its preview said.

    For a later time nobody is enough, as the audience may still grow.
    """
    wanted_at = campaign.terms.wanted_at
    if wanted_at and wanted_at + LATE_SECONDS < core.clock():
        raise Problem("draft-time-passed")
    if promise and promise.at < campaign.terms.changed_at:
        raise OutOfDate("draft-changed")
    off_by = abs(promise.recipients - recipients) if promise else 0
    if promise and off_by >= NOTABLE_PEOPLE and off_by > NOTABLE_SHARE * promise.recipients:
        raise OutOfDate("draft-reaches-others", count=recipients, most=promise.recipients)
    if not wanted_at and not recipients:
        raise Problem("draft-reaches-nobody")


async def send(
    core: Core, staff: Staff, ref: str, chat_id: int, thread_id: int | None, screen: int, promise: Promise | None
) -> None:
    """Schedules a draft for sending. `screen` is the message that is to show its progress."""
    drafted = await open_draft(core, staff, ref)
    counted = await listing.count(core, drafted)
    if not counted.is_complete:
        raise OutOfDate("draft-not-known")
    _check_is_worth_sending(core, drafted, _recipients(drafted, counted.members - counted.resting), promise)
    dropped_out = await _dropped_out(core, drafted, promise) if promise else 0
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.DRAFT)
        terms = campaign.terms
        if terms.changed_at != drafted.terms.changed_at:
            raise OutOfDate("draft-changed")
        terms.actor_name = staff.name
        terms.chat_id = chat_id
        terms.thread_id = thread_id
        terms.confirmed_at = core.clock()
        terms.unlisted = counted.members
        terms.dropped_out = dropped_out
        campaign.due_at = timing.start_of(core, campaign)
        await outbox.note_shown(tx, campaign.subject, chat_id, screen, core.clock())
        await stages.move(core, tx, campaign, Stage.SCHEDULED)
    await listing.keep_places(core, campaign)


async def _dropped_out(core: Core, drafted: Campaign, promise: Promise) -> int:
    """Counts those of the preview's audience who are no longer in it."""
    counted_at = min(promise.at, drafted.terms.counted.at) if drafted.terms.counted else promise.at
    still_in = await audiences.count(core, audiences.selection(core, drafted.terms.audience), agreed_by=counted_at)
    return max(0, promise.audience - still_in)


async def stop(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, *UNDER_WAY)
        await stages.move(core, tx, campaign, Stage.STOPPED, Problem("stopped-by", name=staff.name))


async def resume(core: Core, staff: Staff, ref: str) -> None:
    async with core.db.read() as db:
        paused = await _find(core, db, staff, ref, Stage.PAUSED)
    if not await audiences.is_known(core, paused.terms.audience):
        raise Problem("draft-not-known")
    await listing.drop_who_moved_on(core, paused)
    if await listing.are_all_resting(core, paused):
        raise Problem("resume-reaches-nobody")
    async with core.db.write() as tx:
        campaign = await _find(core, tx, staff, ref, Stage.PAUSED)
        terms = campaign.terms
        terms.watched_since = core.clock()
        terms.failures_are_known |= terms.reason == "paused-by-telegram"
        if not terms.started_at:
            terms.wanted_at = None
            campaign.due_at = hours.next_open(core.settings.zone, core.clock())
        await stages.move(core, tx, campaign, Stage.SENDING if terms.started_at else Stage.SCHEDULED)
