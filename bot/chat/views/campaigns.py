"""Draws a campaign as customers get it, the question that comes first, and its progress for the manager."""

import json
from collections.abc import Sequence

from bot.chat.screens import Button, Screen, button
from bot.chat.views.reader import Reader
from bot.loyalty.campaigns import results, stages, timing
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.results import Result
from bot.loyalty.campaigns.rules import Fact, Turn
from bot.loyalty.core import Core
from bot.loyalty.members import news
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.present.texts import strip_markup
from bot.present.translator import Translator, shorten
from bot.required import required
from bot.store.records.campaigns import Campaign, DeliveryState, Reason, Stage, Terms
from bot.store.records.messages import OutboxMessage
from bot.store.records.operation_parts import Item

MOST_FACTS = 10


def consent_buttons(t: Translator) -> list[Button]:
    return [button(t.plain("button-news-yes"), "news", "on"), button(t.plain("button-news-no"), "news", "off")]


async def consent_question(reader: Reader, queued: OutboxMessage) -> Screen | None:
    if not reader.person or not reader.person.contact_uuid or reader.person.news_answered_at:
        return None
    await news.note_asked(reader.kit.core, reader.person)
    return Screen(reader.t("news-question"), [consent_buttons(reader.t)], quiet=True)


def opt_out(t: Translator) -> list[Button]:
    return [button(t.plain("button-news-stop"), "news", "off", "kept")]


def announcement(t: Translator, terms: Terms, item: Item | None = None) -> Screen:
    """Draws the announcement. Without the voucher that was made, dots stand for its code."""
    item = item or Item(code="··········")
    voucher = t("news-voucher", title=shorten(t.title(terms.promotion_name), 60), code=item.code or "")
    line = " · ".join(filter(None, (voucher, t.validity(item.starts_at, item.expires_at))))
    return Screen(lines(terms.markup, "", line if terms.promotion_uuid else None), [opt_out(t)], terms.photo)


def reminder(t: Translator, kind: str, facts: Sequence[Fact]) -> str:
    said = [
        t(
            f"remind-{kind}",
            title=shorten(t.title(each.title), 100),
            credits=t.credits(each.credits),
            when=t.when(each.when),
        )
        for each in facts[:MOST_FACTS]
    ]
    return lines(*said, t("remind-more", count=len(facts) - MOST_FACTS) if len(facts) > MOST_FACTS else None)


def message(t: Translator, turn: Turn) -> Screen:
    if turn.facts:
        return Screen(reminder(t, turn.campaign.kind, turn.facts), [opt_out(t)])
    return announcement(t, turn.campaign.terms, turn.voucher.item if turn.voucher else None)


def title_of(t: Translator, campaign: Campaign) -> str:
    if rules_of(campaign).recurs:
        return t.plain(f"option-{campaign.kind}")
    return shorten(" ".join(strip_markup(campaign.terms.markup).split()), 60) or "🖼"


def status(core: Core, t: Translator, campaign: Campaign) -> str | None:
    terms = campaign.terms
    if campaign.state == Stage.DONE:
        return None
    cause = t.problem(Problem(terms.reason or "went-wrong", **terms.reason_values))
    if campaign.state in (Stage.PAUSED, Stage.STOPPED):
        return t("campaign-paused" if campaign.state == Stage.PAUSED else "campaign-stopped", cause=cause)
    if start := timing.waits_until(core, campaign):
        return t("campaign-waits", when=t.when(start))
    return t("campaign-stuck", cause=cause) if terms.stuck_since else t("campaign-sending")


async def counts(core: Core, t: Translator, campaign: Campaign, result: Result) -> str:
    recurs = rules_of(campaign).recurs  # Most of a reminder's turns only ask Leat whether there is anything to say.
    left_out = {} if recurs else results.left_out(campaign, result)
    is_over = recurs or campaign.state == Stage.STOPPED
    figures = {
        "count-sent": result.count(DeliveryState.SENT),
        "count-waiting": 0 if is_over else result.count(DeliveryState.WAITING) - result.yet_to_hold_back,
        "count-held-back": result.count(DeliveryState.HELD_BACK),
        "count-skipped": sum(left_out.values()),
        "count-no-voucher": result.count(DeliveryState.NO_VOUCHER),
        "count-unsure": result.count(DeliveryState.UNSURE),
        "count-opted-out": result.opted_out,
    }
    blocked = result.count(DeliveryState.BLOCKED)
    return lines(
        " · ".join(t(key, count=count) for key, count in figures.items() if count or key == "count-sent"),
        *(t(f"left-{each}", count=left_out[each]) for each in Reason if each in left_out),
        t("left-blocked", count=blocked) if blocked else None,
        await _vouchers(core, t, campaign, result),
    )


async def _vouchers(core: Core, t: Translator, campaign: Campaign, result: Result) -> str | None:
    if not (issued := await results.vouchers_of(core, campaign)):
        return None
    figures = {"count-vouchers": issued.made}
    if campaign.state != Stage.SENDING:  # While it is, these two are only the turns under way.
        figures["count-vouchers-untold"] = max(0, issued.made - result.count(DeliveryState.SENT, DeliveryState.UNSURE))
        figures["count-vouchers-unanswered"] = issued.unanswered
    return " · ".join(t(key, count=count) for key, count in figures.items() if count or key == "count-vouchers")


def stop_data(campaign: Campaign) -> str:
    """Returns the Stop button's data as it stands in the JSON of a tap. Where it is only shown, its key differs."""
    return json.dumps({"data": button("", "halt", campaign.ref).data})[1:-1]


def controls(t: Translator, campaign: Campaign, suffix: str = "") -> list[Button]:
    """Puts Stop last, as the button that goes ahead always comes first."""
    buttons = []
    if campaign.state == Stage.PAUSED:
        buttons.append(button(t.plain("button-resume") + suffix, "resume", campaign.ref))
    if stages.can_move(campaign, Stage.STOPPED):
        buttons.append(button(t.plain("button-stop") + suffix, "halt", campaign.ref))
    return buttons


async def progress(reader: Reader, queued: OutboxMessage) -> Screen:
    t = reader.t
    core = reader.kit.core
    campaign, result = await results.progress_of(core, required(queued.subject).partition(":")[2])
    has_figures = result.count() or campaign.state in (Stage.DONE, Stage.STOPPED)
    text = lines(
        t("campaign-head", title=title_of(t, campaign)),
        status(core, t, campaign) or t("campaign-done" if result.count(DeliveryState.SENT) else "campaign-in-vain"),
        await counts(core, t, campaign, result) if has_figures else None,
        t("receipt-by", name=campaign.terms.actor_name),
    )
    return Screen(text, [controls(t, campaign)], quiet=True)


async def call(reader: Reader, queued: OutboxMessage) -> Screen | None:
    """Calls a manager to an announcement that has paused, or has ended without reaching anybody."""
    t = reader.t
    core = reader.kit.core
    campaign, result = await results.progress_of(core, queued.data["ref"])
    head = t("campaign-head", title=title_of(t, campaign))
    if campaign.state != queued.data["stage"]:
        return None
    if campaign.state == Stage.PAUSED:
        return Screen(lines(t("paused-call"), head, status(core, t, campaign)))
    return Screen(lines(t("in-vain-call"), head, await counts(core, t, campaign, result)))
