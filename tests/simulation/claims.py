"""Measures how often an owner is told of an effect, with and without one. As a program it prints the manual's table."""

from random import Random

from bot.loyalty.campaigns.results import Result
from bot.store.records.campaigns import DeliveryState
from bot.store.tallies import Tally

SIZES = (30, 100, 300, 1000, 3000)


def _tally(held_back, bought, people, *, is_final=True):
    state = DeliveryState.HELD_BACK if held_back else DeliveryState.SENT
    return Tally(1, state, None, held_back, True, people, 0, bought, open_since=None if is_final else 1)


def _buyers(random, people, share):
    return sum(random.random() < share for _ in range(people))


def looks_at_one_send(random, size, share, lift):
    """Yields what an owner sees who looks once while the 14 days run, and once after them."""
    half = size // 2
    shares = {False: share + lift, True: share}
    for is_final, part in ((False, 0.5), (True, 1)):
        groups = [_tally(held, _buyers(random, half, shares[held] * part), half, is_final=is_final) for held in shares]
        yield Result(groups, keeps_growing=False).extra_visits


def looks_at_a_reminder(random, size, share, lift):
    """Yields what an owner sees who looks every day.

    People come in over 90 days, and each is held back by the toss of a coin.
    """
    bought = [0, 0]
    people = [0, 0]
    for day in range(90):
        for _ in range(size * (day + 1) // 90 - size * day // 90):
            held = random.random() < 0.5
            people[held] += 1
            bought[held] += random.random() < share + lift * (not held)
        yield Result([_tally(held, bought[held], people[held]) for held in (False, True)], True).extra_visits


def share_that_claims(looks, size, share, lift=0.0, runs=1000):
    """Returns the share of owners who are told at any look that the message helped, or that it harmed."""
    random = Random(size)
    claims = (any(each and not each.includes_zero for each in looks(random, size, share, lift)) for _ in range(runs))
    return sum(claims) / runs


if __name__ == "__main__":
    for size in SIZES:
        shares = [
            share_that_claims(looks, size, 0.3, lift, runs=5000)
            for lift in (0, 0.2)
            for looks in (looks_at_one_send, looks_at_a_reminder)
        ]
        print(f"| {size:,} |", *(f"{share:.1%} |" for share in shares))
