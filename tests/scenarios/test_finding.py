"""Finds members by name or phone number, and serves the one who is picked."""

import re

from bot.loyalty.counter import finding
from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, BEN, KIM, SAM
from bot.sandbox.leat.programme import Card, Voucher
from tests import members
from tests.conftest import both_databases
from tests.miniapp import DirectPage, text_of
from tests.rig import until

LISTED = "Who is it"
ANNA = "Anna · an•••@example.com"


async def found(rig, typed):
    return [each["name"] for each in (await DirectPage(rig, SAM).post("find", who=typed))["matches"]]


async def popup(rig, phone, message, data, expect):
    rig.world.tap(phone.user, message, data)
    return await phone.sees(expect)


@both_databases
async def test_a_name_in_any_order_case_or_accents(idle):
    sought = {
        ("Jürgen", "Weiß"): ["weiss jurgen", "JUERGEN", "Weiß, Jür"],
        ("Søren", "Møller"): ["soren moller", "Moeller", "møl"],
        ("Łukasz", "Żółć"): ["zolc lukasz"],
        ("Пётр", "Чайковский"): ["чайковский петр", "ПЁТР", "petr chaik"],
        ("Seán", "O’Brien"): ["o'brien", "obrien sean", "brien", "O Brien"],
        ("Marie-Claire", "van der Berg"): ["claire berg", "marieclaire", "vanderberg", "marie-claire v"],
        ("Rene\u0301e", "Mueller"): ["Renée", "müller"],
        ("İpek", "Yılmaz"): ["ipek yilmaz"],
        ("明", "李"): ["李"],
        ("Anna", "Adams"): ["anna a", "a. anna"],
    }
    for first, last in sought:
        members.add(idle, first, last)
    await members.findable(idle)
    for name, ways in sought.items():
        for typed in ways:
            assert await found(idle, typed) == [" ".join(name)], typed
    assert await found(idle, "ries") == await found(idle, "anna berg") == await found(idle, "x%' OR --") == []
    await idle.sam.say("/lookup a", "at least two letters")
    await idle.sam.say("/lookup Zoe", "no member by that name")


async def test_a_phone_number_as_people_write_it(idle):
    members.add(idle, "Heidi", phone="+49 171 2345678")
    members.add(idle, "Luc", phone="+33 6 12 34 56 78")
    await members.findable(idle)
    for typed in ("+31 6 1234 5678", "0031612345678", "+31 (0)6-12345678"):
        assert await found(idle, typed) == ["Anna de Vries"]
    assert sorted(await found(idle, "06 12 34 56 78")) == ["Anna de Vries", "Luc"]
    assert (await idle.sam.say("/lookup 0171/2345678", LISTED)).labels == ["1. Heidi"]
    await idle.sam.say("/lookup +31 6 8765 4321", "^I found no member with that phone")
    await idle.sam.say("/lookup 0687654321", "No such card.*no member with that phone")


async def test_a_card_or_a_voucher_that_exists_comes_first(idle):
    members.add(idle, "Summer", phone=ANNA_CARD)
    members.add(idle, "Bo", phone="55501234")
    idle.programme.card_details["55501234"] = Card(active=False)
    idle.programme.vouchers |= {code: Voucher(code, "Free cake", idle.account) for code in ("SUMMER", "WINTER")}
    await members.findable(idle)
    await idle.sam.say(f"/lookup {ANNA_CARD}", "Anna de Vries · an•••.*123 beans")
    await idle.sam.say("/lookup 55501234", "deactivated")
    await idle.sam.say(f"/sale {ANNA_CARD} 5", f"✅ Sale of €5.00 · {ANNA}")
    page = DirectPage(idle, SAM)
    assert [(await page.post("find", who=each))["mayBeACode"] for each in ("SUMMER", "winter")] == [True, True]
    assert await found(idle, "Summer") == ["Summer"]


@both_databases
async def test_eight_at_most_with_whole_words_and_late_visits_first(idle):
    for number in range(9):
        members.add(idle, "Annabel", "ABCDEFGHI"[number] * 3)
    regular = members.add(idle, "Annabel", "Zeeman")
    idle.programme.ring_up(regular.email, "shop-canal", "3", at=idle.clock() - 3600)
    await members.findable(idle)
    await idle.run_timer("roster")
    listed = await idle.sam.say("/lookup anna", "More members match")
    assert listed.labels[:3] == ["1. Anna de Vries", "2. Annabel Zeeman", "3. Annabel AAA"] and len(listed.labels) == 8
    assert re.search(r"1\. Anna de Vries · an•••@example.com · last visit \w+ \d+.*no visit known", listed.text, re.S)
    assert "More" not in (await idle.sam.say("/lookup zeeman", LISTED)).text


async def test_the_pick_in_an_employees_chat_sells_and_asks_before_spending(idle):
    till = await members.findable(idle, CARD_IS_PROOF=True)
    await idle.link()
    listed = await till.say("/lookup vries", LISTED)
    await till.say("10", "No scan is open")
    till.press(listed, "Anna de Vries")
    await till.tap(listed, "Anna de Vries", "Anna de Vries · an•••.*123 beans.*Type the amount")
    await idle.quiet()
    screen = till.chat.messages[listed.id]
    assert "Type the amount" in screen.text and "scan-ended" not in [row["view"] for row in await idle.rows("outbox")]
    await till.tap(screen, "History", "has 123 beans")
    await till.tap(await till.tap(screen, "Espresso", "will have"), "Redeem", "❓")
    await idle.anna.sees("Espresso")
    assert idle.booked == []
    await till.say("10", f"✅ Sale of €10.00 · {ANNA}")
    assert idle.booked == [16]


async def test_a_pick_ends_the_scan_before_it_also_if_it_fails(idle):
    members.add(idle, "Bo")
    till = await members.findable(idle)
    listed = await till.say("/lookup bo", LISTED)
    idle.skip(finding.PICK_SECONDS + 1)
    await till.say(ANNA_CARD, "Type the amount")
    await till.tap(listed, "Bo", "search has ended")
    await till.say("10", "No scan is open")


async def test_the_pick_in_a_group_takes_a_reply_and_needs_a_manager_to_spend(idle):
    await members.findable(idle, CARD_IS_PROOF=True)
    listed = await idle.sam.say("/lookup 0612345678", LISTED)
    picked = await idle.sam.tap(listed, "Anna", "123 beans.*reply to this message")
    await idle.kim.say("5", "colleague's search", reply_to=picked)
    idle.sam.send("she is a regular", reply_to=picked)
    await idle.sam.say("5", f"✅ Sale of €5.00 · {ANNA}", reply_to=picked)
    await idle.sam.say("/sale 10", f"✅ Sale of €10.00 · {ANNA}", reply_to=picked)
    offer = await idle.sam.tap(await idle.sam.tap(picked, "Rewards", "has 147"), "Espresso", "will have")
    await idle.sam.tap(offer, "Redeem", f"✋.*{ANNA}")
    await idle.maria.say("/pending", ANNA)
    idle.skip(601)
    await idle.sam.say("7", "search has ended", reply_to=picked)
    assert idle.booked == [8, 16]
    assert "Anna" not in str(await idle.rows("operations"))


async def test_the_pick_in_a_stamp_shops_group(stamp_shop):
    await members.findable(stamp_shop)
    sam = stamp_shop.sam
    picked = await sam.tap(await sam.say("/lookup anna", LISTED), "Anna", "Tap how many")
    await sam.tap(picked, "+1", f"✅.*{ANNA}")
    picked = await sam.tap(await sam.say("/lookup anna", LISTED), "Anna", "Tap how many")
    sam.send("2", picked)
    await sam.sees(f"✅ Sale: 2 visits.*{ANNA}")
    await sam.tap(picked, "+1", "already")
    await sam.say("/sale 0612345678", "No such card.*/lookup")
    assert stamp_shop.booked == [1, 2]


async def test_a_button_is_its_owners_for_one_pick_and_cannot_be_forged(idle):
    members.add(idle, "Anna", "Bos")
    await members.findable(idle)
    listed = await idle.sam.say("/lookup anna", LISTED)
    await idle.kim.tap(listed, "Bos", "colleague's search")
    await popup(idle, idle.sam, listed, f"pick:{idle.account.uuid}", "search has ended")
    await popup(idle, idle.ben, await idle.ben.say("/start"), listed.buttons[0][0]["callback_data"], "staff")
    await idle.sam.tap(listed, "Bos", "reply to this message")
    await idle.sam.tap(listed, "Vries", "search has ended")
    await DirectPage(idle, BEN).post("find", 403, who="anna")


async def test_a_name_or_a_phone_number_books_nothing(idle):
    till = await members.findable(idle)
    for typed in (
        "/sale Anna 5",
        "/sale ANNA 5",
        "/sale Anna de Vries 5",
        "/sale 5 Anna",
        "/sale 0612345678 5",
        "/sale +31687654321 5",
        "/sale +31 6 1234 5678 5",
        "/give Anna 5",
        "/take Anna Vries 5",
    ):
        await idle.sam.say(typed, "Nothing was booked.*Send /lookup")
    for typed in ("/redeem anna", "/block anna", "/block 0612345678", "0687654321", "+31 6 8765 4321"):
        await till.say(typed, "/lookup with it")
    await idle.sam.say("/sale 12.50 EUR", "Say which customer")
    await idle.sam.say(f"/sale {ANNA_EMAIL} five", "five")
    assert "Vries" not in (await till.say("Anna", "/lookup")).text
    await till.say("Anna 5", "nothing was booked.*/lookup")
    page = DirectPage(idle, SAM)
    await page.write("sale", 422, who="Anna", amount="5", scan_age=1)
    idle.leat.down = True
    assert (await page.write("sale", 422, who="0612345678", amount="5", scan_age=1))["error"] == "app-pick-first"
    await idle.sam.say("/sale Zoe 5", "Send /lookup")
    assert await idle.journal() == []
    await idle.sam.say(f"/sale {ANNA_CARD} 5", "⏳")


async def test_the_app_finds_picks_sells_and_offers(idle):
    await members.findable(idle)
    page = DirectPage(idle, SAM)
    [match] = (await page.post("find", who="VRIES anna"))["matches"]
    assert match["address"] == "an•••@example.com"
    await DirectPage(idle, KIM).post("pick", 422, item=match["item"])
    card = (await page.post("pick", item=match["item"]))["card"]
    assert (await page.post("pick", item=match["item"]))["card"] == card
    customer = await page.post("customer", card=card)
    assert (customer["name"], customer["balance"]) == ("Anna de Vries", "123 beans")
    assert f"Sale of €5.00 · {ANNA}" in text_of(await page.write("sale", card=card, amount="5"))
    espresso = next(each for each in customer["items"] if each["title"] == "Espresso")
    offer = await page.post("offer", card=card, item=espresso["item"])
    assert (await page.post("spend", key=offer["offer"]))["state"] == "held"
    assert [op.email for op in await idle.journal()] == [ANNA_EMAIL] * 2


async def test_a_search_and_its_sale_while_leat_hangs(idle):
    till = await members.findable(idle)
    idle.leat.delay = 60
    began = idle.clock()
    await till.say("/lookup Zoe", "no member by that name")
    await till.say("/lookup 0612345678", LISTED)
    await till.tap(await till.say("/lookup Anna", LISTED), "Anna", "Anna de Vries\n.*Type the amount")
    assert idle.clock() - began < 6
    idle.leat.delay = 0
    await till.say("10", f"✅ Sale of €10.00 · {ANNA}")
    assert idle.booked == [16]


async def test_the_limit_spans_doors_and_restarts_and_spares_whoever_sells(idle, monkeypatch):
    monkeypatch.setattr(finding, "LISTS_AN_HOUR", 2)
    for name in ("Bo", "Cas", "Dirk", "Eva", "Fien"):
        members.add(idle, name)
    await members.findable(idle)
    await idle.sam.say("/lookup zoe", "no member")
    await idle.sam.say("/lookup bo", LISTED)
    assert await found(idle, "cas") == ["Cas"]
    await idle.start()
    await idle.sam.say("/lookup dirk", "searched a lot")
    assert (await DirectPage(idle, SAM).post("find", 422, who="dirk"))["error"] == "find-too-many"
    await idle.sam.say("/lookup Bo", LISTED)
    await idle.kim.say("/lookup dirk", LISTED)
    await idle.sam.say(f"/lookup {ANNA_CARD}", "123 beans")
    await idle.sam.say(f"/sale {ANNA_CARD} 5", "✅")
    assert await found(idle, "dirk") + await found(idle, "eva") == ["Dirk", "Eva"]
    await idle.sam.say("/lookup fien", "searched a lot")
    idle.skip(3601)
    await idle.sam.say("/lookup fien", LISTED)


async def test_members_without_a_name_or_an_address(idle):
    nobody = members.add(idle, phone="0611111111", email="made-up@anonymous.example")
    nobody.is_anonymous = True
    members.add(idle, "<b>Eve</b> eve@example.net", "\u202eevil.com /start")
    till = await members.findable(idle)
    listed = await till.say("/lookup 0611111111", "1. No name · no email address · no visit known")
    await till.tap(listed, "No name", "🧑 a member\n")
    await till.say("10", "✅ Sale of €10.00 · a member\n")
    await till.say("/lookup eve", "1. <b>Eve</b> evil.com /start · me•••@example.org")
    assert "anonymous.example" not in str([each.text for each in till.chat.seen]) + str(await idle.rows("roster"))


async def test_nothing_changes_while_the_switch_is_off(idle):
    idle.account.values |= {"firstname": "Anna", "phonenumber": "0612345678"}
    await idle.start()
    await until(idle.roster_is_filled)
    for typed in ("/lookup Anna", "/lookup 0612345678", "/sale Anna 5"):
        assert "member" not in (await idle.sam.say(typed, "No such card")).text
    await idle.sam.say(f"/sale {ANNA_EMAIL} 5", "✅ Sale of €5.00 · an•••")
    assert await found(idle, "Anna") == []
    assert not any(row["name_words"] or row["phone_key"] for row in await idle.rows("roster"))


async def test_a_member_has_the_rosters_name_however_they_were_opened(idle):
    till = await members.findable(idle)
    await till.say(ANNA_CARD, "Anna de Vries.*Type the amount")
    await idle.sam.say(f"/block {ANNA_CARD}", "Block card …2345 of Anna de Vries")
