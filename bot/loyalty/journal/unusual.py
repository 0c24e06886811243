"""Notices an amount that is probably a slip: 450 typed for 4.50, or 4.50 in a shop that counts visits."""

from decimal import Decimal

from babel.numbers import get_currency_precision

from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Ask
from bot.loyalty.shop import counting
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operations import Operation

PRICE = "price"
"""This question is about a count that looks like a price."""
ENOUGH_SALES = 30
TIMES_THE_MEDIAN = 8
TIMES_A_LARGE_SALE = 3
"""A large sale is one that nine in ten stay under."""


def note_how_it_was_typed(core: Core, op: Operation) -> None:
    """Notes a count that looks like a price, before storing it turns 4.00 into 4."""
    is_checked = ask_if_unusual in core.kinds[op.kind].guards
    if is_checked and counting.looks_like_a_price(core, required(op.amount), required(op.unit)):
        op.approval.doubts.append(PRICE)


def note_what_it_corrects(core: Core, op: Operation, reversal: Operation) -> None:
    """Notes a count that is typed in place of a sale in money, as 15 may be for a price of 51."""
    was_money = reversal.basis.original is not None and reversal.basis.original.unit == DEFAULT_UNIT
    is_a_count = counting.counts_units(core.settings) and op.unit == core.settings.earn_unit
    if was_money and is_a_count and op.amount != 1:
        op.approval.doubts.append(PRICE)


def may_be_a_price(op: Operation) -> bool:
    """Says whether its author has yet to say what they meant, which they can be asked without Leat."""
    return PRICE in op.approval.doubts and PRICE not in op.approval.answered


async def ask_if_unusual(core: Core, tx: Session, op: Operation) -> Ask | None:
    amount = required(op.amount)
    if may_be_a_price(op):
        op.approval.likely = None if counting.is_measured(core, required(op.unit)) else Decimal(1)
        return Ask(PRICE)
    sales = core.kinds.where(lambda rules: rules.is_a_sale)
    amounts = sorted(await operations.latest_amounts(tx, op, sales))
    if len(amounts) < ENOUGH_SALES:
        return None
    median = amounts[len(amounts) // 2]
    large = amounts[len(amounts) * 9 // 10]
    ceiling = max(median * TIMES_THE_MEDIAN, large * TIMES_A_LARGE_SALE)
    if amount <= ceiling:
        return None
    decimals = get_currency_precision(core.settings.currency) if op.unit == DEFAULT_UNIT else 0
    op.approval.usual = median
    op.approval.likely = _likely(amount, decimals, median, ceiling)
    return Ask("unusual")


def _likely(amount: Decimal, decimals: int, median: Decimal, ceiling: Decimal) -> Decimal | None:
    """Guesses the amount that was meant: the same digits with the decimal sign put in, or with zeros taken off."""
    shifted = [amount.scaleb(-places) for places in (decimals, 1, 2, 3)]
    possible = [
        each for each in shifted if median / TIMES_THE_MEDIAN <= each <= ceiling and each == round(each, decimals)
    ]
    if shifted[0] in possible:
        return shifted[0]
    return min(possible, key=lambda each: max(each / median, median / each), default=None)
