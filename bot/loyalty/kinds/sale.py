"""Books a purchase. Leat's own rules decide what it earns."""

from decimal import Decimal

from bot.durations import DAY
from bot.leat.models import Transaction
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core
from bot.loyalty.journal import entries
from bot.loyalty.journal.limits import ask_if_repeated, daily_limit, hold_if_large, not_own_account
from bot.loyalty.journal.rules import Asker, Booking, Column, CustomerPolicy, Outcome
from bot.loyalty.journal.unusual import ask_if_unusual, note_what_it_corrects
from bot.loyalty.kinds.base import CreditWrite, Request, is_purchase, submit, write_credits
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operation_parts import Submission
from bot.store.records.operations import Kind, Operation


async def sell(
    core: Core,
    request: Request,
    who: Who | Customer,
    amount: Decimal,
    unit: str,
    shop_uuid: str | None = None,
    *,
    session_id: str | None = None,
    once: str | None = None,
) -> Operation:
    terms = {"amount": amount, "unit": unit, "shop_uuid": shop_uuid, "once": once}
    return await submit(core, request, Kind.SALE, who, submission=Submission(session=session_id), **terms)


class Sale(CreditWrite):
    """Books a purchase that staff enter.

    Its look marks the end of the history and calls `price`. After a lost reply, `fits` helps to find its row.
    """

    kind = Kind.SALE
    asked_by = Asker.STAFF
    customer = CustomerPolicy.NAMED
    books = Booking.PURCHASE
    counts_as = Column.ISSUED
    patience = DAY
    guards = (not_own_account, ask_if_unusual, ask_if_repeated, hold_if_large, daily_limit)
    exempt_from = ()
    takes_tag = True  # `write_credits` sends it

    async def enter(self, core: Core, tx: Session, op: Operation) -> None:
        """Ties the sale to the failed one that it replaces, so that the failed one cannot be booked as well."""
        if not op.submission.instead_of:
            return None
        earlier = required(await operations.find(tx, "ref", op.submission.instead_of))
        if not core.kinds[earlier.kind].is_a_sale:
            return note_what_it_corrects(core, op, earlier)
        if earlier.ending.booked_as:
            raise Problem("status-booked-as", ref=earlier.ending.booked_as)
        earlier.ending.booked_as = op.ref
        return await entries.record(core, tx, earlier)

    async def price(self, core: Core, op: Operation) -> None:
        if not op.by_manager:  # only the limits need the price beforehand
            amount = required(op.amount)
            unit = required(op.unit)
            op.credits = await core.leat.calculate(op.shop_uuid, amount, unit, op.contact_uuid)

    async def write(self, core: Core, op: Operation) -> Outcome:
        return await write_credits(core, op, unit_value=op.amount, unit_name=op.unit)

    def fits(self, op: Operation, row: Transaction) -> bool:
        return is_purchase(op, row)
