"""Defines what the judge of campaigns is given, beside the evidence of any run."""

from dataclasses import dataclass, field
from math import inf

BLOCKS = "(blocks the bot)"
"""A block is recorded as an act with this text."""


@dataclass
class Trouble:
    """Records a time during which Leat or Telegram failed, for one contact or user or, with None, for all."""

    where: str
    whom: object
    since: float
    until: float = inf


@dataclass
class Season:
    names: dict = field(default_factory=dict)
    """This maps each customer's id to their username and every address that they have linked."""
    contacts_at: dict = field(default_factory=dict)
    prices: list = field(default_factory=list)
    """These are the prices of the rewards that are in stock."""
    promotions: dict = field(default_factory=dict)
    """This maps each promotion's name to its uuid."""
    expiries: dict = field(default_factory=dict)
    """This maps the name of each voucher that expires to its contact and that time."""
    deletions: dict = field(default_factory=dict)
    """This says when each contact was deleted at Leat."""
    troubles: list = field(default_factory=list)
    crashes: list = field(default_factory=list)
    unanswered: list = field(default_factory=list)
    """Each pair says when Telegram answered a message with a 502, and whose chat it was for."""
    doubts: set = field(default_factory=set)
    """Each pair says when the bot claims to have sent a message without an answer, and to whom. The judge checks it."""
    rests: list = field(default_factory=list)
    """At each of these times the faults had ended, and the bot had had time to finish what it could."""
    dumps: list = field(default_factory=list)
    """Each pair holds a time, and the text of every column of the database then."""
    overview: str = ""
    """This is all that /campaigns said in the end."""
