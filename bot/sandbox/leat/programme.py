"""Models a loyalty programme with rules, stock and a ledger that tests can take as the truth."""

import hashlib
import hmac
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from random import Random
from typing import Any, Literal, TypeVar

from bot.leat import Code
from bot.sandbox.leat.ids import number_of, uuid_of
from bot.sandbox.leat.links import signed_names
from bot.tasks import Clock

T = TypeVar("T")
COLLECT_SECONDS = 30 * 86400


class Refusal(Exception):
    def __init__(self, code: int, status: int = 400) -> None:
        self.code = code
        self.status = status


@dataclass
class Readings:
    """Chooses how the stand-in behaves where Leat's documentation is silent.

    The defaults are the least forgiving to a careless bot.
    """

    tags_hidden: bool = False
    channel_hidden: bool = False
    contact_filter_ignored: bool = False
    sort_ignored: bool = False
    oldest_first: bool = False
    """The history starts with its oldest row, whatever is asked."""
    dates_ignored: bool = False
    total_hidden: bool = False
    """The `meta` of the history and of the list of contacts is empty."""
    old_shapes: bool = False
    """Replies give numbers as strings, and the history names contacts by address alone and has no titles."""
    lag_seconds: float = 0
    clock_ahead: float = 0
    reverses_twice: bool = True
    overdraft: Literal["allowed", "refused", "stopped"] = "allowed"
    """This happens to a booking that would take a balance below zero."""
    repeats_voucher_codes: bool = False
    limit_hidden: bool = False
    """No reply has the headers of the rate limit."""
    birthday_form: str | None = "%Y-%m-%d"
    """A birthday is given back in this form. With None it is refused."""
    claims_by_api: bool = True
    tokens_pay_twice: bool = False
    takes_attributes: bool = True
    rewards_per_page: int = 0
    promotions_per_page: int = 0
    """Promotions come in pages of this size, with an empty `meta`."""
    hides_unaffordable: bool = True
    """The rewards that are listed for a contact leave out those that the contact cannot afford."""
    identifier_form: str = r".{1,255}"
    """A new identifier has to match this pattern."""
    identifiers_ignore_case: bool = False
    printed_cards_exist: bool = False
    """A printed card is known before anybody holds it."""
    made_up_address: str = "{uuid}@anonymous.invalid"
    finds_made_up_addresses: bool = False
    claim_keeps: Literal["anonymous", "named", "neither"] = "anonymous"
    """This contact's uuid is left after a claim of an address that has a contact."""
    claim_seconds: float = 5
    merge_seconds: float = 120
    left_behind: tuple[str, ...] = ()
    """A merge loses these: any of credits, prepaid, history, vouchers and identifiers."""
    credits_follow_after: float = 0
    """The credits arrive this long after the source has gone."""
    merge_is_a_row: bool = False
    """The credits arrive as a transaction, which makes sense only if the history is left behind."""
    old_uuid: Literal["unknown", "leads on", "emptied"] = "unknown"


@dataclass
class Contact:
    uuid: str
    email: str
    balance: int = 0
    tier: str = ""
    prepaid_cents: int = 0
    code: str | None = None
    values: dict[str, Any] = field(default_factory=dict)
    created_at: float = 0
    is_anonymous: bool = False


@dataclass
class Card:
    name: str | None = None
    active: bool = True


@dataclass
class Referral:
    referring: Contact
    referred: Contact


@dataclass
class Attribute:
    label: str
    type: str = "text"
    description: str | None = None
    options: Any = field(default_factory=list)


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
    cost_price: float | None = None


@dataclass
class Voucher:
    code: str
    name: str
    contact: Contact | None
    allowed: int = 1
    used: int = 0
    expires_at: float | None = None
    starts_at: float | None = None
    redeemed_at: float | None = None
    description: str = ""
    marked: str = "ACTIVE"
    """This is ACTIVE, EXPIRED, DEACTIVATED or INACTIVE. A date that passes does not change it."""
    release_key: str | None = None
    """The voucher is locked while it has a release key."""
    repeat: int = 0
    """So many vouchers had this code before."""

    @property
    def uuid(self) -> str:
        return uuid_of("voucher", self.code + "+" * self.repeat)

    @property
    def status(self) -> str:
        if self.used >= self.allowed:
            return "REDEEMED"
        return "LOCKED" if self.release_key and self.marked == "ACTIVE" else self.marked

    @property
    def promotion_uuid(self) -> str:
        """Derives the promotion's id from the name, since vouchers of one name make up a promotion."""
        return uuid_of("promotion", self.name)


@dataclass
class Promotion:
    name: str
    voucher_limit: int | None = None
    limit_per_contact: int | None = None
    expiration_duration: int | None = None
    starts_at: float | None = None
    """Its vouchers can be used from then on. Leat's list of promotions does not show it."""

    @property
    def uuid(self) -> str:
        return uuid_of("promotion", self.name)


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
    """This is the true time of an entry that a till has dated ahead."""

    @property
    def is_collectable(self) -> bool:
        return bool(self.reward and self.reward.pre_redeemable and not self.reward.digital)

    @property
    def expires_at(self) -> float:
        return self.at + COLLECT_SECONDS


@dataclass(frozen=True)
class Mail:
    to: str
    code: str
    at: float


class Programme:
    def __init__(self, clock: Clock, random: Random) -> None:
        self.clock = clock
        self.random = random
        self.readings = Readings()
        self.name = "Loyalty"
        self.credit_name = ""
        self.secret = "sandbox-account-secret"
        self.active = True
        self.most_credits = 100_000
        self.most_contacts: int | None = None
        self.has_portal = True
        self.fixed_code: str | None = None
        self.brand: dict[str, str] = {}
        self.tiers = ["Silver", "Gold"]
        self.shops: dict[str, str] = {}
        self.shops_outside: set[str] = set()
        """These shops of the account take no part in the programme."""
        self.units: dict[str, tuple[str, Decimal]] = {}
        self.till_unit = "purchase_amount"
        """This maps each unit's name to its label and its credits per unit."""
        self.unit_prefixes: dict[str, str] = {}
        self.chosen_unit: str | None = None
        self.contacts: dict[str, Contact] = {}
        self.by_email: dict[str, Contact] = {}
        self.contact_attributes = ["firstname", "lastname", "birthdate", "phonenumber", "address", "locale", "avatar"]
        self.deletions: dict[str, float] = {}
        """This says when each contact that is to be deleted will be gone."""
        self.queued: list[tuple[float, Callable[[], None]]] = []
        """Leat does each of these by itself at its time."""
        self.merged: dict[str, Contact] = {}
        """This says what the uuid of a merged contact still answers with, if anything."""
        self.referrals: list[Referral] = []
        self.referral_points: tuple[int, int] | None = None
        """The inviter and the friend get these points at the friend's first transaction.

        It is None if there is no referral programme.
        """
        self.cards: dict[str, Contact] = {}
        self.card_details: dict[str, Card] = {}
        """This also covers the cards that nobody holds."""
        self.rewards: dict[str, Reward] = {}
        self.vouchers: dict[str, Voucher] = {}
        self.promotions: list[Promotion] = []
        self.attributes: list[str] = []
        self.attribute_details: dict[str, Attribute] = {}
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
        contact = Contact(uuid or self.new_id(), email, created_at=self.clock())
        self.contacts[contact.uuid] = self.by_email[email.lower()] = contact
        return contact

    def contact(self, uuid: str) -> Contact:
        return need(self.contacts.get(uuid) or self.merged.get(uuid), Code.NO_CONTACT)

    def contact_at(self, email: str) -> Contact:
        return need(self.by_email.get(email.lower()), Code.NO_CONTACT)

    def readdress(self, contact: Contact, email: str) -> None:
        self.by_email[email.lower()] = self.by_email.pop(contact.email.lower())
        contact.email = email

    def catch_up(self) -> None:
        """Does what Leat had queued and is due by now."""
        while due := next((each for each in self.queued if each[0] <= self.clock()), None):
            self.queued.remove(due)
            due[1]()
        for uuid in [uuid for uuid, due in self.deletions.items() if due <= self.clock()]:
            del self.deletions[uuid]
            if contact := self.contacts.pop(uuid, None):
                self.by_email.pop(contact.email.lower(), None)
                for value in self.cards_of(contact):
                    self.unlink(value)

    def card(self, value: str) -> Card:
        return self.card_details.get(value) or Card()

    def print_card(self, value: str) -> None:
        """Puts a blank card in the shop's drawer."""
        if self.readings.printed_cards_exist:
            self.card_details[value] = Card()

    def spelling_of(self, value: str) -> str:
        """Returns the identifier as it is stored."""
        if not self.readings.identifiers_ignore_case:
            return value
        return next((each for each in (*self.cards, *self.card_details) if each.lower() == value.lower()), value)

    def cards_of(self, contact: Contact) -> list[str]:
        return [value for value, holder in self.cards.items() if holder is contact]

    def unlink(self, value: str) -> None:
        self.card_details[value] = self.card(value)
        self.cards.pop(value, None)

    def sign_in_token(self, contact: Contact) -> str:
        return "secret-" + hmac.digest(self.secret.encode(), contact.uuid.encode(), "sha256")[:16].hex()

    def check_shop(self, uuid: str) -> str:
        need(self.shops.get(uuid), Code.NO_SHOP)
        if uuid in self.shops_outside:
            raise Refusal(Code.SHOP_WITHOUT_PROGRAMME)
        return uuid

    def shop_numbered(self, number: int) -> str:
        return need(next((uuid for uuid in self.shops if number_of(uuid) == number), None), Code.NO_SHOP)

    @property
    def default_unit(self) -> str | None:
        """Returns the chosen unit, or else the first that is not the purchase amount.

        The purchase amount is the last resort, which catches a caller who names no unit.
        """
        if self.chosen_unit in self.units:
            return self.chosen_unit
        for name in self.units:
            if name != "purchase_amount":
                return name
        return next(iter(self.units), None)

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
        """Works out the credits for a value. Gold members earn half as much again, and fractions are dropped."""
        rate = need(self.units.get(unit_name), Code.NO_UNIT)[1]
        return int(value * rate * (Decimal("1.5") if contact and contact.tier == "Gold" else 1))

    def book(self, contact: Contact, shop_uuid: str, credits: int, **details: Any) -> Entry:
        if credits > self.most_credits:
            raise Refusal(Code.CREDIT_MAXIMUM)
        is_overdrawn = credits < 0 and contact.balance + credits < 0
        if is_overdrawn and self.readings.overdraft == "refused":
            raise Refusal(Code.TOO_FEW_CREDITS)
        if details.setdefault("at", self.clock()) > self.clock():
            details["booked_at"] = self.clock()
        entry = Entry(self.new_id(), contact, self.check_shop(shop_uuid), credits, **details)
        contact.balance = 0 if is_overdrawn and self.readings.overdraft == "stopped" else contact.balance + credits
        self.ledger.append(entry)
        self.entries[entry.uuid] = entry
        self.by_contact.setdefault(contact.uuid, []).append(entry)
        for listener in self.on_entry:
            listener(entry)
        if self.referral_points and len(self.by_contact[contact.uuid]) == 1:
            self._pay_referral(contact, shop_uuid, self.referral_points)
        return entry

    def _pay_referral(self, friend: Contact, shop_uuid: str, points: tuple[int, int]) -> None:
        for referral in (each for each in self.referrals if each.referred is friend):
            for contact, credits in zip((referral.referring, friend), points, strict=True):
                self.book(contact, shop_uuid, credits, channel="BUSINESS_DASHBOARD")

    def sell(
        self, contact: Contact, shop_uuid: str, value: Decimal, unit_name: str = "purchase_amount", **details: Any
    ) -> Entry:
        credits = self.price(unit_name, value, contact)
        return self.book(contact, shop_uuid, credits, unit_name=unit_name, unit_value=value, **details)

    def ring_up(self, email: str, shop_uuid: str, amount: str, **details: Any) -> Entry:
        """Books a purchase at the till."""
        details = {"channel": "POS", "unit_name": self.till_unit} | details
        return self.sell(self.contact_at(email), shop_uuid, Decimal(amount), **details)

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
        pairs = [f"{name}={token.get(name)}" for name in signed_names(token)]
        return hashlib.sha1("&".join([*pairs, f"secret={self.secret}"]).encode()).hexdigest()

    def check_token(self, token: Mapping[str, Any]) -> None:
        if token.get("hash") != self.digest(token):
            raise Refusal(Code.NO_TOKEN)
        if not self.readings.tokens_pay_twice and any(entry.token_id == token["unique_id"] for entry in self.ledger):
            raise Refusal(Code.TOKEN_REDEEMED)

    def claim(self, token: Mapping[str, Any], contact: Contact, **details: Any) -> Entry:
        self.check_token(token)
        signed = {name: token[name] for name in signed_names(token)}
        shop = signed.get("shop_uuid") or self.shop_numbered(int(signed["shop_id"]))
        details["token_id"] = signed["unique_id"]
        if "credits" in signed:
            return self.book(contact, shop, int(signed["credits"]), **details)
        return self.sell(contact, shop, Decimal(signed["unit_value"]), signed["unit_name"], **details)


def need(found: T | None, code: int) -> T:
    if found is None:
        raise Refusal(code)
    return found
