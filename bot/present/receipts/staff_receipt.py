"""Makes an operation's receipt for staff, in whatever state it is."""

from collections.abc import Sequence

from bot.durations import MINUTE
from bot.leat import Code
from bot.loyalty.core import Core
from bot.loyalty.counter import choices, enrolling, full_cards, retyping
from bot.loyalty.counter.choices import Option
from bot.loyalty.journal.rules import Booking
from bot.present import counter as wording
from bot.present.markup import lines
from bot.present.operations import customer_of, describe, failure
from bot.present.parsing import addresses
from bot.present.receipts import move_receipt, sheet_receipt
from bot.present.receipts.receipt import Action, ChatOnly, Line, Receipt
from bot.present.translator import Translator, mask, shorten
from bot.store.records.operations import FAILED, IN_DOUBT, Operation, State
from bot.store.records.roster import Named

_ICONS = {State.DONE: "✅", State.REFUSED: "❌", State.CANCELLED: "🚫", State.ASKING: "❓", State.HELD: "✋"}


def for_the_group(core: Core, t: Translator, op: Operation, member: Named | None = None) -> Receipt:
    return Receipt(op, _lines(core, t, op, member, in_group=True), actions(t, op, choices.offered(core, op)))


def for_the_author(
    core: Core, t: Translator, op: Operation, member: Named | None = None, *, is_manager: bool
) -> Receipt:
    """Leaves out the buttons that only somebody else may use."""
    theirs = [each for each in choices.offered(core, op) if each.is_open_to_author(is_manager=is_manager)]
    return Receipt(op, _lines(core, t, op, member, in_group=False), actions(t, op, theirs))


def actions(t: Translator, op: Operation, options: Sequence[Option]) -> list[Action]:
    def action(option: Option) -> Action:
        amount = t.amount(option.amount, option.unit or op.unit)
        label = t.plain(option.label, amount=amount, title=shorten(t.title(option.title), 36))
        return Action(label, option.choice.name, (op.ref, *option.details), option.starts_a_row)

    return [action(option) for option in options]


def _lines(core: Core, t: Translator, op: Operation, member: Named | None, *, in_group: bool) -> list[Line]:
    icon = "↩️" if op.ending.undone_by else _ICONS.get(op.state, "⏳")
    # Whoever typed a stranger's address is asked to check it, so they see it whole.
    is_to_check = not in_group and op.error == f"leat-{Code.NO_CONTACT}" and not op.contact_uuid
    customer = op.email if is_to_check and op.email else customer_of(t, op, member)
    reward = full_cards.filled_by(core, op)
    return [
        wording.is_full(t, reward) if reward else None,
        _late(core, t, op),
        t("receipt-head", icon=icon, what=describe(t, op), customer=customer),
        _change(core, t, op),
        t("receipt-reason", reason=op.reason) if op.reason else None,
        _status(core, t, op, in_group=in_group),
        *_way_out(core, t, op, in_group=in_group),
        _shop(core, t, op),
        _signature(t, op),
    ]


def _late(core: Core, t: Translator, op: Operation) -> str | None:
    if not op.settling.late_of:
        return None
    is_final = core.kinds[op.kind].books in (Booking.MOVE, Booking.ACCOUNT)
    return t("receipt-late-final" if is_final else "receipt-late", ref=op.settling.late_of)


def _change(core: Core, t: Translator, op: Operation) -> str | None:
    if op.state != State.DONE or op.credits is None or not core.kinds[op.kind].moves_credits:
        return None
    credits = t.credits(op.credits, signed=True)
    if op.balance is None:
        return t("receipt-change", credits=credits)
    return t("receipt-change-balance", credits=credits, balance=t.credits(op.balance))


def _status(core: Core, t: Translator, op: Operation, *, in_group: bool) -> Line:
    if op.item.sheet_size and (status := sheet_receipt.status(t, op)):
        return status
    if core.kinds[op.kind].books == Booking.MOVE and (status := move_receipt.status(t, op)):
        return status
    if op.state in FAILED:
        return failure(t, op)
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
        if core.kinds[op.kind].books in (Booking.HANDOVER, Booking.ACCOUNT):
            return t("status-handover-held", reason=reason, until=t.when(op.due_at))
        return lines(
            t("status-held", reason=reason, credits=t.credits(op.credits, signed=True), until=t.when(op.due_at)),
            wording.balance(t, op.sending.balance_seen),
        )
    if op.state in IN_DOUBT:
        if not op.awaits_manager:
            return t("status-confirming")
        return t("status-unknown" if op.sends else "status-restored", similar=op.settling.similar)
    if op.ending.undone_by:
        return t("status-undone", ref=op.ending.undone_by)
    if op.settling.proof == "manager":
        return t("status-vouched", name=op.settling.decided_by or "")
    if core.kinds[op.kind].hands_over and not op.settling.late_of:
        if op.item.code:
            return t("status-code-sent")
        # A message is read when it comes, but the app lists the receipt for the rest of the shift.
        return t("status-hand-over") if op.routing.unseen else ChatOnly(t("status-hand-over"))
    if core.kinds[op.kind].books == Booking.HANDOVER and op.routing.unseen:
        return t("app-hand-over")
    if retyping.invites_an_amount(op):
        # In their own chat, the question that follows the receipt says how long they have.
        minutes = retyping.REPLY_SECONDS // MINUTE
        return ChatOnly(t("status-retype", minutes=minutes) if in_group else t("status-retype-own"))
    if core.kinds[op.kind].books == Booking.TOKEN:
        return t(
            "status-token-sent" if op.contact_uuid or op.email else "status-token-open", credits=t.credits(op.credits)
        )
    return None


def _way_out(core: Core, t: Translator, op: Operation, *, in_group: bool) -> list[Line]:
    """Says what can be done about a sale to somebody who is no member."""
    if op.state in FAILED and op.ending.booked_as:
        return [t("status-booked-as", ref=op.ending.booked_as)]
    if not enrolling.is_for_a_stranger(core, op):
        return []
    likelier = addresses.suggestion(op.email or "")
    slip = t("status-slip", meant=mask(likelier) if in_group else likelier) if likelier else None
    return [slip, ChatOnly(t("status-token-instead"))]


def _shop(core: Core, t: Translator, op: Operation) -> str | None:
    if not op.routing.names_shop:
        return None
    return t("receipt-shop", shop=(core.catalogue.shops.last or {}).get(op.shop_uuid) or op.shop_uuid)


def _signature(t: Translator, op: Operation) -> str:
    parts = [f"<code>{op.ref}</code>", t("receipt-by", name=op.actor_name or t.plain("the-customer"))]
    if op.approver_name:
        parts.append(t("receipt-approved", name=op.approver_name))
    return " · ".join(parts)
