"""Turns a phone number, however it is written, into keyed hashes. The number itself is never kept."""

import re
from typing import NamedTuple

from babel.core import get_global

from bot.loyalty.core import Core
from bot.loyalty.pseudonyms import pseudonym
from bot.settings import Settings

FEWEST_DIGITS = 6
LONGEST = 100
_NO_REGION = "ZZ"


class Keys(NamedTuple):
    national: str
    """This stands for the number without its country, which much of what is written leaves out."""
    whole: str | None
    """This stands for it with its country, if that can be told."""
    names_its_country: bool


def region_of(settings: Settings) -> str:
    """Returns the country of the shop's time zone, whose rules a number without a country code follows."""
    zone = settings.zone.key
    regions = get_global("zone_territories")
    return str(regions.get(zone) or regions.get(get_global("zone_aliases").get(zone, "")) or _NO_REGION)


def keys_of(core: Core, written: str, region: str) -> Keys | None:
    written = re.sub(r"^[\s(]*00(?!0)", "+", written[:LONGEST])
    digits = re.sub(r"\D", "", written)
    if len(digits.lstrip("0")) < FEWEST_DIGITS:
        return None
    if not (number := _parsed(written, region) or _parsed(f"+{digits}", region, must_be_valid=True)):
        return Keys(_key(core, digits), None, names_its_country=False)
    country, national, names_its_country = number
    return Keys(_key(core, national), _key(core, f"+{country} {national}"), names_its_country)


def is_written_as_one(written: str, region: str) -> bool:
    """Says whether digits and dashes have two of three marks: a leading zero, uneven groups, and being valid."""
    marks = written.startswith("0") + (len({len(group) for group in written.split("-")}) > 1)
    if marks != 1:
        return bool(marks)
    return bool(_parsed(re.sub("^00", "+", written), region, must_be_valid=True))


def _key(core: Core, number: str) -> str:
    return pseudonym(core, f"phone:{number.lstrip('0')}")


def _parsed(written: str, region: str, *, must_be_valid: bool = False) -> tuple[int, str, bool] | None:
    """Returns the country's code, the national number, and whether the text itself has a plus or the like."""
    import phonenumbers  # only when first used, because its tables stay in memory

    try:
        number = phonenumbers.parse(written, region, keep_raw_input=True)
    except phonenumbers.NumberParseException:
        return None
    sources = phonenumbers.CountryCodeSource
    is_marked = number.country_code_source in (sources.FROM_NUMBER_WITH_PLUS_SIGN, sources.FROM_NUMBER_WITH_IDD)
    names_its_country = is_marked and not must_be_valid
    if not (names_its_country or phonenumbers.is_valid_number(number)):
        return None
    return number.country_code or 0, str(number.national_number), names_its_country
