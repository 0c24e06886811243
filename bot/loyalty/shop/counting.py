"""Says what a bare number counts: money, or another of Leat's units, such as visits or kilometres."""

import re
from decimal import Decimal

from babel.numbers import get_currency_precision

from bot.loyalty.core import Core
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.settings import Settings

QUICK_COUNTS = (1, 2, 3)
"""Each of these is one tap away after a scan."""

# Leat's list of units does not say which can have a fraction.
_MEASURES = re.compile(
    r"km|kg|m2|m3|kwh|kcal|kilo\w*|miles?|meilen?|mijl(en)?|millas?|m[eè]t(er|re|ro)[ns]?|lit(er|re|ro)[ns]?"
    r"|gram(m|me|o)?s?|calor\w+|kalor\w+|distance|weight|км|кг|кило\w+|мил[яиь]|литр\w*|грамм\w*|метр\w*|калори\w"
)
_MEASURES_ALONE = re.compile(r"g|l|m|ml|hours?|stunden?|uur|uren|heures?|horas?|minut\w+|steps|час\w{0,2}|минут\w?")
"""Among other words these say nothing, as in "Coffee (M)" and "Happy hour drinks"."""


def counts_units(settings: Settings) -> bool:
    """Says whether this is a shop in which a bare number is no money."""
    return settings.earn_unit != DEFAULT_UNIT


def is_measured(core: Core, name: str) -> bool:
    """Says whether a part of the unit makes sense, as it does for a kilometre and does not for a visit."""
    known = (core.catalogue.units.last or {}).get(name)
    names = (name.casefold(), known.label.casefold().strip() if known else "")
    words = re.findall(r"[^\W_]+", " ".join(names))
    return any(map(_MEASURES.fullmatch, words)) or any(map(_MEASURES_ALONE.fullmatch, names))


def may_be_money(core: Core, amount: Decimal) -> bool:
    return has_money(core) and amount == round(amount, get_currency_precision(core.settings.currency))


def has_money(core: Core) -> bool:
    """Says whether the account can book money, which it can until Leat says otherwise."""
    units = core.catalogue.units.last
    return not units or DEFAULT_UNIT in units


def cannot_be_meant(core: Core, amount: Decimal, unit: str) -> bool:
    """Says whether this is a part of something that is only counted whole."""
    return amount != int(amount) and not is_measured(core, unit)


def has_no_part(core: Core, amount: Decimal | None, unit: str | None) -> bool:
    """Says whether this is a single stamp, which can be undone but not refunded in part."""
    own = core.settings.earn_unit
    return counts_units(core.settings) and amount == 1 and unit == own and not is_measured(core, own)


def looks_like_a_price(core: Core, amount: Decimal, unit: str) -> bool:
    """Says whether a number that counts the shop's unit was probably typed as money, out of habit."""
    if not counts_units(core.settings) or unit != core.settings.earn_unit:
        return False
    has_cents = amount.as_tuple().exponent == -2
    if is_measured(core, unit):
        return has_cents and str(amount).endswith("0")  # Only a price is padded.
    return has_cents or cannot_be_meant(core, amount, unit)
