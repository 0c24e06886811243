"""Fills the roster on its timer, and says how far it can be trusted."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from bot.leat import LeatError
from bot.leat.budget import Priority, priority
from bot.loyalty.activity import feed
from bot.loyalty.activity.intake import Intake
from bot.loyalty.core import Core
from bot.loyalty.roster import contact_list, history, names, refreshing
from bot.loyalty.roster.contact_list import ListPass
from bot.loyalty.roster.history import HistoryPass
from bot.loyalty.roster.passes import Pass
from bot.store import processes, retention, roster

P = TypeVar("P", bound=Pass)
PAGES_PER_RUN = 40
LIST_PATIENCE_SECONDS = 10 * 60
"""If only the list of contacts fails for this long, the roster counts as complete without it."""
STEPS_PER_RUN = 200
STEPS_FOR_A_SCREEN = 10
PATIENCE_SECONDS = 4
"""A screen waits this long for the first filling, which is enough for a café."""


@dataclass(frozen=True, slots=True)
class Standing:
    is_complete: bool
    known_since: float
    """The till's rows are missing before this time."""
    known_until: float | None
    """This is set if the feed is behind, and says up to when it has read."""
    contacts: ListPass


async def carry_on(core: Core) -> None:
    await names.forget_unless_kept(core)
    if (await Intake.resume(core)).is_new:  # The feed decides what counts as the past, and then wakes this timer.
        return
    contacts, older = await _passes(core)
    await contact_list.restart_for_names(core, contacts)
    try:
        with priority(Priority.BULK):
            await _read_leat(core, contacts, older)
    except LeatError:
        await refreshing.catch_up(core, STEPS_PER_RUN)
        raise
    # The first list marks everybody anew, so any habit that was worked out before its end would be in vain.
    has_caught_up = bool(contacts.ended_at) and await refreshing.catch_up(core, STEPS_PER_RUN)
    if older.pages:  # A long history would fill the database before the hourly pruning came.
        async with core.db.write() as tx:
            await retention.prune_history(tx, core.clock())
    if not has_caught_up or contacts.is_due(core.clock()) or older.is_due(core.clock()):
        async with core.db.write("timers") as tx:
            await processes.hasten_timer(tx, roster.TIMER, core.clock())


async def _read_leat(core: Core, contacts: ListPass, older: HistoryPass) -> None:
    """Reads the list first, as it names old rows that have only an address. If it fails, the history still goes on."""
    try:
        await _read(core, contacts, contact_list.read_a_page)
    except LeatError:
        await _read(core, older, partial(history.read_a_page, has_names=contacts.listed_at is not None))
        if not contacts.ended_at and older.ended_at and core.clock() > older.ended_at + LIST_PATIENCE_SECONDS:
            await contact_list.close(core, contacts)
        raise
    if contacts.ended_at:
        await _read(core, older, partial(history.read_a_page, has_names=contacts.listed_at is not None))
    if contacts.listed_at is not None:
        await contact_list.read_missing_balances(core, contacts)
        await names.read_the_missing(core, contacts.members_since)


async def _read(core: Core, place: P, read_a_page: Callable[[Core, P], Awaitable[None]]) -> None:
    for _ in range(PAGES_PER_RUN):
        if place.is_due(core.clock()):
            await read_a_page(core, place)


async def _passes(core: Core) -> tuple[ListPass, HistoryPass]:
    async with core.db.read() as db:
        contacts = await ListPass.load(db)
        older = await HistoryPass.load(db)
    return contacts, HistoryPass() if older.lacks_names and contacts.listed_at is not None else older


async def up_to_date(core: Core, *, can_wait: bool = False) -> Standing:
    """Takes in what the journal and the feed have brought since the timer ran, and says how the roster stands.

    With `can_wait`, somebody would rather wait a moment for the first filling than be told that it has not ended.
    """
    contacts, older = await _passes(core)
    give_up_at = core.clock() + PATIENCE_SECONDS * can_wait
    while not (contacts.ended_at and older.ended_at) and core.clock() < give_up_at:
        await asyncio.sleep(0.2)
        contacts, older = await _passes(core)
    is_filled = bool(contacts.ended_at and older.ended_at)
    has_caught_up = (is_filled or can_wait) and await refreshing.catch_up(core, STEPS_FOR_A_SCREEN)
    return Standing(
        is_complete=is_filled and has_caught_up,
        known_since=older.known_since(core.clock()),
        known_until=await feed.behind_since(core),
        contacts=contacts,
    )
