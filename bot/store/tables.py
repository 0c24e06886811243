"""Defines the schema. Times are seconds since 1970; amounts are exact decimals kept as text."""

from decimal import Decimal
from typing import Any

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Dialect,
    Double,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    text,
)

metadata = MetaData(naming_convention={"uq": "uq_%(table_name)s_%(column_0_name)s"})
Serial = BigInteger().with_variant(Integer, "sqlite")
Json = JSON(none_as_null=True)


class Amount(TypeDecorator[Decimal]):
    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Decimal | None, dialect: Dialect) -> str | None:
        return None if value is None else format(value.normalize(), "f")

    def process_result_value(self, value: Any, dialect: Dialect) -> Decimal | None:
        return None if value is None else Decimal(value)


def _partial(name: str, *columns: str, where: str, unique: bool = False) -> Index:
    return Index(name, *columns, unique=unique, sqlite_where=text(where), postgresql_where=text(where))


operations = Table(
    "operations",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("ref", Text, nullable=False, unique=True),
    Column("key", Text, nullable=False, unique=True),
    Column("once", Text),
    Column("kind", Text, nullable=False),
    Column("state", Text, nullable=False),
    Column("version", Integer, nullable=False),
    Column("shop_uuid", Text, nullable=False),
    Column("chat_id", BigInteger),
    Column("thread_id", BigInteger),
    Column("private_chat_id", BigInteger),
    Column("actor_id", BigInteger),
    Column("actor_name", Text),
    Column("by_manager", Boolean, nullable=False),
    Column("approver_id", BigInteger),
    Column("approver_name", Text),
    Column("who", Text),
    Column("contact_uuid", Text),
    Column("email", Text),
    Column("amount", Amount),
    Column("unit", Text),
    Column("credits", BigInteger),
    Column("reason", Text),
    Column("target", Text),
    Column("title", Text),
    Column("reception_uuid", Text, unique=True),
    Column("balance", BigInteger),
    Column("error", Text),
    Column("sends", Integer, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("sent_at", Double),
    Column("finished_at", Double),
    Column("due_at", Double),
    Column("owner", Text),
    Column("detail", Json, nullable=False),
    _partial("one_reversal_claim_or_handover", "once", where="once IS NOT NULL", unique=True),
    _partial("one_write_per_contact", "contact_uuid", where="state = 'sent'", unique=True),
    _partial("operations_due", "due_at", where="due_at IS NOT NULL"),
    _partial("operations_by_target", "target", where="target IS NOT NULL"),
    Index("operations_by_contact", "contact_uuid", "created_at"),
    Index("operations_by_email", "email"),
    Index("operations_by_actor", "actor_id", "created_at"),
    Index("operations_by_sender", "actor_id", "sent_at"),
    Index("operations_by_time", "created_at", "id"),
)

people = Table(
    "people",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("username", Text, unique=True),
    Column("telegram_language", Text),
    Column("language", Text),
    Column("muted", Boolean),
    Column("contact_uuid", Text, unique=True),
    Column("email", Text),
    Column("linked_at", Double),
    Column("former_contact_uuid", Text),
    Column("former_email", Text),
    Column("dialogue", Json),
    Column("dialogue_until", Double),
    Column("wants_news", Boolean),
    Column("news_asked_at", Double),
    Column("news_answered_at", Double),
    Column("account_is_gone", Boolean),
    Column("join_identifier", Text),
    Column("address_asked_at", Double),
    Index("people_by_email", "email"),
    _partial("people_in_dialogue", "dialogue_until", where="dialogue_until IS NOT NULL"),
)

# A person's accounts and addresses from before the two that `people` has room for.
past_links = Table(
    "past_links",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("user_id", BigInteger, nullable=False),
    Column("contact_uuid", Text, nullable=False),
    Column("email", Text),
    Index("past_links_by_user", "user_id"),
)

# Leat's contacts whose holder has erased their data here, until somebody links them again.
erased_accounts = Table(
    "erased_accounts",
    metadata,
    Column("contact_uuid", Text, primary_key=True),
)

# Leat's contacts whose address is one that Leat made up.
anonymous_accounts = Table(
    "anonymous_accounts",
    metadata,
    Column("contact_uuid", Text, primary_key=True),
)

# Leat's contacts that the bot has had merged away, each with the one that took it in.
moved_accounts = Table(
    "moved_accounts",
    metadata,
    Column("source_uuid", Text, primary_key=True),
    Column("contact_uuid", Text, nullable=False),
)

# What has an hourly limit, such as codes, questions and searches, counted under a keyed hash of a user or an address.
link_events = Table(
    "link_events",
    metadata,
    Column("subject", Text, primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("at", Double, nullable=False),
)

# What a short-lived button or card code stands for.
offers = Table(
    "offers",
    metadata,
    Column("id", Text, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("user_id", BigInteger, nullable=False),
    Column("contact_uuid", Text, nullable=False),
    Column("email", Text),
    Column("data", Json, nullable=False),
    Column("expires_at", Double, nullable=False),
    Index("offers_by_user", "user_id"),
)

# Transactions made outside the bot that somebody was shown, and so need a reference.
receptions = Table(
    "receptions",
    metadata,
    Column("ref", Text, primary_key=True),
    Column("uuid", Text, nullable=False, unique=True),
    Column("contact_uuid", Text),
    Column("email", Text),
    Column("data", Json, nullable=False),
    Column("shown_at", Double, nullable=False),
    Index("receptions_by_contact", "contact_uuid"),
)

# Rows of Leat's history that the feed has dealt with, and older ones that were read for the roster.
feed_rows = Table(
    "feed_rows",
    metadata,
    Column("uuid", Text, primary_key=True),
    Column("at", Double, nullable=False),
    Column("shop_uuid", Text, nullable=False),
    Column("credits", BigInteger, nullable=False),
    Column("is_reward", Boolean, nullable=False),
    Column("contact_uuid", Text),
    Column("amount", Amount),  # of a purchase or its reversal; zero if it was not counted in money
    Column("title", Text),
    Column("undone", Boolean),  # one of a transaction and its reversal, made outside the bot
    Column("undone_at", Double),
    Column("source", Text),  # of credits that came without an amount
    Index("feed_rows_by_time", "at"),
    Index("feed_rows_by_contact", "contact_uuid", "at"),
    _partial("feed_rows_undone", "undone_at", where="undone_at IS NOT NULL"),
)

# One row for each of Leat's contacts. Its visits outlast the rows that they were worked out from.
roster = Table(
    "roster",
    metadata,
    Column("contact_uuid", Text, primary_key=True),
    Column("version", Integer, nullable=False),
    Column("is_stale", Boolean),  # its visits have to be worked out again
    Column("seen_at", Double),  # when Leat last showed that it is a member
    Column("address_key", Text),  # a keyed hash, for rows of the history that name only an address
    Column("balance", BigInteger),
    Column("balance_at", Double),
    Column("past", Text),
    Column("first_at", Double),
    Column("second_at", Double),
    Column("third_last_at", Double),
    Column("second_last_at", Double),
    Column("last_at", Double),
    Column("back_after_days", Integer),
    Column("days", Integer),
    Column("usual_gap", Integer),
    Column("longest_gap", Integer),
    # These six are filled only while members can be found by name.
    Column("first_name", Text),
    Column("last_name", Text),
    Column("masked_address", Text),
    Column("name_words", Text),  # every spelling that a search compares
    Column("phone_key", Text),  # a keyed hash of the number without its country
    Column("whole_phone_key", Text),  # and one with it
    _partial("roster_by_name", "name_words", "last_at", where="name_words IS NOT NULL"),
    _partial("roster_by_phone", "phone_key", where="phone_key IS NOT NULL"),
    _partial("roster_stale", "contact_uuid", where="is_stale IS NOT NULL"),
    _partial("roster_without_balance", "seen_at", where="balance IS NULL"),
    Index("roster_by_address", "address_key"),
)

# Members whom the bot has added. One who joined by themselves counts once they have typed their code.
joins = Table(
    "joins",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("contact_uuid", Text, unique=True),
    Column("source", Text, nullable=False),
    Column("at", Double, nullable=False),
    Column("confirmed", Boolean, nullable=False),
    Column("shop_uuid", Text),
    Column("actor_id", BigInteger),
    Column("actor_name", Text),
    Index("joins_by_time", "at"),
)

setup_changes = Table(
    "setup_changes",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("at", Double, nullable=False),
    Column("setting", Text, nullable=False),
    Column("old", Json),
    Column("new", Json),
    Column("actor_id", BigInteger, nullable=False),
    Column("actor_name", Text, nullable=False),
)

# What the feed has found for linked customers, until it is made into notices.
news = Table(
    "news",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("uuid", Text, nullable=False),
    Column("contact_uuid", Text, nullable=False),
    Column("at", Double, nullable=False),
    Column("credits", BigInteger, nullable=False),
    Column("balance", BigInteger),
    Column("shop", Text, nullable=False),
    Column("reward", Text, nullable=False),
    Column("doubted_at", Double),
    Index("news_by_contact", "contact_uuid"),
)

campaigns = Table(
    "campaigns",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("ref", Text, nullable=False, unique=True),
    Column("key", Text, nullable=False, unique=True),
    Column("kind", Text, nullable=False),
    Column("state", Text, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("due_at", Double),
    Column("terms", Json, nullable=False),
    Column("checked_up_to", BigInteger),
)

# One person's turn in a campaign. After erasing it names nobody, and still counts in the result.
deliveries = Table(
    "deliveries",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("campaign_id", BigInteger, nullable=False),
    Column("user_id", BigInteger),
    Column("contact_uuid", Text),
    Column("occasion", Text, nullable=False),
    Column("fact", Text),
    Column("state", Text, nullable=False),
    Column("due_at", Double, nullable=False),
    Column("counts_from", Double),
    Column("sent_at", Double),
    Column("held_back", Boolean),
    Column("opted_out", Boolean),
    Column("bought", Boolean),
    Column("reason", Text),
    Index("one_delivery", "campaign_id", "user_id", "occasion", unique=True),
    Index("deliveries_by_user", "user_id", "sent_at"),
    _partial("deliveries_waiting", "campaign_id", "id", where="state = 'waiting'"),
    _partial("deliveries_open", "counts_from", where="bought IS NULL"),
    _partial("deliveries_objected", "campaign_id", "sent_at", where="opted_out IS NOT NULL"),
)

# What is left of old turns: how many there were of each sort.
delivery_totals = Table(
    "delivery_totals",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("campaign_id", BigInteger, nullable=False),
    Column("state", Text, nullable=False),
    Column("reason", Text),
    Column("held_back", Boolean),
    Column("is_counted", Boolean, nullable=False),
    Column("people", Integer, nullable=False),
    Column("opted_out", Integer, nullable=False),
    Column("bought", Integer, nullable=False),
)

desks = Table(
    "desks",
    metadata,
    Column("chat_id", BigInteger, primary_key=True, autoincrement=False),
    Column("thread_id", BigInteger, primary_key=True, autoincrement=False),
    Column("shop_uuid", Text, nullable=False),
)

# A handled update keeps only its id, its time and a keyed hash of its wording: `sender` and `body` become null.
inbox = Table(
    "inbox",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("update_id", BigInteger, nullable=False, unique=True),
    Column("sender", BigInteger),
    Column("rank", Integer, nullable=False),
    Column("body", Text),
    Column("attempts", Integer, nullable=False),
    Column("received_at", Double, nullable=False),
    Column("owner", Text),
    Column("wording", Text),
    _partial("inbox_waiting", "rank", "id", where="sender IS NOT NULL"),
    _partial("inbox_by_sender", "sender", "id", where="sender IS NOT NULL"),
)

# A delivered or abandoned message loses its `data` and `due_at`.
outbox = Table(
    "outbox",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("key", Text, unique=True),
    Column("chat_id", BigInteger, nullable=False),
    Column("thread_id", BigInteger),
    Column("view", Text, nullable=False),
    Column("subject", Text),
    Column("data", Json),
    Column("attempts", Integer, nullable=False),
    Column("posted_at", Double, nullable=False),
    Column("due_at", Double),
    Column("sent_at", Double),
    Column("owner", Text),
    Column("rank", Integer, nullable=False, server_default="0"),
    _partial("outbox_by_rank", "rank", "posted_at", "id", where="due_at IS NOT NULL"),
    _partial("outbox_waiting", "chat_id", "posted_at", "id", where="due_at IS NOT NULL"),
    Index("outbox_sent", "chat_id", "sent_at"),
)

# Which Telegram message shows a subject, so that it can be edited and replied to.
shown = Table(
    "shown",
    metadata,
    Column("subject", Text, primary_key=True),
    Column("chat_id", BigInteger, primary_key=True, autoincrement=False),
    Column("message_id", BigInteger, nullable=False),
    Column("at", Double, nullable=False),
    Index("shown_by_message", "chat_id", "message_id"),
)

processes = Table(
    "processes",
    metadata,
    Column("id", Text, primary_key=True),
    Column("seen_at", Double, nullable=False),
)

timers = Table(
    "timers",
    metadata,
    Column("name", Text, primary_key=True),
    Column("due_at", Double, nullable=False),
    Column("owner", Text),
)

facts = Table(
    "facts",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Json, nullable=False),
)
