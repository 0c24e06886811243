"""Serves a customer. The chat and the Mini App reach every staff operation through this package.

The functions that need no more than a request and a customer are offered here as their kinds define them.
"""

from bot.loyalty.kinds.adjust import give, take
from bot.loyalty.kinds.base import Request
from bot.loyalty.kinds.sale import sell
from bot.loyalty.kinds.token import create_token
from bot.loyalty.kinds.undo import Hints, refund, reverse

__all__ = ["Hints", "Request", "create_token", "give", "refund", "reverse", "sell", "take"]
