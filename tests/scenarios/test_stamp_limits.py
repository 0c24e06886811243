"""Tests what staff of a stamp shop may give without a manager, paper cards among it."""

import asyncio
from dataclasses import replace

import pytest

from bot.chat.views import chart
from bot.durations import DAY, MINUTE
from bot.loyalty.shop import usual_earning
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SAM
from bot.sandbox.faults import LeatFault
from tests.conftest import both_databases
from tests.march import figures, filled
from tests.miniapp import DirectPage, text_of
from tests.scenarios.test_without_one_read import broken
from tests.stamps import PROMPT, amounts, opened, recount

HELD = "Waiting for a manager"


async def paper_question(rig, till, expect="How many stamps"):
    return await till.tap(await rig.scan(till, expect=PROMPT), "Paper card", expect)


@pytest.mark.parametrize("command", ["/sale {who} {count}", "/give {who} {count}", "/token {count} {who}"])
async def test_more_than_two_rewards_worth_takes_a_manager(stamp_shop, command):
    rig = await stamp_shop.start()
    await rig.sam.say(command.format(who=ANNA_EMAIL, count=19), HELD)
    await rig.sam.say(command.format(who=ANNA_EMAIL, count=18), "✅")
    await rig.maria.say(command.format(who=ANNA_EMAIL, count=100), "✅")


async def test_a_day_allows_fifty_rewards_worth(stamp_shop):
    recount(stamp_shop, "Visits", coffee=1)
    rig = await stamp_shop.start(APPROVAL_ABOVE=1000)
    await rig.sam.say(f"/sale {ANNA_EMAIL} 50", "✅")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 1", "daily total")


async def test_setup_shows_the_limits_and_the_owners_own_outrank_them(stamp_shop):
    rig = await stamp_shop.start()
    await rig.maria.say("/setup", "Approval above: 18\nDaily limit: 450.*2 times your cheapest reward \\(Free coffee")
    rig.maria.send("/setup approval 1000")
    await rig.kim.sees("changed Approval above from 18 to 1,000")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 100", "✅")
    assert "Approval above is" not in (await rig.maria.say("/setup", "Daily limit is 50 times")).text
    await rig.maria.tap(await rig.maria.say("/setup approval", "1,000"), "Reset to 18", "Approval above: 18")
    rig.programme.rewards["coffee"].price = 5
    rig.skip(2 * MINUTE)
    await rig.maria.say("/setup", "Shop settings")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 11", HELD)


async def test_the_limits_are_low_while_the_rewards_are_unread(stamp_shop):
    with broken(stamp_shop, "/rewards"):
        rig = await stamp_shop.start()
        await rig.sam.say(f"/sale {ANNA_EMAIL} 11", HELD)
        await rig.sam.say(f"/sale {ANNA_EMAIL} 3", "✅")
        await rig.maria.say("/setup", "Approval above: 10.*stays low")


async def test_a_free_reward_sets_no_limit_and_no_rewards_leave_the_usual_ones(stamp_shop):
    recount(stamp_shop, "Visits", coffee=0)
    await (await stamp_shop.start()).maria.say("/setup", "Approval above: 28")
    stamp_shop.programme.rewards.clear()
    await (await stamp_shop.start()).maria.say("/setup", "Approval above: 1,000")


async def test_a_dear_reward_is_no_gift_but_its_price_back_is(stamp_shop):
    till = await opened(stamp_shop, 60)
    offer = await till.tap(await stamp_shop.scan(till, expect=PROMPT), "Heron mug", "will have")
    receipt = await till.tap(offer, "Redeem", "Hand it over")
    await till.tap(receipt, "Undo", "above the limit")


@both_databases
async def test_a_paper_card_is_carried_over_once(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 0)
    screen = await rig.scan(till, expect=PROMPT)
    question = await till.tap(screen, "Paper card", "More than 9 takes a manager")
    assert question.labels == [*"123456789", "More…", "Cancel"]
    await till.tap(question, "6", "✅ Paper card: 6 stamps")
    await till.tap(question, "6", "already booked")
    await till.tap(question, "Cancel", "already booked")
    await rig.anna.sees("\\+6 stamps from your paper card.*3 stamps to go")
    await till.say("1", "✅ Sale: 1 visit")
    await till.tap(await paper_question(rig, till, "Another takes a manager"), "2", "first paper card")
    assert amounts(rig) == [(None, None), (1, "visits")]
    await rig.maria.tap(await rig.maria.sees(HELD), "Approve", "✅ Paper card")
    assert rig.booked == [6, 1, 2]


async def test_a_typed_number_is_the_paper_cards_until_that_is_cancelled(stamp_shop):
    till = await opened(stamp_shop, 0)
    await paper_question(stamp_shop, till, "or type it")
    await till.say("4.50", "taken for the paper card")
    await till.say("€4", "taken for the paper card")
    receipt = await till.say("9 stamps", "^🎉 The card is full.*✅ Paper card")
    await till.tap(receipt, "Redeem", "Hand it over")
    await till.say("2", "✅ Sale: 2 visits")
    await till.tap(await paper_question(stamp_shop, till), "Cancel", "Cancelled")
    await till.say("3", "✅ Sale: 3 visits")
    assert stamp_shop.booked == [9, -9, 2, 3]


async def test_more_than_a_card_takes_a_manager_and_an_undone_card_does_not_count(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 0)
    more = await till.tap(await paper_question(rig, till), "More", "How many")
    await till.tap(await till.tap(more, "10", "more than one card holds"), "Decline", "withdrawn")
    screen = await rig.scan(till, expect=PROMPT)
    receipt = await till.tap(await till.tap(screen, "Paper card", "How many"), "3", "✅ Paper")
    await till.tap(receipt, "Undo", "✅ Reversal")
    await till.tap(await till.tap(screen, "Paper card", "How many"), "8", "✅ Paper")
    manager = rig.phone(MARIA)
    more = await manager.tap(await paper_question(rig, manager, "carried over before"), "More", "How many")
    await manager.tap(more, "12", "✅ Paper")
    assert rig.booked == [3, -3, 8, 12]


async def test_erasing_gives_no_second_paper_card(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 0)
    await till.tap(await paper_question(rig, till), "5", "✅ Paper")
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "erased")
    await rig.link()
    await till.tap(await paper_question(rig, till), "5", HELD)


async def test_a_card_in_doubt_counts_as_the_first(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 0)
    question = await paper_question(rig, till)
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await till.tap(question, "5", "Still confirming")
    await till.sees("cannot tell whether", 900)
    await till.tap(await paper_question(rig, till, "Another takes"), "5", HELD)


async def test_a_paper_stamp_is_worth_a_visit_where_that_earns_ten(stamp_shop):
    recount(stamp_shop, "Visits", 10, coffee=95, cake=900, mug=2000)
    till = await opened(stamp_shop, 0)
    await till.tap(await paper_question(stamp_shop, till, "More than 10"), "10", "✅ Paper card: 100 credits")


async def test_a_day_of_double_stamps_does_not_double_paper(stamp_shop):
    recount(stamp_shop, "Visits", 2)
    till = await opened(stamp_shop, 0)
    await till.tap(await paper_question(stamp_shop, till, "More than 9"), "4", "✅ Paper card: 4 stamps")


async def test_the_app_carries_a_card_over_once(stamp_shop):
    rig = stamp_shop
    await opened(rig, 0)
    page = DirectPage(rig, SAM)
    card = (await page.post("scan", who=await rig.card_code()))["card"]
    assert (await page.post("paper", card=card))["most"] == 9
    await page.write("carry", 422, card=card, amount="0")
    for _ in range(2):
        assert "✅ Paper card: 4" in text_of(await page.write("carry", card=card, amount="4", key="k" * 16))
    await page.write("carry", 422, card=card, amount="4")
    assert rig.booked == [4]


@pytest.mark.slow
@both_databases
async def test_the_report_counts_visits_and_paper_apart_and_has_no_turnover(stamp_shop):
    rig = stamp_shop
    rig.ahead += rig.seconds_to(12)
    await filled(rig)
    till = rig.phone(SAM)
    await till.say("/enrol dora@example.com", "member")
    screen = await till.say("/sale dora@example.com", PROMPT)
    await till.tap(await till.tap(screen, "Paper card", "How many"), "4", "✅ Paper")
    await till.tap(screen, "+3", "✅ Sale")
    rig.programme.ring_up("cleo@example.com", "shop-canal", "1")
    found = await figures(rig)
    assert (found["Visits by members"], found["new"], found["returning"]) == ("2", "1", "1")
    assert (found["Issued"], found["From paper cards, not counted as issued"]) == ("4", "4")
    staff = await rig.report(page="Staff", expect="Sam: 🟩 3.*Visits: 1 · Members added: 1\n📇[^\n]*: 4")
    rig.skip(rig.seconds_to(8))
    digest = await rig.sam.sees("Daily digest.*Visits by members: 2\nVisitors: 2.*paper[^\n]*: 4", 200)
    for text in (str(found), staff.text, digest.text):
        assert not any(word in text for word in ("€", "urnover", "Corrections"))
    await rig.sam.say(f"/sale {ANNA_EMAIL} €8", "✅")
    assert (await figures(rig))["Turnover"] == "€8.00"


async def test_more_for_a_sale_ends_the_question_about_paper(stamp_shop):
    till = await opened(stamp_shop, 0)
    screen = await stamp_shop.scan(till, expect=PROMPT)
    question = await till.tap(screen, "Paper card", "How many")
    nothing = {"text": "0", "callback_data": question.buttons[0][0]["callback_data"][:-1] + "0"}
    await till.tap(replace(question, buttons=[[nothing]]), "0", "more than zero")
    await till.tap(screen, "More", PROMPT)
    await till.say("5", "✅ Sale: 5 visits")


async def test_paper_waits_to_know_what_a_stamp_is_worth(stamp_shop):
    recount(stamp_shop, "Visits", 10, coffee=100, cake=900, mug=2000)
    with broken(stamp_shop, ".*/calculate"):
        await paper_question(stamp_shop, await opened(stamp_shop, 0), "cannot be reached")


@pytest.mark.slow
async def test_the_chart_shows_visits(stamp_shop, monkeypatch):
    panels = []
    monkeypatch.setattr(chart.Chart, "panel", lambda self, top, bottom, title, series: panels.append((title, series)))
    await (await filled(stamp_shop)).report("month")
    title, (_, now) = panels[0]
    assert (title, sum(now.values)) == ("Visits: 7", 7)


async def test_a_paper_card_that_outlasts_a_restart_waits_for_the_rewards(stamp_shop):
    till = await opened(stamp_shop, 0)
    question = await paper_question(stamp_shop, till)
    stamp_shop.leat.down = True
    await till.tap(question, "7", "Queued")
    with broken(stamp_shop, "/rewards"):
        await stamp_shop.start()
        stamp_shop.leat.down = False
        await asyncio.sleep(60)
    await till.sees("✅ Paper card: 7", 200)


async def test_a_day_of_double_points_changes_no_card_until_it_has_lasted(stamp_shop):
    rig = stamp_shop
    recount(rig, "Visits", 10, coffee=100, cake=900, mug=2000)
    till = await opened(rig, 0)
    await rig.run_timer(usual_earning.TIMER)
    recount(rig, "Visits", 20)
    rig.skip(DAY)
    await (await rig.start()).run_timer(usual_earning.TIMER)
    await till.tap(await paper_question(rig, till, "More than 10"), "5", "✅ Paper card: 50 credits")
    rig.skip(8 * DAY)
    await rig.run_timer(usual_earning.TIMER)
    await rig.ben.say("/start", "Collect 5 visits")


async def test_a_trifle_does_not_set_the_size_of_a_paper_card(stamp_shop):
    recount(stamp_shop, "Visits", mug=1)
    till = await opened(stamp_shop, 0)
    await till.tap(await paper_question(stamp_shop, till, "More than 9"), "8", "✅ Paper card")


async def test_paper_cards_have_a_daily_total_of_their_own(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 0, STAFF_DAILY_LIMIT=8)
    await till.tap(await paper_question(rig, till), "7", "✅ Paper card")
    await till.say("3", "✅ Sale")
    screen = await till.say("/sale cleo@example.com", PROMPT)
    await till.tap(await till.tap(screen, "Paper card", "How many"), "2", "daily total")


async def test_a_number_for_an_earlier_customers_paper_card_is_not_the_next_ones_sale(stamp_shop):
    till = await opened(stamp_shop, 0)
    annas = await stamp_shop.scan(till, expect=PROMPT)
    await till.tap(annas, "+1", "✅ Sale")
    await till.say("/sale cleo@example.com", PROMPT)
    question = await till.tap(annas, "Paper card", "How many")
    await till.say("7", "may have been about somebody else")
    await till.tap(question, "7", "✅ Paper card: 7 stamps · an")
    assert stamp_shop.booked == [1, 7]


async def test_undoing_a_paper_card_asks_for_its_number_again(stamp_shop):
    till = await opened(stamp_shop, 0)
    receipt = await till.tap(await paper_question(stamp_shop, till), "6", "✅ Paper")
    await till.tap(receipt, "Undo", "How many stamps")
    await stamp_shop.quiet()
    await till.say("5", "✅ Paper card: 5")


async def test_a_new_rule_counts_at_once_where_the_price_changes_with_it(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 0)
    await rig.run_timer(usual_earning.TIMER)
    recount(rig, "Visits", 10, coffee=90, cake=900, mug=2000)
    await rig.start()
    await till.tap(await paper_question(rig, till, "More than 9"), "5", "✅ Paper card: 50 credits")
