"""Tests the way from two settings to the first sale, and /setup."""

import re
from dataclasses import replace

import pytest

from bot import doctor, settings
from bot.app import App
from bot.loyalty.problems import Problem
from bot.loyalty.shop import access, editable_settings, pairing
from bot.sandbox.cafe import ANNA_EMAIL, KIM, MARIA, SECOND_SHOP, SHOP, STAFF_CHAT
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import BOT
from tests.conftest import both_databases
from tests.rig import until


@pytest.fixture
def unpaired(idle):
    del idle.settings["STAFF_CHAT_ID"], idle.settings["LEAT_SHOP_UUID"]
    return idle


def link_in(capsys):
    return re.search(r"https://t\.me/\S+", capsys.readouterr().out)[0]


@both_databases
@pytest.mark.over_http
async def test_a_link_pairs_the_group_and_the_only_shop_is_taken(unpaired, capsys, caplog):
    del unpaired.programme.shops[SECOND_SHOP]
    assert await doctor.examine(unpaired.settings) == 0
    link = link_in(capsys)
    rig = await unpaired.start()
    assert link_in(capsys) == link and link.endswith("&admin=manage_chat")
    live = await rig.maria.follow(link, "is live, and books on Canal Street.*/setup.*/poster")
    await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅ Sale")
    await rig.maria.tap(live, "Check the settings", "Shop settings")
    await until(lambda: ("chat_administrators", "") in rig.telegram.menus)
    await rig.start()
    await rig.sam.say(f"/sale {ANNA_EMAIL} 5", "✅ Sale")
    assert await doctor.examine(rig.settings) == 0 and "startgroup" not in capsys.readouterr().out
    assert re.search(r"startgroup=(\w+)", link)[1] not in caplog.text


async def test_the_link_works_only_with_its_code_and_while_there_is_no_staff_group(unpaired, capsys):
    rig = await unpaired.start(LEAT_SHOP_UUID=SHOP)
    link = link_in(capsys)
    stranger = Phone(rig.world, KIM, rig.world.add_group(-55, "Other", {KIM.id: "creator"}).id)
    for guess in ("/start", "/start 0123456789abcdef01234567", "/start é"):
        await stranger.say(guess, "no staff group yet")
    await rig.maria.follow(link, "is live")
    await stranger.follow(link, "has its staff group already")
    stranger.send(f"/give {ANNA_EMAIL} 5")
    await rig.quiet()
    assert len(stranger.chat.seen) == 4 and rig.booked == []


@both_databases
async def test_of_two_groups_at_once_one_wins(unpaired, capsys):
    rig = await unpaired.start(LEAT_SHOP_UUID=SHOP)
    link = link_in(capsys)
    groups = [rig.group, rig.world.add_group(-55, "Other", {MARIA.id: "creator"})]
    for group in groups:
        Phone(rig.world, MARIA, group.id).send("/start " + re.search(r"startgroup=(\w+)", link)[1])
    await rig.quiet()
    assert sum("is live" in each.text for group in groups for each in group.seen) == 1


async def test_with_several_shops_a_manager_chooses_once(unpaired, capsys):
    rig = await unpaired.start()
    rig.group.members[BOT.id] = "member"
    choice = await rig.maria.follow(link_in(capsys), "Which shop")
    await rig.sam.say(f"/sale@cafe_loyalty_bot {ANNA_EMAIL} 10", "Which shop")
    await rig.phone(MARIA).say(f"{ANNA_EMAIL} 10", "No shop has been chosen")
    await rig.anna.say("/rewards", "no rewards at the moment")
    await rig.sam.tap(choice, "Station", "Only a manager")
    await rig.maria.tap(choice, "Station", "books on Station.*Make me an administrator")
    await rig.maria.tap(choice, "Canal Street", "settled already")
    await rig.phone(MARIA).say(f"{ANNA_EMAIL} 10", "✅ Sale")
    await rig.anna.say("/rewards", "Espresso")
    assert [each.shop_uuid for each in rig.programme.ledger[rig.seeded :]] == [SECOND_SHOP]


async def test_the_environment_outranks_pairing(unpaired, capsys):
    rig = await unpaired.start()
    await rig.maria.tap(await rig.maria.follow(link_in(capsys), "Which shop"), "Station", "is live")
    other = Phone(rig.world, MARIA, rig.world.add_group(-55, "Other", {MARIA.id: "creator"}).id)
    await rig.start(STAFF_CHAT_ID=-55, LEAT_SHOP_UUID=SHOP)
    rig.maria.send(f"/give {ANNA_EMAIL} 1")
    await other.say(f"/give {ANNA_EMAIL} 2", "✅")
    assert rig.booked == [2] and rig.programme.ledger[-1].shop_uuid == SHOP


async def test_a_paired_group_is_followed_when_it_gets_a_new_id(unpaired, capsys):
    rig = await unpaired.start(LEAT_SHOP_UUID=SHOP)
    await rig.maria.follow(link_in(capsys), "is live")
    rig.world.upgrade(STAFF_CHAT, -1005, MARIA)
    await Phone(rig.world, MARIA, -1005).say(f"/give {ANNA_EMAIL} 2", "✅")


@both_databases
@pytest.mark.over_http
async def test_a_change_is_announced_recorded_and_lasts_until_it_is_reset(linked, capsys):
    rig = await linked.start(APPROVAL_ABOVE=700)
    choices = await rig.maria.tap(await rig.maria.say("/setup", "Approval above: 700"), "Approval above", "waits")
    rig.maria.press(choices, "250")
    await rig.maria.tap(choices, "250", "Maria changed Approval above from 700 to 250")
    await rig.start(APPROVAL_ABOVE=800)
    await rig.sam.say("/give @anna 300", "Waiting for a manager")
    assert await doctor.examine(rig.settings) == 0
    assert re.search("APPROVAL_ABOVE is 250 instead of 800, set by Maria on 2", capsys.readouterr().out)
    await rig.maria.tap(await rig.maria.say("/setup approval", "250"), "Reset to 800", "from 250 to 800")
    await rig.sam.say("/give @anna 301", "✅ Gift")
    changes = [(row["old"], row["new"], row["actor_id"]) for row in await rig.rows("setup_changes")]
    assert sorted(changes) == [(250, 800, MARIA.id), (700, 250, MARIA.id)]


@pytest.mark.parametrize(
    ("taps", "command", "result"),
    [
        (("Currency", "GBP"), "/sale @anna £10", "✅ Sale of £10.00"),
        (("Language", "Deutsch"), "/sale @anna 10", "✅ Verkauf"),
        (("Word for credits", "stars"), "/give @anna 1", "Gift of 1 star ·"),
        (("Joining", "Off"), "/enrol dora@example.com", "turned off"),
        (("Daily limit", "1,000"), "/sale @anna 620", "daily total"),
        (("Largest amount", "500"), "/sale @anna 600", "500"),
        (("Time zone", "Australia", "Perth"), "/setup timezone", "Australia/Perth"),
    ],
)
async def test_each_setting_takes_effect_at_once(linked, taps, command, result):
    await linked.sam.say("/give @anna 30", "✅")
    screen = await linked.maria.say("/setup", "Shop settings")
    for label in taps:
        screen = await linked.maria.tap(screen, label)
    await (linked.maria if "setup" in command else linked.sam).say(command, result)
    assert 960 not in linked.booked


async def test_a_value_that_does_not_fit_changes_nothing(rig):
    unfit = ("timezone ../etc", "currency XXX", "language xx", "approval -1", "most 0", "daily " + "9" * 30)
    for typed in (*unfit, "word " + "x" * 25, "joining maybe"):
        await rig.maria.say(f"/setup {typed}", "does not fit")
    await rig.maria.say("/setup leat_api_url http://127.0.0.1:9", "no such setting")
    assert await rig.rows("setup_changes") == []
    await rig.maria.say("/setup word <b>Hearts</b>", "changed Word for credits from Leat's word to <b>Hearts</b>")


async def test_only_the_main_groups_managers_can(rig):
    group = await rig.branch({KIM.id: "creator"})
    overview = await rig.maria.say("/setup", "Shop settings")
    choices = await rig.maria.tap(overview, "Joining", "Whether customers")
    for phone in (rig.sam, Phone(rig.world, KIM, group.id), rig.phone(KIM)):
        await phone.say("/setup joining off", "Only a manager")
        for screen, label in ((choices, "Off"), (choices, "Back"), (overview, "Joining")):
            await phone.tap(replace(screen, chat_id=phone.chat_id), label, "Only a manager")
    await rig.phone(MARIA).say("/setup joining off", "Joining: Off")
    await rig.sam.sees("Maria changed Joining from On to Off")


@both_databases
@pytest.mark.over_http
async def test_another_process_follows_before_its_next_update_and_while_idle(linked):
    async with App(settings.load(linked.settings), clock=linked.clock).running() as other:
        for credits, limit in enumerate((5, 500, 6, 600), 50):
            await linked.maria.say(f"/setup approval {limit}", f"to {limit}")
            await linked.sam.say(f"/give @anna {credits}", "Waiting" if limit < 50 else "✅")
        await linked.maria.say("/setup timezone Asia/Tokyo", "changed Time zone")
        await until(lambda: {each.core.settings.timezone for each in (other, linked.app)} == {"Asia/Tokyo"})


@pytest.mark.parametrize(("is_manager", "in_main_group"), [(False, True), (True, False)])
async def test_the_services_themselves_ask_for_a_main_manager(rig, is_manager, in_main_group):
    core = rig.app.core
    staff = access.Staff(1, "Kim", is_manager, (await access.every_desk(core))[0], in_main_group)
    for attempt in (
        pairing.choose_shop(core, staff, "shop"),
        editable_settings.change(core, staff, "undo", "5", "key", rig.app.kit.texts.match),
    ):
        with pytest.raises(Problem, match="main-managers-only"):
            await attempt


async def test_a_value_that_is_so_already_is_not_called_a_change(rig):
    await rig.maria.say("/setup currency €", "confirmed Currency: it stays EUR")
