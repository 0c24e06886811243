"""Holds one class for each kind of operation, beside the function that submits it."""

from collections.abc import Callable
from typing import get_type_hints

from bot.loyalty.journal import limits
from bot.loyalty.journal.rules import Asker, Booking, Rules
from bot.loyalty.kinds import adjust, collect, issue, move, paper, plastic, redeem, sale, spend, token, undo, voucher
from bot.store.records.operations import Kind


class Kinds(dict[Kind, Rules]):
    """Maps each kind to its rules. It has no fallback, and refuses whatever is incomplete as the program starts."""

    def __init__(self, *classes: type[Rules]) -> None:
        for each in classes:
            if missing := [trait for trait in get_type_hints(each) if not hasattr(each, trait)]:
                raise TypeError(f"{each.__name__} lacks {', '.join(missing)}")
            for guard in limits.ON_STAFF if each.asked_by == Asker.STAFF else ():
                if (guard in each.guards) == (guard in each.exempt_from):
                    raise TypeError(f"{each.__name__} needs {guard.__name__} in either guards or exempt_from")
            if each.books == Booking.REWARD and each.takes_tag:
                raise TypeError(f"{each.__name__} books a reward, whose call to Leat takes no tag")
        if unclear := [kind for kind in Kind if [each.kind for each in classes].count(kind) != 1]:
            raise TypeError(f"the table needs one class for {', '.join(unclear)}")
        super().__init__({each.kind: each() for each in classes})
        if unsafe := self.where(lambda rules: rules.resend_is_safe and rules.moves_credits):
            raise TypeError(f"{', '.join(unsafe)} moves credits, so a resend is never safe")

    def where(self, holds: Callable[[Rules], bool]) -> list[Kind]:
        return [kind for kind, rules in self.items() if holds(rules)]


KINDS = Kinds(
    sale.Sale,
    adjust.Give,
    adjust.Take,
    paper.Paper,
    plastic.GiveCard,
    plastic.BlockCard,
    plastic.BlockOwnCard,
    undo.Refund,
    undo.Reverse,
    undo.Unredeem,
    redeem.Redeem,
    spend.Spend,
    token.Token,
    token.Claim,
    collect.Collect,
    voucher.UseVoucher,
    issue.Issue,
    move.AddAddress,
    move.Merge,
)
