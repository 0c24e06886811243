"""Words a counter session for both doors."""

from bot.loyalty.counter.actions import Item
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.counter.spending import Offer
from bot.present.markup import lines
from bot.present.translator import Translator, mask


def customer(name: str | None, email: str | None) -> str:
    return " · ".join(filter(None, (name, mask(email))))


def label(t: Translator, item: Item) -> str:
    return t.plain(item.action.label, title=t.title(item.title or ""))


def question(t: Translator, offer: Offer) -> str:
    asking = t(
        "spend-confirm",
        title=t.title(offer.reward.title),
        price=t.credits(offer.reward.price),
        customer=customer(offer.session.name, offer.session.email),
        left=t.credits(offer.balance_after),
    )
    return lines(asking, t("spend-needs-consent") if offer.needs_consent else None)


def warning(t: Translator, session: CounterSession, item: Item) -> str | None:
    return t("spend-needs-consent") if item.action.needs_consent(session, item.id) else None
