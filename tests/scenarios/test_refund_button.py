"""Tests the button on a sale's receipt that refunds a part, and that no receipt keeps a button that must fail."""

import pytest

from bot.loyalty.counter import refunding
from bot.loyalty.problems import Problem
from bot.sandbox.cafe import SAM
from tests.rig import ref_of

CLEO = "cleo@example.com"


async def labels_of(rig, phone, message):
    await rig.quiet()
    return phone.chat.messages[message.id].labels


async def test_in_the_group_the_amount_is_a_reply(linked):
    sam = linked.sam
    sale = await sam.say("/sale @anna 50", "✅ Sale")
    question = await sam.tap(sale, "Refund a part", "€50.00. Left to refund: €50.00.*Sam, reply to this message")
    sam.send("7")
    sam.send("which one was that?", reply_to=question)
    await sam.say("2 croissants", "Send only the amount", reply_to=question)
    await sam.say("60", "more than remains", reply_to=question)
    refund = await sam.say("20,00", f"✅ Refund of €20.00 on {ref_of(sale)}", reply_to=question)
    await sam.say("/refund 5", f"✅ Refund of €5.00 on {ref_of(sale)}", reply_to=refund)
    question = await sam.tap(refund, "Refund more", "Left to refund: €25.00")
    await sam.say("/refund 2.50 cold", "✅ Refund of €2.50.*Reason: cold", reply_to=question)
    question = await sam.tap(refund, "Refund more", "Left to refund: €22.50")
    sam.send("3", reply_to=await sam.tap(question, "Cancel", "is closed"))
    await linked.quiet()
    assert linked.booked == [80, -32, -8, -4]


@pytest.mark.parametrize("answer", ["20", "/refund 20 cold"])
async def test_an_answered_question_in_the_group_is_closed_and_takes_no_second_amount(linked, answer):
    sam = linked.sam
    question = await sam.tap(await sam.say("/sale @anna 50", "✅ Sale"), "Refund a part", "reply to this message")
    await sam.say(answer, "✅ Refund of €20.00", reply_to=question)
    await linked.quiet()
    closed = sam.chat.messages[question.id]
    assert ("is closed" in closed.text, closed.labels) == (True, [])
    sam.send("20", reply_to=closed)
    await linked.quiet()
    assert linked.booked == [80, -32]


async def test_in_the_till_the_next_amount_is_the_refund_and_the_one_after_it_is_not(linked):
    till = linked.phone(SAM)
    sale = await till.say("@anna 50", "✅ Sale")
    await linked.scan(till)
    question = await till.tap(sale, "Refund a part", "scan that was open has ended.*Type the amount that you gave back")
    for slip in ("1.250", "60", "5 @anna", "five"):
        await till.say(slip, "next amount is a refund")
    await till.say("10", "✅ Refund of €10.00")
    await till.say("11", "No scan is open")
    await linked.scan(till)
    await till.say("5", "✅ Refund of €5.00", reply_to=question)
    await till.say("12", "No scan is open")
    await till.tap(sale, "Refund a part", "Left to refund: €35.00")
    await till.say("/refund 2.50", "✅ Refund of €2.50")
    await till.say("13", "No scan is open")
    assert linked.booked == [80, -16, -8, -4]


async def test_whatever_comes_between_closes_the_question(linked):
    till = linked.phone(SAM)
    sale = await till.say("@anna 50", "✅ Sale")
    other = await till.say(f"{CLEO} 30", "✅ Sale")

    def ask():
        return till.tap(sale, "Refund a part", "gave back")

    question = await ask()
    await linked.scan(till)
    await till.say("5", "✅ Sale of €5.00 · an")
    assert await labels_of(linked, till, question) == [] and "is closed" in till.chat.messages[question.id].text
    await ask()
    await till.tap(other, "Undo", "Type the right amount for cl")
    await till.say("6", "✅ Sale of €6.00 · cl")
    await ask()
    await till.say(f"{CLEO} 7", "✅ Sale of €7.00 · cl")
    await till.say("8", "No scan is open")
    await till.tap(await ask(), "Cancel", "is closed")
    await till.say("9", "No scan is open")
    await ask()
    await till.say("10", "cannot tell whether that amount is meant as the refund", reply_to=other)
    await till.say(f"{CLEO} 1.250", "ambiguous")
    await till.say("12", "cannot tell whether that amount is meant as the refund")
    await linked.quiet()
    linked.skip(200)
    await till.say("13", "has expired, so nothing was booked")
    assert "refund" not in [op.kind for op in await linked.journal()]


async def test_no_receipt_keeps_a_button_that_must_fail(linked):
    sam = linked.sam
    sale = await sam.say("/sale @anna 50", "✅ Sale")
    first = await sam.say("/refund 20", "✅ Refund", reply_to=sale)
    last = await sam.say("/refund 30", "✅ Refund of €30", reply_to=sale)
    assert [await labels_of(linked, sam, each) for each in (sale, first, last)] == [["↩️ Undo"]] * 3
    await sam.tap(sale, "Refund a part", "refunded in full")
    undone = await sam.tap(last, "Undo", "✅ Reversal")
    assert await labels_of(linked, sam, sale) == ["↩️ Undo", "💸 Refund a part"]
    assert (await refunding.refundable(linked.app.core, ref_of(undone))).left == 30
    await sam.tap(sale, "Undo", f"✅ Reversal of {ref_of(sale)}")
    assert [await labels_of(linked, sam, each) for each in (sale, first, last)] == [[]] * 3
    assert not any(ref_of(first) in label for label in (await sam.say("/lookup @anna", "has")).labels)
    with pytest.raises(Problem, match="already-reversed"):
        await refunding.refundable(linked.app.core, ref_of(first))
    assert (await sam.say("/give @anna 5", "✅ Gift")).labels == ["↩️ Undo"]


async def test_undo_in_the_till_names_one_time(linked):
    till = linked.phone(SAM)
    await till.tap(await till.say("@anna 125", "✅ Sale"), "Undo", "Type the right amount")
    await linked.quiet()
    assert " ".join(each.text for each in till.chat.messages.values()).count(" min") == 1
