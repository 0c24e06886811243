"""Words how to pair a group. It never shows the code, since anyone can add the bot to a group."""

from bot.chat.screens import Screen
from bot.chat.views.reader import Reader
from bot.store.records.messages import OutboxMessage


async def greeting(reader: Reader, queued: OutboxMessage) -> Screen | None:
    if reader.kit.core.settings.staff_chat_id is not None:
        return None  # the link has brought its code along after all
    return Screen(reader.t("pairing-how", bot=reader.kit.bot.username))
