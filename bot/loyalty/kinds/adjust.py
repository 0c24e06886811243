"""Gives or takes a number of credits."""

from bot.durations import DAY
from bot.leat.models import Transaction
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core
from bot.loyalty.journal import limits
from bot.loyalty.journal.rules import Asker, Booking, Column, CustomerPolicy, Outcome
from bot.loyalty.kinds.base import CreditWrite, Request, submit, write_credits
from bot.loyalty.problems import Mistyped
from bot.store.records.operations import Kind, Operation


async def give(
    core: Core, request: Request, who: Who | Customer, credits: int, reason: str, once: str | None = None
) -> Operation:
    limits.check_size(credits, limits.MOST_CREDITS)
    return await submit(core, request, Kind.GIVE, who, credits=credits, reason=reason or None, once=once)


async def take(core: Core, request: Request, who: Who | Customer, credits: int, reason: str) -> Operation:
    limits.check_size(credits, limits.MOST_CREDITS)
    if not reason:
        raise Mistyped("reason-missing")
    return await submit(core, request, Kind.TAKE, who, credits=-credits, reason=reason)


class Adjustment(CreditWrite):
    asked_by = Asker.STAFF
    customer = CustomerPolicy.NAMED
    books = Booking.ADJUSTMENT
    patience = DAY
    takes_tag = True

    async def write(self, core: Core, op: Operation) -> Outcome:
        return await write_credits(core, op, credits=op.credits)

    def fits(self, op: Operation, row: Transaction) -> bool:
        return row.is_credit and row.credits == op.credits and not row.unit_value


class Give(Adjustment):
    kind = Kind.GIVE
    counts_as = Column.ISSUED
    guards = (limits.not_own_account, limits.ask_if_repeated, limits.hold_if_large, limits.daily_limit)
    exempt_from = ()


class Take(Adjustment):
    kind = Kind.TAKE
    counts_as = Column.REVERSED
    guards = (limits.ask_if_repeated, limits.hold_if_large)
    exempt_from = (limits.not_own_account, limits.daily_limit)  # nobody gains by it
