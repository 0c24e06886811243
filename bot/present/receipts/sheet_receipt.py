"""Words what a sheet's receipt says in place of a single token's, and how many of its codes were claimed."""

from bot.loyalty.counter.sheets import Standing
from bot.loyalty.journal.entries import RESTORED
from bot.loyalty.kinds.sheet import DEMOTED
from bot.present.markup import lines
from bot.present.translator import Translator
from bot.store.records.operations import IN_DOUBT, Operation, State


def status(t: Translator, sheet: Operation) -> str | None:
    """Returns None where the words for any other operation are right."""
    if sheet.state == State.DONE:
        return t("sheet-worth", credits=t.credits(sheet.credits))
    if sheet.state == State.HELD:
        return t("sheet-held", reason=_held_for(t, sheet), until=t.when(sheet.due_at))
    if sheet.awaits_manager:
        return t("sheet-interrupted")
    if sheet.state in IN_DOUBT or (sheet.state == State.QUEUED and not sheet.sending.delayed):
        return t("sheet-making")
    return None


def _held_for(t: Translator, sheet: Operation) -> str:
    reason = sheet.approval.held_for
    if reason == RESTORED:
        return t("sheet-held-restored")
    return t("held-demoted" if reason == DEMOTED else f"held-{reason}")


def counts(t: Translator, standing: Standing) -> str:
    sheet = standing.sheet
    return lines(
        t("sheet-claimed", claimed=standing.claimed, size=sheet.item.sheet_size),
        t("sheet-under-way", count=standing.under_way) if standing.under_way else None,
        _withdrawal(t, standing),
        t("sheet-restored-count") if standing.was_restored else None,
        t("sheet-restored-live") if standing.was_restored and standing.can_be_withdrawn else None,
    )


def _withdrawal(t: Translator, standing: Standing) -> str | None:
    ending = standing.sheet.ending
    if not ending.withdrawn_at:
        return None
    when = t.when(ending.withdrawn_at)
    return t("sheet-withdrawn", count=len(standing.unclaimed), name=ending.withdrawn_by or "", when=when)
