"""A plastic card opens its customer, is given to a member, and is blocked."""

import pytest

from bot.loyalty.contacts import join_identifiers
from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, KIM, MARIA, SAM
from bot.sandbox.leat.programme import Card, Voucher
from tests import members
from tests.miniapp import DirectPage, text_of
from tests.plastic import BLANK, CLEO, CLEO_CARD, block_at_leat, give_cleo_a_card, holder, is_active, lose_replies
from tests.rig import until
from tests.traces import traces

DORA = "dora@example.com"
either_way = pytest.mark.parametrize("printed_cards_exist", [True, False])


def print_a_card(rig, printed_cards_exist):
    rig.readings.printed_cards_exist = printed_cards_exist
    rig.programme.print_card(BLANK)


def name_of(rig, email):
    values = rig.programme.contact_at(email).values
    return values.get("firstname"), values.get("lastname")


def is_a_member(rig, email):
    return any(each.email == email for each in rig.programme.contacts.values())


@pytest.mark.parametrize("ignores_case", [True, False])
async def test_a_number_opens_its_customer_however_it_arrives(idle, ignores_case):
    rig = await idle.start(FLOOD_LIMIT=1000)
    rig.readings.identifiers_ignore_case = ignores_case
    till = rig.phone(SAM)
    page = DirectPage(rig, SAM)
    for number, typed in (
        ("AB12CD34EF", "ab12cd34ef"),
        ("xY12zW34", "Xy12Zw34"),
        ("9876abc", "9876ABC"),
        ("5432abc", "5432abc"),
        ("qwertzui", "qwertzui"),
        ("400123456", "400 123 456"),
        ("400123457", "400-123-457"),
        ("6001-2345", "6001-2345"),
        ("6002 2345", "6002 2345"),
        ("LC70012345", "LC 7001 2345"),
        ("0042", "0042"),
        ("4321", "4321"),
        ("K7M2QXAB", "k7m2-qxab"),
        ("K7M2QX", "K7M2QX"),
    ):
        give_cleo_a_card(rig, number)
        await till.say(typed, "cl•••@example.com.*Type the amount")
        await till.say("/cancel", "Cancelled")
        assert (await page.post("scan", who=typed, brief=True))["address"] == "cl•••@example.com"
    assert (await page.post("scan", 422, who="042"))["error"] == "code-unknown"
    await rig.sam.say("/sale ab12cd34ef 5", "✅ Sale.*cl•••")
    assert (await rig.journal())[-1].card_number == "AB12CD34EF"


async def test_a_spelling_that_fits_two_cards_opens_neither(rig):
    give_cleo_a_card(rig, "AB12CD34")
    rig.programme.cards["ab12cd34"] = rig.account
    await rig.phone(SAM).say("Ab12Cd34", "Several cards")
    await rig.phone(SAM).say("ab12cd34", "an•••")


async def test_a_card_during_another_scan_is_never_booked_as_its_amount(rig):
    give_cleo_a_card(rig, "4321")
    give_cleo_a_card(rig, "7654321")
    till = rig.phone(SAM)
    await till.say(ANNA_CARD, "an•••")
    await till.say("4321", "an amount or a plastic card")
    await till.say("7654321", "cl•••.*Type the amount")
    assert await rig.journal() == []
    await till.say("/sale 4321", "€4,321.*cl•••")
    page = DirectPage(rig, SAM)
    assert [(await page.post("iscard", who=each))["isCard"] for each in ("4321", "1250")] == [True, False]


async def test_blocked_blank_and_unknown_cards_have_their_own_words(rig):
    block_at_leat(rig, ANNA_CARD)
    print_a_card(rig, True)
    hidden = join_identifiers.of(rig.app.core, ANNA.id)
    rig.programme.cards[hidden] = rig.account
    for number, words in (
        (ANNA_CARD, "been blocked"),
        (BLANK, "is blank"),
        ("99990000", "No such card"),
        (hidden, "No such card"),
    ):
        await rig.phone(SAM).say(number, words)
        assert words in (await DirectPage(rig, SAM).post("scan", 422, who=number))["message"]
    await rig.sam.say(f"/lookup {hidden[:4]}-{hidden[4:]}", "No such card")
    await rig.sam.say(f"/block {ANNA_EMAIL}", "no active plastic card")
    await rig.maria.say(f"/newcard {CLEO} {hidden}", "not the number")


@either_way
async def test_a_new_member_gets_a_name_and_a_card_in_one_step(rig, printed_cards_exist):
    print_a_card(rig, printed_cards_exist)
    command = f"/enrol {DORA} 7700 1234 Dora van Dijk"
    await rig.sam.say(command, "member now.*name is saved.*Card …1234")
    await rig.in_state("done")
    assert (holder(rig, BLANK), name_of(rig, DORA)) == (DORA, ("Dora", "van Dijk"))
    await rig.sam.say(command, "member already.*name is saved.*theirs already")
    await rig.sam.say(f"/enrol {DORA} Jo", "another name")
    assert name_of(rig, DORA) == ("Dora", "van Dijk")
    assert len(await rig.journal()) == 1


async def test_enrol_reads_names_and_cards_of_letters(rig):
    rig.programme.card_details["QWERTZUI"] = Card()
    await rig.sam.say(f"/enrol {DORA} QWERTZUI Dora", "Card …TZUI")
    await rig.sam.say("/enrol eva@example.com EVA MEIER", "name is saved")
    await rig.sam.say("/enrol Finn Berg <finn@example.com>", "name is saved")
    await rig.sam.say("/enrol gus@example.d e", "space")
    names = [name_of(rig, f"{each}@example.com") for each in ("dora", "eva", "finn")]
    assert names == [("Dora", None), ("EVA", "MEIER"), ("Finn", "Berg")]


async def test_a_card_that_cannot_be_given_stops_the_whole_enrolment(linked):
    rig = linked
    give_cleo_a_card(rig)
    block_at_leat(rig, CLEO_CARD)
    rig.programme.vouchers["CAKE7"] = Voucher("CAKE7", "Cake", rig.account)
    for number, cause in (
        (ANNA_CARD, "another member"),
        (CLEO_CARD, "blocked"),
        ("12", "not the number"),
        ("CAKE7", "not the number"),
        (await rig.card_code(), "not the number"),
    ):
        await rig.sam.say(f"/enrol {DORA} {number} Dora", f"{cause}.*added no member")
    assert not is_a_member(rig, DORA)


async def test_the_likelier_address_keeps_the_card_and_the_name(rig):
    slip = await rig.sam.say(f"/enrol eva@gmial.com {BLANK} Eva Meier", "eva@gmail.com")
    await rig.kim.tap(slip, "gmail", "no longer")
    await rig.sam.tap(slip, "gmail", "member now")
    await rig.in_state("done")
    assert (holder(rig, BLANK), name_of(rig, "eva@gmail.com")) == ("eva@gmail.com", ("Eva", "Meier"))
    assert [row["email"] for row in await rig.rows("offers")] == ["eva@gmail.com"]


async def test_a_lost_reply_to_enrol_never_skips_consent(rig, monkeypatch):
    lose_replies(rig, monkeypatch, "POST", "/contacts", is_applied=True, times=2)
    await rig.sam.say(f"/enrol {CLEO} {BLANK}", "member already")
    await rig.in_state("held")
    assert holder(rig, BLANK) is None
    await rig.sam.say(f"/enrol {DORA} 77005678", "member now")
    await until(lambda: holder(rig, "77005678") == DORA)


async def test_enrol_says_which_parts_leat_left_unanswered(rig, monkeypatch):
    command = f"/enrol {DORA} {BLANK} Dora"
    lose_replies(rig, monkeypatch, "POST", "/contacts", is_applied=False)
    await rig.sam.say(command, "cannot tell.*card is not theirs yet")
    lose_replies(rig, monkeypatch, "PUT", "/contacts/", is_applied=False)
    await rig.sam.say(command, "member now.*did not confirm the name.*Card …1234")
    await rig.in_state("done")
    await rig.sam.say(command, "name is saved.*theirs already")


@either_way
async def test_a_blank_card_after_a_live_code_goes_to_that_customer_who_is_told(linked, printed_cards_exist):
    rig = linked
    print_a_card(rig, printed_cards_exist)
    till = rig.phone(SAM)
    await till.say(BLANK, "/enrol.*/newcard")
    await rig.anna.tap(await rig.anna.say("/settings", "Settings"), "Mute", "Settings")
    await rig.scan(till)
    question = await till.say(BLANK, "Put card …1234 on the account of Anna")
    assert ("does not know this number, so it may be a mistyped code" in question.text) != printed_cards_exist
    till.press(question, "Give it to Anna")
    await till.tap(question, "Give it to Anna", "✅ New card …1234")
    await rig.anna.sees("Sam put plastic card …1234")
    await rig.quiet()
    assert (holder(rig, BLANK), len(await rig.journal()), rig.booked) == (ANNA_EMAIL, 1, [])
    assert [place for place, _, _ in await traces(rig.app.core.db, [BLANK])] == ["operations.who"]


async def test_without_a_live_code_the_customer_or_a_manager_agrees(idle):
    rig = await idle.start(CARD_IS_PROOF=True)
    await rig.link()
    till = rig.phone(SAM)
    await till.say(ANNA_CARD, "Type the amount")
    await till.tap(await till.say(f"/newcard {BLANK}", "confirms in their own chat"), "Give it", "Waiting for the")
    await till.say(f"/newcard {ANNA_EMAIL} {BLANK}", "already being dealt with")
    await rig.anna.tap(await rig.anna.sees("wants to put plastic card …1234"), "No", "You said no")
    assert holder(rig, BLANK) is None
    await till.say(f"/newcard {ANNA_CARD} {BLANK}", "Waiting for the customer")
    await rig.anna.tap(await rig.anna.sees("wants to put"), "Yes", "put plastic card")
    await till.say(f"/newcard 77005678 {CLEO}", "Don't hand it over yet. It waits for a manager")
    await rig.maria.tap(await rig.maria.sees("waits for a manager"), "Approve", "✅ New card …5678")
    await till.say(f"/newcard {await rig.card_code()} 77009999", "✅ New card …9999")
    assert [holder(rig, each) for each in (BLANK, "77005678", "77009999")] == [ANNA_EMAIL, CLEO, ANNA_EMAIL]


async def test_no_card_goes_on_ones_own_account_or_to_two_people(linked):
    rig = linked
    await rig.link(rig.phone(SAM), "sam@example.com")
    await rig.sam.say(f"/newcard sam@example.com {BLANK}", "your own account")
    await rig.sam.say(f"/newcard {ANNA_EMAIL} {BLANK}", "Waiting for the customer")
    question = await rig.anna.sees("wants to put")
    await rig.maria.say(f"/newcard {CLEO} {BLANK}", "✅")
    await rig.anna.tap(question, "Yes", "belongs to another member")
    assert holder(rig, BLANK) == CLEO


@either_way
@pytest.mark.parametrize("is_applied", [True, False])
async def test_giving_and_blocking_end_truly_after_a_lost_reply(rig, monkeypatch, printed_cards_exist, is_applied):
    print_a_card(rig, printed_cards_exist)
    lose_replies(rig, monkeypatch, "PUT" if printed_cards_exist else "POST", "/contact-id", is_applied=is_applied)
    await rig.maria.say(f"/newcard {CLEO} {BLANK}", "✅")
    assert holder(rig, BLANK) == CLEO
    lose_replies(rig, monkeypatch, "PUT", "/contact-id", is_applied=is_applied)
    await rig.sam.tap(await rig.sam.say(f"/block {BLANK}", "Block card"), "Block", "✅ Blocking")
    assert not is_active(rig, BLANK)
    assert [op.sends for op in await rig.journal()] == [1 if is_applied else 2] * 2


async def test_staff_block_a_card_and_its_owner_and_the_export_say_who(linked):
    rig = linked
    rig.programme.cards[BLANK] = rig.account
    await rig.anna.tap(await rig.anna.say("/settings", "Settings"), "Mute", "Settings")
    listed = await rig.sam.say(f"/block {ANNA_EMAIL}", "Which card")
    assert listed.labels == ["Block card …2345", "Block card …1234", "Cancel"]
    question = await rig.sam.tap(listed, "1234", "Block card …1234 of")
    await rig.kim.tap(question, "Block", "colleague who asked")
    assert is_active(rig, BLANK)
    await rig.sam.tap(question, "Block", "✅ Blocking of card …1234")
    await rig.sam.tap(question, "Cancel", "settled already")
    await rig.anna.sees("Sam blocked your plastic card …1234")
    assert (is_active(rig, BLANK), is_active(rig, ANNA_CARD)) == (False, True)
    till = rig.phone(KIM)
    await rig.scan(till)
    await till.tap(await till.say("/block", "Block card …2345 of Anna"), "Cancel", "Cancelled")
    await rig.phone(MARIA).say("/export", "sent")
    [sheet] = [each.document[1].decode() for each in rig.phone(MARIA).chat.seen if each.document]
    assert ",card blocked,done,,,," in sheet.lower() and ",Sam," in sheet and BLANK in sheet


async def test_an_owner_blocks_only_their_own_card(linked):
    rig = linked
    give_cleo_a_card(rig)
    await rig.link(rig.ben, CLEO)
    question = await rig.anna.tap(await rig.anna.say("/settings", "Settings"), "Block a card", "card …2345")
    hers = question.buttons[0][0]["callback_data"]
    his_screen = await rig.ben.say("/lost", "card …9876")
    for forged in (hers, hers.replace("blockmine", "lost"), f"blockmine:{ANNA_CARD}"):
        rig.world.tap(rig.ben.user, his_screen, forged)
        await rig.ben.sees("not an active card of this account")
    assert is_active(rig, ANNA_CARD)
    await rig.anna.tap(question, "Block", "Your card …2345 is blocked")
    assert (is_active(rig, ANNA_CARD), is_active(rig, CLEO_CARD)) == (False, True)
    assert [(op.kind, op.actor_id) for op in await rig.journal()] == [("lost", ANNA.id)]
    await rig.anna.say("I lost my card", "no active plastic card")
    assert "Block" not in str((await rig.anna.say("/settings", "Settings")).labels)


async def test_a_waiting_block_spares_a_card_that_has_changed_hands(rig, monkeypatch):
    question = await rig.sam.say(f"/block {ANNA_CARD}", "Block card")
    lose_replies(rig, monkeypatch, "PUT", "/contact-id", is_applied=False)
    rig.sam.press(question, "Block")
    await rig.in_state("unknown")
    give_cleo_a_card(rig, ANNA_CARD)
    await rig.sam.sees("not an active card of this account")
    assert is_active(rig, ANNA_CARD)


async def test_the_app_gives_and_blocks_without_showing_a_number(linked):
    rig = linked
    page = DirectPage(rig, SAM)
    anna = (await page.post("scan", who=await rig.card_code()))["card"]
    cleo = (await page.post("scan", who=CLEO))["card"]
    assert (await page.post("blank", 422, card=cleo, who=ANNA_CARD))["error"] == "plastic-taken"
    offer = await page.post("blank", card=anna, who=BLANK)
    assert (await DirectPage(rig, KIM).post("newcard", 422, key=offer["offer"]))["error"] == "plastic-not-yours"
    given = [await page.post("newcard", key=offer["offer"]) for _ in range(2)]
    assert [(each["ref"], each["state"]) for each in given] == [(given[0]["ref"], "done")] * 2
    listed = await page.post("plastic", card=anna)
    lost = listed["cards"][1]["item"]
    assert (await page.write("block", 422, card=cleo, item=lost))["error"] == "plastic-not-on-account"
    blocked = await page.write("block", card=anna, item=lost)
    assert text_of(blocked).startswith("✅ Blocking of card …1234") and not is_active(rig, BLANK)
    answers = str([offer, given, listed, blocked, await page.post("shift"), await DirectPage(rig, ANNA).post("card")])
    assert BLANK not in answers and ANNA_CARD not in answers


async def test_while_leat_hangs_nothing_is_promised(linked):
    rig = linked
    question = await rig.anna.say("/lost", "Block your")
    rig.leat.delay = 60
    assert "Block a card" in str((await rig.anna.say("/settings", "Settings")).labels)
    await rig.anna.tap(question, "Block", "cannot be reached")
    for command in (f"/block {ANNA_CARD}", f"/newcard {CLEO} {BLANK}", f"/enrol {DORA} {BLANK} Dora"):
        await rig.sam.say(command, "cannot be reached")
    assert await rig.journal() == [] and not is_a_member(rig, DORA)


async def test_a_link_that_lands_late_is_not_taken_for_a_refusal(rig, monkeypatch):
    print_a_card(rig, True)
    as_usual = rig.leat._answer

    async def twice(method, path, fields):
        if path.endswith("/link"):
            await as_usual(method, path, fields)
        return await as_usual(method, path, fields)

    monkeypatch.setattr(rig.leat, "_answer", twice)
    await rig.maria.say(f"/newcard {CLEO} {BLANK}", "✅")
    assert holder(rig, BLANK) == CLEO


async def test_a_new_account_is_known_by_leat_and_not_by_the_roster(rig, monkeypatch):
    await until(rig.roster_is_filled, 200)
    rig.programme.add_contact(DORA)
    lose_replies(rig, monkeypatch, "POST", "/contacts", is_applied=True)
    await rig.sam.say(f"/enrol {DORA} {BLANK}", "member already")
    await rig.in_state("held")
    assert holder(rig, BLANK) is None


async def test_a_phone_number_or_a_date_becomes_no_card(idle):
    members.add(idle, "Bo", "Smit", phone="0687654321")
    till = await members.findable(idle)
    await idle.link()
    for number, cause in (
        ("687654321", "member's phone number.*/lookup"),
        ("06 11223344", "like a phone number.*scan the card"),
        ("0611223344", "like a phone number"),
        ("0031611223344", "like a phone number"),
        ("099-1122", "like a phone number"),
        ("6-11223344", "like a phone number"),
        ("+31611223344", "cannot read"),
        ("12-03-1990", "not the number"),
    ):
        await till.say(f"/enrol {DORA} {number} Dora", cause)
    await idle.scan(till)
    assert (await till.say("0687654321", "No such card.*/lookup")).labels == []
    assert not is_a_member(idle, DORA)
    await idle.scan(till)
    await till.tap(await till.say("0611223344", "Put card"), "Give it", "✅ New card")
    for place, number in enumerate(("40099999", "1234567890", "CARD-7001", "00000042")):
        await till.say(f"/enrol new{place}@example.com {number} Dora", "member now.*own receipt")


async def test_only_printed_groups_are_joined_and_digits_are_given_bare(rig):
    for typed in ("Cleo 77001234", "77001234 lost", "card 7700 1234", "77001234 5"):
        await rig.maria.say(f"/newcard {CLEO} {typed}", f"cannot read “{typed}” as one card number")
    await rig.sam.say(f"/enrol {DORA} 77001234 0612341234 Dora", "as one card number")
    page = DirectPage(rig, SAM)
    card = (await page.post("scan", who=ANNA_CARD))["card"]
    assert "as one card number" in (await page.post("blank", 422, card=card, who=f"Anna {BLANK}"))["message"]
    await rig.maria.say(f"/newcard {CLEO} 770-012-34", "✅")
    await rig.sam.say(f"/enrol {DORA} {BLANK}", "another member")
    await rig.sam.say(f"/enrol {DORA} 7700-5678", "member now")
    await until(lambda: holder(rig, "77005678") == DORA)


async def test_digits_that_are_no_amount_are_offered_as_a_card(linked):
    till = linked.phone(SAM)
    await linked.scan(till)
    await till.tap(await till.say("770012", "Put card …012.*does not know"), "Give it", "✅ New card")
    assert (holder(linked, "770012"), linked.booked) == (ANNA_EMAIL, [])


async def test_a_cancelled_question_gives_and_blocks_nothing(linked):
    till = linked.phone(SAM)
    await linked.scan(till)
    for typed, label in ((f"/newcard {BLANK}", "Give it"), ("/block", "Block card")):
        question = await till.say(typed, "❓")
        till.press(question, "Cancel")
        await till.tap(question, label, "changed nothing")
        await linked.scan(till)
    assert await linked.journal() == []
    await till.tap(await till.say("/block", "❓"), "Cancel", "Cancelled")
    await till.tap(await till.say("/block", "❓"), "Block card", "✅")
