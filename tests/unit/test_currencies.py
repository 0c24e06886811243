"""Tests every currency that is legal tender somewhere, as Babel's public functions write it."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from functools import cache

import pytest
from babel import Locale, UnknownLocaleError, localedata, numbers
from babel.core import get_global, parse_locale
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.leat.models import Unit
from bot.loyalty.problems import Problem
from bot.present.parsing import amounts, arguments, text
from bot.present.parsing.measures import Measures

MOST = 10**12
UNITS = {"purchase_amount": Unit(name="purchase_amount")}


def _locales_by_currency():
    found = defaultdict(list)
    for name in sorted(localedata.locale_identifiers()):
        if territory := parse_locale(name)[1]:
            for code in numbers.get_territory_currencies(territory, date(2026, 12, 1)):
                found[code].append(name)
    return dict(found)


LOCALES = _locales_by_currency()


@cache
def homes(code):
    """Returns, for each country that issues the currency, the locale that most people there use."""
    territories = {parse_locale(name)[1] for name in LOCALES[code]}
    found = []
    for territory in sorted({code[:2]} & territories or territories):
        language = get_global("likely_subtags").get(f"und_{territory}", "en").partition("_")[0]
        try:
            found.append(str(Locale.parse(f"{language}_{territory}")))
        except UnknownLocaleError:
            continue
    return found


def read(written, code):
    """Returns the set of readings of a written amount, with None for a refusal.

    The amount goes through the commands, where spaces and dots can mean more.
    """
    measures = Measures(code, MOST, UNITS)
    results = set()
    for parse, typed in (
        (arguments.sale, f"anna@example.com {written}"),
        (arguments.priced, f"{written} anna@example.com"),
        (lambda typed, measures: (None, *arguments.quantity(text.clean(typed).split(), measures)), written),
    ):
        try:
            results.add(parse(typed, measures)[1:])
        except Problem:
            results.add(None)
    return results


def test_nearly_every_currency_is_covered():
    assert len(LOCALES) > 140 and sum(bool(homes(code)) for code in LOCALES) > 140


@pytest.mark.slow
@pytest.mark.parametrize("code", sorted(LOCALES))
@settings(max_examples=6)
@given(units=st.integers(1, 10**4) | st.integers(1, 10**9) | st.integers(1, 999).map(lambda n: n * 1000))
def test_what_babel_writes_reads_back_the_same_or_is_refused(code, units):
    value = Decimal(units).scaleb(-numbers.get_currency_precision(code))
    right = (value, "purchase_amount")
    for locale in {*LOCALES[code], *homes(code)}:
        for style in ({}, {"numbering_system": "default"}, {"format_type": "name"}):
            written = numbers.format_currency(value, code, locale=locale, **style)
            found = read(written, code)
            assert found <= {right, None}, (locale, written)
            assert found == {right} or locale not in homes(code), (locale, written)


@pytest.mark.slow
@pytest.mark.parametrize("code", sorted(LOCALES))
def test_whole_amounts_are_never_read_as_another_number(code):
    for locale in LOCALES[code]:
        for value in map(Decimal, (50, 1250, 6000, 123456, 1234567)):
            written = numbers.format_decimal(value, locale=locale)
            right = (value, "purchase_amount")
            assert read(written, code) <= {right, None}, (locale, written)
            assert read(str(value), code) == {right}
            if value == 1234567 and locale in homes(code):  # With one separator it could be a fraction.
                assert read(written, code) == {right}, (locale, written)


@pytest.mark.parametrize(
    ("code", "value", "spellings"),
    [
        ("DKK", "50", ["kr.50", "Kr. 50", "50 kr.", "50,-", "50 kroner", "DKK 50"]),
        ("DKK", "1250", ["1.250", "kr.1.250", "1.250,00 kr."]),
        ("SEK", "20", ["20:-", "20 kronor", "kr.20"]),
        ("CHF", "50", ["Fr.50", "Fr. 50.-", "50.– Fr.", "50 Franken", "sFr. 50", "50 francs suisses"]),
        ("CHF", "12.5", ["Fr. 12.50", "Fr.12.50", "CHF12.50"]),
        ("SGD", "12.5", ["$12.50", "S$12.50", "12.50 dollars"]),
        ("USD", "0.5", ["$.50", ".50"]),
        ("USD", "1250", ["$1,250", "1,250", "1250 долларов"]),
        ("KZT", "500", ["500 ₸", "500тг", "500 тенге"]),
        ("RUB", "500", ["500р", "500 руб.", "500 рублей", "500₽"]),
        ("JPY", "6000", ["¥6,000", "￥6,000", "6,000円", "6.000", "6000 yen"]),
        ("INR", "123456", ["₹1,23,456", "Rs.1,23,456/-", "Rs. 123456"]),
        ("IDR", "25000", ["Rp25.000", "Rp.25.000", "25,000"]),
        ("CZK", "1000", ["1.000 Kč", "1 000,-"]),
        ("KWD", "1.25", ["1.250", "KWD 1.25"]),
        ("PEN", "50", ["S/50", "S/.50", "50 soles"]),
    ],
)
def test_everyday_spellings(code, value, spellings):
    assert {each: read(each, code) for each in spellings} == {
        each: {(Decimal(value), "purchase_amount")} for each in spellings
    }


@pytest.mark.parametrize(
    ("code", "typed", "problem"),
    [
        ("USD", "1.250", "ambiguous"),
        ("DKK", "1,250", "ambiguous"),
        ("KWD", "1,250", "ambiguous"),
        ("DKK", "DKK.50", "ambiguous"),
        ("DKK", "kr .50", "ambiguous"),
        ("INR", "₹.50", "ambiguous"),
        ("DKK", "€50", "foreign"),
        ("SGD", "12 USD", "foreign"),
        ("USD", "2 americano", "unreadable"),
        ("JPY", "1万", "unreadable"),
        ("RUB", "2 тыс", "unreadable"),
    ],
)
def test_what_its_users_could_mean_in_two_ways_is_refused(code, typed, problem):
    with pytest.raises(Problem, match=f"amount-{problem}"):
        amounts.amount(typed, code, MOST)
