"""Takes the right amount after a sale was undone, without the customer's card."""

from bot.durations import MINUTE
from bot.loyalty.contacts.customers import Customer
from bot.loyalty.core import Core
from bot.loyalty.counter import current, lookups, sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.kinds import undo
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.store import people
from bot.store.records.operations import FAILED, Operation

REPLY_SECONDS = 10 * MINUTE


def invites_an_amount(op: Operation) -> bool:
    return undo.takes_back_a_purchase(op)


def _may_retype(request: Request, op: Operation) -> bool:
    return invites_an_amount(op) and op.state not in FAILED and op.shop_uuid == request.desk.shop_uuid


async def find_reversal(core: Core, ref: str) -> Operation | None:
    op = await lookups.operation(core, ref)
    return op if op and invites_an_amount(op) else None


def customer_for_a_reply(request: Request, reversal: Operation) -> Customer:
    """Says whose purchase an amount in reply to the reversal's receipt is."""
    age = request.at - (reversal.finished_at or request.at)
    if not _may_retype(request, reversal) or age > REPLY_SECONDS:
        raise Problem("retype-no-longer")
    return Customer(reversal.contact_uuid, reversal.email)


async def reopen(core: Core, request: Request, op: Operation) -> CounterSession | None:
    """Brings the customer back to the counter, if the operation undid their sale at this shop."""
    if not _may_retype(request, op) or not op.contact_uuid:
        return None
    async with core.db.write() as tx:
        return await sessions.begin(core, tx, request, Customer(op.contact_uuid, op.email), reversal=op.ref)


async def reopen_as_current(core: Core, request: Request, op: Operation, since: int | None) -> CounterSession | None:
    """Also sends the employee's next bare amount to that customer, unless another is being served."""
    if not _may_retype(request, op) or not op.contact_uuid:
        return None
    async with core.db.write() as tx:
        employee = await people.get(tx, request.actor.id)
        if current.is_serving(employee, request.at) and not current.is_in_doubt(employee):
            return None
        await current.close(core, tx, employee)
        customer = Customer(op.contact_uuid, op.email)
        session = await sessions.begin(core, tx, request, customer, seconds=current.UNASKED_SECONDS, reversal=op.ref)
        await current.keep(tx, request, employee, session, since)
    return session
