"""Defines what the mailing and the screens may ask of a kind of campaign."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.store import deliveries
from bot.store.database import Session
from bot.store.deliveries import Recipient
from bot.store.records.campaigns import Campaign, Delivery
from bot.store.records.operations import Operation
from bot.store.records.people import Person

TURNS_AT_ONCE = 100
BREATH_SECONDS = 0.02


@dataclass(frozen=True, slots=True)
class Fact:
    """Holds what a reminder says."""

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
    fact: Fact | None = None
    voucher: Operation | None = None

    @property
    def account(self) -> Account:
        return Account(self.delivery.contact_uuid, self.person.email)


class CampaignRules(ABC):
    """Holds all that differs between kinds of campaign. Nothing here has a default."""

    kind: str
    recurs: bool
    """It is planned anew each day, and has a setting instead of a Stop button."""

    @abstractmethod
    def is_on(self, core: Core) -> bool: ...

    @abstractmethod
    async def plan(self, core: Core, under_way: Sequence[Campaign], restored_at: float) -> list[Campaign]:
        """Plans the turns that have come due, and returns the campaigns of this kind that may send."""

    @abstractmethod
    async def confirm(self, core: Core, turn: Turn) -> bool:
        """Asks Leat whether the message still applies to this person."""

    @abstractmethod
    async def before_a_batch(self, core: Core, campaign: Campaign) -> None:
        """Pauses or ends the campaign if it should be, and shows its progress."""

    @abstractmethod
    async def after_a_refusal(self, core: Core, tx: Session, turn: Turn, refusal: str) -> None:
        """Reacts when Telegram objects to the message itself."""


async def store_turns(core: Core, campaign: Campaign, turns: Sequence[tuple[Recipient, str, bool | None]]) -> None:
    """Stores the turns a few in each transaction, so that no sale waits for long."""
    for start in range(0, len(turns), TURNS_AT_ONCE):
        async with core.db.write() as tx:
            await deliveries.plan(tx, campaign.id, turns[start : start + TURNS_AT_ONCE], core.clock())
        await asyncio.sleep(BREATH_SECONDS)
