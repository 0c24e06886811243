import asyncio
import codecs
import csv
import io
import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from PIL import Image

from bot import settings
from bot.app import App
from bot.chat.staff import export
from bot.sandbox.cafe import ANNA_EMAIL, MARIA, SECOND_SHOP, SHOP
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases
from tests.rig import ref_of, until
from tests.scenarios.test_notices import following

TOKYO = ZoneInfo("Asia/Tokyo")


def seconds_until(rig, hour):
    now = datetime.fromtimestamp(rig.world.clock(), TOKYO)
    return ((now + timedelta(days=1)).replace(hour=hour, minute=0) - now).total_seconds()


@pytest.mark.slow
@both_databases
async def test_the_report_adds_up(idle):
    idle.ahead = seconds_until(idle, 12)
    rig = await following(idle, TIMEZONE="Asia/Tokyo")
    await rig.kim.say("/give @anna 100", "✅")
    rig.skip(86400)
    for amount in (10, 20, 30, 40):
        sale = await rig.sam.say(f"/sale @anna {amount}", "✅")
    await rig.sam.say("/refund 10", "✅ Refund", reply_to=sale)
    await rig.redeem()
    rig.programme.ring_up(ANNA_EMAIL, SECOND_SHOP, "5")
    await rig.anna.sees("Station")
    held = await rig.kim.say("/give @anna 5000", "Waiting")
    await rig.sam.say("/report", "Only a manager")
    await rig.maria.say("/report", "for managers only, and I cannot write to you yet")
    await (in_private := rig.phone(MARIA)).say("/start", "your till")
    today = await rig.maria.say("/report", "Report")
    assert "Issued: 168\n🟦 Spent: 50\n🟥 Reversed, refunded or taken: 16" in today.text
    assert f"Open operations: 1 ({ref_of(held)})" in today.text
    by_whom = await rig.maria.tap(today, "Staff", "Shops and staff")
    for line in (
        "Sam: 🟩 160 🟦 0 🟥 16\n↳ Sales: 4 · €90.00 ",
        "Till and portal: 🟩 8 🟦 0 🟥 0\n↳ Sales: 1 · €5.00 ",
        "Canal Street: 🟩 160 🟦 50 🟥 16\n↳ Sales: 4 · €90.00 ",
        "Station: 🟩 8 🟦 0 🟥 0\n↳ Sales: 1 · €5.00 ",
    ):
        assert line in by_whom.text
    assert "Kim" not in by_whom.text
    await in_private.sees(r"🚩 Sam credited an•••@example.com 4 times \(160 beans\)")
    assert not any("🚩" in each.text for each in rig.group.seen)
    colours = {colour for _, colour in Image.open(io.BytesIO(today.photo)).convert("RGB").getcolors(10**6)}
    assert {(0x43, 0xA0, 0x47), (0x1E, 0x88, 0xE5), (0xE5, 0x39, 0x35)} <= colours
    flags = sum("🚩" in each.text for each in in_private.chat.seen)
    await in_private.tap(await in_private.say("/report Week", "📊"), "Staff", "Kim: 🟩 100 ")
    assert sum("🚩" in each.text for each in in_private.chat.seen) == flags


@pytest.mark.slow
async def test_a_long_report_continues_in_a_second_message(rig):
    for number in range(50):
        rig.group.members[number + 1] = "member"
        rig.at_work(User(number + 1, f"Employee with a long name {number}")).send(f"/give {ANNA_EMAIL} {number + 1}")
    await rig.quiet()
    assert "name 0:" not in (await rig.report("month", "Staff", "name 49:")).text
    await rig.maria.sees("name 0:")


@both_databases
@pytest.mark.over_http
async def test_the_digest_comes_once_and_names_each_difference(idle):
    idle.ahead = seconds_until(idle, 12)
    rig = await idle.start(TIMEZONE="Asia/Tokyo")
    refs = [ref_of(await rig.sam.say(f"/give {ANNA_EMAIL} {credits}", "✅")) for credits in (1, 2, 3, 4)]
    _, vanished, changed, doubled = rig.programme.ledger[-4:]
    rig.programme.ledger.remove(vanished)
    changed.credits = 30
    rig.programme.book(rig.account, SHOP, 4, attributes=doubled.attributes)

    async def has_looked():
        timers = {row["name"]: row for row in await rig.rows("timers")}
        return timers["digest"]["due_at"] > rig.world.clock()

    rig.skip(seconds_until(rig, 6))
    await until(has_looked)
    await rig.quiet()
    assert not any("digest" in message.text for message in rig.group.seen)
    await rig.stop()
    rig.ahead += 3600
    async with App(settings.load(rig.settings), clock=rig.world.clock).running():
        await rig.start()
        digest = await rig.sam.sees("Daily digest.*3 differences")
        await until(has_looked)
        await rig.quiet()
    assert f"{refs[1]}: the journal has +2 beans, but Leat's history does not" in digest.text
    assert f"{refs[2]}: the journal has +3 beans, but Leat has +30 beans" in digest.text
    assert f"{refs[3]}: Leat has a further transaction of +4" in digest.text and refs[0] not in digest.text
    assert sum("Daily digest" in message.text for message in rig.group.seen) == 1
    rig.skip(86400)
    await rig.sam.sees("Daily digest.*agree")


@pytest.mark.parametrize(("language", "delimiter", "amount"), [("en", ",", "700.5"), ("de", ";", "700,5")])
async def test_the_export_is_private_and_opens_in_excel(linked, language, delimiter, amount):
    sam = linked.at_work(User(linked.sam.user.id, "@Zoë"))
    await sam.say("/take @anna 5 =1+1", "✅")
    await sam.say('/give @anna 6 said "hi", twice; really', "✅")
    await linked.maria.tap(await sam.say("/sale @anna 700.50", "Waiting"), "Approve", "✅")
    await linked.sam.say("/export", "Only a manager")
    await linked.maria.say("/export", "tap Start")
    await linked.start(DEFAULT_LANGUAGE=language)
    private = linked.phone(MARIA)
    await private.say("/start")
    await linked.maria.say("/export today", "Maria.*3")
    name, content = private.chat.seen[-1].document
    assert name.endswith(".csv") and content.startswith(codecs.BOM_UTF8) and content.count(b"\r\n") == 4
    _, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter)
    take, give, sale = (dict(zip(export.COLUMNS, row, strict=True)) for row in rows)
    assert (take["reason"], take["credits"], take["employee"], take["customer"]) == ("'=1+1", "-5", "'@Zoë", ANNA_EMAIL)
    assert (give["reason"], sale["approver"], sale["amount"]) == ('said "hi", twice; really', "Maria", amount)
    assert not any(message.document for message in linked.group.seen)


async def test_an_upload_leaves_the_file_to_its_owner(linked, tmp_path):
    (path := tmp_path / "rows.csv").write_bytes(b"a,b")
    with path.open("rb") as file:
        await linked.app.kit.sender.send_file(linked.anna.user.id, file, path.name, "Rows")
        await asyncio.sleep(1)
        assert not file.closed
    assert linked.anna.chat.seen[-1].document == ("rows.csv", b"a,b")


async def test_a_large_export_comes_in_parts(linked, monkeypatch):
    monkeypatch.setattr(export, "PART_BYTES", 400)
    monkeypatch.setattr("bot.store.operations.page.__defaults__", (2,))
    for credits in range(1, 6):
        linked.sam.send(f"/give @anna {credits}")
    await linked.quiet()
    private = linked.world.chat(MARIA.id)
    await linked.maria.say("/export all", "Operations: 5")
    parts = [message.document[1].decode() for message in private.seen]
    assert len(parts) == 3 and re.findall(r"done,(\d)", "".join(parts)) == list("12345")
