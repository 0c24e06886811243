"""Checks that a claim or a merge reached Leat only with proof and approval, and only once."""

from collections import defaultdict


def unasked(model):
    for call in model.evidence.calls:
        askers = model.askers(call)
        if not askers:
            yield f"{call} was sent, though its owner had not proven that address"
        if call.kind == "merge":
            if not any(_chose_to_move(act, call) for act in model.evidence.acts if act.user_id in askers):
                yield f"{call} was sent, though its owner had not chosen to move"
            if not any(act.at < call.at for act in model.decisions(call.ref, "Approve")):
                yield f"{call} was sent without a manager's approval"
        ended = [each.at for each in model.move_receipts[call.ref] if each.icon in "❌🚫" and each.at < call.at]
        if any(not _was_erased(model, at, call.at) for at in ended):
            yield f"{call} was sent after its receipt said that it had ended"


def _chose_to_move(act, call):
    is_the_choice = act.label == "Move everything" and f"one account of both, at {call.address}" in act.text
    return is_the_choice and act.at < call.at


def _was_erased(model, at, by):
    return any(made <= at <= lost < by for made, lost in model.evidence.restores)


def _decision(model, act):
    """Names what a tap decides. After a restore the same button is offered anew, for an attempt that was forgotten."""
    return act.button, sum(lost < act.at for _, lost in model.evidence.restores)


def repeated(model):
    by_ref = defaultdict(list)
    by_route = defaultdict(dict)
    for call in model.evidence.calls:
        earlier = by_ref[call.ref]
        resends = model.decisions(call.ref, "Send again")
        resends += [act for act in model.decisions(call.ref, "Approve") if "from a backup" in act.text]
        if len(earlier) > len({_decision(model, act) for act in resends if act.at < call.at}):
            yield f"{call} was sent {len(earlier) + 1} times"
        earlier.append(call)
        requests = by_route[call.source, call.address]
        requests.setdefault(call.ref, call)
        remembered = [each for each in requests.values() if not model.was_forgotten(each)]
        if len(remembered) > max(1, len(model.askers(call))):
            yield f"{call} used a proof that had been used"


def counts(model):
    evidence = model.evidence
    refs = list(model.move_receipts)
    return {
        "anonymous contacts made": len(evidence.joins),
        "claims carried out": sum(call.kind == "claim" for call in model.done),
        "merges carried out": sum(call.kind == "merge" for call in model.done),
        "merges declined": sum(bool(model.decisions(ref, "Decline")) for ref in refs),
        "moves sent again by a manager": sum(bool(model.decisions(ref, "Send again")) for ref in refs),
        "moves dropped by a manager": sum(bool(model.decisions(ref, "Drop")) for ref in refs),
        "moves that a restore erased": sum(map(model.was_forgotten, model.done)),
        "requests for the old contact of such a move": sum(map(model.follows_an_erased_move, model.requests)),
        "rows booked while their contact was moving": sum(
            any(_is_during(call, entry) for call in model.done) for entry in evidence.ledger
        ),
    }


def _is_during(call, entry):
    return entry.contact.uuid in (call.survivor, *call.gone) and call.at <= entry.at <= call.done_at + 10
