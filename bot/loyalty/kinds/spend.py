"""Lets staff spend a customer's credits on a reward, and hand it over in the same step."""

from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.journal import limits
from bot.loyalty.journal.rules import Ask, Asker, Hold
from bot.loyalty.kinds import collect, consent
from bot.loyalty.kinds.base import Request, submit
from bot.loyalty.kinds.redeem import RewardWrite, accepted
from bot.store.database import Session
from bot.store.records.operation_parts import Submission
from bot.store.records.operations import Kind, Operation
from bot.store.records.tickets import SpendData, Ticket


async def spend(core: Core, request: Request, offer: Ticket[SpendData], once: str | None = None) -> Operation:
    customer = Customer(offer.contact_uuid, offer.email)
    submission = Submission(card_shown=offer.data.card_shown, plastic=offer.data.plastic)
    return await submit(core, request, Kind.SPEND, customer, submission=submission, once=once, **accepted(offer))


async def needs_consent(core: Core, tx: Session, op: Operation) -> Ask | Hold | None:
    return None if op.submission.card_shown else await consent.unless_by_plastic(core, tx, op)


class Spend(RewardWrite):
    kind = Kind.SPEND
    asked_by = Asker.STAFF
    guards = (
        limits.not_own_account,
        consent.not_being_blocked,
        limits.ask_if_repeated,
        needs_consent,
        limits.hold_if_large,
    )
    exempt_from = (limits.daily_limit,)  # it issues nothing

    async def look(self, core: Core, op: Operation) -> None:
        await super().look(core, op)
        await consent.check_plastic(core, op)

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        waits_at_leat = op.reception_uuid and not (op.item.unlisted or op.item.code)
        if waits_at_leat and not op.settling.late_of:
            await collect.follow(core, tx, op)
