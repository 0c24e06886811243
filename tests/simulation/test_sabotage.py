"""The judge can fail. The first sabotages leave journal, receipts and ledger in agreement: only the request differs."""

import ast
import asyncio
import operator
import re
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

from bot.chat.staff import export
from bot.chat.views import notices
from bot.durations import HOUR
from bot.loyalty.contacts import customers
from bot.loyalty.counter import opening, selling, sessions
from bot.loyalty.journal import limits, matching, prepare, sending
from bot.loyalty.journal.rules import Column, Hold
from bot.loyalty.kinds import KINDS, collect, sale, spend, undo
from bot.loyalty.members import cards
from bot.loyalty.reports import audit_trail, figures, membership, outstanding
from bot.present import counter as counter_wording
from bot.present.receipts import staff_receipt
from bot.sandbox.cafe import ANNA_EMAIL, KIM, MARIA, SECOND_SHOP, SHOP
from bot.store import joins, operations, people
from bot.store.records.operation_parts import Submission
from bot.store.reports import members, sales
from bot.web.miniapp.calls import ROUTES, Call
from tests.simulation import runs
from tests.simulation.test_kept_sales import a_day_without_wifi, rewards_after_late_scans

DIFFERS = "bookings that differ from what was asked"
DID_NOT_WAIT = "bookings that did not wait"


def on_entry(patch, kind, change):
    """Changes each request of this kind as it enters the journal."""
    add = operations.add

    async def tampering(tx, op):
        if op.kind == kind:
            for name, value in (await change(tx, op)).items():
                setattr(op, name, value)
        await add(tx, op)

    patch.setattr(operations, "add", tampering)


def amount(patch):
    async def doubled(tx, op):
        return {"amount": op.amount * 2}

    on_entry(patch, "sale", doubled)


def sign(patch):
    async def given_instead(tx, op):
        return {"credits": -op.credits}

    on_entry(patch, "take", given_instead)


def contact(patch):
    async def the_first_customer(tx, op):
        person = await people.find(tx, "username", "customer1")
        return {"contact_uuid": person.contact_uuid, "email": person.email}

    on_entry(patch, "sale", the_first_customer)


def shop(patch):
    async def the_other_shop(tx, op):
        return {"shop_uuid": SECOND_SHOP if op.shop_uuid == SHOP else SHOP}

    on_entry(patch, "sale", the_other_shop)


def refund_share(patch):
    share = undo.share
    patch.setattr(undo, "share", lambda *terms: share(*terms) + 1)


def approval(patch):
    first_objection = limits.first_objection

    async def never_held(*arguments):
        objection = await first_objection(*arguments)
        return None if isinstance(objection, Hold) else objection

    patch.setattr(limits, "first_objection", never_held)


def consent(patch):
    patch.setattr(KINDS["spend"], "guards", [each for each in spend.Spend.guards if each is not spend.needs_consent])


def handover(patch):
    patch.setattr(collect, "follow", lambda *_: asyncio.sleep(0))


def daily_total(patch):
    async def nothing_so_far(*_):
        return 0

    patch.setattr(operations, "issued_by", nothing_so_far)


def recipient(patch):
    patch.setattr(customers, "holder_of", lambda db, op: people.find(db, "username", "customer1"))
    patch.setattr(customers, "is_for", lambda op, person: True)


def receipt(patch):
    patch.setattr(staff_receipt, "customer_of", lambda *_: "m•••@home2.example.com")


def notice(patch):
    with_balance = notices._with_balance
    patch.setattr(
        notices, "_with_balance", lambda reader, head, *rest: with_balance(reader, head.replace("+", "+1"), *rest)
    )


def report(patch):
    patch.setattr(KINDS["give"], "counts_as", Column.SPENT)


def export_cell(patch):
    patch.setattr(export, "plain", lambda value: str(value + 1))


@pytest.mark.parametrize(
    ("sabotage", "check"),
    [
        *((each, DIFFERS) for each in (amount, sign, contact, shop, refund_share)),
        (approval, DID_NOT_WAIT),
        (consent, DID_NOT_WAIT),
        (handover, "lost"),
        (recipient, "leaks"),
        (receipt, "false receipts"),
        (notice, "false or missing notices"),
        (report, "wrong report lines"),
        (export_cell, "wrong export rows"),
    ],
)
def test_a_sabotage_is_caught_within_a_short_run(monkeypatch, sabotage, check):
    sabotage(monkeypatch)
    seeds = (12, 0, 2, 4, 6, 8, 10, 14, 16, 18)  # The first is known to catch them all.
    assert any(check in runs.storm(seed, 20, faults=False).faults for seed in seeds)


def test_a_daily_total_that_is_not_kept_is_caught(monkeypatch):
    async def two_large_gifts(shop):
        for user in shop.customers[:2]:
            await shop.at_work(KIM).say(f"/give @{user.username} 100 because", "✅")
            await asyncio.sleep(5)

    daily_total(monkeypatch)
    [found] = runs.story(two_large_gifts).faults[DID_NOT_WAIT]
    assert "over the daily total" in found


def test_such_a_run_is_clean_without_one():
    assert runs.storm(12, 20, faults=False).faults == {}


async def a_day_with_every_figure(shop):
    maria = shop.at_work(MARIA)
    for username, undoing in (("customer1", "/refund {} 2.20"), ("customer2", "/reverse {}")):
        sold = await shop.at_work(KIM).say(f"/sale @{username} 12.50", "✅")
        await asyncio.sleep(5)
        await maria.say(undoing.format(re.search(r"(\w{6}) · by", sold.text)[1]), "✅ Re")
    await maria.say("/enrol new@example.org", "is a member now")
    shop.programme.ring_up("new@example.org", SHOP, "7.50")
    annas = shop.programme.by_contact[shop.programme.contact_at(ANNA_EMAIL).uuid]
    shop.programme.reverse(annas[0].uuid, of_reward=False, channel="BUSINESS_DASHBOARD")


def on_result(patch, owner, name, change):
    real = getattr(owner, name)

    async def changed(*arguments):
        return change(await real(*arguments))

    patch.setattr(owner, name, changed)


def refunds_leave_the_turnover(patch):
    add_trade = figures.Totals.add_trade
    patch.setattr(figures.Totals, "add_trade", lambda totals, part: part.turnover < 0 or add_trade(totals, part))


def everybody_is_new(patch):
    on_result(patch, sales, "buyers", lambda found: sales.Buyers(found.total, 0, 0))


def nothing_is_corrected(patch):
    on_result(patch, figures, "corrections", lambda _: figures.Corrections())


def a_credit_is_missing(patch):
    on_result(patch, members, "holdings", lambda held: held._replace(credits=held.credits - 1))


def the_dearest_reward_sets_the_worth(patch):
    patch.setattr(outstanding, "mean", max)


def a_day_to_come_back(patch):
    patch.setattr(membership, "BACK_WITHIN_DAYS", (1, 60, 90))


def nobody_is_added(patch):
    patch.setattr(joins, "add", lambda *_, **__: asyncio.sleep(0))


def a_reversal_adds_turnover(patch):
    on_result(patch, audit_trail, "_left_when_reversed", operator.neg)


def test_each_wrong_figure_is_caught(monkeypatch):
    """Each sabotage has a finding of its own, so one run does for all."""
    findings = {
        refunds_leave_the_turnover: "Turnover is 20.00 for 17.80",
        everybody_is_new: "new, returning and not known are (2, 0, 0)",
        nothing_is_corrected: "the correction of turnover is 0 for -7.50",
        a_credit_is_missing: "the credits outstanding are",
        the_dearest_reward_sets_the_worth: "the worth of 100 credits is 1.10 for 1.00",
        a_day_to_come_back: "the return shares of month 12",
        nobody_is_added: "Maria's members added are 0",
        a_reversal_adds_turnover: "the turnover is not -12.50",
    }
    for sabotage in findings:
        sabotage(monkeypatch)
    found = "\n".join(each for faults in runs.story(a_day_with_every_figure).faults.values() for each in faults)
    assert [each for each in findings.values() if each not in found] == [], found


def test_that_day_is_clean_without_a_sabotage():
    assert runs.story(a_day_with_every_figure).faults == {}


def resend_on_unknown(patch):
    patch.setattr(sending, "Unknown", type("Never", (Exception,), {}))
    patch.setattr(sending, "Unavailable", sending.LeatError)
    patch.setattr(sending.Unavailable, "retry_after", 0, raising=False)


def trust_any_row(patch):
    def is_new(core, op, row):
        mark = op.sending.mark
        return bool(mark) and row.belongs_to(op.contact_uuid, op.email) and row.uuid not in mark.uuids

    patch.setattr(matching, "could_be", is_new)
    patch.setattr(matching.HistoryProfile, "allows", staticmethod(is_new))


@pytest.mark.parametrize(("sabotage", "check"), [(resend_on_unknown, "duplicates"), (trust_any_row, "false receipts")])
def test_a_guess_about_a_lost_reply_is_caught_in_a_storm(monkeypatch, sabotage, check):
    sabotage(monkeypatch)
    seeds = (22, 18, 2, 6, 10, 14, 26)  # Those that are known to catch both come first.
    assert any(check in runs.storm(seed, 30).faults for seed in seeds)


def a_repeat_is_new(patch):
    arrivals = Counter()
    request_by = Call.request_by

    def under_another_key(call, staff):
        request = request_by(call, staff)
        arrivals[request.key] += 1
        return replace(request, key=request.key + "+" * (arrivals[request.key] - 1))

    patch.setattr(Call, "request_by", under_another_key)
    patch.setattr(limits, "REPEAT_SECONDS", -1)


def an_equal_sale_is_dropped(patch):
    first = {}
    sell = sale.sell

    async def once_for_each_amount(core, request, who, amount, unit):
        if amount not in first:
            first[amount] = await sell(core, request, who, amount, unit)
        return replace(first[amount], submission=Submission())

    patch.setattr(sale, "sell", once_for_each_amount)


def an_equal_sale_is_doubted(patch):
    patch.setattr(limits, "REPEAT_SECONDS", HOUR)


def a_slow_sale_is_overtaken(patch):
    look = prepare.look

    async def slow_for_one(core, rules, op):
        await asyncio.sleep(60 if op.amount == Decimal("7.50") else 0)
        await look(core, rules, op)

    patch.setattr(prepare, "look", slow_for_one)
    patch.setattr(operations, "must_wait", lambda *_: asyncio.sleep(0))


def a_code_counts_at_arrival(patch):
    open_session = opening.open_session
    patch.setattr(
        opening, "open_session", lambda core, *given, **_: open_session(core, *given, scanned_at=core.clock())
    )


def any_code_counts(patch):
    patch.setattr(cards, "require_live_at", lambda card, at: None)


def kept_for_less(patch):
    patch.setattr(selling, "SLACK_SECONDS", -HOUR)


def kept_for_longer(patch):
    patch.setattr(selling, "KEPT_SECONDS", 24 * HOUR)


def a_launch_counts_at_arrival(patch):
    patch.setitem(ROUTES, "sale", replace(ROUTES["sale"], is_kept=False))


def a_refusal_names_another(patch):
    patch.setattr(counter_wording, "customer", lambda t, name, email: "Customer 1")


@pytest.mark.parametrize(
    ("sabotage", "finding"),
    [
        (amount, "is a purchase of 15"),
        (contact, "is for me@home"),
        (a_repeat_is_new, "nobody asked for /credit-receptions"),
        (an_equal_sale_is_dropped, "got no answer"),
        (an_equal_sale_is_doubted, "was taken for a repeat"),
        (a_slow_sale_is_overtaken, "was booked before"),
        (a_code_counts_at_arrival, "refused without cause: 'That card code"),
        (any_code_counts, "was booked, though the code had expired"),
        (kept_for_less, "refused without cause: 'This waited"),
        (kept_for_longer, "was booked after more than 12 hours"),
        (a_launch_counts_at_arrival, "held up for the age of a launch"),
        (a_refusal_names_another, "its refusal names Customer 1"),
    ],
)
def test_a_sabotage_of_kept_sales_is_caught(monkeypatch, sabotage, finding):
    sabotage(monkeypatch)
    faults = runs.story(a_day_without_wifi).faults
    assert any(finding in each for found in faults.values() for each in found), faults


def test_a_late_scan_that_counts_as_consent_is_caught_for_spending_handing_over_and_vouchers(monkeypatch):
    begin = sessions.begin
    monkeypatch.setattr(sessions, "begin", lambda *given, **named: begin(*given, **named | {"is_live": True}))
    found = runs.story(rewards_after_late_scans).faults[DID_NOT_WAIT]
    assert ["without a live code" in each for each in found] == [True] * 3


def test_the_judge_imports_nothing_but_itself_and_the_standard_library():
    nodes = [
        node for path in Path("tests/simulation/judge").rglob("*.py") for node in ast.walk(ast.parse(path.read_text()))
    ]
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    imported |= {name.name for node in nodes if isinstance(node, ast.Import) for name in node.names}
    assert "decimal" in imported
    assert [name for name in imported if name.startswith(("bot", "tests")) and ".judge" not in name] == []
