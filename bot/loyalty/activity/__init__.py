"""Follows Leat's history, and tells customers what happened outside the bot."""
