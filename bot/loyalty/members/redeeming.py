"""Lets a customer spend credits, by themselves or by agreeing to what staff ask."""

from bot.durations import DAY
from bot.loyalty.core import Core
from bot.loyalty.journal.decisions import consent
from bot.loyalty.kinds.redeem import offer_reward, redeem
from bot.store import operations
from bot.store.records.operations import Operation

__all__ = ["consent", "latest", "offer_reward", "redeem"]

RECEIPT_SECONDS = DAY


async def latest(core: Core, contact_uuid: str) -> list[Operation]:
    async with core.db.read() as db:
        return await operations.latest(db, "contact_uuid", contact_uuid, core.clock() - RECEIPT_SECONDS)
