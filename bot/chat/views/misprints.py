"""Quotes the texts that a printed page could not show whole."""

from bot.present.translator import shorten

LONGEST_QUOTE = 60


def quoted(texts: list[str]) -> str:
    return shorten(", ".join(shorten(each, LONGEST_QUOTE) for each in texts), 3 * LONGEST_QUOTE)
