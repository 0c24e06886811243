"""Lets a request be sent any number of times under its key."""

from collections.abc import Awaitable, Callable

from bot.loyalty.core import Core
from bot.loyalty.journal import entries
from bot.loyalty.kinds.base import Request
from bot.loyalty.problems import KeyReused, Malformed
from bot.store import operations
from bot.store.records.operations import Operation


def require_key(key: str) -> None:
    if not key:
        raise Malformed("app-bad-request", text="key")


async def entered_under(core: Core, key: str) -> Operation | None:
    async with core.db.read() as db:
        return await operations.find(db, "key", key)


async def unless_undone(core: Core, effect: str) -> str:
    """Returns the effect's name, or a new name for it once the operation that had it has been undone."""
    async with core.db.read() as db:
        while (first := await operations.find(db, "once", effect)) and first.ending.undone_by:
            effect = f"after:{first.ref}"
    return effect


async def refuse_if_taken(core: Core, effect: str) -> None:
    """Says what became of the operation that has this effect already, if there is one."""
    async with core.db.read() as db:
        if first := await operations.find(db, "once", effect):
            raise entries.already(core, first)


async def once(core: Core, request: Request, submit: Callable[[], Awaitable[Operation]]) -> Operation:
    """Finds the operation of a repeat, also when the session that it names has closed since."""
    require_key(request.key)
    op = await entered_under(core, request.key) or await submit()
    # A release that does not know the terms drops them when it saves the row.
    if op.submission.app_terms not in (None, request.app_terms):
        raise KeyReused("app-key-reused")
    return op
