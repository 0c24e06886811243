"""Runs the stand-ins and the bot processes, and puts loads on them."""

import asyncio
import contextlib
import os
import re
import sys
import time
from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Callable, Sequence
from dataclasses import replace
from itertools import cycle, islice
from pathlib import Path

from bot.sandbox.cafe import MARIA, STAFF_CHAT, Cafe
from bot.sandbox.loopback import free_port
from bot.sandbox.telegram.world import Message, User

ROOT = Path(__file__).parent.parent
CUSTOMERS = 2000
EMPLOYEES = [User(9_000_000 + number, f"Employee {number}") for number in range(10)]
PATIENCE = 900
TICKS_A_SECOND = os.sysconf("SC_CLK_TCK")
TRIP = 100
"""The Leat stand-in takes this many milliseconds to answer."""


class Stage(Cafe):
    def __init__(self, *, paced: bool) -> None:
        super().__init__(seed=0, paced=paced)
        self.leat.allowance.limit = 10**9
        self.customers = [User(number, "Customer") for number in range(1, CUSTOMERS + 1)]
        for user in self.customers:
            self.programme.add_contact(f"c{user.id}@example.com", f"contact-{user.id}").balance = 120
            self.world.chat(user.id)
        self.world.chat(MARIA.id)
        self.world.next_update_id = time.time_ns() // 1000  # a database may have seen an earlier stage
        self.group.members |= {user.id: "member" for user in EMPLOYEES}
        self.processes: list[asyncio.subprocess.Process] = []
        self.ports: list[int] = []
        self.started_in = 0.0
        self._next_customer = cycle(self.customers)
        self._listener: Callable[[Message], None] = lambda message: None
        self.overhear: Callable[[Message], None] = lambda message: None
        self.world.show = self._hear  # type: ignore[method-assign]

    def _hear(self, message: Message) -> None:
        self.overhear(message)
        self._listener(message)

    @contextlib.asynccontextmanager
    async def running(self, url: str | None, *, webhook: bool = False, count: int = 1) -> AsyncIterator["Stage"]:
        """Runs the stand-ins and `count` bot processes. Without a database it runs the baseline instead of the bot."""
        async with self.serving():
            ports = self.ports = [free_port() for _ in range(count)]
            began = time.perf_counter()
            for port in ports:
                own = {"DATABASE_URL": url or "", "STAFF_DAILY_LIMIT": "100000000", "LOG_LEVEL": "INFO"}
                if webhook:
                    own |= {"PORT": str(port), "PUBLIC_URL": f"http://127.0.0.1:{ports[0]}"}
                    self.server.mirrors.append(f"http://127.0.0.1:{port}/telegram")
                command = ("-m", "bot", "run") if url else ("-m", "bench.baseline")
                environment = {"PATH": os.environ["PATH"], "PYTHONPATH": str(ROOT)} | self.settings | own
                # Run from here, where there is no .env to pick up.
                process = await asyncio.create_subprocess_exec(
                    sys.executable, *command, cwd=ROOT / "bench", env=environment, stderr=asyncio.subprocess.DEVNULL
                )
                self.processes.append(process)
            try:
                await self.burst(1)
                self.started_in = time.perf_counter() - began
                yield self
            finally:
                for process in self.processes:
                    process.terminate()  # a killed one would keep its place for a few seconds
                    await process.wait()

    def memory(self, field: str = "VmRSS") -> float:
        """Returns the MiB of the largest process. `VmRSS` is its size now, and `VmHWM` is the most so far."""
        statuses = [Path(f"/proc/{process.pid}/status").read_text() for process in self.processes]
        return max(int(re.findall(rf"{field}:\s+(\d+)", status)[0]) for status in statuses) / 1024

    def cpu_seconds(self) -> float:
        """Returns the user and system time that the processes have used so far, in all their threads."""
        stats = [Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split() for process in self.processes]
        return sum(int(user) + int(system) for user, system in (stat[11:13] for stat in stats)) / TICKS_A_SECOND

    async def _until(self, count: int, counts: Callable[[Message], bool]) -> None:
        done = asyncio.Event()
        seen = 0

        def listen(message: Message) -> None:
            nonlocal seen
            if (seen := seen + counts(message)) >= count:
                done.set()

        self._listener = listen
        await asyncio.wait_for(done.wait(), PATIENCE)

    async def burst(self, count: int) -> tuple[float, Counter[int]]:
        """Sends /balance `count` times at once. Returns the seconds until the last answer, and the answers per chat."""
        answers: Counter[int] = Counter()

        def counts(message: Message) -> bool:
            answers[message.chat_id] += "You have" in message.text
            self.world.chats[message.chat_id].messages.clear()
            return "You have" in message.text

        for user in islice(self._next_customer, count):
            self.world.say(user, user.id, "/balance")
        began = time.perf_counter()
        await self._until(count, counts)
        return time.perf_counter() - began, answers

    async def _timed(
        self, count: int, rate: float, ask: Callable[[int], object], answered: Callable[[Message], object]
    ) -> Sequence[float]:
        """Asks at a fixed rate, whether or not answers have come. Returns each wait in milliseconds."""
        asked: dict[object, float] = {}
        waits: list[float] = []

        def counts(message: Message) -> bool:
            if (began := asked.pop(answered(message), None)) is not None:
                waits.append((time.perf_counter() - began) * 1000)
            return began is not None

        waiting = asyncio.create_task(self._until(count, counts))
        start = time.perf_counter()
        for number in range(count):
            await asyncio.sleep(start + number / rate - time.perf_counter())
            now = time.perf_counter()
            asked[ask(number)] = now
        await waiting
        return waits

    async def balances(self, count: int, rate: float) -> Sequence[float]:
        def ask(number: int) -> int:
            user = next(self._next_customer)
            self.world.say(user, user.id, "/balance")
            return user.id

        return await self._timed(count, rate, ask, lambda message: "You have" in message.text and message.chat_id)

    async def sales(self, count: int, rate: float) -> Sequence[float]:
        """Times sales by employees who are not managers, so that pricing and every limit are in the path."""

        def ask(number: int) -> str:
            command = f"/sale c{next(self._next_customer).id}@example.com {number + 1}"
            self.world.say(EMPLOYEES[number % len(EMPLOYEES)], STAFF_CHAT, command)
            return f"✅ Sale of €{number + 1}.00"

        return await self._timed(count, rate, ask, lambda message: message.text.partition(" · ")[0])

    async def scans(self, cards: Sequence[str], rate: float) -> Sequence[float]:
        """Times scans in the employees' own chats, up to the screen that asks for the amount."""
        employees = cycle(EMPLOYEES)

        def ask(number: int) -> tuple[int, int]:
            user = next(employees)
            self.world.say(user, user.id, f"/start {cards[number]}")
            scanned[user.id] += 1
            return user.id, scanned[user.id]

        def answered(message: Message) -> tuple[int, int] | None:
            """Counts a screen once, also if it is edited when Leat answers."""
            if "Type the amount" not in message.text or (message.chat_id, message.id) in earlier:
                return None
            screens[message.chat_id].add(message.id)
            return message.chat_id, len(screens[message.chat_id])

        earlier = {(user.id, each) for user in EMPLOYEES for each in self.world.chat(user.id).messages}
        scanned: Counter[int] = Counter()
        screens: defaultdict[int, set[int]] = defaultdict(set)
        return await self._timed(len(cards), rate, ask, answered)

    async def answer(self, ask: Callable[[], object], expect: str) -> Message:
        """Asks, and returns the first message that has these words."""
        found: list[Message] = []

        def counts(message: Message) -> bool:
            found.extend([replace(message)] * (expect in message.text))
            return expect in message.text

        ask()
        await self._until(1, counts)
        return found[0]

    async def command(self, text: str, expect: str) -> tuple[float, str]:
        """Sends a manager's command. Returns the seconds that it took, and the answer."""
        began = time.perf_counter()
        answer = await self.answer(lambda: self.world.say(MARIA, STAFF_CHAT, text), expect)
        return time.perf_counter() - began, answer.text
