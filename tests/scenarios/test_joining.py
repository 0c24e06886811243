"""Tests becoming a member at the counter, by a token's link and by a poster."""

import io
import re

import pypdfium2
import pytest
import zxingcpp

from bot.sandbox.cafe import ANNA_EMAIL, KIM, SAM, SECOND_SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.phone import Phone
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases
from tests.rig import ref_of
from tests.scenarios.test_staff import read_qr

DORA = "dora@example.com"
BEN_EMAIL = "ben@example.com"


async def sources(rig):
    return [row["source"] for row in await rig.rows("joins") if row["confirmed"]]


async def join(rig, phone, email, expect="Linked"):
    await phone.say(email, "code")
    return await phone.say(rig.programme.mailbox[-1].code, expect)


async def gift(rig, amount="10"):
    return read_qr(await rig.sam.say(f"/token {amount}", "pays whoever"))


def printed(rig):
    """Returns the page of the newest poster."""
    name, pdf = next(each.document for each in rig.group.seen[::-1] if each.document)
    [page] = pypdfium2.PdfDocument(io.BytesIO(pdf))
    assert name.endswith(".pdf")
    return page


def link_on(page):
    return zxingcpp.read_barcode(page.render(scale=1.5).to_pil()).text


@both_databases
@pytest.mark.parametrize("fault", [None, LeatFault.REPLY_LOST])
async def test_one_tap_adds_a_stranger_and_books_the_sale_once(rig, fault):
    refused = await rig.sam.say(f"/sale {DORA} 12.50", "No customer.*/token")
    await rig.kim.tap(refused, "Add as a member and book it", "Only the person who sent this")
    rig.leat.faults.armed += filter(None, [fault])
    rig.maria.press(refused, "Add as a member")
    await rig.sam.tap(refused, "Add as a member", "✅ Sale of €12.50 · do•••")
    rig.skip(120)
    rig.sam.press(refused, "Add as a member")
    await rig.quiet()
    assert rig.booked == [20] == [rig.programme.contact_at(DORA).balance] and await sources(rig) == ["counter"]
    assert [op.key for op in await rig.journal()][1:] == [f"enrolled:{ref_of(refused)}"]
    assert "since been entered as" in rig.group.messages[refused.id].text and not rig.group.messages[refused.id].labels


async def test_the_tap_does_not_repeat_a_sale_that_was_typed_anew(rig):
    refused = await rig.sam.say(f"/sale {DORA} 12.50", "No customer")
    await rig.sam.say(f"/enrol {DORA}", "is a member now")
    await rig.sam.say(f"/sale {DORA} 12.50", "✅ Sale")
    rig.skip(120)
    await rig.sam.tap(refused, "Add as a member", "since been entered")
    assert rig.booked == [20]


async def test_the_tap_keeps_the_shop_and_expires(rig):
    group = await rig.branch({SAM.id: "member"})
    till = rig.phone(SAM)
    await Phone(rig.world, SAM, group.id).say(f"/give {ANNA_EMAIL} 1", "✅")
    refused, old = [await till.say(f"{email} 5", "No customer") for email in (DORA, BEN_EMAIL)]
    await rig.sam.say(f"/give {ANNA_EMAIL} 2", "✅")
    await till.tap(refused, "Add as a member", "✅ Sale")
    rig.skip(2 * 86400)
    await till.tap(old, "Add as a member", "no longer works")
    assert rig.booked == [1, 2, 8] and rig.programme.ledger[-1].shop_uuid == SECOND_SHOP


async def test_enrol(rig):
    await rig.sam.say("/enrol Dora@Example.com", "do•••@example.com is a member now")
    await rig.sam.say(f"/enrol {DORA}", "a member already")
    await rig.sam.say("/enrol dora", "Example: /enrol")
    slip = await rig.sam.say("/enrol eva@gmial.com", "eva@gmail.com")
    await rig.kim.tap(slip, "eva@gmail.com", "no longer works")
    await rig.sam.tap(slip, "eva@gmail.com", "is a member now")
    assert list(rig.programme.by_email)[3:] == [DORA, "eva@gmail.com"] and await sources(rig) == ["counter"] * 2


@pytest.mark.parametrize(("is_added", "answer"), [(True, "is a member now"), (False, "cannot tell whether")])
async def test_enrolling_without_a_reply(rig, monkeypatch, is_added, answer):
    as_usual = rig.leat._answer

    async def silent(method, path, fields):
        if (method, path) != ("POST", "/contacts"):
            return await as_usual(method, path, fields)
        if is_added:
            await as_usual(method, path, fields)
        return None

    monkeypatch.setattr(rig.leat, "_answer", silent)
    await rig.sam.say(f"/enrol {DORA}", answer)
    assert await sources(rig) == ["counter"] * is_added


async def test_nobody_is_added_while_joining_is_off(rig):
    before = await rig.sam.say(f"/sale {DORA} 5", "No customer")
    await rig.start(ALLOW_JOIN="false")
    await rig.sam.tap(before, "Add as a member", "turned off")
    await rig.sam.say(f"/enrol {DORA}", "turned off")
    assert not (await rig.sam.say(f"/sale {DORA} 6", "No customer")).labels
    assert "signs you up" not in (await rig.ben.follow(await gift(rig), "Welcome")).text
    await rig.ben.say(BEN_EMAIL, "📬")
    assert len(rig.programme.contacts) == 3


@both_databases
async def test_a_newcomer_joins_by_a_token_and_is_paid_at_once(rig):
    links = [await gift(rig, amount) for amount in ("10", "5")]
    for link in (*links, links[0]):
        welcome = await rig.ben.follow(link, "Welcome, Ben.*counts as soon as you are in.*signs you up")
    assert "hash=" in welcome.html and rig.booked == []
    await rig.start()
    await join(rig, rig.ben, BEN_EMAIL, r"Claimed: \+")
    await rig.quiet()
    assert sorted(rig.booked) == [8, 16] and rig.programme.contact_at(BEN_EMAIL).balance == 24
    assert await sources(rig) == ["token"]


@both_databases
async def test_a_token_pays_once_whoever_holds_the_link(linked):
    linked.readings.tokens_pay_twice = True
    link = await gift(linked)
    late = linked.phone(User(77, "Dora"))
    cleo = linked.ben
    await linked.link(cleo, "cleo@example.com")
    await late.follow(link, "Welcome")
    for phone in (linked.anna, cleo, linked.anna):
        phone.send("/start " + link.partition("start=")[2])
    await linked.quiet()
    await join(linked, late, DORA, "Linked.*claimed already")
    await linked.phone(User(78, "Eva")).follow(link, "claimed already")
    assert linked.booked == [16]


async def test_a_token_is_not_for_its_maker_or_for_who_knows_its_reference(linked):
    link = await gift(linked)
    sam = linked.phone(SAM)
    await linked.sam.say("/token 5 cleo@example.com", "✅ Token")
    for op in await linked.journal():
        for guess in (op.ref, op.ref + "A" * 20):
            await linked.anna.say(f"/start gift_{guess}", "does not know this gift link")
    await linked.link(sam, "sam@example.com")
    await sam.follow(link, "You made this")
    await linked.link(linked.ben, "sam@example.com")
    await linked.ben.follow(link, "You made this")
    assert linked.booked == []


async def test_a_token_made_at_the_till_is_shown_there(rig):
    assert "start=gift_" in read_qr(await rig.phone(KIM).say("/token 10", "pays whoever"))
    await rig.quiet()
    assert not any(each.photo for each in rig.group.seen)


@both_databases
async def test_joins_are_counted_by_poster(rig):
    await rig.sam.say("/poster", "Only a manager")
    await rig.maria.say("/poster Front <window>", "another language")
    link = link_on(printed(rig))
    await rig.ben.follow(link, "Welcome.*signs you up")
    await join(rig, rig.ben, BEN_EMAIL)
    await rig.anna.follow(link, "Welcome")
    await join(rig, rig.anna, ANNA_EMAIL)  # a member already
    undecided = rig.phone(User(77, "Dora"))
    forger = rig.phone(User(78, "Eva"))
    await undecided.follow(link, "Welcome")
    await undecided.say(DORA, "One step left")
    await forger.say("/start poster_anything", "Welcome")
    await join(rig, forger, "eva@example.com")
    await rig.report("", "Members", r"Joined through.*\nA poster: 1 ▲ \(0\)\nPoster “Front <window>”: 1 ▲ \(0\)\n\n")


async def test_a_slip_in_the_address_makes_no_member(rig):
    await rig.ben.say("/start poster_", "Welcome")
    await rig.ben.say("ben@gmial.com", "gmail")
    assert len(rig.programme.contacts) == 3


async def test_the_poster_is_a5_in_the_shops_colours_and_any_language(rig):
    rig.programme.brand = {"primary_color": "#802040", "secondary_color": "fe0"}
    languages = await rig.maria.say("/poster", "another language")
    headlines = set()
    for label in languages.labels:
        before = len(rig.group.seen)
        rig.maria.press(languages, label)
        await rig.quiet()
        page = printed(rig)
        text = page.get_textpage().get_text_range()
        assert len(rig.group.seen) > before and "Heron Café" in text and re.search("Espresso.*50", text)
        assert re.fullmatch(r"https://t\.me/cafe_loyalty_bot\?start=poster_[\w-]+", link_on(page))
        headlines.add(text.splitlines()[1])
    assert len(headlines) == 6 and any("наград" in each for each in headlines)
    assert [round(points / 72 * 25.4) for points in page.get_size()] == [148, 210]
    assert {(0x80, 0x20, 0x40), (0xFF, 0xEE, 0)} <= {each for _, each in page.render().to_pil().getcolors(10**6)}


@pytest.mark.parametrize("name", ["", "W" * 300, "☕ 咖啡", "Ye Olde " * 9], ids=range(4))
async def test_any_shop_gets_a_poster_whose_text_stays_on_the_page(idle, name):
    idle.programme.name = name
    idle.programme.brand = {"primary_color": "javascript:", "secondary_color": None}
    idle.programme.rewards["espresso"].title = name
    rig = await idle.start()
    await rig.maria.say("/poster " + "x" * 31, "within 30 characters")
    await rig.maria.say("/poster", "another language")
    page = printed(rig)
    text = page.get_textpage()
    boxes = [text.get_rect(number) for number in range(text.count_rects())]
    assert link_on(page) and all(left > 20 and right < page.get_width() - 20 for left, _, right, _ in boxes)
