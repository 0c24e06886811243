"""Words the owner's report and the daily digest."""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from functools import partial

from babel import dates

from bot.chat.screens import Screen
from bot.chat.views.reader import Reader
from bot.loyalty.periods import Period
from bot.loyalty.reports.report import Report, Totals
from bot.loyalty.reports.sales import Comparison
from bot.present.markup import lines
from bot.present.translator import Translator, mask, shorten
from bot.store.records.messages import OutboxMessage

MOST_LISTED = 20
TOP_REWARDS = 3


def _figures(t: Translator, totals: Totals) -> dict[str, str]:
    return {"issued": t.number(totals.issued), "spent": t.number(totals.spent), "reversed": t.number(totals.reversed)}


def _section(heading: str, rows: list[str]) -> str | None:
    return "\n" + lines(heading, *rows) if rows else None


def dates_of(t: Translator, period: Period) -> str:
    if period.is_a_month:
        return dates.format_date(period.first, "LLLL y", locale=t.locale)
    return t.day(period.last) if period.days == 1 else f"{t.day(period.first)} – {t.day(period.last)}"


def _beside(t: Translator, name: str, now: int | Decimal, before: int | Decimal) -> str:
    """Words a figure beside that of the period before. A `Decimal` is money, and an `int` is a count."""
    shown = [t.amount(each) if isinstance(each, Decimal) else t.number(each) for each in (now, before)]
    trend = "▲" if now > before else "▼" if now < before else "="
    return t("report-beside", name=name, now=shown[0], before=shown[1], trend=trend)


def _ranked(t: Translator, now: Mapping[str, int], before: Mapping[str, int], name: Callable[[str], str]) -> list[str]:
    order = sorted({*now, *before}, key=lambda each: (-now.get(each, 0), -before.get(each, 0), each))
    return [_beside(t, name(each), now.get(each, 0), before.get(each, 0)) for each in order]


def _source(t: Translator, source: str) -> str:
    kind, _, name = source.partition(":")
    return t.plain("source-named-poster", name=name) if name else t.plain(f"source-{kind}")


def _does_it_pay(t: Translator, comparison: Comparison) -> str:
    now = comparison.now
    before = comparison.before
    since = comparison.known_since
    joins = _ranked(t, now.joins, before.joins, partial(_source, t))
    rewards = _ranked(t, now.rewards, before.rewards, lambda title: shorten(t.title(title), 60))
    return lines(
        t("report-title", period=dates_of(t, now.period)),
        t("report-so-far" if comparison.is_running else "report-against", period=dates_of(t, before.period)),
        "",
        _beside(t, t.plain("report-sales"), now.sales, before.sales),
        _beside(t, t.plain("report-turnover"), now.turnover, before.turnover),
        _beside(t, t.plain("report-buyers"), now.buyers, before.buyers),
        _beside(t, t.plain("report-new"), now.new, before.new),
        _beside(t, t.plain("report-returning"), now.returning, before.returning),
        None if since is None else t("report-incomplete", when=t.when(since)),
        _section(t("report-joins"), joins),
        _section(t("report-rewards"), rewards[:TOP_REWARDS]),
    )


def flags_text(t: Translator, report: Report) -> str | None:
    """Words the report's flags, which are for managers only."""
    flags = [
        t(
            "report-flag",
            name=flag.actor_name or "",
            customer=mask(flag.email),
            count=flag.times,
            credits=t.credits(flag.credits),
        )
        for flag in report.flags[:MOST_LISTED]
    ]
    if (further := len(report.flags) - MOST_LISTED) > 0:
        flags.append(t("report-more-flags", count=further))
    return lines(f"{t('report-flags')} · {dates_of(t, report.period)}", *flags) if flags else None


def report_text(t: Translator, comparison: Comparison, report: Report, shops: Mapping[str, str]) -> str:
    sources = [
        *sorted(report.employees.values(), key=lambda employee: -employee[1].issued),
        (t.plain("report-customers"), report.by_customers),
        (t.plain("report-outside"), report.outside),
    ]
    by_shop = [(shops.get(uuid) or uuid or "?", totals) for uuid, totals in report.shops.items()]

    def rows(named: list[tuple[str, Totals]]) -> list[str]:
        return [t("report-row", name=name, **_figures(t, totals)) for name, totals in named if totals != Totals()]

    links = [
        t("report-token-row", name=each.actor_name or "", count=each.times, credits=t.credits(each.credits))
        for each in report.tokens
    ]
    still_open = ", ".join(op.ref for op in report.open[:MOST_LISTED]) + "…" * (len(report.open) > MOST_LISTED)
    return lines(
        _does_it_pay(t, comparison),
        "",
        t("report-totals", **_figures(t, report.total)),
        _section(t("report-by-employee"), rows(sources)),
        _section(t("report-by-shop"), rows(by_shop)),
        _section(t("report-tokens"), [*links]),
        "",
        t("report-open", count=len(report.open), refs=still_open) if report.open else t("pending-none"),
    )


def _verdict(t: Translator, checked: int | None, differences: int) -> str:
    if checked is None:
        return t("digest-unchecked")
    return t("digest-differences", count=differences) if differences else t("digest-agrees", count=checked)


async def digest(reader: Reader, queued: OutboxMessage) -> Screen:
    t = reader.t
    data = queued.data
    head: list[str] = []
    if "day" in data:
        totals = t("report-totals", **_figures(t, Totals(**data["totals"])))
        head = [
            t("digest-title", day=t.day(date.fromisoformat(data["day"]))),
            totals,
            "",
            _verdict(t, data["checked"], data["count"]),
        ]
    differences = [
        t(
            each["key"],
            ref=each["ref"],
            ours=t.credits(each.get("ours"), signed=True),
            theirs=t.credits(each.get("theirs"), signed=True),
        )
        for each in data["differences"]
    ]
    return Screen(lines(*head, *differences))
