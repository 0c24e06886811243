"""Words what a newly linked customer is told about the gifts and the invitation that they came by."""

from dataclasses import replace

from bot.chat.screens import Screen
from bot.chat.views.reader import Reader
from bot.leat.models import Clause
from bot.loyalty.core import Core
from bot.loyalty.members import welcomes
from bot.loyalty.problems import Problem
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.required import required
from bot.store.records.operations import Operation, State
from bot.store.records.welcomes import WelcomeData


def prize(t: Translator, incentive: Clause | None) -> str | None:
    given = incentive.data if incentive else None
    if given and given.promotion:
        return t.plain("invite-voucher", title=t.title(given.promotion.name))
    return t.credits(given.points) if given and given.points else None


async def invitation_terms(core: Core, t: Translator) -> str | None:
    """Says what an invited member gets, and when, if Leat tells."""
    terms = await welcomes.invitation_terms(core)
    if not (theirs := prize(t, terms.referred_contact_incentive)):
        return None
    condition = terms.completion_event.data if terms.completion_event else None
    if condition and condition.number_of_transactions:
        return t("invited-prize-after", prize=theirs, count=condition.number_of_transactions)
    return t("invited-prize", prize=theirs)


async def linked(core: Core, t: Translator, email: str | None, welcome: WelcomeData, account: str | None) -> str:
    """Words the one message that follows a new link. `account` is the balance, or a gift's receipt."""
    unpaid = [
        t("gift-unpaid", amount=t.amount(each.purchase, each.unit), why=t.problem(Problem(each.problem, **each.values)))
        for each in welcome.unpaid
    ]
    invitation = None
    if welcome.invited:
        invitation = lines(t("invited-joined"), await invitation_terms(core, t))
    elif welcome.invited is False:
        invitation = t("invited-not-new")
    head = t("linked", email=email) if email else t("onetap-joined")
    return "\n\n".join(filter(None, (head, account, *unpaid, invitation)))


async def on_receipt(reader: Reader, op: Operation, receipt: Screen) -> Screen:
    """Puts the welcome around the receipt of a gift that waited for the link. Any other receipt stays as it is."""
    t = reader.t
    core = reader.kit.core
    person = required(reader.person)
    if not (welcome := await welcomes.carried_by(core, person, op)):
        return receipt
    is_paid = op.state == State.DONE and not op.ending.undone_by
    account = lines(t("gift-counted", amount=t.amount(op.amount, op.unit)) if is_paid else None, receipt.text)
    return replace(receipt, text=await linked(core, t, person.email, welcome, account))
