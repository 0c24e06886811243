"""Tells a purchase from a gift or an import, by what a row of Leat's history shows."""

import re

from bot.leat.models import Transaction
from bot.store.records.roster import Source

# Leat does not list its channels, and a till may use any that is not one of these.
_IMPORTS = re.compile("import|migrat", re.IGNORECASE)
_AUTOMATIONS = re.compile("automat", re.IGNORECASE)
_GIFTS = re.compile("automat|referr|birthday|bonus|campaign|game|^form|widget|expir", re.IGNORECASE)
_BY_HAND = re.compile("dashboard|manual", re.IGNORECASE)


def source_of(row: Transaction) -> Source | None:
    """Returns where credits came from. It is None for a purchase with an amount, its reversal, and a reward."""
    if not row.is_credit:
        return None
    if _IMPORTS.search(row.channel):
        return Source.DASHBOARD
    if row.unit_value and not _AUTOMATIONS.search(row.channel):
        return None
    if row.tag or _GIFTS.search(row.channel):
        return Source.GIFT
    if _BY_HAND.search(row.channel):
        return Source.DASHBOARD
    return Source.TILL if row.channel or row.contact_identifier or row.pos_transaction else Source.UNKNOWN


def is_a_purchase(row: Transaction) -> bool:
    return row.is_credit and (row.credits or 0) >= 0 and source_of(row) in (None, Source.TILL)
