"""The range of extra visits, and how often chance alone makes it claim something."""

from random import Random

import pytest

from bot.loyalty.outreach.effect import Group, newcombe
from bot.loyalty.outreach.results import Result
from bot.store.deliveries import Fate, Tally

SIZES = (30, 100, 300, 1000, 3000)
RUNS = 1000


@pytest.mark.parametrize(
    ("told", "held_back", "low", "high"),
    [((56, 70), (48, 80), 0.0524, 0.3339), ((9, 10), (3, 10), 0.1705, 0.8090), ((0, 10), (0, 20), -0.1611, 0.2775)],
)
def test_newcombes_own_examples(told, held_back, low, high):
    assert newcombe(Group(*told), Group(*held_back)) == pytest.approx((low, high), abs=0.00005)


def _tally(held_back, bought, people, *, is_final=True):
    return Tally(1, Fate.HELD_BACK if held_back else Fate.SENT, held_back, True, is_final, people, 0, bought, 1.0)


def _buyers(random, people, share):
    return sum(random.random() < share for _ in range(people))


def _looks_at_one_send(random, size, share, lift):
    """The owner looks once while the 14 days run, and once after them."""
    half, shares = size // 2, {False: share + lift, True: share}
    for is_final, part in ((False, 0.5), (True, 1)):
        groups = [_tally(held, _buyers(random, half, shares[held] * part), half, is_final=is_final) for held in shares]
        yield Result(groups, keeps_growing=False).extra_visits


def _looks_at_a_reminder(random, size, share, lift):
    """People come in over 90 days, each by the toss of a coin, and the owner looks every day."""
    bought, people = [0, 0], [0, 0]
    for day in range(90):
        for _ in range(size * (day + 1) // 90 - size * day // 90):
            held = random.random() < 0.5
            people[held] += 1
            bought[held] += random.random() < share + lift * (not held)
        yield Result([_tally(held, bought[held], people[held]) for held in (False, True)], True).extra_visits


def share_that_claims(looks, size, share, lift=0.0, runs=RUNS):
    """Of the owners who are told at any look that it helped, or that it harmed."""
    random = Random(size)
    claims = (any(each and not each.includes_zero for each in looks(random, size, share, lift)) for _ in range(runs))
    return sum(claims) / runs


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("share", [0.1, 0.5])
def test_one_send_without_an_effect_claims_one_in_about_5_percent(size, share):
    assert share_that_claims(_looks_at_one_send, size, share) <= 0.07  # 5%, and what 1,000 runs can add to it


@pytest.mark.parametrize("size", SIZES)
def test_daily_looks_at_a_reminder_without_an_effect_stay_within_5_percent(size):
    assert share_that_claims(_looks_at_a_reminder, size, 0.3, runs=300) <= 0.05


@pytest.mark.parametrize(("looks", "size"), [(_looks_at_one_send, 300), (_looks_at_a_reminder, 600)])
def test_a_planted_effect_is_found(looks, size):
    assert share_that_claims(looks, size, 0.3, lift=0.2, runs=200) >= 0.9
