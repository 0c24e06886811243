"""Handles /report and /export."""

import asyncio
from collections.abc import Collection

from telegram.error import TelegramError

from bot.chat.screens import Screen
from bot.chat.staff import export as csv_export
from bot.chat.staff.common import writing_privately
from bot.chat.views.reports import flags_text, report_text
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import periods
from bot.loyalty.periods import Period
from bot.loyalty.problems import Mistyped, Problem
from bot.loyalty.reports import report
from bot.present.markup import lines
from bot.present.parsing import months
from bot.present.translator import shorten


def _period(visit: StaffVisit, names: Collection[str]) -> Period:
    """Reads the period that was typed after the command.

    The first name is the default. Each may also be typed in the reader's language, as may a month.
    """
    t = visit.t
    typed = visit.arguments.casefold()
    zone = visit.core.settings.zone
    now = visit.core.clock()
    for name in names:
        if typed.replace("'", "’") in ("", name, t.plain(f"span-{name}").casefold()):
            return periods.named(name, zone, now)
    if month := months.month(typed, (t.language, "en"), visit.core.local_time().date()):
        return periods.month(*month, zone)
    choices = [*(t.plain(f"span-{name}") for name in names), t.plain("span-a-month")]
    raise Mistyped("period-unknown", choices=", ".join(choices))


@staff.command("report", managers=True, group="managers")
async def show_report(visit: StaffVisit) -> Screen:
    from bot.chat.views import chart  # Pillow is loaded only when a chart is wanted

    t = visit.t
    period = _period(visit, ("today", "yesterday", "week", "month"))
    comparison, built = await report.report(visit.core, visit.actor, period)
    picture = await asyncio.to_thread(chart.draw, t, comparison, built)
    text = report_text(t, comparison, built, await visit.core.catalogue.shops.get_or({}))
    if missing := chart.left_out(t, built.period):
        text = lines(text, "", t("chart-left-out", text=shorten(missing, 40)))
    if flags := flags_text(t, built):
        text = lines(text, "", flags if visit.chat_id > 0 else await _send_privately(visit, flags))
    return Screen(text, photo=picture)


async def _send_privately(visit: StaffVisit, text: str) -> str | None:
    """Sends the text to the manager in private. Returns what the group is told if that fails."""
    try:
        for part in Screen(text).parts():
            await visit.kit.sender.show(visit.actor.id, None, part)
    except TelegramError:
        return visit.t("report-more-in-private", bot=visit.kit.bot.username)
    return None


@staff.command("export", managers=True, group="managers")
async def export(visit: StaffVisit) -> Screen:
    t = visit.t
    period = _period(visit, ("month", "today", "yesterday", "week", "year", "all"))
    with writing_privately(Problem("export-start-first", bot=visit.kit.bot.username)):
        rows = await csv_export.send(visit.kit, t, visit.actor, period)
    return Screen(t("export-sent", name=visit.name, count=rows))
