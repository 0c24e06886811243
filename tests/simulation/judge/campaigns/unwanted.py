"""Finds the messages that nobody should have got, and what is left of somebody who erased their data."""

import re
from itertools import combinations, pairwise

from tests.simulation.judge.campaigns.announcements import Version
from tests.simulation.judge.campaigns.customers import WIRE_SECONDS
from tests.simulation.judge.campaigns.model import DAY, breaks_the_caps

CHECKED_SECONDS = 90
"""Leat is asked at most this long before a reminder goes."""


def _has_agreed(model, letter, *, restores=True):
    customer = model.customers[letter.user_id]
    agreed = customer.may_be("agreed", letter.at, binding=True, restores=restores)
    return True in agreed and customer.may_be("contact", letter.at, binding=True, restores=restores) != {None}


def without_consent(model):
    for letter in model.letters:
        customer = model.customers[letter.user_id]
        if not _has_agreed(model, letter):
            yield f"{letter} had no yes from somebody who is linked"
        told = [at for at, text in customer.seen if "no longer has this account" in text and at < letter.at]
        is_known = any(at + WIRE_SECONDS < letter.at and not model.is_forgotten(at, letter.at) for at in told[-1:])
        accounts = customer.may_be("contact", letter.at)
        if is_known and all(model.season.deletions.get(each, letter.at) < told[-1] for each in accounts):
            yield f"{letter} went to somebody whose account the bot had said was gone"


def _says_the_same(model, first, second):
    if first.about == second.about == "expiring":
        return set(re.findall(r"Treat \d+", first.text)) & set(re.findall(r"Treat \d+", second.text))
    if not first.is_a_reminder:
        return first.about == second.about
    is_one_kind = first.about == second.about or {first.about, second.about} == {"new", "away"}
    contacts = model.customers[first.user_id].may_be("contact", first.at, second.at)
    return is_one_kind and not any(at > first.at - DAY for each in contacts for at in model.visits(each, second.at))


def twice(model):
    for customer in model.customers.values():
        for first, second in combinations([each for each in model.letters if each.user_id == customer.id], 2):
            is_somebody_new = first.is_a_reminder and customer.erased_between(first.at, second.at)
            if _says_the_same(model, first, second) and not is_somebody_new:
                yield f"{second} repeats {first}"


def _promised_times(model, announcement):
    """Lists the times from which a manager let it go, each for the rest of that day."""
    for asked_at in (announcement.send.at, *announcement.resumes, *(at for at, _ in model.zones)):
        if (shown := announcement.as_of(asked_at)) and shown.stage == "waits":
            yield model.time_named_in(shown, asked_at).timestamp()
        version = next((each for each in announcement.versions if each.at >= asked_at), None)
        if not version or asked_at < announcement.send.at:
            continue
        if version.stage == "waits":
            yield model.time_named_in(version).timestamp()
        if asked_at in announcement.resumes or "It goes out" not in announcement.send.text:
            yield asked_at
        elif asked_at == announcement.send.at:
            yield model.time_named_in(Version(asked_at, announcement.send.text)).timestamp()
        elif version.stage == "sending" and version.at < asked_at + 60:  # In the new zone its hour has passed today.
            yield asked_at


def _is_on_its_day(model, announcement, letter):
    day = model.local(letter.at).date()
    for start in _promised_times(model, announcement):
        days = {model.day_to_send(start), model.day_to_send(start + 60), model.local(start, letter.at).date()}
        # One that was at work as the night began goes on in the morning.
        at_work = [each.at for each in (*announcement.versions, *announcement.letters) if start <= each.at < letter.at]
        for at in at_work:
            if model.local(at).date() in days:
                days.add(model.day_to_send(at + 360) if model.local(at).hour < 21 else model.local(at).date())
        if start <= letter.at and day in days:
            return True
    return False


def ill_timed(model):
    for letter in model.letters:
        if not (10 if letter.is_a_reminder else 8) <= model.local(letter.at).hour < 21:
            yield f"{letter} came at {model.local(letter.at):%H:%M}"
        if (announcement := model.announcements.get(letter.about)) and not _is_on_its_day(model, announcement, letter):
            yield f"{letter} came on a day, or before an hour, that no manager chose"


def _is_over_the_caps(model, letter, *, restores=True):
    customer = model.customers[letter.user_id]
    earlier = [
        model.local(each.at, letter.at).date()
        for each in model.letters
        if each.user_id == customer.id and each.at < letter.at and not customer.erased_between(each.at, letter.at)
        if letter.is_a_reminder or not (restores and model.is_forgotten(each.at, letter.at))
    ]
    return breaks_the_caps(model.local(letter.at).date(), earlier)


def over_the_caps(model):
    return (f"{letter} is one too many" for letter in model.letters if _is_over_the_caps(model, letter))


def _is_due(model, letter, contact):
    visits = model.visits(contact, letter.at - CHECKED_SECONDS)
    if letter.about == "expiring":
        named = [model.season.expiries[each] for each in re.findall(r"Treat \d+", letter.text)]
        return all(holder == contact and -CHECKED_SECONDS < at - letter.at < 4 * DAY for holder, at in named)
    if letter.about == "close":
        return any(model.is_close(contact, at) for at in (letter.at - CHECKED_SECONDS, letter.at))
    days = len({at // DAY for at in visits})
    gaps = [later - earlier for earlier, later in pairwise(visits)]
    wait = 30 * DAY if days < 4 else min(120 * DAY, max(30 * DAY, 3 * sum(gaps) / (days - 1), 2 * max(gaps)))
    is_new = days < 4 and not model.came_with_credits(contact)
    return visits and letter.at - visits[-1] >= wait and is_new == (letter.about == "new")


def not_due(model):
    for letter in (each for each in model.letters if each.is_a_reminder):
        if not any(
            _is_due(model, letter, each) for each in model.customers[letter.user_id].may_be("contact", letter.at)
        ):
            yield f"{letter} does not hold: {letter.text}"


def traces(model):
    for customer in model.customers.values():
        for erasure in customer.erasures:
            until = next((act.at for act in customer.acts if act.at > erasure.at), float("inf"))
            accounts = customer.may_be("contact", 0, erasure.at) - {None}
            for at, columns in model.season.dumps:
                if not erasure.done_at < at < until or customer.is_forgotten(erasure, at):
                    continue
                for column, text in columns.items():
                    names = [str(customer.id), *model.season.names[customer.id]]
                    names += accounts if column.startswith(("deliveries.", "campaigns.", "people.")) else []
                    if found := [each for each in names if re.search(rf"(?<!\w){re.escape(each)}(?!\w)", text)]:
                        yield f"{column} holds {found[0]}, who has erased their data"


def counts(model):
    changes = [each for customer in model.customers.values() for each in customer.changes]
    excused = [each for each in model.letters if _has_agreed(model, each) and not _is_over_the_caps(model, each)]
    return {
        "campaign messages": len(model.letters),
        "of those, reminders": sum(each.is_a_reminder for each in model.letters),
        "of those, after a no that a restore erased": sum(
            not _has_agreed(model, each, restores=False) for each in excused
        ),
        "of those, over caps that a restore erased": sum(
            _is_over_the_caps(model, each, restores=False) for each in excused
        ),
        "noes to news": sum(each.value is False for each in changes),
        "erasures": sum(len(each.erasures) for each in model.customers.values()),
    }
