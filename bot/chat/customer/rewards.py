"""The reward list, a reward's confirmation, and the redemption."""

from bot.chat.customer.account import progress_bar
from bot.chat.customer.common import home
from bot.chat.screens import Screen, button, lines
from bot.chat.translator import Translator, shorten
from bot.chat.views.rows import pager
from bot.chat.visits import CustomerVisit, customers
from bot.leat.models import Reward
from bot.loyalty.core import fingerprint
from bot.loyalty.customers import account_of
from bot.loyalty.kinds.redeem import offer_reward, redeem
from bot.loyalty.members import accounts
from bot.loyalty.problems import Problem

PAGE_REWARDS = 6


@customers.command("rewards")
@customers.tap("rewards")
async def rewards(visit: CustomerVisit) -> Screen:
    t = visit.t
    summary = await accounts.summary(visit.core, account_of(visit.person), fresh_rewards=True)
    last_page = max(0, len(summary.rewards) - 1) // PAGE_REWARDS
    page = min(visit.number(0) if visit.tapped else 0, last_page)
    shown = summary.rewards[page * PAGE_REWARDS :][:PAGE_REWARDS]
    rows = [_row(t, reward, summary.balance) for reward in shown] or [t("rewards-none")]
    choices = [[button(reward.title or "?", "reward", page, fingerprint(reward.uuid))] for reward in shown]
    text = lines(t("rewards-title", balance=t.credits(summary.balance)), "", *rows)
    return Screen(text, [*choices, pager(t, page, page < last_page, "rewards"), [home(visit)]])


def _row(t: Translator, reward: Reward, balance: int) -> str:
    values = {"title": shorten(reward.title, 100), "price": t.credits(reward.price)}
    if reward.sold_out:
        return t("reward-row-sold-out", **values)
    if reward.price > balance:
        return t("reward-row-locked", **values, missing=t.credits(reward.price - balance))
    return t("reward-row", **values)


@customers.tap("reward")
async def reward(visit: CustomerVisit) -> Screen:
    t = visit.t
    summary = await accounts.summary(visit.core, account_of(visit.person), fresh_rewards=True)
    chosen = next((each for each in summary.rewards if fingerprint(each.uuid) == visit.argument(1)), None)
    if not chosen:
        raise Problem("reward-gone")
    buttons = [[button(t.plain("button-back"), "rewards", visit.number(0))]]
    left = summary.balance - chosen.price
    if chosen.sold_out:
        verdict = t("reward-sold-out")
    elif left < 0:
        verdict = t("reward-missing", bar=progress_bar(summary.balance, chosen.price), missing=t.credits(-left))
    else:
        verdict = t("reward-confirm", left=t.credits(left))
        offer = await offer_reward(visit.core, visit.person, chosen)
        buttons.insert(0, [button(t.plain("button-redeem", price=t.credits(chosen.price)), "redeem", offer.id)])
    head = t("reward-head", title=chosen.title, price=t.credits(chosen.price))
    description = t("reward-description", text=chosen.description) if chosen.description else None
    return Screen(lines(head, description, "", verdict), buttons, preview=chosen.picture)


@customers.tap("redeem")
async def confirm(visit: CustomerVisit) -> None:
    await redeem(visit.core, visit.person, visit.arguments, visit.at, visit.tapped)
