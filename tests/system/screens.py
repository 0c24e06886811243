"""Drives a phone with the Mini App open, in Chromium. The test plays Telegram's side of the bridge."""

import json
import os
import re
from pathlib import Path

from playwright.async_api import expect

from bot.sandbox.telegram import launching
from tests.rig import until

PATIENCE_MS = 30_000
SMALL = {"width": 320, "height": 568}
USUAL = {"width": 390, "height": 720}
_BRIDGE = """
window.TelegramWebviewProxy = { postEvent: (name, data) => window.toTelegram(name, data) };
addEventListener("securitypolicyviolation", (event) => toTelegram("violation", JSON.stringify(event.blockedURI)));
"""
_FLAWS = """() => {
  const root = document.querySelector("dialog[open]") ?? document;
  const controls = [...root.querySelectorAll("button, input, select")].filter((each) => each.offsetParent);
  const wide = [document.documentElement, ...document.querySelectorAll(".home, .scroller, dialog, nav")];
  const small = (each) => each.offsetWidth < 44 || each.offsetHeight < 44;
  const nameless = (each) => !each.textContent.trim() && !each.ariaLabel;
  return [
    ...controls.filter(small).map((each) => `too small: ${each.outerHTML}`),
    ...controls.filter(nameless).map((each) => `no name: ${each.outerHTML}`),
    ...wide.filter((each) => each.scrollWidth > each.clientWidth).map((each) => `too wide: ${each.className}`),
    ...(document.body.innerText.match(/\\b(app|button)-[a-z]+|undefined|null|NaN|false/g) ?? []),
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
        page = await browser.new_page(viewport=size, has_touch=True, is_mobile=True, device_scale_factor=2)
        page.set_default_timeout(PATIENCE_MS)
        phone = cls(rig, page, user)
        page.on("pageerror", phone.errors.append)
        page.on("request", lambda request: phone.calls.append(request.url))
        await page.expose_function("toTelegram", lambda name, data: phone.events.append((name, json.loads(data))))
        await page.add_init_script(_BRIDGE)
        if script := os.environ.get("TELEGRAM_SCRIPT"):
            await page.route("**/telegram-web-app.js", lambda route: route.fulfill(path=script))
        return phone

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
