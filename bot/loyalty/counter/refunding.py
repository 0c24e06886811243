"""Says what is left of a sale, so that a door can ask how much of it to refund."""

from dataclasses import dataclass
from decimal import Decimal

from bot.loyalty.core import Core
from bot.loyalty.kinds import undo
from bot.loyalty.problems import Problem
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store.records.operations import Reception


@dataclass(frozen=True, slots=True)
class Refundable:
    ref: str
    """This is the sale's own reference."""
    amount: Decimal
    left: Decimal
    unit: str
    email: str | None


async def sale(core: Core, ref: str) -> Reception:
    """Finds the sale that a refund with this reference would be taken from."""
    return (await undo.sale_to_refund(core, ref)).reception


async def refundable(core: Core, ref: str) -> Refundable:
    """Raises the reason if nothing can be refunded. The reference of a refund leads to its sale."""
    reception = await sale(core, ref)
    sold = reception.original
    async with core.db.read() as db:
        left = await undo.left_to_refund(core, db, sold)
    if not left:
        raise Problem("refund-nothing-left", ref=sold.ref)
    return Refundable(sold.ref, required(sold.amount), left, sold.unit or DEFAULT_UNIT, reception.email)


async def none_entered_since(core: Core, chat_id: int, earliest: float) -> float:
    """Returns the time, from `earliest` on, since which the group has entered no refund."""
    async with core.db.read() as db:
        last = await undo.last_refund_at(db, chat_id, earliest)
    return earliest if last is None else last + 1  # Telegram dates a message to the whole second before it.
