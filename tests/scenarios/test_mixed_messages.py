"""Tests messages that could be taken for two things, and what a customer is told when the bot cannot be sure."""

from bot.loyalty.contacts import customers
from bot.loyalty.members import news, privacy, questions
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN, SAM
from tests.scenarios.test_erasing_limits import erase
from tests.scenarios.test_questions import answered, ask
from tests.traces import names_of, traces

SHOP = "✉️ Send it to the shop"
STOP = "Stop news and offers"
CLEO = "cleo@example.com"


async def test_a_wish_to_stop_is_not_lost_in_whatever_else_a_message_is(linked):
    anna = linked.anna
    await anna.say("/news on", "are on")
    for typed, besides in ((f"stop, my new email is {CLEO}", "stays behind"), ("stop " + "so long " * 300, "too long")):
        assert (await anna.say(typed, f"Shall I stop.*{besides}")).labels[0] == STOP
    await ask(anna, "hello there")
    answer = await answered(linked)
    for number in range(questions.MOST_AN_HOUR):
        await anna.say(f"question {number}", "passed it on", reply_to=answer)
    assert (await anna.say("stop", "Shall I stop.*not sent", reply_to=answer)).labels == [STOP]
    for typed in (f"unsubscribe {CLEO}", f"/stop {ANNA_EMAIL}"):
        await anna.say("/news on", "are on")
        await anna.say(typed, "no news")

    till = linked.phone(SAM)
    await linked.link(till, "sam@example.com")
    await till.say("/news on", "are on")
    assert (await till.say("I don't want these any more", "Shall I stop")).labels[0] == STOP


async def test_a_yes_that_was_written_before_the_question_is_no_answer(linked):
    core = linked.app.core
    before = core.clock() - 1
    await linked.anna.say("/news", "Would you like")
    anna = await customers.person_of(core, ANNA.id)
    assert [await news.awaits_an_answer(core, anna, at) for at in (before, core.clock())] == [False, True]


async def test_an_address_that_the_shop_asked_for_is_mailed_nothing(linked):
    for phone, email in ((linked.anna, ANNA_EMAIL), (linked.ben, CLEO)):
        await ask(phone, "Could I have an invoice")
        await linked.sam.say("To which address?", "was sent", reply_to=await linked.sam.sees("invoice"))
        question = await phone.say(email, "Shall I send")
        assert question.labels == [SHOP, f"Use {email}"]
    assert len(linked.programme.mailbox) == 1
    await linked.ben.tap(question, "Use", "📬")
    await linked.ben.say("sam@example.com", "📬")


async def test_staff_hear_that_an_edited_answer_is_not_passed_on(linked):
    await ask(linked.anna, "When do you open")
    sam = linked.sam
    update = sam.send("At 8", await sam.sees("writes"))
    await sam.sees("was sent")
    linked.world.edit(update)  # A reaction is no edit.
    linked.world.edit(update, "At 9")
    await linked.quiet()
    assert sum("has not seen this version" in each.text for each in linked.group.seen) == 1
    assert linked.anna.chat.seen[-1].text.endswith("At 8")


async def test_a_date_in_one_word_uses_up_no_try(rig):
    await rig.anna.say(ANNA_EMAIL, "📬")
    await rig.anna.say("24may1990", "waiting for the code")


async def test_a_mail_that_leat_did_not_confirm_is_said_to_be_in_doubt(rig):
    assert "not confirmed" not in (await rig.anna.say(ANNA_EMAIL, "📬")).text
    rig.leat.delay = 60
    await rig.ben.say(CLEO, "📬.*has not confirmed")


async def test_somebody_who_never_linked_can_erase_what_they_left(rig):
    ben = rig.ben
    assert not any("Erase" in label for label in (await ben.say("/unlink", "No account")).labels)
    await ben.say("/start poster_", "Welcome")
    await ben.say("Hello ben@example.com", "your address")
    assert "Erase my data" in (await ben.say("/settings", "Settings")).labels
    await ben.tap(await ben.say("delete my data", "No account"), "Erase", "is erased")
    await rig.quiet()
    assert await traces(rig.app.core.db, names_of(BEN, "ben@example.com")) == []


async def test_neither_an_old_button_nor_a_late_answer_brings_back_who_erased(linked):
    core = linked.app.core
    anna = await customers.person_of(core, ANNA.id)
    older = await linked.anna.say("/unlink", "Unlink")
    await erase(linked, linked.anna)
    await linked.anna.tap(older, "Unlink", "is unlinked")
    await questions.note_answered(core, anna)
    await linked.quiet()
    assert await traces(core.db, names_of(ANNA)) == []
    assert not await privacy.has_anything_to_erase(core, await customers.person_of(core, ANNA.id))
