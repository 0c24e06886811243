"""Keeps the judge's own books: each thing that a report may count, and when it was undone."""

from dataclasses import dataclass, field
from decimal import Decimal
from math import inf

from tests.simulation.judge.model import BY_CUSTOMER, REWARDS
from tests.simulation.judge.reading import PURCHASE, time_of
from tests.simulation.judge.reports import rows

ISSUED = "issued"
SPENT = "spent"
REVERSED = "reversed"
CARRIED = "carried over from paper"
COLUMNS = (
    dict.fromkeys(("sale", "give", "claim"), ISSUED)
    | dict.fromkeys(REWARDS, SPENT)
    | dict.fromkeys(("take", "refund"), REVERSED)
    | {"paper": CARRIED}
)
SALES = ("sale", "claim")
REVERSALS = ("reverse", "unredeem")
CUSTOMERS = "Customers, in the chat"
OUTSIDE = "Till and portal"


@dataclass(eq=False)
class Line:
    at: float
    contact: str | None = None
    shop: str | None = None
    by: str = OUTSIDE
    credits: int = 0
    column: str | None = None
    """A reversal has none, because it counts only through what it undoes."""
    money: Decimal | None = None
    """This is what the line adds to the turnover."""
    amount: Decimal | None = None
    """This is what was bought or refunded through the bot, in any unit."""
    is_sale: bool = False
    origin: str | None = None
    """Only what the bot did not book has this."""
    title: str | None = None
    place: int = 0
    """This is the line's place in the export, if it has one."""
    target: "Line | None" = None
    """This is the sale of a refund, or what a reversal undoes."""
    refunds: list = field(default_factory=list)
    reversals: list = field(default_factory=list)

    @property
    def seller(self):
        return self.target.by if self.target else self.by

    def stands(self, at=inf):
        """Says whether the line had been made by then, and not been undone."""
        undone_by = list(self.reversals)
        if self.column and self.target:
            # The bot reverses what refunds have left. A reversal outside it takes the whole sale, on top of them.
            undone_by += [each for each in self.target.reversals if each.by != OUTSIDE]
        return self.at < at and not any(each.stands(at) for each in undone_by)

    def is_a_purchase(self, at=inf):
        """Says whether the line was a sale then, which it is not once it has been refunded in full."""
        refunded = -sum(each.amount for each in self.refunds if each.stands(at))
        return self.is_sale and self.stands(at) and not (refunded and refunded >= self.amount)


class Books:
    """The export says which requests were done, and when. Those cells are checked on their own."""

    def __init__(self, model):
        self.model = model
        self.evidence = evidence = model.evidence
        self.done = [
            (row, model.by_ref[row["Reference"]])
            for row in evidence.export
            if row["State"] == "done" and row["Reference"] in model.by_ref
        ]
        self._by_ref = {}
        for row, request in self.done:
            if request.kind in (*COLUMNS, *REVERSALS):
                self._by_ref[row["Reference"]] = self._of_the_bot(row, request)
        for row, request in self.done:
            self._tie(self._by_ref.get(row["Reference"]), request)
        for row, request in self.done:
            if request.kind in REVERSALS:
                _count_if_repeated(self._by_ref[row["Reference"]], request)
        self.lines = [line for line in (*self._by_ref.values(), *self._outside()) if line.column]

    def _of_the_bot(self, row, request):
        ref = row["Reference"]
        entry = self.model.entry_of(ref)
        on_a_managers_word = [receipt.credits for receipt in self.model.receipts[ref] if receipt.says_done]
        amount = request.amount and (-request.amount if request.kind == "refund" else request.amount)
        return Line(
            time_of(row),
            entry.contact.uuid if entry else row["Leat contact"] or self._only_contact(request),
            request.shop,
            CUSTOMERS if request.kind in BY_CUSTOMER else request.act.name,
            entry.credits if entry else [0, *on_a_managers_word][-1] or 0,
            COLUMNS.get(request.kind),
            amount if request.unit == PURCHASE else None,
            amount,
            is_sale=request.kind in SALES,
            title=request.title if request.kind in REWARDS else None,
            place=len(self._by_ref),
        )

    def _only_contact(self, request):
        contacts = self.model.contacts(request)
        return next(iter(contacts)) if len(contacts) == 1 else None

    def _tie(self, line, request):
        if not (target := self._by_ref.get(request.target)):
            return
        if request.kind == "collect":
            target.shop = request.shop
        elif request.kind in ("refund", *REVERSALS):
            line.target = target
            (target.refunds if request.kind == "refund" else target.reversals).append(line)

    def _outside(self):
        """Returns the lines of what the bot did not book, and ties its reversals to what they undo."""
        evidence = self.evidence
        ours = {row["Leat transaction"] for row in evidence.export}
        by_uuid = {entry.uuid: line for ref, line in self._by_ref.items() if (entry := self.model.entry_of(ref))}
        undone = {uuid for uuid, line in by_uuid.items() if any(each.stands() for each in line.reversals)}
        entries = [entry for entry in (*evidence.earlier, *evidence.ledger) if entry.uuid not in ours]
        found = {entry.uuid: self._of_leat(entry) for entry in entries}
        for uuid, mirror in rows.reversals_outside(evidence, ours, undone).items():
            found[mirror.uuid].column = None
            if line := found.get(uuid) or by_uuid.get(uuid):
                line.reversals.append(found[mirror.uuid])
        return found.values()

    def _of_leat(self, entry):
        origin = rows.origin(self.evidence, entry)
        is_money = origin == rows.PURCHASE and entry.unit_name == PURCHASE
        return Line(
            rows.time_at_leat(self.evidence, entry),
            entry.contact.uuid,
            entry.shop_uuid,
            credits=entry.credits,
            column=SPENT if entry.reward else ISSUED if entry.credits >= 0 else REVERSED,
            money=entry.unit_value.copy_sign(entry.credits) if is_money else None,
            is_sale=origin in (rows.PURCHASE, rows.TILL) and entry.credits >= 0,
            origin=origin,
            title=entry.reward and entry.reward.title,
        )

    def within(self, span, shop=None):
        """Returns what counts in the span. What was undone only after its end still does."""
        return [each for each in self.lines if each.at in span and each.stands(span.end) and shop in (None, each.shop)]

    def corrections(self, span, shop=None):
        """Returns the credits and the turnover by which reversals in the span changed the time before it."""
        earlier = [each for each in self.lines if each.at < span.start and shop in (None, each.shop)]
        changes = [(each, each.stands(span.end) - each.stands(span.start)) for each in earlier]
        credits = sum(each.credits * change for each, change in changes)
        return credits, sum((each.money or 0) * change for each, change in changes)

    def turnovers_of(self, ref):
        """Returns what a row of the export may add to the turnover. None is for what was not booked or is not money."""
        return _turnovers(self._by_ref[ref]) if ref in self._by_ref else {None}


def _count_if_repeated(reversal, request):
    """Makes a reversal that landed a second time a line of its own, with credits and no money."""
    target = reversal.target
    if target and any(each.place < reversal.place and each.stands() for each in target.reversals):
        target.reversals.remove(reversal)
        reversal.target = None
        reversal.column = SPENT if request.kind == "unredeem" else REVERSED


def _turnovers(line):
    if line.column or not line.target:
        return {line.money}
    refunds = [each for each in line.target.refunds if not any(undo.stands() for undo in each.reversals)]
    return {each and -each - sum(refund.money for refund in refunds) for each in _turnovers(line.target)}
