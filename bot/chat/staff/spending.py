"""Spending a customer's credits on a reward, from a scan or from /redeem."""

from collections.abc import Sequence
from dataclasses import replace

from bot.chat.screens import Button, Screen, button, in_rows, lines
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.leat.models import Reward
from bot.loyalty.core import fingerprint
from bot.loyalty.kinds import spend
from bot.loyalty.members import cards, serving
from bot.loyalty.problems import Problem
from bot.present.parsing import arguments
from bot.present.translator import Translator, mask, shorten
from bot.store import tickets
from bot.store.records.tickets import SessionData, SpendData, Ticket

PAGE_REWARDS = 10


def customer_of(ticket: Ticket[SessionData]) -> str:
    return " · ".join(filter(None, (ticket.data.name, mask(ticket.email))))


def choices(t: Translator, ticket: Ticket[SessionData], affordable: Sequence[Reward]) -> list[Button]:
    def choice(reward: Reward) -> Button:
        label = t.plain("button-spend", title=shorten(t.title(reward.title), 36), price=t.credits(reward.price))
        return button(label, "offer", ticket.id, fingerprint(reward.uuid))

    return [choice(reward) for reward in affordable]


def question(t: Translator, offered: Ticket[SpendData], left: int) -> str:
    terms = {"title": t.title(offered.data.title), "price": t.credits(offered.data.price)}
    return lines(
        t("spend-confirm", **terms, customer=customer_of(offered), left=t.credits(left)),
        None if offered.data.card_shown else t("spend-needs-consent"),
    )


async def _ticket(visit: StaffVisit, ticket_id: str) -> Ticket[SessionData]:
    async with visit.core.db.read() as db:
        ticket = await tickets.find(db, SessionData, ticket_id)
    if not ticket or ticket.expires_at < visit.at:
        raise Problem("spend-expired")
    if ticket.user_id != visit.actor.id:
        raise Problem("spend-not-yours")
    return ticket


@staff.command("redeem")
async def redeem(visit: StaffVisit) -> Screen:
    return await _list(
        visit, await cards.open_by_name(visit.core, visit.actor, arguments.only_who(visit.arguments), visit.at)
    )


@staff.tap("offers")
async def turn_page(visit: StaffVisit) -> Screen:
    return await _list(visit, await _ticket(visit, visit.argument(1)))


async def _list(visit: StaffVisit, ticket: Ticket[SessionData]) -> Screen:
    t = visit.t
    summary, affordable = await serving.within_reach(visit.core, ticket)
    listed, page, has_more = page_of(choices(t, ticket, affordable), PAGE_REWARDS, visit.page)
    head = t("lookup-title", customer=customer_of(ticket), balance=t.credits(summary.balance))
    text = lines(head, t("spend-choose" if affordable else "spend-nothing"))
    return Screen(text, [*in_rows(listed, 1), pager(t, page, has_more, "offers", ticket.id)])


@staff.tap("offer")
async def offer(visit: StaffVisit) -> Screen:
    t = visit.t
    ticket = await _ticket(visit, visit.argument(0))
    offered, left = await serving.offer(visit.core, visit.actor, ticket, visit.argument(1))
    title = shorten(t.title(offered.data.title), 36)
    go_ahead = button(t.plain("button-spend-now", title=title), "spend", offered.id)
    cancel = button(t.plain("button-cancel"), "unoffer", offered.id)
    # A scan's screen stays, because its sale may be yet to come.
    return Screen(question(t, offered, left), [[go_ahead], [cancel]], is_new=visit.chat_id > 0)


@staff.tap("spend")
async def confirm(visit: StaffVisit) -> None:
    await spend.spend(visit.core, replace(visit.request, screen=visit.tapped), visit.arguments)


@staff.tap("unoffer")
async def cancel(visit: StaffVisit) -> Screen:
    await spend.withdraw(visit.core, visit.actor, visit.arguments)
    return Screen(visit.t("cancelled"))
