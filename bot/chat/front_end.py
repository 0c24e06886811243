"""Gives handlers and views their way to Telegram."""

import asyncio
from dataclasses import dataclass, field
from typing import Any

from telegram import Bot, ChatMember
from telegram.error import BadRequest, ChatMigrated, EndPointNotFound, Forbidden, InvalidToken, TelegramError

from bot.chat.transport.sender import Sender
from bot.flood import FloodGate
from bot.loyalty.problems import Unreachable
from bot.loyalty.shop import desks
from bot.loyalty.shop.access import Role
from bot.present.door import Door

HINTS_AT_ONCE = 5
HINT_SECONDS = 60


@dataclass(frozen=True, slots=True)
class FrontEnd(Door):
    bot: Bot
    sender: Sender
    menus_set: dict[int | None, object] = field(default_factory=dict)
    """This holds what this process last based a menu on: for each employee, and under None for everyone else."""
    drawing: asyncio.Lock = field(default_factory=asyncio.Lock)
    """Charts are drawn one at a time, as each takes megabytes."""
    hints: FloodGate = field(default_factory=lambda: FloodGate(HINTS_AT_ONCE * HINT_SECONDS))

    def may_hint(self, chat_id: int) -> bool:
        """Allows a group that is not ours a few answers about pairing, and then one a minute."""
        return self.hints.admits(chat_id, self.core.clock(), HINT_SECONDS)

    async def username_of(self, user_id: int) -> str | None:
        """Asks Telegram for a user's name, which is empty if they have none. Returns None if it will not say."""
        try:
            chat: Any = await self.bot.do_api_request("getChat", {"chat_id": user_id})
        except (BadRequest, Forbidden, EndPointNotFound, InvalidToken):
            return None
        except TelegramError:
            raise Unreachable("telegram-unreachable") from None
        return str(chat.get("username", "")).lower() if isinstance(chat, dict) and "first_name" in chat else None

    async def role(self, chat_id: int, user_id: int) -> Role:
        """Asks Telegram for the user's role each time, so that someone removed or demoted loses access at once."""
        try:
            member = await self.bot.get_chat_member(chat_id, user_id)
        except ChatMigrated as moved:
            await desks.follow_group(self.core, chat_id, moved.new_chat_id)
            return await self.role(moved.new_chat_id, user_id)
        except Forbidden:
            return Role.OUTSIDER
        except TelegramError as error:
            absent = isinstance(error, BadRequest) and any(
                word in error.message.lower() for word in ("not found", "participant", "invalid")
            )
            return Role.OUTSIDER if absent else Role.UNKNOWN
        if member.status in (ChatMember.OWNER, ChatMember.ADMINISTRATOR):
            return Role.MANAGER
        inside = member.status == ChatMember.MEMBER or getattr(member, "is_member", False)
        return Role.STAFF if inside else Role.OUTSIDER
