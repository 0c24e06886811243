"""Enters a purchase a second time in the Mini App. It is listed once, with its latest amount, and booked once."""

import pytest
from playwright.async_api import expect

from bot.sandbox.cafe import ANNA_CARD, ANNA_EMAIL, SAM
from tests.system.screens import LINK, AppPhone

CLEO = "cleo@example.com"


@pytest.fixture
async def till(browser, served):
    till = await (await AppPhone.of(browser, served, SAM)).open(platform="tdesktop")
    await till.sees("Your shift")
    return till


def urgent(till):
    return expect(till.page.locator(".home article.urgent"))


async def set_aside(till, digits):
    await till.key_in(digits)
    await till.hand_scan("next@example.com")
    await till.tap("Close")


async def test_a_right_amount_that_was_set_aside_is_asked_for_once(served, till):
    await till.sell(LINK + await served.card_code(), "4500")
    await till.tap("Undo")
    await till.confirm()
    await till.sees("Type the right amount")
    await set_aside(till, "540")
    await urgent(till).to_contain_text(["€5.40"])
    await urgent(till).to_have_count(1)
    await till.tap("Enter the right amount")
    await till.key_in("450")
    await till.book.tap()
    await till.sees("✅ Sale of €4.50", "article")
    await urgent(till).to_have_count(0)


async def test_an_amount_that_is_typed_anew_for_its_customer_is_no_longer_unbooked(served, till):
    await till.find(ANNA_EMAIL)
    await till.sees("123 beans")
    await set_aside(till, "450")
    for who, digits, left in ((CLEO, "450", 1), (ANNA_EMAIL, "300", 1), (ANNA_CARD, "450", 0)):
        await till.hand_scan(who)
        await till.sees("beans", ".who")
        await till.key_in(digits)
        await till.book.tap()
        await urgent(till).to_have_count(left)

    await till.find(CLEO)
    await set_aside(till, "200")
    await till.sleep(3600)
    await till.sell(CLEO, "200")
    await till.sees("✅ Sale of €2.00", "article")
    await urgent(till).to_have_count(1)


async def test_a_failed_sale_that_is_corrected_and_set_aside_keeps_the_correction(served, till):
    await till.sell("cloe@example.com", "6000")
    await till.tap("Enter it again")
    await till.page.locator("dialog input").fill(ANNA_CARD)
    await till.hand_scan("", "\t\n")
    await till.sees("123 beans", ".who")
    await till.tap("Close")
    await till.tap("Enter it again")
    await till.hand_scan(CLEO, "\t\n")
    await till.sees("beans", ".who")
    await set_aside(till, "600")
    await urgent(till).to_contain_text(["€6.00 · cl•••"])
    await urgent(till).to_have_count(1)

    await till.tap("Add as a member")
    await till.sees("✅ Sale of €60.00", "article")
    await expect(till.page.locator("article.urgent button")).to_have_text(["OK"])
    assert len(served.booked) == 1


async def test_an_amount_on_the_keypad_is_kept_even_if_its_first_attempt_was_dismissed(till):
    await till.find(CLEO)
    await till.sees("beans", ".who")
    await set_aside(till, "450")
    await till.tap("Back to")
    await till.page.locator("#attention button").tap()
    await till.tap("OK")
    await set_aside(till, "")
    await urgent(till).to_contain_text(["€4.50"])
