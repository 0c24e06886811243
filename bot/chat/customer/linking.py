"""The dialogue that links an account: an address, and then the mailed code."""

from bot.chat.customer import account
from bot.chat.customer.common import menu
from bot.chat.parsing import text
from bot.chat.screens import Screen, button, lines
from bot.chat.visits import CustomerVisit, customers
from bot.leat import LeatError
from bot.loyalty.customers import end_dialogue
from bot.loyalty.members import linking
from bot.loyalty.problems import Problem
from bot.store.people import AtCounter


async def ask_address(visit: CustomerVisit, lead: str | None = None) -> Screen:
    """Nothing is stored yet: any address that is typed starts linking. A code on its way stays good."""
    if isinstance(visit.person.dialogue, AtCounter):
        await end_dialogue(visit.core, visit.person)
    return Screen(lines(lead, "", visit.t("ask-address")))


@customers.command("link")
@customers.tap("link")
async def link(visit: CustomerVisit) -> Screen:
    if visit.arguments:
        return await _send_code(visit, text.address(visit.arguments))
    email = visit.person.email
    return await ask_address(visit, visit.t("already-linked", email=email) if email else None)


@customers.tap("resend")
async def resend(visit: CustomerVisit) -> Screen:
    if not (email := linking.awaited_address(visit.person)):
        raise Problem("button-stale")
    return await _send_code(visit, email, join=visit.arguments == "join")


async def on_text(visit: CustomerVisit, typed: str) -> Screen | None:
    """None if the text has nothing to do with linking."""
    email = linking.awaited_address(visit.person)
    if email and (code := text.code(typed)):
        return await _confirm(visit, email, code)
    if "@" in typed:
        return await _send_code(visit, text.address(typed))
    if email:
        return _code_screen(visit, visit.t("code-expected", email=email))
    return None if visit.person.contact_uuid else await ask_address(visit, visit.t("address-expected"))


async def _send_code(visit: CustomerVisit, email: str, *, join: bool = False) -> Screen:
    t = visit.t
    await linking.send_code(visit.core, visit.person, email, visit.key, join=join)
    if join:
        return _code_screen(visit, t("joined", email=email), offer_join=False)
    if visit.tapped:
        return _code_screen(visit, t("code-sent-again", email=email, when=t.when(t.now)))
    hint = t("code-or-join") if visit.core.settings.allow_join else None
    return _code_screen(visit, lines(t("code-sent", email=email), "", hint))


def _code_screen(visit: CustomerVisit, message: str, *, offer_join: bool = True) -> Screen:
    t = visit.t
    join = [button(t.plain("button-join"), "resend", "join")] if offer_join and visit.core.settings.allow_join else []
    others = [button(t.plain("button-new-code"), "resend"), button(t.plain("button-cancel"), "cancel")]
    return Screen(message, [join, others])


async def _confirm(visit: CustomerVisit, email: str, code: str) -> Screen:
    t = visit.t
    try:
        await linking.confirm(visit.core, visit.person, email, code, visit.key)
    except Problem as problem:
        return _code_screen(visit, t.problem(problem))
    try:
        balance = (await account.balance(visit)).text
    except LeatError:
        balance = None
    return Screen(lines(t("linked", email=email), "", balance), menu(visit))
