"""Adds a member at the counter, with their name and a plastic card."""

from dataclasses import dataclass, replace
from enum import StrEnum, auto

from bot.leat import LeatError, Unknown
from bot.loyalty import patience
from bot.loyalty.contacts import addresses, plastic
from bot.loyalty.contacts.customers import Account
from bot.loyalty.contacts.plastic import Card, Status
from bot.loyalty.core import Core
from bot.loyalty.counter import blank_cards
from bot.loyalty.kinds import plastic as writes
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.loyalty.roster import names
from bot.required import required
from bot.store import tickets
from bot.store.records.operations import Operation
from bot.store.records.tickets import EnrolData, Ticket


@dataclass(frozen=True, slots=True)
class Applicant:
    email: str
    card: str = ""
    name: str = ""


class Naming(StrEnum):
    SAVED = auto()
    KEPT = auto()
    """The member has another name at Leat, which stays."""
    UNSURE = auto()


@dataclass(frozen=True, slots=True)
class Enrolment:
    is_new: bool
    naming: Naming | None = None
    card: Operation | Problem | None = None
    """The operation gives the card, and has a receipt of its own."""


async def enrol(core: Core, request: Request, applicant: Applicant) -> Enrolment:
    """Checks the card before it changes anything. Whatever fails once the member exists is in the result."""
    joining.require_open(core, by_staff=True)
    if not (applicant.card or applicant.name):
        if not (is_new := await _add(core, request, applicant)):
            await _make_findable(core, applicant.email)
        return Enrolment(is_new)
    # After a lost reply, only this shows that the account is new. Any other takes its holder's consent.
    known = await patience.in_time(addresses.holder(core, applicant.email))
    applicant, card = await _with_its_card(core, applicant, known)
    is_new = not known and await _add(core, request, applicant)
    try:
        contact_uuid = known or await patience.in_time(addresses.holder(core, applicant.email))
    except LeatError:
        contact_uuid = None
    if not contact_uuid:
        unanswered = Problem("leat-unreachable") if card else None
        return Enrolment(is_new, Naming.UNSURE if applicant.name else None, unanswered)
    naming = await _save_name(core, contact_uuid, applicant.name) if applicant.name else None
    names.read_soon(core, contact_uuid)
    account = Account(contact_uuid, applicant.email)
    return Enrolment(is_new, naming, await _give(core, request, account, card, is_new=is_new) if card else None)


async def _add(core: Core, request: Request, applicant: Applicant) -> bool:
    try:
        return await joining.enrol(core, request.actor, applicant.email)
    except Unknown:
        raise Problem("enrol-unsure-with-card" if applicant.card else "enrol-unsure") from None


async def _make_findable(core: Core, email: str) -> None:
    """Has the roster read a member who may have joined elsewhere since its latest pass."""
    if not core.settings.find_by_name:
        return
    if contact_uuid := await patience.if_in_time(addresses.holder(core, email), patience.COUNTER_SECONDS):
        names.read_soon(core, contact_uuid)


async def _with_its_card(core: Core, applicant: Applicant, contact_uuid: str | None) -> tuple[Applicant, Card | None]:
    """Finds the card and checks it. One without digits has been read as the start of the name."""
    first, _, rest = applicant.name.partition(" ")
    if not applicant.card and first.istitle():
        return applicant, None
    card = await patience.in_time(plastic.find(core, applicant.card or first))
    if not applicant.card:
        if card.status == Status.UNKNOWN:
            return applicant, None
        applicant = replace(applicant, card=first, name=rest)
    if not (contact_uuid and card.contact_uuid == contact_uuid):  # A repeat may still have a name to save.
        try:
            card = await blank_cards.require_blank(core, card, contact_uuid)
        except Problem as problem:
            raise CardRefused(problem.key) from None
    return applicant, card


class CardRefused(Problem):
    """The card cannot be given, so nothing was done."""


async def _save_name(core: Core, contact_uuid: str, name: str) -> Naming:
    first, _, last = name.partition(" ")
    try:
        held = (await patience.in_time(core.leat.contact(contact_uuid))).current_values
        if held and (held.firstname or held.lastname):
            return Naming.SAVED if (held.firstname, held.lastname) == (first, last) else Naming.KEPT
        await core.leat.update_contact(contact_uuid, firstname=first, **({"lastname": last} if last else {}))
    except LeatError:
        return Naming.UNSURE
    return Naming.SAVED


async def _give(core: Core, request: Request, account: Account, card: Card, *, is_new: bool) -> Operation | Problem:
    try:
        writes.refuse_unless_free(card, account.contact_uuid)
        return await writes.give(core, request, account, card.number, just_joined=is_new)
    except Problem as problem:
        return problem


async def keep_spellings(core: Core, user_id: int, applicant: Applicant, likelier: str) -> dict[str, str]:
    """Stores the applicant under the likelier address and the typed one, and returns a button's id for each."""
    ids = {likelier: core.code(16), applicant.email: core.code(16)}
    until = core.clock() + joining.OFFERED_SECONDS
    async with core.db.write() as tx:
        for (email, own), other in zip(ids.items(), reversed(ids.values()), strict=True):
            data = EnrolData(number=applicant.card, name=applicant.name, other=other)
            await tickets.add(tx, Ticket(own, user_id, until, data, None, email))
    return ids


async def chosen_spelling(core: Core, user_id: int, ticket_id: str) -> Applicant:
    """Drops the other spelling, under which erasing would not find the name and the card."""
    async with core.db.write() as tx:
        if not (ticket := await tickets.find_own(tx, EnrolData, ticket_id, user_id, core.clock())):
            raise Problem("button-stale")
        await tickets.delete_one(tx, ticket.data.other)
    return Applicant(required(ticket.email), ticket.data.number, ticket.data.name)
