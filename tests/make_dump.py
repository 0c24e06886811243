"""Writes tests/dumps/SCHEMA.jsonl for a new schema: `python -m tests.make_dump`. Released dumps never change."""

import asyncio
import gzip
import re
import tempfile
from pathlib import Path

from bot.sandbox.cafe import MARIA
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import Phone
from bot.store import backup, schema
from tests.rig import Rig


async def fill(rig):
    await rig.link()
    sale = await rig.sam.say("/sale @anna 50", "✅")
    await rig.sam.say("/refund 20", "✅ Refund", reply_to=sale)
    await rig.sam.tap(await rig.sam.say("/take @anna 3 crème brûlée", "✅ Deduction"), "Undo", "✅ Reversal")
    first, second = [re.search(r"counter: (\w+)", (await rig.redeem()).text)[1] for _ in range(2)]
    await rig.maria.say(f"/reverse {first}", "✅ Reversal")
    await rig.sam.say(f"/collect {second}", "✅ Handover")
    await rig.sam.say("/collect WELCOME1", "✅ Voucher")
    await rig.sam.say("/token 2.5 visits @anna", "✅ Token")
    await rig.anna.tap(await rig.anna.say("/wallet", "Gift links"), "Claim", "Claimed")
    await rig.kim.say("/give @anna 5000", "Waiting")
    await rig.maria.say("/lookup @anna", "has")
    await rig.maria.tap(rig.group.seen[-1], "Next", "€")
    await Phone(rig.world, MARIA, rig.group.id, thread_id=7).say("/bind Station", "now book")
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await rig.sam.say("/sale cleo@example.com 9.99", "Still confirming")
    await rig.ben.say("ben@example.com", "📬")


async def main(target):
    with tempfile.TemporaryDirectory() as folder:
        async with Rig(f"sqlite:///{folder}/bot.db").serving() as rig:
            await fill(await rig.start())
            await backup.dump(rig.app.core.db, Path(folder, "dump"))
            await rig.stop()
        with gzip.open(Path(folder, "dump")) as dump, target.open("xb") as file:
            file.write(dump.read())


if __name__ == "__main__":
    asyncio.run(main(Path(__file__).parent / "dumps" / f"{schema.HEAD}.jsonl"))
