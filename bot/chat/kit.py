"""What handlers and views need beyond the core: Telegram, and the words."""

from dataclasses import dataclass

from telegram import Bot, ChatMember
from telegram.error import BadRequest, ChatMigrated, Forbidden, TelegramError

from bot.chat.sender import Sender
from bot.chat.texts import Texts
from bot.chat.translator import Translator
from bot.loyalty import setup
from bot.loyalty.access import Role
from bot.loyalty.core import Core
from bot.store.people import Person


@dataclass(frozen=True, slots=True)
class Kit:
    core: Core
    bot: Bot
    sender: Sender
    texts: Texts

    async def translator(self, person: Person | None = None) -> Translator:
        """For a person in their private chat or, without one, for a staff group."""
        core, texts = self.core, self.texts
        language = person and (texts.match(person.language) or texts.match(person.telegram_language))
        credit_name = await core.catalogue.credit_name.get_or("")
        return Translator(
            texts, language or texts.default, core.settings, core.clock(), credit_name, core.catalogue.units.last or {}
        )

    async def role(self, chat_id: int, user_id: int) -> Role:
        """Asked anew each time, so that someone who was removed or demoted loses access at once."""
        try:
            member = await self.bot.get_chat_member(chat_id, user_id)
        except ChatMigrated as moved:
            await setup.follow_group(self.core, chat_id, moved.new_chat_id)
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
