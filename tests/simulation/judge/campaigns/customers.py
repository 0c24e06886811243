"""Works out from a customer's acts whether they had agreed and were linked, as far as the bot could know."""

import re
from dataclasses import dataclass
from math import inf

from tests.simulation.judge.campaigns.season import BLOCKS
from tests.simulation.judge.evidence import RESTORE_SECONDS

WIRE_SECONDS = 2
"""A message may still arrive this long after a no or a Stop."""
NOES = ("/stop", "/news off", "please stop", BLOCKS, "Stop news and offers", "No, thanks")
YESES = ("/news on", "Yes, please")
GIVEN_UP = "Something went wrong"


@dataclass(frozen=True)
class Change:
    name: str
    value: object
    at: float
    done_at: float
    """By then the bot had handled it. That is never, if its answer does not say so."""
    binds_at: float
    """From then on no message may go against it."""


class Customer:
    def __init__(self, user_id, evidence, season):
        self.id = user_id
        self._evidence = evidence
        self._season = season
        self._first = {"agreed": False, "contact": evidence.links[user_id]}
        self.acts = [act for act in evidence.acts if act.user_id == user_id]
        self.seen = [(at, message.text) for at, message in evidence.shown if message.chat_id == user_id]
        self.erasures = []
        self.changes = list(self._read_acts())

    def _answered(self, act, yes, no):
        """Returns when the act was confirmed, never if that is unknown, and None if it was refused."""
        for at, text in self.seen:
            if at >= act.at and re.search(f"{yes}|{no}|{GIVEN_UP}", text):
                return at if re.search(yes, text) else inf if GIVEN_UP in text else None
        return inf

    def _read_acts(self):
        address = None
        for act in self.acts:
            said = act.label or act.text
            if said in NOES:
                yield self._refusal(act, "agreed", False, self._answered(act, "You get no news", "^$"))
            elif said in YESES and (done_at := self._answered(act, "are on", "Link your account")):
                yield Change("agreed", True, act.at, done_at, done_at)
            elif said == "Unlink" and (done_at := self._answered(act, "is unlinked", "no longer works")):
                yield self._refusal(act, "contact", None, done_at)
            elif "rase my data" in said and (
                done_at := self._answered(act, "is erased", "being confirmed|no longer works")
            ):
                self.erasures.append(self._refusal(act, "contact", None, done_at))
                yield from (self.erasures[-1], self._refusal(act, "agreed", False, done_at))
            elif said.startswith("/link "):
                address = said.split()[1]
            elif said.isdecimal():
                done_at = self._answered(act, "✅ Linked", "^$")
                yield Change("contact", self._season.contacts_at[address], act.at, done_at, done_at)

    def _refusal(self, act, name, value, done_at):
        """Makes a change that binds whether or not the bot has read it, unless the bot said that it failed."""
        if act.text == BLOCKS:
            done_at = next(at for at in self._season.rests if at > act.at)
        has_failed = done_at == inf and any(at > act.at and GIVEN_UP in text for at, text in self.seen)
        return Change(name, value, act.at, done_at, inf if has_failed else act.at + WIRE_SECONDS)

    def is_forgotten(self, change, at):
        """Says whether a restore before that time may have erased the change."""
        return any(
            change.at < lost + RESTORE_SECONDS
            and lost <= at
            and made < change.done_at
            and not (lost < change.done_at <= at and not self._is_a_block(change))
            for made, lost in self._evidence.restores
        )

    def _is_a_block(self, change):
        return any(act.at == change.at and act.text == BLOCKS for act in self.acts)

    def may_be(self, name, since, until=None, *, binding=False, restores=True):
        """Returns each value that "agreed" or "contact" may have had for the bot at some moment of that time."""
        until = until or since
        values = {self._first[name]}
        for change in (each for each in self.changes if each.name == name and each.at <= until):
            is_sure = (change.binds_at if binding else change.done_at) <= since
            if is_sure and not (restores and self.is_forgotten(change, until)):
                values = set()
            values.add(change.value)
        return values

    def is_steady(self, since, until):
        """Says whether they were surely linked to one account and in agreement all that time."""
        contacts = self.may_be("contact", since, until)
        is_linked = len(contacts) == 1 and None not in contacts
        return is_linked and self.may_be("agreed", since, until) == {True} and not self.may_be_gone(since, until)

    def may_be_subscribed(self, since, until):
        return True in self.may_be("agreed", since, until) and self.may_be("contact", since, until) != {None}

    def may_be_gone(self, since, until):
        return any(self._season.deletions.get(each, inf) <= until for each in self.may_be("contact", since, until))

    def erased_between(self, since, until):
        return any(since < each.done_at and each.at <= until for each in self.erasures)
