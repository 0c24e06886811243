"""Runs the dialogue that links an account: it asks for an address, and then for the mailed code."""

from bot.chat.customer import account
from bot.chat.customer.common import keyboard, menu
from bot.chat.screens import Button, Screen, button
from bot.chat.staff import till
from bot.chat.visits import CustomerVisit, customers
from bot.leat import LeatError
from bot.loyalty.counter import current
from bot.loyalty.members import joining, linking
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.present.parsing import addresses, text
from bot.store.records.people import AwaitingCode

SENTENCE_WORDS = 6


async def ask_address(visit: CustomerVisit, lead: str | None = None) -> Screen:
    """Asks for an email address.

    Nothing is stored yet, as any address that is typed starts linking. A code on its way stays good.
    """
    await current.end(visit.core, visit.person)
    return Screen(lines(lead, "", visit.t("ask-address")))


@customers.command("link", group="rare")
@customers.tap("link")
async def link(visit: CustomerVisit) -> Screen:
    if visit.arguments:
        return await _use_address(visit, addresses.address(visit.arguments))
    if (awaited := linking.awaited_address(visit.person)) and visit.message and not text.command(visit.text):
        return _code_screen(visit, visit.t("code-expected", email=awaited))  # "join" was typed, not tapped
    email = visit.person.email
    return await ask_address(visit, visit.t("already-linked", email=email) if email else None)


@customers.tap("resend")
async def resend(visit: CustomerVisit) -> Screen:
    awaiting = visit.person.dialogue
    wish = visit.arguments
    if not isinstance(awaiting, AwaitingCode) or (visit.tapped or 0) < (awaiting.since or 0):
        raise Problem("button-stale")  # its screen is about an earlier address
    email = awaiting.email
    likelier = addresses.suggestion(email)
    if likelier and wish == "meant":
        return await _send_code(visit, likelier)
    if likelier and wish == "join":
        t = visit.t
        anyway = button(t.plain("button-join-as-typed"), "resend", "join-as-typed")
        choices = [[anyway], _likelier_button(visit, email), [button(t.plain("button-cancel"), "cancel")]]
        return Screen(lines(_doubt(visit, email), "", t("join-anyway")), choices)
    return await _send_code(visit, email, join=wish in ("join", "join-as-typed"), again=True)


def _doubt(visit: CustomerVisit, email: str) -> str | None:
    if not (likelier := addresses.suggestion(email)):
        return None
    return visit.t("address-slip" if text.latin(email) == email else "address-letters", email=email, meant=likelier)


def _likelier_button(visit: CustomerVisit, email: str) -> list[Button]:
    if not (likelier := addresses.suggestion(email)):
        return []
    return [button(visit.t.plain("button-use-address", email=likelier), "resend", "meant")]


async def on_text(visit: CustomerVisit, typed: str) -> Screen | None:
    """Takes typed text as an address or a mailed code. Returns None if it has nothing to do with linking."""
    email = linking.awaited_address(visit.person)
    if email and (code := text.code(typed)):
        return await _confirm(visit, email, code)
    if email and "://" in typed:
        return _code_screen(visit, visit.t("code-not-a-link"))
    is_for_the_shop = visit.person.contact_uuid and not email and len(typed.split()) >= SENTENCE_WORDS
    if "@" in typed and not is_for_the_shop:
        address = addresses.address(typed)
        return await (
            _ask_whose(visit, address) if not email and await till.employments(visit) else _use_address(visit, address)
        )
    return _code_screen(visit, visit.t("code-expected", email=email)) if email else None


async def _ask_whose(visit: CustomerVisit, email: str) -> Screen:
    """Asks an employee whether the address is their own.

    At the till it is more often a customer's, who must not be mailed a code.
    """
    own = button(
        visit.t.plain("button-own-address"), "mine", await joining.keep_address(visit.core, visit.user.id, email)
    )
    return Screen(visit.t("till-address", email=email), [[own]])


@customers.tap("mine")
async def own_address(visit: CustomerVisit) -> Screen:
    return await _use_address(visit, await joining.kept_address(visit.core, visit.user.id, visit.arguments))


async def _use_address(visit: CustomerVisit, email: str) -> Screen:
    """Has a code mailed to the address.

    Whoever scanned a code to join needs no Join button, unless the address looks like a slip.
    """
    came_to_join = visit.core.settings.allow_join and await joining.arrival_of(visit.core, visit.user.id)
    return await _send_code(visit, email, join=bool(came_to_join) and not addresses.suggestion(email))


async def _send_code(visit: CustomerVisit, email: str, *, join: bool = False, again: bool = False) -> Screen:
    t = visit.t
    await current.end(visit.core, visit.person)
    message_id = visit.message.message_id if visit.message else visit.tapped
    await linking.send_code(visit.core, visit.person, email, visit.key, join=join, message_id=message_id)
    if join:
        return _code_screen(visit, t("joined", email=email), offer_join=False)
    if again:
        return _code_screen(visit, t("code-sent-again", email=email, when=t.when(t.now)))
    hint = t("code-or-join") if visit.core.settings.allow_join else None
    return _code_screen(visit, lines(t("code-sent", email=email), "", _doubt(visit, email) or hint))


def _code_screen(visit: CustomerVisit, message: str, *, offer_join: bool = True) -> Screen:
    t = visit.t
    email = linking.awaited_address(visit.person) or ""
    can_join = offer_join and visit.core.settings.allow_join
    join = [button(t.plain("button-join"), "resend", "join")] if can_join else []
    others = [
        button(t.plain("button-new-code"), "resend"),
        button(t.plain("button-cancel"), "cancel"),
    ]
    return Screen(message, [join, _likelier_button(visit, email) if offer_join else [], others])


async def _confirm(visit: CustomerVisit, email: str, code: str) -> Screen:
    t = visit.t
    try:
        unpaid = await linking.confirm(visit.core, visit.person, email, code, visit.key)
    except Problem as problem:
        return _code_screen(visit, t.problem(problem))
    try:
        balance = (await account.balance(visit)).text
    except LeatError:
        balance = None
    return Screen(
        lines(t("linked", email=email), *map(t.problem, unpaid), "", balance), menu(visit), lead=keyboard(visit)
    )
