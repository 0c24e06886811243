"""Describes Leat's replies. Their shapes vary, so a detail that cannot be read counts as absent."""

from datetime import UTC, datetime
from decimal import Decimal
from typing import Annotated, Any, Generic, TypeVar

from pydantic import (
    AfterValidator,
    AliasChoices,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

T = TypeVar("T")

TAG = "telegram_bot_op"
"""This transaction attribute carries the id of our operation."""
LARGEST_FIGURE = 10**15
"""Figures stay below this, so that even sums of them fit the databases' 64 bits."""


def _or_none(value: Any, validate: ValidatorFunctionWrapHandler) -> Any:
    try:
        return validate(value)
    except ValidationError:
        return None


def _text(value: Any) -> str:
    readable = isinstance(value, str | int | Decimal) and not isinstance(value, bool)
    return str(value).replace("\0", "").encode(errors="replace").decode() if readable else ""


def _time(time: datetime) -> datetime:
    if not 1970 <= time.year < 9999:  # beyond these, a change of time zone can overflow
        raise ValueError("not a real date")
    return time if time.tzinfo else time.replace(tzinfo=UTC)


def _quantity(value: Decimal) -> Decimal:
    if value.adjusted() < -100:  # written out, it could fill the memory
        raise ValueError("not a real amount")
    return value


Maybe = Annotated[T | None, WrapValidator(_or_none)]
Text = Annotated[str, BeforeValidator(_text)]
Id = Annotated[str, Field(min_length=1), BeforeValidator(_text)]
Time = Annotated[datetime, AfterValidator(_time)]
Figure = Annotated[int, Field(gt=-LARGEST_FIGURE, lt=LARGEST_FIGURE)]
Quantity = Annotated[Decimal, Field(gt=-LARGEST_FIGURE, lt=LARGEST_FIGURE), AfterValidator(_quantity)]


class Model(BaseModel):
    # Unknown keys are dropped, among them the sign-in secrets that come with a contact.
    model_config = ConfigDict(frozen=True, hide_input_in_errors=True, defer_build=True)


class Balance(Model):
    balance: Figure


class Quote(Model):
    credits: Figure


class Prepaid(Model):
    balance_in_cents: Figure


class Named(Model):
    """Names a shop, tier, promotion or attribute."""

    uuid: Text = ""
    name: Text = ""


class Promotion(Named):
    voucher_limit: Maybe[Figure] = None
    limit_per_contact: Maybe[Figure] = None


class ContactField(Model):
    name: Text = ""
    is_hard_read_only: Maybe[bool] = None


class Profile(Model):
    referral_code: Text = ""
    birthdate: Text = ""
    firstname: Text = ""
    lastname: Text = ""
    phonenumber: Text = Field("", repr=False)
    is_anonymous: Maybe[bool] = None
    loyalty_number_of_transactions: Maybe[Figure] = None


class Contact(Model):
    uuid: Text = ""
    email: Text = ""
    """It is empty for a contact that says it is anonymous. A contact inside another reply does not say."""
    made_up_address: Text = ""
    """Leat's history may name an anonymous contact by this alone. It is never shown."""
    credit_balance: Maybe[Balance] = None
    prepaid_balance: Maybe[Prepaid] = None
    tier: Maybe[Named] = None
    current_values: Maybe[Profile] = None

    @model_validator(mode="before")
    @classmethod
    def _set_a_made_up_address_aside(cls, contact: Any) -> Any:
        values = contact.get("current_values") if isinstance(contact, dict) else None
        if isinstance(values, dict) and str(values.get("is_anonymous")).lower() in ("true", "1"):
            return {**contact, "email": "", "made_up_address": contact.get("email")}
        return contact

    @property
    def is_anonymous(self) -> bool:
        return bool(self.current_values and self.current_values.is_anonymous)

    @property
    def listed_address(self) -> str:
        """Returns the address by which Leat's history names the contact, also one that Leat made up."""
        return (self.email or self.made_up_address).lower()

    @property
    def balance(self) -> int | None:
        return self.credit_balance.balance if self.credit_balance else None


class Created(Model):
    uuid: Id


class Identifier(Model):
    value: Text = ""
    name: Text = ""
    active: Maybe[bool] = None
    contact: Maybe[Contact] = None


class Unit(Model):
    name: Id
    label: Text = ""
    prefix: Text = ""
    is_default: Maybe[bool] = None


class Programme(Model):
    name: Text = ""
    custom_credit_name: Text = ""


class BrandKit(Model):
    primary_color: Text = ""
    secondary_color: Text = ""
    small_logo_url: Text = ""
    large_logo_url: Text = ""


class Media(Model):
    type: Text = "image"
    value: Text = ""


class Reward(Model):
    uuid: Text = ""
    title: Text = ""
    description: Text = ""
    required_credits: Maybe[Figure] = None
    media: Maybe[Media] = None
    stock: Maybe[Figure] = None
    cost_price: Maybe[Quantity] = None
    reward_type: Text = ""
    pre_redeemable: Maybe[bool] = None
    is_active: Maybe[bool] = Field(None, validation_alias=AliasChoices("is_active", "active"))

    @property
    def price(self) -> int:
        return self.required_credits or 0

    @property
    def on_offer(self) -> bool:
        return bool(self.uuid) and self.required_credits is not None and self.is_active is not False

    @property
    def is_never_listed(self) -> bool:
        """Says whether the reward, once redeemed, is left out of what Leat lists as waiting to be collected."""
        return self.pre_redeemable is False or self.reward_type.upper() == "DIGITAL"

    @property
    def sold_out(self) -> bool:
        return self.stock is not None and self.stock <= 0

    @property
    def picture(self) -> str | None:
        media = self.media
        return media.value if media and media.type == "image" and media.value.startswith("http") else None


class DigitalCode(Model):
    code: Text = ""


class Transaction(Model):
    """Holds a credit reception, a reward reception, or a row of a type that we do not know."""

    type: Text = ""
    uuid: Text = ""
    credits: Maybe[Figure] = None
    created_at: Maybe[Time] = None
    contact: Maybe[Contact] = None
    shop: Maybe[Named] = None
    channel: Text = ""
    contact_identifier: Any = None
    pos_transaction: Any = Field(
        None, validation_alias=AliasChoices("pos_transaction", "pos_transaction_uuid", "pos_transaction_id")
    )
    unit_value: Maybe[Quantity] = None
    unit: Maybe[Unit] = None
    title: Text = ""
    reward: Maybe[Reward] = None
    digital_reward: Maybe[Reward] = None
    digital_reward_code: Maybe[DigitalCode] = None
    expires_at: Maybe[Time] = None
    has_been_collected: Maybe[bool] = None
    tag: Text = Field("", validation_alias=TAG)

    @model_validator(mode="before")
    @classmethod
    def _lift_nested_tag(cls, row: Any) -> Any:
        for holder in ("attributes", "custom_attributes"):
            if isinstance(row, dict) and isinstance(row.get(holder), dict) and TAG in row[holder]:
                return {TAG: row[holder][TAG], **row}
        return row

    @property
    def is_credit(self) -> bool:
        return self.type == "credit_reception"

    @property
    def is_reward(self) -> bool:
        return self.type in ("reward_reception", "digital_reward_reception")

    @property
    def is_digital(self) -> bool:
        return self.type == "digital_reward_reception"

    @property
    def bare_address(self) -> str:
        """Returns the contact's address if the row does not give its uuid, and otherwise an empty string."""
        return self.contact.email.lower() if self.contact and not self.contact.uuid else ""

    @property
    def shows_tag(self) -> bool:
        """Says whether the row has the tag's key at all, even with no value."""
        return "tag" in self.model_fields_set

    @property
    def change(self) -> int | None:
        """Returns what the row did to the balance. A reward lowers it, whatever sign Leat gives."""
        return -abs(self.credits) if self.is_reward and self.credits else self.credits

    @property
    def at(self) -> float | None:
        return self.created_at.timestamp() if self.created_at else None

    def is_before(self, time: float) -> bool:
        return self.at is not None and self.at < time

    @property
    def any_reward(self) -> Reward | None:
        return self.reward or self.digital_reward

    @property
    def reward_title(self) -> str:
        return self.title.strip() or (self.any_reward.title.strip() if self.any_reward else "")

    @property
    def balance(self) -> int | None:
        """Returns the contact's balance when the row was read, not when it was written."""
        return self.contact.balance if self.contact else None

    def belongs_to(self, contact_uuid: str | None, email: str | None) -> bool:
        """Says whether the row is this contact's.

        Leat may ignore the contact filter, and older rows name only an address.
        """
        if not self.contact:
            return False
        if self.contact.uuid:
            return self.contact.uuid == contact_uuid
        return bool(email) and self.contact.email.lower() == email


class Collectable(Model):
    uuid: Id
    title: Text = ""
    reward: Maybe[Reward] = None
    expires_at: Maybe[Time] = None
    has_been_collected: Maybe[bool] = None

    @property
    def name(self) -> str:
        return self.title.strip() or (self.reward.title if self.reward else "")

    def has_expired(self, now: float) -> bool:
        return self.expires_at is not None and self.expires_at.timestamp() <= now


class Voucher(Model):
    code: Id
    uuid: Text = ""
    name: Text = ""
    status: Text = "ACTIVE"
    is_redeemed: Maybe[bool] = None
    times_redeemed: Maybe[Figure] = None
    redemptions_remaining: Maybe[Figure] = None
    activation_date: Maybe[Time] = None
    expiration_date: Maybe[Time] = None
    contact: Maybe[Contact] = None
    promotion: Maybe[Named] = None

    @property
    def title(self) -> str:
        return self.name.strip() or (self.promotion.name.strip() if self.promotion else "") or self.code

    @property
    def used_up(self) -> bool:
        if self.redemptions_remaining is not None:
            return self.redemptions_remaining <= 0
        return self.status.upper() == "REDEEMED" or bool(self.is_redeemed)

    @property
    def usable(self) -> bool:
        return self.status.upper() == "ACTIVE" and not self.used_up

    def has_expired(self, now: float) -> bool:
        """Says whether the expiry date has passed. Leat goes on calling such a voucher active."""
        return self.expiration_date is not None and self.expiration_date.timestamp() < now

    @property
    def starts_at(self) -> float | None:
        return self.activation_date.timestamp() if self.activation_date else None

    @property
    def expires_at(self) -> float | None:
        return self.expiration_date.timestamp() if self.expiration_date else None

    def starts_after(self, now: float) -> bool:
        """Says whether it becomes usable later. Until then Leat may call it active or inactive."""
        return now < (self.starts_at or 0) and self.status.upper() in ("ACTIVE", "INACTIVE") and not self.used_up

    def is_usable_at(self, now: float) -> bool:
        return self.usable and not self.starts_after(now) and not self.has_expired(now)

    @property
    def uses(self) -> int:
        return self.times_redeemed or int(self.used_up)


class Prize(Model):
    points: Maybe[Figure] = None
    promotion: Maybe[Named] = None
    number_of_transactions: Maybe[Figure] = None


class Clause(Model):
    """Describes what a referral pays, or what completes it."""

    type: Text = ""
    data: Maybe[Prize] = None


class ReferralSettings(Model):
    completion_event: Maybe[Clause] = None
    limit_per_contact: Maybe[Figure] = None
    referring_contact_incentive: Maybe[Clause] = None
    referred_contact_incentive: Maybe[Clause] = None


class Referral(Model):
    """Holds a referral without the friend's address, which must reach nobody."""

    status: Text = ""
    referred_contact: Maybe[Named] = None
    referring_contact: Maybe[Named] = None


class Subscription(Model):
    uuid: Id
    name: Text = ""
    event_type: Text = ""
    url: Text = ""
    status: Text = "ACTIVE"


class Meta(Model):
    last_page: Maybe[Figure] = None
    total: Maybe[Figure] = None


class Page(Model, Generic[T]):
    data: list[Maybe[T]]
    meta: Maybe[Meta] = None

    @property
    def rows(self) -> list[T]:
        return [row for row in self.data if row is not None]

    @property
    def last_page(self) -> int | None:
        return self.meta.last_page if self.meta else None

    @property
    def total(self) -> int | None:
        return self.meta.total if self.meta else None

    def is_last(self, number: int, limit: int) -> bool:
        if self.last_page is None:
            return len(self.data) < limit
        return number >= self.last_page or not self.data
