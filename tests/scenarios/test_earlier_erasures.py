"""What earlier releases left of an erased customer goes, and everybody else's data stays as it was.

Those releases made the backups themselves, by playing `tests/erasures/record.py`.
"""

import gzip
import json
from contextlib import aclosing
from itertools import count
from pathlib import Path

import pytest

from bot.sandbox.cafe import ANNA, BEN, SAM
from bot.sandbox.telegram.world import User
from bot.store import backup
from bot.store.database import Database
from tests.conftest import both_databases
from tests.traces import everything, names_of, traces

pytestmark = [pytest.mark.slow, pytest.mark.empty_database]

BACKUPS = [Path(__file__).parent.parent / "erasures" / f"{release}.jsonl.gz" for release in ("5580303", "be7a00d")]
CLEO = User(5_000_000_003, "cleo", "cleo")
DORA = User(5_000_000_004, "dora", "dora")
ANNAS = ("anna.first@example.com", "anna@example.com")
CLEOS = ("cleo.first@example.com", "cleo.second@example.com", "cleo@example.com")


def rows_in(path):
    with gzip.open(path, "rt") as file:
        return [json.loads(line) for line in file][1:-1]


def concerns(row, names):
    return any(name in json.dumps(row).lower() for name in names)


@both_databases
@pytest.mark.parametrize("path", BACKUPS, ids=lambda path: path.name)
async def test_the_migration_completes_them(idle, database_url, path):
    before = rows_in(path)
    assert concerns(before, ANNAS)
    idle.ahead = max(row.get("seen_at", 0) + 60 - idle.clock() for _, row in before)
    async with aclosing(Database(database_url)) as db:
        await backup.restore(db, path, idle.clock())
        assert await traces(db, [str(ANNA.id), str(DORA.id), *ANNAS, "sam@example.com"]) == []
        after = await everything(db)

    erased = [str(ANNA.id), str(DORA.id), *ANNAS]
    disowned = [op["ref"] for op in after["operations"] if op["kind"] in ("redeem", "claim") and not op["actor_id"]]
    for table, row in before:
        is_erased = concerns(row, erased) or concerns(row, [ref.lower() for ref in disowned])
        is_erased |= table == "operations" and row["detail"].get("asked_of") == SAM.id
        is_erased |= table == "outbox" and (row["chat_id"], row["view"]) == (SAM.id, "screen")
        assert is_erased or any(row.items() <= each.items() for each in after[table]), (table, row)

    sams = [op for op in after["operations"] if str(SAM.id) in json.dumps(op)]
    assert [(op["kind"], op["actor_id"]) for op in sams] == [("sale", SAM.id), ("reverse", SAM.id)]
    assert sams[1]["detail"]["original"]["actor_id"] == SAM.id
    assert "from … alias @x, not ben@example.com today" in [op["reason"] for op in after["operations"]]
    assert len(after["erased_accounts"]) == 3
    assert [(row["user_id"], row["email"]) for row in after["past_links"]] == [(CLEO.id, CLEOS[0])]

    # Cleo's first link had dropped out of her row before there was a place to keep it.
    idle.world.next_update_id = 10**6
    idle.world.ids = count(10**6)
    rig = await idle.start()
    cleo = rig.phone(CLEO)
    await cleo.tap(await cleo.say("/unlink", "Unlink"), "erase", "is erased")
    await rig.quiet()
    assert await traces(rig.app.core.db, [str(CLEO.id), *CLEOS]) == []
    assert await traces(rig.app.core.db, names_of(BEN, "ben@example.com"))
