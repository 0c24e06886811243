"""Words the questions about a plastic card for both doors."""

from bot.loyalty.contacts.plastic import Status
from bot.loyalty.core import Core
from bot.loyalty.counter.blank_cards import Offer
from bot.loyalty.counter.sessions import CounterSession
from bot.loyalty.journal.rules import Booking
from bot.present.card_numbers import ending
from bot.present.counter import customer_in
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.store.records.operations import Operation


def is_about_a_card(core: Core, op: Operation) -> bool:
    return core.kinds[op.kind].books == Booking.ACCOUNT


def give_question(t: Translator, offer: Offer) -> str:
    return lines(
        t("plastic-give-question", digits=ending(offer.card.number), customer=customer_in(t, offer.session)),
        t("plastic-new-number") if offer.card.status == Status.UNKNOWN else None,
        t("spend-needs-consent") if offer.needs_consent else None,
    )


def give_label(t: Translator, offer: Offer) -> str:
    return t.plain("button-give-card", customer=customer_in(t, offer.session))


def block_question(t: Translator, session: CounterSession, number: str) -> str:
    return lines(
        t("plastic-block-question", digits=ending(number), customer=customer_in(t, session)), t("plastic-block-means")
    )


def block_label(t: Translator, number: str) -> str:
    return t.plain("button-block-card", digits=ending(number))
