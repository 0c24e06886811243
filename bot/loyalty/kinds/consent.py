"""Gets a customer's consent to what staff do with their credits or their rewards."""

from bot.loyalty.contacts import customers
from bot.loyalty.journal.rules import SPEND_APPROVAL, Ask, Hold
from bot.store.database import Session
from bot.store.records.operations import Operation


async def ask_for_it(tx: Session, op: Operation) -> Ask | Hold | None:
    """Asks a customer who has shown no code to agree. If they are not linked, it takes a manager.

    Anyone can know an address or a plastic card's number, but only its holder has a code.
    """
    if person := await customers.holder_of(tx, op):
        return Ask(SPEND_APPROVAL, of=person.user_id)
    return None if op.by_manager else Hold("unlinked")
