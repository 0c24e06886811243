"""Handles /setup, which changes the shop's settings by buttons or by what is typed after the command."""

import asyncio
from dataclasses import replace
from functools import cache
from zoneinfo import available_timezones

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import first_day, reminder_previews
from bot.chat.views import units
from bot.chat.views.paging import page_of, pager
from bot.chat.views.settings import shown
from bot.chat.visits import StaffVisit, staff
from bot.loyalty import patience
from bot.loyalty.campaigns.reminders import REMINDERS
from bot.loyalty.problems import Problem
from bot.loyalty.shop import counting, editable_settings, staff_limits, stamps
from bot.loyalty.shop.editable_settings import AT_THE_COUNTER, OPTIONS, SWITCHES
from bot.present.markup import lines
from bot.present.parsing import currencies, setting_values
from bot.present.translator import Translator

PAGE_CHOICES = 24
MOST_READINGS = 40
REGIONS = ("Europe/", "America/", "Asia/", "Africa/", "Australia/", "Pacific/", "Atlantic/", "Indian/")
COMMON_CURRENCIES = "EUR USD GBP CHF SEK NOK DKK PLN CZK HUF RON TRY RUB UAH KZT CAD AUD NZD MXN BRL INR JPY AED ZAR"
PRESETS: dict[str, tuple[str | int, ...]] = {
    **dict.fromkeys(SWITCHES, (True, False)),
    "approval": (100, 250, 500, 1000, 2500, 10_000),
    "daily": (1000, 2500, 5000, 10_000, 25_000, 100_000),
    "undo": (0, 5, 15, 60, 240, 1440),
    "most": (500, 1000, 10_000, 100_000, 1_000_000, 100_000_000),
} | dict.fromkeys(REMINDERS, ("on", "everyone", "off"))
PRESETS_FOR_STAMPS = PRESETS | {"approval": (5, 10, 20, 30, 50, 100), "daily": (100, 250, 500, 1000, 2500, 5000)}
PAGES = {"serving": AT_THE_COUNTER, "reminders": tuple(REMINDERS)}
"""These options are on a page of their own, which keeps the first one short."""


@staff.command("setup", managers=True, group="managers")
async def setup(visit: StaffVisit) -> Screen:
    visit.actor.require_manager(of_main_group=True)
    if not visit.arguments:
        return _overview(visit)
    option, typed = setting_values.option_and_value(visit.t, visit.arguments)
    return await _change_to(visit, option, typed) if typed else await _choices(visit, option, 0, "")


@staff.tap("setup")
async def back(visit: StaffVisit) -> Screen:
    visit.actor.require_manager(of_main_group=True)
    return _overview(visit, is_new=visit.arguments == "new", page=visit.arguments)


@staff.tap("option")
async def open_option(visit: StaffVisit) -> Screen:
    return await _choices(visit, _option(visit, 1), visit.page, visit.argument(2))


@staff.tap("set")
async def choose(visit: StaffVisit) -> Screen:
    return await _change_to(visit, _option(visit, 0), visit.argument(1))


@staff.tap("reset")
async def reset(visit: StaffVisit) -> Screen:
    return await _change(visit, _option(visit, 0), None)


def _option(visit: StaffVisit, index: int) -> str:
    visit.actor.require_manager(of_main_group=True)
    if (option := visit.argument(index)) not in OPTIONS:
        raise Problem("button-stale")
    return option


async def _change_to(visit: StaffVisit, option: str, typed: str) -> Screen:
    """Changes the option to what the text stands for, or asks if that could be several things."""
    t = visit.t
    found = await asyncio.to_thread(setting_values.readings, t, option, typed)  # The first time, it reads files.
    if not found:
        raise Problem("setup-no-zone" if option == "timezone" else "setup-invalid", text=typed[:40])
    if len(found) == 1:
        return await _change(visit, option, found[0])
    common = [each for each in COMMON_CURRENCIES.split() if each in found]
    likeliest = [*dict.fromkeys([*common, *found])][:MOST_READINGS]
    choices = [button(each, "set", option, each) for each in likeliest]
    text = t("setup-several", text=typed[:40], choices=", ".join(likeliest))
    return Screen(
        text, [*in_rows(choices, 2 if option == "timezone" else 4), [button(t.plain("button-back"), "setup")]]
    )


async def _change(visit: StaffVisit, option: str, typed: str | None) -> Screen:
    await editable_settings.change(visit.core, visit.actor, option, typed, visit.key, visit.kit.texts.match)
    reworded = await visit.kit.translator()
    visit.t = reworded if visit.chat_id < 0 else replace(reworded, language=visit.t.language)
    return _overview(visit, page=_page_of(option))


def _page_of(option: str) -> str:
    return next((page for page, options in PAGES.items() if option in options), "")


def _overview(visit: StaffVisit, *, is_new: bool = False, page: str = "") -> Screen:
    t = visit.t
    listed = [each for each in OPTIONS if _page_of(each) == (page if page in PAGES else "")]
    rows = [line for each in listed for line in _row(visit, each)]
    buttons = [button(t.plain(f"option-{each}"), "option", 0, each) for each in listed]
    if page in PAGES:
        return Screen(
            lines(t(f"setup-{page}"), "", *rows), in_rows([*buttons, button(t.plain("button-back"), "setup")], 1)
        )
    further = [button(t.plain(f"button-{each}"), "setup", each) for each in PAGES]
    text = lines(t("setup-title"), "", *rows, "", *(_derived(visit, each) for each in listed))
    check = button(t.plain("button-first-day"), first_day.OPEN)
    return Screen(text, [*in_rows(buttons, 2), further, [check]], is_new=is_new)


def _row(visit: StaffVisit, option: str) -> list[str]:
    """Words an option with its value. A risk is said here too, because a typed value skips the option's own screen."""
    t = visit.t
    value = shown(t, option, editable_settings.value_of(visit.core, option))
    row = t("setup-row", option=t.plain(f"option-{option}"), value=value)
    return [row, t(f"about-{option}"), ""] if option in AT_THE_COUNTER else [row]


def _derived(visit: StaffVisit, option: str) -> str | None:
    """Says where a limit comes from that the owner has not set."""
    t = visit.t
    if not editable_settings.follows_the_reward(visit.core, option):
        return None
    name = t.plain(f"option-{option}")
    if not (reward := stamps.cheapest(visit.core)):
        return t("setup-derived-unread", option=name)
    times = staff_limits.REWARDS[OPTIONS[option]]
    return t("setup-derived", option=name, count=times, title=t.title(reward.title), price=t.credits(reward.price))


async def _choices(visit: StaffVisit, option: str, wanted_page: int, region: str) -> Screen:
    t = visit.t
    core = visit.core
    if option == "unit":
        known = await patience.in_time(core.catalogue.units.fresh())
        t = replace(t, units=known)
    listed, page, has_more = page_of(_buttons(t, option, region), PAGE_CHOICES, wanted_page)
    value = editable_settings.value_of(core, option)
    is_a_reminder = option in REMINDERS
    outlook = await reminder_previews.outlook(visit, option, region) if is_a_reminder else None
    text = lines(
        t("setup-row", option=t.plain(f"option-{option}"), value=shown(t, option, value)),
        t(f"about-{option}"),
        _derived(visit, option),
        outlook.text if outlook else None,
        None
        if is_a_reminder or isinstance(value, bool)
        else t("setup-or-type", usage=f"/setup {option} {value or '…'}"),
    )
    last_row = [button(t.plain("button-back"), "setup", _page_of(option))]
    original = editable_settings.value_after_a_reset(core, option)
    if editable_settings.is_changed(core, option) and (option != "unit" or original in t.units):
        last_row.append(button(t.plain("button-reset", value=shown(t, option, original)), "reset", option))
    more = outlook.buttons if outlook else [pager(t, page, has_more, "option", option, region)]
    return Screen(text, [*in_rows(listed, 3), *more, last_row])


def _buttons(t: Translator, option: str, region: str) -> list[Button]:
    if option == "unit":
        return units.choices(t, t.units)
    if option != "timezone":
        return [button(shown(t, option, each), "set", option, each) for each in _values(t, option)]
    if region in REGIONS:
        zones = [zone for zone in _zones() if zone.startswith(region)]
        return [button(zone.removeprefix(region).replace("_", " "), "set", option, zone) for zone in zones]
    return [
        *(button(f"{each[:-1]} ›", "option", 0, option, each) for each in REGIONS),
        button("UTC", "set", option, "UTC"),
    ]


def _values(t: Translator, option: str) -> list[str | int]:
    if option == "language":
        return [*t.texts.languages]
    if option == "currency":
        return [*dict.fromkeys([*COMMON_CURRENCIES.split(), *sorted(currencies.in_use())])]
    if option == "word":
        words = [line.partition(":")[0].strip() for line in t.plain("credit-words").splitlines()]
        return [word for word in words if 0 < len(word.encode()) <= 48]
    return [*(PRESETS_FOR_STAMPS if counting.counts_units(t.settings) else PRESETS)[option]]


@cache
def _zones() -> list[str]:
    return sorted(available_timezones())
