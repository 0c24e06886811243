"""Serves the page, its files and its calls over HTTP."""

import gzip
import hashlib
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path
from string import Template

from aiohttp import web

from bot.present.links import APP_PATH
from bot.web import connections
from bot.web.miniapp.api import LARGEST_BODY, Api

STATIC = Path(__file__).parent / "static"
_TYPES = {".js": "text/javascript", ".css": "text/css"}
_ALWAYS = {"X-Content-Type-Options": "nosniff", "Referrer-Policy": "no-referrer"}


@dataclass(frozen=True, slots=True)
class Host:
    """Says where Telegram's script comes from, and which site may show the page in a frame."""

    script: str = "https://telegram.org/js/telegram-web-app.js"
    frames: str = "https://web.telegram.org"


@cache
def files() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(STATIC.iterdir()) if path.suffix in _TYPES}


@cache
def _release() -> str:
    """Hashes the files for their addresses, so that a phone can keep them and never mixes two releases."""
    return hashlib.sha256(b"".join(files().values())).hexdigest()[:12]


@cache
def _compressed(name: str) -> bytes:
    return gzip.compress(files()[name])


@cache
def _template() -> Template:
    return Template((STATIC / "index.html").read_text("utf-8"))


def _language(request: web.Request) -> str:
    return request.headers.get("Accept-Language", "").partition(",")[0][:20]


class Page:
    def __init__(self, api: Api, host: Host) -> None:
        self._api = api
        self._host = host

    def add_to(self, app: web.Application) -> None:
        app.router.add_get(APP_PATH + "{slash:/?}", self._index)
        app.router.add_route("*", APP_PATH + "/api/{name}", self._call)
        app.router.add_get(APP_PATH + "/static/{release}/{name}", self._file)
        app.on_shutdown.append(self._release_waiting)

    async def _release_waiting(self, app: web.Application) -> None:
        self._api.watch.release()

    def _policy(self, *, is_framed: bool) -> str:
        """Makes the content security policy.

        It allows pictures from any HTTPS address, because Leat does not say where its pictures are kept. In a
        frame it allows style elements, because Telegram's script adds one there.
        """
        styles = "style-src 'self'; style-src-elem 'self' 'unsafe-inline'" if is_framed else "style-src 'self'"
        pictures = f"https: data: {self._api.kit.core.settings.leat_api_url}"
        return (
            f"default-src 'none'; script-src 'self' {self._host.script}; {styles}; connect-src 'self'; "
            f"img-src {pictures}; base-uri 'none'; form-action 'none'; frame-ancestors {self._host.frames}"
        )

    async def _index(self, request: web.Request) -> web.Response:
        kit = self._api.kit
        folder = f"{APP_PATH}/static/{_release()}"
        language = kit.texts.match(_language(request)) or kit.language
        modules = (f'<link rel="modulepreload" href="{folder}/{name}">' for name in files() if name.endswith(".js"))
        page = _template().substitute(
            language=language,
            offline=escape(kit.texts.format(language, "app-offline", {})),
            script=self._host.script,
            folder=folder,
            modules="\n".join(modules),
        )
        policy = self._policy(is_framed=request.headers.get("Sec-Fetch-Dest") == "iframe")
        headers = _ALWAYS | {"Content-Security-Policy": policy, "Cache-Control": "no-cache"}
        return web.Response(text=page, content_type="text/html", headers=headers)

    async def _file(self, request: web.Request) -> web.Response:
        if (name := request.match_info["name"]) not in files():
            raise web.HTTPNotFound
        is_current = request.match_info["release"] == _release()  # during a deploy it may be another process's
        headers = _ALWAYS | {"Cache-Control": "max-age=31536000, immutable" if is_current else "no-store"}
        headers["Vary"] = "Accept-Encoding"
        if is_compressed := "gzip" in request.headers.get("Accept-Encoding", ""):
            headers["Content-Encoding"] = "gzip"
        body = _compressed(name) if is_compressed else files()[name]
        return web.Response(body=body, content_type=_TYPES[Path(name).suffix], charset="utf-8", headers=headers)

    async def _call(self, request: web.Request) -> web.Response:
        body = await connections.read_body(request, LARGEST_BODY)
        name = request.match_info["name"]
        authorization = request.headers.get("Authorization", "")
        status, answer = await self._api.answer(request.method, name, authorization, body, _language(request))
        headers = _ALWAYS | {"Cache-Control": "no-store"} | ({"WWW-Authenticate": "tma"} if status == 401 else {})
        return web.json_response(answer, status=status, headers=headers)
