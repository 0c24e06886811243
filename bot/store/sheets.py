"""Finds sheets of tokens in the journal, by the indexed column `target`."""

from sqlalchemy import select

from bot.store.database import Session
from bot.store.operations import from_row
from bot.store.records.operations import FAILED, Operation
from bot.store.tables import operations

c = operations.c

FIRST_TOKENS = "sheet:first"
"""This is the target of each sheet's first token, which stands for the sheet."""


def target_of_the_rest(sheet_ref: str) -> str:
    return f"sheet:{sheet_ref}"


async def _tokens(db: Session, target: str) -> list[Operation]:
    query = select(operations).where(c.target == target, c.state.not_in(FAILED))
    found = sorted(map(from_row, await db.all(query)), key=lambda op: op.id)
    # A voucher's target is whatever staff have typed.
    return [op for op in found if op.item.sheet_size or op.item.sheet]


async def every(db: Session) -> list[Operation]:
    """Lists the sheets that have not failed, newest first."""
    return (await _tokens(db, FIRST_TOKENS))[::-1]


async def tokens_of(db: Session, sheet: Operation) -> list[Operation]:
    """Lists the tokens in the order in which they are printed."""
    return [sheet, *await _tokens(db, target_of_the_rest(sheet.ref))]
