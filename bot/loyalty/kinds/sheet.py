"""Makes a sheet of tokens, whole or not at all.

Only its first token goes through the worker, and it stands for the sheet. So a sheet has one price, one set of
questions and one receipt. The other tokens are entered in the transaction that records its success.
"""

from decimal import Decimal

from bot.leat import Unavailable
from bot.leat.budget import Priority, priority
from bot.loyalty.core import Core
from bot.loyalty.journal import entries, states
from bot.loyalty.journal.rules import Hold
from bot.loyalty.kinds import token_links
from bot.loyalty.kinds.base import Request, submit
from bot.loyalty.problems import Mistyped, Problem
from bot.loyalty.shop import counting
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.required import required
from bot.store import operations, outbox, sheets
from bot.store.database import Session
from bot.store.records.operation_parts import Item, Routing
from bot.store.records.operations import Kind, Operation, State

MOST_TOKENS = 120
PDF_VIEW = "sheet"
DEMOTED = "demoted"


async def create_sheet(core: Core, request: Request, count: int, amount: Decimal, unit: str) -> Operation:
    request.actor.require_manager()
    if not 1 <= count <= MOST_TOKENS:
        raise Mistyped("sheet-size", most=MOST_TOKENS)
    if unit != DEFAULT_UNIT and _may_be_a_price(core, amount, unit):
        raise Mistyped("sheet-like-a-price", text=str(amount))
    terms = {"amount": amount, "unit": unit, "target": sheets.FIRST_TOKENS, "item": Item(sheet_size=count)}
    return await submit(core, request, Kind.TOKEN, None, **terms)


def _may_be_a_price(core: Core, amount: Decimal, unit: str) -> bool:
    """Says whether a count was probably meant as money. A sale would ask, but paper is not corrected afterwards."""
    return counting.looks_like_a_price(core, amount, unit) or counting.cannot_be_meant(core, amount, unit)


async def hold_if_author_was_demoted(core: Core, tx: Session, op: Operation) -> Hold | None:
    """Holds a sheet whose author has stopped being a manager. The limits on staff would see only one token."""
    return Hold(DEMOTED) if op.item.sheet_size and not op.by_manager else None


async def make_links(core: Core, sheet: Operation) -> None:
    """Makes the links that are still missing, with the calls that people leave, and stores them."""
    links = sheet.item.links_so_far
    try:
        with priority(Priority.BULK):
            while len(links) < sheet.item.sheet_size:
                # The id is random, because a database that was lost may have printed this sheet already.
                links.append(await token_links.make(core, sheet, f"{sheet.tag}-{core.code(8)}"))
    except Unavailable:
        await _store(core, sheet)  # A shaky Leat would never let a large sheet finish in one go.
        raise
    await _store(core, sheet)


async def _store(core: Core, sheet: Operation) -> None:
    async with core.db.write() as tx:
        await operations.save(tx, sheet)


async def enter_tokens(core: Core, tx: Session, sheet: Operation) -> None:
    """Gives each link a token of its own, and queues the PDF."""
    first, *rest = sheet.item.links_so_far
    sheet.item.links_so_far = []
    sheet.item.sheet = sheet.ref
    sheet.item.hidden_link = first
    sheet.item.gift = token_links.new_secret(core)
    await operations.save(tx, sheet)
    for number, link in enumerate(rest, 2):
        token = _further_token(core, sheet, number, link)
        token.ref = await entries.new_ref(core, tx)
        states.move(token, State.DONE, core.clock())
        await operations.add(tx, token)
    manager_id = required(sheet.approver_id or sheet.actor_id)
    name = sheet.approver_name or sheet.actor_name or ""
    thread_id = sheet.routing.private_thread_id if manager_id == sheet.actor_id else None
    data = {"ref": sheet.ref, "name": name, "asked_in": [sheet.chat_id, sheet.thread_id]}
    await outbox.post(tx, core.clock(), manager_id, PDF_VIEW, data, key=f"sheet:{sheet.ref}", thread_id=thread_id)


def _further_token(core: Core, sheet: Operation, number: int, link: str) -> Operation:
    return Operation(
        key=f"{sheet.key}:token:{number}",
        kind=sheet.kind,
        created_at=sheet.created_at,
        sent_at=sheet.sent_at,
        shop_uuid=sheet.shop_uuid,
        actor_id=sheet.actor_id,
        actor_name=sheet.actor_name,
        by_manager=sheet.by_manager,
        approver_id=sheet.approver_id,
        approver_name=sheet.approver_name,
        amount=sheet.amount,
        unit=sheet.unit,
        credits=sheet.credits,
        target=sheets.target_of_the_rest(sheet.ref),
        routing=Routing(follows=sheet.ref),
        item=Item(sheet=sheet.ref, hidden_link=link, gift=token_links.new_secret(core)),
    )


async def refuse_if_withdrawn(db: Session, token: Operation) -> None:
    if token.item.sheet and (await _sheet_of(db, token)).ending.withdrawn_at:
        raise Problem("sheet-code-withdrawn")


async def recount(core: Core, tx: Session, claim: Operation) -> None:
    """Has the sheet's receipt brought up to date, if the claim is for one of a sheet's tokens."""
    if claim.item.sheet:
        await entries.refresh(tx, await _sheet_of(tx, claim), core.clock())


async def _sheet_of(db: Session, op: Operation) -> Operation:
    return required(await operations.find(db, "ref", required(op.item.sheet)))
