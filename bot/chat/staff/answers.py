"""A reply to a customer's question goes to that customer."""

from bot.chat.screens import Screen
from bot.chat.staff.common import replied_subject, writing_privately
from bot.chat.visits import StaffVisit
from bot.loyalty.members import questions
from bot.loyalty.problems import Problem
from bot.present import markup
from bot.present.translator import Html
from bot.required import required
from bot.store import people


async def to_the_customer(visit: StaffVisit) -> Screen:
    """Sent at once and not queued, so that staff hear whether it arrived."""
    user_id = required(questions.asker_of(await replied_subject(visit)))
    if not visit.text.strip() or (visit.message and visit.message.effective_attachment):
        raise Problem("answer-only-text")
    if len(visit.text) > questions.LONGEST:
        raise Problem("answer-too-long", most=questions.LONGEST)
    async with visit.core.db.read() as db:
        person = await people.get(db, user_id)
    t = await visit.kit.translator(person)
    answer = t("shop-answers", text=Html(markup.as_text(visit.text, questions.LONGEST)))
    with writing_privately(Problem("answer-blocked")):
        await visit.kit.sender.show(user_id, None, Screen(answer))
    return Screen(visit.t("answer-sent"))
