"""Passes a reply to a customer's question on to that customer."""

from bot.chat.screens import Screen
from bot.chat.staff.common import replied_subject, writing_privately
from bot.chat.visits import StaffVisit, Visit
from bot.loyalty.members import questions
from bot.loyalty.problems import Problem
from bot.present import markup
from bot.present.translator import Html


async def is_an_answer(visit: Visit) -> bool:
    return bool(questions.asker_of(await replied_subject(visit)))


async def to_the_customer(visit: StaffVisit) -> Screen:
    """Sends the answer at once, without queueing it, so that staff hear whether it arrived."""
    has_attachment = bool(visit.message and visit.message.effective_attachment)
    subject = await replied_subject(visit)
    person = await questions.recipient(visit.core, subject, visit.text, has_attachment=has_attachment)
    t = await visit.kit.translator(person)
    answer = t("shop-answers", text=Html(markup.as_text(visit.text, questions.LONGEST)))
    with writing_privately(Problem("answer-blocked")):
        await visit.kit.sender.show(person.user_id, None, Screen(answer))
    return Screen(visit.t("answer-sent"))
