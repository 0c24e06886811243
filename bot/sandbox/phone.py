"""Acts as one person in one chat, for the tour and the tests: types, taps and waits for what the bot shows."""

import asyncio
import re
from typing import Any

from bot.sandbox.telegram.world import Chat, Message, User, World

PATIENCE_SECONDS = 20.0
READING_SECONDS = 0.1
"""Nobody replies to a message before Telegram has even told the bot its id."""


class NotSeen(AssertionError):
    pass


class Phone:
    def __init__(self, world: World, user: User, chat_id: int | None = None, thread_id: int | None = None) -> None:
        self.world = world
        self.user = user
        self.thread_id = thread_id
        self.chat_id = chat_id or user.id
        self._read_up_to = 0

    @property
    def chat(self) -> Chat:
        return self.world.chat(self.chat_id)

    def send(self, text: str, reply_to: Message | None = None, **extra: Any) -> dict[str, Any]:
        self._read_up_to = len(self.chat.seen)
        if reply_to:
            extra["reply_to_message"] = self.world.message_json(reply_to)
        return self.world.say(self.user, self.chat_id, text, thread_id=self.thread_id, **extra)

    def press(self, message: Message, label: str) -> dict[str, Any]:
        """Taps the button as that version of the message had it."""
        self._read_up_to = len(self.chat.seen)
        for button in (button for row in message.buttons for button in row):
            if label in button["text"]:
                return self.world.tap(self.user, message, button["callback_data"])
        raise NotSeen(f"no button {label!r} among {message.labels} under {message.text!r}")

    async def say(self, text: str, expect: str = "", reply_to: Message | None = None, **extra: Any) -> Message:
        if reply_to:
            await asyncio.sleep(READING_SECONDS)
        self.send(text, reply_to, **extra)
        return await self.sees(expect)

    async def follow(self, text: str, expect: str = "") -> Message:
        """Opens the link into the bot that the text holds. For a group, Telegram adds the bot's name."""
        if not (link := re.search(r"https://t\.me/(\w+)\?start(group)?=([\w-]{1,64})(?![\w-])", text, re.ASCII)):
            raise NotSeen(f"no link into the bot in {text!r}")
        return await self.say(f"/start@{link[1]} {link[3]}" if link[2] else f"/start {link[3]}", expect)

    async def tap(self, message: Message, label: str, expect: str = "") -> Message:
        self.press(message, label)
        return await self.sees(expect)

    async def sees(self, pattern: str, seconds: float = PATIENCE_SECONDS) -> Message:
        """Waits for the first message, edit or pop-up that matches, since this phone last acted or matched."""
        seen = self.chat.seen
        try:
            async with asyncio.timeout(seconds):
                while True:
                    for index in range(self._read_up_to, len(seen)):
                        if re.search(pattern, seen[index].text, re.DOTALL):
                            self._read_up_to = index + 1
                            return seen[index]
                    await self.world.next_change()
        except TimeoutError:
            shown = [message.text for message in seen[self._read_up_to :]]
            raise NotSeen(f"{self.user.name} never saw {pattern!r}, only {shown}") from None
