"""Whatever a release offered is still there, and still takes the same arguments."""

import json

import pytest

from bot.chat import dispatch, visits  # noqa: F401
from tests.released import RELEASES, interface


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def offered(request):
    return json.loads((request.param / "interface.json").read_text())


def accepts_every_old_call(old, new):
    in_order = [name.strip("=") for name in old if not name.startswith("*")]
    required = {name.strip("*") for name in new if not name.endswith("=")}
    return (
        [name.strip("=") for name in new[: len(in_order)]] == in_order
        and {name.strip("*=") for name in old} <= {name.strip("*=") for name in new}
        and required <= {name.strip("*") for name in old}
    )


@pytest.mark.parametrize(
    ("new", "kept"),
    [
        (["a", "b=", "c=", "*d=", "*e="], True),
        (["a=", "b=", "d="], True),
        (["b=", "a", "*d="], False),
        (["a", "b", "*d="], False),
        (["a", "*b=", "*d="], False),
        (["a", "b="], False),
        (["a", "b=", "*d=", "*e"], False),
    ],
)
def test_what_counts_as_the_same_arguments(new, kept):
    assert accepts_every_old_call(["a", "b=", "*d="], new) == kept


def test_no_customers_button_takes_the_place_of_one_at_the_till():
    # In a private chat, a customer's handler is tried first. These three are the till's own.
    assert visits.customers.taps.keys() & visits.staff.taps.keys() == {"count", "counts", "pick"}


def test_public_imports(offered):
    today = interface.imports()
    assert set(offered["imports"]) - set(today) == set()
    for path, old in offered["imports"].items():
        assert old is None or accepts_every_old_call(old, today[path]), path


def test_messages_commands_buttons_settings_and_stored_names(offered):
    today = interface.names()
    for what, names in offered["names"].items():
        assert set(names) - set(today[what]) == set(), what
