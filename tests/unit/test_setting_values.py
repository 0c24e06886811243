"""Tests the values that people type after /setup."""

import pytest

from bot import settings
from bot.loyalty.problems import Mistyped
from bot.present.parsing import currencies, setting_values
from bot.present.texts import Texts
from bot.present.translator import Translator

SETTINGS = settings.load({"TELEGRAM_BOT_TOKEN": "1:a", "LEAT_API_KEY": "k"})
JUNE_2026 = 1_780_300_000


@pytest.fixture(scope="module")
def t():
    return Translator(Texts("en"), "en", SETTINGS, JUNE_2026, "beans", {})


@pytest.mark.parametrize(
    ("option", "value", "spellings"),
    [
        ("timezone", "Europe/Amsterdam", "amsterdam|Ámsterdam|Амстердам|europe/amsterdam|Europe Amsterdam|Nederland"),
        ("timezone", "Europe/Berlin", "Berlijn|Deutschland|Allemagne|Германия"),
        ("timezone", "Europe/Vienna", "Wien|Wenen|Vienne|Viena|Вена"),
        ("timezone", "Europe/Moscow", "Москва|moskau|Moscú"),
        ("timezone", "Europe/London", "London|Londres|UK"),
        ("timezone", "Europe/Kyiv", "Kyiv|Kiev|Киев"),
        ("timezone", "Asia/Kolkata", "Kolkata|Calcutta|India"),
        ("timezone", "America/New_York", "new york|New-York|Nueva York|Нью-Йорк|America/New York"),
        ("timezone", "America/Sao_Paulo", "São Paulo|sao paulo"),
        ("timezone", "UTC", "utc"),
        ("timezone", "Etc/GMT-1", "etc/gmt-1"),
        ("language", "nl", "Dutch|nl|Nederlands|Niederländisch|néerlandais|neerlandés|нидерландский"),
        ("language", "de", "German|Deutsch|de-AT|duits|немецкий"),
        ("currency", "EUR", "€|eur|euro|EURO|Euros|евро|EUR (€)"),
        ("currency", "GBP", "£|British pound|livre sterling|sterling|Pfund £"),
        ("currency", "USD", "US dollar|US$|US-Dollar|доллар США|$ USD"),
        ("currency", "CHF", "Swiss francs|franc suisse|Schweizer Franken"),
        ("currency", "RUB", "₽|российский рубль"),
        ("currency", "PLN", "zł|zloty"),
        ("approval", "1000", "1000|1,000|1.000|1 000|1'000|1k|1 тыс.|1000.00|1.000,00|1,000 beans|1000 Punkte"),
        ("daily", "100000", "100,000|1,00,000|100 000 баллов"),
        ("most", "2500", "€2,500|2.500 €|2500,-|2 500 euros"),
        ("undo", "120", "120|120 min|120 Minuten|120 минут|2h|2 hours|2 uur|2 часа"),
        ("joining", "on", "on|Yes|ja|aan|oui|sí|да|Вкл."),
        ("receipts", "off", "OFF|no|nee|uit|aus|nein|non|нет|выкл"),
        ("away", "everyone", "everyone|alle|tous|An, für alle"),
    ],
)
def test_a_value_as_people_write_it(t, option, value, spellings):
    found = {each: setting_values.readings(t, option, each) for each in spellings.split("|")}
    assert found == {each: [value] for each in found}


@pytest.mark.parametrize(
    ("option", "typed", "among_others"),
    [
        ("currency", "$", "USD CAD MXN"),
        ("currency", "dollar", "USD AUD"),
        ("currency", "kr", "DKK NOK SEK"),
        ("currency", "¥", "JPY CNY"),
        ("currency", "pesos", "MXN ARS"),
        ("currency", "рубль", "RUB BYN"),
        ("timezone", "España", "Europe/Madrid Atlantic/Canary"),
        ("timezone", "USA", "America/New_York America/Los_Angeles"),
        ("timezone", "Россия", "Europe/Moscow Asia/Vladivostok"),
    ],
)
def test_what_may_mean_several_things(t, option, typed, among_others):
    assert set(among_others.split()) <= set(setting_values.readings(t, option, typed))


@pytest.mark.parametrize(
    ("option", "spellings"),
    [
        ("currency", "XXX|XTS|XAU|DEM|¤|EUR USD|€ please|100|."),
        ("timezone", "Atlantis|../etc|UTC+1|+01:00|Factory|Amsterdam Berlin|/"),
        ("language", "xx|Klingon"),
        ("approval", "1,5|1,00,0|-1|−1|.5|1.5k|€100|100 euro|1 million|10 20|1,000.000|off|5 min"),
        ("most", "$500|500 beans|12.50"),
        ("undo", "1 day|1.5h|1h30|5 beans"),
    ],
)
def test_what_means_nothing(t, option, spellings):
    found = {each: setting_values.readings(t, option, each) for each in spellings.split("|")}
    assert found == {each: [] for each in found}


def test_every_currencys_button_stands_for_itself():
    assert [code for code in currencies.in_use() if currencies.named(code) != [code]] == []


@pytest.mark.parametrize(
    ("typed", "option", "value"),
    [
        ("timezone", "timezone", ""),
        ("Time zone: New York", "timezone", "New York"),
        ("Währung €", "currency", "€"),
        ("часовой пояс Москва", "timezone", "Москва"),
        ("approval=1,000", "approval", "1,000"),
        ("approval -1", "approval", "-1"),
        ("daily limit 500", "daily", "500"),
        ("word for credits gold stars", "word", "gold stars"),
        ("word ⭐ stars", "word", "⭐ stars"),
    ],
)
def test_an_option_is_named_by_its_word_or_its_label(t, typed, option, value):
    assert setting_values.option_and_value(t, typed) == (option, value)


def test_an_unknown_option(t):
    with pytest.raises(Mistyped, match="setup-unknown"):
        setting_values.option_and_value(t, "timezones Berlin")
