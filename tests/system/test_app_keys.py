"""Types at the till as a keyboard and a hand scanner do."""

import pytest
from playwright.async_api import expect

from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, SAM
from bot.sandbox.leat.programme import Voucher
from tests.system.screens import LINK, AppPhone, read_qr


@pytest.fixture
async def till(browser, served):
    await served.link(served.phone(SAM), "sam@example.com")
    await served.link(served.ben, "cleo@example.com")
    till = await (await AppPhone.in_german(browser, served, SAM)).open(platform="tdesktop")
    await till.sees("Deine Schicht")
    return till


async def test_a_decimal_key_means_what_it_says(served, till):
    await till.find(ANNA_EMAIL)
    await till.sees("123 beans")
    for keys, shown, can_be_booked in (
        ("12.5", "12,50 €", True),
        ("4,5", "4,50 €", True),
        ("0.05", "0,05 €", True),
        (",5", "0,50 €", True),
        ("12.", "12,00 €", True),
        ("1250", "12,50 €", True),
        ("0.00", "0,00 €", False),
        ("1.250", "1.250", False),
        ("1.2,5", "1.2.5", False),
        ("999999.", "999.999,00 €", False),
    ):
        await till.page.keyboard.type(keys)
        await expect(till.page.locator(".amount")).to_have_text(shown)
        await expect(till.book).to_be_enabled(enabled=can_be_booked)
        if keys in ("1.250", "999999."):
            await till.page.keyboard.press("Enter")
            await till.sees("Nachkommastellen|zu hoch", ".earns .problem")
            await till.check(f"de-keys-{keys}")
        for _ in keys:
            await till.page.keyboard.press("Backspace")
    for keys in ("x", "€4.50"):
        await till.hand_scan(keys)
        await till.sees("weder ein Betrag noch ein Code", "#toast")
    await till.button("1").click()
    await till.page.keyboard.type("2.5\n")
    await till.sees("✅ Verkauf.*12,50", "article")
    assert served.booked == [20]


async def test_a_hand_scanner_works_from_every_screen_and_books_nothing(served, till):
    anna = LINK + await served.card_code()
    ben = LINK + await served.card_code(served.ben)
    await till.page.keyboard.type(anna + "\n")
    await till.sees("Anna", ".who")
    await till.page.keyboard.type(ben + "\n")
    await till.sees("Ben", ".who")
    for scanned, end, name in (
        (anna.swapcase(), "\n\n", "Anna"),
        (ben[-8:], "\t", "Ben"),
        (ANNA_CARD, "\n", "an•••"),
        (ben, "\n", "Ben"),
        (anna, "\n", "Anna"),
    ):
        await till.hand_scan(scanned, end)
        await till.sees(name, ".who h1")
        await expect(till.page.locator(".amount")).to_have_text("0,00 €")

    await till.page.keyboard.type(ANNA_CARD + "\n", delay=120)
    await till.sees("an•••", ".who h1")
    await till.hand_scan("123456")
    await expect(till.page.locator("input")).to_have_value("123456")
    await till.hand_scan(anna)
    for code in ("00123456", "10OFF-XMAS"):
        await till.page.keyboard.type(code + "\n", delay=120)
        await expect(till.page.locator("input")).to_have_value(code)
        await till.hand_scan(anna)
    await till.tap("Espresso")
    await till.sees("Espresso", "dialog")
    await till.hand_scan("1250")
    await till.sees("Nichts wurde gebucht", "#toast")
    await till.page.locator(".answers .main").focus()
    await till.page.keyboard.type(ben + "\n")
    await till.sees("Ben", ".who")
    await till.tap("Schließen")
    await till.tap("Karte")
    await till.sees("0 beans", ".figure")
    await till.page.keyboard.type(anna + "\n")
    await till.sees("Anna", ".who")

    await till.key_in("450")
    await till.hand_scan(anna, "\n\n")
    await expect(till.page.locator(".amount")).to_have_text("4,50 €")
    await till.hand_scan(ben)
    await till.sees("❌ 4,50.*Anna.*Nicht gebucht", "#attention")
    await till.check("de-set-aside")
    assert await served.journal() == []
    await till.page.locator("#attention button").tap()
    await till.check("de-needs-you")
    await till.tap("Zurück zu Anna")
    await till.page.keyboard.press("Enter")
    await till.sees("Anna.*✅ Verkauf.*4,50", "article")
    await expect(till.page.locator("article")).to_have_count(1)


async def test_a_code_that_starts_with_digits_leaves_the_amount_before_it_whole(served, till):
    for code in ("10OFF-XMAS", "5FREE", "FREE", "2345AB", "10PC"):
        served.programme.vouchers[code] = Voucher(code, f"Gift {code}", served.account)
    served.programme.cards["000042"] = served.account
    for amount, pause_ms, code, key_ms in (
        ("4.50", 1000, "10OFF-XMAS", 10),
        ("4.5", 2000, "5FREE", 300),
        ("450", 1000, "10OFF-XMAS", 10),
        ("450", 1000, "FREE", 10),
        ("450", 2000, "2345AB", 300),
        ("450", 1000, "10PC", 10),
        ("450", 2000, ANNA_CARD, 120),
        ("4.50", 2000, ANNA_CARD, 120),
        ("4.50", 2000, "000042", 300),
    ):
        await till.hand_scan("cleo@example.com")
        await till.sees("cl•••", ".who")
        await till.type_amount_and_code(amount, pause_ms, code, key_ms)
        await till.sees("an•••", ".who")
        await till.sees("❌ 4,50.*cl•••", "#attention")
        if not code.isdecimal():
            await till.sees(f"Gift {code}", "dialog h2")
        await till.page.evaluate("localStorage.clear()")
        await till.open(platform="tdesktop")
        await till.sees("Deine Schicht")
    assert await served.journal() == []


async def test_whatever_the_card_says_to_show_opens_the_item(browser, served, till):
    card = await (await AppPhone.in_german(browser, served, ANNA)).open()
    await card.tap("Prämien")
    await card.tap("Croissant")
    await card.confirm()
    link = await read_qr(card, "dialog")
    await card.check("de-redeemed")
    await card.tap("OK")
    await card.tap("Wallet")
    await card.sees("Croissant.*Free cookie", ".wallet")
    await card.check("de-wallet")
    await card.tap("Free cookie")
    voucher = await read_qr(card, "dialog")
    await card.check("de-voucher")

    for shown, title in ((link, "Croissant"), (voucher, "Free cookie"), (link[-6:].lower(), "Croissant")):
        await till.hand_scan(shown)
        await till.sees(title, "dialog h2")
    await till.check("de-hand-over")
    await till.confirm()
    await till.sees("✅ Übergabe.*Jetzt übergeben", "dialog")
    await till.hand_scan("WELCOME1")
    await till.sees("Free cookie", "dialog h2")
    await till.confirm()
    await till.sees("✅ Gutschein", "dialog")
    await expect(card.page.locator("dialog")).to_be_hidden()
    await till.hand_scan(link)
    await till.sees("Dieser Code gilt nicht", ".about")
    await till.check("de-code-used")
