"""Reads names and phone numbers as people write them."""

import subprocess
import sys
from types import SimpleNamespace

import pytest

from bot import settings
from bot.loyalty.roster import phones, spellings
from bot.present.parsing import wanted

REQUIRED = {"TELEGRAM_BOT_TOKEN": "1:a", "LEAT_API_KEY": "key"}
ON = settings.load(REQUIRED | {"FIND_BY_NAME": "true"})
CORE = SimpleNamespace(settings=ON)


@pytest.mark.parametrize(
    ("region", "ways"),
    [
        ("NL", ["06-12345678", "+31 6 1234 5678", "0031612345678", "+31 (0)6 12345678", "31612345678", "612345678"]),
        ("ZZ", ["06-12345678", "+31 6 1234 5678", "(0031) 6 12345678", "+31 (0)6 12345678", "31612345678"]),
        ("NL", ["+49 171 2345678", "0171/2345678", "0049 (0)171 2345678", "tel. +49 171 2345678"]),
        ("RU", ["8 (916) 123-45-67", "+7 916 123 45 67", "79161234567", "9161234567"]),
        ("US", ["(415) 555-2671", "1-415-555-2671", "+1 415.555.2671", "415 555 2671 ext. 12"]),
        ("IT", ["02 3661 8300", "+39 02 3661 8300"]),
    ],
)
def test_every_way_to_write_a_number_has_one_key(region, ways):
    [key] = {phones.keys_of(CORE, each, region).national for each in ways}
    assert key != phones.keys_of(CORE, ways[0][:-1] + "9", region).national


def test_a_key_needs_the_secret_and_a_number():
    other = SimpleNamespace(settings=settings.load(REQUIRED | {"TELEGRAM_BOT_TOKEN": "2:b"}))
    assert phones.keys_of(CORE, "0612345678", "NL").national != phones.keys_of(other, "0612345678", "NL").national
    assert [phones.keys_of(CORE, each, "NL") for each in ("", "n/a", "0000000000", "12345")] == [None] * 4


def test_the_region_follows_the_time_zone():
    zones = {"Europe/Amsterdam": "NL", "US/Eastern": "US", "Europe/Kyiv": "UA", "UTC": "ZZ"}
    assert {each: phones.region_of(settings.load(REQUIRED | {"TIMEZONE": each})) for each in zones} == zones


def test_a_name_of_any_length_fits_the_index():
    assert len(spellings.stored("\ufdfa" * 60, "щ " * 30).encode()) < 2700


@pytest.mark.parametrize("typed", ["anna@example.com", "@anna", "K7QM-2XPA", "12.50", "12345", "", "%_", "1" * 20])
def test_what_is_neither_a_name_nor_a_number_is_not_sought(typed):
    assert wanted.read(ON, typed) is None


@pytest.mark.slow
def test_the_library_is_loaded_only_for_a_number():
    code = (
        "import sys, bot.app; from bot.loyalty.roster import phones; "
        "phones.keys_of(None, '', 'NL'); sys.exit('phonenumbers' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
