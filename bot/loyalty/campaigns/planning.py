"""Holds the table of the kinds of campaign, and finds the campaigns that may send now."""

from bot.loyalty.campaigns import hours
from bot.loyalty.campaigns.announcement_rules import Announcement
from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.campaigns.rules import CampaignRules
from bot.loyalty.core import Core
from bot.store import campaigns, facts
from bot.store.records.campaigns import UNDER_WAY, Campaign

CAMPAIGN_KINDS: dict[str, CampaignRules] = {each.kind: each for each in (Announcement(), *REMINDERS.values())}
"""The most pressing kind comes first, as a person gets one message a day."""


def rules_of(campaign: Campaign) -> CampaignRules:
    return CAMPAIGN_KINDS[campaign.kind]


async def due(core: Core) -> list[Campaign]:
    """Plans what has come due, and returns what may be sent now, the most pressing first."""
    async with core.db.read() as db:
        under_way = await campaigns.in_stages(db, *UNDER_WAY)
        restored_at = await facts.restored_at(db)
    found = []
    for kind, rules in CAMPAIGN_KINDS.items():
        if rules.is_on(core):
            found += await rules.plan(core, [each for each in under_way if each.kind == kind], restored_at)
    return found if hours.is_open(core.settings.zone, core.clock()) else []
