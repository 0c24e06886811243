"""Measures the bot under a busy chain's tills, a bulk run and many waiting notices, and what an idle bot costs."""

import asyncio
import gc
import time
from contextlib import aclosing

from sqlalchemy import func, select

from bench.results import Results, p95
from bench.stage import CUSTOMERS, TRIP, Stage
from bot.sandbox.cafe import SHOP
from bot.store import outbox, tables
from bot.store.database import Database
from bot.store.records.messages import Rank
from tests import counting
from tests.rig import Rig

BULK_ROWS = 50_000
BULK_CREDITS = 2
SALES_A_SECOND = 0.25
"""With four calls each, these sales take a fifth of what Leat allows."""
NOTICES = 3000
IDLE_STATEMENTS = 3.5
IDLE_COMMITS = 1.0


async def rows_read(bench: Results) -> None:
    calls_per_row = []
    for per_day in (2000, 20_000):
        bench.progress(f"the feed at {per_day:,} transactions a day")
        async with Rig(await bench.database("SQLite")).serving() as rig:
            made, read, calls = await counting.trade_at_the_tills(rig, per_day, 3700)  # with one hourly sweep
            await rig.stop()
        calls_per_row.append(calls / made)
        figures = f"{made} new rows: {read / made:.2f} rows read and {calls / made:.2f} calls for each"
        met = read / made <= 5 and calls_per_row[-1] <= calls_per_row[0]
        measure = "The feed: at most 5 rows read for each new one, and no more calls for each as traffic grows"
        bench.note(measure, f"{per_day:,} a day", figures, met if per_day > 2000 else None)


async def idle_database(bench: Results) -> None:
    bench.progress("an idle bot")
    async with Rig(await bench.database("SQLite")).serving() as rig:
        rig.tells_of_downtime = True  # A real bot checks its own health, and that counts too.
        statements, commits = await counting.while_idle(await rig.start(), 600)
        await rig.stop()
    measure = f"Idle database: at most {IDLE_STATEMENTS} statements and {IDLE_COMMITS:.0f} commit a second"
    figures = f"{statements:.2f} statements and {commits:.2f} commits a second"
    bench.note(measure, "SQLite, polling", figures, statements <= IDLE_STATEMENTS and commits <= IDLE_COMMITS)


async def receipt_behind_notices(bench: Results) -> None:
    bench.progress(f"receipts behind {NOTICES:,} notices")
    url = await bench.database("SQLite")
    async with aclosing(Database(str(url))) as db, Stage(paced=True).running(url) as stage:
        await stage.sales(3, 1)
        stage.leat.delay = TRIP / 1000
        async with db.write() as tx:
            for number in range(NOTICES):
                user_id = number % CUSTOMERS + 1
                data = {"contact_uuid": f"contact-{user_id}", "credits": 5, "balance": 125, "shop": "", "reward": ""}
                await outbox.post(tx, time.time(), user_id, "activity", data, key=f"n{number}", rank=Rank.NOTICE)
        await asyncio.sleep(3)
        waits = await stage.sales(10, 1)
        async with db.read() as session:
            left = await outbox.backlog(session)
    figures = f"slowest of {len(waits)}: {max(waits):.0f} ms, with {left:,} notices still waiting"
    measure = f"A receipt with {NOTICES:,} notices waiting: within 1 s"
    bench.note(measure, "SQLite, polling, paced", figures, max(waits) <= 1000)


async def bulk_run(bench: Results) -> None:
    bench.progress(f"a bulk run of {BULK_ROWS:,} rows, which takes minutes")
    url = await bench.database("SQLite")
    stage = Stage(paced=True)
    stage.settings["FEED_SECONDS"] = "5"
    async with aclosing(Database(str(url))) as db, stage.running(url):
        stage.leat.delay = TRIP / 1000
        await stage.sales(3, SALES_A_SECOND)
        usual = await stage.sales(30, SALES_A_SECOND)
        memory = stage.memory()
        called = stage.leat.called
        began = time.monotonic()
        stage.leat.allowance.renew(limit=300)
        for number in range(BULK_ROWS):
            stage.programme.book(stage.programme.contacts[f"contact-{number % CUSTOMERS + 1}"], SHOP, BULK_CREDITS)
        gc.freeze()  # or this process's own pauses would count against the bot
        meanwhile: list[float] = []
        while await _fed(db) < BULK_ROWS and time.monotonic() - began < 1800:
            await asyncio.sleep(1 / SALES_A_SECOND)
            meanwhile += await stage.sales(5, SALES_A_SECOND)
        seconds = time.monotonic() - began
        calls = stage.leat.called - called
        await asyncio.sleep(10)  # its notices are made
        grown = stage.memory("VmHWM") - memory
        has_ended = await _fed(db) >= BULK_ROWS
    measure = f"A bulk run of {BULK_ROWS:,} rows, with Leat allowing 300 calls a minute"
    refused = stage.leat.allowance.refused
    bench.note(measure, "ends", f"in {seconds:.0f} s; {calls} calls in all, {refused} refused", has_ended)
    bench.note(measure, "at most 20 MiB more memory", f"{grown:.1f} MiB more at the peak", grown <= 20)
    ratio = p95(meanwhile) / p95(usual)
    figures = f"p95 of {len(meanwhile)}: {p95(meanwhile):.0f} ms = {ratio:.2f} × {p95(usual):.0f} ms"
    bench.note(measure, "/sale within 1.2 × its usual", figures, ratio <= 1.2)


async def _fed(db: Database) -> int:
    """Counts the bulk run's rows in the feed. It knows them by their credits, which no sale here earns."""
    async with db.read() as session:
        fed = tables.feed_rows.c
        return int(await session.value(select(func.count()).where(fed.credits == BULK_CREDITS)))
