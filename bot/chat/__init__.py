"""Everything Telegram: the inbox, handlers, parsing, rendering and the outbox."""
