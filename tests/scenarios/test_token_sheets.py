"""Tests sheets of tokens: ordering, printing, claiming and withdrawing."""

import asyncio
import io
import re

import pypdfium2
import pytest
import zxingcpp

from bot.loyalty.counter import shift
from bot.loyalty.kinds.sheet import MOST_TOKENS
from bot.loyalty.shop.access import Staff
from bot.sandbox.cafe import ANNA_EMAIL, KIM, MARIA, SAM, SHOP, STAFF_CHAT
from bot.sandbox.phone import Phone
from bot.store.records.desks import Desk
from bot.store.sheets import FIRST_TOKENS
from tests.conftest import both_databases
from tests.rig import ref_of, until
from tests.scenarios.test_joining import BEN_EMAIL, join
from tests.scenarios.test_restores import forgotten  # noqa: F401
from tests.scenarios.test_without_one_read import broken, within

DAY = 86400
MANAGER = Staff(MARIA.id, "Maria", True, Desk(STAFF_CHAT, None, SHOP), True)
MAKE_A_LINK = ("POST", "/loyalty-tokens")


@pytest.fixture(autouse=True)
def private_chats(idle):
    """Has the staff open their chats with the bot, which it cannot write to before."""
    for user in (MARIA, SAM, KIM):
        idle.world.chat(user.id)


def pages_of(message):
    return list(pypdfium2.PdfDocument(io.BytesIO(message.document[1])))


def links_on(message):
    """Decodes every code, at 150 dots per inch."""
    pictures = [page.render(scale=150 / 72).to_pil() for page in pages_of(message)]
    return [found.text for picture in pictures for found in zxingcpp.read_barcodes(picture)]


def words_on(message):
    return " ".join(pages_of(message)[0].get_textpage().get_text_range().split())


def documents(rig):
    return [each for chat in rig.world.chats.values() for each in chat.seen if each.document]


def from_the_bot(chat):
    return [each for each in chat.messages.values() if each.sender.is_bot]


async def next_pdf(rig, before):
    return (await until(lambda: [each for each in documents(rig) if each not in before], 120))[0]


async def order(rig, terms="3 10", manager=None):
    """Returns a new sheet's receipt and its links."""
    manager = manager or rig.maria
    before = documents(rig)
    receipt = await manager.say(f"/tokens {terms}", "Claimed: 0 of")
    return receipt, links_on(await next_pdf(rig, before))


async def withdraw(rig, receipt, expect="No new claim"):
    question = await rig.maria.tap(receipt, "Withdraw the rest", "Withdraw the unclaimed")
    assert question.labels == ["Yes, withdraw", "No"]
    return await rig.maria.tap(question, "Yes", expect)


async def reads(rig, receipt, pattern):
    await until(lambda: re.search(pattern, rig.group.messages[receipt.id].text, re.S), 60)
    return rig.group.messages[receipt.id]


def shows_a_portal_link(rig):
    return any("hash=" in (each.html or each.text) for chat in rig.world.chats.values() for each in chat.seen)


@pytest.mark.slow
@both_databases
async def test_every_code_of_a_sheet_decodes_and_pays_once(linked):
    rig = linked
    rig.programme.brand = {"primary_color": "#aa2200"}
    receipt, links = await order(rig, "24 10")
    [pdf] = documents(rig)
    [page] = pages_of(pdf)
    assert pdf.chat_id == MARIA.id and [round(side) for side in page.get_size()] == [595, 842]
    assert all(
        each in words_on(pdf) for each in ("Heron Café", "€10.00", "Scan to claim", f"{ref_of(receipt)} · 24/24")
    )
    picture = page.render().to_pil().convert("RGB")
    assert (0xAA, 0x22, 0) in [colour for _, colour in picture.getcolors(2**20)]
    left, top, right, bottom = picture.convert("L").point(lambda grey: grey < 255).getbbox()
    assert min(left, top, 595 - right, 842 - bottom) >= 17
    assert len(set(links)) == 24 and [op.state for op in await rig.journal()] == ["done"] * 24
    assert sum(path.endswith("calculate") for _, path in rig.leat.calls) == 1
    for link in links:
        await rig.anna.follow(link, r"Claimed: \+16")
    await rig.anna.follow(links[0], "You claimed this already")
    await rig.ben.follow(links[1], "claimed already")
    assert not (await reads(rig, receipt, "Claimed: 24 of 24")).labels
    assert rig.booked == [16] * 24 and len(from_the_bot(rig.group)) == 1 and len(rig.group.seen) < 8
    assert sum(row["chat_id"] == STAFF_CHAT for row in await rig.rows("outbox")) < 8
    assert len(await shift.latest(rig.app.core, [MANAGER])) == 1


@pytest.mark.slow
async def test_the_largest_sheet_keeps_no_sale_waiting_and_counts_as_one(idle):
    rig = await idle.start(LEAT_ACCOUNT_SECRET=None)
    await rig.maria.say(f"/sale {ANNA_EMAIL} 5", "✅ Sale")
    await rig.maria.say(f"/tokens {MOST_TOKENS} 1 visits", "making the codes")
    await within(1, rig, rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅ Sale"))
    await rig.sam.say("/pending", "Open operations: 1.*Sheet of codes: 120 × 1 ")
    assert not documents(rig) and rig.leat.calls.count(MAKE_A_LINK) < MOST_TOKENS / 2
    pdf = await next_pdf(rig, [])
    assert len(pages_of(pdf)) == 5 and len(set(links_on(pdf))) == MOST_TOKENS
    assert [each.op.kind for each in await shift.latest(rig.app.core, [MANAGER])] == ["token", "sale"]
    await rig.report(page="Staff", expect="Maria: 120 · about 600 beans")


async def test_a_sheet_leaves_the_last_calls_to_the_counter(idle):
    rig = await idle.start(LEAT_ACCOUNT_SECRET=None)
    await until(rig.roster_is_filled, 200)
    rig.leat.allowance.renew(60)
    await rig.maria.say("/tokens 60 1", "making the codes")
    await asyncio.sleep(30)
    await within(1, rig, rig.sam.say(f"/sale {ANNA_EMAIL} 10", "✅ Sale"))
    assert not rig.leat.allowance.refused


async def test_what_cannot_be_read_one_way_makes_nothing(rig):
    await rig.sam.say("/tokens 24 1", "Only a manager")
    await rig.sam.say("/tokens", "Only a manager")
    for typed, answer in {
        "": "no sheets of codes yet.*/tokens 24 1",
        "24": "two numbers.*/tokens 24 1",
        "24 visits": "two numbers",
        "4.50 24": "First write how many",
        "-3 1": "First write how many",
        "1 250": "could also be one amount.*/tokens 1 x 250",
        "0 1": "from 1 to 120",
        "121 1": "from 1 to 120",
        "24 0": "more than zero",
        f"24 1 {ANNA_EMAIL}": "names no customer",
        "24 4.50 visits": "4.50 looks like a price",
        "24 1 parsecs": "not one of this shop's units",
    }.items():
        await rig.maria.say(f"/tokens {typed}", answer)
    assert not await rig.journal()
    await rig.maria.say("/tokens 1 x 250", "1 × €250.00.*Claimed: 0 of 1")
    await rig.maria.say("/tokens 2x4,50", "2 × €4.50.*Claimed: 0 of 2")


async def test_a_stamp_shop_prints_stamps_and_refuses_a_price(stamp_shop):
    rig = await stamp_shop.start()
    await rig.link()
    for typed in ("4.50", "4.00", "4.50 visits"):
        await rig.maria.say(f"/tokens 24 {typed}", "looks like a price.*I made nothing")
    receipt, links = await order(rig, "24 1")
    assert "24 × 1 visit" in receipt.text and "1 visit" in words_on(documents(rig)[0]) and len(set(links)) == 24
    await rig.anna.follow(links[0], r"\+1 stamp")
    await rig.ben.follow(links[1], "as soon as you are in: 1 visit")
    await join(rig, rig.ben, BEN_EMAIL, r"\+1 stamp")
    assert rig.booked == [1, 1] and not shows_a_portal_link(rig)


async def test_a_typed_voucher_code_is_never_listed_as_a_sheet(rig):
    rig.leat.down = True
    await rig.sam.say(f"/collect {FIRST_TOKENS} {ANNA_EMAIL}", "Queued")
    await rig.maria.say("/tokens", "no sheets of codes yet")


async def test_a_repeated_message_makes_one_sheet(rig):
    update = rig.maria.send("/tokens 3 10")
    await rig.quiet()
    rig.world.push(message=update["message"])
    await rig.quiet()
    assert len(await rig.journal()) == 3 and len(documents(rig)) == len(from_the_bot(rig.group)) == 1


@pytest.mark.slow
async def test_an_unusual_amount_is_asked_about_once_and_corrected_on_every_link(idle):
    rig = await idle.start(LEAT_ACCOUNT_SECRET=None)
    await rig.link()
    rig.leat.fails_for = lambda call: "/loyalty-tokens" in call and rig.leat.calls.count(MAKE_A_LINK) > 1
    await rig.maria.say("/tokens 3 x 500", "cannot be reached")
    for cents in range(30):
        await rig.sam.say(f"/sale {ANNA_EMAIL} 4.{cents + 10}", "✅ Sale")
    [question] = await until(lambda: [each for each in rig.group.seen if "far above" in each.text])
    rig.leat.fails_for = lambda call: False
    await rig.maria.tap(question, "€5.00", "3 × €5.00.*Claimed: 0 of 3")
    for link in links_on(await next_pdf(rig, [])):
        await rig.anna.follow(link, r"Claimed: \+8 ")


async def test_a_sheet_waits_for_leat_under_one_receipt_and_expires(rig):
    rig.leat.down = True
    receipt = await rig.maria.say("/tokens 24 1", "Leat cannot be reached")
    await rig.maria.say("/tokens", "24 × €1.00.*Queued")
    rig.skip(DAY + 60)
    await reads(rig, receipt, "expired")
    assert len(await rig.journal()) == 1 and not documents(rig)


async def test_a_sheet_outlasts_a_shaky_leat_and_a_restart(idle):
    rig = await idle.start(LEAT_ACCOUNT_SECRET=None)
    rig.leat.fails_for = lambda call: "/loyalty-tokens" in call and rig.leat.calls.count(MAKE_A_LINK) % 5 == 0
    rig.maria.send("/tokens 24 1")
    await until(lambda: rig.leat.calls.count(MAKE_A_LINK) > 7)
    await rig.start()
    assert len(set(links_on(await next_pdf(rig, [])))) == 24
    await rig.quiet()
    assert len(from_the_bot(rig.group)) == 1 and len(await rig.journal()) == 24


async def test_a_refusal_halfway_makes_no_code(idle):
    rig = await idle.start(LEAT_ACCOUNT_SECRET=None)
    rig.maria.send("/tokens 24 1 visits")
    await until(lambda: rig.leat.calls.count(MAKE_A_LINK) > 3)
    del rig.programme.units["visits"]
    await rig.maria.sees("❌ Sheet of codes.*Nothing moved")
    await rig.quiet()
    assert len(await rig.journal()) == len(from_the_bot(rig.group)) == 1 and not documents(rig)


@pytest.mark.parametrize(("status", "reason"), [("member", "no longer a manager"), ("left", "no longer staff")])
async def test_the_sheet_of_a_former_manager_goes_to_whoever_approves_it(rig, status, reason):
    rig.group.members[KIM.id] = "administrator"
    rig.leat.down = True
    await rig.kim.say("/tokens 3 10", "cannot be reached")
    rig.group.members[KIM.id] = status
    rig.leat.down = False
    await rig.maria.tap(await rig.kim.sees(f"No codes yet.*{reason}"), "Approve", "Claimed: 0 of 3")
    assert (await next_pdf(rig, [])).chat_id == MARIA.id


@pytest.mark.parametrize("is_still_a_manager", [True, False])
async def test_a_waiting_pdf_survives_a_restart_and_goes_only_to_a_manager(rig, is_still_a_manager):
    rig.group.members[KIM.id] = "administrator"
    with broken(rig, "/brand-kit", hangs=True):
        async with rig.app.kit.drawing:
            await rig.kim.say("/tokens 3 10", "Claimed: 0 of 3")
            await rig.stop()
        assert not documents(rig)
        if not is_still_a_manager:
            rig.group.members[KIM.id] = "member"
        await rig.start()
        if is_still_a_manager:
            assert "colours may be missing" in (await next_pdf(rig, [])).text
        else:
            await rig.kim.sees("could not send the PDF")
            assert not documents(rig)


async def test_a_pdf_that_waits_is_dropped_once_its_sheet_is_withdrawn(rig):
    async with rig.app.kit.drawing:
        await withdraw(rig, await rig.maria.say("/tokens 3 10", "Claimed: 0 of 3"))
        await rig.start()
    await rig.quiet()
    assert not documents(rig) and not any("could not send" in each.text for each in rig.group.seen)


async def test_a_manager_who_cannot_be_written_to_is_told_how_to_get_the_pdf(rig):
    private = rig.phone(MARIA)
    del rig.world.chats[MARIA.id]
    notice = await rig.maria.say("/tokens 3 10", "could not send the PDF.*tap Start")
    await private.say("/start")
    await rig.sam.tap(notice, "Send me the PDF", "Only a manager")
    await rig.maria.tap(notice, "Send me the PDF", "sending the PDF to Maria")
    assert len(links_on(await private.sees("Print it"))) == 3


@pytest.mark.slow
async def test_a_lost_sheet_is_found_weeks_later_and_printed_without_its_claimed_codes(linked):
    private = linked.phone(MARIA)
    receipt, links = await order(linked, manager=private)
    await linked.anna.follow(links[0], "Claimed")
    linked.skip(40 * DAY)
    for _ in range(6):
        await order(linked, "1 2")
    older = await private.tap(await private.say("/tokens", "latest sheets"), "Next", "Claimed: 1 of 3")
    shown = await private.tap(older, ref_of(receipt), "Claimed: 1 of 3")
    again = await private.tap(shown, "Send me the PDF", r"only the unclaimed codes \(2\)")
    assert set(links_on(again)) == set(links[1:])


@both_databases
async def test_a_withdrawal_stops_all_but_the_claims_that_have_begun(linked):
    rig = linked
    receipt, links = await order(rig, "4 10")
    await rig.anna.follow(links[0], "Claimed")
    await rig.ben.follow(links[2], "as soon as you are in: €10.00.*withdraws")
    await rig.sam.tap(receipt, "Withdraw the rest", "Only a manager")
    await rig.maria.say(f"/reverse {ref_of(receipt)}", "withdraw its unclaimed codes with /tokens")
    await reads(rig, receipt, "Claimed: 1 of 4")
    rig.leat.down = True
    await rig.anna.follow(links[1], "queued")
    await reads(rig, receipt, "Being claimed right now: 1")
    await withdraw(rig, receipt, "1 of 4.*right now: 1.*Withdrawn: 2 · Maria.*under way stay")
    rig.leat.down = False
    await rig.anna.sees(r"Claimed: \+16")
    await rig.anna.follow(links[3], "The shop has withdrawn this code")
    await rig.anna.follow(links[0], "You claimed this already")
    await rig.ben.follow(links[3], "The shop has withdrawn this code")
    await join(rig, rig.ben, BEN_EMAIL, "Linked.*The shop has withdrawn this code")
    await rig.maria.tap(receipt, "Send me the PDF", "Maria has withdrawn this sheet already")
    assert not (await reads(rig, receipt, "Claimed: 2 of 4\n🚫 Withdrawn: 2")).labels
    assert rig.booked == [16, 16] and not shows_a_portal_link(rig)


async def test_a_withdrawal_asks_first_and_happens_once(linked):
    receipt, links = await order(linked)
    question = await linked.maria.tap(receipt, "Withdraw the rest", r"unclaimed codes \(3\)")
    await linked.maria.tap(question, "No", "Claimed: 0 of 3")
    await linked.anna.follow(links[0], "Claimed")
    linked.anna.send(f"/start {links[1].split('=')[1]}")
    await linked.maria.tap(question, "Yes", "No new claim")
    await linked.maria.tap(question, "Yes", "withdrawn this sheet already")
    await linked.quiet()
    paid = len(linked.booked)
    await reads(linked, receipt, f"Claimed: {paid} of 3\n🚫 Withdrawn: {3 - paid}")


async def test_a_refused_claim_shows_no_portal_link_and_frees_its_code(linked):
    receipt, links = await order(linked)
    linked.readings.claims_by_api = False
    await linked.anna.follow(links[0], "❌")
    await withdraw(linked, receipt, "Withdrawn: 3")
    assert not shows_a_portal_link(linked)


async def test_a_branch_reaches_only_its_own_sheets_also_under_a_new_id(rig):
    group = await rig.branch({SAM.id: "administrator"})
    sam = Phone(rig.world, SAM, group.id)
    main, _ = await order(rig)
    own, _ = await order(rig, manager=sam)
    for name in ("sheet", "sheet-pdf", "sheet-ask", "sheet-withdraw"):
        rig.world.tap(SAM, own, f"{name}:{ref_of(main)}")
        await sam.sees("button")
    rig.world.upgrade(group.id, -(10**12) - 5, SAM)
    await rig.quiet()
    listed = await Phone(rig.world, SAM, -(10**12) - 5).say("/tokens", "latest sheets")
    assert listed.labels == [ref_of(own)]
    assert (await rig.maria.say("/tokens", "latest sheets")).labels == [ref_of(own), ref_of(main)]


async def test_a_restore_says_what_it_may_have_lost(linked, forgotten):  # noqa: F811
    receipt, links = await order(linked)
    await linked.quiet()
    async with forgotten():
        await linked.anna.follow(links[0], "Claimed")
        await withdraw(linked, receipt)
        newer, newer_links = await order(linked)
    await linked.maria.sees("restored from a backup.*pays again")
    redrawn = await reads(linked, receipt, "0 of 3.*more may have been claimed.*Withdraw it once more")
    await linked.maria.tap(newer, "Withdraw the rest", "don't know this sheet")
    await linked.ben.follow(newer_links[0], "does not know")
    await linked.ben.follow(links[0], "as soon as")
    await join(linked, linked.ben, BEN_EMAIL, "claimed already")
    await withdraw(linked, redrawn, "Claimed: 1 of 3.*Withdrawn: 2")
    assert linked.booked == [16]


async def test_a_claim_that_a_restore_lost_is_not_taken_for_another_codes(linked, forgotten):  # noqa: F811
    _, links = await order(linked)
    async with forgotten():
        await linked.anna.follow(links[0], "Claimed")
    await linked.anna.follow(links[1], "asked the staff")
    await linked.maria.tap(await linked.maria.sees("comes from a backup"), "Send again", "✅ Claim")
    assert linked.booked == [16, 16]


@pytest.mark.slow
async def test_a_sheet_that_was_open_in_a_backup_gets_new_codes(linked, forgotten):  # noqa: F811
    rig = await linked.start(LEAT_ACCOUNT_SECRET=None)
    rig.leat.fails_for = lambda call: "/loyalty-tokens" in call and rig.leat.calls.count(MAKE_A_LINK) > 2
    await rig.maria.say("/tokens 3 10", "cannot be reached")
    await rig.in_state("queued")
    async with forgotten():
        rig.leat.fails_for = lambda call: False
        first = await next_pdf(rig, [])
        for link in links_on(first):
            await rig.anna.follow(link, "Claimed")
    held = await rig.maria.sees("printed from it before do not pay")
    await rig.maria.tap(held, "Approve", "Claimed: 0 of 3")
    links = links_on(await next_pdf(rig, [first]))
    assert not set(links) & set(links_on(first))
    await rig.ben.follow(links[0], "as soon as")
    await join(rig, rig.ben, BEN_EMAIL, r"Claimed: \+16")
    for link in links[1:]:
        await rig.ben.follow(link, r"Claimed: \+16")


@pytest.mark.slow
async def test_a_sheet_that_a_backup_caught_halfway_is_made_when_a_manager_says_so(linked, forgotten):  # noqa: F811
    rig = await linked.start(LEAT_ACCOUNT_SECRET=None)
    await rig.maria.say("/tokens 24 10", "making the codes")
    async with forgotten():
        first = await next_pdf(rig, [])
    await rig.maria.tap(await rig.maria.sees("was interrupted"), "Send again", "Claimed: 0 of 24")
    await rig.anna.follow(links_on(first)[0], "does not know")
    await rig.anna.follow(links_on(await next_pdf(rig, [first]))[0], "Claimed")


@pytest.mark.parametrize("language", ["de", "es", "fr", "nl", "ru"])
async def test_a_card_has_room_for_each_language_and_a_long_name(idle, language):
    idle.programme.name = name = "Кофейня Bäckerei & Konditorei Zum Goldenen Reiher"
    rig = await idle.start(DEFAULT_LANGUAGE=language)
    rig.maria.send("/tokens 2 1234,50")
    pdf = await next_pdf(rig, [])
    assert "⚠️" not in pdf.text and name in words_on(pdf) and len(links_on(pdf)) == 2


async def test_the_manager_is_told_what_a_card_has_no_room_for(idle):
    idle.programme.name = "茶 " + "Heron Café " * 30
    rig = await idle.start()
    rig.maria.send("/tokens 1 1")
    assert re.search("could not print “茶”.*too long for the cards", (await next_pdf(rig, [])).text, re.S)
