"""Tests which arguments leave the customer out, and which messages are a booking and nothing else."""

import pytest

from bot.present.parsing import arguments
from tests.unit.test_parsing import MEASURES


@pytest.mark.parametrize("typed", ["", "6", "6 paper card", "12,50", "€ 12.50", "12.50€", "1 250", "6 бумажная карта"])
def test_a_figure_with_a_reason_names_nobody(typed):
    assert arguments.names_nobody(typed, "EUR")


@pytest.mark.parametrize(
    "typed",
    [
        "ben 6",
        "1234 6 gift",
        "1234 100",
        "AB12 6",
        "6 for @ben",
        "6 gift 40012345",
        "6 K7M4 XP92",
        "6 x b@x.example",
    ],
)
def test_whatever_can_be_a_customer_counts_as_one(typed):
    assert not arguments.names_nobody(typed, "EUR")


@pytest.mark.parametrize(
    ("typed", "is_one"),
    [
        *((each, True) for each in ("4", "4,50 €", "1.250", "anna@example.com 4", "4.50 @anna")),
        *((each, False) for each in ("24.05.1990", "2 coffees please", "Invoice 12 to boss@example.com", "WELCOME1")),
    ],
)
def test_a_booking_has_no_other_word(typed, is_one):
    assert arguments.is_a_booking(typed, MEASURES) == is_one
