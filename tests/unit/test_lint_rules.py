"""The project's own lint rules refuse what they name, and nothing else."""

import pytest

from lint.rules import complaints


@pytest.mark.parametrize(
    ("path", "source", "is_refused"),
    [
        ("bot/app.py", "a, b = 1, 2", True),
        ("bot/app.py", "a, b = b, a", False),
        ("bot/app.py", "a, b = pair", False),
        ("bot/chat/staff/till.py", "visit.core.db.read()", True),
        ("bot/web/server.py", "core.leat.balance(uuid)", True),
        ("bot/present/door.py", "database = core.db", True),
        ("bot/chat/transport/outbox.py", "core.db.read()", False),
        ("bot/chat/transport/outbox.py", "core.leat.balance(uuid)", True),
        ("bot/loyalty/counter/shift.py", "core.db.read(), core.leat", False),
    ],
)
def test_what_is_refused(path, source, is_refused):
    assert len(list(complaints(path, source))) == is_refused
