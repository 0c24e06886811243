"""Holds the loads and counts that the tests and the benchmark share. They run on the clock that skips idle time."""

import asyncio
import contextlib
from random import Random

from sqlalchemy import event
from sqlalchemy.util import await_only

from bot.sandbox.cafe import SHOP
from bot.sandbox.loopback import free_port
from tests.rig import until

OPENING_HOURS = 12


async def with_webhooks(idle, **own):
    port = free_port()
    rig = await idle.start(PORT=port, PUBLIC_URL=f"http://127.0.0.1:{port}", **own)
    await until(lambda: len(rig.programme.subscriptions) == 2)
    await until(rig.feed_has_started)
    return rig


async def trade_at_the_tills(idle, per_day, seconds):
    """Rings up purchases at random moments, after an hour at the same rate.

    Returns the rows made, the rows read and the calls to Leat.
    """
    random = Random(1)
    rate = per_day / OPENING_HOURS / 3600
    for number in range(round(rate * 3600), 0, -1):
        idle.programme.ring_up("cleo@example.com", SHOP, "3", at=idle.clock() - number / rate)
    rig = await with_webhooks(idle, DIGEST_HOUR=23)
    await asyncio.sleep(5)
    read = rig.leat.api.rows_listed
    called = rig.leat.called
    made = round(rate * seconds)
    began = rig.clock()
    for moment in sorted(random.uniform(0, seconds) for _ in range(made)):
        await asyncio.sleep(began + moment - rig.clock())
        rig.programme.ring_up("cleo@example.com", SHOP, "3")
    await asyncio.sleep(began + seconds + 5 - rig.clock())
    fed = {row["uuid"] for row in await rig.rows("feed_rows")}
    assert all(entry.uuid in fed for entry in rig.programme.ledger[-made:])
    return made, rig.leat.api.rows_listed - read, rig.leat.called - called


@contextlib.contextmanager
def statements_on(db):
    """Collects every statement that SQLite itself runs during the block, BEGIN and COMMIT included."""
    seen = []
    traced = set()

    def trace(connection, *_):
        if connection.driver_connection not in traced:
            traced.add(connection.driver_connection)
            await_only(connection.driver_connection.set_trace_callback(seen.append))

    event.listen(db.engine.sync_engine, "checkout", trace)
    try:
        yield seen
    finally:
        event.remove(db.engine.sync_engine, "checkout", trace)


async def while_idle(rig, seconds):
    """Returns the statements and the commits a second of an idle bot."""
    await asyncio.sleep(10)
    with statements_on(rig.app.core.db) as seen:
        await asyncio.sleep(seconds)
    return len(seen) / seconds, seen.count("COMMIT") / seconds
