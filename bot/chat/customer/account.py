"""Shows a customer's balance, history and card."""

from decimal import Decimal

from bot.chat.customer.common import home, live_card, menu
from bot.chat.screens import Screen, button, qr
from bot.chat.views.paging import pager
from bot.chat.visits import CustomerVisit, customers
from bot.loyalty import patience
from bot.loyalty.members import accounts, cards, prospects
from bot.loyalty.members.accounts import own_account
from bot.loyalty.shop import stamps
from bot.present import links, stamp_card, user_names
from bot.present.history import history_note, history_row
from bot.present.markup import lines
from bot.required import required

BAR_CELLS = 10
CARD_PATIENCE_SECONDS = 0.4
_FILTERS = {"all": 0, "earned": 1, "spent": -1}


def progress_bar(balance: int, price: int) -> str:
    filled = max(0, min(BAR_CELLS, balance * BAR_CELLS // max(price, 1)))
    return "▰" * filled + "▱" * (BAR_CELLS - filled)


@customers.command("balance")
@customers.tap("balance")
async def balance(visit: CustomerVisit) -> Screen:
    t = visit.t
    with own_account(visit.person) as account:
        summary = await accounts.summary(visit.core, account)
    prepaid = Decimal(summary.prepaid_cents) / 100
    progress = None
    ahead = await prospects.of(visit.core, account.contact_uuid, summary)
    if (goal := ahead.goal) and not (ahead.card and ahead.card.reward.uuid == goal.uuid):
        bar = progress_bar(summary.balance, goal.price)
        missing = t.credits(goal.price - summary.balance)
        progress = t("balance-progress", bar=bar, missing=missing, title=t.title(goal.title))
    text = lines(
        t("balance", balance=t.credits(summary.balance)),
        t("balance-tier", tier=summary.tier) if summary.tier else None,
        t("balance-prepaid", amount=t.amount(prepaid)) if prepaid else None,
        "",
        stamp_card.drawn(t, ahead.card),
        progress,
        t("balance-affordable", count=len(ahead.within_reach)) if ahead.within_reach else None,
    )
    return Screen(text, menu(visit))


async def balance_or_menu(visit: CustomerVisit) -> Screen:
    """Shows the balance if it comes promptly, and the menu in any case, as the card and the settings need no Leat."""
    screen = await patience.if_in_time(balance(visit), patience.SHORT_SECONDS)
    return screen or Screen(visit.t("leat-unreachable"), menu(visit))


@customers.command("history")
@customers.tap("history")
async def history(visit: CustomerVisit) -> Screen:
    t = visit.t
    number = visit.number(0) if visit.tapped else 0
    chosen = visit.argument(1) if visit.tapped else visit.arguments.lower()
    chosen = chosen if chosen in _FILTERS else "all"
    with own_account(visit.person) as account:
        page = await accounts.history(visit.core, account, number, _FILTERS[chosen])
    rows = [history_row(visit.core, t, row, page.owners.get(row.uuid), for_customer=True) for row in page.rows]
    text = lines(t("history-title", page=number + 1), "", *rows, history_note(t, page))
    filters = [button("• " * (name == chosen) + t.plain(f"filter-{name}"), "history", 0, name) for name in _FILTERS]
    return Screen(text, [pager(t, number, page.has_more, "history", chosen), filters, [home(visit)]])


@customers.command("card")
@customers.tap("card")
async def card(visit: CustomerVisit) -> Screen:
    ticket = await cards.new_card(visit.core, visit.person, user_names.on_a_card(visit.user.first_name))
    t = visit.t
    code = ticket.id
    caption = lines(
        t("card", code=cards.as_printed(ticket), until=t.when(ticket.expires_at), minutes=cards.CARD_SECONDS // 60),
        "",
        await _balance_if_quick(visit, required(ticket.contact_uuid)),
    )
    buttons = [live_card(visit), [button(t.plain("button-refresh"), "card", "again"), home(visit)]]
    # The menu stays; only Refresh replaces a picture.
    return Screen(caption, buttons, qr(links.into_the_chat(visit.kit, links.CARD, code)), is_new=not visit.arguments)


async def _balance_if_quick(visit: CustomerVisit, contact_uuid: str) -> str | None:
    """Words the balance if it comes quickly, because the card has to work in a queue and without Leat."""
    balance = await accounts.balance_if_known(visit.core, contact_uuid, CARD_PATIENCE_SECONDS)
    if balance is None:
        return None
    t = visit.t
    stamped = stamps.card_of(visit.core, contact_uuid, balance)
    return lines(t("card-balance", balance=t.credits(balance)), stamp_card.drawn(t, stamped))
