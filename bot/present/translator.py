"""Speaks to one reader: messages, numbers and dates in their language, with inserted text escaped."""

import html
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from babel import Locale, dates, numbers

from bot.leat.models import Unit
from bot.loyalty.contacts.masks import NO_ADDRESS, mask
from bot.loyalty.problems import Problem
from bot.loyalty.shop import counting
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present import card_numbers, markup, unit_words
from bot.present.markup import shorten
from bot.present.parsing.text import clean
from bot.present.texts import Texts
from bot.settings import Settings

__all__ = ["Html", "Translator", "language_name", "locale_of", "mask", "shorten"]

LONGEST_VALUE = 600
LONGEST_CODE = 3000
IN_UNITS = "-in-units"
"""Where the shop counts units, a message whose name ends in this takes the place of the one without."""
IN_STAMPS = "-in-stamps"
"""So does one that ends in this, where credits are called stamps."""


class Html(str):
    """Marks text that is markup already, and so is not escaped again."""

    __slots__ = ()


class Money(str):
    """Marks an amount of money, whose message keeps its words for money in any shop."""

    __slots__ = ()


@cache
def locale_of(language: str) -> Locale:
    return Locale.parse(language, sep="-")


def language_name(language: str) -> str:
    return (locale_of(language).display_name or language).title()


def _form(language: str, forms: Sequence[str], count: int | Decimal) -> str:
    """Picks among the forms for one, a few and many. Where there are three, a fraction goes with the second."""
    whole = abs(int(count)) if count == int(count) else None
    form = locale_of(language).plural_form(count if whole is None else whole)
    return forms[min({"one": 0, "few": 1}.get(form, 1 if whole is None else 2), len(forms) - 1)]


def _escaped(name: str, value: Any) -> Any:
    if isinstance(value, Html) or not isinstance(value, str):
        return value
    if name == "link":  # the one value that is meant to be followed
        return html.escape(value)
    return markup.as_text(value, LONGEST_CODE if name == "code" else LONGEST_VALUE)


@dataclass(frozen=True, slots=True)
class Translator:
    texts: Texts
    language: str
    settings: Settings
    now: float
    credit_name: str
    units: Mapping[str, Unit]
    rewordings: Mapping[str, str] = field(default_factory=dict)
    """A door has words of its own for these problems."""
    in_stamps: bool = False
    """Credits are called stamps, unless the programme has a word of its own."""

    def __call__(self, key: str, /, **values: Any) -> Html:
        key, values = self._for_this_shop(
            key, card_numbers.in_message(self.settings, key, self._with_a_customer(values))
        )
        escaped = {name: _escaped(name, each) for name, each in values.items()}
        text = self.texts.format(self.language, key, escaped)
        return Html(markup.with_code_on_top(text) if any("<code>" in str(each) for each in escaped.values()) else text)

    def plain(self, key: str, /, **values: Any) -> str:
        """Formats a message without escaping, for buttons, menus and pop-ups, which take no markup."""
        return self.texts.format(self.language, *self._for_this_shop(key, self._with_a_customer(values)))

    def _with_a_customer(self, values: dict[str, Any]) -> dict[str, Any]:
        """Puts words in the place of an empty mask, for a member of whom neither a name nor an address is known."""
        return values | {"customer": self.plain("a-member")} if values.get("customer") == NO_ADDRESS else values

    def _for_this_shop(self, key: str, values: dict[str, Any]) -> tuple[str, dict[str, Any]]:
        if self.in_stamps and not self.credit_name:
            key = self.texts.variant(self.language, key, IN_STAMPS)
        if not counting.counts_units(self.settings) or any(isinstance(each, Money) for each in values.values()):
            return key, values
        if (variant := self.texts.variant(self.language, key, IN_UNITS)) == key:
            return key, values
        return variant, values | {"one": self.amount(Decimal(1), self.settings.earn_unit)}

    def problem(self, problem: Problem) -> Html:
        values = card_numbers.in_problem(self.settings, problem.values)
        if "when" in values:
            values["when"] = self.when(values["when"])
        if "amount" in values:
            values["amount"] = self.amount(Decimal(values["amount"]), values.get("unit"))
        return self(self.rewordings.get(problem.key, problem.key), **values)

    @property
    def locale(self) -> Locale:
        return locale_of(self.language)

    def number(self, value: int | Decimal, *, signed: bool = False) -> str:
        sign = "−" if value < 0 else "+" * signed
        return sign + numbers.format_decimal(abs(Decimal(value)), locale=self.locale)

    def credits(self, count: int | None, *, signed: bool = False) -> str:
        """Words a number of credits, in the programme's own word for them if it has one."""
        shown = "?" if count is None else self.number(count, signed=signed)
        if self.credit_name:
            return self.plain(
                "credits-named", shown=shown, name=self._credit_word(abs(count or 0)), count=abs(count or 0)
            )
        if self.in_stamps:
            return f"{shown} {_form(*unit_words.forms(self.texts, self.language, unit_words.STAMP), abs(count or 0))}"
        return self.plain("credits", shown=shown, count=abs(count or 0))

    @property
    def credit_words(self) -> frozenset[str]:
        """Returns every form of the programme's word for credits."""
        if self.in_stamps and not self.credit_name:
            return frozenset(unit_words.spellings(self.texts, unit_words.STAMP))
        found = self.texts.declension(self.language, self.credit_name) if self.credit_name else None
        return frozenset(map(str.casefold, (self.credit_name, *(found[1] if found else ())))) - {""}

    def _credit_word(self, count: int) -> str:
        """Returns the programme's word, in the form that goes with this number if a catalogue knows it."""
        word = self.credit_name
        if not (found := self.texts.declension(self.language, word)):
            return word
        form = _form(*found, count)
        return form.upper() if word.isupper() else form.capitalize() if word[0].isupper() else form

    def member(self, email: str | None, name: str | None = None) -> str:
        """Names a member to staff by their masked address or, if they have none, as well as it can."""
        return mask(email) if email else name or self.plain("a-member")

    def title(self, title: str | None) -> str:
        """Returns a reward's title, or a word for an untitled one, as Leat allows a blank title."""
        return title if title and clean(title) else self.plain("untitled")

    def amount(self, value: Decimal | None, unit: str | None = None) -> str:
        if value is None:
            return ""
        if unit in (None, DEFAULT_UNIT):
            return Money(numbers.format_currency(value, self.settings.currency, locale=self.locale))
        return f"{self.number(value)} {self.unit_after(value, unit or '')}"

    def unit_after(self, value: int | Decimal, name: str) -> str:
        """Words a unit as it follows this number. A label that no catalogue can decline is multiplied instead."""
        label = self.unit(name)
        if not counting.counts_units(self.settings):
            return label
        if meaning := unit_words.meaning(self.texts, self.language, label):
            return _form(*unit_words.forms(self.texts, self.language, meaning), value)
        found = self.texts.declension(self.language, label)
        return _form(*found, value) if found else f"× {label}"

    def is_the_word_for_credits(self, unit: str | None) -> bool:
        """Says whether the shop counts in what it calls its credits, so that "+1 stamp for 1 stamp" would be silly."""
        is_own = counting.counts_units(self.settings) and unit == self.settings.earn_unit
        return is_own and self.amount(Decimal(1), unit).casefold() == self.credits(1).casefold()

    def unit(self, name: str) -> str:
        known = self.units.get(name)
        return known.label if known and known.label else name

    def day(self, day: date) -> str:
        this_year = day.year == datetime.fromtimestamp(self.now, self.settings.zone).year
        return dates.format_skeleton("MMMd" if this_year else "yMMMd", day, locale=self.locale)

    def when(self, time: float | None) -> str:
        if time is None:
            return "?"
        local = datetime.fromtimestamp(time, self.settings.zone)
        return f"{self.day(local.date())}, {dates.format_time(local, 'short', locale=self.locale)}"

    def time(self, time: float) -> str:
        """Words a time as `when` does, but leaves out the date of today."""
        local = datetime.fromtimestamp(time, self.settings.zone)
        is_today = local.date() == datetime.fromtimestamp(self.now, self.settings.zone).date()
        return dates.format_time(local, "short", locale=self.locale) if is_today else self.when(time)

    def validity(self, starts_at: float | None, expires_at: float | None) -> Html:
        """Words from when and until when something can be used. A start that has passed is left out."""
        since = self("wallet-from", when=self.when(starts_at)) if starts_at and starts_at > self.now else None
        until = self("wallet-until", when=self.when(expires_at)) if expires_at else None
        return Html(" · ".join(filter(None, (since, until))))

    def age(self, since: float) -> str:
        return dates.format_timedelta(timedelta(seconds=max(1, self.now - since)), threshold=1, locale=self.locale)
