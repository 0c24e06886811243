"""Words a stamp card for both doors."""

from decimal import Decimal
from enum import StrEnum, auto

from bot.leat.models import Reward
from bot.loyalty.shop.stamps import Card
from bot.present.markup import lines
from bot.present.translator import Translator

IN_A_ROW = 5


class Cell(StrEnum):
    FILLED = auto()
    EMPTY = auto()
    REWARD = auto()


def cells(card: Card) -> list[Cell]:
    listed = []
    for number in range(1, card.size + 1):
        listed.append(Cell.FILLED if number <= card.stamps else Cell.EMPTY)
        if number in card.rewards_after:
            listed.append(Cell.REWARD)
    return listed


def _rows(t: Translator, card: Card) -> list[str]:
    *signs, last = [t(f"stamp-{cell}") for cell in cells(card)]
    rows = [signs[start : start + IN_A_ROW] for start in range(0, len(signs), IN_A_ROW)]
    rows[-1].append(last)  # The reward never gets a row of its own.
    return [" ".join(row) for row in rows]


def standing(t: Translator, card: Card) -> list[str]:
    """Says what the balance is enough for, and what is missing on the card that is drawn."""
    said: list[str] = []
    if card.paid_for:
        title = t.title(card.paid_for.title)
        full = card.full_before + (not card.missing)
        said.append(t("stamps-full", title=title, count=full) if full else t("stamps-enough", title=title))
    if card.missing:
        goal = {"missing": t.credits(card.missing), "title": t.title(card.reward.title)}
        said.append(t("stamps-to-the-next" if card.full_before else "stamps-to-go", **goal))
    return said


def deal(t: Translator, reward: Reward, units: int | None) -> str:
    """Words what a newcomer has to collect for the reward. `units` is what `stamps.units_for` says."""
    return t.credits(reward.price) if units is None else t.amount(Decimal(units), t.settings.earn_unit)


def drawn(t: Translator, card: Card | None) -> str | None:
    return lines(*_rows(t, card), *standing(t, card)) if card else None
