"""Links that open the chat. Telegram passes what follows `start=` to /start, which anyone can also type."""

from bot.chat.kit import Kit

CARD = "card_"
COLLECT = "collect_"
GIFT = "gift_"
POSTER = "poster_"


def into_the_chat(kit: Kit, prefix: str, code: str) -> str:
    return f"https://t.me/{kit.bot.username}?start={prefix}{code}"
