"""Models users, chats and messages, and the updates that people's actions cause."""

import asyncio
import re
from collections import deque
from dataclasses import dataclass, field, replace
from itertools import count
from random import Random
from typing import Any

from bot.sandbox.faults import Faults, TelegramFault
from bot.tasks import Clock

Json = dict[str, Any]
FILE_KINDS = ("document", "animation", "audio", "video", "video_note", "voice")


@dataclass
class User:
    id: int
    name: str
    username: str | None = None
    language: str | None = "en"
    is_bot: bool = False

    def to_json(self) -> Json:
        optional = {"username": self.username, "language_code": self.language}
        return {"id": self.id, "is_bot": self.is_bot, "first_name": self.name} | {
            k: v for k, v in optional.items() if v
        }


BOT = User(7_000_000_001, "Loyalty bot", "cafe_loyalty_bot", None, is_bot=True)


@dataclass
class Message:
    id: int
    chat_id: int
    sender: User
    at: float
    text: str = ""
    html: str | None = None
    buttons: list[list[Json]] = field(default_factory=list)
    photo: bytes | None = None
    document: tuple[str, bytes] | None = None
    file: tuple[str, str] | None = None
    """This is the kind and the id of a file that somebody else had sent, unless that is a photo."""
    preview: Json = field(default_factory=dict)
    thread_id: int | None = None
    edited_at: float | None = None
    quiet: bool = False
    keys: list[list[str]] = field(default_factory=list)
    """The message puts this keyboard under the chat."""

    @property
    def labels(self) -> list[str]:
        return [button["text"] for row in self.buttons for button in row]


@dataclass
class Chat:
    id: int
    title: str = ""
    members: dict[int, str] = field(default_factory=dict)
    """This maps each user id to a status."""
    messages: dict[int, Message] = field(default_factory=dict)
    blocked: bool = False
    refusal: str | None = None
    """Telegram answers 400 with these words to whatever is sent here."""
    takes_voice: bool = True
    moved_to: int | None = None
    bot_may_write: bool = True
    closed_topics: set[int | None] = field(default_factory=set)
    """None is the General topic."""
    keys: list[list[str]] = field(default_factory=list)
    seen: list[Message] = field(default_factory=list)
    """This lists every version of every message from the bot, and its pop-ups (with id 0), in order."""

    def to_json(self) -> Json:
        kind = "private" if self.id > 0 else "supergroup" if self.id < -(10**12) else "group"
        return {"id": self.id, "type": kind} | ({"title": self.title} if self.title else {})


class World:
    def __init__(self, clock: Clock, random: Random) -> None:
        self.clock = clock
        self.faults: Faults[TelegramFault] = Faults(random)
        self.chats: dict[int, Chat] = {}
        self.users: dict[int, User] = {}
        self.photos: dict[str, bytes] = {}
        """This holds the photos that people have sent, by their file ids."""
        self.files: dict[str, str] = {}
        """This holds the kind of every other file that they have sent."""
        self.allowed_updates: list[str] = []
        """The bot last asked for these kinds of update. An empty list means all of them."""
        self.waiting: deque[Json] = deque()
        """The bot has not confirmed these updates."""
        self.next_update_id = 1000
        self.open_taps: dict[str, tuple[int, float]] = {}
        self.version = 0
        self.ids = count(1)
        self._change = asyncio.Event()

    def changed(self) -> None:
        self.version += 1
        self._change.set()
        self._change = asyncio.Event()

    async def next_change(self) -> None:
        await self._change.wait()

    def add_group(self, chat_id: int, title: str, members: dict[int, str]) -> Chat:
        self.chats[chat_id] = Chat(chat_id, title, {BOT.id: "administrator", **members})
        return self.chats[chat_id]

    def chat(self, chat_id: int) -> Chat:
        """Finds or makes the chat, since a private chat exists from the moment its user opens it."""
        return self.chats.get(chat_id) or self.chats.setdefault(chat_id, Chat(chat_id))

    def add_message(self, chat: Chat, sender: User, **content: Any) -> Message:
        message = Message(next(self.ids), chat.id, sender, self.clock(), **content)
        chat.messages[message.id] = message
        return message

    def show(self, message: Message) -> None:
        self.chats[message.chat_id].seen.append(replace(message))
        self.changed()

    def message_json(self, message: Message) -> Json:
        body: Json = {"message_id": message.id, "date": int(message.at), "chat": self.chats[message.chat_id].to_json()}
        body |= {
            "from": message.sender.to_json(),
            "caption" if message.photo or message.document or message.file else "text": message.text,
        }
        if message.edited_at:
            body["edit_date"] = int(message.edited_at)
        if message.thread_id:
            body |= {"message_thread_id": message.thread_id, "is_topic_message": True}
        if message.buttons:
            body["reply_markup"] = {"inline_keyboard": message.buttons}
        return body

    def say(self, user: User, chat_id: int, text: str, *, thread_id: int | None = None, **extra: Any) -> Json:
        """Sends a message from the user. `extra` goes into it unchanged: `forward_origin`, `sticker` and so on."""
        self.users[user.id] = user
        message = self.add_message(self.chat(chat_id), user, text=text, thread_id=thread_id)
        body = self.message_json(message) | extra
        for size in extra.get("photo", ()):
            self.photos.setdefault(size["file_id"], size["file_id"].encode())
        self.files |= {extra[kind]["file_id"]: kind for kind in FILE_KINDS if kind in extra}
        if text and extra.keys() & {"photo", *FILE_KINDS}:
            body["caption"] = body.pop("text")
        elif text.startswith("/"):
            body["entities"] = [{"type": "bot_command", "offset": 0, "length": len(text.split()[0])}]
        elif not text:
            del body["text"]
        return self.push(message=body, is_withheld=not self._reaches_the_bot(body))

    def _reaches_the_bot(self, body: Json) -> bool:
        """Applies privacy mode, in which a bot that is no administrator of a group gets only what is meant for it."""
        chat = self.chats[body["chat"]["id"]]
        if chat.members.get(BOT.id) != "member" or any(name.startswith("migrate_") for name in body):
            return True
        if body.get("reply_to_message", {}).get("from", {}).get("id") == BOT.id:
            return True
        if not (command := re.match(r"/\w+(?:@(\w+))?", body.get("text") or body.get("caption") or "")):
            return False
        # A command without a name goes to the bot that wrote last.
        return command[1].lower() == BOT.username if command[1] else bool(chat.seen)

    def edit(self, update: Json, text: str | None = None) -> Json:
        """Changes the message that `say` sent. Without a text it is a reaction, which the bot gets as an edit too."""
        body: Json = dict(update.get("message") or update["edited_message"]) | {"edit_date": int(self.clock())}
        if text is not None:
            body["caption" if "caption" in body else "text"] = text
            self.chats[body["chat"]["id"]].messages[body["message_id"]].text = text
        return self.push(edited_message=body, is_withheld=not self._reaches_the_bot(body))

    def tap(self, user: User, message: Message, data: str) -> Json:
        tap_id = str(next(self.ids))
        self.open_taps[tap_id] = (message.chat_id, self.clock())
        tap = {"id": tap_id, "from": user.to_json(), "chat_instance": "1", "data": data}
        return self.push(callback_query=tap | {"message": self.message_json(message)})

    def block(self, user: User) -> Json:
        chat = self.chat(user.id)
        chat.blocked = True
        return self._change_of_status(chat, user, {"status": "member"}, {"status": "kicked", "until_date": 0})

    def add_the_bot(self, chat: Chat, by: User) -> Json:
        """Adds the bot to a group as an ordinary member."""
        chat.members[BOT.id] = "member"
        return self._change_of_status(chat, by, {"status": "left"}, {"status": "member"})

    def _change_of_status(self, chat: Chat, user: User, old: Json, new: Json) -> Json:
        change = {"old_chat_member": old | {"user": BOT.to_json()}, "new_chat_member": new | {"user": BOT.to_json()}}
        return self.push(
            my_chat_member={"chat": chat.to_json(), "from": user.to_json(), "date": int(self.clock())} | change
        )

    def upgrade(self, chat_id: int, new_id: int, by: User, *, announce: bool = True) -> None:
        """Makes the group a supergroup, which gives it a new id."""
        old = self.chats[chat_id]
        old.moved_to = self.add_group(new_id, old.title, old.members).id
        if announce:
            self.say(by, chat_id, "", migrate_to_chat_id=new_id)
            self.say(by, new_id, "", migrate_from_chat_id=chat_id)

    def push(self, *, is_withheld: bool = False, **content: Any) -> Json:
        update = {"update_id": self.next_update_id, **content}
        self.next_update_id += 1
        is_wanted = not self.allowed_updates or set(content) <= set(self.allowed_updates)
        if is_wanted and not is_withheld:
            self.waiting.append(update)
        self.changed()
        return update
