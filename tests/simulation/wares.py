"""Lists what people choose from, in a café that counts money and in one that has a stamp card."""

from dataclasses import dataclass

AMOUNTS = ("4.40", "4.40", "7.50", "12.50", "30.00", "70.00")


@dataclass(frozen=True)
class Wares:
    typed: tuple
    """Staff type these amounts for a sale."""
    on_the_keypad: tuple
    at_the_till: tuple
    tokens: tuple
    gifts: tuple
    deductions: tuple
    rewards: tuple
    """Customers redeem these by themselves."""
    at_the_counter: tuple


FOR_MONEY = Wares(
    typed=AMOUNTS,
    on_the_keypad=AMOUNTS,
    at_the_till=AMOUNTS,
    tokens=AMOUNTS,
    gifts=(5, 7, 7, 20, 150),
    deductions=(5, 7, 7, 20, 150),
    rewards=("Espresso", "Croissant", "playlist"),
    at_the_counter=("Espresso", "Croissant", "Café playlist", "Slice of cake"),
)
# A coffee takes 9 stamps, so 18 at once and 450 a day are the most without a manager. €80.00 earns 20.
FOR_STAMPS = Wares(
    typed=("1", "2", "2", "1 stamp", "3 visits", "€4.50", "€12.50", "4.50", "4.50", "4.50", "18", "19", "€80.00"),
    on_the_keypad=("1", "1", "1", "2", "3", "19", "€4.50", "€12.50"),
    at_the_till=("1", "1", "2", "3"),
    tokens=("1", "1", "2 stamps", "€12.50", "19"),
    gifts=(1, 2, 2, 18, 19),
    deductions=(1, 2, 2, 18, 19),
    rewards=("Free coffee", "Free coffee", "Slice of cake"),
    at_the_counter=("Free coffee", "Slice of cake", "Heron mug"),
)
