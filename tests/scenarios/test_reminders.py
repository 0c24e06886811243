"""Tests the three reminders, each of which is checked with Leat just before it goes."""

import asyncio
from contextlib import aclosing

import pytest

from bot.sandbox.leat.programme import Voucher
from bot.store import backup
from bot.store.database import Database
from tests.conftest import both_databases
from tests.crowd import DAY, HOUR, bought, gather, got
from tests.rig import until

CLOSE = "Almost there"
EXPIRING = "is waiting in your"
AWAY = "It has been a while"


@pytest.fixture
async def early(idle):
    """Starts the bot before ten, which is when reminders are planned."""
    idle.ahead += idle.seconds_to(8)
    await idle.start(LEAT_CALLS_PER_SECOND=100)
    return idle


async def next_noon(rig, days=0):
    rig.skip(rig.seconds_to(12) + days * DAY)
    await asyncio.sleep(130)

    async def nobody_waits():
        return all(row["state"] != "waiting" for row in await rig.rows("deliveries"))

    await until(nobody_waits, 120)


def voucher(rig, phone, days):
    code = f"CODE{len(rig.programme.vouchers)}"
    rig.programme.vouchers[code] = Voucher(code, "Free tea", phone.contact, expires_at=rig.clock() + days * DAY)
    return rig.programme.vouchers[code]


async def test_each_is_off_until_a_manager_turns_it_on(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2.5)
    await next_noon(early)
    assert guest.chat.seen == []
    listed = await early.maria.tap(await early.maria.say("/setup", "Shop settings"), "Reminders", "expire: Off")
    choices = await early.maria.tap(listed, "About to expire", "first 90 days")
    await early.sam.tap(choices, "On, for all", "manager")
    await early.maria.tap(choices, "On, for all", "expire: On, for all")
    assert (await guest.sees(f"Free tea {EXPIRING}")).labels == ["Stop news and offers"]


@pytest.mark.slow
@both_databases
async def test_about_to_expire_is_said_once_and_only_of_what_can_still_be_used(early):
    soon, later, used, gone = people = await early.crowd(4)
    for phone, days in ((soon, 2.9), (later, 9), (gone, -1)):
        voucher(early, phone, days)
    voucher(early, used, 2).used = 1
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early)
    await next_noon(early, 1)
    assert got(people, EXPIRING) == [1, 0, 0, 0]


@pytest.mark.slow
async def test_a_reward_that_waits_is_about_to_expire_too(early):
    await early.link()
    await early.anna.say("/news on", "are on")
    await early.redeem()
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early, 28)
    assert got([early.anna], f"Espresso {EXPIRING}") == [1]


@pytest.mark.slow
@both_databases
async def test_close_to_a_reward_by_leats_balance_and_stock(early):
    close, far, yesterday, sold_out = people = await early.crowd(4)
    for phone, days, balance in ((close, 5, 45), (far, 5, 30), (yesterday, 0.9, 45), (sold_out, 5, 390)):
        bought(early, phone, days)
        phone.contact.balance = balance
    await early.take_as_the_past()
    await early.maria.say("/setup close everyone", "Reminders")
    await next_noon(early)
    await next_noon(early)
    assert got(people, CLOSE) == got(people, "only 5 beans to go for Espresso") == [1, 0, 0, 0]


@pytest.mark.slow
@both_databases
async def test_away_goes_by_each_customers_own_rhythm(early):
    daily, monthly, seldom, here = people = await early.crowd(4)
    bought(early, daily, 20, 21, 22, 23)
    bought(early, monthly, 40, 70, 100, 130)
    bought(early, seldom, 60, 61)
    bought(early, here, 2, 3, 4, 5)
    await early.take_as_the_past()
    await early.maria.say("/setup away everyone", "Reminders")
    await next_noon(early)
    await next_noon(early, 7)
    assert got(people, AWAY) == [1, 0, 0, 0] and got([daily], "You have 20 beans") == [1]
    await early.maria.say("/campaigns", "Away for long · On, for all")


@pytest.mark.slow
@pytest.mark.parametrize("filter_ignored", [False, True])
async def test_leat_is_asked_before_anyone_is_called_away(early, filter_ignored):
    back, away, busy = people = await early.crowd(3)
    for phone in (back, away):
        bought(early, phone, 20, 21, 22, 23)
    bought(early, busy, 0, *[3] * 25)  # the feed looks no deeper than these
    await early.take_as_the_past()
    await early.maria.say("/report", "Report")
    bought(early, back, 6)  # from a till that was offline, too late for the feed
    early.readings.contact_filter_ignored = filter_ignored
    await early.maria.say("/setup away everyone", "Reminders")
    await next_noon(early)
    assert got(people, AWAY) == [0, 1, 0]
    assert sum(row["contact_uuid"] == back.contact.uuid for row in await early.rows("feed_rows")) == 4


async def test_nothing_goes_while_leat_cannot_confirm_it(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2)
    await early.maria.say("/setup expiring everyone", "Reminders")
    early.leat.down = True
    early.skip(4 * HOUR)
    await asyncio.sleep(130)
    assert guest.chat.seen == []
    early.leat.down = False
    await guest.sees(EXPIRING, 200)


async def test_turning_it_off_stops_one_that_is_being_checked(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2)
    await early.maria.say("/setup expiring everyone", "Reminders")
    early.leat.delay = 4
    early.skip(4 * HOUR)
    await until(lambda: early.rows("deliveries"), 130)
    await early.maria.say("/setup expiring off", "Reminders")
    await asyncio.sleep(70)
    assert guest.chat.seen == []


@pytest.mark.slow
async def test_they_rest_for_a_week_after_a_restore(early, tmp_path):
    [guest] = await early.crowd(1)
    await early.maria.say("/setup expiring everyone", "Reminders")
    await backup.dump(early.app.core.db, tmp_path / "backup")
    await early.stop()
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", early.clock())
    await early.start(DATABASE_URL=url)
    voucher(early, guest, 8)
    await next_noon(early, 6)
    assert got([guest], EXPIRING) == [0]
    await next_noon(early)
    assert got([guest], EXPIRING) == [1]


@pytest.mark.slow
async def test_half_is_held_back_for_90_days(early):
    people = await gather(early, early.app.core.db, 40)
    await early.maria.say("/setup expiring on", "Reminders")
    reached = []
    for days in (0, 88, 1):
        early.skip(early.seconds_to(8) * bool(reached) + days * DAY)
        for phone in people:
            voucher(early, phone, 0.9)
        await next_noon(early)
        reached.append(sum(got(people, EXPIRING)) - sum(reached))
    assert 5 < reached[0] < 35 and 5 < reached[1] < 35 and reached[2] == 40
    await early.maria.say("/campaigns", f"About to expire · On.*0 of {reached[0]} .* 0 of {40 - reached[0]} .*Too few")
