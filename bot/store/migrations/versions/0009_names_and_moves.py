"""Adds what it takes to find members by name, to join them without an address, and to merge their accounts."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def _index_where_set(name: str, table: str, *columns: str) -> None:
    where = sa.text(f"{columns[0]} IS NOT NULL")
    op.create_index(name, table, list(columns), sqlite_where=where, postgresql_where=where)


def upgrade() -> None:
    for name in ("first_name", "last_name", "masked_address", "name_words", "phone_key", "whole_phone_key"):
        op.add_column("roster", sa.Column(name, sa.Text()))
    _index_where_set("roster_by_name", "roster", "name_words", "last_at")
    _index_where_set("roster_by_phone", "roster", "phone_key")
    op.add_column("people", sa.Column("join_identifier", sa.Text()))
    op.add_column("people", sa.Column("address_asked_at", sa.Double()))
    op.create_table("anonymous_accounts", sa.Column("contact_uuid", sa.Text(), primary_key=True))
    op.create_table(
        "moved_accounts",
        sa.Column("source_uuid", sa.Text(), primary_key=True),
        sa.Column("contact_uuid", sa.Text(), nullable=False),
    )
