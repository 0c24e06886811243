"""Tells an edit from a reaction, and finds what an employee has sent today."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("inbox", sa.Column("wording", sa.Text()))
    op.create_index("operations_by_sender", "operations", ["actor_id", "sent_at"])
