"""Finds what a reference stands for."""

from bot.loyalty.contacts.customers import Account
from bot.loyalty.core import Core
from bot.loyalty.journal import references
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.records.operations import Operation, Reception


async def operation(core: Core, ref: str) -> Operation | None:
    async with core.db.read() as db:
        return await operations.find(db, "ref", ref)


async def reception(core: Core, ref: str) -> Reception | None:
    found = await references.find(core, ref)
    return found.reception if found else None


async def reception_to_undo(core: Core, ref: str) -> Reception:
    return (await references.to_undo(core, ref)).reception


async def account(core: Core, ref: str) -> Account:
    """Finds the customer whom a button names by one of their transactions."""
    found = await reception(core, ref)
    if not found or not found.contact_uuid:
        raise Problem("button-stale")
    return Account(found.contact_uuid, found.email)
