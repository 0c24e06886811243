"""A loyalty programme with rules, stock and a ledger that tests can take as the truth."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from random import Random
from typing import Any, TypeVar

from bot.leat import Code
from bot.tasks import Clock

T = TypeVar("T")


class Refusal(Exception):
    def __init__(self, code: int, status: int = 400) -> None:
        self.code, self.status = code, status


@dataclass
class Readings:
    """Where Leat's documentation is silent. The defaults are the least forgiving to a careless bot."""

    tags_hidden: bool = False
    channel_hidden: bool = False
    contact_filter_ignored: bool = False
    sort_ignored: bool = False
    dates_ignored: bool = False
    total_hidden: bool = False
    """The history's `meta` is empty."""
    old_shapes: bool = False
    """Numbers as strings, contacts by address alone, and no titles."""
    lag_seconds: float = 0
    clock_ahead: float = 0
    reverses_twice: bool = True
    claims_by_api: bool = True
    tokens_pay_twice: bool = False
    takes_attributes: bool = True
    rewards_per_page: int = 0
    hides_unaffordable: bool = True
    """From the rewards that are listed for a contact."""


@dataclass
class Contact:
    uuid: str
    email: str
    balance: int = 0
    tier: str = ""
    prepaid_cents: int = 0
    code: str | None = None


@dataclass
class Reward:
    uuid: str
    title: str
    price: int
    description: str = ""
    emoji: str = ""
    stock: int | None = None
    limit: int | None = None
    digital: bool = False
    pre_redeemable: bool = False
    active: bool = True


@dataclass
class Voucher:
    code: str
    name: str
    contact: Contact | None
    allowed: int = 1
    used: int = 0
    expires_at: float | None = None


@dataclass
class Entry:
    uuid: str
    contact: Contact
    shop_uuid: str
    credits: int
    at: float
    channel: str = "OAUTH_API"
    unit_name: str | None = None
    unit_value: Decimal | None = None
    card: str | None = None
    attributes: Mapping[str, Any] = field(default_factory=dict)
    reward: Reward | None = None
    collected: int = 0
    reverses: str | None = None
    token_id: str | None = None
    booked_at: float | None = None
    """The true time, where a till has dated it ahead."""


@dataclass(frozen=True)
class Mail:
    to: str
    code: str
    at: float


class Programme:
    def __init__(self, clock: Clock, random: Random) -> None:
        self.clock, self.random = clock, random
        self.readings = Readings()
        self.name, self.credit_name, self.secret = "Loyalty", "", "sandbox-account-secret"
        self.active = True
        self.most_credits = 100_000
        self.fixed_code: str | None = None
        self.shops: dict[str, str] = {}
        self.units: dict[str, tuple[str, Decimal]] = {}
        """Name to label and credits per unit."""
        self.contacts: dict[str, Contact] = {}
        self.by_email: dict[str, Contact] = {}
        self.cards: dict[str, Contact] = {}
        self.rewards: dict[str, Reward] = {}
        self.vouchers: dict[str, Voucher] = {}
        self.attributes: list[str] = []
        self.subscriptions: dict[str, dict[str, Any]] = {}
        self.mailbox: list[Mail] = []
        self.ledger: list[Entry] = []
        self.entries: dict[str, Entry] = {}
        self.by_contact: dict[str, list[Entry]] = {}
        self.on_entry: list[Callable[[Entry], None]] = []

    def new_id(self) -> str:
        return f"{self.random.getrandbits(96):024x}"

    def add_contact(self, email: str, uuid: str | None = None) -> Contact:
        if email.lower() in self.by_email:
            raise Refusal(Code.CONTACT_EXISTS)
        contact = Contact(uuid or self.new_id(), email)
        self.contacts[contact.uuid] = self.by_email[email.lower()] = contact
        return contact

    def contact(self, uuid: str) -> Contact:
        return need(self.contacts.get(uuid), Code.NO_CONTACT)

    def contact_at(self, email: str) -> Contact:
        return need(self.by_email.get(email.lower()), Code.NO_CONTACT)

    def readdress(self, contact: Contact, email: str) -> None:
        self.by_email[email.lower()] = self.by_email.pop(contact.email.lower())
        contact.email = email

    def check_shop(self, uuid: str) -> str:
        need(self.shops.get(uuid), Code.NO_SHOP)
        return uuid

    def mail_code(self, email: str) -> None:
        contact = self.contact_at(email)
        contact.code = self.fixed_code or f"{self.random.randrange(10**6):06}"
        self.mailbox.append(Mail(contact.email, contact.code, self.clock()))

    def verify(self, email: str, code: str) -> Contact:
        contact = self.by_email.get(email.lower())
        if not contact or contact.code != code:
            raise Refusal(Code.WRONG_CODE)
        contact.code = None
        return contact

    def price(self, unit_name: str, value: Decimal, contact: Contact | None = None) -> int:
        """Gold members earn half as much again, and fractions are dropped."""
        rate = need(self.units.get(unit_name), Code.NO_UNIT)[1]
        return int(value * rate * (Decimal("1.5") if contact and contact.tier == "Gold" else 1))

    def book(self, contact: Contact, shop_uuid: str, credits: int, **details: Any) -> Entry:
        if credits > self.most_credits:
            raise Refusal(Code.CREDIT_MAXIMUM)
        if details.setdefault("at", self.clock()) > self.clock():
            details["booked_at"] = self.clock()
        entry = Entry(self.new_id(), contact, self.check_shop(shop_uuid), credits, **details)
        contact.balance += credits
        self.ledger.append(entry)
        self.entries[entry.uuid] = entry
        self.by_contact.setdefault(contact.uuid, []).append(entry)
        for listener in self.on_entry:
            listener(entry)
        return entry

    def sell(
        self, contact: Contact, shop_uuid: str, value: Decimal, unit_name: str = "purchase_amount", **details: Any
    ) -> Entry:
        credits = self.price(unit_name, value, contact)
        return self.book(contact, shop_uuid, credits, unit_name=unit_name, unit_value=value, **details)

    def ring_up(self, email: str, shop_uuid: str, amount: str, **details: Any) -> Entry:
        """A purchase at the till."""
        return self.sell(self.contact_at(email), shop_uuid, Decimal(amount), **({"channel": "POS"} | details))

    def is_at_limit(self, contact: Contact, reward: Reward) -> bool:
        claimed = sum(entry.reward is reward for entry in self.by_contact.get(contact.uuid, ()))
        return reward.limit is not None and claimed >= reward.limit

    def redeem(self, contact: Contact, shop_uuid: str, reward_uuid: str, **details: Any) -> Entry:
        reward = need(self.rewards.get(reward_uuid), Code.NO_REWARD)
        for refused, code in (
            (not reward.active, Code.REWARD_INACTIVE),
            (reward.stock == 0, Code.NO_STOCK),
            (self.is_at_limit(contact, reward), Code.CLAIM_LIMIT),
            (contact.balance < reward.price, Code.TOO_FEW_CREDITS),
        ):
            if refused:
                raise Refusal(code)
        entry = self.book(contact, shop_uuid, -reward.price, reward=reward, **details)
        if reward.stock:
            reward.stock -= 1
        return entry

    def reverse(self, uuid: str, *, of_reward: bool, **details: Any) -> Entry:
        original = self.entries.get(uuid)
        if not original or bool(original.reward) != of_reward:
            raise Refusal(Code.INVALID_INPUT)
        if not self.readings.reverses_twice and any(entry.reverses == uuid for entry in self.ledger):
            raise Refusal(Code.INVALID_INPUT)
        same = {name: getattr(original, name) for name in ("unit_name", "unit_value", "card", "attributes")}
        return self.book(original.contact, original.shop_uuid, -original.credits, reverses=uuid, **same, **details)

    def digest(self, token: Mapping[str, Any]) -> str:
        order = ("version", "shop_uuid", "unique_id", "timestamp", "unit_name", "unit_value")
        pairs = [f"{name}={token.get(name)}" for name in order]
        return hashlib.sha1("&".join([*pairs, f"secret={self.secret}"]).encode()).hexdigest()

    def check_token(self, token: Mapping[str, Any]) -> None:
        if token.get("hash") != self.digest(token):
            raise Refusal(Code.NO_TOKEN)
        if not self.readings.tokens_pay_twice and any(entry.token_id == token["unique_id"] for entry in self.ledger):
            raise Refusal(Code.TOKEN_REDEEMED)

    def claim(self, token: Mapping[str, Any], contact: Contact, **details: Any) -> Entry:
        self.check_token(token)
        value, unit = Decimal(token["unit_value"]), token["unit_name"]
        return self.sell(contact, token["shop_uuid"], value, unit, token_id=token["unique_id"], **details)


def need(found: T | None, code: int) -> T:
    if found is None:
        raise Refusal(code)
    return found
