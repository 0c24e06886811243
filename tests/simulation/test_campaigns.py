"""Tests an announcement with vouchers that is sent by two processes that keep dying."""

import asyncio

import pytest

from bot.sandbox.cafe import MARIA
from bot.sandbox.faults import LeatFault, TelegramFault
from tests.crowd import draft, gather, got
from tests.simulation import virtual
from tests.simulation.shop import Shop


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("choices", [(), (("Voucher", "Free pastry"),)], ids=["plain", "voucher"])
def test_nobody_is_reached_twice_and_only_those_in_doubt_are_missed(seed, choices):
    async def scenario():
        async with Shop(seed, processes=2).open() as shop:
            people = await gather(shop, shop.db, 60)
            maria = shop.at_work(MARIA)
            await maria.tap(await draft(maria, "Buns", *choices), "Send to", "Sending")
            shop.should_die = lambda step: shop.random.random() < 0.02
            shop.leat.faults.rates = dict.fromkeys(LeatFault, 0.01)
            shop.world.faults.rates = dict.fromkeys(TelegramFault, 0.01)
            await asyncio.sleep(150)
            shop.should_die = lambda step: False
            await maria.sees("Finished", 1800)
            fates = {row["user_id"]: row["state"] for row in await shop.rows("deliveries")}
            holders = [each.contact.uuid for each in shop.programme.vouchers.values() if each.name == "Free pastry"]
            assert shop.crashes > 2
            assert sorted(holders) == sorted(phone.contact.uuid for phone in people if choices)
            outcomes = {(fates[phone.user.id], *got([phone], "Buns")) for phone in people}
            assert {("sent", 1)} <= outcomes <= {("sent", 1), ("unsure", 1), ("unsure", 0)}

    virtual.run(scenario())
