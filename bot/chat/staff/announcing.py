"""Handles /announce: the preview, and the choices under it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from math import ceil

from babel import dates

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import drafts
from bot.chat.staff.common import writing_privately
from bot.chat.views import campaigns as views
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.campaigns import announcements, hours
from bot.loyalty.campaigns.announcements import OutOfDate, Promise
from bot.loyalty.core import fingerprint
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.required import required
from bot.store.records.campaigns import Audience, Campaign

PAGE_PROMOTIONS = 10


@staff.command("announce", managers=True, group="managers", free_text=True)
async def announce(visit: StaffVisit) -> Screen:
    visit.actor.require_manager(of_main_group=True)
    terms = drafts.draft_in(required(visit.message), visit.kit.bot.id)
    campaign = await announcements.draft(visit.core, visit.actor, visit.key, terms)
    return replace(
        await _choices(visit, campaign), lead=replace(views.announcement(visit.t, campaign.terms), buttons=())
    )


async def _choices(visit: StaffVisit, campaign: Campaign, note: str | None = None, *, afresh: bool = False) -> Screen:
    t = visit.t
    terms = campaign.terms
    now = visit.core.clock()
    preview = await announcements.preview(visit.core, campaign, afresh=afresh)
    text = lines(
        t("draft-head", title=views.title_of(t, campaign)),
        *(t(each) for each in terms.notes),
        "",
        t("draft-audience", audience=t.plain(f"audience-{terms.audience}"), count=preview.audience),
        None if preview.is_complete else t("draft-reading"),
        t("report-behind", when=t.time(preview.known_until)) if preview.known_until else None,
        t("draft-close") if terms.audience == Audience.CLOSE else None,
        t("draft-resting", count=preview.resting) if preview.resting else None,
        None if preview.audience or terms.audience != Audience.EVERYONE else t("draft-nobody"),
        t("draft-holds-back") if terms.holds_back else None,
        t("draft-voucher", title=t.title(terms.promotion_name)) if terms.promotion_uuid else None,
        t("campaign-waits", when=t.when(preview.start)) if preview.is_later else None,
        t("draft-clash", when=t.when(preview.clash)) if preview.clash else None,
        t("draft-skews") if preview.skews else None,
        t("draft-restored", when=t.when(preview.restored_at)) if preview.restored_at else None,
        note and f"\n{note}",
    )

    def choice(key: str, name: str, *arguments: object) -> Button:
        return button(t.plain(key), name, campaign.ref, *arguments)

    label = "button-send-at-most" if terms.audience == Audience.CLOSE else "button-send"
    promise = (preview.recipients, preview.audience, ceil(now * 1000))
    send = button(t.plain(label, count=preview.recipients), "send", campaign.ref, *promise)
    half = choice("button-hold-none" if terms.holds_back else "button-hold-half", "half", int(not terms.holds_back))
    others = [
        choice("button-audience", "audience"),
        choice("button-time", "when"),
        button(t.plain("button-voucher"), "promotions", 0, campaign.ref),
        choice("button-test", "test"),
    ]
    return Screen(text, [[send], *in_rows(others, 2), [half], [choice("button-cancel", "discard")]])


async def _draft(visit: StaffVisit) -> Campaign:
    return await announcements.open_draft(visit.core, visit.actor, visit.argument(0))


async def _change(visit: StaffVisit, **terms: object) -> Screen:
    return await _choices(visit, await announcements.change(visit.core, visit.actor, visit.argument(0), **terms))


def _menu(visit: StaffVisit, text: str, campaign: Campaign, rows: Sequence[Sequence[Button]]) -> Screen:
    return Screen(text, [*rows, [button(visit.t.plain("button-back"), "draft", campaign.ref)]])


@staff.tap("draft")
async def back(visit: StaffVisit) -> Screen:
    return await _choices(visit, await _draft(visit))


def _promise(visit: StaffVisit) -> Promise | None:
    """Reads what the preview said from its button. The buttons of earlier releases do not carry that."""
    if not (said := re.fullmatch(r"\w+:(\d{1,9}):(\d{1,9}):(\d{1,15})", visit.arguments)):
        return None
    return Promise(recipients=int(said[1]), audience=int(said[2]), at=int(said[3]) / 1000)


@staff.tap("send")
async def send(visit: StaffVisit) -> Screen | None:
    place = (visit.chat_id, visit.thread_id, required(visit.tapped))
    try:
        await announcements.send(visit.core, visit.actor, visit.argument(0), *place, _promise(visit))
    except OutOfDate as problem:
        return await _choices(visit, await _draft(visit), visit.t.problem(problem), afresh=True)
    return None


@staff.tap("discard")
async def discard(visit: StaffVisit) -> Screen:
    await announcements.discard(visit.core, visit.actor, visit.argument(0))
    return Screen(visit.t("cancelled"))


@staff.tap("half")
async def hold_back(visit: StaffVisit) -> Screen:
    return await _change(visit, holds_back=bool(visit.number(1)))


@staff.tap("audience")
async def audience(visit: StaffVisit) -> Screen:
    t = visit.t
    if visit.argument(1) in list(Audience):
        return await _change(visit, audience=Audience(visit.argument(1)))
    campaign = await _draft(visit)
    choices = [[button(t.plain(f"audience-{each}"), "audience", campaign.ref, each)] for each in Audience]
    return _menu(visit, t("draft-audiences"), campaign, choices)


@staff.tap("when")
async def when(visit: StaffVisit) -> Screen:
    """Lets the manager choose a day, and then an hour of it."""
    t = visit.t
    zone = visit.core.settings.zone
    chosen = visit.argument(1)
    if chosen.isdecimal() and len(chosen) < 12:
        return await _change(visit, wanted_at=int(chosen) or None)
    campaign = await _draft(visit)
    today = visit.core.local_time().date()

    def starts_on(day: date) -> list[datetime]:
        starts = (datetime.combine(day, time(hour), zone) for hour in range(hours.FIRST_HOUR, hours.LAST_HOUR))
        return [each for each in starts if each.timestamp() > t.now]

    def choice(label: str, value: object) -> Button:
        return button(label, "when", campaign.ref, value)

    days = [today + timedelta(days=ahead) for ahead in range(announcements.FURTHEST_DAYS)]
    if day := next((each for each in days if each.isoformat() == chosen), None):
        times = [
            choice(dates.format_time(each, "short", locale=t.locale), int(each.timestamp())) for each in starts_on(day)
        ]
        heading = lines(t("draft-when"), "", dates.format_date(day, "full", locale=t.locale))
        return _menu(visit, heading, campaign, in_rows(times, 4))
    choices = [
        choice(dates.format_skeleton("MMMEd", each, locale=t.locale), each.isoformat())
        for each in days
        if starts_on(each)
    ]
    return _menu(visit, t("draft-when"), campaign, [[choice(t.plain("button-at-once"), 0)], *in_rows(choices, 3)])


@staff.tap("promotions")
async def promotions(visit: StaffVisit) -> Screen:
    t = visit.t
    campaign = await announcements.open_draft(visit.core, visit.actor, visit.argument(1))
    found = await announcements.promotions(visit.core)
    listed, page, has_more = page_of(found, PAGE_PROMOTIONS, visit.page)
    choices = [[button(t.title(each.name), "promotion", campaign.ref, fingerprint(each.uuid))] for each in listed]
    none = [button(t.plain("button-no-voucher"), "promotion", campaign.ref)] * bool(campaign.terms.promotion_uuid)
    text = t("draft-promotions" if found else "draft-no-promotions")
    return _menu(visit, text, campaign, [*choices, pager(t, page, has_more, "promotions", campaign.ref), none])


@staff.tap("promotion")
async def promotion(visit: StaffVisit) -> Screen:
    if not visit.argument(1):
        return await _change(visit, promotion_uuid=None, promotion_name="")
    for each in await announcements.promotions(visit.core):
        if fingerprint(each.uuid) == visit.argument(1):
            return await _change(visit, promotion_uuid=each.uuid, promotion_name=each.name)
    raise Problem("button-stale")


@staff.tap("test")
async def test(visit: StaffVisit) -> Screen:
    """Sends the draft to the manager in private. The test issues no voucher and counts nowhere."""
    campaign = await _draft(visit)
    with writing_privately(Problem("test-start-first", bot=visit.kit.bot.username)):
        await visit.kit.sender.show(visit.actor.id, None, views.announcement(visit.t, campaign.terms))
    return await _choices(visit, campaign, visit.t("draft-tested", name=visit.name))
