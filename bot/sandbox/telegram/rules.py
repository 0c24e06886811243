"""Refuses what Telegram refuses: bad markup, sizes, button data and too many messages."""

import re
from collections import defaultdict, deque
from html import unescape
from typing import Any

from bot.sandbox import loopback

_TAGS = {"b", "strong", "i", "em", "u", "ins", "s", "strike", "del", "code", "pre", "a", "blockquote", "tg-spoiler"}
_TAG = re.compile(r'<(/?)([a-z-]+)( href="(?:https?|tg)://[^"<>]*")?>')
_DETECTED = re.compile(
    r"[a-z]+://\S+|[\w.+-]+@[\w-]+(?:\.[\w-]+)+|(?<!\w)@\w{3,32}|(?<![\w/])/[a-z]\w*|(?<!\w)#[^\W\d]\w*"
    r"|\b[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|me|nl|de|fr|es|ru|рф)\b",
    re.IGNORECASE,
)
MOST_ENTITIES = 100


class ApiError(Exception):
    def __init__(self, status: int, description: str, **parameters: int) -> None:
        super().__init__(description)
        self.status = status
        self.description = description
        self.parameters = parameters


def bad(reason: str) -> ApiError:
    return ApiError(400, f"Bad Request: {reason}")


def parse_html(markup: str) -> str:
    """Checks the markup, and returns the text that a reader would see."""
    open_tags: list[str] = []
    for closing, name, link in _TAG.findall(markup):
        if name not in _TAGS or bool(link) != (name == "a" and not closing):
            raise bad(f'can\'t parse entities: Unsupported start tag "{name}"')
        if not closing and open_tags and "code" in (name, open_tags[-1]):
            raise bad("can't parse entities: code can neither hold nor be part of another entity")
        if not closing:
            open_tags.append(name)
        elif not open_tags or open_tags.pop() != name:
            raise bad("can't parse entities: Unmatched end tag")
    text = _TAG.sub("", markup)
    if open_tags or re.search(r"[<>]|&(?!(lt|gt|amp|quot|#\d+|#x[\da-f]+);)", text):
        raise bad("can't parse entities: an unclosed tag, or an unescaped <, > or &")
    return unescape(text)


def tappable(markup: str) -> list[str]:
    """Returns the links, addresses, usernames, commands and hashtags that Telegram finds in the text by itself."""
    outside_code = re.sub(r"<(code|pre|a)\b.*?</\1>", " ", markup, flags=re.DOTALL)
    return _DETECTED.findall(unescape(_TAG.sub("", outside_code)))


def check_entities(markup: str) -> None:
    """Refuses markup with too many entities.

    Telegram would silently drop the later ones, which no test would notice.
    """
    if sum(not closing for closing, _, _ in _TAG.findall(markup)) + len(tappable(markup)) > MOST_ENTITIES:
        raise bad("entities are too long")


def check_text(text: str, *, caption: bool) -> None:
    if len(text.encode("utf-16-le")) // 2 > (1024 if caption else 4096):
        raise bad("message caption is too long" if caption else "message is too long")
    if not caption and not text.strip():
        raise bad("message text is empty")


def check_web_app(url: str, chat_id: int) -> None:
    """Refuses a Mini App button in a group or without HTTPS.

    As with webhooks, this machine stands for a site with HTTPS.
    """
    if chat_id < 0:
        raise bad("BUTTON_TYPE_INVALID")
    if not url.startswith("https://") and not loopback.is_loopback(url):
        raise bad("Web App URL is invalid: Only HTTPS links are allowed")


def check_keyboard(rows: list[list[dict[str, Any]]], chat_id: int) -> None:
    if sum(map(len, rows)) > 100 or any(len(row) > 8 for row in rows):
        raise bad("reply markup is too long")
    for button in (button for row in rows for button in row):
        if not button.get("text", "").strip():
            raise bad("can't parse inline keyboard button: no text")
        if "web_app" in button:
            check_web_app(button["web_app"]["url"], chat_id)
        elif "url" not in button and not 0 < len(button.get("callback_data", "").encode()) <= 64:
            raise bad("BUTTON_DATA_INVALID")


def check_commands(commands: list[dict[str, str]]) -> None:
    for each in commands:
        if not re.fullmatch(r"[a-z0-9_]{1,32}", each["command"]) or not 0 < len(each["description"]) <= 256:
            raise bad("BOT_COMMAND_INVALID")


class FloodControl:
    """Allows 30 messages a second in all, 20 a minute in a group, and one a second in a private chat after a burst."""

    def __init__(self) -> None:
        self._sent: defaultdict[int, deque[float]] = defaultdict(deque)

    def admit(self, chat_id: int, now: float) -> None:
        limits = ((0, 30, 1), (chat_id, 20, 60 if chat_id < 0 else 20))
        for key, most, seconds in limits:
            sent = self._sent[key]
            while sent and sent[0] <= now - seconds:
                sent.popleft()
            if len(sent) >= most:
                raise too_many(int(sent[0] + seconds - now) + 1)
        for key, _, _ in limits:
            self._sent[key].append(now)


def too_many(seconds: int) -> ApiError:
    return ApiError(429, f"Too Many Requests: retry after {seconds}", retry_after=seconds)
