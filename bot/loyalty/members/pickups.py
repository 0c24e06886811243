"""Finds the reward or voucher whose code a customer asks to show, as long as it is still in their wallet."""

from bot.leat.models import Voucher
from bot.loyalty import patience
from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.journal import references
from bot.loyalty.journal.rules import Booking
from bot.loyalty.kinds import KINDS
from bot.loyalty.members.accounts import own_account, takes_it_away
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.records.operation_parts import Original
from bot.store.records.people import Person


async def waiting_reward(core: Core, person: Person, ref: str) -> Original:
    """Finds the customer's reward with this code, unless it has been handed over or reversed, or has expired."""
    contact_uuid = account_of(person).contact_uuid
    found = await references.find(core, ref)
    if not found or found.reception.contact_uuid != contact_uuid:
        raise Problem("button-stale")
    if not await _may_be_waiting(core, contact_uuid, found):
        raise Problem("wallet-item-gone")
    return found.reception.original


async def _may_be_waiting(core: Core, contact_uuid: str, found: references.Found) -> bool:
    """Goes by the journal alone where Leat does not answer promptly, because the counter checks the code again."""
    uuid = found.reception.original.uuid
    paid = found.op
    now = core.clock.wall()
    async with core.db.read() as db:
        done = await operations.done_to(db, [uuid])
    if any(map(takes_it_away, done)) or (paid and KINDS[paid.kind].hands_over):
        return False
    listed = await patience.if_in_time(core.leat.collectables(contact_uuid), patience.GRACE_SECONDS)
    if reward := next((each for each in listed or () if each.uuid == uuid), None):
        return not reward.has_expired(now)
    if listed is not None and not (paid and paid.item.unlisted):
        return False
    was_handed_over = any(KINDS[op.kind].books == Booking.HANDOVER for op in done)
    expires_at = paid.item.expires_at if paid else None
    return not was_handed_over and (expires_at is None or expires_at > now)


async def usable_voucher(core: Core, person: Person, code_print: str) -> Voucher:
    """Finds the customer's voucher whose code has this fingerprint, unless it can no longer be used."""
    with own_account(person) as account:
        vouchers = await patience.in_time(core.leat.vouchers(account.contact_uuid))
    voucher = next((each for each in vouchers if fingerprint(each.code) == code_print), None)
    if not voucher or not voucher.is_usable_at(core.clock.wall()):
        raise Problem("wallet-item-gone")
    return voucher
