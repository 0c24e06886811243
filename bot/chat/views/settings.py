"""Words a setting's value, and the announcement of a change."""

from typing import Any

from bot.chat.screens import Screen
from bot.chat.views.reader import Reader
from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.shop import editable_settings
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present.translator import Translator, language_name
from bot.store.records.messages import OutboxMessage


def shown(t: Translator, option: str, value: Any) -> str:
    if value is None:
        return t.plain("value-as-in-leat")
    if isinstance(value, bool):
        return t.plain("value-on" if value else "value-off")
    if option in REMINDERS:
        return t.plain({"on": "value-on", "everyone": "value-everyone", "off": "value-off"}[value])
    if option == "unit":
        return t.plain("value-money") if value == DEFAULT_UNIT else t.unit(value)
    if isinstance(value, int):
        return t.number(value)
    return language_name(t.texts.match(value) or t.texts.default) if option == "language" else str(value)


async def announcement(reader: Reader, queued: OutboxMessage) -> Screen:
    data = queued.data
    await editable_settings.refresh(reader.kit.core)  # Another process may have changed the very language.
    t = await reader.kit.translator()
    option = data["option"]
    old = shown(t, option, data["old"])
    new = shown(t, option, data["new"])
    message = "setup-confirmed" if old == new else "setup-changed"
    return Screen(t(message, name=data["name"], option=t.plain(f"option-{option}"), old=old, new=new))
