"""Reads a customer's part in Leat's referral programme, and saves the birthday that Leat's automations use.

Leat pays for both, and the bot keeps neither.
"""

import asyncio
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from bot.leat.models import Profile, Referral, ReferralSettings
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.members.joining import FRIEND
from bot.loyalty.patience import if_in_time, in_time
from bot.loyalty.problems import Problem, unless_refused
from bot.loyalty.shop import features
from bot.store import joins

CHECK_SECONDS = 1.5
OLDEST_YEARS = 120
YOUNGEST_YEARS = 5
"""A date this year is the coming birthday, typed by habit."""


@dataclass(frozen=True, slots=True)
class Invitation:
    code: str
    terms: ReferralSettings
    joined: int
    completed: int


async def _profile(core: Core, account: Account) -> Profile:
    return (await core.leat.contact(account.contact_uuid)).current_values or Profile()


def _counts(referral: Referral, unproven: Collection[str]) -> bool:
    friend = referral.referred_contact
    return referral.status.lower() == "completed" or not friend or friend.uuid not in unproven


async def require_a_programme(core: Core) -> None:
    if not features.allows_invitations(core, await in_time(core.catalogue.referral_terms.fresh())):
        raise Problem("invite-none")


async def invitation(core: Core, account: Account) -> Invitation:
    reads = asyncio.gather(
        core.catalogue.referral_terms.fresh(),
        _profile(core, account),
        unless_refused(core.leat.referrals(account.contact_uuid), []),
    )
    terms, profile, referrals = await in_time(reads)
    if not (features.allows_invitations(core, terms) and profile.referral_code):
        raise Problem("invite-none")
    async with core.db.read() as db:
        unproven = await joins.unconfirmed(db, FRIEND)  # a mistyped address is a contact at Leat too
    statuses = [each.status.lower() for each in referrals if _counts(each, unproven)]
    return Invitation(
        profile.referral_code, terms, len(statuses) - statuses.count("failed"), statuses.count("completed")
    )


def could_be_born(core: Core, day: date) -> bool:
    return YOUNGEST_YEARS <= core.local_time().year - day.year <= OLDEST_YEARS


async def check_birthday_is_open(core: Core, account: Account, wanted: date | None = None) -> None:
    """Refuses if Leat has no such field, or already has a birthday other than `wanted`.

    A birthday that could be moved would earn its gift every week.
    """
    if not await features.has_birthdays(core):
        raise Problem("birthday-none")
    known = (await _profile(core, account)).birthdate
    if known and not (wanted and known.startswith(wanted.isoformat())):
        raise Problem("birthday-known")


async def check_birthday_is_worth_asking(core: Core, account: Account) -> None:
    """Refuses in the same cases, if Leat says so in time. Saving checks again."""
    await if_in_time(check_birthday_is_open(core, account), CHECK_SECONDS)


async def save_birthday(core: Core, account: Account, day: date) -> None:
    if not could_be_born(core, day):
        raise Problem("button-stale")
    await check_birthday_is_open(core, account, day)
    await core.leat.update_contact(account.contact_uuid, birthdate=day.isoformat())
