"""Handles the reward list, a reward's confirmation, the redemption, and consent to one at the counter."""

from bot.chat.customer.account import progress_bar
from bot.chat.customer.common import home
from bot.chat.screens import Screen, button
from bot.chat.views.paging import page_of, pager
from bot.chat.visits import CustomerVisit, customers
from bot.leat.models import Reward
from bot.loyalty.core import fingerprint
from bot.loyalty.members.accounts import rewards_to_show
from bot.loyalty.members.redeeming import consent, offer_reward, redeem
from bot.loyalty.shop.rewards import Availability, RewardList, with_stock
from bot.present import markup
from bot.present.markup import lines
from bot.present.translator import Html, Translator, shorten

PAGE_REWARDS = 6
LONGEST_DESCRIPTION = 2500
MOST_LINES = 30


@customers.command("rewards")
@customers.tap("rewards")
async def rewards(visit: CustomerVisit) -> Screen:
    t = visit.t
    offered, balance = await rewards_to_show(visit.core, visit.person)
    listed, page, has_more = page_of(offered.rewards, PAGE_REWARDS, visit.page)
    shown = await with_stock(visit.core, listed)
    rows = [_row(t, offered, reward, balance) for reward in shown] or [t("rewards-none")]
    choices = [[button(t.title(reward.title), "reward", page, fingerprint(reward.uuid))] for reward in shown]
    if balance is None:
        text = lines(t("rewards-to-earn"), "", *rows, "", _why_no_balance(visit))
    else:
        text = lines(t("rewards-title", balance=t.credits(balance)), "", *rows)
    onward = home(visit) if visit.person.contact_uuid else button(t.plain("button-back"), "start")
    return Screen(text, [*choices, pager(t, page, has_more, "rewards"), [onward]])


def _why_no_balance(visit: CustomerVisit) -> Html:
    return visit.t("rewards-no-balance" if visit.person.contact_uuid else "ask-address")


def _row(t: Translator, offered: RewardList, reward: Reward, balance: int | None) -> str:
    values = {"title": shorten(t.title(reward.title), 100), "price": t.credits(reward.price)}
    if reward.sold_out:
        return t("reward-row-sold-out", **values)
    if balance is None:
        return t("reward-head", **values)
    if offered.availability(reward, balance) == Availability.BARRED:
        return t("reward-row-barred", **values)
    if reward.price > balance:
        return t("reward-row-locked", **values, missing=t.credits(reward.price - balance))
    return t("reward-row", **values)


@customers.tap("reward")
async def reward(visit: CustomerVisit) -> Screen:
    t = visit.t
    offered, balance = await rewards_to_show(visit.core, visit.person)
    [chosen] = await with_stock(visit.core, [offered.find(visit.argument(1))])
    buttons = [[button(t.plain("button-back"), "rewards", visit.number(0))]]
    if chosen.sold_out:
        verdict = t("reward-sold-out")
    elif balance is None:
        verdict = _why_no_balance(visit)
    elif offered.availability(chosen, balance) == Availability.BARRED:
        verdict = t("reward-barred")
    elif (left := balance - chosen.price) < 0:
        verdict = t("reward-missing", bar=progress_bar(balance, chosen.price), missing=t.credits(-left))
    else:
        verdict = t("reward-confirm", left=t.credits(left))
        offer = await offer_reward(visit.core, visit.person, chosen)
        buttons.insert(0, [button(t.plain("button-redeem", price=t.credits(chosen.price)), "redeem", offer.id)])
    head = t("reward-head", title=t.title(chosen.title), price=t.credits(chosen.price))
    return Screen(lines(head, *_description(t, chosen), "", verdict), buttons, preview=chosen.picture)


def _description(t: Translator, reward: Reward) -> list[str]:
    """Formats each line of the description on its own, because markup never spans lines."""
    found = shorten("\n".join(markup.plain_lines(reward.description)), LONGEST_DESCRIPTION).splitlines()
    kept = [*found[: MOST_LINES - 1], " ".join(found[MOST_LINES - 1 :])]
    return [t("reward-description", text=Html(markup.as_text(each, LONGEST_DESCRIPTION))) for each in kept if each]


@customers.tap("redeem")
async def confirm(visit: CustomerVisit) -> None:
    await redeem(visit.core, visit.person, visit.arguments, visit.at, visit.tapped)


@customers.tap("agree")
async def agree(visit: CustomerVisit) -> None:
    await consent(visit.core, visit.person, visit.arguments, go_ahead=True)


@customers.tap("refuse")
async def refuse(visit: CustomerVisit) -> None:
    await consent(visit.core, visit.person, visit.arguments, go_ahead=False)
