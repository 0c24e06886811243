"""Passes a reply to a customer's question on to that customer."""

from telegram.error import BadRequest

from bot.chat import written
from bot.chat.screens import LONGEST_CAPTION, Screen, length
from bot.chat.staff.common import replied_subject, writing_privately
from bot.chat.views.questions import reference_in
from bot.chat.visits import StaffVisit, Visit
from bot.loyalty.members import questions
from bot.loyalty.problems import Problem
from bot.present import markup
from bot.present.texts import strip_markup
from bot.present.translator import Html, Translator
from bot.required import required
from bot.store.records.tickets import Attachment


async def is_an_answer(visit: Visit) -> bool:
    if subject := await replied_subject(visit):
        return bool(questions.asker_of(subject))
    # Nothing is stored of a message that Telegram did not confirm, or whose author was erased.
    return bool(_reference(visit)) or written.replies_to(visit, "customer-asks")


def _reference(visit: Visit) -> str | None:
    return reference_in(written.replied_text(visit) or "")


async def to_the_customer(visit: StaffVisit) -> Screen:
    """Sends the answer at once, without queueing it, so that staff hear whether it arrived."""
    message = required(visit.message)
    person = await questions.recipient(visit.core, await replied_subject(visit), _reference(visit))
    words = written.words_in(message)
    attachment = written.attachment_of(message)
    if not attachment and (message.effective_attachment or not words):
        raise Problem("answer-only-text")
    questions.check_length(words)
    for screen in _screens(await visit.kit.translator(person), words, attachment):
        with writing_privately(Problem("answer-blocked")):
            try:
                await visit.kit.sender.show(person.user_id, None, screen)
            except BadRequest:
                if screen.attachment:  # A person can refuse voice messages, for example.
                    raise Problem("answer-file-refused") from None
                raise
    await questions.note_answered(visit.core, person)
    return Screen(visit.t("answer-sent"))


def _screens(t: Translator, words: str, attachment: Attachment | None) -> list[Screen]:
    """Makes one message if it can. Otherwise the file goes first, so that nothing is sent if that is refused."""
    bare = t("shop-answers", text="📎")
    text = t("shop-answers", text=Html(markup.as_written(words))) if words else bare
    whole = Screen(text, attachment=attachment)
    if not attachment or (whole.shows_its_text and length(strip_markup(text)) <= LONGEST_CAPTION):
        return [whole]
    return [Screen(bare, attachment=attachment), Screen(text)]
