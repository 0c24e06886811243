"""Books on a test member, and tells the check's own rows from anybody else's.

The journal is not used, because it would count these writes, and refuse the very repeats that are being tried.
"""

from collections.abc import Awaitable, Callable
from contextlib import aclosing
from dataclasses import dataclass
from decimal import Decimal

from bot.leat import Refused, Unavailable
from bot.leat.models import Contact, Transaction
from bot.loyalty.activity import first_day_rows
from bot.loyalty.core import Core
from bot.loyalty.first_day.holding import Hold
from bot.loyalty.problems import unless_refused
from bot.store import first_day, operations, people
from bot.store.records.first_day import Awaited, Member

MOST_PAGES = 10
"""Where Leat ignores the contact filter, the history may be far too long to read."""


@dataclass(frozen=True, slots=True)
class Bookings:
    hold: Hold
    member: Member
    is_an_experiment: bool = False
    """Otherwise it takes back."""

    async def write(
        self, call: Callable[[], Awaitable[Transaction]], credits: int, amount: Decimal | None = None
    ) -> Transaction | None:
        """Makes one write, which is expected to move these credits. Returns None if Leat answers with an old row."""
        member = self.member
        awaited = Awaited(credits=credits, amount=None if amount is None else str(amount))
        member.awaited.append(awaited)
        await self.note_a_write()
        try:
            row = await call()
        except (Refused, Unavailable):
            member.awaited.pop()
            await self.hold.save()
            raise
        member.awaited.pop()
        is_new = row.uuid not in member.rows
        if is_new:
            member.rows.append(row.uuid)
            member.booked += credits if row.credits is None else row.credits
            if self.is_an_experiment:
                member.tested_at = row.at or self.hold.core.clock.wall()
        await self.hold.save()
        return row if is_new else None

    async def note_a_write(self) -> None:
        self.member.wrote_at = self.hold.core.clock()
        await self.hold.save()

    async def book(self, contact_uuid: str, credits: int) -> Transaction | None:
        core = self.hold.core
        tag = first_day_rows.TAG if await core.catalogue.can_tag.get() else None
        shop_uuid = self.member.shop_uuid
        return await self.write(
            lambda: core.leat.create_credit_reception(shop_uuid, contact_uuid, credits=credits, tag=tag), credits
        )

    async def reverse(self, row: Transaction) -> Transaction | None:
        leat = self.hold.core.leat
        return await self.write(lambda: leat.reverse_credit_reception(row.uuid), -(row.credits or 0), row.unit_value)


async def is_linked(core: Core, contact_uuid: str) -> bool:
    async with core.db.read() as db:
        return await people.find(db, "contact_uuid", contact_uuid) is not None


async def looks_like_a_customer(core: Core, contact: Contact) -> bool:
    """Says whether the contact has a name, a phone number, a card or a voucher, although it may have bought nothing."""
    profile = contact.current_values
    if profile and (profile.firstname or profile.lastname or profile.phonenumber):
        return True
    if await unless_refused(core.leat.identifiers(contact.uuid), []):
        return True
    return bool(await unless_refused(core.leat.vouchers(contact.uuid), []))


async def is_corrected_by_hand(core: Core, member: Member, contact: Contact) -> bool:
    """Says whether somebody else has booked against what the check has left."""
    rows, _ = await _rows_of(core, contact)
    others = (row for row in rows if row.uuid not in member.rows and not row.unit_value)
    return any((row.credits or 0) * member.booked < 0 for row in others)


async def is_used_by_others(core: Core, member: Member, contact: Contact) -> bool:
    """Says whether anything on the contact is not the check's. On the way it adopts the check's rows into `member`."""
    rows, is_whole = await _rows_of(core, contact)
    async with core.db.read() as db:
        journalled = await operations.owning(db, [row.uuid for row in rows])
        has_traded = await first_day.has_traded(db, contact.uuid)
    unknown = [row for row in rows[::-1] if row.uuid not in member.rows]
    others = [row for row in unknown if row.uuid in journalled or not _adopt_if_awaited(member, row)]
    if has_traded or not all(first_day_rows.is_a_side_effect(member, row) for row in others):
        return True
    if await is_linked(core, contact.uuid) or (contact.prepaid_balance and contact.prepaid_balance.balance_in_cents):
        return True
    for row in others:
        member.rows.append(row.uuid)
        member.booked += row.credits or 0
    counted = contact.current_values and contact.current_values.loyalty_number_of_transactions
    return not is_whole and (counted or 0) > len(member.rows) + len(member.awaited)


def _adopt_if_awaited(member: Member, row: Transaction) -> bool:
    if not (awaited := first_day_rows.awaited_as(member, row)):
        return False
    awaited.is_found = True
    member.rows.append(row.uuid)
    member.booked += 0 if awaited.is_in_the_balance else row.credits or 0
    return True


async def _rows_of(core: Core, contact: Contact) -> tuple[list[Transaction], bool]:
    """Returns the contact's rows, and whether the history was read to its end."""
    rows: list[Transaction] = []
    read = 0
    async with aclosing(core.leat.pages(contact_uuid=contact.uuid)) as pages:
        async for page in pages:
            rows += [row for row in page if row.belongs_to(contact.uuid, contact.listed_address)]
            if (read := read + 1) == MOST_PAGES:
                return rows, False
    return rows, True
