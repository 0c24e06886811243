"""Takes a customer's own words, and the file that came with them, towards the shop."""

from dataclasses import replace

from bot.chat import written
from bot.chat.screens import Button, Screen, button
from bot.chat.views.campaigns import opt_out
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.campaigns import announcements
from bot.loyalty.members import questions
from bot.present.markup import lines
from bot.present.parsing import codes, phrases
from bot.required import required
from bot.store.records.tickets import QuestionPart


def _part(visit: CustomerVisit) -> QuestionPart:
    message = required(visit.message)
    words = written.words_in(message)
    return QuestionPart(message_id=message.message_id, text=words, attachment=written.attachment_of(message))


async def _keep(visit: CustomerVisit) -> str:
    return (await questions.keep(visit.core, visit.person, _part(visit), required(visit.message).media_group_id)).id


async def offer(visit: CustomerVisit) -> list[Button]:
    """Makes the row whose button sends this message to the shop. It is empty if there is nothing to send."""
    if not visit.message or not visit.core.settings.staff_chat_id:
        return []
    if codes.is_alone(visit.text) and not visit.message.effective_attachment:  # A mailed code is never stored.
        return []
    return [button(visit.t.plain("button-tell-shop"), "tell", await _keep(visit))]


def may_mean_stop(visit: CustomerVisit) -> bool:
    return bool(visit.person.wants_news) and phrases.may_mean_stop(visit.kit.texts, visit.text)


def with_stop_first(visit: CustomerVisit, screen: Screen) -> Screen:
    """Puts the offer to stop news above the answer to words that may mean that, whatever else they say."""
    if not may_mean_stop(visit):
        return screen
    t = visit.t
    return replace(screen, text=lines(t("stop-offer"), "", screen.text), buttons=[opt_out(t), *screen.buttons])


async def joins_an_album(visit: CustomerVisit) -> bool:
    """Adds a further picture of an album to the first one's question, so that one tap sends them all.

    If the album began a draft, its preview has said that the other pictures are left out.
    """
    if not (album := required(visit.message).media_group_id):
        return False
    if await announcements.is_drafted_from(visit.core, album):
        return True
    return await questions.add_to_album(visit.core, visit.person, visit.name, _part(visit), album)


async def send(visit: CustomerVisit) -> None:
    await questions.pass_on(visit.core, visit.person, visit.name, await _keep(visit), thread_id=visit.thread_id)


@customers.tap("tell")
async def tell_the_shop(visit: CustomerVisit) -> None:
    await questions.pass_on(
        visit.core, visit.person, visit.name, visit.arguments, screen=visit.tapped, thread_id=visit.thread_id
    )
