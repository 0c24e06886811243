"""Tests the four reminders, each of which is checked with Leat just before it goes."""

import asyncio
import re
from contextlib import aclosing

import pytest

from bot.loyalty.campaigns import reach
from bot.sandbox.cafe import SHOP
from bot.sandbox.faults import TelegramFault
from bot.store import backup, deliveries
from bot.store.database import Database
from tests.conftest import both_databases
from tests.crowd import DAY, HOUR, announce, at, bought, draft, gather, got, voucher
from tests.rig import until
from tests.traces import traces

CLOSE = "Almost there"
EXPIRING = "is waiting in your"
AWAY = "It has been a while"
NEW = "giving us a try"


@pytest.fixture
async def early(idle):
    """Starts the bot before ten, which is when reminders are planned."""
    idle.ahead += idle.seconds_to(8)
    await idle.start(LEAT_CALLS_PER_SECOND=100)
    return idle


async def next_noon(rig, days=0):
    rig.skip(rig.seconds_to(12) + days * DAY)
    await asyncio.sleep(130)

    async def nobody_waits():
        return all(row["state"] != "waiting" for row in await rig.rows("deliveries"))

    await until(nobody_waits, 120)


async def test_each_is_off_until_a_manager_turns_it_on(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2.5)
    await next_noon(early)
    assert guest.chat.seen == []
    listed = await early.maria.tap(await early.maria.say("/setup", "Shop settings"), "Reminders", "expire: Off")
    choices = await early.maria.tap(listed, "About to expire", "first 90 days")
    await early.sam.tap(choices, "On, for all", "manager")
    await early.maria.tap(choices, "On, for all", "expire: On, for all")
    assert (await guest.sees(f"Free tea {EXPIRING}")).labels == ["Stop news and offers"]


@pytest.mark.slow
@both_databases
async def test_about_to_expire_is_said_once_and_only_of_what_can_still_be_used(early):
    soon, later, used, gone = people = await early.crowd(4)
    for phone, days in ((soon, 2.9), (later, 9), (gone, -1)):
        voucher(early, phone, days)
    voucher(early, used, 2).used = 1
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early)
    await next_noon(early, 1)
    assert got(people, EXPIRING) == [1, 0, 0, 0]


@pytest.mark.slow
async def test_a_reward_that_waits_is_about_to_expire_too(early):
    await early.link()
    await early.anna.say("/news on", "are on")
    await early.redeem()
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early, 28)
    assert got([early.anna], f"Espresso {EXPIRING}") == [1]


@pytest.mark.slow
@both_databases
async def test_close_to_a_reward_by_leats_balance_and_stock(early):
    close, far, yesterday, sold_out = people = await early.crowd(4)
    for phone, days, balance in ((close, 5, 45), (far, 5, 30), (yesterday, 0.9, 45), (sold_out, 5, 390)):
        bought(early, phone, days)
        phone.contact.balance = balance
    await early.take_as_the_past()
    await early.maria.say("/setup close everyone", "Reminders")
    await next_noon(early)
    await next_noon(early)
    assert got(people, CLOSE) == got(people, "only 5 beans to go for Espresso") == [1, 0, 0, 0]


@pytest.mark.slow
@both_databases
async def test_away_goes_by_each_customers_own_rhythm(early):
    visits = {
        "daily, for 30 days": ((31, 32, 33, 34), AWAY),
        "daily, not yet 30 days": ((28, 29, 30, 31), None),
        "three usual gaps": ((61, 81, 101, 121), AWAY),
        "not yet three usual gaps": ((58, 78, 98, 118), None),
        "twice the longest gap": ((81, 82, 83, 84, 124), AWAY),
        "not yet twice the longest gap": ((78, 79, 80, 81, 121), None),
        "120 days at most": ((121, 201, 281, 361), AWAY),
        "not yet 120 days": ((118, 198, 278, 358), None),
        "gone for half a year": ((181, 182, 183, 184), None),
        "once": ((31,), NEW),
        "three days, and twice on one": ((60, 60, 61, 62), NEW),
        "once, not yet 30 days": ((28,), None),
        "once, long ago": ((181,), None),
        "never": ((), None),
    }
    people = await early.crowd(len(visits))
    for phone, (days, _) in zip(people, visits.values(), strict=True):
        bought(early, phone, *days)
    await early.take_as_the_past()
    for name in ("away", "new"):
        await early.maria.say(f"/setup {name} everyone", "Reminders")
    await next_noon(early)
    await next_noon(early)
    for words in (AWAY, NEW):
        expected = {name: int(due == words) for name, (_, due) in visits.items()}
        assert dict(zip(visits, got(people, words), strict=True)) == expected
    assert got(people[:1], "You have 20 beans") == [1]
    await early.maria.say(
        "/campaigns", "Away for long · On, for all\nSent: 4.*New, and not back · On, for all\nSent: 2"
    )


@pytest.mark.slow
async def test_one_absence_gets_one_message_although_old_visits_are_forgotten(early):
    [guest] = await early.crowd(1)
    bought(early, guest, 125, 126, 127, 395)
    await early.take_as_the_past()
    await early.start(REMIND_AWAY="everyone", REMIND_NEW="everyone")
    await next_noon(early)
    await next_noon(early, 8)
    assert (got([guest], AWAY), got([guest], NEW)) == ([1], [0])


@pytest.mark.slow
async def test_half_of_the_new_are_held_back_and_compared(early):
    people = await early.crowd(30)
    for phone in people:
        bought(early, phone, 35)
    await early.take_as_the_past()
    await early.maria.say("/setup new on", "Reminders")
    await next_noon(early)
    await next_noon(early, 14)
    told = sum(got(people, NEW))
    assert 3 < told < 27
    await early.maria.say("/campaigns", f"not back · On\nSent: {told} · held back: {30 - told}.*0 of {told} .*Too few")


@pytest.mark.slow
async def test_nobody_is_called_new_from_half_a_history(early):
    regular, other = await early.crowd(2)
    bought(early, regular, 40, 100, 160, 220)
    bought(early, other, *[50] * 120)
    early.leat.fails_for = lambda call: "loyalty-transactions" in call and "'page': '2'" in call
    await early.take_as_the_past()
    await early.maria.tap(await early.maria.say("/setup new", "cannot tell yet"), "On, for all", "Reminders")
    await next_noon(early)
    early.leat.fails_for = lambda call: False
    await other.sees(NEW, 200)
    assert regular.chat.seen == []


@pytest.mark.slow
async def test_what_came_due_before_a_restore_is_not_sent_again(early, tmp_path):
    before, after = people = await early.crowd(2)
    bought(early, before, 31)
    bought(early, after, 25)
    await early.take_as_the_past()
    await early.maria.say("/setup new everyone", "Reminders")
    await backup.dump(early.app.core.db, tmp_path / "backup")
    await next_noon(early)
    await early.stop()
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", early.clock())
    await early.start(DATABASE_URL=url)
    await early.maria.say("/setup new", "reaches nobody until")
    assert "restored from a backup" in (await draft(early.maria, "Buns")).text
    await next_noon(early, 7)
    assert got(people, NEW) == [1, 1]
    assert "restored from a backup" not in (await draft(early.maria, "Pies")).text


@pytest.mark.slow
@pytest.mark.parametrize("filter_ignored", [False, True])
async def test_leat_is_asked_before_anyone_is_called_away(early, filter_ignored):
    back, away, busy = people = await early.crowd(3)
    for phone in (back, away):
        bought(early, phone, 40, 41, 42, 43)
    bought(early, busy, 0, *[3] * 25)  # the feed looks no deeper than these
    await early.take_as_the_past()
    await early.maria.say("/report", "Report")
    bought(early, back, 6)  # from a till that was offline, too late for the feed
    early.readings.contact_filter_ignored = filter_ignored
    await early.maria.say("/setup away everyone", "Reminders")
    await next_noon(early)
    assert got(people, AWAY) == [0, 1, 0]
    assert sum(row["contact_uuid"] == back.contact.uuid for row in await early.rows("feed_rows")) == 4


async def test_nothing_goes_while_leat_cannot_confirm_it(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2)
    await early.maria.say("/setup expiring everyone", "Reminders")
    early.leat.down = True
    early.skip(4 * HOUR)
    await asyncio.sleep(130)
    assert guest.chat.seen == []
    early.leat.down = False
    await guest.sees(EXPIRING, 200)


async def test_turning_it_off_stops_one_that_is_being_checked(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2)
    await early.maria.say("/setup expiring everyone", "Reminders")
    early.leat.delay = 4
    early.skip(4 * HOUR)
    await until(lambda: early.rows("deliveries"), 130)
    await early.maria.say("/setup expiring off", "Reminders")
    await asyncio.sleep(70)
    assert guest.chat.seen == []


@pytest.mark.slow
async def test_they_rest_for_a_week_after_a_restore(early, tmp_path):
    [guest] = await early.crowd(1)
    await early.maria.say("/setup expiring everyone", "Reminders")
    await backup.dump(early.app.core.db, tmp_path / "backup")
    await early.stop()
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", early.clock())
    await early.start(DATABASE_URL=url)
    voucher(early, guest, 8)
    await next_noon(early, 6)
    assert got([guest], EXPIRING) == [0]
    await next_noon(early)
    assert got([guest], EXPIRING) == [1]


@pytest.mark.slow
async def test_half_is_held_back_for_90_days(early):
    people = await gather(early, early.app.core.db, 40)
    await early.maria.say("/setup expiring on", "Reminders")
    reached = []
    for days in (0, 88, 1):
        early.skip(early.seconds_to(8) * bool(reached) + days * DAY)
        for phone in people:
            voucher(early, phone, 0.9)
        await next_noon(early)
        reached.append(sum(got(people, EXPIRING)) - sum(reached))
    assert 5 < reached[0] < 35 and 5 < reached[1] < 35 and reached[2] == 40
    await early.maria.say("/campaigns", f"About to expire · On.*0 of {reached[0]} .* 0 of {40 - reached[0]} .*Too few")


@pytest.mark.slow
async def test_all_that_expires_on_one_day_is_named_in_one_message(early):
    [guest] = await early.crowd(1)
    for name, days in (("Tea", 2), ("Bun", 3.1), ("Pie", 3.5), ("Jam", 4.05)):
        voucher(early, guest, days, name)
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early)
    await next_noon(early)
    assert [re.findall(rf"(\w+) {EXPIRING}", each.text) for each in guest.chat.seen] == [["Tea", "Bun", "Pie"], ["Jam"]]


@pytest.mark.slow
@pytest.mark.parametrize("day", [0, 3])
async def test_a_reminder_gives_way_to_a_planned_announcement(early, day):
    people = await early.crowd(4)
    await announce(early.maria, "Pies")
    early.skip(DAY)
    for phone in people:
        voucher(early, phone, 2)
    screen = await at(early.maria, await draft(early.maria, "Buns", "Hold back half"), day, "3:00")
    await early.maria.tap(screen, "Send to 2", "It goes out")
    await early.maria.say("/setup expiring everyone", "Reminders")
    early.skip(4 * HOUR)
    await early.run_timer("campaigns")
    early.skip(day * DAY + 3 * HOUR)
    await early.maria.sees("Finished.*Sent: 2 · held back: 2\n", 70)
    assert [message.text for phone in people for message in phone.chat.seen if message.at < early.clock() - HOUR] == [
        "Pies"
    ] * 4


@pytest.mark.slow
async def test_a_reminder_that_is_planned_gives_way_too(early):
    [guest] = await early.crowd(1)
    voucher(early, guest, 2)
    await early.maria.say("/setup expiring everyone", "Reminders")
    screen = await at(early.maria, await draft(early.maria, "Buns"), 0, "3:00")
    early.leat.delay = 4
    early.skip(4 * HOUR)
    await until(lambda: early.rows("deliveries"), 130)
    await early.maria.tap(screen, "Send to 1", "It goes out")
    await asyncio.sleep(20)
    early.skip(3 * HOUR)
    await guest.sees("Buns", 70)
    assert got([guest], EXPIRING) == [0]


def wallets_read(rig):
    """Returns a list that grows by the contact of each wallet that is read from now on."""
    read = []
    rig.leat.fails_for = lambda call: read.extend(re.findall(r"GET /collectable.*contact_uuid': '(\w+)", call))
    return read


@pytest.mark.slow
@both_databases
async def test_wallets_are_read_once_a_day_and_an_empty_one_stores_nothing(early):
    people = await early.crowd(30)
    voucher(early, people[-1], 2)
    read = wallets_read(early)
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early)
    assert len(set(read)) == len(read) - 1 == 30
    await next_noon(early)
    assert (len(read), [row["user_id"] for row in await early.rows("deliveries")]) == (61, [people[-1].user.id])


@pytest.mark.slow
@both_databases
async def test_the_round_goes_on_where_it_stopped_and_leaves_room_for_the_others(early):
    people = await early.crowd(60)
    bought(early, people[-1], 35)
    await early.take_as_the_past()
    early.skip(early.seconds_to(21) - 70)
    read = wallets_read(early)
    await early.start(LEAT_CALLS_PER_SECOND=2, REMIND_EXPIRING="everyone", REMIND_NEW="everyone")
    await asyncio.sleep(150)
    assert (len(read), got(people[-1:], NEW)) == (48, [1])
    last = people[47]
    await last.tap(await last.say("/unlink", "Unlink"), "rase", "is erased")
    await early.quiet()
    assert await traces(early.app.core.db, [str(last.user.id)]) == []
    early.skip(early.seconds_to(10))
    await until(lambda: len(read) > 60, 200)
    assert {phone.contact.uuid for phone in people[48:]} == set(read[48:60])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["expiring", "new"])
async def test_somebody_for_whom_leat_fails_holds_up_nobody_and_gets_it_another_day(early, name):
    people = await early.crowd(3)
    for phone in people:
        voucher(early, phone, 3)
        bought(early, phone, 35)
    await early.take_as_the_past()
    early.leat.fails_for = lambda call: people[0].contact.uuid in call
    await early.maria.say(f"/setup {name} everyone", "Reminders")
    await next_noon(early)
    assert [len(phone.chat.seen) for phone in people] == [0, 1, 1]
    early.leat.fails_for = lambda call: False
    await next_noon(early)
    assert [len(phone.chat.seen) for phone in people] == [1, 1, 1]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "words"), [("expiring", EXPIRING), ("close", CLOSE), ("new", NEW), ("away", AWAY)])
async def test_a_manager_reads_its_words_and_its_reach_first(early, name, words):
    people = await early.crowd(9)
    for phone in people[:2]:
        voucher(early, phone, 2)
    for phone, days in zip(people[2:], [(5,)] * 3 + [(35,)] * 2 + [(35, 36, 37, 38)] * 2, strict=True):
        bought(early, phone, *days)
        if name == "close" and phone is not people[2]:
            phone.contact.balance = 45
    await early.take_as_the_past()
    screen = await early.maria.say(f"/setup {name}", f"Off.*{words}.*Today it would reach: 2\n")
    assert (await early.rows("deliveries"), "🔄 Refresh" in screen.labels) == ([], False)
    await early.maria.tap(screen, "On, for all", "Reminders")
    await next_noon(early)
    assert sum(got(people, words)) == 2
    early.skip(10 * HOUR)
    await early.maria.say(f"/setup {name}", "Tomorrow it would reach: 0\n")


@pytest.mark.slow
async def test_a_long_count_goes_on_behind_the_screen_and_says_how_sure_it_is(early, monkeypatch):
    monkeypatch.setattr(reach, "MOST_ASKED", 30)
    for phone in await early.crowd(60):
        voucher(early, phone, 2)
    await early.start(LEAT_CALLS_PER_SECOND=5)
    early.leat.down = True
    screen = await early.maria.say("/setup expiring", "0 to 60")
    await asyncio.sleep(30)
    early.leat.down = False
    read = wallets_read(early)
    screen = await early.maria.tap(screen, "Refresh", "8 to 60. I am still asking")
    early.maria.press(screen, "Refresh")
    await asyncio.sleep(30)
    await early.maria.tap(screen, "Refresh", "about 60, going by a sample of 30 out of 60")
    assert len(read) == 30
    await early.start(LEAT_CALLS_PER_SECOND=100)
    early.leat.down = True
    await early.maria.say("/setup expiring", "0 to 60. Leat does not answer")


@pytest.mark.slow
async def test_at_night_the_reach_is_that_of_the_morning(early):
    [guest] = await early.crowd(1)
    early.skip(early.seconds_to(22))
    bought(early, guest, 29.55)
    voucher(early, guest, 0.45)
    await early.take_as_the_past()
    await early.maria.say("/setup new", "Tomorrow it would reach: 1")
    await early.maria.say("/setup expiring", "Tomorrow it would reach: 0")


@pytest.mark.slow
async def test_a_telegram_that_answers_nothing_does_not_use_up_a_reminder(early):
    people = await early.crowd(40)
    for phone in people:
        bought(early, phone, 35)
    await early.take_as_the_past()
    await early.maria.say("/setup new everyone", "Reminders")
    await early.quiet()
    early.world.faults.rates = {TelegramFault.SERVER_ERROR: 1}
    early.skip(3 * HOUR)
    await asyncio.sleep(200)
    early.world.faults.rates = {}
    reads = sum(path.startswith("/contacts") for _, path in early.leat.calls)
    await asyncio.sleep(100)
    assert sum(path.startswith("/contacts") for _, path in early.leat.calls) == reads < 40
    await next_noon(early, 1)
    assert 32 <= sum(got(people, NEW)) < 40


@pytest.mark.slow
async def test_a_long_absence_gets_one_message(early):
    [guest] = await early.crowd(1)
    bought(early, guest, 30)
    await early.take_as_the_past()
    await early.maria.say("/setup new everyone", "Reminders")
    for days in (0, 20, 125):
        await next_noon(early, days)
        for timer in ("outcomes", "prune"):
            await early.run_timer(timer)
    await next_noon(early)
    assert got([guest], NEW) == [1]


@pytest.mark.slow
async def test_the_reach_leaves_out_whom_leat_was_asked_about_for_that_visit(early):
    [guest] = await early.crowd(1)
    bought(early, guest, 5)
    await early.take_as_the_past()
    await early.maria.say("/setup close everyone", "Reminders")
    await next_noon(early)
    guest.contact.balance = 45
    await early.maria.say("/setup close", "Today it would reach: 0")


@pytest.mark.slow
async def test_a_count_that_a_restart_cut_short_begins_again(early):
    await early.crowd(20)
    await early.start(LEAT_CALLS_PER_SECOND=2)
    screen = await early.maria.say("/setup expiring", "still asking")
    await early.start(LEAT_CALLS_PER_SECOND=100)
    early.skip(61)
    await early.maria.tap(screen, "Refresh", "Today it would reach: 0\n")


@pytest.mark.slow
async def test_a_reward_after_the_last_purchase_only_puts_the_message_off(early):
    people = await early.crowd(2)
    for phone, days in zip(people, (38, 20), strict=True):
        bought(early, phone, 40, amount="40")
        early.programme.redeem(phone.contact, SHOP, "espresso", at=early.clock() - days * DAY)
    await early.take_as_the_past()
    await early.maria.say("/setup new everyone", "Reminders")
    await next_noon(early)
    assert got(people, NEW) == [1, 0]
    await next_noon(early, 35)
    await next_noon(early)
    assert got(people, NEW) == [1, 1]


@pytest.mark.slow
async def test_wallets_that_cannot_be_read_are_not_taken_for_empty(early):
    people = await early.crowd(30)
    voucher(early, people[-1], 2)
    early.leat.fails_for = lambda call: "collectable" in call
    await early.maria.say("/setup expiring", "0 to 30")
    await early.maria.say("/setup expiring everyone", "Reminders")
    await next_noon(early)
    await early.maria.say("/setup expiring", "0 to 30")
    early.leat.fails_for = lambda call: False
    early.skip(HOUR)
    await people[-1].sees(EXPIRING, 200)


async def test_what_was_found_for_one_never_goes_to_whoever_gets_their_turns_id(early):
    core = early.app.core
    owner, other = await early.crowd(2)
    voucher(early, owner, 2)
    await early.maria.say("/setup expiring everyone", "Reminders")
    early.leat.delay = 4
    early.skip(4 * HOUR)
    [row] = await until(lambda: early.rows("deliveries"), 130)
    await asyncio.sleep(1)
    async with core.db.write() as tx:  # as another process does when it plans a new day
        await deliveries.forget_unsettled(tx, row["campaign_id"])
        _, listed = await deliveries.recipients(tx)
        await deliveries.plan(tx, row["campaign_id"], [deliveries.NewTurn(listed)], core.clock())
    assert [each["id"] for each in await early.rows("deliveries")] == [row["id"]]
    await asyncio.sleep(30)
    assert other.chat.seen == []
