"""Lists the operations that an employee has entered or can decide."""

from bot.durations import HOUR
from bot.loyalty.core import Core
from bot.loyalty.counter import lookups
from bot.loyalty.journal.rules import Asker
from bot.loyalty.shop.access import Staff
from bot.store import operations
from bot.store.records.operations import OPEN, Operation

SHIFT_SECONDS = 12 * HOUR
LATEST = 12


async def latest(core: Core, admitted: list[Staff]) -> list[tuple[Operation, Staff]]:
    """Lists an employee's last operations and all their open ones, each with a desk of theirs that oversees it."""
    async with core.db.read() as db:
        found = await operations.latest(db, "actor_id", admitted[0].id, core.clock() - SHIFT_SECONDS)
    at_work = [op for op in found if core.kinds[op.kind].asked_by == Asker.STAFF and not op.routing.follows]
    shown = [op for place, op in enumerate(at_work) if place < LATEST or op.state in OPEN]
    return [(op, staff) for op in shown if (staff := next((each for each in admitted if each.oversees(op)), None))]


async def own(core: Core, employee_id: int, ref: str) -> Operation | None:
    """Finds an operation that this employee entered at a desk."""
    op = await lookups.operation(core, ref)
    return op if op and op.actor_id == employee_id and op.chat_id else None


async def pending(core: Core, staff: Staff) -> list[Operation]:
    async with core.db.read() as db:
        return [op for op in await operations.still_open(db) if staff.oversees(op)]
