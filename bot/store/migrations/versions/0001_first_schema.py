"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

SERIAL = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "desks",
        sa.Column("chat_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("thread_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("shop_uuid", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("chat_id", "thread_id"),
    )
    op.create_table(
        "facts",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("value", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("name"),
    )
    op.create_table(
        "feed_rows",
        sa.Column("uuid", sa.Text(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.Column("shop_uuid", sa.Text(), nullable=False),
        sa.Column("credits", sa.BigInteger(), nullable=False),
        sa.Column("is_reward", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("uuid"),
    )
    op.create_index("feed_rows_by_time", "feed_rows", ["at"])
    op.create_table(
        "inbox",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("update_id", sa.BigInteger(), nullable=False),
        sa.Column("sender", sa.BigInteger()),
        sa.Column("rank", sa.Integer(), nullable=False),
        sa.Column("body", sa.Text()),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("received_at", sa.Double(), nullable=False),
        sa.Column("owner", sa.Text()),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("update_id", name="uq_inbox_update_id"),
    )
    op.create_index(
        "inbox_by_sender",
        "inbox",
        ["sender", "id"],
        sqlite_where=sa.text("sender IS NOT NULL"),
        postgresql_where=sa.text("sender IS NOT NULL"),
    )
    op.create_index(
        "inbox_waiting",
        "inbox",
        ["rank", "id"],
        sqlite_where=sa.text("sender IS NOT NULL"),
        postgresql_where=sa.text("sender IS NOT NULL"),
    )
    op.create_table(
        "link_events",
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("subject", "kind", "key"),
    )
    op.create_table(
        "offers",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("user_id", sa.BigInteger(), nullable=False),
        sa.Column("contact_uuid", sa.Text(), nullable=False),
        sa.Column("email", sa.Text()),
        sa.Column("data", sa.JSON(), nullable=False),
        sa.Column("expires_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("offers_by_user", "offers", ["user_id"])
    op.create_table(
        "operations",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("ref", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("once", sa.Text()),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("shop_uuid", sa.Text(), nullable=False),
        sa.Column("chat_id", sa.BigInteger()),
        sa.Column("thread_id", sa.BigInteger()),
        sa.Column("private_chat_id", sa.BigInteger()),
        sa.Column("actor_id", sa.BigInteger()),
        sa.Column("actor_name", sa.Text()),
        sa.Column("by_manager", sa.Boolean(), nullable=False),
        sa.Column("approver_id", sa.BigInteger()),
        sa.Column("approver_name", sa.Text()),
        sa.Column("who", sa.Text()),
        sa.Column("contact_uuid", sa.Text()),
        sa.Column("email", sa.Text()),
        sa.Column("amount", sa.Text()),
        sa.Column("unit", sa.Text()),
        sa.Column("credits", sa.BigInteger()),
        sa.Column("reason", sa.Text()),
        sa.Column("target", sa.Text()),
        sa.Column("title", sa.Text()),
        sa.Column("reception_uuid", sa.Text()),
        sa.Column("balance", sa.BigInteger()),
        sa.Column("error", sa.Text()),
        sa.Column("sends", sa.Integer(), nullable=False),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.Column("sent_at", sa.Double()),
        sa.Column("finished_at", sa.Double()),
        sa.Column("due_at", sa.Double()),
        sa.Column("owner", sa.Text()),
        sa.Column("detail", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("key", name="uq_operations_key"),
        sa.UniqueConstraint("reception_uuid", name="uq_operations_reception_uuid"),
        sa.UniqueConstraint("ref", name="uq_operations_ref"),
    )
    op.create_index(
        "one_reversal_claim_or_handover",
        "operations",
        ["once"],
        unique=True,
        sqlite_where=sa.text("once IS NOT NULL"),
        postgresql_where=sa.text("once IS NOT NULL"),
    )
    op.create_index(
        "one_write_per_contact",
        "operations",
        ["contact_uuid"],
        unique=True,
        sqlite_where=sa.text("state = 'sent'"),
        postgresql_where=sa.text("state = 'sent'"),
    )
    op.create_index("operations_by_actor", "operations", ["actor_id", "created_at"])
    op.create_index("operations_by_contact", "operations", ["contact_uuid", "created_at"])
    op.create_index("operations_by_email", "operations", ["email"])
    op.create_index(
        "operations_by_target",
        "operations",
        ["target"],
        sqlite_where=sa.text("target IS NOT NULL"),
        postgresql_where=sa.text("target IS NOT NULL"),
    )
    op.create_index("operations_by_time", "operations", ["created_at", "id"])
    op.create_index(
        "operations_due",
        "operations",
        ["due_at"],
        sqlite_where=sa.text("due_at IS NOT NULL"),
        postgresql_where=sa.text("due_at IS NOT NULL"),
    )
    op.create_table(
        "outbox",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("key", sa.Text()),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("thread_id", sa.BigInteger()),
        sa.Column("view", sa.Text(), nullable=False),
        sa.Column("subject", sa.Text()),
        sa.Column("data", sa.JSON()),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("posted_at", sa.Double(), nullable=False),
        sa.Column("due_at", sa.Double()),
        sa.Column("sent_at", sa.Double()),
        sa.Column("owner", sa.Text()),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("key", name="uq_outbox_key"),
    )
    op.create_index("outbox_sent", "outbox", ["chat_id", "sent_at"])
    op.create_index(
        "outbox_waiting",
        "outbox",
        ["chat_id", "posted_at", "id"],
        sqlite_where=sa.text("due_at IS NOT NULL"),
        postgresql_where=sa.text("due_at IS NOT NULL"),
    )
    op.create_table(
        "people",
        sa.Column("user_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("username", sa.Text()),
        sa.Column("telegram_language", sa.Text()),
        sa.Column("language", sa.Text()),
        sa.Column("muted", sa.Boolean()),
        sa.Column("contact_uuid", sa.Text()),
        sa.Column("email", sa.Text()),
        sa.Column("linked_at", sa.Double()),
        sa.Column("former_contact_uuid", sa.Text()),
        sa.Column("former_email", sa.Text()),
        sa.Column("dialogue", sa.JSON()),
        sa.Column("dialogue_until", sa.Double()),
        sa.PrimaryKeyConstraint("user_id"),
        sa.UniqueConstraint("contact_uuid", name="uq_people_contact_uuid"),
        sa.UniqueConstraint("username", name="uq_people_username"),
    )
    op.create_index("people_by_email", "people", ["email"])
    op.create_index(
        "people_in_dialogue",
        "people",
        ["dialogue_until"],
        sqlite_where=sa.text("dialogue_until IS NOT NULL"),
        postgresql_where=sa.text("dialogue_until IS NOT NULL"),
    )
    op.create_table(
        "processes",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("seen_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "receptions",
        sa.Column("ref", sa.Text(), nullable=False),
        sa.Column("uuid", sa.Text(), nullable=False),
        sa.Column("contact_uuid", sa.Text()),
        sa.Column("email", sa.Text()),
        sa.Column("data", sa.JSON(), nullable=False),
        sa.Column("shown_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("ref"),
        sa.UniqueConstraint("uuid", name="uq_receptions_uuid"),
    )
    op.create_index("receptions_by_contact", "receptions", ["contact_uuid"])
    op.create_table(
        "shown",
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("chat_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("message_id", sa.BigInteger(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("subject", "chat_id"),
    )
    op.create_index("shown_by_message", "shown", ["chat_id", "message_id"])
    op.create_table(
        "timers",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("due_at", sa.Double(), nullable=False),
        sa.Column("owner", sa.Text()),
        sa.PrimaryKeyConstraint("name"),
    )
