"""Gathers what staff see of the customer in a session, with only the actions that the session allows."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from bot.leat import LeatError, Refused
from bot.leat.models import Reward
from bot.loyalty import patience
from bot.loyalty.core import Core
from bot.loyalty.counter import lookups
from bot.loyalty.counter.actions import ACTIONS, Action, HandOver, Item
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.members import accounts
from bot.loyalty.members.accounts import Summary, Wallet
from bot.loyalty.shop import barred, counting, rewards

T = TypeVar("T")

STRAGGLER_SECONDS = 0.5


@dataclass(frozen=True, slots=True)
class Overview:
    email: str | None
    balance: int | None = None
    items: Sequence[Item] = ()
    """The one whose code the customer showed comes first."""
    affordable: Sequence[Reward] = ()
    note: str | None = None
    """This message says why something is missing."""
    is_complete: bool = True
    """A later look can add nothing."""
    full_card: Reward | None = None
    """The customer's full stamp card pays for this reward. It is among the `affordable` only for a second card."""


class _Read(Generic[T]):
    """Runs one read, which goes on while a screen is drawn without it."""

    def __init__(self, core: Core, read: Callable[[], Awaitable[T]]) -> None:
        self.value: T | None = None
        self.error: LeatError | None = None
        self.task = core.tasks.spawn("overview", self._run(read))

    @property
    def is_answered(self) -> bool:
        return self.value is not None or isinstance(self.error, Refused)

    async def _run(self, read: Callable[[], Awaitable[T]]) -> None:
        try:
            self.value = await read()
        except LeatError as error:
            self.error = error


class Reading:
    """Reads a member's balance, wallet and rewards side by side, and shows whichever have come.

    It never fails for Leat's sake, because a sale can be queued without it.
    """

    def __init__(self, core: Core, session: CounterSession) -> None:
        self._core = core
        self._session = session
        self._summary = _Read(core, lambda: accounts.summary(core, session.account))
        self._wallet = _Read(core, lambda: accounts.wallet_to_show(core, session.account))
        self._rewards = _Read(core, lambda: rewards.claimable(core, session.account.contact_uuid, session.shop_uuid))
        if counting.counts_units(core.settings):
            core.tasks.spawn("overview", self._note_barred())

    async def _note_barred(self) -> None:
        """Lets the receipt that follows know which reward the card is for."""
        await asyncio.wait([self._summary.task, self._rewards.task])
        summary = self._summary.value
        if summary and (theirs := self._rewards.value) is not None:
            await barred.note(self._core, self._session.account.contact_uuid, summary.balance, theirs)

    async def within(self, seconds: float) -> Overview:
        await asyncio.wait([self._summary.task, self._wallet.task, self._rewards.task], timeout=seconds)
        return await self._with_the_shown_reward(self._so_far())

    async def with_the_balance(self, seconds: float) -> Overview:
        """Waits for the balance, and then only briefly for the rest."""
        await asyncio.wait([self._summary.task], timeout=seconds)
        return await self.within(STRAGGLER_SECONDS)

    async def _with_the_shown_reward(self, seen: Overview) -> Overview:
        """Adds the reward whose code was shown while Leat has not listed it. The handover checks it anyway."""
        item_id = self._session.shown_item
        if seen.is_complete or not item_id or any(item.id == item_id for item in seen.items):
            return seen
        if not (reward := await lookups.reception(self._core, item_id)):
            return seen
        return replace(seen, items=[Item(ACTIONS[HandOver.name], item_id, reward.original.title), *seen.items])

    def _so_far(self) -> Overview:
        session = self._session
        if isinstance(self._summary.error, Refused):
            return Overview(session.email)  # It was merged into another contact, which a sale finds by the address.
        if not (summary := self._summary.value):
            missing = "counter-no-balance" if self._summary.error else "counter-balance-to-come"
            return Overview(session.email, note=missing, is_complete=False)
        wallet = self._wallet.value
        items, note = _items(session, summary, wallet) if wallet else ([], None)
        affordable = rewards.affordable(self._core, self._rewards.value or [], summary.balance)
        lacks_a_list = wallet is not None and wallet.note is not None
        is_complete = self._wallet.is_answered and self._rewards.is_answered and not lacks_a_list
        note = note if is_complete else "counter-rest-to-come"
        is_a_stamp_shop = counting.counts_units(self._core.settings)
        full_card = next((each for each in affordable if each.price > 0 and is_a_stamp_shop), None)
        # The full card's button works once, so a second full card takes the reward's usual one.
        others = [each for each in affordable if each is not full_card or 2 * each.price <= summary.balance]
        return Overview(summary.email or session.email, summary.balance, items, others, note, is_complete, full_card)


def _items(session: CounterSession, summary: Summary, wallet: Wallet) -> tuple[list[Item], str | None]:
    """Lists the items that the session allows, and says why any is missing."""
    items = [item for action in ACTIONS.values() for item in action.items(summary, wallet)]
    allowed = [item for item in items if item.action.is_open_to(session, item.id)]
    allowed.sort(key=lambda item: item.id != session.shown_item)
    if session.shown_item and all(item.id != session.shown_item for item in items):
        return allowed, "counter-shown-is-gone"
    reasons = {item.action.without_proof for item in items if item not in allowed}
    return allowed, Action.without_proof if len(reasons) > 1 else next(iter(reasons), None)


async def look(core: Core, session: CounterSession) -> Overview:
    if not session.contact_uuid:
        return Overview(session.email, note="app-unknown-address", is_complete=not session.is_unchecked)
    return await Reading(core, session).within(patience.COUNTER_SECONDS)
