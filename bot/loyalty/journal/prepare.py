"""Reads what a write needs, and meanwhile checks what was remembered of its customer and its author."""

import asyncio

from bot.leat import Code, Refused
from bot.loyalty.contacts import customers
from bot.loyalty.core import Core
from bot.loyalty.journal import merged, unusual
from bot.loyalty.journal.rules import Asker, CustomerPolicy, Rules
from bot.loyalty.shop import access
from bot.loyalty.shop.access import Role
from bot.store import anonymous_accounts, erased_accounts
from bot.store.records.operations import Operation

ROLE_SECONDS = 10.0
"""For so long, the role with which a request was admitted still counts."""


async def look(core: Core, rules: Rules, op: Operation) -> None:
    if unusual.may_be_a_price(op):  # Its question comes first, and must not wait for an outage to end.
        return
    await merged.require_still_there(core, op)
    await _look(core, rules, op)
    if op.contact_uuid and not op.email:
        op.submission.is_anonymous = await _is_anonymous(core, op.contact_uuid)
    if _has_waited(core, rules, op):
        was_manager = op.by_manager
        await _check_author(core, op)
        if was_manager and not op.by_manager:  # the limits need what a manager's look leaves out
            await _look(core, rules, op)


async def _is_anonymous(core: Core, contact_uuid: str) -> bool:
    """Tells an account that never had an address from one whose address was erased."""
    async with core.db.read() as db:
        is_listed = bool(await anonymous_accounts.among(db, [contact_uuid]))
        return is_listed and not await erased_accounts.includes(db, contact_uuid)


async def _look(core: Core, rules: Rules, op: Operation) -> None:
    is_remembered = op.contact_uuid and rules.asked_by != Asker.CAMPAIGN  # A campaign has just asked Leat itself.
    if is_remembered and await _look_as_remembered(core, rules, op):
        return
    if not op.contact_uuid:
        await customers.identify(core, op, must_be_member=rules.customer != CustomerPolicy.NAMED_OR_NOBODY)
    await rules.look(core, op)


async def _look_as_remembered(core: Core, rules: Rules, op: Operation) -> bool:
    """Looks with the remembered customer, and returns False if the customer is not as remembered.

    The check runs beside the look, so it costs no round trip.
    """
    actual, failure = await asyncio.gather(
        customers.as_it_is_now(core, op), rules.look(core, op), return_exceptions=True
    )
    if isinstance(actual, BaseException):
        raise actual
    op.submission.by_address = False  # from here on it is for that person, whatever becomes of the address
    if (actual.contact_uuid, actual.email) != (op.contact_uuid, op.email):
        op.contact_uuid = actual.contact_uuid
        op.email = actual.email
        return False
    is_gone = isinstance(failure, Refused) and failure.code == Code.NO_CONTACT
    if is_gone and op.email and rules.customer != CustomerPolicy.FIXED:
        op.contact_uuid = None  # merged into another contact, which the address now leads to
        return False
    if failure:
        raise failure
    return True


def _has_waited(core: Core, rules: Rules, op: Operation) -> bool:
    """Says whether a request by staff has waited, so that its author's role has to be checked again.

    Once a manager has approved it or sent it again, it rests on their word instead.
    """
    if rules.asked_by != Asker.STAFF or op.approver_id or op.was_decided:
        return False
    queued_at = op.sending.deadline - rules.patience
    return bool(op.approval.question or op.sending.delayed) or core.clock() - queued_at > ROLE_SECONDS


async def _check_author(core: Core, op: Operation) -> None:
    desk = await access.desk_of(core, op)
    role = await core.role_of(desk.chat_id, op.actor_id) if desk and op.actor_id else Role.OUTSIDER
    if role != Role.UNKNOWN:
        op.by_manager = op.by_manager and role == Role.MANAGER
        op.approval.author_left = role == Role.OUTSIDER
        op.approval.elsewhere |= not desk
