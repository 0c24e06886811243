"""Takes an announcement's words and picture from the command or from the message that it replies to.

Whatever came with them and cannot be used is named in a note for the manager.
"""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from telegram import ExternalReplyInfo, Message, MessageEntity

from bot.chat.screens import LONGEST_CAPTION, LONGEST_TEXT, length
from bot.loyalty.problems import Mistyped, Problem
from bot.store.records.campaigns import Terms

ROOM_FOR_A_VOUCHER = 200
MOST_ENTITIES = 60
_KEPT = {
    name: name
    for name in ("bold", "italic", "underline", "strikethrough", "spoiler", "code", "pre", "text_link", "blockquote")
} | {"expandable_blockquote": "blockquote"}
_LOST = ("custom_emoji", "text_mention")
_OTHER_CONTENT = (
    "animation audio checklist contact dice document game giveaway giveaway_winners invoice location paid_media poll "
    "sticker story venue video video_note voice"
)

Post = Message | ExternalReplyInfo


class Words(NamedTuple):
    text: str
    entities: Sequence[MessageEntity]


def _words_of(message: Message) -> Words:
    return Words(message.text or message.caption or "", message.entities or message.caption_entities)


def _after_the_command(message: Message) -> Words:
    text, entities = _words_of(message)
    command = re.match(r"\s*\S+\s*", text)
    skipped = command[0] if command else ""
    offset = length(skipped)
    moved = []
    for each in entities:
        start = max(0, each.offset - offset)
        if (end := each.offset + each.length - offset) > 0:
            moved.append(MessageEntity(each.type, start, end - start, url=each.url))
    return Words(text[len(skipped) :], moved)


def _replied_words(message: Message) -> Words:
    """Returns the words that the command replies to. Of a post in another chat, Telegram passes on only a quote."""
    if message.quote and (message.quote.is_manual or not message.reply_to_message):
        return Words(message.quote.text, message.quote.entities or ())
    return _words_of(message.reply_to_message) if message.reply_to_message else Words("", ())


def _markup(message: Message, words: Words) -> str:
    """Returns the markup of the words, with the formatting that a bot may send."""
    entities = [
        # The library puts an address into the markup as it is.
        MessageEntity(_KEPT[each.type], each.offset, each.length, url=each.url and escape(each.url))
        for each in words.entities
        if each.type in _KEPT
    ]
    marked = Message(0, message.date, message.chat, text=words.text, entities=entities)
    return re.sub(r'<(/?)span(?: class="tg-spoiler")?>', r"<\1tg-spoiler>", marked.text_html or "")


def draft_in(message: Message, bot_id: int) -> Terms:
    """Reads the draft. Words and a photo that come with the command are used in place of a replied message's."""
    replied: Post | None = message.reply_to_message or message.external_reply
    typed = _after_the_command(message)
    words = typed if typed.text else _replied_words(message)
    pictured = next((each for each in (message, replied) if each and each.photo), None)
    if message.reply_to_story or any(
        getattr(each, name, None) for each in (message, replied) for name in _OTHER_CONTENT.split()
    ):
        raise Problem("announce-unsupported")
    if (not typed.text or (replied and pictured is replied)) and _author_of(replied) == bot_id:  # such as a receipt
        raise Problem("announce-own")
    if not words.text.strip() and not pictured:
        raise Problem("announce-elsewhere") if message.external_reply else Mistyped("announce-empty")
    most = (LONGEST_CAPTION if pictured else LONGEST_TEXT) - ROOM_FOR_A_VOUCHER
    if length(words.text) > most or len(words.entities) > MOST_ENTITIES:
        raise Problem("announce-too-long", most=most, count=MOST_ENTITIES)
    photo = pictured.photo[-1].file_id if pictured and pictured.photo else None
    notes = _notes(message, words, pictured, is_typed=bool(typed.text))
    return Terms(markup=_markup(message, words), photo=photo, album=message.media_group_id, notes=notes)


def _author_of(post: Post | None) -> int | None:
    author = post.from_user if isinstance(post, Message) else getattr(post and post.origin, "sender_user", None)
    return author.id if author else None


def _notes(message: Message, words: Words, pictured: Post | None, *, is_typed: bool) -> list[str]:
    replied: Post | None = message.reply_to_message or message.external_reply
    applies = {
        "draft-album": bool(getattr(pictured, "media_group_id", None)),
        "draft-other-photo": bool(message.photo and replied and replied.photo),
        "draft-quoted": bool(message.external_reply) and not is_typed,
        "draft-replaced": is_typed and bool(_replied_words(message).text),
        "draft-no-buttons": bool(getattr(replied, "reply_markup", None)) and not is_typed,
        "draft-plainer": any(each.type in _LOST for each in words.entities)
        or bool(pictured and pictured.has_media_spoiler),
    }
    return [note for note, is_so in applies.items() if is_so]
