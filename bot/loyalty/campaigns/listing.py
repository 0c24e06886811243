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
    async with core.db.read() as db:
        planned = await caps.plans(core, db, but_for=campaign.id)
    return await caps.within(core, members, timing.start_of(core, campaign), planned)


async def keep_places(core: Core, campaign: Campaign, rested: Sequence[Recipient] | None = None) -> None:
    """Lists those who may get it. The others wait for its start, as what is in their way may be stopped by then."""
    if rested is None:
        rested = await within_the_caps(core, campaign, await audiences.members_of(core, campaign.terms.audience))
    await _add(core, campaign, rested)
    async with core.db.write() as tx:
        current = required(await campaigns.find(tx, "id", campaign.id))
        current.terms.has_places = True
        await campaigns.save(tx, current)
        await campaigns.show(tx, current, core.clock())


async def complete(core: Core, campaign: Campaign) -> None:
    """Brings the turns in line with the audience as it is at the start."""
    async with core.db.read() as db:
        listed = await deliveries.users_in(db, campaign.id)
        agreed = await deliveries.recipients(db)
    members = await audiences.among(core, campaign.terms.audience, agreed)
    unlisted = [who for who in members if who.user_id not in listed]
    rested = await within_the_caps(core, campaign, unlisted)
    await _add(core, campaign, rested)
    await _add(core, campaign, sorted(set(unlisted).difference(rested)), Reason.CAPS)
    moved_on = sorted(who.user_id for who in set(agreed).difference(members) if who.user_id in listed)
    await in_parts(core, moved_on, lambda tx, some: deliveries.pass_over(tx, campaign.id, some, Reason.AUDIENCE))


async def _add(core: Core, campaign: Campaign, people: Sequence[Recipient], reason: Reason | None = None) -> None:
    shuffled = core.random.sample(people, len(people))
    await in_parts(core, shuffled, lambda tx, some: _add_some(core, tx, campaign.id, some, reason))


async def _add_some(
    core: Core, tx: Session, campaign_id: int, some: Sequence[Recipient], reason: Reason | None
) -> None:
    """Adds the turns that are missing. The manager's tap and the timer may both be at it.

    Every second turn is held back, so the groups are alike wherever it is stopped, and an odd one gets the message.
    """
    campaign = required(await campaigns.find(tx, "id", campaign_id))
    if campaign.state != Stage.SCHEDULED:
        return
    terms = campaign.terms
    missing = await deliveries.still_to_plan(tx, campaign.id, [who.user_id for who in some])
    turns = []
    for who in (who for who in some if who.user_id in missing):
        is_drawn = terms.holds_back and not reason
        turns.append(NewTurn(who, held_back=terms.drawn % 2 == 1 if is_drawn else None, reason=reason))
        terms.drawn += is_drawn
        if terms.unlisted and who.since <= terms.confirmed_at:
            terms.unlisted -= 1
    if turns:
        await deliveries.plan(tx, campaign.id, turns, core.clock())
        await campaigns.save(tx, campaign)
