"""Tests the counter of a shop that counts stamps, in the chat and through the app's calls."""

import asyncio
from dataclasses import replace
from decimal import Decimal

import pytest

from bot.chat import dispatch
from bot.durations import MINUTE
from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, KIM, SAM
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import Phone
from bot.sandbox.stamp_cafe import UNIT
from bot.store.database import DatabaseUnavailable
from tests.conftest import both_databases
from tests.miniapp import DirectPage, text_of
from tests.scenarios.test_without_one_read import broken
from tests.stamps import MONEY, PROMPT, amounts, opened, recount


@both_databases
async def test_a_stamp_takes_the_scan_and_one_tap_and_more_taps_book_nothing(stamp_shop):
    rig = stamp_shop
    till = await opened(rig)
    screen = await rig.scan(till, expect=PROMPT)
    assert screen.labels[:4] == ["+1 visit", "+2 visits", "+3 visits", "More…"]
    till.press(screen, "+1")
    await till.tap(screen, "+1", "already")
    await rig.quiet()
    await till.tap(screen, "+2", "Sam already booked this")
    await till.tap(screen, "More", "Sam already booked this")
    await till.tap(screen, "Cancel", "Sam already booked this")
    await till.say("1", "No scan is open")
    assert amounts(rig) == [(1, UNIT)]
    assert [each.labels for each in till.chat.messages.values() if "✅ Sale" in each.text] == [["↩️ Undo"]]


async def test_a_tap_after_a_typed_count_says_that_it_is_booked(stamp_shop):
    till = await opened(stamp_shop)
    screen = await stamp_shop.scan(till, expect=PROMPT)
    await till.say("+2", "✅ Sale: 2 visits")
    await till.tap(screen, "+1", "Sam already booked this")
    assert stamp_shop.booked == [2]


async def test_the_buttons_of_an_earlier_scan_book_nothing(stamp_shop):
    till = await opened(stamp_shop)
    earlier = await stamp_shop.scan(till, expect=PROMPT)
    later = await till.say("/sale cleo@example.com", PROMPT)
    await till.tap(earlier, "+1", "nothing was booked")
    await till.tap(await till.tap(later, "More", PROMPT), "+12", "✅ Sale: 12 visits · cl")
    assert stamp_shop.booked == [12]


@pytest.mark.parametrize("unit", ["money", "km"])
async def test_a_screen_never_books_another_unit_than_it_showed(stamp_shop, unit):
    stamp_shop.programme.units["km"] = ("Kilometres", Decimal(3))
    till = await opened(stamp_shop)
    screen = await stamp_shop.scan(till, expect=PROMPT)
    await stamp_shop.maria.say(f"/setup unit {unit}", "Shop settings")
    await till.tap(screen, "+1", "has changed since this scan")
    await till.say("2", "has changed since this scan")
    assert stamp_shop.booked == []


@pytest.mark.parametrize("who", [ANNA_EMAIL, "@anna", ANNA_CARD])
async def test_sale_with_only_a_customer_offers_the_buttons_in_the_group(stamp_shop, who):
    rig = stamp_shop
    await opened(rig, 3)
    screen = await rig.sam.say(f"/sale {who}", f"Balance: 3 stamps.*{PROMPT}")
    await rig.kim.tap(screen, "+1", "colleague")
    await rig.kim.tap(screen, "Cancel", "colleague")
    receipt = await rig.sam.tap(screen, "+2", "✅ Sale: 2 visits")
    await rig.sam.tap(screen, "+2", "already booked")
    await rig.sam.tap(screen, "Cancel", "already booked")
    assert receipt.id == screen.id and amounts(rig) == [(2, UNIT)]


async def test_the_groups_buttons_have_more_and_expire(stamp_shop):
    rig = await stamp_shop.start()
    more = await rig.sam.tap(await rig.sam.say(f"/sale {ANNA_EMAIL}", PROMPT), "More", PROMPT)
    rig.skip(11 * MINUTE)
    await rig.sam.tap(more, "+7", "expired, and nothing was booked")
    await rig.sam.say("/sale 2", "Say which customer.*/sale anna@example.com 1$")
    await rig.sam.say("/sale 12stamps", "Say which customer|missing|not one of")
    assert rig.booked == []


async def test_a_stranger_is_offered_the_buttons_and_then_membership(stamp_shop):
    till = await opened(stamp_shop)
    screen = await till.say("/sale dora@example.com", f"dora@example.com.*cannot find.*{PROMPT}")
    assert "📇 Paper card" not in screen.labels
    await till.tap(await till.tap(screen, "+1", "No customer"), "Add as a member", "✅ Sale: 1 visit")
    assert amounts(stamp_shop) == [(1, UNIT)]


async def test_a_stamp_is_queued_while_leat_is_down_and_a_lost_reply_books_it_once(stamp_shop):
    rig = stamp_shop
    till = await opened(rig)
    rig.leat.down = True
    await till.tap(await rig.scan(till, expect=PROMPT), "+1", "Queued")
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    rig.leat.down = False
    await till.sees("✅ Sale", 120)
    assert rig.booked == [1]


async def test_the_right_count_after_undo_is_one_tap(stamp_shop):
    till = await opened(stamp_shop, 0)
    screen = await stamp_shop.scan(till, expect=PROMPT)
    again = await till.tap(await till.tap(screen, "+3", "✅ Sale"), "Undo", "right amount for")
    await stamp_shop.quiet()
    await till.tap(screen, "+1", "nothing was booked")
    await till.tap(again, "+1", "✅ Sale: 1 visit")
    assert stamp_shop.booked == [3, -3, 1]


WORDS = (
    "2", "+2", "2 stamps", "2 Visits", "2visits", "2 Stempel", "2 Besuche", "2 stempels", "2 bezoeken", "2 tampons",
    "2 visites", "2 sellos", "2 visitas", "2 штампа", "2 визита", "2 посещения", "1 stamp", "1 visit",
)  # fmt: skip


async def test_a_count_is_read_in_each_language(stamp_shop):
    rig = await stamp_shop.start()
    for typed in WORDS:
        await rig.sam.say(f"/quote {typed}", "^1 visit would earn 1 stamp\\." if "1" in typed else "^2 visits would")
    for typed in ("€4.50", "4,50 €", "4.50 eur", "4.50 purchase", "4€50"):
        await rig.sam.say(f"/quote {typed}", "^€4.50 would")
    await rig.sam.say("/quote $4.50", "another currency")
    await rig.sam.say("/quote 2 bananas", "not one of this shop's units")
    await rig.sam.say("/quote 0", "more than zero")
    await rig.sam.say("/quote -1", "more than zero")


@pytest.mark.parametrize(
    ("label", "word", "typed", "shown"),
    [
        ("Coffees", None, "1 Kaffee", "1 coffee"),
        ("Koffies", None, "2 coffees", "2 coffees"),
        ("Haircuts", None, "1 haircut", "1 × Haircuts"),
        ("Visits", "beans", "1 bean", "1 visit"),
        ("Visits", "Krümel", "2 krumel", "2 visits"),
    ],
)
async def test_the_shops_own_word_is_read(stamp_shop, label, word, typed, shown):
    recount(stamp_shop, label)
    rig = await stamp_shop.start(CREDIT_NAME=word)
    await rig.sam.say(f"/sale {ANNA_EMAIL} {typed}", f"✅ Sale: {shown} ")


async def test_credits_are_no_count_where_a_visit_earns_several(stamp_shop):
    recount(stamp_shop, "Visits", 5, coffee=50, cake=80)
    rig = await stamp_shop.start(CREDIT_NAME="beans")
    await rig.sam.say("/quote 1 stamp", "^1 visit would earn 5 beans")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 5 beans", "what is earned, not what was bought")
    assert rig.booked == []


@pytest.mark.parametrize(
    ("typed", "label", "booked"),
    [("4.50", "1 visit", (1, UNIT)), ("4,50", "€4.50", (Decimal("4.5"), MONEY)), ("4.00", "Yes", (4, UNIT))],
)
async def test_a_price_typed_out_of_habit_asks_first(stamp_shop, typed, label, booked):
    till = await opened(stamp_shop)
    await stamp_shop.scan(till, expect=PROMPT)
    question = await till.say(typed, "looks like a price")
    assert stamp_shop.booked == [] and ("Yes, go ahead" in question.labels) == (label == "Yes")
    await stamp_shop.start()
    await till.tap(question, label, "✅ Sale")
    assert amounts(stamp_shop) == [booked]


async def test_a_price_asks_a_manager_too_and_for_a_token(stamp_shop):
    rig = await stamp_shop.start()
    await rig.maria.tap(await rig.maria.say(f"/sale {ANNA_EMAIL} 3.2", "looks like a price"), "No", "Nothing moved")
    await rig.sam.tap(await rig.sam.say("/token 4.50", "looks like a price"), "1 visit", "Counts as 1 visit")
    assert rig.booked == []


async def test_money_is_refused_where_the_account_has_none(stamp_shop):
    del stamp_shop.programme.units[MONEY]
    rig = await stamp_shop.start()
    await rig.sam.say(f"/sale {ANNA_EMAIL} €4.50", "does not count")
    question = await rig.sam.say(f"/sale {ANNA_EMAIL} 4.50", "looks like a price")
    assert question.labels == ["Book 1 visit instead", "No"]


async def test_a_refund_is_in_the_unit_of_its_sale(stamp_shop):
    rig = await stamp_shop.start()
    in_money = await rig.sam.say(f"/sale {ANNA_EMAIL} €12", "✅ Sale of €12.00")
    await rig.sam.say("/refund 4.00", "✅ Refund of €4.00", in_money)
    in_stamps = await rig.sam.say(f"/sale {ANNA_EMAIL} 3", "✅ Sale: 3 visits")
    await rig.sam.say("/refund 1 stamp", "✅ Refund on \\w+: 1 visit", in_stamps)
    await rig.sam.say(f"/give {ANNA_EMAIL} 2 stamps", "✅ Gift of 2 stamps")
    assert rig.booked == [3, -1, 3, -1, 2]


async def test_kilometres_take_a_fraction(stamp_shop):
    recount(stamp_shop, "Kilometres", 2, coffee=500, cake=900, mug=2000)
    rig = stamp_shop
    till = await opened(rig)
    screen = await rig.scan(till, expect=PROMPT)
    assert screen.labels[0] == "+1 km" and "📇 Paper card" not in screen.labels
    await till.say("12.5", "✅ Sale: 12.5 km.*\\+25 credits")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 7,25km", "✅ Sale: 7.25 km")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 3.50 kilometers", "✅ Sale: 3.5 km")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 1 stamp", "not one of")
    question = await rig.sam.say(f"/sale {ANNA_EMAIL} 4.50", "looks like a price")
    assert question.labels == ["Yes, go ahead", "Book €4.50 instead", "No"]


@both_databases
async def test_a_full_card_comes_first_and_is_redeemed_in_one_tap(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 20)
    screen = await rig.scan(till, expect="^🎉 The card is full: Free coffee for 9 stamps")
    assert screen.labels[:2] == ["✅ Redeem: Free coffee", "+1 visit"]
    assert "🛒 Free coffee · 9 stamps" in screen.labels
    await till.tap(screen, "Redeem", "Hand it over now")
    await till.tap(screen, "Redeem", "used already")
    await till.tap(screen, "+1", "^🎉.*✅ Sale.*balance 12 stamps")
    assert rig.booked == [-9, 1]
    assert "🛒 Free coffee · 9 stamps" not in (await rig.scan(till, expect="^🎉")).labels


async def test_a_full_card_that_comes_late_moves_no_button(stamp_shop):
    till = await opened(stamp_shop, 9)
    code = await stamp_shop.card_code()
    stamp_shop.leat.delay = 3
    early = await till.say(f"/start card_{code}", "not answered yet")
    late = await till.sees("^🎉")
    assert late.buttons[:2] == early.buttons[:2] and "✅ Redeem: Free coffee" in late.labels


async def test_a_full_card_never_takes_more_than_it_said(stamp_shop):
    till = await opened(stamp_shop, 12)
    screen = await stamp_shop.scan(till, expect="^🎉")
    stamp_shop.programme.rewards["coffee"].price = 10
    await till.tap(screen, "Redeem", "price of this reward has changed")
    await till.tap(screen, "Redeem", "can no longer have")
    assert stamp_shop.booked == []


async def test_a_sold_out_reward_fills_no_card(stamp_shop):
    stamp_shop.programme.rewards["coffee"].stock = 0
    till = await opened(stamp_shop, 8)
    assert "full" not in (await till.tap(await stamp_shop.scan(till, expect="^🧑"), "+1", "✅ Sale")).text
    await stamp_shop.scan(till, expect="^🧑")


async def test_the_stamp_that_fills_a_card_offers_the_reward_on_its_receipt(stamp_shop):
    till = await opened(stamp_shop, 8)
    receipt = await till.tap(await stamp_shop.scan(till, expect=PROMPT), "+1", "^🎉 The card is full.*✅ Sale")
    await till.tap(receipt, "Redeem", "Hand it over now")
    await till.tap(receipt, "Redeem", "used already")
    assert stamp_shop.booked == [1, -9]


@pytest.mark.parametrize("by", ["name", "a colleague"])
async def test_a_full_card_takes_the_customers_yes_without_their_scan(stamp_shop, by):
    rig = stamp_shop
    till = await opened(rig, 8)
    if by == "name":
        receipt = await rig.kim.say(f"/sale {ANNA_EMAIL} 1", "^🎉")
    else:
        await till.tap(await rig.scan(till, expect=PROMPT), "+1", "^🎉")
        receipt = await rig.kim.sees("^🎉")
    await rig.kim.tap(receipt, "Redeem", "Waiting for the customer")
    assert rig.booked == [1]
    await rig.anna.tap(await rig.anna.sees("wants to give you"), "Yes", "✅")
    assert rig.booked == [1, -9]


async def test_the_reward_on_a_receipt_lapses_and_goes_with_undo(stamp_shop):
    rig = stamp_shop
    await opened(rig, 8)
    receipt = await rig.sam.say(f"/sale {ANNA_EMAIL} 1", "^🎉")
    await rig.sam.tap(receipt, "Undo", "^↩️ Sale")
    receipt = await rig.sam.say(f"/sale {ANNA_EMAIL} 2", "^🎉")
    rig.skip(11 * MINUTE)
    await rig.sam.tap(receipt, "Redeem", "expired")


async def test_the_app_books_in_what_its_keypad_showed(stamp_shop):
    rig = await stamp_shop.start()
    page = DirectPage(rig, SAM)
    await asyncio.sleep(1)
    measure = (await page.get("start"))["measure"]
    assert [each["label"] for each in measure["quick"]] == ["+1 visit", "+2 visits", "+3 visits"]
    kept = {"who": ANNA_EMAIL, "scan_age": 1}
    await page.write("sale", amount="4.40", currency="EUR", **kept)
    await page.write("sale", amount="2", **kept)
    scanned = {"card": (await page.post("scan", who=ANNA_EMAIL))["card"], "key": "k" * 16}
    await rig.maria.say("/setup unit money", "Money")
    await page.write("sale", amount="3", unit=UNIT, **scanned)
    await page.write("sale", 409, amount="3", currency="EUR", **scanned)
    assert amounts(rig) == [(Decimal("4.4"), MONEY), (2, UNIT), (3, UNIT)]


async def test_the_app_redeems_a_full_card_once_and_only_for_its_scanner(stamp_shop):
    rig = stamp_shop
    await opened(rig, 18)
    page = DirectPage(rig, SAM)
    customer = await page.post("scan", who=await rig.card_code())
    tap = {"card": customer["card"], "item": customer["full"]["item"]}
    await DirectPage(rig, KIM).write("free", 422, **tap)
    assert "Hand it over" in text_of(await page.write("free", **tap))
    await page.write("free", 422, **tap)
    rig.skip(2 * MINUTE)
    second = (await page.post("customer", card=customer["card"]))["full"]["item"]
    await page.write("free", card=customer["card"], item=second)
    assert rig.booked == [-9, -9]


async def test_a_shop_that_counts_money_has_none_of_this(linked):
    till = linked.phone(SAM)
    screen = await linked.scan(till)
    assert screen.text.startswith("🧑") and not [each for each in screen.labels if each[0] in "+📇✅"]
    await till.say("1", "✅ Sale of €1.00")
    await linked.sam.say(f"/sale {ANNA_EMAIL}", "amount is missing")
    await linked.sam.say(f"/sale {ANNA_EMAIL} 1 stamp", "not one of")
    await linked.sam.say(f"/sale {ANNA_EMAIL} 1.50 visits", "✅ Sale of 1.5 Visits")
    assert "🟤" not in (await linked.anna.say("/balance", "beans")).text


async def test_sale_with_only_a_customer_checks_the_message_and_the_username(stamp_shop):
    till = await opened(stamp_shop)
    origin = {"type": "hidden_user", "date": 1, "sender_user_name": "x"}
    await till.say(f"/sale {ANNA_EMAIL}", "forwarded", forward_origin=origin)
    stamp_shop.world.users[ANNA.id] = replace(ANNA, username="anna_v2")
    await till.say("/sale @anna", "No customer has linked as")


async def test_a_receipts_reward_is_redeemed_only_at_its_shop(stamp_shop):
    rig = stamp_shop
    await opened(rig, 8)
    branch = await rig.branch({KIM.id: "member"})
    receipt = await rig.sam.say(f"/sale {ANNA_EMAIL} 1", "^🎉")
    at_the_branch = Phone(rig.world, KIM, branch.id)
    elsewhere = await at_the_branch.say("/id", "id is")
    await at_the_branch.tap(replace(elsewhere, buttons=receipt.buttons), "Redeem", "nothing was booked")


async def test_a_reward_that_costs_nothing_is_no_full_card(stamp_shop):
    recount(stamp_shop, "Visits", mug=0)
    await stamp_shop.scan(await opened(stamp_shop, 2), expect="^🧑")


async def test_a_part_of_a_count_is_refunded_without_the_question_about_prices(stamp_shop):
    recount(stamp_shop, "Kilometres", 2, coffee=500, cake=900, mug=2000)
    rig = await stamp_shop.start()
    await rig.sam.say("/refund 2.50", "✅ Refund", await rig.sam.say(f"/sale {ANNA_EMAIL} 12.5", "✅ Sale"))


async def test_a_full_card_can_be_redeemed_again_after_undo_and_cancel_leaves_it(stamp_shop):
    till = await opened(stamp_shop, 9)
    screen = await stamp_shop.scan(till, expect="^🎉")
    receipt = await till.tap(screen, "Redeem", "Hand it over")
    await stamp_shop.quiet()
    await till.tap(await till.tap(receipt, "Undo", "handed over already"), "Yes", "✅ Reversal")
    await till.tap(screen, "Redeem", "✅ Reward at the counter")
    await till.tap(screen, "Cancel", "without a sale.*still stands")
    assert stamp_shop.booked == [-9, 9, -9]


async def test_a_count_in_place_of_a_price_that_was_undone_asks_first(stamp_shop):
    rig = await stamp_shop.start()
    reversal = await rig.sam.tap(await rig.sam.say(f"/sale {ANNA_EMAIL} €51", "✅ Sale"), "Undo", "Wrong amount")
    await rig.sam.tap(await rig.sam.say("15", "looks like a price", reversal), "€15.00", "✅ Sale of €15.00")
    await rig.sam.say("1", "✅ Sale: 1 visit", reversal)


async def test_a_price_is_asked_about_while_leat_is_down(stamp_shop):
    stamp_shop.leat.down = True
    rig = await stamp_shop.start()
    await rig.sam.say(f"/sale {ANNA_EMAIL} 2 laps", "not told me its units")
    await rig.sam.tap(await rig.sam.say(f"/sale {ANNA_EMAIL} 4.50", "looks like a price"), "1 visit", "Queued")
    rig.leat.down = False
    await rig.sam.sees("✅ Sale: 1 visit", 120)


@pytest.mark.parametrize(
    ("label", "answer"), [("Happy hour drinks", "price"), ("Coffee (M)", "price"), ("Hours", "✅")]
)
async def test_only_a_measure_takes_a_fraction(stamp_shop, label, answer):
    recount(stamp_shop, label)
    await (await stamp_shop.start()).sam.say(f"/sale {ANNA_EMAIL} 4.25", answer)


async def test_a_scan_that_is_handled_again_keeps_its_first_screen(stamp_shop, monkeypatch):
    till = await opened(stamp_shop)
    code = await stamp_shop.card_code()
    reply = dispatch.reply

    async def replies_and_fails(visit, screen):
        monkeypatch.setattr(dispatch, "reply", reply)
        await reply(visit, screen)
        raise DatabaseUnavailable("gone for a moment")

    monkeypatch.setattr(dispatch, "reply", replies_and_fails)
    first = await till.say(f"/start card_{code}", PROMPT)
    await stamp_shop.quiet()
    await till.tap(first, "+1", "✅ Sale")


async def test_the_card_and_the_counter_claim_nothing_while_leat_hangs(stamp_shop):
    rig = stamp_shop
    till = await opened(rig, 9)
    with broken(rig, ".*", hangs=True):
        card = await rig.anna.say("/card", "Show this")
        screen = await rig.scan(till, expect=f"balance is unknown.*{PROMPT}")
        in_the_group = await rig.kim.say(f"/sale {ANNA_EMAIL}", PROMPT)
        await till.tap(screen, "Paper card", "How many stamps")
        await till.tap(screen, "+1", "Queued")
    for shown in (card, screen, in_the_group):
        assert "🟤" not in shown.text and "full" not in shown.text and "Redeem" not in str(shown.labels)
    await till.sees("^🎉.*✅ Sale", 300)
    assert rig.booked == [1]


@pytest.mark.parametrize(
    ("earns", "own", "word"), [(1, {}, "stamps"), (1, {"CREDIT_NAME": "beans"}, "credits"), (5, {}, "credits")]
)
async def test_staff_read_of_stamps_only_where_credits_are_called_that(stamp_shop, earns, own, word):
    rig = stamp_shop
    recount(rig, "Visits", earns, **{uuid: each.price * earns for uuid, each in rig.programme.rewards.items()})
    await opened(rig, **own)
    await rig.anna.say("/balance")
    await rig.sam.say("/help give", f"Give {word}, with a reason")
    await rig.sam.say(f"/give {ANNA_EMAIL} 1.5", f"{word.title()} are whole numbers")
