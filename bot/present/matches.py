"""Words the result of a search by name or phone number, for both doors."""

from datetime import datetime

from bot.loyalty.counter.finding import Found
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.store.records.roster import Named


def name(t: Translator, member: Named) -> str:
    return member.full_name or t.plain("find-no-name")


def address(t: Translator, member: Named) -> str:
    return member.masked_address or t.plain("find-no-address")


def last_visit(t: Translator, member: Named) -> str:
    if member.last_at is None:
        return t.plain("find-no-visit")
    return t.plain("find-last-visit", day=t.day(datetime.fromtimestamp(member.last_at, t.settings.zone).date()))


def notes(t: Translator, found: Found) -> str:
    """Says that nobody was found or that there are more, and whether members may be missing."""
    is_by_name = found.wanted.by == "name"
    return lines(
        None if found.matches else t("find-nobody" if is_by_name else "find-no-phone"),
        t("find-more" if is_by_name else "find-more-by-phone") if found.has_more else None,
        None if found.is_complete else t("find-incomplete"),
    )
