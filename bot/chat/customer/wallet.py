"""Shows what a customer has yet to collect, use or claim."""

from itertools import groupby
from typing import NamedTuple

from bot.chat.customer.common import home
from bot.chat.screens import Button, Screen, button, qr
from bot.chat.staff.common import tapped_subject
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import CustomerVisit, customers
from bot.leat.models import Time
from bot.loyalty.core import fingerprint
from bot.loyalty.members import accounts, gifts, pickups
from bot.loyalty.members.accounts import own_account
from bot.present import links
from bot.present.markup import lines
from bot.present.translator import Translator

PAGE_ITEMS = 15


class Item(NamedTuple):
    heading: str
    row: str
    action: Button | None = None


def _until(t: Translator, row: str, expiry: Time | None) -> str:
    return f"{row} · {t.validity(None, expiry.timestamp())}" if expiry else row


def _items(t: Translator, held: accounts.Wallet) -> list[Item]:
    items = []
    for code, reward in held.rewards:
        row = t("wallet-item", title=t.title(reward.name), code=code)
        picture = button(t.plain("button-show-code", title=t.title(reward.name)), "pickup", code)
        items.append(Item("wallet-rewards", _until(t, row, reward.expires_at), picture))
    for voucher in held.vouchers:
        row = t("wallet-item", title=voucher.title, code=voucher.code)
        picture = button(t.plain("button-show-code", title=voucher.title), "myvoucher", fingerprint(voucher.code))
        items.append(Item("wallet-vouchers", _until(t, row, voucher.expiration_date), picture))
    for voucher in held.later_vouchers:
        row = t("wallet-item", title=voucher.title, code=voucher.code)
        items.append(Item("wallet-vouchers", f"{row} · {t.validity(voucher.starts_at, voucher.expires_at)}"))
    for op in held.digital:
        items.append(Item("wallet-digital", t("wallet-item", title=t.title(op.title), code=op.item.code)))
    for op in held.tokens:
        amount = t.amount(op.amount, op.unit)
        row = t("wallet-token", amount=amount, link=op.item.link, when=t.when(op.created_at))
        items.append(Item("wallet-tokens", row, button(t.plain("button-claim-amount", amount=amount), "claim", op.ref)))
    return items


@customers.command("wallet")
@customers.tap("wallet")
async def wallet(visit: CustomerVisit) -> Screen:
    t = visit.t
    with own_account(visit.person) as account:
        held = await accounts.wallet_to_show(visit.core, account)
    shown, page, has_more = page_of(_items(t, held), PAGE_ITEMS, visit.page)
    sections = groupby(shown, key=lambda item: item.heading)
    body = ["\n" + lines(t(heading), *(item.row for item in section)) for heading, section in sections]
    actions = [[item.action] for item in shown if item.action]
    note = held.note or (None if shown else "wallet-empty")
    text = lines(t("wallet-title"), *body, note and f"\n{t(note)}")
    return Screen(text, [*actions, pager(t, page, has_more, "wallet"), [home(visit)]])


@customers.tap("pickup")
async def collection_code(visit: CustomerVisit) -> Screen:
    t = visit.t
    reward = await pickups.waiting_reward(visit.core, visit.person, visit.arguments)
    text = lines(t("wallet-pickup", title=t.title(reward.title)), t("my-collection-code", code=reward.ref))
    return Screen(text, photo=qr(links.into_the_chat(visit.kit, links.COLLECT, reward.ref)), is_new=True)


@customers.tap("myvoucher")
async def voucher_code(visit: CustomerVisit) -> Screen:
    t = visit.t
    voucher = await pickups.usable_voucher(visit.core, visit.person, visit.arguments)
    text = lines(t("wallet-pickup", title=voucher.title), t("my-collection-code", code=voucher.code))
    return Screen(text, photo=qr(links.voucher(visit.kit, voucher.code)), is_new=True)


@customers.tap("claim")
async def claim(visit: CustomerVisit) -> None:
    # The token's own message becomes the receipt; the wallet stays, with its other buttons.
    screen = visit.tapped if await tapped_subject(visit) == f"token:{visit.arguments}" else None
    await gifts.claim(visit.core, visit.person, visit.arguments, visit.key, visit.at, screen, visit.thread_id)
