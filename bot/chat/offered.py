"""Chooses the commands that menus and help offer. All the others work too."""

import asyncio
from collections.abc import Collection
from enum import Enum, auto

from bot.loyalty.core import Core
from bot.loyalty.shop import features

CUSTOMERS = ("balance", "rewards", "card", "wallet", "history", "settings", "help")
MOST_FOR_STAFF = 8
_AT_THE_COUNTER = ("sale", "redeem", "collect", "enrol", "lookup", "pending", "token", "recent")
_MANAGING = ("sale", "report", "announce", "setup", "campaigns", "poster", "export", "pending", "lookup")
_MAIN_GROUP_ONLY = ("announce", "setup")


class Job(Enum):
    EMPLOYEE = auto()
    BRANCH_MANAGER = auto()
    MAIN_MANAGER = auto()

    @classmethod
    def of(cls, *, is_manager: bool, in_main_group: bool) -> "Job":
        if not is_manager:
            return cls.EMPLOYEE
        return cls.MAIN_MANAGER if in_main_group else cls.BRANCH_MANAGER


def lacking(core: Core) -> set[str]:
    """Names the commands that would lead to nothing in this shop, as far as that is known without asking Leat."""
    has = {
        "rewards": features.has_rewards(core),
        "redeem": features.has_rewards(core) or features.has_branches(core),
        "enrol": core.settings.allow_join,
        "units": features.has_other_units(core),
    }
    return {name for name, is_there in has.items() if not is_there}


async def lacking_for_customers(core: Core) -> set[str]:
    invitations, birthdays = await asyncio.gather(features.has_invitations(core), features.has_birthdays(core))
    has = {"invite": invitations, "birthday": birthdays}
    return lacking(core) | {name for name, is_there in has.items() if not is_there}


def for_customers(core: Core) -> list[str]:
    return _but(CUSTOMERS, lacking(core))


def for_staff(core: Core, job: Job, *, privately: bool) -> list[str]:
    """Lists the most useful commands first. In private the employee's own account has a place too."""
    own = ["card", "balance"] if job == Job.EMPLOYEE else ["balance"]
    last = [*own, "help"] if privately else ["help"]
    at_work = _but(_AT_THE_COUNTER if job == Job.EMPLOYEE else _MANAGING, lacking(core))
    if job == Job.BRANCH_MANAGER:
        at_work = _but(at_work, _MAIN_GROUP_ONLY)
    return [*at_work[: MOST_FOR_STAFF - len(last)], *last]


def _but(names: Collection[str], left_out: Collection[str]) -> list[str]:
    return [name for name in names if name not in left_out]
