"""Draws a customer's question for the staff group, and for the customer what has become of it."""

import re

from bot.chat.screens import Screen, button
from bot.chat.views.reader import Reader
from bot.loyalty.members import questions
from bot.present import card_numbers, markup
from bot.present.markup import lines
from bot.present.translator import Html, mask
from bot.required import required
from bot.store.records.messages import OutboxMessage
from bot.store.records.tickets import Attachment


def reference_in(shown: str) -> str | None:
    """Finds a question's reference. It is the last line, which the customer cannot write."""
    found = re.search(rf"\n№ ([A-Z0-9]{{{questions.REFERENCE_LENGTH}}})\Z", shown)
    return found[1] if found else None


def _reference(queued: OutboxMessage) -> str:
    return f"№ {questions.reference_of(required(queued.subject))}"


def _customer(queued: OutboxMessage) -> str:
    data = queued.data
    return " · ".join(filter(None, (data["name"], data["email"] and mask(data["email"]))))


async def question(reader: Reader, queued: OutboxMessage) -> Screen:
    written = queued.data["text"]
    text = Html(markup.as_written(card_numbers.hidden(written) if reader.kit.core.settings.card_is_proof else written))
    return Screen(lines(reader.t("customer-asks", customer=_customer(queued), text=text), _reference(queued)))


async def file(reader: Reader, queued: OutboxMessage) -> Screen:
    caption = lines(reader.t("customer-attached", customer=_customer(queued)), _reference(queued))
    return Screen(caption, attachment=Attachment.model_validate(queued.data["attachment"]), quiet=True)


async def progress(reader: Reader, queued: OutboxMessage) -> Screen | None:
    t = reader.t
    if not (state := await questions.progress_of(reader.kit.core, required(queued.subject))):
        return None
    if state.waiting:
        text = t("asked-partly-waiting" if state.arrived else "asked-waiting")
    elif state.lost:
        text = t("asked-partly" if state.arrived else "asked-in-vain")
    else:
        text = t("asked-the-shop")
    return Screen(text, [[button(t.plain("button-home"), "start")]])
