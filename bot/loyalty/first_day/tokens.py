"""Claims a token that Leat has made, claims it again, and claims one that the bot has signed."""

from decimal import Decimal

from bot.leat import Refused
from bot.leat.models import Transaction
from bot.loyalty.first_day.trial import Trial
from bot.loyalty.kinds import token_links
from bot.loyalty.problems import unless_refused
from bot.loyalty.shop.catalogue import DEFAULT_UNIT

MONEY = Decimal("1.50")
"""Leat does not say how it spells a fraction before it checks a signature."""


async def try_it(trial: Trial) -> None:
    core = trial.core
    units = await core.catalogue.units.get()
    unit = core.settings.earn_unit if core.settings.earn_unit in units else next(iter(units), DEFAULT_UNIT)
    amount = MONEY if unit == DEFAULT_UNIT else Decimal(1)
    shop_uuid = trial.member.shop_uuid
    credits = await trial.leat.calculate(shop_uuid, amount, unit, trial.contact_uuid)

    async def claim(link: str) -> Transaction | None:
        row = await trial.books.write(lambda: trial.leat.claim_token(link, trial.contact_uuid), credits, amount)
        if row:  # A reversal also takes the amount out of Leat's own figures.
            await unless_refused(trial.books.reverse(row), None)
        return row

    link = await trial.leat.create_token(shop_uuid, _new_id(trial), unit, amount)
    try:
        await claim(link)
    except Refused:
        trial.find("token", "refused")
        return
    trial.find("token", "twice" if await unless_refused(claim(link), None) else "once")
    if signed := token_links.sign(core, shop_uuid, _new_id(trial), unit, amount):
        trial.find("signature", "taken" if await unless_refused(claim(signed), None) else "refused")
    else:
        trial.find("signature", "unused")


def _new_id(trial: Trial) -> str:
    return f"first-day-{trial.core.code(token_links.SECRET_LENGTH)}"
