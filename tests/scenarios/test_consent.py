"""Nobody gets news without a yes, and a no holds at once."""

import asyncio
import json

import pytest

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, SHOP
from tests.conftest import both_databases
from tests.crowd import DAY, announce, draft, got
from tests.rig import until

QUESTION = "Would you like news"


async def anna_as_stored(rig):
    return next(row for row in await rig.rows("people") if row["user_id"] == ANNA.id)


@pytest.mark.slow
@both_databases
@pytest.mark.parametrize("moment", ["a sale", "the till", "/start"])
async def test_a_member_is_asked_once_and_silence_is_no(noon, moment):
    rig = noon
    await rig.link()
    await rig.quiet()
    assert got([rig.anna], QUESTION) == [0]
    for amount in ("4", "5"):
        if moment == "a sale":
            await rig.sam.say(f"/sale @anna {amount}", "✅")
        elif moment == "the till":
            rig.programme.ring_up(ANNA_EMAIL, SHOP, amount)
            await rig.anna.sees("🔔", 200)
        else:
            await rig.anna.say("/start", "You have")
        await rig.quiet()
        rig.skip(4 * DAY)  # until the outbox has forgotten it
        await asyncio.sleep(70)
    assert got([rig.anna], QUESTION) == [1]
    assert (await anna_as_stored(rig))["news_asked_at"]
    assert "Nobody has agreed" in (await draft(rig.maria, "Buns")).text
    [other] = await rig.crowd(1)
    await announce(rig.maria, "Buns")
    assert got([rig.anna, other], "Buns") == [0, 1]


async def test_a_yes_is_recorded_with_its_time_and_erased_with_the_rest(noon):
    rig = noon
    await rig.link()
    await rig.sam.say("/sale @anna 4", "✅")
    await rig.anna.tap(await rig.anna.sees(QUESTION), "Yes", "are on")
    assert (await anna_as_stored(rig))["news_answered_at"] == pytest.approx(rig.clock(), abs=5)
    await announce(rig.maria, "Buns")
    held = json.loads((await rig.anna.say("/mydata", "holds on you")).document[1])
    assert held["profile"]["wants_news"] and held["profile"]["news_answered_at"].startswith("20")
    assert [(each["kind"], each["state"]) for each in held["campaigns"]] == [("announcement", "sent")]
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "erase", "is erased")
    assert [(row["user_id"], row["contact_uuid"]) for row in await rig.rows("deliveries")] == [(None, None)]
    await rig.maria.say("/campaigns", "Sent: 1.*0 of 1")


@pytest.mark.slow
@pytest.mark.parametrize(
    "way", ["/stop", "/news off", "/news No!", "STOP", "unsubscribe", "settings", "button", "plea", "block", "unlink"]
)
async def test_each_way_to_say_no(noon, way):
    rig = noon
    anna = noon.anna
    await rig.link()
    await anna.say("/news on", "are on")
    await announce(rig.maria, "Buns")
    message = await anna.sees("Buns")
    if way == "settings":
        await anna.tap(await anna.say("/settings", "are on"), "Stop news", "no news")
    elif way == "button":
        await anna.tap(message, "Stop news", "no news")
        assert anna.chat.messages[message.id].text == "Buns"
    elif way == "plea":
        await anna.say("please stop sending me offers", "no news")
    elif way == "block":
        rig.world.block(ANNA)
        await rig.quiet()
        anna.chat.blocked = False
    elif way == "unlink":
        await anna.tap(await anna.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    else:
        await anna.say(way, "no news")
    rig.skip(7 * DAY)
    [other] = await rig.crowd(1)
    await announce(rig.maria, "Pies")
    assert got([anna, other], "Pies") == [0, 1]


async def test_news_and_notices_are_separate(noon):
    rig = noon
    anna = noon.anna
    await rig.link()
    await anna.say("/stop", "no news")
    await rig.sam.say("/sale @anna 4", "✅")
    await anna.sees("for your purchase")
    await rig.quiet()
    assert got([anna], QUESTION) == [0]
    settings = await anna.tap(await anna.say("/settings", "Settings"), "Mute", "muted")
    await anna.tap(settings, "Get news", "are on")
    await announce(rig.maria, "Buns")
    assert got([anna], "Buns") == [1]


async def test_a_stranger_cannot_agree_and_leaves_no_row(noon):
    await noon.ben.tap(await noon.ben.say("/news", QUESTION), "Yes", "Link your account")
    await noon.ben.say("/stop", "no news")
    assert await noon.rows("people") == []


async def test_stop_also_ends_linking(noon):
    await noon.anna.say(ANNA_EMAIL, "📬")
    await noon.anna.say("stop", "Cancelled.*no news")
    assert (await anna_as_stored(noon))["dialogue"] is None


@pytest.mark.slow
async def test_a_no_in_the_middle_of_a_send_holds(noon):
    rig = await noon.start(TELEGRAM_PACING=True)
    people = await rig.crowd(150)
    rig.maria.press(await draft(rig.maria, "Buns"), "Send to")
    await until(lambda: any(got(people, "Buns")))
    ids = [row["user_id"] for row in sorted(await rig.rows("deliveries"), key=lambda row: row["id"])]
    last = next(phone for phone in people if phone.user.id == ids[-1])
    await last.say("/stop", "no news")
    await rig.maria.sees("Finished.*Sent: 149 · left out: 1", 60)
    assert got([last], "Buns") == [0]


async def test_a_no_while_the_voucher_is_made_holds(noon):
    [guest] = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", ("Voucher", "Free pastry"))
    noon.leat.delay = 3
    noon.maria.press(screen, "Send to")
    await until(noon.journal)
    await guest.say("/stop", "no news")
    await noon.maria.sees("Finished", 60)
    assert got([guest], "Buns") == [0]


async def test_a_block_that_only_the_send_reveals_counts_as_no(noon):
    [guest] = await noon.crowd(1)
    guest.chat.blocked = True
    await announce(noon.maria, "Buns", expect="Finished.*Sent: 0 · turned news off or blocked: 1")
    assert [row["wants_news"] for row in await noon.rows("people")] == [False]


@pytest.mark.slow
@both_databases
async def test_at_most_one_a_day_and_two_a_week(noon):
    [guest] = await noon.crowd(1)
    arrived = []
    for number, days in enumerate((0, 0.2, 0.85, 1, 4, 0.99)):
        noon.skip(days * DAY)
        await noon.crowd(1)
        await announce(noon.maria, f"Offer {number}")
        arrived += got([guest], f"Offer {number}")
    assert arrived == [1, 0, 1, 0, 0, 1]


async def test_the_night_is_the_shops_own(noon):
    [guest] = await noon.crowd(1)
    await noon.maria.say("/setup timezone Asia/Tokyo", "Shop settings")  # where it is 21:00
    await announce(noon.maria, "Buns", expect="It goes out.*8:00")
    noon.skip(10.9 * 3600)
    await asyncio.sleep(70)
    assert got([guest], "Buns") == [0]
    noon.skip(0.1 * 3600)
    await guest.sees("Buns", 70)


@pytest.mark.slow
async def test_a_send_that_reaches_the_night_goes_on_in_the_morning(noon):
    rig = await noon.start(TELEGRAM_PACING=True)
    people = await rig.crowd(300)
    screen = await draft(rig.maria, "Buns")
    rig.skip((21 * 3600 - 37 - rig.clock()) % DAY)
    rig.maria.press(screen, "Send to")
    await asyncio.sleep(90)
    assert 0 < sum(got(people, "Buns")) < 300
    rig.skip(11 * 3600)
    await rig.maria.sees("Finished.*Sent: 300", 120)
    assert all(8 <= message.at % DAY / 3600 < 21 for phone in people for message in phone.chat.seen)
