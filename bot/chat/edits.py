"""Tells the author of an edited message what stands and how to correct it. An edit never moves anything."""

from bot.chat.screens import Screen
from bot.chat.staff import answers
from bot.chat.transport import messages
from bot.chat.visits import CustomerVisit, Visit
from bot.durations import DAY
from bot.loyalty.counter import repeats
from bot.loyalty.members import linking
from bot.loyalty.shop import access
from bot.present.operations import customer_of, describe
from bot.present.parsing import text
from bot.store.records.messages import StoredUpdate
from bot.store.records.operations import FAILED

EDITABLE_SECONDS = 2 * DAY


async def answer(visit: Visit, stored: StoredUpdate) -> Screen | None:
    t = visit.t
    if not await _is_an_edit(visit, stored):
        return None
    op = await repeats.entered_under(visit.core, visit.key)
    if op and op.state not in FAILED and not op.ending.undone_by:
        what = t("edit-stands", what=describe(t, op), customer=customer_of(t, op), ref=op.ref)
        return Screen(what)
    if isinstance(visit, CustomerVisit):
        if linking.awaits_a_code(visit.person, stored.received_at):
            return Screen(t("edit-while-linking", email=linking.awaited_address(visit.person)))
        return Screen(t("edit-ignored"))
    if not access.desk_at(await access.every_desk(visit.core), visit.chat_id, visit.thread_id):
        return None
    if text.command(visit.text):
        return Screen(t("edit-ignored"))
    return Screen(t("answer-edited")) if await answers.is_an_answer(visit) else None


async def _is_an_edit(visit: Visit, stored: StoredUpdate) -> bool:
    """Says whether the text was really edited.

    A reaction arrives as an edit too, and so does a live location as it moves.
    """
    message = visit.message
    # Only a reaction can come this late, and the message's own update may be forgotten by then.
    if not message or stored.received_at - message.date.timestamp() > EDITABLE_SECONDS:
        return False
    return not await messages.was_said_before(visit.core, stored)
