"""Lists and changes the settings that the main group's managers may change from the chat."""

from collections.abc import Callable
from typing import Any

from pydantic import ValidationError

from bot.loyalty import patience
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.problems import Problem
from bot.loyalty.roster import names
from bot.loyalty.shop import access, live_settings, staff_limits
from bot.loyalty.shop.access import Staff
from bot.required import required
from bot.settings import Settings
from bot.store import campaigns, desks, outbox, processes, roster, setup_changes
from bot.store.setup_changes import Change

OPTIONS = {
    "timezone": "timezone",
    "currency": "currency",
    "language": "default_language",
    "unit": "earn_unit",
    "word": "credit_name",
    "joining": "allow_join",
    "receipts": "private_receipts_in_group",
    "approval": "approval_above",
    "daily": "staff_daily_limit",
    "undo": "undo_minutes",
    "most": "max_amount",
    "names": "find_by_name",
    "cards": "card_is_proof",
    "onetap": "join_without_email",
    "close": "remind_close",
    "expiring": "remind_expiring",
    "new": "remind_new",
    "away": "remind_away",
}
"""This maps each option's name in the chat to its setting."""
AT_THE_COUNTER = ("names", "cards", "onetap")
"""Each of these serves more customers at some risk, and is off until an owner turns it on."""
SWITCHES = ("joining", "receipts", *AT_THE_COUNTER)
LARGEST_LIMIT = 10**12

MatchLanguage = Callable[[str], str | None]
"""A function of this type finds the language that a typed name stands for, among those that the bot has words in."""


def value_of(core: Core, option: str, settings: Settings | None = None) -> Any:
    """Returns the value that is in force, or that would be under these settings."""
    name = OPTIONS[option]
    settings = settings or core.settings
    return staff_limits.in_force(core, name, settings) if name in staff_limits.REWARDS else getattr(settings, name)


def value_after_a_reset(core: Core, option: str) -> Any:
    stored = core.live_settings.stored
    others = {name: value for name, value in stored.changed.items() if name != OPTIONS[option]}
    return value_of(core, option, core.live_settings.settings_with(stored.model_copy(update={"changed": others})))


def follows_the_reward(core: Core, option: str) -> bool:
    return staff_limits.is_derived(core, core.settings, OPTIONS[option])


def is_changed(core: Core, option: str) -> bool:
    return OPTIONS[option] in core.live_settings.stored.changed


def _checked(core: Core, option: str, typed: str, match_language: MatchLanguage) -> Any:
    """Checks a value by the same rules as in the environment."""
    if option == "language":
        if not (known := match_language(typed)):
            raise Problem("setup-invalid", text=typed[:40])
        typed = known
    values: dict[str, Any] = dict(core.live_settings.environment) | {OPTIONS[option]: typed}
    try:
        value = getattr(Settings(**values), OPTIONS[option])
    except ValidationError:
        raise Problem("setup-invalid", text=typed[:40]) from None
    if isinstance(value, int) and value > LARGEST_LIMIT:
        raise Problem("setup-invalid", text=typed[:40])
    return value


async def _unit_named(core: Core, typed: str) -> str:
    """Finds one of Leat's units by its name, or by the fingerprint that its button has."""
    units = await patience.in_time(core.catalogue.units.fresh())
    if not (name := next((each for each in units if typed in (each, fingerprint(each))), None)):
        raise Problem("unit-unknown", unit=typed[:40])
    return name


async def change(
    core: Core, staff: Staff, option: str, typed: str | None, key: str, match_language: MatchLanguage
) -> None:
    """Changes a setting, records the change and tells the main group.

    Without a value, the environment's counts again.
    """
    staff.require_manager(of_main_group=True)
    name = OPTIONS[option]
    if option == "unit" and typed is not None:
        typed = await _unit_named(core, typed)
    now = core.clock()
    wanted = {} if typed is None else {name: _checked(core, option, typed, match_language)}
    async with core.db.write() as tx:
        stored = await live_settings.read(tx)
        changed = {each: value for each, value in stored.changed.items() if each != name} | wanted
        if changed != stored.changed:
            old = value_of(core, option, core.live_settings.settings_with(stored))
            stored.changed = changed
            new = value_of(core, option, core.live_settings.settings_with(stored))
            await live_settings.write(tx, stored)
            await setup_changes.add(tx, Change(now, name, old, new, staff.id, staff.name))
            told = {"option": option, "old": old, "new": new, "name": staff.name}
            await outbox.post(tx, now, required(await access.main_chat(core, tx)), "setup", told, key=f"setup:{key}")
            await processes.hasten_timer(tx, desks.MENUS_TIMER, now)
            await processes.hasten_timer(tx, campaigns.TIMER, now)
            if option in ("names", "timezone"):  # The time zone says whose national phone numbers are meant.
                await processes.hasten_timer(tx, roster.TIMER, now)
    await refresh(core)
    if option == "names":
        await names.forget_unless_kept(core)


async def refresh(core: Core) -> None:
    async with core.db.read() as db:
        await core.live_settings.refresh(db)
