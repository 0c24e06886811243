"""Checks what became of the scans and sales that a phone sent, at once or after an outage."""

from itertools import combinations

from tests.simulation.judge import cards
from tests.simulation.judge.evidence import RESTORE_SECONDS

HOUR = 3600
KEPT_SECONDS = 12 * HOUR
LAUNCH_SECONDS = 12 * HOUR
GRACE_SECONDS = 120
"""A sale that arrives this much too late may be booked or refused."""
SURELY_NO_REPEAT = 120
"""Equal sales that are this many seconds apart are two purchases, even if they arrive together."""

EXPIRED = "code has expired"
TOO_OLD = "waited on the phone"
RESTORED = "restored from a backup after this scan"
REPEAT_QUESTION = "Book it again"


def _sales(model):
    return [request for request in model.requests if request.act.kept and request.kind == "sale"]


def mishandled(model):
    for scan in model.evidence.scans:
        if scan.answer and scan.answer.is_refusal:
            yield from (f"the scan of {scan.shown} {fault}" for fault in _wrong_in_a_refusal(model, scan, scan))
        elif scan.answer and _had_expired(model, scan):
            yield f"the scan of {scan.shown} was taken, though the code had expired"
    for sale in _sales(model):
        yield from (f"{sale} {fault}" for fault in _wrong_with(model, sale))
    for earlier, later in combinations(_sales(model), 2):
        if _overtook(model, earlier, later):
            yield f"{later} was booked before {earlier}"


def _wrong_with(model, sale):
    kept = sale.act.kept
    if not kept.answer:
        yield "is still on the phone"
        return
    if sale.landed and _had_expired(model, kept.scan):
        yield "was booked, though the code had expired at the scan"
    if sale.landed and _waited(sale, 0) > KEPT_SECONDS + GRACE_SECONDS:
        yield "was booked after more than 12 hours"
    if kept.met_an_old_launch and _launch_was_recent(sale):
        yield "was held up for the age of a launch that was recent at the sale"
    if _was_taken_for_a_repeat(model, sale):
        yield "was taken for a repeat of a sale that was minutes apart"
    if kept.answer.is_refusal:
        yield from _wrong_in_a_refusal(model, kept.scan, kept, _is_too_old(sale))
        if sale.landed and RESTORED not in kept.answer.text:
            yield "was booked, and the employee was told that it was not"


def _waited(sale, attempt):
    return sale.act.kept.arrivals[attempt] - sale.act.at


def _is_too_old(sale):
    return _waited(sale, -1) > KEPT_SECONDS


def _launch_was_recent(sale):
    """Says whether the launch was recent at the sale, or 12 hours before its arrival if that is later."""
    kept = sale.act.kept
    return max(sale.act.at, kept.arrivals[-1] - KEPT_SECONDS) - kept.scan.launched_at < LAUNCH_SECONDS - 1


def _had_expired(model, scan):
    card = model.cards.get(scan.shown)
    return card and scan.at > card.dead_from


def _wrong_in_a_refusal(model, scan, sent, is_too_old=False):
    evidence = model.evidence
    answer = sent.answer
    card = model.cards.get(scan.shown)
    is_forgotten = card and cards.forgotten(evidence, card)
    restored_at = [lost_at + RESTORE_SECONDS for _, lost_at in evidence.restores]
    was_answered = sent is not scan and scan.answer
    causes = {
        EXPIRED: card and (scan.at > card.live_until or is_forgotten),
        TOO_OLD: is_too_old,
        RESTORED: (was_answered or is_forgotten) and any(scan.at - 1 < each < answer.at for each in restored_at),
    }
    if not any(holds and words in answer.text for words, holds in causes.items()):
        yield f"was refused without cause: {answer.text!r}"
    # The page itself shows an address that was typed, and the customer of a scan that was answered.
    if card and not was_answered and not is_forgotten and (answer.customer or "").partition(" · ")[0] != card.name:
        yield f"was {card.name}'s, and its refusal names {answer.customer}: {answer.text!r}"


def _was_taken_for_a_repeat(model, sale):
    was_asked = any(REPEAT_QUESTION in receipt.body for ref in sale.refs for receipt in model.receipts[ref])
    return was_asked and not any(
        abs(other.act.at - sale.act.at) < SURELY_NO_REPEAT and model.contacts(other) & model.contacts(sale)
        for other in model.requests
        if other is not sale and (other.kind, other.amount) == (sale.kind, sale.amount)
    )


def _overtook(model, earlier, later):
    """Says whether one phone's sales to one customer reached Leat out of order.

    A sale that waits for a person holds up no other.
    """
    if earlier.act.user_id != later.act.user_id or not (earlier.landed and later.landed):
        return False
    first = earlier.landed[0]
    second = later.landed[0]
    waited_for_nobody = not earlier.answers and not model.met_a_restore(earlier)
    return waited_for_nobody and first.entry.contact is second.entry.contact and second.at < first.at


def lacks_a_live_code(model, request):
    """Says whether the customer's code had surely ended by the time that the bot heard of the scan."""
    scan = request.act.kept.scan
    card = model.cards.get(scan.shown)
    return not card or scan.arrivals[-1] > card.dead_from


def counts(model):
    kept = [sale for sale in _sales(model) if sale.act.kept.was_offline and sale.act.kept.answer]
    refusals = [sale.act.kept.answer.text for sale in kept if sale.act.kept.answer.is_refusal]
    rewards = [each for each in model.requests if each.act.kept and each.kind != "sale" and not each.follows]
    return {
        "sales in the Mini App": len(_sales(model)),
        "sales kept without Wi-Fi": len(kept),
        "kept sales booked": sum(bool(sale.landed) for sale in kept),
        "kept sales booked after over an hour": sum(_waited(sale, 0) > HOUR for sale in kept if sale.landed),
        "kept sales refused for their code": sum(EXPIRED in text for text in refusals),
        "kept sales refused for their age": sum(TOO_OLD in text for text in refusals),
        "kept sales refused after a restore": sum(RESTORED in text for text in refusals),
        "kept sales that met an old launch": sum(sale.act.kept.met_an_old_launch for sale in kept),
        "rewards asked for without a live code": sum(lacks_a_live_code(model, each) for each in rewards),
    }
