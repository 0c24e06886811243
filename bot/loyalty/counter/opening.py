"""Finds the customer behind whatever they show or say at the counter, and opens their session."""

from dataclasses import dataclass, replace

from bot.leat import Code, LeatError, Refused
from bot.leat.models import Voucher
from bot.loyalty import patience
from bot.loyalty.contacts import addresses, customers, plastic
from bot.loyalty.contacts.customers import Customer, Who
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.counter import sessions
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal import references, restoring
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import cards
from bot.loyalty.problems import Problem


@dataclass(frozen=True, slots=True)
class Shown:
    """Holds every way to read what was scanned or typed. They are tried in this order, and a link has only one."""

    card: str | None = None
    reward: str | None = None
    who: Who | None = None
    voucher: str | None = None


@dataclass(frozen=True, slots=True)
class Holder:
    name: str | None
    email: str | None


async def holder_of(core: Core, shown: Shown) -> Holder | None:
    """Says whose card or reward it is, also if its code opens nothing any more."""
    if shown.card and (card := await cards.find(core, shown.card)):
        return Holder(card.data.name, card.email)
    if shown.reward and (found := await references.find(core, shown.reward)):
        return Holder(None, found.reception.email)
    return None


async def open_session(
    core: Core,
    request: Request,
    shown: Shown,
    *,
    scanned_at: float | None = None,
    seconds: float = patience.COUNTER_SECONDS,
    was_kept: bool = False,
) -> CounterSession:
    """Opens a session, and raises `Unavailable` if only Leat can say whose it is and does not within `seconds`.

    `scanned_at` is for a scan that has waited on the employee's phone. If it `was_kept` there with its sale, the
    customer may have left, so a plastic card proves only a name.
    """
    if session := await _open_by_our_code(core, request, shown, scanned_at):
        return session
    try:
        customer, item_id = await patience.in_time(_ask_leat(core, request, shown), seconds)
    except LeatError as error:
        if not (shown.who and shown.who.kind == "email" and _may_buy(core, error)):
            raise
        session = await sessions.open_for(core, request, Customer(email=shown.who.text))
        return replace(session, is_unchecked=not isinstance(error, Refused))
    if was_kept:
        customer = replace(customer, card_number=None)
    return await sessions.open_for(core, request, customer, shown_item=item_id)


async def _open_by_our_code(
    core: Core, request: Request, shown: Shown, scanned_at: float | None
) -> CounterSession | None:
    """Opens a session for a card's or a reward's code. Returns None if Leat may know it as something else."""
    if shown.card and (card := await cards.find(core, shown.card)):
        cards.require_live_at(card, scanned_at or request.at)
        # Only the phone knows when it scanned, so a code that has run out since proves no more than an address.
        is_live = scanned_at is None or card.expires_at > request.timing.received_at
        return await sessions.open_for(core, request, Customer(card.contact_uuid, card.email), card, is_live=is_live)
    if shown.reward and (found := await references.find(core, shown.reward)):
        reception = found.reception
        if not reception.original.is_reward or not reception.contact_uuid:
            raise Problem("collect-not-a-reward", ref=shown.reward)
        customer = Customer(reception.contact_uuid, reception.email)
        return await sessions.open_for(core, request, customer, shown_item=reception.original.ref)
    # The database that was lost may have known the code, and may have booked on it.
    if (shown.card or shown.reward) and scanned_at and scanned_at < await restoring.restored_at(core):
        raise sessions.Restored("counter-restored")
    if not (shown.who or shown.voucher):
        raise Problem("app-not-a-card" if shown.card is None else "card-expired")
    return None


def _may_buy(core: Core, error: LeatError) -> bool:
    """Says whether a sale can go to an address for which Leat has named no contact."""
    if isinstance(error, Refused):
        return error.code == Code.NO_CONTACT and core.settings.allow_join
    return True


async def _ask_leat(core: Core, request: Request, shown: Shown) -> tuple[Customer, str | None]:
    """Returns the customer and, if a voucher was shown, its item's id."""
    named = await _named(core, request, shown)
    return (named, None) if named else await _by_voucher(core, shown)


async def _named(core: Core, request: Request, shown: Shown) -> Customer | None:
    if not shown.who:
        return None
    try:
        account = await customers.resolve(core, shown.who, request.at)
    except Refused as refusal:
        if refusal.code == Code.NO_IDENTIFIER and shown.voucher:
            return None
        raise
    return Customer(account.contact_uuid, account.email, account.card_number)


async def is_a_card(core: Core, number: str) -> bool | None:
    """Says whether Leat has this plastic card, be it blank or blocked. Returns None if Leat does not say in time."""
    card = await patience.if_in_time(plastic.find(core, number), patience.COUNTER_SECONDS)
    return card.status != plastic.Status.UNKNOWN if card else None


async def is_a_voucher(core: Core, code: str) -> bool:
    """Says whether Leat confirms, without keeping a screen waiting, that a voucher has this code."""
    return await patience.if_in_time(_find_voucher(core, code), patience.COUNTER_SECONDS) is not None


async def _find_voucher(core: Core, code: str) -> Voucher:
    """Also tries capitals, because Leat does not say whether it tells them from small letters."""
    try:
        return await core.leat.find_voucher(code)
    except Refused:
        if code == code.upper():
            raise
    return await core.leat.find_voucher(code.upper())


async def _by_voucher(core: Core, shown: Shown) -> tuple[Customer, str]:
    try:
        voucher = await _find_voucher(core, shown.voucher or "")
    except Refused:
        raise Problem("code-unknown") from None
    if not voucher.contact or not voucher.contact.uuid:
        raise Problem("voucher-is-nobodys")
    return Customer(voucher.contact.uuid, await addresses.of(core, voucher.contact)), fingerprint(voucher.code)
