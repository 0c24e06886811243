"""Names lengths of time, in seconds. A calendar day of the shop is a `loyalty.periods.Period`."""

MINUTE = 60
HOUR = 60 * MINUTE
DAY = 24 * HOUR
