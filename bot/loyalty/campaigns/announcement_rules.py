"""Decides how an announcement starts, whom it reaches, and when it pauses by itself."""

from collections.abc import Sequence

from bot.loyalty.campaigns import audiences, hours, stages
from bot.loyalty.campaigns.rules import CampaignRules, Turn, store_turns
from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import campaigns, deliveries
from bot.store.database import Session
from bot.store.records.campaigns import ANNOUNCEMENT, Audience, Campaign, Stage

PROGRESS_SECONDS = 20
"""An edit counts towards a group's 20 messages a minute."""
FEWEST_OBJECTIONS = 8
MOST_OBJECTING = 0.1


class Announcement(CampaignRules):
    kind = ANNOUNCEMENT
    recurs = False

    def is_on(self, core: Core) -> bool:
        return True

    async def plan(self, core: Core, under_way: Sequence[Campaign], restored_at: float) -> list[Campaign]:
        found = []
        for campaign in under_way:
            if campaign.created_at < restored_at:
                await _move_on(core, campaign, Stage.STOPPED, Problem("stopped-by-a-restore"))
            elif campaign.state == Stage.SENDING:
                found.append(campaign)
            elif campaign.state == Stage.SCHEDULED and _is_time_to_start(core, campaign):
                found.append(await _start(core, campaign))
        return found

    async def confirm(self, core: Core, turn: Turn) -> bool:
        if turn.campaign.terms.audience != Audience.CLOSE:
            return True
        return bool(await audiences.nearly_reached(core, turn.account))

    async def before_a_batch(self, core: Core, campaign: Campaign) -> None:
        async with core.db.read() as db:
            written, objected = await deliveries.reactions(db, campaign.id, campaign.terms.watched_since)
        async with core.db.write() as tx:
            current = required(await campaigns.find(tx, "id", campaign.id))
            if current.state != Stage.SENDING:
                return
            if not await deliveries.any_waits(tx, current.id):
                await stages.move(core, tx, current, Stage.DONE)
            elif objected >= FEWEST_OBJECTIONS and objected > MOST_OBJECTING * written:
                await stages.pause(core, tx, current, Problem("paused-by-objections", count=objected, most=written))
            elif core.clock() > current.terms.shown_at + PROGRESS_SECONDS:
                await stages.show(core, tx, current)

    async def after_a_refusal(self, core: Core, tx: Session, turn: Turn, refusal: str) -> None:
        await stages.pause(core, tx, turn.campaign, Problem("paused-by-telegram", text=refusal[:100]))


def _is_time_to_start(core: Core, campaign: Campaign) -> bool:
    now = core.clock()
    return required(campaign.due_at) <= now and hours.is_open(core.settings.zone, now)


async def _move_on(core: Core, campaign: Campaign, stage: Stage, why: Problem | None = None) -> Campaign:
    """Moves the campaign to the stage, unless a manager has moved it meanwhile."""
    async with core.db.write() as tx:
        current = required(await campaigns.find(tx, "id", campaign.id))
        if current.state == campaign.state:
            current.terms.started_at = current.terms.started_at or core.clock()
            await stages.move(core, tx, current, stage, why)
    return current


async def _start(core: Core, campaign: Campaign) -> Campaign:
    """Plans the audience's turns in a random order, and starts the sending.

    If half are to be held back, it is one of each pair, so that the groups are alike wherever the campaign is stopped.
    """
    members = await audiences.members_of(core, campaign.terms.audience, core.clock())
    core.random.shuffle(members)
    members.sort(key=lambda who: not who.is_rested)
    halves = [held for _ in members[::2] for held in core.random.sample((True, False), 2)]
    turns = [(who, "", held if campaign.terms.holds_back else None) for who, held in zip(members, halves, strict=False)]
    await store_turns(core, campaign, turns)
    return await _move_on(core, campaign, Stage.SENDING)
