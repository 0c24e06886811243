"""Checks whether a person may have their turn now, and records it if they are passed over or held back."""

from bot.loyalty.campaigns import caps, hours, timing
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.rules import Turn
from bot.loyalty.core import Core
from bot.store import campaigns, deliveries, people
from bot.store.database import Session
from bot.store.records.campaigns import Campaign, DeliveryState, Reason, Stage


async def obstacle(core: Core, db: Session, turn: Turn) -> Reason | None:
    """Reads the person afresh, and returns why they may not be written to now, if there is such a reason."""
    person = turn.person = await people.get(db, turn.delivery.user_id)
    if not person.contact_uuid or person.contact_uuid != turn.delivery.contact_uuid:
        return Reason.UNLINKED
    if not person.wants_news:
        return Reason.NO_NEWS
    if person.account_is_gone:
        return Reason.GONE
    planned = await _outranking(core, db, turn.campaign)
    return Reason.CAPS if await caps.over(core, db, [person.user_id], core.clock(), planned) else None


async def _outranking(core: Core, db: Session, campaign: Campaign) -> list[Campaign]:
    """Lists the announcements whose places this campaign has to leave free."""
    if rules_of(campaign).recurs:
        return await caps.planned(db)
    if timing.is_as_planned(core, campaign):  # It has places of its own.
        return []
    return [each for each in await caps.planned(db) if timing.is_as_planned(core, each)]


async def is_due(core: Core, tx: Session, turn: Turn) -> bool:
    """Says whether the campaign may send now, and no other process has taken the turn."""
    campaign = await campaigns.get(tx, turn.campaign.id)
    delivery = await deliveries.find(tx, turn.delivery.id)
    if not delivery or delivery.state != DeliveryState.WAITING:
        return False
    # SQLite gives the id of a deleted turn to a new one, which may be somebody else's.
    if (delivery.campaign_id, delivery.user_id) != (turn.delivery.campaign_id, turn.delivery.user_id):
        return False
    # It may have been paused and resumed meanwhile.
    turn.campaign = campaign
    turn.delivery = delivery
    rules = rules_of(campaign)
    is_in_time = hours.is_open(core.settings.zone, core.clock()) and (
        rules.recurs or not timing.is_late(core, campaign)
    )
    is_going = campaign.state == Stage.SENDING and campaign.terms.rests_until <= core.clock()
    return rules.is_on(core) and is_going and is_in_time


async def pass_over(tx: Session, turn: Turn, reason: Reason) -> None:
    await deliveries.change(tx, turn.delivery, state=DeliveryState.SKIPPED, reason=reason)


async def admit(core: Core, tx: Session, turn: Turn, **admitted: object) -> bool:
    """Says whether the person is to get the message, and records it if they are passed over or held back.

    Both groups pass the same checks, and only then count in the result. `admitted` is stored if they are to get it.
    """
    if not await is_due(core, tx, turn):
        return False
    if reason := await obstacle(core, tx, turn):
        await pass_over(tx, turn, reason)
        return False
    delivery = turn.delivery
    values = {"state": DeliveryState.HELD_BACK} if delivery.held_back else admitted
    told = " ".join(each.name for each in turn.facts) or None
    await deliveries.change(tx, delivery, fact=told, counts_from=delivery.counts_from or core.clock(), **values)
    return not delivery.held_back
