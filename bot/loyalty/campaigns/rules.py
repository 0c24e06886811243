"""Defines what the mailing and the screens may ask of a kind of campaign."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from bot.durations import HOUR
from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.problems import unless_refused
from bot.store.database import Session
from bot.store.records.campaigns import Campaign, Delivery
from bot.store.records.operations import Operation
from bot.store.records.people import Person

T = TypeVar("T")
MOST_FAILURES = 5
TURNS_AT_ONCE = 100
PAUSE_SECONDS = 0.02


@dataclass(frozen=True, slots=True)
class Fact:
    """Holds one thing that a reminder says."""

    name: str
    """Nobody is reminded of one fact twice."""
    title: str = ""
    credits: int = 0
    when: float | None = None


@dataclass(slots=True)
class Turn:
    campaign: Campaign
    delivery: Delivery
    person: Person
    facts: Sequence[Fact] = field(default_factory=list)
    voucher: Operation | None = None

    @property
    def account(self) -> Account:
        return Account(self.delivery.contact_uuid, self.person.email)


class CampaignRules(ABC):
    """Holds all that differs between kinds of campaign. Nothing here has a default."""

    kind: str
    recurs: bool
    """It is planned each day and gives way to announcements. It never pauses, and has a setting instead of Stop."""

    @abstractmethod
    def is_on(self, core: Core) -> bool: ...

    @abstractmethod
    async def plan(self, core: Core, under_way: Sequence[Campaign], restored_at: float) -> list[Campaign]:
        """Plans the turns that have come due, and returns the campaigns of this kind that may send."""

    @abstractmethod
    async def confirm(self, core: Core, turn: Turn) -> bool:
        """Asks Leat whether the message still applies to this person."""

    @abstractmethod
    async def before_a_batch(self, core: Core, campaign: Campaign) -> bool:
        """Pauses or ends the campaign, shows its progress, or looks for more turns. Returns whether it has looked."""


def let_it_rest(core: Core, reminder: Campaign) -> None:
    """Holds up a reminder that has failed for too many people, as it cannot pause. The caller saves it."""
    reminder.terms.rests_until = core.clock() + HOUR


async def in_parts(core: Core, items: Sequence[T], write: Callable[[Session, Sequence[T]], Awaitable[None]]) -> None:
    """Writes a few items in each transaction, so that no sale waits for long."""
    for start in range(0, len(items), TURNS_AT_ONCE):
        async with core.db.write() as tx:
            await write(tx, items[start : start + TURNS_AT_ONCE])
        await asyncio.sleep(PAUSE_SECONDS)


async def require_leat(core: Core) -> None:
    """Raises Leat's error if it fails for a call that is about nobody. Otherwise a failure was about one person."""
    await unless_refused(core.leat.programme(), None)
