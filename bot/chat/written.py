"""Reads what a person wrote to another, and recognises which of the bot's messages they reply to."""

import re

from telegram import Message, MessageEntity

from bot.chat.visits import Visit
from bot.present.texts import strip_markup
from bot.store.records.tickets import Attachment

# An animation also comes as a document, so it is looked for first.
_KINDS = ("animation", "photo", "video", "video_note", "voice", "audio", "document")
_GAP = "\ufffc"


def words_in(message: Message) -> str:
    """Returns the text or caption with its line breaks. An address that hides behind a word is spelt out after it."""
    units = (message.text or message.caption or "").encode("utf-16-le", "replace")
    links = [each for each in message.entities or message.caption_entities if each.type == MessageEntity.TEXT_LINK]
    for link in sorted(links, key=lambda each: -each.offset):
        end = 2 * (link.offset + link.length)
        units = units[:end] + f" ({link.url})".encode("utf-16-le", "replace") + units[end:]
    return re.sub(r"[\0-\x08\x0b-\x1f]", "", units.decode("utf-16-le", "replace")).strip()


def attachment_of(message: Message) -> Attachment | None:
    """Returns the file that can be passed on. A sticker, a place or a poll is none."""
    for kind in _KINDS:
        if file := getattr(message, kind):
            return Attachment(kind=kind, file_id=(file[-1] if kind == "photo" else file).file_id)
    return None


def _replied(visit: Visit) -> Message | None:
    """Returns the bot's own message that this one replies to."""
    replied = visit.message.reply_to_message if visit.message else None
    return replied if replied and replied.from_user and replied.from_user.id == visit.kit.bot.id else None


def replied_text(visit: Visit) -> str | None:
    replied = _replied(visit)
    return (replied.text or replied.caption or "") if replied else None


def replied_button(visit: Visit, name: str) -> str | None:
    """Returns the first argument of the replied message's button for the handler `name`, while it has one."""
    replied = _replied(visit)
    rows = replied.reply_markup.inline_keyboard if replied and replied.reply_markup else ()
    taps = (str(each.callback_data).split(":") for row in rows for each in row)
    return next((tap[1] for tap in taps if tap[0] == name), None)


def replies_to(visit: Visit, key: str) -> bool:
    """Says whether the replied message has the wording of this key in any language. That needs nothing to be stored."""
    if not (replied := replied_text(visit)):
        return False
    texts = visit.kit.texts
    for language in texts.nearest_first(visit.t.language):
        wording = strip_markup(texts.format(language, key, {"customer": _GAP, "text": _GAP}))
        fixed = [each.strip() for each in wording.split(_GAP) if each.strip()]
        if fixed and all(each in replied for each in fixed):
            return True
    return False
