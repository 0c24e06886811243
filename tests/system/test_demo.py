"""Plays the whole story on the demo page, in Chromium."""

import contextlib
import os
import re

from playwright.async_api import expect

from tests.processes import started

LAPTOP = {"width": 1440, "height": 860}
PHONE = {"width": 360, "height": 740}
BOTH_CHATS = {"x": 8, "y": 40, "width": 976, "height": 812}


class Pane:
    def __init__(self, page, name):
        self.root = page.locator(name)

    async def say(self, text):
        await self.root.locator("input").fill(text)
        await self.root.locator("input").press("Enter")

    async def sees(self, text):
        message = self.root.locator("article.bot", has_text=re.compile(text, re.S)).last
        await expect(message).to_be_visible()
        return message

    async def tap(self, text, label):
        await (await self.sees(text)).get_by_role("button", name=label).click()

    async def pick(self, choice):
        await self.root.locator(".choice").get_by_role("button", name=choice).click()


async def picture_for_the_manual(page, name, clip=None):
    if folder := os.environ.get("SCREENSHOTS"):
        await page.screenshot(path=f"{folder}/{name}.png", clip=clip)


@contextlib.asynccontextmanager
async def demo_page(browser, folder, *flags, size=LAPTOP):
    """Yields the open page, and checks afterwards that it had no error, stayed on loopback and ended cleanly."""
    async with started(folder, {}, "demo", *flags) as demo:
        origin = re.search(r"http://127\.0\.0\.1:\d+", (await demo.stdout.readline()).decode())[0]
        page = await browser.new_page(viewport=size)
        requested = []
        errors = []
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", errors.append)
        await page.goto(origin)
        yield page
        await page.close()
        demo.terminate()
        assert await demo.wait() == 0
    assert errors == [] and all(url.startswith(("http://127.0.0.1:", "data:")) for url in requested)


async def unfold(page):
    for summary in await page.locator("#more summary").all():
        await summary.click()


async def join_and_scan(page):
    """Follows the first view up to the scan, and returns the card and the till."""
    anna = Pane(page, "#customer")
    offered = page.locator("#hints").get_by_role("button")
    first = ["/start", "anna@example.com", "Open the card", "Open the till", "/report month"]
    await expect(offered).to_have_text(first)
    await offered.get_by_text("/start", exact=True).click()
    await expect(await anna.sees("Welcome, Anna")).to_be_in_viewport(ratio=0.9)
    await offered.get_by_text("anna@example.com").click()
    await page.locator("#mail button").click()
    await anna.sees("Linked")
    card, till = (page.frame_locator(f"{name} iframe") for name in ("#customer", "#staff"))
    await offered.get_by_text("Open the card").click()
    await expect(card.locator(".figure")).to_be_visible()
    await offered.get_by_text("Open the till").click()
    await till.get_by_role("button", name="Scan a card").click()
    await page.get_by_role("button", name="Point at Anna").click()
    return card, till


async def read_the_report(page):
    await page.get_by_role("button", name="/report month").click()
    await expect(await Pane(page, "#staff").sees("📊")).to_be_in_viewport()


async def test_the_stamp_cafe_on_a_phone(browser, tmp_path):
    async with demo_page(browser, tmp_path, "--stamps", size=PHONE) as page:
        card, till = await join_and_scan(page)
        await till.get_by_role("button", name="+2").click()
        await expect(card.locator(".figure")).to_contain_text("9")
        await read_the_report(page)
        await unfold(page)
        assert await page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
        staff = Pane(page, "#staff")
        await expect(page.locator("#hints").get_by_role("button", name="50,00")).to_have_count(0)
        await page.locator("#hints").get_by_role("button", name="/sale cleo").click()
        await staff.tap("Tap how many", "+2 visits")
        await staff.sees("✅ Sale: 2 visits")
        await page.get_by_role("button", name="Ring up").click()
        await expect(page.locator("#ledger")).to_contain_text("till+1")


async def test_the_three_first_steps_and_then_joining_in_one_tap(browser, tmp_path):
    async with demo_page(browser, tmp_path) as page:
        card, till = await join_and_scan(page)
        for digit in "1250":
            await till.get_by_role("button", name=digit, exact=True).click()
        await expect(till.locator(".earns")).to_have_text("+20 beans")
        await picture_for_the_manual(page, "demo")
        await till.get_by_role("button", name="Book").click()
        await expect(card.locator(".figure")).to_contain_text("143 beans")
        await read_the_report(page)

        ben = Pane(page, "#customer")
        hints = page.locator("#everyone")
        await hints.locator("summary").click()
        await hints.get_by_role("button", name="onetap on").click()
        await Pane(page, "#staff").sees("Join without an address: On")
        await hints.get_by_role("button", name="/start").click()
        await ben.tap("Tap Join", "Join")
        await ben.sees("You're in")
        await hints.get_by_role("button", name="ben@").click()
        await ben.sees("asked for a code")
        await page.locator("#mail p", has_text="ben@example.com").get_by_role("button").click()
        await ben.sees("now at ben@example.com.*add up: 0")


async def test_the_whole_story(browser, tmp_path):
    async with demo_page(browser, tmp_path) as page:
        await unfold(page)
        anna = Pane(page, "#customer")
        staff = Pane(page, "#staff")

        async def hint(text):
            await page.locator("#hints").get_by_role("button", name=text, exact=True).click()

        await anna.say("<b>hello</b>")
        await expect(anna.root.locator("article.own")).to_have_text("<b>hello</b>")
        await hint("/start")
        await anna.sees("Welcome, Anna")
        await hint("anna@example.com")
        await anna.sees("a code is on its way")
        await page.locator("#mail button").click()
        await anna.sees("Linked.*123 beans")

        await expect(staff.root.locator("article")).to_have_count(0)  # The first view has no second list of steps.
        await staff.pick("Staff group")
        await staff.sees("is live")
        await hint("/sale anna@example.com 50,00")
        await staff.tap("✅ Sale", "Reply")
        await staff.say("/refund 20")
        await staff.sees("Refund.*−32 beans")
        await page.get_by_label("Lose Leat's next reply").click()
        await expect(page.get_by_label("Lose Leat's next reply")).to_be_checked()
        await staff.say("/sale @anna 7.50")
        await staff.sees("✅ Sale of €7.50.*183 beans")
        await expect(page.get_by_label("Lose Leat's next reply")).not_to_be_checked()
        await staff.pick("Kim")
        await staff.say("/give @anna 1200 birthday")
        await staff.sees("Reason: birthday.*Waiting for a manager")
        await anna.sees("purchase of €7.50")
        await hint("/rewards")
        await anna.tap("Rewards ·", "Croissant")
        picture = (await anna.sees("Redeem it now")).locator("img")
        await expect(picture).not_to_have_js_property("naturalWidth", 0)
        await anna.tap("Redeem it now", "Redeem")
        await anna.sees("Croissant is yours")

        await staff.tap("Waiting for a manager", "Approve")
        await expect(staff.root.locator(".popup")).to_contain_text("Only a manager")
        await staff.root.locator(".popup").click()
        await staff.pick("Maria")
        await staff.tap("Waiting for a manager", "Approve")
        await staff.tap("approved by Maria", "Undo")
        await staff.sees("✅ Reversal.*−1,200")

        await staff.pick("Sam")
        await anna.root.locator(".keyboard").get_by_role("button", name="My card").click()
        await anna.tap("Show this at the counter", "Click to scan")
        await staff.sees("Type the amount")
        await staff.tap("Type the amount", "Espresso")
        await staff.tap("will have", "Redeem")
        await staff.sees("Hand it over now")
        await staff.tap("Type the amount", "Hand over: Croissant")
        await staff.sees("✅ Handover")
        await staff.say("4,40")
        await staff.sees("✅ Sale of €4.40")

        await hint("/token 10 anna@example.com")
        await anna.tap("A gift for you", "Claim")
        await anna.sees(r"Claimed: \+16")
        await hint("dora@example.com 6")
        await staff.tap("No customer", "Add as a member")
        await staff.sees("✅ Sale of €6.00")
        await hint("I got no points yesterday")
        await anna.tap("didn't understand", "Send it to the shop")
        await anna.pick("Ben")
        await hint("/token 5")
        await staff.tap("pays whoever", "Click to scan")
        await anna.sees("Welcome, Ben")
        await anna.say("ben@example.com")
        await page.locator("#mail p", has_text="ben@example.com").get_by_role("button").click()
        await anna.sees(r"Claimed: \+8")
        await anna.pick("Anna")
        await staff.tap("writes", "Reply")
        await staff.say("Sorry, we will look into it")
        await anna.sees("The shop answers")
        await page.get_by_role("button", name="Ring up").click()
        await anna.sees(r"🔔 \+13 beans.*89 beans")

        await hint("/invite")
        await anna.tap("Invite a friend", "Share")
        await expect(anna.root.locator("article.own").last).to_contain_text("/start invite_")
        await hint("/report month")
        await expect((await staff.sees("Turnover")).locator("img")).to_have_js_property("naturalWidth", 1200)
        await staff.tap("Turnover", "Members")
        await staff.sees("In all.*Back within 30")
        await hint("/poster window")
        await expect((await staff.sees("Print it")).get_by_role("link")).to_contain_text(".pdf")
        await hint("/setup")
        await staff.tap("Shop settings", "Joining")
        await staff.tap("Whether customers", "Off")
        await staff.sees("Maria changed Joining")
        await hint("/export")
        await staff.sees("I sent the export")
        await staff.pick("Till")
        await expect((await staff.sees("audit trail")).get_by_role("link")).to_contain_text(".csv")
        await staff.pick("Branch")
        await staff.say("/bind")
        await staff.tap("Which shop", "Station")
        await staff.sees("now book on Station")
        await hint("Skip to tomorrow's digest")
        await staff.sees("Daily digest.*agree")

        await hint("/news on")
        await anna.sees("offers are on")
        await hint("/announce Warm apple pie at three!")
        await staff.tap("Not sent yet", "Audience")
        await staff.tap("Who is it for", "Regulars")
        await staff.tap("Regulars: \\d", "Voucher")
        await staff.tap("Which voucher", "Free pastry")
        await staff.tap("Each gets a voucher", "Send to")
        await anna.sees("apple pie.*Free pastry")
        await staff.sees("Finished")
        await hint("/campaigns")
        await staff.sees("Cinnamon buns.*very likely brought.*We now open.*Too few to tell")
        await picture_for_the_manual(page, "campaigns", clip=BOTH_CHATS)
