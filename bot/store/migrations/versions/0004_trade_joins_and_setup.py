"""Keeps what the report needs to say whether the programme pays, and the changes made with /setup."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    serial = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
    for name in ("contact_uuid", "amount", "title"):
        op.add_column("feed_rows", sa.Column(name, sa.Text()))
    op.add_column("feed_rows", sa.Column("undone", sa.Boolean()))
    op.create_index("feed_rows_by_contact", "feed_rows", ["contact_uuid", "at"])
    op.create_table(
        "joins",
        sa.Column("id", serial, primary_key=True),
        sa.Column("contact_uuid", sa.Text()),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.Column("confirmed", sa.Boolean(), nullable=False),
        sa.UniqueConstraint("contact_uuid", name="uq_joins_contact_uuid"),
    )
    op.create_index("joins_by_time", "joins", ["at"])
    op.create_table(
        "setup_changes",
        sa.Column("id", serial, primary_key=True),
        sa.Column("at", sa.Double(), nullable=False),
        sa.Column("setting", sa.Text(), nullable=False),
        sa.Column("old", sa.JSON()),
        sa.Column("new", sa.JSON()),
        sa.Column("actor_id", sa.BigInteger(), nullable=False),
        sa.Column("actor_name", sa.Text(), nullable=False),
    )
