"""Tests that whatever comes with a draft is used or named, and the vouchers that a draft can carry."""

import re

import pytest

from bot.sandbox.cafe import MARIA
from bot.sandbox.leat.programme import Promotion, Referral
from bot.sandbox.telegram.world import BOT
from tests.crowd import DAY, PASTRY, PHOTO, announce, draft
from tests.miniapp import DirectPage

CHANNEL = {"id": -1001234567890, "type": "channel", "title": "Heron news"}
POST = {"origin": {"type": "channel", "date": 1, "chat": CHANNEL, "message_id": 7}, "chat": CHANNEL, "message_id": 7}
QUOTE = {"text": "Buns are back", "position": 0, "entities": [{"type": "bold", "offset": 0, "length": 4}]}
OTHER_PHOTO = [PHOTO[0] | {"file_id": "pies"}]


async def test_of_an_album_one_photo_goes_and_the_manager_is_told(noon):
    first = noon.maria.send("/announce Buns", photo=PHOTO, media_group_id="1")["message"]
    noon.maria.send("", photo=OTHER_PHOTO, media_group_id="1")
    screen = await noon.maria.sees("only this one of the album")
    await noon.maria.tap(screen, "Hold back half", "only this one of the album")
    await noon.maria.say("/announce", "only this one of the album", reply_to_message=first | {"caption": "Buns"})


async def test_in_private_the_albums_other_photos_get_no_answer(noon):
    maria = noon.phone(MARIA)
    maria.send("/announce Buns", photo=PHOTO, media_group_id="1")
    maria.send("", photo=OTHER_PHOTO, media_group_id="1")
    await noon.quiet()
    assert "only this one of the album" in maria.chat.seen[-1].text
    await maria.say("", "didn't understand", photo=OTHER_PHOTO, media_group_id="2")


async def test_a_reply_to_a_post_of_the_channel_uses_its_quote_and_photo(noon):
    [guest] = await noon.crowd(1)
    noon.world.photos["buns"] = b"a picture"
    screen = await noon.maria.say("/announce", "only a quote", external_reply=POST | {"photo": PHOTO}, quote=QUOTE)
    await noon.maria.tap(screen, "Send to", "Finished")
    assert [(each.html, each.photo) for each in guest.chat.seen] == [("<b>Buns</b> are back", b"a picture")]


@pytest.mark.parametrize(
    ("extra", "answer"),
    [
        ({"external_reply": POST}, "Forward it here"),
        ({"external_reply": POST | {"dice": {"emoji": "🎲", "value": 1}}, "quote": QUOTE}, "no video, file"),
        ({"reply_to_story": {"chat": CHANNEL, "id": 1}}, "no video, file"),
        (
            {"external_reply": {"origin": {"type": "user", "date": 1, "sender_user": BOT.to_json()}}, "quote": QUOTE},
            "a message of mine",
        ),
    ],
)
async def test_what_cannot_be_taken_from_elsewhere_is_named(noon, extra, answer):
    await noon.maria.say("/announce", answer, **extra)
    assert await noon.rows("campaigns") == []


@pytest.mark.parametrize(
    ("posted", "typed", "extra", "told"),
    [
        ({}, "", {}, "Buns are back today\nCustomers[^\n]*\n\n"),
        ({}, "", {"quote": QUOTE | {"is_manual": True}}, "Buns are back\nCustomers[^\n]*\n\n"),
        ({}, " Pies", {}, "Pies\n.*take the place"),
        ({"photo": PHOTO}, "", {"photo": OTHER_PHOTO}, "the one that you replied to is left out"),
        ({"photo": PHOTO, "has_media_spoiler": True}, "", {}, "go out plain"),
        ({"entities": [{"type": "text_mention", "offset": 0, "length": 4, "user": MARIA.to_json()}]}, "", {}, "plain"),
        ({"reply_markup": {"inline_keyboard": [[{"text": "Menu", "url": "https://example.com"}]]}}, "", {}, "buttons"),
    ],
)
async def test_what_a_reply_leaves_out_is_named(noon, posted, typed, extra, told):
    replied = noon.maria.send("Buns are back today", **posted)["message"]
    await noon.maria.say(f"/announce{typed}", f"Not sent yet: .*{told}", reply_to_message=replied, **extra)


@pytest.mark.parametrize("status", ["ACTIVE", "INACTIVE"])
async def test_a_voucher_that_starts_later_says_when_in_the_message_and_the_wallet(noon, status):
    [guest] = await noon.crowd(1)
    noon.programme.promotions[0].starts_at = noon.clock() + 3 * DAY
    await announce(noon.maria, "Buns", PASTRY)
    [*_, made] = noon.programme.vouchers.values()
    made.marked = status
    dates = "from Jan 18, 12:00.PM · until Feb 1, 12:00"
    await guest.sees(f"{made.code} · {dates}")
    wallet = await guest.say("/wallet", f"Free pastry.*{made.code} · {dates}")
    assert not any("Free pastry" in label for label in wallet.labels)
    [section] = (await DirectPage(noon, guest.user).get("wallet"))["sections"]
    assert [(re.match(dates, each["until"]) is not None, each.get("qr")) for each in section["items"]] == [(True, None)]
    made.marked = "ACTIVE"
    noon.skip(4 * DAY)
    await guest.say("/wallet", f"{made.code} · until")


@pytest.mark.parametrize(("per_page", "count", "calls"), [(15, 31, 3), (15, 30, 3), (0, 30, 2), (0, 31, 1), (0, 5, 1)])
async def test_promotions_are_read_on_while_pages_are_full_and_new(noon, per_page, count, calls):
    noon.programme.promotions = [Promotion(f"Offer {number}") for number in range(count)]
    noon.readings.promotions_per_page = per_page
    if not per_page:  # It ignores the page that is asked for.
        answer = noon.leat.api.answer
        noon.leat.api.answer = lambda method, path, fields: answer(
            method, path, {} if path == "/promotions" else fields
        )
    found = await noon.app.core.leat.promotions()
    assert [each.name for each in found] == [each.name for each in noon.programme.promotions]
    assert noon.leat.calls.count(("GET", "/promotions")) == calls
    assert "Offer 0" in (await draft(noon.maria, "Buns", ("Voucher", "Offer 0"))).text


async def test_referrals_are_read_on_too(noon):
    programme = noon.programme
    friends = [programme.add_contact(f"friend{number}@example.com") for number in range(130)]
    programme.referrals += [Referral(noon.account, friend) for friend in friends]
    answer = noon.leat.api.answer
    noon.leat.api.answer = lambda *call: (200, answer(*call)[1] | {"meta": []})
    assert len(await noon.app.core.leat.referrals(noon.account.uuid)) == 130


async def test_a_list_that_refuses_a_second_page_has_none(noon):
    noon.programme.promotions = [Promotion(f"Offer {number}") for number in range(30)]
    answer = noon.leat.api.answer
    noon.leat.api.answer = lambda method, path, fields: answer(
        method, path, {"page": "x"} if "page" in fields else fields
    )
    assert len(await noon.app.core.leat.promotions()) == 30
