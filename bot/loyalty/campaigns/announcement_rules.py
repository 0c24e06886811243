"""Decides when an announcement starts, pauses by itself and ends."""

from collections.abc import Sequence

from bot.loyalty.campaigns import audiences, listing, stages, timing
from bot.loyalty.campaigns.rules import CampaignRules, Turn
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import campaigns, deliveries
from bot.store.records.campaigns import ANNOUNCEMENT, Audience, Campaign, Stage

PROGRESS_SECONDS = 20
"""An edit counts towards a group's 20 messages a minute."""
FEWEST_OBJECTIONS = 8
READERS_FOR_EACH_OBJECTION = 10


class Announcement(CampaignRules):
    kind = ANNOUNCEMENT
    recurs = False

    def is_on(self, core: Core) -> bool:
        return True

    async def plan(self, core: Core, under_way: Sequence[Campaign], restored_at: float) -> list[Campaign]:
        found = []
        # An earlier release kept no places, and there the first to go out had its readers.
        for listed in sorted(under_way, key=lambda each: required(each.due_at)):
            is_left_alone = listed.state == Stage.PAUSED and listed.created_at >= restored_at
            campaign = listed if is_left_alone else await _review(core, listed, restored_at)
            if campaign.state == Stage.SCHEDULED:
                campaign = await _get_ready(core, campaign)
            if campaign.state == Stage.SENDING:
                found.append(campaign)
        return found

    async def confirm(self, core: Core, turn: Turn) -> bool:
        if turn.campaign.terms.audience != Audience.CLOSE:
            return True
        return bool(await audiences.nearly_reached(core, turn.account))

    async def before_a_batch(self, core: Core, campaign: Campaign) -> bool:
        since = campaign.terms.watched_since
        async with core.db.read() as db:
            objected = await deliveries.objections(db, campaign.id, since)
            enough = objected * READERS_FOR_EACH_OBJECTION if objected >= FEWEST_OBJECTIONS else 0
            written = enough and await deliveries.written_to(db, campaign.id, since, enough)
        async with core.db.write() as tx:
            current = await campaigns.get(tx, campaign.id)
            if current.state != Stage.SENDING:
                return False
            if not await deliveries.any_waits(tx, current.id):
                await stages.move(core, tx, current, Stage.DONE)
            elif written < enough:
                await stages.pause(core, tx, current, Problem("paused-by-objections", count=objected, most=written))
            elif core.clock() > current.terms.shown_at + PROGRESS_SECONDS:
                await stages.show(core, tx, current)
        return False


async def _review(core: Core, listed: Campaign, restored_at: float) -> Campaign:
    """Stops one from a backup, pauses one that has missed its day, and shows a time that has changed."""
    async with core.db.write() as tx:
        campaign = await campaigns.get(tx, listed.id)
        if campaign.state != listed.state:  # a manager has moved it meanwhile
            return campaign
        terms = campaign.terms
        timing.follow_the_zone(core, campaign)
        if campaign.created_at < restored_at:
            await stages.move(core, tx, campaign, Stage.STOPPED, Problem("stopped-by-a-restore"))
        elif campaign.state == Stage.SENDING and not await deliveries.any_waits(tx, campaign.id):
            await stages.move(core, tx, campaign, Stage.DONE)
        elif timing.is_late(core, campaign):
            due_at = campaign.due_at if campaign.state == Stage.SCHEDULED else terms.stuck_since or terms.shown_start
            late = Problem("paused-as-late", when=due_at or terms.shown_at)
            await stages.move(core, tx, campaign, Stage.PAUSED, late)
        elif timing.waits_until(core, campaign) != terms.shown_start:
            await stages.show(core, tx, campaign)
    return campaign


async def _get_ready(core: Core, campaign: Campaign) -> Campaign:
    """Starts it if its time has come, or else keeps its readers' places. After an upgrade both wait for the roster."""
    is_due = not timing.waits_until(core, campaign)
    if campaign.terms.has_places and not is_due:
        return campaign
    is_known = await audiences.is_known(core, campaign.terms.audience)
    if is_known and is_due:
        return await _start(core, campaign)
    if is_known:
        await listing.keep_places(core, campaign)
    elif is_due and not campaign.terms.stuck_since:
        await _say_that_it_waits(core, campaign)
    return campaign


async def _say_that_it_waits(core: Core, campaign: Campaign) -> None:
    async with core.db.write() as tx:
        current = await campaigns.get(tx, campaign.id)
        if current.state == Stage.SCHEDULED:
            current.terms.stuck_since = core.clock()
            await stages.show(core, tx, current, Problem("stuck-on-visits"))


async def _start(core: Core, campaign: Campaign) -> Campaign:
    await listing.complete(core, campaign)
    async with core.db.write() as tx:
        current = await campaigns.get(tx, campaign.id)
        if current.state == Stage.SCHEDULED:
            current.terms.started_at = core.clock()
            await stages.move(core, tx, current, Stage.SENDING)
    return current
