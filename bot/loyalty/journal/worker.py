"""Takes each due operation one step further."""

import contextlib
from collections.abc import Sequence

from bot.logs import operation_ref
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, sending, settling
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.records import IN_DOUBT, Operation, State
from bot.tasks import Pump


class JournalWorker(Pump[Operation, None]):
    name = "journal"
    slots = 64
    linger = 0.02

    def __init__(self, core: Core) -> None:
        super().__init__(core.tasks, core.db.signals[self.name])
        self._core = core

    async def turn(self, results: Sequence[tuple[Operation, None]], room: int) -> list[Operation]:
        core = self._core
        async with core.db.write() as tx:
            return await operations.claim(tx, core.process_id, core.clock(), room, self.running)

    async def work(self, job: Operation) -> None:
        operation_ref.set(job.ref)
        with contextlib.suppress(operations.Stale):  # whoever changed the row has taken it further
            await self._advance(job)
        if job.due_at and 0 < (wait := job.due_at - self._core.clock()) < 5:
            self.wake_in(wait)

    async def _advance(self, op: Operation) -> None:
        core = self._core
        if op.state == State.QUEUED:
            await sending.send(core, op)
        elif op.state in IN_DOUBT:  # a row that is claimed while `sent` has lost its process
            await settling.settle(core, op)
        elif op.state in (State.ASKING, State.HELD):
            async with core.db.write() as tx:
                await entries.fail(core, tx, op, State.CANCELLED, Problem("ended-unanswered"))
        else:
            await settling.watch(core, op)
