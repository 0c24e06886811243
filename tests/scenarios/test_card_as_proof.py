"""With CARD_IS_PROOF an active plastic card is consent to spend, and only managers see its number."""

import pytest

from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, SAM
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.telegram.world import BOT
from tests import members
from tests.miniapp import DirectPage, text_of
from tests.plastic import CLEO, CLEO_CARD, block_at_leat, everything_shown, give_cleo_a_card, is_active, lose_replies


@pytest.fixture
async def proof(idle):
    give_cleo_a_card(idle)
    return await idle.start(CARD_IS_PROOF=True)


async def offered(phone, who=CLEO_CARD):
    return await phone.tap(await phone.say(f"/redeem {who}", "Which reward"), "Espresso", "will have")


async def turn_it_off(rig):
    await rig.maria.say("/setup cards off", "Off")
    assert not rig.app.core.settings.card_is_proof


def item(customer, call):
    return {"card": customer["card"], "item": next(each["item"] for each in customer["items"] if each["call"] == call)}


async def test_without_the_switch_a_card_proves_a_name(rig):
    give_cleo_a_card(rig)
    question = await offered(rig.sam)
    assert "takes a manager" in question.text
    await rig.sam.tap(question, "Redeem", "Waiting for a manager")
    await rig.sam.say(f"/lookup {CLEO} {CLEO_CARD}", CLEO_CARD)
    assert rig.booked == [] and not rig.telegram.called["deleteMessage"]


async def test_a_card_spends_in_both_doors_and_an_address_does_not(proof):
    rig = proof
    question = await offered(rig.sam)
    assert "manager" not in question.text
    await rig.sam.tap(question, "Redeem", "Hand it over now")
    till = rig.phone(SAM)
    question = await till.tap(await till.say(CLEO_CARD, "Type the amount"), "Croissant", "will have")
    await till.tap(question, "Redeem", "Hand it over now")
    rig.skip(120)
    page = DirectPage(rig, SAM)
    for who, state in ((CLEO_CARD, "done"), (CLEO, "held")):
        offer = await page.post("offer", **item(await page.post("scan", who=who), "offer"))
        assert (await page.post("spend", key=offer["offer"]))["state"] == state
        rig.skip(120)
    assert len(rig.booked) == 3


@pytest.mark.parametrize("call", ["hand", "voucher"])
async def test_a_card_collects_until_it_is_blocked(proof, call):
    rig = proof
    await rig.link()
    await rig.redeem()
    rig.programme.vouchers["CAKE7"] = Voucher("CAKE7", "Cake", rig.account)
    rig.programme.cards["40019999"] = rig.account
    page = DirectPage(rig, SAM)
    lost = item(await page.post("scan", who="40019999"), call)
    block_at_leat(rig, "40019999")
    assert "no longer active" in text_of(await page.write(call, **lost))
    assert (await page.write(call, **item(await page.post("scan", who=ANNA_CARD), call)))["state"] == "done"


async def test_a_block_ends_the_proof_of_a_list_and_of_an_offer(proof):
    rig = proof
    listed = await rig.kim.say(f"/redeem {CLEO_CARD}", "Which reward")
    question = await offered(rig.sam)
    block_at_leat(rig, CLEO_CARD)
    await rig.kim.tap(listed, "Espresso", "no longer active")
    await rig.sam.tap(question, "Redeem", "Nothing moved.*no longer active")
    assert rig.booked == []


async def test_a_block_ends_the_proof_of_what_waits_for_a_manager(idle):
    give_cleo_a_card(idle)
    rig = await idle.start(CARD_IS_PROOF=True, APPROVAL_ABOVE=1)
    held = await rig.sam.tap(await offered(rig.sam), "Redeem", "Waiting for a manager")
    block_at_leat(rig, CLEO_CARD)
    await rig.maria.tap(held, "Approve", "no longer active")
    assert rig.booked == []


async def test_a_block_counts_before_leat_has_it(proof, monkeypatch):
    rig = proof
    question = await offered(rig.sam)
    lose_replies(rig, monkeypatch, "PUT", "/contact-id", is_applied=False, times=100)
    await rig.kim.tap(await rig.kim.say(f"/block {CLEO}", "Block card"), "Block", "⏳")
    rig.sam.press(question, "Redeem")
    await rig.sam.sees("reported lost", 120)
    assert is_active(rig, CLEO_CARD) and rig.booked == []


async def test_turning_the_switch_off_ends_the_proof(proof):
    rig = proof
    listed = await rig.kim.say(f"/redeem {CLEO_CARD}", "Which reward")
    question = await offered(rig.sam)
    await turn_it_off(rig)
    await rig.kim.tap(listed, "Espresso", "takes a manager")
    await rig.sam.tap(question, "Redeem", "Waiting for a manager")


async def test_a_full_stamp_card_takes_the_plastic_card_but_not_a_kept_sale(stamp_shop):
    rig = await stamp_shop.start(CARD_IS_PROOF=True)
    give_cleo_a_card(rig)
    till = rig.phone(SAM)
    await till.tap(await till.say(CLEO_CARD, "card is full"), "Redeem", "Hand it over now")
    rig.skip(120)
    receipt = await till.say(f"/sale {CLEO_CARD} 1", "card is full.*✅")
    await till.tap(receipt, "Redeem", "Hand it over now")
    rig.skip(120)
    page = DirectPage(rig, SAM)
    kept = await page.write("sale", who=CLEO_CARD, amount="2", scan_age=1)
    [full] = [each["item"] for each in kept["buttons"] if each["item"].startswith("full:")]
    assert (await page.write("tap", item=full))["state"] == "held"


async def test_nobody_is_shown_a_whole_number(proof, caplog):
    rig = proof
    caplog.set_level("INFO", "bot")
    await rig.link()
    typed = rig.sam.send(f"/sale {CLEO_CARD} 5")
    await rig.sam.sees("✅")
    assert typed["message"]["message_id"] not in rig.sam.chat.messages
    await rig.sam.say(f"/lookup {CLEO} {CLEO_CARD}", "“…9876”")
    await rig.sam.say(f"/give {ANNA_EMAIL} 5 found card {CLEO_CARD}", "found card …9876")
    await rig.sam.say("/sale 4321 5", "card …21")
    await rig.sam.say(f"/lookup {CLEO_CARD}", "has")
    await rig.anna.tap(await rig.anna.say(f"Is my card {ANNA_CARD} still there? Call +31612345678"), "Send it")
    await rig.sam.sees(r"card …2345 still there\? Call \+31612345678")
    rig.sam.chat.members[BOT.id] = "member"
    await rig.sam.say(f"/redeem {CLEO_CARD}", "please delete it")
    await rig.quiet()
    shown = everything_shown(rig) + caplog.text
    assert CLEO_CARD not in shown and ANNA_CARD not in shown


async def test_without_the_switch_a_full_stamp_card_says_that_it_takes_consent(stamp_shop):
    rig = await stamp_shop.start()
    give_cleo_a_card(rig)
    await rig.phone(SAM).say(CLEO_CARD, "card is full.*takes a manager")


async def test_a_number_leaves_the_group_however_staff_type_it_for_the_bot(idle):
    await members.findable(idle, CARD_IS_PROOF=True)
    sam = idle.sam
    picked = await sam.tap(await sam.say("/lookup anna", "Who is it"), "Anna", "reply to this message")
    for typed, replied, is_removed in (
        (f"/sael {CLEO_CARD} 5", None, True),
        (f"/sale{CLEO_CARD} 5", None, True),
        ("/lookup 40 01 23 45", None, True),
        ("/lookup 123 456 789", None, True),
        ("77001234", picked, True),
        ("/quote 100 000", None, False),
        ("Order 77001234 is ready", picked, False),
    ):
        sent = sam.send(typed, replied)
        await idle.quiet()
        assert (sent["message"]["message_id"] not in sam.chat.messages) == is_removed, typed
    assert CLEO_CARD not in everything_shown(idle)
    sam.chat.members[SAM.id] = "left"
    idle.skip(3600)
    sent = sam.send(f"/lookup {ANNA_CARD}")
    await sam.sees("staff")
    assert sent["message"]["message_id"] in sam.chat.messages
