"""Tests an employee's private chat, and which messages notify the group."""

from dataclasses import replace

import pytest

from bot.chat import visits
from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, BEN, KIM, MARIA, SAM, SECOND_SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import Phone
from tests.conftest import both_databases
from tests.rig import ref_of

CLEO = "cleo@example.com"


@pytest.fixture
def till(linked):
    return linked.phone(SAM)


async def test_every_staff_command_answers_there_as_in_the_group(linked, till):
    for name in visits.staff.commands:
        in_the_group = await linked.sam.say(f"/{name}")
        assert (await till.say(f"/{name}")).text == in_the_group.text
    await linked.phone(MARIA).say("/bind Station", "in the group or topic")


async def test_a_customer_can_use_none_of_them(linked):
    for name in {*visits.staff.commands, *visits.branches.commands}:
        await linked.anna.say(f"/{name} {CLEO} 5", "for the shop's staff|I did nothing")
    await linked.anna.say(f"{CLEO} 5")
    listed = replace(await linked.maria.say("/lookup @anna", "has"), chat_id=linked.anna.chat_id)
    await linked.anna.tap(listed, "Next", "Only current members")
    assert await linked.journal() == []


@both_databases
async def test_roles_and_limits_are_the_groups(linked, till):
    await till.say("/give @anna 5000", "Waiting for a manager")
    await till.say("/report", "Only a manager")
    await till.tap(await till.say("/pending", "Open operations"), "Approve", "Only a manager")
    maria = linked.phone(MARIA)
    await maria.tap(await maria.say("/pending", "Open operations"), "Approve", "Noted")
    await till.sees("✅ Gift of 5,000.*approved by Maria")
    del linked.group.members[SAM.id]
    await till.say("/give @anna 5", "no longer on this shop's staff")
    assert linked.booked == [5000]


@pytest.mark.parametrize("typed", [f"{ANNA_EMAIL} 12,50", "12.50 @anna", f"{ANNA_CARD} €12.50"])
async def test_who_with_an_amount_is_a_sale(linked, till, typed):
    await till.say(typed, "✅ Sale of €12.50 · an•••")
    assert linked.booked == [20]


async def test_a_cards_code_alone_is_a_scan(linked, till):
    code = await linked.card_code()
    await till.say(f"{code[:4]}-{code[4:]}".lower(), "🧑 Anna · an•••.*Type the amount")
    await till.say("10", "✅ Sale of €10.00 · an•••")


async def test_naming_another_customer_ends_the_scan(linked, till):
    await linked.scan(till)
    await till.say(f"{CLEO} 10", "✅ Sale of €10.00 · cl•••")
    await till.say("20", "No scan is open")
    assert len(linked.booked) == 1 and linked.account.balance == 123


async def test_a_customers_address_alone_mails_no_code(linked, till):
    mailed = len(linked.programme.mailbox)
    await till.say(CLEO, "Nothing was booked")
    assert len(linked.programme.mailbox) == mailed
    await till.tap(await till.say("sam@example.com", "Nothing was booked"), "my own", "📬")
    await till.say(linked.programme.mailbox[-1].code, "Linked")
    await till.say("sam@example.com 5", "your own account")


async def test_the_staff_side_comes_first_and_the_own_card_is_one_tap_away(linked, till):
    await linked.link(till, "sam@example.com")
    for command, first in (("/start", "your till"), ("/help", "/sale anna@example.com"), ("hm?", "nothing was booked")):
        await till.tap(await till.say(command, first), "My card", "Show this")
    menu = [each["command"] for each in linked.telegram.menus[str(SAM.id), ""]]
    assert menu[0] == "sale" and "balance" in menu and "report" not in menu


async def test_a_branchs_employee_books_on_the_branch(linked):
    await linked.branch({BEN.id: "creator"})
    await linked.ben.say("@anna 10", "✅ Sale")
    await linked.ben.say("/setup", "manager of the main staff group")
    assert linked.programme.ledger[-1].shop_uuid == SECOND_SHOP


async def test_the_right_amount_follows_an_undo(linked, till):
    await till.tap(await till.say("@anna 125", "✅ Sale"), "Undo", "Type the right amount for an•••")
    await till.say("12.50", "✅ Sale of €12.50 · an•••")
    await till.say("7", "No scan is open")
    assert linked.booked == [200, -200, 20]


async def test_an_undo_does_not_take_the_amount_of_the_customer_being_served(linked, till):
    mistake = await till.say(f"{CLEO} 125", "✅ Sale")
    await linked.scan(till)
    await till.tap(mistake, "Undo", "✅ Reversal")
    await till.say("10", "✅ Sale of €10.00 · an•••")


async def test_the_right_amount_is_not_awaited_for_long(linked, till):
    await till.tap(await till.say("@anna 125", "✅ Sale"), "Undo", "Type the right amount")
    await linked.quiet()
    linked.skip(200)
    await till.say("12.50", "No scan is open")
    assert linked.booked == [200, -200]


async def test_in_the_group_the_right_amount_is_a_reply(linked):
    sale = await linked.sam.say("/sale @anna 125", "✅ Sale")
    reversal = await linked.sam.tap(sale, "Undo", "✅ Reversal.*Reply to this with the right one")
    linked.sam.send("sorry about that", reply_to=reversal)
    linked.sam.send("30", reply_to=sale)
    await linked.sam.say("12.50", "✅ Sale of €12.50 · an•••", reply_to=reversal)
    linked.skip(700)
    await linked.sam.say("13", "takes no amount now", reply_to=reversal)
    assert linked.booked == [200, -200, 20]


async def test_a_reply_does_not_move_a_branchs_sale_to_the_main_shop(linked):
    group = await linked.branch({})
    maria = linked.phone(MARIA)
    sale = await Phone(linked.world, MARIA, group.id).say("/sale @anna 125", "✅ Sale")
    reversal = await linked.maria.say(f"/reverse {ref_of(sale)}", "✅ Reversal")
    await linked.maria.say("12.50", "not at this shop", reply_to=reversal)
    sale = await Phone(linked.world, MARIA, group.id).say("/sale @anna 126", "✅ Sale")
    await linked.maria.say("/give @anna 1", "✅ Gift")
    await maria.say(f"/reverse {ref_of(sale)}", "✅ Reversal")
    await maria.say("12.60", "No scan is open")


async def test_only_what_needs_a_manager_rings(linked):
    assert (await linked.sam.say("/sale @anna 10", "✅")).quiet
    assert not (await linked.sam.say("/give @anna 5000", "Waiting for a manager")).quiet
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    first = await linked.kim.say("/give @anna 7", "Gift of 7")
    bell = await linked.kim.sees(f"🔔 A manager is needed: Gift of 7.*{ref_of(first)}")
    assert first.quiet and not bell.quiet and bell.id != first.id


async def test_till_receipts_can_be_kept_out_of_the_group(linked):
    await linked.start(PRIVATE_RECEIPTS_IN_GROUP="false")
    till = linked.phone(KIM)
    assert not (await till.say("@anna 10", "✅ Sale")).quiet
    await linked.quiet()
    assert linked.group.seen == []
    await till.say("/give @anna 5000", "Waiting for a manager")
    held = await linked.maria.sees("Waiting for a manager")
    await linked.maria.tap(held, "Approve", "✅ Gift")
    await linked.sam.say("/sale @anna 5", "✅ Sale")
    assert not held.quiet
