"""Says when an announcement goes out, also after a change of the time zone, and when it has missed its day."""

from datetime import datetime
from zoneinfo import ZoneInfo

from bot.loyalty.campaigns import hours
from bot.loyalty.core import Core
from bot.required import required
from bot.store.records.campaigns import Campaign, Stage

GRACE_SECONDS = 5 * 60
"""A send that was at work this shortly before the night was cut short by the night, and by nothing else."""


def start_of(core: Core, campaign: Campaign) -> float:
    """Returns the time from which it may send, which is now if nothing is in its way."""
    wanted_at = campaign.terms.wanted_at if campaign.state == Stage.DRAFT else campaign.due_at
    return hours.next_open(core.settings.zone, max(core.clock(), wanted_at or 0))


def waits_until(core: Core, campaign: Campaign) -> float | None:
    start = start_of(core, campaign)
    return start if start > core.clock() else None


def follow_the_zone(core: Core, campaign: Campaign) -> None:
    """Keeps the hour that the manager chose when the shop's time zone changes."""
    terms = campaign.terms
    zone = core.settings.zone
    if terms.zone == zone.key:
        return
    if terms.zone and terms.wanted_at and campaign.state in (Stage.DRAFT, Stage.SCHEDULED):
        as_chosen = datetime.fromtimestamp(terms.wanted_at, ZoneInfo(terms.zone))
        terms.wanted_at = as_chosen.replace(tzinfo=zone).timestamp()
        campaign.due_at = campaign.due_at and terms.wanted_at
    elif campaign.state == Stage.SCHEDULED and not terms.wanted_at:
        campaign.due_at = min(required(campaign.due_at), hours.next_open(zone, core.clock()))
    terms.zone = zone.key


def is_as_planned(core: Core, campaign: Campaign) -> bool:
    """Says whether it goes out on the day for which its readers' places were kept, and has never given them up."""
    zone = core.settings.zone
    is_on_its_day = hours.day_of(zone, start_of(core, campaign)) == hours.day_of(zone, required(campaign.due_at))
    return is_on_its_day and not campaign.terms.watched_since


def _last_due(core: Core, campaign: Campaign) -> float:
    """Returns when it was to start or, once it has, when it was last about to go on."""
    terms = campaign.terms
    if campaign.state == Stage.SCHEDULED:
        return hours.next_open(core.settings.zone, required(campaign.due_at))
    return hours.next_open(core.settings.zone, (terms.stuck_since or terms.shown_at) + GRACE_SECONDS)


def is_late(core: Core, campaign: Campaign) -> bool:
    """Says whether it would go out on a later day than its manager was told."""
    zone = core.settings.zone
    return hours.day_of(zone, start_of(core, campaign)) > hours.day_of(zone, _last_due(core, campaign))
