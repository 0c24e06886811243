"""Somebody joins without an address, once, and the address that Leat made up is never shown."""

import asyncio
import re

import pytest

from bot.loyalty.contacts import join_identifiers
from bot.present import links
from bot.sandbox.cafe import ANNA_EMAIL, BEN, SHOP
from bot.sandbox.faults import LeatFault
from tests.moving import BEN_EMAIL, add_address, anonymous, calls, everything_said, join
from tests.rig import ref_of
from tests.scenarios.test_restores import forgotten  # noqa: F401


@pytest.fixture
async def rig(idle):
    return await idle.start(JOIN_WITHOUT_EMAIL=True, LEAT_CALLS_PER_SECOND=100)


def identifiers(rig):
    return [value for value in {*rig.programme.cards, *rig.programme.card_details} if join_identifiers.is_one(value)]


async def test_the_three_switches_are_off_until_an_owner_has_read_their_risk(idle):
    rig = await idle.start()
    assert "Join" not in str((await rig.ben.say("/start", "email address")).labels)
    page = await rig.maria.tap(await rig.maria.say("/setup", "Shop settings"), "Serving everyone", "at some risk")
    assert page.text.count(": Off") == page.text.count("The risk: ") == 3
    for label in ("Find by name", "Plastic card", "without an address"):
        option = await rig.maria.tap(page, label, "The risk: ")
    await rig.maria.tap(option, "On", "Join without an address: On")
    welcome = await rig.ben.say("/start", "Tap Join")
    assert "by name" not in (await rig.ben.say("/privacy", "What is kept")).text
    await rig.maria.say("/setup names on", "phone: On")
    await rig.ben.say("/privacy", "keeps your name")
    await rig.maria.say("/setup joining off", "Joining: Off")
    await rig.ben.tap(welcome, "Join", "turned off")
    assert not anonymous(rig)


@pytest.mark.parametrize("form", [r".{1,255}", r"\d{4,20}"])
async def test_start_and_join_bring_the_card(rig, form):
    rig.readings.identifier_form = form
    welcome = await rig.ben.say(f"/start {links.POSTER}", "Tap Join")
    assert welcome.labels[0] == "✨ Join"
    card = await rig.ben.tap(welcome, "Join", "You're in.*Show this at the counter")
    assert card.photo
    await rig.ben.tap(welcome, "Join", "You have 0 beans")
    till = rig.phone(rig.sam.user)
    await rig.scan(till, rig.ben)
    await till.say("10", "new balance 16")
    await rig.ben.sees(r"\+16")
    assert [contact.balance for contact in anonymous(rig)] == [16]
    assert [(row["source"], row["confirmed"]) for row in await rig.rows("joins")] == [("poster", True)]


async def test_a_token_is_paid_as_they_join(rig):
    shown = await rig.sam.say("/token 10", "whoever claims it first")
    await rig.ben.tap(await rig.ben.follow(shown.text, "Tap Join"), "Join", "You're in.*purchase of €10.00 counts")
    assert [contact.balance for contact in anonymous(rig)] == [16]


@pytest.mark.parametrize("fault", LeatFault)
async def test_no_fault_makes_a_second_contact(rig, fault):
    welcome = await rig.ben.say("/start", "Tap Join")
    rig.leat.faults.armed.append(fault)
    await rig.ben.tap(welcome, "Join", "You're in|Tap Join again|cannot be reached")
    await asyncio.sleep(2)
    await rig.ben.tap(welcome, "Join", "You're in|You have 0")
    await asyncio.sleep(rig.leat.late_by)
    [contact] = anonymous(rig)
    assert [row["contact_uuid"] for row in await rig.rows("people")] == [contact.uuid]


async def test_a_restore_leads_back_to_the_same_contact(linked, forgotten):  # noqa: F811
    async with forgotten():
        contact = await join(linked, 40)
    assert await join(linked) is contact
    await linked.ben.say("/balance", "40 beans")
    assert len(anonymous(linked)) == 1


async def test_erasing_after_a_restore_still_removes_the_identifier(linked, forgotten):  # noqa: F811
    async with forgotten():
        await join(linked, 40)
    await linked.link(linked.ben, "cleo@example.com")
    await linked.ben.tap(await linked.ben.say("/unlink", "lose your card.*40 beans"), "erase", "is erased")
    assert not identifiers(linked)


async def test_a_full_plan_is_said(rig):
    rig.programme.most_contacts = 1
    await rig.ben.tap(await rig.ben.say("/start", "Tap Join"), "Join", "would not sign you up")


async def test_the_identifier_is_no_card(rig):
    await join(rig)
    [value] = identifiers(rig)
    await rig.sam.say(f"/sale {value} 10", "No such card")
    await rig.sam.say(f"/lookup {value}", "No such card")
    assert not rig.booked


@pytest.mark.parametrize("old_shapes", [False, True])
@pytest.mark.parametrize("form", ["{uuid}@made-up.example", "{uuid}@example.com"])
async def test_the_made_up_address_is_never_shown(rig, old_shapes, form):
    rig.readings.old_shapes = rig.readings.tags_hidden = old_shapes
    rig.readings.made_up_address = "zz" + form
    contact = await join(rig)
    rig.programme.cards["77001234"] = contact
    rig.programme.ring_up(contact.email, SHOP, "50")
    await rig.run_timer("feed")
    await rig.ben.sees(r"\+80")
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    sold = await rig.sam.say("/sale @ben 10", "new balance 96")
    await rig.sam.say("/sale 77001234 20", "new balance 128")
    await rig.ben.say("/history", r"\+32.*\+16.*\+80")
    await rig.sam.say(f"/refund {ref_of(sold)} 5", "✅")
    await rig.scan(rig.phone(rig.sam.user), rig.ben)
    await rig.phone(rig.sam.user).say("/token 5", "✅")
    await rig.sam.say("/lookup @ben", r"\+80")
    await rig.sam.say("/recent", r"\+80")
    given = await rig.sam.say("/give @ben 7 test", "✅")
    rig.programme.reverse(rig.programme.ledger[-1].uuid, of_reward=False, channel="BUSINESS_DASHBOARD")
    await rig.sam.tap(given, "Undo", "looks like a reversal")
    await rig.ben.say("/settings", "no email address")
    await rig.quiet()
    assert "zz" not in everything_said(rig)
    assert not re.search("•••(?!@)", everything_said(rig))
    for table in ("people", "operations", "receptions", "offers"):
        assert "zz" not in str([row["email"] for row in await rig.rows(table)])


async def test_a_full_stamp_card_without_an_address_is_redeemed_from_its_receipt(stamp_shop):
    rig = await stamp_shop.start(JOIN_WITHOUT_EMAIL=True)
    await join(rig, 8)
    till = rig.phone(rig.sam.user)
    full = await till.tap(await rig.scan(till, rig.ben, "8 stamps"), "+1", "✅")
    await till.tap(full, "Redeem", "Hand it over")


async def test_an_invitation_takes_an_address(linked):
    rig = linked
    invitation = await rig.anna.say("/invite", "t.me")
    welcome = await rig.ben.follow(invitation.text, "only if you join with an email")
    assert "✨ Join" not in welcome.labels
    asked = await rig.ben.tap(await rig.ben.say("/help", "/balance"), "Join", "only if you join with an email")
    assert not anonymous(rig)
    joined = await rig.ben.tap(asked, "without address or invitation", "You're in")
    assert "invitation" not in joined.text
    assert [row["source"] for row in await rig.rows("joins")] == ["chat"]


async def test_the_address_is_asked_for_once_after_the_first_reward(rig):
    await join(rig, 200)
    await rig.sam.say("/sale @ben 10", "✅")
    await asyncio.sleep(10)
    assert "Add an email" not in everything_said(rig)
    for _ in range(2):
        offer = await rig.ben.tap(await rig.ben.say("/rewards", "Rewards"), "Espresso", "Redeem it now")
        await rig.ben.tap(offer, "Redeem", "is yours")
        await asyncio.sleep(10)
        async with rig.app.core.db.write() as tx:  # Old messages are pruned, and their keys with them.
            await tx.connection.exec_driver_sql("DELETE FROM outbox WHERE due_at IS NULL")
    [question] = [each for each in rig.ben.chat.seen if "Add an email" in each.text]
    await rig.ben.tap(question, "Add an address", "to add it to your card")


async def test_a_reward_at_the_till_brings_the_question_too(rig):
    contact = await join(rig, 200)
    await rig.run_timer("feed")
    rig.programme.redeem(contact, SHOP, "espresso", channel="POS")
    await rig.run_timer("feed")
    await rig.ben.sees("Add an email")


async def test_unlinking_warns_and_join_leads_back(rig):
    contact = await join(rig, 40)
    warning = await rig.ben.say("/unlink", "no code can bring your balance back.*40 beans")
    unlinked = await rig.ben.tap(warning, "Unlink", "is unlinked")
    await rig.ben.tap(unlinked, "Erase", "lose your card.*40 beans")
    await rig.start(JOIN_WITHOUT_EMAIL=False)
    assert "has not come along" in (await rig.link(rig.ben, "cleo@example.com")).text
    await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    assert await join(rig) is contact


async def test_a_card_that_leat_has_deleted_is_not_replaced_while_the_switch_is_off(rig):
    contact = await join(rig)
    rig.programme.deletions[contact.uuid] = 0
    await rig.ben.say("/balance", "no longer has this card")
    await rig.start(JOIN_WITHOUT_EMAIL=False)
    unlinked = await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await rig.ben.tap(unlinked, "Join", "turned off")
    assert not anonymous(rig)


async def test_erasing_warns_and_removes_the_identifier(rig):
    contact = await join(rig, 40)
    await rig.sam.say("/sale @ben 10", "✅")
    warning = await rig.ben.say("/unlink", "lose your card.*56 beans")
    rig.leat.down = True
    await rig.ben.tap(warning, "erase", "not erased yet")
    rig.leat.down = False
    await asyncio.sleep(10)
    await rig.ben.tap(warning, "erase", "is erased")
    assert not identifiers(rig)
    assert not await rig.rows("people")
    assert not (await rig.journal())[0].names_its_customer
    assert await join(rig) is not contact


async def test_a_refused_erasure_keeps_the_identifier(rig):
    await join(rig)
    await rig.sam.say("/give @ben 5000 test", "· ben.*Waiting for a manager")
    await rig.ben.tap(await rig.ben.say("/unlink", "lose your card"), "erase", "still being confirmed")
    assert identifiers(rig)


async def test_joining_and_erasing_in_turn_is_limited(rig):
    for _ in range(3):
        await join(rig)
        await rig.ben.tap(await rig.ben.say("/unlink", "lose your card"), "erase", "is erased")
    await rig.ben.tap(await rig.ben.say("/start", "Tap Join"), "Join", "several times")
    assert len(anonymous(rig)) == 3


@pytest.mark.parametrize("what_tells", ["Leat", "the last link", "its holder"])
async def test_join_never_reaches_an_account_that_has_an_address(rig, what_tells):
    contact = await join(rig, 40)
    if what_tells == "Leat":
        await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
        rig.programme.readdress(contact, BEN_EMAIL)
        contact.is_anonymous = False
    else:
        await add_address(rig, expect="add up:")
        contact.is_anonymous = True  # Leat's flag may be stale.
        await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    if what_tells == "its holder":
        await rig.link(rig.ben, ANNA_EMAIL)
        await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
        await rig.link(rig.anna, BEN_EMAIL)
    await rig.ben.tap(await rig.ben.say("/start", "Tap Join"), "Join", "has an email address now")
    assert calls(rig, "/anonymous") == 1
    assert [row["contact_uuid"] for row in await rig.rows("people") if row["user_id"] == BEN.id] == [None]
