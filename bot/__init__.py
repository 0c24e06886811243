"""Runs a Telegram bot in front of a shop's Leat loyalty programme."""

__version__ = "1.2.0"
