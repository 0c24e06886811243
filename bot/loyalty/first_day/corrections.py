"""Sees whether Leat reverses a row twice, and whether a balance can go below zero."""

from bot.leat import Refused
from bot.loyalty.first_day.trial import Trial
from bot.loyalty.problems import unless_refused
from bot.required import required


async def try_it(trial: Trial) -> None:
    await _reversals(trial)
    await _overdraft(trial)


async def _reversals(trial: Trial) -> None:
    """Reverses one credit twice. The member has others by now, so that too low a balance is no reason to refuse."""
    row = required(await trial.books.book(trial.contact_uuid, 1))
    try:
        await trial.books.reverse(row)
    except Refused:
        return trial.find("reversal", "refused")
    trial.find("reversal", "twice" if await unless_refused(trial.books.reverse(row), None) else "once")


async def _overdraft(trial: Trial) -> None:
    if not await trial.holds_only_our_credits():
        return trial.skip("first-day-has-history")
    try:
        await trial.books.book(trial.contact_uuid, -trial.member.booked - 1)
    except Refused:
        return trial.find("overdraft", "refused")
    after = await trial.leat.balance(trial.contact_uuid)
    if after == 0:  # Leat has taken less than its row may say.
        trial.member.booked = 0
    return trial.find("overdraft", "allowed" if after < 0 else "stopped")
