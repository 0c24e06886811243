"""Decides whether what an employee types is for the customer whom they have scanned."""

from bot.chat.staff.common import replied_subject
from bot.chat.visits import StaffVisit, Visit
from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.counter import Request, current
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import Problem
from bot.present.parsing import arguments, text
from bot.store.records.people import AtCounter, Person

_WITH_A_FIGURE = ("sale", "give", "take", "token", "quote")
_WITH_ONLY_WHO = ("redeem", "lookup")


def leaves_who_out(visit: Visit, name: str) -> bool:
    """Says whether the command takes a customer, and nothing in it can be one."""
    if name == "collect":  # A reward's code names its owner, but a voucher may have none.
        return len(visit.arguments.split()) == 1 and not text.reference(visit.arguments)
    if name in _WITH_ONLY_WHO:
        return not visit.arguments
    return name in _WITH_A_FIGURE and arguments.names_nobody(visit.arguments, visit.core.settings.currency)


async def scan_for(visit: StaffVisit, name: str) -> CounterSession | None:
    """Returns the open scan, if the command was typed in the employee's own chat and names nobody."""
    employee = await with_an_open_scan(visit) if leaves_who_out(visit, name) else None
    return await require(visit, visit.request, employee) if employee else None


async def with_an_open_scan(visit: StaffVisit) -> Person | None:
    """Returns the employee, if they write in their own chat while a scan is open there."""
    if visit.chat_id < 0:
        return None
    employee = await customers.person_of(visit.core, visit.user.id)
    return employee if current.is_serving(employee, visit.at) else None


def address_of(scan: CounterSession) -> Who | Customer:
    return Who("email", scan.email) if scan.email else scan.customer


async def require(visit: Visit, request: Request, employee: Person) -> CounterSession:
    """Returns the open scan, unless the message may have been meant for somebody else."""
    if current.is_searching(employee, visit.at):
        raise Problem("counter-still-searching")
    scan = await current.require(visit.core, request, employee, current.id_of(employee) or "")
    if await is_for_something_earlier(visit, employee):
        raise Problem("counter-other-scan", customer=visit.t.member(scan.email, scan.name))
    if await current.clear_doubt(visit.core, employee):
        raise Problem("counter-whose-amount", customer=visit.t.member(scan.email, scan.name))
    return scan


async def is_for_something_earlier(visit: Visit, employee: Person) -> bool:
    """Says whether the message was written before the bot asked for an amount, or replies to something that was."""
    message = visit.message
    dialogue = employee.dialogue
    if not message or not isinstance(dialogue, AtCounter):
        return False
    replied = message.reply_to_message
    if (replied or message).message_id < (dialogue.since or 0):
        return True
    if not replied or (dialogue.refund and replied.message_id == dialogue.since):
        return False
    # An earlier scan's screen or receipt can arrive late.
    return await replied_subject(visit) not in (None, current.subject_of(dialogue.counter))


async def reminder(visit: Visit) -> str | None:
    """Says what the next amount will be taken for, after a message that was refused."""
    employee = await customers.person_of(visit.core, visit.user.id)
    if ref := current.refund_of(employee, visit.at):
        return visit.t("refund-still-open", ref=ref)
    scan = await current.find(visit.core, employee, visit.at)
    return visit.t("counter-scan-stays", customer=visit.t.member(scan.email, scan.name)) if scan else None
