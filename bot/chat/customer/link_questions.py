"""Asks before a code is mailed: whether an address is the writer's own, and whether to leave an account for it."""

from collections.abc import Sequence

from bot.chat.customer import own_words
from bot.chat.screens import Button, Screen, button
from bot.chat.staff.scans import employments
from bot.chat.visits import CustomerVisit
from bot.loyalty.members import joining
from bot.loyalty.members.relinking import WouldLeave
from bot.present.markup import lines
from bot.present.parsing import text

MOST_CHOICES = 3


async def to_the_shop(visit: CustomerVisit) -> list[Button]:
    """Makes the row that sends the message to the shop instead. Taps, commands and employees get none."""
    if not visit.message or text.command(visit.text) or await employments(visit):
        return []
    return await own_words.offer(visit)


async def _kept(visit: CustomerVisit, email: str) -> str:
    return await joining.keep_address(visit.core, visit.user.id, email, leaving=visit.person.contact_uuid)


async def whose_at_the_till(visit: CustomerVisit, email: str) -> Screen:
    """Asks an employee whether the address is their own.

    At the till it is more often a customer's, who must not be mailed a code.
    """
    own = button(visit.t.plain("button-own-address"), "mine", await _kept(visit, email))
    return Screen(visit.t("till-address", email=email), [[own]])


async def whose(visit: CustomerVisit, emails: Sequence[str], *, seems_their_own: bool) -> Screen:
    """Asks what to do with a message that holds addresses. The likelier wish comes first."""
    t = visit.t
    own = [
        [button(t.plain("button-use-address", email=email), "mine", await _kept(visit, email))]
        for email in emails[:MOST_CHOICES]
    ]
    shop = await to_the_shop(visit)
    if shop and not seems_their_own:
        return Screen(t("address-or-shop"), [shop, *own])
    question = t("address-confirm", email=emails[0]) if len(emails) == 1 else t("address-which")
    return Screen(lines(question, t("address-other")), [*own, shop])


async def leave_account(visit: CustomerVisit, email: str, account: WouldLeave, *, join: bool) -> Screen:
    t = visit.t
    if account.balance is None:
        held = t("relink-balance-unknown", email=account.email)
    else:
        held = t("relink-balance", email=account.email, balance=t.credits(account.balance))
    kept = await _kept(visit, email)
    can_move = visit.core.settings.staff_chat_id is not None  # It takes a manager.
    move = [button(t.plain("button-move-to", email=email), "prove", kept)] if can_move else []
    switch = button(t.plain("button-relink", email=email), "relink", kept, "join" * join)
    stay = button(t.plain("button-keep-account"), "cancel")
    question = lines(held, t("relink-stays", email=email), "", t("relink-or-move" if can_move else "relink-ask-shop"))
    return Screen(question, [move, [switch], await to_the_shop(visit), [stay]])
