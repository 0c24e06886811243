"""Token links that wait for a customer."""

from bot.store import operations, outbox
from bot.store.database import Session
from bot.store.people import Person
from bot.store.records import Kind, Operation


async def unclaimed(db: Session, contact_uuid: str, email: str | None) -> list[Operation]:
    """As far as we know: Leat does not say which token a claim on its portal was for."""
    issued = await operations.done_for(db, contact_uuid, email, [Kind.TOKEN])
    claimed = {claim.target for claim in await operations.aimed_at(db, [token.ref for token in issued])}
    return [token for token in issued if token.ref not in claimed]


async def deliver(tx: Session, now: float, token: Operation, person: Person) -> None:
    key = f"token:{token.ref}:{person.user_id}"
    await outbox.post(tx, now, person.user_id, "token", {"ref": token.ref}, key=key, subject=f"token:{token.ref}")


def is_for(op: Operation, person: Person) -> bool:
    """Whether this person is, right now, linked to the account that the operation is about."""
    if op.contact_uuid:
        return op.contact_uuid == person.contact_uuid
    return op.email is not None and op.email == person.email
