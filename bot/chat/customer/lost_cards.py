"""Handles /lost, with which a customer blocks a plastic card."""

from bot.chat.customer.common import home
from bot.chat.screens import Button, Screen, button
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members import lost_cards
from bot.present import plastic as wording
from bot.present.card_numbers import ending
from bot.present.markup import lines


@customers.command("lost", group="rare")
@customers.tap("lost")
async def lost(visit: CustomerVisit) -> Screen:
    t = visit.t
    if visit.tapped and (card_id := visit.arguments):
        return _question(visit, card_id, await lost_cards.number_of(visit.core, visit.person, card_id))
    if not (theirs := await lost_cards.cards_of(visit.core, visit.person)):
        return Screen(t("plastic-you-have-none"), [[home(visit)]])
    if len(theirs) == 1:
        return _question(visit, *theirs.popitem())
    choices = [[button(wording.block_label(t, number), "lost", each)] for each, number in theirs.items()]
    return Screen(t("plastic-which-of-yours"), [*choices, _cancel(visit)])


def _question(visit: CustomerVisit, card_id: str, number: str) -> Screen:
    t = visit.t
    text = lines(t("plastic-block-yours", digits=ending(number)), t("plastic-block-means"))
    return Screen(text, [[button(wording.block_label(t, number), "blockmine", card_id)], _cancel(visit)])


def _cancel(visit: CustomerVisit) -> list[Button]:
    return [button(visit.t.plain("button-cancel"), "settings")]


@customers.tap("blockmine")
async def block(visit: CustomerVisit) -> None:
    await lost_cards.block(visit.core, visit.person, visit.arguments, visit.key, visit.at, visit.tapped)
