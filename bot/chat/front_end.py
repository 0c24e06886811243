"""What handlers and views need beyond the core: Telegram, and the words."""

from dataclasses import dataclass
from typing import Any

from telegram import Bot, ChatMember
from telegram.error import BadRequest, ChatMigrated, EndPointNotFound, Forbidden, InvalidToken, TelegramError

from bot.chat.transport.sender import Sender
from bot.leat.models import Programme
from bot.loyalty.contacts import customers
from bot.loyalty.core import Core
from bot.loyalty.problems import Unreachable
from bot.loyalty.shop import desks
from bot.loyalty.shop.access import Role
from bot.present.texts import Texts
from bot.present.translator import Translator
from bot.store import people
from bot.store.records.people import Person


@dataclass(frozen=True, slots=True)
class FrontEnd:
    core: Core
    bot: Bot
    sender: Sender
    texts: Texts

    @property
    def language(self) -> str:
        """The staff groups'. One that /setup chose may since have lost its folder."""
        return self.texts.match(self.core.settings.default_language) or self.texts.default

    async def translator(self, person: Person | None = None) -> Translator:
        """For a person in their private chat or, without one, for a staff group."""
        core = self.core
        texts = self.texts
        language = person and (texts.match(person.language) or texts.match(person.telegram_language))
        programme = await core.catalogue.programme.get_or(Programme())
        credit_name = core.settings.credit_name or programme.custom_credit_name.strip()
        units = core.catalogue.units.last or {}
        return Translator(texts, language or self.language, core.settings, core.clock(), credit_name, units)

    async def programme_name(self) -> str:
        """What customers know the shop by."""
        catalogue = self.core.catalogue
        name = (await catalogue.programme.get_or(Programme())).name.strip()
        return name or (await catalogue.shops.get_or({})).get(self.core.settings.leat_shop_uuid or "", "").strip()

    async def check_username(self, username: str | None) -> None:
        """Has Telegram say whether the person who is remembered under it still has it."""
        if not username:
            return
        async with self.core.db.read() as db:
            person = await people.find(db, "username", username)
        if not person:
            return
        try:
            chat: Any = await self.bot.do_api_request("getChat", {"chat_id": person.user_id})
        except (BadRequest, Forbidden, EndPointNotFound, InvalidToken):
            return  # it will not say, so the name that they last wrote under has to do
        except TelegramError:
            raise Unreachable("telegram-unreachable") from None
        actual = chat.get("username", "").lower() if isinstance(chat, dict) and "first_name" in chat else username
        if actual != username:
            await customers.change(self.core, person, username=actual or None)

    async def role(self, chat_id: int, user_id: int) -> Role:
        """Asked anew each time, so that someone who was removed or demoted loses access at once."""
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
