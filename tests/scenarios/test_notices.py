import hashlib
import hmac
from dataclasses import replace

import aiohttp
import pytest

from bot.loyalty.activity.notices import announce
from bot.sandbox.cafe import ANNA_EMAIL, SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.loopback import free_port
from bot.store import activity
from tests.conftest import both_databases
from tests.rig import until


async def following(idle, **own):
    rig = await idle.start(**{"FEED_SECONDS": 0.1} | own)
    await rig.link()
    await until(rig.roster_is_filled)
    return rig


async def notices(rig):
    """Returns the credits of each notice that Anna has had, once the feed has passed a final purchase."""
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "0.70")
    await until(lambda: any("+1 bean" in message.text for message in rig.anna.chat.seen))
    await rig.quiet()
    return [each.text.split()[1] for each in rig.anna.chat.seen if "New balance" in each.text][:-1]


@both_databases
async def test_the_till_is_announced_once_and_a_restart_misses_nothing(idle):
    idle.programme.ring_up(ANNA_EMAIL, SHOP, "5")  # before the first start
    rig = await following(idle)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "20")
    await rig.anna.sees(r"\+32 beans · Canal Street\nNew balance: 163 beans\n\n🎁 Slice of cake is now within reach")
    await rig.sam.say("/give @anna 9", "✅")
    await rig.stop()
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    for _ in range(230):
        rig.programme.ring_up("cleo@example.com", SHOP, "1")
    rig.programme.redeem(rig.account, SHOP, "espresso", channel="POS")
    await rig.start()
    await rig.anna.sees(r"\+16 beans.*188 beans")
    await rig.anna.sees("−50 beans · Espresso.*138 beans")
    assert await notices(rig) == ["+32", "+9", "+16", "−50"]


@pytest.mark.parametrize("reading", ["tags_hidden", "old_shapes"])
async def test_our_own_write_is_not_announced_twice_when_its_reply_is_lost(idle, reading):
    setattr(idle.readings, reading, True)
    rig = await following(idle)
    rig.leat.faults.armed.append(LeatFault.REPLY_LOST)
    await rig.sam.say("/sale @anna 10", "✅")
    await rig.anna.sees("for your purchase")
    assert await notices(rig) == ["+16"]


async def test_a_row_that_shows_up_behind_newer_ones_is_not_missed(idle):
    rig = await following(idle)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    await rig.anna.sees(r"\+16")
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "20", at=rig.world.clock() - 120)
    await rig.anna.sees(r"\+32")


async def test_notices_can_be_muted(idle):
    rig = await following(idle)
    muted = await rig.anna.tap(await rig.anna.say("/settings", "Notices are on"), "Mute", "Notices are muted")
    await rig.sam.say("/give @anna 9", "✅")
    uuid = rig.programme.ring_up(ANNA_EMAIL, SHOP, "10").uuid

    async def fed():
        return any(row["uuid"] == uuid for row in await rig.rows("feed_rows"))

    await until(fed)
    await rig.anna.tap(muted, "Turn notices on", "Notices are on")
    assert await notices(rig) == []


@pytest.mark.over_http
async def test_a_signed_webhook_wakes_the_feed(idle):
    port = free_port()
    rig = await following(idle, FEED_SECONDS=3600, PORT=port, PUBLIC_URL=f"http://127.0.0.1:{port}/")
    await until(lambda: rig.programme.subscriptions)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "10")
    await rig.anna.sees(r"\+16 beans")
    by_hand = hmac.new(rig.programme.secret.encode(), b"{}", hashlib.sha256).hexdigest()
    async with aiohttp.ClientSession() as session:
        for signature, status in (("", 403), ("0" * 64, 403), (by_hand, 200)):
            reply = await session.post(f"http://127.0.0.1:{port}/leat", data=b"{}", headers={"Signature": signature})
            assert reply.status == status


@pytest.mark.over_http
@pytest.mark.parametrize(("known", "warnings"), [("credit_reception_created", 0), ("reward_redeemed", 1)])
async def test_only_a_refusal_of_the_documented_event_is_a_warning(idle, monkeypatch, caplog, known, warnings):
    monkeypatch.setattr("bot.sandbox.leat.calls.webhooks._EVENTS", (known,))
    port = free_port()
    await idle.start(PORT=port, PUBLIC_URL=f"http://127.0.0.1:{port}")
    await until(lambda: "no Leat webhook" in caplog.text)
    assert sum(each.levelname == "WARNING" for each in caplog.records) == warnings


async def test_news_that_was_held_back_gives_no_balance_that_never_was(linked):
    core = linked.app.core
    contact = linked.account.uuid
    held, later = (activity.Item(uuid, contact, at, 7, 130, "Station", "", None) for at, uuid in enumerate("ab"))
    await linked.sam.say("/give @anna 7", "✅")
    later = replace(later, uuid=(await linked.journal())[-1].reception_uuid)
    async with core.db.write() as tx:
        await activity.add(tx, [held, later])
        await activity.remove_our_own(tx)
        await activity.add(tx, [replace(later, uuid="c", at=2, credits=1, balance=500)])
    await announce(core)
    await linked.anna.sees(r"\+7 beans · Station.*balance: 130")
