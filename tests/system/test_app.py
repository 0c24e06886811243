"""Plays whole stories in the Mini App, in Chromium at phone size."""

import asyncio
import re
from dataclasses import replace

import pytest
from playwright.async_api import expect

from bot.sandbox.cafe import ANNA, ANNA_EMAIL, BEN, MARIA, SAM, SECOND_SHOP, SHOP
from bot.sandbox.faults import LeatFault
from bot.sandbox.leat import portal
from tests.rig import until
from tests.system.screens import LINK, USUAL, AppPhone, read_qr


@pytest.fixture
async def rig(served):
    served.programme.brand = {"small_logo_url": served.settings["LEAT_API_URL"] + portal.LOGO_PATH}
    return served


@pytest.fixture
async def till(browser, rig):
    rig.world.chat(SAM.id)
    return await (await AppPhone.of(browser, rig, SAM)).open()


async def sell(till, digits):
    await till.scan(LINK + await till.rig.card_code())
    await till.key_in(digits)
    await till.tap("Book")


async def test_a_sale_a_reward_and_an_undo_with_the_card_open(browser, rig, till):
    card = await (await AppPhone.of(browser, rig, ANNA)).open(theme="dark")
    await card.sees("123 beans.*27 beans to go for Slice of cake")
    link = await read_qr(card)
    await card.check("card")
    await till.sees("Canal Street")
    await till.check("till")

    await till.scan(link)
    await till.sees("Anna.*123 beans.*Free cookie.*Espresso")
    await expect(till.button("Book")).to_be_disabled()
    await till.key_in("12500")
    await till.sees(r"€125.00.*\+200 beans", ".display")
    await till.check("keypad")
    await till.tap("Book €125.00")
    await till.sees("✅ Sale of €125.00", "article")
    await card.sees(r"323 beans.*\+200", ".figure")
    await card.check("card-credited")
    assert till.felt == card.felt == ["success"] and sum("/api/scan" in url for url in till.calls) == 1

    await till.tap("Undo")
    await till.check("undo")
    await till.page.locator("dialog .main").tap()
    await till.sees("Type the right amount")
    await till.page.keyboard.type("1250\n")
    await till.sees("✅ Sale of €12.50", "article")
    await till.check("shift")

    await till.scan(link)
    await till.tap("Espresso")
    await till.sees("will have 93 beans left", "dialog")
    await till.check("spend")
    await till.tap("Redeem")
    await till.sees("Hand it over now", "dialog")
    await till.check("spent")
    await till.tap("OK")
    await till.sees("93 beans", ".who")
    await till.tell("back_button_pressed", {})
    await till.sees("Your shift")
    await card.sees("93 beans", ".figure")
    assert rig.booked == [200, -200, 20, -50]


async def test_a_customer_redeems_and_claims_and_the_till_hands_over(browser, rig, till):
    await rig.sam.say("/token 10 @anna", "✅")
    card = await (await AppPhone.of(browser, rig, ANNA, USUAL)).open()
    link = await read_qr(card)
    await card.sees("123 beans")
    await card.check("card-usual")
    await card.tap("Rewards")
    await card.sees("Espresso.*Bag of coffee.*Sold out", ".shelf")
    await expect(card.page.locator(".shelf img").first).not_to_have_js_property("naturalWidth", 0)
    await card.check("rewards")
    await card.tap("Slice of cake")
    await card.sees("27 beans to go", "dialog")
    await card.tap("OK")
    await card.tap("Croissant")
    await card.sees("You will have 43 beans left", "dialog")
    await card.check("reward")
    await card.button("Redeem for").dblclick()
    await card.sees("Croissant is yours", "dialog")
    await card.check("redeemed")
    await card.tap("OK")
    await card.tap("Wallet")
    await card.sees("To collect.*Croissant.*Free cookie.*Claim", ".wallet")
    await card.check("wallet")
    await card.tap("Claim")
    await card.sees(r"Claimed: \+16", "dialog")
    await card.tap("OK")

    await till.scan(link)
    for item, done in (("Croissant", "✅ Handover"), ("Free cookie", "✅ Voucher")):
        await till.tap(item)
        await till.page.locator("dialog .main").tap()
        await till.sees(done, "dialog")
        await till.tap("OK")
    await expect(card.page.locator(".wallet")).to_be_empty()
    await card.check("wallet-empty")
    assert rig.booked == [-80, 16]


async def test_a_customer_who_was_only_named_agrees_on_her_card(browser, rig, till):
    card = await (await AppPhone.of(browser, rig, ANNA)).open()
    await till.find(ANNA_EMAIL)
    await till.tap("Espresso")
    await till.tap("Redeem")
    await till.sees("Waiting for the customer", "dialog")
    await card.sees("Sam at the counter wants to give you", "article")
    await till.check("awaiting-consent")
    await card.check("consent")
    await card.tap("Yes")
    await till.sees("Hand it over now", "dialog")
    await card.sees("73 beans", ".figure")


async def test_a_double_tap_books_once_and_hits_nothing_else(rig, till):
    for digits in ("100", "200", "300"):
        await sell(till, digits)
    await till.sees("✅ Sale of €3.00", "article")
    await till.scan(LINK + await rig.card_code())
    await till.key_in("440")
    twice = """(book) => {
      book.click();
      book.click();
      const cancellable = document.body.innerText.includes("Don't send it");
      return [getComputedStyle(document.querySelector("article button")).pointerEvents, cancellable];
    }"""
    held = []
    await till.page.route("**/api/sale", lambda route: held.append(route), times=1)
    assert await till.button("Book").evaluate(twice) == ["none", False]
    await till.sees("€4.40", "article")
    await (await until(lambda: held))[0].continue_()
    await till.sees("✅ Sale of €4.40", "article")
    await rig.quiet()
    assert len(await rig.journal()) == 4


@pytest.mark.parametrize("arrives", [True, False])
async def test_a_request_without_an_answer_is_repeated_after_a_reload(rig, till, arrives):
    keys = []

    async def lose(route):
        if route.request.url.endswith("/sale"):
            keys.append(route.request.post_data_json["key"])
            if arrives:
                await route.fetch()
        await route.abort()

    await till.scan(LINK + await rig.card_code())
    await till.key_in("440")
    await till.page.route("**/api/*", lose)
    await till.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")  # or the open request would tell
    await till.tap("Book")
    await till.sees("€4.40 · Anna.*Not confirmed yet. I keep trying", "article")
    await till.sees("No connection")
    await till.check("bad-wifi")
    await expect(till.button("Don't send it")).to_have_count(0)
    await until(lambda: len(keys) > 2)
    assert "✅" not in await till.page.inner_text("body") and "success" not in till.felt and rig.booked == [7] * arrives
    assert ("web_app_setup_closing_behavior", {"need_confirmation": True}) in till.events

    await till.open()
    await till.sees("No connection")
    await till.page.unroute_all(behavior="ignoreErrors")
    await till.sees("✅ Sale of €4.40", "article")
    await expect(till.page.locator("article")).to_have_count(1)
    await till.page.wait_for_function("() => localStorage.length === 0")
    assert rig.booked == [7] and len(set(keys)) == 1 and len(await rig.journal()) == 1


async def test_a_wifi_portals_page_is_no_answer(rig, till):
    await till.page.route("**/api/sale", lambda route: route.fulfill(status=403, json={"sign": "in"}), times=2)
    await sell(till, "440")
    await till.sees("✅ Sale of €4.40", "article")


async def test_a_removed_employee_books_nothing(rig, till):
    await till.scan(LINK + await rig.card_code())
    await till.key_in("440")
    await till.sees("7 beans", ".earns")
    del rig.group.members[SAM.id]
    await till.page.route("**/api/sale", lambda route: route.abort(), times=1)
    await till.tap("Book")
    await till.sees("❌ €4.40 · Anna.*Only current members.*An earlier attempt may have arrived", "article")
    await till.check("removed")
    await till.open("?view=till")
    await till.sees("Only current members", ".problem")
    await expect(till.button("Scan")).to_be_disabled()
    assert await rig.journal() == []


async def test_an_expired_card_and_an_expired_scan(browser, rig, till):
    card = await (await AppPhone.of(browser, rig, ANNA)).open()
    old = await read_qr(card)
    rig.skip(301)
    await till.scan(old)
    await till.sees("has expired", ".problem")
    await till.check("expired")
    await till.scan("https://example.com/menu")
    await till.sees("not a card of this shop", ".problem")
    rig.app.api.watch.release()  # as when the wait is over
    await expect(card.page.locator(".code code")).not_to_contain_text(old[-4:])
    await till.scan(await read_qr(card))
    await till.key_in("440")
    rig.skip(601)
    await till.tap("Book")
    await till.sees("❌.*nothing was booked", "article")
    await till.tap("OK")
    await expect(till.page.locator("article")).to_have_count(0)
    await till.scan(LINK + await rig.card_code())
    await till.key_in("440")
    await till.sleep(601)
    await till.tap("Book")
    await till.sees("too old to book on", ".problem")
    assert rig.booked == []


async def test_a_card_without_a_connection_does_not_show_a_dead_code(browser, rig):
    card = await AppPhone.of(browser, rig, ANNA)
    await card.page.clock.install()
    await read_qr(await card.open())
    await card.sees("123 beans")
    await card.page.route("**/api/card", lambda route: route.abort())
    await card.page.clock.fast_forward(301_000)
    await card.sees("This code has run out")
    await card.check("card-offline")
    await card.page.unroute_all()
    await read_qr(card)


async def test_questions_approvals_and_doubts_read_as_in_the_chat(rig, till):
    for _ in range(2):
        await sell(till, "440")
    await till.sees("❓.*less than a minute ago", "article")
    await till.check("question")
    await till.tap("Yes, go ahead")
    await expect(till.page.locator("article.done")).to_have_count(2)
    await sell(till, "90000")
    await till.sees("✋.*Waiting for a manager", "article")
    await expect(till.button("Approve")).to_have_count(0)
    await till.check("held")
    await till.find("cleo@example.com")
    await till.sees("cl•••", ".who")
    await rig.maria.tap(await rig.maria.sees("Waiting for a manager"), "Decline", "declined")
    await till.sees("€900.00.*Maria declined", "#attention")
    await till.check("interrupted")
    await till.key_in("700")
    rig.leat.faults.armed.append(LeatFault.REQUEST_DROPPED)
    await till.tap("Book")
    await till.sees("⏳ Sale of €7.00.*Still confirming", "article")
    await till.check("confirming")
    await till.find("dora@example.com")
    await till.key_in("600")
    await till.check("stranger")
    await till.tap("Book")
    await till.tap("Add as a member")
    await till.sees("✅ Sale of €6.00", "article")
    assert rig.booked == [7, 7, 9]


async def test_names_and_titles_stay_text(browser, rig, till):
    nasty = "<img src=x onerror=alert(1)>"
    rig.programme.rewards["espresso"].title = nasty + " & " + "very " * 30
    card = await (await AppPhone.of(browser, rig, replace(ANNA, name=nasty))).open()
    await till.scan(await read_qr(card))
    await till.tap("<img")
    await till.tap("Redeem")
    await till.sees("✅ Reward at the counter: <img src=x", "dialog")
    await till.check("long-title")
    await card.tap("Rewards")
    await card.sees("<img src=x", ".shelf")
    await card.check("long-title-card")
    assert not [url for url in till.calls + card.calls if url.endswith("/x")]


async def test_whoever_is_not_linked_or_too_late_is_led_to_the_chat(browser, rig):
    ben = await (await AppPhone.of(browser, rig, BEN)).open()
    await ben.sees("once you have joined")
    await ben.check("not-linked")
    await ben.tap("Go to the chat")
    await until(lambda: ben.events[-1][0] == "web_app_close")
    assert ben.events[-2] == ("web_app_open_tg_link", {"path_full": "/cafe_loyalty_bot?start=app"})
    rig.skip(13 * 3600)
    await ben.page.reload()
    await ben.sees("open it again from the chat")
    await ben.check("too-late")
    await ben.tap("Confirm in the chat")
    await until(lambda: ben.events[-1][0] == "web_app_open_tg_link")
    await rig.ben.say("/start " + ben.events[-1][1]["path_full"].partition("=")[2], "Confirmed")
    await ben.sees("once you have joined")
    await expect(ben.page.locator("#locked")).to_be_empty()


async def test_a_desktop_at_a_branch_types_and_an_employee_has_a_card_too(browser, rig):
    await rig.branch({})
    await rig.link(rig.phone(MARIA), "sam@example.com")
    till = await (await AppPhone.of(browser, rig, MARIA)).open(platform="tdesktop")
    await till.page.get_by_label("Shop").select_option(label="Station")
    await expect(till.button("Scan")).to_have_count(0)
    await till.check("desktop")
    code = await rig.card_code()
    await till.find(f"{code[:4]} {code[4:]}".lower())
    await till.key_in("500")
    await till.tap("Book")
    await till.sees("✅ Sale", "article")
    assert rig.programme.ledger[-1].shop_uuid == SECOND_SHOP != SHOP
    await till.tap("Card")
    await till.sees("0 beans", ".figure")
    await till.tap("Till")
    await till.sees("Your shift")

    await till.open(platform="tdesktop")
    await expect(till.page.locator("option:checked")).to_have_text("Station")
    await till.page.get_by_label("Shop").select_option(label="Canal Street")
    await till.tap("Undo")
    await till.page.locator("dialog .main").tap()
    await till.sees("Station", ".who")
    await till.key_in("50")
    await rig.maria.say("/setup currency JPY", "JPY")
    await till.tap("Book ¥50")
    await till.sees("✅ Sale of ¥50", "article")
    assert [entry.shop_uuid for entry in rig.programme.ledger[-3:]] == [SECOND_SHOP] * 3


@pytest.mark.parametrize(
    ("language", "currency", "amount"),
    [("fr", "KWD", "1.25"), ("ru", "JPY", "1250"), ("nl", "HUF", "1250"), ("es", "MXN", "12.5")],
)
async def test_each_language_fits_and_each_currency_has_its_decimals(browser, rig, language, currency, amount):
    await rig.start(CURRENCY=currency)
    await rig.anna.say(f"/language {language}")
    card, till = await asyncio.gather(
        *(AppPhone.of(browser, rig, replace(user, language=language)) for user in (ANNA, MARIA))
    )
    link = await read_qr(await card.open())
    await card.sees("123")
    await card.check(f"card-{language}")
    await (await till.open()).scan(link)
    await till.key_in("1250")
    await till.check(f"keypad-{language}")
    await till.page.locator(".serving > .main").tap()
    await till.sees("✅", "article")
    await till.check(f"shift-{language}")
    assert float((await rig.journal())[0].amount) == float(amount)
    assert not re.search("Your shift|Undo|Sale of", await till.page.inner_text("body"))
