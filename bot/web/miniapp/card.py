"""Handles the card's calls. They show the caller's own account and no other."""

import contextlib

from bot.leat.models import Reward, Time
from bot.loyalty.contacts import customers
from bot.loyalty.contacts.customers import account_of
from bot.loyalty.core import fingerprint
from bot.loyalty.counter import repeats
from bot.loyalty.members import accounts, cards, gifts, prospects, redeeming
from bot.loyalty.members.accounts import own_account, rewards_and_balance
from bot.loyalty.problems import AlreadyDecided, Problem
from bot.loyalty.shop import rewards
from bot.loyalty.shop.rewards import Availability, RewardList
from bot.present import links, markup, stamp_card, user_names
from bot.present.receipts import customer_receipt
from bot.present.receipts.receipt import Action
from bot.present.texts import strip_markup
from bot.present.translator import Translator, shorten
from bot.required import required
from bot.store.records.operations import FAILED, Operation
from bot.web.miniapp import qr, shapes
from bot.web.miniapp.calls import Call, Json, route

STOCK_CHECKED = 8
"""Only this many rewards have their stock checked, as each costs a call. The others are checked when tapped."""
LONGEST_DESCRIPTION = 1000
JUST_REDEEMED_SECONDS = 10 * 60
"""For this long a reward's receipt has its QR code. The wallet always has it."""
MOST_QR_CODES = 20


async def _receipt(call: Call, op: Operation) -> Json | None:
    if not (made := customer_receipt.of(call.core, call.t, op, call.person)):
        return None
    shown: Json = shapes.receipt(made) | {"wasAsked": op.routing.asked_of == call.person.user_id}
    if op.state in FAILED:
        shown["buttons"] += shapes.buttons([Action(call.t.plain("app-ok"), "seen", (op.ref,))])
    if made.collection_code and call.at - (op.finished_at or 0) < JUST_REDEEMED_SECONDS:
        shown["qr"] = await qr.drawn(links.into_the_chat(call.kit, links.COLLECT, made.collection_code))
    return shown


async def _result(call: Call, ref: str) -> Json:
    if not (receipt := await _receipt(call, await call.result_of(ref))):
        raise Problem("button-stale")
    return receipt


@route("POST", "card")
async def card(call: Call) -> Json:
    """Returns the code and the caller's receipts, once something has happened or the code is due. Leat is not asked."""
    core = call.core
    user = call.launch.user
    contact_uuid = account_of(call.person).contact_uuid
    mark = await call.watch.account_after(contact_uuid, call.fields.seen)
    call.person = await customers.person_of(core, user.id)
    found = await redeeming.latest(core, contact_uuid)
    ticket = await cards.lasting_card(core, call.person, user_names.on_a_card(user.first_name))
    return {
        "mark": mark,
        "booked": fingerprint(required(ticket.contact_uuid)) + mark.partition(":")[0],
        "name": ticket.data.name,
        "code": cards.as_printed(ticket),
        "qr": await qr.drawn(links.into_the_chat(call.kit, links.CARD, ticket.id)),
        "seconds": ticket.expires_at - core.clock(),
        "receipts": [receipt for op in found if (receipt := await _receipt(call, op))],
    }


@route("GET", "me")
async def me(call: Call) -> Json:
    t = call.t
    if not call.person.contact_uuid:
        return {"linked": False, "balance": None}
    with own_account(call.person) as account:
        summary = await accounts.summary(call.core, account)
    known = {"linked": True, "balance": summary.balance, "shown": t.credits(summary.balance), "tier": summary.tier}
    ahead = await prospects.of(call.core, account.contact_uuid, summary)
    if drawn := ahead.card:
        standing = stamp_card.standing(t, drawn)
        known["stamps"] = {"cells": stamp_card.cells(drawn), "lines": [strip_markup(each) for each in standing]}
    elif goal := ahead.goal:
        missing = t.credits(goal.price - summary.balance)
        known["goal"] = {"price": goal.price, "text": t.plain("app-goal", missing=missing, title=t.title(goal.title))}
    if count := len(ahead.within_reach):
        known["affordable"] = strip_markup(t("balance-affordable", count=count))
    return known


def _reward(t: Translator, offered: RewardList, reward: Reward, balance: int) -> Json:
    availability = offered.availability(reward, balance)
    notes = {
        Availability.SOLD_OUT: t.plain("app-sold-out"),
        Availability.BARRED: t.plain("app-barred"),
        Availability.LOCKED: t.plain("app-missing", missing=t.credits(reward.price - balance)),
    }
    return {
        "item": fingerprint(reward.uuid),
        "title": t.title(reward.title),
        "price": t.credits(reward.price),
        "picture": shapes.address(reward.picture),
        "note": notes.get(availability),
        "progress": max(0, balance) / max(1, reward.price) if availability == Availability.LOCKED else None,
    }


@route("GET", "rewards", cost=2)
async def list_rewards(call: Call) -> Json:
    offered, balance = await rewards_and_balance(call.core, call.person)
    await rewards.with_stock(call.core, offered.rewards[:STOCK_CHECKED])
    listed = rewards.as_last_seen(call.core, offered.rewards)
    return {"rewards": [_reward(call.t, offered, each, balance) for each in listed]}


@route("POST", "reward", cost=1)
async def one_reward(call: Call) -> Json:
    """Shows one reward, with a confirmation if the caller can have it."""
    t = call.t
    offered, balance = await rewards_and_balance(call.core, call.person)
    [chosen] = await rewards.with_stock(call.core, [offered.find(call.fields.item)])
    description = shorten("\n".join(markup.plain_lines(chosen.description)), LONGEST_DESCRIPTION)
    shown = _reward(t, offered, chosen, balance) | {"description": description}
    if offered.availability(chosen, balance) != Availability.OPEN:
        return shown
    return shown | {
        "note": strip_markup(t("reward-confirm", left=t.credits(balance - chosen.price))),
        "offer": (await redeeming.offer_reward(call.core, call.person, chosen)).id,
        "label": t.plain("button-redeem", price=t.credits(chosen.price)),
    }


@route("POST", "redeem")
async def confirm(call: Call) -> Json:
    """Redeems an offered reward. The offer's id is the call's key."""
    op = await redeeming.redeem(call.core, call.person, call.fields.key, call.at, None)
    return await _result(call, op.ref)


def _until(t: Translator, expiry: Time | None) -> str | None:
    return strip_markup(t.validity(None, expiry.timestamp())) if expiry else None


@route("GET", "wallet", cost=1)
async def wallet(call: Call) -> Json:
    t = call.t
    with own_account(call.person) as account:
        held = await accounts.wallet_to_show(call.core, account)

    async def to_show(place: int, title: str, code: str, expiry: Time | None, link: str) -> Json:
        picture = await qr.drawn(link) if place < MOST_QR_CODES else None
        return {"title": title, "code": code, "until": _until(t, expiry), "qr": picture}

    sections: dict[str, list[Json]] = {
        "wallet-rewards": [
            await to_show(
                place, t.title(each.name), code, each.expires_at, links.into_the_chat(call.kit, links.COLLECT, code)
            )
            for place, (code, each) in enumerate(held.rewards)
        ],
        "wallet-vouchers": [
            await to_show(place, each.title, each.code, each.expiration_date, links.voucher(call.kit, each.code))
            for place, each in enumerate(held.vouchers)
        ]
        + [
            {"title": each.title, "code": each.code, "until": strip_markup(t.validity(each.starts_at, each.expires_at))}
            for each in held.later_vouchers
        ],
        "wallet-digital": [{"title": t.title(op.title), "code": op.item.code} for op in held.digital],
        "wallet-tokens": [
            {"title": t.plain("button-claim-amount", amount=t.amount(op.amount, op.unit)), "item": f"claim:{op.ref}"}
            for op in held.tokens
        ],
    }
    return {
        "sections": [{"heading": strip_markup(t(key)), "items": items} for key, items in sections.items() if items],
        "note": t.plain("app-wallet-partial") if held.note else None,
    }


@route("POST", "answer")
async def answer(call: Call) -> Json:
    """Claims a gift, or says yes or no to a reward at the counter."""
    core = call.core
    name, _, ref = call.fields.item.partition(":")
    if name == "claim":
        repeats.require_key(call.key)
        op = await gifts.claim(core, call.person, ref, call.key, call.at, None)
        return await _result(call, op.ref)
    if name not in ("agree", "refuse"):
        raise Problem("button-stale")
    with contextlib.suppress(AlreadyDecided):  # perhaps by this very tap; the receipt says how
        await redeeming.consent(core, call.person, ref, go_ahead=name == "agree")
    return await _result(call, ref)
