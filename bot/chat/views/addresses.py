"""Asks a member without an address for one, and tells how a move has ended."""

from bot.chat.screens import Screen, button
from bot.chat.views.reader import Reader
from bot.loyalty.contacts import customers, links
from bot.present.markup import lines
from bot.present.operations import customer_of, failure
from bot.present.receipts import move_receipt
from bot.store.records.messages import OutboxMessage
from bot.store.records.operations import FAILED


async def question(reader: Reader, queued: OutboxMessage) -> Screen | None:
    t = reader.t
    if not reader.person or not links.has_no_address(reader.person):
        return None
    choices = [[button(t.plain("button-add-address"), "link")], [button(t.plain("button-not-now"), "balance")]]
    return Screen(t("address-question"), choices)


async def move_check(reader: Reader, queued: OutboxMessage) -> Screen | None:
    t = reader.t
    op = await reader.operation(queued.data["ref"])
    if not reader.person:
        head = t("move-check-title", customer=customer_of(t, op), ref=op.ref)
        where = t("move-check-contact", contact=op.contact_uuid)
        return Screen(lines(head, move_receipt.finding(t, op.move, to_customer=False), where))
    if not customers.is_for(op, reader.person):
        return None
    has_failed = op.state in FAILED
    result = failure(t, op, to_customer=True) if has_failed else move_receipt.finding(t, op.move, to_customer=True)
    return Screen(lines(t("my-move-check-title", ref=op.ref), result))
