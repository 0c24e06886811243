"""Finds the language that somebody names."""

from bot.present.parsing.phrases import bare, listed, without
from bot.present.texts import Texts
from bot.present.translator import locale_of


def named(texts: Texts, typed: str) -> str | None:
    """Finds a language by its code or by its name."""
    return texts.match(typed.strip()) or by_name(texts, typed)


def by_name(texts: Texts, typed: str) -> str | None:
    """Finds a language by what it is called in any of the bot's languages, as in "Deutsch" or "in German, please"."""
    name = without(bare(typed), listed(texts, "said-politely", "said-with-language"))
    return next((each for each in texts.languages if name in _names(texts, each)), None)


def _names(texts: Texts, language: str) -> set[str]:
    code = locale_of(language).language
    names = [locale_of(each).languages.get(code, "") for each in texts.languages]
    for line in texts.format(language, "said-language-names", {}).splitlines():
        owner, _, others = line.partition(":")
        if owner == code:  # A language that lacks this message gets the English one.
            names += others.split(",")
    return set(map(bare, names)) - {""}
