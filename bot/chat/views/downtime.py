"""Words a gap in the bot's service, with what may have been missed in it."""

from datetime import datetime

from bot.chat.screens import Screen
from bot.chat.views.reader import Reader
from bot.durations import DAY
from bot.present.markup import lines
from bot.store.records.messages import OutboxMessage

MESSAGES_KEPT_SECONDS = DAY
"""Telegram keeps a message for the bot this long."""


async def notice(reader: Reader, queued: OutboxMessage) -> Screen:
    t = reader.t
    since = queued.data["since"]
    until = queued.data["until"]
    days = {datetime.fromtimestamp(each, t.settings.zone).date() for each in (since, until)}
    worded = t.time if len(days) == 1 else t.when
    kept_from = until - MESSAGES_KEPT_SECONDS
    text = lines(
        t("downtime-restored" if queued.data["is_restored"] else "downtime", since=worded(since), until=worded(until)),
        "",
        t("downtime-lost", when=t.when(kept_from)) if since < kept_from else None,
        t("downtime-missed"),
    )
    return Screen(text)
