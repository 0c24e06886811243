"""Handles /report, and the buttons to its other periods, shops and pages."""

import asyncio
from collections.abc import Mapping
from datetime import date

from telegram.error import TelegramError

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.views import reports as views
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import periods
from bot.loyalty.core import fingerprint
from bot.loyalty.periods import Period
from bot.loyalty.problems import Problem, Unreachable
from bot.loyalty.reports import membership, outstanding, report
from bot.loyalty.reports.report import Frame, Overview, Scope
from bot.present.markup import lines
from bot.present.parsing import spans
from bot.present.translator import Translator

OFFERED = ("today", "yesterday", "week", "last-week", "month", "last-month", "year")
SHOPS_SHOWN = 4
PAGE_SHOPS = 20
LONGEST_PERIOD = 366


async def _shops(visit: StaffVisit) -> dict[str, str]:
    return await visit.core.catalogue.shops.get_or({})


@staff.command("report", managers=True, group="managers")
async def show_report(visit: StaffVisit) -> Screen:
    t = visit.t
    if not (found := spans.with_a_shop(t, visit.arguments, await _shops(visit) or None)):
        raise spans.unknown(t, OFFERED)
    frame = await report.frame_of(visit.core, visit.actor, Scope(*found))
    return await _overview(visit, frame, await _send_flags(visit, frame))


def _link(label: str, name: str, scope: Scope, *first: object) -> Button:
    return button(label, name, *first, *_data(scope))


def _data(scope: Scope) -> tuple[object, ...]:
    period = scope.period
    return period.unit, period.first, period.days, fingerprint(scope.shop_uuid) if scope.shop_uuid else ""


async def _tapped_scope(visit: StaffVisit, skipped: int = 0) -> Scope:
    visit.actor.require_manager()
    try:
        unit, first, days, shop = visit.arguments.split(":")[skipped:]
        period = periods.of(periods.Unit(unit), date.fromisoformat(first), int(days), visit.core.settings.zone)
    except (ValueError, OverflowError):
        raise Problem("button-stale") from None
    if not (1 <= period.days <= LONGEST_PERIOD and _exists(visit, period)):
        raise Problem("button-stale")
    if not shop:
        return Scope(period)
    if not (shops := await _shops(visit)):
        raise Unreachable("report-shops-unread")
    if not (shop_uuid := next((each for each in shops if fingerprint(each) == shop), None)):
        raise Problem("button-stale")
    return Scope(period, shop_uuid)


def _exists(visit: StaffVisit, period: Period) -> bool:
    return periods.FIRST_DAY <= period.first <= visit.core.local_time().date()


async def _tapped_frame(visit: StaffVisit) -> Frame:
    return await report.frame_of(visit.core, visit.actor, await _tapped_scope(visit))


@staff.tap("report")
async def another(visit: StaffVisit) -> Screen:
    return await _overview(visit, await _tapped_frame(visit))


async def _overview(visit: StaffVisit, frame: Frame, note: str | None = None) -> Screen:
    t = visit.t
    shops = await _shops(visit)
    overview = await report.overview(visit.core, frame)
    async with visit.kit.drawing:
        picture, missing = await asyncio.to_thread(_chart, t, overview, views.shop_name(frame.scope, shops))
    text = lines(views.overview(t, overview, shops), missing and t("chart-left-out", text=missing[:40]), note)
    return Screen(text, _buttons(visit, frame.scope, shops), photo=picture)


def _chart(t: Translator, overview: Overview, shop: str | None) -> tuple[bytes, str | None]:
    from bot.chat.views import chart  # Pillow is loaded only when a chart is wanted, and not on the event loop.

    return chart.draw(t, overview, shop), chart.left_out(t, overview.now.period) or None


def _buttons(visit: StaffVisit, scope: Scope, shops: Mapping[str, str]) -> list[list[Button]]:
    t = visit.t
    period = scope.period
    pages = [
        _link(t.plain("button-report-staff"), "report-staff", scope),
        _link(t.plain("button-report-members"), "report-members", scope),
        _link(t.plain("button-report-rewards"), "report-rewards", scope),
    ]
    neighbours = [
        _link(label.format(views.dates_of(t, each)), "report", scope._replace(period=each))
        for label, each in (("‹ {}", period.before), ("{} ›", period.after))
        if _exists(visit, each)
    ]
    if len(shops) > SHOPS_SHOWN:
        others = [_link(t.plain("button-report-shop"), "report-shops", scope, 0)]
    else:
        others = _shop_buttons(scope, shops) if len(shops) > 1 else []
    every = [_link(t.plain("button-report-all"), "report", Scope(period))] * bool(scope.shop_uuid)
    return [pages, neighbours, *map(list, in_rows(every + others, 2))]


def _shop_buttons(scope: Scope, shops: Mapping[str, str]) -> list[Button]:
    by_name = sorted(shops, key=lambda uuid: shops[uuid].casefold())
    others = [each for each in by_name if each != scope.shop_uuid]
    return [_link(shops[each].strip() or each, "report", Scope(scope.period, each)) for each in others]


@staff.tap("report-shops")
async def choose_a_shop(visit: StaffVisit) -> Screen:
    scope = await _tapped_scope(visit, skipped=1)
    if not (shops := await _shops(visit)):
        raise Unreachable("report-shops-unread")
    listed, page, has_more = page_of(_shop_buttons(scope, shops), PAGE_SHOPS, visit.page)
    turning = pager(visit.t, page, has_more, "report-shops", *_data(scope))
    return Screen(visit.t("report-which-shop"), [*in_rows(listed, 2), turning])


@staff.tap("report-staff")
async def by_shop_and_employee(visit: StaffVisit) -> Screen:
    frame = await _tapped_frame(visit)
    text = views.breakdown(visit.t, await report.breakdown(visit.core, frame), await _shops(visit))
    return Screen(lines(text, "", await _send_flags(visit, frame)), is_new=True)


@staff.tap("report-members")
async def members(visit: StaffVisit) -> Screen:
    frame = await _tapped_frame(visit)
    return Screen(views.members(visit.t, await membership.membership(visit.core, frame)), is_new=True)


@staff.tap("report-rewards")
async def rewards(visit: StaffVisit) -> Screen:
    found = await outstanding.outstanding(visit.core, await _tapped_frame(visit))
    return Screen(views.rewards(visit.t, found, await _shops(visit)), is_new=True)


async def _send_flags(visit: StaffVisit, frame: Frame) -> str | None:
    """Sends any flags to the manager in private. Returns what they are told instead if that fails."""
    if not (text := views.flags(visit.t, frame.scope.period, await report.flags(visit.core, frame))):
        return None
    try:
        for part in Screen(text).parts():
            await visit.kit.sender.show(visit.actor.id, None, part)
    except TelegramError:
        return visit.t("report-more-in-private", bot=visit.kit.bot.username)
    return None
