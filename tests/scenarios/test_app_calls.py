"""Tests the Mini App's API without a browser."""

import asyncio
import json
from contextlib import aclosing
from dataclasses import replace

import aiohttp
import pytest

from bot.loyalty.counter.actions import ACTIONS
from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, BEN, KIM, MARIA, SAM, SHOP
from bot.sandbox.leat.server import API_KEY
from bot.sandbox.loopback import free_port
from bot.sandbox.telegram import launching
from bot.store import backup
from bot.store.database import Database
from bot.web.miniapp import launch
from bot.web.miniapp.calls import ROUTES
from bot.web.miniapp.page import Host
from tests.conftest import both_databases
from tests.miniapp import Page, new_key, text_of
from tests.rig import until

pytestmark = pytest.mark.over_http

FOR_STAFF = [name for name, route in ROUTES.items() if route.handler.__module__.endswith(("till", "follow_ups"))]


@pytest.fixture
async def sam(served):
    served.world.chat(SAM.id)
    return Page(served, SAM)


@pytest.fixture
async def anna(served):
    return Page(served, ANNA)


async def scan(rig, till):
    return await till.post("scan", who=await rig.card_code())


def item(customer, title):
    return next(each["item"] for each in customer["items"] if each["title"] == title)


def test_a_signature_made_elsewhere():
    """The signature here was worked out with `openssl dgst -sha256 -mac HMAC`."""
    fields = "user=%7B%22id%22%3A42%2C%22first_name%22%3A%22Ren%C3%A9e%20%5C%2F%22%7D&auth_date=1000000&signature=eA"
    signed = fields + "&hash=2d49f91f5e12462c8accb42b67723809d220d2045e5a42f0484851580dad090c"
    assert launch.verify(signed, "1:token", 1_000_000).user.first_name == "Renée /"
    assert not launch.verify(signed.replace("&signature=eA", ""), "1:token", 1_000_000)


async def test_without_a_valid_recent_signature_nothing_answers(served, sam):
    now = served.clock()
    good = launching.init_data(SAM, now)
    for authorization in (
        "",
        "tma",
        f"Bearer {good}",
        "tma " + good.replace(str(SAM.id), str(MARIA.id)),
        "tma " + good.partition("&hash")[0],
        "tma " + good + "%C3%A9",
        "tma " + good + "&user=%7B%22id%22%3A1%7D",
        "tma user=%ff&hash=00",
        "tma " + launching.init_data(SAM, now, token="1:another"),
        "tma " + launching.init_data(SAM, now - 12 * 3600 - 5),
        "tma " + launching.init_data(SAM, now + 3600),
        "tma " + launching.init_data(replace(SAM, id=2**70), now),
    ):
        sam.authorization = authorization
        assert "open it again" in (await sam.get("me", 401))["message"]
        await sam.write("sale", 401, card="A2345678", amount="5")


async def test_every_staff_call_asks_for_the_role_anew(served, sam, anna):
    card = (await scan(served, sam))["card"]
    sale = await sam.write("sale", card=card, amount="5")
    del served.group.members[SAM.id]
    assert len(FOR_STAFF) == 15 + len(ACTIONS)
    for page in (sam, anna):
        for name in FOR_STAFF:
            await page.write(name, 403, card=card, amount="5", who=ANNA_EMAIL, item=f"undo:{sale['ref']}")
            await page.write(name, 403, card=card, amount="5", who=ANNA_EMAIL, item=sale["ref"])
    assert served.booked == [8]


async def test_me_is_the_callers_own(served, anna):
    assert (await anna.get("me"))["balance"] == 123
    ben = Page(served, BEN)
    assert (await ben.get(f"me?user={ANNA.id}"))["balance"] is None
    for name in ("rewards", "wallet"):
        await ben.get(name, 403)
    await ben.post("card", 403)
    served.leat.down = True
    await anna.get("me", 503)
    assert (await anna.post("card"))["code"]


@both_databases
async def test_a_key_books_once_whenever_and_however_often_it_comes(served, sam):
    fields = {"card": await served.card_code(), "amount": "12,50", "key": new_key()}
    answers = await asyncio.gather(*(sam.post("sale", **fields) for _ in range(5)))
    served.skip(3600)
    answers.append(await sam.post("sale", **fields))
    assert {(each["ref"], each["state"]) for each in answers} == {(answers[0]["ref"], "done")}
    for other in ({"amount": "99"}, {"card": await served.card_code()}):
        await sam.post("sale", 409, **fields | other)
    assert served.booked == [20]
    kims = await Page(served, KIM).post("sale", **fields | {"card": await served.card_code(), "amount": 5})
    assert "by Kim" in text_of(kims) and served.booked == [20, 8]


async def test_a_sale_has_the_chats_receipts_and_makes_no_sound(served, sam):
    answer = await sam.write("sale", card=await served.card_code(), amount="5")
    in_group = await served.sam.sees("✅")
    in_private = await served.phone(SAM).sees("✅")
    assert text_of(answer) == in_group.text == in_private.text and in_group.quiet and in_private.quiet
    await served.anna.sees(r"\+8 beans for your purchase")


async def test_a_sale_meets_the_chats_rules(served, sam):
    card = await served.card_code()
    assert (await sam.write("sale", card=card, amount="900"))["state"] == "held"
    for amount, cause in (
        ("1.250", "ambiguous"),
        ("-5", "more than zero"),
        ("1000000", "too large"),
        ("1\n250", "two lines"),
        ("", "missing"),
    ):
        assert cause in (await sam.write("sale", 422, card=card, amount=amount))["message"]
    await served.link(served.phone(SAM), "sam@example.com")
    own = await sam.write("sale", card=await served.card_code(served.phone(SAM)), amount="5")
    assert "your own account" in text_of(own)
    for code in (ANNA_EMAIL, "A2345678", "", "\0"):
        await sam.write("sale", 422, card=code, amount="5")
    served.skip(301)
    assert "expired" in (await sam.write("sale", 422, card=card, amount="5", age=200))["message"]
    assert served.booked == []


async def test_a_scan_is_one_employees_at_one_shop(served, sam):
    card = (await scan(served, sam))["card"]
    await Page(served, KIM).write("sale", 422, card=card, amount="5")
    await served.branch({SAM.id: "member"})
    del served.group.members[SAM.id]
    assert "no longer one that you book on" in (await sam.write("sale", 422, card=card, amount="5"))["message"]
    assert served.booked == []


async def test_bad_bodies_are_named(served, sam):
    good = {"card": await served.card_code(), "amount": "5", "key": new_key()}
    for change, name in (
        ({"key": "short"}, "key"),
        ({"key": "k" * 65}, "key"),
        ({"amount": [5]}, "amount"),
        ({"age": -1}, "age"),
    ):
        assert name in (await sam.post("sale", 400, **good | change))["message"]
    await sam.post("sale", 400, card=good["card"], amount="5")
    for body in (b"{", b"[]", b"\xff", b'{"card": "\\ud800"}', b"[" * 4000):
        assert (await sam.exchange("sale", body))[0] == 400
    await sam.post("sale", 413, **good, padding="x" * 5000)
    await sam.get("sale", 405)
    await sam.get("nothing", 404)
    assert served.booked == []


async def test_one_caller_cannot_use_up_the_bot(served, sam, anna):
    answers = await asyncio.gather(*(anna.exchange("wallet") for _ in range(70)))
    assert 40 <= sum(status == 200 for status, _ in answers) < 60 and {status for status, _ in answers} == {200, 429}
    await sam.post("shift")


async def test_an_address_alone_uses_no_voucher_and_spends_nothing(served, sam, anna):
    cookie = item(await scan(served, sam), "Free cookie")
    for who in (ANNA_EMAIL, "@anna", ANNA_CARD):
        named = await sam.post("scan", who=who)
        assert cookie not in json.dumps(named) and "takes the customer's card" in named["note"]
        refusal = await sam.write("voucher", 422, card=named["card"], item=cookie)
        assert "takes the customer's card" in refusal["message"]
    assert ANNA_EMAIL not in json.dumps(named) and "WELCOME1" not in json.dumps(named)
    offer = await sam.post("offer", card=named["card"], item=item(named, "Espresso"))
    asked = await sam.post("spend", key=offer["offer"])
    await sam.write("tap", 422, item=f"yes:{asked['ref']}:customer")
    await served.link(served.ben, "cleo@example.com")
    await Page(served, BEN).write("answer", 422, item=f"agree:{asked['ref']}")
    assert (await Page(served, BEN).post("card"))["receipts"] == []
    for _ in range(2):
        assert "said no" in text_of(await anna.write("answer", item=f"refuse:{asked['ref']}"))
    assert served.booked == []


async def test_a_bare_card_only_sells_and_a_button_is_its_owners(served, sam):
    customer = await scan(served, sam)
    code = await served.card_code()
    await sam.post("offer", 422, card=code, item=item(customer, "Espresso"))
    held = await sam.write("sale", card=code, amount="900")
    await Page(served, MARIA).write("tap", 422, item=f"approve:{held['ref']}")
    await sam.write("tap", 403, item=f"approve:{held['ref']}")
    for _ in range(2):
        assert "withdrawn" in text_of(await sam.write("tap", item=f"decline:{held['ref']}"))
    assert (await Page(served, KIM).post("shift"))["receipts"] == []


async def test_a_collection_code_and_other_peoples_qr_codes(served, sam):
    await served.redeem("Croissant")
    ref = (await served.journal())[0].ref
    assert item(await sam.post("scan", who=f"https://t.me/cafe_loyalty_bot?start=collect_{ref}"), "Croissant") == ref
    for link in (f"another_bot?start=card_{await served.card_code()}", "cafe_loyalty_bot?start=collect_A23456"):
        assert "not a card" in (await sam.post("scan", 422, who=f"https://t.me/{link}"))["message"]
    assert (
        "expired"
        in (await sam.post("scan", 422, who="https://t.me/cafe_loyalty_bot?start=card_" + ANNA_CARD))["message"]
    )
    await served.start(ALLOW_JOIN="false")
    assert "No customer" in (await sam.post("scan", 422, who="dora@example.com"))["message"]


@both_databases
async def test_an_open_card_hears_from_the_journal_and_the_feed_and_never_asks_leat(served, anna):
    await served.start(FEED_SECONDS=3600)
    await asyncio.sleep(30)
    first = news = await anna.post("card")
    called = served.leat.called
    for _ in range(9):
        news = await anna.post("card", seen=news["mark"])
    assert served.leat.called == called and news["booked"] == first["booked"]
    assert news["code"] != first["code"] and news["seconds"] > 90

    waiting = asyncio.create_task(anna.post("card", seen=news["mark"]))
    began = served.clock()
    await served.sam.say(f"/sale {first['code']} 5", "✅")  # the code before still works
    assert (await waiting)["mark"] != news["mark"] and served.clock() - began < 20
    await served.start(FEED_SECONDS=5)
    sold = await anna.post("card")
    assert (await anna.post("card", seen=sold["mark"]))["booked"] == sold["booked"] != news["booked"]
    served.programme.ring_up(ANNA_EMAIL, SHOP, "5")
    began = served.clock()
    assert (await anna.post("card", seen=sold["mark"]))["booked"] != sold["booked"] and served.clock() - began < 20


async def test_a_card_that_is_unlinked_while_open_gets_no_code(served, anna):
    waiting = asyncio.create_task(anna.post("card", 403, seen=(await anna.post("card"))["mark"]))
    await served.anna.tap(await served.anna.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await waiting


async def test_a_card_follows_the_link_and_shows_only_its_holders_receipts(served, anna):
    await served.redeem()
    before = await anna.post("card")
    await served.link(email="cleo@example.com")
    await served.link(served.ben)
    assert len(before["receipts"]) == 1 and (await Page(served, BEN).post("card"))["receipts"] == []
    assert (await anna.post("card"))["code"] != before["code"]


async def test_a_repeat_after_a_restore_is_not_booked_again(served, sam, tmp_path):
    bare = {"card": await served.card_code(), "amount": "5", "key": new_key()}
    early = {"card": (await sam.post("scan", who=bare["card"]))["card"], "amount": "6", "key": new_key()}
    held = await sam.write("sale", card=bare["card"], amount="900")
    await backup.dump(served.app.core.db, tmp_path / "backup.jsonl.gz")
    late = {"card": (await sam.post("scan", who=bare["card"]))["card"], "amount": "7", "key": new_key()}
    for fields in (bare, early, late):
        await sam.post("sale", **fields)
    await served.stop()
    served.ahead += 100
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup.jsonl.gz", served.clock())
    await served.start(DATABASE_URL=url)
    served.skip(70)
    await sam.post("sale", **bare)
    for fields in (early, late):
        assert "restored from a backup" in (await sam.post("sale", 422, **fields, age=170))["message"]
    await sam.write("tap", 422, item=f"decline:{held['ref']}", age=170)
    await asyncio.sleep(30)
    assert served.booked == [8, 9, 11]


async def test_the_page_is_locked_down_and_holds_no_secret(served, anna):
    async with aiohttp.ClientSession(anna.origin) as session:
        response = await session.get("/app", headers={"Accept-Language": "nl-BE,en"})
        page = await response.text()
        policy = response.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy and "X-Frame-Options" not in response.headers
        assert "Geen verbinding" in page
        for name in ("..%2Fpage.py", "index.html", "types.d.ts"):
            assert (await session.get(f"/app/static/x/{name}")).status == 404
        assert (await session.get("/app/static/another-release/main.js")).headers["Cache-Control"] == "no-store"
    assert Host().script.startswith("https://telegram.org/")
    everything = page + json.dumps([await anna.get(name) for name in ("start", "me", "rewards", "wallet")])
    assert not any(secret in everything for secret in (API_KEY, served.programme.secret, served.account.uuid))


async def test_buttons_offer_the_app_only_while_there_is_a_public_address(linked):
    async def offers():
        shown = [await linked.anna.say("/card", "Show"), await linked.anna.say("/balance", "You have")]
        shown.append(await linked.phone(SAM).say("/start", "your till"))
        return [
            each["web_app"]["url"] for message in shown for row in message.buttons for each in row if "web_app" in each
        ]

    await asyncio.sleep(10)
    assert await offers() == [] and linked.telegram.menu_button == {"type": "default"}
    origin = f"http://127.0.0.1:{(port := free_port())}"
    await linked.start(PORT=port, PUBLIC_URL=origin)
    assert await offers() == [f"{origin}/app?view={view}" for view in ("card", "card", "till")]
    await until(lambda: linked.telegram.menu_button.get("web_app") == {"url": f"{origin}/app"})
    linked.telegram.webhook = {}
    await linked.start(PUBLIC_URL=None)
    await until(lambda: linked.telegram.menu_button == {"type": "commands"})
