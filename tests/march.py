"""Helps the tests of figures, whose clock stands in March 2031."""

import asyncio
import re
from datetime import UTC, datetime

CLEO = "cleo@example.com"
DORA = "dora@example.com"


def moment(month, day, hour=12, year=2031):
    return datetime(year, month, day, hour, tzinfo=UTC).timestamp()


async def filled(rig, **own):
    """Starts the bot, and returns once it has read Leat's members and history."""
    await rig.start(**{"FEED_SECONDS": 1, "LEAT_CALLS_PER_SECOND": 100} | own)
    while not await rig.roster_is_filled():  # noqa: ASYNC110
        await asyncio.sleep(0.5)
    return rig


async def figures(rig, period=""):
    """Returns the figures on a report's first screen by their names, once the feed has had its turn."""
    await rig.run_timer("feed")
    text = (await rig.report(period)).text
    return dict(re.findall(r"(?m)^\W*(\w[^:\n]*): (.+?)(?: [▲▼=] .*)?$", text))


async def member(rig, email):
    uuid = rig.programme.contact_at(email).uuid
    return next(row for row in await rig.rows("roster") if row["contact_uuid"] == uuid)
