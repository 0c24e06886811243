"""Defines the runs with joins and moves: a storm, a scripted story, and a crash at each step."""

import asyncio
import contextlib
from itertools import count

from bot.sandbox.phone import NotSeen
from tests.simulation import runs
from tests.simulation.judge import moves
from tests.simulation.managers import CAREFUL
from tests.simulation.moves.managers import MovingManagers
from tests.simulation.moves.plastic import CardPeople
from tests.simulation.moves.shop import MovingShop
from tests.simulation.upheavals import Upheavals

SECONDS_APART = 10
"""A manager is asked about a move only after ten minutes, so these storms last longer than the others."""
STEPS_ON_ACCOUNTS = 0.35
BY_NAME_OR_CARD = 0.3
MOST_STEPS = 40
CHECK_SECONDS = 60
"""The bot has this long to notice the last merge and check its sums."""


def has_moves(seed):
    """Picks 2 seeds in 7, which so meet all the other traits of a seed."""
    return seed % 7 in (4, 6)


def storm(seed, requests):
    return runs.judged(_storm(seed, requests))


async def _storm(seed, requests):
    shop = MovingShop(seed, members=5, newcomers=9, processes=1 + seed % 2, card_is_proof=seed % 5 < 3)
    random = shop.random
    runs.choose_readings(shop, seed)
    shop.choose_readings_of_moves()
    managers = MovingManagers(shop)
    upheavals = Upheavals(shop)
    async with shop.open():
        await runs.open_the_branch(shop)
        people = CardPeople(shop)
        answering = shop.spawn(managers.answer())
        serving = shop.spawn(people.serve_as_leat_finishes())
        shop.spawn(people.counter.confirm_old_launches())
        runs.set_faults(shop, on=True)
        shop.more_faults = 0.25
        async with asyncio.TaskGroup() as acting:
            for number in range(requests):
                await asyncio.sleep(random.expovariate(1 / SECONDS_APART))
                shop.leat.late_by = random.uniform(0.5, random.choice((15, 100)))
                if number < len(shop.newcomers) // 2:
                    acting.create_task(people.take_a_step(shop.newcomers[number]))
                elif random.random() < STEPS_ON_ACCOUNTS:
                    acting.create_task(people.take_a_step(random.choice(shop.customers)))
                acting.create_task(people.serve_otherwise() if random.random() < BY_NAME_OR_CARD else people.trade())
                for upheaval, chance in ((upheavals.outage, 0.02), (upheavals.lose_the_database, 0.008)):
                    if random.random() < chance:
                        acting.create_task(upheaval())
        serving.cancel()
        runs.set_faults(shop, on=False)
        shop.more_faults = 0
        answering.cancel()
        unlisted = await runs.open_but_not_pending(shop, managers)
        shop.spawn(managers.answer())
        await runs.calm(shop)
        await managers.clear_pending()
        verdict = await verdict_on(shop)
    verdict.counts["restores"] = upheavals.counts["restores"]
    if unlisted:
        verdict.faults.setdefault("lost", []).extend(f"{ref} is open but not in /pending" for ref in unlisted)
    return verdict


async def verdict_on(shop):
    """Lets Leat finish all that it has begun and the bot notice that, and then hands everything to the judge."""
    await runs.calm(shop)
    await asyncio.sleep(shop.leat.late_by + max(0, shop.witness.last_landing - shop.clock()))
    while shop.programme.queued:
        await asyncio.sleep(10)
        shop.programme.catch_up()
    await asyncio.sleep(CHECK_SECONDS)
    await runs.calm(shop)
    verdict = moves.judge(await shop.witness.testify())
    verdict.counts = {"operations": len(shop.witness.operations), "crashes": shop.crashes} | verdict.counts
    verdict.counts[runs.GIVEN_UP] = runs.given_up(shop)
    return verdict


def story(script, members=3, newcomers=3, card_is_proof=False, **readings):
    """Runs and judges a script, which is given the shop and its people. Leat is quick unless `readings` say not."""

    async def told():
        shop = MovingShop(0, members, newcomers, card_is_proof=card_is_proof)
        vars(shop.programme.readings).update({"merge_seconds": 4, "claim_seconds": 2} | readings)
        async with shop.open():
            await runs.open_the_branch(shop)
            await script(shop, CardPeople(shop))
            return await verdict_on(shop)

    return runs.judged(told())


def every_step(kind):
    """Has one customer after another join, claim or merge, dying one step later each time, until no step is left."""

    async def script(shop, people):
        people.taps = (1,)
        shop.spawn(MovingManagers(shop, [CAREFUL], patience=0, approves=1).answer())
        for fatal, user in enumerate(shop.members if kind == "merge" else shop.newcomers):
            crashes = shop.crashes
            if kind == "claim":
                await people.join(user)
                people.ring_up(shop.contact(user), "4.40")

            def arm(fatal=fatal, steps=count()):  # noqa: B008 - one counter for each round
                shop.should_die = lambda step: runs.follows_an_effect(step) and next(steps) == fatal

            people.on_request = arm
            await _until_it_is_done(shop, people, kind, user)
            people.on_request = lambda: None
            shop.should_die = lambda step: False
            if shop.crashes == crashes:
                return
        raise AssertionError("the story has more steps than there are customers")

    return story(script, *((MOST_STEPS, 0) if kind == "merge" else (0, MOST_STEPS)), merge_seconds=0, claim_seconds=0)


async def _until_it_is_done(shop, people, kind, user):
    if kind == "join":
        await people.join(user)
    elif kind == "merge":
        await people.move(user, shop.new_member(), "Move everything")
    else:
        address = shop.new_member()
        for _ in range(2):  # A code works once, so a crash just after Leat has taken it calls for another.
            with contextlib.suppress(NotSeen):
                await people.add_an_address(user, address)
                break
    await runs.calm(shop)
