"""Handles consent to news from the shop: /news, /stop, their buttons, and an answer in the customer's own words."""

import re

from bot.chat import written
from bot.chat.customer import start
from bot.chat.screens import Button, Screen, button
from bot.chat.views.campaigns import consent_buttons, opt_out
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members import news as consent
from bot.present.markup import lines
from bot.present.parsing import phrases


def _state(visit: CustomerVisit, lead: str | None = None, *, is_new: bool = False) -> Screen:
    t = visit.t
    if visit.person.wants_news:
        return Screen(t("news-on"), [[button(t.plain("button-news-stop"), "news", "off")]], is_new=is_new)
    return Screen(lines(lead, t("news-off")), is_new=is_new)


def _first_word(words: str) -> str:
    found = re.search(r"\w+", words.casefold())
    return found[0] if found else ""


def _wish(visit: CustomerVisit) -> bool | None:
    """Reads what follows /news, or its button's data."""
    t = visit.t
    typed = visit.argument(0)
    word = _first_word(typed)
    if word in ("off", "no", "stop", _first_word(t.plain("value-off"))) or phrases.says_stop(t.texts, typed):
        return False
    if word in ("on", "yes", _first_word(t.plain("value-on"))):
        return True
    return phrases.yes_or_no(t.texts, typed)


@customers.command("news")
@customers.tap("news")
async def news(visit: CustomerVisit) -> Screen:
    t = visit.t
    if (wish := _wish(visit)) is not None:
        await consent.answer(visit.core, visit.person, wants_news=wish)
    elif not visit.person.wants_news:
        await consent.note_asked(visit.core, visit.person)
        return Screen(t("news-question"), [consent_buttons(t)])
    return _state(visit, is_new=visit.argument(1) == "kept")  # an announcement stays, with its voucher


@customers.command("stop", group="rare")
async def stop(visit: CustomerVisit) -> Screen:
    """Turns news off, and also ends whatever the customer was in the middle of."""
    cancelled = (await start.cancel(visit)).text if is_in_a_dialogue(visit) else None
    await consent.answer(visit.core, visit.person, wants_news=False)
    return _state(visit, cancelled)


async def on_text(visit: CustomerVisit, typed: str) -> Screen | None:
    """Takes a yes or no that answers the question about news: in reply to it, or straight after it."""
    if (wish := phrases.yes_or_no(visit.kit.texts, typed)) is None:
        return None
    if written.replied_text(visit) is None:
        is_the_answer = await consent.awaits_an_answer(visit.core, visit.person, visit.at)
    else:
        is_the_answer = written.replies_to(visit, "news-question")
    if not is_the_answer:
        return None
    await consent.answer(visit.core, visit.person, wants_news=wish)
    return _state(visit)


def is_in_a_dialogue(visit: CustomerVisit) -> bool:
    return bool(visit.person.dialogue) and visit.at <= (visit.person.dialogue_until or 0)


def way_to_answer(visit: CustomerVisit, typed: str) -> list[Button]:
    """Makes the row for words that were not understood, and may be about news all the same."""
    if visit.person.wants_news:
        return opt_out(visit.t)
    is_a_late_yes = visit.person.news_asked_at and phrases.yes_or_no(visit.kit.texts, typed)
    return [button(visit.t.plain("button-news-start"), "news", "on")] if is_a_late_yes else []
