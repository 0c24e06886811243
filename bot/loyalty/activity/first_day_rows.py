"""Recognises the rows that the first-day check has caused, which count in no report and are news to nobody."""

from collections.abc import Sequence
from decimal import Decimal

from bot.leat.models import Transaction
from bot.loyalty.activity import sources
from bot.loyalty.core import Core
from bot.loyalty.pseudonyms import address_pseudonym
from bot.store import first_day
from bot.store.database import Session
from bot.store.records.first_day import Awaited, Member
from bot.store.records.roster import Source

TAG = "first-day"
GIFTS_WITHIN = 120


def is_on(core: Core, member: Member, row: Transaction) -> bool:
    contact = row.contact
    if not contact:
        return False
    return contact.uuid in member.contacts or address_pseudonym(core, contact.email) in member.address_keys


def awaited_as(member: Member, row: Transaction) -> Awaited | None:
    """Returns the write or the merge that would have left this row."""
    if not row.is_credit or row.contact_identifier or row.pos_transaction or row.tag not in ("", TAG):
        return None
    return next((each for each in member.awaited if not each.is_found and _fits(each, row)), None)


def _fits(awaited: Awaited, row: Transaction) -> bool:
    if awaited.amount is None:
        return not row.unit_value and row.credits == awaited.credits
    return abs(row.unit_value or 0) == Decimal(awaited.amount) and (row.credits or 0) * awaited.credits >= 0


def is_a_side_effect(member: Member, row: Transaction) -> bool:
    """Says whether the row looks like what an automation pays for joining or for a first purchase."""
    if not member.is_open or row.tag or (row.at or 0) > member.tested_at + GIFTS_WITHIN:
        return False
    source = sources.source_of(row)
    # A row that hides where it came from may be a till's, but no till knows a member whom the check has made.
    return source == Source.GIFT or (source == Source.UNKNOWN and member.is_made_here)


def _is_the_checks(core: Core, member: Member, row: Transaction) -> bool:
    if row.uuid in member.rows:
        return True
    return is_on(core, member, row) and bool(awaited_as(member, row) or is_a_side_effect(member, row))


async def blanked(core: Core, db: Session, rows: Sequence[Transaction]) -> list[Transaction]:
    """Leaves the check's rows only their id and date, by which the feed knows that it has read them."""
    members = (await first_day.read(db)).members
    return [
        Transaction(uuid=row.uuid, created_at=row.created_at)
        if row.tag == TAG or any(_is_the_checks(core, member, row) for member in members)
        else row
        for row in rows
    ]
