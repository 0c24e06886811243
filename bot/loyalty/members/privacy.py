"""A customer's right to see, and to have erased, what the bot holds on them."""

from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any

from bot.loyalty.core import Core
from bot.loyalty.journal.rules import Asker
from bot.loyalty.kinds import KINDS
from bot.loyalty.problems import Problem
from bot.store import joins, operations, people, retention
from bot.store.database import Session
from bot.store.records.people import Person

_AS_CUSTOMER = KINDS.where(lambda rules: rules.asked_by == Asker.CUSTOMER)


def _iso(time: float | None) -> str | None:
    return None if time is None else datetime.fromtimestamp(time, UTC).isoformat(timespec="seconds")


async def held_on(core: Core, person: Person) -> dict[str, Any]:
    """Without a link there is no proof of owning the account, so only the person's own requests show."""
    async with core.db.read() as db:
        found = await retention.operations_of(db, person, (person.contact_uuid, person.email), _AS_CUSTOMER)
        seen = await retention.history_of(db, person.contact_uuid or "")
        joined_by = await joins.source_of(db, person.contact_uuid or "")
        turns = await retention.turns_of(db, person.user_id)
    times = ("linked_at", "dialogue_until", "news_asked_at", "news_answered_at")
    profile = asdict(person) | {name: _iso(getattr(person, name)) for name in times}
    return {
        "profile": profile if profile.pop("stored") else None,
        "joined by": joined_by,
        "transactions at Leat": [
            {
                "time": _iso(row["at"]),
                "credits": row["credits"],
                "amount": str(row["amount"]) if row["amount"] else None,
                "reward": row["title"],
            }
            for row in seen
        ],
        "campaigns": [
            {
                "kind": row["kind"],
                "time": _iso(row["counts_from"] or row["due_at"]),
                "state": row["state"],
                "opted out": bool(row["opted_out"]),
                "bought within 14 days": row["bought"],
            }
            for row in turns
        ],
        "operations": [
            {
                "reference": op.ref,
                "time": _iso(op.created_at),
                "kind": op.kind,
                "state": op.state,
                "email": op.email,
                "card": op.card_number,
                "amount": op.amount and str(op.amount),
                "unit": op.unit,
                "credits": op.credits,
                "balance": op.balance,
                "reward": op.title,
                "reason": op.reason,
            }
            for op in found
        ],
    }


async def erase(core: Core, user_id: int) -> None:
    async with core.db.write() as tx:
        person = await people.get(tx, user_id)
        accounts = [(person.contact_uuid, person.email)]
        # A former account may have passed to somebody else, whose records these now are.
        if person.former_contact_uuid and not await people.find(tx, "contact_uuid", person.former_contact_uuid):
            accounts.append((person.former_contact_uuid, person.former_email))
        theirs = [op for each in accounts for op in await retention.operations_of(tx, person, each, _AS_CUSTOMER)]
        addresses = await _addresses(tx, person, [*(email for _, email in accounts), *(op.email for op in theirs)])
        ids = {op.id for op in theirs}
        if any(op.id in ids or op.email in addresses for op in await operations.still_open(tx)):
            raise Problem("erase-later")
        await retention.erase(tx, person, [contact for contact, _ in accounts if contact], _AS_CUSTOMER)
        for email in addresses:
            await retention.erase_address(tx, email)


async def _addresses(db: Session, person: Person, known: list[str | None]) -> list[str]:
    """Every address that they have had, but for one under which somebody else is linked now."""
    addresses = []
    for email in filter(None, dict.fromkeys(known)):
        if all(each.user_id == person.user_id for each in await people.concerned(db, None, email, None)):
            addresses.append(email)
    return addresses
