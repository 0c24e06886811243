"""Compares the journal with Leat's history once a day, and tells the staff group."""

import logging
from contextlib import aclosing
from dataclasses import asdict
from datetime import date, timedelta
from typing import Any

from bot.durations import HOUR
from bot.leat import TooLarge
from bot.leat.budget import Priority, priority
from bot.leat.models import Transaction
from bot.loyalty.core import Core
from bot.loyalty.periods import Period
from bot.loyalty.reports import report, sales
from bot.loyalty.shop import access
from bot.store import facts, operations, outbox
from bot.store.database import Session
from bot.store.records.messages import Rank
from bot.store.records.operations import IN_DOUBT, Operation, State

log = logging.getLogger(__name__)

MARGIN_SECONDS = HOUR
CATCH_UP_DAYS = 7
DIFFERENCES_PER_MESSAGE = 20


async def send_if_due(core: Core) -> None:
    zone = core.settings.zone
    now = core.local_time()
    async with core.db.write() as tx:
        if not (stored := await facts.get(tx, "digest_next")):
            return await facts.put(tx, "digest_next", now.date().isoformat())
        chat_id = await access.main_chat(core, tx)
    day = max(date.fromisoformat(stored), now.date() - timedelta(days=CATCH_UP_DAYS))
    if not chat_id or (day + timedelta(days=1), core.settings.digest_hour) > (now.date(), now.hour):
        return None
    period = Period(day, day, zone)
    checked: int | None
    try:
        with priority(Priority.BULK):
            checked, differences = await compare(core, period)
    except TooLarge as error:
        log.error("%s cannot be checked: %s", day, error)
        checked = None
        differences = []
    await sales.pair_outside_reversals(core, period.start)
    totals = asdict((await report.build(core, period)).total)
    async with core.db.write() as tx:
        await facts.put(tx, "digest_next", (day + timedelta(days=1)).isoformat())
        for start in range(0, len(differences) or 1, DIFFERENCES_PER_MESSAGE):
            data: dict[str, Any] = {"differences": differences[start : start + DIFFERENCES_PER_MESSAGE]}
            if not start:
                data |= {"day": day.isoformat(), "totals": totals, "checked": checked, "count": len(differences)}
            await outbox.post(tx, core.clock(), chat_id, "digest", data, key=f"digest:{day}:{start}", rank=Rank.NOTICE)
    return None


async def compare(core: Core, period: Period) -> tuple[int, list[dict[str, Any]]]:
    """Compares the period's operations with Leat's history.

    Returns how many were checked, and each difference as a message key with its values.
    """
    booked: dict[str, int | None] = {}
    extra: list[dict[str, Any]] = []
    async with aclosing(core.leat.pages()) as pages:
        async for rows in pages:
            async with core.db.read() as db:
                owned = await operations.owning(db, [row.uuid for row in rows])
                for row in rows:
                    if row.uuid in owned:
                        booked[row.uuid] = row.change
                    elif row.tag and period.start <= (row.at or 0) < period.end:
                        extra += await _unowned(db, row)
            if rows and rows[-1].is_before(period.start - MARGIN_SECONDS):
                break
    checked = 0
    differences = []
    async for page in report.journal_pages(core, period):
        for op in page:
            if core.kinds[op.kind].moves_credits and op.sends and op.state in (State.DONE, *IN_DOUBT):
                checked += 1
                differences += _differences(op, booked)
    return checked, differences + extra


async def _unowned(db: Session, row: Transaction) -> list[dict[str, Any]]:
    source = await operations.find(db, "ref", row.tag.partition("-")[0])
    if source and source.tag == row.tag and source.state not in IN_DOUBT:
        return [{"key": "digest-extra", "ref": source.ref, "theirs": row.credits}]
    return []


def _differences(op: Operation, booked: dict[str, int | None]) -> list[dict[str, Any]]:
    named = {"ref": op.ref, "ours": op.credits}
    if op.state != State.DONE:
        return [named | {"key": "digest-unsettled"}]
    if op.reception_uuid is None or op.reception_uuid not in booked:
        return [named | {"key": "digest-missing"}]
    if booked[op.reception_uuid] not in (None, op.credits):
        return [named | {"key": "digest-differs", "theirs": booked[op.reception_uuid]}]
    return []
