"""Tests what many waiting operations may cost at Leat, and that they keep nobody at the counter waiting."""

import asyncio

import pytest

from bot.sandbox.cafe import ANNA_EMAIL, SHOP
from bot.sandbox.faults import LeatFault
from tests.conftest import both_databases
from tests.rig import until

pytestmark = pytest.mark.slow

CROWD = 80
"""This is more operations than go to Leat at once."""


def give_to_a_crowd(rig):
    for number in range(CROWD):
        rig.maria.send(f"/give {rig.programme.add_contact(f'c{number}@example.com').email} 7")


async def all_are(rig, state, count=CROWD, seconds=60):
    async def reached():
        await asyncio.sleep(0.5)
        return sum(op.state == state for op in await rig.journal()) == count

    await until(reached, seconds)


async def calls_a_second(rig, seconds):
    called = rig.leat.called
    began = rig.clock()
    await asyncio.sleep(seconds)
    return (rig.leat.called - called) / (rig.clock() - began)


def after_the_last_sale(rig, rows, seconds):
    """Skips so many seconds, and rings up the tills' traffic of that time all at once."""
    began = rig.clock()
    rig.skip(seconds)
    for number in range(rows):
        rig.programme.ring_up("cleo@example.com", SHOP, "1", at=began + seconds * number / rows)


@both_databases
async def test_one_probe_speaks_for_the_whole_queue_which_drains_at_once(rig):
    rig.leat.down = True
    give_to_a_crowd(rig)
    await all_are(rig, "queued")
    await asyncio.sleep(5)
    assert 0.5 < await calls_a_second(rig, 15) <= 2
    rig.leat.down = False
    await until(lambda: rig.booked, 3)
    await all_are(rig, "done")
    assert rig.booked == [7] * CROWD


async def test_a_queue_drains_without_taking_the_counters_allowance(linked):
    rig = linked
    rig.leat.down = True
    give_to_a_crowd(rig)
    await all_are(rig, "queued")
    await asyncio.sleep(10)
    rig.leat.allowance.renew(limit=160)
    rig.leat.down = False
    await asyncio.sleep(20)
    assert 0 < len(rig.booked) < CROWD
    rig.sam.send("/sale @anna 10")
    await until(lambda: 16 in rig.booked, 3)
    await all_are(rig, "done", CROWD + 1, 300)
    assert rig.leat.allowance.refused == 0


@pytest.mark.parametrize("filter_ignored", [False, True])
async def test_searches_share_their_reads_and_make_room_for_a_sale(linked, filter_ignored):
    rig = linked
    rig.readings.contact_filter_ignored = filter_ignored
    rig.leat.late_by = 45
    rig.leat.faults.armed += [LeatFault.APPLIED_LATE] * CROWD
    give_to_a_crowd(rig)
    await all_are(rig, "unknown")
    assert await calls_a_second(rig, 15) <= 3
    rig.sam.send("/sale @anna 10")
    await until(lambda: 16 in rig.booked, 3)
    await until(lambda: len(rig.booked) > CROWD, 60)
    called = rig.leat.called
    await all_are(rig, "done", CROWD + 1, 20)
    assert rig.leat.called - called < CROWD / 2


async def test_a_search_reads_only_what_is_new_where_the_filter_is_ignored(idle):
    idle.readings.contact_filter_ignored = True
    rig = await idle.start(FEED_SECONDS=86400)
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    receipt = await rig.maria.say(f"/give {ANNA_EMAIL} 7", "cannot tell")
    after_the_last_sale(rig, 1000, 4 * 3600)
    await asyncio.sleep(20)
    listed = rig.leat.api.rows_listed
    rig.skip(300)
    await asyncio.sleep(20)
    assert 0 < rig.leat.api.rows_listed - listed <= 200
    # A write rests on a search of everything, which also finds what was hidden for hours.
    [op] = await rig.journal()
    rig.programme.book(rig.account, SHOP, 7, at=op.sent_at + 1, attributes={"telegram_bot_op": op.tag})
    await rig.maria.tap(receipt, "Send again", "✅")
    assert rig.booked.count(7) == 1


async def test_a_remembered_row_brings_no_old_balance(linked):
    rig = linked
    rig.readings.tags_hidden = rig.readings.contact_filter_ignored = True
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    rig.programme.on_entry.append(lambda entry: rig.programme.on_entry.clear() or twin(rig, entry))
    await rig.maria.say("/give @anna 7", "cannot tell")
    trails = rig.app.core.history_cache._histories.values()
    after_the_last_sale(rig, 400, 3600)
    await asyncio.sleep(20)
    rig.skip(300)
    await asyncio.sleep(20)
    assert [row.balance for trail in trails for row in trail.rows.values() if row.credits == 7] == [None, None]


def twin(rig, entry):
    rig.programme.book(entry.contact, SHOP, entry.credits)


async def test_a_manager_is_asked_in_time_while_searches_have_to_wait(linked):
    linked.leat.allowance.renew(limit=100)
    for _ in range(95):  # by other users of the account
        linked.leat.allowance.spend()
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    linked.maria.send("/give @anna 7")
    await linked.maria.sees("cannot tell", 30)
    await linked.maria.sees("✅", 120)


async def test_a_row_that_the_mark_could_not_name_is_left_to_a_manager(linked):
    rig = linked
    rig.readings.tags_hidden = True
    ahead = rig.clock() + 60
    rig.programme.book(rig.account, SHOP, 7, at=ahead)
    for _ in range(100):
        rig.programme.book(rig.account, SHOP, 1, at=ahead)
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await rig.maria.say("/give @anna 7", "cannot tell")


async def test_a_second_request_for_a_customer_is_looked_at_after_the_first_is_booked(linked):
    await until(linked.roster_is_filled)
    linked.leat.delay = 0.5
    linked.maria.send("/give @anna 7")
    await asyncio.sleep(0.2)
    linked.leat.calls.clear()
    await linked.kim.say("/give @anna 8", "✅ Gift of 8")
    calls = [method for method, path in linked.leat.calls if path in ("/credit-receptions", "/loyalty-transactions")]
    assert calls == ["POST", "GET", "POST"]
