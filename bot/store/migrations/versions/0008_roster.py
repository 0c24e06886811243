"""Adds the roster, the source of plain credits, when a row was undone, and who added a member."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def _index(name: str, table: str, column: str, where: str) -> None:
    op.create_index(name, table, [column], sqlite_where=sa.text(where), postgresql_where=sa.text(where))


def upgrade() -> None:
    op.add_column("feed_rows", sa.Column("undone_at", sa.Double()))
    op.add_column("feed_rows", sa.Column("source", sa.Text()))
    _index("feed_rows_undone", "feed_rows", "undone_at", "undone_at IS NOT NULL")
    op.add_column("joins", sa.Column("shop_uuid", sa.Text()))
    op.add_column("joins", sa.Column("actor_id", sa.BigInteger()))
    op.add_column("joins", sa.Column("actor_name", sa.Text()))
    visits = ("first_at", "second_at", "third_last_at", "second_last_at", "last_at")
    op.create_table(
        "roster",
        sa.Column("contact_uuid", sa.Text(), primary_key=True),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("is_stale", sa.Boolean()),
        sa.Column("seen_at", sa.Double()),
        sa.Column("address_key", sa.Text()),
        sa.Column("balance", sa.BigInteger()),
        sa.Column("balance_at", sa.Double()),
        sa.Column("past", sa.Text()),
        *(sa.Column(name, sa.Double()) for name in visits),
        *(sa.Column(name, sa.Integer()) for name in ("back_after_days", "days", "usual_gap", "longest_gap")),
    )
    _index("roster_stale", "roster", "contact_uuid", "is_stale IS NOT NULL")
    _index("roster_without_balance", "roster", "seen_at", "balance IS NULL")
    op.create_index("roster_by_address", "roster", ["address_key"])
