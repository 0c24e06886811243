"""Tests ways in which real bots have broken.

Anonymous and forwarded commands and link previews are in test_staff, a restart mid-dialogue in test_linking, and SQLite
on a dyno in system/test_cli.
"""

import asyncio
import json
import logging

import aiohttp
import pytest

from bot import logs
from bot.chat import dispatch
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, MARIA, SAM, STAFF_CHAT
from bot.sandbox.faults import TelegramFault
from bot.sandbox.loopback import free_port
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.api import TOKEN
from bot.sandbox.telegram.world import User
from bot.store import inbox
from tests.conftest import both_databases
from tests.rig import ref_of, until

SUPERGROUP = -1009999999999


@pytest.fixture
async def hooked(idle):
    port = free_port()
    idle.origin = f"http://127.0.0.1:{port}"
    return await idle.start(PORT=port, PUBLIC_URL=idle.origin, METRICS_TOKEN="metrics-token")


async def post(rig, body, secret=None):
    headers = {"X-Telegram-Bot-Api-Secret-Token": rig.telegram.webhook["secret_token"] if secret is None else secret}
    async with aiohttp.request("POST", rig.telegram.webhook["url"], data=body, headers=headers) as reply:
        return reply.status


async def test_a_tap_resent_under_a_new_update_id_acts_once(linked):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso")
    linked.world.push(callback_query=linked.anna.press(offer, "Redeem")["callback_query"])
    await linked.quiet()
    assert linked.booked == [-50]


@both_databases
@pytest.mark.over_http
async def test_a_repeated_update_acts_once(hooked):
    update = hooked.sam.send(f"/give {ANNA_EMAIL} 5")
    statuses = await asyncio.gather(*(post(hooked, json.dumps(update)) for _ in range(10)))
    await hooked.sam.sees("✅")
    assert await post(hooked, json.dumps(update | {"update_id": 5})) == 200
    await hooked.quiet()
    assert set(statuses) == {200} and hooked.booked == [5] and len({each.id for each in hooked.group.seen}) == 1


async def test_update_ids_may_drop(linked):
    await linked.quiet()
    linked.world.next_update_id = 7
    await linked.anna.say("/balance", "123")


async def test_an_edited_command_does_not_run(linked):
    message = linked.sam.send("/give @anna 5")["message"]
    linked.world.push(edited_message=message | {"text": "/give @anna 500", "edit_date": message["date"]})
    linked.world.push(edited_message=message | {"message_id": 999, "edit_date": message["date"]})
    await linked.quiet()
    assert linked.booked == [5]


async def test_a_stale_tap_and_an_identical_edit_are_harmless(linked):
    screen = await linked.anna.say("/balance")
    linked.anna.press(screen, "Balance")
    await linked.quiet()
    assert linked.telegram.refusals["Bad Request: message is not modified"] == 1
    linked.anna.press(screen, "History")
    linked.world.open_taps.clear()
    await linked.anna.sees("Your history")
    del linked.anna.chat.messages[screen.id]
    gone = {"chat": linked.anna.chat.to_json(), "message_id": screen.id, "date": 0}
    linked.world.push(
        callback_query={"id": "x", "from": ANNA.to_json(), "chat_instance": "1", "data": "wallet", "message": gone}
    )
    await linked.anna.sees("Your wallet")
    for data in ("nonsense", "history:-1:x", "reward:9", "undo:K7M2QX", "claim:", "hand:a:b", "desk"):
        linked.world.tap(ANNA, screen, data)
        await linked.anna.sees("")


@both_databases
async def test_simultaneous_writes_all_succeed(rig):
    for number in range(40):
        rig.programme.add_contact(f"c{number}@example.com")
        rig.group.members[number + 1] = "member"
        rig.at_work(User(number + 1, "Staff")).send(f"/give c{number % 20}@example.com {number + 1}")
    await rig.quiet()
    assert sorted(rig.booked) == list(range(1, 41))


async def test_one_persons_updates_run_in_order_and_others_do_not_wait(linked, monkeypatch):
    handle = dispatch.handle
    release = asyncio.Event()
    begun = []

    async def slow_for_anna(kit, update, stored):
        begun.append(update.message.text)
        if update.message.text == "/balance":
            await release.wait()
        await handle(kit, update, stored)

    monkeypatch.setattr(dispatch, "handle", slow_for_anna)
    linked.anna.send("/balance")
    linked.anna.send("/wallet")
    await linked.ben.say("/start", "Welcome")
    assert begun == ["/balance", "/start"]
    release.set()
    await linked.anna.sees("You have")
    await linked.anna.sees("wallet")


@pytest.mark.parametrize("announce", [True, False])
async def test_an_upgraded_group_keeps_working_after_a_restart(linked, announce):
    receipt = await linked.sam.say("/give @anna 1", "✅")
    linked.world.upgrade(STAFF_CHAT, SUPERGROUP, MARIA, announce=announce)
    sam = Phone(linked.world, SAM, SUPERGROUP)
    await sam.say("/give @anna 2", "✅")
    await sam.say(f"/reverse {ref_of(receipt)}", "✅ Reversal")
    await linked.quiet()
    del linked.world.chats[STAFF_CHAT]  # from here on only the stored id can help
    await linked.start()
    await sam.say("/give @anna 3", "✅")


async def test_a_waiting_receipt_follows_the_group_to_its_new_id(linked):
    linked.leat.down = True
    await linked.sam.say("/give @anna 1", "Queued")
    linked.world.upgrade(STAFF_CHAT, SUPERGROUP, MARIA, announce=False)
    linked.leat.down = False
    await Phone(linked.world, SAM, SUPERGROUP).sees("✅")


async def test_forum_topics(linked):
    topic = Phone(linked.world, SAM, STAFF_CHAT, thread_id=42)
    assert (await topic.say("/give @anna 1", "✅")).thread_id == 42
    created = {
        "message_id": 42,
        "date": 1,
        "chat": linked.group.to_json(),
        "forum_topic_created": {"name": "t", "icon_color": 1},
    }
    assert (await topic.say("/reverse", "Give the reference", reply_to_message=created)).thread_id == 42
    assert (await linked.sam.say("/give @anna 2", "✅", message_thread_id=5)).thread_id is None  # a mere reply chain


async def test_markup_in_names_stays_text(rig):
    rig.programme.add_contact("o'brien_&_co@example.com").balance = 500
    rig.programme.rewards["x" * 200] = reward = rig.programme.rewards.pop("espresso")
    reward.uuid = "x" * 200
    reward.title = "<b>Tea</b> & ☕" + "ю" * 300
    rig.anna = rig.phone(User(2**40, "<3 <i>"))
    await rig.anna.say("/start", "Welcome, <3 <i>!")
    await rig.link(email="o'brien_&_co@example.com")
    await rig.redeem("Tea", "<b>Tea</b> & ☕.* is yours")
    sam = rig.at_work(User(SAM.id, "Sam <3 \u202eevil"))
    await sam.say(
        "/give o'brien_&_co@example.com 5 '); DROP TABLE people; <a href=\"x\">",
        "DROP TABLE people; <a href.*by Sam <3 evil",
    )


@both_databases
async def test_ids_above_32_bits(rig):
    rig.world.next_update_id = 2**40
    await rig.link(rig.phone(User(2**52, "Big")))
    await rig.sam.say(f"/give {ANNA_EMAIL} 1", "✅")
    await rig.phone(User(2**52, "Big")).sees(r"\+1 bean")


async def test_a_blocked_customer_does_not_fail_the_operation(linked):
    linked.anna.chat.blocked = True
    await linked.sam.say(f"/give {ANNA_EMAIL} 5", "✅")
    await linked.quiet()
    assert linked.telegram.refusals["Forbidden: bot was blocked by the user"] == 1
    await linked.sam.say("/give @anna 6", "✅")
    assert linked.booked == [5, 6]


async def test_failed_sends_are_retried_and_effects_are_not(linked):
    linked.world.faults.armed += [TelegramFault.SERVER_ERROR, TelegramFault.TOO_MANY] * 2
    await linked.sam.say("/give @anna 5", "✅")
    await linked.anna.sees(r"\+5 beans")
    linked.world.faults.armed += [TelegramFault.SERVER_ERROR]
    await linked.anna.say("/balance", "128")
    assert linked.booked == [5]


async def test_a_delayed_edit_never_replaces_a_receipt(linked):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso")
    linked.world.faults.armed.append(TelegramFault.TOO_MANY)
    linked.anna.press(offer, "Back")
    await linked.anna.tap(offer, "Redeem", "is yours")
    await linked.quiet()
    assert "is yours" in linked.anna.chat.messages[offer.id].text


@pytest.mark.over_http
async def test_the_webhook_checks_its_secret_and_size_and_stays_set(hooked):
    update = json.dumps(
        {
            "update_id": 1,
            "message": hooked.world.message_json(hooked.world.add_message(hooked.group, MARIA, text="/id")),
        }
    )
    assert [await post(hooked, update, secret) for secret in ("", "wrong")] == [403, 403]
    assert [await post(hooked, body) for body in ("x" * 1_100_000, "{", "[" * 100_000, "[]", '{"update_id": "x"}')] == [
        413,
        400,
        400,
        200,
        200,
    ]
    assert await hooked.rows("inbox") == []
    await hooked.stop()
    assert hooked.telegram.webhook["url"] == hooked.origin + "/telegram"


@pytest.mark.over_http
async def test_a_webhook_that_a_poller_removed_is_set_again(hooked):
    async def scheduled():
        timers = {row["name"]: row["due_at"] for row in await hooked.rows("timers")}
        return timers["telegram-webhook"] > hooked.world.clock()

    await until(scheduled)
    hooked.telegram.webhook = {}
    hooked.skip(601)
    await hooked.sam.say("/id", "id is")


@pytest.mark.over_http
async def test_a_send_that_arrived_but_timed_out_repeats_the_message_and_not_the_credit(rig, monkeypatch):
    monkeypatch.setattr("bot.chat.transport.http.SECONDS", 1.0)
    send = rig.telegram.on_send_message

    async def arrive_and_hang(fields):
        rig.telegram.on_send_message = send
        send(fields)
        await asyncio.Event().wait()

    rig.telegram.on_send_message = arrive_and_hang
    await rig.sam.say(f"/give {ANNA_EMAIL} 5", "✅")
    await rig.quiet()
    assert (
        len({ref_of(each) for each in rig.group.seen}) == 1
        and len({each.id for each in rig.group.seen}) >= 2
        and rig.booked == [5]
    )


@pytest.mark.over_http
async def test_health_and_metrics(hooked):
    await hooked.sam.say(f"/give {ANNA_EMAIL} 5000", "Waiting")
    async with aiohttp.ClientSession(hooked.origin) as session:
        assert await (await session.get("/healthz")).json() == {"ok": True} | dict.fromkeys(
            ("database", "inbox", "journal", "outbox"), "ok"
        )
        assert (await session.get("/metrics")).status == 401
        text = await (await session.get("/metrics", headers={"Authorization": "Bearer metrics-token"})).text()
        assert 'loyalty_open_operations{state="held"} 1.0' in text and "loyalty_leat_seconds_count" in text
        worker = next(task for task in asyncio.all_tasks() if task.get_name() == "journal")
        worker.cancel()
        hooked.app.pumps[1]._turned_at -= 60
        reply = await session.get("/healthz")
        assert (reply.status, (await reply.json())["journal"]) == (503, "down")


async def test_a_poisonous_update_blocks_nobody(linked):
    linked.expected_errors.append("is given up")
    broken = {"message_id": 1, "chat": linked.anna.chat.to_json(), "from": {"id": ANNA.id}, "text": "/balance"}
    linked.world.push(message=broken)
    linked.world.push(message="nonsense")
    await linked.anna.sees("Something went wrong")
    await linked.anna.say("/balance", "123")


async def test_an_update_that_keeps_killing_its_process_is_given_up(linked):
    linked.expected_errors.append("is given up")
    message = linked.world.message_json(linked.world.add_message(linked.group, SAM, text="/give @anna 5"))
    async with linked.app.core.db.write("inbox") as tx:
        body = json.dumps({"update_id": 1, "message": message})
        await inbox.add(
            tx, [{"update_id": 1, "sender": SAM.id, "rank": 0, "body": body, "attempts": 5, "received_at": 0}]
        )
    await linked.sam.sees("Something went wrong")
    assert linked.booked == []


async def test_a_flood_is_refused_at_the_door(linked):
    for _ in range(300):
        linked.anna.send("/balance")
    await linked.anna.sees("more than I can keep up with")
    await linked.ben.say("/start", "Welcome")
    await linked.quiet()
    assert len(await linked.rows("inbox")) < 100


@both_databases
async def test_old_rows_are_pruned_and_the_journal_is_kept(linked):
    await linked.sam.say("/give @anna 5", "✅")
    await linked.quiet()
    assert (
        {row["body"] for row in await linked.rows("inbox")}
        == {row["data"] for row in await linked.rows("outbox")}
        == {None}
    )
    before = {row["id"] for row in await linked.rows("outbox")}
    linked.skip(4 * 86400)

    async def pruned():
        return not await linked.rows("inbox") and all(row["view"] == "digest" for row in await linked.rows("outbox"))

    await until(pruned)
    assert before and len(await linked.journal()) == 1


def test_logs_are_json_with_the_reference_and_without_secrets():
    error = ValueError(
        f"POST /bot{TOKEN}/x postgres://u:pw@db https://p/l?version=v3&hash=abc anna@example.com key-123"
    )
    record = logging.LogRecord("bot", logging.ERROR, "", 0, "%s", (error,), (ValueError, error, None))
    record.ref = "K7M2QX"
    line = logs.JsonLines(["key-123"]).format(record)
    assert json.loads(line)["ref"] == "K7M2QX"
    assert not any(secret in line for secret in (TOKEN, "pw", "abc", "anna", "key-123"))
