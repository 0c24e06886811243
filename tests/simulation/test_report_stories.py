"""Plays on purpose the rare turns that a report has to get right, and puts them before the judge."""

import asyncio

import pytest

from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SHOP
from bot.sandbox.faults import LeatFault
from tests.rig import ref_of
from tests.simulation import runs


async def until_after_midnight(shop):
    await shop.skip(shop.seconds_to(0.1))


async def a_refunded_sale_is_reversed_the_next_day(shop):
    maria = shop.at_work(MARIA)
    sale = ref_of(await maria.say("/sale @customer1 12.50", "✅"))
    await maria.say(f"/refund {sale} 2.50", "✅ Refund of €2.50")
    refund = ref_of(await maria.say(f"/refund {sale} 1.50", "✅ Refund of €1.50"))
    await until_after_midnight(shop)
    for ref in (refund, sale):
        await maria.say(f"/reverse {ref}", f"✅ Reversal of {ref}")


async def a_first_purchase_is_reversed_after_the_second(shop):
    await shop.at_work(MARIA).say("/pending")
    first = shop.programme.ring_up("cleo@example.com", SHOP, "4.40")
    await until_after_midnight(shop)
    shop.programme.ring_up("cleo@example.com", SHOP, "7.50")
    await until_after_midnight(shop)
    shop.programme.reverse(first.uuid, of_reward=False, channel="BUSINESS_DASHBOARD")


async def a_sale_that_leat_dates_after_midnight_is_reversed_in_the_dashboard(shop):
    shop.programme.readings.clock_ahead = 90
    await shop.skip(shop.seconds_to(23.99))
    await shop.at_work(MARIA).say("/sale @customer1 12.50", "✅")
    await asyncio.sleep(120)
    shop.programme.reverse(shop.programme.ledger[-1].uuid, of_reward=False, channel="BUSINESS_DASHBOARD")


async def a_member_is_enrolled_and_the_request_is_lost(shop):
    exchange = shop.leat.exchange

    async def losing(method, path, *rest):
        return None if (method, path) == ("POST", "/contacts") else await exchange(method, path, *rest)

    shop.leat.exchange = losing
    await shop.at_work(MARIA).say(f"/enrol {ANNA_EMAIL}", "member|cannot tell")


async def a_reversal_lands_twice(shop):
    maria = shop.at_work(MARIA)
    sale = ref_of(await maria.say("/sale @customer1 12.50", "✅"))
    await asyncio.sleep(5)
    shop.leat.late_by = 40
    shop.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    maria.press(await maria.say(f"/reverse {sale}", "cannot tell"), "Send again")


@pytest.mark.parametrize(
    "script",
    [
        a_refunded_sale_is_reversed_the_next_day,
        a_first_purchase_is_reversed_after_the_second,
        a_sale_that_leat_dates_after_midnight_is_reversed_in_the_dashboard,
        a_member_is_enrolled_and_the_request_is_lost,
        a_reversal_lands_twice,
    ],
)
def test_the_report_is_right(script):
    assert runs.story(script).faults == {}
