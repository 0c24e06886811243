"""Stores the groups and forum topics in which staff work, and the shop that each one books on."""

from dataclasses import replace

from sqlalchemy import bindparam, delete, literal, select, true, update

from bot.store import facts, processes, tables
from bot.store.database import Session
from bot.store.records.desks import Desk
from bot.store.tables import desks, operations, outbox

MENUS_TIMER = "menus"

_one_row = select(literal(1)).subquery()
_moved = select(tables.facts.c.value).where(tables.facts.c.name == bindparam("moved")).scalar_subquery()
_ALL = select(_moved.label("main"), desks).select_from(_one_row.outerjoin(desks, true())).order_by(*desks.primary_key)


async def every(db: Session, configured: Desk) -> list[Desk]:
    """Lists the main group under its current id, and then the bound ones.

    It takes one read, as every command needs it.
    """
    rows = await db.all(_ALL, {"moved": f"moved:{configured.chat_id}"})
    bound = [Desk(row["chat_id"], row["thread_id"] or None, row["shop_uuid"]) for row in rows if row["chat_id"]]
    return [replace(configured, chat_id=int(rows[0]["main"] or configured.chat_id)), *bound]


async def bind(tx: Session, desk: Desk) -> None:
    await tx.put(desks, chat_id=desk.chat_id, thread_id=desk.thread_id or 0, shop_uuid=desk.shop_uuid)


async def unbind(tx: Session, chat_id: int, thread_id: int | None) -> bool:
    gone = await tx.run(delete(desks).where(desks.c.chat_id == chat_id, desks.c.thread_id == (thread_id or 0)))
    return bool(gone.rowcount)


async def current_id(db: Session, chat_id: int) -> int:
    """Returns the id that a group has now. Operations that have ended keep the id that their group had then."""
    return int(await facts.get(db, f"moved:{chat_id}") or chat_id)


async def move(tx: Session, old: int, new: int, now: float) -> None:
    """Moves a group's desks, waiting messages and open operations to its new id.

    A group gets a new id when it becomes a supergroup.
    """
    await facts.put(tx, f"moved:{old}", new)
    await tx.run(update(desks).where(desks.c.chat_id == old).values(chat_id=new))
    await tx.run(update(outbox).where(outbox.c.chat_id == old, outbox.c.due_at.is_not(None)).values(chat_id=new))
    open_there = (operations.c.due_at.is_not(None), operations.c.chat_id == old)
    await tx.run(update(operations).where(*open_there).values(chat_id=new, version=operations.c.version + 1))
    await processes.hasten_timer(tx, MENUS_TIMER, now)  # Telegram keeps a menu under the old id
    tx.wake("outbox")
