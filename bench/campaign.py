"""Measures an announcement to 10,000 people while the counter is busy, on the clock that skips idle time."""

import asyncio
from collections import Counter
from collections.abc import Callable
from itertools import count

from bench.results import Results, p95, summary
from bench.stage import TRIP
from bot.sandbox.cafe import SAM
from bot.sandbox.phone import Phone
from tests import crowd
from tests.rig import Rig

PEOPLE = 10_000
SECONDS_BETWEEN_SALES = 5
USUAL_SECONDS = 600
WORDS = "Cinnamon buns are back"


class Barista:
    """Has Sam sell to Cleo in the group, each time for another amount."""

    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self._phone = rig.at_work(SAM)
        self._cents = count(300)

    async def waits_until(self, is_over: Callable[[], bool]) -> list[float]:
        """Sells until `is_over` says so, and returns the milliseconds from each /sale to its receipt."""
        waits = []
        while not is_over():
            began = self._rig.clock()
            await self._phone.say(f"/sale cleo@example.com {next(self._cents) / 100:.2f}", "✅ Sale")
            waits.append((self._rig.clock() - began) * 1000)
            await asyncio.sleep(began + SECONDS_BETWEEN_SALES - self._rig.clock())
        return waits


async def announcement(bench: Results) -> None:
    bench.progress(f"an announcement to {PEOPLE:,} people")
    async with Rig(await bench.database("SQLite"), paced=True).serving() as rig:
        rig.ahead += rig.seconds_to(12)
        await rig.start()
        people: list[Phone] = await rig.crowd(PEOPLE)
        rig.leat.delay = TRIP / 1000
        sam = Barista(rig)
        until = rig.clock() + USUAL_SECONDS
        usual = await sam.waits_until(lambda: rig.clock() > until)
        began = rig.clock()
        sending = asyncio.create_task(crowd.announce(rig.maria, WORDS, seconds=3600))
        meanwhile = await sam.waits_until(sending.done)
        await sending
        seconds = rig.clock() - began
        await asyncio.sleep(120)  # a repeat would come after the end
        await rig.stop()
    reached = Counter(crowd.got(people, WORDS))
    refused = +rig.telegram.refusals
    measure = f"An announcement to {PEOPLE:,} people, with pacing on"
    figures = f"{reached[1]:,} reached exactly once in {seconds:.0f} s, {PEOPLE - reached[1] - reached[0]} more often"
    bench.note(measure, "nobody twice", figures, reached[1] == PEOPLE)
    bench.note(measure, "no 429", f"refused by the strict stand-in: {dict(refused) or 0}", not refused)
    for name, waits in (("/sale before it", usual), ("/sale meanwhile: p95 within 1.1 ×", meanwhile)):
        figures = f"{len(waits)} sales: {summary(waits)}, slowest {max(waits):.0f} ms"
        bench.note(measure, name, figures, p95(waits) <= 1.1 * p95(usual) if waits is meanwhile else None)
