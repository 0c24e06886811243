"""Words the pages of the owner's report."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from math import inf

from babel import dates, numbers

from bot.loyalty.periods import Period, Unit
from bot.loyalty.reports.figures import Corrections, Totals
from bot.loyalty.reports.membership import Membership, Newcomers
from bot.loyalty.reports.outstanding import Outstanding
from bot.loyalty.reports.report import Breakdown, Frame, Overview, Scope
from bot.loyalty.roster.filling import Standing
from bot.loyalty.shop import counting
from bot.present.markup import as_text, lines
from bot.present.translator import Translator, shorten
from bot.store.records.report import Pair

MOST_LISTED = 20
MOST_OPEN = 3
TOP_REWARDS = 10


def dates_of(t: Translator, period: Period) -> str:
    if period.unit != Unit.DAYS:
        return dates.format_date(period.first, "LLLL y" if period.unit == Unit.MONTH else "y", locale=t.locale)
    return t.day(period.last) if period.days == 1 else f"{t.day(period.first)} – {t.day(period.last)}"


def shop_name(scope: Scope, shops: Mapping[str, str]) -> str | None:
    return scope.shop_uuid and shorten(shops.get(scope.shop_uuid) or scope.shop_uuid, 40)


def _named(t: Translator, scope: Scope, shops: Mapping[str, str]) -> str:
    return " · ".join(filter(None, (dates_of(t, scope.period), shop_name(scope, shops))))


def _against(t: Translator, frame: Frame) -> str:
    return t("report-so-far" if frame.is_running else "report-against", period=dates_of(t, frame.scope.period.before))


def _figures(t: Translator, totals: Totals) -> dict[str, str]:
    return {"issued": t.number(totals.issued), "spent": t.number(totals.spent), "reversed": t.number(totals.reversed)}


def _section(heading: str, rows: Sequence[str]) -> str | None:
    return "\n" + lines(heading, *rows) if rows else None


def _beside(t: Translator, name: str, now: int | Decimal, before: int | Decimal) -> str:
    """Words a figure beside that of the period before. A `Decimal` is money, and an `int` is a count."""
    shown = [t.amount(each) if isinstance(each, Decimal) else t.number(each) for each in (now, before)]
    trend = "▲" if now > before else "▼" if now < before else "="
    return t("report-beside", name=name, now=shown[0], before=shown[1], trend=trend)


def _ranked(t: Translator, now: Mapping[str, int], before: Mapping[str, int], name: Callable[[str], str]) -> list[str]:
    order = sorted({*now, *before}, key=lambda each: (-now.get(each, 0), -before.get(each, 0), each))
    return [_beside(t, name(each), now.get(each, 0), before.get(each, 0)) for each in order]


def credits_in(t: Translator, totals: Totals) -> str:
    return lines(t("report-totals", **_figures(t, totals)), _carried(t, totals))


def _carried(t: Translator, totals: Totals) -> str | None:
    return t("report-carried", credits=t.number(totals.carried)) if totals.carried else None


def shows_turnover(t: Translator, *amounts: Decimal) -> bool:
    """Says whether there is turnover to show. A shop that counts money also wants to see that it had none."""
    return any(amounts) or not counting.counts_units(t.settings)


def turnover(t: Translator, amount: Decimal) -> str:
    """Words the turnover. Without any, the message that it goes into has its words for visits."""
    return t.amount(amount) if shows_turnover(t, amount) else ""


def corrected(t: Translator, corrections: Corrections) -> str | None:
    credits = t.credits(corrections.credits, signed=True)
    if corrections.turnover:
        sign = "+" if corrections.turnover > 0 else "−"
        return t("report-corrected-sales", credits=credits, turnover=sign + t.amount(abs(corrections.turnover)))
    return t("report-corrected", credits=credits) if corrections.credits else None


def gaps(t: Translator, known_since: float | None, known_until: float | None) -> Sequence[str]:
    """Words which part of the till's history is missing."""
    if known_since == inf:
        return [t("report-no-till")]
    since = [] if known_since is None else [t("report-incomplete", when=t.when(known_since))]
    return since + ([t("report-behind", when=t.time(known_until))] if known_until else [])


def _unread(t: Translator, standing: Standing) -> str | None:
    return None if standing.is_complete else t("report-reading")


def overview(t: Translator, found: Overview, shops: Mapping[str, str]) -> str:
    frame = found.frame
    now = found.now.total
    before = found.before.total
    buyers = found.buyers
    earlier = found.buyers_before
    has_turnover = shows_turnover(t, now.turnover, before.turnover)
    is_unsure = buyers.unknown or earlier.unknown
    refs = ", ".join(op.ref for op in found.open[:MOST_OPEN]) + "…" * (len(found.open) > MOST_OPEN)
    return lines(
        t("report-title", period=_named(t, frame.scope, shops)),
        _against(t, frame),
        "",
        _beside(t, t.plain("report-sales"), now.sales, before.sales),
        _beside(t, t.plain("report-turnover"), now.turnover, before.turnover) if has_turnover else None,
        t("report-without-amount", count=now.without_amount) if now.without_amount and has_turnover else None,
        t("report-unclear", count=now.unclear) if now.unclear else None,
        _beside(t, t.plain("report-buyers"), buyers.total, earlier.total),
        _beside(t, t.plain("report-new"), buyers.new, earlier.new),
        _beside(t, t.plain("report-returning"), buyers.returning, earlier.returning),
        _beside(t, t.plain("report-unknown"), buyers.unknown, earlier.unknown) if is_unsure else None,
        t("report-without-member", count=now.without_member) if now.without_member else None,
        "",
        credits_in(t, now),
        corrected(t, found.corrections),
        "",
        *gaps(t, frame.known_since, frame.known_until),
        _unread(t, frame.standing),
        t("report-open", count=len(found.open), refs=refs) if found.open else None,
    )


def flags(t: Translator, period: Period, pairs: Sequence[Pair]) -> str | None:
    """Words the report's flags, which are for managers only."""
    rows = [
        t(
            "report-flag",
            name=each.actor_name or "",
            customer=t.member(each.email),
            count=each.times,
            credits=t.credits(each.credits),
        )
        for each in pairs[:MOST_LISTED]
    ]
    if (further := len(pairs) - MOST_LISTED) > 0:
        rows.append(t("report-more-flags", count=further))
    return lines(f"{t('report-flags')} · {dates_of(t, period)}", *rows) if rows else None


def _rows(t: Translator, named: Sequence[tuple[str, Totals]]) -> list[str]:
    def trade(totals: Totals) -> str:
        return t(
            "report-row-trade", count=totals.sales, turnover=turnover(t, totals.turnover), added=t.number(totals.added)
        )

    return [
        lines(t("report-row", name=name, **_figures(t, totals)), trade(totals), _carried(t, totals))
        for name, totals in named
        if totals != Totals()
    ]


def breakdown(t: Translator, found: Breakdown, shops: Mapping[str, str]) -> str:
    def best_first(named: tuple[str, Totals]) -> tuple[Decimal, int, str]:
        return -named[1].turnover, -named[1].issued, named[0]

    figures = found.figures
    by_shop = sorted(((shops.get(uuid) or uuid or "?", each) for uuid, each in figures.shops.items()), key=best_first)
    by_employee = [
        *sorted(figures.employees.values(), key=best_first),
        (t.plain("report-customers"), figures.by_customers),
        (t.plain("report-outside"), figures.outside),
    ]
    links = [
        t("report-token-row", name=each.actor_name or "", count=each.times, credits=t.credits(each.credits))
        for each in found.tokens
    ]
    sections = (
        _section(t("report-by-shop"), _rows(t, by_shop)),
        _section(t("report-by-employee"), _rows(t, by_employee)),
        _section(t("report-tokens"), links),
    )
    known_since = found.frame.known_since
    return lines(
        t("report-staff-title", period=_named(t, found.frame.scope, shops)),
        t("report-legend") if any(sections) else t("report-nothing"),
        *sections,
        "",
        t("report-joined-elsewhere", count=found.joined_elsewhere) if found.joined_elsewhere else None,
        *gaps(t, known_since if (known_since or 0) > found.frame.span.start else None, found.frame.known_until),
    )


def _source(t: Translator, source: str) -> str:
    kind, _, name = source.partition(":")
    return t.plain("source-named-poster", name=name) if name else t.plain(f"source-{kind}")


def _newcomers(t: Translator, group: Newcomers) -> str:
    shares = [
        numbers.format_percent(each.members / group.members, locale=t.locale) + "*" * (not each.is_final)
        for each in group.came_back
    ]
    return t("report-return-row", month=dates_of(t, group.month), count=group.members, shares=" · ".join(shares))


def _as_listed(t: Translator, standing: Standing) -> list[str]:
    """Words how old the figures are that rest on Leat's list of contacts."""
    contacts = standing.contacts
    if contacts.listed_at is None:
        return [t("report-no-list")] if contacts.ended_at else []
    missed = [t("report-missed", count=contacts.missed)] if contacts.missed else []
    return [t("report-listed", when=t.time(contacts.listed_at)), *missed]


def members(t: Translator, found: Membership) -> str:
    frame = found.frame
    standing = frame.standing
    in_all = "?" if standing.contacts.listed_at is None else t.number(found.members)
    joins = _ranked(t, found.joins, found.joins_before, partial(_source, t))
    is_open = any(not each.is_final for group in found.newcomers for each in group.came_back)
    returns = [_newcomers(t, each) for each in found.newcomers] + [t("report-return-open")] * is_open
    return lines(
        t("report-members", members=in_all, linked=t.number(found.linked), agreed=t.number(found.agreed)),
        _section(lines(f"{t('report-joins')} · {dates_of(t, frame.scope.period)}", _against(t, frame)), joins),
        _section(t("report-return"), returns),
        "",
        *_as_listed(t, standing),
        *gaps(t, None, standing.known_until),
        _unread(t, standing),
    )


def _worth(t: Translator, found: Outstanding) -> str:
    if (costs := found.costs) is None:
        return t("report-worth-unread")
    if not costs.per_credit:
        return t("report-no-worth")
    worth = t.amount(costs.of(found.held.credits))
    return t(
        "report-worth", worth=worth, hundred=t.amount(costs.of(100)), count=len(costs.per_credit), most=costs.rewards
    )


def rewards(t: Translator, found: Outstanding, shops: Mapping[str, str]) -> str:
    frame = found.frame
    standing = frame.standing
    is_known = standing.contacts.listed_at is not None
    chosen = _ranked(t, found.rewards, found.rewards_before, lambda title: shorten(t.title(title), 60))
    heading = lines(f"{t('report-rewards')} · {as_text(_named(t, frame.scope, shops), 100)}", _against(t, frame))
    return lines(
        t("report-outstanding", credits=t.credits(found.held.credits if is_known else None)),
        _worth(t, found) if is_known else None,
        _section(heading, chosen[:TOP_REWARDS]),
        "",
        t("report-no-balance", count=found.held.without_balance) if is_known and found.held.without_balance else None,
        *_as_listed(t, standing),
        *gaps(t, frame.known_since, standing.known_until),
        _unread(t, standing),
    )
