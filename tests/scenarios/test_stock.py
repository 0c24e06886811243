"""Tests that no screen holds out a reward that is sold out, and what knowing that costs at Leat."""

import asyncio

from bot.loyalty.shop.stock import MEMORY_SECONDS, MOST_AT_ONCE
from bot.sandbox.cafe import SAM
from bot.sandbox.leat.programme import Reward


def stock_reads(rig):
    return [path for _, path in rig.leat.calls if path.startswith("/rewards/")]


def offered(screen, title):
    return any(title in label for label in screen.labels)


async def test_a_sold_out_reward_is_not_held_out_until_it_is_restocked(linked):
    rig = linked
    espresso, cake = (rig.programme.rewards[each] for each in ("espresso", "cake"))
    espresso.stock = cake.stock = 0
    for first_look in (
        lambda: rig.anna.say("/balance", "to go for Heron mug.*from 2 rewards"),
        lambda: rig.ben.say("/start", "Croissant"),
    ):
        await rig.start()
        await first_look()
    await rig.start()
    counter = await rig.scan(rig.phone(SAM))
    assert offered(counter, "Croissant") and not offered(counter, "Espresso")
    await rig.maria.say("/give @anna 30", "✅")
    assert "cake" not in (await rig.anna.sees("New balance: 153")).text
    espresso.stock = 5
    rig.skip(MEMORY_SECONDS + 1)
    assert offered(await rig.scan(rig.phone(SAM)), "Espresso")


async def test_the_goal_lies_past_any_number_of_sold_out_rewards(idle):
    idle.programme.rewards |= {f"r{n}": Reward(f"r{n}", f"Prize {n}", 124 + n, stock=0) for n in range(25)}
    rig = await idle.start()
    await rig.link()
    await rig.anna.say("/balance", "to go for Slice of cake")


async def test_the_last_one_is_gone_as_soon_as_it_is_redeemed(linked):
    linked.programme.rewards["espresso"].stock = 1
    await linked.redeem()
    counter = await linked.scan(linked.phone(SAM))
    assert [label for label in counter.labels if "Espresso" in label and "50" in label] == []
    assert "redeem" not in (await linked.anna.say("/balance", "You have 73")).text


async def test_stock_costs_no_round_trip_and_few_calls(linked):
    rig = linked
    rig.skip(MEMORY_SECONDS + 1)
    rig.leat.delay = 0.3
    rig.leat.calls.clear()
    for _ in range(5):
        began = rig.clock()
        await rig.anna.say("/balance", "Slice of cake")
        assert rig.clock() - began < 0.5
    assert len(stock_reads(rig)) == len(rig.programme.rewards)
    rig.leat.calls.clear()
    await asyncio.sleep(3 * MEMORY_SECONDS)
    assert stock_reads(rig) == []


async def test_a_long_catalogue_is_read_a_part_at_a_time_and_less_often(linked):
    rig = linked
    rig.programme.rewards |= {f"r{n}": Reward(f"r{n}", f"Prize {n}", 1) for n in range(100)}
    await rig.start()
    rig.leat.calls.clear()
    await rig.anna.say("/balance", "You have")
    assert MOST_AT_ONCE <= len(stock_reads(rig)) < 2 * MOST_AT_ONCE
    for _ in range(8):
        rig.skip(15)
        await rig.anna.say("/balance", "You have")
    assert 100 < len(stock_reads(rig)) < 120


async def test_stock_is_not_read_while_leats_allowance_is_short(linked):
    rig = linked
    rig.leat.allowance.renew(limit=100)
    for _ in range(80):  # by other users of the account
        rig.leat.allowance.spend()
    await rig.anna.say("/card", "You have")
    rig.leat.calls.clear()
    await rig.anna.say("/rewards", "Espresso")
    assert stock_reads(rig) == []
