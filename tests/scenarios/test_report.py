"""Tests the report that tells an owner whether the programme pays."""

import asyncio
import io

import pytest
from PIL import Image

from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SHOP
from tests.conftest import both_databases
from tests.march import moment
from tests.scenarios.test_notices import following

pytestmark = pytest.mark.slow

CLEO = "cleo@example.com"
DORA = "dora@example.com"
HOUR = 3600
DAY = 86400


async def report(rig, period=""):
    await asyncio.sleep(5)  # for the feed
    first = await rig.report(period)
    return f"{first.text}\n{(await rig.maria.tap(first, 'Staff', '🏪')).text}"


@both_databases
async def test_each_figure_stands_beside_the_period_before(in_march):
    ring_up = in_march.programme.ring_up
    for email, amount, at in (
        (ANNA_EMAIL, "99", moment(1, 31, 23)),
        (ANNA_EMAIL, "40", moment(2, 1, 0)),
        (CLEO, "7.25", moment(2, 14)),
        (CLEO, "100", moment(2, 28)),
        (CLEO, "10", moment(3, 14, 9)),
        (CLEO, "30", moment(3, 14, 18)),
    ):
        ring_up(email, SHOP, amount, at=at)
    in_march.programme.redeem(in_march.account, SHOP, "croissant", at=moment(2, 10), channel="POS")
    rig = await following(in_march)
    await rig.sam.say("/refund 2.50", "✅ Refund", reply_to=await rig.sam.say("/sale @anna 12.50", "✅"))
    await rig.sam.say("/sale @anna 2 visits", "✅ Sale of 2")
    await rig.sam.say("/give @anna 9", "✅ Gift")
    ring_up(DORA, SHOP, "5")
    await rig.redeem()
    await rig.sam.say("/enrol eva@example.com", "member now")
    assert (await report(rig, "march")).startswith(
        "📊 Report · March 2031\nSo far. In brackets: February 2031, up to the same point.\n\n"
        "Sales to members: 5 ▲ (2)\nTurnover: €55.00 ▲ (€47.25)\nSales without an amount, which add no turnover: 1\n"
        "Members who bought: 3 ▲ (2)\n– new: 1 = (1)\n– returning: 2 ▲ (1)\n\n"
    )
    await rig.report("march", "Members", r"Joined through · March 2031\n.*\nThe counter: 1 ▲ \(0\)\n\n")
    await rig.report("march", "Rewards", r"Top rewards · March 2031\n.*\nEspresso: 1 ▲ \(0\)\nCroissant: 0 ▼ \(1\)\n")
    for period, turnover in (
        ("today", "€15.00 ▲ (€10.00)"),
        ("yesterday", "€40.00 ▲ (€0.00)"),
        ("Feb", "€147.25 ▲ (€99.00)"),
        ("2031-01", "€99.00 ▲ (€0.00)"),
        ("april", "€0.00 = (€0.00)"),
    ):
        assert f"Turnover: {turnover}" in await report(rig, period)


@both_databases
@pytest.mark.parametrize("old_shapes", [False, True])
async def test_an_undone_mistake_counts_nowhere(in_march, old_shapes):
    in_march.readings.old_shapes = old_shapes
    rig = await following(in_march)
    await rig.sam.say("/sale @anna 10", "✅")
    before = await report(rig)
    for amount in range(121, 125):
        await rig.sam.tap(await rig.sam.say(f"/sale {CLEO} {amount}", f"✅ Sale of €{amount}"), "Undo", "✅ Reversal")
    refunded = await rig.sam.say(f"/sale {DORA} 50", "✅ Sale")
    await rig.sam.say("/refund 5", "✅ Refund", reply_to=refunded)
    await rig.sam.tap(refunded, "Undo", "✅ Reversal")
    await rig.redeem()
    await rig.maria.say(f"/reverse {(await rig.journal())[-1].ref}", "✅ Reversal")
    await rig.sam.say(f"/sale {DORA} 60", "✅ Sale")
    await report(rig)  # the feed reads that sale by itself
    ours = rig.programme.ledger[-1]
    tills = rig.programme.ring_up(DORA, SHOP, "70")
    for mistake in (ours, tills):
        rig.programme.reverse(mistake.uuid, of_reward=False, channel="BUSINESS_DASHBOARD")
    rig.programme.ring_up(CLEO, SHOP, "80")
    listed = await rig.maria.say(f"/lookup {CLEO}", "has")
    await rig.maria.tap(listed, "↩️", "✅ Reversal")
    assert await report(rig) == before and "Sales to members: 1 " in before


async def test_a_history_that_could_not_be_read_yet_is_said_to_be_missing(in_march):
    for minutes in range(4500, 0, -1):
        in_march.programme.ring_up(CLEO, SHOP, "1", at=moment(3, 14, 23) - 60 * minutes)
    rig = await in_march.start(LEAT_CALLS_PER_SECOND=1)
    await rig.report("week", expect="earlier figures may be too low.*still reading")
    await asyncio.sleep(120)
    complete = await report(rig, "week")
    assert "⚠️" not in complete and "⏳" not in complete and "Sales to members: 4,500 " in complete


async def test_what_is_kept_for_it_is_in_a_customers_data_and_erased(in_march):
    in_march.programme.ring_up(ANNA_EMAIL, SHOP, "17.35", at=moment(3, 14))
    rig = await following(in_march)
    before = await report(rig, "yesterday")
    assert b'"17.35"' in (await rig.anna.say("/mydata", "holds on you")).document[1]
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "is erased")
    after = await report(rig, "yesterday")
    assert "€17.35" in before and "€17.35" in after and rig.account.uuid not in repr(await rig.rows("feed_rows"))


async def test_the_chart_has_its_words_in_the_readers_language(in_march):
    rig = await following(in_march)
    await rig.sam.say("/sale @anna 10", "✅")
    maria = rig.phone(MARIA)
    english = await maria.say("/report march", "Report")
    await maria.say("/language ru")
    russian = await maria.say("/report март", "📊")
    heads = [Image.open(io.BytesIO(each.photo)).crop((0, 0, 1200, 250)).tobytes() for each in (english, russian)]
    assert heads[0] != heads[1]


async def test_a_period_that_has_not_begun_or_is_none_is_refused(in_march):
    rig = await in_march.start()
    for typed in ("2031-04", "april 2031", "2031-13", "0001-01", "marsh"):
        await rig.maria.say(
            f"/report {typed}", "Choose from: today, yesterday, week, last week, month, last month, year, or a month's"
        )
