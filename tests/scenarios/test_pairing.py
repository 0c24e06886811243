"""Pairing never ends in silence, also where Telegram loses the link's code or withholds a message."""

import asyncio
import re

import pytest

from bot import doctor
from bot.chat.front_end import HINT_SECONDS, HINTS_AT_ONCE
from bot.loyalty.shop import pairing
from bot.sandbox.cafe import KIM, MARIA, SHOP
from bot.sandbox.telegram.world import BOT

HOW = f"no staff group yet.*/start@{BOT.username} here"
WRONG_CODE = "0123456789abcdef01234567"


@pytest.fixture
async def rig(idle):
    """Starts the bot without a staff group. It is no administrator, so privacy mode applies."""
    idle.group.members[BOT.id] = "member"
    await idle.start(STAFF_CHAT_ID=None, LEAT_SHOP_UUID=SHOP)
    settings = idle.app.core.settings
    idle.code = pairing.code(settings)
    idle.pairing_link = pairing.link(settings, BOT.username)
    return idle


@pytest.mark.over_http
async def test_the_start_and_the_doctor_print_a_command_that_arrives_in_privacy_mode(idle, capsys):
    idle.group.members[BOT.id] = "member"
    del idle.settings["STAFF_CHAT_ID"]
    await doctor.examine(idle.settings)
    command = re.search(r"startgroup=.*\n.*\n *(/start.*)", capsys.readouterr().out)[1]
    await idle.start()
    assert command in capsys.readouterr().out.splitlines()
    await idle.maria.say(command, "is live")


async def test_a_group_that_adds_the_bot_is_told_what_to_send_and_may_reply_with_the_link(rig):
    rig.world.add_the_bot(rig.group, MARIA)
    greeting = await rig.maria.sees(HOW)
    assert rig.code not in greeting.text
    rig.maria.send(rig.pairing_link)
    assert not rig.world.waiting  # Telegram keeps it from the bot, which is why the greeting asks for a reply.
    await rig.maria.say(rig.pairing_link, "is live", reply_to=greeting)


async def test_a_link_that_brings_its_code_needs_no_greeting(rig):
    rig.world.add_the_bot(rig.group, MARIA)
    await asyncio.sleep(1)
    await rig.maria.follow(rig.pairing_link, "is live")
    rig.world.add_the_bot(other := rig.world.add_group(-55, "Other", {KIM.id: "creator"}), KIM)
    await asyncio.sleep(10)
    assert not any("no staff group" in each.text for each in rig.group.seen) and other.seen == []


@pytest.mark.parametrize("typed", ["{link}", "Open this link: {link}.", "{code}", "/start {link}", "/start {upper}"])
async def test_an_administrator_bot_finds_the_code_in_whatever_is_pasted(rig, typed):
    rig.group.members[BOT.id] = "administrator"
    await rig.maria.say(typed.format(link=rig.pairing_link, code=rig.code, upper=rig.code.upper()), "is live")
    await rig.maria.say(rig.pairing_link, "is live")


async def test_a_wrong_code_is_answered_and_can_be_mended(rig):
    answer = await rig.maria.say(f"/start@{BOT.username} {rig.code[:-1]}", f"not right.*{HOW}")
    await rig.maria.say(rig.pairing_link.replace(rig.code, rig.code[:9]), "not right", reply_to=answer)
    typed = rig.maria.send(f"/start {WRONG_CODE}")
    await rig.maria.sees("not right")
    rig.world.edit(typed, f"/start {rig.code}")
    await rig.maria.sees("is live")


async def test_a_private_chat_is_sent_to_a_group(rig):
    maria = rig.phone(MARIA)
    for typed in (f"/start@{BOT.username} {rig.code}", rig.pairing_link, f"/start {WRONG_CODE}"):
        await maria.say(typed, "only in a group")
    await rig.maria.follow(rig.pairing_link, "is live")
    await maria.say(rig.pairing_link, "has its staff group already")


async def test_a_group_cannot_make_the_bot_flood_it_and_the_right_code_still_works(rig):
    for _ in range(20):
        rig.world.add_the_bot(rig.group, MARIA)
        rig.maria.send(f"/start@{BOT.username} {WRONG_CODE}")
    await rig.quiet()
    assert len(rig.group.seen) == HINTS_AT_ONCE
    rig.skip(HINT_SECONDS)
    await rig.maria.say("/start", HOW)
    await rig.maria.follow(rig.pairing_link, "is live")


@pytest.mark.parametrize("typed", ["/start@{bot}{code}", "/start@YOURBOT {code}", "/start {code}0"])
async def test_the_right_code_pairs_whatever_is_mistyped_around_it(rig, typed):
    rig.group.members[BOT.id] = "administrator"
    await rig.maria.say(typed.format(bot=BOT.username, code=rig.code), "is live")


async def test_any_reply_to_the_greeting_is_answered(rig):
    rig.world.add_the_bot(rig.group, MARIA)
    await rig.maria.say("where do I find the code?", HOW, reply_to=await rig.maria.sees(HOW))


async def test_a_group_that_is_paired_while_leat_is_down_is_told_both(idle):
    await idle.start(STAFF_CHAT_ID=None, LEAT_SHOP_UUID=None)
    idle.leat.down = True
    idle.maria.send(pairing.command(idle.app.core.settings, BOT.username))
    await idle.maria.sees("This is the staff group now.*not live yet", 60)
    idle.leat.down = False
    await asyncio.sleep(60)
    await idle.maria.say(f"/start@{BOT.username}", "(?i)which shop")


async def test_the_right_group_learns_its_id_when_a_wrong_one_is_set(idle):
    await idle.start(STAFF_CHAT_ID=idle.world.add_group(-55, "Other", {KIM.id: "creator"}).id)
    await idle.maria.say("/id", f"STAFF_CHAT_ID to its id, {idle.group.id}")
