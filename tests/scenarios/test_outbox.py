"""Tests who goes first in the outbox, and what becomes of messages that a staff group refuses."""

import asyncio
import re
from contextlib import aclosing

import aiohttp
import pytest

from bot import doctor
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, STAFF_CHAT
from bot.sandbox.loopback import free_port
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.rules import FloodControl, bad
from bot.sandbox.telegram.world import BOT
from bot.store import outbox
from bot.store.database import Database
from bot.store.records.messages import Rank
from tests.conftest import both_databases
from tests.rig import until

REFUSALS = {
    "TOPIC_CLOSED": (lambda group: group.closed_topics.add(None), lambda group: group.closed_topics.clear()),
    "not enough rights": (
        lambda group: setattr(group, "bot_may_write", False),
        lambda group: setattr(group, "bot_may_write", True),
    ),
}


async def health(rig):
    async with aiohttp.request("GET", f"http://127.0.0.1:{rig.settings['PORT']}/healthz") as reply:
        return reply.status, await reply.json()


@both_databases
async def test_a_receipt_passes_a_heap_of_notices(idle):
    idle.telegram.flood = FloodControl()
    rig = await idle.start(TELEGRAM_PACING=True)
    async with rig.app.core.db.write() as tx:
        for user_id in range(1, 601):
            rig.world.chat(user_id)
            await outbox.post(
                tx, rig.clock(), user_id, "message", {"key": "cancelled"}, key=str(user_id), rank=Rank.NOTICE
            )
    await asyncio.sleep(2)

    def delivered():
        return sum(bool(rig.world.chat(user_id).seen) for user_id in range(1, 601))

    before = delivered()
    await rig.sam.say(f"/give {ANNA_EMAIL} 5", "✅")
    assert len(rig.app.pumps[2].running) < rig.app.pumps[2].slots - 10
    assert before > 0 and delivered() - before <= 40
    before = delivered()
    began = rig.clock()
    await asyncio.sleep(5)
    assert delivered() - before <= 20 * (rig.clock() - began + 1)
    assert not +rig.telegram.refusals


async def test_a_customers_receipt_passes_their_own_notices(linked):
    async with linked.app.core.db.write() as tx:
        for rank, key in ((Rank.NOTICE, "cancelled"), (Rank.ANSWER, "slow-down")):
            await outbox.post(tx, linked.clock(), linked.anna.chat_id, "message", {"key": key}, key=key, rank=rank)
    await linked.quiet()
    assert "Cancelled" in linked.anna.chat.seen[-1].text


@both_databases
@pytest.mark.parametrize("reason", REFUSALS)
@pytest.mark.over_http
async def test_what_the_group_refuses_is_kept_and_shown(idle, capsys, reason):
    rig = await idle.start(PORT=free_port())
    (spoil, mend) = REFUSALS[reason]
    rig.expected_errors.append("which is kept")
    spoil(rig.group)
    rig.sam.send(f"/give {ANNA_EMAIL} 5")
    rig.sam.send(f"/give {ANNA_EMAIL} 6")
    await asyncio.sleep(10)
    rig.skip(3 * 24 * 3600)
    await asyncio.sleep(40)
    status, body = await health(rig)
    assert (status, body["ok"], body["groups"]) == (200, False, "down")
    assert await doctor.examine(rig.settings) == 1
    assert re.search(f"(?i){STAFF_CHAT} refuses the bot's messages .*{reason}", capsys.readouterr().out)
    mend(rig.group)
    await rig.sam.sees("✅ Gift of 5", 40)
    await rig.sam.sees("✅ Gift of 6")
    await rig.sam.sees("Digest|digest")
    await rig.quiet()
    assert (await health(rig))[1]["ok"] and await doctor.examine(rig.settings) == 0


async def test_a_closed_general_topic_holds_up_no_other(rig):
    rig.expected_errors.append("which is kept")
    rig.group.closed_topics.add(None)
    rig.sam.send("/id")
    await asyncio.sleep(60)
    await Phone(rig.world, MARIA, STAFF_CHAT, thread_id=7).say(f"/give {ANNA_EMAIL} 5", "✅")


async def test_a_group_that_never_takes_the_bot_back_is_given_up_after_a_week(rig):
    rig.expected_errors += ["which is kept", "out of reach"]
    async with rig.app.core.db.write() as tx:
        await outbox.post(tx, rig.clock(), STAFF_CHAT, "message", {"key": "cancelled"}, key="kept")
        del rig.group.members[BOT.id]

    async def is_waiting():
        return any(row["key"] == "kept" and row["due_at"] for row in await rig.rows("outbox"))

    await asyncio.sleep(40)
    assert await is_waiting()
    rig.skip(7 * 24 * 3600)
    await asyncio.sleep(40)
    assert not await is_waiting()


async def test_a_message_that_can_never_be_sent_is_not_kept(rig, monkeypatch):
    def refuse(fields):
        raise bad("BUTTON_URL_WRONG")

    rig.expected_errors.append("given up")
    monkeypatch.setattr(rig.telegram, "on_send_message", refuse)
    rig.sam.send("/id")
    await until(lambda: rig.telegram.refusals)
    await rig.quiet()


async def test_a_group_that_allows_no_pictures_gets_the_report_as_text(rig, monkeypatch):
    def refuse(fields):
        raise bad("not enough rights to send photos to the chat")

    monkeypatch.setattr(rig.telegram, "on_send_photo", refuse)
    assert not (await rig.maria.say("/report", "Report")).photo


@both_databases
async def test_two_messages_about_one_subject_never_go_at_once(rig):
    await rig.stop()
    async with aclosing(Database(rig.settings["DATABASE_URL"])) as db, db.write() as tx:
        await outbox.post(tx, 1, STAFF_CHAT, "receipt", {}, key="kept", subject="A", rank=Rank.KEPT)
        [kept] = await outbox.claim(tx, "me", 2, 5, [], 20, Rank.KEPT)
        await outbox.post_receipt(tx, 3, STAFF_CHAT, None, "A")
        assert await outbox.claim(tx, "me", 4, 5, [kept.id], 20, Rank.KEPT) == []
        await outbox.postpone(tx, kept, 60)
        assert len(await outbox.claim(tx, "me", 4, 5, [], 20, Rank.KEPT)) == 1


async def test_the_last_free_slot_goes_to_an_answer(rig):
    await rig.stop()
    async with aclosing(Database(rig.settings["DATABASE_URL"])) as db, db.write() as tx:
        await outbox.post(tx, 1, 7, "message", {}, key="older", rank=Rank.NOTICE)
        await outbox.post(tx, 2, 8, "message", {}, key="newer")
        assert [letter.chat_id for letter in await outbox.claim(tx, "me", 3, 1, [], 20, Rank.KEPT)] == [8]
