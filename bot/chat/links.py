"""Links into the chat and the app. Telegram passes what follows `start=` to /start, which anyone can also type."""

from bot.chat.kit import Kit
from bot.chat.screens import Button

APP_PATH = "/app"
CARD = "card_"
COLLECT = "collect_"
GIFT = "gift_"
POSTER = "poster_"


def into_the_chat(kit: Kit, prefix: str, code: str) -> str:
    return f"https://t.me/{kit.bot.username}?start={prefix}{code}"


def to_the_app(kit: Kit, label: str, view: str) -> list[Button]:
    """A row for a private chat, which is empty without a public address."""
    origin = kit.core.settings.public_url
    return [Button(label, f"{origin}{APP_PATH}?view={view}", "web_app")] if origin else []
