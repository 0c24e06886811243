"""Words a move to a new address, and what the check afterwards has found."""

from decimal import Decimal

from bot.loyalty.journal.settling import LANDED_LATE
from bot.present.markup import lines
from bot.present.operations import describe, failure
from bot.present.receipts.receipt import Action, Receipt
from bot.present.translator import Translator, mask
from bot.required import required
from bot.store.records.operation_parts import Move
from bot.store.records.operations import FAILED, Operation, State

COUNTED = ("vouchers", "cards", "rewards")


def for_the_customer(t: Translator, op: Operation, *, still_theirs: bool) -> Receipt:
    email = op.move.new_address or mask(None)
    if op.error == LANDED_LATE:
        return Receipt(op, [t("move-after-all", **op.ending.error_args)])
    if op.state in FAILED:
        return Receipt(op, [t("my-failed", what=describe(t, op)), failure(t, op, to_customer=True)], leads_on=True)
    if op.state == State.DONE:
        found = finding(t, op.move, to_customer=True) if still_theirs else None
        return Receipt(op, [t("my-move-done", email=email), found], leads_on=True)
    head = t("my-move-open", email=email)
    if op.state == State.HELD:
        withdraw = Action(t.plain("button-withdraw-move"), "refuse", (op.ref,))
        return Receipt(op, [head, t("my-move-held", until=t.when(op.due_at), ref=op.ref)], [withdraw])
    if op.settling.needs_person:
        return Receipt(op, [head, t("my-move-with-staff", ref=op.ref)])
    return Receipt(op, [head, t("my-move-accepted" if op.settling.accepted else "my-move-queued", ref=op.ref)])


def status(t: Translator, op: Operation) -> str | None:
    """Returns what staff read on the receipt, or None where the usual words fit."""
    move = op.move
    old = mask(move.old_address) if move.old_address else t.plain("move-no-address")
    route = t("move-route", old=old, new=mask(move.new_address)) if move.new_address else None
    if op.error == LANDED_LATE:
        return t("move-after-all", **op.ending.error_args)
    if op.state == State.HELD:
        total = required(move.held_before).credits
        moving = move.source_credits or 0
        doubt = None if op.approval.held_for == "merge" else t(f"held-{op.approval.held_for}")
        sides = t("move-sides", old=t.credits(moving), new=t.credits(total - moving))
        held = t("status-move-held", total=t.credits(total), until=t.when(op.due_at))
        return lines(route, sides, held, doubt and f"⚠️ {doubt}")
    if op.awaits_manager:
        return lines(route, t("status-move-slow" if op.settling.accepted else "status-move-unknown"))
    if op.is_with_leat:
        return lines(route, t("status-move-accepted"))
    return lines(route, finding(t, move, to_customer=False)) if op.state == State.DONE else None


def finding(t: Translator, move: Move, *, to_customer: bool) -> str:
    if move.verdict is None:
        return t("move-checking")
    if move.verdict == "unchecked":
        return t("my-move-unchecked" if to_customer else "move-unchecked")
    expected = required(move.expected)
    found = required(move.found)
    if move.verdict == "adds-up":
        return t("move-adds-up", balance=t.credits(found.credits))
    if move.verdict in ("made-up-for", "arrived-late"):
        arrived = "move-arrived-late" if move.verdict == "arrived-late" else "move-made-up-for"
        return lines(t(arrived, balance=t.credits(found.credits)), None if to_customer else t("move-undo-amends"))
    missing = expected.missing_from(found)
    credits = t("move-adds-up", balance=t.credits(found.credits))
    if expected.credits != found.credits:
        credits = t("move-differs", expected=t.credits(expected.credits), found=t.credits(found.credits))
    prepaid = {"expected": _money(t, expected.prepaid_cents), "found": _money(t, found.prepaid_cents)}
    return lines(
        credits,
        t("move-prepaid-differs", **prepaid) if "prepaid" in missing else None,
        *(t(f"move-missing-{name}", count=missing[name]) for name in COUNTED if name in missing),
        t("my-move-shop-told" if to_customer else "move-nothing-booked"),
    )


def _money(t: Translator, cents: int) -> str:
    return t.amount(Decimal(cents) / 100)
