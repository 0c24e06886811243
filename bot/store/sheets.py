"""Finds sheets of tokens in the journal, by the indexed column `target`."""

from bot.store import operations
from bot.store.database import Session
from bot.store.records.operations import Operation

FIRST_TOKENS = "sheet:first"
"""This is the target of each sheet's first token, which stands for the sheet."""


def target_of_the_rest(sheet_ref: str) -> str:
    return f"sheet:{sheet_ref}"


async def _tokens(db: Session, target: str) -> list[Operation]:
    # A voucher's target is whatever staff have typed.
    return [op for op in await operations.aimed_at(db, [target]) if op.item.sheet_size or op.item.sheet]


async def every(db: Session) -> list[Operation]:
    """Lists the sheets that have not failed, newest first."""
    return (await _tokens(db, FIRST_TOKENS))[::-1]


async def tokens_of(db: Session, sheet: Operation) -> list[Operation]:
    """Lists the tokens in the order in which they are printed."""
    return [sheet, *await _tokens(db, target_of_the_rest(sheet.ref))]
