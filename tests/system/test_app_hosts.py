"""Opens the Mini App in a frame, as Telegram Web does, and in a client that does not report the safe area."""

import json

from aiohttp import web
from playwright.async_api import expect

from bot.sandbox import loopback
from bot.sandbox.cafe import ANNA
from bot.sandbox.telegram import launching

STYLE = json.dumps({"eventType": "set_custom_style", "eventData": "body { cursor: wait }"})


def address(rig, **launch):
    return launching.address(f"http://127.0.0.1:{rig.settings['PORT']}/app", ANNA, rig.clock(), **launch)


async def test_the_style_that_telegram_web_sends_into_its_frame_applies(browser, served):
    async def telegram_web(request):
        return web.Response(text=f'<iframe src="{address(served)}"></iframe>', content_type="text/html")

    host = web.Application()
    host.router.add_get("/", telegram_web)
    page = await browser.new_page()
    async with loopback.serve(host) as origin:
        await page.goto(origin)
        await expect(page.frame_locator("iframe").locator("head > style")).to_be_attached()
        await page.evaluate("(style) => frames[0].postMessage(style, '*')", STYLE)
        await expect(page.frame_locator("iframe").locator("body")).to_have_css("cursor", "wait")


async def test_an_old_client_keeps_clear_of_the_bottom_of_the_screen(browser, served):
    page = await browser.new_page()
    session = await page.context.new_cdp_session(page)
    await session.send("Emulation.setSafeAreaInsetsOverride", {"insets": {"bottom": 34}})
    await page.goto(address(served, version="7.0"))
    await expect(page.locator("body")).to_have_css("padding-bottom", "34px")
