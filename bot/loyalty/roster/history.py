"""Reads Leat's history from before the first start, and later again for rows that were added or moved unseen.

It goes from newer rows to older. New rows push old ones back, so some are read twice and none is skipped.
"""

from collections.abc import Sequence
from math import inf
from typing import ClassVar

from bot.durations import DAY
from bot.leat.models import Transaction
from bot.loyalty.activity import feed, first_day_rows
from bot.loyalty.activity.intake import Intake, feed_row, with_known_contacts
from bot.loyalty.core import Core
from bot.loyalty.roster.passes import Pass
from bot.store import erased_accounts, receptions, roster
from bot.store.database import Session
from bot.store.receptions import FeedRow
from bot.store.retention import FEED_DAYS
from bot.store.roster import Sighting


class HistoryPass(Pass):
    FACT: ClassVar[str] = "roster:history"
    SHORTEST_REST: ClassVar[float] = DAY

    oldest: float | None = None
    """This is the earliest date that has been read."""
    has_reached_the_end: bool = False
    lacks_names: bool = False
    """Rows with only an address were read before the list of contacts could say whose it is."""

    def known_since(self, now: float) -> float:
        """Returns the time from which the till's rows are all stored, which is infinite if none has been read."""
        if self.oldest is None:
            return inf
        kept_from = now - FEED_DAYS * DAY
        return 0 if self.has_reached_the_end and self.oldest >= kept_from else max(self.oldest, kept_from)


async def read_a_page(core: Core, place: HistoryPass, *, has_names: bool) -> None:
    """Reads the next page. The first pass goes to the very end, and later ones as far as rows are kept."""
    intake = await Intake.resume(core)
    now = core.clock()
    page = await core.leat.transactions(page=place.pages + 1)
    is_first_pass = not place.has_reached_the_end
    is_last = place.turn(page, now)
    place.oldest = min([place.oldest or now, *(row.at or now for row in page.rows)])
    place.has_reached_the_end |= is_last
    place.lacks_names |= not has_names and any(row.bare_address for row in page.rows)
    is_deep_enough = not is_first_pass and bool(page.rows) and page.rows[-1].is_before(now - FEED_DAYS * DAY)
    if is_last or is_deep_enough or place.is_stuck:
        place.end(now)
    # Any later row is left for the feed, which has to tell its customer.
    latest = max(intake.floor, min(now, intake.place.at) - 2 * feed.LATE_SECONDS)
    async with core.db.write() as tx:
        rows = await first_day_rows.blanked(core, tx, [row for row in page.rows if row.uuid])
        changed = await _store(core, tx, rows, latest, marks_all=is_first_pass)
        await roster.note(tx, map(Sighting, changed))
        await place.save(tx)


async def _store(core: Core, tx: Session, rows: Sequence[Transaction], latest: float, *, marks_all: bool) -> list[str]:
    """Adds the rows that are missing and corrects those that differ. Returns the contacts that this concerns."""
    stored = await receptions.fed_as(tx, [row.uuid for row in rows])
    named = [feed_row(row, core.clock()) for row in await with_known_contacts(core, tx, rows)]
    erased = await erased_accounts.among(tx, {row["contact_uuid"] or "" for row in named})
    new: list[FeedRow] = []
    corrected: list[FeedRow] = []
    for read, row in zip(rows, named, strict=True):
        known = stored.get(row["uuid"])
        if row["contact_uuid"] in erased:
            row["contact_uuid"] = None
        if known:
            row["at"] = read.at or known["at"]
            # An address may have changed hands since, so it never overrules a stored contact.
            if known["contact_uuid"] and (read.bare_address or not row["contact_uuid"]):
                row["contact_uuid"] = known["contact_uuid"]
        if known and row != known:
            corrected.append(row)
        elif not known and row["at"] <= latest:
            new.append(row)
    await receptions.add_fed(tx, new)
    await receptions.correct_fed(tx, corrected)
    concerned = [*new, *corrected, *(stored.values() if marks_all else (stored[row["uuid"]] for row in corrected))]
    return [row["contact_uuid"] for row in concerned if row["contact_uuid"]]
