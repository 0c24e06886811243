"""What people read is true, is in their language, and stays text."""

import csv
import io
import re

import pytest

from bot.sandbox.cafe import ANNA_CARD, MARIA, SAM
from bot.sandbox.leat.programme import Reward, Voucher
from bot.sandbox.telegram.rules import tappable
from bot.sandbox.telegram.world import User
from tests.rig import ref_of

BAIT = "/unlink @someone evil.com https://evil.example #free"


async def test_nothing_that_others_wrote_becomes_tappable(linked):
    linked.programme.rewards["bait"] = Reward("bait", BAIT, 10, BAIT)
    sam = linked.at_work(User(SAM.id, "@sam evil.com"))
    await sam.say(f"/give @anna 5 see {BAIT}", re.escape(BAIT))
    await sam.say(f"/give @anna 6 see {'a.com ' * 30}", "✅")
    await linked.redeem("/unlink")
    for phone, command in (
        (sam, "/lookup @anna"),
        (sam, "/recent"),
        (sam, "/give @nobody 1"),
        (linked.anna, "/history"),
    ):
        await phone.say(command)
    await linked.quiet()
    assert [each for message in (*linked.group.seen, *linked.anna.chat.seen) for each in tappable(message.html)] == []


@pytest.mark.parametrize(
    ("description", "shown"),
    [
        (
            "<p>Hot&nbsp;tea</p><p>with <b>milk</b> &amp; honey<br>to go</p><style>p {}</style>",
            "Hot tea\nwith milk & honey\nto go",
        ),
        ("We <3 tea\nat <cost> &euro;", "We <3 tea\nat <cost> €"),
        ("R&D " * 500, ("R&D " * 500).strip()),
    ],
    ids=["html", "plain", "long"],
)
async def test_a_description_is_plain_text_with_its_line_breaks(linked, description, shown):
    linked.programme.rewards["tea"] = Reward("tea", "Tea", 10, description)
    screen = await linked.anna.tap(await linked.anna.say("/rewards"), "Tea", "Redeem it now")
    assert f"10 beans\n{shown}\n\nRedeem" in screen.text


@pytest.mark.parametrize(("title", "shown"), [(" \u200b", "Reward"), ("<&> " * 400, "<&>")], ids=["blank", "long"])
async def test_any_title_is_readable(linked, title, shown):
    linked.programme.rewards["odd"] = Reward("odd", title, 1, pre_redeemable=True)
    await linked.redeem(shown, f"{shown}.* is yours")
    await linked.anna.say("/wallet", shown)
    await linked.phone(SAM).tap(await linked.scan(linked.phone(SAM)), f"Hand over: {shown}", f"✅ Handover: {shown}")


async def test_many_links_in_names_stay_within_telegrams_hundred_entities(linked):
    for number in range(14):
        linked.programme.vouchers[f"V{number}"] = Voucher(
            f"V{number}", "a.de " * (9 if number else 119), linked.account
        )
    await linked.anna.say("/wallet", "V13")


@pytest.mark.slow
async def test_sixty_gift_links_are_paged(linked):
    for amount in range(1, 61):
        linked.maria.send(f"/token {amount} @anna")
    await linked.quiet()
    pages = [await linked.anna.say("/wallet", "Your wallet")]
    while "Next ›" in pages[-1].labels:
        pages.append(await linked.anna.tap(pages[-1], "Next", "Your wallet"))
    assert sum(page.html.count("<a href") for page in pages) == 60
    assert len({label for page in pages for label in page.labels if "Claim" in label}) == 60


@pytest.mark.parametrize(
    ("word", "forms"),
    [
        ("beans", "1 bean, 2 beans, 50 beans, 21 beans"),
        ("баллы", "1 балл, 2 балла, 50 баллов, 21 балл"),
        ("Punkte", "1 Punkt, 2 Punkte, 50 Punkte, 21 Punkte"),
        ("Star", "1 Star, 2 Stars, 50 Stars, 21 Stars"),
        ("herons", "1 herons, 2 herons, 50 herons, 21 herons"),
    ],
)
async def test_a_common_word_for_credits_is_declined(idle, word, forms):
    idle.programme.credit_name = word
    t = await (await idle.start()).app.kit.translator()
    assert ", ".join(map(t.credits, (1, 2, 50, 21))) == forms


@pytest.mark.parametrize(
    "wording",
    [
        "credit-words = herons: heron, herons",
        "credits-named = { $shown } { $count ->\n  [one] heron\n *[other] herons\n }",
    ],
)
async def test_an_override_declines_any_other(idle, tmp_path, wording):
    (tmp_path / "en").mkdir()
    (tmp_path / "en" / "shop.ftl").write_text(wording)
    idle.programme.credit_name = "herons"
    rig = await idle.start(LOCALES_DIR=tmp_path)
    await rig.sam.say(f"/give {ANNA_CARD} 1", r"\+1 heron · new balance 124 herons")


async def test_a_card_names_the_time_at_which_it_ends(linked):
    linked.skip(86400 - linked.clock() % 86400 + 9 * 3600)
    await linked.anna.say("/card", r"works until \w+ \d+, 9:05")


async def test_a_customers_history_names_the_thing_and_not_its_reference(linked):
    sale = await linked.maria.say("/sale @anna 50", "✅")
    await linked.maria.say("/refund 10", "✅", reply_to=sale)
    await linked.maria.tap(sale, "Undo", "✅ Reversal")
    history = await linked.anna.say(
        "/history", "Reversed: purchase of €50.00.*Refund of €10.00 on a purchase of €50.00"
    )
    assert ref_of(sale) not in history.text


async def test_the_export_is_translated_and_keeps_identifiers_as_text(linked):
    await linked.sam.say("/sale 6001234567890123 5", "No such card")
    await linked.start(DEFAULT_LANGUAGE="ru")
    private = linked.phone(MARIA)
    await private.say("/start")
    await linked.maria.say("/export", "Maria")
    _, row = csv.reader(io.StringIO(private.chat.seen[-1].document[1].decode("utf-8-sig")), delimiter=";")
    assert {"продажа", "отклонена", "сумма покупки", "'6001234567890123", f"'{SAM.id}"} <= set(row)
