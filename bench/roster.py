"""Measures the roster, reports and previews of a large programme, and what they cost the counter."""

import gc
import statistics
import time
from collections import Counter
from collections.abc import Awaitable, Callable
from contextlib import aclosing
from functools import partial
from typing import Any

from sqlalchemy import func, select

from bench import seed
from bench.results import Results, p95, summary
from bench.stage import CUSTOMERS, TRIP, Stage
from bot.durations import DAY
from bot.sandbox.cafe import MARIA, SHOP, STAFF_CHAT
from bot.sandbox.telegram.world import Message, User
from bot.store import facts, roster, tables
from bot.store.database import Database

MEMBERS = 100_000
PURCHASES = 1_000_000
OLD_ROWS = 20_000
MANAGERS = [User(9_100_000 + number, f"Manager {number}") for number in range(4)]
SALES_A_SECOND = 4
MOST_MIB = 140
MOST_CPU_SECONDS = 0.8
LARGE = f"{MEMBERS:,} members and {PURCHASES:,} purchases"


async def large_programme(bench: Results) -> None:
    for kind in ["SQLite", "PostgreSQL"] if bench.full and bench.postgres else ["SQLite"]:
        bench.progress(f"{kind}: seeding {LARGE}")
        url = str(await bench.database(kind, MEMBERS))
        await seed.trade(url, MEMBERS, PURCHASES)
        async with aclosing(Database(url)) as db, _stage().running(url) as stage:
            gc.freeze()  # or this process's own pauses would count against the bot
            await _filling(bench, kind, stage, db)
            await _reports(bench, kind, stage)
            await _previews(bench, kind, stage, db)


def _stage() -> Stage:
    """Sets up a Leat with all the members, and with purchases that are too old for the bot to have stored them."""
    stage = Stage(paced=False)
    stage.settings["LEAT_CALLS_PER_SECOND"] = "20"
    stage.group.members |= {user.id: "administrator" for user in MANAGERS}
    programme = stage.programme
    for number in range(CUSTOMERS + 1, MEMBERS + 1):
        programme.add_contact(f"c{number}@example.com", f"contact-{number}")
    for number in range(OLD_ROWS):
        programme.ring_up(
            f"c{number % MEMBERS + 1}@example.com", SHOP, "3.20", at=time.time() - 900 * DAY + 300 * number
        )
    return stage


async def _sales_until(stage: Stage, is_over: Callable[[], Awaitable[bool]]) -> list[float]:
    waits: list[float] = []
    while not waits or not await is_over():
        waits += await stage.sales(8, SALES_A_SECOND)
    return waits


async def _filling(bench: Results, kind: str, stage: Stage, db: Database) -> None:
    bench.progress(f"{kind}: filling the roster, which takes minutes")
    calls: Counter[str] = Counter()
    answer = stage.leat.api.answer

    def counting(method: str, path: str, fields: Any) -> Any:
        calls[path] += "contact_uuid" not in fields and str(fields.get("limit")) == "100"
        return answer(method, path, fields)

    async def is_filled() -> bool:
        async with db.read() as session:
            history, journal = [await facts.get(session, f"roster:{name}") or {} for name in ("history", "journal")]
            last_id = journal.get("last_id", 0)
            return (
                bool(history.get("ended_at"))
                and last_id >= PURCHASES / 2
                and len(await roster.stale(session, 100)) < 100
            )

    stage.leat.api.answer = counting  # type: ignore[method-assign]
    stage.leat.delay = TRIP / 1000
    began = time.monotonic()
    waits = await _sales_until(stage, is_filled)
    measure = f"Filling the roster, with {LARGE}: one call for 100 members, at most {MOST_MIB} MiB"
    listed = calls["/contacts"]
    members = len(stage.programme.contacts)
    bench.note(measure, kind, f"{listed:,} calls for {members:,} members", listed <= -(-members // 100))
    bench.note(measure, kind, f"{calls['/loyalty-transactions']:,} calls for {OLD_ROWS:,} older rows and the sales")
    bench.note(measure, kind, f"{time.monotonic() - began:.0f} s; {len(waits)} sales meanwhile: {summary(waits)}")
    _note_memory(bench, measure, kind, stage)


def _note_memory(bench: Results, measure: str, kind: str, stage: Stage) -> None:
    peak = stage.memory("VmHWM")
    bench.note(measure, kind, f"peak so far {peak:.0f} MiB", peak <= MOST_MIB)


async def _reports(bench: Results, kind: str, stage: Stage) -> None:
    bench.progress(f"{kind}: four reports at once")
    usual = await stage.sales(80, SALES_A_SECOND)
    answered: list[float] = []
    stage.overhear = lambda message: answered.extend([time.monotonic()] * ("📊" in message.text))

    async def all_answered() -> bool:
        return len(answered) == len(MANAGERS)

    meanwhile: list[float] = []
    seconds = []
    while len(meanwhile) < len(usual):
        answered.clear()
        began = time.monotonic()
        for user in MANAGERS:
            stage.world.say(user, STAFF_CHAT, "/report month")
        meanwhile += await _sales_until(stage, all_answered)
        seconds.append(max(answered) - began)
    measure = f"/sale while four managers ask for /report month: p95 at most 1.5 × its usual, at most {MOST_MIB} MiB"
    ratio = p95(meanwhile) / p95(usual)
    bench.note(measure, f"{kind}, usually", f"{len(usual)} sales: {summary(usual)}")
    figures = f"{len(meanwhile)} sales: {summary(meanwhile)} = {ratio:.2f} ×, slowest {max(meanwhile):.0f} ms"
    bench.note(measure, f"{kind}, meanwhile", figures, ratio <= 1.5)
    alone = [(await stage.command(f"/report {period}", "📊"))[0] for period in ("month", "year")]
    figures = "all four: {:.1f} s; one alone: {:.1f} s; a year: {:.0f} s".format(statistics.median(seconds), *alone)
    bench.note(measure, kind, figures)
    _note_memory(bench, measure, kind, stage)


def _tap(stage: Stage, message: Message, label: str) -> Callable[[], object]:
    data = next(each["callback_data"] for row in message.buttons for each in row if label in each["text"])
    return partial(stage.world.tap, MARIA, message, data)


async def _previews(bench: Results, kind: str, stage: Stage, db: Database) -> None:
    bench.progress(f"{kind}: previews, and planning a send")
    measure = f"An audience's preview: at most {MOST_CPU_SECONDS} s of CPU, and no count for a tap that changes nothing"

    async def timed(name: str, ask: Callable[[], object], most: float) -> Message:
        cpu = stage.cpu_seconds()
        began = time.monotonic()
        screen = await stage.answer(ask, "Not sent yet")
        cpu = stage.cpu_seconds() - cpu
        figures = f"{cpu:.2f} s of the bot's CPU, {time.monotonic() - began:.2f} s in all; {screen.labels[0]}"
        bench.note(measure, f"{kind}, {name}", figures, cpu <= most)
        return screen

    screen = await timed("everyone", partial(stage.world.say, MARIA, STAFF_CHAT, "/announce Buns"), MOST_CPU_SECONDS)
    for audience in ("New", "Regulars", "Lapsed", "Everyone"):
        menu = await stage.answer(_tap(stage, screen, "Audience"), "Who is it for")
        screen = await timed(f"to {audience}", _tap(stage, menu, audience), MOST_CPU_SECONDS)
    screen = await timed("hold back half", _tap(stage, screen, "Hold back half"), 0.05)
    days = await stage.answer(_tap(stage, screen, "Time"), "When")
    hours = await stage.answer(_tap(stage, days, days.labels[8]), "When")
    _tap(stage, await stage.answer(_tap(stage, hours, "9:00"), "It goes out"), "Send to")()

    async def is_planned() -> bool:
        async with db.read() as session:
            return bool(
                await session.value(select(func.count()).where(tables.campaigns.c.terms["has_places"].as_boolean()))
            )

    began = time.monotonic()
    waits = await _sales_until(stage, is_planned)
    measure = f"Planning a send to {MEMBERS:,}: at most {MOST_MIB} MiB"
    bench.note(measure, kind, f"{time.monotonic() - began:.0f} s; {len(waits)} sales meanwhile: {summary(waits)}")
    _note_memory(bench, measure, kind, stage)
