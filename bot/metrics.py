"""Defines what `/metrics` reports. Counters are per process; gauges are read from the shared database."""

from prometheus_client import Counter, Gauge, Histogram

UPDATES = Counter("loyalty_updates", "Telegram updates, by how they ended", ["result"])
MESSAGES = Counter("loyalty_messages", "Attempts to deliver an outbox message", ["result"])
OPERATIONS = Counter("loyalty_operations", "Operations that reached an end", ["kind", "state"])
LEAT_SECONDS = Histogram("loyalty_leat_seconds", "Duration of calls to Leat", ["result"])
OPEN_OPERATIONS = Gauge("loyalty_open_operations", "Operations that have not ended", ["state"])
BACKLOG = Gauge("loyalty_backlog", "Rows that wait in the inbox and the outbox", ["queue"])
