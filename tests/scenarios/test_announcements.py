"""Tests /announce, from the draft to the last message."""

import asyncio
import re
from contextlib import aclosing
from unittest.mock import AsyncMock

import pytest

from bot.leat import Unavailable, Unknown
from bot.loyalty.campaigns import mailing, planning
from bot.loyalty.journal.rules import Search
from bot.loyalty.kinds.issue import Issue
from bot.sandbox.cafe import KIM, MARIA
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.phone import Phone
from bot.store import backup, campaigns, deliveries
from bot.store import people as people_store
from bot.store.database import Database
from bot.store.records.campaigns import Stage
from tests.conftest import both_databases
from tests.crowd import DAY, PASTRY, PHOTO, announce, at, bought, draft, got, vouchers_of
from tests.rig import ref_of, until


@both_databases
async def test_two_steps_send_it_and_one_message_shows_the_progress(noon):
    people = await noon.crowd(3)
    words = "Buns & <b>pies</b>\n2 for 3.50\n/sale ends at 5"
    preview = await noon.maria.say(f"/announce {words}", "Buns")
    screen = await noon.maria.sees("Not sent yet.*Everyone who agreed: 3")
    assert (preview.text, screen.labels[0], got(people, "Buns")) == (words, "📣 Send to 3", [0, 0, 0])
    noon.maria.press(screen, "Send to")
    noon.maria.press(screen, "Send to")
    done = await noon.maria.sees("Finished.*Sent: 3")
    assert (done.id, done.labels, got(people, words)) == (screen.id, [], [1, 1, 1])
    assert people[0].chat.seen[0].labels == ["Stop news and offers"]


async def test_a_replied_photo_keeps_its_formatting(noon):
    [guest] = await noon.crowd(1)
    noon.world.photos["buns"] = b"a picture"
    marks = [
        {"type": "bold", "offset": 3, "length": 4},
        {"type": "text_link", "offset": 8, "length": 4, "url": "https://example.com/?a=1&b=2"},
        {"type": "spoiler", "offset": 13, "length": 4},
        {"type": "custom_emoji", "offset": 0, "length": 2, "custom_emoji_id": "1"},
    ]
    posted = noon.maria.send("🥐 Buns menu free", photo=PHOTO, caption_entities=marks)["message"]
    await noon.maria.tap(await noon.maria.say("/announce", "Not sent", reply_to_message=posted), "Send to", "Finished")
    message = await guest.sees("Buns")
    link = '<a href="https://example.com/?a=1&amp;b=2">menu</a>'
    assert (message.photo, message.html) == (b"a picture", f"🥐 <b>Buns</b> {link} <tg-spoiler>free</tg-spoiler>")


async def test_what_cannot_be_announced_is_named(noon):
    maria = noon.maria
    await maria.say("/announce", "Type the announcement.*Example")
    await maria.say("/announce " + "x" * 4000, "within 3,?700 characters")
    await maria.say("/announce " + "x" * 900, "within 700 characters", photo=PHOTO)
    sticker = maria.send("", document={"file_id": "f", "file_unique_id": "f"})["message"]
    await maria.say("/announce", "no video, file", reply_to_message=sticker)
    receipt = await maria.say("/sale cleo@example.com 4", "✅")
    await maria.say("/announce", "a message of mine", reply_to=receipt)
    assert await noon.rows("campaigns") == []


async def test_only_a_manager_of_the_main_group(noon):
    people = await noon.crowd(1)
    branch = await noon.branch({KIM.id: "creator"})
    await noon.sam.say("/announce Buns", "manager")
    await noon.sam.say("/campaigns", "manager")
    await Phone(noon.world, KIM, branch.id).say("/announce Buns", "main")
    screen = await draft(noon.maria, "Buns")
    for label in screen.labels:
        await noon.sam.tap(screen, label, "manager")
    await noon.maria.tap(screen, "Cancel", "Cancelled")
    await noon.maria.tap(screen, "Send to", "no longer|out of date")
    assert got(people, "Buns") == [0]


async def test_a_test_goes_to_the_manager_alone(noon):
    people = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    await noon.maria.tap(screen, "Test to me", "tap Start")
    noon.world.chat(MARIA.id)
    await noon.maria.tap(screen, "Test to me", "A test went")
    await noon.phone(MARIA).sees("Buns.*Free pastry")
    assert (got(people, "Buns"), await noon.journal()) == ([0], [])


async def test_a_time_can_be_set_and_an_old_draft_expires(noon):
    [guest] = await noon.crowd(1)
    old = await draft(noon.maria, "Pies")
    days = await noon.maria.tap(await draft(noon.maria, "Buns"), "Time", "When")
    screen = await noon.maria.tap(await noon.maria.tap(days, days.labels[4], "When"), "9:00", "It goes out")
    await noon.maria.tap(screen, "Send to", "It goes out.*9:00")
    noon.skip(2 * DAY + 20.9 * 3600)
    await noon.maria.tap(old, "Send to", "draft has expired")
    await asyncio.sleep(70)
    assert got([guest], "Buns") == [0]
    noon.skip(0.1 * 3600)
    await guest.sees("Buns", 70)


async def test_the_preview_counts_who_may_get_it_at_the_chosen_time(noon):
    maria = noon.maria
    await noon.crowd(2)
    await announce(maria, "Buns")
    screen = await draft(maria, "Pies")
    await maria.tap(screen, "Send to 0", "Nobody would get it")
    today = await at(maria, screen, 0, "3:00")
    assert today.labels[0] == "📣 Send to 0" and "two a week: 2" in today.text
    tomorrow = await at(maria, today, 1, "3:00")
    assert "Another announcement" not in tomorrow.text
    await maria.tap(tomorrow, "Send to 2", "It goes out")
    third = await at(maria, await draft(maria, "Tarts"), 6, "2:00")
    assert third.labels[0] == "📣 Send to 0" and "Another announcement" in third.text
    next_week = await at(maria, third, 7, "8:00")
    assert next_week.labels[0] == "📣 Send to 2" and "Another announcement" not in next_week.text


async def test_a_draft_whose_time_has_passed_does_not_go_at_once(noon):
    people = await noon.crowd(1)
    screen = await at(noon.maria, await draft(noon.maria, "Buns"), 0, "3:00")
    noon.skip(DAY)
    await noon.maria.tap(screen, "Send to", "has passed")
    await asyncio.sleep(70)
    assert got(people, "Buns") == [0]


async def test_those_held_back_are_not_still_to_go(noon):
    rig = await noon.start(TELEGRAM_PACING=True)
    await rig.crowd(40)
    await announce(rig.maria, "Buns", "Hold back half", expect="Sent: \\d+ · to go: (1?\\d|20)\\b")


@both_databases
@pytest.mark.parametrize(
    ("audience", "reached"),
    [("New", [1, 0, 0, 0, 0]), ("Regulars", [0, 1, 0, 0, 0]), ("Lapsed", [0, 0, 1, 1, 0]), ("Close", [0, 0, 0, 0, 1])],
)
async def test_audiences_know_the_till_and_leave_out_refunds(noon, audience, reached):
    new, regular, lapsed, refunded, close = people = await noon.crowd(5)
    bought(noon, new, 2, 2, 2)
    bought(noon, regular, 60, 9, 5, 1)
    bought(noon, lapsed, 31)
    bought(noon, refunded, 50)
    bought(noon, close, 40, 3, amount="13")
    sale = await noon.maria.say(f"/sale {refunded.contact.email} 4", "✅")
    await noon.maria.say(f"/refund {ref_of(sale)} 4", "✅ Refund")
    await noon.take_as_the_past()
    await announce(noon.maria, "Buns", ("Audience", audience))
    assert got(people, "Buns") == reached


@both_databases
async def test_each_gets_a_voucher_of_their_own_that_works_at_the_counter(noon):
    people = await noon.crowd(6)
    await announce(noon.maria, "Buns", PASTRY, "Hold back half", expect="Finished.*Sent: 3 · held back: 3")
    assert vouchers_of(noon, people) == got(people, "Free pastry")
    guest = next(phone for phone in people if phone.chat.seen)
    code = re.search(r"wallet: (\w+) · until", guest.chat.seen[0].text)[1]
    await guest.say("/wallet", code)
    await noon.sam.say(f"/collect {code}", "✅ Voucher")
    assert not any("with an announcement" in message.text for message in noon.group.seen)


@pytest.mark.slow
@pytest.mark.parametrize("fault", LeatFault)
@pytest.mark.parametrize("limit", [None, 1])
async def test_a_voucher_is_made_once_whatever_leat_does(noon, fault, limit):
    people = await noon.crowd(2)
    noon.programme.promotions[0].limit_per_contact = limit
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.faults.armed.append(fault)
    noon.maria.press(screen, "Send to")
    await noon.maria.sees("Finished.*Sent: 2", 900)
    assert (vouchers_of(noon, people), got(people, "Buns"), noon.leat.faults.armed) == ([1, 1], [1, 1], [])


async def test_a_voucher_that_lands_between_the_search_and_the_resend_counts_as_made(noon, monkeypatch):
    monkeypatch.setattr(Issue, "search", AsyncMock(return_value=Search()))
    people = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.faults.armed.append(LeatFault.REPLY_LOST)
    noon.maria.press(screen, "Send to")
    await noon.maria.sees("Finished.*Sent: 1", 900)
    [op] = await noon.journal()
    assert (op.state, op.sends, vouchers_of(noon, people)) == ("done", 2, [1])


@pytest.mark.slow
@pytest.mark.parametrize(("label", "state"), [("Drop it", "cancelled"), ("went through", "done"), (None, "done")])
async def test_a_voucher_that_keeps_failing_holds_up_no_sale_and_asks_a_manager(noon, monkeypatch, label, state):
    [guest] = await noon.crowd(1)
    monkeypatch.setattr(Issue, "write", AsyncMock(side_effect=Unknown("500")))
    noon.maria.press(await draft(noon.maria, "Buns", PASTRY), "Send to")
    asked = await noon.maria.sees("cannot tell whether", 60)
    await asyncio.sleep(140)
    noon.sam.send(f"/sale {guest.contact.email} 10")
    await until(lambda: noon.booked == [16], 10)
    assert (await noon.journal())[0].sends == 8
    monkeypatch.undo()
    if label:
        await noon.maria.tap(asked, label, "dropped it|✅")
    else:
        await noon.maria.sees("✅ Voucher", 200)
    assert ((await noon.journal())[0].state, vouchers_of(noon, [guest])) == (state, [int(state == "done")])


@pytest.mark.slow
async def test_a_voucher_that_keeps_failing_asks_again_after_an_outage(noon, monkeypatch):
    await noon.crowd(1)
    monkeypatch.setattr(Issue, "write", write := AsyncMock(side_effect=Unknown("500")))
    noon.maria.press(await draft(noon.maria, "Buns", PASTRY), "Send to")
    asked = await noon.maria.sees("cannot tell whether", 60)
    write.side_effect = Unavailable("down")
    await until(lambda: "queued" in noon.group.messages[asked.id].text.lower(), 60)
    await asyncio.sleep(60)
    write.side_effect = Unknown("500")
    await until(lambda: "cannot tell whether" in noon.group.messages[asked.id].text, 60)
    assert noon.group.messages[asked.id].labels == asked.labels


async def test_nobody_is_promised_a_voucher_that_leat_refuses(noon):
    people = await noon.crowd(30)
    noon.programme.promotions[0].voucher_limit = 2
    paused = await announce(noon.maria, "Buns", PASTRY, expect="Paused.*limit of vouchers")
    await until(lambda: any("paused by itself" in message.text for message in noon.group.seen))
    assert sum(got(people, "Buns")) == 2
    noon.programme.promotions[0].voucher_limit = None
    await noon.maria.tap(paused, "Resume", "Finished.*no voucher")
    assert vouchers_of(noon, people) == got(people, "Buns") and sum(got(people, "Buns")) > 15


async def test_a_turn_from_before_a_resume_does_not_count_the_old_refusals(noon, monkeypatch):
    core = noon.app.core
    noon.programme.promotions[0].voucher_limit = 1
    await noon.crowd(30)
    paused = await announce(noon.maria, "Buns", PASTRY, expect="Paused")
    await asyncio.sleep(60)
    async with core.db.read() as db:
        [as_it_was] = await campaigns.in_stages(db, Stage.PAUSED)
        *_, turn = await deliveries.next_due(db, as_it_was.id, core.clock(), 30)
    monkeypatch.setattr(planning, "due", AsyncMock(return_value=[]))
    await noon.maria.tap(paused, "Resume", "Sending")
    await mailing.has_its_voucher(core, await mailing.check(core, as_it_was, turn))
    assert [row["state"] for row in await noon.rows("deliveries") if row["id"] == turn.id] == ["no_voucher"]
    assert [row["state"] for row in await noon.rows("campaigns")] == ["sending"]


@pytest.mark.slow
async def test_vouchers_wait_out_an_outage(noon):
    people = await noon.crowd(12)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.down = True
    noon.maria.press(screen, "Send to")
    await asyncio.sleep(100)
    assert not any(got(people, "Buns"))
    noon.leat.down = False
    await noon.maria.sees("Finished.*Sent: 12", 300)
    assert vouchers_of(noon, people) == [1] * 12


async def test_stop_ends_it(noon):
    rig = await noon.start(TELEGRAM_PACING=True)
    people = await rig.crowd(200)
    sending = await announce(rig.maria, "Buns", expect="Sending")
    await until(lambda: any(got(people, "Buns")))
    await rig.sam.tap(sending, "Stop", "manager")
    await rig.maria.tap(sending, "Stop", "Maria stopped it")
    await asyncio.sleep(1)
    reached = sum(got(people, "Buns"))
    await asyncio.sleep(130)
    assert sum(got(people, "Buns")) == reached < 200
    assert "to go" not in (await rig.maria.say("/campaigns", f"Sent: {reached}")).text


async def test_it_pauses_when_many_object_and_a_manager_resumes_it(noon):
    people = await noon.crowd(120)
    for phone in people[16:]:  # so that, in any order, at least 8 of the first 24 object
        phone.chat.blocked = True
    await announce(noon.maria, "Buns", expect="Paused.*of 24 people turned news off")
    reached = sum(got(people, "Buns"))
    await asyncio.sleep(130)
    assert sum(got(people, "Buns")) == reached
    for phone in people:
        phone.chat.blocked = False
    noon.maria.press(await noon.maria.say("/campaigns", "Paused"), "Resume")
    await noon.maria.sees("Finished")
    assert sum(got(people, "Buns")) == reached + 96


async def test_a_few_objections_do_not_pause_it(noon):
    for phone in (await noon.crowd(60))[:7]:
        phone.chat.blocked = True
    await announce(noon.maria, "Buns", expect="Finished.*Sent: 53")


@pytest.mark.slow
async def test_nor_does_a_small_share_of_a_large_send(noon):
    for phone in (await noon.crowd(500))[::50]:
        phone.chat.blocked = True
    await announce(noon.maria, "Buns", expect="Finished.*Sent: 490")


@pytest.mark.parametrize("end", ["Stop", "the night"])
async def test_a_turn_that_is_under_way_ends_too(noon, end):
    people = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.delay = 4
    sending = await noon.maria.tap(screen, "Send to", "Sending")
    await until(noon.journal)
    if end == "Stop":
        await noon.maria.tap(sending, "Stop", "stopped it")
    else:
        await noon.maria.say("/setup timezone Asia/Tokyo", "Shop settings")
    await asyncio.sleep(70)
    assert (vouchers_of(noon, people), got(people, "Buns")) == ([1], [0])


async def test_old_buttons_do_not_start_it_again(noon):
    await noon.crowd(1)
    screen = await draft(noon.maria, "Buns")
    await noon.maria.tap(screen, "Send to", "Finished")
    later = await noon.crowd(1)
    await noon.maria.tap(screen, "Send to", "settled already")
    hours = await noon.maria.tap(await draft(noon.maria, "Pies"), "Time", "When")
    hours = await noon.maria.tap(hours, hours.labels[1], "When")
    noon.skip(2 * 3600)
    await noon.maria.tap(hours, "1:00", "no longer works")
    assert got(later, "Buns") == [0]


async def test_a_turn_that_another_process_has_taken_stays_as_it_ended(noon):
    core = noon.app.core
    [guest] = await noon.crowd(1)
    await announce(noon.maria, "Buns")
    [row] = await noon.rows("deliveries")
    async with core.db.write() as tx:
        [campaign] = await campaigns.in_stages(tx, Stage.DONE)
        campaign.state = Stage.SENDING
        await campaigns.save(tx, campaign)
        turn = mailing.Turn(campaign, await deliveries.find(tx, row["id"]), await people_store.get(tx, guest.user.id))
    assert not await mailing.claim(core, turn)
    assert await noon.rows("deliveries") == [row]


async def test_a_message_that_telegram_refuses_pauses_it(noon):
    await noon.crowd(3)
    noon.world.photos["buns"] = b"a picture"
    screen = await noon.maria.say("/announce Buns", "Not sent yet", photo=PHOTO)
    noon.world.photos.clear()
    await noon.maria.tap(screen, "Send to", "Paused.*Wrong file identifier.*to go: 3")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("fault", "counts"), [(TelegramFault.TOO_MANY, "Sent: 100\n"), (TelegramFault.SERVER_ERROR, "99 · may not have")]
)
async def test_only_what_surely_did_not_arrive_is_sent_again(noon, fault, counts):
    rig = await noon.start(TELEGRAM_PACING=True)
    people = await rig.crowd(100)
    await announce(rig.maria, "Buns", expect="Sending")
    await until(lambda: sum(got(people, "Buns")) > 10)
    rig.world.faults.armed.append(fault)
    await rig.maria.sees(f"Finished.*{counts}", 60)
    assert max(got(people, "Buns")) == 1


async def test_after_a_restore_nothing_is_sent_again(noon, tmp_path):
    people = await noon.crowd(2)
    waiting = await draft(noon.maria, "Pies")
    noon.skip(10 * 3600)
    await announce(noon.maria, "Buns", expect="It goes out")
    await backup.dump(noon.app.core.db, tmp_path / "backup")
    noon.skip(12 * 3600)
    await noon.maria.sees("Finished", 70)
    await noon.stop()
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup", noon.clock())
    await noon.start(DATABASE_URL=url)
    await noon.maria.sees("restored from a backup", 70)
    await noon.maria.tap(waiting, "Send to", "draft has expired")
    assert got(people, "Buns") == [1, 1]
