"""Tests the first-day check: what it finds under each reading, and that it leaves nothing behind."""

import asyncio
import itertools
import re
import signal
from dataclasses import fields

import pytest

from bot import doctor, first_day
from bot.loyalty.first_day import findings, holding, runs
from bot.sandbox.cafe import ANNA_EMAIL, SHOP, STAFF_CHAT
from bot.sandbox.faults import LeatFault
from bot.sandbox.leat.programme import Promotion, Readings, Voucher
from bot.sandbox.leat.server import API_KEY
from bot.store import facts, schema
from bot.store import first_day as stored
from bot.store.records.first_day import Record, Run
from tests.conftest import both_databases
from tests.rig import InProcessRig, until

ADDRESS = "spare@example.com"
USUAL = """
    tag-shown channel-shown names-ids filter-honoured total-shown order-newest dates-honoured lag-short clock-right
    reversal-twice overdraft-allowed token-once signature-taken voucher-once limit-shown birthday-kept
    rewards-affordable case-kept joining-works claim-kept survivor-anonymous former-unknown past-kept
"""
ALL_OF_THE_HISTORY = "tag- channel- names- filter- total- order- dates- clock- past-"
READINGS = [
    ({}, ""),
    ({"tags_hidden": True}, "tag-hidden"),
    ({"takes_attributes": False}, "tag-refused"),
    ({"channel_hidden": True}, "channel-hidden"),
    ({"contact_filter_ignored": True}, "filter-ignored"),
    ({"sort_ignored": True}, "order-fixed"),
    ({"oldest_first": True}, "order-oldest"),
    ({"dates_ignored": True}, "dates-ignored"),
    ({"total_hidden": True}, "total-hidden"),
    ({"old_shapes": True}, "names-addresses"),
    ({"lag_seconds": 30}, "lag-long"),
    ({"lag_seconds": 300}, f"lag-endless history-untried {ALL_OF_THE_HISTORY}"),
    ({"clock_ahead": 90}, "clock-ahead"),
    ({"clock_ahead": -7200}, "clock-behind"),
    ({"reverses_twice": False}, "reversal-once"),
    ({"overdraft": "refused"}, "overdraft-refused"),
    ({"overdraft": "stopped"}, "overdraft-stopped"),
    ({"claims_by_api": False}, "token-refused signature-"),
    ({"tokens_pay_twice": True}, "token-twice"),
    ({"repeats_voucher_codes": True}, "voucher-twice"),
    ({"limit_hidden": True}, "limit-hidden"),
    ({"birthday_form": "%Y-%m-%dT00:00:00+00:00"}, ""),
    ({"birthday_form": "%d/%m/%Y"}, "birthday-reworded"),
    ({"birthday_form": "%Y-%m-22T23:00:00+00:00"}, "birthday-wrong"),
    ({"birthday_form": ""}, "birthday-wrong"),
    ({"birthday_form": None}, "birthday-refused"),
    ({"hides_unaffordable": False}, "rewards-all"),
    ({"identifiers_ignore_case": True}, "case-ignored"),
    ({"identifier_form": r"\d{1,16}"}, "case-refused joining-refused claim- survivor- former- past-"),
    ({"claim_keeps": "named"}, "survivor-named"),
    ({"claim_keeps": "neither", "old_uuid": "leads on"}, "survivor-neither former-followed"),
    ({"claim_keeps": "named", "old_uuid": "leads on"}, "survivor-named former-followed"),
    ({"claim_keeps": "named", "old_uuid": "emptied", "left_behind": ("identifiers",)}, "survivor-named former-emptied"),
    ({"claim_seconds": 0}, ""),
    ({"claim_seconds": 600}, "claim-slow survivor- former- past-"),
    ({"left_behind": ("credits",)}, "claim-lost"),
    ({"left_behind": ("history",), "merge_is_a_row": True}, "past-lost"),
    ({"credits_follow_after": 40}, ""),
    # These change nothing that the check reports, and must not mislead it.
    ({"rewards_per_page": 2, "promotions_per_page": 10, "printed_cards_exist": True, "merge_seconds": 1}, ""),
    ({"made_up_address": "{uuid}@example.com", "finds_made_up_addresses": True}, ""),
]
BLIND = {"tags_hidden": True, "channel_hidden": True, "old_shapes": True, "contact_filter_ignored": True}


@pytest.fixture(autouse=True)
def own_signals():
    handlers = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    yield
    for number, handler in handlers.items():
        signal.signal(number, handler)


async def check(rig, address=ADDRESS, *, is_agreed=True):
    app = rig.new_app()
    if isinstance(rig, InProcessRig) and rig.app:
        # Without threads, waiting for SQLite's own lock would also stop the bot that holds it.
        app.core.db._locks = rig.app.core.db._locks
    return await first_day.check(app, address, is_agreed=is_agreed)


async def record(rig):
    app = rig.new_app()
    try:
        return await runs.record(app.core)
    finally:
        await app.close()


def read_as(rig, readings):
    for name, value in readings.items():
        setattr(rig.readings, name, value)


def holdings(rig):
    """Returns all that anybody holds at Leat."""
    p = rig.programme
    p.catch_up()
    return {
        "credits": {each.email: each.balance for each in p.contacts.values() if each.balance},
        "vouchers": [each.code for each in p.vouchers.values() if each.status == "ACTIVE"],
        "cards": sorted({*p.cards, *p.card_details}),
        "birthdays": [each.email for each in p.contacts.values() if each.values.get("birthdate")],
    }


def test_every_reading_is_tried():
    assert {name for readings, _ in READINGS for name in readings} == {each.name for each in fields(Readings)}


@pytest.mark.parametrize(("readings", "differences"), READINGS, ids=str)
async def test_it_names_the_reading_and_takes_everything_back(idle, capsys, readings, differences):
    read_as(idle, readings)
    idle.settings["JOIN_WITHOUT_EMAIL"] = "true"
    before = holdings(idle)
    status = await check(idle)
    outcomes = dict(name.split("-") for name in (USUAL + differences).split())
    expected = {f"{point}-{outcome}" for point, outcome in outcomes.items() if outcome}
    assert {each.name for each in (await record(idle)).run.findings} == expected
    is_unsafe = any(findings.VERDICTS.get(name) == "unsafe" for name in expected)
    output = capsys.readouterr().out
    assert (status, "UNSAFE" in output) == (int(is_unsafe), is_unsafe)
    assert "Nothing of the check is left" in output
    assert len(idle.booked) <= 20
    idle.ahead += 3600
    assert holdings(idle) == before


async def test_it_shows_its_progress_and_its_figures_and_no_secret(idle, capsys):
    read_as(idle, {"lag_seconds": 30, "clock_ahead": 90})
    assert await check(idle) == 0
    output = capsys.readouterr().out
    assert output.index("Step 1 of 7: the test member") < output.index("Step 7 of 7") < output.index("note")
    for figure in (r"took about 3[0-3] s", r"about (89|90) s ahead", r"limit \(5,000\)", r"on offer \(7\)"):
        assert re.search(figure, output)
    member = idle.programme.contact_at(ADDRESS)
    secrets = (API_KEY, idle.programme.secret, "hash=", idle.programme.sign_in_token(member), *idle.programme.vouchers)
    assert [each for each in secrets if each in output] == []


@pytest.mark.parametrize(("answer", "is_started"), [("yes", True), (" Y ", True), ("no", False), ("", False)])
async def test_it_asks_first(idle, capsys, monkeypatch, answer, is_started):
    def answering(prompt):
        assert [call for call in idle.leat.calls if call[0] != "GET"] == []
        assert f"A new test member, {ADDRESS}" in capsys.readouterr().out
        return answer

    monkeypatch.setattr("builtins.input", answering)
    assert await check(idle, is_agreed=False) == int(not is_started)
    assert (ADDRESS in idle.programme.by_email) == bool(idle.booked) == is_started


def spend_it_all(rig, contact):
    rig.programme.book(contact, SHOP, 5, channel="POS")
    rig.programme.book(contact, SHOP, -5, channel="POS")


def bury_the_history(rig, contact):
    spend_it_all(rig, contact)
    rig.readings.contact_filter_ignored = True
    for _ in range(1000):
        rig.programme.book(rig.account, SHOP, 1)


@pytest.mark.parametrize(
    "use",
    [
        spend_it_all,
        bury_the_history,
        lambda rig, contact: setattr(contact, "balance", 3),
        lambda rig, contact: setattr(contact, "prepaid_cents", 100),
        lambda rig, contact: rig.programme.book(contact, SHOP, 0, channel="AUTOMATIONS"),
    ],
)
@pytest.mark.parametrize("was_a_test_member", [False, True])
async def test_it_refuses_a_member_with_a_history_of_their_own(idle, capsys, use, was_a_test_member):
    if was_a_test_member:
        assert await check(idle) == 0
    use(idle, idle.programme.by_email.get(ADDRESS) or idle.programme.add_contact(ADDRESS))
    idle.leat.calls.clear()
    assert await check(idle) == 1
    assert "a history that is not the check’s" in capsys.readouterr().out
    assert [call for call in idle.leat.calls if call[0] != "GET"] == []


@pytest.mark.parametrize(
    "give",
    [
        lambda programme, contact: contact.values.update(firstname="Nina"),
        lambda programme, contact: programme.cards.update({"40099999": contact}),
        lambda programme, contact: programme.vouchers.update(V1=Voucher("V1", "Cookie", contact)),
    ],
)
async def test_it_refuses_a_customer_who_has_not_bought_yet(idle, capsys, give):
    give(idle.programme, idle.programme.add_contact(ADDRESS))
    assert await check(idle) == 1
    assert "may be a customer" in capsys.readouterr().out and idle.booked == []


async def test_it_refuses_a_linked_member_and_one_whose_sale_is_not_listed_yet(rig, capsys):
    rig.programme.add_contact(ADDRESS)
    await rig.link(rig.ben, ADDRESS)
    assert await check(rig) == 1 and "linked to somebody" in capsys.readouterr().out
    rig.readings.lag_seconds = 60
    for command in ("/give", "/take"):
        await rig.maria.say(f"{command} cleo@example.com 1 a test", "✅")
    assert await check(rig, "cleo@example.com") == 1 and "a history that is not" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("spoil", "address", "complaint"),
    [
        (lambda rig: None, "spare.example.com", "email address"),
        (lambda rig: rig.settings.pop("LEAT_SHOP_UUID"), ADDRESS, "No shop has been chosen"),
        (lambda rig: rig.settings.update(LEAT_SHOP_UUID="nowhere"), ADDRESS, "does not know this shop"),
        (lambda rig: rig.settings.update(LEAT_API_KEY="wrong-key"), ADDRESS, "rejects the bot's API key"),
        (lambda rig: setattr(rig.leat, "down", True), ADDRESS, "cannot be reached"),
        (lambda rig: setattr(rig.programme, "most_contacts", 1), ADDRESS, "did not reach its end"),
        (lambda rig: rig.programme.shops_outside.add(SHOP), ADDRESS, "did not reach its end"),
    ],
)
async def test_it_says_why_it_cannot_run(idle, capsys, spoil, address, complaint):
    spoil(idle)
    assert await check(idle, address) == 1
    assert complaint in capsys.readouterr().out and idle.booked == []


@pytest.mark.parametrize(
    ("promotions", "name"),
    [([Promotion("Few", voucher_limit=5)], "vouchers-untried"), ([Promotion("One", None, 1)], "voucher-once")],
)
async def test_it_uses_up_no_limited_voucher(idle, promotions, name):
    idle.programme.promotions = promotions
    assert await check(idle) == 0
    assert name in {each.name for each in (await record(idle)).run.findings}
    assert "Few" not in {each.name for each in idle.programme.vouchers.values()}


async def test_it_keeps_a_birthday_that_was_there(idle, capsys):
    contact = idle.programme.add_contact(ADDRESS)
    contact.values["birthdate"] = "1984-01-02"
    assert await check(idle) == 0
    assert contact.values["birthdate"] == "1984-01-02" and "has a birthday already" in capsys.readouterr().out


async def test_it_runs_in_a_stamp_shop_without_a_secret(stamp_shop):
    del stamp_shop.settings["LEAT_ACCOUNT_SECRET"]
    assert await check(stamp_shop) == 0
    assert {"token-once", "signature-unused"} < {each.name for each in (await record(stamp_shop)).run.findings}


def pay_a_welcome(rig):
    def pay(entry):
        if entry.contact.email == ADDRESS and len(rig.programme.by_contact[entry.contact.uuid]) == 1:
            rig.programme.book(entry.contact, SHOP, 25, channel="AUTOMATIONS")

    rig.programme.on_entry.append(pay)


@pytest.mark.parametrize("readings", [{}, BLIND, {"claim_keeps": "neither", "old_shapes": True}], ids=str)
async def test_it_can_run_again_and_takes_back_a_welcome_gift_too(idle, readings):
    read_as(idle, readings)
    idle.settings["JOIN_WITHOUT_EMAIL"] = "true"
    before = holdings(idle)
    pay_a_welcome(idle)
    assert [await check(idle), await check(idle)] == [0, 0]
    assert holdings(idle) == before


def at_write(rig, number, then):
    """Calls `then` as Leat carries out that write, before the bot has the answer."""
    answer = rig.leat.api.answer
    writes = itertools.count(1)

    def answering(method, path, given):
        result = answer(method, path, given)
        if method != "GET" and next(writes) == number:
            then()
        return result

    rig.leat.api.answer = answering


WRITES = 30
SECOND_CLAIM = 12


@pytest.mark.parametrize(
    "number", [pytest.param(n, marks=[pytest.mark.slow] * (n % 8 > 0)) for n in range(1, WRITES + 1)]
)
async def test_the_next_run_takes_back_what_a_crash_at_any_write_has_left(idle, capsys, number):
    read_as(idle, BLIND | {"claim_keeps": "neither", "repeats_voucher_codes": number % 2 == 0})
    idle.settings["JOIN_WITHOUT_EMAIL"] = "true"
    before = holdings(idle)
    await crash_at_write(idle, number)
    idle.readings.repeats_voucher_codes = False
    is_in_doubt = number == SECOND_CLAIM  # Leat refused it, and nobody heard that.
    assert await check(idle) == int(is_in_doubt)
    assert ("may still arrive" if is_in_doubt else "An earlier check had not") in capsys.readouterr().out
    assert holdings(idle) == before


async def test_a_signal_stops_it_and_it_takes_back_at_once(idle, capsys):
    before = holdings(idle)
    at_write(idle, 5, lambda: signal.raise_signal(signal.SIGINT))
    assert await check(idle) == 130
    assert "It was interrupted" in capsys.readouterr().out and holdings(idle) == before


@pytest.mark.parametrize("fault", list(LeatFault))
async def test_after_any_fault_of_leats_the_running_bot_takes_everything_back(rig, capsys, fault):
    read_as(rig, BLIND)
    rig.leat.late_by = 90
    before = holdings(rig)
    at_write(rig, 3, lambda: rig.leat.faults.armed.append(fault))
    assert await check(rig) == 1
    assert "did not reach its end" in capsys.readouterr().out
    await asyncio.sleep(200 if fault == LeatFault.APPLIED_LATE else 0)
    await rig.run_timer("first-day")
    assert holdings(rig) == before
    assert [row for row in await rig.rows("feed_rows") if row["credits"] in (1, 2, -1, -2, -3)] == []


async def test_what_it_could_not_take_back_is_said_until_it_is_gone(rig, capsys):
    await rig.maria.tap(await rig.maria.say(f"/firstday {ADDRESS}", "real Leat account"), "Start")
    at_write(rig, 3, lambda: setattr(rig.leat, "down", True))
    await rig.maria.sees(r"did not reach its end.*still has \+3 beans", 120)
    rig.leat.down = False
    await rig.maria.sees("did not reach its end.*Nothing of the check is left", 200)
    assert rig.programme.contact_at(ADDRESS).balance == 0


async def test_a_purchase_in_the_middle_stays_with_the_member_and_stops_the_merge(idle):
    idle.settings["JOIN_WITHOUT_EMAIL"] = "true"
    at_write(idle, 9, lambda: idle.programme.ring_up(ADDRESS, SHOP, "10"))
    await check(idle)
    assert idle.programme.contact_at(ADDRESS).balance == 16
    assert "joining-untried" in {each.name for each in (await record(idle)).run.findings}


async def test_only_one_runs_at_a_time(idle, capsys):
    idle.readings.lag_seconds = 60
    first = asyncio.create_task(check(idle))
    await until(lambda: idle.booked)
    assert await check(idle, "other@example.com") == 1
    assert "under way already" in capsys.readouterr().out
    assert await first == 0 and "other@example.com" not in idle.programme.by_email


async def crash_at_write(rig, number):
    app = rig.new_app()
    running = asyncio.create_task(runs.run_here(app.core, ADDRESS, lambda record: None))
    at_write(rig, number, running.cancel)
    await asyncio.wait([running])
    await app.close()
    assert running.cancelled()


async def test_a_count_from_a_backup_takes_nothing_from_a_customer(idle):
    await crash_at_write(idle, 4)
    member = idle.programme.contact_at(ADDRESS)
    idle.programme.ring_up(ADDRESS, SHOP, "10")
    member.balance = 16  # The check's credits were taken back after the backup.
    await idle.start()
    async with idle.app.core.db.write() as tx:
        await facts.put(tx, facts.RESTORED_AT, idle.clock())
    idle.skip(60)
    await idle.run_timer("first-day")
    assert member.balance == 16 and not (await record(idle)).members[0].is_open


async def test_a_customers_credits_are_not_touched_while_a_booking_is_in_doubt(idle):
    await crash_at_write(idle, 4)
    idle.programme.ring_up(ADDRESS, SHOP, "10")
    idle.leat.faults.armed.append(LeatFault.APPLIED_LATE)
    idle.leat.late_by = 90
    await idle.start()
    await asyncio.sleep(300)
    assert idle.booked == [2, 1, 16, -3]


def correct_by_hand_and_buy(programme):
    programme.book(programme.contact_at(ADDRESS), SHOP, -3, channel="BUSINESS_DASHBOARD")
    programme.ring_up(ADDRESS, SHOP, "10")


def pass_the_address_on(programme):
    del programme.contacts[programme.by_email.pop(ADDRESS).uuid]
    programme.add_contact(ADDRESS)
    programme.ring_up(ADDRESS, SHOP, "10")


def pay_a_later_gift(programme):
    programme.book(programme.contact_at(ADDRESS), SHOP, 16, channel="AUTOMATIONS")


@pytest.mark.parametrize("meanwhile", [correct_by_hand_and_buy, pass_the_address_on, pay_a_later_gift])
async def test_what_came_after_an_interruption_is_left_alone(idle, meanwhile):
    await crash_at_write(idle, 4)
    idle.ahead += 4000
    meanwhile(idle.programme)
    await idle.start()
    for _ in range(2):  # The first gives up waiting for the write that had no answer.
        await idle.run_timer("first-day")
    assert idle.programme.contact_at(ADDRESS).balance == 16


async def test_credits_of_hidden_origin_stay_with_a_member_whom_it_did_not_make(idle):
    idle.readings.channel_hidden = True
    member = idle.programme.add_contact(ADDRESS)
    balances = []
    idle.programme.on_entry.append(lambda entry: balances.append(member.balance))
    at_write(idle, 3, lambda: idle.programme.book(member, SHOP, 40, channel="POS"))
    await check(idle)
    assert member.balance == min(balances[balances.index(42) :]) == 40


async def test_a_birthday_that_leat_will_not_clear_is_said_and_given_up_after_an_hour(rig, capsys, monkeypatch):
    answer = rig.leat.api.answer

    def keeping_it(method, path, given):
        result = answer(method, path, given)
        if method == "PUT" and path.startswith("/contacts/"):
            rig.programme.contact_at(ADDRESS).values["birthdate"] = "1990-10-23"
        return result

    monkeypatch.setattr(rig.leat.api, "answer", keeping_it)
    assert await check(rig) == 1 and "may still be at Leat" in capsys.readouterr().out
    rig.skip(4000)
    await rig.run_timer("first-day")
    assert not (await record(rig)).members[0].is_open


async def test_it_names_the_order_when_that_hides_its_rows(idle, capsys):
    read_as(idle, {"oldest_first": True, "contact_filter_ignored": True, "total_hidden": True})
    for _ in range(300):
        idle.programme.book(idle.account, SHOP, 1, at=idle.clock() - 5000)
    assert await check(idle) == 1 and "comes oldest first" in capsys.readouterr().out


async def test_a_full_account_is_no_finding_about_joining(idle):
    idle.settings["JOIN_WITHOUT_EMAIL"] = "true"
    idle.programme.most_contacts = len(idle.programme.contacts) + 1
    assert await check(idle) == 0
    assert "joining-untried" in {each.name for each in (await record(idle)).run.findings}


async def test_a_made_up_address_that_is_in_use_gives_way_to_the_next(rig):
    spend_it_all(rig, rig.programme.add_contact("first-day-test@example.com"))
    await rig.maria.tap(await rig.maria.say("/firstday", "test member"), "made-up", "first-day-test1@example.com")


async def test_a_process_that_stood_still_for_too_long_writes_no_more(idle):
    app = idle.new_app()
    await schema.migrate(app.core.db)
    other = idle.new_app()
    async with holding.held(other.core) as hold:
        idle.ahead += 60
        async with holding.held(app.core):
            with pytest.raises(holding.Busy):
                await hold.save()
        idle.ahead += 60
        async with holding.held(other.core):
            pass
    await asyncio.gather(app.close(), other.close())


async def test_a_second_start_in_the_chat_is_refused(rig):
    rig.readings.lag_seconds = 60
    questions = [await rig.maria.say(f"/firstday {each}", "real Leat") for each in (ADDRESS, "other@example.com")]
    await rig.maria.tap(questions[0], "Start", "Step 2")
    await rig.maria.tap(questions[1], "Start", "under way already")
    assert (await record(rig)).run.address == ADDRESS


async def test_a_run_from_the_chat_is_left_to_the_bot_and_does_not_start_long_after(idle, capsys):
    app = idle.new_app()
    await schema.migrate(app.core.db)
    async with app.core.db.write() as tx:
        await stored.write(tx, Record(run=Run(id="old", asked_at=idle.clock(), address=ADDRESS)))
    assert await check(idle) == 1 and "under way already" in capsys.readouterr().out
    idle.ahead += 3600
    await runs.carry_on(app.core)
    await app.close()
    assert idle.booked == [] and (await record(idle)).run.problem == runs.STOPPED


@both_databases
@pytest.mark.parametrize("readings", [{}, BLIND | {"left_behind": ("history",), "merge_is_a_row": True}], ids=str)
async def test_its_rows_count_in_no_report_or_digest_while_the_bot_runs(idle, readings):
    read_as(idle, readings)
    idle.ahead += idle.seconds_to(12)
    rig = await idle.start(JOIN_WITHOUT_EMAIL=True, FEED_SECONDS=5, LEAT_CALLS_PER_SECOND=100)
    await until(rig.roster_is_filled, 200)
    await rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅")

    async def pages():
        await rig.run_timer("feed")
        return [(await rig.report("today", page)).text for page in (None, "Staff", "Rewards")]

    before = await pages()
    pay_a_welcome(rig)
    assert await check(rig) == 0
    assert await pages() == before
    assert "In all: 4" in (await rig.report("today", "Members")).text
    rig.skip(rig.seconds_to(10))
    digest = await rig.maria.sees("agree", 200)
    assert "€10.00" in digest.text and "Issued: 16" in digest.text and "taken: 0" in digest.text
    await rig.run_timer("roster")
    assert sum(abs(row["credits"]) for row in await rig.rows("feed_rows")) == 123 + 16


async def test_a_test_member_who_becomes_a_customer_counts(rig):
    assert await check(rig) == 0
    rig.programme.ring_up(ADDRESS, SHOP, "10")
    await rig.run_timer("feed")
    assert "€10.00" in (await rig.report("today")).text


async def test_an_owner_runs_it_from_setup(rig):
    about = await rig.maria.tap(await rig.maria.say("/setup", "Shop settings"), "First-day check", "test member")
    question = await rig.maria.tap(about, "made-up", "real Leat account")
    assert rig.booked == [] and "Start" in question.labels[0]
    await rig.sam.tap(question, "Start", "no longer")
    await rig.maria.tap(question, "Start", "Step")
    await rig.maria.tap(question, "Start", "settled already")
    result = await rig.maria.sees("Nothing that I tried is unsafe", 120)
    assert result.text.count("✅") + result.text.count("ℹ️") == 18 and sum(rig.booked) == 0
    again = await rig.maria.say("/firstday", "test member")
    assert (await rig.maria.tap(again, "latest findings", "unsafe")).text == result.text


async def test_only_the_main_groups_managers_run_it(rig):
    about = await rig.maria.say("/firstday", "test member")
    await rig.sam.say(f"/firstday {ADDRESS}", "Only a manager")
    await rig.sam.tap(about, "made-up", "Only a manager")
    question = await rig.maria.say(ADDRESS, f"A new test member, {ADDRESS}", reply_to=about)
    rig.world.chat(STAFF_CHAT).members[rig.maria.user.id] = "member"
    await rig.maria.tap(question, "Start", "Only a manager")
    assert (await record(rig)).run is None


async def test_a_restart_ends_a_run_from_the_chat_and_says_so(rig):
    before = holdings(rig)
    rig.readings.lag_seconds = 60
    await rig.maria.tap(await rig.maria.say(f"/firstday {ADDRESS}", "real Leat account"), "Start", "Step 2")
    await until(lambda: len(rig.booked) == 2)
    await rig.start()
    await rig.maria.sees("It was interrupted.*Nothing of the check is left", 120)
    assert holdings(rig) == before


@pytest.mark.parametrize("language", ["de", "fr", "ru"])
async def test_the_longest_outcome_fits_into_the_chat(idle, language):
    read_as(idle, BLIND | {"lag_seconds": 10, "clock_ahead": 90, "tokens_pay_twice": True, "birthday_form": ""})
    read_as(idle, {"repeats_voucher_codes": True, "left_behind": ("history",)})
    rig = await idle.start(DEFAULT_LANGUAGE=language, JOIN_WITHOUT_EMAIL=True, LEAT_ACCOUNT_SECRET="a-wrong-secret")
    await rig.maria.tap(await rig.maria.say(f"/firstday {ADDRESS}", ADDRESS), "▶️")
    assert (await rig.maria.sees("⛔", 300)).text.count("⛔") == 4


@pytest.mark.over_http
async def test_the_doctor_repeats_what_is_unsafe_until_it_is_turned_off(idle, capsys):
    assert await doctor.examine(idle.settings) == 0 and "it has not been run" in capsys.readouterr().out
    idle.settings["LEAT_ACCOUNT_SECRET"] = "a-wrong-secret"
    assert await check(idle) == 1
    capsys.readouterr()
    idle.leat.fails_for = lambda call: "/loyalty-tokens" in call
    assert await check(idle) == 1  # A run that does not get as far hides nothing.
    assert "remove LEAT_ACCOUNT_SECRET" in capsys.readouterr().out
    assert await doctor.examine(idle.settings) == 1
    assert re.search("FAULT +First day.*remove LEAT_ACCOUNT_SECRET", capsys.readouterr().out)
    del idle.settings["LEAT_ACCOUNT_SECRET"]
    assert await doctor.examine(idle.settings) == 0
