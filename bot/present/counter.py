"""Words a counter session for both doors."""

from decimal import Decimal

from bot.leat.models import Reward
from bot.loyalty.counter.actions import Item
from bot.loyalty.counter.overview import Overview
from bot.loyalty.counter.paper_cards import Terms
from bot.loyalty.counter.sessions import CounterSession, Proof
from bot.loyalty.counter.spending import Offer
from bot.present.markup import lines
from bot.present.translator import Translator, mask


def customer(t: Translator, name: str | None, email: str | None) -> str:
    return " · ".join(filter(None, (name, email and mask(email)))) or t.member(None)


def customer_in(t: Translator, session: CounterSession) -> str:
    return customer(t, session.name, session.email)


def heading(t: Translator, session: CounterSession, seen: Overview | None = None) -> str:
    """Says who is served and, if Leat has told, their balance."""
    seen = seen or Overview(session.email, is_complete=False)
    return lines(t("counter-title", customer=customer(t, session.name, seen.email)), balance(t, seen.balance))


def balance(t: Translator, credits: int | None) -> str | None:
    return None if credits is None else t("counter-balance", balance=t.credits(credits))


def label(t: Translator, item: Item) -> str:
    return t.plain(item.action.label, title=t.title(item.title or ""))


def question(t: Translator, offer: Offer) -> str:
    asking = t(
        "spend-confirm",
        title=t.title(offer.reward.title),
        price=t.credits(offer.reward.price),
        customer=customer_in(t, offer.session),
        left=t.credits(offer.balance_after),
    )
    return lines(asking, t("spend-needs-consent") if offer.needs_consent else None)


def count(t: Translator, number: int) -> str:
    return "+" + t.amount(Decimal(number), t.settings.earn_unit)


def is_full(t: Translator, reward: Reward) -> str:
    return t("counter-full", title=t.title(reward.title), price=t.credits(reward.price))


def full_card(t: Translator, session: CounterSession, reward: Reward | None) -> str | None:
    if not reward:
        return None
    return lines(is_full(t, reward), t("spend-needs-consent") if session.proof < Proof.PLASTIC else None)


def paper_question(t: Translator, terms: Terms, *, is_manager: bool) -> str:
    if terms.may_have_had_one:
        return lines(t("paper-question"), t("paper-again" if is_manager else "paper-again-held"))
    return lines(t("paper-question"), None if is_manager else t("paper-limit", count=terms.size))


def warning(t: Translator, session: CounterSession, item: Item) -> str | None:
    return t("spend-needs-consent") if item.action.needs_consent(session, item.id) else None
