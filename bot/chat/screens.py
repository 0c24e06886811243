"""Defines what one message shows."""

import base64
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from bot.present.door import Door
from bot.present.links import APP_PATH
from bot.present.texts import strip_markup
from bot.present.translator import shorten
from bot.store.records.tickets import Attachment

LONGEST_TEXT = 3900
LONGEST_CAPTION = 900
MOST_ENTITIES = 90
"""Telegram drops the formatting, links included, after the hundredth."""


class Button(NamedTuple):
    label: str
    data: str
    kind: Literal["callback_data", "web_app", "url"] = "callback_data"
    """Unless the bot is to hear of the tap, `data` is an address."""

    def to_telegram(self) -> dict[str, Any]:
        return {"text": self.label, self.kind: {"url": self.data} if self.kind == "web_app" else self.data}


class Document(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True, slots=True)
class Screen:
    text: str
    buttons: Sequence[Sequence[Button]] = ()
    photo: bytes | str | None = None
    """This is a picture, or Telegram's id for one that it has."""
    preview: str | None = None
    """This is a picture's address. As a link preview it keeps the message editable and cannot fail it."""
    subject: str | None = None
    """Under this name the message can be found again."""
    quiet: bool = False
    """It arrives without a sound."""
    keys: Sequence[str] = ()
    """These labels make a keyboard that stays under the chat.

    Telegram takes it only on a new message without buttons.
    """
    lead: "Screen | None" = None
    """This message goes just before the screen."""
    is_new: bool = False
    """It never takes the place of the message that was tapped."""
    attachment: Attachment | None = None
    """This is somebody's file. The screen is then a new message, which fails if the file cannot go with it."""
    document: Document | None = None
    """This is a file that a view has made, with the text as its caption. It is never stored."""

    @property
    def shows_its_text(self) -> bool:
        """Says whether the text is shown, as a round video takes no caption."""
        return not self.attachment or self.attachment.kind != "video_note"

    def parts(self) -> list["Screen"]:
        """Splits the screen into as many messages as it needs. Markup never spans lines."""
        if self.lead:
            return [*self.lead.parts(), *replace(self, lead=None).parts()]
        limit = LONGEST_CAPTION if self.photo else LONGEST_TEXT
        if length(self.text) <= limit and _entities(self.text) <= MOST_ENTITIES:
            return [self]
        lines = self.text.split("\n")
        used = 0
        entities = 0
        count = 0
        for line in lines:
            used += length(strip_markup(line))
            entities += _entities(line)
            if count and (used > limit or entities > MOST_ENTITIES):
                break
            used = used + 1
            count = count + 1
        if not (rest := "\n".join(lines[count:]).strip()):
            return [self]
        return [replace(self, text="\n".join(lines[:count]), buttons=()), *Screen(rest, self.buttons).parts()]

    def to_json(self) -> dict[str, Any]:
        shown = {"text": self.text, "buttons": self.buttons, "preview": self.preview, "keys": self.keys}
        if isinstance(self.photo, bytes):
            return shown | {"photo": base64.b64encode(self.photo).decode()}
        return shown | {"photo": None, "photo_id": self.photo}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Screen":
        buttons = [[Button(*button) for button in row] for row in data["buttons"]]
        photo = base64.b64decode(data["photo"]) if data["photo"] else data.get("photo_id")
        return cls(data["text"], buttons, photo, data["preview"], keys=data.get("keys", ()))


def length(text: str) -> int:
    return len(text.encode("utf-16-le", "replace")) // 2


def _entities(markup: str) -> int:
    return len(re.findall(r"<[a-z]|(?<![\w</])/[a-z]", markup))


def button(label: str, name: str, *arguments: object) -> Button:
    """Makes a button that runs the handler `name` with these arguments."""
    return Button(shorten(label, 60), ":".join(map(str, (name, *arguments))))


def in_rows(buttons: Sequence[Button], width: int) -> list[Sequence[Button]]:
    return [buttons[start : start + width] for start in range(0, len(buttons), width)]


def qr(content: str) -> bytes:
    import segno  # only when first used, like all picture code

    picture = io.BytesIO()
    segno.make_qr(content, error="m").save(picture, kind="png", scale=12, border=4)
    return picture.getvalue()


def to_the_app(kit: Door, label: str, view: str) -> list[Button]:
    """Makes a row for a private chat, which is empty without a public address."""
    origin = kit.core.settings.public_url
    return [Button(label, f"{origin}{APP_PATH}?view={view}", "web_app")] if origin else []
