"""Times a scan: to the keypad and the balance in the Mini App, and to the counter screen in the chat."""

import asyncio
import gc
import re
from collections.abc import Sequence

from bench.results import Results, p95, summary
from bench.stage import EMPLOYEES, TRIP, Stage
from bot.sandbox.telegram import launching
from bot.sandbox.telegram.world import User
from tests.chromium import find_chromium, launched
from tests.miniapp import Page
from tests.rig import until
from tests.system.screens import USUAL, AppPhone

KEYPAD_MS = 100
CHAT_MS = 2000
HANGING_SECONDS = 3600
SECONDS_APART = 1.5
"""A till that scans no faster than this stays within `FLOOD_LIMIT`."""

# The page's own clock is read, so that the time which Playwright takes does not count.
_SCAN = """async ([code, waitsForBalance]) => {
  const frame = () => new Promise(requestAnimationFrame);
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.offsetParent);
  const until = async (what, isSo) => {
    do await frame(); while (!isSo() && performance.now() - began < 20000);
    if (!isSo()) throw new Error(`no ${what} in: ${document.body.innerText}`);
    return performance.now() - began;
  };
  const takesADigit = () => {
    shown(".keypad button").find((key) => key.textContent === "7")?.click();
    return shown(".amount").some((amount) => amount.textContent.includes("7"));
  };
  if (shown(".keypad, .who b").length) throw new Error("the customer before is still there");
  const began = performance.now();
  Telegram.WebView.receiveEvent("qr_text_received", { data: code });
  const keypad = await until("keypad", takesADigit);
  const hasBalance = () => shown(".who b").some((balance) => balance.textContent.includes("120"));
  return [keypad, waitsForBalance ? await until("balance", hasBalance) : null];
}"""


async def _cards(stage: Stage, customers: Sequence[User]) -> list[str]:
    """Returns what follows `start=` in the link on each customer's card."""
    cards = [await Page(stage, user, stage.ports[0]).post("card") for user in customers]
    return [f"card_{card['code'].replace('-', '')}" for card in cards]


async def _scan(phone: AppPhone, card: str, *, waits_for_balance: bool) -> tuple[float, float]:
    phone.events.clear()
    await phone.tap(re.compile("^Scan"))
    await until(lambda: any(name == "web_app_open_scan_qr_popup" for name, _ in phone.events))
    link = f"https://t.me/cafe_loyalty_bot?start={card}"
    keypad, balance = await phone.page.evaluate(_SCAN, [link, waits_for_balance])
    await phone.tap("Delete")
    await phone.tap("Close")
    await asyncio.sleep(SECONDS_APART)
    return keypad, balance


async def _in_the_app(bench: Results, chromium: str, count: int) -> None:
    stage = Stage(paced=False)
    async with stage.running(await bench.database("SQLite"), webhook=True), launched(chromium) as browser:
        stage.world.chat(EMPLOYEES[0].id)
        stage.settings["PORT"] = str(stage.ports[0])
        phone = await AppPhone.of(browser, stage, EMPLOYEES[0], USUAL)
        # Telegram's own script is out of reach, so the stand-in's takes its place.
        script = await phone.page.request.get(stage.settings["TELEGRAM_API_URL"] + launching.SCRIPT_PATH)
        await phone.page.route("https://**/*", lambda route: route.abort())
        await phone.page.route("**/telegram-web-app.js", lambda route: route.fulfill(response=script))
        await phone.open()
        await phone.page.wait_for_function("() => window.Telegram")
        await phone.page.unroute_all()  # or every call would go through Playwright
        await asyncio.sleep(3)  # the bot sets its menus in its first seconds

        stage.leat.delay = TRIP / 1000
        cards = await _cards(stage, stage.customers[100 : 100 + count])
        keypads, balances = zip(*[await _scan(phone, card, waits_for_balance=True) for card in cards], strict=True)
        stage.leat.delay = HANGING_SECONDS
        cards = await _cards(stage, stage.customers[200 : 200 + count])
        hanging = [(await _scan(phone, card, waits_for_balance=False))[0] for card in cards]
        assert phone.errors == [], phone.errors
    measure = f"Mini App, from the scanner's report to a keypad that takes digits: p95 at most {KEYPAD_MS} ms"
    for setup, waits in ((f"Leat {TRIP} ms away", keypads), ("Leat hanging", hanging)):
        bench.note(measure, setup, summary(waits), p95(waits) <= KEYPAD_MS)
    bench.note("Mini App, from the scanner's report to the balance", f"Leat {TRIP} ms away", summary(balances))


async def _in_the_chat(bench: Results, count: int) -> None:
    measure = f"Chat, from a scan to the counter screen: each within {CHAT_MS} ms"
    async with Stage(paced=False).running(await bench.database("SQLite"), webhook=True) as stage:
        await stage.scans(await _cards(stage, stage.customers[: len(EMPLOYEES)]), 2)  # a first scan also sets a menu
        await asyncio.sleep(3)
        gc.freeze()  # or this process's own pauses would count against the bot
        setups = ((f"Leat {TRIP} ms away", TRIP / 1000, 100), ("Leat hanging", HANGING_SECONDS, 200))
        for setup, delay, first in setups:
            cards = await _cards(stage, stage.customers[first : first + count])
            stage.leat.delay = delay
            waits = await stage.scans(cards, 2)
            bench.note(measure, setup, f"{summary(waits)}, slowest {max(waits):.1f} ms", max(waits) <= CHAT_MS)


async def scan_to_keypad(bench: Results) -> None:
    count = 60 if bench.full else 15
    if chromium := find_chromium():
        bench.progress("scans in the Mini App")
        await _in_the_app(bench, chromium, count)
    else:
        bench.progress("scans in the Mini App: left out, because Chromium is not installed")
    bench.progress("scans in the chat")
    await _in_the_chat(bench, count)
