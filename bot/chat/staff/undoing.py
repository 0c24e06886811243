"""Handles /reverse, /refund and the right amount afterwards.

A reason that suggests something else becomes a question.
"""

import contextlib
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from bot.chat.screens import Screen, button
from bot.chat.staff import paper_cards, refunds, stamping
from bot.chat.staff.common import replied_subject
from bot.chat.visits import StaffVisit, Visit, staff
from bot.durations import MINUTE
from bot.loyalty import counter
from bot.loyalty.contacts import customers
from bot.loyalty.counter import current, lookups, refunding, retyping
from bot.loyalty.problems import Mistyped, Problem
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present.parsing import amounts, arguments, reasons, text
from bot.present.parsing.measures import Measures
from bot.present.quantities import measures, with_units
from bot.required import required
from bot.store.records.operations import Operation, Reception


@staff.command("reverse", group="corrections")
async def reverse(visit: StaffVisit) -> Screen | None:
    ref, rest = await _reference(visit)
    known = await measures(visit)
    words = rest.split()
    reasons.check_for_reversal(words, known)
    reception = await lookups.reception_to_undo(visit.core, ref)
    whole = reception.original.amount
    parts = [*_other_amounts(words, known, whole), *reasons.parts_in(words, known.currency)] if whole else []
    hints = counter.Hints(next(iter(parts), None), await _points_elsewhere(visit, reception))
    return await ask_for_the_amount(
        visit, await counter.reverse(visit.core, visit.request, ref, reasons.reason(words), hints)
    )


async def ask_for_the_amount(visit: StaffVisit, entered: Operation) -> Screen | None:
    """Asks for the right amount in a private chat, if a sale or a paper card was just undone."""
    if visit.chat_id < 0:
        return None
    since = visit.message.message_id if visit.message else visit.tapped
    if not (session := await retyping.reopen_as_current(visit.core, visit.request, entered, since)):
        return await paper_cards.ask_again(visit, entered)
    text = visit.t(
        "counter-retype",
        customer=visit.t.member(session.email, session.name),
        minutes=current.UNASKED_SECONDS // MINUTE,
    )
    cancel = button(visit.t.plain("button-cancel"), "cancel", session.id)
    return Screen(
        text, [stamping.quick_row(visit.t, session), [cancel]], subject=current.subject_of(session.id), is_new=True
    )


async def _replied_receipt(visit: Visit) -> str | None:
    """Returns the reference of the receipt that the message replies to.

    A crash right after sending leaves the bot no record of the receipt's message, but its text has the reference.
    """
    if not (replied := visit.message and visit.message.reply_to_message):
        return None
    if sale := refunds.replied_sale(visit):
        return sale
    if subject := await replied_subject(visit):
        return text.reference(subject)
    is_ours = replied.from_user and replied.from_user.id == visit.kit.bot.id
    return text.reference_in(replied.text or "") if is_ours else None


async def _replied_reversal(visit: Visit) -> Operation | None:
    ref = await _replied_receipt(visit)
    return await retyping.find_reversal(visit.core, ref) if ref else None


async def is_a_retyped_amount(visit: Visit) -> bool:
    """Says whether the message is a figure in reply to the receipt of a sale's reversal."""
    is_an_amount = amounts.starts_with_one(text.clean(visit.text), visit.core.settings.currency)
    return is_an_amount and await _replied_reversal(visit) is not None


async def retype(visit: StaffVisit) -> None:
    reversal = required(await _replied_reversal(visit))
    customer = retyping.customer_for_a_reply(visit.request, reversal)
    amount, unit = await with_units(visit, arguments.bare_quantity, visit.text)
    await counter.sell(visit.core, replace(visit.request, instead_of=reversal.ref), customer, amount, unit)


@staff.command("refund", group="corrections")
async def refund(visit: StaffVisit) -> None:
    ref, rest = await _reference(visit, await _asked_about(visit))
    known = await measures(visit)
    reception = await refunding.sale(visit.core, ref)
    sold = reception.original
    amount, reason = arguments.refund(rest, known, sold.unit or DEFAULT_UNIT, sold.amount)
    may_be_a_count = rest.split()[0].isdigit()  # as in "2 croissants 7.00"
    others = _other_amounts(reason.split() if may_be_a_count else [], known, amount, sold.amount)
    hints = counter.Hints(next(others, None), await _points_elsewhere(visit, reception))
    await counter.refund(visit.core, visit.request, ref, amount, reason, hints)
    await refunds.close_the_question(visit)


async def _asked_about(visit: StaffVisit) -> str | None:
    """Returns the sale whose refund the employee is being asked for in this chat."""
    if visit.chat_id < 0 or (visit.message and visit.message.reply_to_message):
        return None
    return current.refund_of(await customers.person_of(visit.core, visit.user.id), visit.at)


def _other_amounts(words: list[str], known: Measures, *expected: Decimal | None) -> Iterator[str]:
    for typed in reasons.amounts_in(words, known.currency):
        with contextlib.suppress(Problem):
            if amounts.amount(typed, known.currency, known.most) in expected:
                continue
        yield typed


async def _reference(visit: StaffVisit, default: str | None = None) -> tuple[str, str]:
    """Returns REF and what follows it. Replying to a receipt stands for its REF."""
    first, _, rest = visit.arguments.partition(" ")
    if ref := text.reference(first):
        return ref, rest
    # A mistyped reference must not fall back on the receipt that happens to be replied to.
    looks_mistyped = any(map(str.isdigit, first)) and first[:1].isalpha() and len(first) in (5, 6, 7)
    looks_mistyped = looks_mistyped and not amounts.is_money(first, visit.core.settings.currency)
    if looks_mistyped or not (replied := await _replied_receipt(visit) or default):
        raise Mistyped("ref-missing")
    return replied, visit.arguments


async def _points_elsewhere(visit: StaffVisit, replied: Reception) -> bool:
    """Says whether a reply names another transaction or customer than its receipt. A typed REF leaves no doubt."""
    words = visit.arguments.split()
    if not words or text.reference(words[0]):
        return False
    for ref in {text.reference(word) for word in words} - {replied.original.ref}:
        if ref and await lookups.reception(visit.core, ref):
            return True
    for place, who in arguments.everyone_in(words):
        try:
            if not _is_theirs(replied, await customers.recognise(visit.core, who, visit.at)):
                return True
        except Problem:
            if place == 0:  # further on, it may well be a colleague's username
                return True
    return False


def _is_theirs(reception: Reception, named: customers.Customer) -> bool:
    return named.contact_uuid == reception.contact_uuid if named.contact_uuid else named.email == reception.email
