"""Words the daily digest."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from bot.chat.screens import Screen
from bot.chat.views import reports
from bot.chat.views.reader import Reader
from bot.loyalty.reports.figures import Corrections, Totals
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.store.records.messages import OutboxMessage


def _verdict(t: Translator, checked: int | None, differences: int) -> str:
    if checked is None:
        return t("digest-unchecked")
    return t("digest-differences", count=differences) if differences else t("digest-agrees", count=checked)


def _head(t: Translator, data: Mapping[str, Any]) -> str:
    trade = None
    if "sales" in data:  # An earlier release may have queued it.
        figures = {"sales": t.number(data["sales"]), "visitors": t.number(data["visitors"])}
        trade = t("digest-trade", turnover=reports.turnover(t, Decimal(data["turnover"])), **figures)
    corrections = Corrections(data.get("corrected_credits", 0), Decimal(data.get("corrected_turnover", 0)))
    return lines(
        t("digest-title", day=t.day(date.fromisoformat(data["day"]))),
        trade,
        trade and "",
        reports.credits_in(t, Totals(**data["totals"], carried=data.get("carried", 0))),
        reports.corrected(t, corrections),
        "",
        *reports.gaps(t, data.get("known_since"), data.get("known_until")),
        _verdict(t, data["checked"], data["count"]),
    )


async def digest(reader: Reader, queued: OutboxMessage) -> Screen:
    t = reader.t
    differences = [
        t(
            each["key"],
            ref=each["ref"],
            ours=t.credits(each.get("ours"), signed=True),
            theirs=t.credits(each.get("theirs"), signed=True),
        )
        for each in queued.data["differences"]
    ]
    return Screen(lines(_head(t, queued.data) if "day" in queued.data else None, *differences))
