"""Tests that an announcement reaches those whom its preview counted, at the time shown, or says why not."""

import asyncio
import re
from datetime import datetime
from types import SimpleNamespace
from unittest.mock import AsyncMock
from zoneinfo import ZoneInfo

import pytest

from bot.loyalty.campaigns import announcements, listing
from bot.sandbox.cafe import MARIA, SAM
from bot.store import campaigns
from bot.store.records.campaigns import ANNOUNCEMENT, Campaign, Stage, Terms
from tests.conftest import both_databases
from tests.crowd import DAY, HOUR, PASTRY, announce, at, bought, draft, got
from tests.rig import until

pytestmark = pytest.mark.slow


async def planned(rig, words, day, hour, *choices, count):
    screen = await at(rig.maria, await draft(rig.maria, words, *choices), day, hour)
    assert screen.labels[0] == f"📣 Send to {count}"
    return await rig.maria.tap(screen, "Send to", f"{words}\n🕗 It goes out")


async def go_to(rig, hour):
    rig.skip(rig.seconds_to(hour))
    await rig.run_timer("campaigns")
    await rig.quiet()


@both_databases
async def test_the_same_hour_on_two_days_running_reaches_everybody_and_a_third_is_known_not_to(noon):
    people = await noon.crowd(5)
    await planned(noon, "Buns", 1, "10:00", count=5)
    await planned(noon, "Pies", 2, "10:00", count=5)
    for day, hour in ((0, "3:00"), (1, "5:00"), (7, "10:00")):
        assert (await at(noon.maria, await draft(noon.maria, "Jam"), day, hour)).labels[0] == "📣 Send to 0"
    await go_to(noon, 10.5)
    await go_to(noon, 10)
    assert got(people, "Buns") == got(people, "Pies") == [1] * 5


async def test_the_day_is_the_shops_own(noon):
    [guest] = await noon.crowd(1)
    await noon.maria.say("/setup timezone Pacific/Honolulu", "Shop settings")
    await go_to(noon, 23)
    await announce(noon.maria, "Buns")
    await go_to(noon, 1)
    assert (got([guest], "Buns"), (await draft(noon.maria, "Pies")).labels[0]) == ([1], "📣 Send to 0")


@pytest.mark.parametrize("has_gone", [False, True])
async def test_one_that_is_resumed_gives_way_to_another(noon, has_gone):
    people = await noon.crowd(2)
    bought(noon, people[0], 40)
    await noon.take_as_the_past()
    await planned(noon, "Buns", 0, "3:00", count=2)
    noon.skip(DAY)
    paused = await noon.maria.sees("Paused.*Maria", 70)
    await noon.run_timer("digest")
    await noon.quiet()
    await planned(noon, "Pies", 0, "5:00", ("Audience", "Lapsed"), count=1)
    if has_gone:
        await go_to(noon, 17)
    await noon.maria.tap(paused, "Resume", "Buns\n✅ Finished.*Sent: 1 · left out: 1\n• Over one a day or two a week")
    if not has_gone:
        await go_to(noon, 17)
    assert (got(people, "Buns"), got(people, "Pies")) == ([0, 1], [1, 0])


async def test_resume_does_not_use_it_up_on_nobody(noon):
    people = await noon.crowd(2)
    await planned(noon, "Buns", 0, "3:00", count=2)
    noon.skip(DAY)
    paused = await noon.maria.sees("Paused.*Maria", 70)
    await announce(noon.maria, "Pies")
    await noon.maria.tap(paused, "Resume", "stays paused")
    noon.skip(DAY)
    await noon.maria.tap(paused, "Resume", "Finished")
    assert got(people, "Buns") == [1, 1]


async def test_send_asks_again_if_it_would_reach_far_more_than_it_says(noon):
    await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    await noon.crowd(5)
    await noon.maria.tap(screen, "Send to 1", "it would now reach 6 instead of 1")


async def test_the_preview_warns_if_it_would_reach_a_held_back_half_alone(noon):
    await noon.crowd(4)
    await announce(noon.maria, "Buns", "Hold back half")
    assert "skew" in (await draft(noon.maria, "Pies")).text
    noon.skip(DAY)
    assert "skew" not in (await draft(noon.maria, "Pies")).text


async def test_one_that_runs_into_the_next_day_gives_way_to_what_was_planned_for_it(noon):
    people = await noon.crowd(30)
    await noon.start(LEAT_CALLS_PER_SECOND=2)
    await planned(noon, "Pies", 1, "10:00", count=30)
    noon.skip(noon.seconds_to(21) - 45)
    await announce(noon.maria, "Buns", PASTRY, expect="Buns\n🕗 It goes out")
    await go_to(noon, 8)
    await go_to(noon, 10)
    assert sum(got(people, "Buns")) < 30 == sum(got(people, "Pies"))


async def test_two_managers_at_once_are_not_promised_the_same_people(noon):
    await noon.crowd(20)
    noon.group.members[SAM.id] = "administrator"
    first = await at(noon.maria, await draft(noon.maria, "Buns"), 0, "5:00")
    second = await at(noon.sam, await draft(noon.sam, "Pies"), 0, "3:00")
    noon.maria.press(first, "Send to")
    noon.sam.press(second, "Send to")
    await noon.quiet()
    assert sum(row["state"] == "waiting" for row in await noon.rows("deliveries")) == 20


async def test_of_two_from_an_earlier_release_the_first_to_go_has_the_readers(noon):
    people = await noon.crowd(2)
    async with noon.app.core.db.write() as tx:
        for words, hour in (("Late", 17), ("Early", 15)):
            terms = Terms(markup=words, chat_id=noon.group.id, wanted_at=noon.clock() + noon.seconds_to(hour))
            times = {"created_at": noon.clock(), "due_at": terms.wanted_at}
            await campaigns.add(
                tx, Campaign(ref=words, key=words, kind=ANNOUNCEMENT, state=Stage.SCHEDULED, terms=terms, **times)
            )
    await noon.run_timer("campaigns")
    assert (await draft(noon.maria, "Buns")).labels[0] == "📣 Send to 0"
    await go_to(noon, 15)
    assert got(people, "Early") == [1, 1]


async def test_resume_leaves_out_who_has_left_the_audience_during_the_pause(noon):
    people = await noon.crowd(2)
    for phone in people:
        bought(noon, phone, 40)
        phone.chat.refusal = "Not now"
    await noon.take_as_the_past()
    paused = await announce(noon.maria, "We miss you", ("Audience", "Lapsed"), expect="Paused.*Maria")
    for phone in people:
        phone.chat.refusal = None
    await noon.maria.say(f"/sale {people[0].contact.email} 4", "✅")
    await noon.maria.tap(paused, "Resume", "Finished.*Sent: 1 · left out: 1\n• Not in the audience")


async def test_a_small_one_does_not_wait_for_a_slow_one(noon):
    people = await noon.crowd(100)
    await noon.start(LEAT_CALLS_PER_SECOND=2)
    await announce(noon.maria, "Buns", PASTRY, expect="Sending")
    await noon.crowd(1)
    await announce(noon.maria, "Pies", expect="Pies\n✅ Finished")
    assert sum(got(people, "Buns")) < 100


async def test_the_group_hears_of_a_pause_of_one_that_was_sent_in_private(noon):
    await noon.crowd(1)
    maria = noon.phone(MARIA)
    await maria.tap(await at(maria, await draft(maria, "Buns"), 0, "3:00"), "Send to", "to go")
    noon.skip(DAY)
    for phone in (maria, noon.maria):
        await phone.sees("paused by itself", 70)


async def test_nothing_earlier_reaches_the_held_back_half_alone(noon):
    await noon.crowd(4)
    await planned(noon, "Buns", 0, "5:00", "Hold back half", count=2)
    await planned(noon, "Pies", 0, "3:00", count=0)
    await go_to(noon, 15)
    await go_to(noon, 17)
    await noon.maria.sees("Buns.*Finished.*Sent: 2 · held back: 2\n")


async def test_a_place_is_free_again_once_the_other_is_stopped(noon):
    people = await noon.crowd(2)
    first = await planned(noon, "Buns", 0, "3:00", count=2)
    await planned(noon, "Pies", 0, "5:00", count=0)
    await noon.maria.tap(first, "Stop", "stopped it.*Stopped before their turn: 2")
    await go_to(noon, 17)
    assert got(people, "Pies") == [1, 1]


async def test_those_held_back_from_one_may_get_another(noon):
    people = await noon.crowd(4)
    await planned(noon, "Buns", 0, "3:00", "Hold back half", count=2)
    await planned(noon, "Pies", 0, "5:00", count=2)
    await go_to(noon, 15)
    await go_to(noon, 17)
    assert [len(phone.chat.seen) for phone in people] == [1] * 4


@both_databases
async def test_everybody_who_drops_out_is_counted_under_their_reason(noon):
    early, declines, unlinks, moves, erases, returns, stays = people = await noon.crowd(7)
    for phone in people:
        bought(noon, phone, 40)
    await noon.take_as_the_past()
    screen = await at(noon.maria, await draft(noon.maria, "Buns", ("Audience", "Lapsed")), 0, "3:00")
    await early.say("/stop", "no news")
    await noon.maria.tap(screen, "Send to 7", "It goes out.*to go: 6")
    await declines.say("/stop", "no news")
    await unlinks.tap(await unlinks.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await noon.link(moves, "cleo@example.com")
    await erases.tap(await erases.say("/unlink", "Unlink"), "rase", "is erased")
    await noon.maria.say(f"/sale {returns.contact.email} 4", "✅")
    await go_to(noon, 15)
    figures = (
        "Sent: 1 · left out: 6\n• Turned news off before their turn: 1\n• No longer linked to that account: 2\n"
        "• Not in the audience when it went out: 2\n• Left the audience after the preview: 1\n"
    )
    assert [phone for phone in people if got([phone], "Buns") == [1]] == [stays]
    await noon.maria.sees(figures)
    await noon.maria.say("/campaigns", figures)


@pytest.mark.parametrize("before_the_start", [False, True])
async def test_somebody_who_has_linked_another_account_since_does_not_get_it(noon, before_the_start):
    [guest] = await noon.crowd(1)
    await planned(noon, "Buns", 0, "3:00", *[PASTRY] * before_the_start, count=1)
    await noon.link(guest, "cleo@example.com")
    await go_to(noon, 15)
    assert (got([guest], "Buns"), await noon.journal()) == ([0], [])


async def test_somebody_who_agrees_later_gets_it_and_hides_nobody_who_left(noon):
    leaves, _ = await noon.crowd(2)
    screen = await at(noon.maria, await draft(noon.maria, "Buns"), 0, "3:00")
    await leaves.say("/stop", "no news")
    await noon.link()
    await noon.anna.say("/news on", "are on")
    await noon.maria.tap(screen, "Send to 2", "It goes out")
    await noon.crowd(1)
    await go_to(noon, 15)
    await noon.maria.sees("Finished.*Sent: 3 · left out: 1\n• Left the audience after the preview: 1")


async def test_send_asks_again_if_it_would_reach_far_fewer_than_it_says(noon):
    people = await noon.crowd(6)
    stale = await draft(noon.maria, "Buns")
    await announce(noon.maria, "Pies")
    [late_comer] = await noon.crowd(1)
    screen = await noon.maria.tap(stale, "Send to 6", "Nothing was sent: it would now reach 1 instead of 6")
    await noon.maria.tap(screen, "Send to 1", "Finished.*Sent: 1 · left out: 6")
    assert got([*people, late_comer], "Buns") == [0] * 6 + [1]


async def test_send_asks_again_if_the_draft_has_changed_under_it(noon):
    people = await noon.crowd(2)
    stale = await draft(noon.maria, "Buns")
    await noon.maria.tap(stale, "Hold back half", "A random half")
    await noon.maria.tap(stale, "Send to 2", "A random half.*had just been changed")
    assert got(people, "Buns") == [0, 0]


async def test_the_send_button_of_an_earlier_release_works(noon):
    await noon.crowd(2)
    screen = await draft(noon.maria, "Buns")
    noon.world.tap(noon.maria.user, screen, ":".join(screen.buttons[0][0]["callback_data"].split(":")[:2]))
    await noon.maria.sees("Finished.*Sent: 2\n")


@pytest.mark.parametrize("count", [1, 3, 5])
async def test_the_odd_one_gets_the_message(noon, count):
    await noon.crowd(count)
    told = count // 2 + 1
    await noon.maria.tap(
        await draft(noon.maria, "Buns", "Hold back half"), f"Send to {told}", f"Finished.*Sent: {told}"
    )


@pytest.mark.parametrize("choice", ["Resume", "Stop"])
async def test_one_that_missed_its_day_asks_a_manager(noon, choice):
    people = await noon.crowd(2)
    await planned(noon, "Today only", 0, "3:00", count=2)
    await noon.stop()
    noon.ahead += 5 * DAY
    await noon.start()
    call = await noon.maria.sees("paused by itself.*Today only.*It was due .*3:00", 70)
    await asyncio.sleep(130)
    assert (call.quiet, got(people, "Today only")) == (False, [0, 0])
    await noon.maria.tap(await noon.maria.say("/campaigns", "Paused"), choice, "Finished|stopped it")
    assert got(people, "Today only") == [int(choice == "Resume")] * 2


@pytest.mark.parametrize("cause", ["the bot is down", "Leat is down"])
async def test_one_that_was_cut_short_by_more_than_the_night_asks_too(noon, cause):
    people = await noon.crowd(30)
    await noon.start(LEAT_CALLS_PER_SECOND=2)
    noon.skip(noon.seconds_to(20.5))
    await announce(noon.maria, "Today only", PASTRY, expect="Sending")
    await until(lambda: any(got(people, "Today only")))
    if cause == "Leat is down":
        noon.leat.down = True
        await noon.maria.sees("Waiting", 100)
        noon.skip(noon.seconds_to(20.98))
        await asyncio.sleep(200)
    await noon.stop()
    reached = sum(got(people, "Today only"))
    noon.leat.down = False
    noon.ahead += 12 * HOUR
    await noon.start()
    await noon.maria.sees("paused by itself.*did not get out that day", 70)
    assert sum(got(people, "Today only")) == reached < 30


@pytest.mark.parametrize(("zone", "day"), [("America/New_York", 16), ("Pacific/Auckland", 17)])
async def test_the_chosen_hour_stays_when_the_time_zone_changes(noon, zone, day):
    [guest] = await noon.crowd(1)
    progress = await planned(noon, "Buns", day - 15, "9:00", count=1)
    drafted = await at(noon.maria, await draft(noon.maria, "Pies"), 5, "11:00")
    await noon.maria.say(f"/setup timezone {zone}", "Shop settings")
    await noon.run_timer("campaigns")
    listed = await noon.maria.say("/campaigns", "Buns")
    shown = re.findall(r"Jan \d+, \d+:\d+", listed.text + noon.group.messages[progress.id].text)
    assert shown == [f"Jan {day}, 9:00"] * 3
    drafted = await noon.maria.tap(drafted, "Hold back half", "It goes out Jan 20, 11:00")
    await noon.maria.tap(drafted, "Send to", "It goes out Jan 20, 11:00")
    start = datetime.fromtimestamp(noon.clock(), ZoneInfo(zone)).replace(day=day, hour=9, minute=0, second=0)
    noon.skip(start.timestamp() - noon.clock() - 100)
    assert 0 <= (await guest.sees("Buns", 200)).at - start.timestamp() < 70


async def test_one_that_waits_for_the_morning_follows_the_time_zone_too(noon):
    [guest] = await noon.crowd(1)
    noon.skip(10 * HOUR)
    await announce(noon.maria, "Buns", expect="It goes out Jan 16, 8:00")
    await noon.maria.say("/setup timezone Asia/Dhaka", "Shop settings")
    await go_to(noon, 2)
    assert got([guest], "Buns") == [1]


async def test_at_night_its_message_says_when_it_goes_on(noon):
    await noon.crowd(60)
    await noon.start(LEAT_CALLS_PER_SECOND=2)
    noon.skip(noon.seconds_to(21) - 50)
    await announce(noon.maria, "Buns", PASTRY, expect="It goes out Jan 16, 8:00.*to go")


@both_databases
async def test_old_turns_become_totals_and_the_figures_stay(noon):
    people = await noon.crowd(21)
    await planned(noon, "Buns", 0, "3:00", "Hold back half", count=11)
    for phone in people[:2]:
        await phone.say("/stop", "no news")
    await go_to(noon, 15)
    for phone in people[5:12]:
        bought(noon, phone, -1)
    await next(phone for phone in people if got([phone], "Buns") == [1]).say("/stop", "no news")
    shown = []
    for days in (2, 20, 12, 2):
        noon.skip(days * DAY)
        for timer in ("feed", "outcomes", "prune"):
            await noon.run_timer(timer)
        shown.append(((await noon.maria.say("/campaigns", "Buns")).text, len(await noon.rows("deliveries"))))
    text = shown[1][0]
    assert shown[1:] == [(text, 21), (text, 21), (text, 0)]
    assert re.search("left out: 2 · turned news off or blocked: 1\n• Turned.*[1-7] of .* held back", text, re.DOTALL)


async def test_a_turn_whose_outcome_is_open_is_not_folded(noon):
    await noon.crowd(1)
    await announce(noon.maria, "Buns")
    noon.leat.down = True
    noon.skip(40 * DAY)
    await noon.run_timer("prune")
    assert len(await noon.rows("deliveries")) == 1


async def test_send_goes_ahead_if_a_small_share_has_dropped_out(noon):
    people = await noon.crowd(50)
    screen = await draft(noon.maria, "Buns")
    await asyncio.gather(*(phone.say("/stop", "no news") for phone in people[:5]))
    await noon.maria.tap(screen, "Send to 50", "Finished.*Sent: 45 · left out: 5")


async def test_a_change_while_send_counts_stops_it_too(noon, monkeypatch):
    await noon.crowd(2)
    screen = await draft(noon.maria, "Buns")
    count = listing.count

    async def meanwhile(core, campaign):
        monkeypatch.undo()
        manager = SimpleNamespace(require_manager=lambda **_: None)
        await announcements.change(core, manager, campaign.ref, holds_back=True)
        return await count(core, campaign)

    monkeypatch.setattr(listing, "count", meanwhile)
    await noon.maria.tap(screen, "Send to 2", "A random half.*had just been changed")


async def test_who_drops_out_before_a_crash_lets_them_be_listed_is_counted(noon, monkeypatch):
    leaves, _ = await noon.crowd(2)
    monkeypatch.setattr(listing, "keep_places", AsyncMock())
    await planned(noon, "Buns", 0, "3:00", count=2)
    await leaves.say("/stop", "no news")
    await noon.link()
    await noon.anna.say("/news on", "are on")
    await go_to(noon, 15)
    await noon.maria.sees("Finished.*Sent: 2 · left out: 1\n• Left the audience")


async def test_a_listing_that_is_overtaken_by_the_end_adds_nobody(noon):
    core = noon.app.core
    await noon.crowd(1)
    await announce(noon.maria, "Buns")
    await noon.crowd(1)
    async with core.db.read() as db:
        [campaign] = await campaigns.in_stages(db, Stage.DONE)
    await listing.keep_places(core, campaign)
    assert len(await noon.rows("deliveries")) == 1


async def test_a_machine_that_sleeps_in_the_middle_of_a_turn_does_not_send_it_days_later(noon):
    people = await noon.crowd(1)
    people[0].contact.balance = 45
    screen = await draft(noon.maria, "Today only", ("Audience", "Close"))
    noon.leat.delay = 2
    noon.maria.press(screen, "Send to")
    await until(lambda: noon.leat.calls.count(("GET", f"/contacts/{people[0].contact.uuid}")))
    noon.skip(2 * DAY)
    await noon.maria.sees("paused by itself", 70)
    assert got(people, "Today only") == [0]


async def test_one_that_has_nobody_left_ends_at_night_too(noon):
    [guest] = await noon.crowd(1)
    guest.chat.refusal = "Not now"
    screen = await draft(noon.maria, "Buns")
    noon.skip(noon.seconds_to(21) - 37)
    await noon.maria.tap(screen, "Send to", "It goes out")
    guest.chat.refusal = None
    await guest.tap(await guest.say("/unlink", "Unlink"), "rase", "is erased")
    await noon.maria.sees("Finished", 70)
