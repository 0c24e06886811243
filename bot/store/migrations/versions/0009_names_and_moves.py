"""Adds what it takes to find members by name, to join them without an address, and to merge their accounts."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("people", sa.Column("join_identifier", sa.Text()))
    op.add_column("people", sa.Column("address_asked_at", sa.Double()))
    op.create_table("anonymous_accounts", sa.Column("contact_uuid", sa.Text(), primary_key=True))
    op.create_table(
        "moved_accounts",
        sa.Column("source_uuid", sa.Text(), primary_key=True),
        sa.Column("contact_uuid", sa.Text(), nullable=False),
    )
