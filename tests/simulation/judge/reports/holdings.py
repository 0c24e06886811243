"""Checks the report's Rewards page against the balances at Leat."""

from collections import Counter
from decimal import Decimal

from tests.simulation.judge import reading
from tests.simulation.judge.reading import MONEY, NUMBER, figure
from tests.simulation.judge.reports.periods import span_before, span_of

HALF_A_CENT = Decimal("0.00501")


def wrong_on_the_rewards_page(books, report):
    text = report.rewards
    balances = [max(0, each.balance) for each in books.evidence.members]
    unread = reading.find(f"I have yet to read them: ({NUMBER})", text, reading.number) or 0
    shown = reading.find(f"at all shops: ({NUMBER})", text, reading.number)
    if shown is None or not _is_a_sum_of(sum(balances) - shown, unread, balances):
        yield f"the credits outstanding are {shown} for {sum(balances)}, with {unread} balances unread"
    yield from _wrong_worth(books.evidence.rewards, text, shown or 0)
    for place, span in enumerate((span_of(report), span_before(report))):
        listed = +Counter(reading.beside(text, place))
        if listed != (right := Counter(each.title for each in books.within(span) if each.title)):
            yield f"the top rewards are {listed} for {right}"


def _is_a_sum_of(missing, count, balances):
    reachable = {(0, 0)}
    for balance in balances:
        reachable |= {(used + 1, total + balance) for used, total in reachable if used < count}
    return (count, missing) in reachable


def _wrong_worth(rewards, text, credits):
    costs = [Decimal(str(each.cost_price)) / each.price for each in rewards if each.cost_price]
    for pattern, amount in ((f"that is about ({MONEY})", credits), (f"That is ({MONEY}) for 100", 100)):
        right = amount * sum(costs) / len(costs)
        if (shown := reading.find(pattern, text, figure)) is None or abs(shown - right) > HALF_A_CENT:
            yield f"the worth of {amount} credits is {shown} for {right:.2f}"
