"""Holds the steps that an operation may take, and the one function that takes them."""

from copy import deepcopy
from dataclasses import replace

from bot.store.records.operations import OPEN, Operation, State

STEPS: dict[State, set[State]] = {
    State.QUEUED: {State.ASKING, State.HELD, State.SENT, State.UNKNOWN, State.DONE, State.REFUSED, State.CANCELLED},
    State.ASKING: {State.QUEUED, State.CANCELLED},
    State.HELD: {State.QUEUED, State.CANCELLED},
    State.SENT: {State.QUEUED, State.UNKNOWN, State.DONE, State.REFUSED},
    State.UNKNOWN: {State.QUEUED, State.DONE, State.REFUSED, State.CANCELLED},
    State.DONE: set(),
    State.REFUSED: set(),
    State.CANCELLED: set(),
}
RETRIED = (State.QUEUED, State.UNKNOWN)
"""An operation can stay in one of these states for another try."""


def move(op: Operation, state: State, now: float, *, due_at: float | None = None) -> None:
    """Takes one step. The worker takes an open operation further at `due_at`, which by default is at once."""
    stays = state == op.state and state in RETRIED
    if not stays and state not in STEPS[op.state]:
        raise ValueError(f"{op.ref} cannot go from {op.state} to {state}")
    op.state = state
    op.due_at = due_at or now
    if state == State.SENT:
        op.sent_at = now
        op.sends += 1
    elif state == State.UNKNOWN:
        op.sent_at = op.sent_at or op.created_at  # after a restore, nobody knows when
    elif state not in OPEN:
        op.finished_at = now
        op.approval.mentions = None  # only its question needed it, and it may hold somebody's address
        op.due_at = now + 1 if op.may_have_landed else None  # the first attempt may still land, so it stays watched


def copy_in_doubt(op: Operation) -> Operation:
    """Returns a copy for an attempt that landed after its operation had ended. It starts out as `unknown`."""
    return replace(deepcopy(op), state=State.UNKNOWN)
