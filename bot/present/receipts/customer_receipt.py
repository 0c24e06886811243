"""Makes a customer's receipt, for what they asked themselves and for what staff ask their consent to."""

from bot.loyalty.contacts import customers
from bot.loyalty.core import Core
from bot.loyalty.journal.rules import SPEND_APPROVAL, Asker, Booking
from bot.loyalty.shop import stamps
from bot.present import stamp_card
from bot.present.card_numbers import ending
from bot.present.operations import describe, failure
from bot.present.plastic import is_about_a_card
from bot.present.receipts import move_receipt
from bot.present.receipts.receipt import Action, Line, Receipt
from bot.present.translator import Translator
from bot.store.records.operations import FAILED, Operation, State
from bot.store.records.people import Person


def of(core: Core, t: Translator, op: Operation, person: Person) -> Receipt | None:
    """Returns None unless the person asked for the operation as a customer, or was asked to agree to it."""
    if person.user_id == op.routing.asked_of:
        return _asked(core, t, op)
    if person.user_id == op.actor_id and core.kinds[op.kind].asked_by == Asker.CUSTOMER:
        return _own(core, t, op, still_theirs=customers.is_for(op, person))
    return None


def _failed(t: Translator, op: Operation) -> list[Line]:
    said_no = op.error == "ended-by-customer"
    cause = t("status-failed", cause=t("my-no")) if said_no else failure(t, op, to_customer=True)
    return [t("my-failed", what=describe(t, op)), cause]


def _unfinished(t: Translator, op: Operation) -> Receipt:
    waiting = "my-with-staff" if op.settling.needs_person or op.state == State.HELD else "my-confirming"
    is_untouched = op.state == State.QUEUED and not op.may_have_landed
    return Receipt(op, [t("my-delayed" if is_untouched else waiting, what=describe(t, op), ref=op.ref)])


def _own(core: Core, t: Translator, op: Operation, *, still_theirs: bool) -> Receipt:
    if core.kinds[op.kind].books == Booking.MOVE:
        return move_receipt.for_the_customer(t, op, still_theirs=still_theirs)
    if op.state in FAILED:
        fall_back = op.item.link and op.state == State.REFUSED and still_theirs
        link = t("claim-on-portal", link=op.item.link) if fall_back else None
        return Receipt(op, [*_failed(t, op), link], leads_on=True)
    if op.state != State.DONE:
        return _unfinished(t, op)
    if op.ending.undone_by:
        return Receipt(op, [t("my-undone", what=describe(t, op))], leads_on=True)
    if is_about_a_card(core, op):
        return Receipt(op, [t("my-card-blocked", digits=ending(op.card_number))])
    code = None
    card = None
    if core.kinds[op.kind].books == Booking.PURCHASE:
        head = t("my-claimed", credits=t.credits(op.credits, signed=True))
        if still_theirs and op.balance is not None:
            card = stamps.card_of(core, op.contact_uuid, op.balance)
    else:
        head = t("my-redeemed", title=t.title(op.title), credits=t.credits(op.credits and -op.credits))
        code = t("my-digital-code", code=op.item.code) if op.item.code else t("my-collection-code", code=op.ref)
    shown = [
        head,
        code if still_theirs else None,
        t("my-expiry", when=t.when(op.item.expires_at)) if op.item.expires_at else None,
        t("new-balance", balance=t.credits(op.balance)) if op.balance is not None and still_theirs else None,
        stamp_card.drawn(t, card),
    ]
    is_to_collect = code and still_theirs and not op.item.code
    return Receipt(op, shown, collection_code=op.ref if is_to_collect else None, leads_on=True)


def _question(core: Core, t: Translator, op: Operation) -> str:
    name = op.actor_name or ""
    if is_about_a_card(core, op):
        return t("consent-to-card", name=name, digits=ending(op.card_number))
    if op.submission.only_named:
        return t("consent-to-hand-over", name=name, title=t.title(op.title))
    return t("consent-question", name=name, title=t.title(op.title), price=t.credits(op.credits and -op.credits))


def _asked(core: Core, t: Translator, op: Operation) -> Receipt:
    """Leaves out the balance, because a notice follows with it, as for anything that staff do."""
    if op.state == State.ASKING and op.approval.question == SPEND_APPROVAL:
        agree = Action(t.plain("button-go-ahead"), "agree", (op.ref,))
        refuse = Action(t.plain("button-no"), "refuse", (op.ref,))
        return Receipt(op, [_question(core, t, op)], [agree, refuse])
    if op.state in FAILED:
        return Receipt(op, _failed(t, op))
    if op.state != State.DONE:
        return Receipt(op, [t("consent-waits", what=describe(t, op))])
    return Receipt(op, [t("my-undone" if op.ending.undone_by else "consent-given", what=describe(t, op))])
