"""Tells which row in Leat's history is the one that an operation wrote."""

from contextlib import aclosing
from dataclasses import dataclass, replace
from functools import partial

from bot.durations import HOUR
from bot.leat import Refused, budget
from bot.leat.budget import Priority
from bot.leat.models import Transaction
from bot.loyalty.contacts import addresses
from bot.loyalty.core import Core
from bot.loyalty.journal.history_cache import OVERLAP_SECONDS, CachedHistory
from bot.loyalty.journal.history_cursor import UNKNOWN_SKEW
from bot.loyalty.journal.rules import Booking, CustomerPolicy, Outcome, Search
from bot.store import operations
from bot.store.records.operations import Operation

API_CHANNEL = "OAUTH_API"
LANDS_WITHIN = 120.0
"""An untagged row that is dated later than this after the send is left for a person to judge."""
LATE_WITHIN = HOUR
DEEPEST_SEARCH = 500


async def search_history(core: Core, op: Operation) -> Search:
    if op.submission.by_address:  # the address that staff typed has yet to decide whom it is for, so it must stay
        op = replace(op)
    rows = await _rows_since_mark(core, op)
    async with core.db.read() as db:
        # In this order, a write that ends between the two reads shows up in at least one of them.
        rivals = await operations.in_doubt_beside(db, op)
        owned = await operations.owning(db, [row.uuid for row in rows])
    for rival in rivals:
        if rival.contact_uuid == op.contact_uuid:
            rival.email = op.email or rival.email
    free = [row for row in rows if row.uuid not in owned]
    if proven := next((row for row in free if carries_tag(core, op, row)), None):
        return Search(Outcome(proven, proof="tag"))
    if not any(could_be(core, op, row) for row in free):
        return Search()
    profile = await _learn_profile(core, rows)
    similar = [row for row in free if profile.allows(core, op, row)]
    timely = [row for row in similar if profile.is_timely(op, row)]
    if op.settling.restored_from == "chat" or any(_may_be_another(op, row) for row in timely):
        return Search(similar=similar)
    # A write that is only being watched yields to one in doubt, and needs no lone row to be reported.
    if len(timely) == 1 or (timely and op.is_watched):
        row = timely[0]
        if not any(profile.allows(core, rival, row) and profile.is_timely(rival, row) for rival in rivals):
            return Search(Outcome(row, proof="fit"))
    return Search(similar=similar)


async def _rows_since_mark(core: Core, op: Operation) -> list[Transaction]:
    """Reads the contact's rows since the mark, oldest first.

    Rows that name only an address name the one of today, so it brings the address on `op` up to date.
    """
    while True:
        rows = await _read(core, op)
        is_unnamed = core.history_cache.shows_bare_addresses and not op.email
        if is_unnamed and (listed := await addresses.listed_for(core, op.contact_uuid)):
            return addresses.with_uuid_at(await _read(core, replace(op, email=listed)), listed, op.contact_uuid)
        if not (op.contact_uuid and op.email and core.history_cache.shows_bare_addresses):
            return rows
        if (email := await addresses.current(core, op.contact_uuid)) in (None, op.email):
            return rows
        op.email = email


async def _read(core: Core, op: Operation) -> list[Transaction]:
    mark = op.sending.mark
    contact_uuid = op.contact_uuid
    email = op.email
    tag = op.tag
    # A tag counts even behind the mark, which a till with a wrong clock may have put in the future.
    since = min(mark.at, mark.noted_at - UNKNOWN_SKEW) if mark and mark.at else 0

    def concerns(row: Transaction) -> bool:
        return row.tag == tag or row.belongs_to(contact_uuid, email)

    history = CachedHistory(contact_uuid, since, concerns, read_at=mark.noted_at if mark else 0)
    if budget.current.get() != Priority.SEARCH:  # a write or a decision rests on it
        return await core.history_cache.read_afresh(history)
    return await core.history_cache.read((op.id, contact_uuid, email, history.read_at), history)


def _may_be_another(op: Operation, row: Transaction) -> bool:
    """Says whether the row may be an old one that the mark could not name, or the till's.

    A till's row with the same card and no channel looks like ours.
    """
    blind_until = op.sending.mark and op.sending.mark.blind_until
    may_be_old = bool(blind_until and (row.at or 0) <= blind_until)
    return may_be_old or bool(op.card_number and row.contact_identifier and not row.channel)


def _had_another_tag(op: Operation) -> bool:
    """Says whether the database that was lost may have given the same request a reference of its own."""
    return op.settling.restored_from in ("inbox", "chat")


def _sent_a_tag(core: Core, op: Operation) -> bool:
    return op.sending.tagged and not core.kinds[op.kind].copies(op)


def carries_tag(core: Core, op: Operation, row: Transaction) -> bool:
    """Says whether the row carries the operation's tag.

    The sign of its credits counts too, because a reversal made elsewhere may copy the tag.
    """
    adds = (op.credits or 0) >= 0
    right_sign = row.credits is None or (row.credits >= 0 if adds else row.credits <= 0)
    return not core.kinds[op.kind].copies(op) and row.tag == op.tag and bool(row.uuid) and right_sign


def could_be(core: Core, op: Operation, row: Transaction) -> bool:
    """Says whether the row could be the operation's.

    It has to be new since the mark, book what was asked, and have nothing on it that we would not have written.
    """
    rules = core.kinds[op.kind]
    mark = op.sending.mark
    if not mark or not row.uuid or row.uuid in mark.uuids:
        return False
    if mark.at is not None and row.at is not None and row.at < mark.at:
        return False
    copied = rules.copies(op)
    return (
        row.belongs_to(op.contact_uuid, op.email)
        and rules.fits(op, row)
        and (not row.shop or row.shop.uuid in ("", op.shop_uuid))
        and (row.tag in ("", op.tag, copied.tag if copied else "") or _had_another_tag(op))
        and (not row.contact_identifier or bool(op.card_number or (copied and copied.by_card)))
        and (not row.pos_transaction or bool(copied and copied.actor_id is None))
    )


@dataclass(frozen=True, slots=True)
class HistoryProfile:
    """Describes how this Leat account shows our writes, which Leat's documentation leaves open."""

    shows_tags: bool
    channel: str = API_CHANNEL
    skew: tuple[float, float] = (-UNKNOWN_SKEW, UNKNOWN_SKEW)
    """Leat's clock is ahead of the machine's by at least the first value and at most the second."""
    lead: float = 0
    """The bot's time had this lead on the machine's clock when the skew was learnt."""

    def allows(self, core: Core, op: Operation, row: Transaction) -> bool:
        lacks_the_tag = not row.tag if _had_another_tag(op) else row.tag != op.tag
        if not could_be(core, op, row) or (self.shows_tags and _sent_a_tag(core, op) and lacks_the_tag):
            return False
        if self._was_lagging(op, row):
            return False
        rules = core.kinds[op.kind]
        copied = rules.copies(op)
        return row.channel in ("", self.channel, copied.channel if copied else "") or rules.has_own_channel(row.channel)

    def is_timely(self, op: Operation, row: Transaction) -> bool:
        within = LATE_WITHIN if op.is_watched else LANDS_WITHIN
        last_sent = max(op.sent_at or 0, op.settling.restored_at or 0) - _lead(op)
        return row.at is None or (row.at <= last_sent + self.skew[1] + within and self._too_early(op, row) <= 0)

    def _too_early(self, op: Operation, row: Transaction) -> float:
        """Returns the seconds by which the row is dated before the look."""
        return op.sending.mark.noted_at + self.skew[0] - 1 - row.at if op.sending.mark and row.at is not None else 0

    def _was_lagging(self, op: Operation, row: Transaction) -> bool:
        """Says whether the row had been booked before the look, and was only not listed yet.

        After a change of the machine's clock the skew is not known. A date then rules no row out, and a person judges.
        """
        early = self._too_early(op, row)
        mark = op.sending.mark
        was_put_back = max(self.lead, _lead(op)) >= 1
        named_every_row = bool(mark and not mark.blind_until and not op.settling.restored_from)
        may_have_been_put_forward = named_every_row and early > OVERLAP_SECONDS
        return early > 0 and not (was_put_back or may_have_been_put_forward)


def _lead(op: Operation) -> float:
    return op.sending.mark.lead if op.sending.mark else 0


async def confirmed_write(core: Core) -> tuple[Operation, Transaction] | None:
    """Finds a recent write that is surely ours, and the row that the history shows for it."""
    plain = (Booking.PURCHASE, Booking.ADJUSTMENT)
    kinds = core.kinds.where(lambda rules: rules.customer == CustomerPolicy.NAMED and rules.books in plain)
    async with core.db.read() as db:
        recent = await operations.latest_done(db, kinds)
    sure = [op for op in recent if op.settling.proof in ("reply", "tag") and op.sending.mark]
    for op in sorted(sure, key=lambda op: not op.sending.tagged)[:3]:
        since = op.sending.mark.at if op.sending.mark else None
        try:
            async with aclosing(core.leat.history(contact_uuid=op.contact_uuid, since=since)) as rows:
                depth = 0
                async for row in rows:
                    if row.uuid == op.reception_uuid:
                        return op, row
                    if (depth := depth + 1) >= DEEPEST_SEARCH:
                        break
        except Refused:
            continue
    return None


async def _learn_profile(core: Core, rows: list[Transaction]) -> HistoryProfile:
    """Learns the profile from a confirmed write if there is one, and otherwise from the rows at hand."""
    keys_show = any(row.shows_tag for row in rows)
    if not (found := await core.history_cache.sample(partial(confirmed_write, core))):
        return HistoryProfile(keys_show)
    op, row = found
    shows_tags = row.tag == op.tag if op.sending.tagged else keys_show
    if row.at is None or op.sent_at is None or op.finished_at is None:
        return HistoryProfile(shows_tags, row.channel or API_CHANNEL)
    at = row.at + _lead(op)
    return HistoryProfile(shows_tags, row.channel or API_CHANNEL, (at - op.finished_at, at + 1 - op.sent_at), _lead(op))
