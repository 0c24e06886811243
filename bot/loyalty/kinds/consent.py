"""Gets a customer's consent to what staff do with their credits, their rewards or their cards."""

from bot.loyalty.contacts import customers, plastic
from bot.loyalty.core import Core
from bot.loyalty.journal.rules import SPEND_APPROVAL, Ask, Hold
from bot.loyalty.problems import Problem
from bot.required import required
from bot.store import operations
from bot.store.database import Session
from bot.store.records.operations import OPEN, Kind, Operation


async def ask_for_it(tx: Session, op: Operation) -> Ask | Hold | None:
    """Asks a customer who has shown no code to agree. If they are not linked, it takes a manager.

    Anyone can know an address or a plastic card's number, but only its holder has a code.
    """
    if person := await customers.holder_of(tx, op):
        return Ask(SPEND_APPROVAL, of=person.user_id)
    return None if op.by_manager else Hold("unlinked")


async def unless_by_plastic(core: Core, tx: Session, op: Operation) -> Ask | Hold | None:
    """Asks for consent, unless a plastic card was shown and the shop still takes one for it."""
    return None if op.submission.plastic and core.settings.card_is_proof else await ask_for_it(tx, op)


async def require_active(core: Core, contact_uuid: str, card_id: str | None) -> None:
    if card_id and card_id not in await plastic.active_cards(core, contact_uuid):
        raise Problem("plastic-no-longer-proof")


async def check_plastic(core: Core, op: Operation) -> None:
    """Has Leat say that the card which was shown is still active. It belongs in every look of a kind that takes one."""
    if op.submission.plastic:
        await require_active(core, required(op.contact_uuid), op.submission.plastic)


async def not_being_blocked(core: Core, tx: Session, op: Operation) -> None:
    """Refuses a card whose block Leat has not got yet, or got after the look."""
    for other in await operations.aimed_at(tx, [op.submission.plastic]) if op.submission.plastic else ():
        is_a_block = other.kind in (Kind.BLOCK, Kind.LOST)
        if is_a_block and (other.state in OPEN or required(other.finished_at) >= op.created_at):
            raise Problem("plastic-no-longer-proof")
