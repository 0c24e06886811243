"""Words a row of Leat's history."""

from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Booking
from bot.loyalty.members.accounts import HistoryPage
from bot.present.markup import lines
from bot.present.operations import describe
from bot.present.texts import strip_markup
from bot.present.translator import Html, Translator, shorten
from bot.required import required
from bot.store.records.operations import Operation


def history_row(
    core: Core, t: Translator, row: Transaction, op: Operation | None, *, for_customer: bool = False
) -> Html:
    """Words one row. `op` is the operation that made the row, which can say what Leat's history cannot."""
    unit = row.unit.name if row.unit else None
    amount = "" if t.is_the_word_for_credits(unit) else t.amount(row.unit_value or None, unit)
    if op and core.kinds[op.kind].books in (Booking.ADJUSTMENT, Booking.REVERSAL):
        amount = _in_plain_words(t, op) if for_customer and op.basis.original else strip_markup(describe(t, op))
    about = (
        shorten(t.title(row.reward_title), 60) if row.is_reward else "",
        amount,
        shorten(row.shop.name, 40) if row.shop else "",
        t.when(row.at),
    )
    return t("history-row", credits=t.credits(row.change, signed=True), about=" · ".join(filter(None, about)))


def _in_plain_words(t: Translator, op: Operation) -> str:
    """Words a refund or reversal without the reference of what was undone, which a customer has never seen."""
    original = required(op.basis.original)
    purchase = t.amount(original.amount, original.unit)
    if op.amount:
        return t.plain("history-refund", amount=t.amount(op.amount, op.unit), purchase=purchase)
    if original.is_reward:
        return t.plain("history-reversal", what=shorten(t.title(original.title), 60))
    what = t.plain("history-purchase", amount=purchase) if purchase else t.credits(original.credits, signed=True)
    return t.plain("history-reversal", what=what)


def history_note(t: Translator, page: HistoryPage) -> str | None:
    """Says that the page is empty, or what is missing from it."""
    if page.is_partial:
        return t("history-partial")
    return lines(None if page.rows else t("history-empty"), t("history-cut-short") if page.cut_short else None) or None
