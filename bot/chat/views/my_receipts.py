"""A customer's receipt: for what they asked themselves, and for what staff ask their consent to."""

from bot.chat.screens import Screen, button, qr
from bot.chat.views.reader import Reader
from bot.loyalty.contacts import customers
from bot.loyalty.journal.rules import SPEND_APPROVAL, Booking
from bot.loyalty.kinds import KINDS
from bot.present import links
from bot.present.markup import lines
from bot.present.translator import Html, Translator
from bot.required import required
from bot.store.records.operations import FAILED, Operation, State


def _unfinished(t: Translator, op: Operation, what: Html) -> Screen:
    waiting = "my-with-staff" if op.settling.needs_person or op.state == State.HELD else "my-confirming"
    is_untouched = op.state == State.QUEUED and not op.may_have_landed
    return Screen(t("my-delayed" if is_untouched else waiting, what=what, ref=op.ref))


def own(reader: Reader, op: Operation, what: Html, failure: str, with_picture: bool) -> Screen:
    t = reader.t
    still_theirs = customers.is_for(op, required(reader.person))
    onward = [[button(t.plain("button-wallet"), "wallet"), button(t.plain("button-home"), "balance")]]
    if op.state in FAILED:
        fall_back = op.item.link and op.state == State.REFUSED and still_theirs
        link = t("claim-on-portal", link=op.item.link) if fall_back else None
        return Screen(lines(t("my-failed", what=what), failure, link), onward)
    if op.state != State.DONE:
        return _unfinished(t, op, what)
    if op.ending.undone_by:
        return Screen(t("my-undone", what=what), onward)
    code = picture = None
    if KINDS[op.kind].books == Booking.PURCHASE:
        head = t("my-claimed", credits=t.credits(op.credits, signed=True))
    else:
        head = t("my-redeemed", title=t.title(op.title), credits=t.credits(op.credits and -op.credits))
        code = t("my-digital-code", code=op.item.code) if op.item.code else t("my-collection-code", code=op.ref)
        if with_picture and still_theirs and not op.item.code:
            picture = qr(links.into_the_chat(reader.kit, links.COLLECT, op.ref))
    text = lines(
        head,
        code if still_theirs else None,
        t("my-expiry", when=t.when(op.item.expires_at)) if op.item.expires_at else None,
        t("new-balance", balance=t.credits(op.balance)) if op.balance is not None and still_theirs else None,
    )
    return Screen(text, onward, photo=picture)


def asked(t: Translator, op: Operation, what: Html, failure: str) -> Screen:
    """A notice follows with the balance, as for anything that staff do."""
    if op.state == State.ASKING and op.approval.question == SPEND_APPROVAL:
        price = t.credits(op.credits and -op.credits)
        question = t("consent-question", name=op.actor_name or "", title=t.title(op.title), price=price)
        answers = [button(t.plain("button-go-ahead"), "agree", op.ref), button(t.plain("button-no"), "refuse", op.ref)]
        return Screen(question, [answers])
    if op.state in FAILED:
        return Screen(lines(t("my-failed", what=what), failure))
    if op.state != State.DONE:
        return Screen(t("consent-waits", what=what))
    return Screen(t("my-undone" if op.ending.undone_by else "consent-given", what=what))
