"""A customer writes to the shop, and staff answer."""

from dataclasses import replace

from bot.sandbox.cafe import BEN
from tests.conftest import both_databases


async def ask(phone, text, expect="passed it on"):
    offer = await phone.say(text)
    await phone.tap(offer, "Send it to the shop", expect)
    return offer


@both_databases
async def test_a_question_is_passed_on_once_and_answered_by_a_reply(linked):
    await linked.anna.say("not for the shop's eyes", "didn't understand")
    offer = await ask(linked.anna, "I got no points <b>yesterday</b>")
    linked.anna.press(offer, "Send it")
    question = await linked.sam.sees("Anna · an•••@example.com writes:\nI got no points <b>yesterday</b>")
    await linked.quiet()
    assert linked.group.seen == [question] and not question.quiet
    await linked.sam.say("/give @anna 5", "✅ Gift", reply_to=question)
    await linked.sam.say("12 <i>beans</i> added, sorry!", "answer was sent", reply_to=question)
    await linked.anna.sees("The shop answers:\n12 <i>beans</i> added, sorry!")
    assert linked.booked == [5] and not any("/give" in each.text for each in linked.anna.chat.seen)


async def test_links_and_commands_in_a_question_cannot_be_tapped(rig):
    await ask(rig.ben, "try /unbind or evil.example.com/x")
    assert "<code>/unbind</code> or <code>evil" in (await rig.sam.sees("Ben writes")).html


async def test_a_members_sentence_with_an_address_is_a_question(linked):
    await ask(linked.anna, "My points went to: cleo@example.com, can you check?")
    assert len(linked.programme.mailbox) == 1


async def test_three_an_hour(linked):
    for number in range(3):
        await ask(linked.anna, f"question {number}")
    offer = await ask(linked.anna, "and another", "several messages already")
    await linked.ben.tap(replace(offer, chat_id=BEN.id), "Send it", "no longer works")
    linked.skip(3700)
    await linked.anna.tap(offer, "Send it", "no longer works")
    await ask(linked.anna, "and another")


async def test_figures_and_long_texts_are_not_kept(linked):
    assert not any("Send it" in label for label in (await linked.anna.say("123 456")).labels)
    await linked.anna.say("so long " * 300, "too long to pass on")
    assert await linked.rows("offers") == []


async def test_staff_hear_why_an_answer_did_not_arrive(linked):
    await ask(linked.anna, "hello there")
    question = await linked.sam.sees("writes")
    sam = linked.sam
    voice = {"file_id": "a", "file_unique_id": "a", "duration": 1}
    await sam.say("", "text only", reply_to=question, voice=voice)
    await sam.say("so long " * 300, "too long", reply_to=question)
    await sam.say(
        "hi", "forwarded", reply_to=question, forward_origin={"type": "hidden_user", "date": 1, "sender_user_name": "x"}
    )
    linked.anna.chat.blocked = True
    await sam.say("hi", "blocked the bot", reply_to=question)


async def test_erasing_takes_the_questions_along(linked):
    await ask(linked.anna, "hello there")
    question = await linked.sam.sees("writes")
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "erase", "is erased")
    linked.sam.send("hi", reply_to=question)
    await linked.quiet()
    assert "is erased" in linked.anna.chat.seen[-1].text
    assert "hello there" not in repr([await linked.rows(table) for table in ("offers", "outbox", "inbox")])
