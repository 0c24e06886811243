"""Words what an operation does, for whom, and why it failed."""

from bot.leat import Code
from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Booking
from bot.loyalty.problems import Problem
from bot.present.card_numbers import ending
from bot.present.markup import lines
from bot.present.translator import Html, Translator, mask
from bot.store.records.operations import Operation
from bot.store.records.roster import Named


def describe(t: Translator, op: Operation) -> Html:
    if op.item.sheet_size:
        return t("sheet-what", size=op.item.sheet_size, amount=t.amount(op.amount, op.unit))
    original = op.basis.original
    return t(
        f"what-{op.kind}",
        amount=t.amount(op.amount, op.unit),
        credits=t.credits(op.credits and abs(op.credits)),
        title=t.title(op.title or (None if original else op.target)),
        original=original.ref if original else "",
        digits=ending(op.card_number),
    )


def customer_of(t: Translator, op: Operation, member: Named | None = None) -> str:
    """Names the customer. The first name comes from the roster, so that the journal never holds it."""
    if member:
        address = mask(op.email) if op.email else member.masked_address
        return " · ".join(filter(None, (member.first_name or member.last_name, address))) or t.plain("a-member")
    if op.email or op.contact_uuid:
        return t.member(op.email)
    return t.plain("card-ending", digits=ending(op.card_number)) if op.card_number else t.plain("no-customer")


def describe_with_credits(core: Core, t: Translator, op: Operation) -> Html:
    """Adds the credits for the kinds whose description names no amount."""
    what = describe(t, op)
    if core.kinds[op.kind].books in (Booking.REWARD, Booking.REVERSAL):
        return t("what-with-credits", what=what, credits=t.credits(op.credits, signed=True))
    return what


def failure(t: Translator, op: Operation, *, to_customer: bool = False) -> str:
    cause = t.problem(Problem(op.error or "went-wrong", **op.ending.error_args))
    if to_customer and op.error == f"leat-{Code.NO_CONTACT}":
        cause = t("account-gone")
    if op.settling.restored_from and not op.was_decided:
        return lines(cause, t("status-from-a-backup"))
    return cause if op.may_have_landed else t("status-failed", cause=cause)
