"""Counts the writes whose outcome was unknown, and who had to settle them."""

UNKNOWN = "unknown outcomes"
NEEDED_A_MANAGER = "unknown outcomes that needed a manager"
APPLIED = "unknown outcomes that Leat had carried out"
SETTLED_ALONE = "of those, settled alone"


def counts(witness):
    """Counts the unknown outcomes by how they were settled.

    An operation is settled alone only if nobody was asked: finding it after the question does not count.
    """
    shown = [message.text for _, message in witness.evidence.shown if "A manager can check" in message.text]
    unknown = [
        op
        for op in witness.operations.values()
        if not op.settling.late_of and (op.settling.proof in ("tag", "fit") or _was_asked(op, shown))
    ]
    applied = [op for op in unknown if _first_attempt_landed(witness, op)]
    return {
        UNKNOWN: len(unknown),
        NEEDED_A_MANAGER: sum(_was_asked(op, shown) for op in unknown),
        APPLIED: len(applied),
        SETTLED_ALONE: sum(not _was_asked(op, shown) for op in applied),
    }


def _was_asked(op, questions):
    return bool(op.settling.needs_person or op.settling.decided_by) or any(
        f"\n{op.ref} · " in text for text in questions
    )


def _first_attempt_landed(witness, op):
    """Says whether a write landed, leaving out one that Leat carried out only because a manager sent it again."""
    acts = witness.evidence.acts
    writes = witness.evidence.writes
    resent = [act.at for act in acts if act.label and "Send again" in act.label and op.ref in act.button]
    return any(write.ref == op.ref and write.landed_at and all(write.at < at for at in resent) for write in writes)
