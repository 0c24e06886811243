"""Plays the Mini App in German while Leat is down, slow or hanging, and while the network is cut."""

import asyncio

import pytest
from playwright.async_api import expect
from telegram.error import NetworkError

from bot.durations import HOUR
from bot.sandbox.cafe import ANNA, ANNA_CARD, SAM
from tests.rig import until
from tests.system.screens import LINK, AppPhone, read_qr


@pytest.fixture
async def till(browser, served):
    return await (await AppPhone.in_german(browser, served, SAM)).open()


async def test_the_keypad_opens_before_the_bot_answers_and_fills_in(served, till):
    may_answer = asyncio.Event()

    async def hold(route):
        await may_answer.wait()
        await route.continue_()

    await till.page.route("**/api/scan", hold)
    code = await served.card_code()
    await till.scan(LINK + code)
    await till.key_in("440")
    await till.sees(f"{code[:4]}-{code[4:]}.*Noch nicht geprüft", ".about")
    await till.check("de-unanswered")
    place = await till.page.locator(".keypad").bounding_box()
    served.leat.delay = 1
    may_answer.set()
    await till.sees("Anna.*123 beans.*Free cookie", ".about")
    await till.sees(r"4,40.*\+7 beans", ".display")
    await till.check("de-keypad")
    assert await till.page.locator(".keypad").bounding_box() == place
    await till.book.tap()
    await till.sees("Anna.*✅ Verkauf.*4,40", "article")
    assert served.booked == [7]


@pytest.mark.parametrize("trouble", ["down", "hanging"])
async def test_the_till_sells_and_the_card_recovers_whatever_leat_does(browser, served, trouble):
    till, card = await asyncio.gather(*(AppPhone.in_german(browser, served, user) for user in (SAM, ANNA)))
    served.leat.down = trouble == "down"
    served.leat.delay = 60 if trouble == "hanging" else 0
    link = await read_qr(await card.open())
    await (await till.open()).scan(link)
    await till.sees("Anna.*Warteschlange", ".about")
    await till.key_in("440")
    await till.check(f"de-leat-{trouble}")
    await till.book.tap()
    await till.sell("cleo@example.com", "500")
    await till.sell(ANNA_CARD, "600")
    await until(lambda: _has(served, 3))
    await till.sees("⏳ Verkauf.*4,40", "article")
    await till.check(f"de-queued-{trouble}")
    await card.sees("nicht lesbar", ".balance")
    await card.check(f"de-card-{trouble}")
    await till.hand_scan("sam@example.com")
    await till.sees("finde diese Adresse gerade nicht", ".about")
    assert served.booked == []

    served.leat.down = False
    served.leat.delay = 0
    await till.sees("0 beans", ".who")
    await till.tap("Schließen")
    await expect(till.page.locator("article.done")).to_have_count(3)
    await card.sees("139 beans", ".figure")
    assert sorted(served.booked) == [7, 9, 12]


async def _has(rig, count):
    return len(await rig.journal()) == count


async def test_sales_are_kept_through_an_outage_and_sent_in_order(served, till):
    await till.sees("Deine Schicht")
    await till.sell("new@example.com", "900")
    await till.sees("Als Mitglied anlegen", "article")
    expired = await served.card_code()
    await till.sleep(3 * HOUR)
    code = await served.card_code()
    await till.go_offline()
    await till.tap("OK")
    await till.sell(LINK + code, "10000")
    await till.tap("Nicht senden")
    await till.confirm()
    await till.sell(LINK + code, "100")
    await till.sleep(120)
    await till.sell(LINK + expired, "200")
    await till.sell("cleo@example.com", "300")
    await till.scan(LINK + code)
    await till.key_in("100")
    await till.sees(r"3,00.*Noch nicht gebucht.*\+2", "#attention")
    await till.check("de-offline-keypad")
    await till.book.tap()
    assert ("web_app_setup_closing_behavior", {"need_confirmation": True}) in till.events
    await till.scan("https://example.com/menu")
    await till.sees("keine Karte dieses Geschäfts", ".problem")
    await expect(till.page.locator("article", has_text="Noch nicht gebucht")).to_have_count(4)
    await till.check("de-offline-shift")

    await served.card_code()  # Her new card does not take back the one that was scanned.
    await till.sleep(11 * HOUR)
    await till.go_online()
    await expect(till.page.locator("article.done")).to_have_count(3)
    await till.sees("❌ 2,00.*Anna.*abgelaufen", "article")
    await till.sees("zu lange offen", "#locked")
    await till.check("de-back-online")
    assert [op.amount for op in await served.journal()] == [9, 1, 3, 1]

    await till.open()
    await till.sees("❌ 2,00.*Anna.*abgelaufen", "article")
    await till.tap("Neu eingeben")
    await till.sees("Zu wem gehört der Verkauf über 2,00", "dialog")
    await till.check("de-whose")
    await till.hand_scan(LINK + await served.card_code())
    await till.tap("2,00 € buchen")
    await till.sees("✅ Verkauf.*2,00", "article")
    await expect(till.page.locator("article.urgent")).to_have_count(0)
    assert served.booked == [1, 7, 1, 3]


async def test_kept_sales_keep_their_age_and_their_order_when_the_phones_clock_is_put_back(served, till):
    code = await served.card_code()
    await till.sees("Deine Schicht")
    await till.go_offline()
    await till.sell(LINK + code, "100")
    await till.sleep(400)
    await till.sell(ANNA_CARD, "200")
    await till.page.evaluate("aheadMs -= 3600_000")
    await till.go_online()
    await expect(till.page.locator("article.done")).to_have_count(2)

    await till.page.route("**/api/sale", lambda route: route.abort())
    for digits in ("300", "400", "500", "600"):
        await till.sell(ANNA_CARD, digits)
    await till.open()
    await till.page.unroute_all(behavior="ignoreErrors")
    await until(lambda: _has(served, 6))
    assert [op.amount for op in await served.journal()] == [1, 2, 3, 4, 5, 6]


async def test_a_scan_that_is_answered_late_can_still_be_refused_or_spend_nothing(served, till):
    expired = await served.card_code()
    await till.sleep(301)
    code = await served.card_code()
    await till.go_offline()
    await till.scan(LINK + expired)
    await till.key_in("440")
    await till.go_online()
    await till.sees("abgelaufen", ".about")
    await expect(till.book).to_be_disabled()
    await till.check("de-refused-keypad")

    await till.go_offline()
    await till.tap("Neu eingeben")
    await till.hand_scan(LINK + code)
    await till.sleep(400)
    await till.go_online()
    await till.sees("Anna.*123 beans.*Kundenkarte", ".about")
    await expect(till.book).to_have_text("4,40 € buchen")
    await till.tap("Espresso")
    await till.sees("bestätigt der Kunde", "dialog")
    await till.go_offline()
    await till.confirm()
    await till.sees("Noch nicht gebucht", "dialog")
    await till.sleep(40)
    await till.go_online()
    await till.sees("nichts geschehen", "dialog")
    assert await served.journal() == []


async def test_the_page_opens_while_telegrams_script_hangs_and_takes_it_when_it_comes(browser, served):
    may_answer = asyncio.Event()

    async def hold(route):
        await may_answer.wait()
        await route.fallback()

    till = await AppPhone.in_german(browser, served, SAM)
    await till.page.route("**/telegram-web-app.js", hold)
    await (await till.open()).find(await served.card_code())
    await till.key_in("440")
    await till.book.tap()
    await till.sees("✅ Verkauf", "article")
    await expect(till.button("Karte scannen")).to_have_count(0)
    may_answer.set()
    await expect(till.button("Karte scannen")).to_be_visible()


async def test_a_sale_that_the_bot_fails_at_holds_up_no_other(served, till):
    async def fail_at_the_first(route):
        if route.request.post_data_json["amount"] == "1.00":
            await route.fulfill(status=500, json={"error": "went-wrong", "message": "Fehler"})
        else:
            await route.continue_()

    await till.page.route("**/api/sale", fail_at_the_first)
    await till.sell(ANNA_CARD, "100")
    await till.sell(ANNA_CARD, "200")
    await till.sees("✅ Verkauf.*2,00", "article")
    await till.sees("1,00.*Noch nicht bestätigt", "article")


async def test_an_employee_gets_the_till_once_telegram_says_who_they_are(browser, served, monkeypatch):
    async def failing(*_):
        raise NetworkError("Bad Gateway")

    till = await AppPhone.in_german(browser, served, SAM)
    with monkeypatch.context() as patch:
        patch.setattr(type(served.app.kit.bot), "get_chat_member", failing)
        await (await till.open()).sees("sobald du dabei bist")
    await till.sees("Deine Schicht")
