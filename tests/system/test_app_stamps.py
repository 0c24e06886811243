"""Plays a stamp café in the Mini App, in Chromium at phone size."""

from decimal import Decimal

from playwright.async_api import expect

from bot.sandbox.cafe import ANNA, ANNA_CARD, ANNA_EMAIL, SAM
from bot.sandbox.loopback import free_port
from bot.sandbox.stamp_cafe import UNIT
from tests.rig import until
from tests.stamps import MONEY, amounts, opened, recount
from tests.system.screens import LINK, AppPhone, read_qr

_OVERFLOWS = "[...document.querySelectorAll('.counts button')].some((each) => each.scrollWidth > each.clientWidth)"


async def test_a_stamp_lands_on_the_card_and_the_tenth_coffee_is_free(browser, stamp_shop):
    rig = stamp_shop
    await opened(rig, PORT=free_port())
    card = await (await AppPhone.of(browser, rig, ANNA)).open()
    till = await (await AppPhone.of(browser, rig, SAM)).open()
    await card.sees("7 stamps.*2 stamps to go for Free coffee")
    link = await read_qr(card)
    await expect(card.page.locator(".stamps .new")).to_have_count(0)
    await card.check("stamps-card")

    await till.scan(link)
    await till.sees("Anna.*7 stamps", ".about")
    await till.check("stamps-till")
    await till.button("+2 visits").evaluate("(button) => { button.click(); button.click(); }")
    await till.sees("The card is full.*✅ Sale: 2 visits", "article")
    await till.check("stamps-filled")
    await card.sees("Your card is full")
    await expect(card.page.locator(".stamps .filled")).to_have_count(9)
    await expect(card.page.locator(".stamps .new")).to_have_count(2)
    await expect(card.page.locator(".stamps .new").first).to_have_css("animation-name", "stamp")
    assert card.felt == ["success"] and await read_qr(card) == link
    await card.check("stamps-card-full")

    await till.scan(link)
    await till.sees("The card is full", ".full")
    await till.check("stamps-till-full")
    await till.tap("Redeem: Free coffee")
    await till.sees("Hand it over now", "dialog")
    await till.confirm()
    await expect(till.page.locator(".full")).to_be_hidden()
    await till.tap("+1 visit")
    await card.sees("8 stamps to go")
    assert rig.booked == [2, -9, 1]


async def test_more_money_and_paper_in_german(browser, stamp_shop):
    rig = stamp_shop
    await opened(rig, 0, PORT=free_port())
    till = await (await AppPhone.in_german(browser, rig, SAM)).open()
    await till.hand_scan(LINK + await rig.card_code())
    await till.tap("Papierkarte")
    await till.sees("Wie viele Stempel", "dialog")
    await till.check("de-stamps-paper")
    await till.tap("9")
    await till.sees("Die Karte ist voll.*✅ Papierkarte: 9 Stempel", "dialog")
    await till.page.locator("dialog").get_by_role("button", name="Free coffee").tap()
    await till.confirm()
    await till.sees("−9 Stempel", "dialog")
    await till.confirm()

    await till.tap("Mehr")
    await till.key_in("1")
    await till.sees("^1 Besuch$", ".amount")
    await till.key_in("2")
    await till.sees("12 Besuche.*\\+12 Stempel", ".display")
    await till.check("de-stamps-more")
    await till.book.tap()
    await till.sees("✅ Verkauf: 12 Besuche", "article")

    await till.hand_scan(ANNA_CARD)
    await till.sees("Die Karte ist voll", ".full")
    await till.check("de-stamps-full-by-name")
    await till.tap("Geld")
    await till.key_in("450")
    await till.book.tap()
    await till.sees("✅ Verkauf über 4,50", "article")

    await till.hand_scan(ANNA_CARD)
    await till.hand_scan("4.50")
    await till.sees("nur ganze Zahlen", ".earns")
    assert amounts(rig)[2:] == [(12, UNIT), (Decimal("4.5"), MONEY)]


async def test_a_long_unit_fits_its_buttons(browser, stamp_shop):
    recount(stamp_shop, "Haarbehandlungen")
    await opened(stamp_shop, PORT=free_port())
    till = await (await AppPhone.of(browser, stamp_shop, SAM)).open()
    await till.find(ANNA_EMAIL)
    await till.sees("7 stamps")
    await till.check("stamps-long-unit")
    assert not await till.page.evaluate(_OVERFLOWS)


async def test_kilometres_have_a_decimal_key_and_a_stamp_waits_for_the_wifi(browser, stamp_shop):
    rig = stamp_shop
    recount(rig, "Kilometres", coffee=500, cake=900, mug=2000)
    await opened(rig, PORT=free_port())
    till = await (await AppPhone.of(browser, rig, SAM)).open()
    await till.find(ANNA_EMAIL)
    await till.tap("More")
    await till.key_in("12.5")
    await till.sees("^12.5 km$", ".amount")
    await till.book.tap()
    await till.sees("✅ Sale: 12.5 km", "article")
    await till.go_offline()
    await till.hand_scan(ANNA_CARD)
    await till.tap("+3 km")
    await till.sees("3 km.*Not booked yet", "article")
    await till.go_online()
    await until(lambda: len(rig.booked) == 2)
    assert amounts(rig) == [(Decimal("12.5"), UNIT), (3, UNIT)]
