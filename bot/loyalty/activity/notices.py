"""Tells customers of what the feed has found. A backlog becomes one notice."""

import asyncio
from collections.abc import Sequence
from typing import Any

from bot.leat.models import Transaction
from bot.loyalty.contacts import addresses, links
from bot.loyalty.core import Core
from bot.loyalty.journal.matching import carries_tag, could_be
from bot.store import activity, marketing_consent, operations, outbox, people
from bot.store.activity import Backlog, Item
from bot.store.database import Session
from bot.store.records.messages import Rank
from bot.store.records.people import Person

MOST_SINGLE_NOTICES = 3
MOST_ADDRESSES_ASKED = 20
PAUSE_SECONDS = 0.02


async def with_contacts(core: Core, rows: Sequence[Transaction], reread: addresses.Reread) -> Sequence[Transaction]:
    """Finds the contacts of rows that name only an address.

    It asks Leat, because whoever is remembered under an address may no longer be the one who has it.
    """
    if not any(row.bare_address for row in rows):
        return rows
    async with core.db.read() as db:
        ours = await operations.owning(db, [row.uuid for row in rows])
        emails = {row.bare_address for row in rows if row.uuid not in ours}
        if len(emails) > MOST_ADDRESSES_ASKED:  # a call for each row of a bulk run would take hours
            emails = await people.linked_among(db, "email", emails)
    named = await addresses.with_contacts(core, rows, reread, emails)
    return [addresses.with_uuid(row, ours[row.uuid].contact_uuid) if row.uuid in ours else row for row in named]


async def gather(core: Core, tx: Session, rows: Sequence[Transaction]) -> None:
    """Stores what linked customers may have to be told. The rows have just been taken in, and the oldest is first."""
    moves = [(row, row.contact.uuid) for row in rows if row.uuid and row.contact and (row.is_reward or row.change)]
    linked = await people.linked_among(tx, "contact_uuid", {contact for _, contact in moves})
    if not (moves := [(row, contact) for row, contact in moves if contact in linked]):
        return
    ours = await operations.owning(tx, [row.uuid for row, _ in moves])
    if len(ours) == len(moves) and not await activity.any_waits(tx):
        return
    in_doubt = await operations.in_doubt(tx)
    now = core.clock()
    items = [
        Item(
            uuid=row.uuid,
            contact_uuid=contact,
            at=row.at or now,
            credits=row.change or 0,
            balance=row.balance,
            shop=row.shop.name if row.shop else "",
            reward=row.reward_title if row.is_reward else "",
            doubted_at=now if any(carries_tag(core, op, row) or could_be(core, op, row) for op in in_doubt) else None,
        )
        for row, contact in moves
    ]
    await activity.add(tx, items)


async def announce(core: Core) -> None:
    """Posts the notices that are waiting. Each transaction covers a few customers, so that no sale waits for long."""
    async with core.db.read() as db:
        if not await activity.any_waits(db):
            return None
    after = ""
    while True:
        async with core.db.write() as tx:
            now = core.clock()
            if not (backlogs := await activity.backlogs(tx, now, after)):
                return await activity.remove_our_own(tx)
            for backlog in backlogs:
                await _tell(tx, backlog, now)
                await activity.remove(tx, backlog, now)
        after = backlogs[-1].contact_uuid
        await asyncio.sleep(PAUSE_SECONDS)


async def _tell(tx: Session, backlog: Backlog, now: float) -> None:
    person = await people.find(tx, "contact_uuid", backlog.contact_uuid)
    if not person or person.muted:
        return
    balance = await activity.latest_balance(tx, backlog)
    if backlog.count > MOST_SINGLE_NOTICES:
        summary = {"credits": backlog.credits, "count": backlog.count, "balance": balance, "shop": "", "reward": ""}
        await _post(tx, now, person, backlog.any_uuid, summary)
        return
    # Leat shows today's balance on every row. The one after each row follows from the rows since.
    items = await activity.items_of(tx, backlog, now)
    since = sum(item.credits for item, _ in items)
    for item, is_in_backlog in items:
        since -= item.credits
        if is_in_backlog:
            after = None if balance is None or item.balance is None else balance - since
            told = {"credits": item.credits, "shop": item.shop, "reward": item.reward}
            await _post(tx, now, person, item.uuid, told | {"balance": after})


async def _post(tx: Session, now: float, person: Person, uuid: str, told: dict[str, Any]) -> None:
    data = told | {"contact_uuid": person.contact_uuid}
    key = f"notice:{uuid}"
    await outbox.post(tx, now, person.user_id, "activity", data, key=key, subject=key, rank=Rank.NOTICE)
    if told["credits"] > 0:
        await marketing_consent.ask_once(tx, person, now)
    if told["reward"]:
        await links.ask_for_an_address_once(tx, person, now)
