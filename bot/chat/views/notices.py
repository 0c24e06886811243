"""Draws notices for customers. Each view of an account checks that its reader still holds it."""

from bot.chat.screens import Screen, button, qr
from bot.chat.views.keyboard import keys
from bot.chat.views.reader import Reader
from bot.loyalty.contacts import customers
from bot.loyalty.members import accounts, gifts, welcomes
from bot.loyalty.shop import barred, rewards, stamps
from bot.present import links, stamp_card
from bot.present.card_numbers import ending
from bot.present.markup import lines
from bot.present.plastic import is_about_a_card
from bot.present.translator import Translator
from bot.store.records.messages import OutboxMessage
from bot.store.records.operations import Operation


async def notice(reader: Reader, queued: OutboxMessage) -> Screen | None:
    """Tells the reader what staff did to their account."""
    t = reader.t
    op = await reader.operation(queued.data["ref"])
    if not reader.person or not customers.is_for(op, reader.person):
        return None
    if is_about_a_card(reader.kit.core, op):
        return _about_a_card(t, op)
    await accounts.fill_in_balance(reader.kit.core, op)
    amount = t.amount(op.amount, op.unit)
    says_it_twice = reader.kit.core.kinds[op.kind].is_a_sale and t.is_the_word_for_credits(op.unit)
    head = t(
        "notice-stamps" if says_it_twice else f"notice-{op.kind}",
        credits=t.credits(op.credits, signed=True),
        amount=amount,
        title=t.title(op.title),
    )
    reason = t("receipt-reason", reason=op.reason) if op.reason else None
    code = t("my-digital-code", code=op.item.code) if op.item.code else None
    return await _with_balance(reader, lines(head, reason, code), op.credits or 0, op.balance)


def _about_a_card(t: Translator, op: Operation) -> Screen:
    text = t(f"notice-{op.kind}", digits=ending(op.card_number), name=op.actor_name or "")
    return Screen(text, [[button(t.plain("button-lost"), "lost")]])


async def activity(reader: Reader, queued: OutboxMessage) -> Screen | None:
    """Tells the reader what happened to their account at the till or on the portal."""
    t = reader.t
    data = queued.data
    if not reader.person or reader.person.contact_uuid != data["contact_uuid"]:
        return None
    balance = data["balance"]
    if balance is None:
        balance = await accounts.balance_after_a_booking(reader.kit.core, data["contact_uuid"])
    about = " · ".join(filter(None, (data["reward"], data["shop"])))
    credits = t.credits(data["credits"], signed=True)
    head: str = t("activity-at", credits=credits, about=about) if about else t("activity", credits=credits)
    if "count" in data:
        head = t("activity-many", credits=credits, count=data["count"])
    elif await welcomes.looks_like_the_prize(reader.kit.core, reader.person, _row_of(queued), data["credits"]):
        head = lines(head, t("invited-paid"))
    return await _with_balance(reader, head, data["credits"], balance)


def _row_of(queued: OutboxMessage) -> str:
    return (queued.subject or "").removeprefix("notice:")


async def _with_balance(reader: Reader, head: str, change: int, balance: int | None) -> Screen:
    t = reader.t
    if balance is None:
        return Screen(head, keys=keys(t, reader.kit.core))
    text = lines(head, t("new-balance", balance=t.credits(balance)))
    contact_uuid = reader.person.contact_uuid if reader.person else None
    reached = await rewards.newly_within_reach(reader.kit.core, contact_uuid, change, balance)
    if contact_uuid:
        await barred.read(reader.kit.core, contact_uuid, balance)
    card = stamps.card_of(reader.kit.core, contact_uuid, balance)
    drawn = stamp_card.drawn(t, card)
    if not reached:
        return Screen(lines(text, "", drawn), keys=keys(t, reader.kit.core))
    is_on_the_card = card and card.paid_for and card.paid_for.uuid == reached.uuid
    news = None if is_on_the_card else t("within-reach", title=t.title(reached.title))
    return Screen(lines(text, "", drawn, news), [[button(t.plain("button-rewards"), "rewards")]])


async def token(reader: Reader, queued: OutboxMessage) -> Screen | None:
    op = await reader.operation(queued.data["ref"])
    return token_screen(reader.t, op) if reader.person and customers.is_for(op, reader.person) else None


def token_screen(t: Translator, op: Operation) -> Screen:
    text = t("token-for-you", amount=t.amount(op.amount, op.unit), link=op.item.link)
    return Screen(text, [[button(t.plain("button-claim"), "claim", op.ref)]])


async def token_qr(reader: Reader, queued: OutboxMessage) -> Screen:
    t = reader.t
    op = await reader.operation(queued.data["ref"])
    portal = op.item.link or ""
    code = gifts.code_of(op)
    link = links.into_the_chat(reader.kit, links.GIFT, code) if code else portal
    caption = t("token-to-show", amount=t.amount(op.amount, op.unit), link=link, ref=op.ref)
    return Screen(lines(caption, t("token-without-telegram", link=portal) if code else None), photo=qr(link))
