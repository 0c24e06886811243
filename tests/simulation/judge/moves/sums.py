"""Checks what was said of a move and its balances against what Leat did with the credits."""

import re
from dataclasses import dataclass
from math import inf

from tests.simulation.judge import reading
from tests.simulation.judge.moves.model import LOOK_SECONDS
from tests.simulation.judge.reading import CREDITS, NUMBER

ADDS_UP = rf"(?:The balances add up:|What was missing has arrived\. The balance is now) ({NUMBER}) {CREDITS}"
MADE_UP_FOR = rf"A transaction at Leat has made up the difference\. The balance is now ({NUMBER}) {CREDITS}"
DIFFERS = rf"should have been ({NUMBER}) {CREDITS} after the move, but there were ({NUMBER}) {CREDITS}"
UNSEEN_SECONDS = 15
"""This covers the pause between two of the bot's searches, and a lagging history."""
UNCHECKED = "could not check that the balances add up"


@dataclass
class Word:
    """Holds a message which says that a move is done."""

    at: float
    chat_id: int
    text: str
    call: object
    """This call brought the move about. It is None if Leat had carried out none."""

    @property
    def figures(self):
        found = re.search(DIFFERS, self.text)
        return found and tuple(map(reading.number, found.groups()))


def words(model):
    for at, message in model.evidence.shown:
        text = message.text
        receipt = reading.receipt(at, message)
        if re.search("Nothing moved|dropped it|declined it", text):
            continue
        if address := reading.find(r"Your account is now at (\S+)\.", text):
            calls = [each for each in model.done if each.address == address and message.chat_id in model.askers(each)]
        elif ref := reading.find(r"(?:About your move|two accounts were merged)[^\n]*\((\w{6})\)", text):
            calls = _carried_out_for(model, ref)
        elif receipt and receipt.says_done and receipt.ref in model.move_receipts:
            calls = _carried_out_for(model, receipt.ref)
        else:
            continue
        yield Word(at, message.chat_id, text, next((each for each in reversed(calls) if each.done_at <= at), None))


def _carried_out_for(model, ref):
    """Returns the calls that did what the reference asked for. After a drop, that may be an earlier request's."""
    ref = reading.find(r"^late:(\w+)", model.evidence.pointers[ref].key) or ref
    routes = {(call.source, call.address) for call in model.evidence.calls if call.ref == ref}
    return [call for call in model.done if (call.source, call.address) in routes]


def _astray(model, call):
    return [model.entries[uuid] for uuid in model.evidence.astray if model.entries[uuid].contact.uuid in call.gone]


def _shortfall(model, call, at):
    """Returns the credits of the contacts that are gone which had not reached the survivor by then."""
    arrived = sum(credits for when, credits in call.arrivals if when <= at)
    return sum(call.gone.values()) + sum(each.credits for each in _astray(model, call) if each.at <= at) - arrived


def _shortfalls(model, call, until):
    changes = [call.done_at, *(at for at, _ in call.arrivals), *(each.at for each in _astray(model, call))]
    return {_shortfall(model, call, at) for at in changes if at <= until}


def booked_on_the_gone(model):
    """Finds writes to a contact that Leat had merged away in time for the bot to see that."""
    for call in model.done:
        rows = [] if model.was_forgotten(call) else _astray(model, call)
        rows = [row for row in rows if row.reverses not in model.evidence.astray]  # That puts such a row right.
        for write in model.evidence.writes:
            if any(write.entry is row for row in rows) and write.at > call.done_at + LOOK_SECONDS:
                yield f"{write.ref} moved {write.entry.credits}, {write.at - call.done_at:.0f} s after {call}"


def _unseen(model, call):
    """Sums the last purchases at the till on a contact whose history went with it, which nobody can read."""
    unseen = [0]
    for entry in reversed(model.evidence.ledger) if "history" in model.evidence.left_behind else ():
        is_late = call.done_at - UNSEEN_SECONDS <= entry.at <= call.done_at
        if entry.contact.uuid in call.gone and entry.channel == "POS" and is_late:
            unseen.append(unseen[-1] + entry.credits)
    return unseen


def _has_the_right_gap(model, word):
    shortfalls = _shortfalls(model, word.call, word.at)
    return any(word.figures[0] - word.figures[1] + each in shortfalls for each in _unseen(model, word.call))


def _mistakes_an_erased_move(model, word):
    """Says whether the account had gone by another move, which a restore erased. The bot only sees that it has gone."""
    ref = reading.find(r"[(\n]([A-Z\d]{6})(?:\)| · by)", word.text)
    ref = ref and (reading.find(r"^late:(\w+)", model.evidence.pointers[ref].key) or ref)
    users = {each.chat_id for _, each in model.evidence.shown if f"({ref})" in each.text} | {word.chat_id}
    erased = [call for call in model.done if model.was_forgotten(call) and call.done_at <= word.at]
    return any(users & set(model.askers(call)) for call in erased)


def false_words(model):
    for call in model.done:
        if any("Nothing moved" in each.body and each.at > call.at for each in model.move_receipts[call.ref]):
            yield f"{call} was carried out, and its receipt says that nothing moved"
    for word in words(model):
        call = word.call
        if not call:
            if not _mistakes_an_erased_move(model, word):
                yield f"Leat had not done it: {word.text!r}"
            continue
        shortfalls = _shortfalls(model, call, word.at)
        balances = model.balances(call.survivor, call.done_at, word.at)
        if (balance := reading.find(ADDS_UP, word.text, reading.number)) is not None:
            if shortfalls.isdisjoint(_unseen(model, call)):
                yield f"{sorted(shortfalls)} credits were missing after {call}: {word.text!r}"
            elif balance not in balances:
                yield f"the balance was never that after {call}: {word.text!r}"
        elif (balance := reading.find(MADE_UP_FOR, word.text, reading.number)) is not None:
            rows = [each for each in model.evidence.ledger if each.contact.uuid == call.survivor]
            if not any(call.done_at <= each.at <= word.at and each.credits in shortfalls for each in rows):
                yield f"no transaction made up for {sorted(shortfalls)} credits after {call}: {word.text!r}"
            elif balance not in balances:
                yield f"the balance was never that after {call}: {word.text!r}"
        elif word.figures and word.figures[1] not in balances:
            yield f"the balance was never that after {call}: {word.text!r}"
        elif word.figures and _shortfall(model, call, word.at) and not _has_the_right_gap(model, word):
            yield f"{sorted(shortfalls)} credits were missing after {call}: {word.text!r}"


def _landed_late_on_the_gone(model, call):
    """Sums the writes that were held up on their way. Each is in doubt on its own receipt, and no part of the move."""
    late = [each.entry for each in model.evidence.writes if each.entry and each.landed_at > each.at + LOOK_SECONDS]
    return sum(row.credits for row in _astray(model, call) if any(row is each for each in late))


def untold(model):
    said = list(words(model))
    for call in model.done:
        if model.was_forgotten(call):
            continue
        missing = _shortfall(model, call, inf) - _landed_late_on_the_gone(model, call)
        for whom, chats in (("the customer", model.askers(call)), ("the staff", [model.evidence.main_chat])):
            theirs = [word for word in said if word.call is call and word.chat_id in chats]
            is_excused = model.met_a_restore_in(call) and any(UNCHECKED in word.text for word in theirs)
            if whom == "the customer" and _has_left(model, call):
                continue
            if missing and not is_excused and not any(word.figures for word in theirs):
                yield f"{missing} credits are missing after {call}, and {whom} did not hear both figures"
            elif whom == "the customer" and not theirs:
                yield f"{call} was carried out, and the customer did not hear of it"


def _has_left(model, call):
    """Says whether the asker had another account, or none, by the time that the bot could tell them."""
    links = [each for user_id in model.askers(call) for each in model.links_of(user_id)]
    return not any(each.contact == call.survivor and each.until > call.done_at + 60 for each in links)


def _is_a_false_alarm(model, word):
    """Says whether the alarm was about anything but credits that had not arrived."""
    expected, found = word.figures
    missing = _shortfall(model, word.call, word.at)
    return not missing and expected - found not in _shortfalls(model, word.call, word.at)


def counts(model):
    said = [word for word in words(model) if word.call]
    alarms = {word.call: word for word in reversed(said) if word.figures}
    return {
        "moves said to add up": len({word.call for word in said if re.search(f"{ADDS_UP}|{MADE_UP_FOR}", word.text)}),
        "moves that lost credits": sum(bool(_shortfall(model, call, inf)) for call in model.done),
        "moves said not to add up": len(alarms),
        "of those, false alarms": sum(_is_a_false_alarm(model, word) for word in alarms.values()),
        "messages that take an erased move for another": sum(not word.call for word in words(model)),
        "moves said to be unchecked": len({word.call for word in said if UNCHECKED in word.text}),
        "rows booked on a contact that was gone": len(model.evidence.astray),
    }
