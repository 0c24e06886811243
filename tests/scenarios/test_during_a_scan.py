"""Tests what opens the counter screen in the chat, how soon it comes, and the commands that are typed beside it."""

import asyncio
import re

import pytest

from bot.present import links
from bot.sandbox.cafe import ANNA_CARD, SAM

CLEO = "cleo@example.com"
LINK = "https://t.me/cafe_loyalty_bot?start="


@pytest.fixture
def till(linked):
    return linked.phone(SAM)


async def reward_code(rig):
    return re.search(r"counter: (\w+)", (await rig.redeem()).text)[1]


async def within_two_seconds(rig, answer):
    began = rig.clock()
    screen = await answer
    assert rig.clock() - began < 2
    return screen


async def test_a_command_that_names_nobody_is_for_the_scanned_customer(linked, till):
    await till.say("/give 6 paper card", "Say which customer")
    await linked.scan(till)
    await till.say("/give 6 paper card", "✅ Gift of 6 beans · an•••.*Reason: paper card")
    await till.say("/take 2 given twice", "✅ Deduction of 2 beans · an•••")
    await till.say("/lookup", "an•••@example.com has 127")
    await till.say("/quote 10", "16 beans")
    await till.say("/help corrections", "Staff commands")
    await till.say("/units", "purchase_amount")
    await till.say("/collect WELCOME1", "✅ Voucher")
    offer = await till.tap(await till.say("/redeem", "Which reward"), "Espresso", "will have")
    assert "confirms in their own chat" not in offer.text
    await till.say("/sale 10", "✅ Sale of €10.00 · an•••")
    await till.say("11", "No scan is open")
    await linked.scan(till)
    await till.say("/token 12", "✅ Token for €12.00 · an•••")
    await till.say("13", "No scan is open")
    await linked.scan(till)
    await linked.sam.say("/give 6 paper card", "Say which customer")
    assert linked.booked == [6, -2, 16]


async def test_a_refused_command_leaves_the_scan_open(linked, till):
    await linked.scan(till)
    for refused in ("/take 6", "/take 2.5 oops", "/sale 1.250", "/report"):
        await till.say(refused, "The scan of an•••@example.com is still open")
    await till.say("10", "✅ Sale of €10.00 · an•••")


async def test_a_second_try_for_somebody_else_does_not_go_to_the_scanned_customer(linked, till):
    await linked.scan(till)
    for refused, second_try in (
        (f"{CLEO} 1.250", "1250"),
        ("/sale @nobody 5", "/sale 5"),
        ("/give cleo 6 birthday", "/give 6 birthday"),
        (f"/give 6 birthday gift for {CLEO}", "6"),
        ("/refund 4", "4"),
    ):
        await till.say(refused, "is still open")
        await till.say(second_try, "may have been about somebody else. If this is for an•••")
    await till.say("10", "✅ Sale of €10.00 · an•••")
    assert linked.booked == [16]


async def test_whatever_a_customer_shows_opens_them_with_that_item_first(linked, till):
    ref = await reward_code(linked)
    card = await linked.card_code()
    voucher = links.voucher(linked.app.kit, "WELCOME1")
    shown = {
        "Hand over: Espresso": (
            *(f"/start collect_{ref}", f"{LINK}collect_{ref}", ref.lower(), f"{ref[:3]} {ref[3:]}"),
            *(f"{LINK}card_{card}", f"12.50{LINK}card_{card}", f"{LINK}card_{card}".swapcase(), ANNA_CARD),
        ),
        "Use voucher: Free cookie": (f"/start {voucher.removeprefix(LINK)}", voucher, "WELCOME1", "welcome1"),
    }
    for first, ways in shown.items():
        for typed in ways:
            screen = await till.say(typed, "an•••@example.com\nBalance.*Type the amount")
            assert first in screen.labels[0], typed
    await till.tap(screen, "Use voucher", "✅ Voucher: Free cookie")
    await till.say("WELCOME1", "cannot be used")
    await till.tap(await till.say(ref, "Type the amount"), "Hand over", "✅ Handover: Espresso")
    await till.say("EUR10", "✅ Sale of €10.00 · an•••")
    assert [op.kind for op in await linked.journal()] == ["redeem", "voucher", "collect", "sale"]


async def test_a_code_that_opens_nobody_ends_the_scan_and_is_no_amount(linked, till):
    for typed, answer in (
        ("https://example.com/74.92", "not a card of this shop"),
        (f"{LINK}card_K7M4XP92", "expired"),
        ("NOSUCH10", "No such card, reward or voucher"),
    ):
        await linked.scan(till)
        await till.say(typed, answer)
        await till.say("10", "No scan is open")
    reversal = await linked.sam.tap(await linked.sam.say("/sale @anna 10", "✅"), "Undo", "✅ Reversal")
    await linked.sam.say(f"{LINK}card_K7M4XP92", "in your private chat", reply_to=reversal)
    assert "an•••" not in (await linked.ben.say("WELCOME1")).text
    assert linked.booked == [16, -16]


async def test_the_screen_comes_in_time_after_a_cold_start_and_takes_an_amount_while_leat_hangs(linked, till):
    card = await linked.card_code()
    linked.leat.delay = 600
    await linked.start()
    await within_two_seconds(linked, till.say(f"/start card_{card}", "balance is unknown.*Type the amount"))
    till.send("10")
    await within_two_seconds(linked, linked.in_state("queued"))


async def test_what_leat_sends_later_fills_in_the_screen(linked, till):
    ref = await reward_code(linked)
    await linked.quiet()
    linked.leat.delay = 3
    send = linked.telegram.on_send_message

    async def slower_than_leat(fields):
        await asyncio.sleep(4)
        return send(fields)

    linked.telegram.on_send_message = slower_than_leat
    early = await till.say(ref, "balance is unknown")
    late = await till.sees("Balance: ")
    assert "Hand over: Espresso" in early.labels[0] and late.id == early.id
    linked.telegram.on_send_message = send
    linked.leat.delay = 0
    linked.leat.down = True
    early = await linked.scan(till, expect="cannot be reached")
    linked.leat.down = False
    assert (await till.sees("Balance: ", 60)).id == early.id


async def test_a_late_answer_changes_no_screen_that_has_moved_on(linked, till):
    await linked.branch({SAM.id: "member"})
    await linked.card_code()
    for label, stays in (("Switch to Station", "Booking on Station"), ("Cancel", "Cancelled")):
        card = await linked.card_code()
        linked.leat.delay = 4
        screen = await till.say(card, "balance is unknown")
        linked.leat.delay = 0
        await till.tap(screen, label, stays)
        await asyncio.sleep(10)
        assert stays in till.chat.messages[screen.id].text


async def test_a_voucher_opens_when_a_slow_leat_has_said_whose_it_is(linked, till):
    await linked.link(linked.ben, CLEO)
    cleos = await linked.card_code(linked.ben)
    linked.leat.delay = 2
    await within_two_seconds(linked, till.say("WELCOME1", "Leat is slow"))
    assert "Use voucher" in (await till.sees("an•••.*Balance")).labels[0]
    await till.say("NOSUCH10", "Leat is slow")
    await till.sees("No such card, reward or voucher")
    await till.say("WELCOME1", "Leat is slow")
    await within_two_seconds(linked, till.say(cleos, "cl•••.*Type the amount"))
    await asyncio.sleep(10)
    await till.say("10", "✅ Sale of €10.00 · cl•••")
