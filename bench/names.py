"""Times the search by name or phone number in a large programme, from the message to the list."""

import time
from functools import partial
from itertools import cycle
from random import Random

from bench.results import Results, p95, summary
from bench.stage import TRIP, Stage
from bot import settings
from bot.app import App
from bot.durations import DAY
from bot.leat.models import Contact
from bot.loyalty.roster import names
from bot.loyalty.roster.contact_list import ListPass
from bot.sandbox.cafe import STAFF_CHAT
from bot.sandbox.telegram.world import User
from bot.store import tables

MEMBERS = 100_000
SAMPLES = 40
EMPLOYEES = [User(9_200_000 + number, f"Employee {number}") for number in range(4)]
SEARCHES = {
    "the commonest name": "Anna",
    "the shortest text": "an",
    "a whole name": "müller anna",
    "a rare name": "Zebedee",
    "a phone number": "+31 6 1000 0007",
}
_SYLLABLES = ("ba", "de", "el", "fi", "go", "ha", "jo", "ka", "li", "mar", "no", "ri", "sa", "ten", "vo", "an")


def _contact(number: int, random: Random) -> Contact:
    """Makes a member. One in ten is called Anna, and one in fifty Müller."""
    first, last = ("".join(random.choices(_SYLLABLES, k=length)).title() for length in (3, 4))
    values = {
        "firstname": "Zebedee" if number == 7 else "Anna" if random.random() < 0.1 else first,
        "lastname": "Müller" if random.random() < 0.02 else last,
        "phonenumber": f"06-{10_000_000 + number}",
    }
    return Contact.model_validate(
        {"uuid": f"{random.getrandbits(128):032x}", "email": f"c{number}@example.com", "current_values": values}
    )


async def _seed(stage: Stage, url: str) -> None:
    """Fills the roster as a whole pass would have, and puts the next pass off."""
    app = App(settings.load(stage.settings | {"DATABASE_URL": url}))
    core = app.core
    random = Random(0)
    now = time.time()
    async with core.db.write() as tx:
        for start in range(0, MEMBERS, 5000):
            page = await names.of_a_page(core, (_contact(each, random) for each in range(start, start + 5000)))
            rows = [
                {"contact_uuid": uuid, "version": 0, "seen_at": now, "balance": 0, **naming._asdict()}
                | {"last_at": now - random.random() * 400 * DAY, "address_key": uuid[:16]}
                for uuid, naming in page.items()
            ]
            await tx.run(tables.roster.insert(), rows)
        await names.begin_a_pass(core, tx)
        await ListPass(ended_at=now, listed_at=now, due_at=now + DAY).save(tx)
        await tx.connection.exec_driver_sql("SELECT 1" if tx.is_sqlite else "ANALYZE")
    await names.end_a_pass(core, 0, is_whole=True)
    await app.close()


async def searches(bench: Results) -> None:
    measure = f"/lookup among {MEMBERS:,} members: p95 at most one call to Leat, which takes {TRIP} ms"
    for kind in ["SQLite", "PostgreSQL"] if bench.postgres else ["SQLite"]:
        bench.progress(f"{kind}: seeding {MEMBERS:,} names")
        stage = Stage(paced=False)
        stage.settings |= {"FIND_BY_NAME": "true", "TIMEZONE": "Europe/Amsterdam", "FLOOD_LIMIT": "1000"}
        stage.group.members |= {user.id: "member" for user in EMPLOYEES}
        await _seed(stage, url := str(await bench.database(kind)))
        employees = cycle(EMPLOYEES)
        async with stage.running(url):
            stage.leat.delay = TRIP / 1000
            for name, typed in SEARCHES.items():
                waits = []
                for _ in range(SAMPLES):
                    began = time.perf_counter()
                    await stage.answer(
                        partial(stage.world.say, next(employees), STAFF_CHAT, f"/lookup {typed}"), "Who is"
                    )
                    waits.append((time.perf_counter() - began) * 1000)
                bench.note(measure, f"{kind}, {name}", summary(waits), p95(waits) <= TRIP)
            peak = stage.memory("VmHWM")
            bench.note(
                "Memory with names and phone numbers: at most 130 MiB", kind, f"peak {peak:.0f} MiB", peak <= 130
            )
            seconds, _ = await stage.command("/setup names off", "Find by name")
            bench.note(f"Deleting {MEMBERS:,} names when the switch is turned off", kind, f"{seconds:.1f} s")
