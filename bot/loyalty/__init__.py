"""The rules: linking, the journal, settling, refunds, limits and reports. No Telegram types."""
