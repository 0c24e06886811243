"""Gives each member of an announcement's audience a turn.

Those whom the preview counted get theirs as the manager taps Send. That keeps their place against reminders and other
announcements, and whoever drops out afterwards is counted under a reason.
"""

import asyncio
from collections.abc import Sequence
from random import Random

from bot.loyalty.campaigns import audiences, caps, timing
from bot.loyalty.campaigns.rules import in_parts
from bot.loyalty.core import Core
from bot.store import campaigns, deliveries
from bot.store.audiences import Selection
from bot.store.database import Session
from bot.store.deliveries import NewTurn
from bot.store.records.campaigns import Audience, Campaign, Count, Reason, Stage


async def count(core: Core, campaign: Campaign) -> Count:
    """Counts the audience, and those in it who are over the caps."""
    standing = await audiences.prepare(core, campaign.terms.audience, can_wait=True)
    at = core.clock()
    chosen = audiences.selection(core, campaign.terms.audience)
    members = await audiences.count(core, chosen)
    counted = Count(at=at, members=members, resting=min(members, await _count_resting(core, campaign, chosen)))
    if standing:
        counted.is_complete = standing.is_complete
        counted.known_until = standing.known_until
    return counted


async def _count_resting(core: Core, campaign: Campaign, chosen: Selection) -> int:
    return await caps.count_over(core, chosen, timing.start_of(core, campaign), but_for=campaign.id)


async def keep_places(core: Core, campaign: Campaign) -> None:
    await _add(core, campaign)
    async with core.db.write() as tx:
        current = await campaigns.get(tx, campaign.id)
        current.terms.has_places = True
        await campaigns.save(tx, current)
        if timing.waits_until(core, current):  # One that starts at once shows its figures by itself.
            await campaigns.show(tx, current, core.clock())


async def complete(core: Core, campaign: Campaign) -> None:
    """Brings the turns in line with the audience and the caps at the start. What was in the way may have gone."""
    await drop_who_moved_on(core, campaign)
    await _add(core, campaign)


async def drop_who_moved_on(core: Core, campaign: Campaign) -> None:
    """Passes over those who are no longer in the audience."""
    waiting = audiences.selection(core, campaign.terms.audience)._replace(waiting_in=campaign.id)
    moved_on = await audiences.ids(core, waiting, are_in=False)
    await in_parts(core, moved_on, lambda tx, some: deliveries.pass_over(tx, campaign.id, some, Reason.AUDIENCE))


async def are_all_resting(core: Core, campaign: Campaign) -> bool:
    """Says whether somebody waits for it, and all who do are over the caps if it goes now."""
    waiting = Selection(Audience.EVERYONE, waiting_in=campaign.id)
    return 0 < await audiences.count(core, waiting) <= await _count_resting(core, campaign, waiting)


async def _add(core: Core, campaign: Campaign) -> None:
    """Gives a turn to those in the audience who have no place, in a random order."""
    chosen = audiences.selection(core, campaign.terms.audience)
    user_ids = await audiences.ids(core, chosen, without_a_place_in=campaign.id)
    await asyncio.to_thread(Random(core.random.random()).shuffle, user_ids)
    await in_parts(core, user_ids, lambda tx, some: _add_some(core, tx, campaign.id, some))


async def _add_some(core: Core, tx: Session, campaign_id: int, user_ids: Sequence[int]) -> None:
    """Adds the turns that are missing. The timer, and another manager's announcement, may be at it too.

    Every second turn is held back, so the groups are alike wherever it is stopped, and an odd one gets the message.
    """
    campaign = await campaigns.get(tx, campaign_id)
    if campaign.state != Stage.SCHEDULED:
        return
    terms = campaign.terms
    some = await deliveries.recipients_among(tx, user_ids)
    missing = await deliveries.still_to_plan(tx, campaign.id, user_ids)
    others = await caps.planned(tx, but_for=campaign.id)
    resting = await caps.over(core, tx, user_ids, timing.start_of(core, campaign), others)
    freed = await deliveries.forget_resting(tx, campaign.id, set(user_ids) - resting)
    turns = []
    for who in (who for who in some if who.user_id in missing or who.user_id in freed):
        if who.user_id in resting:
            turns.append(NewTurn(who, reason=Reason.CAPS))
        else:
            turns.append(NewTurn(who, held_back=terms.drawn % 2 == 1 if terms.holds_back else None))
            terms.drawn += 1
        if terms.unlisted and who.user_id in missing and who.since <= terms.confirmed_at:
            terms.unlisted -= 1
    if turns:
        await deliveries.plan(tx, campaign.id, turns, core.clock())
        await campaigns.save(tx, campaign)
