"""Lets a customer claim a token, by its button or by its link."""

from bot.loyalty.core import Core
from bot.loyalty.kinds import token
from bot.loyalty.kinds.token import claim
from bot.loyalty.kinds.token import gift_code as code_of
from bot.store.records.operations import Operation
from bot.store.records.people import Person

__all__ = ["claim", "claim_by_link", "code_of", "unclaimed"]


async def claim_by_link(core: Core, person: Person, code: str, key: str, at: float) -> None:
    async with core.db.write() as tx:
        await token.claim_gift(core, tx, person, code, key, at)


async def unclaimed(core: Core, code: str, user_id: int) -> Operation:
    """Finds the token that a link stands for, or says why it cannot be claimed."""
    async with core.db.read() as db:
        return await token.unclaimed_gift(core, db, code, user_id)
