"""Where staff work: the main group, and the groups and topics bound to other shops."""

from bot.loyalty.core import Core
from bot.loyalty.problems import Problem
from bot.store import desks
from bot.store.database import Session
from bot.store.desks import Desk


async def _every(core: Core, db: Session) -> list[Desk]:
    chat_id, shop_uuid = core.settings.staff_chat_id, core.settings.leat_shop_uuid
    return [] if chat_id is None else await desks.every(db, Desk(chat_id, None, shop_uuid))


async def main_chat(core: Core, db: Session) -> int | None:
    return next((desk.chat_id for desk in await _every(core, db)), None)


async def every(core: Core) -> list[Desk]:
    """The main group comes first. Without one there are none."""
    async with core.db.read() as db:
        return await _every(core, db)


def serving(known: list[Desk], chat_id: int, thread_id: int | None) -> Desk | None:
    """A topic books on its own shop if it has one, and otherwise on its group's."""
    shops = {desk.thread_id: desk.shop_uuid for desk in known if desk.chat_id == chat_id}
    shop_uuid = shops.get(thread_id) or shops.get(None)
    return Desk(chat_id, thread_id, shop_uuid) if shop_uuid else None


async def bind(core: Core, desk: Desk) -> None:
    async with core.db.write() as tx:
        if desk.thread_id is None and desk.chat_id == await main_chat(core, tx):
            raise Problem("bind-main-group")
        await desks.bind(tx, desk)


async def unbind(core: Core, chat_id: int, thread_id: int | None) -> None:
    async with core.db.write() as tx:
        if not await desks.unbind(tx, chat_id, thread_id):
            raise Problem("unbind-nothing")


async def move(core: Core, old: int, new: int) -> None:
    async with core.db.write() as tx:
        await desks.move(tx, old, new)
