"""An operation's one message, in whatever state it is."""

from collections.abc import Sequence

from bot.chat.screens import Button, Screen, button, lines
from bot.chat.translator import Html, Translator, mask
from bot.chat.views.reader import Reader
from bot.leat import Code, LeatError
from bot.loyalty import customers
from bot.loyalty.journal.rules import Asker, Booking
from bot.loyalty.kinds import KINDS
from bot.loyalty.problems import Problem
from bot.store.outbox import Letter
from bot.store.records import FAILED, IN_DOUBT, Operation, State

_ICONS = {State.DONE: "✅", State.REFUSED: "❌", State.CANCELLED: "🚫", State.ASKING: "❓", State.HELD: "✋"}


async def receipt(reader: Reader, letter: Letter) -> Screen:
    op = await reader.operation(letter.subject)
    await fill_in_balance(reader, op)
    if reader.person and KINDS[op.kind].asked_by == Asker.CUSTOMER:
        return _for_customer(reader.t, op, still_theirs=customers.is_for(op, reader.person))
    return _for_staff(reader.t, op)


async def fill_in_balance(reader: Reader, op: Operation) -> None:
    """Not every reply of Leat's carries it, and a receipt is true without it."""
    if op.state == State.DONE and op.reception_uuid and op.balance is None and op.contact_uuid:
        try:
            op.balance = await reader.kit.core.leat.balance(op.contact_uuid)
        except LeatError:
            return


def describe(t: Translator, op: Operation) -> Html:
    original = op.detail.original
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


def _for_staff(t: Translator, op: Operation) -> Screen:
    detail, done = op.detail, op.state == State.DONE
    icon = "↩️" if detail.undone_by else _ICONS.get(op.state, "⏳")
    moved = done and op.credits is not None and KINDS[op.kind].moves_credits
    change = t("receipt-change", credits=t.credits(op.credits, signed=True)) if moved else None
    if change and op.balance is not None:
        change = t("receipt-change-balance", credits=t.credits(op.credits, signed=True), balance=t.credits(op.balance))
    signature = [f"<code>{op.ref}</code>", t("receipt-by", name=op.actor_name or t.plain("the-customer"))]
    if op.approver_name:
        signature.append(t("receipt-approved", name=op.approver_name))
    text = lines(
        t("receipt-late", ref=detail.late_of) if detail.late_of else None,
        t("receipt-head", icon=icon, what=describe(t, op), customer=customer_of(t, op)),
        change,
        t("receipt-reason", reason=op.reason) if op.reason else None,
        _status(t, op),
        " · ".join(signature),
    )
    return Screen(text, buttons_for(t, op))


def _status(t: Translator, op: Operation) -> str | None:
    detail = op.detail
    if op.state in FAILED:
        return _failure(t, op)
    if op.state == State.QUEUED and op.may_have_landed and not detail.delayed:
        return t("status-confirming")
    if op.state == State.QUEUED:
        return t({"outage": "status-delayed", "key": "status-key", None: "status-queued"}[detail.delayed])
    if op.state == State.ASKING:
        return t(f"question-{detail.question}", usual=t.amount(detail.usual, op.unit), text=detail.mentions or "")
    if op.state == State.HELD:
        reason = t(f"held-{detail.held_for}")
        return lines(
            t("status-held", reason=reason, credits=t.credits(op.credits, signed=True), until=t.when(op.due_at)),
            None if detail.balance_seen is None else t("counter-balance", balance=t.credits(detail.balance_seen)),
        )
    if op.state in IN_DOUBT:
        if not op.awaits_manager:
            return t("status-confirming")
        return t("status-unknown" if op.sends else "status-restored", similar=detail.similar)
    if detail.undone_by:
        return t("status-undone", ref=detail.undone_by)
    if detail.proof == "manager":
        return t("status-vouched", name=detail.decided_by or "")
    if KINDS[op.kind].books == Booking.TOKEN:
        return t(
            "status-token-sent" if op.contact_uuid or op.email else "status-token-open", credits=t.credits(op.credits)
        )
    return None


def _failure(t: Translator, op: Operation, *, to_customer: bool = False) -> str:
    cause = t.problem(Problem(op.error or "went-wrong", **op.detail.error_args))
    if to_customer and op.error == f"leat-{Code.NO_CONTACT}":
        cause = t("account-gone")
    if op.detail.restored_from and not op.was_decided:
        return lines(cause, t("status-from-a-backup"))
    return cause if op.may_have_landed else t("status-failed", cause=cause)


def buttons_for(t: Translator, op: Operation, *, labelled: bool = False) -> list[Sequence[Button]]:
    """`labelled` puts the reference on each button, for a list of operations."""

    def choice(key: str, name: str, *arguments: object, **values: str) -> Button:
        label = t.plain(key, **values)
        return button(f"{label} · {op.ref}" if labelled else label, name, op.ref, *arguments)

    if op.state == State.ASKING:
        question = op.detail.question
        rows: list[Sequence[Button]] = [
            [choice("button-go-ahead", "yes", question), choice("button-no", "no", question)]
        ]
        if question == "unusual" and op.detail.likely:
            rows.append([choice("button-meant", "meant", question, amount=t.amount(op.detail.likely, op.unit))])
        return rows
    if op.state == State.HELD:
        return [[choice("button-approve", "approve"), choice("button-decline", "decline")]]
    if op.awaits_manager or (labelled and op.state == State.UNKNOWN and not op.detail.resend_wanted):
        return [
            [choice("button-went-through", "settle", op.sends, "vouch")],
            [
                choice("button-send-again", "settle", op.sends, "resend"),
                choice("button-drop", "settle", op.sends, "drop"),
            ],
        ]
    if KINDS[op.kind].can_undo(op) and not op.detail.undone_by:
        return [[choice("button-undo", "undo")]]
    return []


def _for_customer(t: Translator, op: Operation, *, still_theirs: bool) -> Screen:
    detail, what = op.detail, describe(t, op)
    onward = [[button(t.plain("button-wallet"), "wallet"), button(t.plain("button-home"), "balance")]]
    if op.state in FAILED:
        fall_back = detail.link and op.state == State.REFUSED and still_theirs
        link = t("claim-on-portal", link=detail.link) if fall_back else None
        return Screen(lines(t("my-failed", what=what), _failure(t, op, to_customer=True), link), onward)
    if op.state != State.DONE:
        waiting = "my-with-staff" if detail.needs_person or op.state == State.HELD else "my-confirming"
        is_untouched = op.state == State.QUEUED and not op.may_have_landed
        return Screen(t("my-delayed" if is_untouched else waiting, what=what, ref=op.ref))
    if detail.undone_by:
        return Screen(t("my-undone", what=what), onward)
    if KINDS[op.kind].books == Booking.PURCHASE:
        head, code = t("my-claimed", credits=t.credits(op.credits, signed=True)), None
    else:
        head = t("my-redeemed", title=t.title(op.title), credits=t.credits(op.credits and -op.credits))
        code = t("my-digital-code", code=detail.code) if detail.code else t("my-collection-code", code=op.ref)
    text = lines(
        head,
        code if still_theirs else None,
        t("my-expiry", when=t.when(detail.expires_at)) if detail.expires_at else None,
        t("new-balance", balance=t.credits(op.balance)) if op.balance is not None and still_theirs else None,
    )
    return Screen(text, onward)
