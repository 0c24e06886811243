"""Handles /campaigns, which shows what each one did, and the buttons that stop and resume one."""

from decimal import Decimal
from math import ceil

from bot.chat.screens import Screen
from bot.chat.staff.common import no_arguments, tapped_subject
from bot.chat.views import campaigns as views
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.campaigns import announcements, results, timing
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.campaigns.results import Result
from bot.present.markup import lines
from bot.present.translator import Translator, shorten
from bot.store.records.campaigns import Campaign, Stage

PAGE_CAMPAIGNS = 5


@staff.command("campaigns", managers=True, group="managers")
@staff.tap("campaigns")
async def campaigns(visit: StaffVisit) -> Screen:
    no_arguments(visit)
    t = visit.t
    found, pooled = await results.overview(visit.core, visit.actor)
    if not found:
        return Screen(t("campaigns-none"))
    listed, page, has_more = page_of(found, PAGE_CAMPAIGNS, visit.page)
    entries = [await _entry(visit, campaign, result) for campaign, result in listed]
    if pooled and not page:
        entries.append(lines(t("campaigns-together"), _effect(t, pooled)))
    controls = [
        views.controls(t, campaign, f" · {shorten(views.title_of(t, campaign), 20)}")
        for campaign, _ in listed
        if not rules_of(campaign).recurs
    ]
    return Screen("\n\n".join(entries), [*controls, pager(t, page, has_more, "campaigns")])


async def _entry(visit: StaffVisit, campaign: Campaign, result: Result) -> str:
    t = visit.t
    head = t("campaign-head", title=views.title_of(t, campaign))
    if not rules_of(campaign).recurs:
        is_to_come = campaign.state == Stage.SCHEDULED
        start = timing.start_of(visit.core, campaign) if is_to_come else campaign.terms.started_at or campaign.due_at
        aside = t.when(start)
        status = views.status(visit.core, t, campaign)
    else:
        aside = t(f"value-{REMINDERS[campaign.kind].chosen(visit.core)}")
        status = None
    return lines(f"{head} · {aside}", status, await views.counts(visit.core, t, campaign, result), _effect(t, result))


def _effect(t: Translator, result: Result) -> str | None:
    if not result.is_a_trial:
        bought, people = result.group(None)
        key = "result-so-far" if result.final_at and not result.keeps_growing else "result-alone"
        return lines(t(key, bought=bought, count=people), t("result-no-comparison")) if people else None
    told = result.group(False)
    held_back = result.group(True)
    groups = t("result-groups", bought=told.bought, count=told.people, others=held_back.bought, held=held_back.people)
    return lines(groups if told.people or held_back.people else None, _verdict(t, result))


def _verdict(t: Translator, result: Result) -> str:
    if not (extra := result.extra_visits):
        return t("result-too-early", when=t.when(result.final_at)) if result.final_at else t("result-too-few")
    if extra.includes_zero:
        anything = t("result-anything", low=ceil(-extra.low), high=ceil(extra.high))
        return lines(t("result-too-few"), anything, t("result-wider") if result.keeps_growing else None)
    low, high = (_figure(t, end) for end in extra)
    return t("result-more", low=low, high=high) if extra.low > 0 else t("result-fewer", low=high, high=low)


def _figure(t: Translator, visits: float) -> str:
    """Formats the number without its sign. A fraction shows where rounding would make it nothing."""
    return t.number(round(abs(visits)) or max(Decimal("0.1"), round(Decimal(abs(visits)), 1)))


async def _afterwards(visit: StaffVisit) -> Screen | None:
    """Draws the list again if the tap was on it. A progress message is edited by the outbox."""
    return None if await tapped_subject(visit) else await campaigns(visit)


@staff.tap("halt")
async def stop(visit: StaffVisit) -> Screen | None:
    await announcements.stop(visit.core, visit.actor, visit.arguments)
    return await _afterwards(visit)


@staff.tap("resume")
async def resume(visit: StaffVisit) -> Screen | None:
    await announcements.resume(visit.core, visit.actor, visit.arguments)
    return await _afterwards(visit)
