"""Tests what the till's page sends after an outage, and what it is told to keep in view, without a browser."""

import asyncio
from contextlib import aclosing

import pytest
from sqlalchemy import update
from telegram.error import NetworkError

from bot.durations import DAY, HOUR
from bot.loyalty.core import fingerprint
from bot.present import links
from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, KIM, SAM, SECOND_SHOP, SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.leat.programme import Voucher
from bot.store import backup, tables
from bot.store.database import Database
from tests.miniapp import DirectPage, new_key, text_of
from tests.rig import ref_of, until

LINK = "https://t.me/cafe_loyalty_bot?start="


@pytest.fixture
async def rig(idle):
    await (await idle.start(FEED_SECONDS=3600)).link()
    idle.world.chat(SAM.id)
    return idle


@pytest.fixture
async def sam(rig):
    return DirectPage(rig, SAM)


async def card_link(rig):
    return f"{LINK}card_{await rig.card_code()}"


def kept(who, age=0, scan_age=5, **fields):
    return {"who": who, "amount": "5", "age": age, "scan_age": scan_age, "key": new_key()} | fields


def items(receipt):
    return [button["item"].partition(":")[0] for button in receipt["buttons"]]


async def test_a_kept_sale_is_judged_as_of_its_scan(rig, sam):
    link = await card_link(rig)
    session = (await sam.post("scan", who=link))["card"]
    rig.skip(200)
    await rig.card_code()
    rig.skip(11 * HOUR)
    age = 11 * HOUR + 190
    for fields in (kept(link, age), kept("", age - 100, card=session, amount="6"), kept(link, age - 100, 95)):
        answers = [await sam.post("sale", **fields) for _ in range(2)]
        assert [(each["ref"], each["state"]) for each in answers] == [(answers[0]["ref"], "done")] * 2
    replaced = await sam.post("sale", 422, **kept(link, age - 220))
    assert replaced["customer"] == "Anna · an•••@example.com" and "Refresh" not in replaced["message"]
    for fields, cause in (
        (kept(link, age - 700, 700), "counter-closed"),
        (kept("", age - 700, card=session), "counter-closed"),
        (kept(link, 13 * HOUR), "sale-kept-too-long"),
        (kept(link, age, currency="JPY"), "amount-foreign"),
        (kept(link, age, shop=SECOND_SHOP), "counter-desk-changed"),
    ):
        refusal = await sam.post("sale", 422, **fields)
        assert (refusal["error"], "Anna" in refusal.get("customer", "")) == (cause, fields["who"] == link)
    await sam.post("sale", 409, **fields | kept(ANNA_EMAIL, key=answers[0]["key"].rpartition(":")[2]))
    assert rig.booked == [8, 9, 8]


async def test_a_card_that_is_unlinked_counts_for_what_was_scanned_before(rig, sam):
    link = await card_link(rig)
    rig.skip(30)
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    await sam.post("sale", 422, **kept(link, scan_age=0))
    assert (await sam.post("sale", **kept(link, 20)))["state"] == "done"


async def test_a_kept_sale_by_any_code_or_name_waits_for_no_leat_that_it_can_do_without(rig, sam):
    await rig.redeem("Croissant")
    reward = (await rig.journal())[0].ref
    rig.leat.delay = 60
    for euros, who in enumerate((ANNA_EMAIL, "@anna", ANNA_CARD, reward.lower(), f"{LINK}collect_{reward}"), 1):
        began = rig.clock()
        assert (await sam.post("sale", **kept(who, amount=euros)))["state"] == "queued"
        assert rig.clock() - began < (4 if who == ANNA_CARD else 2)  # Leat is asked if digits are a voucher's.
    assert [each["title"] for each in (await sam.post("scan", who=reward))["items"]] == ["Croissant"]
    by_voucher = kept(links.voucher(rig.app.kit, "WELCOME1"), amount=6)
    typed = kept("WELCOME1", amount=7)
    for fields in (by_voucher, typed):
        await sam.post("sale", 503, **fields)
    rig.leat.delay = 2
    for fields in (by_voucher, typed):
        await sam.post("sale", **fields)
    await until(lambda: len(rig.booked) == 8, 180)
    assert {entry.contact.uuid for entry in rig.programme.ledger[rig.seeded :]} == {rig.account.uuid}


@pytest.mark.parametrize(("late", "needs_consent"), [(200, False), (400, True)])
async def test_a_late_scan_is_consent_only_while_its_code_still_lives(rig, sam, late, needs_consent):
    link = await card_link(rig)
    rig.skip(late)
    customer = await sam.post("scan", who=link, age=late)
    offer = await sam.post("offer", card=customer["card"], item=fingerprint("espresso"))
    assert (await sam.post("spend", key=offer["offer"]))["state"] == ("asking" if needs_consent else "done")
    rig.skip(1000)
    await sam.post("scan", 422, who=link, age=late + 1000)
    await sam.post("scan", 422, who=ANNA_EMAIL, shop=SECOND_SHOP)


async def test_a_kept_sale_is_not_booked_again_after_a_restore(rig, sam, tmp_path):
    known = kept(await card_link(rig))
    await backup.dump(rig.app.core.db, tmp_path / "backup.jsonl.gz")
    await asyncio.sleep(10)
    await sam.post("sale", **known)
    forgotten = kept(await card_link(rig), scan_age=0, amount=6)
    await sam.post("sale", **forgotten)
    await rig.stop()
    rig.ahead += 500
    async with aclosing(Database(url := f"sqlite:///{tmp_path}/restored.db")) as db:
        await backup.restore(db, tmp_path / "backup.jsonl.gz", rig.clock())
    await rig.start(DATABASE_URL=url)
    await asyncio.sleep(100)
    await sam.post("sale", **known | {"age": 600})
    assert (await sam.post("sale", 422, **forgotten | {"age": 600}))["error"] == "counter-restored"
    await asyncio.sleep(30)
    assert rig.booked == [8, 9]


async def test_an_old_launch_sends_what_it_kept_and_is_confirmed_in_its_own_chat_only(rig, sam):
    another_launch = DirectPage(rig, SAM, at=rig.clock() - 5)
    rig.skip(13 * HOUR)
    assert (await sam.post("sale", **kept(ANNA_EMAIL, 2 * HOUR)))["state"] == "done"
    await sam.post("sale", 401, **kept(ANNA_EMAIL))
    await sam.post("scan", 401, **kept(ANNA_EMAIL, 2 * HOUR))
    start = (await sam.post("shift", 401))["link"].removeprefix(LINK)
    await rig.ben.say(f"/start {start}", "Confirmed")
    await sam.post("shift", 401)
    for _ in range(2):
        await rig.phone(SAM).say(f"/start {start}", "Confirmed")
        await sam.post("shift")
        await another_launch.post("shift", 401)
        rig.skip(12 * HOUR + 5)
        await sam.post("shift", 401)
    await another_launch.post("sale", 401, **kept(ANNA_EMAIL, 30 * HOUR))


async def test_a_page_opens_after_the_clock_was_put_back(rig):
    telegrams_time = rig.clock()
    rig.skip(-HOUR)
    await DirectPage(rig, SAM, at=telegrams_time).post("shift")


async def test_a_repeat_finds_a_row_that_an_older_release_saved(rig, sam):
    fields = {"card": await rig.card_code(), "amount": "5", "key": new_key()}
    await sam.post("sale", **fields)
    [row] = await rig.rows("operations")
    async with rig.app.core.db.write() as tx:
        detail = {name: value for name, value in row["detail"].items() if name != "app_terms"}
        await tx.run(update(tables.operations).values(detail=detail))
    assert (await sam.post("sale", **fields))["state"] == "done" and rig.booked == [8]


async def test_a_code_proves_its_own_item_and_no_other(rig, sam):
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "100")
    rig.programme.vouchers["7001"] = Voucher("7001", "Free tea", rig.account)
    rig.programme.vouchers["ANYONE"] = Voucher("ANYONE", "Free water", None)
    await rig.redeem("Espresso")
    await rig.redeem("Croissant")
    espresso, croissant = (op.ref for op in await rig.journal())

    by_voucher = await sam.post("scan", who="7001")
    assert [each["title"] for each in by_voucher["items"] if each.get("wasShown")] == ["Free tea"]
    await sam.write("voucher", 422, card=by_voucher["card"], item=fingerprint("WELCOME1"))
    assert (await sam.write("voucher", card=by_voucher["card"], item=fingerprint("7001")))["state"] == "done"

    by_reward = await sam.post("scan", who=croissant)
    waiting = [(each["title"], bool(each["warning"])) for each in by_reward["items"] if each["call"] == "hand"]
    assert waiting == [("Croissant", False), ("Espresso", True)]
    assert (await sam.write("hand", card=by_reward["card"], item=croissant))["state"] == "done"
    asked = await sam.write("hand", card=by_reward["card"], item=espresso)
    assert asked["state"] == "asking" and asked["attention"] == "wait"
    await sam.write("tap", 422, item=f"yes:{asked['ref']}:customer")
    await rig.anna.tap(await rig.anna.sees("wants to hand over Espresso"), "Yes", "✅")

    assert "cannot be used" in (await sam.post("scan", who=croissant))["note"]
    await sam.write("hand", 422, card=(await sam.post("scan", who="cleo@example.com"))["card"], item=espresso)
    sale = await sam.post("sale", **kept(ANNA_EMAIL))
    for who, cause in (
        ("ANYONE", "voucher-is-nobodys"),
        ("NOTHING", "code-unknown"),
        (sale["ref"], "collect-not-a-reward"),
    ):
        assert (await sam.post("scan", 422, who=who))["error"] == cause


async def test_a_paid_reward_of_someone_who_cannot_be_asked_takes_a_manager(rig, sam):
    await rig.redeem("Croissant")
    await rig.anna.tap(await rig.anna.say("/unlink", "Unlink"), "Unlink", "is unlinked")
    named = await sam.post("scan", who=ANNA_EMAIL)
    held = await sam.write("hand", card=named["card"], item=named["items"][0]["item"])
    assert "Don't hand it over yet" in text_of(held)
    await rig.maria.tap(await rig.maria.sees("Don't hand it over yet"), "Approve", "✅")
    [done] = (await sam.post("shift"))["receipts"]
    assert done["attention"] == "act" and "Hand it over now" in text_of(done)


@pytest.mark.parametrize("missing", ["/vouchers", "/rewards", "/collectable-rewards"])
async def test_a_customer_fills_in_without_a_read_that_hangs(rig, sam, monkeypatch, missing):
    exchange = rig.leat.exchange

    async def hanging(method, path, *rest):
        await asyncio.sleep(60 if path == missing else 0)
        return await exchange(method, path, *rest)

    monkeypatch.setattr(rig.leat, "exchange", hanging)
    first = await sam.post("scan", who=await card_link(rig), brief=True)
    assert (first["name"], first["isComplete"], first["items"]) == ("Anna", False, [])
    began = rig.clock()
    second = await sam.post("customer", card=first["card"], brief=True)
    assert second["balance"] == "123 beans" and rig.clock() - began < 1
    third = await sam.post("customer", card=first["card"])
    assert third["items"] and not third["isComplete"] and "may be missing" in third["note"]


async def test_what_needs_the_employee_outlasts_the_list_and_the_shift(rig, sam):
    await rig.start(FLOOD_LIMIT=500)
    stranger = await sam.post("sale", **kept("new@gmial.com"))
    assert "new@gmial.com" in text_of(stranger) and "new@gmail.com" in text_of(stranger)
    assert "new@" not in (await rig.sam.sees("❌")).text
    declined = await sam.post("sale", **kept(await card_link(rig), amount=900))
    await sam.write("seen", item=declined["ref"])
    await rig.maria.tap(await rig.maria.sees("Waiting for a manager"), "Decline", "declined")
    withdrawn = await sam.post("sale", **kept(ANNA_EMAIL, amount=901))
    await sam.write("tap", item=f"decline:{withdrawn['ref']}")
    await rig.sam.say("/sale nobody@example.com 5", "❌")
    rig.skip(3 * DAY)

    sam = DirectPage(rig, SAM)
    listed = (await sam.post("shift"))["receipts"]
    assert [(each["ref"], each["attention"], items(each)) for each in listed] == [
        (declined["ref"], "act", ["back", "seen"]),
        (stranger["ref"], "act", ["enrol", "again", "seen"]),
    ]
    await DirectPage(rig, KIM).write("seen", 422, item=declined["ref"])
    back = await sam.post("back", item=declined["ref"])
    assert "takes the customer's card" in (await sam.post("customer", card=back["card"]))["note"]
    await sam.post("back", 422, item=stranger["ref"])
    await sam.write("seen", item=declined["ref"])
    assert [each["ref"] for each in (await sam.post("shift"))["receipts"]] == [stranger["ref"]]


async def test_a_refund_from_a_receipt_books_once(rig, sam):
    sale = await sam.post("sale", **kept(ANNA_EMAIL, amount="20"))
    fields = {"item": sale["ref"], "amount": "20.00", "key": new_key()}
    await sam.post("refund", 422, **fields | {"currency": "JPY"})
    await sam.post("refund", 422, **fields | {"amount": "20.01"})
    assert [(await sam.post("refund", **fields))["state"] for _ in range(2)] == ["done"] * 2
    assert (await sam.post("refundable", 422, item=sale["ref"]))["error"] == "refund-nothing-left"
    visits = await sam.post("sale", **kept(ANNA_EMAIL, amount="3 visits"))
    measure = (await sam.post("refundable", item=visits["ref"]))["measure"]
    assert (measure["unit"], measure["decimals"], measure["most"]) == ("Visits", 0, 3)
    await sam.write("refund", item=visits["ref"], amount="1")
    assert rig.booked == [32, -32, 15, -5]


async def test_an_open_till_hears_of_another_currency(rig, sam):
    waiting = asyncio.create_task(sam.post("shift", seen=(await sam.post("shift"))["mark"]))
    began = rig.clock()
    await rig.maria.say("/setup currency JPY", "JPY")
    assert (await waiting)["measure"]["currency"] == "JPY" and rig.clock() - began < 5


async def test_a_chosen_shop_is_not_swapped_while_telegram_will_not_say(rig, sam, monkeypatch):
    station = await rig.branch({SAM.id: "member"})
    [desk] = [each["id"] for each in (await sam.post("shift"))["desks"] if each["shop"] == "Station"]
    ask = rig.app.kit.bot.get_chat_member

    async def failing(bot, chat_id, user_id):
        if chat_id == station.id:
            raise NetworkError("Bad Gateway")
        return await ask(chat_id, user_id)

    fields = kept(ANNA_EMAIL, desk=desk, shop=SECOND_SHOP)
    with monkeypatch.context() as patch:
        patch.setattr(type(rig.app.kit.bot), "get_chat_member", failing)
        await sam.post("shift", 503, desk=desk)
        await sam.post("sale", 503, **fields)
    await sam.post("sale", **fields)
    assert rig.programme.ledger[-1].shop_uuid == SECOND_SHOP


async def test_a_failed_sale_is_replaced_once(rig, sam):
    failed = (await sam.post("sale", **kept("cloe@example.com")))["ref"]
    await DirectPage(rig, KIM).post("sale", 422, **kept(ANNA_EMAIL, instead=failed))
    fields = kept(ANNA_EMAIL, instead=failed)
    booked = await sam.post("sale", **fields)
    assert (await sam.post("sale", **fields))["ref"] == booked["ref"]
    assert booked["ref"] in (await sam.post("sale", 422, **kept(ANNA_EMAIL, instead=failed)))["message"]
    await sam.post("sale", 422, **kept(ANNA_EMAIL, instead=booked["ref"]))
    await sam.write("tap", 422, item=f"enrol:{failed}")
    assert rig.booked == [8]


async def test_a_failed_sale_is_not_booked_both_for_a_new_member_and_for_another(rig, sam):
    failed = (await sam.post("sale", **kept("cloe@example.com")))["ref"]
    rig.leat.delay = 3
    enrolling = asyncio.create_task(DirectPage(rig, SAM).write("tap", 422, item=f"enrol:{failed}"))
    await asyncio.sleep(1)
    booked = await sam.post("sale", **kept(ANNA_EMAIL, instead=failed))
    assert booked["ref"] in (await enrolling)["message"]
    assert [op.email for op in await rig.journal()] == ["cloe@example.com", ANNA_EMAIL]


async def test_only_a_sale_that_surely_was_not_booked_is_replaced(rig, sam):
    gift = ref_of(await rig.sam.say("/give cloe@example.com 5", "❌"))
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    dropped = (await sam.post("sale", **kept(ANNA_EMAIL)))["ref"]
    await rig.maria.tap(await rig.maria.sees("cannot tell"), "Drop it", "dropped it")
    for ref in (gift, dropped):
        await sam.post("sale", 422, **kept(ANNA_CARD, instead=ref))
    assert len(await rig.journal()) == 2
