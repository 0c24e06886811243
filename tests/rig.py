"""Runs the real bot against both stand-ins, over HTTP or in process, with a clock that a test can push forward."""

import asyncio
import contextlib
import re

from sqlalchemy import select

from bot import settings
from bot.app import App
from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN, KIM, MARIA, SAM, STAFF_CHAT, Cafe
from bot.sandbox.phone import Phone
from bot.store import inbox, operations, outbox, processes, tables
from tests import crowd, edges, inline, skipping


def ref_of(receipt):
    return re.search(r"\n(\w{6}) · ", receipt.text)[1]


async def until(condition, seconds=20):
    """Returns the condition's first true result. It asks less often as it waits, and is at most a tenth late."""
    loop = asyncio.get_running_loop()
    began = loop.time()
    while True:
        async with asyncio.timeout(seconds):
            result = condition()
            if result := await result if asyncio.iscoroutine(result) else result:
                return result
        waited = loop.time() - began
        if waited >= seconds:
            raise TimeoutError(f"still not so after {seconds} seconds")
        await asyncio.sleep(min(max(0.02, waited / 10), seconds - waited))


class Rig(Cafe):
    def __init__(self, database_url, *, paced=False):
        super().__init__(skipping.clock, seed=1, paced=paced)
        self.settings["DATABASE_URL"] = database_url
        self.anna = self.phone(ANNA)
        self.ben = self.phone(BEN)
        self.sam, self.kim, self.maria = map(self.at_work, (SAM, KIM, MARIA))
        self.account = self.programme.contact_at(ANNA_EMAIL)
        self.readings = self.programme.readings
        self.expected_errors = []
        self.tells_of_downtime = False  # `skip` stands for time in which the bot runs
        self.app = None
        self._running = contextlib.AsyncExitStack()
        self.seeded = len(self.programme.ledger)

    @property
    def booked(self):
        """Returns the credits of every row that Leat has booked during this test."""
        return [entry.credits for entry in self.programme.ledger[self.seeded :]]

    async def start(self, **own):
        await self.stop()
        self.settings |= {name: value if value is None else str(value) for name, value in own.items()}
        self.app = await self._running.enter_async_context(self.new_app().running())
        return self

    def new_app(self):
        chosen = settings.load(self.settings)
        return App(chosen, clock=self.clock, app_host=self.app_host, tells_of_downtime=self.tells_of_downtime)

    async def stop(self):
        await self._running.aclose()

    def skip(self, seconds):
        self.ahead += seconds
        for signal in self.app.core.db.signals.values():
            signal.set()

    async def run_timer(self, name, seconds=120):
        """Makes the bot's timer of that name due, and returns when a run that began after this call has ended."""
        async with self.app.core.db.write("timers") as tx:
            asked_at = self.clock()
            await processes.hasten_timer(tx, name, asked_at)

        async def has_run():
            [timer] = [row for row in await self.rows("timers") if row["name"] == name]
            return timer["due_at"] > asked_at and timer["owner"] is None

        await until(has_run, seconds)

    async def link(self, phone=None, email=ANNA_EMAIL):
        phone = phone or self.anna
        if "📬" not in (answer := await phone.say(f"/link {email}", "📬|stays behind")).text:
            await phone.tap(answer, "anyway", "📬")
        return await phone.say(self.programme.mailbox[-1].code, "✅")

    async def redeem(self, title="Espresso", expect="is yours"):
        offer = await self.anna.tap(await self.anna.say("/rewards", "Rewards"), title, "Redeem it now")
        return await self.anna.tap(offer, "Redeem", expect)

    async def card_code(self, customer=None):
        card = await (customer or self.anna).say("/card", "Show this")
        return re.search(r"code: (\S+)", card.text)[1].replace("-", "")

    async def scan(self, till, customer=None, expect="Type the amount"):
        return await till.say(f"/start card_{await self.card_code(customer)}", expect)

    async def branch(self, members):
        """Adds a second group, which books on the second shop."""
        group = self.world.add_group(STAFF_CHAT - 1, "Station staff", {MARIA.id: "member"} | members)
        await Phone(self.world, MARIA, group.id).say("/bind Station", "now book")
        return group

    async def crowd(self, count):
        return await crowd.gather(self, self.app.core.db, count)

    async def rows(self, table):
        async with self.app.core.db.read() as db:
            return await db.all(select(tables.metadata.tables[table]))

    async def journal(self):
        return sorted(map(operations.from_row, await self.rows("operations")), key=lambda op: op.id)

    async def feed_has_started(self):
        return any(row["name"] == "feed" for row in await self.rows("facts"))

    async def roster_is_filled(self):
        ended = [
            row["name"] for row in await self.rows("facts") if "roster" in row["name"] and row["value"].get("ended_at")
        ]
        return len(ended) == 2

    async def report(self, period="", page=None, expect=""):
        """Has Maria ask for a report, and returns its first screen or the page behind that button."""
        first = await self.maria.say(f"/report {period}", "📊" if page else f"(?=📊).*{expect}")
        return await self.maria.tap(first, page, expect) if page else first

    async def take_as_the_past(self):
        """Starts the feed again, as if Leat's history so far had been there before the first start."""
        await until(self.feed_has_started)
        async with self.app.core.db.write() as tx:
            await tx.connection.exec_driver_sql("DELETE FROM facts WHERE name = 'feed' OR name LIKE 'roster:%'")
        await until(self.feed_has_started, 200)

    async def in_state(self, state):
        async def reached():
            journal = await self.journal()
            return journal and journal[-1].state == state and journal[-1]

        return await until(reached)

    async def quiet(self):
        """Returns once every update so far has been handled and every message delivered."""

        async def nothing_left():
            if self.world.waiting:
                return False
            async with self.app.core.db.snapshot() as db:
                moving = [op for op in await operations.still_open(db) if op.state in ("queued", "sent")]
                return not (await inbox.backlog(db) or moving or await outbox.backlog(db))

        await until(nothing_left)


class InProcessRig(Rig):
    """Runs the same bot and stand-ins without sockets or threads. It needs SQLite and a `SteadyLoop`."""

    @contextlib.asynccontextmanager
    async def serving(self):
        self.settings["LEAT_PORTAL_URL"] = self.leat.api.shapes.origin = self.settings["LEAT_API_URL"]
        self.settings["LEAT_ACCOUNT_SECRET"] = self.programme.secret
        with inline.everything(asyncio.get_running_loop()):
            async with contextlib.aclosing(self.leat):
                yield self

    def new_app(self):
        chosen = settings.load(self.settings)
        return App(
            chosen,
            clock=self.clock,
            leat_transport=edges.LeatEdge(self.leat, chosen),
            telegram_request=edges.TelegramEdge(self.telegram),
            tells_of_downtime=self.tells_of_downtime,
        )
