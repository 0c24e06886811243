"""Records this checkout in tests/dumps/NAME: `python -m tests.make_dump NAME`. Released records never change."""

import asyncio
import gzip
import json
import sqlite3
import sys
import tempfile
from contextlib import aclosing, closing
from pathlib import Path

from bot import __version__
from bot.store import backup
from bot.store.database import Database
from tests import skipping
from tests.released import DUMPS, interface, story, surroundings
from tests.rig import Rig


async def record(folder):
    """Plays the story, and returns the files that record it, by name."""
    live = folder / "live.db"
    copy = folder / "copy.db"
    async with Rig(f"sqlite:///{live}").serving() as rig:
        await story.fill(await rig.start(**story.SETTINGS))
        with closing(sqlite3.connect(live)) as db:
            db.execute("VACUUM INTO ?", [str(copy)])
        around = json.loads(json.dumps(surroundings.save(rig)))
        await rig.app.close()
    database = copy.read_bytes()
    async with aclosing(Database(f"sqlite:///{copy}")) as db:
        await backup.dump(db, folder / "backup")
    async with Rig(f"sqlite:///{copy}").serving() as rig:
        surroundings.load(rig, around)
        sequel = await story.carry_on(await rig.start(**story.SETTINGS))
        await rig.stop()
    offered = {"version": __version__, "imports": interface.imports(), "names": interface.names()}
    return {
        "database.sqlite.gz": gzip.compress(database, mtime=0),
        "backup.jsonl.gz": (folder / "backup").read_bytes(),
        "surroundings.json.gz": gzip.compress(json.dumps(around).encode(), mtime=0),
        "sequel.json": json.dumps(sequel, indent=1).encode() + b"\n",
        "interface.json": json.dumps(offered, indent=1).encode() + b"\n",
    }


if __name__ == "__main__":
    if len(sys.argv) != 2 or (target := DUMPS / sys.argv[1]).exists():
        sys.exit("Name a new folder for tests/dumps, such as the commit that is recorded.")
    with (
        tempfile.TemporaryDirectory() as scratch,
        skipping.databases_in_real_time(),
        asyncio.Runner(loop_factory=skipping.SkippingLoop) as runner,
    ):
        files = runner.run(record(Path(scratch)))
    target.mkdir()
    for name, content in files.items():
        (target / name).write_bytes(content)
