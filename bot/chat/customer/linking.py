"""Runs the dialogue that links an account: it asks for an address, and then for the mailed code."""

from dataclasses import replace

from bot.chat.customer import link_questions, moving, own_words
from bot.chat.customer.common import join_button
from bot.chat.screens import Button, Screen, button
from bot.chat.staff.scans import employments
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.contacts import links
from bot.loyalty.counter import current
from bot.loyalty.members import joining, linking, questions, relinking
from bot.loyalty.members.moving import Proven
from bot.loyalty.members.relinking import WouldLeave
from bot.loyalty.problems import Mistyped, Problem
from bot.present.markup import lines
from bot.present.parsing import addresses, codes, days, text
from bot.required import required
from bot.store.records.people import AwaitingCode
from bot.store.records.tickets import AddressData, Ticket


async def ask_address(visit: CustomerVisit, lead: str | None = None) -> Screen:
    """Asks for an email address.

    Nothing is stored yet, as any address that is typed starts linking. A code on its way stays good.
    """
    await current.end(visit.core, visit.person)
    if links.has_no_address(visit.person):
        return Screen(lines(lead, "", visit.t("ask-address-to-add")))
    join = join_button(visit)
    return Screen(lines(lead, "", visit.t("ask-address"), visit.t("ask-address-or-join") if join else None), [join])


@customers.command("link", group="rare")
@customers.tap("link")
async def link(visit: CustomerVisit) -> Screen:
    if visit.arguments:
        return await _use_address(visit, addresses.address(visit.arguments))
    if linking.awaits_a_code(visit.person, visit.at) and visit.message and not text.command(visit.text):
        return _code_screen(visit, _still_waiting(visit))  # "join" was typed, not tapped
    email = visit.person.email
    return await ask_address(visit, visit.t("already-linked", email=email) if email else None)


@customers.tap("resend")
async def resend(visit: CustomerVisit) -> Screen:
    awaiting = visit.person.dialogue
    wish = visit.arguments
    if not isinstance(awaiting, AwaitingCode) or _is_about_an_earlier_address(visit):
        raise Problem("button-stale")
    leave = linking.has_agreed_to_leave(visit.person, visit.at)
    may_move = linking.wants_to_move(visit.person, visit.at)
    email = awaiting.email
    likelier = addresses.suggestion(email)
    if likelier and wish == "meant":
        return await _send_code(visit, likelier, leave=leave, may_move=may_move)
    if likelier and wish == "join":
        t = visit.t
        anyway = button(t.plain("button-join-as-typed"), "resend", "join-as-typed")
        choices = [[anyway], _likelier_button(visit, email), [button(t.plain("button-cancel"), "cancel")]]
        return Screen(lines(_doubt(visit, email), "", t("join-anyway")), choices)
    join = wish in ("join", "join-as-typed")
    return await _send_code(visit, email, join=join, again=True, leave=leave, may_move=may_move)


def _is_about_an_earlier_address(visit: CustomerVisit) -> bool:
    awaiting = visit.person.dialogue
    return isinstance(awaiting, AwaitingCode) and (visit.tapped or 0) < (awaiting.since or 0)


def _still_waiting(visit: CustomerVisit) -> str:
    return visit.t("code-expected", email=linking.awaited_address(visit.person))


def _doubt(visit: CustomerVisit, email: str) -> str | None:
    if not (likelier := addresses.suggestion(email)):
        return None
    return visit.t("address-slip" if text.latin(email) == email else "address-letters", email=email, meant=likelier)


def _likelier_button(visit: CustomerVisit, email: str) -> list[Button]:
    if not (likelier := addresses.suggestion(email)):
        return []
    return [button(visit.t.plain("button-use-address", email=likelier), "resend", "meant")]


async def on_text(visit: CustomerVisit, typed: str) -> Screen | None:
    """Takes typed text as a mailed code or an address. Returns None if it has nothing to do with linking."""
    if screen := await _on_code(visit, typed):
        return screen
    if screen := await _on_address(visit, typed) or await _on_other_words(visit):
        return own_words.with_stop_first(visit, screen)
    return None


async def _on_code(visit: CustomerVisit, typed: str) -> Screen | None:
    if not (email := linking.awaited_address(visit.person)) or days.is_only_a_date(visit.kit.texts, typed):
        return None
    if not linking.awaits_a_code(visit.person, visit.at):
        return _code_screen(visit, visit.t("code-expired")) if codes.is_unmistakable(typed) else None
    if code := codes.mailed_code(typed):
        return await _confirm(visit, email, code)
    return _code_screen(visit, visit.t("code-not-a-link")) if codes.has_sign_in_link(typed) else None


async def _on_address(visit: CustomerVisit, typed: str) -> Screen | None:
    """Has a code mailed only to an address that was typed by itself. Of any other, it asks."""
    person = visit.person
    is_typed_alone = addresses.is_alone(typed) and not required(visit.message).forward_origin
    try:
        emails = [addresses.address(typed)] if is_typed_alone else addresses.among_words(typed)
    except Mistyped as problem:
        return Screen(visit.t.problem(problem), [await link_questions.to_the_shop(visit)])
    if not emails:
        return None
    if await employments(visit):
        return await link_questions.whose_at_the_till(visit, emails[0])
    seems_their_own = addresses.is_given_as_own(typed)
    if person.contact_uuid:
        emails = [each for each in emails if each != person.email or is_typed_alone]
        if not emails or not seems_their_own:
            return None
    if is_typed_alone:
        if linking.awaits_a_code(person, visit.at) or not await questions.was_answered_lately(visit.core, person):
            return await _use_address(visit, emails[0])
        seems_their_own = False  # The shop may have asked for it.
    if len(emails) == 1:
        try:
            await relinking.require_nothing_left_behind(visit.core, person, emails[0])
        except WouldLeave as held:
            return await link_questions.leave_account(visit, emails[0], held, join=False)
    return await link_questions.whose(visit, emails, seems_their_own=seems_their_own)


async def _on_other_words(visit: CustomerVisit) -> Screen | None:
    """Reminds a newcomer of their code. Asking them for an address, as other text does, would set them back."""
    if visit.person.contact_uuid or not linking.awaits_a_code(visit.person, visit.at):
        return None
    shop = await link_questions.to_the_shop(visit)
    screen = _code_screen(visit, lines(visit.t("code-or-shop") if shop else None, "", _still_waiting(visit)))
    return Screen(screen.text, [shop, *screen.buttons])


@customers.tap("mine")
async def own_address(visit: CustomerVisit) -> Screen:
    return await _use_address(visit, required((await _asked_about(visit)).email))


@customers.tap("relink")
async def relink(visit: CustomerVisit) -> Screen:
    asked = await _asked_about(visit)
    is_the_same_account = asked.contact_uuid == visit.person.contact_uuid
    return await _send_code(visit, required(asked.email), join=visit.argument(1) == "join", leave=is_the_same_account)


@customers.tap("prove")
async def prove_to_move(visit: CustomerVisit) -> Screen:
    asked = await _asked_about(visit)
    is_the_same_account = asked.contact_uuid == visit.person.contact_uuid
    return await _send_code(visit, required(asked.email), leave=is_the_same_account, may_move=is_the_same_account)


async def _asked_about(visit: CustomerVisit) -> Ticket[AddressData]:
    if _is_about_an_earlier_address(visit):
        raise Problem("button-stale")
    return await joining.address_ticket(visit.core, visit.user.id, visit.argument(0))


async def _use_address(visit: CustomerVisit, email: str) -> Screen:
    """Has a code mailed to the address.

    Whoever scanned a code to join needs no Join button, unless the address looks like a slip.
    """
    came_to_join = visit.core.settings.allow_join and await joining.arrival_of(visit.core, visit.user.id)
    return await _send_code(visit, email, join=bool(came_to_join) and not addresses.suggestion(email))


async def _send_code(
    visit: CustomerVisit,
    email: str,
    *,
    join: bool = False,
    again: bool = False,
    leave: bool = False,
    may_move: bool = False,
) -> Screen:
    t = visit.t
    await current.end(visit.core, visit.person)
    message_id = visit.message.message_id if visit.message else visit.tapped
    keeps_the_balance = may_move or links.has_no_address(visit.person)
    # Leat mails a code only to a contact, and a member's new address is seldom one.
    join = join or (
        keeps_the_balance and joining.is_open_to(visit.core, visit.person) and not addresses.suggestion(email)
    )
    try:
        is_answered = await linking.send_code(
            visit.core, visit.person, email, visit.key, join=join, leave=leave, may_move=may_move, message_id=message_id
        )
    except WouldLeave as held:
        return await link_questions.leave_account(visit, email, held, join=join)
    sent: str
    if join and keeps_the_balance:
        sent = t("code-sent-to-move", email=email)
    elif join:
        sent = t("joined", email=email)
    elif again:
        sent = t("code-sent-again", email=email, when=t.when(t.now))
    else:
        hint = t("code-or-join") if visit.core.settings.allow_join else t("relink-ask-shop") if may_move else None
        sent = lines(t("code-sent", email=email), "", _doubt(visit, email) or hint)
    is_final = t("address-is-final") if links.has_no_address(visit.person) else None
    message = lines(sent, "", is_final, None if is_answered else t("code-unconfirmed"))
    return _code_screen(visit, message, offer_join=not join)


def _code_screen(visit: CustomerVisit, message: str, *, offer_join: bool = True) -> Screen:
    t = visit.t
    email = linking.awaited_address(visit.person) or ""
    # The contact for a member's new address has been made already, unless that address looks like a slip.
    is_moving = linking.wants_to_move(visit.person, visit.at) or links.has_no_address(visit.person)
    offer_join = offer_join and not (is_moving and not addresses.suggestion(email))
    can_join = offer_join and joining.is_open_to(visit.core, visit.person)
    join = [button(t.plain("button-join"), "resend", "join")] if can_join else []
    others = [
        button(t.plain("button-new-code"), "resend"),
        button(t.plain("button-cancel"), "cancel"),
    ]
    return Screen(message, [join, _likelier_button(visit, email) if offer_join else [], others])


async def _confirm(visit: CustomerVisit, email: str, code: str) -> Screen:
    t = visit.t
    person = visit.person
    before = replace(person)
    try:
        settled = await linking.confirm(visit.core, person, email, code, visit.key)
    except Problem as problem:
        screen = _code_screen(visit, t.problem(problem))
        # Six figures in a sentence that were not the code may have been an order's or a voucher's.
        may_be_for_the_shop = problem.key == "code-wrong" and not codes.is_unmistakable(visit.text)
        if may_be_for_the_shop and not codes.has_sign_in_link(visit.text):
            return Screen(screen.text, [*screen.buttons, await link_questions.to_the_shop(visit)])
        return screen
    if isinstance(settled, Proven):
        return await moving.after_the_proof(visit, settled)
    return await moving.newly_linked(visit, before, settled)
