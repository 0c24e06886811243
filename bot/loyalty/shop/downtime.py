"""Notes when the bot was last healthy, and tells the main group of a gap once it is over."""

from typing import TypedDict

from bot.loyalty.core import Core
from bot.loyalty.shop import access
from bot.store import facts, outbox, processes
from bot.store.database import Session

TIMER = "downtime"
CHECK_SECONDS = 30
LONGEST_UNTOLD_SECONDS = 5 * 60
FACT = "uptime"


class Uptime(TypedDict):
    healthy_at: float
    is_healthy: bool
    """This is false from a start or a failed check until the next check that passes."""


async def note_a_start(core: Core) -> None:
    """Takes the last heartbeat as the end of a healthy run, since it is more exact than the last check.

    It has to run before this process's first heartbeat.
    """
    async with core.db.write() as tx:
        if (last := await _read(tx)) and last["is_healthy"]:
            healthy_at = max(last["healthy_at"], await processes.latest_time(tx))
            await facts.put(tx, FACT, Uptime(healthy_at=healthy_at, is_healthy=False))


async def note_a_check(core: Core, *, is_healthy: bool) -> None:
    """Notes the result. The first check that passes on a database has nothing to compare with, and tells nothing."""
    async with core.db.write() as tx:
        if not (chat_id := await access.main_chat(core, tx)):  # Nobody has missed a bot that is not live yet.
            return
        now = core.clock()
        last = await _read(tx)
        if is_healthy:
            await facts.put(tx, FACT, Uptime(healthy_at=now, is_healthy=True))
            if last and now - last["healthy_at"] > LONGEST_UNTOLD_SECONDS:
                await _tell(core, tx, chat_id, last["healthy_at"], now)
        elif last:
            await facts.put(tx, FACT, Uptime(healthy_at=last["healthy_at"], is_healthy=False))


async def _read(db: Session) -> Uptime | None:
    last: Uptime | None = await facts.get(db, FACT)
    return last


async def _tell(core: Core, tx: Session, chat_id: int, since: float, now: float) -> None:
    # A backup does not know for how long the bot ran on after it was made.
    is_restored = since <= await facts.restored_at(tx) <= now
    lead = core.clock.lead
    gap = {"since": since - lead, "until": now - lead, "is_restored": is_restored}
    await outbox.post(tx, now, chat_id, "downtime", gap, key=f"downtime:{since}")
