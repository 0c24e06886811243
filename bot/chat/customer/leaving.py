"""Handles /unlink: ending the link, and erasing a customer's data."""

from bot.chat.customer.common import menu
from bot.chat.screens import Screen, button
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members import accounts, link_stamps, linking, one_tap, privacy
from bot.present.markup import lines

WARNED = "warned"
"""An Erase button has this if its screen said which balance nobody could reach afterwards."""


@customers.command("unlink", group="rare")
@customers.tap("unlink")
async def unlink(visit: CustomerVisit) -> Screen:
    t = visit.t
    person = visit.person
    stamp = link_stamps.stamp(person)
    warning = await _what_is_stranded(visit)
    erasing = (stamp, WARNED) if warning else (stamp,)
    keep = [button(t.plain("button-cancel"), "cancel")]
    if not person.contact_uuid:
        can_erase = await privacy.has_anything_to_erase(visit.core, person)
        erase = [button(t.plain("button-erase"), "erase", *erasing)]
        return Screen(lines(t("unlink-not-linked"), "", warning), [erase, keep] if can_erase else menu(visit))
    choices = [
        [button(t.plain("button-unlink"), "unlinked", stamp)],
        [button(t.plain("button-unlink-erase"), "erase", *erasing)],
        [] if person.email else [button(t.plain("button-add-address"), "link")],
        keep,
    ]
    question = t("unlink-confirm", email=person.email) if person.email else t("unlink-no-address")
    return Screen(lines(question, "", warning, "", await _what_stays(visit)), choices)


async def _what_is_stranded(visit: CustomerVisit) -> str | None:
    if not (contact_uuid := await one_tap.account_without_address(visit.core, visit.person)):
        return None
    balance = await accounts.balance_if_known(visit.core, contact_uuid)
    t = visit.t
    return t("erase-strands-unread") if balance is None else t("erase-strands", balance=t.credits(balance))


async def _what_stays(visit: CustomerVisit) -> str | None:
    return visit.t("erased-staff-record") if await privacy.has_staff_record(visit.core, visit.user.id) else None


@customers.tap("unlinked")
async def unlinked(visit: CustomerVisit) -> Screen:
    link_stamps.require_current(visit.person, visit.arguments, visit.shown_at)
    await linking.unlink(visit.core, visit.person)
    erase = button(visit.t.plain("button-erase"), "erase", link_stamps.stamp(visit.person))
    return Screen(visit.t("unlinked"), [*menu(visit), [erase]])


@customers.tap("erase")
async def erase(visit: CustomerVisit) -> Screen:
    link_stamps.require_current(visit.person, visit.argument(0), visit.shown_at)
    if visit.argument(1) != WARNED and await one_tap.account_without_address(visit.core, visit.person):
        return await unlink(visit)
    await privacy.erase(visit.core, visit.user.id)
    return Screen(lines(visit.t("erased"), "", await _what_stays(visit)))
