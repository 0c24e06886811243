"""Keeps why a turn was passed over, the totals of old turns, whose account is gone, and where the wallet check is."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.add_column("people", sa.Column("account_is_gone", sa.Boolean()))
    op.add_column("campaigns", sa.Column("checked_up_to", sa.BigInteger()))
    op.add_column("deliveries", sa.Column("reason", sa.Text()))
    objected = sa.text("opted_out IS NOT NULL")
    op.create_index(
        "deliveries_objected",
        "deliveries",
        ["campaign_id", "sent_at"],
        sqlite_where=objected,
        postgresql_where=objected,
    )
    op.create_table(
        "delivery_totals",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), primary_key=True),
        sa.Column("campaign_id", sa.BigInteger(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text()),
        sa.Column("held_back", sa.Boolean()),
        sa.Column("is_counted", sa.Boolean(), nullable=False),
        *(sa.Column(name, sa.Integer(), nullable=False) for name in ("people", "opted_out", "bought")),
    )
