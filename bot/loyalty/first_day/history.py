"""Books two rows, and sees how Leat's history shows them."""

import asyncio
from math import ceil

from bot.leat.models import Transaction
from bot.loyalty.activity.first_day_rows import TAG
from bot.loyalty.first_day.trial import LONGEST_WAIT, Trial
from bot.loyalty.journal.settling import ASK_AFTER_SECONDS
from bot.loyalty.problems import unless_refused
from bot.required import required

APART_SECONDS = 1.5
"""Leat's dates are whole seconds, and only rows with different dates have an order."""
CLOCK_SLACK = 5
NOBODY = "00000000-0000-4000-8000-000000000000"


async def try_it(trial: Trial) -> None:
    older = required(await trial.books.book(trial.contact_uuid, 2))
    await asyncio.sleep(APART_SECONDS)
    sent_at = trial.core.clock.wall()
    newer = await trial.books.book(trial.contact_uuid, 1) or older
    answered_at = trial.core.clock.wall()
    row, waited = await trial.wait_for(lambda: listed(trial, newer.uuid))
    if not row:
        if await _begins_with_the_oldest(trial):  # That may be why the row is out of sight.
            trial.find("order", "oldest")
        else:
            trial.find("lag", "endless", count=LONGEST_WAIT)
        return trial.skip("first-day-unlisted")
    trial.lag = waited
    trial.find("lag", "long" if waited > ASK_AFTER_SECONDS else "short", count=max(1, ceil(waited)))
    await _marks(trial, row)
    await _filter(trial)
    await _order(trial, older, newer)
    await _dates(trial, row)
    _clock(trial, row, sent_at, answered_at)


async def listed(trial: Trial, uuid: str) -> Transaction | None:
    return next((row for row in await _near(trial) if row.uuid == uuid), None)


async def _near(trial: Trial) -> list[Transaction]:
    """Reads the first page of the member's history, and the last in case Leat lists the oldest rows first."""
    first = await trial.leat.transactions(contact_uuid=trial.contact_uuid)
    if (last := first.last_page or 1) > 1:
        return first.rows + (await trial.leat.transactions(contact_uuid=trial.contact_uuid, page=last)).rows
    return first.rows


async def _begins_with_the_oldest(trial: Trial) -> bool:
    dates = [row.at for row in (await trial.leat.transactions()).rows if row.at]
    return bool(dates) and dates[0] < dates[-1]


async def _marks(trial: Trial, row: Transaction) -> None:
    if not await trial.core.catalogue.can_tag.get():
        trial.find("tag", "refused")
    else:
        trial.find("tag", "shown" if row.tag == TAG else "hidden")
    trial.find("channel", "shown" if row.channel else "hidden", channel=row.channel[:40])
    trial.find("names", "addresses" if row.bare_address else "ids")


async def _filter(trial: Trial) -> None:
    """Asks for a contact that does not exist, which shows the answer even if nobody else has a history yet."""
    page = await unless_refused(trial.leat.transactions(contact_uuid=NOBODY, limit=1), None)
    own = await trial.leat.transactions(contact_uuid=trial.contact_uuid)
    has_others = any(not row.belongs_to(trial.contact_uuid, trial.member.address) for row in own.rows)
    trial.find("filter", "ignored" if has_others or (page and page.rows) else "honoured")
    trial.find("total", "hidden" if own.total is None else "shown")


async def _order(trial: Trial, older: Transaction, newer: Transaction) -> None:
    uuids = [row.uuid for row in await _near(trial)]
    if older.uuid in uuids and newer.uuid in uuids[uuids.index(older.uuid) + 1 :]:
        return trial.find("order", "oldest")
    rising = await unless_refused(trial.leat.transactions(contact_uuid=trial.contact_uuid, sort="created_at"), None)
    dates = [row.at for row in (rising.rows if rising else ()) if row.at]
    trial.find("order", "newest" if dates and dates == sorted(dates) else "fixed")


async def _dates(trial: Trial, row: Transaction) -> None:
    if row.at is None:
        return
    later = await unless_refused(trial.leat.transactions(contact_uuid=trial.contact_uuid, since=row.at), None)
    is_honoured = later and not any(each.is_before(row.at) for each in later.rows)
    trial.find("dates", "honoured" if is_honoured else "ignored")


def _clock(trial: Trial, row: Transaction, sent_at: float, answered_at: float) -> None:
    if row.at is None:
        return
    if row.at > answered_at + CLOCK_SLACK:
        trial.find("clock", "ahead", count=ceil(row.at - answered_at))
    elif row.at < sent_at - CLOCK_SLACK:
        trial.find("clock", "behind", count=int(sent_at - row.at))
    else:
        trial.find("clock", "right")
