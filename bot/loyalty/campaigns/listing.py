"""Gives each member of an announcement's audience a turn.

Those whom the preview counted get theirs as the manager taps Send. That keeps their place against reminders and other
announcements, and whoever drops out afterwards is counted under a reason.
"""

from collections.abc import Sequence

from bot.loyalty.campaigns import audiences, caps, timing
from bot.loyalty.campaigns.rules import in_parts
from bot.loyalty.core import Core
from bot.required import required
from bot.store import campaigns, deliveries
from bot.store.database import Session
from bot.store.deliveries import NewTurn, Recipient
from bot.store.records.campaigns import Campaign, Reason, Stage


async def within_the_caps(core: Core, campaign: Campaign, members: Sequence[Recipient]) -> list[Recipient]:
    return await caps.within(core, members, timing.start_of(core, campaign), but_for=campaign.id)


async def keep_places(core: Core, campaign: Campaign, members: Sequence[Recipient]) -> None:
    await _add(core, campaign, members)
    async with core.db.write() as tx:
        current = required(await campaigns.find(tx, "id", campaign.id))
        current.terms.has_places = True
        await campaigns.save(tx, current)
        if timing.waits_until(core, current):  # One that starts at once shows its figures by itself.
            await campaigns.show(tx, current, core.clock())


async def complete(core: Core, campaign: Campaign) -> None:
    """Brings the turns in line with the audience and the caps at the start. What was in the way may have gone."""
    await _add(core, campaign, await drop_who_moved_on(core, campaign))


async def drop_who_moved_on(core: Core, campaign: Campaign) -> list[Recipient]:
    """Passes over those who are no longer in the audience. Returns those in it who have no place."""
    async with core.db.read() as db:
        listed = await deliveries.users_waiting(db, campaign.id)
        agreed = await deliveries.recipients(db)
    members = await audiences.among(core, campaign.terms.audience, agreed)
    moved_on = sorted(who.user_id for who in set(agreed).difference(members) if who.user_id in listed)
    await in_parts(core, moved_on, lambda tx, some: deliveries.pass_over(tx, campaign.id, some, Reason.AUDIENCE))
    return [who for who in members if who.user_id not in listed]


async def are_all_resting(core: Core, campaign: Campaign) -> bool:
    """Says whether somebody waits for it, and all who do are over the caps if it goes now."""
    async with core.db.read() as db:
        waiting = await deliveries.users_waiting(db, campaign.id)
        readers = [who for who in await deliveries.recipients(db) if who.user_id in waiting]
    return bool(readers) and not await within_the_caps(core, campaign, readers)


async def _add(core: Core, campaign: Campaign, people: Sequence[Recipient]) -> None:
    shuffled = core.random.sample(people, len(people))
    await in_parts(core, shuffled, lambda tx, some: _add_some(core, tx, campaign.id, some))


async def _add_some(core: Core, tx: Session, campaign_id: int, some: Sequence[Recipient]) -> None:
    """Adds the turns that are missing. The timer, and another manager's announcement, may be at it too.

    Every second turn is held back, so the groups are alike wherever it is stopped, and an odd one gets the message.
    """
    campaign = required(await campaigns.find(tx, "id", campaign_id))
    if campaign.state != Stage.SCHEDULED:
        return
    terms = campaign.terms
    user_ids = [who.user_id for who in some]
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
