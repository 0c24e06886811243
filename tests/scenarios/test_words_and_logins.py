"""Tests that a customer's own words are never taken for a login, and that nobody leaves an account unawares."""

import asyncio
from dataclasses import replace

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, SAM
from bot.store import people
from bot.store.records.people import AwaitingCode

NEW = "new@example.com"
MIA = "mia@example.com"
SHOP = "✉️ Send it to the shop"
FORWARDED = {"forward_origin": {"type": "hidden_user", "date": 1, "sender_user_name": "x"}}
PHOTO = [{"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1}]


def mailed(rig):
    return [mail.to for mail in rig.programme.mailbox]


async def test_a_new_address_is_mailed_only_after_the_balance_and_a_choice(linked):
    anna = linked.anna
    for typed in (NEW, f"/link {NEW}", "cleo@example.com", f"Was {ANNA_EMAIL}, my new email is {NEW}"):
        question = await anna.say(typed, f"{ANNA_EMAIL}, where you have 123 beans.*stays behind")
        assert "anyway" in question.labels[1] and (SHOP in question.labels) != typed.startswith("/")
    await anna.tap(await anna.tap(await anna.say(NEW), "Keep my account", "Cancelled"), "Balance", "123")
    await linked.ben.tap(replace(question, chat_id=linked.ben.chat_id), "anyway", "no longer works")
    assert mailed(linked) == [ANNA_EMAIL]
    await anna.tap(await anna.tap(question, "anyway", "📬"), "Join", "One step left")
    await anna.say(linked.programme.mailbox[-1].code, f"Linked to {NEW}.*0 beans.*{ANNA_EMAIL} is no longer linked")
    older = await anna.say(ANNA_EMAIL, f"{NEW}, where you have 0 beans")
    await linked.link(anna, "cleo@example.com")
    await anna.tap(older, "anyway", "cleo@example.com, where you have")


async def test_the_choice_comes_without_a_balance_too(linked):
    linked.leat.delay = 60
    linked.anna.send(NEW)
    await linked.anna.sees("cannot read your balance.*stays behind", seconds=8)
    linked.leat.delay = 0
    linked.leat.down = True
    await linked.anna.say(f"/link {NEW}", "cannot read your balance")
    assert mailed(linked) == [ANNA_EMAIL]


async def test_an_old_join_button_asks_first(linked):
    anna = linked.anna
    screen = await anna.tap(await anna.say(NEW), "anyway", "📬")
    linked.skip(601)
    await anna.tap(screen, "Join", "123 beans.*stays behind")
    async with linked.app.core.db.write() as tx:  # as an earlier release, which never asked, left it
        person = await people.get(tx, ANNA.id)
        await people.change(tx, person, dialogue=AwaitingCode(NEW), dialogue_until=linked.clock() + 600)
    question = await anna.tap(screen, "Join", "123 beans.*stays behind")
    assert NEW not in linked.programme.by_email
    await anna.tap(question, "anyway", "One step left")


async def test_nothing_is_asked_when_nothing_stays_behind(linked):
    await linked.anna.say(f"/link {ANNA_EMAIL}", "📬")
    del linked.programme.contacts[linked.account.uuid]
    await linked.anna.say("cleo@example.com", "📬")


async def test_an_address_in_a_message_is_mailed_nothing(linked):
    await linked.ben.say("/start poster_", "Welcome")
    for phone, name in ((linked.anna, "Anna"), (linked.ben, "Ben")):
        for typed in ("Are you open @ 8?", "Invoice to: cleo@example.com please"):
            offer = await phone.say(typed)
            assert offer.labels[0] == SHOP and "stays behind" not in offer.text
            await phone.tap(offer, SHOP, "passed")
            await linked.sam.sees(f"{name}.*{typed}")
        assert SHOP in (await phone.say("cleo@example.com", **FORWARDED)).labels
        assert SHOP in (await phone.say("", caption="cleo@example.com", photo=PHOTO)).labels
    await linked.phone(SAM).say("Invoice to: cleo@example.com please", "Nothing was booked")
    assert mailed(linked) == [ANNA_EMAIL]


async def test_a_newcomer_confirms_their_address_with_one_tap(rig):
    ben = rig.ben
    await ben.say("/start poster_", "Welcome")
    both = await ben.say(f"{MIA} or {NEW}", "Which address is yours")
    assert both.labels == [f"Use {MIA}", f"Use {NEW}", SHOP]
    for typed in (f"my address is {MIA}", f"Hello {MIA}"):
        question = await ben.say(typed, f"Is {MIA} your address")
        assert question.labels == [f"Use {MIA}", SHOP]
    assert len(rig.programme.contacts) == 3
    await ben.tap(question, "Use", "One step left")
    await ben.tap(both, NEW, "no longer works")
    await ben.say(rig.programme.mailbox[-1].code, f"Linked to {MIA}")
    rig.skip(2 * 86400 - 60)
    await ben.tap(both, NEW, "no longer works")


async def test_a_question_or_a_date_uses_up_no_try(rig):
    await rig.anna.say(ANNA_EMAIL, "📬")
    for typed in ("24.12.2026", "Are you open on 24.12.2026?", "My order 123456 never arrived"):
        await rig.anna.tap(await rig.anna.say(typed, "waiting for the code"), SHOP, "passed")
        await rig.sam.sees(typed)
    assert SHOP not in (await rig.anna.say("it is 1111", "4 tries")).labels
    assert SHOP in (await rig.anna.say("The code on the door is 000000", "3 tries")).labels
    await rig.anna.say(rig.programme.mailbox[-1].code, "Linked")


async def test_an_expired_code_catches_only_itself(rig):
    await rig.anna.say(ANNA_EMAIL, "📬")
    rig.skip(601)
    for typed in ("Do you have oat milk", "24.12.2026", "OPENING", "The code on my voucher is 123456", "join"):
        answer = await rig.anna.say(typed)
        assert "Send a new code" not in answer.labels and (SHOP in answer.labels) == (typed != "join")
    update = rig.anna.send("hello there")
    await asyncio.sleep(1)
    rig.world.edit(update, "hello you")
    assert "waiting" not in (await rig.anna.sees("edit")).text
    await rig.anna.tap(await rig.anna.say(rig.programme.mailbox[-1].code, "expired"), "new code", "📬")
    await rig.anna.say(rig.programme.mailbox[-1].code, "Linked")
