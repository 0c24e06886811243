"""Spends a customer's credits on a reward, from a scan or from /redeem."""

from collections.abc import Sequence

from bot.chat.screens import Button, Screen, button, in_rows
from bot.chat.staff import serving
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import StaffVisit, staff
from bot.leat.models import Reward
from bot.loyalty.core import fingerprint
from bot.loyalty.counter import sessions, spending
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.problems import Problem
from bot.present import counter as wording
from bot.present.markup import lines
from bot.present.parsing import arguments
from bot.present.translator import Translator, shorten

PAGE_REWARDS = 10


def choices(t: Translator, session: CounterSession, affordable: Sequence[Reward]) -> list[Button]:
    def choice(reward: Reward) -> Button:
        label = t.plain("button-spend", title=shorten(t.title(reward.title), 36), price=t.credits(reward.price))
        return button(label, "offer", session.id, fingerprint(reward.uuid))

    return [choice(reward) for reward in affordable]


async def _session(visit: StaffVisit, session_id: str) -> CounterSession:
    """Words a refusal for a list of rewards, which a whole group may see."""
    try:
        return await sessions.require_member(visit.core, visit.request, session_id)
    except sessions.Closed:
        raise Problem("spend-expired") from None
    except sessions.Restored:
        raise Problem("spend-forgotten") from None
    except sessions.NotTheirs:
        raise Problem("spend-not-yours") from None


@staff.command("redeem")
async def redeem(visit: StaffVisit) -> Screen:
    if scan := await serving.scan_for(visit, "redeem"):
        return await _list(visit, await _session(visit, scan.id))
    who = arguments.only_who(visit.arguments)
    return await _list(visit, await sessions.open_by_name(visit.core, visit.request, who))


@staff.tap("offers")
async def turn_page(visit: StaffVisit) -> Screen:
    return await _list(visit, await _session(visit, visit.argument(1)))


async def _list(visit: StaffVisit, session: CounterSession) -> Screen:
    t = visit.t
    summary, affordable = await spending.within_reach(visit.core, session)
    listed, page, has_more = page_of(choices(t, session, affordable), PAGE_REWARDS, visit.page)
    head = t("lookup-title", customer=wording.customer_in(t, session), balance=t.credits(summary.balance))
    text = lines(head, t("spend-choose" if affordable else "spend-nothing"))
    return Screen(text, [*in_rows(listed, 1), pager(t, page, has_more, "offers", session.id)])


@staff.tap("offer")
async def offer(visit: StaffVisit) -> Screen:
    t = visit.t
    session = await _session(visit, visit.argument(0))
    offered = await spending.offer(visit.core, session, visit.argument(1))
    title = shorten(t.title(offered.reward.title), 36)
    go_ahead = button(t.plain("button-spend-now", title=title), "spend", offered.id)
    cancel = button(t.plain("button-cancel"), "unoffer", offered.id)
    # A scan's screen stays, because its sale may be yet to come.
    return Screen(wording.question(t, offered), [[go_ahead], [cancel]], is_new=visit.chat_id > 0)


@staff.tap("spend")
async def confirm(visit: StaffVisit) -> None:
    await spending.confirm(visit.core, visit.request_in_place, visit.arguments)


@staff.tap("unoffer")
async def cancel(visit: StaffVisit) -> Screen:
    await spending.withdraw(visit.core, visit.actor, visit.arguments)
    return Screen(visit.t("cancelled"))
