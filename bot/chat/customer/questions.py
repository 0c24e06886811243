"""Answers a message that is no command, and offers to pass it to the shop with one tap."""

from bot.chat.customer import linking, own_words, subscription
from bot.chat.customer.common import menu
from bot.chat.screens import Screen
from bot.chat.staff import till
from bot.chat.staff.scans import employments
from bot.chat.views.campaigns import opt_out
from bot.chat.visits import CustomerVisit
from bot.loyalty.problems import Problem
from bot.present.markup import lines


async def not_understood(visit: CustomerVisit, typed: str, *, has_a_file: bool = False) -> Screen:
    t = visit.t
    if admitted := await employments(visit):
        return own_words.with_stop_first(visit, await till.home(visit, admitted, t("till-not-understood")))
    try:
        offer = await own_words.offer(visit)
    except Problem as problem:
        return own_words.with_stop_first(visit, Screen(t.problem(problem)))
    if own_words.may_mean_stop(visit):
        return Screen(t("stop-offer"), [opt_out(t), offer, *menu(visit)])
    if has_a_file:
        return Screen(t("file-offer" if offer else "only-text"), [offer, *menu(visit)])
    if visit.person.contact_uuid:
        return Screen(t("not-understood"), [offer, subscription.way_to_answer(visit, typed), *menu(visit)])
    # One word is more likely a try at the address that was asked for.
    lead = lines(None if offer and " " in typed else t("address-expected"), t("text-offer") if offer else None)
    return Screen((await linking.ask_address(visit, lead)).text, [offer])


async def reply_to_the_shop(visit: CustomerVisit) -> Screen | None:
    """Passes on a reply to the shop's answer without asking, whatever it looks like."""
    try:
        await own_words.send(visit)
    except Problem as problem:
        return own_words.with_stop_first(visit, Screen(visit.t.problem(problem)))
    return Screen(visit.t("stop-offer"), [opt_out(visit.t)]) if own_words.may_mean_stop(visit) else None
