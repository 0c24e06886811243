"""The owner's report and the daily digest."""

from collections.abc import Mapping
from datetime import date

from bot.chat.screens import Screen, lines
from bot.chat.translator import Translator, mask
from bot.chat.views.reader import Reader
from bot.loyalty.insight.reports import Report, Totals
from bot.store.outbox import Letter

MOST_LISTED = 20


def _figures(t: Translator, totals: Totals) -> dict[str, str]:
    return {"issued": t.number(totals.issued), "spent": t.number(totals.spent), "reversed": t.number(totals.reversed)}


def _section(heading: str, rows: list[str]) -> str | None:
    return "\n" + lines(heading, *rows) if rows else None


def report_text(t: Translator, report: Report, shops: Mapping[str, str]) -> str:
    period = report.period
    span = t.day(period.last) if period.days == 1 else f"{t.day(period.first)} – {t.day(period.last)}"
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
    still_open = ", ".join(op.ref for op in report.open[:MOST_LISTED]) + "…" * (len(report.open) > MOST_LISTED)
    return lines(
        t("report-title", period=span),
        t("report-totals", **_figures(t, report.total)),
        _section(t("report-by-employee"), rows(sources)),
        _section(t("report-by-shop"), rows(by_shop)),
        _section(t("report-tokens"), [*links]),
        _section(t("report-flags"), [*flags]),
        "",
        t("report-open", count=len(report.open), refs=still_open) if report.open else t("pending-none"),
    )


def _verdict(t: Translator, checked: int | None, differences: int) -> str:
    if checked is None:
        return t("digest-unchecked")
    return t("digest-differences", count=differences) if differences else t("digest-agrees", count=checked)


async def digest(reader: Reader, letter: Letter) -> Screen:
    t, data = reader.t, letter.data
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
