"""Records the erasures of an earlier release as a backup.

Run it in a checkout of that release: `PYTHONPATH=. python PATH/record.py BACKUP [DATABASE_URL]`.
"""

import asyncio
import re
import sys
import tempfile
from pathlib import Path

from bot.sandbox import loopback
from bot.sandbox.cafe import KIM, SAM
from bot.sandbox.faults import TelegramFault
from bot.sandbox.telegram.world import User
from bot.store import backup, schema
from tests.rig import Rig, ref_of

IS_FIRST_RELEASE = schema.HEAD == "0001"
"""It had no Mini App, no gifts by link and no rewards at the counter."""


async def link(rig, phone, name):
    email = f"{name}@example.com"
    known = [each for each in rig.programme.contacts.values() if each.email == email]
    (known[0] if known else rig.programme.add_contact(email)).balance = 900
    await rig.quiet()
    rig.skip(120)  # or the same sale would be taken for a repeat
    await rig.link(phone, email)
    await rig.maria.say(f"/sale {email} 10", "✅")
    await rig.maria.say(f"/lookup {email}", "has")
    return email


async def trade(rig, phone, email):
    """Has a customer redeem, claim and agree. Returns the last receipt that staff can undo."""
    offer = await phone.tap(await phone.say("/rewards", "Rewards"), "Espresso", "Redeem it now")
    code = re.search(r"counter: (\w+)", (await phone.tap(offer, "Redeem", "is yours")).text)[1]
    await rig.maria.say(f"/collect {code}", "✅")
    await rig.maria.say(f"/token 5 {email}", "✅")
    await phone.tap(await phone.sees("A gift for you"), "Claim", "Claimed")
    if IS_FIRST_RELEASE:
        return await rig.maria.say(f"/give {email} 3", "✅")
    from tests.miniapp import Page

    await phone.follow((await rig.maria.say("/token 6", r"t\.me/")).html, "Claimed")
    token = await rig.maria.say(f"/token 7 {email}", "✅ Token")
    await Page(rig, phone.user).write("answer", item=f"claim:{ref_of(token)}")
    return await agree(rig, phone, email)


async def agree(rig, phone, email):
    offer = await rig.maria.tap(await rig.maria.say(f"/redeem {email}", "Which reward"), "Croissant", "will have")
    await rig.maria.tap(offer, "Redeem", "Waiting for the customer")
    await phone.tap(await phone.sees("Croissant"), "Yes")
    return await rig.maria.sees("✅")


async def erase(rig, phone):
    """Telegram fails at first, so the reply goes through the outbox."""
    await rig.quiet()
    asking = await phone.say("/unlink", "Unlink|No account")
    rig.world.faults.rates = {TelegramFault.SERVER_ERROR: 1}
    phone.press(asking, "rase")
    await asyncio.sleep(3)
    rig.world.faults.rates = {}
    await phone.sees("is erased")


async def play(rig):
    cleo, dora, emil = (
        rig.phone(User(5_000_000_003 + n, name, name)) for n, name in enumerate(("cleo", "dora", "emil"))
    )
    # Anna and Cleo each link three accounts. Anna erases, and then staff undo what she agreed to.
    for phone, name in ((cleo, "cleo"), (rig.anna, "anna")):
        await (trade if IS_FIRST_RELEASE else agree)(rig, phone, await link(rig, phone, f"{name}.first"))
        await link(rig, phone, f"{name}.second")
        last = await trade(rig, phone, await link(rig, phone, name))
    await rig.maria.say(
        "/give cleo@example.com 1 from Anna.First@example.com alias @x, not ben@example.com today", "✅"
    )
    await erase(rig, rig.anna)
    rig.maria.press(last, "Undo")
    if not IS_FIRST_RELEASE:
        await rig.maria.tap(await rig.maria.sees("handed over already"), "Yes")
    await rig.maria.sees("Reversed by")
    # Ben only unlinks.
    await trade(rig, rig.ben, await link(rig, rig.ben, "ben"))
    await rig.ben.tap(await rig.ben.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    # Dora erases after her account has passed to Emil.
    await trade(rig, dora, await link(rig, dora, "shared"))
    await trade(rig, emil, await link(rig, emil, "shared"))
    await erase(rig, dora)
    # Sam is staff and erases what he did as a customer. Kim is only staff.
    await trade(rig, rig.phone(SAM), await link(rig, rig.phone(SAM), "sam"))
    await rig.sam.tap(await rig.sam.say("/sale cleo@example.com 4", "✅"), "Undo", "✅ Reversal")
    await erase(rig, rig.phone(SAM))
    code = re.search(r"code: (\S+)", (await cleo.say("/card", "Show this")).text)[1].replace("-", "")
    await rig.phone(KIM).say(f"/start card_{code}", "Type the amount")
    await rig.phone(KIM).say("8", "✅")
    await rig.quiet()


async def record(target, database_url):
    async with Rig(database_url).serving() as rig:
        port = None if IS_FIRST_RELEASE else loopback.free_port()
        await play(await rig.start(PORT=port, FLOOD_LIMIT=1000, LEAT_CALLS_PER_SECOND=100))
        await backup.dump(rig.app.core.db, target)
        await rig.stop()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        asyncio.run(record(Path(sys.argv[1]), sys.argv[2] if sys.argv[2:] else f"sqlite:///{scratch}/bot.db"))
