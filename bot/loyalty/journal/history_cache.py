"""Keeps the rows that searches for writes in doubt need. Searches share their reads, and read only what is new."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable, Sequence
from contextlib import aclosing
from dataclasses import dataclass, field, replace
from math import inf

from bot.clock import SteadyClock
from bot.leat import Leat, Refused, budget
from bot.leat.budget import Priority
from bot.leat.models import Contact, Transaction
from bot.store.records.operations import Operation
from bot.tasks import Tasks

OVERLAP_SECONDS = 600.0
"""This much of the history is read again, because a row can show up after newer ones."""
GATHERING_SECONDS = 1.0
"""This pause lies between two reads, so that the second serves many searches."""
KEPT_SECONDS = 1800.0
SAMPLE_SECONDS = 30.0

Sample = tuple[Operation, Transaction]


@dataclass(slots=True)
class CachedHistory:
    """Holds what is known of one contact's history from `since` on."""

    contact_uuid: str | None
    since: float
    concerns: Callable[[Transaction], bool]
    read_at: float
    """Nothing that is missing from `rows` was written before this time, by our clock."""
    rows: dict[str, Transaction] = field(default_factory=dict)
    """The newest row comes first."""


@dataclass(slots=True)
class _Read:
    history: CachedHistory
    finished: asyncio.Future[None]


class HistoryCache:
    def __init__(self, leat: Leat, tasks: Tasks, clock: SteadyClock) -> None:
        self._leat = leat
        self._tasks = tasks
        self._clock = clock
        self._histories: dict[Hashable, CachedHistory] = {}
        self._reads: list[_Read] = []
        self._reader: asyncio.Task[None] | None = None
        self._filter_is_ignored = False
        self.shows_bare_addresses = False
        self._sample: Sample | None = None
        self._sampled_at = -inf
        self._sampling = asyncio.Lock()

    async def sample(self, find: Callable[[], Awaitable[Sample | None]]) -> Sample | None:
        """Returns one of our writes beside its row. What one search has found serves the others for a while."""
        if budget.current.get() != Priority.SEARCH:
            return await find()
        async with self._sampling:
            if not self._sample or self._clock() - self._sampled_at > SAMPLE_SECONDS:
                self._sample = await find()
                self._sampled_at = self._clock()
            return self._sample

    async def read_afresh(self, blank: CachedHistory) -> list[Transaction]:
        """Reads the rows, oldest first, without waiting for other searches or relying on what they read."""
        read = _Read(replace(blank, read_at=-inf), asyncio.get_running_loop().create_future())
        await self._walk(blank.contact_uuid, [read])
        return list(reversed(read.history.rows.values()))

    async def read(self, key: Hashable, blank: CachedHistory) -> list[Transaction]:
        """Returns the rows, oldest first, after the next shared read.

        `blank` is used if nothing is remembered under `key`.
        """
        read = _Read(self._histories.setdefault(key, blank), asyncio.get_running_loop().create_future())
        self._reads.append(read)
        self._reader = self._reader or self._tasks.spawn("search", self._serve())
        await read.finished
        return list(reversed(read.history.rows.values()))

    async def _serve(self) -> None:
        while self._reads:
            reads = self._reads
            self._reads = []
            try:
                await self._read_for(reads)
            except Exception as error:
                _refuse(reads, error)
            await asyncio.sleep(GATHERING_SECONDS)
        self._reader = None
        kept_from = self._clock() - KEPT_SECONDS
        self._histories = {key: history for key, history in self._histories.items() if history.read_at > kept_from}

    async def _read_for(self, reads: list[_Read]) -> None:
        """Serves the waiting reads.

        The whole history serves everyone, for as long as that takes fewer calls than asking for each contact.
        """
        contacts = dict.fromkeys(read.history.contact_uuid for read in reads)
        if len(contacts) > 1 and not self._filter_is_ignored:
            await self._walk(None, reads, most_pages=len(contacts))
        for contact_uuid in contacts:
            if self._filter_is_ignored and _open(reads):
                await self._walk(None, reads)
            theirs = [read for read in _open(reads) if read.history.contact_uuid == contact_uuid]
            try:
                if theirs:
                    await self._walk(contact_uuid, theirs)
            except Refused as refusal:
                _refuse(theirs, refusal)

    async def _walk(self, contact_uuid: str | None, reads: list[_Read], most_pages: float = inf) -> None:
        began_at = self._clock()
        overlap = OVERLAP_SECONDS + self._clock.put_back
        behind = inf
        pages_read = 0
        found: list[list[Transaction]] = [[] for _ in reads]
        async with aclosing(self._leat.pages(contact_uuid=contact_uuid)) as pages:
            async for rows in pages:
                pages_read += 1
                self._filter_is_ignored |= bool(contact_uuid) and _has_several_contacts(rows)
                self.shows_bare_addresses |= any(row.bare_address for row in rows)
                # Leat's clock cannot be further behind ours than its newest row is old.
                behind = min([behind, *(max(0.0, began_at - row.at) for row in rows if row.at is not None)])
                for read, theirs in zip(reads, found, strict=True):
                    history = read.history
                    if not read.finished.done():
                        theirs += [row for row in rows if history.concerns(row) and not row.is_before(history.since)]
                        if rows and rows[-1].is_before(max(history.since, history.read_at - behind - overlap)):
                            _fulfil(read, theirs, began_at)
                if not _open(reads) or pages_read >= most_pages:
                    return
        for read, theirs in zip(reads, found, strict=True):
            if not read.finished.done():
                _fulfil(read, theirs, began_at)


def _open(reads: Sequence[_Read]) -> list[_Read]:
    return [read for read in reads if not read.finished.done()]


def _refuse(reads: Sequence[_Read], error: Exception) -> None:
    for read in _open(reads):
        read.finished.set_exception(error)


def _fulfil(read: _Read, rows: Sequence[Transaction], read_at: float) -> None:
    history = read.history
    fresh = {row.uuid: row for row in rows}
    history.rows = fresh | {uuid: _without_balance(row) for uuid, row in history.rows.items() if uuid not in fresh}
    history.read_at = read_at
    read.finished.set_result(None)


def _without_balance(row: Transaction) -> Transaction:
    """Returns the row without its balance, which is only right at the moment of reading."""
    return row.model_copy(update={"contact": row.contact and Contact(uuid=row.contact.uuid, email=row.contact.email)})


def _has_several_contacts(rows: Sequence[Transaction]) -> bool:
    return len({row.contact.uuid or row.contact.email for row in rows if row.contact}) > 1
