"""Adds a member at the counter."""

from bot.chat.screens import Screen, button
from bot.chat.visits import StaffVisit, staff
from bot.loyalty.counter import new_members
from bot.loyalty.counter.new_members import Applicant, Enrolment
from bot.loyalty.members import joining
from bot.loyalty.problems import Problem
from bot.present.card_numbers import ending
from bot.present.markup import lines
from bot.present.parsing import addresses, applicants
from bot.present.translator import Translator, mask


@staff.command("enrol")
async def enrol(visit: StaffVisit) -> Screen:
    t = visit.t
    applicant = applicants.applicant(visit.arguments)
    joining.require_open(visit.core, by_staff=True)
    if not (likelier := addresses.suggestion(applicant.email)):
        return await _add(visit, applicant)
    kept = await new_members.keep_spellings(visit.core, visit.actor.id, applicant, likelier)
    choices = [[button(t.plain("button-use-address", email=email), "add", each)] for email, each in kept.items()]
    return Screen(t("address-slip", email=applicant.email, meant=likelier), choices)


@staff.tap("add")
async def add_chosen(visit: StaffVisit) -> Screen:
    return await _add(visit, await new_members.chosen_spelling(visit.core, visit.actor.id, visit.arguments))


async def _add(visit: StaffVisit, applicant: Applicant) -> Screen:
    t = visit.t
    try:
        done = await new_members.enrol(visit.core, visit.request, applicant)
    except new_members.CardRefused as problem:
        return Screen(lines(t.problem(problem), t("enrol-nothing-done")))
    head = t("enrol-done" if done.is_new else "enrol-known", customer=mask(applicant.email), bot=visit.kit.bot.username)
    return Screen(lines(head, t(f"naming-{done.naming}") if done.naming else None, _card(t, done)))


def _card(t: Translator, done: Enrolment) -> str | None:
    if isinstance(done.card, Problem):
        return t("enrol-card-not-given", cause=t.problem(done.card))
    return t("enrol-card-follows", digits=ending(done.card.card_number), ref=done.card.ref) if done.card else None
