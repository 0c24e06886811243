"""Prices and books a purchase for the customer in a session."""

from dataclasses import replace
from decimal import Decimal

from bot.loyalty.core import Core
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.kinds import sale
from bot.loyalty.kinds.base import Request
from bot.loyalty.shop.access import Staff
from bot.store.records.operations import Operation


async def quote(core: Core, staff: Staff, amount: Decimal, unit: str, contact_uuid: str | None) -> int:
    """Asks Leat what the purchase would earn at this desk."""
    return await core.leat.calculate(staff.desk.shop_uuid, amount, unit, contact_uuid)


async def sell(core: Core, request: Request, session: CounterSession, amount: Decimal, unit: str) -> Operation:
    # Whoever sends a bare card's code may not say since when they have been trying.
    if session.card_issued_at is not None:
        request = replace(request, open_since=session.card_issued_at)
    return await sale.sell(core, request, session.customer, amount, unit)
