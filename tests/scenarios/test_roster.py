"""Tests how the roster is filled and kept current, and what rests on it."""

import asyncio
import json
from contextlib import aclosing

import pytest

from bot.loyalty.campaigns import listing
from bot.loyalty.members import privacy
from bot.loyalty.roster import contact_list, filling, passes, refreshing
from bot.sandbox.cafe import ANNA_EMAIL, SHOP
from bot.store import backup, roster
from bot.store.database import Database
from tests.conftest import both_databases
from tests.crowd import DAY, HOUR, at, bought, draft, got
from tests.march import CLEO, DORA, figures, filled, member, moment
from tests.rig import until
from tests.traces import traces

pytestmark = pytest.mark.slow


def add_members(rig, count):
    return [rig.programme.add_contact(f"member{number}@example.com") for number in range(count)]


def pages_read(rig):
    return [path for _, path in rig.leat.calls].count("/contacts")


async def next_pass(rig):
    rig.skip(2 * HOUR)
    await rig.run_timer("roster")


@both_databases
@pytest.mark.parametrize("reading", ["dates_ignored", "sort_ignored", "total_hidden"])
async def test_it_takes_one_call_for_a_hundred_members_and_keeps_no_secret(in_march, reading, caplog):
    setattr(in_march.readings, reading, True)
    someone = add_members(in_march, 246)[-1]
    rig = await filled(in_march)
    await rig.link()
    await rig.report("", "Members", "In all: 250\nLinked in Telegram: 1\nAgreed to news: 0")
    assert pages_read(rig) == 3
    values = rig.leat.api.shapes.full_contact(someone)["current_values"]
    secrets = [rig.programme.sign_in_token(someone), f'"{values["custom_app_login_code"]}"', someone.email]
    assert await traces(rig.app.core.db, secrets) == []
    assert not any(each.strip('"') in caplog.text for each in secrets)


async def test_it_keeps_within_the_budget_and_goes_on_after_a_crash(in_march):
    add_members(in_march, 996)
    rig = await in_march.start(LEAT_CALLS_PER_SECOND=0.2)
    await asyncio.sleep(30)
    assert 3 <= pages_read(rig) <= 6
    await rig.report("", "Members", r"In all: \?.*still reading")
    await rig.app.close()
    await filled(rig)
    await rig.run_timer("roster")
    await rig.report("", "Members", "In all: 1,000")
    assert pages_read(rig) <= 11


@pytest.mark.parametrize("old_shapes", [False, True])
async def test_the_balances_follow_the_journal_and_the_feed(in_march, old_shapes):
    in_march.readings.old_shapes = old_shapes
    rig = await filled(in_march, FEED_SECONDS=3600)
    held = await rig.sam.say(f"/give {DORA} 2000", "Waiting")
    await rig.report("", "Rewards", "all shops: 123 beans")
    await rig.maria.tap(held, "Approve", "✅")
    await rig.report("", "Rewards", "all shops: 2,123 beans")
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    rig.leat.fails_for = lambda call: "credit-balance" in call
    await rig.run_timer("feed")
    await rig.report("", "Rewards", "I have yet to read them: 2" if old_shapes else "all shops: 2,139 beans")
    rig.leat.fails_for = lambda call: False
    await asyncio.sleep(10)
    await rig.run_timer("roster")
    await rig.report("", "Rewards", "all shops: 2,139 beans")
    assert pages_read(rig) == 1


async def test_an_old_balance_in_the_journal_does_not_overrule_a_later_one(in_march):
    rig = await filled(in_march, FEED_SECONDS=3600)
    await rig.run_timer("roster")
    await rig.sam.say(f"/give {DORA} 7", "✅")
    rig.programme.ring_up(DORA, SHOP, "10")
    await rig.run_timer("feed")
    await rig.report("", "Rewards", "all shops: 146 beans")


@both_databases
async def test_the_slow_pass_finds_what_changed_unseen(in_march):
    in_march.programme.ring_up(CLEO, SHOP, "10", at=moment(1, 5))
    rig = await filled(in_march)
    cleo = rig.programme.contact_at(CLEO)
    rig.programme.deletions[cleo.uuid] = 0
    add_members(rig, 2)
    rig.account.balance = 23
    await next_pass(rig)
    await rig.report("", "Members", r"In all: 5\n.*January 2031, of 1.*list of members at 2:00\sPM")
    await rig.report("", "Rewards", "all shops: 23 beans")
    [gone] = [row for row in await rig.rows("roster") if row["contact_uuid"] == cleo.uuid]
    assert (gone["address_key"], gone["balance"]) == (None, None)


async def test_the_history_is_read_again_for_rows_that_were_added_with_old_dates(in_march):
    rig = await filled(in_march)
    rig.programme.ring_up(DORA, SHOP, "10", at=moment(2, 5))
    rig.skip(DAY + HOUR)
    await rig.run_timer("roster")
    assert (await figures(rig, "february"))["new"] == "1"


async def test_reading_the_history_leaves_new_rows_to_the_feed(in_march):
    rig = await filled(in_march)
    await rig.link()
    await rig.stop()
    rig.ahead += HOUR
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    rig.ahead += 9 * DAY
    rig.leat.fails_for = lambda call: "'limit': '3'" in call
    await rig.start()
    await rig.run_timer("roster")
    rig.leat.fails_for = lambda call: False
    await rig.anna.sees(r"\+16 beans", 100)


async def test_a_member_whom_shifting_pages_hide_is_not_taken_for_gone(in_march):
    members = add_members(in_march, 150)
    members[96].balance = 5000  # The first on the second page.
    rig = await filled(in_march)

    def deleting(call):
        if call.startswith("GET /contacts ") and "'page': '2'" in call:
            rig.programme.contacts.pop(members[0].uuid)

    rig.leat.fails_for = deleting
    await next_pass(rig)
    await rig.report("", "Rewards", "all shops: 5,123 beans")


@pytest.mark.parametrize(
    ("listed", "shown"), [(4, "In all: 4\n"), (9, "In all: 9\n"), (11, "In all: 9\n.*did not list.*: 2")]
)
async def test_many_who_are_not_listed_have_gone_only_if_leats_total_agrees(in_march, monkeypatch, listed, shown):
    monkeypatch.setattr(contact_list, "MOST_ASKED_IF_GONE", 2)
    members = add_members(in_march, 5)
    rig = await filled(in_march)
    answer = rig.leat.api.answer

    def without_them(method, path, fields):
        if path != "/contacts":
            return answer(method, path, fields)
        return 200, {"data": answer(method, path, fields)[1]["data"][:4], "meta": {"total": listed, "last_page": 1}}

    for each in members * (listed == 4):
        rig.programme.deletions[each.uuid] = 0
    rig.leat.api.answer = without_them
    await next_pass(rig)
    await rig.report("", "Members", shown)


async def test_times_from_a_clock_that_was_far_ahead_freeze_nothing(in_march):
    in_march.ahead += 400 * DAY
    rig = await filled(in_march)
    await rig.stop()
    rig.ahead -= 400 * DAY - 60
    rig.account.balance = 7
    rig.programme.deletions[rig.programme.contact_at(CLEO).uuid] = 0
    await rig.start()
    await asyncio.sleep(10)
    await next_pass(rig)
    await rig.report("", "Members", "In all: 3")
    await rig.report("", "Rewards", "all shops: 7 beans")


async def test_rows_that_name_only_an_address_are_read_again_once_the_list_comes(in_march):
    in_march.readings.old_shapes = True
    in_march.programme.ring_up(DORA, SHOP, "1", at=moment(5, 5, year=2028))
    for minutes in range(250):
        in_march.programme.ring_up(CLEO, SHOP, "1", at=moment(5, 5, year=2029) + 60 * minutes)
    in_march.leat.fails_for = lambda call: call.startswith("GET /contacts ")
    rig = await in_march.start()
    await asyncio.sleep(40)
    rig.leat.fails_for = lambda call: False
    await asyncio.sleep(120)
    assert (await member(rig, DORA))["last_at"] == moment(5, 5, year=2028)


async def test_a_report_says_so_if_leat_has_never_been_read(in_march):
    in_march.leat.down = True
    await (await in_march.start()).report(expect="not been able to read Leat's history yet")


async def test_without_the_list_the_visits_are_still_known(in_march):
    in_march.programme.ring_up(DORA, SHOP, "10", at=moment(2, 5))
    answer = in_march.leat.api.answer
    in_march.leat.api.answer = lambda *call: (404, {"code": 0}) if call[1] == "/contacts" else answer(*call)
    rig = await filled(in_march)
    assert "⏳" not in (await rig.report("feb", expect="new: 1 ")).text
    assert (await member(rig, DORA))["first_at"] == moment(2, 5)
    await rig.report("", "Members", r"In all: \?.*does not give me its list")
    assert "cost price" not in (await rig.report("", "Rewards", r"all shops: \? beans.*does not give")).text


async def test_a_list_that_fails_does_not_hold_up_the_history(in_march):
    for minutes in range(150):
        in_march.programme.ring_up(DORA, SHOP, "1", at=moment(3, 14) + 60 * minutes)
    in_march.leat.fails_for = lambda call: call.startswith("GET /contacts ")
    rig = await in_march.start()
    await asyncio.sleep(60)
    await rig.report("yesterday", expect="Sales to members: 150 .*still reading")
    await asyncio.sleep(700)
    assert "⏳" not in (await rig.report("", "Members", "does not give me its list")).text


@pytest.mark.parametrize("has_new_rows", [False, True])
async def test_a_list_that_never_ends_is_given_up(in_march, monkeypatch, has_new_rows):
    monkeypatch.setattr(passes, "MOST_PAGES", 9)
    answer = in_march.leat.api.answer

    def endless(method, path, fields):
        if path != "/contacts":
            return answer(method, path, fields)
        rows = [{"uuid": f"{fields['page'] * has_new_rows}-{number}"} for number in range(100)]
        return 200, {"data": rows, "meta": []}

    in_march.leat.api.answer = endless
    rig = await filled(in_march)
    assert pages_read(rig) == (9 if has_new_rows else 6)
    await rig.report("", "Members", r"In all: \?")


async def test_a_long_time_regular_keeps_their_rhythm_and_their_first_purchase(in_march):
    times = [moment(3, 14) - days * DAY for days in range(900, -1, -10)]
    for each in times:
        in_march.programme.ring_up(DORA, SHOP, "3", at=each)
    rig = await filled(in_march)
    await rig.run_timer("roster")
    await rig.run_timer("prune")
    rig.programme.ring_up(DORA, SHOP, "3", at=moment(3, 14) + 10 * DAY)
    await figures(rig)
    dora = await member(rig, DORA)
    assert (dora["first_at"], dora["back_after_days"], dora["past"]) == (times[0], 10, None)
    assert (dora["usual_gap"], dora["longest_gap"]) == (10 * DAY, 10 * DAY)


async def test_who_came_with_credits_stays_so_when_the_import_is_pruned(in_march):
    in_march.programme.book(in_march.programme.contact_at(DORA), SHOP, 70, channel="IMPORT", at=moment(1, 5, year=2028))
    for email, when in ((DORA, moment(2, 5, year=2028)), (CLEO, moment(3, 14))):
        in_march.programme.ring_up(email, SHOP, "3", at=when)
    rig = await filled(in_march)
    await rig.run_timer("roster")
    await rig.run_timer("prune")
    rig.programme.ring_up(DORA, SHOP, "3")
    await figures(rig)
    assert (await member(rig, DORA))["past"] == "credits"


async def test_old_rows_stay_until_the_roster_has_taken_them_in(in_march, monkeypatch):
    in_march.programme.ring_up(DORA, SHOP, "3", at=moment(5, 5, year=2027))
    in_march.programme.ring_up(CLEO, SHOP, "3", at=moment(3, 14))
    monkeypatch.setattr(refreshing, "_refresh_some", lambda core: asyncio.sleep(0, False))
    rig = await filled(in_march)
    await rig.run_timer("prune")
    monkeypatch.undo()
    await figures(rig)
    assert (await member(rig, DORA))["first_at"] == moment(5, 5, year=2027)


async def test_a_purchase_during_a_refresh_is_not_lost(in_march, monkeypatch):
    rig = await filled(in_march)
    read = refreshing._records

    async def overtaken(core, db):
        monkeypatch.undo()
        records = await read(core, db)
        rig.programme.ring_up(DORA, SHOP, "3", at=moment(3, 16))
        await rig.run_timer("feed")
        return records

    await rig.run_timer("roster")
    monkeypatch.setattr(refreshing, "_records", overtaken)
    rig.programme.ring_up(DORA, SHOP, "3")
    for _ in range(2):
        await figures(rig)
    assert (await member(rig, DORA))["last_at"] == moment(3, 16)


@both_databases
async def test_it_is_in_a_customers_data_and_in_a_backup_and_erasing_leaves_only_the_balance(in_march, tmp_path):
    in_march.programme.ring_up(ANNA_EMAIL, SHOP, "10", at=moment(3, 1))
    in_march.programme.book(in_march.account, SHOP, 5, channel="POS", at=moment(3, 2))
    rig = await filled(in_march)
    await rig.link()
    await rig.sam.say("/sale @anna 5", "✅")
    await figures(rig)
    held = json.loads((await rig.anna.say("/mydata", "holds on you")).document[1])["membership"]
    assert (held["balance"], held["first purchase"], held["days with a purchase"]) == (
        152,
        "2031-03-01T12:00:00+00:00",
        3,
    )
    await backup.dump(rig.app.core.db, tmp_path / "backup")
    async with aclosing(Database(f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", rig.clock())
        assert ("roster.first_at", str(moment(3, 1)), moment(3, 1)) in await traces(db, [str(moment(3, 1))])

    async def kept():
        return {name for name, value in (await member(rig, ANNA_EMAIL)).items() if value is not None} - {"is_stale"}

    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "is erased")
    bare = {"contact_uuid", "version", "seen_at", "balance", "balance_at", "past"}
    assert await kept() == bare
    assert (await figures(rig, "march"))["Sales whose member is not known"] == "2"
    rig.skip(DAY + HOUR)
    later = rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    assert (await figures(rig))["not known which"] == "1"
    await rig.run_timer("roster")
    assert await kept() == bare
    assert [row["uuid"] for row in await rig.rows("feed_rows") if row["contact_uuid"]] == [later.uuid]
    await rig.link()
    assert (await figures(rig))["returning"] == "1"


async def test_audiences_know_purchases_that_are_no_longer_stored_and_imported_balances(noon):
    long_gone, back, imported, just_linked = await noon.crowd(4)
    bought(noon, long_gone, 900)
    bought(noon, back, 900, 2)
    imported.contact.balance = 70
    bought(noon, imported, 2)
    bought(noon, just_linked, 2)
    await noon.take_as_the_past()
    await until(noon.roster_is_filled)
    await noon.run_timer("roster")
    await noon.run_timer("prune")
    for audience, reached in (("New", [0, 0, 0, 1]), ("Lapsed", [1, 0, 0, 0])):
        await noon.maria.tap(
            await draft(noon.maria, f"{audience} buns", ("Audience", audience)), "Send to 1", "Finished"
        )
        assert got([long_gone, back, imported, just_linked], f"{audience} buns") == reached


async def test_somebody_who_came_with_credits_is_not_thanked_for_a_first_try(noon):
    [imported] = await noon.crowd(1)
    imported.contact.balance = 70
    bought(noon, imported, 35)
    await noon.take_as_the_past()
    await noon.maria.say("/setup new", "would reach: 0")
    await noon.maria.say("/setup away", "would reach: 1")


async def test_nothing_goes_to_an_audience_that_is_not_known_yet(noon):
    [regular] = await noon.crowd(1)
    bought(noon, regular, 1, 2, 3)
    await noon.take_as_the_past()
    planned = await at(noon.maria, await draft(noon.maria, "Pies", ("Audience", "Regulars")), 0, "3:00")
    await noon.maria.tap(planned, "Send to 1", "goes out")
    await until(lambda: noon.rows("deliveries"))
    noon.leat.fails_for = lambda call: call.startswith("GET /contacts ")
    await noon.take_as_the_past()
    screen = await draft(noon.maria, "Buns", ("Audience", "Regulars"))
    assert "still reading" in screen.text
    await noon.maria.tap(screen, "Send to", "Nothing was sent, because I do not know yet")
    noon.skip(noon.seconds_to(15))
    await noon.maria.sees("Waiting. I have not read all the members' visits", 130)
    assert regular.chat.seen == []
    noon.leat.fails_for = lambda call: False
    await regular.sees("Pies", 200)


async def test_a_count_from_half_a_roster_is_not_kept(in_march):
    in_march.leat.fails_for = lambda call: call.startswith("GET /contacts ")
    rig = await in_march.start()
    screen = await draft(rig.maria, "Tarts", ("Audience", "Regulars"))
    rig.leat.fails_for = lambda call: False
    await until(rig.roster_is_filled, 100)
    assert "still reading" in screen.text
    assert "still reading" not in (await rig.maria.tap(screen, "Hold back half", "Tarts")).text


async def test_an_import_after_the_first_start_is_seen_by_the_next_pass(in_march):
    rig = await filled(in_march)
    await rig.link(email=DORA)
    await rig.anna.say("/news on", "are on")
    assert "New: 1" in (await draft(rig.maria, "Buns", ("Audience", "New"))).text
    rig.programme.contact_at(DORA).balance = 70
    await next_pass(rig)
    assert "New: 0" in (await draft(rig.maria, "Pies", ("Audience", "New"))).text


async def test_who_came_with_credits_stays_so_while_their_balance_is_unread(in_march):
    in_march.readings.old_shapes = True
    rig = await filled(in_march)
    await rig.run_timer("roster")
    rig.leat.fails_for = lambda call: "credit-balance" in call
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "3")
    assert (await figures(rig))["returning"] == "1"


async def test_people_who_wait_for_different_announcements_are_counted_apart(noon):
    lapsed, regular = await noon.crowd(2)
    bought(noon, lapsed, 40)
    bought(noon, regular, 1, 2, 3)
    await noon.take_as_the_past()
    for audience, day in (("Lapsed", 1), ("Regulars", 2)):
        screen = await at(noon.maria, await draft(noon.maria, "Buns", ("Audience", audience)), day, "3:00")
        await noon.maria.tap(screen, "Send to 1", "goes out")
    await noon.quiet()
    assert (await at(noon.maria, await draft(noon.maria, "Tarts"), 1, "5:00")).labels[0] == "📣 Send to 1"


async def test_a_paused_announcement_is_not_resumed_on_half_a_roster(noon):
    [regular] = await noon.crowd(1)
    bought(noon, regular, 1, 2, 3)
    await noon.take_as_the_past()
    planned = await at(noon.maria, await draft(noon.maria, "Pies", ("Audience", "Regulars")), 0, "3:00")
    await noon.maria.tap(planned, "Send to 1", "goes out")
    noon.skip(2 * DAY)
    paused = await noon.maria.sees("Paused", 200)
    noon.leat.fails_for = lambda call: call.startswith("GET /contacts ")
    await noon.take_as_the_past()
    await noon.maria.tap(paused, "Resume", "do not know yet who is in this audience")


@both_databases
async def test_people_whose_turns_are_not_alike_are_counted_apart(noon):
    first = await noon.crowd(4)
    screen = await at(noon.maria, await draft(noon.maria, "Buns", "Hold back half"), 1, "3:00")
    await noon.maria.tap(screen, "Send to 2", "goes out")
    await noon.quiet()
    await noon.crowd(3)
    await noon.maria.tap(await at(noon.maria, await draft(noon.maria, "Pies"), 1, "4:00"), "Send to 5", "goes out")
    await noon.quiet()
    assert (await at(noon.maria, await draft(noon.maria, "Tarts"), 1, "5:00")).labels[0] == "📣 Send to 0"
    assert got(first, "Buns") == [0] * 4


async def test_plain_credits_at_the_till_put_off_a_reminder_that_the_feed_has_not_caught_up_with(noon):
    rig = await noon.start(FEED_SECONDS=86400)
    back, away = await rig.crowd(2)
    for phone in (back, away):
        bought(rig, phone, 35)
    await rig.stop()
    await rig.start()
    await rig.take_as_the_past()
    await until(rig.roster_is_filled)
    rig.programme.book(back.contact, SHOP, 10, channel="POS")
    await rig.maria.say("/setup new", "would reach: 1")


async def test_a_backlog_of_stale_members_is_not_called_complete(in_march, monkeypatch):
    rig = await filled(in_march)
    await rig.run_timer("roster")
    monkeypatch.setattr(refreshing, "MEMBERS_AT_ONCE", 1)
    for each in add_members(rig, 12):
        rig.programme.ring_up(each.email, SHOP, "3")
    await rig.run_timer("feed")
    await rig.report(expect="still reading")


async def test_a_bulk_run_that_names_only_addresses_finds_its_members(in_march):
    in_march.readings.old_shapes = True
    members = add_members(in_march, 60)
    rig = await filled(in_march)
    for each in members:
        rig.programme.ring_up(each.email, SHOP, "3")
    assert (await figures(rig))["Members who bought"] == "60"


async def test_a_row_stays_with_its_member_when_the_address_has_changed_hands(in_march):
    in_march.readings.old_shapes = True
    row = in_march.programme.ring_up(ANNA_EMAIL, SHOP, "3", at=moment(3, 1))
    rig = await filled(in_march)
    await rig.link(email=DORA)
    rig.programme.readdress(rig.programme.contact_at(DORA), "moved@example.com")
    rig.programme.readdress(rig.account, DORA)
    rig.skip(DAY + HOUR)
    await rig.run_timer("roster")
    assert {each["uuid"]: each["contact_uuid"] for each in await rig.rows("feed_rows")}[row.uuid] == rig.account.uuid


async def test_a_long_history_is_pruned_as_it_is_read_and_its_old_part_is_not_read_again(in_march, monkeypatch):
    monkeypatch.setattr(filling, "PAGES_PER_RUN", 2)
    for minutes in range(450):
        in_march.programme.ring_up(DORA, SHOP, "1", at=moment(5, 5, year=2028) + 60 * minutes)
    in_march.programme.ring_up(CLEO, SHOP, "1", at=moment(3, 14))
    rig = await filled(in_march, FEED_SECONDS=86400)
    assert len(await rig.rows("feed_rows")) <= 100
    await rig.report("2028", expect="I know the till's sales only from Feb 8, 2030")
    before = rig.leat.api.rows_listed
    rig.skip(DAY + HOUR)
    await rig.run_timer("roster")
    assert rig.leat.api.rows_listed - before < 300


async def test_a_balance_that_leat_refuses_does_not_make_its_member_gone(in_march):
    rig = await filled(in_march)
    async with rig.app.core.db.write() as tx:
        await roster.note_member(tx, "newcomer", rig.clock())
    rig.programme.active = False
    rig.expected_errors += ["feed failed", "code 55018"]
    await rig.run_timer("roster")
    await rig.report("", "Members", "In all: 5")


async def test_who_has_only_enrolled_somebody_is_told_that_their_name_stays(in_march):
    rig = await filled(in_march)
    await rig.sam.say("/enrol eva@example.com", "member now")
    assert await privacy.has_staff_record(rig.app.core, rig.sam.user.id)


async def test_a_tap_that_does_not_change_the_audience_counts_nothing(noon, monkeypatch):
    await noon.crowd(2)
    count = listing.count
    counted = []
    monkeypatch.setattr(listing, "count", lambda *arguments: counted.append(1) or count(*arguments))
    screen = await draft(noon.maria, "Buns", "Hold back half", ("Voucher", "Free pastry"), ("Audience", "Back"))
    assert (len(counted), screen.labels[0]) == (1, "📣 Send to 1")
    await noon.crowd(2)
    noon.skip(301)
    screen = await noon.maria.tap(screen, "Hold nobody", "Not sent yet")
    assert (len(counted), screen.labels[0]) == (2, "📣 Send to 4")


async def test_a_member_who_is_gone_before_their_balance_is_read_counts_no_more(in_march):
    rig = await filled(in_march)
    async with rig.app.core.db.write() as tx:
        await roster.note_member(tx, "merged-away", rig.clock())
    await rig.run_timer("roster")
    await rig.report("", "Members", "In all: 4")
