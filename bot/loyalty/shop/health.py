"""Reads what `/healthz` and `/metrics` say about the database."""

import asyncio
from collections import Counter
from dataclasses import dataclass

from bot import metrics
from bot.loyalty.core import Core
from bot.loyalty.shop import access
from bot.store import inbox, operations, outbox, schema
from bot.store.records.operations import OPEN
from bot.tasks import Transient

PATIENCE_SECONDS = 3


@dataclass(frozen=True, slots=True)
class Health:
    database_is_well: bool
    a_group_refuses: bool = False
    is_migrated_on: bool = False
    """A later release has migrated the database. This one still serves, and that one waits for it to stop."""


async def check(core: Core) -> Health:
    try:
        async with asyncio.timeout(PATIENCE_SECONDS), core.db.read() as db:
            if await schema.revision_of(db) != schema.HEAD:
                return Health(database_is_well=False, is_migrated_on=True)
            return Health(database_is_well=True, a_group_refuses=bool(await access.refusing_groups(core, db)))
    except (Transient, TimeoutError, schema.StoreError):
        return Health(database_is_well=False)


async def update_gauges(core: Core) -> None:
    async with core.db.read() as db:
        states = Counter(op.state for op in await operations.still_open(db))
        metrics.BACKLOG.labels("inbox").set(await inbox.backlog(db))
        metrics.BACKLOG.labels("outbox").set(await outbox.backlog(db))
    for state in OPEN:
        metrics.OPEN_OPERATIONS.labels(state).set(states[state])
