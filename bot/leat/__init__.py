"""Provides a typed client for Leat's API. It knows neither Telegram nor the database."""

from bot.leat.client import Leat
from bot.leat.errors import Code, KeyRejected, LeatError, Refused, TooLarge, Unavailable, Unknown

__all__ = ["Code", "KeyRejected", "Leat", "LeatError", "Refused", "TooLarge", "Unavailable", "Unknown"]
