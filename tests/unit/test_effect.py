"""Tests the range of extra visits, and how often chance alone makes it claim something."""

from random import Random

import pytest

from bot.durations import DAY
from bot.loyalty.campaigns.effect import Group, newcombe
from bot.sandbox import cafe, past, past_campaigns
from bot.sandbox.leat.programme import Programme
from tests.simulation.claims import SIZES, looks_at_a_reminder, looks_at_one_send, share_that_claims


@pytest.mark.parametrize(
    ("told", "held_back", "low", "high"),
    [((56, 70), (48, 80), 0.0524, 0.3339), ((9, 10), (3, 10), 0.1705, 0.8090), ((0, 10), (0, 20), -0.1611, 0.2775)],
)
def test_newcombes_own_examples(told, held_back, low, high):
    assert newcombe(Group(*told), Group(*held_back)) == pytest.approx((low, high), abs=0.00005)


@pytest.mark.slow
@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("share", [0.1, 0.5])
def test_one_send_without_an_effect_claims_one_in_about_5_percent(size, share):
    assert share_that_claims(looks_at_one_send, size, share) <= 0.07  # 5%, and what 1,000 runs can add to it


@pytest.mark.slow
@pytest.mark.parametrize("size", SIZES)
def test_daily_looks_at_a_reminder_without_an_effect_stay_within_5_percent(size):
    assert share_that_claims(looks_at_a_reminder, size, 0.3, runs=300) <= 0.05


@pytest.mark.parametrize(("looks", "size"), [(looks_at_one_send, 300), (looks_at_a_reminder, 600)])
def test_a_planted_effect_is_found(looks, size):
    assert share_that_claims(looks, size, 0.3, lift=0.2, runs=200) >= 0.9


@pytest.mark.parametrize("day", range(7))
def test_the_demo_has_one_of_each_on_any_day_of_the_week(day):
    programme = Programme(lambda: (20_800 + day + day / 7) * DAY, Random())
    cafe.stock(programme)
    members = past.trade(programme)
    agreed = {each.contact.uuid for each in past_campaigns.agreed_among(members, programme.clock())}
    verdicts = []
    for sent in past_campaigns.plant(programme, members):
        came = {row.contact.uuid for row in programme.ledger if row.unit_value and 0 <= row.at - sent.at < 14 * DAY}
        groups = (Group(len(came & group), len(group)) for group in (agreed - sent.held_back, sent.held_back))
        verdicts.append(newcombe(*groups).includes_zero)
    assert verdicts == [True, False]
