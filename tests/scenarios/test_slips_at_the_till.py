"""Tests what an employee in a hurry types in the chat, where the manual would have them type something else."""

import asyncio

import pytest

from bot.leat import Code, Refused
from bot.sandbox.cafe import SAM
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases

CLEO = "cleo@example.com"


async def test_a_plastic_cards_number_is_no_amount_however_it_is_printed(linked):
    till = linked.phone(SAM)
    linked.programme.cards["00000042"] = linked.programme.contact_at(CLEO)
    linked.programme.cards["000042"] = linked.programme.contact_at(CLEO)
    await linked.scan(till)
    for typed in ("00000042.", "000042,00"):
        await till.say(typed, "cannot read")
    for typed in ("00000042", "0000 0042", "0000-0042", "000042"):
        await till.say(typed, "cl•••@example.com\nBalance")
    await till.say("00000043", "No such card")
    assert await linked.journal() == []


async def test_a_voucher_opens_in_small_letters_and_any_other_word_leaves_the_scan_open(linked, monkeypatch):
    till = linked.phone(SAM)
    leat = linked.app.core.leat
    find = leat.find_voucher

    async def by_its_exact_code(code):
        if code not in linked.programme.vouchers:
            raise Refused(400, Code.NO_VOUCHER)
        return await find(code)

    monkeypatch.setattr(leat, "find_voucher", by_its_exact_code)
    for code, typed in (("SUMMER", "Summer"), ("10OFF", "10off")):
        linked.programme.vouchers[code] = Voucher(code, f"Gift {code}", linked.account)
        assert code in (await till.say(typed, "an•••.*Type the amount")).labels[0]
    await till.say("winter", "next amount goes to an•••")
    assert "an•••" not in (await linked.ben.say("summer")).text
    linked.programme.vouchers["SUMMER"].release_key = "k"
    await till.say("/collect SUMMER", "is locked")


async def test_an_amount_that_comes_before_leat_has_named_the_customer_does_not_end_the_search(rig):
    till = rig.phone(SAM)
    rig.leat.delay = 4
    await till.say("WELCOME1", "Leat is slow")
    await till.say("10", "has not said yet whose code")
    rig.leat.delay = 0
    await till.sees("an•••.*Type the amount")
    await till.say("11", "✅ Sale of €11.00 · an•••")
    assert rig.booked == [17]


async def test_a_refund_in_the_group_that_is_no_reply_is_not_passed_over_in_silence(rig):
    sam = rig.sam
    sale = await sam.say(f"/sale {CLEO} 50", "✅ Sale")
    question = await sam.tap(sale, "Refund a part", "reply to this message")
    await sam.say("7,50 €", "Nothing was booked.*as a reply")
    await sam.say("7", "Nothing was booked.*as a reply", reply_to=sale)
    await rig.quiet()
    seen = len(sam.chat.seen)
    sam.send("+1")
    sam.send("which one?", reply_to=question)
    await asyncio.sleep(1)
    rig.skip(200)
    sam.send("7")
    await rig.quiet()
    assert [each.text for each in sam.chat.seen[seen:]] == []
    assert [op.kind for op in await rig.journal()] == ["sale"]


async def test_receipts_and_help_suit_an_employee_who_has_never_scanned(rig):
    jo = User(5_000_000_099, "Jo", language="de")
    rig.group.members[jo.id] = "member"
    till = rig.phone(jo)
    await till.say(f"{CLEO} 5", "✅ Verkauf")
    for typed in ("/hilfe", "Hilfe"):
        await till.say(typed, "/sale anna")
    for typed in ("/help refund", "/help Reverse", "/help Corrections"):
        assert "no help on" not in (await rig.sam.say(typed, "/refund K7M2QX")).text
    await rig.sam.say("/help banana", "no help on “banana”.*/sale anna")


async def test_a_former_employee_is_told_so_even_if_their_sale_is_mistyped(rig):
    till = rig.phone(SAM)
    await till.say(f"{CLEO} 5", "✅ Sale")
    del rig.group.members[SAM.id]
    for typed in (f"{CLEO} 4 coffee", f"{CLEO} -4", f"{CLEO} 4 usd"):
        await till.say(typed, "no longer on this shop's staff")
    await till.say(CLEO, "📬")


@pytest.mark.parametrize(
    ("button", "answer"),
    [
        ("Undo", None),
        ("Undo", "3"),
        ("Undo", "/sale 3"),
        ("Undo", "a reply"),
        ("Refund a part", None),
        ("Refund a part", "3"),
        ("Refund a part", "/refund 3"),
    ],
)
async def test_correcting_another_shops_sale_does_not_move_the_till_there(linked, button, answer):
    station = await linked.branch({SAM.id: "member"})
    till = linked.phone(SAM)
    earlier = await till.say("anna@example.com 4", "✅.*Canal Street")
    await Phone(linked.world, SAM, station.id).say("/sale anna@example.com 5", "✅")
    await till.tap(earlier, button, "[Tt]ype")
    await linked.quiet()
    if answer == "a reply":
        reversal = next(each for each in till.chat.seen if each.text.startswith("✅ Reversal"))
        await till.say("3", "✅ Sale of €3.00.*Canal Street", reply_to=reversal)
    elif answer:
        await till.say(answer, "✅ .* of €3.00.*Canal Street")
    await till.say(f"{CLEO} 6", "✅ Sale of €6.00.*Station")


@both_databases
async def test_a_scan_after_a_correction_at_another_shop_is_at_the_usual_one(linked):
    station = await linked.branch({SAM.id: "member"})
    till = linked.phone(SAM)
    earlier = await till.say(f"{CLEO} 4", "✅.*Canal Street")
    await Phone(linked.world, SAM, station.id).say(f"/sale {CLEO} 5", "✅")
    await till.tap(earlier, "Undo", "Type the right amount")
    await linked.scan(till)
    await till.say("6", "✅ Sale of €6.00.*Station")


async def test_a_figure_in_the_group_is_talk_once_the_refund_is_answered(rig):
    sam = rig.sam
    sale = await sam.say(f"/sale {CLEO} 50", "✅ Sale")
    question = await sam.tap(sale, "Refund a part", "reply to this message")
    await sam.say("5", "✅ Refund", reply_to=question)
    await rig.quiet()
    sam.send("5")
    await asyncio.sleep(5)
    assert not any("Nothing was booked" in each.text for each in sam.chat.seen)
    await sam.tap(sale, "Refund a part", "Left to refund: €45.00")
    await sam.say("6", "Nothing was booked.*as a reply")


async def test_a_right_amount_that_was_refused_can_be_sent_again(linked):
    sam = linked.sam
    reversal = await sam.tap(await sam.say("/sale @anna 50", "✅ Sale"), "Undo", "✅ Reversal")
    await linked.maria.tap(await sam.say("5000", "approval", reply_to=reversal), "Decline", "declined")
    await sam.say("5", "✅ Sale of €5.00", reply_to=reversal)
