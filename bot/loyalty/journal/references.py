"""Assigns and finds the short references by which people name a transaction, whether the bot made it or the till."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.leat.models import Collectable, Transaction
from bot.loyalty.core import Core
from bot.loyalty.journal import entries
from bot.loyalty.journal.rules import Booking
from bot.loyalty.problems import Mistyped, Problem
from bot.store import operations, receptions
from bot.store.records.operation_parts import Original
from bot.store.records.operations import OPEN, Operation, Reception, State


@dataclass(frozen=True, slots=True)
class Found:
    reception: Reception
    op: Operation | None


def of_row(row: Transaction, contact_uuid: str | None = None) -> Reception:
    original = Original(
        ref="",
        uuid=row.uuid,
        is_reward=row.is_reward,
        credits=row.change,
        amount=row.unit_value,
        unit=row.unit.name if row.unit else None,
        title=row.reward_title or None,
        shop_uuid=row.shop.uuid if row.shop else None,
        at=row.at,
        tag=row.tag,
        channel=row.channel,
        by_card=bool(row.contact_identifier),
        is_digital=row.is_digital,
    )
    contact = row.contact
    email = contact.email.lower() if contact else None
    return Reception(original, (contact and contact.uuid) or contact_uuid, email or None)


def of_collectable(reward: Collectable, contact_uuid: str, email: str | None) -> Reception:
    """Makes a reception of a waiting reward. Its price is unknown, so it can be handed over but not yet reversed."""
    return Reception(Original(ref="", uuid=reward.uuid, is_reward=True, title=reward.name), contact_uuid, email)


async def assign(core: Core, seen: Sequence[Reception]) -> dict[str, str]:
    """Returns a reference for each uuid: the operation's own if the bot made it, otherwise one that is kept for it."""
    if not seen:
        return {}
    uuids = [reception.original.uuid for reception in seen]
    async with core.db.write() as tx:
        owners = await operations.owning(tx, uuids)
        refs = await receptions.refs_of(tx, uuids) | {uuid: op.ref for uuid, op in owners.items()}
        for reception in seen:
            original = reception.original
            if original.uuid not in owners and (original.uuid not in refs or original.credits is not None):
                original.ref = refs[original.uuid] = refs.get(original.uuid) or await entries.new_ref(core, tx)
                await receptions.put(tx, reception, core.clock())
    return refs


async def find(core: Core, ref: str) -> Found | None:
    async with core.db.read() as db:
        op = await operations.find(db, "ref", ref)
        if not op:
            if not (reception := await receptions.find(db, ref)):
                return None
            # It may have been shown while the bot did not yet know that it was its own.
            if not (op := await operations.owner_of(db, reception.original.uuid)):
                return Found(reception, None)
    books = core.kinds[op.kind].books
    original = Original(
        ref=op.ref,
        uuid=op.reception_uuid or "",
        is_reward=books == Booking.REWARD,
        credits=op.credits,
        amount=op.amount if books == Booking.PURCHASE else None,
        unit=op.unit,
        title=op.title,
        shop_uuid=op.shop_uuid,
        actor_id=op.actor_id,
        at=op.sent_at,
        tag=op.tag,
        by_card=bool(op.card_number),
        is_digital=bool(op.item.code),
    )
    return Found(Reception(original, op.contact_uuid, op.email), op)


async def to_undo(core: Core, ref: str) -> Found:
    found = await find(core, ref)
    if not found:
        raise Mistyped("ref-unknown", ref=ref)
    if op := found.op:
        rules = core.kinds[op.kind]
        if op.state in OPEN:
            raise Problem("undo-still-open", ref=op.ref)
        if op.state != State.DONE:
            raise Problem("undo-never-booked", ref=op.ref)
        if rules.books == Booking.TOKEN:
            raise Problem("undo-sheet", ref=op.item.sheet) if op.item.sheet else Problem("undo-token")
        if rules.books == Booking.REVERSAL and not rules.can_undo(op):
            raise Problem("undo-reversal")
    if not found.reception.original.uuid or found.reception.original.credits is None:
        raise Problem("undo-no-row", ref=ref)
    return found
