"""Whatever was open in a backup is in doubt: it is searched for first, and then a manager is asked."""

import asyncio
import re
import tempfile
from contextlib import aclosing, asynccontextmanager
from pathlib import Path

import pytest

from bot.sandbox.cafe import ANNA_EMAIL, SAM, SHOP
from bot.sandbox.faults import LeatFault
from bot.store import backup
from bot.store.database import Database
from tests.crowd import draft

either_way = pytest.mark.parametrize("tags_hidden", [False, True])


@pytest.fixture
def forgotten(linked, tmp_path):
    """Returns a context manager whose block runs between a backup and the loss of the database."""

    @asynccontextmanager
    async def block(later=60):
        folder = Path(tempfile.mkdtemp(dir=tmp_path))
        await backup.dump(linked.app.core.db, folder / "backup")
        yield
        await asyncio.sleep(2)
        await linked.stop()
        linked.ahead += later
        url = f"sqlite:///{folder}/restored.db"
        async with aclosing(Database(url)) as db:
            await backup.restore(db, folder / "backup", linked.clock())
        linked.mark = {chat.id: len(chat.seen) for chat in linked.world.chats.values()}
        await linked.start(DATABASE_URL=url)

    return block


def said_since_the_restore(rig):
    return "\n".join(each.text for chat in rig.world.chats.values() for each in chat.seen[rig.mark.get(chat.id, 0) :])


async def ends_as(rig, state):
    await rig.in_state(state)
    await rig.quiet()
    assert not re.search("(?i)nothing (has )?moved|please try again", said_since_the_restore(rig))


@pytest.mark.slow
@either_way
@pytest.mark.parametrize("later", [60, 3 * 86400])
async def test_what_was_approved_and_booked_since_is_found(linked, forgotten, tags_hidden, later):
    linked.readings.tags_hidden = tags_hidden
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    linked.leat.down = True
    await linked.maria.tap(held, "Approve", "Queued")
    async with forgotten(later):
        linked.leat.down = False
        await linked.sam.sees("✅")
    await ends_as(linked, "done")
    assert linked.booked == [2000]


@either_way
async def test_so_is_what_was_approved_only_after_the_backup(linked, forgotten, tags_hidden):
    linked.readings.tags_hidden = tags_hidden
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    async with forgotten():
        linked.skip(1800)
        await linked.maria.tap(held, "Approve", "✅")
    await ends_as(linked, "done")
    assert linked.booked == [2000]


@pytest.mark.slow
@either_way
@pytest.mark.parametrize("was_sent", [False, True])
async def test_a_wish_to_send_again_does_not_outlive_a_restore(linked, forgotten, tags_hidden, was_sent):
    linked.readings.tags_hidden = tags_hidden
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    doubt = await linked.sam.say("/give @anna 9", "cannot tell")
    linked.leat.down = True
    await linked.maria.tap(doubt, "Send again", "Still confirming")
    async with forgotten():
        if was_sent:
            linked.leat.down = False
            await linked.sam.sees("✅")
    linked.leat.down = False
    await asyncio.sleep(30)
    await ends_as(linked, "done" if was_sent else "unknown")
    assert linked.booked == [9] * was_sent


@pytest.mark.slow
async def test_a_redemption_past_its_deadline_keeps_its_code(linked, forgotten):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso", "Redeem it now")
    linked.leat.down = True
    await linked.anna.tap(offer, "Redeem", "queued")
    async with forgotten(3600):
        linked.leat.down = False
        await linked.anna.sees("is yours")
    await ends_as(linked, "done")
    assert linked.booked == [-50] and "Show this code" in linked.anna.chat.messages[offer.id].text


@pytest.mark.parametrize(("answer", "state", "booked"), [("Approve", "done", [9]), ("Decline", "cancelled", [])])
async def test_what_is_not_found_waits_for_a_manager(linked, forgotten, answer, state, booked):
    linked.leat.down = True
    await linked.maria.say(f"/give {ANNA_EMAIL} 9", "Queued")
    async with forgotten():
        pass
    linked.leat.down = False
    held = await linked.maria.sees("from a backup")
    assert linked.booked == []
    linked.maria.press(held, answer)
    await ends_as(linked, state)
    assert linked.booked == booked


async def test_look_alikes_are_left_to_a_manager(linked, forgotten):
    linked.readings.tags_hidden = linked.leat.down = True
    await linked.sam.say("/give @anna 9", "Queued")
    async with forgotten():
        for _ in range(2):
            linked.programme.book(linked.account, SHOP, 9)
    linked.leat.down = False
    await linked.maria.tap(await linked.sam.sees("from a backup.*look like it: 2"), "Send again", "✅")
    assert linked.booked == [9, 9, 9]


async def test_it_does_not_expire_while_it_cannot_be_searched_for(linked, forgotten):
    linked.leat.down = True
    await linked.sam.say("/give @anna 9", "Queued")
    async with forgotten():
        pass
    linked.skip(86400 + 60)
    await ends_as(linked, "unknown")


@pytest.mark.slow
@either_way
async def test_a_message_that_telegram_brings_again_is_not_booked_again(linked, forgotten, tags_hidden):
    linked.readings.tags_hidden = tags_hidden
    async with forgotten():
        update = linked.sam.send("/give @anna 9")
        await linked.sam.sees("✅")
        unseen = linked.sam.send("/give @anna 8")
        linked.world.waiting.remove(unseen)
    for each in (update, unseen):
        linked.world.push(message=each["message"])
    await linked.sam.sees("Gift of 9.*from a backup")
    await linked.quiet()
    assert linked.booked == [9, 8]


@pytest.mark.slow
async def test_a_command_that_waited_in_the_inbox_is_in_doubt_too(linked, forgotten):
    linked.app.inbox.claiming = False
    linked.sam.send("/give @anna 9")
    await asyncio.sleep(2)
    async with forgotten():
        linked.app.inbox.claiming = True
        await linked.sam.sees("✅")
    await ends_as(linked, "done")
    assert linked.booked == [9]


@pytest.mark.slow
async def test_an_approval_that_waited_in_the_inbox_does_not_answer_the_new_question(linked, forgotten):
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    linked.app.inbox.claiming = False
    linked.maria.press(held, "Approve")
    await asyncio.sleep(2)
    async with forgotten():
        pass
    await linked.maria.sees("no longer works")


@pytest.mark.slow
async def test_a_confirmation_that_was_used_since_is_not_used_again(linked, forgotten):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso", "Redeem it now")
    async with forgotten(200):
        await linked.anna.tap(offer, "Redeem", "is yours")
        later = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso", "Redeem it now")
    await linked.anna.tap(offer, "Redeem", "asked the staff to check")
    await linked.anna.tap(later, "Redeem", "/history shows whether")
    assert linked.booked == [-50]


async def test_a_scan_from_the_backup_takes_no_amount(linked, forgotten):
    await linked.link(linked.ben, "cleo@example.com")
    till = linked.phone(SAM)
    await linked.scan(till)
    async with forgotten():
        await linked.scan(till, linked.ben)
    await till.say("10", "restored from a backup")
    assert linked.booked == []


async def test_a_token_that_was_never_sent_waits_like_the_rest(linked, forgotten):
    await linked.sam.say("/token 1000 @anna", "Waiting")
    async with forgotten():
        pass
    await linked.maria.tap(await linked.sam.sees("from a backup"), "Approve", "✅ Token")
    await asyncio.sleep(30)
    assert len(await linked.journal()) == 1


@pytest.mark.slow
async def test_an_approval_after_one_restore_does_not_outlive_a_second(linked, forgotten):
    await linked.sam.say("/give @anna 2000", "Waiting")
    async with forgotten():
        pass
    held = await linked.sam.sees("from a backup")
    linked.leat.down = True
    await linked.maria.tap(held, "Approve", "Queued")
    async with forgotten():
        pass
    linked.leat.down = False
    await ends_as(linked, "held")


async def test_it_is_found_under_whoever_had_taken_the_address(linked, forgotten):
    linked.programme.readdress(linked.account, "anna@elsewhere.example.com")
    linked.programme.add_contact(ANNA_EMAIL)
    linked.leat.down = True
    await linked.sam.say(f"/give {ANNA_EMAIL} 9", "Queued")
    async with forgotten():
        linked.leat.down = False
        await linked.sam.sees("✅")
    await ends_as(linked, "done")


async def test_an_earlier_use_of_a_voucher_is_not_taken_for_this_one(linked, forgotten):
    voucher = linked.programme.vouchers["WELCOME1"]
    voucher.allowed = 3
    voucher.used = 1
    linked.leat.down = True
    await linked.sam.say("/collect WELCOME1 @anna", "Queued")
    async with forgotten():
        pass
    linked.leat.down = False
    await ends_as(linked, "held")


@pytest.mark.slow
async def test_a_write_of_the_lost_database_that_lands_late_is_reported(linked, forgotten):
    held = await linked.sam.say("/give @anna 2000", "Waiting")
    linked.leat.late_by = 40
    linked.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    async with forgotten():
        linked.maria.press(held, "Approve")
    await linked.maria.tap(await linked.sam.sees("from a backup"), "Decline", "may have been carried out")
    await linked.maria.sees("Landed late", 120)


@pytest.mark.slow
async def test_a_manager_who_sent_it_again_vouches_for_the_newer_of_two_rows(linked, forgotten):
    linked.readings.tags_hidden = True
    async with forgotten():
        await linked.sam.tap(await linked.sam.say("/give @anna 7", "✅"), "Undo", "✅ Reversal")
    gift = await linked.sam.say("/give @anna 7", "✅ Gift")
    doubt = await linked.sam.tap(gift, "Undo", "comes from a backup")
    linked.leat.faults.armed.append(LeatFault.REPLY_LOST)
    question = await linked.maria.tap(doubt, "Send again", "2 transactions at Leat")
    await linked.maria.tap(question, "went through", "✅ Reversal")
    assert (await linked.journal())[-1].reception_uuid == linked.programme.ledger[-1].uuid


@pytest.mark.parametrize("is_stopped", [False, True])
async def test_a_voucher_in_doubt_in_a_backup_is_made_on_a_managers_word_but_not_after_stop(
    linked, forgotten, is_stopped
):
    linked.skip(linked.seconds_to(12))
    await linked.crowd(1)
    screen = await draft(linked.maria, "Buns", ("Voucher", "Free pastry"))
    linked.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    sending = await linked.maria.tap(screen, "Send to", "Sending")
    await linked.in_state("unknown")
    if is_stopped:
        await linked.maria.tap(sending, "Stop", "stopped it")
    async with forgotten():
        linked.leat.down = True
    linked.leat.down = False
    asked = await linked.maria.sees("cannot tell whether", 300)
    await asyncio.sleep(120)
    [op] = await linked.journal()
    assert op.state == "unknown" and op.item.code not in linked.programme.vouchers
    linked.maria.press(asked, "went through")
    await linked.in_state("refused" if is_stopped else "done")
    assert (op.item.code in linked.programme.vouchers) != is_stopped


async def test_a_scan_from_before_a_restore_is_never_said_to_have_no_sale(linked, forgotten):
    till = linked.phone(SAM)
    await linked.scan(till)
    async with forgotten():
        await till.say("10", "✅")
    for _ in range(2):
        await till.say("10", "restored from a backup")
    await linked.scan(till)
    await linked.quiet()
    assert "no sale was booked" not in said_since_the_restore(linked) and linked.booked == [16]


async def test_a_list_of_rewards_from_before_a_restore_is_refused_in_its_own_words(linked, forgotten):
    listed = await linked.sam.say("/redeem @anna", "Which")
    async with forgotten():
        pass
    await linked.sam.tap(listed, "Espresso", "whether the reward was booked")


@pytest.mark.parametrize("meant", ["1 visit", "€4.50"])
async def test_a_sale_whose_amount_was_corrected_since_is_found_with_that_amount(linked, forgotten, meant):
    await linked.start(EARN_UNIT="visits")
    question = await linked.sam.say(f"/sale {ANNA_EMAIL} 4.50", "looks like a price")
    async with forgotten():
        await linked.sam.tap(question, meant, "✅ Sale")
    await ends_as(linked, "done")
    assert re.search(f"✅ Sale(:| of) {meant} ", said_since_the_restore(linked)) and len(linked.booked) == 1
