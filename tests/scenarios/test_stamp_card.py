"""Tests what the customer of a stamp shop sees."""

import asyncio
import re

import pypdfium2
import pytest

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, SHOP
from tests.miniapp import DirectPage
from tests.rig import until
from tests.stamps import opened, recount


def drawing(message):
    rows = re.findall(r"(?m)^[🟤⚪][🟤⚪🎁 ]*$", message.text)
    return "/".join(rows).translate(str.maketrans("🟤⚪🎁", "x.G", " "))


@pytest.mark.parametrize(
    ("balance", "prices", "rows", "words"),
    [
        (0, {}, "...../....G", "9 stamps to go for Free coffee$"),
        (-3, {}, "...../....G", "12 stamps to go for Free coffee$"),
        (8, {}, "xxxxx/xxx.G", "1 stamp to go"),
        (9, {}, "xxxxx/xxxxG", "card is full! That is enough for Free coffee"),
        (11, {}, "xxxxx/xxxxG/xx...G", "enough for Free coffee.\n3 stamps to go for Slice of cake"),
        (14, {}, "xxxxx/xxxxG/xxxxxG", "enough for Slice of cake"),
        (20, {}, "xx.../....G", "2 full cards.*new card: 7 stamps to go.*40 stamps to go for Heron mug"),
        (27, {}, "xxxxx/xxxxG", "3 full cards"),
        (3, {"coffee": 10}, "xxx../.....G", "7 stamps to go"),
        (20, {"coffee": 40, "cake": 50}, "", "▰▰▰▰▰▱▱▱▱▱\n20 stamps to go for Free coffee"),
    ],
)
async def test_the_card_has_a_place_for_each_stamp(stamp_shop, balance, prices, rows, words):
    recount(stamp_shop, "Visits", **prices)
    await opened(stamp_shop, balance)
    assert drawing(await stamp_shop.anna.say("/balance", words)) == rows
    in_the_app = (await DirectPage(stamp_shop, ANNA).get("me")).get("stamps", {"cells": []})
    signs = {"filled": "x", "empty": ".", "reward": "G"}
    assert "".join(signs[each] for each in in_the_app["cells"]) == rows.replace("/", "")


async def test_a_stamp_stands_for_a_visit_where_that_earns_ten(stamp_shop):
    recount(stamp_shop, "Visits", 10, coffee=100, cake=900, mug=2000)
    await stamp_shop.start()
    await stamp_shop.ben.say("/start", "Collect 10 visits, and get Free coffee")
    await opened(stamp_shop, 65)
    assert drawing(await stamp_shop.anna.say("/balance", "35 credits to go")) == "xxxxx/x....G"


async def test_a_sold_out_reward_is_left_off_the_card(stamp_shop):
    stamp_shop.programme.rewards["coffee"].stock = 0
    await opened(stamp_shop, 10)
    assert drawing(await stamp_shop.anna.say("/balance", "Slice of cake")) == "xxxxx/xxxxx/....G"


async def test_every_notice_has_the_card(stamp_shop):
    rig = stamp_shop
    await opened(rig, 5, FEED_SECONDS=1)
    await rig.sam.say(f"/sale {ANNA_EMAIL} 1", "✅")
    assert drawing(await rig.anna.sees("\\+1 stamp for 1 visit\\.")) == "xxxxx/x...G"
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "1")
    assert drawing(await rig.anna.sees("Canal Street")) == "xxxxx/xx..G"
    await rig.sam.say(f"/token 1 {ANNA_EMAIL}", "✅")
    claimed = await rig.anna.tap(await rig.anna.sees("A gift for you: 1 visit\\."), "Claim", "Claimed")
    assert drawing(claimed) == "xxxxx/xxx.G"
    await rig.kim.say(f"/give {ANNA_EMAIL} 1", "✅")
    full = await rig.anna.sees("card is full")
    assert full.text.count("Free coffee") == 1 and full.labels == ["🎁 Rewards"]
    assert drawing(await rig.anna.say("/card", "Show this")) == "xxxxx/xxxxG"


@pytest.mark.parametrize(
    ("language", "said"),
    [
        ("de", ["+1 Stempel für 1 Besuch.", "+2 Stempel für 2 Besuche.", "+5 Stempel für 5 Besuche."]),
        ("nl", ["+1 stempel voor 1 bezoek.", "+2 stempels voor 2 bezoeken.", "+5 stempels voor 5 bezoeken."]),
        ("fr", ["+1 tampon pour 1 visite.", "+2 tampons pour 2 visites.", "+5 tampons pour 5 visites."]),
        ("es", ["+1 sello por 1 visita.", "+2 sellos por 2 visitas.", "+5 sellos por 5 visitas."]),
        ("ru", ["+1 штамп за 1 визит.", "+2 штампа за 2 визита.", "+5 штампов за 5 визитов."]),
    ],
)
async def test_visits_and_stamps_are_declined(stamp_shop, language, said):
    rig = stamp_shop
    await opened(rig, 0)
    await rig.anna.say(f"/language {language}")
    for count, words in zip((1, 2, 5), said, strict=True):
        await rig.sam.say(f"/sale {ANNA_EMAIL} {count}", "✅")
        await rig.anna.sees(re.escape(words))


async def test_a_unit_called_stamps_is_not_said_twice(stamp_shop):
    recount(stamp_shop, "Stamps")
    await opened(stamp_shop, 0)
    await stamp_shop.sam.say(f"/sale {ANNA_EMAIL} 2", "✅ Sale: 2 stamps")
    await stamp_shop.anna.sees("\\+2 stamps\\. Thank you")
    await stamp_shop.anna.say("/history", "\\+2 stamps · Canal Street")


async def test_no_text_speaks_of_a_purchase_of_visits(stamp_shop):
    rig = stamp_shop
    await opened(rig, 0)
    sale = await rig.sam.say(f"/sale {ANNA_EMAIL} 3", "✅")
    await rig.sam.say("/refund 1", "✅ Refund", sale)
    await rig.sam.tap(sale, "Undo", "✅ Reversal")
    await rig.sam.say(f"/token 1 {ANNA_EMAIL}", "✅")
    await rig.anna.say("/wallet", "1 visit")
    await rig.anna.say("/history", "Reversed: 3 visits")
    await rig.ben.follow((await rig.sam.say("/token 2", "Counts as 2 visits")).text, "I count 2 visits for you")
    await rig.ben.say("ben@example.com", "One step left")
    await rig.ben.say(rig.programme.mailbox[-1].code, "Counted: 2 visits")
    for phone in (rig.anna, rig.ben):
        shown = " ".join(f"{each.text} {each.labels}" for each in phone.chat.seen)
        assert not re.search(r"purchase|\d Visits|1 visits|1 stamps", shown)
    await rig.sam.say(f"/sale {ANNA_EMAIL} €8", "✅")
    await rig.anna.sees("\\+2 stamps for your purchase of €8.00")


@pytest.mark.over_http
async def test_the_welcome_and_the_poster_state_the_deal(stamp_shop):
    rig = await stamp_shop.start()
    await rig.ben.say("/start", "Every visit to Heron Café.*Collect 9 stamps, and get Free coffee")
    languages = await rig.maria.say("/poster", "another language")
    await rig.maria.tap(languages, "Русский", "Print it")
    pdfs = [each.document[1] for each in rig.maria.chat.seen if each.document]
    english, russian = (pypdfium2.PdfDocument(each)[0].get_textpage().get_text_bounded() for each in pdfs)
    assert "Collect 9 stamps: Free coffee" in english and "9 штампов" in russian


async def test_an_owners_wording_outlasts_the_change_to_stamps(stamp_shop, tmp_path):
    (tmp_path / "en").mkdir()
    (tmp_path / "en" / "shop.ftl").write_text("welcome-shop = Ahoy from { $shop }\nstamp-empty = ☕")
    await opened(stamp_shop, 7, LOCALES_DIR=tmp_path)
    await stamp_shop.ben.say("/start", "Ahoy from Heron Café.*Collect 9 stamps")
    await stamp_shop.anna.say("/balance", "☕ ☕ 🎁")


async def test_a_reward_that_the_customer_has_had_for_good_is_left_off_their_card(stamp_shop):
    rig = stamp_shop
    recount(rig, "Visits", mug=2)
    rig.programme.redeem(rig.account, SHOP, "mug")
    till = await opened(rig, 7)
    card = await rig.anna.say("/balance", "2 stamps to go for Free coffee$")
    assert drawing(card) == "xxxxx/xx..G" and "mug" not in card.text
    await rig.start()
    await till.tap(await rig.scan(till, expect="^🧑"), "+2", "^🎉 The card is full: Free coffee")
    await rig.start()
    await rig.kim.say(f"/give {ANNA_EMAIL} 1", "✅")
    await rig.anna.sees("from the shop.*enough for Free coffee")


async def test_a_barred_reward_stays_off_an_empty_card_while_it_is_remembered(stamp_shop, monkeypatch):
    monkeypatch.setattr("bot.loyalty.shop.barred.MOST_CUSTOMERS", 1)
    rig = stamp_shop
    recount(rig, "Visits", mug=2)
    cleo = rig.programme.contact_at("cleo@example.com")
    for contact in (rig.account, cleo):
        contact.balance = 7
        rig.programme.redeem(contact, SHOP, "mug")
    till = await opened(rig)
    rig.account.balance = 0
    await rig.scan(till, expect="Balance: 0")
    await rig.anna.say("/balance", "9 stamps to go for Free coffee")
    await till.say("/sale cleo@example.com", "Balance: 5")
    await asyncio.sleep(1)
    assert list(rig.app.core.catalogue.barred) == [cleo.uuid]


async def test_neither_door_names_a_barred_reward_as_the_goal(stamp_shop):
    rig = stamp_shop
    recount(rig, "Visits", **dict.fromkeys(rig.programme.rewards, 90) | {"mug": 40, "coffee": 50})
    rig.account.balance = 85
    rig.programme.redeem(rig.account, SHOP, "mug")
    await opened(rig)
    await rig.anna.say("/balance", "Free coffee")
    rig.account.balance = 10
    await rig.anna.say("/balance", "40 .*Free coffee")
    assert (await DirectPage(rig, ANNA).get("me"))["goal"]["price"] == 50


async def test_a_card_that_is_filled_and_redeemed_at_once_keeps_its_reward(stamp_shop):
    rig = stamp_shop
    await opened(rig, 8, FEED_SECONDS=1)
    await until(rig.feed_has_started)
    rig.programme.ring_up(ANNA_EMAIL, SHOP, "1")
    rig.programme.redeem(rig.account, SHOP, "coffee", channel="POS")
    await rig.anna.sees("−9 stamps")
    assert drawing(await rig.anna.say("/balance", "9 stamps to go for Free coffee")) == "...../....G"
