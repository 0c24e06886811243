"""Decides whose turn will come: as an announcement starts, and once a day for each reminder."""

import asyncio
from collections.abc import Sequence

from bot.durations import DAY
from bot.loyalty.campaigns import announcements, audiences, hours, reminders
from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import campaigns, deliveries, facts
from bot.store.deliveries import Recipient
from bot.store.records.campaigns import ANNOUNCEMENT, UNDER_WAY, Campaign, Stage

AT_ONCE = 100
BREATH_SECONDS = 0.02
REMINDERS_HOUR = 10
REST_AFTER_A_RESTORE = 7 * DAY
"""The database that was lost knew who has had a message this week."""


async def due(core: Core) -> list[Campaign]:
    """Plans what has come due, and returns what may be sent now, the most pressing first."""
    async with core.db.read() as db:
        under_way = await campaigns.in_stages(db, *UNDER_WAY)
        restored_at = await facts.restored_at(db)
    now = core.clock()
    found = []
    for campaign in (each for each in under_way if each.kind == ANNOUNCEMENT):
        if campaign.created_at < restored_at:
            await _move_on(core, campaign, Stage.STOPPED, Problem("stopped-by-a-restore"))
        elif campaign.state == Stage.SENDING:
            found.append(campaign)
        elif (
            campaign.state == Stage.SCHEDULED
            and required(campaign.due_at) <= now
            and hours.is_open(core.settings.zone, now)
        ):
            found.append(await _start(core, campaign))
    if now > restored_at + REST_AFTER_A_RESTORE and core.local_time().hour >= REMINDERS_HOUR:
        known = {each.kind: each for each in under_way}
        found += [
            await _plan_reminder(core, kind, known.get(kind)) for kind in REMINDERS if reminders.is_on(core, kind)
        ]
    return found if hours.is_open(core.settings.zone, now) else []


async def _move_on(core: Core, campaign: Campaign, stage: Stage, why: Problem | None = None) -> Campaign:
    """Unless a manager has moved it meanwhile."""
    async with core.db.write() as tx:
        current = required(await campaigns.find(tx, "id", campaign.id))
        if current.state == campaign.state:
            current.terms.started_at = current.terms.started_at or core.clock()
            await announcements.move(core, tx, current, stage, why)
    return current


async def _start(core: Core, campaign: Campaign) -> Campaign:
    """In a random order, with one of each pair held back, so that the groups are alike wherever it is stopped."""
    members = await audiences.members_of(core, campaign.terms.audience, core.clock())
    core.random.shuffle(members)
    members.sort(key=lambda who: not who.is_rested)
    halves = [held for _ in members[::2] for held in core.random.sample((True, False), 2)]
    turns = [(who, "", held if campaign.terms.holds_back else None) for who, held in zip(members, halves, strict=False)]
    await _store(core, campaign, turns)
    return await _move_on(core, campaign, Stage.SENDING)


async def _plan_reminder(core: Core, kind: str, campaign: Campaign | None) -> Campaign:
    now = core.clock()
    reminder = REMINDERS[kind]
    today = core.local_time().date().isoformat()
    if campaign and campaign.terms.planned_on == today:
        return campaign
    habits = await audiences.habits(core)
    async with core.db.write() as tx:
        first = Campaign(ref=core.code(10), key=f"reminder:{kind}", kind=kind, state=Stage.SENDING, created_at=now)
        campaign = await campaigns.add(tx, first)
        await deliveries.forget_waiting(tx, campaign.id)
    async with core.db.read() as db:
        rested = [who for who in await deliveries.recipients(db, now) if who.is_rested]
    is_a_trial = reminders.holds_back(core, kind, campaign.created_at)
    turns = [
        (who, occasion, core.random.random() < 0.5 if is_a_trial else None)
        for who in rested
        if (occasion := reminder.occasion(core, habits.get(who.contact_uuid)))
    ]
    await _store(core, campaign, turns)
    campaign.terms.planned_on = today
    async with core.db.write() as tx:
        await campaigns.save(tx, campaign)
    return campaign


async def _store(core: Core, campaign: Campaign, turns: Sequence[tuple[Recipient, str, bool | None]]) -> None:
    """A few in each transaction, so that no sale waits for long."""
    for start in range(0, len(turns), AT_ONCE):
        async with core.db.write() as tx:
            await deliveries.plan(tx, campaign.id, turns[start : start + AT_ONCE], core.clock())
        await asyncio.sleep(BREATH_SECONDS)
