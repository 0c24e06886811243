"""Joins, claims and merges hold under faults. `make soak ARGS="--only moves --seed N --requests M"` replays a storm."""

import pytest

from tests.simulation.moves import runs

SEED = 32
REQUESTS = 35


def test_a_storm_with_moves():
    verdict = runs.storm(SEED, REQUESTS)
    assert verdict.faults == {}
    happened = (
        "crashes",
        "anonymous contacts made",
        "claims carried out",
        "merges carried out",
        "moves said to add up",
    )
    assert all(verdict.counts[name] for name in happened), verdict.counts


@pytest.mark.parametrize(
    ("kind", "done"),
    [("join", "anonymous contacts made"), ("claim", "claims carried out"), ("merge", "merges carried out")],
)
def test_a_crash_at_every_step(kind, done):
    verdict = runs.every_step(kind)
    assert verdict.faults == {}
    assert verdict.counts["crashes"] >= 6
    dropped = verdict.counts["moves dropped by a manager"]  # One crash comes between `sent` and the write.
    assert dropped <= 1
    assert verdict.counts[done] + dropped == verdict.counts["crashes"] + 1
    assert verdict.counts["moves said not to add up"] == 0
