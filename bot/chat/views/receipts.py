"""An operation's one message to staff, in whatever state it is."""

from collections.abc import Sequence
from dataclasses import replace

from bot.chat.screens import Button, Screen, button
from bot.chat.views import my_receipts
from bot.chat.views.reader import Reader
from bot.leat import Code, LeatError
from bot.loyalty.counter import retyping
from bot.loyalty.journal.rules import SPEND_APPROVAL, Asker, Booking
from bot.loyalty.kinds import KINDS
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.present.parsing import addresses
from bot.present.translator import Html, Translator, mask
from bot.store.records.messages import OutboxMessage
from bot.store.records.operations import FAILED, IN_DOUBT, Operation, State

_ICONS = {State.DONE: "✅", State.REFUSED: "❌", State.CANCELLED: "🚫", State.ASKING: "❓", State.HELD: "✋"}


async def receipt(reader: Reader, queued: OutboxMessage) -> Screen:
    op = await reader.operation(queued.subject)
    await fill_in_balance(reader, op)
    if screen := for_the_customer(reader, op):
        return screen
    is_routine = not (op.needs_manager or op.settling.late_of)
    was_just_seen = bool(op.submission.app_terms) and op.state == State.DONE
    return replace(for_staff(reader.t, op), quiet=is_routine and (was_just_seen or not reader.person))


def for_the_customer(reader: Reader, op: Operation, *, with_picture: bool = True) -> Screen | None:
    """None unless the reader asked for it as a customer, or was asked to agree."""
    t = reader.t
    person = reader.person
    if person and person.user_id == op.routing.asked_of:
        return my_receipts.asked(t, op, describe(t, op), _failure(t, op, to_customer=True))
    if person and KINDS[op.kind].asked_by == Asker.CUSTOMER:
        return my_receipts.own(reader, op, describe(t, op), _failure(t, op, to_customer=True), with_picture)
    return None


async def call(reader: Reader, queued: OutboxMessage) -> Screen | None:
    """Rings for a receipt that has come to need a manager since it was sent."""
    t = reader.t
    op = await reader.operation(queued.data["ref"])
    if not op.needs_manager:
        return None
    return Screen(t("call-a-manager", what=describe(t, op), customer=customer_of(t, op), ref=op.ref))


async def fill_in_balance(reader: Reader, op: Operation) -> None:
    """Not every reply of Leat's carries it, and a receipt is true without it."""
    if op.state == State.DONE and op.reception_uuid and op.balance is None and op.contact_uuid:
        try:
            op.balance = await reader.kit.core.leat.balance(op.contact_uuid)
        except LeatError:
            return


def describe(t: Translator, op: Operation) -> Html:
    original = op.basis.original
    return t(
        f"what-{op.kind}",
        amount=t.amount(op.amount, op.unit),
        credits=t.credits(op.credits and abs(op.credits)),
        title=t.title(op.title or (None if original else op.target)),
        original=original.ref if original else "",
    )


def customer_of(t: Translator, op: Operation) -> str:
    if op.email or op.contact_uuid:
        return mask(op.email)
    return t.plain("card-ending", digits=op.card_number[-4:]) if op.card_number else t.plain("no-customer")


def for_staff(t: Translator, op: Operation, *, takes_replies: bool = True) -> Screen:
    done = op.state == State.DONE
    icon = "↩️" if op.ending.undone_by else _ICONS.get(op.state, "⏳")
    moved = done and op.credits is not None and KINDS[op.kind].moves_credits
    change = t("receipt-change", credits=t.credits(op.credits, signed=True)) if moved else None
    if change and op.balance is not None:
        change = t("receipt-change-balance", credits=t.credits(op.credits, signed=True), balance=t.credits(op.balance))
    signature = [f"<code>{op.ref}</code>", t("receipt-by", name=op.actor_name or t.plain("the-customer"))]
    if op.approver_name:
        signature.append(t("receipt-approved", name=op.approver_name))
    text = lines(
        t("receipt-late", ref=op.settling.late_of) if op.settling.late_of else None,
        t("receipt-head", icon=icon, what=describe(t, op), customer=customer_of(t, op)),
        change,
        t("receipt-reason", reason=op.reason) if op.reason else None,
        _status(t, op, takes_replies),
        " · ".join(signature),
    )
    return Screen(text, buttons_for(t, op))


def _status(t: Translator, op: Operation, takes_replies: bool) -> str | None:
    if op.state in FAILED:
        return lines(_failure(t, op), _way_out(t, op))
    if op.state == State.QUEUED and op.may_have_landed and not op.sending.delayed:
        return t("status-confirming")
    if op.state == State.QUEUED:
        return t({"outage": "status-delayed", "key": "status-key", None: "status-queued"}[op.sending.delayed])
    if op.state == State.ASKING:
        return t(
            f"question-{op.approval.question}",
            usual=t.amount(op.approval.usual, op.unit),
            text=op.approval.mentions or "",
        )
    if op.state == State.HELD:
        reason = t(f"held-{op.approval.held_for}")
        return lines(
            t("status-held", reason=reason, credits=t.credits(op.credits, signed=True), until=t.when(op.due_at)),
            None
            if op.sending.balance_seen is None
            else t("counter-balance", balance=t.credits(op.sending.balance_seen)),
        )
    if op.state in IN_DOUBT:
        if not op.awaits_manager:
            return t("status-confirming")
        return t("status-unknown" if op.sends else "status-restored", similar=op.settling.similar)
    if op.ending.undone_by:
        return t("status-undone", ref=op.ending.undone_by)
    if op.settling.proof == "manager":
        return t("status-vouched", name=op.settling.decided_by or "")
    if KINDS[op.kind].hands_over and not op.settling.late_of:
        return t("status-code-sent" if op.item.code else "status-hand-over")
    if takes_replies and retyping.invites_an_amount(op):
        return t("status-retype", minutes=retyping.REPLY_SECONDS // 60)
    if KINDS[op.kind].books == Booking.TOKEN:
        return t(
            "status-token-sent" if op.contact_uuid or op.email else "status-token-open", credits=t.credits(op.credits)
        )
    return None


def _way_out(t: Translator, op: Operation) -> str | None:
    """For a sale to somebody who is no member."""
    if op.ending.booked_as:
        return t("status-booked-as", ref=op.ending.booked_as)
    if not joining.is_for_a_stranger(op):
        return None
    likelier = addresses.suggestion(op.email or "")
    return lines(t("status-slip", meant=mask(likelier)) if likelier else None, t("status-token-instead"))


def _failure(t: Translator, op: Operation, *, to_customer: bool = False) -> str:
    cause = t.problem(Problem(op.error or "went-wrong", **op.ending.error_args))
    if to_customer and op.error == f"leat-{Code.NO_CONTACT}":
        cause = t("account-gone")
    if op.settling.restored_from and not op.was_decided:
        return lines(cause, t("status-from-a-backup"))
    return cause if op.may_have_landed else t("status-failed", cause=cause)


def buttons_for(t: Translator, op: Operation, *, labelled: bool = False) -> list[Sequence[Button]]:
    """`labelled` puts the reference on each button, for a list of operations."""

    def choice(key: str, name: str, *arguments: object, **values: str) -> Button:
        label = t.plain(key, **values)
        return button(f"{label} · {op.ref}" if labelled else label, name, op.ref, *arguments)

    if joining.is_for_a_stranger(op) and t.settings.allow_join:
        return [[choice("button-enrol", "enrol")]]
    if op.state == State.ASKING and op.approval.question == SPEND_APPROVAL:
        return [[choice("button-cancel", "no", SPEND_APPROVAL)]]
    if op.state == State.ASKING:
        question = op.approval.question
        rows: list[Sequence[Button]] = [
            [choice("button-go-ahead", "yes", question), choice("button-no", "no", question)]
        ]
        if question == "unusual" and op.approval.likely:
            rows.append([choice("button-meant", "meant", question, amount=t.amount(op.approval.likely, op.unit))])
        return rows
    if op.state == State.HELD:
        return [[choice("button-approve", "approve"), choice("button-decline", "decline")]]
    if op.awaits_manager or (labelled and op.state == State.UNKNOWN and not op.settling.resend_wanted):
        return [
            [choice("button-went-through", "settle", op.sends, "vouch")],
            [
                choice("button-send-again", "settle", op.sends, "resend"),
                choice("button-drop", "settle", op.sends, "drop"),
            ],
        ]
    if KINDS[op.kind].can_undo(op) and not op.ending.undone_by:
        return [[choice("button-undo", "undo")]]
    return []
