"""Makes a Telegram user's name fit to be stored and shown, in the same way for both doors."""

from bot.present.markup import shorten
from bot.present.parsing.text import clean


def in_full(name: str, user_id: int) -> str:
    return shorten(clean(name), 40) or str(user_id)


def on_a_card(first_name: str) -> str:
    return shorten(clean(first_name), 30)
