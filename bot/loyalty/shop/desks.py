"""Binds and unbinds the shop's desks, and follows a group whose id changes."""

from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.loyalty.shop.access import Staff, main_chat
from bot.store import desks, facts, operations
from bot.store.records.desks import Desk


async def bind(core: Core, staff: Staff, desk: Desk) -> None:
    staff.require_manager(of_main_group=True)
    async with core.db.write() as tx:
        if desk.thread_id is None and desk.chat_id == await main_chat(core, tx):
            raise Problem("bind-main-group")
        await desks.bind(tx, desk)


async def unbind(core: Core, staff: Staff, desk: Desk) -> None:
    staff.require_manager(of_main_group=True)
    async with core.db.write() as tx:
        if not await desks.unbind(tx, desk.chat_id, desk.thread_id):
            raise Problem("unbind-nothing")
        await facts.put(tx, f"unbound:{desk.chat_id}", True)


async def was_a_desk(core: Core, chat_id: int, user_id: int) -> bool:
    """Says whether the group has been unbound, or this user has booked in it."""
    async with core.db.read() as db:
        if await facts.get(db, f"unbound:{chat_id}"):
            return True
        return any(chat == chat_id for chat, _ in await operations.latest_places(db, user_id))


async def follow_group(core: Core, old: int, new: int) -> None:
    async with core.db.write() as tx:
        await desks.move(tx, old, new, core.clock())
