"""Gives, scans and blocks plastic cards at the till in a browser."""

from playwright.async_api import expect

from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, SAM
from tests.plastic import BLANK, give_cleo_a_card, holder, is_active
from tests.system.screens import LINK, AppPhone


async def test_a_card_is_given_scanned_and_blocked(browser, served):
    give_cleo_a_card(served, "4321")
    till = await (await AppPhone.of(browser, served, SAM)).open()
    await till.hand_scan(LINK + await served.card_code())
    await till.sees("123 beans", ".who")
    await till.check("plastic-customer")
    await till.hand_scan(BLANK)
    await till.sees("Put card …1234 on the account of Anna", "#sheet")
    await till.check("plastic-give")
    await till.tap("Give it to Anna")
    await till.sees("✅ New card …1234", "#sheet")
    assert holder(served, BLANK) == ANNA_EMAIL
    await expect(till.page.locator(".home > .problem")).to_be_empty()
    await till.tap("OK")

    await till.scan(BLANK)
    await till.sees("123 beans", ".who")
    await till.tap("Plastic card")
    await till.page.get_by_label("Card number").fill("4321")
    await till.tap("Next")
    await till.sees("belongs to another member", "#toast")
    await till.check("plastic-list")
    await till.tap("Block card …2345")
    await till.sees("cannot undo", "#sheet")
    await till.tap("Block card …2345")
    await till.sees("✅ Blocking of card …2345", "#sheet")
    assert (is_active(served, ANNA_CARD), is_active(served, BLANK)) == (False, True)
    await till.tap("OK")

    await till.hand_scan("4321")
    await till.sees("cl•••@example.com", ".who")
    await expect(till.book).to_be_disabled()
    assert served.booked == []
    await till.hand_scan("1234")
    await till.sees("✅ Sale of €12.34", "article")
