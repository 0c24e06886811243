"""The table of kinds and the table of states refuse what is incomplete, and nothing goes around them."""

import ast
import re
from pathlib import Path

import pytest

from bot.loyalty.campaigns import stages
from bot.loyalty.campaigns.planning import CAMPAIGN_KINDS
from bot.loyalty.journal import limits, states
from bot.loyalty.journal.rules import Booking
from bot.loyalty.kinds import KINDS, Kinds
from bot.loyalty.kinds.base import CreditWrite
from bot.loyalty.kinds.sale import Sale
from bot.store.records.campaigns import Campaign, Stage
from bot.store.records.operations import OPEN, Kind, Operation, State

OTHERS = [type(rules) for kind, rules in KINDS.items() if kind != Kind.SALE]
SALE = {name: value for name, value in vars(Sale).items() if not name.startswith("_")}
SOURCE = {path: ast.parse(path.read_text()) for path in Path("bot").rglob("*.py") if "sandbox" not in path.parts}


def table_with(members):
    return Kinds(*OTHERS, type("NewKind", (CreditWrite,), members))


def test_a_complete_kind_is_taken():
    assert set(table_with(SALE)) == set(Kind)


@pytest.mark.parametrize("name", sorted(set(SALE) - {"price", "enter"}))
def test_forgetting_a_trait_or_a_method_fails_at_once(name):
    with pytest.raises(TypeError, match=f"NewKind.* {name}|NewKind.*'{name}'"):
        table_with({key: value for key, value in SALE.items() if key != name})


@pytest.mark.parametrize("guard", limits.ON_STAFF)
def test_forgetting_a_guard_fails_at_once(guard):
    members = SALE | {"guards": tuple(each for each in Sale.guards if each is not guard)}
    with pytest.raises(TypeError, match=f"NewKind needs {guard.__name__}"):
        table_with(members)
    assert table_with(members | {"exempt_from": (guard,)})


def test_a_reward_cannot_claim_to_carry_our_tag():
    with pytest.raises(TypeError, match="takes no tag"):
        table_with(SALE | {"books": Booking.REWARD})


def test_what_moves_credits_cannot_claim_that_a_resend_is_safe():
    with pytest.raises(TypeError, match="sale moves credits"):
        table_with(SALE | {"resend_is_safe": True})


@pytest.mark.parametrize("classes", [OTHERS, [*OTHERS, Sale, Sale]], ids=["unregistered", "twice"])
def test_each_kind_has_exactly_one_class(classes):
    with pytest.raises(TypeError, match="one class for sale"):
        Kinds(*classes)


def test_only_the_kinds_name_a_kind():
    naming = {
        path.parent.name
        for path, tree in SOURCE.items()
        for node in ast.walk(tree)
        if (isinstance(node, ast.Attribute) and ast.unparse(node.value) == "Kind")
        or (isinstance(node, ast.Compare) and re.search(r"\bop\.kind (==|!=|in|not in) [('{\[]", ast.unparse(node)))
    }
    assert naming == {"kinds"}


def sets_a_state(node):
    if isinstance(node, ast.Attribute):
        return node.attr == "state" and isinstance(node.ctx, ast.Store)
    if not isinstance(node, ast.Call):
        return False
    function = ast.unparse(node.func).rpartition(".")[2]
    if function == "setattr":
        return ast.unparse(node.args[1]) == "'state'"
    return function in ("replace", "Operation") and any(each.arg == "state" for each in node.keywords)


@pytest.mark.parametrize(
    "line",
    [
        "op.state = x",
        "replace(op, state=x)",
        "dataclasses.replace(op, state=x)",
        "setattr(op, 'state', x)",
        "Operation(state=x)",
    ],
)
def test_each_way_to_set_a_state_is_noticed(line):
    assert any(map(sets_a_state, ast.walk(ast.parse(line))))


def test_only_the_tables_of_steps_set_a_state():
    setting = {path.name for path, tree in SOURCE.items() if any(map(sets_a_state, ast.walk(tree)))}
    assert setting == {"stages.py", "states.py"}  # a campaign's, and an operation's


@pytest.mark.parametrize(
    ("old", "new"),
    [(State.HELD, State.SENT), (State.UNKNOWN, State.SENT), (State.SENT, State.CANCELLED), (State.DONE, State.QUEUED)],
)
def test_a_step_that_is_not_in_the_table_is_refused(old, new):
    op = Operation(key="k", kind=Kind.SALE, shop_uuid="s", created_at=1, state=old)
    with pytest.raises(ValueError, match="cannot go"):
        states.move(op, new, 2)
    assert (op.state, op.sends) == (old, 0)


def test_the_manuals_diagram_is_the_table():
    drawn = re.findall(r"(?m)^    ([a-z]+) --> ([a-z]+)", Path("docs/architecture.md").read_text())
    assert {state for state in State if states.STEPS[state]} == set(OPEN)
    assert set(drawn) == {(old, new) for old, steps in states.STEPS.items() for new in steps}


@pytest.mark.parametrize(
    ("old", "new"), [(Stage.DRAFT, Stage.SENDING), (Stage.STOPPED, Stage.SENDING), (Stage.DONE, Stage.PAUSED)]
)
async def test_a_stage_that_is_not_in_the_table_is_refused(old, new):
    campaign = Campaign(ref="r", key="k", kind="announcement", state=old, created_at=1)
    with pytest.raises(ValueError, match="cannot go"):
        await stages.move(None, None, campaign, new)
    assert campaign.state == old


def test_the_table_of_stages_is_whole_and_every_kind_of_campaign_has_its_traits():
    assert set(stages.STEPS) == set(Stage)
    assert {kind: rules.recurs for kind, rules in CAMPAIGN_KINDS.items()} == {
        "announcement": False,
        "expiring": True,
        "close": True,
        "new": True,
        "away": True,
    }
