"""Reads what is on the two accounts of a move, and what is booked on them while Leat merges them."""

import asyncio
from collections.abc import Sequence

from bot.leat.client import PAGE_SIZE
from bot.leat.models import Contact, Transaction
from bot.loyalty.contacts import addresses, join_identifiers
from bot.loyalty.core import Core
from bot.loyalty.journal import history_cursor
from bot.loyalty.problems import unless_refused
from bot.required import required
from bot.store.records.operation_parts import Holdings, Mark, Move

MOST_READINGS = 3


async def read(core: Core, contact_uuid: str) -> Holdings:
    leat = core.leat
    contact, credits, vouchers, cards, rewards = await asyncio.gather(
        leat.contact(contact_uuid),
        leat.balance(contact_uuid),
        unless_refused(leat.vouchers(contact_uuid), None),
        unless_refused(leat.identifiers(contact_uuid), None),
        unless_refused(leat.collectables(contact_uuid), None),
    )
    now = core.clock.wall()
    return Holdings(
        credits=credits,
        prepaid_cents=contact.prepaid_balance.balance_in_cents if contact.prepaid_balance else 0,
        vouchers=None if vouchers is None else len(vouchers),
        cards=None if cards is None else sum(not join_identifiers.is_one(each.value) for each in cards),
        rewards=None if rewards is None else [each.uuid for each in rewards if not each.has_expired(now)],
    )


def _together(one: Holdings, other: Holdings) -> Holdings:
    return Holdings(
        credits=one.credits + other.credits,
        prepaid_cents=one.prepaid_cents + other.prepaid_cents,
        vouchers=(one.vouchers or 0) + (other.vouchers or 0),
        cards=(one.cards or 0) + (other.cards or 0),
        rewards=[*(one.rewards or ()), *(other.rewards or ())],
    )


async def note_before(core: Core, move: Move) -> None:
    """Notes what both accounts hold, and where their histories end.

    It reads again if a purchase came between the two, which would be counted twice or not at all.
    """
    both = (required(move.source_uuid), required(move.destination_uuid))
    move.trade_since = {}
    move.other_rows_since = {}
    for _ in range(MOST_READINGS):
        move.history_ends = [await _end_of_history(core, each) for each in both]
        source, destination = [await read(core, each) for each in both]
        move.source_credits = source.credits
        move.held_before = _together(source, destination)
        move.held_at = core.clock()
        if not await _new_rows(core, move, both):
            return


async def _end_of_history(core: Core, contact_uuid: str) -> Mark:
    rows = (await core.leat.transactions(contact_uuid=contact_uuid)).rows
    return history_cursor.mark_of(rows, core.clock, is_all=len(rows) < PAGE_SIZE)


async def note_trade(core: Core, move: Move, *contacts: str | None) -> None:
    for row in await _new_rows(core, move, [required(each) for each in contacts]):
        noted = move.trade_since if row.is_reward or row.unit_value else move.other_rows_since
        noted[row.uuid] = row.change or 0


async def _new_rows(core: Core, move: Move, contacts: Sequence[str]) -> list[Transaction]:
    found: list[Transaction] = []
    for contact_uuid in contacts:
        page = await unless_refused(core.leat.transactions(contact_uuid=contact_uuid), None)
        if rows := [row for row in (page.rows if page else ()) if _is_new(move, row)]:
            contact = await addresses.unless_gone(core.leat.contact(contact_uuid)) or Contact()
            found += [row for row in rows if row.belongs_to(contact_uuid, contact.listed_address)]
    return found


def _is_new(move: Move, row: Transaction) -> bool:
    is_old = any(row.uuid in end.uuids or row.is_before(end.at or 0) for end in move.history_ends)
    return bool(row.uuid and move.history_ends) and not is_old
