"""Keeps each person's answer about news, the campaigns, and whom each was for."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    serial = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
    op.add_column("people", sa.Column("wants_news", sa.Boolean()))
    for name in ("news_asked_at", "news_answered_at"):
        op.add_column("people", sa.Column(name, sa.Double()))
    op.create_table(
        "campaigns",
        sa.Column("id", serial, primary_key=True),
        *(sa.Column(name, sa.Text(), nullable=False) for name in ("ref", "key", "kind", "state")),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.Column("due_at", sa.Double()),
        sa.Column("terms", sa.JSON(), nullable=False),
        sa.UniqueConstraint("ref", name="uq_campaigns_ref"),
        sa.UniqueConstraint("key", name="uq_campaigns_key"),
    )
    op.create_table(
        "deliveries",
        sa.Column("id", serial, primary_key=True),
        sa.Column("campaign_id", sa.BigInteger(), nullable=False),
        sa.Column("user_id", sa.BigInteger()),
        sa.Column("contact_uuid", sa.Text()),
        sa.Column("occasion", sa.Text(), nullable=False),
        sa.Column("fact", sa.Text()),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("due_at", sa.Double(), nullable=False),
        *(sa.Column(name, sa.Double()) for name in ("counts_from", "sent_at")),
        *(sa.Column(name, sa.Boolean()) for name in ("held_back", "opted_out", "bought")),
    )
    op.create_index("one_delivery", "deliveries", ["campaign_id", "user_id", "occasion"], unique=True)
    op.create_index("deliveries_by_user", "deliveries", ["user_id", "sent_at"])
    for name, columns, where in (
        ("deliveries_waiting", ["campaign_id", "id"], "state = 'waiting'"),
        ("deliveries_open", ["counts_from"], "bought IS NULL"),
    ):
        op.create_index(name, "deliveries", columns, sqlite_where=sa.text(where), postgresql_where=sa.text(where))
