"""Tests that an announcement gets past one person's failure, and that Stop and a pause hold for its vouchers too."""

import asyncio

import pytest

from bot.loyalty.campaigns import announcement_rules, vouchers
from bot.sandbox.faults import LeatFault, TelegramFault
from bot.sandbox.leat.programme import Voucher
from tests.conftest import both_databases
from tests.crowd import HOUR, PASTRY, announce, delete_contact, draft, got, vouchers_of
from tests.rig import until

pytestmark = pytest.mark.slow
CLOSE = ("Audience", "Close")


def writes(rig):
    return rig.leat.calls.count(("POST", "/vouchers"))


def as_it_stands(rig, message):
    return rig.group.messages[message.id].text


async def test_in_an_outage_no_voucher_is_begun_and_none_follows_stop(noon):
    people = await noon.crowd(100)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.down = True
    waiting = await noon.maria.tap(screen, "Send to", "Waiting. Leat gave no answer")
    await asyncio.sleep(200)
    await noon.maria.tap(waiting, "Stop", "stopped it.*left out: 100\n• Stopped before their turn: 100\n.*made: 0\n")
    noon.leat.down = False
    await asyncio.sleep(400)
    assert (sum(vouchers_of(noon, people)), await noon.journal()) == (0, [])


@pytest.mark.parametrize("end", ["Stop", "/stop", "Drop it"])
async def test_a_voucher_in_doubt_is_not_asked_for_again(noon, end):
    [guest] = await noon.crowd(1)
    noon.leat.fails_for = lambda call: call.startswith("POST /vouchers")
    sending = await announce(noon.maria, "Buns", PASTRY, expect="Sending")
    asked = await noon.maria.sees("cannot tell whether", 60)
    if end == "/stop":
        await guest.say(end, "no news")
    else:
        await noon.maria.tap(sending if end == "Stop" else asked, end, "stopped it|dropped it")
    before = writes(noon)
    noon.leat.fails_for = lambda call: False
    await asyncio.sleep(400)
    assert (writes(noon), vouchers_of(noon, [guest]), got([guest], "Buns")) == (before, [0], [0])
    assert "Vouchers made: 0 · asked of Leat without an answer: 1" in as_it_stands(noon, sending)


@both_databases
@pytest.mark.parametrize("late_by", [0.5, 60])
async def test_a_voucher_that_was_on_the_wire_is_counted_and_told(noon, late_by):
    people = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    noon.leat.late_by = late_by
    sending = await noon.maria.tap(screen, "Send to", "Sending")
    await until(lambda: writes(noon))
    await noon.maria.tap(sending, "Stop", "stopped it")
    await asyncio.sleep(100)
    assert (writes(noon), vouchers_of(noon, people), got(people, "Buns")) == (1, [1], [0])
    assert "made: 1 · of those, in a wallet without the message: 1\n" in as_it_stands(noon, sending)


@pytest.mark.parametrize("lands_first", [False, True])
async def test_a_pause_withdraws_a_voucher_and_resume_asks_for_the_same_one(noon, lands_first):
    people = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    noon.leat.late_by = 1000
    noon.maria.press(screen, "Send to")
    await until(lambda: writes(noon))
    noon.leat.down = True
    await noon.maria.sees("Waiting", 60)
    noon.skip(HOUR)
    paused = await noon.maria.sees("Paused. Leat gave no answer.*Maria", 100)
    noon.leat.down = False
    await asyncio.sleep(60)
    assert writes(noon) == 1
    if lands_first:
        [op] = await noon.journal()
        noon.programme.vouchers[op.item.code] = Voucher(op.item.code, "Free pastry", people[0].contact)
    await noon.maria.tap(paused, "Resume", "Finished.*Sent: 1\n🎟 Vouchers made: 1\n")
    await asyncio.sleep(1200)
    assert (vouchers_of(noon, people), [op.state for op in await noon.journal()]) == ([1], ["refused", "done"])


@pytest.mark.parametrize(
    ("choice", "calls"), [(CLOSE, "GET"), (PASTRY, "GET"), (PASTRY, "POST")], ids=["balance", "account", "voucher"]
)
async def test_somebody_for_whom_leat_fails_is_passed_over(noon, choice, calls):
    people = await noon.crowd(6)
    for phone in people:
        phone.contact.balance = 45
    noon.leat.fails_for = lambda call: call.startswith(calls) and people[0].contact.uuid in call
    await announce(
        noon.maria, "Buns", choice, expect="Finished.*Sent: 5 · left out: 1\n• Leat kept failing", seconds=500
    )
    noon.leat.fails_for = lambda call: False
    await asyncio.sleep(400)
    assert (got(people, "Buns"), vouchers_of(noon, people)[0]) == ([0, 1, 1, 1, 1, 1], 0)


async def test_a_failure_that_passes_costs_nobody_their_message(noon):
    [guest] = await noon.crowd(1)
    noon.leat.fails_for = lambda call: guest.contact.uuid in call
    await announce(noon.maria, "Buns", PASTRY, expect="Sending")
    await asyncio.sleep(6)
    noon.leat.fails_for = lambda call: False
    await noon.maria.sees("Finished.*Sent: 1\n")


@pytest.mark.parametrize("calls", ["GET /contacts", "POST /vouchers"])
async def test_a_call_that_fails_for_everybody_pauses_it(noon, calls):
    await noon.crowd(12)
    noon.leat.fails_for = lambda call: call.startswith(calls)
    await announce(noon.maria, "Buns", PASTRY, expect="paused by itself.*Buns.*Leat (failed|gave)", seconds=900)
    assert len(await noon.journal()) <= vouchers.MOST_OPEN
    noon.leat.fails_for = lambda call: False
    noon.maria.press(await noon.maria.say("/campaigns", "Paused"), "Resume")
    await noon.maria.sees("Finished.*Sent: 12\n", 400)


async def test_after_resume_leat_is_asked_again_for_all_who_are_still_to_go(noon):
    await noon.crowd(20)
    screen = await draft(noon.maria, "Buns", PASTRY)
    promotion = noon.programme.promotions.pop(0)
    paused = await noon.maria.tap(screen, "Send to", "Paused.*to go: 15 · .*no voucher: 5\n.*Maria")
    await asyncio.sleep(5)
    noon.programme.promotions.append(promotion)
    await noon.maria.tap(paused, "Resume", "Finished.*Sent: 15 · ")


async def test_without_the_list_of_rewards_nobody_is_called_not_close(noon):
    people = await noon.crowd(6)
    for phone in people:
        phone.contact.balance = 45
    noon.leat.down = True
    await noon.start()
    screen = await draft(noon.maria, "Buns", CLOSE)
    await asyncio.sleep(30)
    noon.leat.down = False
    noon.leat.delay = 1
    noon.maria.press(screen, "Send to")
    await noon.maria.sees("Finished.*Sent: 6\n", 60)


async def test_failures_between_good_answers_are_not_in_a_row(noon, monkeypatch):
    people = await noon.crowd(60)
    noon.leat.fails_for = lambda call: any(phone.contact.uuid in call for phone in people[::10])
    await noon.start(LEAT_CALLS_PER_SECOND=5)
    monkeypatch.setattr(noon.app.core.random, "sample", lambda people, count: list(people))
    await announce(noon.maria, "Buns", CLOSE, expect="Finished.*Leat kept failing for them: 6")


async def test_a_later_announcement_does_not_wait_behind_one_that_is_stuck(noon):
    await noon.crowd(2)
    screen = await draft(noon.maria, "Buns", PASTRY)
    noon.leat.down = True
    await noon.maria.tap(screen, "Send to", "Waiting")
    late_comers = await noon.crowd(2)
    await announce(noon.maria, "Pies", expect="Pies\n✅ Finished.*Sent: 2 · left out: 2", seconds=20)
    assert got(late_comers, "Pies") == [1, 1]


async def test_it_stops_saying_that_it_waits_once_leat_is_back(noon):
    await noon.crowd(120)
    await noon.start(LEAT_CALLS_PER_SECOND=2)
    screen = await draft(noon.maria, "Buns", CLOSE)
    noon.leat.down = True
    await noon.maria.tap(screen, "Send to at most 120", "Sending")
    await noon.maria.sees("Waiting", 60)
    noon.leat.down = False
    await noon.maria.sees("Sending", 120)


async def test_those_for_whom_telegram_refuses_it_are_passed_over(noon, monkeypatch):
    people = await noon.crowd(40)
    monkeypatch.setattr(noon.app.core.random, "sample", lambda people, count: list(people))
    for phone in people[::5]:
        phone.chat.refusal = "PEER_ID_INVALID"
    await announce(noon.maria, "Buns", expect="Finished.*Sent: 32 · left out: 8\n• Telegram refused.*: 8", seconds=30)


async def test_resume_gets_past_the_only_reader_whom_telegram_refuses(noon):
    [guest] = await noon.crowd(1)
    guest.chat.refusal = "PEER_ID_INVALID"
    paused = await announce(noon.maria, "Buns", expect="Paused.*Peer_id_invalid.*to go: 1")
    await noon.maria.tap(paused, "Resume", "Finished, but I know of nobody")
    call = await noon.maria.sees("has ended, and I know of nobody.*Buns.*Telegram refused the message for them: 1")
    assert not call.quiet


@pytest.mark.parametrize(
    ("fault", "cause", "most_lost"),
    [(TelegramFault.SERVER_ERROR, "did not confirm", 8), (TelegramFault.TOO_MANY, "took no messages", 0)],
)
async def test_a_telegram_that_takes_nothing_does_not_use_up_the_audience(noon, fault, cause, most_lost):
    people = await noon.crowd(40)
    screen = await draft(noon.maria, "Buns")
    noon.world.faults.rates = {fault: 1}
    noon.maria.press(screen, "Send to")
    await asyncio.sleep(100)
    noon.skip(HOUR)
    await asyncio.sleep(100)
    noon.world.faults.rates = {}
    paused = await noon.maria.sees(f"Paused. Telegram {cause}.*Maria", 400)
    noon.maria.press(paused, "Resume")
    await noon.maria.sees("Finished", 100)
    assert sum(got(people, "Buns")) >= 40 - most_lost


async def test_a_fault_of_our_own_pauses_it_too(noon, monkeypatch):
    async def broken(*arguments):
        raise ValueError("a bug")

    await noon.crowd(1)
    monkeypatch.setattr(announcement_rules.Announcement, "confirm", broken)
    noon.expected_errors.append("a campaign failed")
    await announce(noon.maria, "Buns", expect="Waiting")
    noon.skip(HOUR)
    await noon.maria.sees("paused by itself.*went wrong on my side", 100)


@both_databases
async def test_a_contact_that_the_bot_knows_is_gone_is_left_out(noon):
    before, meanwhile, here = people = await noon.crowd(3)
    delete_contact(noon, before)
    await before.say("/balance", "no longer")
    noon.skip(10 * HOUR)
    await noon.maria.tap(await draft(noon.maria, "Buns"), "Send to 2", "It goes out")
    delete_contact(noon, meanwhile)
    await meanwhile.say("/wallet", "no longer")
    noon.skip(10 * HOUR)
    await noon.maria.sees("Finished.*Sent: 1 · left out: 1\n• Leat no longer has their account: 1", 70)
    assert (got(people, "Buns"), here.chat.seen[0].text) == ([0, 0, 1], "Buns")


async def test_an_account_that_turns_up_again_or_a_new_one_counts(noon):
    mislaid, deleted = await noon.crowd(2)
    for phone in (mislaid, deleted):
        delete_contact(noon, phone)
    await announce(noon.maria, "Buns", PASTRY, expect="Finished.*no longer has their account: 2")
    await noon.link(deleted)
    assert (await draft(noon.maria, "Pies")).labels[0] == "📣 Send to 1"
    noon.programme.add_contact(mislaid.contact.email, mislaid.contact.uuid)
    await noon.run_timer("gone")
    assert (await draft(noon.maria, "Pies")).labels[0] == "📣 Send to 2"


@pytest.mark.parametrize("choices", [(), (PASTRY,)], ids=["plain", "voucher"])
@pytest.mark.parametrize("word", ["/stop", "Stop"])
async def test_what_was_said_while_the_bot_was_down_is_read_first(noon, word, choices):
    [guest] = await noon.crowd(1)
    noon.skip(10 * HOUR)
    waiting = await announce(noon.maria, "Buns", *choices, expect="It goes out")
    await noon.stop()
    if word == "Stop":
        noon.maria.press(waiting, word)
    else:
        guest.send(word)
    noon.ahead += 10 * HOUR
    polled = noon.telegram.on_get_updates

    async def slowly(fields):
        await asyncio.sleep(5)
        return await polled(fields)

    noon.telegram.on_get_updates = slowly
    await noon.start()
    await noon.maria.sees("Finished|stopped it", 60)
    assert (got([guest], "Buns"), vouchers_of(noon, [guest])) == ([0], [0])


async def test_a_no_that_waits_behind_a_slow_answer_is_read_first(noon):
    [guest] = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns")
    noon.leat.delay = 4
    guest.send("/balance")
    guest.send("/stop")
    await noon.maria.tap(screen, "Send to", "Finished.*Turned news off before their turn: 1")


async def test_updates_that_never_run_dry_do_not_hold_it_for_ever(noon):
    await noon.crowd(2)
    noon.telegram.on_get_webhook_info = lambda fields: {
        "url": "",
        "pending_update_count": 7,
        "has_custom_certificate": False,
    }
    await announce(noon.maria, "Buns", expect="Finished.*Sent: 2")


async def test_a_stop_that_waits_behind_a_slow_answer_is_read_first(noon):
    people = await noon.crowd(1)
    noon.skip(noon.seconds_to(8) - 100)
    waiting = await announce(noon.maria, "Buns", expect="It goes out")
    await asyncio.sleep(noon.seconds_to(8) - 2)
    noon.leat.delay = 6
    noon.maria.send("/lookup cleo@example.com")
    noon.maria.press(waiting, "Stop")
    await asyncio.sleep(2.5)
    await noon.run_timer("campaigns")
    await noon.maria.sees("stopped it")
    assert got(people, "Buns") == [0]


async def test_a_message_that_arrives_after_stop_is_counted(noon):
    [guest] = await noon.crowd(1)
    send = noon.telegram.on_send_message

    async def slowly(fields):
        await asyncio.sleep(4 * (int(fields["chat_id"]) == guest.user.id))
        return send(fields)

    noon.telegram.on_send_message = slowly
    sending = await announce(noon.maria, "Buns", expect="Sending")
    await asyncio.sleep(2)
    await noon.maria.tap(sending, "Stop", "stopped it.*Sent: 0 · may not have arrived: 1")
    await noon.maria.sees("stopped it.*Sent: 1\n")


async def test_an_outage_of_telegram_costs_only_the_messages_that_were_under_way(noon):
    people = await noon.crowd(40)
    answer = noon.telegram.answer
    down_until = []

    async def failing(token, method, fields):
        if sum(got(people, "Buns")) == 10 and not down_until:
            down_until.append(noon.clock() + 10)
        is_down = down_until and noon.clock() < down_until[0] and "Commands" not in method and "Menu" not in method
        return (502, {"ok": False, "description": "Bad Gateway"}) if is_down else await answer(token, method, fields)

    noon.telegram.answer = failing
    await announce(noon.maria, "Buns", expect="Finished.*may not have arrived: [1-4]\n")


@pytest.mark.parametrize("reason", ["Turned news off", "Leat no longer has"])
async def test_who_goes_while_their_voucher_is_made_is_counted_for_that(noon, reason):
    [guest] = await noon.crowd(1)
    screen = await draft(noon.maria, "Buns", PASTRY)
    if reason == "Turned news off":
        noon.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    else:
        noon.leat.fails_for = lambda call: call.startswith("POST") and delete_contact(noon, guest)
    noon.maria.press(screen, "Send to")
    await until(lambda: writes(noon))
    if reason == "Turned news off":
        guest.send("/stop")
    await noon.maria.sees(f"Finished.*left out: 1\n• {reason}")


async def test_no_voucher_is_made_for_somebody_who_was_passed_over_while_it_goes_on(noon):
    passed_over, other = people = await noon.crowd(2)
    noon.leat.fails_for = lambda call: call.startswith("POST")
    await announce(noon.maria, "Buns", PASTRY, expect="cannot tell whether")
    noon.leat.fails_for = lambda call: passed_over.contact.uuid in call or call.startswith("POST")
    await noon.maria.sees("Leat kept failing for them: 1", 200)
    noon.leat.fails_for = lambda call: call.startswith("POST") and other.contact.uuid in call
    await asyncio.sleep(150)
    assert vouchers_of(noon, people) == [0, 0]
