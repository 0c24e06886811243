"""Tells the processes of this release from those of another, by the version in front of a process's id."""

from sqlalchemy import select

from bot import __version__
from bot.store.database import Session
from bot.store.tables import processes

OWN_PREFIX = f"{__version__}/"
"""The ids of the releases called 1.0.0 have no version."""


async def beats_of_others(db: Session, since: float) -> set[float]:
    """Returns the heartbeats of other releases after that time. A process that stopped cleanly has none."""
    is_of_another = ~processes.c.id.startswith(OWN_PREFIX)
    return set(await db.column(select(processes.c.seen_at).where(is_of_another, processes.c.seen_at > since)))
