"""Holds Leat's error codes for calls that the bot never makes, which `bot.leat.Code` therefore lacks."""

IDENTIFIER_EXISTS = 60006
IDENTIFIER_LINKED = 60014
