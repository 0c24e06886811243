"""Sets up a café with a branch and linked customers, and a host that restarts whichever process dies."""

import asyncio
import contextlib
import sqlite3
import tempfile
from itertools import count
from pathlib import Path
from random import Random

from sqlalchemy import select

from bot import settings
from bot.sandbox.cafe import KIM, MARIA, SAM, STAFF_CHAT, Cafe
from bot.sandbox.leat.programme import Voucher
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from bot.store import backup, inbox, operations, outbox, people, schema, tables
from bot.store.database import Database
from bot.store.records.people import Person
from tests.simulation.app import AppTill
from tests.simulation.judge.evidence import RESTORE_SECONDS
from tests.simulation.process import Process
from tests.simulation.virtual import clock
from tests.simulation.wares import FOR_MONEY
from tests.simulation.witness import Witness

BRANCH_CHAT = -4_000_000_002
NOOR = User(5_000_000_021, "Noor", "noor")
OTTO = User(5_000_000_022, "Otto", "otto")
WORKPLACES = {SAM.id: STAFF_CHAT, KIM.id: STAFF_CHAT, MARIA.id: STAFF_CHAT, NOOR.id: BRANCH_CHAT, OTTO.id: BRANCH_CHAT}
TILLS = (KIM, NOOR, OTTO)
PATIENCE = 180
LIMITS = {"APPROVAL_ABOVE": 100, "STAFF_DAILY_LIMIT": 150, "UNDO_MINUTES": 2}
"""These limits are low enough for a quarter of an hour to reach each of them."""

_migrated = sqlite3.connect(":memory:")


class Shop(Cafe):
    """Extends the café with a branch, where Noor manages Otto. Sam is a customer too."""

    wares = FOR_MONEY
    make_witness = Witness

    def __init__(self, seed, customers=3, processes=1, **own):
        super().__init__(clock, seed, paced=True)
        self.random = Random(seed)
        self.own = LIMITS | own
        self.wanted = processes
        self.programme.credit_name = ""  # a process that starts in an outage does not know the word
        self.unreachable = False
        self.should_die = lambda step: False
        self.processes = []
        self.crashes = 0
        self.deaths = []
        """A process died at each of these times, in a crash or with all the others."""
        self.customers = [User(6_000_000_000 + n, f"Customer {n}", f"customer{n}") for n in range(1, customers + 1)]
        self.branch = self.world.add_group(
            BRANCH_CHAT, "Station staff", {NOOR.id: "creator", OTTO.id: "member", MARIA.id: "member"}
        )
        self.contacts = {}
        self.witness = self.make_witness(self, WORKPLACES)
        self.tills = [AppTill(self, user) for user in TILLS]
        self._tasks = []
        self._machine_ahead = 0
        self._serial = count(1)
        self._may_run = asyncio.Event()

    def at_work(self, user):
        return Phone(self.world, user, WORKPLACES[user.id])

    def contact(self, user):
        return self.contacts[user.id]

    def opening_balance(self, number):
        return number * 1_000_000

    def machine_clock(self):
        return self.clock() + self._machine_ahead

    def set_machine_clock(self, ahead):
        """Makes the bot's machine fast by so many seconds. Telegram, Leat and the phones keep true time."""
        self._machine_ahead = ahead
        self.witness.evidence.machine_ahead = max(self.witness.evidence.machine_ahead, ahead)

    def spawn(self, work):
        """Runs something until it ends or the shop closes, which is when its failure is raised."""
        self._tasks.append(asyncio.create_task(work))
        return self._tasks[-1]

    async def skip(self, seconds):
        """Lets time pass at no cost, once the bot has finished what it is doing."""
        await asyncio.sleep(3)
        self.ahead += seconds
        await asyncio.sleep(3)

    def new_address(self):
        """Returns an address with a domain of its own, since receipts hide all of an address but its domain."""
        return f"me@home{next(self._serial)}.example.com"

    def new_voucher(self, user):
        code = f"VOUCHER{next(self._serial)}"
        self.programme.vouchers[code] = Voucher(code, "Cookie", self.contact(user))
        return code

    @contextlib.asynccontextmanager
    async def open(self):
        # A commit's wait for the disk would only slow the run: a simulated crash never loses the page cache.
        with tempfile.TemporaryDirectory(dir="/dev/shm" if Path("/dev/shm").is_dir() else None) as self._folder:  # noqa: ASYNC240
            self._use_a_new_database()
            await self._migrate()
            await self._link_customers()
            self.witness.begin()
            self._may_run.set()
            hosts = [asyncio.create_task(self._host()) for _ in range(self.wanted)]
            await asyncio.sleep(5)
            try:
                yield self
            finally:
                for task in (*hosts, *self._tasks):
                    task.cancel()
                await self._kill_all()
                await asyncio.gather(*hosts, return_exceptions=True)
                await self.db.aclose()
            for task in self._tasks:
                if task.done() and not task.cancelled():
                    task.result()

    def _use_a_new_database(self):
        url = f"sqlite:///{self._folder}/{next(self._serial)}.db"
        self.chosen = settings.load(self.settings | {"DATABASE_URL": url} | self.own)
        self.db = Database(url)

    async def _migrate(self):
        """Runs the migrations for the first shop, and copies the result for all later ones."""
        async with self.db.read() as db:
            if _migrated.execute("SELECT 1 FROM sqlite_master").fetchall():
                _migrated.backup(db.connection.sqlite)
            else:
                await schema.migrate(self.db)
                db.connection.sqlite.backup(_migrated)

    async def _link_customers(self):
        async with self.db.write() as tx:
            for number, user in enumerate([*self.customers, SAM], 1):
                contact = self.contacts[user.id] = self.programme.add_contact(self.new_address())
                contact.balance = self.opening_balance(number)
                self.world.chat(user.id)
                self.world.users[user.id] = user
                person = Person(user.id, user.username, "en")
                await people.change(tx, person, contact_uuid=contact.uuid, email=contact.email)
                self.witness.now_leads_to(contact.email, contact.uuid)
                self.witness.now_leads_to(f"@{user.username}", contact.uuid)

    async def _host(self):
        while await self._may_run.wait():
            process = Process(self, self.chosen, Random(self.random.random()), self._dies_at)
            self.processes.append(process)
            await asyncio.wait([process.task])
            if not process.dead:
                raise AssertionError("a process ended by itself") from process.task.exception()
            self.processes.remove(process)
            self.crashes += self._may_run.is_set()
            self.deaths.append(self.clock())
            await asyncio.sleep(1)

    def _dies_at(self, step):
        return self.should_die(step)

    async def _kill_all(self):
        self._may_run.clear()
        for process in self.processes:
            process.kill()
        await asyncio.gather(*(process.task for process in self.processes), return_exceptions=True)

    @contextlib.asynccontextmanager
    async def down(self):
        await self._kill_all()
        yield
        self._may_run.set()

    async def back_up(self):
        path = Path(self._folder, f"{next(self._serial)}.jsonl.gz")
        await backup.dump(self.db, path)
        self.witness.after_a_backup()
        return path, self.clock()

    async def restore(self, path, made_at):
        """Loses the database, and a little later starts again from the backup, as the owner would."""
        await self._kill_all()
        await self.witness.before_a_restore(made_at)
        await asyncio.sleep(RESTORE_SECONDS)
        self.forget_confirmed_updates()
        lost = self.db
        self._use_a_new_database()
        await backup.restore(self.db, path, self.machine_clock())
        await lost.aclose()
        self._may_run.set()

    def forget_confirmed_updates(self):
        """Keeps the stand-in from repeating what was confirmed long ago, which Telegram does not do."""
        self.telegram._confirmed.clear()

    async def rows(self, table):
        async with self.db.read() as db:
            return await db.all(select(tables.metadata.tables[table]))

    async def journal(self, last=None):
        newest = select(tables.operations).order_by(tables.operations.c.id.desc()).limit(last)
        async with self.db.read() as db:
            return [operations.from_row(row) for row in await db.all(newest)][::-1]

    async def still_open(self):
        async with self.db.read() as db:
            return await operations.still_open(db)

    async def updates_wait(self):
        async with self.db.read() as db:
            return bool(self.world.waiting or await inbox.backlog(db))

    async def messages_wait(self):
        async with self.db.read() as db:
            return bool(await outbox.backlog(db))
