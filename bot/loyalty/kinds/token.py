"""Makes a link that pays like a sale, and books a customer's claim of it."""

from decimal import Decimal

from bot.durations import DAY
from bot.leat import Code, Unavailable
from bot.leat.models import Transaction
from bot.loyalty.contacts import customers
from bot.loyalty.core import Core, is_the_secret
from bot.loyalty.journal import entries, limits
from bot.loyalty.journal.rules import Ask, Asker, Booking, Column, CustomerPolicy, Outcome, Rules, Search
from bot.loyalty.journal.unusual import ask_if_unusual
from bot.loyalty.kinds import sheet, token_links
from bot.loyalty.kinds.base import CreditWrite, Request, customers_operation, is_purchase, submit
from bot.loyalty.problems import Problem
from bot.loyalty.shop import access
from bot.required import required
from bot.store import operations, outbox
from bot.store.database import Session
from bot.store.records.operation_parts import Approval, Item
from bot.store.records.operations import Kind, Operation, State
from bot.store.records.people import Person


async def create_token(
    core: Core,
    request: Request,
    who: customers.Who | customers.Customer | None,
    amount: Decimal,
    unit: str,
    likelier: str | None = None,
) -> Operation:
    """Submits a request for a token.

    `likelier` is the address that was probably meant, if the one that was typed looks like a slip.
    """
    approval = Approval(mentions=likelier)
    item = Item(gift=None if who else token_links.new_secret(core))
    return await submit(core, request, Kind.TOKEN, who, amount=amount, unit=unit, approval=approval, item=item)


async def ask_about_the_address(core: Core, tx: Session, op: Operation) -> Ask | None:
    return Ask("address") if op.approval.mentions and not op.contact_uuid else None


async def claim(
    core: Core, person: Person, token_ref: str, key: str, at: float, screen: int | None, thread_id: int | None = None
) -> Operation:
    customers.account_of(person)
    async with core.db.read() as db:
        token = await operations.find(db, "ref", token_ref)
    if not token or token.kind != Kind.TOKEN or token.state != State.DONE or not customers.is_for(token, person):
        raise Problem("token-not-yours")
    op = _claim_of(token, person, key, at)
    op.routing.private_thread_id = thread_id
    return await entries.submit(core, op, entries.Timing(at, token.created_at), screen=screen)


def _claim_of(token: Operation, person: Person, key: str, at: float) -> Operation:
    if token.actor_id == person.user_id:
        raise Problem("token-own")
    terms = {"shop_uuid": token.shop_uuid, "amount": token.amount, "unit": token.unit, "credits": token.credits}
    op = customers_operation(Kind.CLAIM, person, key=key, created_at=at, target=token.ref, **terms)
    op.once = f"claim:{token.ref}"
    op.item.link = token.item.link
    op.item.hidden_link = token.item.hidden_link
    op.item.sheet = token.item.sheet
    return op


def gift_code(token: Operation) -> str | None:
    """Returns the code that the link into the chat carries, if the token is for whoever claims it first."""
    return token.ref + token.item.gift if token.item.gift else None


async def unclaimed_gift(core: Core, db: Session, code: str, user_id: int) -> Operation:
    token = await operations.find(db, "ref", code[: entries.REF_LENGTH])
    is_right = token and is_the_secret(code, gift_code(token) or "")
    if not token or not is_right or not (token.item.link or token.item.hidden_link):
        raise Problem(f"leat-{Code.NO_TOKEN}")
    if first := await operations.find(db, "once", f"claim:{token.ref}"):
        is_anothers = first.state == State.DONE and first.actor_id != user_id
        raise Problem(f"leat-{Code.TOKEN_REDEEMED}") if is_anothers else entries.already(core, first)
    await sheet.refuse_if_withdrawn(db, token)
    return token


async def claim_gift(core: Core, tx: Session, person: Person, code: str, key: str, at: float) -> None:
    """Enters the claim of a gift in the caller's transaction, so that a newcomer is linked and paid in one step."""
    token = await unclaimed_gift(core, tx, code, person.user_id)
    op = _claim_of(token, person, key, at)
    try:
        await access.refuse_own_account(tx, token.actor_id, op)  # by way of a second Telegram account
    except Problem:
        raise Problem("token-own") from None
    await entries.enter(core, tx, op, entries.Timing(at, token.created_at))


async def unclaimed(db: Session, contact_uuid: str, email: str | None) -> list[Operation]:
    """Lists the customer's tokens that are unclaimed as far as we know.

    Leat does not say which token a claim on its portal was for, until it refuses a second claim.
    """
    issued = await operations.done_for(db, contact_uuid, email, [Kind.TOKEN])
    refs = [token.ref for token in issued]
    claimed = {each.target for each in await operations.aimed_at(db, refs)}
    claimed |= await operations.refused_with(db, f"leat-{Code.TOKEN_REDEEMED}", refs)
    return [token for token in issued if token.ref not in claimed and token.item.link]


async def deliver(tx: Session, now: float, token: Operation, person: Person) -> None:
    key = f"token:{token.ref}:{person.user_id}"
    await outbox.post(tx, now, person.user_id, "token", {"ref": token.ref}, key=key, subject=f"token:{token.ref}")


class Token(Rules):
    """Makes a token's link. Leat stores nothing until the link is claimed, so making it twice does no harm."""

    kind = Kind.TOKEN
    asked_by = Asker.STAFF
    customer = CustomerPolicy.NAMED_OR_NOBODY
    books = Booking.TOKEN
    counts_as = Column.NONE
    patience = DAY
    takes_tag = False
    resend_is_safe = True
    guards = (ask_about_the_address, ask_if_unusual, sheet.hold_if_author_was_demoted, *limits.ON_STAFF)
    exempt_from = ()

    async def look(self, core: Core, op: Operation) -> None:
        amount = required(op.amount)
        unit = required(op.unit)
        try:
            op.credits = await core.leat.calculate(op.shop_uuid, amount, unit, op.contact_uuid)
        except Unavailable:
            # Only the limits need the price. But a sheet waits, so that nothing is printed on terms that Leat refuses.
            if not op.by_manager or op.item.sheet_size:
                raise

    async def write(self, core: Core, op: Operation) -> Outcome:
        if op.item.sheet_size:
            await sheet.make_links(core, op)
            return Outcome()
        return Outcome(link=await token_links.make(core, op, op.tag))

    async def search(self, core: Core, op: Operation) -> Search:
        return Search()  # Leat keeps no trace of a link, and one that was made before a crash reached nobody.

    async def finish(self, core: Core, tx: Session, op: Operation) -> None:
        now = core.clock()
        if op.item.sheet_size:
            await sheet.enter_tokens(core, tx, op)
        elif person := await customers.holder_of(tx, op):
            await deliver(tx, now, op, person)
        elif not (op.contact_uuid or op.email):
            place = (op.private_chat_id, op.routing.private_thread_id) if op.private_chat_id else None
            chat_id, thread_id = place or (required(op.chat_id), op.thread_id)
            await outbox.post(tx, now, chat_id, "token-qr", {"ref": op.ref}, key=f"qr:{op.ref}", thread_id=thread_id)


class Claim(CreditWrite):
    kind = Kind.CLAIM
    asked_by = Asker.CUSTOMER
    customer = CustomerPolicy.FIXED
    books = Booking.PURCHASE
    counts_as = Column.ISSUED
    patience = DAY
    guards = (limits.not_done_before,)
    exempt_from = ()
    takes_tag = False

    async def write(self, core: Core, op: Operation) -> Outcome:
        # Leat refuses a token that an earlier release ended without a link.
        link = op.item.link or op.item.hidden_link or ""
        return Outcome(await core.leat.claim_token(link, required(op.contact_uuid)))

    async def enter(self, core: Core, tx: Session, op: Operation) -> None:
        await sheet.recount(core, tx, op)

    async def ended(self, core: Core, tx: Session, op: Operation) -> None:
        await sheet.recount(core, tx, op)

    def fits(self, op: Operation, row: Transaction) -> bool:
        return is_purchase(op, row)

    def has_own_channel(self, channel: str) -> bool:
        return "TOKEN" in channel.upper()
