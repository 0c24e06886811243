"""Handles a customer's settings, language and own data."""

import json

from telegram.error import TelegramError

from bot.chat import offered
from bot.chat.customer.common import home, keyboard, menu
from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.contacts import links
from bot.loyalty.contacts.customers import change
from bot.loyalty.members import lost_cards, news, privacy
from bot.loyalty.problems import Unreachable
from bot.present.markup import lines
from bot.present.parsing import languages
from bot.present.translator import language_name
from bot.store.records.people import Person


@customers.command("settings")
@customers.tap("settings")
async def settings(visit: CustomerVisit) -> Screen:
    t = visit.t
    person = visit.person
    if visit.tapped and visit.arguments in ("mute", "unmute"):
        await change(visit.core, person, muted=visit.arguments == "mute")
    if visit.tapped and visit.arguments in ("news-on", "news-off"):
        await news.answer(visit.core, visit.person, wants_news=visit.arguments == "news-on")
    if person.muted:
        state = t("settings-muted")
        toggle = button(t.plain("button-unmute"), "settings", "unmute")
    else:
        state = t("settings-notices")
        toggle = button(t.plain("button-mute"), "settings", "mute")
    if person.wants_news:
        news_state = t("news-on")
        news_toggle = button(t.plain("button-news-stop"), "settings", "news-off")
    else:
        news_state = t("news-off")
        news_toggle = button(t.plain("button-news-start"), "settings", "news-on")
    email = t("settings-email", email=person.email) if person.email else None
    if links.has_no_address(person):
        email = t("settings-no-address")
    text = lines(t("settings-title"), "", email, state, news_state)
    switches = [[toggle], [news_toggle]] if person.contact_uuid or person.wants_news else [[toggle]]
    return Screen(text, [*switches, *in_rows(await _further_screens(visit), 2), [home(visit)]])


async def _further_screens(visit: CustomerVisit) -> list[Button]:
    """Makes a button for everything that this shop has and the command menu leaves out."""
    is_linked = bool(visit.person.contact_uuid)
    labels = {
        "invite": "button-invite",
        "birthday": "button-birthday",
        "lost": "button-lost",
        "language": "button-language",
        "link": _label_for_linking(visit.person),
        "privacy": "button-privacy",
        "mydata": "button-mydata",
        "unlink": "button-unlink" if is_linked else "button-erase",
    }
    left_out = await offered.lacking_for_customers(visit.core) if is_linked else {"invite", "birthday"}
    if not await lost_cards.may_have_one(visit.core, visit.person):
        left_out.add("lost")
    if not await privacy.has_anything_to_erase(visit.core, visit.person):
        left_out.add("unlink")
    return [button(visit.t.plain(label), name) for name, label in labels.items() if name not in left_out]


def _label_for_linking(person: Person) -> str:
    if not person.contact_uuid:
        return "button-link"
    return "button-other-address" if person.email else "button-add-address"


@customers.command("language", group="rare")
@customers.tap("language")
async def language(visit: CustomerVisit) -> Screen:
    texts = visit.kit.texts
    if (chosen := languages.named(texts, visit.arguments)) or visit.arguments == "auto":
        return await _speak(visit, chosen)
    names = [button(language_name(each), "language", each) for each in texts.languages]
    automatic = button(visit.t.plain("button-language-auto"), "language", "auto")
    unknown = visit.t("language-unknown", name=visit.arguments[:40]) if visit.message and visit.arguments else None
    return Screen(lines(unknown, visit.t("language-choose")), [*in_rows(names, 2), [automatic], [home(visit)]])


async def on_text(visit: CustomerVisit, typed: str) -> Screen | None:
    """Takes a language's name alone as the wish to be written to in it."""
    chosen = languages.by_name(visit.kit.texts, typed)
    return await _speak(visit, chosen) if chosen else None


async def _speak(visit: CustomerVisit, chosen: str | None) -> Screen:
    await change(visit.core, visit.person, language=chosen)
    visit.t = await visit.kit.translator(visit.person)
    return Screen(visit.t("language-set"), menu(visit), lead=keyboard(visit))


@customers.command("privacy", group="rare")
@customers.tap("privacy")
async def what_is_kept(visit: CustomerVisit) -> Screen:
    t = visit.t
    link = visit.core.settings.privacy_url
    names = t("privacy-names") if visit.core.settings.find_by_name else None
    policy = t("privacy-policy", link=link) if link else None
    return Screen(lines(t("privacy"), "", names, policy), [[home(visit)]])


@customers.command("mydata", group="rare")
@customers.tap("mydata")
async def mydata(visit: CustomerVisit) -> None:
    held = json.dumps(await privacy.held_on(visit.core, visit.person), indent=2, ensure_ascii=False)
    try:
        await visit.kit.sender.send_file(
            visit.chat_id, held.encode(), "my-data.json", visit.t("mydata"), visit.thread_id
        )
    except TelegramError:
        raise Unreachable("telegram-unreachable") from None
