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


def effect_on(session_id: str) -> str:
    return f"paper:{session_id}"


async def carry_over(core: Core, request: Request, customer: Customer, credits: int, session_id: str) -> Operation:
    limits.check_size(credits, limits.MOST_CREDITS)
    terms = {"credits": credits, "once": effect_on(session_id), "submission": Submission(session=session_id)}
    return await submit(core, request, Kind.PAPER, customer, **terms)


async def hold_if_more_than_a_card(core: Core, tx: Session, op: Operation) -> Hold | None:
    reward = stamps.cheapest(core)
    fits = reward and required(op.credits) <= stamps.size_for(core, reward) * stamps.worth(core)
    return None if fits or op.by_manager else Hold("paper-large")


async def hold_if_not_the_first(core: Core, tx: Session, op: Operation) -> Hold | None:
    if op.by_manager or not await may_have_had_one(tx, required(op.contact_uuid), op.email):
        return None
    return Hold("paper-again")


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
        limits.daily_limit,
    )
    exempt_from = (limits.ask_if_repeated,)  # Any second card is held.

    async def price(self, core: Core, op: Operation) -> None:
        if not op.by_manager:  # A process that has just started does not know yet how much a card holds.
            await stamps.read_what_a_card_holds(core)
