"""Works out until when each card's code was live, from when its holder asked for cards and saw them."""

from collections import defaultdict
from dataclasses import dataclass
from math import inf

from tests.simulation.judge import reading

LASTS_SECONDS = 5 * 60
SLACK_SECONDS = 1
"""The bot dates a scan later than the phone does, by the time that the request was on its way."""


@dataclass
class Card:
    """Holds a code that was made at some time between `asked_at` and `shown_at`."""

    user_id: int
    name: str
    asked_at: float
    shown_at: float
    live_until: float = inf
    """It was surely live up to this time."""
    dead_from: float = inf
    """It had surely run out, or been replaced, from this time on."""


def by_code(evidence):
    asks = defaultdict(list)
    for act in evidence.acts:
        if act.text == "/card" or "Join" in (act.label or ""):  # Joining in one tap brings a card too.
            asks[act.user_id].append(act)
    cards = {}
    held = defaultdict(list)
    for at, message in evidence.shown:
        code = (reading.find(r"read out your code: (\w{4}-\w{4})", message.text) or "").replace("-", "")
        if code and code not in cards:
            cards[code] = _card(asks[message.chat_id], held[message.chat_id], at)
            held[message.chat_id].append(cards[code])
    for card in cards.values():
        others = [each for each in held[card.user_id] if each is not card]
        asked_again = [act.at for act in asks[card.user_id] if act.at > card.asked_at]
        asked_again += [each.asked_at for each in others if each.shown_at > card.asked_at]
        card.live_until = min([card.asked_at + LASTS_SECONDS, *asked_again]) - SLACK_SECONDS
        replaced = [each.shown_at for each in others if each.asked_at > card.shown_at and not forgotten(evidence, each)]
        card.dead_from = min([card.shown_at + LASTS_SECONDS, *replaced]) + SLACK_SECONDS
    return cards


def _card(asks, earlier, shown_at):
    """Puts a card down to the first request since the last card. A crash can also make two cards of one request."""
    last_shown_at = earlier[-1].shown_at if earlier else -inf
    asked_at = next((act.at for act in asks if last_shown_at <= act.at <= shown_at), None) or earlier[-1].asked_at
    return Card(asks[0].user_id, asks[0].name, asked_at, shown_at)


def forgotten(evidence, card):
    """Says whether the card may have been made between a backup and the loss of the database."""
    return any(
        card.asked_at <= lost_at and backed_up_at <= card.shown_at for backed_up_at, lost_at in evidence.restores
    )
