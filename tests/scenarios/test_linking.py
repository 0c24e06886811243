from dataclasses import replace

import pytest

from bot.sandbox.cafe import ANNA, ANNA_EMAIL
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases
from tests.rig import until


@both_databases
async def test_linking_survives_a_restart(rig):
    await rig.anna.say("/start", "Welcome, Anna.*email address")
    await rig.anna.say(" <Anna@Example.com>. ", "If anna@example.com is a member")
    await rig.start()
    code = rig.programme.mailbox[-1].code
    await rig.anna.say(f"Your code is {code[:3]}-{code[3:]}.", "Linked to anna@example.com.*123 beans")


@pytest.mark.parametrize("command", ["/balance", "/history", "/wallet", "/card"])
async def test_nothing_shows_before_the_code(rig, command):
    await rig.anna.say(ANNA_EMAIL, "📬")
    assert "123" not in (await rig.anna.say(command, "Link your account first")).text
    await rig.anna.say(rig.programme.mailbox[-1].code, "Linked")


async def test_members_and_strangers_get_the_same_replies(rig):
    member = await rig.anna.say(ANNA_EMAIL, "📬")
    stranger = await rig.ben.say("ben@example.com", "📬")
    assert (member.text.replace("anna", "ben"), member.buttons) == (stranger.text, stranger.buttons)
    assert (await rig.anna.say("0000")).text == (await rig.ben.say("0000")).text


async def test_join_creates_the_contact_and_keeps_a_plus(rig):
    await rig.ben.tap(await rig.ben.say("mailto:ben+cafe@example.com", "📬"), "Join", "One step left")
    assert rig.programme.mailbox[-1].to == "ben+cafe@example.com"
    await rig.ben.say(rig.programme.mailbox[-1].code, "Linked.*0 beans")
    await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await rig.sam.say("/give ben+cafe@example.com 5", "✅")


async def test_join_can_be_turned_off(rig):
    before = await rig.ben.say("ben@example.com", "📬")
    await rig.start(ALLOW_JOIN="false")
    await rig.ben.tap(before, "Join", "turned off")
    assert (await rig.ben.say("ben@example.com", "📬")).labels == ["Send a new code", "Cancel"]
    assert "ben@example.com" not in rig.programme.by_email


async def test_five_tries_whatever_is_resent(rig):
    screen = await rig.anna.say(ANNA_EMAIL, "📬")
    for left in ("4 tries", "3 tries", "2 tries"):
        await rig.anna.say("1111", left)
    await rig.anna.tap(screen, "new code", "new code")
    await rig.anna.say("1111", "one try")
    await rig.anna.say("1111", "Too many wrong")
    await rig.anna.say(rig.programme.mailbox[-1].code, "Too many wrong")
    rig.skip(3601)
    await rig.link()


async def guess(phone):
    for _ in range(4):
        await phone.say(ANNA_EMAIL, "📬")
    await phone.say(ANNA_EMAIL, "Too many codes")
    for _ in range(5):
        await phone.say("1111", "not right|Too many wrong")


async def test_one_stranger_cannot_lock_an_address(rig):
    await guess(rig.ben)
    await rig.link()


async def test_many_accounts_together_meet_the_cap_of_an_address(rig):
    last = rig.phone(User(99, "Someone"))
    for number in range(4):
        await guess(rig.phone(User(100 + number, "Someone")))
    await last.say(ANNA_EMAIL, "Too many codes")
    assert len(rig.programme.mailbox) == 16


async def test_many_accounts_get_twenty_tries_in_all(rig):
    phones = [rig.phone(User(100 + number, "Someone")) for number in range(5)]
    for phone in phones:
        await phone.say(ANNA_EMAIL, "📬")
    for phone in phones[:4] * 5:
        await phone.say("1111", "not right|Too many wrong")
    await phones[4].say(rig.programme.mailbox[-1].code, "Too many wrong")


async def test_a_code_lasts_ten_minutes(rig):
    await rig.anna.say(ANNA_EMAIL, "📬")
    rig.skip(601)
    await rig.anna.say(rig.programme.mailbox[-1].code, "expired")


async def test_sends_are_limited_per_user(rig):
    for number in range(5):
        await rig.ben.say(f"someone{number}@example.com", "📬")
    await rig.ben.say("another@example.com", "Too many codes")


@both_databases
async def test_a_new_link_replaces_the_old_and_tells_its_owner(linked):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso", "Redeem it now")
    await linked.link(linked.ben)
    await linked.anna.sees("linked to another Telegram account")
    await linked.anna.say("/balance", "Link your account first")
    await linked.anna.tap(offer, "Redeem", "Link your account first")
    assert linked.booked == []


async def test_a_username_follows_its_owner(linked):
    await linked.phone(replace(ANNA, username="Anna_New")).say("/balance", "123")
    await linked.sam.say("/give @anna 5", "No customer has linked as @anna")
    await linked.sam.say("/give @ANNA_new 5", "✅")


async def test_a_merged_contact_is_told_to_link_again(linked):
    del linked.programme.contacts[linked.account.uuid]
    del linked.programme.by_email[ANNA_EMAIL]
    survivor = linked.programme.add_contact(ANNA_EMAIL)
    await linked.anna.say("/balance", "no longer has this account")
    await linked.sam.say("/sale @anna 10", "✅")
    await linked.sam.say(f"/lookup {ANNA_EMAIL}", "has 16 beans")
    assert survivor.balance == 16


async def test_each_audience_has_its_menu(rig):
    menus = rig.telegram.menus
    await until(lambda: ("all_private_chats", "ru") in menus)
    names = {key: [each["command"] for each in menu] for key, menu in menus.items()}
    assert "balance" in names["all_private_chats", ""] and "sale" not in names["all_private_chats", ""]
    for_managers = set(names["chat_administrators", ""]) - set(names["chat", ""])
    assert for_managers == {"report", "export", "poster", "setup", "announce", "campaigns"}
    assert menus["all_private_chats", "de"] != menus["all_private_chats", ""]
