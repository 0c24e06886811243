"""What staff see of the customer whom they are serving, and what they can give them."""

import asyncio
from typing import NamedTuple

from bot.leat.models import Reward
from bot.loyalty.contacts.customers import Account, Customer
from bot.loyalty.core import Core, fingerprint
from bot.loyalty.kinds import spend, voucher
from bot.loyalty.kinds.base import Request
from bot.loyalty.members import accounts
from bot.loyalty.members.accounts import Summary, Wallet
from bot.loyalty.problems import Problem, unless_refused
from bot.loyalty.shop import rewards
from bot.loyalty.shop.access import Staff
from bot.required import required
from bot.store.records.operations import Operation
from bot.store.records.tickets import SessionData, SpendData, Ticket


class Served(NamedTuple):
    summary: Summary
    wallet: Wallet
    affordable: list[Reward]


async def look(core: Core, scan: Ticket[SessionData]) -> Served:
    (summary, affordable), wallet = await asyncio.gather(
        within_reach(core, scan), accounts.wallet(core, Account(required(scan.contact_uuid), scan.email))
    )
    return Served(summary, wallet, affordable)


async def within_reach(core: Core, scan: Ticket[SessionData]) -> tuple[Summary, list[Reward]]:
    summary, claimable = await asyncio.gather(
        accounts.summary(core, Account(required(scan.contact_uuid), scan.email)),
        unless_refused(rewards.claimable(core, required(scan.contact_uuid), scan.data.shop), []),
    )
    return summary, rewards.affordable(core, claimable, summary.balance)


async def offer(
    core: Core, staff: Staff, scan: Ticket[SessionData], reward_print: str
) -> tuple[Ticket[SpendData], int]:
    """A confirmation for the reward with this fingerprint, and the balance that it would leave."""
    summary, affordable = await within_reach(core, scan)
    if not (reward := next((each for each in affordable if fingerprint(each.uuid) == reward_print), None)):
        raise Problem("spend-out-of-reach")
    return await spend.offer(core, staff, scan, reward), summary.balance - reward.price


def may_use_vouchers(scan: Ticket[SessionData]) -> bool:
    """It takes the voucher's code or the card's. Anyone can know an address."""
    return not scan.data.only_named


async def use_voucher(core: Core, request: Request, scan: Ticket[SessionData], code_print: str) -> Operation:
    if not may_use_vouchers(scan):
        raise Problem("voucher-needs-card")
    vouchers = await core.leat.vouchers(required(scan.contact_uuid))
    if not (code := next((each.code for each in vouchers if fingerprint(each.code) == code_print), None)):
        raise Problem("button-stale")
    # A voucher may allow several uses, but one scan allows one.
    once = f"voucher:{scan.id}:{code_print}"
    return await voucher.use(core, request, code, Customer(scan.contact_uuid, scan.email), once=once)
