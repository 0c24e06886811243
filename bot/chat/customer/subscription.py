"""Handles consent to news from the shop: /news, /stop and their buttons."""

import re

from bot.chat.customer import start
from bot.chat.screens import Screen, button
from bot.chat.views.campaigns import consent_buttons
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members.news import answer
from bot.present.markup import lines


def _state(visit: CustomerVisit, lead: str | None = None, *, is_new: bool = False) -> Screen:
    t = visit.t
    if visit.person.wants_news:
        return Screen(t("news-on"), [[button(t.plain("button-news-stop"), "news", "off")]], is_new=is_new)
    return Screen(lines(lead, t("news-off")), is_new=is_new)


def _first_word(words: str) -> str:
    found = re.search(r"\w+", words.casefold())
    return found[0] if found else ""


@customers.command("news")
@customers.tap("news")
async def news(visit: CustomerVisit) -> Screen:
    t = visit.t
    wish = _first_word(visit.argument(0))
    yes = ("on", "yes", _first_word(t.plain("value-on")), _first_word(t.plain("button-news-yes")))
    no = ("off", "no", "stop", _first_word(t.plain("value-off")), _first_word(t.plain("button-news-no")))
    if wish and wish in (*yes, *no):
        await answer(visit.core, visit.person, wants_news=wish in yes)
    elif not visit.person.wants_news:
        return Screen(t("news-question"), [consent_buttons(t)])
    return _state(visit, is_new=visit.argument(1) == "kept")  # an announcement stays, with its voucher


@customers.command("stop", group="rare")
async def stop(visit: CustomerVisit) -> Screen:
    """Turns news off, and also ends whatever the customer was in the middle of."""
    cancelled = (await start.cancel(visit)).text if visit.person.dialogue else None
    await answer(visit.core, visit.person, wants_news=False)
    return _state(visit, cancelled)
