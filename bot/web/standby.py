"""Turns the Mini App away while the process waits for another release to stop."""

from aiohttp import web

from bot.present.links import APP_PATH


async def _not_yet(request: web.Request) -> web.Response:
    """An open page takes a reply that is not JSON for a lost connection, so it keeps a sale and sends it again.

    A page that is being opened loads again by itself.
    """
    return web.Response(status=503, text="⏳", headers={"Refresh": "3", "Cache-Control": "no-store"})


def turn_the_app_away(application: web.Application) -> None:
    application.router.add_route("*", APP_PATH + "{rest:.*}", _not_yet)
