"""Helps the tests of a shop that counts stamps."""

from decimal import Decimal

from bot.sandbox.cafe import SAM
from bot.sandbox.stamp_cafe import UNIT

MONEY = "purchase_amount"
PROMPT = "Tap how many"


async def opened(rig, balance=None, **own):
    """Starts the bot, links Anna, and returns Sam's own chat."""
    if balance is not None:
        rig.account.balance = balance
    await (await rig.start(**own)).link()
    return rig.phone(SAM)


def amounts(rig):
    """Lists the amount and the unit of every row that Leat has booked during the test."""
    return [(entry.unit_value, entry.unit_name) for entry in rig.programme.ledger[rig.seeded :]]


def recount(rig, label, earns=1, **prices):
    """Gives the shop's unit another label or rule, and its rewards other prices."""
    rig.programme.units[UNIT] = (label, Decimal(earns))
    for uuid, price in prices.items():
        rig.programme.rewards[uuid].price = price
