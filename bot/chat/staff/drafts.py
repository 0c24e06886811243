"""Takes an announcement's words and picture from the command or from the message that it replies to."""

import re
from html import escape

from telegram import Message, MessageEntity

from bot.chat.screens import LONGEST_CAPTION, LONGEST_TEXT, length
from bot.loyalty.problems import Mistyped, Problem

ROOM_FOR_A_VOUCHER = 200
MOST_ENTITIES = 60
_KEPT = {
    name: name
    for name in ("bold", "italic", "underline", "strikethrough", "spoiler", "code", "pre", "text_link", "blockquote")
} | {"expandable_blockquote": "blockquote"}


def _text(message: Message) -> str:
    return message.text or message.caption or ""


def _markup(message: Message, skipped: str) -> str:
    """Returns the markup of all that follows `skipped`, with the formatting that a bot may send."""
    offset = length(skipped)
    entities = []
    for each in message.entities or message.caption_entities:
        start = max(0, each.offset - offset)
        end = each.offset + each.length - offset
        url = each.url and escape(each.url)  # the library puts it into the markup as it is
        if each.type in _KEPT and end > 0:
            entities.append(MessageEntity(_KEPT[each.type], start, end - start, url=url))
    rest = Message(0, message.date, message.chat, text=_text(message)[len(skipped) :], entities=entities)
    return re.sub(r'<(/?)span(?: class="tg-spoiler")?>', r"<\1tg-spoiler>", rest.text_html or "")


def draft_in(message: Message, bot_id: int) -> tuple[str, str | None]:
    """Returns the draft's markup, and Telegram's id for the photo.

    Words after the command are used in place of those of a replied message.
    """
    replied = message.reply_to_message
    command = re.match(r"\s*\S+\s*", _text(message))
    source = message
    skipped = command[0] if command else ""
    if skipped == _text(message) and replied:
        source = replied
        skipped = ""
    for each in filter(None, (message, replied)):
        is_used = each is source or (each.photo and not message.photo)
        if is_used and each.from_user and each.from_user.id == bot_id:  # such as a receipt
            raise Problem("announce-own")
        if each.effective_attachment and not each.photo:
            raise Problem("announce-unsupported")
    photos = message.photo or (replied.photo if replied else ())
    words = _text(source)[len(skipped) :]
    if not words.strip() and not photos:
        raise Mistyped("announce-empty")
    most = (LONGEST_CAPTION if photos else LONGEST_TEXT) - ROOM_FOR_A_VOUCHER
    if length(words) > most or len(source.entities or source.caption_entities) > MOST_ENTITIES:
        raise Problem("announce-too-long", most=most, count=MOST_ENTITIES)
    return _markup(source, skipped), photos[-1].file_id if photos else None
