"""Tests that work carries on, and that credits move once, when the machine's clock is changed."""

import asyncio
from contextlib import aclosing

import pytest

from bot.durations import DAY, HOUR
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, SHOP
from bot.sandbox.faults import LeatFault
from bot.store import backup
from bot.store.database import Database
from tests import skipping
from tests.conftest import both_databases
from tests.miniapp import Page
from tests.rig import until


def put_back(rig, seconds, *, alone):
    """Puts the bot's clock back, either alone or together with those of Leat and Telegram."""
    rig.ahead -= seconds
    if alone:
        rig.world.clock = rig.programme.clock = skipping.clock


@pytest.mark.parametrize(("seconds", "alone"), [(HOUR, True), (HOUR, False), (40, False), (30 * DAY, False)])
async def test_work_carries_on(linked, seconds, alone):
    await until(linked.feed_has_started)
    till = linked.phone(linked.sam.user)
    expired = await linked.card_code()
    linked.skip(330)
    await linked.anna.say("/balance", "123")
    linked.leat.down = True
    await linked.sam.say("/sale @anna 10", "Queued")
    put_back(linked, seconds, alone=alone)
    linked.leat.down = False
    await linked.sam.sees(r"✅.*\+16")
    await linked.anna.say("/balance", "139")
    await till.say(f"/start card_{expired}", "expired")
    await linked.scan(till)
    await till.say("5", r"✅.*\+8")
    linked.programme.ring_up(ANNA_EMAIL, SHOP, "20")
    await linked.anna.sees(r"\+32", 2 * linked.app.core.settings.feed_seconds)
    assert linked.booked == [16, 8, 32]


async def test_the_feed_finds_a_row_that_is_dated_an_hour_back_without_a_total(linked):
    linked.readings.total_hidden = True
    await until(linked.feed_has_started)
    for minutes in range(40):
        linked.programme.ring_up("cleo@example.com", SHOP, "1", at=linked.clock() - 60 * minutes)
    await linked.run_timer("feed")
    put_back(linked, HOUR, alone=False)
    linked.programme.ring_up(ANNA_EMAIL, SHOP, "20")
    linked.app.core.clock()
    linked.skip(300)
    await linked.anna.sees(r"\+32", 120)


@both_databases
@pytest.mark.parametrize("seconds", [HOUR, 400 * DAY])
async def test_what_waits_goes_on_after_a_restart_with_an_earlier_clock(linked, seconds):
    linked.skip(seconds)
    code = await linked.card_code()
    linked.leat.down = True
    await linked.sam.say("/sale @anna 10", "Queued")
    await linked.stop()
    linked.ahead -= seconds
    linked.leat.down = False
    await linked.start()
    await linked.sam.sees(r"✅.*\+16")
    linked.skip(330)
    await linked.phone(linked.sam.user).say(f"/start card_{code}", "expired")
    assert linked.booked == [16] and linked.app.core.clock.lead < 2 * HOUR


async def test_nothing_waits_for_a_time_that_was_far_ahead(idle):
    idle.readings.total_hidden = True
    idle.ahead += 400 * DAY
    rig = await idle.start(TELEGRAM_PACING=True)
    await until(rig.feed_has_started)
    for credits in range(1, 21):  # a group takes 20 messages a minute
        await rig.maria.say(f"/give {ANNA_EMAIL} {credits}", "✅")
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    rig.sam.send(f"/sale {ANNA_EMAIL} 10")
    await rig.in_state("unknown")
    await rig.stop()
    rig.ahead -= 400 * DAY
    await rig.start()
    await rig.sam.sees("cannot tell whether", 90)
    [feed] = [row["value"] for row in await rig.rows("facts") if row["name"] == "feed"]
    assert feed["swept_at"] <= rig.app.core.clock()


async def test_processes_keep_one_time(linked):
    async with linked.new_app().running() as other:
        other.core.clock.follow(linked.clock() + HOUR)
        await asyncio.sleep(5)
        assert linked.app.core.clock() == pytest.approx(other.core.clock(), abs=2.5)


@pytest.mark.parametrize("tags_hidden", [False, True])
@pytest.mark.parametrize("alone", [False, True])
async def test_a_write_whose_answer_is_lost_is_never_said_to_be_missing(linked, tags_hidden, alone):
    linked.readings.tags_hidden = tags_hidden
    await linked.sam.say("/sale @anna 5", "✅")
    put_back(linked, HOUR, alone=alone)
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    if tags_hidden and alone:  # how far Leat's clock is from ours was learnt before the change
        await linked.sam.say("/sale @anna 10", "cannot tell whether")
        assert (await linked.journal())[-1].settling.similar == 1
    else:
        await linked.sam.say("/sale @anna 10", r"✅.*\+16")
    await linked.kim.say("/sale sam@example.com 5", "✅")
    await asyncio.sleep(35)
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await linked.kim.say("/sale sam@example.com 20", r"✅.*\+32")
    assert linked.booked == [8, 16, 8, 32]


async def test_a_clock_that_is_put_forward_alone_rules_no_row_out(linked):
    linked.readings.tags_hidden = True
    await linked.sam.say("/sale @anna 5", "✅")
    put_back(linked, -HOUR, alone=True)
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await linked.sam.say("/sale @anna 10", "cannot tell whether")
    assert (await linked.journal())[-1].settling.similar == 1


async def test_a_row_from_before_the_change_is_not_ruled_out_by_a_write_after_it(linked):
    linked.readings.tags_hidden = True
    linked.readings.lag_seconds = 30
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await linked.sam.say("/sale @anna 10", "cannot tell whether")
    put_back(linked, 300, alone=True)
    await linked.kim.say("/sale sam@example.com 5", "✅")
    linked.readings.lag_seconds = 0
    await asyncio.sleep(10)
    assert (await linked.journal())[0].settling.similar == 1


async def test_an_equal_row_from_much_later_is_not_taken_for_a_write_that_never_arrived(linked):
    linked.readings.tags_hidden = True
    await linked.sam.say("/sale @anna 5", "✅")
    put_back(linked, HOUR, alone=False)
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await linked.sam.say("/sale @anna 10", "cannot tell whether")
    linked.skip(600)
    linked.programme.ring_up(ANNA_EMAIL, SHOP, "10", channel="OAUTH_API")
    await asyncio.sleep(40)
    op = (await linked.journal())[-1]
    assert (op.state, op.settling.similar) == ("unknown", 1)


@pytest.mark.parametrize("seconds", [HOUR, 30 * DAY])
async def test_a_backup_from_a_later_clock_books_nothing_again(linked, tmp_path, seconds):
    await linked.sam.say("/sale @anna 5", "✅")
    linked.leat.down = True
    await linked.sam.say("/sale @anna 10", "Queued")
    await backup.dump(linked.app.core.db, tmp_path / "backup")
    linked.leat.down = False
    await linked.sam.sees(r"✅.*\+16")
    await linked.stop()
    put_back(linked, seconds, alone=True)
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", linked.clock())
    await linked.start(DATABASE_URL=url)
    await linked.in_state("done")
    assert linked.booked == [8, 16]


@pytest.mark.over_http
async def test_open_pages_and_new_ones_carry_on(served):
    pages = [Page(served, ANNA)]
    for seconds in (HOUR, 30 * DAY):
        assert (await pages[0].get("me"))["balance"] == 123
        served.ahead -= seconds
        pages.append(Page(served, ANNA))
        assert [(await page.get("me"))["balance"] for page in pages] == [123] * len(pages)
