"""Says what this shop has, so that nothing else is offered. Nobody waits long for Leat here.

What nearly every shop has counts as there until Leat says otherwise.
"""

from bot.leat.models import ReferralSettings
from bot.loyalty.core import Core
from bot.loyalty.shop.catalogue import DEFAULT_UNIT

BIRTHDATE = "birthdate"


def has_rewards(core: Core) -> bool:
    rewards = core.catalogue.rewards
    if rewards.last != []:
        return True
    rewards.warm()  # No button leads to the list, so nothing else might renew it.
    return False


def has_branches(core: Core) -> bool:
    shops = core.catalogue.shops.last
    return shops is None or len(shops) > 1


def has_other_units(core: Core) -> bool:
    return any(name != DEFAULT_UNIT for name in core.catalogue.units.last or ())


def allows_invitations(core: Core, terms: ReferralSettings) -> bool:
    return core.settings.allow_join and bool(terms.referring_contact_incentive or terms.referred_contact_incentive)


async def has_invitations(core: Core) -> bool:
    return allows_invitations(core, await core.catalogue.referral_terms.get_or(ReferralSettings()))


async def has_birthdays(core: Core) -> bool:
    fields = {each.name: each for each in await core.catalogue.contact_fields.get_or([])}
    if BIRTHDATE in fields:
        return not fields[BIRTHDATE].is_hard_read_only
    # A list without any of Leat's own fields holds only the owner's, and so says nothing about this one.
    return not fields.keys() & {"email", "firstname", "lastname"}
