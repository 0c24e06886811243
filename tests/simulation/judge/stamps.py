"""Holds the rules of a shop with a stamp card, as its page of the manual gives them."""

from tests.simulation.judge import reading

REWARDS_AT_ONCE = 2
REWARDS_A_DAY = 50
IS_FULL = "The card is full"
PAPER_QUESTION = "How many stamps are on the paper card"


def own_unit(evidence):
    return evidence.limits.get("EARN_UNIT", reading.PURCHASE)


def has_a_card(evidence):
    return own_unit(evidence) != reading.PURCHASE


def cheapest(evidence):
    return min(evidence.rewards, key=lambda reward: reward.price)


def most_at_once(evidence):
    return evidence.limits.get("APPROVAL_ABOVE") or REWARDS_AT_ONCE * cheapest(evidence).price


def most_a_day(evidence):
    return evidence.limits.get("STAFF_DAILY_LIMIT") or REWARDS_A_DAY * cheapest(evidence).price


def reasons_to_hold_paper(model, card):
    if card.credits > cheapest(model.evidence).price:
        yield "more than one card holds"
    # An attempt that was sent again passed the limits before, and may never have reached Leat.
    sent_at = card.act.at if model.answers(card, "Send again") else card.writes[0].at
    if any(_surely_stood(model, other, sent_at) for other in _other_cards(model, card)):
        yield "a second paper card"


def _other_cards(model, card):
    papers = [each for each in model.requests if each.kind == "paper" and each is not card]
    return [each for each in papers if model.contacts(each) & model.contacts(card)]


def _surely_stood(model, card, at):
    is_known = not model.met_a_restore(card) and not model.answers(card, "Drop")
    is_undone = any(undo.act.at < at for ref in card.refs for undo in model.aimed_at(ref, "reverse"))
    return card.landed and card.landed[0].at < at and is_known and not is_undone


def false_in_a_receipt(model, request, receipt):
    """Yields each thing that a receipt says about cards and limits, and that is not so."""
    reward = cheapest(model.evidence)
    if "more than one card holds" in receipt.body and request.credits <= reward.price:
        yield "one card holds that many"
    if "first paper card" in receipt.body and not _other_cards(model, request):
        yield "it is their first paper card"
    if has_a_card(model.evidence) and request.kind == "spend" and "above the limit" in receipt.body:
        yield "the customer pays with their own stamps"
    balance = reading.balance_in(receipt.body)
    if receipt.full_card and receipt.full_card != f"{reward.title} for {reward.price} stamps":
        yield "the card is for another reward"
    if receipt.full_card and balance < reward.price:
        yield "the card is not full"


def counts(model):
    """Counts what was played in a stamp shop, so that a run which plays nothing cannot pass unseen."""
    if not has_a_card(model.evidence):
        return {}
    booked = [each for each in model.requests if each.landed]
    sales = [each for each in booked if each.kind == "sale"]
    papers = [each for each in model.requests if each.kind == "paper"]
    prices = [each for each in model.requests if each.as_a_price]
    full_cards = [each for each in booked if each.kind == "spend" and each.once]

    def held(words):
        return sum(any(words in each.body for each in versions) for versions in model.receipts.values())

    return {
        "stamp shops": 1,
        "counts booked by a tap in the chat": sum(bool(each.once and each.act.label) for each in sales),
        "counts booked in the Mini App": sum(each.unit != reading.PURCHASE for each in sales if each.act.kept),
        "sales of money in stamp shops": sum(each.unit == reading.PURCHASE for each in sales),
        "taps that another had forestalled": sum(bool(each.once and not each.refs) for each in model.requests),
        "prices booked as one visit": sum(each.unit != reading.PURCHASE for each in prices if each.landed),
        "prices booked as money": sum(each.unit == reading.PURCHASE for each in prices if each.landed),
        "prices answered with No": sum(bool(model.answers(each, "No")) for each in prices),
        "full cards redeemed on the screen": sum(not each.filled_by for each in full_cards),
        "full cards redeemed on the receipt": sum(bool(each.filled_by) for each in full_cards),
        "paper cards booked": sum(bool(each.landed) for each in papers),
        "paper cards held as a second": held("first paper card"),
        "paper cards held as too large": held("more than one card holds"),
        "stamps held as too many at once": held("above the limit"),
        "stamps held as too many in a day": held("daily total"),
    }
