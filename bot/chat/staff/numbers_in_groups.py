"""Takes a typed card number out of a staff group, where a card is enough to spend."""

from telegram.error import TelegramError

from bot.chat.screens import Screen
from bot.chat.transport import follow_ups
from bot.chat.visits import Visit
from bot.present import card_numbers
from bot.present.parsing import text


async def remove(visit: Visit) -> None:
    """Deletes an employee's message to the bot if it may hold a card's number, or else asks them to."""
    settings = visit.core.settings
    if not (settings.card_is_proof and visit.message and visit.chat_id < 0):
        return
    if all(
        _is_an_amount(each.replace(" ", ""), settings.max_amount) for each in card_numbers.among(text.clean(visit.text))
    ):
        return
    try:
        is_gone = await visit.kit.bot.delete_message(visit.chat_id, visit.message.message_id)
    except TelegramError:
        is_gone = False
    note = visit.t("plastic-number-removed" if is_gone else "plastic-number-in-group", name=visit.name)
    await follow_ups.send(visit, Screen(note, quiet=is_gone), "card number")


def _is_an_amount(word: str, most: int) -> bool:
    return word.isdecimal() and not word.startswith("0") and int(word) <= most
