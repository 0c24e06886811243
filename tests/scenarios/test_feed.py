"""Tests the feed under a chain's traffic, and under histories that are late, wrong or endless."""

import asyncio
from itertools import count

import pytest

from bot.loyalty.activity import feed
from bot.loyalty.activity.intake import Intake, Overtaken
from bot.sandbox.cafe import ANNA_EMAIL, SHOP
from bot.sandbox.faults import LeatFault
from bot.store import activity, facts
from bot.store.retention import FEED_DAYS
from tests import counting
from tests.conftest import both_databases
from tests.rig import until
from tests.scenarios.test_notices import following

CLEO = "cleo@example.com"
HOUR = 3600
DAY = 24 * 3600
with_and_without_total = pytest.mark.parametrize("total_hidden", [False, True])


async def fed(rig):
    return {row["uuid"]: row["credits"] for row in await rig.rows("feed_rows")}


async def has_fed(rig, entries, seconds=120):
    async def all_of_them():
        await asyncio.sleep(1)
        found = await fed(rig)
        return all(found.get(entry.uuid) == entry.credits for entry in entries)

    await until(all_of_them, seconds)


def bulk(rig, rows, email=CLEO, **details):
    return [rig.programme.book(rig.programme.contact_at(email), SHOP, 2, **details) for _ in range(rows)]


def told(rig):
    return [each.text for each in rig.anna.chat.seen if each.text.startswith("🔔")]


@pytest.mark.over_http
async def test_a_busy_chain_costs_a_few_rows_for_each_new_one(idle):
    made, read, calls = await counting.trade_at_the_tills(idle, 20_000, 90)
    assert read <= 5 * made and calls <= made


@pytest.mark.slow
@both_databases
@pytest.mark.parametrize("reading", ["sort_ignored dates_ignored", "total_hidden"])
async def test_a_backlog_is_read_once_and_becomes_one_notice(idle, reading):
    for name in reading.split():
        setattr(idle.readings, name, True)
    rig = await following(idle, FEED_SECONDS=5)
    await rig.stop()
    entries = [entry for _ in range(30) for entry in (*bulk(rig, 49), *bulk(rig, 1, ANNA_EMAIL))]
    before = rig.leat.api.rows_listed
    await has_fed(await rig.start(), entries)
    await rig.anna.sees(r"\+60 beans in all, from 30 transactions.*New balance: 183 beans.*cake")
    await rig.quiet()
    assert len(told(rig)) == 1 and rig.leat.api.rows_listed - before < 2 * len(entries)
    assert await rig.rows("news") == []


@pytest.mark.slow
async def test_a_backlog_is_taken_oldest_first_and_a_crash_loses_no_ground(idle):
    rig = await following(idle, FEED_SECONDS=1, LEAT_CALLS_PER_SECOND=1)
    entries = bulk(rig, 1500)
    await has_fed(rig, entries[:700])
    await rig.app.close()
    so_far = await fed(rig)
    taken = [entry.uuid in so_far for entry in entries]
    assert taken == sorted(taken, reverse=True) and not taken[-1]
    before = rig.leat.api.rows_listed
    await has_fed(await rig.start(), entries)
    assert rig.leat.api.rows_listed - before < taken.count(False) + 300


@with_and_without_total
async def test_rows_that_arrive_during_a_backlog_leave_no_gap(idle, total_hidden):
    idle.readings.total_hidden = total_hidden
    rig = await following(idle, FEED_SECONDS=1)
    entries = bulk(rig, 600)
    for _ in range(20):
        entries += bulk(rig, 17)
        await asyncio.sleep(0.2)
    await has_fed(rig, entries, 60)  # sooner than any routine sweep


@pytest.mark.slow
async def test_a_bulk_run_leaves_leats_allowance_to_the_counter(idle):
    rig = await following(idle, FEED_SECONDS=1)
    rig.leat.allowance.renew(limit=40)
    entries = bulk(rig, 2500)
    for credits in range(11, 17):
        await asyncio.sleep(15)
        await rig.sam.say(f"/give @anna {credits}", "✅")
    await has_fed(rig, entries, 600)
    assert rig.leat.allowance.refused == 0
    assert not any(op.sending.delayed for op in await rig.journal())


@pytest.mark.slow
@with_and_without_total
@pytest.mark.parametrize("ahead", [1, 12])
async def test_rows_that_are_dated_ahead_hide_nothing(idle, ahead, total_hidden):
    idle.readings.total_hidden = total_hidden
    rig = await following(idle, FEED_SECONDS=5)
    await has_fed(rig, bulk(rig, ahead, ANNA_EMAIL, at=rig.clock() + 2 * HOUR))
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "500")
    await rig.anna.sees(r"\+800 beans", 320 if total_hidden else 10)
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await rig.redeem()
    earlier = [row for row in rig.programme.ledger[: rig.seeded] if row.at > rig.clock() - 6.5 * DAY]
    this_week = sum(row.credits for row in earlier if row.credits > 0)
    await rig.report("week", "Staff", f"Till.*{this_week + rig.booked[0] * ahead + 800}")


@pytest.mark.parametrize(("age", "found"), [(5 * HOUR, True), (3 * DAY, False)])
async def test_a_row_that_is_dated_back_is_looked_for_once(idle, age, found):
    rig = await following(idle, FEED_SECONDS=5)
    for hours in range(90, 0, -1):
        bulk(rig, 5, at=rig.clock() - hours * HOUR)
    await has_fed(rig, rig.programme.ledger[rig.seeded :])
    await asyncio.sleep(30)
    late = rig.programme.ring_up(ANNA_EMAIL, SHOP, "10", at=rig.clock() - age)
    await asyncio.sleep(30)
    before = rig.leat.api.rows_listed
    await asyncio.sleep(30)
    assert (late.uuid in await fed(rig), len(told(rig))) == (found, found)
    assert rig.leat.api.rows_listed - before <= 7 * 3


async def test_a_late_row_that_a_deleted_one_hides_is_found_within_the_hour(idle):
    rig = await following(idle, FEED_SECONDS=5)
    await has_fed(rig, bulk(rig, 5))
    del rig.programme.ledger[0]
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10", at=rig.clock() - 100)
    await asyncio.sleep(20)
    assert told(rig) == []
    rig.skip(HOUR)
    await rig.anna.sees(r"\+16 beans")


async def test_a_long_past_is_read_once_and_not_announced(idle):
    for minutes in range(500, 0, -1):
        bulk(idle, 1, ANNA_EMAIL, at=idle.clock() - 60 * minutes)
    rig = await following(idle, FEED_SECONDS=5)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10", at=rig.clock() - DAY)  # as old as the past, and so a part of it
    await has_fed(rig, bulk(rig, 1, ANNA_EMAIL))
    await asyncio.sleep(20)
    assert len(told(rig)) == 1 and rig.leat.api.rows_listed < 510 + 350


async def test_rows_that_were_pruned_are_not_news_again(idle):
    rig = await following(idle, FEED_SECONDS=5)
    rig.skip((FEED_DAYS + 5) * DAY)
    await has_fed(rig, bulk(rig, 1, ANNA_EMAIL))
    rig.skip(HOUR + 1)
    await asyncio.sleep(20)
    assert len(await fed(rig)) == len(told(rig)) == 1


@pytest.mark.parametrize("cursor_ahead", [0, 2 * HOUR])
async def test_the_cursor_of_an_earlier_release_is_carried_on(idle, cursor_ahead):
    for minutes in range(200, 30, -1):
        bulk(idle, 1, ANNA_EMAIL, at=idle.clock() - 60 * minutes)
    rig = await following(idle, FEED_SECONDS=5)
    async with rig.app.core.db.write() as tx:
        await facts.put(tx, "feed", {"at": rig.clock() + cursor_ahead})
    await has_fed(rig, bulk(rig, 1, ANNA_EMAIL))
    await asyncio.sleep(20)
    assert len(told(rig)) == 1


@both_databases
async def test_a_row_that_cannot_be_read_does_not_stop_the_feed(idle):
    rig = await following(idle)
    bulk(rig, 1, ANNA_EMAIL)[0].credits = 2**70
    for nameless in bulk(rig, 5, ANNA_EMAIL):
        nameless.uuid = ""
    await has_fed(rig, bulk(rig, 1, ANNA_EMAIL))
    await asyncio.sleep(5)
    before = rig.leat.api.rows_listed
    await asyncio.sleep(5)
    assert len(told(rig)) == 1 and rig.leat.api.rows_listed - before <= 6 * 3


async def test_a_history_that_never_ends_is_refused_in_a_few_calls(idle, caplog):
    rig = await following(idle, FEED_SECONDS=60)
    rig.expected_errors.append("never ends")
    answer = rig.leat.api.answer
    numbers = count()

    def endless(method, path, fields):
        if path != "/loyalty-transactions":
            return answer(method, path, fields)
        rows = [{"uuid": f"row-{next(numbers)}", "credits": 1} for _ in range(int(fields["limit"]))]
        return 200, {"data": rows, "meta": {"last_page": 10**12}}

    rig.leat.api.answer = endless
    before = rig.leat.called
    await until(lambda: "never ends" in caplog.text, 90)
    assert rig.leat.called - before < 30
    await rig.anna.say("/balance", "123 beans")


@pytest.mark.over_http
async def test_a_redemption_at_the_till_wakes_the_feed(idle):
    rig = await counting.with_webhooks(idle, FEED_SECONDS=3600)
    await rig.link()
    rig.programme.redeem(rig.account, SHOP, "espresso", channel="POS")
    await rig.anna.sees("−50 beans · Espresso")


async def test_an_idle_bot_leaves_the_database_almost_alone(rig):
    statements, commits = await counting.while_idle(rig, 120)
    assert statements <= 3.5 and commits <= 1
    assert all(pump.healthy for pump in rig.app.pumps)


async def test_two_feeds_at_once_do_not_put_each_other_back(idle):
    rig = await following(idle, FEED_SECONDS=3600)
    behind = await Intake.resume(rig.app.core)
    bulk(rig, 2)
    await feed.follow(rig.app.core)
    behind.place.swept_at += 1
    with pytest.raises(Overtaken):
        await behind.save()


async def test_a_bulk_run_without_contact_ids_asks_only_about_linked_addresses(idle):
    idle.readings.old_shapes = True
    rig = await following(idle, FEED_SECONDS=5)
    await rig.stop()
    entries = bulk(rig, 1, ANNA_EMAIL)
    entries += [bulk(rig, 1, rig.programme.add_contact(f"c{number}@example.com").email)[0] for number in range(80)]
    await has_fed(await rig.start(), entries)
    await rig.anna.sees(r"\+2 beans")
    assert list(rig.leat.calls).count(("GET", "/contacts/find-one-by")) < 5


async def test_a_digest_says_so_when_the_history_is_too_long_to_check(idle, monkeypatch):
    monkeypatch.setattr("bot.leat.client.LONGEST_HISTORY", 2)
    rig = await following(idle, FEED_SECONDS=3600)
    rig.expected_errors.append("cannot be checked")
    await asyncio.sleep(5)
    bulk(rig, 300)
    rig.skip(DAY + 8 * HOUR)
    await rig.maria.sees("was not checked", 90)


async def test_erasing_removes_news_that_has_yet_to_be_told(linked):
    async with linked.app.core.db.write() as tx:
        await activity.add(tx, [activity.Item("row", linked.account.uuid, 1, 5, 128, "", "", None)])
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "erase", "is erased")
    assert await linked.rows("news") == []
