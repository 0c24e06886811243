"""Builds what Telegram gives a Mini App as it opens it."""

import hashlib
import hmac
import json
from pathlib import Path
from urllib.parse import quote, urlencode

from bot.sandbox.telegram.api import TOKEN
from bot.sandbox.telegram.world import User

SCRIPT = Path(__file__).parent / "web-app.js"
SCRIPT_PATH = "/js/telegram-web-app.js"
_PARTS = ("bg_color", "secondary_bg_color", "text_color")
THEMES = {
    "light": dict(zip(_PARTS, ("#ffffff", "#efeff4", "#000000"), strict=True)),
    "dark": dict(zip(_PARTS, ("#212d3b", "#151e27", "#ffffff"), strict=True)),
}


def init_data(user: User, at: float, token: str = TOKEN) -> str:
    named = {name: value for name, value in user.to_json().items() if name != "is_bot"}
    fields = {"user": json.dumps(named, ensure_ascii=False), "auth_date": str(int(at)), "signature": "bm9uZQ"}
    secret = hmac.new(b"WebAppData", token.encode(), hashlib.sha256).digest()
    checked = "\n".join(sorted(f"{name}={value}" for name, value in fields.items()))
    return urlencode(fields | {"hash": hmac.new(secret, checked.encode(), hashlib.sha256).hexdigest()}, quote_via=quote)


def address(
    url: str, user: User, at: float, theme: str = "light", platform: str = "android", version: str = "8.0"
) -> str:
    parameters = {
        "tgWebAppData": init_data(user, at),
        "tgWebAppVersion": version,
        "tgWebAppPlatform": platform,
        "tgWebAppThemeParams": json.dumps(THEMES[theme]),
    }
    return f"{url}#{urlencode(parameters, quote_via=quote)}"
