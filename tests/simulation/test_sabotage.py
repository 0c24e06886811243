"""The judge can fail. The first sabotages leave journal, receipts and ledger in agreement: only the request differs."""

import ast
import asyncio
from pathlib import Path

import pytest

from bot.chat.staff import export
from bot.chat.views import notices
from bot.loyalty.contacts import customers
from bot.loyalty.journal import limits, matching, sending
from bot.loyalty.journal.rules import Column, Hold
from bot.loyalty.kinds import KINDS, collect, spend, undo
from bot.present import operations as wording
from bot.sandbox.cafe import SECOND_SHOP, SHOP
from bot.store import operations, people
from tests.simulation import runs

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
    patch.setattr(wording, "mask", lambda email: "m•••@home2.example.com")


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
        (daily_total, DID_NOT_WAIT),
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
    assert any(check in runs.storm(seed, 20, faults=False).faults for seed in range(0, 20, 2))


def test_such_a_run_is_clean_without_one():
    assert runs.storm(0, 20, faults=False).faults == {}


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
    seeds = (18, 22, 2, 6, 10, 14, 26)  # Those that are known to catch both come first.
    assert any(check in runs.storm(seed, 30).faults for seed in seeds)


def test_the_judge_imports_nothing_but_itself_and_the_standard_library():
    nodes = [
        node for path in Path("tests/simulation/judge").glob("*.py") for node in ast.walk(ast.parse(path.read_text()))
    ]
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    imported |= {name.name for node in nodes if isinstance(node, ast.Import) for name in node.names}
    assert "decimal" in imported
    assert [name for name in imported if name.startswith(("bot", "tests")) and ".judge" not in name] == []
