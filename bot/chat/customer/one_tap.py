"""Handles the Join button that needs no address."""

from dataclasses import replace

from bot.chat.customer import account
from bot.chat.customer.common import keyboard
from bot.chat.screens import Button, Screen, button
from bot.chat.views import welcome
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members import one_tap
from bot.present.markup import lines

WITHOUT_THE_INVITATION = "uninvited"


def uninvited(visit: CustomerVisit) -> list[Button]:
    return [button(visit.t.plain("button-join-uninvited"), "join", WITHOUT_THE_INVITATION)]


@customers.tap("join")
async def join(visit: CustomerVisit) -> Screen:
    t = visit.t
    person = visit.person
    if person.contact_uuid:  # This is a second tap.
        return await account.balance_or_menu(visit)
    is_unaware = visit.arguments != WITHOUT_THE_INVITATION and one_tap.is_offered(visit.core, person)
    if is_unaware and await one_tap.would_lose_an_invitation(visit.core, person):
        return Screen(lines(t("invited-needs-address"), "", t("ask-address")), [uninvited(visit)])
    try:
        settled = await one_tap.join(visit.core, person, visit.key)
    except one_tap.HasAnAddress as problem:
        return Screen(lines(t.problem(problem), "", t("ask-address")))
    card = await account.card(visit)
    # A gift's receipt is the welcome, as it alone knows when the balance has changed.
    greeting = None if settled.claims else await welcome.linked(visit.core, t, None, settled, None)
    return replace(card, text=lines(greeting, "", card.text), lead=keyboard(visit))
