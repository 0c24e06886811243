"""Reads a customer's account from Leat: balance, history and wallet."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import aclosing, contextmanager
from dataclasses import asdict, dataclass, field, replace

from bot.durations import DAY
from bot.leat import Code, LeatError, Refused
from bot.leat.models import Collectable, Reward, Transaction, Voucher
from bot.loyalty import patience
from bot.loyalty.contacts import addresses
from bot.loyalty.contacts.customers import Account, account_of
from bot.loyalty.core import Core
from bot.loyalty.journal import merged, references
from bot.loyalty.journal.rules import Booking
from bot.loyalty.kinds import KINDS, token, undo
from bot.loyalty.problems import Problem, unless_refused
from bot.loyalty.shop import rewards
from bot.loyalty.shop.rewards import RewardList
from bot.store import moves, operations
from bot.store.records.operations import Operation, State
from bot.store.records.people import Person

PAGE_ROWS = 8
DEEPEST_SEARCH = 3000
"""A search reads at most this many rows.

It gets that far only where Leat ignores the contact filter, or in a very long history.
"""
RECENT_DAYS = 30
"""For this many days the wallet shows what only the journal lists: digital codes and unlisted rewards."""

Rows = list[Transaction]


@dataclass(frozen=True, slots=True)
class Profile:
    balance: int
    email: str
    tier: str
    prepaid_cents: int
    listed_address: str
    """Leat's history may name the account by this, which Leat has made up if there is no `email`."""


@dataclass(frozen=True, slots=True)
class Summary(Profile):
    rewards: list[Reward]

    @property
    def within_reach(self) -> list[Reward]:
        return [reward for reward in self.rewards if reward.price <= self.balance and not reward.sold_out]


@dataclass(frozen=True, slots=True)
class HistoryPage:
    rows: list[Transaction]
    owners: dict[str, Operation]
    """This maps a row's uuid to the operation that made it."""
    has_more: bool
    cut_short: bool
    is_partial: bool = False
    """Rows that name only an address were left out, because Leat did not say whose that address is today."""


@dataclass(frozen=True, slots=True)
class Entry:
    """Holds a transaction as staff see it."""

    row: Transaction
    ref: str | None
    op: Operation | None
    undone: bool

    @property
    def can_undo(self) -> bool:
        return not self.undone and (not self.op or KINDS[self.op.kind].can_undo(self.op))


@dataclass(frozen=True, slots=True)
class Wallet:
    rewards: list[tuple[str, Collectable]]
    """Each reward comes with its collection code."""
    vouchers: list[Voucher]
    tokens: list[Operation]
    digital: list[Operation]
    later_vouchers: list[Voucher] = field(default_factory=list)
    """These cannot be used yet."""
    lacks_rewards: bool = False
    lacks_vouchers: bool = False
    """Leat's list could not be read, so the customer may have more than is here."""

    @property
    def note(self) -> str | None:
        """Names the message that says what is missing, if anything is."""
        if self.lacks_rewards:
            return "wallet-unread" if self.lacks_vouchers else "wallet-lacks-rewards"
        return "wallet-lacks-vouchers" if self.lacks_vouchers else None


async def profile(core: Core, account: Account) -> Profile:
    """Reads what Leat knows of the account itself.

    One round trip is usually enough, as the contact carries its balance, tier and prepaid balance.
    """
    contact = await core.leat.contact(account.contact_uuid)
    if contact.email and account.email != contact.email.lower():
        await addresses.learn(core, account.contact_uuid, contact.email.lower())
    return Profile(
        balance=await core.leat.balance(account.contact_uuid) if contact.balance is None else contact.balance,
        email=contact.email.lower(),
        listed_address=contact.listed_address,
        tier=contact.tier.name if contact.tier else "",
        prepaid_cents=contact.prepaid_balance.balance_in_cents if contact.prepaid_balance else 0,
    )


async def summary(core: Core, account: Account) -> Summary:
    """Reads the account and the rewards around its balance. It never fails for the rewards' sake."""
    rewards.look_ahead(core)
    known = await patience.in_time(profile(core, account))
    return Summary(**asdict(known), rewards=await rewards.for_a_balance(core, known.balance))


async def history(core: Core, account: Account, page: int, sign: int = 0) -> HistoryPage:
    """Reads a page of the account's history.

    `sign` keeps what was earned (1) or spent (-1). Leat's own filter would count a refund as earned.
    """
    async with aclosing(core.leat.pages(contact_uuid=account.contact_uuid)) as rest:
        newest, known = await patience.with_extra(patience.in_time(anext(rest)), profile(core, account))
        _require_contact(known)
        return await _own_page(core, account, known, page, sign, newest, rest)


async def statement(core: Core, account: Account, page: int) -> tuple[Profile | None, HistoryPage | None]:
    """Reads the account and a page of its history. It fails only if it can read neither."""
    async with aclosing(core.leat.pages(contact_uuid=account.contact_uuid)) as rest:
        known, newest = await patience.side_by_side(profile(core, account), anext(rest))
        _require_contact(known)
        found = (
            newest
            if isinstance(newest, LeatError)
            else await patience.result_of(_own_page(core, account, known, page, 0, newest, rest))
        )
    if not isinstance(found, LeatError):
        return None if isinstance(known, LeatError) else known, found
    if isinstance(known, LeatError):
        raise known
    return known, None


async def _own_page(
    core: Core,
    account: Account,
    known: Profile | LeatError,
    page: int,
    sign: int,
    newest: Rows,
    rest: AsyncIterator[Rows],
) -> HistoryPage:
    """Picks a page of the account's own rows.

    Some rows name only an address. They are left out unless Leat has just said that it is this account's.
    """
    email = account.email if isinstance(known, LeatError) else known.listed_address

    def wanted(row: Transaction) -> bool:
        return row.belongs_to(account.contact_uuid, email) and (not sign or (row.change or 0) * sign > 0)

    found = await _page(core, page, wanted, newest, rest)
    if not isinstance(known, LeatError):
        return found
    sure = [row for row in found.rows if row.belongs_to(account.contact_uuid, None)]
    return replace(found, rows=sure, is_partial=len(sure) < len(found.rows))


async def recent(core: Core, shop_uuid: str, page: int) -> HistoryPage:
    def wanted(row: Transaction) -> bool:
        return not row.shop or row.shop.uuid in ("", shop_uuid)

    async def read() -> HistoryPage:
        async with aclosing(core.leat.pages(shop_uuid=shop_uuid)) as rest:
            return await _page(core, page, wanted, await patience.in_time(anext(rest)), rest)

    async def reread() -> Rows:
        return (await read()).rows

    found = await read()
    return replace(found, rows=await addresses.with_contacts(core, found.rows, reread))


async def _page(
    core: Core, page: int, wanted: Callable[[Transaction], bool], newest: Rows, rest: AsyncIterator[Rows]
) -> HistoryPage:
    """Picks a page from the newest rows, and reads on only as far as it has to."""
    start = page * PAGE_ROWS
    kept = list(filter(wanted, newest))
    depth = len(newest)
    while len(kept) <= start + PAGE_ROWS and depth < DEEPEST_SEARCH:
        if (rows := await patience.in_time(anext(rest, None))) is None:
            break
        kept += filter(wanted, rows)
        depth += len(rows)
    has_more = len(kept) > start + PAGE_ROWS
    shown = kept[start : start + PAGE_ROWS]
    async with core.db.read() as db:
        owners = await operations.owning(db, [row.uuid for row in shown])
    return HistoryPage(shown, owners, has_more, depth >= DEEPEST_SEARCH and not has_more)


async def for_staff(core: Core, page: HistoryPage, contact_uuid: str | None = None) -> list[Entry]:
    rows = await addresses.without_made_up(core, [addresses.with_uuid(row, contact_uuid) for row in page.rows])
    owners = page.owners
    known = [references.of_row(row, contact_uuid) for row in rows if row.uuid and (row.is_credit or row.is_reward)]
    refs = await references.assign(core, known)
    async with core.db.read() as db:
        undone = {op.target for op in await operations.done_to(db, refs) if undo.is_standing_reversal(op)}
    return [Entry(row, refs.get(row.uuid), owners.get(row.uuid), row.uuid in undone) for row in rows]


async def wallet(core: Core, account: Account) -> Wallet:
    """Reads the whole wallet, and fails if a part of it cannot be read."""
    uuid = account.contact_uuid
    collectables, vouchers = await asyncio.gather(core.leat.collectables(uuid), _vouchers(core, uuid))
    return await _wallet(core, account, collectables, vouchers)


async def wallet_to_show(core: Core, account: Account) -> Wallet:
    """Reads as much of the wallet as Leat tells promptly, and notes what it lacks."""
    uuid = account.contact_uuid
    collectables, vouchers = await patience.side_by_side(core.leat.collectables(uuid), _vouchers(core, uuid))
    _require_contact(collectables)
    held = await _wallet(
        core,
        account,
        [] if isinstance(collectables, LeatError) else collectables,
        [] if isinstance(vouchers, LeatError) else vouchers,
    )
    return replace(
        held, lacks_rewards=isinstance(collectables, LeatError), lacks_vouchers=isinstance(vouchers, LeatError)
    )


def _require_contact(result: object) -> None:
    """Raises Leat's word that the contact is gone, which is an answer and no outage."""
    if isinstance(result, Refused) and result.code == Code.NO_CONTACT:
        raise result


async def _vouchers(core: Core, contact_uuid: str) -> list[Voucher]:
    return await unless_refused(core.leat.vouchers(contact_uuid), [])


async def _wallet(core: Core, account: Account, collectables: list[Collectable], vouchers: list[Voucher]) -> Wallet:
    uuid = account.contact_uuid
    now = core.clock.wall()  # The expiry dates are Leat's.
    redemptions = KINDS.where(lambda rules: rules.books == Booking.REWARD)
    async with core.db.read() as db:
        links = await token.unclaimed(db, uuid, account.email)
        redeemed = await operations.done_for(db, uuid, account.email, redemptions, now - RECENT_DAYS * DAY)
        paid = {
            op.reception_uuid: Collectable(uuid=op.reception_uuid, title=op.title or "")
            for op in redeemed
            if op.item.unlisted and op.reception_uuid
        } | {each.uuid: each for each in collectables}
        gone = {op.target for op in await operations.aimed_at(db, paid) if takes_it_away(op)}
        gone |= {uuid for uuid, op in (await operations.owning(db, list(paid))).items() if KINDS[op.kind].hands_over}
    waiting = [each for each in paid.values() if each.uuid not in gone and not each.has_expired(now)]
    codes = await references.assign(core, [references.of_collectable(each, uuid, account.email) for each in waiting])
    return Wallet(
        rewards=[(codes[each.uuid], each) for each in waiting],
        vouchers=[voucher for voucher in vouchers if voucher.is_usable_at(now)],
        tokens=links,
        digital=[op for op in redeemed if op.item.code and not op.ending.undone_by],
        later_vouchers=[voucher for voucher in vouchers if voucher.starts_after(now)],
    )


def takes_it_away(op: Operation) -> bool:
    """Says whether the operation takes a reward out of the wallet.

    A reversal does, and so does a handover of which Leat's list knows nothing. A handover that Leat has taken back does
    not count.
    """
    if KINDS[op.kind].books == Booking.HANDOVER:
        return op.state == State.DONE and not op.is_known_to_leat
    return op.state == State.DONE and undo.is_standing_reversal(op)


async def balance_if_known(core: Core, contact_uuid: str, seconds: float = patience.SHORT_SECONDS) -> int | None:
    return await patience.if_in_time(core.leat.balance(contact_uuid), seconds)


async def balance_after_a_booking(core: Core, contact_uuid: str, seconds: float = patience.SHORT_SECONDS) -> int | None:
    """Returns the balance, or None during a move, when the contact may have been emptied and still answer."""
    async with core.db.read() as db:
        if await merged.moves_at_leat(core, db, contact_uuid):
            return None
        survivor = await moves.survivor_of(db, contact_uuid)
    return await balance_if_known(core, survivor or contact_uuid, seconds)


async def fill_in_balance(core: Core, op: Operation) -> None:
    """Adds the balance where Leat's reply did not carry it. A receipt is true without it."""
    if op.state == State.DONE and op.reception_uuid and op.balance is None and op.contact_uuid:
        op.balance = await balance_after_a_booking(core, op.contact_uuid, patience.GRACE_SECONDS)


@contextmanager
def own_account(person: Person) -> Iterator[Account]:
    """Rewords Leat's "no such customer", which to the customer means that their account is gone."""
    try:
        yield account_of(person)
    except Refused as refusal:
        if refusal.code == Code.NO_CONTACT:
            raise Problem("account-gone") from None
        raise


async def rewards_and_balance(core: Core, person: Person) -> tuple[RewardList, int]:
    """Lists the customer's rewards with their balance, and fails without the balance."""
    with own_account(person) as account:
        offered, known = await asyncio.gather(
            rewards.list_to_show(core, account.contact_uuid), patience.in_time(profile(core, account))
        )
    return offered, known.balance


async def rewards_to_show(core: Core, person: Person) -> tuple[RewardList, int | None]:
    """Lists the person's rewards, with their balance if they are linked and Leat tells it promptly."""
    if not person.contact_uuid:
        return await rewards.list_to_show(core, None), None
    with own_account(person) as account:
        offered, known = await patience.with_extra(
            rewards.list_to_show(core, account.contact_uuid), profile(core, account)
        )
        _require_contact(known)
    return offered, None if isinstance(known, LeatError) else known.balance
