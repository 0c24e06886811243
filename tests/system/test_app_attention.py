"""Plays, in German, what an employee must not miss and how they correct things."""

import pytest
from playwright.async_api import expect

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, SAM
from tests.miniapp import Page
from tests.system.screens import LINK, AppPhone, read_qr

NEWCOMER = "maximiliane.oberhuber-schmidt@beispielfirma.example.com"


@pytest.fixture
async def till(browser, served):
    served.programme.credit_name = "Treuepunkte"
    await served.start(STAFF_DAILY_LIMIT=5000, FLOOD_LIMIT=500)
    await served.link(served.phone(SAM), "sam@example.com")
    till = await (await AppPhone.in_german(browser, served, SAM)).open()
    await till.sees("Deine Schicht")
    return till


async def test_an_unbooked_sale_stays_in_view_on_every_screen(served, till):
    await till.find(NEWCOMER)
    await till.sees(f"{NEWCOMER}.*finde diese Adresse gerade nicht", ".about")
    await till.key_in("600")
    await till.check("de-stranger")
    await till.book.tap()
    await till.sees(f"❌.*6,00.*{NEWCOMER}.*Prüfe die Adresse", "article")
    await till.check("de-stranger-refused")
    code = await served.card_code()
    for euros in range(1, 14):
        await Page(served, SAM).write("sale", card=code, amount=str(euros))
    await till.open("?view=card")
    await till.sees("❌.*6,00", "#attention")
    await till.check("de-own-card")
    await till.hand_scan(LINK + code)
    await till.key_in("4")
    await till.sees("❌.*6,00", "#attention")
    await till.tap("Schließen")
    await expect(till.page.locator("article").first).to_contain_text(NEWCOMER)
    await till.tap("Neu eingeben")
    await till.page.locator("dialog input").fill("cleo@example.com")
    await till.page.locator("dialog input").press("Enter")
    await expect(till.book).to_have_text("6,00 € buchen")
    await till.book.tap()
    await till.sees("✅ Verkauf.*6,00.*cl•••", "article")
    await expect(till.page.locator("article.urgent")).to_have_count(0)
    await expect(till.button("Als Mitglied")).to_have_count(0)

    await till.sell(LINK + code, "90000")
    await served.maria.tap(await served.maria.sees("Waiting for a manager"), "Decline", "declined")
    await till.page.locator("article.cancelled").get_by_text("Zurück zu Anna").tap()
    await expect(till.book).to_have_text("900,00 € buchen")
    await till.hand_scan("cleo@example.com")
    await till.sees("🚫.*900,00", "#attention")


async def test_a_reward_says_hand_it_over_until_that_is_seen(browser, served, till):
    card = await (await AppPhone.in_german(browser, served, ANNA)).open()
    await read_qr(card)
    await till.find(ANNA_EMAIL)
    for _ in range(2):
        await till.tap("Espresso")
        await till.sees("Espresso", "dialog")
        await till.check("de-spend")
        await till.confirm()
        await card.sees("Sam an der Kasse", "article")
        await till.tap("Abbrechen")
        await till.sees("zurückgezogen", "dialog")
        await till.tap("OK")
    await expect(card.page.locator("article")).to_have_count(0)

    await till.tap("Espresso")
    await till.confirm()
    await card.tap("Nein")
    await card.sees("Du hast abgelehnt", "article")
    await card.check("de-said-no")
    await till.sees("Der Kunde hat abgelehnt", "dialog")
    await till.tap("OK")

    await till.tap("Espresso")
    await till.confirm()
    await till.sees("Wartet|wartet", "dialog")
    await till.check("de-awaiting-consent")
    await till.confirm()
    await till.hand_scan("cleo@example.com")
    await card.check("de-consent")
    await card.tap("Ja, ")
    await till.sees("Espresso.*Jetzt übergeben", "#attention")
    await till.check("de-hand-it-over")
    await till.open()
    await till.sees("Übergib sie jetzt", "article")
    await till.tap("OK")
    await expect(till.page.locator("article", has_text="Übergib")).to_have_count(0)
    await till.check("de-shift")
    assert served.booked == [-50]


async def test_undo_in_a_rewards_sheet_shows_its_question_and_the_true_balance(served, till):
    await till.scan(LINK + await served.card_code())
    await till.tap("Espresso")
    await till.confirm()
    await till.sees("Übergib sie jetzt", "dialog")
    await served.quiet()
    await till.tap("Stornieren")
    await till.confirm()
    await till.sees("❓", "dialog")
    await till.sees("73 Treuepunkte", ".who")
    await till.check("de-undo-question")
    await till.tap("Ja, ")
    await till.sees("123 Treuepunkte", ".who")
    assert served.booked == [-50, 50]


async def test_a_receipt_leads_to_a_refund_and_back_to_its_customer(served, till):
    await till.sell(LINK + await served.card_code(), "2000")
    await till.tap("erstatten")
    await till.sees("Noch erstattbar: 20,00", ".about")
    await till.key_in("2500")
    await expect(till.book).to_be_disabled()
    await till.tap("Letzte Ziffer")
    await till.check("de-refund")
    await till.tap("2,50 € erstatten")
    await till.sees("✅ Erstattung von 2,50", "article")

    await till.sleep(3600)
    await till.page.locator("article", has_text="✅ Verkauf").get_by_text("Stornieren").tap()
    await till.check("de-undo")
    await till.confirm()
    await till.sees("✋", "article")
    await till.check("de-undo-held")
    await till.tap("Richtigen Betrag")
    await till.sees("Anna", ".who")
    await till.key_in("200")
    await till.check("de-retype")
    await till.book.tap()
    await till.sees("✅ Verkauf.*2,00", "article")
    await served.maria.tap(await served.maria.sees("Waiting for a manager"), "Approve", "✅")
    await expect(till.page.locator("article.held, article.urgent")).to_have_count(0)
    await expect(till.button("Richtigen Betrag")).to_have_count(0)
    assert served.booked == [32, -4, 3, -28]


async def test_long_words_and_titles_stay_readable(browser, served, till):
    rewards = served.programme.rewards
    rewards["espresso"].title = "Frühstücksgutschein für zwei Personen mit Kaffee"
    rewards["croissant"].title = "Frühstücksgutschein für zwei Personen mit Orangensaft"
    rewards["espresso"].description = "Ein langer Satz über das Frühstück. " * 25
    card = await (await AppPhone.in_german(browser, served, ANNA)).open()
    await till.scan(await read_qr(card))
    await till.sees("mit Kaffee.*mit Orangensaft", ".items")
    await till.check("de-long-titles")
    is_cut = "(each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight + 2"
    assert not await till.page.locator(".items b").evaluate_all(f"(all) => all.some({is_cut})")
    await card.sees("123 Treuepunkte", ".figure")
    await card.check("de-card")
    assert await card.page.locator(".figure b").evaluate(
        "(b) => b.offsetHeight < 2 * parseFloat(getComputedStyle(b).fontSize)"
    )
    await card.tap("Prämien")
    await card.sees("mit Kaffee", ".shelf")
    await card.check("de-rewards")
    await card.tap("mit Kaffee")
    await expect(card.page.locator("dialog h2")).to_be_in_viewport()
    await expect(card.page.locator("dialog .main")).to_be_in_viewport()
    await card.check("de-long-reward")
