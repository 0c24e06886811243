"""Follows the journal, and works out again the habit of each member whose row is stale."""

import asyncio
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from pydantic import Field

from bot.durations import DAY
from bot.loyalty.core import Core
from bot.loyalty.roster import habits, reversals
from bot.loyalty.roster.kind_groups import kind_groups
from bot.store import erased_accounts, facts, joins, roster
from bot.store.database import Heavy, Session
from bot.store.records.roster import ERASED, Habit, Past
from bot.store.records.stored_json import StoredJson
from bot.store.reports import visits
from bot.store.reports.visits import Entry
from bot.store.retention import FEED_DAYS
from bot.store.roster import Stale

FACT = "roster:journal"
ROWS_AT_ONCE = 256
MEMBERS_AT_ONCE = 64
PAUSE_SECONDS = 0.02
JOINING_SECONDS = 35 * DAY
"""A welcome gift may have come this long before the first purchase."""


class Place(StoredJson):
    last_id: int = 0
    still_open: list[int] = Field(default_factory=list)
    zone: str = ""
    """Days are counted in this time zone."""
    recounted_up_to: str | None = None
    """The zone has changed, and the members after this one have yet to be marked."""


async def catch_up(core: Core, most_steps: int) -> bool:
    """Takes small steps, so that no sale waits for long. Returns whether nothing is left to do."""
    for _ in range(most_steps):
        if not await _follow_the_journal(core) and not await _refresh_some(core):
            return True
        await asyncio.sleep(PAUSE_SECONDS)
    return False


async def _follow_the_journal(core: Core) -> bool:
    """Marks the members of the next operations. Returns whether more are left.

    Reading the journal afterwards spares each sale a statement, and also finds what an earlier release has booked.
    """
    async with core.db.read() as db:
        stored = await facts.get(db, FACT)
        place = Place.model_validate(stored or {})
        page = await roster.journal_after(db, place.last_id, place.still_open, kind_groups(core).moving, ROWS_AT_ONCE)
    place.last_id = page.last_id
    place.still_open = page.still_open
    if place.zone not in ("", core.settings.zone.key):
        place.recounted_up_to = ""
    place.zone = core.settings.zone.key
    if place.model_dump() == stored and place.recounted_up_to is None:
        return False
    async with core.db.write() as tx:
        await roster.note(tx, page.booked)
        if place.recounted_up_to is not None:
            place.recounted_up_to = await roster.mark_stale(tx, place.recounted_up_to, ROWS_AT_ONCE)
        await facts.put(tx, FACT, place.model_dump())
    return page.is_full or place.recounted_up_to is not None


@dataclass(frozen=True, slots=True)
class _Records:
    members: Sequence[Stale]
    entries: Mapping[str, Sequence[Entry]]
    visits: Mapping[str, Sequence[float]]
    not_yet_fed: Mapping[str, int]
    erased: set[str]
    joined_here: set[str]
    from_paper: set[str]


async def _refresh_some(core: Core) -> bool:
    """Refreshes a few members. Returns whether more may be stale."""
    async with core.db.read() as db:
        if not await roster.stale(db, 1):
            return False
    async with core.db.heavy(Heavy.ROSTER) as db:
        records = await _records(core, db)
    kept_from = core.clock() - FEED_DAYS * DAY
    pairs, found = await asyncio.to_thread(_work_out, records, kept_from, core.settings.zone)
    async with core.db.write() as tx:
        current = await roster.unchanged(tx, records.members)
        await visits.note_undone(
            tx, {uuid: at for each in pairs if each in current for uuid, at in pairs[each].items()}
        )
        await roster.put_habits(tx, {each: habit for each, habit in found.items() if each in current})
    return len(records.members) == MEMBERS_AT_ONCE or bool(pairs)


async def _records(core: Core, db: Session) -> _Records:
    kinds = kind_groups(core)
    members = await roster.stale(db, MEMBERS_AT_ONCE)
    contacts = [each.contact_uuid for each in members]
    return _Records(
        members,
        await visits.entries_of(db, kinds, contacts),
        await visits.times_of(db, kinds, contacts),
        await visits.not_yet_fed(db, contacts),
        await erased_accounts.among(db, contacts),
        await joins.among(db, contacts),
        await visits.from_paper(db, kinds, contacts),
    )


def _work_out(
    records: _Records, kept_from: float, zone: ZoneInfo
) -> tuple[dict[str, dict[str, float | None]], dict[str, Habit]]:
    """Returns by member the rows whose pairing has changed, or else their habit.

    A new pair changes which rows are visits, so that member stays stale for one more round. Pairs are made afresh each
    time, because a row that looked like somebody else's reversal may turn out to be ours.
    """
    pairs = {}
    found = {}
    for member in records.members:
        contact = member.contact_uuid
        entries = records.entries[contact]
        undone = reversals.undone_among(entries)
        if changed := {each.uuid: undone.get(each.uuid) for each in entries if _differs(each, undone.get(each.uuid))}:
            pairs[contact] = changed
        else:
            found[contact] = ERASED if contact in records.erased else _habit(records, member, kept_from, zone)
    return pairs, found


def _differs(entry: Entry, undone_at: float | None) -> bool:
    return (entry.undone_at, bool(entry.undone)) != (undone_at, undone_at is not None)


def _habit(records: _Records, member: Stale, kept_from: float, zone: ZoneInfo) -> Habit:
    contact = member.contact_uuid
    habit = habits.of(records.visits[contact], member.habit, kept_from, zone)
    if contact in records.from_paper:
        return habit._replace(past=Past.IMPORTED)
    if contact in records.joined_here:
        return habit
    entries = records.entries[contact]
    explained = sum(each.credits for each in entries) + records.not_yet_fed.get(contact, 0)
    earlier = member.habit
    # Once rows may have been pruned, the rest no longer add up to the balance.
    is_pruned = habit.first_at is not None and habit.first_at < kept_from + JOINING_SECONDS
    if earlier.past and (earlier.first_at == habit.first_at if is_pruned else member.balance is None):
        return habit._replace(past=earlier.past)
    unexplained = 0 if is_pruned or member.balance is None else member.balance - explained
    return habit._replace(past=habits.past_of(entries, habit.first_at, unexplained))
