"""/report and /export."""

import asyncio
from collections.abc import Collection

from telegram.error import BadRequest, Forbidden, TelegramError

from bot.chat import export as csv_export
from bot.chat.screens import Screen
from bot.chat.views.reports import report_text
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import periods
from bot.loyalty.insight import reports
from bot.loyalty.periods import Period
from bot.loyalty.problems import Mistyped, Problem


def _period(visit: StaffVisit, names: Collection[str]) -> Period:
    """The first name is the default. Each may also be typed in the group's language."""
    typed = visit.arguments.casefold()
    for name in names:
        if typed in ("", name, visit.t.plain(f"span-{name}").casefold()):
            return periods.named(name, visit.core.settings.zone, visit.core.clock())
    raise Mistyped("period-unknown", choices=", ".join(visit.t.plain(f"span-{name}") for name in names))


@staff.command("report", managers=True)
async def report(visit: StaffVisit) -> Screen:
    from bot.chat.views import chart  # Pillow is loaded only when a chart is wanted

    built = await reports.report(visit.core, visit.actor, _period(visit, ("today", "week", "month")))
    picture = await asyncio.to_thread(chart.draw, built, visit.t.number)
    return Screen(report_text(visit.t, built, await visit.core.catalogue.shops.get_or({})), photo=picture)


@staff.command("export", managers=True)
async def export(visit: StaffVisit) -> Screen:
    t, period = visit.t, _period(visit, ("month", "today", "week", "year", "all"))
    try:
        rows = await csv_export.send(visit.kit, t, visit.actor, period)
    except (Forbidden, BadRequest):
        raise Problem("export-start-first", bot=visit.kit.bot.username) from None
    except TelegramError:
        raise Problem("telegram-unreachable") from None
    return Screen(t("export-sent", name=visit.name, count=rows))
