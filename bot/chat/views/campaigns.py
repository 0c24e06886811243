"""Draws a campaign as customers get it, the question that comes first, and its progress for the manager."""

from bot.chat.screens import Button, Screen, button
from bot.chat.views.reader import Reader
from bot.loyalty.campaigns import hours, results, stages
from bot.loyalty.campaigns.planning import rules_of
from bot.loyalty.campaigns.results import Result
from bot.loyalty.campaigns.rules import Turn
from bot.loyalty.members import news
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.present.texts import strip_markup
from bot.present.translator import Translator, shorten
from bot.required import required
from bot.store.records.campaigns import Campaign, DeliveryState, Stage, Terms
from bot.store.records.messages import OutboxMessage


def consent_buttons(t: Translator) -> list[Button]:
    return [button(t.plain("button-news-yes"), "news", "on"), button(t.plain("button-news-no"), "news", "off")]


async def consent_question(reader: Reader, queued: OutboxMessage) -> Screen | None:
    if not reader.person or not reader.person.contact_uuid or reader.person.news_answered_at:
        return None
    await news.note_asked(reader.kit.core, reader.person)
    return Screen(reader.t("news-question"), [consent_buttons(reader.t)], quiet=True)


def opt_out(t: Translator) -> list[Button]:
    return [button(t.plain("button-news-stop"), "news", "off", "kept")]


def announcement(t: Translator, terms: Terms, code: str = "··········", expires_at: float | None = None) -> Screen:
    voucher = t("news-voucher", title=shorten(t.title(terms.promotion_name), 60), code=code)
    until = f" · {t('wallet-until', when=t.when(expires_at))}" if expires_at else ""
    return Screen(lines(terms.markup, "", voucher + until if terms.promotion_uuid else None), [opt_out(t)], terms.photo)


def message(t: Translator, turn: Turn) -> Screen:
    if fact := turn.fact:
        text = t(
            f"remind-{turn.campaign.kind}",
            title=t.title(fact.title),
            credits=t.credits(fact.credits),
            when=t.when(fact.when),
        )
        return Screen(text, [opt_out(t)])
    if not turn.voucher:
        return announcement(t, turn.campaign.terms)
    return announcement(t, turn.campaign.terms, required(turn.voucher.item.code), turn.voucher.item.expires_at)


def title_of(t: Translator, campaign: Campaign) -> str:
    if rules_of(campaign).recurs:
        return t.plain(f"option-{campaign.kind}")
    return shorten(" ".join(strip_markup(campaign.terms.markup).split()), 60) or "🖼"


def status(t: Translator, campaign: Campaign) -> str | None:
    terms = campaign.terms
    start = hours.next_open(t.settings.zone, max(t.now, campaign.due_at or 0))
    if campaign.state in (Stage.SCHEDULED, Stage.SENDING):
        return t("campaign-waits", when=t.when(start)) if start > t.now else t("campaign-sending")
    if campaign.state == Stage.DONE:
        return None
    cause = t.problem(Problem(terms.reason or "went-wrong", **terms.reason_values))
    return t("campaign-paused" if campaign.state == Stage.PAUSED else "campaign-stopped", cause=cause)


def counts(t: Translator, campaign: Campaign, result: Result) -> str:
    waiting = result.count(DeliveryState.WAITING)
    skipped = result.count(DeliveryState.SKIPPED)
    if rules_of(campaign).recurs:  # most turns only ask Leat whether there is anything to say
        waiting = 0
        skipped = 0
    elif campaign.state == Stage.STOPPED:
        skipped += waiting
        waiting = 0
    else:
        waiting -= result.yet_to_hold_back
    figures = {
        "count-sent": result.count(DeliveryState.SENT),
        "count-waiting": waiting,
        "count-held-back": result.count(DeliveryState.HELD_BACK),
        "count-skipped": skipped,
        "count-no-voucher": result.count(DeliveryState.NO_VOUCHER),
        "count-unsure": result.count(DeliveryState.UNSURE),
        "count-opted-out": result.opted_out,
    }
    return " · ".join(t(key, count=count) for key, count in figures.items() if count or key == "count-sent")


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
    campaign, result = await results.progress_of(reader.kit.core, required(queued.subject).partition(":")[2])
    text = lines(
        t("campaign-head", title=title_of(t, campaign)),
        status(t, campaign) or t("campaign-done"),
        counts(t, campaign, result) if result.count() else None,
        t("receipt-by", name=campaign.terms.actor_name),
    )
    return Screen(text, [controls(t, campaign)], quiet=True)
