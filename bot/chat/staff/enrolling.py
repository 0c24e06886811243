"""Adds a member at the counter."""

from bot.chat.screens import Screen, button
from bot.chat.visits import StaffVisit, staff
from bot.leat import Unknown
from bot.loyalty.members import joining
from bot.loyalty.problems import Mistyped, Problem
from bot.present.parsing import addresses
from bot.present.translator import mask


@staff.command("enrol")
async def enrol(visit: StaffVisit) -> Screen:
    t = visit.t
    email = _only_address(visit.arguments)
    joining.require_open(visit.core, by_staff=True)
    if not (likelier := addresses.suggestion(email)):
        return await _add(visit, email)
    choices = [
        [
            button(
                t.plain("button-use-address", email=each),
                "add",
                await joining.keep_address(visit.core, visit.actor.id, each),
            )
        ]
        for each in (likelier, email)
    ]
    return Screen(t("address-slip", email=email, meant=likelier), choices)


def _only_address(typed: str) -> str:
    """Refuses any word beside the address, because a name or a card number would not be saved."""
    email = addresses.address(typed)
    if others := [word for word in addresses.words(typed) if not addresses.is_address(word)]:
        raise Mistyped("enrol-left-over", text=" ".join(others)[:40])
    return email


@staff.tap("add")
async def add_chosen(visit: StaffVisit) -> Screen:
    return await _add(visit, await joining.kept_address(visit.core, visit.actor.id, visit.arguments))


async def _add(visit: StaffVisit, email: str) -> Screen:
    try:
        is_new = await joining.enrol(visit.core, visit.actor, email)
    except Unknown:
        raise Problem("enrol-unsure") from None
    return Screen(visit.t("enrol-done" if is_new else "enrol-known", customer=mask(email), bot=visit.kit.bot.username))
