"""Gathers what the feed has found for a customer, and lets receipts go before notices."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "news",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), primary_key=True),
        sa.Column("uuid", sa.Text(), nullable=False),
        sa.Column("contact_uuid", sa.Text(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.Column("credits", sa.BigInteger(), nullable=False),
        sa.Column("balance", sa.BigInteger()),
        sa.Column("shop", sa.Text(), nullable=False),
        sa.Column("reward", sa.Text(), nullable=False),
        sa.Column("doubted_at", sa.Double()),
    )
    op.create_index("news_by_contact", "news", ["contact_uuid"])
    op.add_column("outbox", sa.Column("rank", sa.Integer(), nullable=False, server_default="0"))
    op.execute("UPDATE outbox SET rank = 1 WHERE view IN ('notice', 'activity', 'digest')")
    waiting = sa.text("due_at IS NOT NULL")
    op.create_index(
        "outbox_by_rank", "outbox", ["rank", "posted_at", "id"], sqlite_where=waiting, postgresql_where=waiting
    )
