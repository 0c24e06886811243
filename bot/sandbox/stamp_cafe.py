"""Turns the made-up café into one with a stamp card, on which the tenth coffee is free."""

from decimal import Decimal

from bot.durations import DAY
from bot.sandbox.cafe import ANNA_EMAIL, SHOP
from bot.sandbox.leat.programme import Programme, Reward

UNIT = "visits"
ANNAS_STAMPS = 7


def restock(programme: Programme) -> None:
    """Replaces the units, the rewards and the history. The members, their cards and their vouchers stay."""
    programme.credit_name = ""
    programme.units = {"purchase_amount": ("Purchase", Decimal("0.25")), UNIT: ("Visits", Decimal(1))}
    programme.chosen_unit = programme.till_unit = UNIT
    rewards = (
        Reward("coffee", "Free coffee", 9, "Any coffee on the board.", "☕", pre_redeemable=True),
        Reward("cake", "Slice of cake", 14, "Ask what is fresh today.", "🍰", pre_redeemable=True),
        Reward("mug", "Heron mug", 60, "Stoneware, one per customer.", "🍵", stock=3, limit=1),
    )
    programme.rewards = {each.uuid: each for each in rewards}
    programme.rewards["coffee"].cost_price = 0.6
    programme.referral_points = (2, 1)
    programme.ledger = []
    programme.entries = {}
    programme.by_contact = {}
    for contact in programme.contacts.values():
        contact.balance = 0
        contact.tier = ""
        contact.prepaid_cents = 0
    for days_ago in range(ANNAS_STAMPS, 0, -1):
        programme.ring_up(ANNA_EMAIL, SHOP, "1", at=programme.clock() - days_ago * 2 * DAY)
