"""Defines the parts of an operation that have no column.

They share one flat JSON object, so no two have a field in common. Add fields freely, and never rename one.
"""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from pydantic import Field

from bot.store.records.stored_json import StoredJson

Decision = Literal["vouch", "resend", "drop"]


Proof = Literal["reply", "tag", "fit", "manager"]


Origin = Literal["journal", "inbox", "chat"]
"""This says where a request was when the backup was made.

One that was still in the chat has probably not been seen before.
"""


class Mark(StoredJson):
    """Records where the history ended just before the first send."""

    at: float | None = None
    uuids: list[str] = Field(default_factory=list)
    """These name the rows from `at` on."""
    noted_at: float
    lead: float = 0
    """The bot's time was this far ahead of the machine's clock, which `noted_at` is read from."""
    blind_until: float | None = None
    """It is set if there were too many rows to name. A row that is dated no later than this may be an old one."""


class Original(StoredJson):
    """Describes a transaction that can be reversed, refunded or handed over, whoever made it."""

    ref: str
    uuid: str
    is_reward: bool = False
    credits: int | None = None
    amount: Decimal | None = None
    unit: str | None = None
    title: str | None = None
    shop_uuid: str | None = None
    actor_id: int | None = None
    at: float | None = None
    tag: str = ""
    channel: str = ""
    by_card: bool = False
    is_digital: bool = False


class Holdings(StoredJson):
    """Sums up what is on an account, or on two. A list that Leat does not give is None."""

    credits: int
    prepaid_cents: int = 0
    vouchers: int | None = None
    cards: int | None = None
    rewards: list[str] | None = None
    """These wait to be collected."""

    def missing_from(self, found: "Holdings") -> dict[str, int]:
        """Says how much is missing of each thing but credits. Leat does not say that it moves any of them."""
        missing = {
            "prepaid": self.prepaid_cents - found.prepaid_cents,
            "vouchers": 0 if found.vouchers is None else (self.vouchers or 0) - found.vouchers,
            "cards": 0 if found.cards is None else (self.cards or 0) - found.cards,
            "rewards": 0 if found.rewards is None else len(set(self.rewards or ()) - set(found.rewards)),
        }
        return {name: count for name, count in missing.items() if count > 0}


@dataclass(slots=True, kw_only=True)
class Submission:
    """Says how the request came in."""

    by_address: bool = False
    """Staff typed an address, and Leat has yet to say whose it is."""
    is_anonymous: bool = False
    """The customer has joined without an address."""
    card_shown: bool = False
    """The customer has shown their card's code, which is their consent."""
    only_named: bool = False
    """The customer has shown neither their card's code nor the reward's, so a handover takes their consent."""
    plastic: str | None = None
    """The customer has shown the plastic card with this id, which is their consent while it is active."""
    just_joined: bool = False
    """The same request made the account, so there is nobody to ask."""
    app_terms: str | None = None
    """Staff asked for it in the Mini App. A repeat under its key must have this same fingerprint."""
    instead_of: str | None = None
    """This sale is entered in place of that failed one, or of the sale which that reversal undid."""
    session: str | None = None
    """It was booked on this counter session, whose proof holds for the reward of a card that it fills."""


@dataclass(slots=True, kw_only=True)
class Sending:
    """Holds what the worker notes on the way to Leat."""

    deadline: float = 0
    delayed: Literal["outage", "key"] | None = None
    balance_seen: int | None = None
    mark: Mark | None = None
    tagged: bool = False


@dataclass(slots=True, kw_only=True)
class Settling:
    """Holds what is known and what was decided about a write without an answer."""

    accepted: bool = False
    """Leat has said that it will carry the write out, and the search waits for it to be so."""
    to_check: bool = False
    """It is done, and its kind has yet to check the result."""
    needs_person: bool = False
    similar: int = 0
    """This many rows in the history could be its own."""
    decision: Decision | None = None
    decided_by: str | None = None
    resend_wanted: bool = False
    resent: bool = False
    """It was queued again without a manager, because its kind says that a resend is safe."""
    proof: Proof | None = None
    late_of: str | None = None
    """This names the operation whose attempt landed late and became this one."""
    restored_from: Origin | None = None
    restored_at: float | None = None


@dataclass(slots=True, kw_only=True)
class Approval:
    """Holds what the guards ask people, and what they have answered."""

    doubts: list[str] = field(default_factory=list)
    question: str | None = None
    answered: list[str] = field(default_factory=list)
    held_for: str | None = None
    usual: Decimal | None = None
    likely: Decimal | None = None
    mentions: str | None = None
    """Its author is asked about this part of the request: an amount in a reason, or a likelier address."""
    author_left: bool = False
    elsewhere: bool = False
    """It concerns what is not this branch's."""
    approved_by_main: bool = False
    approved_credits: int | None = None


@dataclass(slots=True, kw_only=True)
class Routing:
    """Says which chats get the receipt, beside the one where it was asked for."""

    main_chat_id: int | None = None
    """It is set once a manager of the main group is needed."""
    private_thread_id: int | None = None
    asked_of: int | None = None
    """This customer was asked to agree."""
    private_only: bool = False
    """The group gets no receipt, unless a manager is needed."""
    names_shop: bool = False
    """It was asked for in a chain, so its receipt says which shop it is booked on."""
    follows: str | None = None
    """It completes this operation, whose receipt speaks for both while all goes well."""
    unseen: bool = False
    """Staff asked for it in the Mini App, and have not said there that they saw how it ended."""


@dataclass(slots=True, kw_only=True)
class Basis:
    """Describes the earlier transaction that is refunded, reversed or handed over."""

    original: Original | None = None
    remainder: bool = False
    """Part of it has been refunded, so a reversal takes only the rest."""
    refunds_undone: list[str] = field(default_factory=list)
    """These refunds of it seem to have been reversed outside the bot."""
    points_elsewhere: bool = False
    """The request replied to one receipt, and names another transaction or customer."""


@dataclass(slots=True, kw_only=True)
class Item:
    """Describes the reward, voucher or token that changes hands."""

    link: str | None = None
    code: str | None = None
    gift: str | None = None
    """A token without a customer is claimed in the chat by a link with this secret."""
    sheet_size: int = 0
    """This token is the first of so many on a sheet, and stands for the sheet."""
    links_so_far: list[str] = field(default_factory=list)
    """These are for a sheet that is still being made."""
    sheet: str | None = None
    """The token, or the claim's token, is on this sheet. It is set once the sheet is made."""
    hidden_link: str | None = None
    """This takes the place of `link` on a sheet. It is never shown, because it would pay after a withdrawal."""
    starts_at: float | None = None
    expires_at: float | None = None
    uses: int = 0
    """The voucher had been used this often before."""
    unlisted: bool = False
    """Leat does not list this reward as collectable, so only the journal knows of its handover."""
    reward_uuid: str | None = None
    looked_at: float | None = None
    """At this time Leat was asked whether the item can be handed over."""


@dataclass(slots=True, kw_only=True)
class Move:
    """Describes two accounts that become one, and whether everything arrived."""

    source_uuid: str | None = None
    destination_uuid: str | None = None
    old_address: str | None = None
    new_address: str | None = None
    """The customer has proven that it is theirs."""
    had_an_identifier: bool = False
    source_credits: int | None = None
    held_before: Holdings | None = None
    """Both accounts together held this just before the write."""
    held_at: float | None = None
    history_ends: list[Mark] = field(default_factory=list)
    trade_since: dict[str, int] = field(default_factory=dict)
    """This has the credits of each purchase and reward that either history has shown since, by its uuid."""
    other_rows_since: dict[str, int] = field(default_factory=dict)
    """One of these may be Leat's own record of the merge."""
    verdict: Literal["adds-up", "differs", "made-up-for", "arrived-late", "unchecked"] | None = None
    gap: int | None = None
    """The balance was this far from what all rows and writes add up to, from `gap_since` until the verdict."""
    gap_since: float | None = None
    expected: Holdings | None = None
    found: Holdings | None = None


@dataclass(slots=True, kw_only=True)
class Ending:
    """Says why the operation failed, or what came after it."""

    error_args: dict[str, Any] = field(default_factory=dict)
    undone_by: str | None = None
    booked_as: str | None = None
    """This sale took the failed one's place."""
    sale_reversed: bool = False
    """This sale, or the sale that this refunds, has been reversed."""
    nothing_to_refund: bool = False
    """That sale has been reversed, or refunded in full."""
    withdrawn_at: float | None = None
    """From this time on, no token of this sheet can be claimed."""
    withdrawn_by: str | None = None
