"""Checks Leat's ledger against the requests: nothing is booked unasked, twice or without being reported."""

from collections import defaultdict

from tests.simulation.judge import terms
from tests.simulation.judge.evidence import RESTORE_SECONDS
from tests.simulation.judge.model import ISSUING, WITHOUT_A_ROW


def differing(model):
    for write in model.evidence.writes:
        if not write.landed_at:
            continue
        if not (request := model.by_ref.get(write.ref)):
            yield f"nobody asked for {write.path} {write.fields} ({write.ref})"
            continue
        found = list(terms.call_differences(model, request, write))
        found += terms.differences(model, request, write.entry) if write.entry else []
        yield from (f"{request} {difference}" for difference in found)


def _repeats(model):
    """Finds each thing that may happen once and happened more often.

    Yields its requests, and how many times too many it happened.
    """
    things = defaultdict(list)
    for request in model.requests:
        if request.kind in ("reverse", "unredeem", "collect") and (entry := model.entry_of(request.target)):
            things[request.kind, entry.uuid].append(request)
        elif request.kind in ("claim", "voucher"):
            things[request.kind, request.target].append(request)
        elif request.kind != "token":  # Leat keeps nothing of a token until it is claimed
            things[request.once or request].append(request)
    for requests in things.values():
        if (extra := sum(len(request.landed) for request in requests) - 1 - _undone_first(model, requests)) > 0:
            yield requests, extra


def _undone_first(model, requests):
    """Counts the bookings of a scan or a full card that were reversed before the last one, which makes room for it."""
    last = max((write.landed_at for request in requests for write in request.landed), default=0)
    undone = 0
    for ref in (ref for request in requests if request.once for ref in request.refs):
        reversals = model.aimed_at(ref, "reverse", "unredeem")
        undone += any(write.landed_at < last for each in reversals for write in each.landed)
    return undone


def _risks_taken(model, requests):
    """Counts how often a manager let the thing be sent anew while the fate of an attempt was unknown."""
    decisions = ("Send again",) if len(requests) == 1 else ("Send again", "Drop")
    acts = [act for request in requests for act in model.answers(request, *decisions)]
    acts += [act for request in requests for act in model.answers(request, "Approve") if "from a backup" in act.text]
    return len({act.button for act in acts})


def _asked_anew_after_a_restore(model, requests):
    return min(len(requests) - 1, sum(model.met_a_restore(request) for request in requests if request.landed))


def duplicates(model):
    """Finds what landed too often.

    What a manager's decision caused is no fault here, but `lost` demands a receipt for it.
    """
    for requests, extra in _repeats(model):
        if extra > _risks_taken(model, requests) + _asked_anew_after_a_restore(model, requests):
            yield f"{' and '.join(map(str, requests))} landed {extra + 1} times"


def lost(model):
    with_a_receipt = {pointer.uuid for pointer in model.evidence.pointers.values()}
    for request in model.requests:
        if model.met_a_restore(request):
            continue
        if request.follows:
            yield from _left_to_collect(model, request)
            continue
        for write in request.landed:
            if write.entry and write.entry.uuid not in with_a_receipt:
                yield f"{request} moved {write.entry.credits}, and no receipt says so"
        if request.kind in WITHOUT_A_ROW and request.landed and not _is_reported(model, request):
            yield f"{request} was carried out, and no receipt says so"
        if not request.refs and not _was_refused(model, request):
            yield f"{request} got no answer"
        if _is_owed(model, request) and not _is_reported(model, request):
            yield f"{request} was never booked, though nothing stood in its way"


def _left_to_collect(model, handover):
    entry = model.entry_of(handover.target)
    staff_know = any(model.receipts[ref] for ref in handover.refs) or model.aimed_at(handover.target, "unredeem")
    if entry.is_collectable and not entry.collected and not staff_know:
        yield f"{handover} changed hands, and can still be collected"


def _is_reported(model, request):
    """Says whether a receipt reports the request as done.

    A second request to hand the same thing over reports the handover just as well.
    """
    refs = [ref for each in model.for_the_same_thing(request) for ref in each.refs + each.late_refs]
    return any(receipt.says_done for ref in refs for receipt in model.receipts[ref])


def _was_refused(model, request):
    act = request.act
    if act.chat_id < 0 or act.kept:
        return act.key in model.evidence.refusals
    return any(at > act.at and message.chat_id == act.chat_id for at, message in model.evidence.shown)


def _is_owed(model, request):
    evidence = model.evidence
    contacts = model.contacts(request)
    rivals = model.for_the_same_thing(request)
    return (
        request.kind in (*ISSUING, "take", "paper")
        and contacts
        and evidence.links.get(request.act.user_id) not in contacts
        and not model.may_lead_to_nobody(request)
        and not any(model.answers(each, "No", "Decline", "Drop") for each in rivals)
        and not any(model.met_a_restore(each) for each in rivals)
        and not _was_told_to_scan_again(model, request)
        and not (request.act.kept and _was_refused(model, request))  # `kept` judges the cause.
    )


def _was_told_to_scan_again(model, request):
    """Says whether the sender was rightly told to scan again.

    That is right if the card was scanned before the bot came back from a restore. Telegram dates the scan in whole
    seconds, so one just after the restore may seem to be from before it.
    """
    evidence = model.evidence
    act = request.act
    in_between = request.began_at and any(
        end <= request.began_at and int(request.began_at) <= end + RESTORE_SECONDS for _, end in evidence.restores
    )
    answers = [each.text for at, each in evidence.shown if at > act.at and each.chat_id == act.chat_id]
    return in_between and any("restored from a backup after this scan" in text for text in answers)


def counts(model):
    by_decision = after_restore = 0
    for requests, extra in _repeats(model):
        risked = min(extra, _risks_taken(model, requests))
        by_decision += risked
        after_restore += min(extra - risked, _asked_anew_after_a_restore(model, requests))
    pointers = model.evidence.pointers
    return {
        "requests": len(model.requests),
        "writes that Leat carried out": sum(bool(write.landed_at) for write in model.evidence.writes),
        "approvals": sum(bool(model.answers(request, "Approve")) for request in model.requests),
        "repeats that a manager's decision caused": by_decision,
        "repeats of what a restore had erased": after_restore,
        "late writes reported": sum(len(request.late_refs) for request in model.requests),
        "operations that a restore erased": sum(pointer.forgotten for pointer in pointers.values()),
    }
