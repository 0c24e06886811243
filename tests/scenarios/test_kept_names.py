"""Keeps names and the hashes of phone numbers only while the switch is on, and only for members who have not erased."""

import json

from sqlalchemy import update

from bot.leat.models import Contact
from bot.loyalty.contacts import customers
from bot.loyalty.members import privacy
from bot.loyalty.roster import contact_list, names
from bot.loyalty.shop import live_settings
from bot.sandbox.cafe import ANNA, SAM, SHOP
from bot.store import erased_accounts, tables
from tests import members, moving
from tests.conftest import both_databases
from tests.miniapp import DirectPage
from tests.rig import until

LISTED = "Who is it"
NOBODY = "no member by that name"


async def everything(rig):
    await rig.quiet()
    return str([await rig.rows(name) for name in tables.metadata.tables])


async def named(rig):
    return [row["first_name"] for row in await rig.rows("roster") if row["name_words"]]


async def next_pass(rig):
    rig.skip(3601)
    await rig.run_timer("roster")


@both_databases
async def test_the_switch_in_setup_reads_at_once_and_deletes_at_once(idle, monkeypatch, caplog):
    monkeypatch.setattr(names, "FORGOTTEN_AT_ONCE", 2)
    members.add(idle, "Zora", "Quist", "06 8765 4321", "zora.quist@example.org")
    await idle.start(TIMEZONE=members.AMSTERDAM)
    await until(idle.roster_is_filled)
    await idle.run_timer("roster")
    await idle.maria.say("/setup names on", "Find by name")
    await until(lambda: members.are_read(idle), 10)
    listed = await idle.sam.say("/lookup +31687654321", LISTED)
    stored = await everything(idle) + caplog.text
    assert "Quist" in stored
    assert "87654321" not in stored and "8765 4321" not in stored and "zora.quist@" not in stored
    await idle.sam.tap(await idle.sam.say("/lookup zora", LISTED), "Zora", "Zora Quist")
    await idle.maria.say("/setup names off", "Find by name")
    assert "Quist" not in await everything(idle)
    assert not any(row["name_words"] or row["phone_key"] or row["masked_address"] for row in await idle.rows("roster"))
    await idle.sam.tap(listed, "Zora", "search has ended")
    await idle.maria.say("/setup names on", "Find by name")
    await until(lambda: members.are_read(idle), 10)
    await idle.sam.say("/lookup zora", LISTED)


async def test_the_switch_in_the_environment_also_while_leat_is_down(idle):
    await members.findable(idle)
    idle.leat.down = True
    await idle.start(FIND_BY_NAME=False)
    await until(lambda: _is_empty(idle), 10)
    await idle.start(FIND_BY_NAME=True)
    await idle.sam.say("/lookup anna", f"{NOBODY}.*not read all members")
    assert "not read all" in (await DirectPage(idle, SAM).post("find", who="anna"))["note"]
    idle.leat.down = False
    await until(lambda: members.are_read(idle), 200)
    assert "not read all" not in (await idle.sam.say("/lookup anna", LISTED)).text


async def _is_empty(rig):
    return not await named(rig)


async def test_a_page_under_way_stores_nothing_once_another_process_has_turned_the_switch_off(idle):
    await members.findable(idle)
    core = idle.app.core
    members.add(idle, "Zora")
    page = await names.of_a_page(core, (await core.leat.contacts()).rows)
    async with core.db.write() as tx:
        stored = await live_settings.read(tx)
        stored.changed = {"find_by_name": False}
        await live_settings.write(tx, stored)
        await tx.run(update(tables.roster).values(name_words=None))
        assert core.settings.find_by_name
        await names.keep(core, tx, page)
    assert await named(idle) == []


async def test_a_pass_that_began_without_names_starts_again(idle):
    members.add(idle, "Zora")
    for _ in range(100):
        members.add(idle)
    await idle.start()
    await until(idle.roster_is_filled)
    await idle.run_timer("roster")
    await contact_list.read_a_page(idle.app.core, contact_list.ListPass())
    idle.leat.fails_for = lambda call: "/contacts/" in call
    await idle.start(FIND_BY_NAME=True)
    await until(lambda: members.are_read(idle))
    assert "Zora" in await named(idle)


async def test_another_time_zone_has_the_numbers_read_again(idle):
    members.add(idle, "Olga", phone="8 (916) 123-45-67")
    await members.findable(idle, TIMEZONE="UTC")
    await idle.run_timer("roster")
    await idle.sam.say("/lookup +31 6 12345678", "Anna")
    await idle.sam.say("/lookup 89161234567", "Olga")
    await idle.maria.say("/setup timezone Europe/Moscow", "Moscow")
    await idle.run_timer("roster")
    await idle.sam.say("/lookup +7 916 1234567", "Olga")


async def test_erasing_takes_the_name_for_good_until_they_link_again(idle):
    await members.findable(idle)
    await idle.link()
    core = idle.app.core
    listed = await idle.sam.say("/lookup anna", LISTED)
    held = await privacy.held_on(core, await customers.person_of(core, ANNA.id))
    assert held["found by"]["last name"] == "de Vries" and "12345678" not in json.dumps(held)
    await privacy.erase(core, ANNA.id)
    assert "Vries" not in await everything(idle)
    await idle.sam.tap(listed, "Anna", "search has ended")
    await next_pass(idle)
    await idle.sam.say("/lookup anna", NOBODY)
    await idle.sam.say("/lookup +31612345678", "no member with that phone")
    assert "Vries" not in await everything(idle)
    await idle.link()
    await idle.sam.say("/lookup anna", LISTED)


async def test_an_erasure_by_the_earlier_release_is_completed(idle):
    await members.findable(idle)
    async with idle.app.core.db.write() as tx:
        await erased_accounts.add(tx, [idle.account.uuid])
    await idle.sam.say("/lookup anna", NOBODY)
    await idle.run_timer("prune")
    assert "Anna" not in await named(idle)


async def test_members_come_change_and_go(idle):
    leavers = [members.add(idle, name) for name in ("Bo", "Cas")]
    await members.findable(idle)
    listed = await idle.sam.say("/lookup bo", LISTED)
    for each in leavers:
        del idle.programme.contacts[each.uuid], idle.programme.by_email[each.email]
    await idle.sam.tap(listed, "Bo", "no longer be found")
    newcomer = members.add(idle, "Dirk")
    idle.programme.ring_up(newcomer.email, SHOP, "5")
    await idle.run_timer("feed")
    await idle.run_timer("roster")
    await idle.sam.say("/lookup dirk", LISTED)
    idle.account.values["lastname"] = "Bakker"
    await next_pass(idle)
    await idle.sam.say("/lookup bakker", LISTED)
    assert sorted(filter(None, await named(idle))) == ["Anna", "Dirk"]


async def test_many_who_go_at_once_are_dropped_unasked(idle, monkeypatch):
    monkeypatch.setattr(contact_list, "MOST_ASKED_IF_GONE", 1)
    leavers = [members.add(idle, name) for name in ("Bo", "Cas", "Dirk")]
    await members.findable(idle)
    for each in leavers:
        del idle.programme.contacts[each.uuid], idle.programme.by_email[each.email]
    await next_pass(idle)
    assert list(filter(None, await named(idle))) == ["Anna"]


async def test_a_noted_contact_is_findable_at_once(idle):
    await members.findable(idle)
    core = idle.app.core
    async with core.db.write() as tx:
        await names.note(core, tx, Contact(uuid="new", current_values={"firstname": "Zora"}))
    await idle.sam.say("/lookup zora", "Zora · no email address")


async def test_a_member_who_has_moved_is_listed_once_under_the_new_address(idle):
    idle.readings.merge_seconds = 4
    new = members.add(idle, email="vries@example.org")
    await members.findable(idle)
    new.values |= idle.account.values
    await idle.link()
    await moving.approved(idle, "vries@example.org")
    await idle.in_state("done")
    await idle.run_timer("roster")
    assert (await idle.sam.say("/lookup anna", "vr•••@example.org")).labels == ["1. Anna de Vries"]


async def test_whoever_has_just_joined_or_been_enrolled_is_read_at_once(idle):
    await members.findable(idle, JOIN_WITHOUT_EMAIL=True)
    await idle.run_timer("roster")
    before = len(await named(idle))
    await moving.join(idle)
    await idle.sam.say("/enrol dora@example.com Dora Klein")
    await idle.quiet()
    assert len(await named(idle)) == before + 2
    await idle.sam.say("/lookup klein", "Dora Klein")
    for first, typed in (("Bo", "Bo Smit"), ("Di", "")):
        await idle.sam.say(f"/enrol {members.add(idle, first, 'Smit').email} {typed}", "member already")
        await idle.quiet()
        await idle.sam.say("/lookup smit", f"{first} Smit")
