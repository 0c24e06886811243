"""Drives a phone with the Mini App open, in Chromium. The test plays Telegram's side of the bridge."""

import io
import json
import os
import re
from pathlib import Path

import zxingcpp
from PIL import Image
from playwright.async_api import expect

from bot.sandbox.telegram import launching
from tests.rig import until

LINK = "https://t.me/cafe_loyalty_bot?start=card_"
PATIENCE_MS = 30_000
SMALL = {"width": 320, "height": 568}
USUAL = {"width": 390, "height": 720}
_BRIDGE = """
window.TelegramWebviewProxy = { postEvent: (name, data) => window.toTelegram(name, data) };
addEventListener("securitypolicyviolation", (event) => toTelegram("violation", JSON.stringify(event.blockedURI)));
window.aheadMs = 0;
Date.now = ((now) => () => now() + aheadMs)(Date.now);
"""
_TYPE = """(keys) => {
  const events = keys.map((key) => new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
  for (const event of events) document.activeElement.dispatchEvent(event);
}"""
_TYPE_IN_TIME = """(keys) => {
  let time = performance.now();
  for (const [key, after] of keys) {
    const event = new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: (time += after) }));
  }
}"""
_FLAWS = """() => {
  const root = document.querySelector("dialog[open]") ?? document;
  const controls = [...root.querySelectorAll("button, input, select")].filter((each) => each.offsetParent);
  const wide = [document.documentElement, ...document.querySelectorAll(".home, .serving, .scroller, dialog, nav")];
  const keypads = [...document.querySelectorAll(".serving")];
  const small = (each) => each.offsetWidth < 44 || each.offsetHeight < 44;
  const nameless = (each) => !each.textContent.trim() && !each.ariaLabel;
  return [
    ...controls.filter(small).map((each) => `too small: ${each.outerHTML}`),
    ...controls.filter(nameless).map((each) => `no name: ${each.outerHTML}`),
    ...wide.filter((each) => each.scrollWidth > each.clientWidth).map((each) => `too wide: ${each.className}`),
    ...keypads.filter((each) => each.scrollHeight > each.clientHeight).map(() => "the keypad does not fit"),
    ...(document.body.innerText.match(/\\b(app|button)-[a-z]+|undefined|null|NaN|false|[{}]/g) ?? []),
  ];
}"""


class AppPhone:
    """Drives the Mini App's page for one user.

    `TELEGRAM_SCRIPT` names a copy of Telegram's own script to use instead of the stand-in.
    """

    def __init__(self, rig, page, user):
        self.rig = rig
        self.page = page
        self.user = user
        self.events = []
        self.errors = []
        self.calls = []

    @classmethod
    async def of(cls, browser, rig, user, size=SMALL):
        scale = 2 if os.environ.get("SCREENSHOTS") else 1  # Sharp pictures cost a tenth of a test's time.
        page = await browser.new_page(viewport=size, has_touch=True, is_mobile=True, device_scale_factor=scale)
        page.set_default_timeout(PATIENCE_MS)
        phone = cls(rig, page, user)
        page.on("pageerror", phone.errors.append)
        page.on("request", lambda request: phone.calls.append(request.url))
        await page.expose_function("toTelegram", lambda name, data: phone.events.append((name, json.loads(data))))
        await page.add_init_script(_BRIDGE)
        if script := os.environ.get("TELEGRAM_SCRIPT"):
            await page.route("**/telegram-web-app.js", lambda route: route.fulfill(path=script))
        return phone

    @classmethod
    async def in_german(cls, browser, rig, user):
        """Opens the page in the language with the longest words."""
        await rig.phone(user).say("/language de", "Deutsch")
        return await cls.of(browser, rig, user)

    async def sleep(self, seconds):
        """Lets time pass for the bot and for the phone, whose timers stand still as when it is asleep."""
        self.rig.skip(seconds)
        await self.page.evaluate("(ms) => { aheadMs += ms; }", seconds * 1000)

    async def go_offline(self):
        await self.page.context.set_offline(True)
        await self.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")  # It ends the open request.
        await expect(self.page.locator("#offline")).to_be_visible()

    async def go_online(self):
        await self.page.context.set_offline(False)

    async def _has_loaded(self):
        """Waits for the first screen. A tap waits for its button, but keys that come earlier reach nothing."""
        await expect(self.page.locator("#screen > .spinner")).to_have_count(0, timeout=PATIENCE_MS)

    async def hand_scan(self, text, end="\n"):
        """Types as a hand scanner does. The keys are made in the page, as a busy machine would send them too slowly."""
        await self._has_loaded()
        keys = [{"\n": "Enter", "\t": "Tab"}.get(each, each) for each in text + end]
        await self.page.evaluate(_TYPE, keys)

    async def type_amount_and_code(self, amount, pause_ms, code, key_ms):
        """Types an amount with a finger, and then a code and Enter. The keys carry their times, so nothing waits."""
        await self._has_loaded()
        first, *rest = [*code, "Enter"]
        keys = [*((key, 200) for key in amount), (first, pause_ms), *((key, key_ms) for key in rest)]
        await self.page.evaluate(_TYPE_IN_TIME, keys)

    async def open(self, query="", **launch):
        url = f"http://127.0.0.1:{self.rig.settings['PORT']}/app{query}"
        await self.page.goto("about:blank")
        await self.page.goto(launching.address(url, self.user, self.rig.clock(), **launch))
        return self

    async def tell(self, name, data):
        await self.page.evaluate("([name, data]) => Telegram.WebView.receiveEvent(name, data)", [name, data])

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=len(str(name)) < 3).first

    async def tap(self, name):
        await self.button(name).tap()

    async def sees(self, pattern, where="body"):
        found = self.page.locator(where, has_text=re.compile(pattern, re.DOTALL)).first
        await expect(found).to_be_visible()
        return found

    async def scan(self, text):
        """Opens the scanner and reports the code three times, as a scanner repeats it while it sees it."""
        self.events.clear()
        await self.tap(re.compile("^(Scan|Сканировать|Karte scannen|Escanear)"))
        await until(lambda: any(name == "web_app_open_scan_qr_popup" for name, _ in self.events))
        for _ in range(3):
            await self.tell("qr_text_received", {"data": text})

    async def find(self, typed):
        await self.page.locator("input").fill(typed)
        await self.page.locator("input").press("Enter")

    async def key_in(self, digits):
        for digit in digits:
            await self.tap(digit)

    @property
    def book(self):
        return self.page.locator(".serving > .main")

    async def sell(self, who, digits):
        await self.hand_scan(who)
        await self.hand_scan(digits, end="")
        await self.book.tap()

    async def confirm(self):
        await self.page.locator(".answers .main").tap()

    @property
    def felt(self):
        return [data["notification_type"] for _, data in self.events if "notification_type" in data]

    async def check(self, state):
        """Checks the page for flaws in both themes. `SCREENSHOTS` names a folder for a picture of each."""
        for theme in ("dark", "light"):
            await self.tell("theme_changed", {"theme_params": launching.THEMES[theme]})
            await expect(self.page.locator("html")).to_have_attribute("data-scheme", theme)
            if folder := os.environ.get("SCREENSHOTS"):
                await self.page.screenshot(path=Path(folder, f"{state}-{theme}.png"), animations="disabled")
        assert await self.page.evaluate(_FLAWS) == []
        assert self.errors == [] and [data for name, data in self.events if name == "violation"] == []
        assert all(url.startswith(("http://127.0.0.1:", "data:")) for url in self.calls)


async def read_qr(phone, where="body"):
    await expect(phone.page.locator(f"{where} .qr")).to_be_visible()
    return zxingcpp.read_barcode(Image.open(io.BytesIO(await phone.page.screenshot(animations="disabled")))).text
