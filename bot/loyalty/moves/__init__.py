"""What each kind of operation reads, writes and searches for at Leat."""

from bot.loyalty.moves.base import Finding, Move
from bot.loyalty.moves.credits import CreditMove
from bot.loyalty.moves.handovers import CollectMove, VoucherMove
from bot.loyalty.moves.token import TokenMove
from bot.store.records import Kind

__all__ = ["MOVES", "Finding"]

MOVES: dict[Kind, Move] = dict.fromkeys(Kind, CreditMove()) | {
    Kind.TOKEN: TokenMove(),
    Kind.COLLECT: CollectMove(),
    Kind.VOUCHER: VoucherMove(),
}
