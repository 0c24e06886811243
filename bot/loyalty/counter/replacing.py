"""Ties a sale to the failed one that it is entered in place of, so that the failed one cannot be booked as well."""

from bot.loyalty.core import Core
from bot.loyalty.counter import shift
from bot.loyalty.journal import entries
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import operations
from bot.store.records.operations import FAILED, Operation


def is_possible(core: Core, op: Operation) -> bool:
    """Says whether it is a sale that surely was not booked."""
    return core.kinds[op.kind].is_a_sale and op.state in FAILED and not op.may_have_landed


async def require_possible(core: Core, request: Request, ref: str) -> None:
    failed = await shift.own(core, request.actor.id, ref)
    if not failed or not is_possible(core, failed):
        raise Problem("button-stale")
    if failed.ending.booked_as:
        raise Problem("status-booked-as", ref=failed.ending.booked_as)


async def note(core: Core, ref: str, entered: Operation) -> None:
    async with core.db.write() as tx:
        failed = required(await operations.find(tx, "ref", ref))
        failed.ending.booked_as = entered.ref
        await entries.record(core, tx, failed)
