"""Takes a till's Wi-Fi away, for seconds or for hours, while its employee goes on selling."""

import asyncio

from bot.durations import HOUR, MINUTE
from tests.simulation.counter import LIVE, OLD

LONG_OUTAGES = ((6 * HOUR, 11.8 * HOUR), (0, 13 * HOUR), (11.9 * HOUR, 3 * HOUR), (0, 20 * MINUTE), (HOUR, 16 * HOUR))
"""Each pair says how long the page has been open when the Wi-Fi goes, and how long that lasts."""
MINUTES_APART = 3 * MINUTE
PLAYED_SECONDS = 45
"""A long outage takes about this long besides the time that it skips."""


async def short_outage(counter):
    """Lasts up to two minutes, and often begins between a scan and its sale, or while a sale is on its way."""
    random = counter.random
    till = counter.any_till()
    await till.open()
    async with asyncio.TaskGroup() as queue:
        for customer in random.choices(counter.shop.customers, k=random.choice((1, 2, 3))):
            queue.create_task(counter.serve_in_turn(till, customer))
        await asyncio.sleep(random.uniform(0, 4))
        till.lose_wifi()
        await asyncio.sleep(random.uniform(2, random.choice((20, 120))))
        till.regain_wifi()


async def long_outage(counter, open_for, seconds):
    """Sells through the outage, and returns the till with its Wi-Fi still gone.

    The hours are skipped, so nothing else may be going on in the shop.
    """
    shop = counter.shop
    random = counter.random
    till = counter.any_till()
    first, regular, *others = random.sample(shop.customers, 4)
    await till.open()
    await shop.skip(open_for)
    await counter.sell(till, first, LIVE)
    await asyncio.sleep(random.choice((0, 0.3)))  # The sale may have arrived, and only its answer be lost.
    till.lose_wifi()
    amount = random.choice(shop.wares.on_the_keypad)
    await counter.sell(till, regular, LIVE, amount)
    await shop.skip(MINUTES_APART)
    await counter.sell(till, regular, None, amount)
    await shop.skip(seconds / 2)
    await counter.sell(till, first, OLD)
    for customer in others:
        await counter.sell(till, customer)
    await shop.skip(seconds / 2 - MINUTES_APART)
    return till


async def comes_back(till, seconds):
    await asyncio.sleep(seconds)
    till.regain_wifi()
