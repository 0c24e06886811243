"""Carries updates in and messages out: the connection, the inbox, the outbox, pacing and sending."""
