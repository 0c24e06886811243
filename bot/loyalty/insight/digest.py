"""Once a day, compares the journal with Leat's history and tells the staff group."""

from dataclasses import asdict
from datetime import date, datetime, timedelta
from typing import Any

from bot.leat.models import Transaction
from bot.loyalty import access
from bot.loyalty.core import Core
from bot.loyalty.insight import reports
from bot.loyalty.periods import Period
from bot.store import facts, operations, outbox
from bot.store.records import IN_DOUBT, Operation, State

MARGIN_SECONDS = 3600
CATCH_UP_DAYS = 7
DIFFERENCES_PER_MESSAGE = 20


async def send_if_due(core: Core) -> None:
    zone = core.settings.zone
    now = datetime.fromtimestamp(core.clock(), zone)
    async with core.db.write() as tx:
        if not (stored := await facts.get(tx, "digest_next")):
            return await facts.put(tx, "digest_next", now.date().isoformat())
        chat_id = await access.main_chat(core, tx)
    day = max(date.fromisoformat(stored), now.date() - timedelta(days=CATCH_UP_DAYS))
    if not chat_id or (day + timedelta(days=1), core.settings.digest_hour) > (now.date(), now.hour):
        return None
    period = Period(day, day, zone)
    checked, differences = await compare(core, period)
    totals = asdict((await reports.build(core, period)).total)
    async with core.db.write() as tx:
        await facts.put(tx, "digest_next", (day + timedelta(days=1)).isoformat())
        for start in range(0, len(differences) or 1, DIFFERENCES_PER_MESSAGE):
            data: dict[str, Any] = {"differences": differences[start : start + DIFFERENCES_PER_MESSAGE]}
            if not start:
                data |= {"day": day.isoformat(), "totals": totals, "checked": checked, "count": len(differences)}
            await outbox.post(tx, core.clock(), chat_id, "digest", data, key=f"digest:{day}:{start}")
    return None


async def compare(core: Core, period: Period) -> tuple[int, list[dict[str, Any]]]:
    """How many operations were checked, and each difference as a message key with its values."""
    booked: dict[str, int | None] = {}
    tagged: list[Transaction] = []
    async for row in core.leat.history(since=period.start - MARGIN_SECONDS):
        booked[row.uuid] = row.change
        if row.tag and period.start <= (row.at or 0) < period.end:
            tagged.append(row)
    checked, differences = 0, []
    async for page in reports.journal_pages(core, period):
        for op in page:
            if core.kinds[op.kind].moves_credits and op.sends and op.state in (State.DONE, *IN_DOUBT):
                checked += 1
                differences += _differences(op, booked)
    async with core.db.read() as db:
        owned = await operations.owning(db, [row.uuid for row in tagged])
        for row in tagged:
            source = None if row.uuid in owned else await operations.find(db, "ref", row.tag.partition("-")[0])
            if source and source.tag == row.tag and source.state not in IN_DOUBT:
                differences.append({"key": "digest-extra", "ref": source.ref, "theirs": row.credits})
    return checked, differences


def _differences(op: Operation, booked: dict[str, int | None]) -> list[dict[str, Any]]:
    named = {"ref": op.ref, "ours": op.credits}
    if op.state != State.DONE:
        return [named | {"key": "digest-unsettled"}]
    if op.reception_uuid is None or op.reception_uuid not in booked:
        return [named | {"key": "digest-missing"}]
    if booked[op.reception_uuid] not in (None, op.credits):
        return [named | {"key": "digest-differs", "theirs": booked[op.reception_uuid]}]
    return []
