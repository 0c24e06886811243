"""Reads plain words and the labels of buttons, in any of the languages, as commands."""

import re

from bot.chat.visits import customers
from bot.present.parsing import phrases
from bot.present.parsing.phrases import bare
from bot.present.parsing.text import latin
from bot.present.translator import Translator

_BUTTONS = {
    "button-balance": "balance",
    "button-rewards": "rewards",
    "button-card": "card",
    "button-refresh": "card",
    "button-wallet": "wallet",
    "button-claim": "wallet",
    "button-history": "history",
    "button-settings": "settings",
    "button-mute": "settings",
    "button-unmute": "settings",
    "button-language": "language",
    "button-link": "link",
    "button-join": "link",
    "button-new-code": "link",
    "button-mydata": "mydata",
    "button-unlink": "unlink",
    "button-erase": "unlink",
    "button-news-stop": "stop",
    "button-birthday": "birthday",
    "button-invite": "invite",
    "button-privacy": "privacy",
    "button-other-address": "link",
    "button-cancel": "cancel",
    "button-home": "start",
    "button-back": "start",
}


def command_for(t: Translator, typed: str) -> str | None:
    if phrases.says_stop(t.texts, typed):
        return "stop"
    spellings = {bare(typed), bare(latin(typed))} - {""}
    if not spellings or len(typed) > 60 or re.search(r"[\d@]", typed):
        return None
    if name := next((each for each in spellings if each in customers.commands), None):
        return name
    if bare(t.credit_name) in spellings:
        return "balance"
    lists = {key: key.removeprefix("words-") for key in t.texts.keys if key.startswith("words-")}
    for language in t.texts.nearest_first(t.language):
        for key, name in (_BUTTONS | lists).items():
            if spellings & set(map(bare, t.texts.format(language, key, {}).split(","))):
                return name
    return None
