"""Tries what moves no credits: the list of rewards, a card's number, a birthday and the limit on calls."""

import re
from datetime import date

from bot.leat import Refused
from bot.loyalty.core import Core
from bot.loyalty.first_day.trial import Trial
from bot.loyalty.problems import unless_refused
from bot.loyalty.shop.catalogue import on_offer

BIRTH_YEAR = 1990


async def try_it(trial: Trial) -> None:
    _limit(trial)
    await _birthday(trial)
    await _rewards(trial)
    await _case(trial)


def _limit(trial: Trial) -> None:
    limit = trial.leat.budget.limit
    trial.find("limit", "shown" if limit else "hidden", count=limit)


async def _birthday(trial: Trial) -> None:
    """Saves a day that cannot be taken for a month. It is months from today, so that it earns no gift."""
    if await saved_birthday(trial.core, trial.contact_uuid):
        return trial.skip("first-day-has-birthday")
    day = date(BIRTH_YEAR, 10, 23) if trial.core.local_time().month <= 6 else date(BIRTH_YEAR, 4, 23)
    trial.member.has_our_birthday = True
    await trial.books.note_a_write()
    try:
        await trial.leat.update_contact(trial.contact_uuid, birthdate=day.isoformat())
    except Refused:
        trial.member.has_our_birthday = False
        return trial.find("birthday", "refused")
    saved = await saved_birthday(trial.core, trial.contact_uuid)
    return trial.find("birthday", _compared(day, saved), sent=day.isoformat(), saved=saved[:40])


def _compared(day: date, saved: str) -> str:
    if saved.startswith(day.isoformat()):
        return "kept"
    parts = sorted(int(part) for part in re.findall(r"\d{1,4}", saved)[:3])
    return "reworded" if parts == [day.month, day.day, day.year] else "wrong"


async def saved_birthday(core: Core, contact_uuid: str) -> str:
    profile = (await core.leat.contact(contact_uuid)).current_values
    return profile.birthdate if profile else ""


async def _rewards(trial: Trial) -> None:
    shop_uuid = trial.member.shop_uuid
    every = on_offer(await trial.leat.rewards(shop_uuid))
    balance = await trial.leat.balance(trial.contact_uuid)
    if any(each.price > balance for each in every):
        theirs = await trial.leat.rewards(shop_uuid, trial.contact_uuid)
        trial.find("rewards", "all" if any(each.price > balance for each in theirs) else "affordable", count=len(every))


async def _case(trial: Trial) -> None:
    value = f"TEST{trial.core.code(8)}"
    if await make_identifier(trial, value):
        found = await unless_refused(trial.leat.find_identifier(value.lower()), None)
        trial.find("case", "ignored" if found else "kept")
    else:
        trial.find("case", "refused")


async def make_identifier(trial: Trial, value: str) -> bool:
    """Makes an identifier that is nobody's, or returns False if Leat refuses it."""
    trial.member.identifiers.append(value)
    await trial.books.note_a_write()
    try:
        await trial.leat.create_identifier(value)
    except Refused:
        trial.member.identifiers.remove(value)
        return False
    return True
