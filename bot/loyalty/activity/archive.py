"""Reads Leat's history from before the first start, once a report, an audience or a reminder needs it."""

import asyncio
import contextlib
from collections.abc import Sequence

from bot.durations import DAY
from bot.leat import LeatError
from bot.leat.budget import Priority, priority
from bot.leat.client import LONGEST_HISTORY, PAGE_SIZE
from bot.leat.models import Transaction
from bot.loyalty.activity.intake import Intake, feed_row
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.required import required
from bot.store import facts, people, processes, receptions
from bot.store.records.stored_json import StoredJson
from bot.store.retention import FEED_DAYS

TIMER = FACT = "archive"
PAGES_PER_RUN = 40
PATIENCE_SECONDS = 10


class Progress(StoredJson):
    pages: int = 0
    reached: float | None = None
    """Rows from this date on have been read. It is zero once there are no older ones."""
    has_ended: bool = False


async def _progress(core: Core) -> Progress | None:
    async with core.db.read() as db:
        stored = await facts.get(db, FACT)
    return None if stored is None else Progress.model_validate(stored)


async def known_since(core: Core) -> float:
    """Reads older history for a short while, and returns the time from which the till's rows are complete.

    A café's history is read while its owner waits. The rest of a chain's is read in the background.
    """
    progress = await _progress(core) or Progress()
    with contextlib.suppress(LeatError, TimeoutError):
        async with asyncio.timeout(PATIENCE_SECONDS):
            await _read(core, progress)
    await _plan(core, progress)
    return core.clock() if progress.reached is None else progress.reached


async def is_complete(core: Core) -> bool:
    """Says whether the older history has been read. It waits only the first time, and then leaves it to the timer."""
    if await _progress(core) is None:
        async with core.db.write() as tx:
            await facts.put(tx, FACT, await facts.get(tx, FACT) or Progress().model_dump())
        await known_since(core)
    return required(await _progress(core)).has_ended


async def carry_on(core: Core) -> None:
    if progress := await _progress(core):
        await _read(core, progress)
        await _plan(core, progress)


async def _plan(core: Core, progress: Progress) -> None:
    if not progress.has_ended:
        async with core.db.write("timers") as tx:
            await processes.hasten_timer(tx, TIMER, core.clock())


async def _read(core: Core, progress: Progress) -> None:
    """Reads the next pages of the history, from newer to older.

    New rows push old ones back, so some are read twice and none is skipped.
    """
    for _ in range(PAGES_PER_RUN):
        if progress.has_ended or (intake := await Intake.resume(core)).is_new:
            return
        number = progress.pages + 1
        now = core.clock()
        with priority(Priority.BULK):
            page = await core.leat.transactions(page=number)
        is_last = page.is_last(number, PAGE_SIZE) or not page.rows
        reached = 0 if is_last else min(row.at or now for row in page.rows)
        has_ended = reached < now - FEED_DAYS * DAY or number >= LONGEST_HISTORY
        await _store(core, page.rows, intake.floor, Progress(pages=number, reached=reached, has_ended=has_ended))
        progress.pages = number
        progress.reached = reached
        progress.has_ended = has_ended


async def _store(core: Core, rows: Sequence[Transaction], floor: float, progress: Progress) -> None:
    """Stores a page's rows and the progress.

    A row above the feed's floor is left for the feed, which has to tell its customer.
    """
    async with core.db.write() as tx:
        linked = await people.contacts_at(tx, {row.bare_address for row in rows})  # old rows name only an address
        named = [addresses.with_uuid(row, linked.get(row.bare_address)) for row in rows if row.uuid]
        found = [feed_row(row, core.clock()) for row in named]
        await receptions.complete_fed(tx, found)
        await receptions.add_fed(tx, [row for row in found if row["at"] <= floor])
        await facts.put(tx, FACT, progress.model_dump())
