"""Caches what changes rarely at Leat, so that nobody waits for it. Balances are never kept."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from decimal import Decimal
from functools import cache, partial
from typing import Generic, TypeVar

from bot.durations import HOUR
from bot.leat import Code, Leat, LeatError, Refused, TooLarge
from bot.leat.budget import Priority, priority
from bot.leat.models import Programme, ReferralSettings, Reward, Unit
from bot.loyalty.problems import unless_refused
from bot.loyalty.shop.live_settings import LiveSettings
from bot.loyalty.shop.stock import Stock
from bot.required import required
from bot.tasks import Clock, Tasks

T = TypeVar("T")
DEFAULT_UNIT = "purchase_amount"
RETRY_SECONDS = 5.0
FIRST_LOAD_SECONDS = 0.6
"""This counts from the start of a load. The loads start together, so a screen that needs several waits only once."""


class Cached(Generic[T]):
    """Answers with the last value and renews an old one in the background."""

    def __init__(
        self,
        tasks: Tasks,
        clock: Clock,
        load: Callable[[], Awaitable[T]],
        seconds: float,
        patience: float = FIRST_LOAD_SECONDS,
    ) -> None:
        self._tasks = tasks
        self._clock = clock
        self._load = load
        self._seconds = seconds
        self._patience = patience
        self.last: T | None = None
        self._renew_at = 0.0
        self._first_asked_at: float | None = None
        self._loading: asyncio.Task[T | LeatError] | None = None

    async def fresh(self) -> T:
        result = await asyncio.shield(self._renew())
        if isinstance(result, LeatError):
            raise result
        return result

    async def get(self) -> T:
        """Returns the last value. Without one it waits for Leat, and fails if Leat does."""
        if self.last is None:
            return await self.fresh()
        self.warm()
        return self.last

    async def get_or(self, default: T) -> T:
        """Returns the last value, or `default` if there is none.

        It waits briefly for the very first load, and never after that.
        """
        self.warm()
        if self.last is None and self._loading and (seconds := self._first_load_is_late_in()) > 0:
            await asyncio.wait([self._loading], timeout=seconds)
        return default if self.last is None else self.last

    def warm(self) -> None:
        if self._clock() >= self._renew_at:
            self._renew()

    def _first_load_is_late_in(self) -> float:
        return required(self._first_asked_at) + self._patience - asyncio.get_running_loop().time()

    def _renew(self) -> asyncio.Task[T | LeatError]:
        if self._first_asked_at is None:
            self._first_asked_at = asyncio.get_running_loop().time()
        self._loading = self._loading or self._tasks.spawn("catalogue", self._attempt())
        return self._loading

    async def _attempt(self) -> T | LeatError:
        try:
            with priority(Priority.PERSON):  # whoever started it, a person may come to wait for it
                self.last = await self._load()
        except LeatError as error:
            self._renew_at = self._clock() + (self._seconds if isinstance(error, Refused | TooLarge) else RETRY_SECONDS)
            return error
        finally:
            self._loading = None
        self._renew_at = self._clock() + self._seconds
        return self.last


def on_offer(rewards: Iterable[Reward]) -> list[Reward]:
    """Lists the rewards that are on offer, the cheapest first."""
    return sorted((each for each in rewards if each.on_offer), key=lambda reward: (reward.price, reward.title))


class Catalogue:
    def __init__(self, leat: Leat, live_settings: LiveSettings, tasks: Tasks, clock: Clock) -> None:
        self._leat = leat
        self._live_settings = live_settings
        self._rewards_at = cache(lambda shop_uuid: Cached(tasks, clock, partial(self._rewards, shop_uuid), 60))
        self._earned_in = cache(lambda *where: Cached(tasks, clock, partial(self._earned_by_one, *where), 600))
        self.stock = Stock(leat, tasks, clock)
        self.barred: dict[str, set[str]] = {}
        """This maps the latest contacts to the rewards that Leat did not offer them, oldest first."""
        self.programme: Cached[Programme] = Cached(tasks, clock, leat.programme, 600)
        self.brand = Cached(tasks, clock, leat.brand_kit, 600)
        self.shops = Cached(tasks, clock, self._shops, 600)
        self.units = Cached(tasks, clock, self._units, 600)
        self.referral_terms = Cached(tasks, clock, self._referral_terms, 60)
        self.contact_fields = Cached(tasks, clock, leat.contact_fields, 600)
        self.can_tag = Cached(tasks, clock, self._define_tag, HOUR, patience=2)  # No screen waits for it.

    @property
    def rewards(self) -> Cached[list[Reward]]:
        """Returns the cached rewards of the main shop, which may be chosen while the bot runs."""
        return self._rewards_at(self._live_settings.settings.leat_shop_uuid)

    def warm(self) -> None:
        for cached in (self.programme, self.rewards, self.can_tag, self.shops, self.units):
            cached.warm()
        self.warm_stamps()

    @property
    def earned_by_one(self) -> Cached[int]:
        """Returns the cached credits that one of the shop's unit earns at the main shop."""
        settings = self._live_settings.settings
        return self._earned_in(settings.leat_shop_uuid, settings.earn_unit)

    def warm_stamps(self) -> None:
        """Renews what a stamp card rests on, unless the shop counts money."""
        if self._live_settings.settings.earn_unit != DEFAULT_UNIT:
            for cached in (self.rewards, self.units, self.earned_by_one):
                cached.warm()

    async def _earned_by_one(self, shop_uuid: str | None, unit: str) -> int:
        return await self._leat.calculate(shop_uuid, Decimal(1), unit) if shop_uuid else 1

    async def _rewards(self, shop_uuid: str | None) -> list[Reward]:
        return on_offer(await self._leat.rewards(shop_uuid)) if shop_uuid else []

    async def _referral_terms(self) -> ReferralSettings:
        return await unless_refused(self._leat.referral_settings(), ReferralSettings())

    async def _shops(self) -> dict[str, str]:
        return {shop.uuid: shop.name for shop in await self._leat.shops()}

    async def _units(self) -> dict[str, Unit]:
        return {unit.name: unit for unit in await self._leat.units()}

    async def _define_tag(self) -> bool:
        """Defines the tag at Leat if need be, and says whether it can be used.

        Leat may refuse a write with an attribute that it does not know, so the tag waits for this.
        """
        try:
            if not await self._leat.tag_is_defined():
                await self._leat.define_tag()
        except Refused as refusal:
            return refusal.code == Code.ATTRIBUTE_EXISTS
        return True
