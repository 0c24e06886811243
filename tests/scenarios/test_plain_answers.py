"""A customer answers in their own words, or taps a button long after it was offered."""

import asyncio
from dataclasses import replace

from bot.sandbox.cafe import ANNA, ANNA_EMAIL
from bot.sandbox.faults import TelegramFault
from tests.rig import until
from tests.scenarios.test_questions import ask

QUESTION = "Would you like news"
STOP = "Stop news and offers"


async def wants_news(rig):
    return next(row["wants_news"] for row in await rig.rows("people") if row["user_id"] == ANNA.id)


async def test_a_yes_counts_only_as_the_answer_to_the_question(linked):
    rig = linked
    anna = rig.anna
    await anna.say("yes", "didn't understand")
    await ask(anna, "hello there")
    rig.sam.send("/sale @anna 4")
    await anna.sees(QUESTION)
    await anna.say("Ja, graag", "offers are on")
    await anna.say("please stop", "no news")

    async def a_notice():
        await rig.kim.say("/give @anna 5", "✅")
        await anna.sees("from the shop")

    async def the_shops_answer():
        await rig.sam.say("Was it Monday?", "answer was sent", reply_to=rig.group.seen[0])

    for in_between in (a_notice, the_shops_answer, lambda: anna.say("/balance", "You have")):
        question = await anna.say("/news", QUESTION)
        await in_between()
        await rig.quiet()
        assert "📣 Get news and offers" in (await anna.say("yes", "didn't understand")).labels
        assert not await wants_news(rig)
    await anna.say("/news", QUESTION)
    await anna.say("yes", "didn't understand", reply_to=anna.chat.seen[0])
    await anna.say("да", "offers are on", reply_to=question)
    await anna.say("/stop", "no news")
    await anna.say("/news", QUESTION)
    await anna.say("no thanks", "no news")


async def test_a_yes_does_not_answer_a_question_that_has_not_arrived(linked):
    await linked.anna.say("/start", "You have")
    linked.world.faults.armed.append(TelegramFault.TOO_MANY)
    await until(lambda: not linked.world.faults.armed)
    await asyncio.sleep(0.2)
    await linked.anna.say("yes", "didn't understand")
    await linked.anna.sees(QUESTION)
    await linked.anna.say("yes", "offers are on")


async def test_what_may_mean_stop_gets_that_button_first(linked):
    await linked.anna.say("/news on", "are on")
    await linked.anna.say(f"/link {ANNA_EMAIL}", "📬")
    linked.skip(3600)  # A dialogue that has expired leaves nothing to cancel.
    for typed in ("I don't want these any more", "cancel", "нет"):
        offer = await linked.anna.say(typed, "Shall I stop")
        assert offer.labels[0] == STOP
    assert (await linked.anna.say("Is the terrace open?")).labels[:2] == ["✉️ Send it to the shop", STOP]
    await linked.anna.tap(offer, STOP, "no news")
    await linked.anna.say("cancel", "Cancelled")


async def test_birthdays_and_languages_as_people_write_them(linked):
    anna = linked.anna
    for typed in ("24 de mayo de 1990", "/birthday 24 мая 1990 г.", "24th of May 1990"):
        choice = await anna.say(typed, "Tap your date")
        assert choice.labels[0] == "🎂 May 24, 1990"
    assert "✉️ Send it to the shop" in (await anna.say("24 May", "in full.*1990-05-24")).labels
    await anna.tap(choice, "May 24", "Saved")
    await anna.say("24 May", "didn't understand")
    await anna.say("/language Klingon", "don't speak “Klingon”.*Which language")
    await anna.say("/language Deutsch", "Deutsch")
    await anna.say("Englisch", "write in English")


def as_released(message):
    """Returns the message with the button data of an earlier release."""
    rows = [
        [each | {"callback_data": each["callback_data"].partition(":")[0]} for each in row] for row in message.buttons
    ]
    return replace(message, buttons=rows)


async def test_unlink_and_erase_are_stale_after_a_new_link(linked):
    rig = linked
    anna = rig.anna
    settings = await anna.say("/settings", "Settings")
    asked = await anna.say("/unlink", "Unlink")
    unlinked = await anna.tap(asked, "Unlink", "is unlinked")
    await asyncio.sleep(2)
    await rig.link()
    for message, label in ((unlinked, "Erase"), (asked, "Unlink"), (asked, "erase")):
        for version in (message, as_released(message)):
            await anna.tap(version, label, "no longer works.*Nothing was changed")
    await anna.say("/balance", "You have")
    edited_since = await anna.tap(settings, "Unlink", "Unlink anna")
    await anna.tap(as_released(edited_since), "Unlink", "is unlinked")
    await rig.link(email="cleo@example.com")
    latest = await anna.say("/unlink", "Unlink")
    await anna.tap(latest, "Unlink", "is unlinked")
    await anna.tap(unlinked, "Erase", "no longer works")
    await anna.tap(latest, "erase", "is erased")
