"""A customer writes to the shop, and staff answer."""

import asyncio
from dataclasses import replace

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN
from tests.conftest import both_databases

FILES = {
    "document": {},
    "voice": {"duration": 1},
    "audio": {"duration": 1},
    "video": {"width": 1, "height": 1, "duration": 1},
    "animation": {"width": 1, "height": 1, "duration": 1},
    "video_note": {"length": 1, "duration": 1},
}
PLACE = {"latitude": 52.3, "longitude": 4.9}


def photo(name):
    return [{"file_id": each, "file_unique_id": each, "width": 1, "height": 1} for each in (f"small {name}", name)]


def file(kind):
    return {kind: {"file_id": f"a {kind}", "file_unique_id": kind} | FILES[kind]}


async def ask(phone, text, expect="passed it on", **extra):
    offer = await phone.say(text, **extra)
    await phone.tap(offer, "Send it to the shop", expect)
    return offer


async def answered(rig, text="Which one?"):
    await rig.sam.say(text, "answer was sent", reply_to=await rig.sam.sees("writes"))
    return await rig.anna.sees("The shop answers")


@both_databases
async def test_a_question_is_passed_on_once_and_answered_by_a_reply(linked):
    await linked.anna.say("not for the shop's eyes", "didn't understand")
    offer = await ask(linked.anna, "Hello,\n\nI got no points <b>yesterday</b>\n  – Anna")
    linked.anna.press(offer, "Send it")
    question = await linked.sam.sees("an•••@example.com writes:\nHello,\n\nI got no points <b>yesterday</b>\n  – Anna")
    await linked.quiet()
    assert linked.group.seen == [question] and not question.quiet
    await linked.sam.say("/give @anna 5", "✅ Gift", reply_to=question)
    await linked.sam.say("12 <i>beans</i> added,\nsorry!", "answer was sent", reply_to=question)
    await linked.anna.sees("The shop answers:\n12 <i>beans</i> added,\nsorry!")
    assert linked.booked == [5] and not any("/give" in each.text for each in linked.anna.chat.seen)


async def test_links_and_commands_in_a_question_cannot_be_tapped_and_none_is_lost(rig):
    await ask(rig.ben, "try /unbind or evil.example.com/x")
    assert "<code>/unbind</code> or <code>evil" in (await rig.sam.sees("Ben writes")).html
    await ask(rig.ben, many := "\n".join(f"see a{number}.com" for number in range(120)))
    assert many in (await rig.sam.sees("Ben writes")).text
    link = {"type": "text_link", "offset": 7, "length": 4, "url": "https://example.com/bill"}
    await ask(rig.ben, "🧾 See here please", entities=[link])
    await rig.sam.sees(r"See here \(https://example.com/bill\) please")


async def test_a_members_sentence_with_an_address_is_a_question(linked):
    await ask(linked.anna, "My points went to: cleo@example.com, can you check?")
    assert len(linked.programme.mailbox) == 1


async def test_three_an_hour_until_staff_answer(linked):
    for number in range(3):
        await ask(linked.anna, f"question {number}")
    offer = await ask(linked.anna, "and another", "not sent.*several messages already")
    await linked.ben.tap(replace(offer, chat_id=BEN.id), "Send it", "no longer works")
    await answered(linked)
    await linked.anna.tap(offer, "Send it", "passed it on")
    for number in range(2):
        await ask(linked.anna, f"question {number}")
    offer = await ask(linked.anna, "and another", "several messages already")
    linked.skip(3700)
    await linked.anna.tap(offer, "Send it", "no longer works")
    await ask(linked.anna, "and another")


async def test_a_code_and_long_texts_are_not_kept(linked):
    assert not any("Send it" in label for label in (await linked.anna.say("123 456")).labels)
    await linked.anna.say("so long " * 300, "too long to pass on")
    assert await linked.rows("offers") == []


async def test_files_go_both_ways(linked):
    rig = linked
    await ask(rig.anna, "points", photo=photo("bill"))
    question, picture = rig.group.seen
    assert "writes:\npoints" in question.text and picture.photo == b"bill"
    await rig.sam.say("Like\nthis", "answer was sent", reply_to=picture, photo=photo("menu"))
    assert (await rig.anna.sees("answers:\nLike\nthis")).photo == b"menu"
    await rig.sam.say(long := "word " * 200 + "end", "answer was sent", reply_to=question, photo=photo("map"))
    assert rig.anna.chat.seen[-2].photo == b"map" and rig.anna.chat.seen[-1].text.endswith(long)
    for kind in FILES:
        await ask(rig.anna, "", **file(kind))
        sent = rig.group.seen[-1]
        assert sent.file == (kind, f"a {kind}")
        await rig.sam.say("", "answer was sent", reply_to=sent, **file(kind))
        assert sent.file in [each.file for each in rig.anna.chat.seen[-2:]]
    await rig.anna.say("", "cannot send that to the shop", location=PLACE)


async def test_an_album_takes_one_tap_also_from_a_stranger(rig):
    def send(name, caption=""):
        return rig.ben.send(caption, photo=photo(name), media_group_id="7")

    send("one", f"Bill for {ANNA_EMAIL}")
    send("two", "the back")
    await rig.quiet()
    [offer] = rig.ben.chat.seen
    await rig.ben.tap(offer, "Send it to the shop", "passed it on")
    send("late")
    await rig.quiet()
    assert [each.photo for each in rig.group.seen if each.photo] == [b"one", b"two", b"late"]
    assert [each.text.split("\n")[1] for each in rig.group.seen if not each.photo] == [
        f"Bill for {ANNA_EMAIL}",
        "the back",
    ]
    assert rig.programme.mailbox == []


async def test_passed_on_is_said_only_once_it_is_so(linked):
    rig = linked
    rig.expected_errors += ["refuses a message", "is given up"]
    rig.group.bot_may_write = False
    await ask(rig.anna, "hello there", "not reached the shop yet")
    rig.group.bot_may_write = True
    await rig.anna.sees("passed it on", 60)
    offer = await rig.anna.say("my bill", photo=photo("bill"))
    rig.world.photos.clear()
    await rig.anna.tap(offer, "Send it", "a photo or file did not")
    rig.group.bot_may_write = False
    await ask(rig.anna, "anyone there", "not reached the shop yet")
    rig.skip(8 * 86400)
    await rig.anna.sees("That did not reach the shop")
    await rig.anna.sees("never reached it")


async def test_a_reply_to_the_answer_is_passed_on_whatever_it_looks_like(linked):
    rig = linked
    await rig.anna.say("/news on", "are on")
    await ask(rig.anna, "hello there")
    for typed in ("points", "24 May 1990", "123456", "cleo@example.com", "Deutsch", "yes", "stop"):
        await rig.anna.say(typed, "passed it on", reply_to=await answered(rig))
        assert f"writes:\n{typed}\n" in rig.group.seen[-1].text
    await rig.quiet()
    assert [each.labels for each in rig.anna.chat.seen if "Shall I stop" in each.text] == [["Stop news and offers"]]
    await rig.anna.say("/balance", "You have", reply_to=await answered(rig))
    assert len(rig.programme.mailbox) == 1


async def test_staff_hear_why_an_answer_did_not_arrive(linked):
    await ask(linked.anna, "hello there")
    question = await linked.sam.sees("writes")
    sam = linked.sam
    await sam.say("", "but not that. Nothing was sent", reply_to=question, location=PLACE)
    linked.anna.chat.takes_voice = False
    await sam.say("", "would not deliver that file", reply_to=question, **file("voice"))
    await sam.say("so long " * 300, "too long", reply_to=question)
    await sam.say(
        "hi", "forwarded", reply_to=question, forward_origin={"type": "hidden_user", "date": 1, "sender_user_name": "x"}
    )
    linked.anna.chat.blocked = True
    await sam.say("hi", "blocked the bot", reply_to=question)


async def test_a_question_that_telegram_did_not_confirm_can_be_answered(linked, monkeypatch):
    api = linked.telegram
    send = api.on_send_message

    async def send_and_hang(fields):
        result = send(fields)
        if len(linked.group.seen) == 1 and int(fields["chat_id"]) < 0:
            await asyncio.sleep(11)
        return result

    monkeypatch.setattr(api, "on_send_message", send_and_hang)
    await ask(linked.anna, "hello there")
    first, _ = linked.group.seen
    await linked.sam.say("hi", "answer was sent", reply_to=first)
    await linked.anna.sees("answers:\nhi")


async def test_erasing_takes_the_questions_along_and_staff_are_told(linked):
    await ask(linked.anna, "hello there")
    question = await linked.sam.sees("writes")
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "erase", "is erased")
    from_an_earlier_release = replace(question, text=question.text.rpartition("\n")[0])
    for each in (question, from_an_earlier_release):
        await linked.sam.say("hi", "not sent.*erased", reply_to=each)
    await linked.quiet()
    assert "is erased" in linked.anna.chat.seen[-1].text
    kept = repr([await linked.rows(table) for table in ("offers", "outbox", "inbox", "shown")])
    assert "hello there" not in kept and f":{ANNA.id}:" not in kept
