"""Handles /invite and /birthday."""

from dataclasses import replace
from datetime import date
from urllib.parse import quote

from babel import dates

from bot.chat.customer import own_words
from bot.chat.customer.common import home
from bot.chat.screens import Button, Screen, button
from bot.chat.views.welcome import prize
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty.members import invitations
from bot.loyalty.members.accounts import own_account
from bot.loyalty.problems import Problem
from bot.present import links
from bot.present.markup import lines
from bot.present.parsing import days
from bot.present.translator import Translator


@customers.command("invite")
@customers.tap("invite")
async def invite(visit: CustomerVisit) -> Screen:
    t = visit.t
    if not visit.person.contact_uuid:  # Nobody should link an account only to hear that there is no programme.
        await invitations.require_a_programme(visit.core)
    with own_account(visit.person) as account:
        found = await invitations.invitation(visit.core, account)
    if not (link := links.invitation(visit.kit, found.code)):
        raise Problem("invite-none")
    terms = found.terms
    yours = prize(t, terms.referring_contact_incentive)
    theirs = prize(t, terms.referred_contact_incentive)
    condition = terms.completion_event.data if terms.completion_event else None
    purchases = condition.number_of_transactions if condition else None
    text = lines(
        t("invite-title", link=link),
        "",
        t("invite-yours", prize=yours) if yours else None,
        t("invite-theirs", prize=theirs) if theirs else None,
        t("invite-after", count=purchases) if purchases else None,
        t("invite-limit", count=terms.limit_per_contact) if terms.limit_per_contact else None,
        "",
        t("invite-joined", count=found.joined, completed=found.completed),
    )
    words = t.plain("invite-share", shop=await visit.kit.programme_name() or visit.kit.bot.first_name)
    share = f"https://t.me/share/url?url={quote(link, safe='')}&text={quote(words[:200], safe='')}"
    return Screen(text, [[Button(t.plain("button-share"), share, "url")], [home(visit)]])


def _in_full(t: Translator, day: date) -> str:
    return dates.format_date(day, "long", locale=t.locale)


def _birthdays_in(visit: CustomerVisit, typed: str) -> list[date]:
    readings = days.days(visit.kit.texts, typed)
    return [each for each in readings if invitations.could_be_born(visit.core, each)]


@customers.command("birthday", group="rare")
@customers.tap("birthday")
async def birthday(visit: CustomerVisit) -> Screen:
    return await _offer_to_save(visit, visit.arguments)


async def on_text(visit: CustomerVisit, typed: str) -> Screen | None:
    """Takes a date alone from a linked customer as their date of birth, or says what that needs.

    It may be meant for the shop all the same, so that is offered too.
    """
    if not visit.person.contact_uuid or not days.may_be_a_birthday(visit.kit.texts, typed):
        return None
    try:
        screen = await _offer_to_save(visit, typed)
    except Problem as problem:
        if not _birthdays_in(visit, typed):
            return None
        screen = Screen(visit.t.problem(problem))
    return replace(screen, buttons=[*screen.buttons, await own_words.offer(visit)])


async def _offer_to_save(visit: CustomerVisit, typed: str) -> Screen:
    """Shows the date in words before it is saved, as it can be given only once."""
    t = visit.t
    with own_account(visit.person) as account:
        await invitations.check_birthday_is_worth_asking(visit.core, account)
    if not (readings := _birthdays_in(visit, typed)):
        return Screen(lines(t("birthday-unreadable") if typed else None, t("birthday-how")), [[home(visit)]])
    choices = [[button(f"🎂 {_in_full(t, each)}", "born", each.isoformat())] for each in readings]
    return Screen(t("birthday-confirm"), [*choices, [button(t.plain("button-cancel"), "cancel")]])


@customers.tap("born")
async def save_birthday(visit: CustomerVisit) -> Screen:
    if not (readings := days.days(visit.kit.texts, visit.arguments)):
        raise Problem("button-stale")
    with own_account(visit.person) as account:
        await invitations.save_birthday(visit.core, account, readings[0])
    return Screen(visit.t("birthday-saved", day=_in_full(visit.t, readings[0])), [[home(visit)]])
