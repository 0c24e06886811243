"""What the bot remembers about a person is checked when it is used."""

import asyncio
import json
import re
from dataclasses import replace

import pytest

from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, BEN, KIM, MARIA, SAM, SECOND_SHOP, SHOP
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.rules import ApiError
from bot.store import tables
from tests.conftest import both_databases
from tests.rig import ref_of, until

CLEO = "cleo@example.com"


def pass_annas_address_to_cleo(rig):
    cleo = rig.programme.contact_at(CLEO)
    rig.programme.readdress(rig.account, "anna@elsewhere.example.com")
    rig.programme.readdress(cleo, ANNA_EMAIL)
    return cleo


def merge_anna(rig):
    del rig.programme.contacts[rig.account.uuid], rig.programme.by_email[ANNA_EMAIL]
    return rig.programme.add_contact(ANNA_EMAIL)


def credited(rig):
    return [entry.contact for entry in rig.programme.ledger[rig.seeded :]]


@both_databases
async def test_an_address_leads_to_whoever_has_it_now(linked):
    cleo = pass_annas_address_to_cleo(linked)
    await linked.sam.say(f"/sale {ANNA_EMAIL} 10", r"✅.*\+24 beans")  # at Cleo's rate
    await linked.sam.say("/give @anna 5", "✅.*@elsewhere")
    await linked.quiet()
    assert credited(linked) == [cleo, linked.account]
    assert not any("purchase" in message.text for message in linked.anna.chat.seen)


async def test_a_receipt_shows_the_address_of_today(linked):
    pass_annas_address_to_cleo(linked)
    await linked.sam.say("/give @anna 5", "✅.*@elsewhere")


async def test_an_address_that_was_given_up_leads_to_nobody(linked):
    linked.programme.readdress(linked.account, "anna@elsewhere.example.com")
    await linked.sam.say(f"/token 5 {ANNA_EMAIL}", "✅")
    await linked.sam.say(f"/sale {ANNA_EMAIL} 10", "No customer was found")
    await linked.quiet()
    assert linked.booked == [] and not any("gift" in message.text for message in linked.anna.chat.seen)


async def test_a_request_that_waits_stays_with_the_person_it_was_for(linked):
    held = await linked.sam.say(f"/give {ANNA_EMAIL} 2000", "Waiting")
    pass_annas_address_to_cleo(linked)
    await linked.maria.tap(held, "Approve", "✅")
    assert credited(linked) == [linked.account]


async def test_an_employees_former_address_is_no_longer_their_own(linked):
    await linked.link(linked.phone(SAM), "sam@example.com")
    linked.programme.readdress(linked.programme.contact_at("sam@example.com"), "sam@elsewhere.example.com")
    await linked.sam.say("/give sam@elsewhere.example.com 5", "your own account")
    linked.programme.readdress(linked.programme.contact_at(CLEO), "sam@example.com")
    await linked.sam.say("/give sam@example.com 5", "✅")


@pytest.mark.parametrize("who", [ANNA_EMAIL, "@anna"])
async def test_the_check_costs_a_sale_no_round_trip(linked, who):
    """Counts Leat's calls that begin only after another has ended."""
    await linked.sam.say("/sale @anna 1", "✅")
    await linked.quiet()
    await linked.run_timer("roster")
    exchange = linked.leat.exchange
    rounds = []
    under_way = []

    async def counting(method, path, *rest):
        rounds.extend([] if under_way else [path])
        under_way.append(path)
        try:
            return await exchange(method, path, *rest)
        finally:
            under_way.remove(path)

    linked.leat.delay = 1
    linked.leat.exchange = counting
    await linked.sam.say(f"/sale {who} 2", "✅")
    assert rounds[1:] == ["/credit-receptions"]


async def test_a_history_that_names_only_addresses_follows_them(idle):
    idle.readings.old_shapes = idle.readings.tags_hidden = idle.readings.contact_filter_ignored = True
    rig = await idle.start(FEED_SECONDS=1)
    await rig.link()
    await until(rig.feed_has_started)
    rig.leat.late_by = 3
    rig.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    rig.sam.send("/give @anna 7")
    await rig.in_state("unknown")
    pass_annas_address_to_cleo(rig)
    await rig.sam.sees("✅ Gift of 7")
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    rig.programme.ring_up(rig.account.email, SHOP, "5")
    await rig.anna.sees(r"🔔 \+8 beans")
    await rig.anna.say("/history", r"\+8 beans")
    assert not any("+24" in message.text for message in rig.anna.chat.seen)


def pass_it_on_when_its_holder_is_asked_for(rig):
    answer = rig.leat.api.answer

    def answer_too_late(method, path, fields):
        if fields.get("email") == ANNA_EMAIL and rig.account.email == ANNA_EMAIL:
            pass_annas_address_to_cleo(rig)
        return answer(method, path, fields)

    rig.leat.api.answer = answer_too_late


async def test_news_of_a_row_whose_address_passes_on_while_it_is_read_reaches_its_owner(idle):
    idle.readings.old_shapes = True
    rig = await idle.start(FEED_SECONDS=1)
    await rig.link()
    await rig.link(rig.ben, CLEO)
    await until(rig.feed_has_started)
    pass_it_on_when_its_holder_is_asked_for(rig)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    await rig.anna.sees(r"🔔 \+16 beans")
    await rig.quiet()
    assert not any("🔔" in message.text for message in rig.ben.chat.seen)


async def test_a_row_in_recent_whose_address_passes_on_while_it_is_read_is_refunded_to_its_owner(rig):
    rig.readings.old_shapes = True
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    before = rig.account.balance
    pass_it_on_when_its_holder_is_asked_for(rig)
    ref = re.search(r"\b[A-Z\d]{6}\b", (await rig.maria.say("/recent", r"\+16")).text)[0]
    await rig.maria.say(f"/refund {ref} 5", "✅")
    assert rig.account.balance == before - 8


async def test_a_gift_for_a_newcomer_stays_theirs_when_the_address_passes_on(rig):
    await rig.sam.say("/token 5 new@example.com", "✅")
    first = rig.programme.add_contact("new@example.com")
    await rig.link(rig.anna, "new@example.com")
    rig.programme.readdress(first, "other@example.com")
    rig.programme.add_contact("new@example.com")
    await rig.link(rig.ben, "new@example.com")
    await rig.ben.say("/wallet", "Nothing to collect")
    await rig.anna.say("/wallet", "Gift links")


async def test_a_username_that_was_given_up_leads_to_nobody(linked):
    linked.world.users[ANNA.id] = replace(ANNA, username="anna_v2")
    await linked.sam.say("/give @anna 5", "No customer has linked as @anna")
    await linked.sam.say("/give @anna_v2 5", "✅")


async def test_where_telegram_will_not_say_the_new_holder_of_a_username_takes_it_by_writing(linked):
    linked.anna.chat.blocked = True
    await linked.phone(replace(BEN, username="Anna")).say("/start", "Welcome")
    await linked.sam.say("/give @anna 5", "No customer has linked")


async def test_a_username_that_cannot_be_checked_is_not_used(linked):
    def failing(fields):
        raise ApiError(502, "Bad Gateway")

    linked.telegram.on_get_chat = failing
    await linked.sam.say("/give @anna 5", "Telegram did not answer")


async def test_an_amount_for_a_replaced_scan_is_refused(linked):
    await linked.link(linked.ben, CLEO)
    till = linked.phone(SAM)
    first = await linked.scan(till)
    second = await linked.scan(till, linked.ben)
    await until(lambda: "has ended" in till.chat.messages[first.id].text)
    await till.say("9.10", "earlier scan", reply_to=first)
    await till.say("10", "✅ Sale of €10.00 · cl", reply_to=second)
    assert linked.booked == [24] and not till.chat.messages[first.id].buttons


async def test_an_amount_that_a_later_scan_overtook_is_refused(linked):
    till = linked.phone(SAM)
    till.send("9.10")
    late = linked.world.waiting.pop()
    await linked.scan(till)
    linked.world.push(message=late["message"])
    await till.sees("earlier scan")


async def cards_of_anna_and_cleo(rig):
    await rig.link(rig.ben, CLEO)
    return [re.search(r"code: (\S+)", (await each.say("/card")).text)[1] for each in (rig.anna, rig.ben)]


async def test_an_earlier_scans_receipt_that_comes_late_takes_no_amount(linked):
    till = linked.phone(SAM)
    codes = await cards_of_anna_and_cleo(linked)
    await till.say(f"/start card_{codes[0]}", "Type the amount")
    linked.leat.delay = 0.4
    till.send("10")
    till.send(f"/start card_{codes[1]}")
    receipt = await till.sees("✅ Sale of €10.00")
    await linked.quiet()
    await till.say("20", "earlier scan", reply_to=receipt)


async def test_an_earlier_scans_screen_that_had_to_wait_is_not_shown(linked):
    till = linked.phone(SAM)
    codes = await cards_of_anna_and_cleo(linked)
    await linked.quiet()
    linked.world.faults.armed.append(TelegramFault.TOO_MANY)
    for code in codes:
        till.send(f"/start card_{code}")
    await linked.quiet()
    assert [each.text.split("@")[0] for each in till.chat.seen] == ["🧑 Ben · cl•••"]


async def test_a_cards_code_typed_during_a_scan_is_the_next_scan(linked):
    till = linked.phone(SAM)
    codes = await cards_of_anna_and_cleo(linked)
    await till.say(f"/start card_{codes[0]}", "Type the amount")
    await till.say(codes[1], "cl•••.*Type the amount")
    await till.say("10", "✅ Sale of €10.00 · cl")


async def test_a_reply_to_a_list_stands_for_none_of_its_rows(linked):
    for typed in ("/lookup @anna", "/recent"):
        listed = await linked.maria.say(typed, "beans")
        await linked.maria.say("/reverse", "Give the reference", reply_to=listed)
    assert linked.booked == []


async def test_a_reply_that_names_someone_else_than_its_receipt_asks_first(linked):
    other = await linked.sam.say(f"/sale {CLEO} 10", "✅")
    sale = await linked.sam.say("/sale @anna 50", "✅ Sale of €50")
    for typed in (
        "/reverse @nobody",
        f"/reverse {CLEO}",
        f"/refund 5 on {ref_of(other)}",
        f"/reverse sale {ref_of(other)}",
    ):
        await linked.sam.tap(await linked.sam.say(typed, "names another customer", reply_to=sale), "No", "🚫")
    await linked.sam.say(
        f"/refund 5 for @anna on {ref_of(sale)}, says @maria, order A23456", "✅ Refund", reply_to=sale
    )
    await linked.sam.say(f"/reverse {ref_of(sale)} meant for {CLEO}", "✅ Reversal")
    assert linked.booked == [24, 80, -8, -72]


async def test_a_scan_does_not_move_to_another_desk_of_the_same_shop(linked):
    group = await linked.branch({SAM.id: "member"})
    till = linked.phone(SAM)
    await Phone(linked.world, MARIA, group.id).say("/bind Canal Street", "now book")
    await linked.scan(till)
    del linked.group.members[SAM.id]
    await till.say("10", "Scan the card again")


async def test_a_scan_that_fails_ends_the_one_before(linked):
    till = linked.phone(SAM)
    await linked.scan(till)
    await till.say("/start card_A2222222", "expired")
    await till.say("10", "No scan is open")


async def test_an_earlier_scans_button_cannot_bring_its_customer_back(linked):
    await linked.link(linked.ben, CLEO)
    await linked.branch({SAM.id: "member"})
    till = linked.phone(SAM)
    first = await linked.scan(till)
    await linked.scan(till, linked.ben)
    await till.tap(first, "Switch to", "No scan is open")


@pytest.mark.parametrize("change", ["/unbind", "/bind Canal Street"])
async def test_a_scan_books_on_the_shop_that_it_showed_or_not_at_all(linked, change):
    group = await linked.branch({SAM.id: "member"})
    till = linked.phone(SAM)
    await till.tap(await linked.scan(till), "Switch to Station", "Booking on Station")
    await Phone(linked.world, MARIA, group.id).say(change, "now book|no longer bound")
    await till.say("10", "Scan the card again")
    assert linked.booked == []


async def test_a_private_receipt_is_no_way_into_a_desk_that_was_unbound(linked):
    group = await linked.branch({BEN.id: "creator"})
    till = linked.ben
    await linked.scan(till)
    receipt = await till.say("10", "✅")
    await Phone(linked.world, MARIA, group.id).say("/unbind", "no longer bound")
    await till.tap(receipt, "Undo", "no longer a staff group")
    assert linked.booked == [16]


async def test_what_waited_while_its_desk_was_unbound_goes_to_the_main_group(linked):
    group = await linked.branch({BEN.id: "creator"})
    linked.leat.down = True
    await Phone(linked.world, BEN, group.id).say("/give @anna 5", "Queued")
    await Phone(linked.world, MARIA, group.id).say("/unbind", "no longer bound")
    linked.leat.down = False
    await linked.maria.tap(await linked.maria.sees("no longer staff"), "Approve", "✅")


@both_databases
async def test_a_branch_undoes_only_its_own_without_a_main_manager(linked):
    group = await linked.branch({BEN.id: "creator", KIM.id: "administrator"})
    ben, kim, maria = (Phone(linked.world, user, group.id) for user in (BEN, KIM, MARIA))
    sale = await linked.sam.say("/sale @anna 10", "✅")
    held = await ben.say(f"/reverse {ref_of(sale)}", "main group decides")
    await kim.tap(held, "Approve", "Only a manager of the main")
    await linked.maria.tap(await linked.maria.sees("main group decides"), "Approve", "✅ Reversal")
    for shop, amount in ((SHOP, "20"), (SECOND_SHOP, "30")):
        linked.programme.ring_up(ANNA_EMAIL, shop, amount)
    listed = await ben.say("/lookup @anna", "has")
    await ben.tap(listed, "+48", "✅ Reversal")
    await maria.tap(await ben.tap(listed, "+32", "main group decides"), "Approve", "✅ Reversal")
    group.members[MARIA.id] = "administrator"
    await maria.say(f"/reverse {ref_of(await linked.sam.say('/give @anna 1', '✅ Gift'))}", "✅ Reversal")
    assert linked.booked == [16, -16, 32, 48, -48, -32, 1, -1]


@pytest.mark.parametrize(
    ("role", "reason"), [("member", "above the limit"), ("left", "no longer staff"), ("kicked", "no longer staff")]
)
async def test_a_role_counts_as_it_is_when_the_request_is_sent(linked, role, reason):
    linked.group.members[KIM.id] = "administrator"
    linked.leat.down = True
    await linked.kim.say("/sale @anna 1000", "Queued")
    linked.group.members[KIM.id] = role
    linked.leat.down = False
    await linked.maria.tap(await linked.kim.sees(rf"\+1,600 beans.*{reason}"), "Approve", "✅")


async def test_leat_is_told_the_card_and_the_tills_sale_by_it_is_not_taken_for_ours(rig):
    rig.readings.tags_hidden = True
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await rig.sam.say(f"/sale {ANNA_CARD} 10", "✅")
    assert rig.programme.ledger[-1].card == ANNA_CARD
    rig.readings.channel_hidden = True
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    rig.sam.send(f"/sale {ANNA_CARD} 20")
    await until(lambda: not rig.leat.faults.armed)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "20", card=ANNA_CARD)
    await rig.sam.sees("One transaction at Leat looks like it")


@pytest.mark.parametrize(("typed", "meant"), [("аnna@example.com", ANNA_EMAIL), ("nia@gmial.com", "nia@gmail.com")])
async def test_a_doubtful_address_is_queried_before_it_joins(rig, typed, meant):
    members = len(rig.programme.contacts)
    query = await rig.ben.tap(await rig.ben.say(typed, "Did you mean"), "Join", "Which address is yours")
    assert len(rig.programme.contacts) == members
    await rig.ben.tap(query, "Use", f"If {meant} is a member")
    query = await rig.ben.tap(await rig.ben.say(typed, "Did you mean"), "Join", "Which address is yours")
    await rig.ben.tap(query, "as I typed", "One step left")
    assert typed in rig.programme.by_email


async def test_join_under_an_earlier_address_signs_nobody_up(rig):
    first = await rig.ben.say("ben@example.com", "📬")
    await rig.ben.say("someone@example.com", "📬")
    await rig.ben.tap(first, "Join", "no longer works")


async def test_a_token_for_a_slip_in_an_address_asks_first(rig):
    await rig.sam.tap(await rig.sam.say("/token 5 nia@gmial.com", "slip for nia@gmail.com"), "Yes", "✅")


@pytest.mark.parametrize("command", ["/balance", "/rewards", "/wallet", "/history"])
async def test_a_merged_customer_is_told_in_their_own_words(linked, command):
    merge_anna(linked)
    await linked.anna.say(command, "no longer has this account")


async def test_so_is_one_who_confirms_a_reward(linked):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso", "Redeem it now")
    merge_anna(linked)
    await linked.anna.tap(offer, "Redeem", "no longer has this account")


@both_databases
async def test_an_erased_address_is_gone_from_every_table(rig):
    await rig.link(rig.ben)
    await rig.link()  # which leaves the address as Ben's former one
    await rig.phone(KIM).say(f"/link {ANNA_EMAIL}", "📬")
    await rig.sam.say(f"/give {CLEO} 1 from Anna@Example.COM alias @Anna, not joanna@example.org", "✅")
    await rig.sam.say("/lookup @anna", "has")
    merge_anna(rig)
    await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "is erased")
    await rig.quiet()
    await asyncio.sleep(2)
    for name in tables.metadata.tables:
        stored = json.dumps([dict(row) for row in await rig.rows(name)], default=str).lower()
        assert ANNA_EMAIL not in stored and "@anna" not in stored, name
    assert (await rig.journal())[0].reason == "from … alias …, not joanna@example.org"


async def test_an_address_that_a_question_quoted_is_erased_too(linked):
    sale = await linked.sam.say(f"/sale {CLEO} 10", "✅")
    question = await linked.sam.say(f"/reverse {ref_of(sale)} only {ANNA_EMAIL} bought", "Reverse all of it")
    await linked.sam.tap(question, "Yes", "✅ Reversal")
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "erase", "is erased")
    assert ANNA_EMAIL not in str(await linked.rows("operations"))


async def test_erasing_waits_for_what_is_open_under_a_merged_contact(linked):
    merge_anna(linked)
    await linked.sam.say(f"/give {ANNA_EMAIL} 2000", "Waiting")
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "erase", "still being confirmed")


async def test_erasing_leaves_an_address_to_whoever_is_linked_under_it_now(linked):
    await linked.sam.say("/give @anna 1", "✅")
    pass_annas_address_to_cleo(linked)
    await linked.link(linked.ben)
    await linked.sam.say("/give @ben 2", "✅")
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "erase", "is erased")
    assert [op.email for op in await linked.journal()] == [None, ANNA_EMAIL]
