"""The bot books the amount that was meant, and counts it on the day on which it is sent."""

import asyncio
from decimal import Decimal

import pytest

from bot.sandbox.cafe import ANNA_CARD, SAM
from tests.conftest import both_databases
from tests.rig import ref_of


async def test_an_amount_is_read_as_the_shops_currency_is_written(linked):
    await linked.start(CURRENCY="DKK")
    sale = await linked.sam.say("/sale @anna kr.50", "✅ Sale of DKK50.00")
    await linked.sam.say("/refund kr.10 cake returned", "✅ Refund of DKK10.00.*Reason: cake returned", reply_to=sale)
    await linked.scan(linked.phone(SAM))
    await linked.phone(SAM).say("25 kroner", "✅ Sale of DKK25.00")


@pytest.mark.slow
async def test_a_reversal_takes_no_amount(linked):
    sale = await linked.sam.say("/sale @anna 50", "✅")
    for tail in ("4.50 EUR", "4.50 cake returned", "€4.50", "EUR 4.50", "half", "50%"):
        await linked.sam.say(f"/reverse {tail}", "For a part, use /refund", reply_to=sale)
    await linked.sam.say(f"/reverse {ref_of(sale)} K7M2QX", "more than one reference")
    for tail in (
        "cake returned 4.50",
        "only 5",
        "gave 5 euros back",
        "die Hälfte",
        "only the cake",
        "four euros",
        "for 10",
    ):
        await linked.sam.tap(await linked.sam.say(f"/reverse {tail}", "Reverse all of it", reply_to=sale), "No", "🚫")
    await linked.sam.say("/reverse table 12 never paid the 50.00", "✅ Reversal", reply_to=sale)
    assert linked.booked == [80, -80]


async def test_a_refund_whose_figure_may_be_no_money_is_refused_or_queried(linked):
    sale = await linked.sam.say("/sale @anna 50", "✅")
    await linked.sam.say("/refund 20 beans", "counted in EUR", reply_to=sale)
    await linked.sam.tap(await linked.sam.say("/refund 2 croissants 7.00", "mentions 7.00", reply_to=sale), "No", "🚫")
    await linked.sam.say("/refund 5 of the 50.00", "✅ Refund", reply_to=sale)
    await linked.sam.say("/refund 2.50 charged 7.00 instead", "✅ Refund", reply_to=sale)
    assert linked.booked == [80, -8, -4]


async def test_a_line_break_groups_no_thousands(linked):
    till = linked.phone(SAM)
    await linked.maria.say("/sale @anna 4\n150", "on two lines")
    await linked.scan(till)
    await till.say("1\n250", "on two lines.*next amount goes to an•••")
    await till.say("/sale", "Type just the amount")
    await linked.maria.say(f"/sale\n{ANNA_CARD}\n150", "✅ Sale of €150.00")


async def test_a_unit_that_is_new_at_leat_is_known_at_once(linked):
    await linked.sam.say("/sale @anna 2 cups", "not one of this shop's units")
    linked.programme.units["cups"] = ("Cups", Decimal(3))
    await linked.sam.say("/sale @anna 2 cups", r"✅.*\+6 beans")


async def test_an_approval_covers_no_more_than_the_manager_saw(linked):
    held = await linked.sam.say("/sale @anna 700", r"Waiting.*\+1,120")
    linked.programme.units["purchase_amount"] = ("Purchase", Decimal(16))
    held = await linked.maria.tap(held, "Approve", r"Waiting.*\+11,200")
    assert linked.booked == [] and "approved by" not in held.text
    await linked.maria.tap(held, "Approve", "✅")


@both_databases
async def test_a_request_that_was_typed_anew_while_it_waited_asks_first(linked):
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    linked.skip(90)
    await linked.maria.say("/give @anna 2000", "✅")
    await linked.maria.tap(await linked.maria.tap(held, "Approve", "While this waited"), "No", "🚫")
    held = await linked.sam.say("/give @anna 3000", "Waiting")
    await linked.maria.tap(await linked.maria.say("/give @anna 3000", "Book it again"), "Yes", "✅")
    await linked.maria.tap(held, "Approve", "✅")
    assert linked.booked == [2000, 3000, 3000]


async def test_words_that_a_command_has_no_use_for_are_refused(linked):
    for typed in ("/recent @anna", "/pending 5", "/units add", "/unbind Station"):
        await linked.maria.say(typed, "don't know what to do with")
    await linked.sam.say("/give @anna 5 /take @anna 6 oops", "one command per message")
    await linked.anna.say("/balance cleo@example.com", "don't know what to do with")
    assert linked.booked == []


@pytest.mark.slow
@both_databases
async def test_a_sale_far_above_the_usual_asks_first(linked):
    for cents in range(29):
        await linked.maria.say(f"/sale cleo@example.com 4.{cents:02}", "✅")
    await linked.maria.say("/sale cleo@example.com 450", "✅")  # too few sales to know
    question = await linked.sam.say("/sale @anna 450", "far above this shop's usual sale of about €4.15")
    assert question.labels == ["Yes, go ahead", "No", "Book €4.50 instead"]
    await linked.kim.tap(question, "instead", "Only the person who sent")
    await linked.sam.tap(question, "instead", r"✅ Sale of €4.50 .*\+7 beans")
    await linked.sam.tap(await linked.sam.say("/token 0612 @anna", "far above"), "€6.12", "✅ Token for €6.12")
    await linked.sam.tap(await linked.sam.say("/sale @anna 120.55", "far above"), "Yes", "✅ Sale of €120.55")
    question = await linked.sam.say("/sale @anna 620", "far above")
    await linked.sam.say("/sale @anna 6.20", "✅")
    await linked.sam.tap(question, "instead", "While this waited")
    await linked.sam.say("/sale @anna 28", "✅")
    await linked.sam.say("/sale @anna 100 visits", "✅")


@both_databases
async def test_the_daily_total_counts_on_the_day_of_sending(linked):
    await linked.start(STAFF_DAILY_LIMIT=100)
    linked.skip(86400 - linked.clock() % 86400 - 120)
    await linked.sam.say("/give @anna 100", "✅")
    questions = [await linked.sam.say("/give @anna 100", "again") for _ in range(3)]
    linked.skip(180)
    for question, outcome in zip(questions, ("✅", "daily total", "daily total"), strict=True):
        await linked.sam.tap(question, "Yes", outcome)
    assert linked.booked == [100, 100]


@pytest.mark.parametrize(("apart", "outcome"), [(5 * 3600, "✅"), (-5 * 3600, "✅"), (20, "Book it again")])
async def test_a_message_is_as_old_as_its_date(linked, apart, outcome):
    first = int(linked.clock()) - 6 * 3600
    await linked.sam.say("/sale @anna 10", "✅", date=first)
    await linked.sam.say("/sale @anna 10", outcome, date=first + apart)
    assert (await linked.journal())[0].created_at == first


async def test_what_was_typed_in_time_still_counts_after_downtime(linked):
    till = linked.phone(SAM)
    await linked.scan(till)
    await linked.stop()
    till.send("10")
    linked.sam.send("/collect WELCOME1")
    await asyncio.sleep(1)
    linked.ahead += 3600
    await linked.start()
    await till.sees("✅ Sale")
    await linked.sam.sees("✅ Voucher")
