"""/reverse and /refund. A reason that suggests another amount or customer becomes a question."""

import contextlib
from collections.abc import Iterator
from decimal import Decimal

from bot.chat.parsing import amounts, arguments, reasons, text
from bot.chat.parsing.measures import Measures
from bot.chat.staff.common import measures
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import customers
from bot.loyalty.catalogue import DEFAULT_UNIT
from bot.loyalty.journal import references
from bot.loyalty.kinds import undo
from bot.loyalty.problems import Mistyped, Problem
from bot.store import outbox
from bot.store.receptions import Reception


@staff.command("reverse")
async def reverse(visit: StaffVisit) -> None:
    (ref, rest), known = await _reference(visit), await measures(visit)
    words = rest.split()
    reasons.check_for_reversal(words, known)
    reception = (await references.to_undo(visit.core, ref)).reception
    whole = reception.original.amount
    parts = [*_other_amounts(words, known, whole), *reasons.parts_in(words, known.currency)] if whole else []
    hints = undo.Hints(next(iter(parts), None), await _points_elsewhere(visit, reception))
    await undo.reverse(visit.core, visit.request, ref, reasons.reason(words), hints)


@staff.tap("undo")
async def tap_undo(visit: StaffVisit) -> None:
    await undo.reverse(visit.core, visit.request, visit.argument(0))


@staff.command("refund")
async def refund(visit: StaffVisit) -> None:
    (ref, rest), known = await _reference(visit), await measures(visit)
    reception = (await references.to_undo(visit.core, ref)).reception
    sale = reception.original
    amount, reason = arguments.refund(rest, known, sale.unit or DEFAULT_UNIT, sale.amount)
    may_be_a_count = rest.split()[0].isdigit()  # as in "2 croissants 7.00"
    others = _other_amounts(reason.split() if may_be_a_count else [], known, amount, sale.amount)
    hints = undo.Hints(next(others, None), await _points_elsewhere(visit, reception))
    await undo.refund(visit.core, visit.request, ref, amount, reason, hints)


def _other_amounts(words: list[str], known: Measures, *expected: Decimal | None) -> Iterator[str]:
    for typed in reasons.amounts_in(words, known.currency):
        with contextlib.suppress(Problem):
            if amounts.amount(typed, known.currency, known.most) in expected:
                continue
        yield typed


async def _reference(visit: StaffVisit) -> tuple[str, str]:
    """REF and what follows it. Replying to a receipt stands for its REF."""
    first, _, rest = visit.arguments.partition(" ")
    if ref := text.reference(first):
        return ref, rest
    replied = visit.message.reply_to_message if visit.message else None
    # A mistyped reference must not fall back on the receipt that happens to be replied to.
    looks_mistyped = any(map(str.isdigit, first)) and first[:1].isalpha() and len(first) in (5, 6, 7)
    looks_mistyped = looks_mistyped and not amounts.is_money(first, visit.core.settings.currency)
    if replied and not looks_mistyped:
        async with visit.core.db.read() as db:
            ref = await outbox.subject_of(db, visit.chat_id, replied.message_id)
        if not ref and replied.from_user and replied.from_user.id == visit.kit.bot.id:
            ref = text.reference_in(replied.text or "")
    if not ref:
        raise Mistyped("ref-missing")
    return ref, visit.arguments


async def _points_elsewhere(visit: StaffVisit, replied: Reception) -> bool:
    """Whether a reply names another transaction or customer than its receipt. A typed REF leaves no doubt."""
    words = visit.arguments.split()
    if not words or text.reference(words[0]):
        return False
    for ref in {text.reference(word) for word in words} - {replied.original.ref}:
        if ref and await references.find(visit.core, ref):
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
