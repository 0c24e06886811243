"""Faults that the bot is known to have. A run steps around each one, unless `--with` names it."""

OPEN_IN_A_BACKUP = "open in a backup"
STALE_ADDRESS = "stale address"
STALE_USERNAME = "stale username"
ACROSS_MIDNIGHT = "asked before midnight, sent after"
BRANCH_UNDOES_ELSEWHERE = "a branch undoes elsewhere"

HELD_BACK = frozenset({OPEN_IN_A_BACKUP, STALE_ADDRESS, STALE_USERNAME, ACROSS_MIDNIGHT, BRANCH_UNDOES_ELSEWHERE})
