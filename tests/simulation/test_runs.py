"""A failure names its seed; `make soak ARGS="--seed N --requests M"` replays it."""

import os
import subprocess
import sys

import pytest

from tests.simulation import doubts, runs, stamps
from tests.simulation.people import KINDS

REQUESTS = 50
SEEDS = range(4)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_storm_of_faults(seed):
    verdict = runs.storm(seed, REQUESTS)
    assert verdict.faults == {}, f'make soak ARGS="--seed {seed} --requests {REQUESTS}"'
    assert all(verdict.counts[name] for name in ("crashes", "approvals", doubts.SETTLED_ALONE))
    assert verdict.counts["sales kept without Wi-Fi"] >= 5 and verdict.counts["kept sales booked"]
    assert verdict.counts["operations"] > REQUESTS / 2
    if stamps.is_a_stamp_shop(seed):
        assert all(verdict.counts[name] for name in ("counts booked by a tap in the chat", "paper cards booked"))


def test_one_of_those_storms_is_in_a_stamp_shop():
    assert any(map(stamps.is_a_stamp_shop, SEEDS))


@pytest.mark.parametrize(
    ("kind", "tags_hidden"),
    [(kind, True) for kind in KINDS] + [("sale", False), ("named spend", False), ("app sale", True)],
)
def test_a_crash_at_every_step(kind, tags_hidden):
    verdict = runs.every_step(kind, tags_hidden)
    assert verdict.faults == {}
    assert verdict.counts["crashes"] >= 8
    assert verdict.counts[doubts.SETTLED_ALONE] == verdict.counts[doubts.APPLIED]


def test_a_seed_replays_exactly():
    """A seed replays in another process too, where sets have another order."""
    script = "from tests.simulation import runs; print(ascii(runs.storm(5, 15).transcript))"
    another_order = {"PYTHONHASHSEED": "2" if os.environ.get("PYTHONHASHSEED") == "1" else "1"}
    there = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | another_order, capture_output=True, check=True
    )
    here = ascii(runs.storm(5, 15).transcript)
    assert "Sale of" in here and there.stdout.decode().strip() == here
