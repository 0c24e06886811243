"""Asks how much of a sale to refund, and takes the answer.

A reply to the question is its answer in any chat. In an employee's own chat, so is the next amount.
"""

from bot.chat import written
from bot.chat.screens import Screen, button
from bot.chat.staff import serving
from bot.chat.transport import follow_ups, messages
from bot.chat.visits import CustomerVisit, StaffVisit, Visit, staff
from bot.durations import MINUTE
from bot.loyalty import counter
from bot.loyalty.contacts import customers
from bot.loyalty.counter import current, refunding
from bot.loyalty.problems import Mistyped, Problem
from bot.present.markup import lines
from bot.present.parsing import amounts, arguments, text
from bot.present.quantities import measures
from bot.required import required

CANCEL = "unrefund"
_ASKED_IN_A_GROUP = current.subject_of("refund:")
"""The subject of such a question starts so. Like a scan's screen, it may be replaced by a tap."""


@staff.tap("refund")
async def ask(visit: StaffVisit) -> Screen:
    t = visit.t
    sale = await refunding.refundable(visit.core, visit.argument(0))
    question = t(
        "refund-question",
        ref=sale.ref,
        customer=visit.t.member(sale.email),
        amount=t.amount(sale.amount, sale.unit),
        rest=t.amount(sale.left, sale.unit),
    )
    if visit.chat_id < 0:
        cancel = button(t.plain("button-cancel"), CANCEL, sale.ref)
        shown = lines(question, t("refund-reply", name=visit.name))
        return Screen(shown, [[cancel]], subject=f"{_ASKED_IN_A_GROUP}{visit.key}", quiet=True, is_new=True)
    question_id, ended_a_scan = await current.ask_for_a_refund(visit.core, visit.request, sale.ref, visit.tapped)
    prompt = t("refund-type", minutes=current.UNASKED_SECONDS // MINUTE)
    shown = lines(t("refund-ends-scan") if ended_a_scan else None, "", question, prompt)
    cancel = button(t.plain("button-cancel"), CANCEL, sale.ref, question_id)
    return Screen(shown, [[cancel]], subject=current.subject_of(question_id), is_new=True)


@staff.tap(CANCEL)
async def cancel(visit: StaffVisit) -> Screen:
    await current.finish(visit.core, visit.user.id, visit.argument(1))
    return Screen(visit.t("refund-closed"))


def replied_sale(visit: Visit) -> str | None:
    """Returns the reference of the sale whose question the message replies to.

    The question's own button names it. So a question that is closed takes no reply, and a crash loses nothing.
    """
    return written.replied_button(visit, CANCEL)


def is_a_reply(visit: Visit) -> bool:
    """Says whether the message is a figure in reply to the question. Anything else is talk."""
    typed = text.clean(visit.text)
    return bool(replied_sale(visit)) and amounts.starts_with_one(typed.split("@")[0], visit.core.settings.currency)


async def is_no_reply_by_mistake(visit: Visit) -> bool:
    """Says whether a group's message is only a figure, soon after a question with no answer. It may also be talk."""
    if not text.is_a_figure(visit.text):
        return False
    since = await refunding.none_entered_since(visit.core, visit.chat_id, visit.at - current.UNASKED_SECONDS)
    return await messages.was_posted(visit.core, visit.chat_id, _ASKED_IN_A_GROUP, since)


async def take_a_reply(visit: StaffVisit) -> Screen | None:
    return await _take(visit, required(replied_sale(visit)))


def is_awaited(visit: CustomerVisit, typed: str) -> bool:
    """Says whether the text answers the open question. A sale that starts with its customer does not."""
    if not current.refund_of(visit.person, visit.at):
        return False
    return not arguments.names_a_customer(typed) or arguments.names_nobody(
        typed.split()[0], visit.core.settings.currency
    )


async def take_the_next_amount(visit: StaffVisit) -> Screen | None:
    employee = await customers.person_of(visit.core, visit.user.id)
    ref = required(current.refund_of(employee, visit.at))
    if await serving.is_for_something_earlier(visit, employee) or await current.clear_doubt(visit.core, employee):
        raise Problem("refund-whose-amount")
    return await _take(visit, ref)


async def _take(visit: StaffVisit, ref: str) -> Screen | None:
    """Takes an amount with no other word, because "2 croissants" must not refund 2.00."""
    sale = await refunding.refundable(visit.core, ref)
    try:
        amount, reason = arguments.refund(text.clean(visit.text), await measures(visit), sale.unit, sale.amount)
    except Mistyped as problem:
        # As a mistake in a command, it would get that command's example.
        raise Problem(problem.key, **problem.values) from None
    if reason:
        raise Problem("refund-only-the-amount")
    await counter.refund(visit.core, visit.request, sale.ref, amount)
    await close_the_question(visit)
    return None


async def close_the_question(visit: Visit) -> None:
    """Closes a group's question that the message has answered, as what it says is left to refund is no longer so."""
    question = visit.message.reply_to_message if visit.message else None
    if question and visit.chat_id < 0 and replied_sale(visit):
        await follow_ups.send(visit, Screen(visit.t("refund-closed")), "answered", question.message_id)
