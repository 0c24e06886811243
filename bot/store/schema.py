"""Brings a database to the schema that this code expects."""

from pathlib import Path

from sqlalchemy import Connection, text

from bot.store.database import Database, Session

MIGRATIONS = Path(__file__).parent / "migrations"
REVISIONS = sorted(path.name.partition("_")[0] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))
HEAD = REVISIONS[-1]


class StoreError(Exception):
    """Signals that the database or a dump cannot be used as it is. The message says what to do."""


async def revision_of(db: Session) -> str | None:
    """Returns the schema's revision, or None for an empty database.

    One that a later release has migrated is refused.
    """
    listed = "sqlite_master WHERE name = 'alembic_version'"
    found = f"SELECT 1 FROM {listed}" if db.is_sqlite else "SELECT to_regclass('alembic_version') IS NOT NULL"
    if not await db.value(text(found)):
        return None
    revision: str | None = await db.value(text("SELECT version_num FROM alembic_version"))
    if revision is not None and revision not in REVISIONS:
        raise StoreError(
            f"The database (schema {revision}) is newer than this release (schema {HEAD}). Upgrade the bot."
        )
    return revision


async def upgrade(tx: Session, revision: str = HEAD) -> None:
    await tx.connection.run_sync(_run_alembic, revision)


async def migrate(db: Database) -> bool:
    """Brings the schema up to date and returns whether anything had to change.

    It is safe to run from several processes at once.
    """
    async with db.write("schema") as tx:
        if await revision_of(tx) == HEAD:
            return False
        await upgrade(tx)
        return True


def _run_alembic(connection: Connection, revision: str) -> None:
    # Imported late: most starts find the schema current and need not pay for Alembic.
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)
