"""A row of Leat's history, and the buttons that page through a list."""

from bot.chat.screens import Button, button
from bot.chat.voice import Html, Voice, shorten
from bot.leat.models import Transaction


def history_row(t: Voice, row: Transaction) -> Html:
    change = -abs(row.credits) if row.is_reward and row.credits else row.credits
    amount = t.amount(row.unit_value or None, row.unit.name if row.unit else None)
    about = (
        shorten(row.reward_title, 60),
        amount,
        shorten(row.shop.name, 40) if row.shop else "",
        t.when(row.at),
    )
    return t("history-row", credits=t.credits(change, signed=True), about=" · ".join(filter(None, about)))


def pager(t: Voice, page: int, has_more: bool, name: str, *arguments: object) -> list[Button]:
    """The page number is the first argument of the handler `name`."""
    back = [button(t.plain("button-previous"), name, page - 1, *arguments)] if page else []
    return back + ([button(t.plain("button-next"), name, page + 1, *arguments)] if has_more else [])
