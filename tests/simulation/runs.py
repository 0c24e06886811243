"""Defines the kinds of run: a storm of random faults, a crash at each step of one operation, and a scripted story."""

import asyncio
import contextlib
import logging
from collections import Counter
from functools import partial
from itertools import count

from bot.durations import DAY
from bot.sandbox.cafe import MARIA, SAM
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.phone import Phone
from tests.simulation import doubts, stamps, virtual, wifi
from tests.simulation.judge import Verdict, judge
from tests.simulation.managers import CAREFUL, Managers
from tests.simulation.people import TARGETS, People
from tests.simulation.shop import BRANCH_CHAT, Shop
from tests.simulation.unlinked import Unlinked
from tests.simulation.upheavals import Upheavals

WEIGHTS = {
    "sale": 14, "scanned sale": 5, "till sale": 4, "app sale": 8, "late scan": 4,
    "give": 9, "take": 5, "refund": 8, "reverse": 8, "redeem": 9,
    "spend": 5, "named spend": 5, "unredeem": 4, "token": 6, "open token": 3, "claim": 6, "collect": 4, "voucher": 3,
}  # fmt: skip
NEEDS = {"refund": "sale", "reverse": "sale", "unredeem": "redeem", "collect": "redeem", "claim": "token"}
SECONDS_APART = 6
ROUNDS_IN_A_SHOP = 40
MOST_STEPS = 200
GIVEN_UP = "senders told that an update was given up"


@contextlib.contextmanager
def logged_errors():
    """Collects the errors that the bot logs. Anything that the bot did not expect counts against it."""
    errors = []
    handler = logging.Handler(logging.ERROR)
    logger = logging.getLogger("bot")
    handler.emit = lambda record: errors.append(handler.format(record))
    logger.addHandler(handler)
    logger.propagate = False
    try:
        yield errors
    finally:
        logger.removeHandler(handler)
        logger.propagate = True


def judged(scenario):
    with logged_errors() as errors:
        verdict = virtual.run(scenario)
    # Chance can bring so many crashes in a row that an update is given up. That is right if its sender is told.
    for error in [each for each in errors if "cut short each time" in each][: verdict.counts[GIVEN_UP]]:
        errors.remove(error)
    if errors:
        verdict.faults["logged errors"] = errors
    return verdict


async def calm(shop, seconds=900):
    """Waits until nothing is left to do, or for `seconds` at most."""
    for _ in range(seconds // 2):
        await asyncio.sleep(2)
        if any(till.unsent for till in shop.tills):
            continue
        if not (await shop.updates_wait() or await shop.messages_wait() or await shop.still_open()):
            return


async def open_the_branch(shop):
    await Phone(shop.world, MARIA, BRANCH_CHAT).say("/bind Station", "now book")


async def verdict_on(shop):
    """Lets late writes land and the feed read them, and then hands everything to the judge."""
    await calm(shop)
    await asyncio.sleep(max(0, shop.witness.last_landing - shop.clock()))
    await asyncio.sleep(shop.chosen.feed_seconds + 15)
    await calm(shop)
    verdict = judge(await shop.witness.testify())
    verdict.counts = {"operations": len(shop.witness.operations), "crashes": shop.crashes} | verdict.counts
    verdict.counts |= doubts.counts(shop.witness)
    verdict.counts[GIVEN_UP] = given_up(shop)
    return verdict


def given_up(shop):
    return sum("Something went wrong" in each.text for _, each in shop.witness.evidence.shown)


def storm(seed, requests, *, faults=True):
    return judged(_storm(seed, requests, faults))


async def _storm(seed, requests, faults):
    has_stamps = stamps.is_a_stamp_shop(seed)
    shop = (stamps.StampShop if has_stamps else Shop)(seed, customers=12, processes=1 + seed % 2)
    random = shop.random
    choose_readings(shop, seed)
    shop.ahead = virtual.SECONDS_TO_MIDNIGHT - requests * SECONDS_APART * random.uniform(0.2, 0.7)
    open_for, without_wifi = wifi.LONG_OUTAGES[seed % len(wifi.LONG_OUTAGES)]
    if faults:  # The long outage comes first, and the storm still crosses a midnight.
        shop.ahead += DAY - open_for - without_wifi - wifi.PLAYED_SECONDS
    people = (stamps.StampPeople if has_stamps else People)(shop)
    unlinked = Unlinked(shop, people)
    people.unlinked = unlinked.members
    weights = WEIGHTS | stamps.WEIGHTS if has_stamps else WEIGHTS
    managers = Managers(shop)
    upheavals = Upheavals(shop)
    chances = {
        upheavals.outage: 0.02,
        partial(wifi.short_outage, people.counter): 0.04,
        upheavals.lose_the_database: 0.006,
        upheavals.address_changes_hands: 0.015,
        upheavals.username_changes_hands: 0.015,
    }
    async with shop.open():
        await open_the_branch(shop)
        answering = asyncio.create_task(managers.answer())
        shop.spawn(people.counter.confirm_old_launches())
        async with asyncio.TaskGroup() as acting:
            if faults:
                till = await wifi.long_outage(people.counter, open_for, without_wifi)
                acting.create_task(wifi.comes_back(till, random.uniform(0, requests * SECONDS_APART / 2)))
            set_faults(shop, on=faults)
            for _ in range(requests):
                await asyncio.sleep(random.expovariate(1 / SECONDS_APART))
                shop.leat.late_by = random.uniform(0.5, random.choice((15, 100)))
                acting.create_task(_somebody_asks(shop, people, weights))
                if (chance := random.random()) < 0.2:
                    contact = shop.contact(random.choice(shop.customers))
                    for _ in range(5 if chance < 0.01 else 1):  # enough for a summary
                        people.ring_up(contact, random.choice(shop.wares.at_the_till))
                unlinked.now_and_then()
                for upheaval, chance in chances.items():
                    if random.random() < chance * faults:
                        acting.create_task(upheaval())
        set_faults(shop, on=False)
        answering.cancel()
        unlisted = await open_but_not_pending(shop, managers)
        answering = asyncio.create_task(managers.answer())
        await calm(shop, 120)
        await managers.clear_pending()
        verdict = await verdict_on(shop)
        answering.cancel()
    verdict.counts |= upheavals.counts
    if unlisted:
        verdict.faults.setdefault("lost", []).extend(f"{ref} is open but not in /pending" for ref in unlisted)
    return verdict


def choose_readings(shop, seed):
    random = shop.random
    readings = shop.programme.readings
    readings.tags_hidden = seed % 4 >= 2
    readings.total_hidden = seed % 3 == 0
    for name in ("channel_hidden", "contact_filter_ignored", "old_shapes", "tokens_pay_twice"):
        setattr(readings, name, random.random() < 0.3)
    readings.lag_seconds = random.choice((0, 0, 2, 5))
    readings.clock_ahead = random.choice((0, 0, -90, 90))


def set_faults(shop, *, on):
    shop.leat.faults.rates = dict.fromkeys(LeatFault, 0.025) if on else {}
    shop.world.faults.rates = dict.fromkeys(TelegramFault, 0.04) if on else {}
    shop.should_die = lambda step: on and shop.random.random() < 0.003


async def _somebody_asks(shop, people, weights):
    random = shop.random
    kind = random.choices(list(weights), list(weights.values()))[0]
    customers = shop.customers
    if kind == "claim":
        customers = [each for each in customers if people.gifts(each)]
    elif kind in ("sale", "give", "take", "token"):
        customers = [*customers, SAM]
    target = await people.target_for(kind) if kind in TARGETS else None
    if customers and (target or kind not in TARGETS):
        await people.do(kind, random.choice(customers), target)


async def open_but_not_pending(shop, managers):
    await asyncio.sleep(20)
    before = {op.ref for op in await shop.still_open()}
    listed = "".join(page.text for page in await managers.read_pending())
    after = {op.ref for op in await shop.still_open()}
    # If the list changed while it was read, an operation may have slipped from one page to another.
    return [ref for ref in after if ref not in listed] if before == after else []


def story(script, make_shop=Shop):
    """Runs and judges a script. `script` is given the shop, and acts in it without faults unless it brings its own."""

    async def told():
        async with make_shop(0).open() as shop:
            await open_the_branch(shop)
            await script(shop)
            return await verdict_on(shop)

    return judged(told())


def follows_an_effect(step):
    """Says whether a crash here leaves a state of its own. One before a step, or after a read, leaves the last one's.

    Storms crash at those other steps too.
    """
    return step.startswith("after") and step != "after Leat's GET"


def every_step(kind, tags_hidden, seed=0):
    """Repeats the operation, dying one step later each time, until a round ends with no step left.

    Every few rounds a new shop takes over, because what a manager settled is searched for through all later rounds.
    """
    total = Verdict(counts=Counter())
    for first in count(step=ROUNDS_IN_A_SHOP):
        verdict = judged(_some_steps(kind, tags_hidden, seed, first))
        total.counts.update(verdict.counts)
        for check, found in verdict.faults.items():
            total.faults.setdefault(check, []).extend(found)
        if verdict.counts["crashes"] < ROUNDS_IN_A_SHOP:
            return total
        assert first < MOST_STEPS, "the operation never ends"


async def _some_steps(kind, tags_hidden, seed, first):
    shop = Shop(seed, customers=ROUNDS_IN_A_SHOP)
    shop.programme.readings.tags_hidden = tags_hidden
    people = People(shop)
    async with shop.open():
        await open_the_branch(shop)
        answering = asyncio.create_task(Managers(shop, [CAREFUL], patience=0).answer())
        for fatal, customer in enumerate(shop.customers, first):
            target = None
            crashes = shop.crashes
            if kind in NEEDS:
                await people.do(NEEDS[kind], customer, by=MARIA)
                await calm(shop)
                target = [op for op in await shop.journal(last=2) if op.state == "done"][-1]

            def arm(fatal=fatal, steps=count()):  # noqa: B008 - one counter for each round
                shop.should_die = lambda step: follows_an_effect(step) and next(steps) == fatal

            people.on_request = arm
            await people.do(kind, customer, target, by=MARIA)
            await calm(shop)
            people.on_request = lambda: None
            shop.should_die = lambda step: False
            if shop.crashes == crashes:
                break
        verdict = await verdict_on(shop)
        answering.cancel()
        return verdict
