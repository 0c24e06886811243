"""Stores short-lived ids that stand for what a button, a card or a link refers to. Their table is `offers`."""

from collections.abc import Collection

from sqlalchemy import bindparam, delete, exists, insert, select, update

from bot.store.database import Row, Session, padded
from bot.store.erased_accounts import unless_erased
from bot.store.records.tickets import CardData, Data, PlasticData, Ticket, TicketData
from bot.store.tables import offers

# The column takes no NULL.
_NO_CONTACT = ""
_INSERT = insert(offers).values(email=unless_erased("address"))


def _ticket(data_type: type[Data], row: Row) -> Ticket[Data]:
    return Ticket(
        id=row["id"],
        user_id=row["user_id"],
        expires_at=row["expires_at"],
        data=data_type.model_validate(row["data"]),
        contact_uuid=row["contact_uuid"] or None,
        email=row["email"],
    )


async def add(tx: Session, ticket: Ticket[TicketData]) -> None:
    row = {
        "id": ticket.id,
        "kind": ticket.data.purpose,
        "user_id": ticket.user_id,
        "contact_uuid": ticket.contact_uuid or _NO_CONTACT,
        "account": ticket.contact_uuid,
        "address": ticket.email,
        "expires_at": ticket.expires_at,
        "data": ticket.data.model_dump(exclude_unset=True),
    }
    await tx.run(_INSERT, row)


async def find(db: Session, data_type: type[Data], ticket_id: str) -> Ticket[Data] | None:
    row = await db.one(select(offers).where(offers.c.id == ticket_id, offers.c.kind == data_type.purpose))
    return _ticket(data_type, row) if row else None


async def find_own(db: Session, data_type: type[Data], ticket_id: str, user_id: int, now: float) -> Ticket[Data] | None:
    """Finds the ticket if it is this user's and has not expired."""
    ticket = await find(db, data_type, ticket_id)
    return ticket if ticket and ticket.user_id == user_id and now <= ticket.expires_at else None


async def find_by_card_code(db: Session, code: str) -> Ticket[CardData] | None:
    """Finds a card by its code as printed or as scanned, also one that has expired."""
    return await find(db, CardData, code.upper().replace("-", ""))


_LATEST = (
    select(offers)
    .where(offers.c.user_id == bindparam("user"), offers.c.kind == bindparam("purpose"))
    .where(offers.c.expires_at > bindparam("now"))
    .order_by(offers.c.expires_at.desc())
    .limit(1)
)


async def latest(db: Session, data_type: type[Data], user_id: int, now: float) -> Ticket[Data] | None:
    """Finds the user's newest ticket of this type that has not expired."""
    row = await db.one(_LATEST, {"user": user_id, "purpose": data_type.purpose, "now": now})
    return _ticket(data_type, row) if row else None


async def any_of(db: Session, user_id: int) -> bool:
    return bool(await db.value(select(exists().where(offers.c.user_id == user_id))))


async def about(db: Session, data_type: type[Data], user_id: int, contacts: Collection[str]) -> list[Ticket[Data]]:
    """Lists the user's tickets of this type for these contacts, the oldest first."""
    c = offers.c
    query = select(offers).where(
        c.user_id == user_id, c.kind == data_type.purpose, c.contact_uuid.in_(padded(contacts))
    )
    return [_ticket(data_type, row) for row in await db.all(query.order_by(c.expires_at))]


async def save_data(tx: Session, ticket: Ticket[TicketData]) -> None:
    data = ticket.data.model_dump(exclude_unset=True)
    await tx.run(update(offers).where(offers.c.id == ticket.id).values(data=data))


async def withdraw(tx: Session, user_id: int, *data_types: type[TicketData]) -> None:
    purposes = [each.purpose for each in data_types]
    await tx.run(update(offers).where(offers.c.user_id == user_id, offers.c.kind.in_(purposes)).values(expires_at=0))


async def withdraw_one(tx: Session, ticket_id: str) -> None:
    await tx.run(update(offers).where(offers.c.id == ticket_id).values(expires_at=0))


async def delete_one(tx: Session, ticket_id: str) -> None:
    await tx.run(delete(offers).where(offers.c.id == ticket_id))


async def forget_card(tx: Session, number: str) -> None:
    """Deletes the offers of this blank card."""
    c = offers.c
    await tx.run(delete(offers).where(c.kind == PlasticData.purpose, c.data["number"].as_string() == number))


async def extend(tx: Session, ticket_id: str, until: float) -> None:
    await tx.run(update(offers).where(offers.c.id == ticket_id).values(expires_at=until))


async def cut_short(tx: Session, user_id: int, data_type: type[TicketData], now: float) -> None:
    """Ends the user's tickets of this type now. Unlike a withdrawn one, each still shows until when it was valid."""
    c = offers.c
    live = update(offers).where(c.user_id == user_id, c.kind == data_type.purpose, c.expires_at > now)
    await tx.run(live.values(expires_at=now))
