"""Holds what the chat and the Mini App both need beyond the core."""

from collections.abc import Callable
from dataclasses import dataclass

from bot.leat.models import Programme
from bot.loyalty.core import Core
from bot.loyalty.shop import stamps
from bot.present.texts import Texts
from bot.present.translator import Translator
from bot.store.records.people import Person


@dataclass(frozen=True, slots=True)
class Door:
    core: Core
    texts: Texts
    bot_id: Callable[[], int]
    bot_name: Callable[[], str]
    """Telegram tells the bot its id and username only once it has started."""

    @property
    def language(self) -> str:
        """Returns the staff groups' language. One that /setup chose may since have lost its folder."""
        return self.texts.match(self.core.settings.default_language) or self.texts.default

    async def translator(self, person: Person | None = None) -> Translator:
        """Words things for a person in their private chat or, without one, for a staff group."""
        core = self.core
        texts = self.texts
        language = person and (texts.match(person.language) or texts.match(person.telegram_language))
        programme = await core.catalogue.programme.get_or(Programme())
        credit_name = core.settings.credit_name or programme.custom_credit_name.strip()
        units = core.catalogue.units.last or {}
        in_stamps = stamps.are_credits(core)
        return Translator(
            texts, language or self.language, core.settings, core.clock(), credit_name, units, in_stamps=in_stamps
        )

    async def programme_name(self) -> str:
        """Returns what customers know the shop by."""
        catalogue = self.core.catalogue
        name = (await catalogue.programme.get_or(Programme())).name.strip()
        return name or (await catalogue.shops.get_or({})).get(self.core.settings.leat_shop_uuid or "", "").strip()
