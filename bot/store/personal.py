"""Declares where a customer's personal data is stored. Erasing and `/mydata` both follow from `HOLDINGS`.

What somebody did as staff is not on the list, because nobody erases their own audit trail.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import ColumnElement, Table, and_, false, func, literal_column, or_, select

from bot.store.database import Row
from bot.store.outbox import question_subject
from bot.store.records.campaigns import DeliveryState
from bot.store.records.operations import Kind
from bot.store.tables import (
    Amount,
    campaigns,
    deliveries,
    desks,
    facts,
    feed_rows,
    inbox,
    joins,
    link_events,
    news,
    offers,
    operations,
    outbox,
    people,
    processes,
    receptions,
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


def _clear(*columns: str) -> Change:
    return lambda row, who: dict.fromkeys(columns)


def _clear_user_in_detail(row: Row, who: DataSubject) -> Mapping[str, Any]:
    detail = dict(row["detail"])
    if detail.get("asked_of") == who.user_id:
        del detail["asked_of"]
    if (detail.get("original") or {}).get("actor_id") == who.user_id:
        detail["original"] = detail["original"] | {"actor_id": None}
    return {"detail": detail}


def _blank_out_in_reason(row: Row, who: DataSubject) -> Mapping[str, Any]:
    """Blanks out their addresses and username in a reason.

    It compares in Python, because SQLite knows the capitals of ASCII alone.
    """
    names = [*who.addresses, f"@{who.username}"] if who.username else who.addresses
    reason = row["reason"]
    for name in names:
        reason = re.sub(rf"(?<![\w.+-]){re.escape(name)}(?!\w|\.\w)", "…", reason, flags=re.IGNORECASE)
    return {"reason": reason}


def _end_turn(row: Row, who: DataSubject) -> Mapping[str, Any]:
    """Keeps the turn in the result, as leaving it out would flatter a message that drove them away."""
    state = DeliveryState.SKIPPED if row["state"] == DeliveryState.WAITING else row["state"]
    return NOBODYS_TURN | {"bought": bool(row["bought"]), "state": state}


def _by_contact(table: Table) -> Callable[[DataSubject], Condition]:
    return lambda who: table.c.contact_uuid.in_(who.contacts)


def _by_contact_or_address(table: Table) -> Callable[[DataSubject], Condition]:
    return lambda who: or_(table.c.contact_uuid.in_(who.contacts), table.c.email.in_(who.addresses))


def _messages_in(table: Table) -> Callable[[DataSubject], Condition]:
    return lambda who: or_(
        table.c.chat_id == who.user_id, table.c.subject.startswith(question_subject(who.user_id, ""))
    )


def _on_their_account(who: DataSubject) -> Condition:
    c = operations.c
    return or_(c.contact_uuid.in_(who.contacts), and_(c.contact_uuid.is_(None), c.email.in_(who.addresses)))


def _asked_for(who: DataSubject) -> Condition:
    return and_(operations.c.actor_id == who.user_id, operations.c.kind.in_(who.own_kinds))


def their_operations(who: DataSubject) -> Condition:
    return or_(_on_their_account(who), _asked_for(who))


def _awaits_a_code_for_their_address(who: DataSubject) -> Condition:
    return and_(people.c.dialogue_until.is_not(None), people.c.dialogue["email"].as_string().in_(who.addresses))


PROFILE = Listing("profile", dict(people.c.items()), people.c.user_id, shape="row")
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
CAMPAIGNS = Listing(
    "campaigns",
    {
        "kind": select(campaigns.c.kind).where(campaigns.c.id == deliveries.c.campaign_id).scalar_subquery(),
        "time": func.coalesce(deliveries.c.counts_from, deliveries.c.due_at),
        "state": deliveries.c.state,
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
    Holding(joins, _by_contact(joins), _clear("contact_uuid"), JOINED_BY),
    Holding(feed_rows, _by_contact(feed_rows), _clear("contact_uuid"), TRANSACTIONS),
    Holding(
        deliveries,
        lambda who: and_(deliveries.c.user_id == who.user_id, deliveries.c.counts_from.is_(None)),
        "delete",
        CAMPAIGNS,
    ),
    Holding(deliveries, lambda who: deliveries.c.user_id == who.user_id, _end_turn, CAMPAIGNS),
    Holding(operations, their_operations, _clear("email", "who"), OPERATIONS),
    Holding(operations, _asked_for, _clear("actor_id", "actor_name", "private_chat_id"), REPEATED),
    Holding(operations, _by_contact(operations), _clear_user_in_detail, REPEATED),
    Holding(operations, lambda who: operations.c.email.in_(who.addresses), _clear("email", "who"), OF_OTHERS),
    Holding(operations, lambda who: operations.c.reason.contains("@"), _blank_out_in_reason, OF_OTHERS),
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
)
"""Erasing goes through these in order."""

NOT_ERASED = {
    campaigns: "It names only staff.",
    setup_changes: "It names only staff.",
    inbox: "An update loses its sender and its text once it is handled.",
    link_events: "It holds fingerprints for an hour, and erasing must not lift the limit on codes.",
    desks: "It names nobody.",
    facts: "It names no customer.",
    processes: "It names nobody.",
    timers: "It names nobody.",
}
"""Every other table says here why it is left out."""
