"""Records which processes are alive, and which of them runs each timer.

A claimed row names its owner. Once the owner's heartbeat stops, anyone may take the row over.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, bindparam, delete, exists, func, select, update

from bot.store import facts
from bot.store.database import Session
from bot.store.tables import (
    deliveries,
    inbox,
    link_events,
    offers,
    operations,
    outbox,
    people,
    processes,
    roster,
    timers,
)

DEAD_AFTER = 5.0
STOPPED_AT = "stopped_at"

_LATEST_BEAT = select(func.max(processes.c.seen_at))
_ALIVE = select(func.count()).where(processes.c.seen_at > bindparam("alive_after"))


def is_free(owner: ColumnElement[Any]) -> ColumnElement[bool]:
    """Builds the condition that no other living process owns the row. It needs the values of `claimant`."""
    alive = processes.c.seen_at > bindparam("alive_after")
    return ~exists().where(processes.c.id == owner, processes.c.id != bindparam("me"), alive)


def claimant(me: str, now: float) -> dict[str, Any]:
    return {"me": me, "alive_after": now - DEAD_AFTER}


@dataclass(frozen=True, slots=True)
class Outlook:
    alive: int
    latest_beat: float
    timer_due_at: float | None
    due_at: dict[str, float]
    """This says, for each pump that has jobs, when the first is due."""


def _first(time: ColumnElement[Any], *conditions: ColumnElement[bool]) -> ColumnElement[Any]:
    return select(func.min(time)).where(*conditions).scalar_subquery()


_OUTLOOK = select(
    _ALIVE.scalar_subquery(),
    _LATEST_BEAT.scalar_subquery(),
    _first(timers.c.due_at, timers.c.name.in_(bindparam("names")), is_free(timers.c.owner)),
    _first(inbox.c.received_at, inbox.c.sender.is_not(None)),
    _first(operations.c.due_at, operations.c.due_at.is_not(None)),
    _first(outbox.c.due_at, outbox.c.due_at.is_not(None)),
)


async def beat(tx: Session, me: str, now: float, timer_names: Collection[str] = ()) -> Outlook:
    """Records that this process is alive, and learns in one statement whether anything needs doing."""
    await tx.put(processes, id=me, seen_at=now)
    found = await tx.run(_OUTLOOK, claimant(me, now) | {"names": list(timer_names)})
    alive, latest_beat, timer_due_at, *times = found.one()
    named = zip(("inbox", "journal", "outbox"), times, strict=True)
    return Outlook(alive, latest_beat, timer_due_at, {name: time for name, time in named if time is not None})


async def count_alive(db: Session, now: float) -> int:
    return int(await db.value(_ALIVE, {"alive_after": now - DEAD_AFTER}))


async def leave(tx: Session, me: str, now: float) -> None:
    await tx.run(delete(processes).where(processes.c.id == me))
    await facts.put(tx, STOPPED_AT, now)


async def latest_time(db: Session) -> float:
    """Returns the latest time at which any process is known to have run, or zero."""
    return float(max(await db.value(_LATEST_BEAT) or 0, await facts.get(db, STOPPED_AT) or 0))


_WAITED_FOR = (
    deliveries.c.due_at,
    inbox.c.received_at,
    link_events.c.at,
    offers.c.expires_at,
    operations.c.due_at,
    outbox.c.due_at,
    outbox.c.sent_at,
    people.c.dialogue_until,
    processes.c.seen_at,
    roster.c.balance_at,
    roster.c.seen_at,
)


async def move_back(tx: Session, seconds: float, now: float) -> None:
    """Moves all that is waited for from a time that was `seconds` ahead. The dates of finished work stay."""
    for time in _WAITED_FOR:
        await tx.run(update(time.table).where(time > now).values({time: time - seconds}))
    sent_at = operations.c.sent_at
    is_open = operations.c.finished_at.is_(None)
    await tx.run(update(operations).where(sent_at > now, is_open).values(sent_at=sent_at - seconds))
    await facts.put(tx, STOPPED_AT, now)


async def add_timers(tx: Session, names: Collection[str], now: float) -> None:
    """Makes every timer due at a start, so that one which never gets its turn between restarts still runs."""
    for name in names:
        await tx.put(timers, name=name, due_at=now)


_CLAIM_TIMERS = (
    update(timers)
    .where(timers.c.name.in_(bindparam("names")), timers.c.due_at <= bindparam("now"), is_free(timers.c.owner))
    .values(owner=bindparam("me"))
    .returning(timers.c.name)
)


async def claim_timers(tx: Session, names: Collection[str], me: str, now: float) -> list[str]:
    return sorted(await tx.column(_CLAIM_TIMERS, claimant(me, now) | {"names": list(names), "now": now}))


async def release_timer(tx: Session, name: str, started_at: float, due_at: float) -> None:
    """Frees the timer and schedules its next run, unless someone asked for one while this one was under way."""
    await tx.run(update(timers).where(timers.c.name == name).values(owner=None))
    await tx.run(update(timers).where(timers.c.name == name, timers.c.due_at <= started_at).values(due_at=due_at))


async def hasten_timer(tx: Session, name: str, now: float) -> None:
    await tx.run(update(timers).where(timers.c.name == name).values(due_at=now))
    tx.wake("timers")
