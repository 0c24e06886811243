"""Lengths of time, in seconds. A calendar day of the shop is a `loyalty.periods.Period`."""

HOUR = 3600
DAY = 24 * HOUR
