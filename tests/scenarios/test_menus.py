"""Menus are short, and nothing is offered that the shop does not have."""

import asyncio
import re

import pytest

from bot.chat import visits
from bot.sandbox.cafe import KIM, MARIA, SAM
from bot.sandbox.telegram import rules
from tests.rig import until

CUSTOMERS = ("all_private_chats", "")


def names(rig, scope):
    return [each["command"] for each in rig.telegram.menus.get((str(scope), ""), [])]


def old_menu(description):
    return [{"command": name, "description": description} for name in visits.staff.commands]


async def test_every_menu_is_short_and_the_rest_is_within_reach(linked):
    rig = linked
    for user in (SAM, MARIA):
        await rig.phone(user).say("/start", "your till")
    await until(lambda: ("all_private_chats", "ru") in rig.telegram.menus)
    for (scope, _), menu in rig.telegram.menus.items():
        assert len(menu) == (7 if scope == "all_private_chats" else 8) and menu[-1]["command"] == "help"
    assert {"report", "setup", "balance"} <= set(names(rig, MARIA.id))
    assert not visits.staff.for_managers & {*names(rig, SAM.id), *names(rig, "chat")}
    for phone, router in ((rig.anna, visits.customers), (rig.maria, visits.staff)):
        assert set(re.findall(r"/(\w+)", (await phone.say("/help", "/help")).text)) >= set(router.commands)
    settings = await rig.anna.say("/settings", "Settings")
    for label, answer in (("Invite", "You get"), ("Birthday", "date of birth"), ("Privacy", "What is kept")):
        await rig.anna.tap(settings, label, answer)
    await rig.branch({})
    await until(lambda: "setup" not in names(rig, "chat_administrators"))


async def test_what_the_shop_lacks_is_not_offered(idle):
    programme = idle.programme
    rewards = dict(programme.rewards)
    programme.rewards.clear()
    programme.referral_points = None
    programme.contact_attributes.remove("birthdate")
    del programme.shops[list(programme.shops)[1]]
    for name in set(programme.units) - {"purchase_amount"}:
        del programme.units[name]
    rig = await idle.start(ALLOW_JOIN="false")
    await rig.link()
    screens = [await rig.anna.say(command, "Settings|/help") for command in ("/settings", "/help")]
    screens += [await rig.maria.say("/help", "Staff commands")]
    await until(lambda: CUSTOMERS in rig.telegram.menus)
    offers = [*(each.labels for each in screens), rig.anna.chat.keys, names(rig, CUSTOMERS[0]), names(rig, "chat")]
    offers += re.findall(r"/\w+", "".join(each.text for each in screens))
    assert not re.findall(r"(?i)invite|birthday|rewards|redeem|enrol|units|bind", str(offers))
    await rig.anna.say("/birthday 1990-05-24", "does not keep")
    for phone in (rig.anna, rig.ben):
        await phone.say("/invite", "no invitations")
    programme.rewards |= rewards
    rig.skip(61)
    for _ in range(2):  # The first renews the list.
        await rig.anna.say("/settings", "Settings")
    await until(lambda: "rewards" in names(rig, CUSTOMERS[0]))


async def test_settings_help_and_a_date_are_answered_while_leat_hangs(linked, monkeypatch):
    monkeypatch.setattr(linked.leat, "receive", lambda *call: asyncio.sleep(600))
    linked.anna.send("24 May 1990")
    await linked.anna.sees("Tap your date", 2)
    for command in ("/settings", "/help"):
        linked.anna.send(command)
        screen = await linked.anna.sees("Settings|/help", 2)
        assert "nvite" not in str((screen.text, screen.labels))


async def test_an_earlier_releases_till_menus_are_replaced(rig):
    await rig.run_timer("menus")
    for number, phone in enumerate((rig.sam, rig.kim)):
        await phone.say(f"/sale anna@example.com {number + 1}", "✅")
    async with rig.app.core.db.write() as tx:
        await tx.connection.exec_driver_sql("DELETE FROM facts WHERE name = 'till_menus'")
    await rig.stop()
    in_dutch = rig.app.kit.texts.format("nl", "staff-sale", {})
    for user in (SAM, KIM, MARIA):
        rig.world.chat(user.id)
        rig.telegram.menus[str(user.id), ""] = old_menu(in_dutch)
    del rig.group.members[KIM.id]
    await rig.start()
    await until(lambda: not names(rig, KIM.id) and len(names(rig, SAM.id)) == 8)
    assert rig.telegram.menus[str(SAM.id), ""][0]["description"] == in_dutch
    await rig.phone(MARIA).say("/pending")  # She has never booked anything.
    await until(lambda: len(names(rig, MARIA.id)) == 8)
    del rig.telegram.menus[str(MARIA.id), ""]
    await rig.phone(MARIA).say("/pending")
    await asyncio.sleep(1)
    assert names(rig, MARIA.id) == []  # It is not set again with every message.


@pytest.mark.parametrize(("status", "level"), [(502, "WARNING"), (429, "WARNING"), (400, "ERROR")])
async def test_only_a_lasting_failure_to_set_the_menus_is_an_error(idle, monkeypatch, caplog, status, level):
    def refuse(fields):
        raise rules.too_many(1) if status == 429 else rules.ApiError(status, "Not now")

    monkeypatch.setattr(idle.telegram, "on_set_my_commands", refuse)
    idle.expected_errors = ["Not now"]
    await idle.start()
    logged = await until(lambda: [each for each in caplog.records if each.getMessage().startswith("menus ")])
    assert logged[0].levelname == level


async def test_a_stamp_shops_menu_speaks_of_stamps(stamp_shop):
    rig = await stamp_shop.start()
    await until(lambda: "sale" in names(rig, "chat"))
    [sale] = [each["description"] for each in rig.telegram.menus["chat", ""] if each["command"] == "sale"]
    assert sale.startswith("Book visits or stamps")
