"""Spending a customer's credits on a reward, from a scan or from /redeem."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace

from bot.chat.parsing import arguments
from bot.chat.screens import Button, Screen, button, in_rows, lines
from bot.chat.translator import Translator, mask, shorten
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.leat.models import Reward
from bot.loyalty import rewards
from bot.loyalty.core import fingerprint
from bot.loyalty.customers import Account
from bot.loyalty.kinds import spend
from bot.loyalty.members import accounts, cards
from bot.loyalty.problems import Problem
from bot.store import tickets
from bot.store.tickets import Ticket

PAGE_REWARDS = 10


def customer_of(ticket: Ticket) -> str:
    return " · ".join(filter(None, (ticket.data.get("name"), mask(ticket.email))))


def choices(t: Translator, ticket: Ticket, affordable: Sequence[Reward]) -> list[Button]:
    def choice(reward: Reward) -> Button:
        label = t.plain("button-spend", title=shorten(t.title(reward.title), 36), price=t.credits(reward.price))
        return button(label, "offer", ticket.id, fingerprint(reward.uuid))

    return [choice(reward) for reward in affordable]


async def _within_reach(visit: StaffVisit, ticket: Ticket) -> tuple[int, list[Reward]]:
    summary, claimable = await asyncio.gather(
        accounts.summary(visit.core, Account(ticket.contact_uuid, ticket.email)),
        rewards.claimable(visit.core, ticket.contact_uuid, ticket.data.get("shop")),
    )
    return summary.balance, rewards.affordable(visit.core, claimable, summary.balance)


async def _ticket(visit: StaffVisit, ticket_id: str) -> Ticket:
    async with visit.core.db.read() as db:
        ticket = await tickets.find(db, "counter", ticket_id)
    if not ticket or ticket.expires_at < visit.at:
        raise Problem("spend-expired")
    if ticket.user_id != visit.actor.id:
        raise Problem("spend-not-yours")
    return ticket


@staff.command("redeem")
async def redeem(visit: StaffVisit) -> Screen:
    return await _list(visit, await cards.name(visit.core, visit.actor, arguments.only_who(visit.arguments), visit.at))


@staff.tap("offers")
async def turn_page(visit: StaffVisit) -> Screen:
    return await _list(visit, await _ticket(visit, visit.argument(1)))


async def _list(visit: StaffVisit, ticket: Ticket) -> Screen:
    t, (balance, affordable) = visit.t, await _within_reach(visit, ticket)
    listed, page, has_more = page_of(choices(t, ticket, affordable), PAGE_REWARDS, visit.page)
    head = t("lookup-title", customer=customer_of(ticket), balance=t.credits(balance))
    text = lines(head, t("spend-choose" if affordable else "spend-nothing"))
    return Screen(text, [*in_rows(listed, 1), pager(t, page, has_more, "offers", ticket.id)])


@staff.tap("offer")
async def offer(visit: StaffVisit) -> Screen:
    t, ticket = visit.t, await _ticket(visit, visit.argument(0))
    balance, affordable = await _within_reach(visit, ticket)
    if not (reward := next((each for each in affordable if fingerprint(each.uuid) == visit.argument(1)), None)):
        raise Problem("spend-out-of-reach")
    offered = await spend.offer(visit.core, visit.actor, ticket, reward)
    title, price = t.title(reward.title), t.credits(reward.price)
    text = lines(
        t(
            "spend-confirm",
            title=title,
            price=price,
            customer=customer_of(ticket),
            left=t.credits(balance - reward.price),
        ),
        None if ticket.data.get("card_shown") else t("spend-needs-consent"),
    )
    go_ahead = button(t.plain("button-spend-now", title=shorten(title, 36)), "spend", offered.id)
    # A scan's screen stays, because its sale may be yet to come.
    return Screen(
        text, [[go_ahead], [button(t.plain("button-cancel"), "unoffer", offered.id)]], is_new=visit.chat_id > 0
    )


@staff.tap("spend")
async def confirm(visit: StaffVisit) -> None:
    await spend.spend(visit.core, replace(visit.request, screen=visit.tapped), visit.arguments)


@staff.tap("unoffer")
async def cancel(visit: StaffVisit) -> Screen:
    await spend.withdraw(visit.core, visit.actor, visit.arguments)
    return Screen(visit.t("cancelled"))
