"""Declares where a customer's personal data is stored. Erasing and `/mydata` both follow from `HOLDINGS`.

What somebody did as staff is not on the list, because nobody erases their own audit trail.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import Column, ColumnElement, Table, Text, and_, cast, exists, false, func, literal_column, or_, select

from bot.store.campaigns import last_person_up_to
from bot.store.database import Row
from bot.store.outbox import question_subject
from bot.store.records.campaigns import DeliveryState, Reason, Stage
from bot.store.records.operations import Kind
from bot.store.records.roster import ERASED, Naming
from bot.store.tables import (
    Amount,
    anonymous_accounts,
    campaigns,
    deliveries,
    delivery_totals,
    desks,
    erased_accounts,
    facts,
    feed_rows,
    inbox,
    joins,
    link_events,
    moved_accounts,
    news,
    offers,
    operations,
    outbox,
    past_links,
    people,
    processes,
    receptions,
    roster,
    setup_changes,
    shown,
    timers,
)


@dataclass(frozen=True, slots=True)
class DataSubject:
    """Holds every name under which one customer is known."""

    user_id: int
    username: str | None
    contacts: Sequence[str]
    addresses: Sequence[str]
    own_kinds: Sequence[Kind]
    """A customer asks for these kinds of operation themselves."""
    passed_on: Sequence[str] = ()
    """They were linked to these contacts, which are somebody else's by now."""


Condition = ColumnElement[bool]
Change = Callable[[Row, DataSubject], Mapping[str, Any]]


@dataclass(frozen=True, slots=True, eq=False)
class Listing:
    """Describes one section of `/mydata`."""

    name: str
    fields: Mapping[str, ColumnElement[Any]]
    order: ColumnElement[Any]
    shape: Literal["rows", "row", "value"] = "rows"


@dataclass(frozen=True, slots=True)
class Unlisted:
    reason: str


@dataclass(frozen=True, slots=True)
class Holding:
    """Says which rows of a table concern a customer, what erasing does to them, and where they are listed."""

    table: Table
    theirs: Callable[[DataSubject], Condition]
    erasing: Change | Literal["delete"]
    listing: Listing | Unlisted


NOBODYS_TURN = {"user_id": None, "contact_uuid": None, "occasion": "", "fact": None}
_KEYS_THAT_NAME_NOBODY = ("offer:", "late:")
_ABOUT_THE_ACCOUNT = ("old_address", "new_address", "is_anonymous", "had_an_identifier")
"""Erasing deletes the identifier at Leat, whose loss would otherwise look like a merge."""


def _clear(*columns: str) -> Change:
    return lambda row, who: dict.fromkeys(columns)


def _disown(row: Row, who: DataSubject) -> Mapping[str, Any]:
    """Takes their identity off what they asked for themselves.

    The key of a message, tap or call is made from their id, and a hash of it would give that away to anyone who tries
    every id. So it goes. A repeat is still stopped: a claim by its `once`, and a redemption by its offer's key.
    """
    key = row["key"] if row["key"].startswith(_KEYS_THAT_NAME_NOBODY) else f"erased:{row['ref']}"
    return {"key": key, "actor_id": None, "actor_name": None, "private_chat_id": None}


def _clear_details(*names: str) -> Change:
    return lambda row, who: {"detail": {name: value for name, value in row["detail"].items() if name not in names}}


def _clear_originals_author(row: Row, who: DataSubject) -> Mapping[str, Any]:
    original = {name: value for name, value in row["detail"]["original"].items() if name != "actor_id"}
    return {"detail": row["detail"] | {"original": original}}


def _blanked_out(value: Any, who: DataSubject) -> Any:
    """Replaces their addresses and username in a text, or in every text of a JSON value.

    It compares in Python, because SQLite knows the capitals of ASCII alone.
    """
    if isinstance(value, dict):
        return {name: _blanked_out(each, who) for name, each in value.items()}
    if isinstance(value, list):
        return [_blanked_out(each, who) for each in value]
    if isinstance(value, str) and "@" in value:
        for name in [*who.addresses, f"@{who.username}"] if who.username else who.addresses:
            value = re.sub(rf"(?<![\w.+-]){re.escape(name)}(?!\w|[.-]\w)", "…", value, flags=re.IGNORECASE)
    if isinstance(value, str) and who.username:
        name = re.escape(who.username)
        in_a_link = rf"(?<![\w-])(?:((?:t|telegram)\.me/){name}(?!\w)|{name}(?=\.t\.me(?!\w)))"
        value = re.sub(in_a_link, r"\1…", value, flags=re.IGNORECASE)
    return value


def _mentions_in(column: Column[Any], *conditions: Condition) -> Holding:
    """Declares free text, in which anybody may have named them."""
    text = cast(column, Text)
    return Holding(
        column.table,
        lambda who: and_(or_(text.contains("@"), text.icontains(".me")), *conditions),
        lambda row, who: {column.name: _blanked_out(row[column.name], who)},
        OF_OTHERS,
    )


def _end_turn(row: Row, who: DataSubject) -> Mapping[str, Any]:
    """Keeps the turn in the figures, as leaving it out would flatter a message that drove them away."""
    ended = {"state": DeliveryState.SKIPPED, "reason": Reason.UNLINKED} if row["state"] == DeliveryState.WAITING else {}
    return NOBODYS_TURN | ended | {"bought": bool(row["bought"])}


def _forget_visits(row: Row, who: DataSubject) -> Mapping[str, Any]:
    """Keeps only the balance, which the shop still owes."""
    return ERASED._asdict() | {"address_key": None}


def _by_contact(table: Table) -> Callable[[DataSubject], Condition]:
    return lambda who: table.c.contact_uuid.in_(who.contacts)


def _named_in_the_roster(who: DataSubject) -> Condition:
    return and_(roster.c.contact_uuid.in_(who.contacts), roster.c.name_words.is_not(None))


def _by_contact_or_address(table: Table) -> Callable[[DataSubject], Condition]:
    return lambda who: or_(table.c.contact_uuid.in_(who.contacts), table.c.email.in_(who.addresses))


def _messages_in(table: Table) -> Callable[[DataSubject], Condition]:
    """Matches their chat and their questions. An employee keeps the receipts of their till."""

    def theirs(who: DataSubject) -> Condition:
        is_from_their_till = exists().where(operations.c.ref == table.c.subject, as_staff(who))
        in_their_chat = and_(table.c.chat_id == who.user_id, ~is_from_their_till)
        return or_(in_their_chat, table.c.subject.startswith(question_subject(who.user_id, "")))

    return theirs


def as_staff(who: DataSubject) -> Condition:
    return and_(operations.c.actor_id == who.user_id, operations.c.kind.not_in(who.own_kinds))


def _on_their_account(who: DataSubject) -> Condition:
    c = operations.c
    return or_(c.contact_uuid.in_(who.contacts), and_(c.contact_uuid.is_(None), c.email.in_(who.addresses)))


def _asked_for(who: DataSubject) -> Condition:
    return and_(operations.c.actor_id == who.user_id, operations.c.kind.in_(who.own_kinds))


def _detail_names(who: DataSubject, *path: str) -> Condition:
    return cast(operations.c.detail[path].as_string(), Text) == str(who.user_id)


def asked_of_them(who: DataSubject) -> Condition:
    return and_(operations.c.contact_uuid.in_([*who.contacts, *who.passed_on]), _detail_names(who, "asked_of"))


def _follows_their_request(who: DataSubject) -> Condition:
    """Matches the handovers, refunds and reversals of what they asked for, also on an account that has passed on."""
    theirs = operations.alias("theirs").c
    booked = select(theirs.reception_uuid).where(theirs.actor_id == who.user_id, theirs.kind.in_(who.own_kinds))
    return and_(operations.c.target.in_(booked), _detail_names(who, "original", "actor_id"))


def their_operations(who: DataSubject) -> Condition:
    return or_(_on_their_account(who), _asked_for(who))


def _awaits_a_code_for_their_address(who: DataSubject) -> Condition:
    return and_(people.c.dialogue_until.is_not(None), people.c.dialogue["email"].as_string().in_(who.addresses))


PROFILE = Listing("profile", dict(people.c.items()), people.c.user_id, shape="row")
PAST_LINKS = Listing(
    "earlier links", {"contact_uuid": past_links.c.contact_uuid, "email": past_links.c.email}, past_links.c.id
)
JOINED_BY = Listing("joined by", {"source": joins.c.source}, joins.c.id, shape="value")
TRANSACTIONS = Listing(
    "transactions at Leat",
    {
        "time": feed_rows.c.at,
        "credits": feed_rows.c.credits,
        "amount": func.nullif(feed_rows.c.amount, literal_column("'0'"), type_=Amount),
        "reward": feed_rows.c.title,
    },
    feed_rows.c.at,
)
MEMBERSHIP = Listing(
    "membership",
    {
        "balance": roster.c.balance,
        "balance read": roster.c.balance_at,
        "before the first purchase": roster.c.past,
        "first purchase": roster.c.first_at,
        "second day with a purchase": roster.c.second_at,
        "third-last day with a purchase": roster.c.third_last_at,
        "second-last day with a purchase": roster.c.second_last_at,
        "last purchase": roster.c.last_at,
        "days with a purchase": roster.c.days,
        "usual gap in seconds": roster.c.usual_gap,
        "longest gap in seconds": roster.c.longest_gap,
    },
    roster.c.contact_uuid,
    shape="row",
)
NAME = Listing(
    "found by",
    {
        "first name": roster.c.first_name,
        "last name": roster.c.last_name,
        "masked address": roster.c.masked_address,
        "keyed hash of the phone number": roster.c.phone_key,
    },
    roster.c.contact_uuid,
    shape="row",
)
CAMPAIGNS = Listing(
    "campaigns",
    {
        "kind": select(campaigns.c.kind).where(campaigns.c.id == deliveries.c.campaign_id).scalar_subquery(),
        "time": func.coalesce(deliveries.c.counts_from, deliveries.c.due_at),
        "state": deliveries.c.state,
        "reason": deliveries.c.reason,
        "opted out": func.coalesce(deliveries.c.opted_out, false()),
        "bought within 14 days": deliveries.c.bought,
    },
    deliveries.c.id,
)
OPERATIONS = Listing(
    "operations",
    {
        "reference": operations.c.ref,
        "time": operations.c.created_at,
        "kind": operations.c.kind,
        "state": operations.c.state,
        "email": operations.c.email,
        "card": operations.c.who,
        "amount": operations.c.amount,
        "unit": operations.c.unit,
        "credits": operations.c.credits,
        "balance": operations.c.balance,
        "reward": operations.c.title,
        "reason": operations.c.reason,
    },
    operations.c.id,
)
IN_TRANSIT = Unlisted("It is on its way to them, or they have it in their chat.")
OF_OTHERS = Unlisted("The row may be somebody else's.")
REPEATED = Unlisted("It repeats what another section lists.")

HOLDINGS = (
    Holding(people, lambda who: people.c.user_id == who.user_id, "delete", PROFILE),
    Holding(people, lambda who: people.c.former_email.in_(who.addresses), _clear("former_email"), OF_OTHERS),
    Holding(people, _awaits_a_code_for_their_address, _clear("dialogue", "dialogue_until"), OF_OTHERS),
    Holding(past_links, lambda who: past_links.c.user_id == who.user_id, "delete", PAST_LINKS),
    Holding(past_links, lambda who: past_links.c.email.in_(who.addresses), _clear("email"), OF_OTHERS),
    Holding(joins, _by_contact(joins), _clear("contact_uuid"), JOINED_BY),
    Holding(feed_rows, _by_contact(feed_rows), _clear("contact_uuid"), TRANSACTIONS),
    Holding(roster, _by_contact(roster), _forget_visits, MEMBERSHIP),
    Holding(roster, _named_in_the_roster, _clear(*Naming._fields), NAME),
    Holding(deliveries, lambda who: deliveries.c.user_id == who.user_id, _end_turn, CAMPAIGNS),
    Holding(
        campaigns,
        lambda who: campaigns.c.checked_up_to == who.user_id,
        lambda row, who: {"checked_up_to": last_person_up_to(who.user_id)},
        Unlisted("It only marks a place in the list of people."),
    ),
    Holding(operations, their_operations, _clear("email", "who"), OPERATIONS),
    Holding(operations, their_operations, _clear_details(*_ABOUT_THE_ACCOUNT), REPEATED),
    Holding(operations, asked_of_them, _clear_details("asked_of"), REPEATED),
    Holding(operations, _follows_their_request, _clear_originals_author, REPEATED),
    Holding(operations, _asked_for, _disown, REPEATED),
    Holding(operations, lambda who: operations.c.email.in_(who.addresses), _clear("email", "who"), OF_OTHERS),
    Holding(receptions, _by_contact_or_address(receptions), _clear("email"), REPEATED),
    Holding(
        offers,
        lambda who: or_(offers.c.user_id == who.user_id, _by_contact_or_address(offers)(who)),
        "delete",
        Unlisted("It stands for a button or a code, and is pruned soon after that expires."),
    ),
    Holding(news, _by_contact(news), "delete", IN_TRANSIT),
    Holding(outbox, _messages_in(outbox), "delete", IN_TRANSIT),
    Holding(shown, _messages_in(shown), "delete", IN_TRANSIT),
    _mentions_in(operations.c.reason),
    _mentions_in(operations.c.detail, operations.c.due_at.is_not(None)),  # only an open question quotes any
    _mentions_in(operations.c.detail, operations.c.detail["new_address"].as_string().is_not(None)),
    _mentions_in(offers.c.data),
    _mentions_in(outbox.c.data),
    # One that has yet to go out is sent as its author wrote it.
    _mentions_in(campaigns.c.terms, campaigns.c.state.in_((Stage.DONE, Stage.STOPPED))),
)
"""Erasing goes through these in order."""

NOT_ERASED = {
    erased_accounts: "It holds only Leat's id of an account, which the journal keeps too.",
    anonymous_accounts: "It holds only Leat's id of an account, which the journal keeps too.",
    moved_accounts: "It holds only Leat's ids of accounts, which the journal keeps too.",
    setup_changes: "It names only staff.",
    inbox: "An update loses its sender and its text once it is handled.",
    link_events: "It holds keyed hashes for an hour, and erasing must not lift the limit on codes.",
    delivery_totals: "It names nobody.",
    desks: "It names nobody.",
    facts: "It names no customer.",
    processes: "It names nobody.",
    timers: "It names nobody.",
}
"""Every other table says here why it is left out."""
