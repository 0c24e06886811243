"""Searches every column of every table, as the database itself lists them, so that a new one is searched too."""

import json

from sqlalchemy import MetaData, select

from bot.loyalty.core import fingerprint


async def everything(db):
    """Returns the rows of each table."""
    found = MetaData()
    async with db.snapshot() as session:
        await session.connection.run_sync(found.reflect)
        return {name: [dict(row) for row in await session.all(select(table))] for name, table in found.tables.items()}


def names_of(user, *addresses):
    """Lists what must not be found of a user, with the plain hashes that would give the same away."""
    hashed = [str(user.id), f"user:{user.id}", *addresses, *(f"address:{each}" for each in addresses)]
    return [str(user.id), *addresses, *map(fingerprint, hashed)]


async def traces(db, names):
    """Lists each column that holds one of the names, with the name and the value."""
    return [
        (f"{table}.{column}", name, value)
        for table, rows in (await everything(db)).items()
        for row in rows
        for column, value in row.items()
        for name in names
        if name.lower() in json.dumps(value, default=str, ensure_ascii=False).lower()
    ]
