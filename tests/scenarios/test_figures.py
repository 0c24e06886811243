"""Tests what the report and the digest count, where Leat's history leaves room for doubt."""

import asyncio
import csv
import io
import re
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from bot.loyalty import periods
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SAM, SECOND_SHOP, SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import Phone
from tests.conftest import both_databases
from tests.crowd import DAY, HOUR, draft
from tests.march import CLEO, DORA, figures, filled, moment
from tests.rig import ref_of

pytestmark = pytest.mark.slow

SALES = "Sales to members"
CORRECTIONS = "Corrections of earlier days"


def credit(rig, email, credits, channel, **details):
    return rig.programme.book(rig.programme.contact_at(email), SHOP, credits, channel=channel, **details)


def in_the_dashboard(rig, entry):
    return rig.programme.reverse(entry.uuid, of_reward=bool(entry.reward), channel="BUSINESS_DASHBOARD")


async def digest_after(rig, days=1):
    rig.skip(rig.seconds_to(8) + (days - 1) * DAY)
    return (await rig.sam.sees("Daily digest", 200)).text


@both_databases
@pytest.mark.parametrize("old_shapes", [False, True])
async def test_a_purchase_of_years_ago_makes_a_member_returning_for_good(in_march, old_shapes):
    in_march.readings.old_shapes = old_shapes
    in_march.programme.ring_up(DORA, SHOP, "0.10", at=moment(5, 5, year=2027))  # It earns nothing.
    in_march.programme.ring_up(CLEO, SHOP, "5", at=moment(3, 14))
    rig = await filled(in_march)
    await rig.run_timer("roster")
    await rig.run_timer("prune")
    assert len(await rig.rows("feed_rows")) == 1
    rig.programme.ring_up(DORA, SHOP, "5")
    found = await figures(rig, "march")
    assert (found["new"], found["returning"]) == ("1", "1")


@pytest.mark.parametrize(
    ("channel", "counted_as"),
    [
        (None, "returning"),
        ("IMPORT", "returning"),
        ("BUSINESS_DASHBOARD", "returning"),
        ("AUTOMATIONS", "new"),
        ("", "not known which"),
    ],
)
async def test_credits_from_before_the_first_purchase(in_march, channel, counted_as):
    if channel is None:
        in_march.programme.contact_at(DORA).balance = 70
    else:
        credit(in_march, DORA, 70, channel, at=moment(3, 1))
    rig = await filled(in_march)
    rig.programme.ring_up(DORA, SHOP, "5")
    found = await figures(rig, "march")
    assert (found[counted_as], found["Members who bought"], found[SALES]) == ("1", "1", "1")


async def test_a_gift_makes_nobody_returning_who_joined_here_or_had_bought_before_it(in_march):
    rig = await filled(in_march)
    await rig.sam.say("/enrol eva@example.com", "member now")
    credit(rig, "eva@example.com", 70, "BUSINESS_DASHBOARD")
    rig.readings.tags_hidden = rig.readings.channel_hidden = True
    await rig.sam.say(f"/give {CLEO} 9", "✅")
    await asyncio.sleep(2)
    for email in ("eva@example.com", CLEO, DORA):
        rig.programme.ring_up(email, SHOP, "5")
    await asyncio.sleep(2)
    credit(rig, DORA, 70, "BUSINESS_DASHBOARD")
    assert (await figures(rig))["new"] == "3"


async def test_a_sale_that_the_feed_has_yet_to_read_is_no_imported_balance(in_march):
    rig = await filled(in_march, FEED_SECONDS=3600)
    await rig.sam.say(f"/sale {DORA} 5", "✅")
    await rig.report(expect="new: 1 ")


@both_databases
async def test_a_till_that_gives_plain_credits_has_sales_and_regulars(in_march):
    rig = await filled(in_march)
    regular, gifted, imported = await rig.crowd(3)
    for day in (12, 13, 14):
        credit(rig, regular.contact.email, 10, "POS", at=moment(3, day))
        for channel in ("AUTOMATIONS", "BUSINESS_DASHBOARD"):
            credit(rig, gifted.contact.email, 10, channel, at=moment(3, day))
        rig.programme.ring_up(imported.contact.email, SHOP, "9", channel="IMPORT", at=moment(3, day))
    in_the_dashboard(rig, credit(rig, regular.contact.email, 10, "POS"))
    await rig.take_as_the_past()
    found = await figures(rig, "week")
    assert (found[SALES], found["Turnover"], found["Sales without an amount, which add no turnover"]) == (
        "3",
        "€0.00",
        "3",
    )
    assert "Regulars: 1" in (await draft(rig.maria, "Buns", ("Audience", "Regulars"))).text


async def test_a_report_says_up_to_when_it_knows_the_till(in_march):
    rig = await filled(in_march, FEED_SECONDS=60)
    await rig.run_timer("feed")
    rig.leat.down = True
    rig.programme.ring_up(DORA, SHOP, "5")
    rig.skip(3 * HOUR)
    behind = r"The till is known up to 12:00\sPM"
    await rig.report(expect=f"{SALES}: 0 .*{behind}")
    for page in ("Staff", "Members", "Rewards"):
        await rig.report("", page, behind)
    assert re.search(behind, (await draft(rig.maria, "Buns", ("Audience", "Lapsed"))).text)
    assert "known up to" not in (await rig.report("yesterday")).text
    rig.leat.down = False
    await rig.run_timer("feed")
    assert "⚠️" not in (await rig.report(expect=f"{SALES}: 1 ")).text


@both_databases
async def test_a_later_reversal_is_a_correction_and_the_digests_add_up_to_the_balances(in_march):
    rig = await filled(in_march)
    ours = await rig.sam.say(f"/sale {DORA} 100", "✅")
    await rig.sam.say("/refund 25", "✅ Refund", reply_to=ours)
    tills = rig.programme.ring_up(CLEO, SECOND_SHOP, "10")
    refunded_later = await rig.sam.say(f"/sale {ANNA_EMAIL} 5", "✅")
    first = await digest_after(rig)
    assert (
        f"Mar 15\n{SALES}: 3\nTurnover: €90.00\nVisitors: 3\n\n🟩 Issued: 192\n" in first and CORRECTIONS not in first
    )
    before = await figures(rig, "yesterday")
    await rig.maria.say(f"/reverse {ref_of(ours)}", "✅ Reversal")
    await rig.maria.say(f"/refund {ref_of(refunded_later)} 5", "✅ Refund")
    in_the_dashboard(rig, tills)
    assert await figures(rig, "yesterday") == before
    assert (await figures(rig))[CORRECTIONS] == "−144 beans, and −€85.00 of turnover"
    assert (await figures(rig, "today Station"))[CORRECTIONS] == "−24 beans, and −€10.00 of turnover"
    week = await figures(rig, "week")
    assert (week[SALES], week["Turnover"], week.get(CORRECTIONS)) == ("0", "€0.00", None)
    second = await digest_after(rig)
    assert f"taken: 8\n↩️ {CORRECTIONS}: −144 beans, and −€85.00" in second
    assert sum(rig.booked) == 192 - 40 - 8 - 144


async def test_what_comes_too_late_for_its_digest_is_in_the_next(in_march):
    rig = await filled(in_march)
    rig.programme.ring_up(DORA, SHOP, "5")
    await digest_after(rig)
    rig.programme.ring_up(DORA, SHOP, "10", at=moment(3, 15, 20))
    await rig.run_timer("feed")
    assert f"{CORRECTIONS}: +16 beans, and +€10.00 of turnover\n" in await digest_after(rig)
    assert CORRECTIONS not in await digest_after(rig)


async def test_a_digest_reads_the_till_first_if_the_feed_is_behind(in_march):
    rig = await filled(in_march, FEED_SECONDS=86400)
    await rig.run_timer("digest")
    rig.programme.ring_up(DORA, SHOP, "5")
    assert f"{SALES}: 1\n" in await digest_after(rig)


@both_databases
async def test_a_reversed_reward_and_a_wholly_refunded_sale_count_nowhere(in_march):
    rig = await filled(in_march)
    await rig.link()
    await rig.redeem()
    in_the_dashboard(rig, rig.programme.ledger[-1])
    in_the_dashboard(rig, rig.programme.redeem(rig.account, SHOP, "croissant", channel="POS"))
    sale = await rig.sam.say(f"/sale {DORA} 10", "✅")
    await rig.sam.say("/refund 4", "✅ Refund", reply_to=sale)
    await rig.sam.say("/refund 6", "✅ Refund", reply_to=sale)
    found = await figures(rig)
    assert [found[name] for name in (SALES, "Members who bought", "new", "Spent", "Issued")] == [*"0000", "16"]
    assert "Top rewards" not in (await rig.report("", "Rewards", "Outstanding")).text


@pytest.mark.parametrize(
    ("channel", "days", "spent"),
    [("AUTOMATIONS", 0, "50"), ("BUSINESS_DASHBOARD", 4, "50"), ("POS", 2, "50"), ("POS", 0, "0")],
)
async def test_credits_of_a_rewards_price_are_not_always_its_reversal(in_march, channel, days, spent):
    in_march.programme.redeem(in_march.account, SHOP, "espresso", at=moment(3, 10), channel="POS")
    credit(in_march, ANNA_EMAIL, 50, channel, at=moment(3, 10 + days, 13))
    assert (await figures(await filled(in_march), "week"))["Spent"] == spent


async def test_a_reversal_outside_is_paired_at_its_own_shop_and_not_with_a_purchase_of_long_ago(in_march):
    ring_up = in_march.programme.ring_up
    at_the_station = ring_up(DORA, SECOND_SHOP, "10", at=moment(3, 15, 9))
    ring_up(DORA, SHOP, "10", at=moment(3, 15, 10))
    in_the_dashboard(in_march, at_the_station)
    for amount, when in (
        ("4", moment(1, 5)),
        ("20", moment(3, 15, 9)),
        ("-4", moment(3, 15, 10)),
        ("-0.10", moment(3, 15, 11)),
    ):
        ring_up(CLEO, SHOP, amount, at=when)
    found = await figures(await filled(in_march), "today canal")
    assert (found[SALES], found["Turnover"], found["returning"], found.get(CORRECTIONS)) == ("2", "€26.00", "1", None)


async def test_credits_from_nobody_knows_where_are_said_not_to_count(in_march):
    in_march.readings.channel_hidden = True
    credit(in_march, DORA, 10, "POS")
    credit(in_march, CLEO, 10, "POS", card="1234")
    await (await filled(in_march)).report(expect=f"{SALES}: 1 .*does not say where their credits came from: 1\n")


async def test_a_reward_that_was_given_back_is_no_imported_balance(in_march):
    dora = in_march.programme.contact_at(DORA)
    credit(in_march, DORA, 50, "AUTOMATIONS", at=moment(3, 15, 8))
    in_the_dashboard(in_march, in_march.programme.redeem(dora, SHOP, "espresso", at=moment(3, 15, 9), channel="POS"))
    rig = await filled(in_march)
    await asyncio.sleep(2)
    rig.programme.ring_up(DORA, SHOP, "5")
    assert (await figures(rig))["new"] == "1"


async def test_our_gift_is_no_sale_and_neither_is_one_with_another_bots_tag(in_march):
    rig = await filled(in_march)
    credit(rig, CLEO, 7, "OAUTH_API", attributes={"telegram_bot_op": "A22222-1"})
    assert (await figures(rig))[SALES] == "0"
    rig.readings.tags_hidden = True
    await rig.sam.say(f"/give {DORA} 9", "✅")
    await asyncio.sleep(2)
    credit(rig, DORA, -9, "BUSINESS_DASHBOARD")
    found = await figures(rig)
    assert (found["Issued"], found["Reversed, refunded or taken"]) == ("16", "9")


async def test_a_purchase_is_not_reversed_twice(in_march):
    rig = await filled(in_march)
    earlier = rig.programme.ring_up(DORA, SHOP, "10", at=moment(3, 15, 9))
    await rig.sam.tap(await rig.sam.say(f"/sale {DORA} 10", "✅"), "Undo", "✅ Reversal")
    await asyncio.sleep(2)
    in_the_dashboard(rig, earlier)
    assert (await figures(rig))[SALES] == "0"


def test_a_day_on_which_the_clocks_change_is_added_up_by_itself():
    march = periods.month(2031, 3, ZoneInfo("Europe/Amsterdam"))
    assert [(part.first.day, part.last.day) for part in march.parts(20)] == [(1, 20), (21, 29), (30, 30), (31, 31)]


async def test_our_own_reversal_does_not_stay_paired_with_another_purchase(in_march):
    rig = await filled(in_march)
    sale = await rig.sam.say(f"/sale {DORA} 10", "✅")
    await asyncio.sleep(2)
    rig.programme.ring_up(DORA, SHOP, "10")
    await asyncio.sleep(2)
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    rig.leat.fails_for = lambda call: "contact_uuid" in call and len(rig.booked) == 3
    rig.sam.press(sale, "Undo")
    await asyncio.sleep(3)
    await figures(rig)
    assert sum(bool(row["undone"]) for row in await rig.rows("feed_rows")) == 2
    rig.leat.fails_for = lambda call: False
    await rig.sam.sees("✅ Reversal", 600)
    assert (await figures(rig))[SALES] == "1"


async def test_the_exports_turnover_adds_up_to_the_reports(in_march):
    rig = await filled(in_march)
    partly = await rig.sam.say(f"/sale {DORA} 100", "✅")
    await rig.sam.say("/refund 25.50", "✅ Refund", reply_to=partly)
    await rig.sam.tap(await rig.sam.say("/refund 3", "✅ Refund of €3", reply_to=partly), "Undo", "✅ Reversal")
    await rig.maria.say(f"/reverse {ref_of(partly)}", "✅ Reversal")
    await rig.sam.say(
        "/refund 1", "✅ Refund of €1", reply_to=await rig.sam.say(f"/sale {CLEO} 12.50", "✅ Sale of €12")
    )
    await rig.sam.say(f"/sale {CLEO} 2 visits", "✅ Sale of 2")
    await rig.sam.say("/sale nobody@example.com 8", "❌")
    await (maria := rig.phone(MARIA)).say("/export today", "I sent")
    sheet = next(each for each in maria.chat.seen if each.document).document[1]
    turnover = [row["Turnover"] for row in csv.DictReader(io.StringIO(sheet.decode("utf-8-sig")))]
    assert turnover == ["100", "-25.5", "-3", "3", "-74.5", "12.5", "-1", "", ""]
    assert (await figures(rig))["Turnover"] == f"€{sum(map(Decimal, filter(None, turnover))):.2f}"


@both_databases
async def test_each_shop_and_employee_has_its_sales_rewards_and_members(in_march):
    rig = await filled(in_march)
    await rig.link()
    station = Phone(rig.world, SAM, (await rig.branch({SAM.id: "member"})).id)
    await rig.redeem()
    await station.say(f"/collect {(await rig.journal())[-1].ref}", "✅")
    await station.say("/enrol eva@example.com", "member now")
    await rig.kim.tap(await rig.kim.say("/sale finn@example.com 5", "❌"), "Add", "✅ Sale")
    sale = await station.say(f"/sale {DORA} 20", "✅ Sale")
    await rig.maria.say(f"/refund {ref_of(sale)} 5", "✅ Refund")
    text = (await rig.report("", "Staff", "🏪")).text
    for lines in (
        "Station: 🟩 32 🟦 50 🟥 8\n↳ Sales: 1 · €15.00 · Members added: 1",
        "Canal Street: 🟩 8 🟦 0 🟥 0\n↳ Sales: 1 · €5.00 · Members added: 1",
        "Sam: 🟩 32 🟦 0 🟥 0\n↳ Sales: 1 · €15.00 · Members added: 1",
        "Kim: 🟩 8 🟦 0 🟥 0\n↳ Sales: 1 · €5.00 · Members added: 1",
        "Maria: 🟩 0 🟦 0 🟥 8\n↳ Sales: 0 · €0.00 · Members added: 0",
    ):
        assert lines in text
    assert "Kim" not in (await rig.report("today station", "Staff", "Sam")).text
    await rig.report("today station", "Rewards", "Espresso: 1")
    assert "Espresso" not in (await rig.report("today canal", "Rewards", "Outstanding")).text


async def test_visit_days_are_the_shops_days_in_summer_time_and_after_a_change_of_zone(in_march):
    in_march.ahead += moment(4, 10) - in_march.clock()
    rig = await filled(in_march, TIMEZONE="Europe/Amsterdam")
    [night_owl] = await rig.crowd(1)
    for at in (moment(4, 2, 21) + 1800, moment(4, 2, 22) + 1800, moment(4, 5)):  # 23:30 and 0:30 there
        rig.programme.ring_up(night_owl.contact.email, SHOP, "3", at=at)
    await rig.take_as_the_past()
    assert "Regulars: 1" in (await draft(rig.maria, "Buns", ("Audience", "Regulars"))).text
    await rig.maria.say("/setup timezone UTC", "changed")
    assert "Regulars: 0" in (await draft(rig.maria, "Pies", ("Audience", "Regulars"))).text


@both_databases
async def test_the_share_of_a_months_newcomers_who_came_back(in_march):
    for number, back_after in enumerate((0, 30, 31, 60, 90, 91, None, None)):
        email = in_march.programme.add_contact(f"new{number}@example.com").email
        for days in {0, back_after or 0}:
            in_march.programme.ring_up(email, SHOP, "3", at=moment(11, 30, 9, 2030) + days * DAY + days * 60)
    in_march.programme.ring_up("new0@example.com", SHOP, "3", at=moment(11, 30, 20, 2030))
    for email, day in ((DORA, 1), (DORA, 2), (ANNA_EMAIL, 3)):  # Anna came with credits.
        in_march.programme.ring_up(email, SHOP, "3", at=moment(1, day))
    rig = await filled(in_march)
    shares = "January 2031, of 1: 100% · 100%* · 100%*\nNovember 2030, of 8: 12% · 38% · 50%\n* So far"
    assert shares in (await rig.report("", "Members", "In all")).text


@both_databases
async def test_credits_outstanding_and_their_worth(in_march):
    in_march.programme.contact_at(DORA).balance = -20
    in_march.programme.contact_at(CLEO).balance = 877
    rig = await filled(in_march)
    await rig.report("", "Rewards", r"all shops: 1,000 beans\n.* €10\.00.*Method.*€1\.00 for 100.* 3 of 7")
    rig.leat.fails_for = lambda call: "/rewards/cake" in call
    await rig.report("", "Rewards", "1,000 beans\n⚠️ I could not read the cost prices")
    rig.leat.fails_for = lambda call: False
    for reward in rig.programme.rewards.values():
        reward.cost_price = 0
    await asyncio.sleep(5)
    await rig.report("", "Rewards", "no reward has a cost price")


@both_databases
async def test_a_refund_that_is_undone_the_next_day_leaves_its_day_as_it_was(in_march):
    rig = await filled(in_march)
    sale = await rig.maria.say(f"/sale {ANNA_EMAIL} 10", "✅ Sale")
    refund = await rig.maria.say(f"/refund {ref_of(sale)} 10", "✅ Refund")
    rig.skip(DAY)
    before = await figures(rig, "yesterday")
    await rig.maria.tap(refund, "Undo", "✅ Reversal")
    assert await figures(rig, "yesterday") == before and before[SALES] == "0"
