"""Knows the words that people put around an address or a code without saying anything else."""

import re
from collections.abc import Iterable

_BY_LANGUAGE = {
    "en": "hi hello hey dear good morning ok okay yes sure please pls thanks thank you thx sorry here it is its s "
    "this that the my mine your i m am got use try or and",
    "de": "hallo guten tag morgen moin ja bitte danke hier das der die ist es mein meine dein ihr lautet ich bin "
    "nimm oder und",
    "es": "hola buenas buenos días sí si vale por favor gracias aquí está este es el la mi tu su soy usa o y",
    "fr": "bonjour salut coucou oui merci svp stp voici voilà c est le la l mon ma votre ton je suis ou et",
    "nl": "hoi hallo dag goedemorgen ja alsjeblieft alstublieft aub bedankt dank je hier dit dat het de is mijn uw "
    "ik ben gebruik of en",
    "ru": "привет здравствуйте добрый день да пожалуйста спасибо вот это мой моя ваш я или и",
}
_WORDS = frozenset(" ".join(_BY_LANGUAGE.values()).split())


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text.casefold())


def is_small_talk(words: Iterable[str]) -> bool:
    return _WORDS.issuperset(words)
