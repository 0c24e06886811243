"""Counts the CPU time that open cards cost the bot."""

import asyncio
import json
from dataclasses import dataclass

from bench.results import Results
from bench.stage import Stage
from bot.loyalty.activity.changes import HOLD_SECONDS
from tests.miniapp import Page

FEW = 200
MANY = 1000
MOST_TIMES = 6


@dataclass(frozen=True, slots=True)
class Cost:
    """Holds the CPU seconds of a round. A round is as long as a request is held, so each card gets one answer in it."""

    opening: float
    resting: float
    memory: float
    answered: float
    """This share of the answers that were due has come."""


async def _keep_open(page: Page, delay: float, answers: list[str]) -> None:
    await asyncio.sleep(delay)
    seen = ""
    while True:
        status, news = await page.exchange("card", json.dumps({"seen": seen}))
        assert status in (200, 503), news
        if status == 200:
            answers.append(seen := news["mark"])
        else:  # the bot has fallen behind, and the page would ask again
            await asyncio.sleep(5)


async def _cost(bench: Results, count: int) -> Cost:
    bench.progress(f"{count:,} open cards")
    rounds = 4 if bench.full else 2
    answers = list[str]()
    async with Stage(paced=False).running(await bench.database("SQLite"), webhook=True) as stage:
        pages = [Page(stage, user, stage.ports[0]) for user in stage.customers[: count + 1]]
        await pages.pop().post("card")  # the first card loads the code that draws it
        await asyncio.sleep(3)  # the bot sets its menus in its first seconds
        at_first = stage.cpu_seconds()
        cards = [
            asyncio.create_task(_keep_open(page, HOLD_SECONDS * number / count, answers))
            for number, page in enumerate(pages)
        ]
        await asyncio.sleep(HOLD_SECONDS)
        when_open = stage.cpu_seconds()
        await asyncio.sleep(rounds * HOLD_SECONDS)
        at_last = stage.cpu_seconds()
        memory = stage.memory("VmHWM")
        for card in [each for each in cards if not each.cancel()]:
            card.result()  # raises what ended it
    return Cost(when_open - at_first, (at_last - when_open) / rounds, memory, len(answers) / (rounds + 1) / count)


async def open_cards(bench: Results) -> None:
    measure = f"CPU of the bot in {HOLD_SECONDS:.0f} s: {MANY:,} open cards cost at most {MOST_TIMES} × {FEW}"
    few = await _cost(bench, FEW)
    many = await _cost(bench, MANY)
    for count, cost in ((FEW, few), (MANY, many)):
        figures = f"{cost.opening:.2f} s as they open, {cost.resting:.2f} s at rest; peak {cost.memory:.0f} MiB"
        bench.note(measure, f"{count:,} cards, {cost.answered:.0%} on time", figures)
    opening = many.opening / few.opening
    resting = many.resting / few.resting
    kept_up = min(few.answered, many.answered) >= 0.9  # a bot that falls behind does less, and would look cheap
    figures = f"{opening:.1f} × as they open, {resting:.1f} × at rest"
    bench.note(measure, f"{MANY:,} against {FEW}", figures, kept_up and max(opening, resting) <= MOST_TIMES)
