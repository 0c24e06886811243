"""Arguments that several staff commands share."""

from bot.chat.parsing import amounts, text
from bot.chat.parsing.measures import Measures
from bot.chat.visits import StaffVisit
from bot.loyalty.core import Core
from bot.loyalty.problems import Mistyped
from bot.store import outbox


async def measures(core: Core) -> Measures:
    return Measures(core.settings.currency, core.settings.max_amount, await core.catalogue.units.get_or({}))


def no_arguments(visit: StaffVisit) -> None:
    if visit.message and visit.arguments:
        raise Mistyped("left-over", text=visit.arguments[:40])


async def reference(visit: StaffVisit) -> tuple[str, str]:
    """REF and what follows it. Replying to a receipt stands for its REF."""
    first, _, rest = visit.arguments.partition(" ")
    if ref := text.reference(first):
        return ref, rest
    replied = visit.message.reply_to_message if visit.message else None
    # A mistyped reference must not fall back on the receipt that happens to be replied to.
    looks_mistyped = any(map(str.isdigit, first)) and first[:1].isalpha() and len(first) in (5, 6, 7)
    looks_mistyped = looks_mistyped and not amounts.is_money(first, visit.core.settings.currency)
    if replied and not looks_mistyped:
        async with visit.core.db.read() as db:
            ref = await outbox.subject_of(db, visit.chat_id, replied.message_id)
        if not ref and replied.from_user and replied.from_user.id == visit.kit.bot.id:
            ref = text.reference_in(replied.text or "")
    if not ref:
        raise Mistyped("ref-missing")
    return ref, visit.arguments
