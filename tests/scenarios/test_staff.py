import html
import io
import re
from decimal import Decimal

import aiohttp
import pytest
import zxingcpp
from PIL import Image

from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, MARIA, SECOND_SHOP, SHOP
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases
from tests.rig import ref_of


def read_qr(message):
    return zxingcpp.read_barcode(Image.open(io.BytesIO(message.photo))).text


@both_databases
async def test_a_sale_gets_one_receipt_and_a_notice(linked):
    receipt = await linked.sam.say(f"/sale {ANNA_EMAIL} 12,50", "✅")
    assert re.fullmatch(
        r"✅ Sale of €12.50 · an•••@example.com\n\+20 beans · new balance 143 beans\n\w{6} · by Sam", receipt.text
    )
    assert receipt.labels == ["↩️ Undo", "💸 Refund a part"]
    await linked.anna.sees(r"\+20 beans for your purchase of €12.50.\nNew balance: 143 beans")
    await linked.quiet()
    entry = linked.programme.ledger[-1]
    assert (entry.unit_name, entry.unit_value, entry.shop_uuid) == ("purchase_amount", Decimal("12.5"), SHOP)
    assert {message.id for message in linked.group.seen} == {receipt.id}


async def test_every_way_to_name_a_customer(linked):
    code = re.search(r"code: (\S+)", (await linked.anna.say("/card")).text)[1]
    for credits, who in enumerate((ANNA_EMAIL.upper(), ANNA_CARD, "@Anna", code, code.lower().replace("-", "")), 1):
        await linked.sam.say(f"/give {who} {credits}", f"✅ Gift of {credits} beans? · an•••@")
    await linked.sam.say("/take cleo@example.com 3 spilled", "✅.*cl•••@.*−3 beans.*Reason: spilled")
    await linked.sam.say("/give nobody@example.com 3", "Nothing moved. No customer was found")
    await linked.sam.say("/give 999 3", "Nothing moved. No such card")
    assert linked.booked == [1, 2, 3, 4, 5, -3]


async def test_a_wrong_command_gets_the_cause_and_an_example(rig):
    for command, cause in {
        "/sale": "which customer",
        f"/sale {ANNA_EMAIL}": "amount is missing",
        f"/sale {ANNA_EMAIL} 1.250": "ambiguous. Write 1250 or 1.25,",
        f"/sale {ANNA_EMAIL} $5": "another currency",
        f"/sale {ANNA_EMAIL} 5 parsecs": "not one of this shop's units",
        "/sale anna@example 5": "does not look like an email",
        f"/give {ANNA_EMAIL} 1.5": "whole numbers",
        f"/take {ANNA_EMAIL} 5": "Give a reason",
        "/reverse": "reference",
        "/refund K7M2QX 5": "don't know the reference",
        "/token": "amount is missing",
        "/collect": "code",
        "/lookup": "which customer",
        "/report decade": "period",
        "/newunit 3d": "name",
    }.items():
        await rig.maria.say(command, f"{cause}.*Example: {command.split()[0]} ")
    await rig.maria.say("/sael 5", "no command /sael")
    await rig.maria.say("/give @a 1\n/give @b 2", "one command per message")
    assert await rig.journal() == []


async def test_quote_units_id_and_help(rig):
    await rig.sam.say("/quote 10", "€10.00 would earn 16 beans")
    await rig.sam.say("/quote 10 cleo@example.com", "24 beans")
    await rig.sam.say("/newunit cups Cups", "Only a manager")
    await rig.maria.say("/newunit cup Cups of <tea>", r"Added the unit cup \(Cups of <tea>\)")
    await rig.maria.say("/newunit cup Again", "exists already")
    await rig.sam.say("/units", "visits · Visits\ncup · Cups")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 3 cup", r"✅ Sale of 3 Cups of <tea>.*\+3 beans")
    await rig.sam.say("/id", "-4000000001")
    await rig.sam.say("/help", "/sale anna@example.com 12.50.*/newunit")


async def test_id_works_before_there_is_a_staff_group(idle):
    del idle.settings["STAFF_CHAT_ID"]
    await idle.start()
    await idle.maria.say("/id", "STAFF_CHAT_ID.*-4000000001")
    await idle.maria.say(f"/give {ANNA_EMAIL} 5", "pairing code")
    assert idle.booked == []


async def test_only_named_staff_in_their_group_can_act(rig):
    command = f"/give {ANNA_EMAIL} 5"
    elsewhere = rig.world.add_group(-55, "Other", {MARIA.id: "creator"})
    Phone(rig.world, MARIA, elsewhere.id).send(command)
    rig.sam.send("who is on tomorrow? /sale maybe")
    rig.sam.send(f"/give@another_bot {ANNA_EMAIL} 5")
    await rig.quiet()
    assert rig.group.seen == elsewhere.seen == []
    anonymous = Phone(rig.world, User(1087968824, "Group", is_bot=True), rig.group.id)
    await anonymous.say(command, "Remain anonymous", sender_chat=rig.group.to_json())
    await rig.sam.say(command, "forwarded", forward_origin={"type": "hidden_user", "date": 1, "sender_user_name": "x"})
    assert rig.booked == []


@both_databases
async def test_a_reversal_happens_once_however_it_is_asked_for(linked):
    receipt = await linked.sam.say("/give @anna 30", "✅")
    for phone in (linked.sam, linked.maria, linked.sam):
        phone.press(receipt, "Undo")
    linked.maria.send("/reverse", reply_to=receipt)
    await linked.anna.sees("−30 beans: the shop reversed")
    await linked.quiet()
    await linked.sam.say(f"/reverse #{ref_of(receipt).lower()}", "already reversed this")
    assert linked.booked == [30, -30] and linked.programme.ledger[-1].reverses
    assert "Reversed by" in linked.group.messages[receipt.id].text and not linked.group.messages[receipt.id].labels
    await linked.sam.say(f"/reverse {(await linked.journal())[-1].ref}", "A reversal cannot be reversed")


async def test_a_redemption_is_reversed_and_can_then_not_be_collected(linked):
    code = re.search(r"counter: (\w+)", (await linked.redeem()).text)[1]
    await linked.maria.say(f"/reverse {code}", r"✅ Reversal.*Espresso.*\+50 beans")
    await linked.anna.sees("Espresso was cancelled")
    await linked.sam.say(f"/collect {code}", "Maria already reversed this")
    assert "Espresso" not in (await linked.anna.say("/wallet", "wallet")).text
    assert linked.booked == [-50, 50] and not linked.programme.ledger[-2].collected


@pytest.mark.parametrize("old_shapes", [False, True])
async def test_a_till_transaction_is_reversed_from_lookup(rig, old_shapes):
    rig.readings.old_shapes = old_shapes
    screen = await rig.maria.say(f"/lookup {ANNA_CARD}", "an•••@example.com has 123 beans")
    await rig.maria.tap(screen, "+33", "✅ Reversal.*−33 beans")
    await rig.maria.tap(screen, "+33", "already reversed")
    again = await rig.maria.say(f"/lookup {ANNA_EMAIL}", r"has 90 beans.*\+33 beans[^\n]*reversed")
    await rig.maria.tap(again, "Next", r"\+7 beans · €4.40")
    await rig.maria.say("/recent", "Latest.*−33 beans.*an•••@example.com · by Maria")
    assert rig.booked == [-33]


async def test_a_reversal_made_in_the_dashboard_prompts_a_question(linked):
    receipt = await linked.sam.say("/sale @anna 10", "✅")
    linked.programme.reverse(linked.programme.ledger[-1].uuid, of_reward=False, channel="BUSINESS_DASHBOARD")
    await linked.sam.tap(await linked.sam.tap(receipt, "Undo", "looks like a reversal"), "No", "withdrawn")
    assert linked.booked == [16, -16]


@both_databases
async def test_refunds_take_their_share(linked):
    sam = linked.sam
    sale = await sam.say("/sale @anna 50.00", r"\+80 beans")
    refund = await sam.say(f"/refund {ref_of(sale)} 20.00", "✅ Refund.*−32 beans")
    await linked.anna.sees("−32 beans, because €20.00 of a purchase was refunded")
    assert linked.programme.ledger[-1].unit_value is None
    await sam.say("/refund 30,01", "more than remains.*€30.00", reply_to=sale)
    await sam.say("/refund 0.10", "✅ Refund.*\\+0 beans", reply_to=sale)
    await sam.say("/reverse 5", "takes no amount", reply_to=sale)
    await sam.tap(refund, "Undo", r"✅ Reversal.*\+32 beans")
    refund = await sam.say("/refund €10", "✅ Refund.*−16 beans", reply_to=sale)
    await sam.say("/reverse", "✅ Reversal.*−64 beans", reply_to=sale)
    await sam.say("/refund 1", "already reversed", reply_to=sale)
    await sam.tap(refund, "Undo", "whole sale has since been reversed")
    await linked.anna.say("/history", r"−64 beans · Reversed: purchase of €50.00.*−16 beans · Refund of €10.00")
    assert linked.booked == [80, -32, 32, -16, -64]
    await sam.say("/refund 1", "not a sale", reply_to=await sam.say("/give @anna 9", "✅ Gift"))


@pytest.mark.parametrize("offline", [True, False])
async def test_a_token_waits_for_its_customer_and_pays_once(idle, offline):
    idle.readings.tokens_pay_twice = True
    rig = await idle.start(**({} if offline else {"LEAT_ACCOUNT_SECRET": None}))
    await rig.sam.say(f"/token 10 {ANNA_EMAIL}", "✅ Token.*about 16 beans")
    assert (("POST", "/loyalty-tokens") in rig.leat.calls) != offline
    await rig.link()
    await rig.quiet()
    gift = next(message for message in rig.anna.chat.seen if "A gift for you" in message.text)
    assert gift.preview == {"is_disabled": True} and "hash=" in gift.html
    wallet = await rig.anna.say("/wallet", "purchase of €10.00")
    await rig.anna.tap(gift, "Claim", r"Claimed: \+16 beans")
    await rig.anna.tap(wallet, "Claim", "claimed this already")
    assert rig.booked == [16] and not any("hash=" in (message.html or "") for message in rig.group.seen)


async def test_a_token_waits_for_an_address_that_has_yet_to_join(rig):
    await rig.sam.say("/token 2 visits ben@example.com", "✅ Token")
    await rig.ben.tap(await rig.ben.say("ben@example.com"), "Join", "One step left")
    await rig.ben.tap(await rig.ben.say(rig.programme.mailbox[-1].code, "A gift for you"), "Claim", r"\+10 beans")


async def test_a_refused_claim_falls_back_to_the_portal(linked):
    linked.readings.claims_by_api = False
    await linked.sam.say("/token 10 @anna", "✅")
    refusal = await linked.anna.tap(await linked.anna.sees("A gift"), "Claim", "claim it on the website")
    assert "hash=" in refusal.html and linked.booked == []


@pytest.mark.over_http
async def test_a_token_without_a_customer_can_be_claimed_on_the_portal(rig):
    links = []
    for _ in range(2):
        picture = await rig.sam.say("/token 12.50", "pays whoever")
        assert read_qr(picture) in picture.text
        links.append(html.unescape(re.search('href="([^"]+hash=[^"]+)"', picture.html)[1]))
    assert len({re.search("unique_id=[^&]+", link)[0] for link in links}) == len(await rig.journal()) == 2
    async with aiohttp.ClientSession() as browser:
        assert (await browser.get(links[0])).status == 200 and rig.booked == []
        for link, status in ((links[0].replace("=12.5&", "=99&"), 400), (links[0], 200), (links[0], 400)):
            assert (await browser.post(link, data={"email": ANNA_EMAIL})).status == status
    assert rig.booked == [20]


async def test_a_chain_binds_groups_and_topics(rig):
    outsider = User(31, "Noor")
    branch = rig.world.add_group(-1001234567890, "Station", {MARIA.id: "member", outsider.id: "creator"})
    noor, maria = (Phone(rig.world, user, branch.id) for user in (outsider, MARIA))
    await noor.say("/bind Station", "manager of the main staff group")
    choice = await maria.say("/bind", "Which shop")
    await noor.tap(choice, "Station", "manager of the main staff group")
    await maria.tap(choice, "Station", "now book on Station")
    await rig.start()
    await noor.say(f"/sale {ANNA_EMAIL} 10", "✅")

    topic = Phone(rig.world, MARIA, rig.group.id, thread_id=9)
    await rig.maria.say("/bind Station", "main group books")
    await topic.say("/bind station", "now book on Station")
    await topic.say(f"/sale {ANNA_EMAIL} 11", "✅")
    await rig.maria.say(f"/sale {ANNA_EMAIL} 12", "✅")
    assert [entry.shop_uuid for entry in rig.programme.ledger[-3:]] == [SECOND_SHOP, SECOND_SHOP, SHOP]

    await maria.say("/unbind", "no longer bound")
    await noor.say(f"/sale {ANNA_EMAIL} 13", "not bound to a shop")
    assert len(rig.booked) == 3
