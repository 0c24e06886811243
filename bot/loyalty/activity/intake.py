"""Takes in a page of Leat's history: its rows, the news in them and the feed's place, in one transaction."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Self

from bot.durations import DAY
from bot.leat.models import Transaction
from bot.loyalty.activity import first_day_rows, notices, sources
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.journal.history_cache import OVERLAP_SECONDS
from bot.loyalty.pseudonyms import address_pseudonym
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.store import facts, people, processes, receptions, roster
from bot.store.database import Session
from bot.store.receptions import FeedRow
from bot.store.records.stored_json import StoredJson
from bot.store.roster import Sighting

FACT = "feed"
KNOWN_DAYS = 39
"""Every release has kept at least this much of the history."""


class Overtaken(Exception):
    """Reports that another process has moved the feed on."""


class Sweep(StoredJson):
    until: float
    wanted: int = 0
    found: int = 0
    depth: int = 0


class Place(StoredJson):
    """Records where the feed stands, together with the rows that it remembers."""

    at: float = 0
    """This is the latest date on any row."""
    floor: float = 0
    """Rows up to this date are from before the first start."""
    accounted: int | None = None
    """Leat's total would be this if no row were missing here."""
    sweep: Sweep | None = None
    swept_at: float = 0
    rest_until: float = 0


def _name(row: Transaction) -> str:
    """Returns the row's uuid, or a name made from its contents.

    A row without a uuid is never news, but it has to be recognised when it is read again.
    """
    return row.uuid or "?" + fingerprint(f"{row.type}:{row.at}:{row.credits}:{row.shop}")


def feed_row(row: Transaction, now: float) -> FeedRow:
    is_money = not row.unit or row.unit.name == DEFAULT_UNIT
    amount = (abs(row.unit_value) if is_money else Decimal()) if row.unit_value else None
    if (row.unit_value or 0) < 0 <= (row.credits or 0):  # A refund too small to take a credit would pass for a sale.
        amount = None
    is_known = bool(row.uuid)
    source = sources.source_of(row) if is_known else None
    return FeedRow(
        uuid=_name(row),
        at=row.at or now,
        shop_uuid=row.shop.uuid if row.shop else "",
        credits=(row.change or 0) if is_known else 0,
        is_reward=row.is_reward,
        contact_uuid=(row.contact.uuid or None) if row.contact else None,
        amount=amount if is_known and row.is_credit and not source else None,
        title=row.reward_title if is_known and row.is_reward else None,
        source=source,
    )


async def with_known_contacts(core: Core, db: Session, rows: Sequence[Transaction]) -> Sequence[Transaction]:
    """Gives rows that name only an address the contact that was last known to have it, without asking Leat."""
    if not (emails := {row.bare_address for row in rows} - {""}):
        return rows
    keys = {email: address_pseudonym(core, email) for email in emails}
    listed = await roster.contacts_at(db, list(keys.values()))
    known = {email: listed.get(key) for email, key in keys.items()} | await people.contacts_at(db, emails)
    return [addresses.with_uuid(row, known.get(row.bare_address)) for row in rows]


def _sightings(rows: Sequence[Transaction], now: float) -> list[Sighting]:
    return [Sighting(row.contact.uuid, now, row.balance) for row in rows if row.contact and row.contact.uuid]


class Intake:
    def __init__(self, core: Core, stored: dict[str, Any] | None) -> None:
        self._core = core
        self._stored = stored
        self.is_new = stored is None
        self.place = Place.model_validate(stored or {})
        if stored and "floor" not in stored:  # an earlier release kept only a date
            self.place.floor = min(self.place.at, core.clock()) - OVERLAP_SECONDS

    @classmethod
    async def resume(cls, core: Core) -> Self:
        async with core.db.read() as db:
            return cls(core, await facts.get(db, FACT))

    @property
    def floor(self) -> float:
        """Returns the date up to which no row counts as new.

        Older rows may have been pruned, and would be taken for new.
        """
        return max(self.place.floor, min(self._core.clock(), self.place.at) - KNOWN_DAYS * DAY)

    def missing(self, total: int | None) -> int:
        return 0 if total is None or self.place.accounted is None else max(0, total - self.place.accounted)

    def account_for(self, rows: int) -> None:
        if self.place.accounted is not None:
            self.place.accounted += rows

    async def new_among(self, rows: Sequence[Transaction]) -> list[Transaction]:
        floor = self.floor
        if not (recent := [row for row in rows if row.at is None or row.at > floor]):
            return []
        async with self._core.db.read() as db:
            known = await receptions.fed_among(db, set(map(_name, recent)))
        return [row for row in recent if _name(row) not in known]

    async def take(self, new: Sequence[Transaction], number: int, size: int) -> None:
        """Stores new rows and gathers the news in them.

        The rows come from the page with this number and size, so the newest is first.
        """

        async def reread() -> list[Transaction]:
            return (await self._core.leat.transactions(page=number, limit=size)).rows

        if not new:
            return
        rows = await notices.with_contacts(self._core, new[::-1], reread)
        self.account_for(len(rows))
        async with self._core.db.write() as tx:
            rows = await first_day_rows.blanked(self._core, tx, rows)
            named = await with_known_contacts(self._core, tx, rows)
            added = await self._store(tx, named)
            await roster.note(tx, _sightings(named, self._core.clock()))
            await notices.gather(self._core, tx, [row for row in rows if row.uuid in added])

    async def remember(self, past: Sequence[Transaction]) -> None:
        """Stores rows from before the first start, which are no news."""
        async with self._core.db.write() as tx:
            await self._store(tx, await first_day_rows.blanked(self._core, tx, past))
            await processes.hasten_timer(tx, roster.TIMER, self._core.clock())

    async def save(self) -> None:
        if self.place.model_dump() != self._stored:
            async with self._core.db.write() as tx:
                await self._store(tx, [])

    async def _store(self, tx: Session, rows: Sequence[Transaction]) -> set[str]:
        if await facts.get(tx, FACT) != self._stored:
            raise Overtaken
        self.place.at = max([self.place.at, *(row.at or 0 for row in rows)])
        self._stored = self.place.model_dump()
        await facts.put(tx, FACT, self._stored)
        return await receptions.add_fed(tx, [feed_row(row, self._core.clock()) for row in rows])
