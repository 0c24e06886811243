"""Makes and ends the link between a Telegram user and a contact, in the caller's transaction."""

from bot.store import outbox, people, tickets
from bot.store.database import Session
from bot.store.records.messages import Rank
from bot.store.records.people import Person
from bot.store.records.tickets import CardData, OfferData, ProvenData

ASK_AFTER_SECONDS = 3
"""The question about an address then follows the reward's receipt."""


def has_no_address(person: Person) -> bool:
    return bool(person.contact_uuid) and not person.email


async def end(tx: Session, person: Person, now: float) -> None:
    # The former contact is remembered, or an employee could unlink, credit it and link again.
    former = {"former_contact_uuid": person.contact_uuid, "former_email": person.email} if person.contact_uuid else {}
    cleared = dict.fromkeys(("contact_uuid", "email", "linked_at", "dialogue", "dialogue_until"))
    await people.change(tx, person, **former, **cleared)
    await tickets.withdraw(tx, person.user_id, OfferData, ProvenData)
    await tickets.cut_short(tx, person.user_id, CardData, now)


async def end_for_others(tx: Session, contact_uuid: str, user_id: int | None, now: float, key: str) -> None:
    """Unlinks whoever else is linked to the contact, and tells them."""
    previous = await people.find(tx, "contact_uuid", contact_uuid)
    if previous and previous.user_id != user_id:
        await end(tx, previous, now)
        await outbox.post(tx, now, previous.user_id, "message", {"key": "link-replaced"}, key=f"replaced:{now}:{key}")


async def ask_for_an_address_once(tx: Session, person: Person | None, now: float) -> None:
    if person and has_no_address(person) and person.address_asked_at is None:
        await people.change(tx, person, address_asked_at=now)
        key = f"address-question:{person.user_id}"
        await outbox.post(
            tx, now + ASK_AFTER_SECONDS, person.user_id, "address-question", {}, key=key, rank=Rank.NOTICE
        )
