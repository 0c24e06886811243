"""Tests the bot's time while the machine's clock is changed."""

import asyncio

import pytest
from pytest import approx

from bot.clock import LONGEST_LEAD, SteadyClock
from bot.durations import DAY, HOUR
from tests import skipping


class Machine:
    ahead = 0.0

    def __call__(self):
        return skipping.clock() + self.ahead


@pytest.fixture
async def clock():
    return SteadyClock(Machine())


@pytest.mark.parametrize("step", [2, 90, HOUR, DAY, 3650 * DAY])
async def test_time_goes_on_when_the_clock_is_put_back_and_agrees_with_it_in_the_end(clock, step):
    before = clock()
    clock.wall.ahead -= step
    assert clock() == approx(before, abs=0.01) and clock.put_back == approx(step, abs=0.01)
    await asyncio.sleep(10)
    assert clock() - before == approx(9, abs=0.01)
    for _ in range(11 if step < 2 * DAY else 0):
        await asyncio.sleep(step)
    assert clock.lead == (0 if step < 2 * DAY else approx(step - 1, abs=0.01))


async def test_a_clock_that_is_put_forward_is_followed(clock):
    clock.wall.ahead += DAY
    assert clock() == clock.wall() and clock.put_back == 0


async def test_a_clock_that_is_put_right_again_costs_no_time(clock):
    before = clock()
    clock.wall.ahead -= HOUR
    clock()
    clock.wall.ahead += 300  # as when the machine has been asleep
    assert clock() - before == approx(300, abs=0.01)
    clock.wall.ahead += HOUR
    assert clock() - before == approx(300, abs=0.01) and (clock.lead, clock.put_back) == approx((0, 0), abs=0.01)


async def test_another_processs_time_is_followed_unless_it_is_far_ahead(clock):
    now = clock()
    assert clock.follow(now - HOUR) and clock() == now
    assert not clock.follow(now + LONGEST_LEAD + 1) and clock() == now
    assert clock.follow(now + HOUR) and clock() == now + HOUR
