"""Answers text that is no command, and offers to pass it to the shop with one tap."""

import re

from bot.chat.customer import linking
from bot.chat.customer.common import menu
from bot.chat.screens import Screen, button
from bot.chat.staff import till
from bot.chat.views.campaigns import opt_out
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members import questions
from bot.loyalty.problems import Problem


async def not_understood(visit: CustomerVisit, typed: str) -> Screen:
    t = visit.t
    if admitted := await till.employments(visit):
        return await till.home(visit, admitted, t("till-not-understood"))
    offer = []
    # Figures alone may be a mailed code, which is never stored.
    if visit.core.settings.staff_chat_id and re.search(r"[^\W\d]{2}", typed):
        if len(typed) > questions.LONGEST:
            raise Problem("answer-too-long", most=questions.LONGEST)
        offer = [
            button(t.plain("button-tell-shop"), "tell", (await questions.keep(visit.core, visit.person, typed)).id)
        ]
    if visit.person.contact_uuid:
        stop = opt_out(t) if visit.person.wants_news else []  # they may be asking for that in their own words
        return Screen(t("not-understood"), [offer, stop, *menu(visit)])
    return Screen((await linking.ask_address(visit, t("address-expected"))).text, [offer])


@customers.tap("tell")
async def tell_the_shop(visit: CustomerVisit) -> Screen:
    await questions.pass_on(visit.core, visit.person, visit.name, visit.arguments)
    return Screen(visit.t("asked-the-shop"), menu(visit))
