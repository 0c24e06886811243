"""Holds the Telegram chat: the inbox, handlers, views and the outbox."""
