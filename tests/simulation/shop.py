"""A café with linked customers, and a host that restarts whichever process dies."""

import asyncio
import contextlib
import tempfile
from collections import defaultdict
from pathlib import Path
from random import Random

from sqlalchemy import select

from bot import settings
from bot.logs import operation_ref
from bot.sandbox.cafe import Cafe
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.telegram.world import User
from bot.store import operations, people, schema, tables
from bot.store.database import Database
from tests.simulation.process import Process
from tests.simulation.virtual import clock

BALANCE_BAND = 1_000_000
"""Customer n's balance stays within band n, so any balance on a screen shows whose it is."""


class Shop(Cafe):
    def __init__(self, seed, customers=3, processes=1, **own):
        super().__init__(clock, seed, paced=True)
        self.random, self.own, self.wanted = Random(seed), own, processes
        self.unreachable = False
        self.should_die = lambda step: False
        self.processes, self.crashes = [], 0
        self.customers = [User(6_000_000_000 + n, f"Customer {n}", f"customer{n}") for n in range(1, customers + 1)]
        self.effects = defaultdict(list)
        """What Leat really did, by the reference of the operation that asked. The bot cannot see this."""
        answer = self.leat.api.answer

        def noting(method, path, fields):
            status, body = answer(method, path, fields)
            if method != "GET" and status == 200 and path != "/loyalty-tokens" and operation_ref.get():
                self.effects[operation_ref.get()].append(
                    self.programme.entries.get(body["data"].get("uuid")) if "credits" in body["data"] else path
                )
            return status, body

        self.leat.api.answer = noting

    def contact(self, user):
        return self.programme.contact_at(f"{user.username}@example.com")

    def new_voucher(self, user):
        code = f"VOUCHER{len(self.programme.vouchers)}"
        self.programme.vouchers[code] = Voucher(code, "Cookie", self.contact(user))
        return code

    @contextlib.asynccontextmanager
    async def open(self):
        # A commit's wait for the disk would only slow the run: a simulated crash never loses the page cache.
        with tempfile.TemporaryDirectory(dir="/dev/shm" if Path("/dev/shm").is_dir() else None) as folder:  # noqa: ASYNC240
            url = f"sqlite:///{folder}/simulation.db"
            self.chosen = settings.load(self.settings | {"DATABASE_URL": url} | self.own)
            self.db = Database(url)
            await schema.migrate(self.db)
            await self._link_customers()
            hosts = [asyncio.create_task(self._host()) for _ in range(self.wanted)]
            await asyncio.sleep(5)
            try:
                yield self
            finally:
                for host in hosts:
                    host.cancel()
                for process in self.processes:
                    process.kill()
                await asyncio.gather(*hosts, *(each.task for each in self.processes), return_exceptions=True)
                await self.db.aclose()

    async def _link_customers(self):
        async with self.db.write() as tx:
            for number, user in enumerate(self.customers, 1):
                contact = self.programme.add_contact(f"{user.username}@example.com")
                contact.balance = number * BALANCE_BAND + BALANCE_BAND // 2
                self.world.chat(user.id)
                person = people.Person(user.id, user.username, "en")
                await people.change(tx, person, contact_uuid=contact.uuid, email=contact.email)

    async def _host(self):
        while True:
            process = Process(self, self.chosen, Random(self.random.random()), lambda step: self.should_die(step))
            self.processes.append(process)
            await asyncio.wait([process.task])
            if not process.dead:
                raise AssertionError("a process ended by itself") from process.task.exception()
            self.processes.remove(process)
            self.crashes += 1
            await asyncio.sleep(1)

    async def journal(self, last=None):
        newest = select(tables.operations).order_by(tables.operations.c.id.desc()).limit(last)
        async with self.db.read() as db:
            return [operations.from_row(row) for row in await db.all(newest)][::-1]

    async def still_open(self):
        async with self.db.read() as db:
            return await operations.still_open(db)

    async def operation(self, key, column="key"):
        async with self.db.read() as db:
            return await operations.find(db, column, key)
