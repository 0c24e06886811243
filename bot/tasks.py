"""Runs background work: tasks that are never forgotten, and the loop that drains a table of jobs."""

import asyncio
import contextlib
import logging
from abc import ABC, abstractmethod
from collections.abc import Callable, Coroutine, Sequence
from typing import Any, Generic, Protocol, TypeVar

log = logging.getLogger(__name__)

REST_SECONDS = 300.0

Clock = Callable[[], float]
"""A clock returns the time, in seconds since 1970."""


class Transient(Exception):
    """Signals a fault that passes by itself, so it is logged without a traceback and tried again."""


def log_failure(what: str, error: BaseException) -> None:
    if isinstance(error, Transient):
        log.warning("%s has to wait: %s", what, error)
    else:
        log.error("%s failed", what, exc_info=error)


async def wait_for_event(event: asyncio.Event, seconds: float) -> None:
    with contextlib.suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()


class Tasks:
    """Holds running tasks, logs their failures and ends them together."""

    def __init__(self) -> None:
        self._running: dict[asyncio.Task[Any], None] = {}  # unlike a set, in the same order in every run

    def spawn(self, name: str, work: Coroutine[Any, Any, Any]) -> asyncio.Task[Any]:
        task = asyncio.create_task(work, name=name)
        self._running[task] = None
        task.add_done_callback(self._ended)
        return task

    def _ended(self, task: asyncio.Task[Any]) -> None:
        del self._running[task]
        if not task.cancelled() and (error := task.exception()):
            log_failure(task.get_name(), error)

    async def cancel(self) -> None:
        while self._running:
            for task in self._running:
                task.cancel()
            await asyncio.wait(self._running, timeout=1)


class Job(Protocol):
    @property
    def id(self) -> int: ...


J = TypeVar("J", bound=Job)
R = TypeVar("R")


class Pump(ABC, Generic[J, R]):
    """Runs the jobs of one table side by side.

    Each turn stores the results so far and claims further jobs in a single transaction, so a
    busy process pays for one commit per batch instead of two per job.
    """

    name: str
    slots: int
    linger = 0.0
    """The next turn comes this many seconds after a job's end, so that more urgent transactions can go first."""
    IDLE_SECONDS = 1.0
    rest: float | None = None
    """A pump that is woken whenever a job is due may wait this many seconds between turns while no job runs."""

    def __init__(self, tasks: Tasks, wake: asyncio.Event) -> None:
        self.wake = wake
        self.running: set[int] = set()
        self.claiming = True
        self._tasks = tasks
        self._results: list[tuple[J, R]] = []
        self._turning = self._resting = False
        self._turned_at = asyncio.get_running_loop().time()

    @abstractmethod
    async def turn(self, results: Sequence[tuple[J, R]], room: int) -> Sequence[J]:
        """Stores `results` and claims at most `room` jobs that are not in `running`."""

    @abstractmethod
    async def work(self, job: J) -> R:
        """Does one job. If this raises, the job is claimed again a little later."""

    @property
    def idle(self) -> bool:
        return not (self.running or self._turning or self.wake.is_set())

    @property
    def healthy(self) -> bool:
        return self._resting or asyncio.get_running_loop().time() - self._turned_at < 15

    def wake_in(self, seconds: float) -> None:
        # A little late, or what was to be due by then may not quite be.
        asyncio.get_running_loop().call_later(seconds and seconds + 0.001, self.wake.set)

    async def run(self) -> None:
        while True:
            self.wake.clear()
            self._turning = True
            try:
                await self._take_turn()
            except Exception as error:
                log_failure(self.name, error)
                await asyncio.sleep(self.IDLE_SECONDS / 2)
                continue
            self._turning = False
            await self._rest()

    async def _rest(self) -> None:
        self._resting = True
        try:
            await wait_for_event(self.wake, self.IDLE_SECONDS if self.running else self.rest or self.IDLE_SECONDS)
        finally:
            self._resting = False
        self._turned_at = asyncio.get_running_loop().time()

    async def _take_turn(self) -> None:
        results = list(self._results)
        self.running -= {job.id for job, _ in results}
        jobs = await self.turn(results, self.slots - len(self.running) if self.claiming else 0)
        del self._results[: len(results)]
        self._turned_at = asyncio.get_running_loop().time()
        for job in jobs:
            self.start(job)

    def start(self, job: J) -> None:
        """Starts a job that this process has claimed, unless it is running already."""
        if job.id not in self.running:
            self.running.add(job.id)
            self._tasks.spawn(self.name, self._run_job(job))

    async def _run_job(self, job: J) -> None:
        try:
            result = await self.work(job)
        except Exception as error:
            log_failure(self.name, error)
            await asyncio.sleep(self.IDLE_SECONDS)
            self.running.discard(job.id)
        else:
            self._results.append((job, result))
        self.wake_in(self.linger)
