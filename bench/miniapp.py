"""Times the Mini App's sale beside the chat's, with and without open cards."""

import asyncio
import gc
import time
from collections.abc import Sequence

from bench.results import Results, summary
from bench.stage import EMPLOYEES, TRIP, Stage
from bot.sandbox.telegram.world import User
from tests.miniapp import Page

OPEN_CARDS = 200
SALES_A_SECOND = 6


async def _sales(stage: Stage, port: int, customers: Sequence[User]) -> list[float]:
    """Returns the milliseconds from each Book to the answer that says done. The scan comes before, as at a till."""
    tills = [Page(stage, user, port) for user in EMPLOYEES]
    scans = []
    stage.leat.delay = 0
    for number, user in enumerate(customers):
        code = (await Page(stage, user, port).post("card"))["code"]
        scans.append((await tills[number % len(tills)].post("scan", who=code))["card"])
    stage.leat.delay = TRIP / 1000

    async def sell(number: int, card: str) -> float:
        await asyncio.sleep(number / SALES_A_SECOND)
        began = time.perf_counter()
        receipt = await tills[number % len(tills)].write("sale", card=card, amount=str(number + 1))
        assert receipt["state"] == "done", receipt
        return (time.perf_counter() - began) * 1000

    return await asyncio.gather(*(sell(number, card) for number, card in enumerate(scans)))


async def _hold_open(page: Page, opened: asyncio.Semaphore, moved: list[int]) -> None:
    """Keeps a card open with the same calls as the page makes."""
    news = await page.post("card")
    balance = (await page.get("me"))["balance"]
    opened.release()
    while True:
        before = news
        news = await page.post("card", seen=news["mark"])
        if news["booked"] != before["booked"]:
            moved.append((await page.get("me"))["balance"] - balance)


async def till_and_cards(bench: Results) -> None:
    bench.progress(f"the Mini App, and {OPEN_CARDS} open cards")
    count = 120 if bench.full else 30
    measure = f"A sale at {SALES_A_SECOND} a second, in the chat and in the Mini App"
    async with Stage(paced=False).running(await bench.database("SQLite"), webhook=True) as stage:
        for user in EMPLOYEES:
            stage.world.chat(user.id)
        port = stage.ports[0]
        holders = stage.customers[-OPEN_CARDS:]
        await stage.sales(10, 10)
        await _sales(stage, port, stage.customers[900:910])
        await asyncio.sleep(3)
        gc.freeze()  # or this process's own pauses would count against the bot
        bench.note(measure, "chat", summary(await stage.sales(count, SALES_A_SECOND)))
        bench.note(measure, "Mini App", summary(await _sales(stage, port, stage.customers[1000 : 1000 + count])))

        opened = asyncio.Semaphore(0)
        moved = list[int]()
        cards = [asyncio.create_task(_hold_open(Page(stage, user, port), opened, moved)) for user in holders]
        for _ in cards:
            await opened.acquire()
        called = stage.leat.called
        await asyncio.sleep(30)
        at_rest = stage.leat.called - called
        bench.note(measure, f"Mini App, {OPEN_CARDS} cards open", summary(await _sales(stage, port, holders[:count])))
        await asyncio.sleep(3)
        for card in cards:
            card.cancel()
        memory = stage.memory("VmHWM")
    measure = f"{OPEN_CARDS} open cards: at most 130 MiB, and each hears of its sale"
    figures = (
        f"peak {memory:.0f} MiB; {sum(map(bool, moved))} of {count} moved; {at_rest} calls to Leat in 30 s at rest"
    )
    bench.note(measure, "SQLite, webhook", figures, memory <= 130 and sum(map(bool, moved)) == count)
