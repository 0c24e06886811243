"""Spares each test the work that is the same for every database: migrating it, and compiling its statements."""

import asyncio
import functools
from contextlib import aclosing
from unittest import mock

from bot.store import engines, schema
from bot.store.database import Database


def migrate(url):
    async def run():
        async with aclosing(Database(url)) as db:
            await schema.migrate(db)

    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(run())


class CompiledStatements:
    """SQLAlchemy's cache is for one engine, as each key starts with that engine's dialect. This one is for all."""

    def __init__(self):
        self._compiled = {}

    def get(self, key):
        return self._compiled.get((key[0].name, key[1:]))

    def __setitem__(self, key, compiled):
        self._compiled[key[0].name, key[1:]] = compiled


def compiling_once():
    """Returns a patch under which all engines share their compiled statements."""
    options = {"compiled_cache": CompiledStatements()}
    create = functools.partial(engines.create_async_engine, execution_options=options)
    return mock.patch.object(engines, "create_async_engine", create)


def without_waiting_for_the_disk():
    """Returns a patch under which SQLite does not flush its commits. Only a power cut could tell."""
    return mock.patch.object(engines, "PRAGMAS", (*engines.PRAGMAS, "synchronous=OFF"))
