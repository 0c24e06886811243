"""Takes each due operation one step further."""

import contextlib
from collections import Counter
from collections.abc import Sequence

from bot.leat.budget import Priority, priority
from bot.logs import operation_ref
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, sending, settling
from bot.loyalty.journal.rules import WHILE_THEY_WAIT
from bot.loyalty.problems import Problem
from bot.store import operations
from bot.store.operations import Lane
from bot.store.records.operations import IN_DOUBT, Operation, State
from bot.tasks import REST_SECONDS, Pump

ROOM = {Lane.COUNTER: 64, Lane.BACKLOG: 8, Lane.SEARCH: 200}
_PRIORITIES = {Lane.COUNTER: Priority.PERSON, Lane.BACKLOG: Priority.BACKLOG, Lane.SEARCH: Priority.SEARCH}


class JournalWorker(Pump[Operation, None]):
    name = "journal"
    slots = sum(ROOM.values())
    rest = REST_SECONDS
    linger = 0.02

    def __init__(self, core: Core) -> None:
        super().__init__(core.tasks, core.db.signals[self.name])
        self._core = core
        self._patient_kinds = core.kinds.where(lambda rules: rules.patience > WHILE_THEY_WAIT)
        self._lanes: dict[int, Lane] = {}
        core.db.takers[self.name] = self._take

    def _take(self, op: Operation) -> None:
        if self.claiming and Counter(self._lanes.values())[Lane.COUNTER] < ROOM[Lane.COUNTER]:
            self._lanes[op.id] = Lane.COUNTER
            self.start(op)
        else:
            self.wake.set()

    async def turn(self, results: Sequence[tuple[Operation, None]], room: int) -> list[Operation]:
        core = self._core
        self._lanes = {op_id: self._lanes[op_id] for op_id in self.running}
        in_use = Counter(self._lanes.values())
        rooms = {lane: min(room, ROOM[lane] - in_use[lane]) for lane in Lane}
        async with core.db.write() as tx:
            jobs = await operations.claim(tx, core.process_id, core.clock(), rooms, self.running, self._patient_kinds)
        self._lanes |= {op.id: operations.lane_of(op, self._patient_kinds) for op in jobs}
        return jobs

    async def work(self, job: Operation) -> None:
        operation_ref.set(job.ref)
        level = Priority.PERSON if job.settling.resend_wanted else _PRIORITIES[self._lanes[job.id]]
        if level == Priority.BACKLOG:
            await self._core.leat.budget.room_for(level)
        with priority(level), contextlib.suppress(operations.Stale):  # whoever changed the row has taken it further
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
        elif op.settling.to_check:
            await core.kinds[op.kind].check(core, op)
        else:
            await settling.watch(core, op)
