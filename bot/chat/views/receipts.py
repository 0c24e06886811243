"""Draws a receipt as a message."""

from collections.abc import Sequence
from dataclasses import replace

from bot.chat.screens import Button, Screen, button, qr
from bot.chat.views import sheets, welcome
from bot.chat.views.reader import Reader
from bot.loyalty.members import accounts, one_tap
from bot.loyalty.roster import names
from bot.present import links
from bot.present.operations import customer_of, describe
from bot.present.receipts import customer_receipt, staff_receipt
from bot.present.receipts.receipt import Action, Receipt
from bot.required import required
from bot.store.records.messages import OutboxMessage
from bot.store.records.operations import Operation, State
from bot.store.records.roster import Named


async def receipt(reader: Reader, queued: OutboxMessage) -> Screen | None:
    t = reader.t
    core = reader.kit.core
    op = await reader.operation(queued.subject)
    await accounts.fill_in_balance(core, op)
    if not reader.person:
        made = staff_receipt.for_the_group(core, t, op, await _member(reader, op))
    elif theirs := customer_receipt.of(core, t, op, reader.person):
        return await welcome.on_receipt(reader, op, _screen(reader, theirs))
    elif reader.person.user_id != op.actor_id:
        return None  # It was on its way to a customer who has erased their data since.
    else:
        made = staff_receipt.for_the_author(core, t, op, await _member(reader, op), is_manager=op.by_manager)
    is_routine = not (op.needs_manager or op.settling.late_of)
    was_just_seen = bool(op.submission.app_terms) and op.state == State.DONE
    screen = replace(_screen(reader, made), quiet=is_routine and (was_just_seen or not reader.person))
    return await sheets.on_receipt(reader, op, screen)


async def _member(reader: Reader, op: Operation) -> Named | None:
    core = reader.kit.core
    named = (await names.of(core, [op.contact_uuid])).get(op.contact_uuid)
    if (named and named.full_name) or not op.submission.is_anonymous:
        return named
    username = await one_tap.username_of(core, op.contact_uuid)
    return Named(required(op.contact_uuid), username, None, None, None)


def _screen(reader: Reader, made: Receipt) -> Screen:
    t = reader.t
    rows = buttons(made.actions)
    if made.leads_on:
        rows.append([button(t.plain("button-wallet"), "wallet"), button(t.plain("button-home"), "balance")])
    code = made.collection_code
    picture = qr(links.into_the_chat(reader.kit, links.COLLECT, code)) if code else None
    return Screen(made.text(in_chat=True), rows, photo=picture)


def buttons(actions: Sequence[Action], ref: str | None = None) -> list[Sequence[Button]]:
    """Lays the actions out in rows. `ref` goes on each button, for a list of operations."""
    rows: list[list[Button]] = []
    for action in actions:
        if action.starts_a_row or not rows:
            rows.append([])
        rows[-1].append(button(f"{action.label} · {ref}" if ref else action.label, action.data))
    return list(rows)


async def call(reader: Reader, queued: OutboxMessage) -> Screen | None:
    """Rings for a receipt that has come to need a manager since it was sent."""
    t = reader.t
    op = await reader.operation(queued.data["ref"])
    if not op.needs_manager:
        return None
    customer = customer_of(t, op, await _member(reader, op))
    return Screen(t("call-a-manager", what=describe(t, op), customer=customer, ref=op.ref))
