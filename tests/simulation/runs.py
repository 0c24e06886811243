"""The two kinds of run: a storm of random faults, and a crash at each step of one kind of operation."""

import asyncio
import contextlib
import logging
from itertools import count

from bot.sandbox.faults import LeatFault, TelegramFault
from bot.store import inbox, outbox
from tests.simulation import virtual
from tests.simulation.judge import judge
from tests.simulation.people import AMOUNTS, KINDS, People
from tests.simulation.shop import Shop

WEIGHTS = (30, 10, 6, 8, 8, 12, 4, 7, 7, 5, 3)
NEEDS = {"refund": "sale", "reverse": "sale", "unredeem": "redeem", "collect": "redeem", "claim": "token"}
OPEN_HOUSE = {"STAFF_DAILY_LIMIT": "100000000"}


@contextlib.contextmanager
def logged_errors():
    """Anything that the bot did not expect counts against it."""
    errors, handler, logger = [], logging.Handler(logging.ERROR), logging.getLogger("bot")
    handler.emit = lambda record: errors.append(handler.format(record))
    logger.addHandler(handler)
    logger.propagate = False
    try:
        yield errors
    finally:
        logger.removeHandler(handler)
        logger.propagate = True


async def calm(shop, seconds=900):
    """Wait until nothing is left to do, or for so long."""
    for _ in range(seconds // 2):
        await asyncio.sleep(2)
        async with shop.db.read() as db:
            queued = await inbox.backlog(db) + await outbox.backlog(db)
        if not (queued or shop.world.waiting or await shop.still_open()):
            return


def _judged(scenario):
    with logged_errors() as errors:
        verdict = virtual.run(scenario)
    verdict.errors += errors
    return verdict


def storm(seed, requests):
    return _judged(_storm(seed, requests))


async def _storm(seed, requests):
    shop = Shop(seed, customers=12, processes=1 + seed % 2, **OPEN_HOUSE)
    random, readings = shop.random, shop.programme.readings
    readings.tags_hidden = seed % 4 >= 2
    for name in ("channel_hidden", "contact_filter_ignored", "old_shapes", "tokens_pay_twice"):
        setattr(readings, name, random.random() < 0.3)
    readings.lag_seconds, readings.clock_ahead = random.choice((0, 0, 2, 5)), random.choice((0, 0, -90, 90))
    people = People(shop)
    async with shop.open():
        shop.leat.faults.rates = dict.fromkeys(LeatFault, 0.025)
        shop.world.faults.rates = dict.fromkeys(TelegramFault, 0.04)
        shop.should_die = lambda step: random.random() < 0.003
        manager = asyncio.create_task(people.answer_questions())
        async with asyncio.TaskGroup() as acting:
            for _ in range(requests):
                await asyncio.sleep(random.expovariate(1 / 6))
                shop.leat.late_by = random.uniform(0.5, 15)
                kind, customer = random.choices(KINDS, WEIGHTS)[0], random.choice(shop.customers)
                target = people.target_for(kind, await shop.journal(last=40)) if kind in NEEDS else None
                if target or kind not in NEEDS or kind == "claim":
                    acting.create_task(people.do(kind, customer, target))
                if random.random() < 0.2:
                    people.ring_up(shop.contact(random.choice(shop.customers)), random.choice(AMOUNTS))
                if random.random() < 0.02:
                    acting.create_task(_outage(shop, random.choice(("down", "unreachable")), random.uniform(1, 20)))
        shop.leat.faults.rates, shop.world.faults.rates, shop.should_die = {}, {}, lambda step: False
        if random.random() < 0.25:  # nobody settles what is left, so it has to be in /pending
            manager.cancel()
        await calm(shop, 240 if manager.cancelling() else 900)
        manager.cancel()
        await _delivered(shop)
        return await judge(shop, people)


async def _delivered(shop):
    for _ in range(1000):
        await asyncio.sleep(2)
        async with shop.db.read() as db:
            if not await outbox.backlog(db):
                return


async def _outage(shop, how, seconds):
    where = shop.leat if how == "down" else shop
    setattr(where, how, True)
    await asyncio.sleep(seconds)
    setattr(where, how, False)


def every_step(kind, tags_hidden, seed=0):
    return _judged(_every_step(kind, tags_hidden, seed))


async def _every_step(kind, tags_hidden, seed):
    """Repeats the operation, dying one step later each time, until a round ends with no step left."""
    shop = Shop(seed, customers=80, FEED_SECONDS="86400", APPROVAL_ABOVE="100000", **OPEN_HOUSE)
    shop.programme.readings.tags_hidden = tags_hidden
    people = People(shop)
    async with shop.open():
        manager = asyncio.create_task(people.answer_questions())
        for fatal, customer in enumerate(shop.customers):
            target, crashes = None, shop.crashes
            if kind in NEEDS:
                await people.do(NEEDS[kind], customer)
                await calm(shop)
                target = (await shop.journal(last=1))[0]

            def arm(fatal=fatal, steps=count()):  # noqa: B008 - one counter for each round
                shop.should_die = lambda step: next(steps) == fatal

            people.on_request = arm
            await people.do(kind, customer, target)
            await calm(shop)
            people.on_request, shop.should_die = lambda: None, lambda step: False
            if shop.crashes == crashes:
                break
        else:
            raise AssertionError("the operation has more steps than there are customers")
        manager.cancel()
        return await judge(shop, people)
