"""Carries the stamps on a customer's paper card over."""

from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.journal import limits
from bot.loyalty.journal.rules import Column, Hold
from bot.loyalty.kinds.adjust import Adjustment
from bot.loyalty.kinds.base import Request, submit
from bot.loyalty.shop import stamps
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operation_parts import Submission
from bot.store.records.operations import Kind, Operation


async def carry_over(
    core: Core, request: Request, customer: Customer, credits: int, session_id: str, once: str
) -> Operation:
    limits.check_size(credits, limits.MOST_CREDITS)
    terms = {"credits": credits, "once": once, "submission": Submission(session=session_id)}
    return await submit(core, request, Kind.PAPER, customer, **terms)


async def hold_if_more_than_a_card(core: Core, tx: Session, op: Operation) -> Hold | None:
    fits = required(op.credits) <= (stamps.paper_card_size(core) or 0) * stamps.worth(core)
    return None if fits or op.by_manager else Hold("paper-large")


async def hold_if_not_the_first(core: Core, tx: Session, op: Operation) -> Hold | None:
    if op.by_manager or not await may_have_had_one(tx, required(op.contact_uuid), op.email):
        return None
    return Hold("paper-again")


async def hold_if_too_many_today(core: Core, tx: Session, op: Operation) -> Hold | None:
    """Keeps a daily total of their own for paper cards, so that moving in does not hold up the day's coffees."""
    return await limits.daily_limit_for(core, tx, op, [Kind.PAPER])


async def may_have_had_one(db: Session, contact_uuid: str, email: str | None) -> bool:
    """Says whether the customer has carried a card over, or has one in doubt."""
    done = await operations.done_for(db, contact_uuid, email, [Kind.PAPER])
    in_doubt = [op for op in await operations.in_doubt(db) if (op.kind, op.contact_uuid) == (Kind.PAPER, contact_uuid)]
    return any(not op.ending.undone_by for op in (*done, *in_doubt))


class Paper(Adjustment):
    """Books plain credits, because Leat's rule for today must not multiply stamps that were earned before."""

    kind = Kind.PAPER
    counts_as = Column.CARRIED
    guards = (
        limits.not_own_account,
        hold_if_not_the_first,
        hold_if_more_than_a_card,
        limits.hold_if_large,
        hold_if_too_many_today,
    )
    exempt_from = (limits.ask_if_repeated, limits.daily_limit)  # Any second card is held.

    async def price(self, core: Core, op: Operation) -> None:
        if not op.by_manager:  # A process that has just started does not know yet how much a card holds.
            await stamps.read_what_a_card_holds(core)
