"""These times are on the simulation's clock, so they do not depend on the machine."""

import asyncio
from random import Random

import pytest

from bot.sandbox.cafe import MARIA, SAM
from bot.sandbox.telegram.world import User
from tests.simulation import virtual
from tests.simulation.process import Process
from tests.simulation.shop import Shop
from tests.simulation.virtual import clock


@pytest.mark.parametrize("tags_hidden", [False, True])
def test_a_killed_write_is_found_within_ten_seconds(tags_hidden):
    async def scenario():
        async with Shop(0).open() as shop:
            shop.programme.readings.tags_hidden = tags_hidden
            shop.should_die = lambda step: step == "after Leat's POST"
            shop.at_work(SAM).send("/sale @customer1 10")
            receipt = await shop.at_work(SAM).sees("✅")
            return shop.crashes, receipt.at - shop.programme.ledger[-1].at

    crashes, seconds = virtual.run(scenario())
    assert crashes == 1 and seconds < 10


def test_a_queued_sale_goes_through_within_seconds_of_an_outage_ending():
    async def scenario():
        async with Shop(0).open() as shop:
            shop.unreachable = True
            await shop.at_work(SAM).say("/sale @customer1 10", "Queued")
            await asyncio.sleep(120)
            shop.unreachable = False
            back = clock()
            return (await shop.at_work(SAM).sees("✅")).at - back

    assert virtual.run(scenario()) < 4


@pytest.mark.parametrize("processes", [1, 2])
def test_a_backed_up_group_and_a_burst_stay_within_telegrams_limits(processes):
    async def scenario():
        async with Shop(0, processes=processes).open() as shop:
            start = clock()
            customer = shop.phone(shop.customers[0])
            for _ in range(50):
                shop.at_work(MARIA).send("/id")
            await asyncio.sleep(10)
            burst = len(shop.group.seen)
            asked = clock()
            waited = (await customer.say("/balance")).at - asked
            crowd = [shop.phone(User(number + 1, "Someone")) for number in range(300)]
            for phone in crowd:
                phone.send("/start")
            await asyncio.sleep(start + 130 - clock())
            return (
                burst,
                waited,
                len(shop.group.seen),
                {len(phone.chat.seen) for phone in crowd},
                +shop.telegram.refusals,
            )

    burst, waited, in_all, replies, refusals = virtual.run(scenario())
    assert (burst, in_all, replies, refusals) == (20, 50, {1}, {}) and waited < 0.5


def test_a_stop_takes_under_25_seconds_even_when_leat_hangs():
    async def scenario():
        async with Shop(0, processes=0).open() as shop:
            process = Process(shop, shop.chosen, Random(0), lambda step: False)
            await shop.phone(shop.customers[0]).say("/balance")
            shop.leat.delay = 1000
            shop.at_work(SAM).send("/sale @customer1 10")
            shop.phone(shop.customers[0]).send("/balance")
            await asyncio.sleep(1)
            asked = clock()
            process.stop.set()
            await process.task
            return clock() - asked

    assert 5 < virtual.run(scenario()) < 25
