"""Says whether a sale may be entered in place of a failed one."""

from dataclasses import replace

from bot.loyalty.core import Core
from bot.loyalty.counter import shift
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import Problem
from bot.store.records.operations import FAILED, Operation


def is_possible(core: Core, op: Operation) -> bool:
    """Says whether it is a sale that surely was not booked."""
    return core.kinds[op.kind].is_a_sale and op.state in FAILED and not op.may_have_landed


async def in_place_of(core: Core, request: Request, ref: str) -> Request:
    """Returns the request for a sale that replaces this one. The journal takes only the first such sale."""
    failed = await shift.own(core, request.actor.id, ref)
    if not failed or not is_possible(core, failed):
        raise Problem("button-stale")
    return replace(request, instead_of=ref)
