"""Tells the staff group each morning how the day before went, and whether the journal agrees with Leat."""

import logging
from contextlib import aclosing, suppress
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from bot.durations import DAY, HOUR
from bot.leat import TooLarge
from bot.leat.budget import Priority, priority
from bot.leat.models import Transaction
from bot.loyalty.activity import feed
from bot.loyalty.core import Core
from bot.loyalty.periods import Period
from bot.loyalty.reports import audit_trail, figures, report
from bot.loyalty.reports.figures import Corrections
from bot.loyalty.roster import filling
from bot.loyalty.roster.kind_groups import kind_groups
from bot.loyalty.shop import access
from bot.store import facts, operations, outbox
from bot.store.database import Heavy, Session
from bot.store.records.messages import Rank
from bot.store.records.operations import IN_DOUBT, Operation, State
from bot.store.reports import ledger
from bot.store.reports.filters import Span

log = logging.getLogger(__name__)

MARGIN_SECONDS = HOUR
CATCH_UP_DAYS = 7
DIFFERENCES_PER_MESSAGE = 20
TOLD = "digest_told"
TOLD_DAYS = 35


class Told(NamedTuple):
    """Holds the change to all balances, and the turnover, that the digests have put down to a stretch of time."""

    start: float
    end: float
    credits: int = 0
    turnover: str = "0"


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
    head, told = await _figures(core, period)
    async with core.db.write() as tx:
        await facts.put(tx, TOLD, told)
        await facts.put(tx, "digest_next", (day + timedelta(days=1)).isoformat())
        for start in range(0, len(differences) or 1, DIFFERENCES_PER_MESSAGE):
            data: dict[str, Any] = {"differences": differences[start : start + DIFFERENCES_PER_MESSAGE]}
            if not start:
                data |= head | {"day": day.isoformat(), "checked": checked, "count": len(differences)}
            await outbox.post(tx, core.clock(), chat_id, "digest", data, key=f"digest:{day}:{start}", rank=Rank.NOTICE)
    return None


async def _figures(core: Core, period: Period) -> tuple[dict[str, Any], list[Told]]:
    if await feed.read_until(core) < period.end:  # After an outage the digest may be first to find Leat back.
        with suppress(TooLarge):
            await feed.follow(core)
    standing = await filling.up_to_date(core, can_wait=True)
    span = figures.span_of(core, period)
    total = (await figures.of(core, period, span)).total
    untold, told = await _since_the_last(core, period)
    reversals = await figures.corrections(core, span)
    read_until = await feed.read_until(core)
    head = {
        "sales": total.sales,
        "turnover": str(total.turnover),
        "visitors": (await report.buyers(core, span)).total,
        "carried": total.carried,
        "totals": {"issued": total.issued, "spent": total.spent, "reversed": total.reversed},
        "corrected_credits": untold.credits - total.net,
        "corrected_turnover": str(untold.turnover - total.turnover + reversals.turnover),
        "known_since": min(standing.known_since, period.end) if standing.known_since > period.start else None,
        "known_until": read_until if read_until < period.end else None,
    }
    return head, told


async def _since_the_last(core: Core, period: Period) -> tuple[Corrections, list[Told]]:
    """Returns what no digest has told of yet, and what will have been told after this one.

    An operation may end, or a row of the till arrive, after its day's digest. So earlier days are added up again.
    """
    async with core.db.read() as db:
        earlier = [Told(*each) for each in await facts.get(db, TOLD) or []]
    earlier.append(Told(earlier[-1].end if earlier else period.start, period.end))
    untold = Corrections()
    told = []
    for before in earlier:
        span = Span(kind_groups(core), before.start, before.end, as_of=before.end)
        async with core.db.heavy(Heavy.REPORT) as db:
            credits = await ledger.change_to_balances(db, span)
            turnover = sum((each.turnover for each in await ledger.sums(db, span, DAY)), Decimal())
        untold.credits += credits - before.credits
        untold.turnover += turnover - Decimal(before.turnover)
        told.append(before._replace(credits=credits, turnover=str(turnover)))
    return untold, told[-TOLD_DAYS:]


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
    async for page in audit_trail.pages(core, period):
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
