import json
import re

import pytest

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, SHOP
from bot.sandbox.telegram.world import User
from tests.conftest import both_databases
from tests.rig import ref_of, until


async def test_balance_takes_one_round_trip_and_is_never_cached(linked):
    await until(lambda: linked.app.core.catalogue.can_tag.last)
    await until(linked.feed_has_started)
    linked.leat.calls.clear()
    linked.account.balance = 130
    screen = await linked.anna.say("/balance")
    assert re.search(r"130 beans.*Silver.*€7.50.*▰{8}▱{2}\n20 beans to go for Slice of cake", screen.text, re.S)
    assert list(linked.leat.calls) == [("GET", f"/contacts/{linked.account.uuid}")]
    linked.leat.down = True
    assert "130" not in (await linked.anna.say("/balance", "cannot be reached")).text


async def test_the_default_word_has_plurals(idle):
    idle.programme.credit_name = ""
    idle.account.balance = 1
    await idle.start()
    assert re.search(r"You have 1 credit\n.*49 credits to go", (await idle.link()).text, re.S)


@pytest.mark.parametrize("reading", ["none", "contact_filter_ignored", "old_shapes"])
async def test_history_is_paged_filtered_local_and_ones_own(idle, reading):
    setattr(idle.readings, reading, True)
    for _ in range(120):
        idle.programme.ring_up("cleo@example.com", SHOP, "77.00", at=idle.world.clock() - 5)
    idle.programme.redeem(idle.account, SHOP, "espresso", at=1_700_000_000)  # 22:13 UTC on 14 November 2023
    rig = await idle.start(TIMEZONE="Asia/Tokyo")
    await rig.link()
    first = await rig.anna.say("/history", r"page 1\n\n\+12 beans · €7.50 · Canal Street")
    second = await rig.anna.tap(first, "Next", r"page 2.*\+7 beans.*Espresso")
    spent = await rig.anna.tap(second, "Spent", r"\n\n−50 beans · Espresso · Canal Street · Nov 15, 2023, 7:13.AM$")
    earned = await rig.anna.tap(await rig.anna.tap(spent, "Earned"), "Next", "page 2")
    assert first.id == second.id == spent.id
    assert first.text.count("\n+") == 8 and "−" not in earned.text and "77" not in first.text + second.text


async def test_rewards_are_paged_with_price_picture_and_what_is_missing(linked):
    linked.readings.rewards_per_page = 2
    first = await linked.anna.say("/rewards", "Heron mug · 250 beans · 127 beans to go.*Bag of coffee.*sold out")
    mug = await linked.anna.tap(first, "Heron mug", "127 beans to go")
    assert mug.preview["url"].endswith("/pictures/mug.svg") and mug.labels == ["‹ Back"]
    brunch = await linked.anna.tap(await linked.anna.tap(first, "Next", "Brunch"), "Brunch", "777 beans to go")
    assert brunch.preview == {"is_disabled": True}


@both_databases
async def test_a_confirmation_works_once(linked):
    anna = linked.anna
    offer = await anna.tap(await anna.say("/rewards"), "Espresso", "You will have 73 beans left")
    for _ in range(5):
        anna.press(offer, "Redeem")
    receipt = await anna.sees(r"Espresso is yours.*counter: \w{6}\nCollect it before.*73 beans")
    await linked.quiet()
    assert linked.booked == [-50] and receipt.id == offer.id
    code = re.search(r"counter: (\w+)", receipt.text)[1]
    wallet = await anna.tap(receipt, "Wallet", f"Espresso · {code} · until.*Free cookie · WELCOME1")
    assert wallet.id != receipt.id


async def test_a_digital_reward_gives_its_code(linked):
    code = re.search(r"GIFT-\w+", (await linked.redeem("playlist")).text)[0]
    await linked.anna.say("/wallet", f"Digital codes\nCafé playlist · {code}")


@pytest.mark.parametrize(
    ("field", "value", "sentence"),
    [
        ("stock", 0, "out of stock"),
        ("limit", 0, "as often as"),
        ("active", False, "no longer on offer"),
        ("price", 60, "price"),
    ],
)
async def test_a_reward_that_changed_since_the_offer_is_refused(linked, field, value, sentence):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso")
    setattr(linked.programme.rewards["espresso"], field, value)
    await linked.anna.tap(offer, "Redeem", f"Nothing moved.*{sentence}")
    assert linked.booked == []


async def test_an_offer_expires_and_is_personal(linked):
    offer = await linked.anna.tap(await linked.anna.say("/rewards"), "Espresso")
    own = await linked.link(linked.ben, "cleo@example.com")
    linked.world.tap(linked.ben.user, own, offer.buttons[0][0]["callback_data"])
    await linked.ben.sees("has expired")
    linked.skip(601)
    await linked.anna.tap(offer, "Redeem", "has expired")
    assert linked.booked == []


async def test_whatever_is_sent_gets_a_helpful_reply(linked):
    sticker = {"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1, "type": "regular"}
    voice = {"file_id": "a", "file_unique_id": "a", "duration": 1}
    for extra in ({"sticker": sticker | {"is_animated": False, "is_video": False}}, {"voice": voice}):
        assert (await linked.anna.say("", "only read text", **extra)).labels
    await linked.anna.say("/frobnicate", "don't know that command")
    await linked.anna.say("is it raining", "didn't understand")
    await linked.anna.say("Balance", "123 beans")
    await linked.anna.say("/give @anna 500", "for the shop's staff")
    await linked.anna.say("\u200e/BALANCE@Cafe_Loyalty_Bot\u00a0", "123 beans")
    await linked.anna.say("/help", "/balance.*/mydata")


async def test_the_language_follows_telegram_until_it_is_chosen(idle):
    idle.account.balance = 12345
    rig = await idle.start(DEFAULT_LANGUAGE="nl")
    phone = rig.phone(User(77, "Resi", language="de-AT"))
    assert "12.345 beans" in (await rig.link(phone)).text
    await rig.maria.say(f"/sale {ANNA_EMAIL} 1,234.50", "€.1.234,50")
    await phone.sees("1.234,50.€")
    await phone.tap(await phone.say("/language"), "English", "I'll write in English")
    await rig.start()
    await phone.say("/balance", "You have 14,320 beans")
    dutch = rig.app.kit.texts.format("nl", "ask-address", {})
    assert dutch in (await rig.phone(User(78, "Yuki", language="ja")).say("/start")).html


@both_databases
async def test_mydata_and_erasure(linked):
    sale = await linked.sam.say(f"/give {ANNA_EMAIL} 10 sorry {ANNA_EMAIL}", "✅")
    await linked.redeem()
    await linked.sam.say(f"/lookup {ANNA_EMAIL}", "has 83 beans")
    await linked.anna.say("/card", "Show this")
    held = json.loads((await linked.anna.say("/mydata", "what the bot holds")).document[1])
    assert (held["profile"]["user_id"], held["profile"]["email"]) == (ANNA.id, ANNA_EMAIL)
    assert [op["credits"] for op in held["operations"]] == [10, -50]

    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "Unlink and erase", "is erased")
    await linked.quiet()
    for table in ("operations", "people", "offers", "receptions", "inbox", "outbox", "shown", "link_events", "facts"):
        assert not re.search(f"(?i)anna|{ANNA.id}", str(await linked.rows(table))), table
    assert [op.credits for op in await linked.journal()] == [10, -50]
    await linked.sam.say(f"/reverse {ref_of(sale)}", "✅ Reversal")


@both_databases
async def test_erasing_reaches_into_what_staff_did_for_the_customer(linked):
    await linked.redeem()
    [redemption] = await linked.journal()
    await linked.sam.say(f"/collect {redemption.ref}", "✅")
    await linked.anna.tap(await linked.anna.say("/unlink", "Unlink"), "Unlink and erase", "is erased")
    rows = await linked.rows("operations")
    assert len(rows) == 2
    assert str(ANNA.id) not in str([row["detail"] for row in rows])


async def test_a_former_holder_neither_reads_nor_erases_the_new_holders_records(linked):
    await linked.link(linked.ben)
    await linked.sam.say(f"/give {ANNA_EMAIL} 10", "✅")
    assert json.loads((await linked.anna.say("/mydata", "holds")).document[1])["operations"] == []
    await linked.anna.tap(await linked.anna.say("/unlink", "No account"), "Erase", "is erased")
    assert (await linked.journal())[0].email == ANNA_EMAIL


async def test_the_welcome_names_the_shop_and_a_reward_and_rewards_need_no_link(idle):
    idle.programme.rewards["espresso"].price = 0
    ben = (await idle.start()).ben
    welcome = await ben.say("/start", "Heron Café.*Croissant, for 80 beans.*email address.*/privacy")
    reward = await ben.tap(await ben.tap(welcome, "Rewards", "to save for"), "Croissant", "Baked this morning")
    assert reward.labels == ["‹ Back"] and "email address" in reward.text and ben.chat.keys == []


async def test_the_keyboard_stays_under_the_chat_in_the_customers_language(linked):
    for language, word in (("en", "You have"), ("de", "Du hast")):
        await linked.anna.say(f"/language {language}")
        await linked.quiet()
        [[card, rewards, balance]] = linked.anna.chat.keys
        assert (await linked.anna.say(card, f"{word} 123")).photo
        await linked.anna.say(rewards, "Espresso")
        assert not (await linked.anna.say(balance, f"{word} 123")).photo


async def test_a_member_from_before_gets_the_keyboard_with_a_notice(linked):
    linked.anna.chat.keys = []
    await linked.sam.say("/give @anna 1", "✅")
    await linked.anna.sees(r"\+1")
    assert len(linked.anna.chat.keys[0]) == 3


async def test_the_card_does_not_wait_for_leat(linked):
    linked.leat.delay = 5
    card = await linked.anna.say("/card", "Show this")
    assert card.photo and "You have" not in card.text


async def test_privacy_is_told_to_anyone(rig):
    assert "href" not in (await rig.ben.say("/privacy", "What is kept.*/mydata")).html
    await rig.start(PRIVACY_URL="https://example.com/privacy?a=1&b=2")
    assert 'href="https://example.com/privacy?a=1&amp;b=2"' in (await rig.ben.say("/privacy", "policy")).html
