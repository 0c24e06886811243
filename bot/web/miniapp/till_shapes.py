"""Turns what the till shows into data: its customer, its receipts, its desks and the rules of its keypad."""

from collections.abc import Sequence
from decimal import Decimal

from bot.loyalty.core import fingerprint
from bot.loyalty.counter import actions, full_cards, paper_cards, replacing, shift
from bot.loyalty.counter.overview import Overview
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.counter.shift import Attention, Entry
from bot.loyalty.shop import access, counting
from bot.loyalty.shop.access import Staff
from bot.loyalty.shop.catalogue import DEFAULT_UNIT
from bot.present import counter as wording
from bot.present.parsing import amounts, currencies
from bot.present.receipts import staff_receipt
from bot.present.receipts.receipt import Action
from bot.present.texts import strip_markup
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.desks import Desk
from bot.store.records.operations import Operation, State
from bot.web.miniapp import shapes
from bot.web.miniapp.calls import Call, Json

_ONE_OF_EACH_PLURAL: tuple[int | Decimal, ...] = (Decimal("2.5"), 5, 2, 1)


def measure(call: Call, unit: str, most: Decimal | None = None) -> Json:
    """Says what a keypad counts. Digits alone fill `decimals` places, and a decimal key allows `mostDecimals`."""
    settings = call.core.settings
    limit = {"most": float(settings.max_amount if most is None else most)}
    if unit == settings.earn_unit != DEFAULT_UNIT:
        return limit | _counted(call, unit)
    if unit != DEFAULT_UNIT:
        return limit | {"unit": call.t.unit(unit), "decimals": 0, "mostDecimals": amounts.UNIT_DECIMALS}
    currency = currencies.of(settings.currency)
    decimals = 0 if currency.is_whole_in_cash else currency.decimals
    return limit | {"currency": currency.code, "decimals": decimals, "mostDecimals": currency.decimals}


def _counted(call: Call, unit: str) -> Json:
    """Describes the shop's own unit. The page picks its word by the plural category of the number."""
    t = call.t
    is_measured = counting.is_measured(call.core, unit)
    return {
        "unit": t.unit(unit),
        "name": unit,
        "forms": {t.locale.plural_form(each): t.unit_after(each, unit) for each in _ONE_OF_EACH_PLURAL},
        "decimals": 0,
        "mostDecimals": amounts.UNIT_DECIMALS if is_measured else 0,
        "quick": [{"amount": str(each), "label": wording.count(t, each)} for each in counting.QUICK_COUNTS],
        "money": measure(call, DEFAULT_UNIT) if counting.has_money(call.core) else None,
    }


async def desks(call: Call, admitted: Sequence[Staff]) -> list[Json]:
    shops = await call.core.catalogue.shops.get_or({}) if admitted else {}
    unnamed = call.t.plain("app-till") if len(admitted) == 1 else None
    return [
        {
            "id": access.desk_id(desk),
            "shopId": desk.shop_uuid,
            "shop": shops.get(desk.shop_uuid, unnamed or desk.shop_uuid),
        }
        for desk in (each.desk for each in admitted)
    ]


def _person(contact_uuid: str | None) -> str | None:
    return fingerprint(contact_uuid) if contact_uuid else None


def customer(call: Call, staff: Staff, session: CounterSession, seen: Overview | None = None) -> Json:
    """Describes the customer in a session. Without an overview it has only what the bot knows by itself."""
    t = call.t
    seen = seen or Overview(session.email, is_complete=False)
    known: Json = {
        "card": session.id,
        "desk": access.desk_id(staff.desk),
        "person": _person(session.contact_uuid),
        "name": session.name,
        # A stranger's address is shown whole, so that a slip in it can be seen.
        "address": t.member(seen.email) if session.contact_uuid else seen.email,
        "items": _items(t, session, seen),
        "isComplete": seen.is_complete,
    }
    if seen.balance is not None:
        known["balance"] = t.credits(seen.balance)
    if reward := seen.full_card:
        known["full"] = {
            "text": shapes.rich(required(wording.full_card(t, session, reward))),
            "title": t.title(reward.title),
            "label": t.plain("button-spend-now", title=t.title(reward.title)),
            "item": full_cards.offer_of(reward, seen.balance),
        }
    if paper_cards.is_offered(call.core, session):
        known["takesPaper"] = True
    if session.contact_uuid:
        known["plastic"] = t.plain("app-plastic")
    if seen.note:
        known["note"] = t.plain(seen.note)
    return known


def _items(t: Translator, session: CounterSession, seen: Overview) -> list[Json]:
    """Lists what waits for the customer, and then what they can afford. A tap leads to the route in `call`."""

    def for_action(each: actions.Item) -> Json:
        label = wording.label(t, each)
        warning = wording.warning(t, session, each)
        return {
            "call": each.action.name,
            "item": each.id,
            "title": t.title(label if each.title is None else each.title),
            "note": t.plain(each.action.note),
            "label": label,
            "warning": warning and strip_markup(warning),
            "wasShown": each.id == session.shown_item,
        }

    rewards = [
        {"call": "offer", "item": fingerprint(each.uuid), "title": t.title(each.title), "note": t.credits(each.price)}
        for each in seen.affordable
    ]
    return [*map(for_action, seen.items), *rewards]


def receipt(call: Call, entry: Entry) -> Json:
    op = entry.op
    made = staff_receipt.for_the_author(call.core, call.t, op, entry.member, is_manager=entry.staff.is_manager)
    shown = shapes.receipt(made)
    shown["buttons"] += shapes.buttons(_ways_on(call, entry))
    shown |= {
        "time": call.t.time(op.created_at),
        "name": entry.name,
        "person": _person(op.contact_uuid),
        "attention": entry.attention,
        "wantsAnAmount": entry.wants_an_amount,
        "isReplaced": bool(op.ending.booked_as),
    }
    if entry.attention and op.state == State.DONE:
        shown["status"] = call.t.plain("app-right-amount" if entry.wants_an_amount else "app-hand-over")
    if _can_be_entered_again(call, op):
        shown["unbooked"] = {
            "amount": str(op.amount),
            "currency": call.core.settings.currency if op.unit == DEFAULT_UNIT else "",
            "unit": "" if op.unit == DEFAULT_UNIT else op.unit,
            "shown": call.t.amount(op.amount, op.unit),
            "instead": op.ref,
            "purchase": op.ref,
            "desk": access.desk_id(Desk(required(op.chat_id), op.thread_id, op.shop_uuid)),
        }
    return shown


def _ways_on(call: Call, entry: Entry) -> list[Action]:
    """Makes the buttons that the page answers itself, or by calls that decide nothing."""
    t = call.t
    op = entry.op
    ways = []
    needs_them = entry.attention == Attention.ACT and op.state != State.ASKING
    if op.names_its_customer and entry.wants_an_amount:
        ways.append(Action(t.plain("app-right-amount"), "back", (op.ref,)))
    elif op.names_its_customer and (needs_them or entry.attention == Attention.WAIT):
        ways.append(Action(t.plain("app-back", name=entry.name or t.member(op.email)), "back", (op.ref,)))
    elif needs_them and _can_be_entered_again(call, op):
        ways.append(Action(t.plain("app-enter-again"), "again", (op.ref,)))
    if needs_them:
        ways.append(Action(t.plain("app-ok"), "seen", (op.ref,)))
    return ways


def _can_be_entered_again(call: Call, op: Operation) -> bool:
    return replacing.is_possible(call.core, op) and op.unit in (DEFAULT_UNIT, call.core.settings.earn_unit)


async def result(call: Call, staff: Staff, ref: str) -> Json:
    """Returns an operation's receipt, once it has come to rest or after a short wait."""
    [entry] = await shift.entries_for(call.core, staff.id, [(await call.result_of(ref), staff)])
    return receipt(call, entry)
