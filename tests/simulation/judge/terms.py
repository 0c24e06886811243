"""Works out what a request allows Leat to book."""

from decimal import ROUND_HALF_UP, Decimal

from tests.simulation.judge.model import REWARDS, UNDOING

NOTHING = range(0)


def differences(model, request, entry):
    """Yields each way in which a ledger row differs from what was asked, going by what the row shows."""
    if entry.contact.uuid not in model.contacts(request):
        yield f"is for {entry.contact.email}"
    if entry.shop_uuid != request.shop:
        yield f"is on {entry.shop_uuid}"
    if (entry.reward and entry.reward.title) != (request.title if request.kind in REWARDS else None):
        yield "is another kind of transaction"
    if request.kind in ("sale", "claim"):
        if entry.unit_value != request.amount or entry.unit_name != request.unit or entry.credits < 0:
            yield f"is a purchase of {entry.unit_value} in {entry.unit_name}"
    elif entry.credits not in (to_take_back(model, request) if request.kind in UNDOING else [request.credits]):
        yield f"moves {entry.credits}"


def to_take_back(model, request):
    """Returns the changes to the balance that a refund or reversal may make. Usually there is one."""
    original = model.entry_of(request.target)
    if not original or (request.kind == "refund" and not original.unit_value):
        return NOTHING
    refunds = [each for each in model.aimed_at(request.target, "refund") if each is not request]
    undoings = {refund: [undo for ref in refund.refs for undo in model.aimed_at(ref, "reverse")] for refund in refunds}
    family = [*refunds, *(undo for each in undoings.values() for undo in each)]
    if not all(_is_certain(model, each) for each in family):
        return _roughly(request, original)
    if _sale_is_reversed(model, request):
        return NOTHING
    standing = [
        refund
        for refund in refunds
        if _came_before(model, refund, request)
        and not any(_came_before(model, undo, request) for undo in undoings[refund])
    ]
    taken = -sum(model.entry_of(refund.refs[0]).credits for refund in standing)
    if request.kind != "refund":
        return [taken - original.credits]
    refunded = request.amount + sum(refund.amount for refund in standing)
    return [min(0, taken - _share(original, refunded))] if refunded <= original.unit_value else NOTHING


def may_take_nothing(model, request):
    """Says whether a refund or reversal may be done without a row.

    A refund too small to move a credit leaves no trace of when it was made, so it may precede any later correction.
    """
    if 0 in to_take_back(model, request):
        return True
    original = model.entry_of(request.target)
    if request.kind != "refund" or not original or not original.unit_value or _share(original, request.amount):
        return False
    reversals = model.aimed_at(request.target, "reverse")
    return not any(each.landed and each.landed[0].at < request.act.at for each in reversals)


def _share(original, amount):
    return int((original.credits * amount / original.unit_value).quantize(Decimal(1), ROUND_HALF_UP))


def _roughly(request, original):
    """Returns a range of changes that a refund or reversal may make.

    After a manager's guess or a restore, nobody knows for sure what has been taken back before.
    """
    if request.kind == "refund":
        share = _share(original, request.amount)
        return range(-share - 2, min(0, -share + 2) + 1)
    return range(min(0, -original.credits), max(0, -original.credits) + 1)


def _is_certain(model, request):
    """Says whether it is certain what the request did, and when.

    A refund too small to move a credit leaves no trace at Leat of when it was made.
    """
    said_done = any(receipt.says_done for ref in request.refs for receipt in model.receipts[ref])
    return model.is_plain(request) and (model.is_booked(request) or not said_done)


def _came_before(model, other, request):
    if not (model.is_plain(other) and model.is_booked(other) and other.writes):
        return False
    return not request.writes or other.writes[-1].at < request.writes[-1].at


def _sale_is_reversed(model, request):
    """Says whether the sale was reversed first, which leaves nothing to refund and no refund to undo."""
    earlier = model.by_ref[request.target]
    if request.kind == "refund":
        sale = request.target
    elif earlier.kind == "refund" and request.target in earlier.refs:
        sale = earlier.target
    else:
        return False
    return any(_came_before(model, reversal, request) for reversal in model.aimed_at(sale, "reverse"))


def call_differences(model, request, write):
    """Yields each way in which a write differs from what was asked, going by what its row does not show."""
    original = model.entry_of(request.target)
    fields = write.fields
    contacts = model.contacts(request)
    match request.kind:
        case "token":
            as_asked = write.path == "/loyalty-tokens" and Decimal(str(fields["unit_value"])) == request.amount
            as_asked = as_asked and (fields["shop_uuid"], fields["unit_name"]) == (request.shop, request.unit)
        case "claim":
            token = model.by_ref.get(request.target)
            made = [each.fields["unique_id"] for each in token.landed] if token and token.kind == "token" else []
            as_asked = fields.get("unique_id") in made and (not token.who or contacts <= model.contacts(token))
        case "collect":
            gone = any(_came_before(model, each, request) for each in model.aimed_at(request.target, "unredeem"))
            as_asked = original and write.path == f"/collectable-rewards/collect/{original.uuid}" and not gone
        case "voucher":
            asked = {"code": request.target, "shop_uuid": request.shop, "contact_uuid": request.contact}
            as_asked = write.path == "/vouchers/redeem" and asked.items() <= fields.items()
        case "reverse" | "unredeem":
            as_asked = original and write.entry and write.entry.reverses in (None, original.uuid)
        case _:
            as_asked = write.entry and not write.entry.reverses and not write.entry.token_id
    if not as_asked:
        yield f"became {write.path} {fields}"
