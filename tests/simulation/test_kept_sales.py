"""Plays every case of a till without Wi-Fi on purpose. `test_sabotage` plays the same stories on a broken bot."""

import asyncio

from bot.durations import HOUR, MINUTE
from tests.simulation import runs
from tests.simulation.counter import ADDRESS, LIVE, OLD, REPLACED, REPLACED_SINCE
from tests.simulation.managers import Managers
from tests.simulation.people import People


async def until(condition):
    while not condition():  # noqa: ASYNC110 - nothing signals what the witness sees
        await asyncio.sleep(0.01)


async def a_day_without_wifi(shop):
    counter = People(shop).counter
    till = shop.tills[1]
    regular, second, third = shop.customers
    shop.spawn(counter.confirm_old_launches())

    await counter.sell(till, second, LIVE, "30.00")
    await until(lambda: shop.witness.evidence.acts[-1].kept.arrivals)
    till.lose_wifi()  # So its answer is lost, and is given over 12 hours later.
    await counter.sell(till, third, LIVE, "12.50")  # This one will be too old.
    await shop.skip(HOUR)
    await counter.sell(till, regular, LIVE, "7.50")
    await counter.sell(till, regular, REPLACED_SINCE, "4.40")
    await shop.skip(3 * MINUTE)
    await counter.sell(till, regular, ADDRESS, "4.40")
    await counter.sell(till, third, OLD)
    await counter.sell(till, second, REPLACED)
    await shop.skip(11.5 * HOUR)
    await counter.sell(till, third, LIVE, "70.00")  # By now the launch is too old.
    till.regain_wifi()
    await runs.calm(shop)

    async with counter.serving(till, second, LIVE) as serving:
        await serving.answered
        till.lose_wifi()
        till.book(serving, "12.50")
    await shop.skip(11.9 * HOUR)
    till.regain_wifi()


def test_a_day_without_wifi():
    verdict = runs.story(a_day_without_wifi)
    assert verdict.faults == {}
    assert {name: count for name, count in verdict.counts.items() if "kept" in name} == {
        "sales kept without Wi-Fi": 8,
        "kept sales booked": 5,
        "kept sales booked after over an hour": 4,
        "kept sales refused for their code": 2,
        "kept sales refused for their age": 1,
        "kept sales refused after a restore": 0,
        "kept sales that met an old launch": 1,
    }
    assert verdict.counts["writes that Leat carried out"] == 6


async def rewards_after_late_scans(shop):
    counter = People(shop).counter
    till = shop.tills[1]
    first, second, third = shop.customers
    shop.spawn(Managers(shop, consents=["Yes"]).answer())
    phone = shop.phone(second)
    await phone.tap(await phone.tap(await phone.say("/rewards"), "Espresso", "Redeem it now"), "Redeem", "is yours")
    await counter.reward_after_a_late_scan(till, first, LIVE, ["offer"], 6 * MINUTE)
    await counter.reward_after_a_late_scan(till, second, REPLACED_SINCE, ["hand"], 5)
    await counter.reward_after_a_late_scan(till, third, REPLACED_SINCE, ["voucher"], 5)


def test_after_a_late_scan_the_customer_is_asked_and_no_voucher_is_offered():
    verdict = runs.story(rewards_after_late_scans)
    assert verdict.faults == {}
    assert verdict.counts["rewards asked for without a live code"] == 2
    assert verdict.counts["writes that Leat carried out"] == 4  # two payments, and the handover of each


async def a_restore_while_sales_are_kept(shop):
    counter = People(shop).counter
    till = shop.tills[1]
    first, second, third = shop.customers
    await counter.card_code(second)
    backup = await shop.back_up()
    await counter.sell(till, first, ADDRESS, "30.00")
    await until(lambda: shop.witness.evidence.acts[-1].kept.arrivals)
    till.lose_wifi()
    await counter.sell(till, second, OLD, "4.40")
    await counter.sell(till, third, LIVE, "7.50")  # The backup lacks this card.
    await shop.restore(*backup)
    await shop.skip(2 * HOUR)
    till.regain_wifi()


def test_a_restore_books_no_kept_sale_twice_and_loses_none_in_silence():
    verdict = runs.story(a_restore_while_sales_are_kept)
    assert verdict.faults == {}
    names = ("writes that Leat carried out", "kept sales booked", "kept sales refused after a restore")
    assert [verdict.counts[name] for name in names] == [2, 1, 1]
