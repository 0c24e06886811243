"""Checks what had to wait for whom, by the table of limits in the owner's guide."""

from tests.simulation.judge import kept, stamps
from tests.simulation.judge.model import BY_CUSTOMER, ISSUING, UNDOING

DAY = 86400
SURELY_A_REPEAT = 30
"""The same request within this many seconds is surely a repeat.

The bot's minute starts when it receives a message, which a crash can delay.
"""


def skipped(model):
    for request in model.requests:
        if request.landed and request.kind not in BY_CUSTOMER:
            yield from (f"{request} {fault}" for fault in _skipped(model, request))
        elif request.landed and request.kind == "claim" and _made_by_the_claimer(model, request):
            yield f"{request} claimed their own token"


def _skipped(model, request):
    evidence = model.evidence
    asker = request.act.user_id
    sent_at = request.landed[0].at
    own = evidence.links.get(asker)
    if (
        own
        and (request.kind in (*ISSUING, "spend", "paper") or worth(model, request) > 0)
        and model.contacts(request) == {own}
    ):
        yield "was on their own account"
    if _needs_consent(model, request) and not _customer_agreed(model, request):
        yield "gave a reward without a live code or the customer's yes"
    if request.as_a_price and not any(act.at < sent_at for act in model.answers(request, "instead")):
        yield "looks like a price, and nobody said what was meant"
    approvals = [act for act in model.answers(request, "Approve") if act.at < sent_at and act.user_id != asker]
    if (reason := next(reasons_to_hold(model, request), None)) and not approvals:
        yield f"was not approved, though it is {reason}"
    main_manager_agreed = any(model.is_manager(act.user_id, evidence.main_chat) for act in approvals)
    if undoes_another_groups(model, request) and not main_manager_agreed:
        yield "undid another group's transaction without a main manager"
    for refusal, consent in (("No", "Yes"), ("Decline", "Approve")):
        # After a restore, the refusal may be about something that had been carried out by then.
        in_time = [act for act in model.answers(request, refusal) if act.at < request.landed[-1].at]
        stands = any(not model.was_approved_anew(request, act.at) for act in in_time)
        if stands and not model.answers(request, consent):
            yield f"was booked after {refusal}"
    for twin in _twins(model, request):
        if not model.answers(request, "Yes") and not model.answers(twin, "Yes"):
            yield f"repeats {twin}, and nobody said yes"


def _needs_consent(model, request):
    if request.act.kept and request.kind != "sale" and not request.follows:
        return kept.lacks_a_live_code(model, request)
    return request.kind == "spend" and request.is_by_name and not model.showed_a_valid_card(request)


def _customer_agreed(model, request):
    write = request.landed[0]
    agreed = [act.user_id for act in request.consents if "Yes" in act.label and act.at < write.at]
    contact = write.entry.contact.uuid if write.entry else request.contact
    approved = any(act.at < write.at for act in model.answers(request, "Approve"))
    is_a_managers_word = approved or model.is_manager(request.act.user_id, request.chat_id)
    if is_a_managers_word and model.could_not_be_asked(request, contact):
        return True
    return any(model.speaks_for(user_id, contact) for user_id in agreed)


def _made_by_the_claimer(model, claim):
    token = model.by_ref.get(claim.target)
    return token and token.act.user_id == claim.act.user_id


def worth(model, request):
    """Returns the request's worth in credits."""
    if request.kind == "token":
        return int(request.amount * model.evidence.rates[request.unit])
    return next((write.entry.credits for write in request.landed if write.entry), 0)


def reasons_to_hold(model, request):
    limits = model.evidence.limits
    asker = request.act.user_id
    if model.is_manager(asker, request.chat_id):
        return
    is_paid_in_stamps = request.kind == "spend" and stamps.has_a_card(model.evidence)
    if abs(worth(model, request)) > stamps.most_at_once(model.evidence) and not is_paid_in_stamps:
        yield "large"
    if request.kind == "paper":
        yield from stamps.reasons_to_hold_paper(model, request)
    if request.kind in UNDOING and (original := model.by_ref.get(request.target)):
        if original.act.user_id != asker:
            yield "somebody else's"
        confirmed = [receipt.at for receipt in model.receipts[request.target] if receipt.says_done]
        if confirmed and request.act.at - max(confirmed) > limits["UNDO_MINUTES"] * 60:
            yield "old"
    if request.kind in (*ISSUING, "paper") and _total_that_day(model, request) > stamps.most_a_day(model.evidence):
        yield "over the daily total"


def _total_that_day(model, request):
    """Adds up what the asker has issued for certain since midnight, this request included."""
    sent_at = request.writes[0].at - 1  # two writes that leave together may reach Leat in either order
    if model.answers(request, "Send again"):  # the first attempt passed the limits, and may never have reached Leat
        sent_at = request.act.at
    counted = ("paper",) if request.kind == "paper" else ISSUING
    earlier = [
        other
        for other in model.requests
        if other.kind in counted and other.act.user_id == request.act.user_id and other.landed
        if other.landed[0].at < sent_at
        if (other.writes[0].at - 1) // DAY == request.landed[0].at // DAY  # it may have left just before midnight
        if model.is_plain(other)
    ]
    return worth(model, request) + sum(_still_issued(model, other, request.landed[0].at) for other in earlier)


def _still_issued(model, issued, at):
    """Returns what an operation gave, less what its own refunds and reversal may have taken back by then."""
    corrections = [each for ref in issued.refs for each in model.aimed_at(ref, "refund", "reverse")]
    taken = [write.entry.credits for each in corrections for write in each.landed if write.entry and write.at <= at]
    if not all(map(model.is_plain, corrections)):  # a manager may have vouched for one that never landed
        return 0
    return max(0, worth(model, issued) + sum(taken))


def undoes_another_groups(model, request):
    original = model.by_ref.get(request.target)
    at_a_branch = request.chat_id != model.evidence.main_chat
    if request.kind not in UNDOING or not at_a_branch or not original:
        return False
    if original.kind in BY_CUSTOMER:  # what no group asked for belongs to its shop
        return original.shop == model.evidence.main_shop
    return original.chat_id != request.chat_id


def _twins(model, request):
    """Returns the earlier requests for the same thing that stood when this one was made."""

    def terms(each):
        return each.kind, model.contacts(each), each.amount, each.unit, each.credits, each.target, each.title

    if request.kind not in (*ISSUING, "take", "refund", "spend") or model.contacts(request) == {None}:
        return []
    return [
        other
        for other in model.requests[: model.requests.index(request)]
        if request.act.at - other.act.at < SURELY_A_REPEAT and terms(other) == terms(request)
        if other.landed and model.is_plain(other) and model.is_plain(request)
        if not any(model.aimed_at(ref, "reverse", "unredeem") for each in (other, request) for ref in each.refs)
    ]
