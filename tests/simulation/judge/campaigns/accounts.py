"""Holds an announcement's figures against what Telegram and Leat received, and each reason against a person."""

import re
from datetime import timedelta
from math import inf

from tests.simulation.judge.campaigns.announcements import REASONS, figures_in
from tests.simulation.judge.campaigns.model import DAY, breaks_the_caps

AT_ONCE = 4
"""A crash leaves at most this many messages without an answer."""
LISTING_SECONDS = 15


def _in_audience(model, announcement, customer, since, until):
    """Returns whether the customer is in the audience, as a set of both answers if the bot may hold either."""
    if announcement.audience != "Lapsed":
        return {True}
    answers = {False} if customer.erasures else set()
    for contact in customer.may_be("contact", since, until):
        # The feed may not have read a visit from after the first start.
        known = [each.at for each in model.evidence.earlier if each.contact.uuid == contact and each.unit_value]
        for visits in (known, model.visits(contact, until)):
            answers |= {bool(visits) and at - max(visits) > 30 * DAY for at in (since, until)}
        answers |= {False} if model.visits(contact, until) != sorted(known) else set()
    return answers


def _previewed(model, announcement):
    """Returns those whom the preview has surely counted, and those whom it may have."""
    span = (announcement.previewed_from, announcement.previewed_by)
    fit = {each: _in_audience(model, announcement, each, *span) for each in model.customers.values()}
    surely = [each for each in fit if each.is_steady(*span) and fit[each] == {True}]
    return surely, [each for each in fit if each.may_be_subscribed(*span) and True in fit[each]]


def _days_of(model, announcement, until):
    """Lists the days on which it was to go out, or was going out."""
    days = {model.local(each.at, until).date() for each in announcement.versions if each.stage in ("sending", "done")}
    days |= {model.time_named_in(each).date() for each in announcement.versions if each.stage == "waits"}
    if announcement.versions[0].stage != "waits":  # Its first versions may never have got through.
        days.add(model.local(announcement.versions[0].at, until).date())
    if any("Waiting" in each.text for each in announcement.versions) or announcement.was_paused:
        days |= {day + timedelta(days=1) for day in days}
    return days


def _may_be_over_the_caps(model, announcement, customer, until):
    """Says whether their other messages excuse it. What was confirmed later does not, if their place was kept."""
    listed_at = announcement.versions[0].at + LISTING_SECONDS
    is_upset = announcement.was_paused or any(announcement.send.at < at < until for at, _ in model.zones)
    is_upset |= len(_days_of(model, announcement, until)) > 1
    has_a_place = customer.is_steady(announcement.send.at, until) and not is_upset
    has_a_place = has_a_place and _in_audience(model, announcement, customer, announcement.send.at, until) == {True}
    others = [each for each in model.announcements.values() if each is not announcement and each.send.at < until]
    if has_a_place and not announcement.holds_back:
        others = [each for each in others if each.send.at < listed_at or each.was_paused]
    reminded_until = listed_at if has_a_place else until
    times = [at for at, user_id in model.season.doubts if user_id == customer.id and at < until]
    times += [
        each.at
        for each in model.letters
        if each.user_id == customer.id and each.is_a_reminder and each.at < reminded_until
    ]
    taken = [
        model.local(at, as_of).date()
        for at in times
        for as_of in {model.zone(at): at for at in (announcement.send.at, until)}.values()
    ]
    for other in others:
        if other.ended_at > announcement.send.at or any(each.user_id == customer.id for each in other.letters):
            taken += _days_of(model, other, until) | _days_of(model, other, announcement.send.at)
    return any(breaks_the_caps(day, taken) for day in _days_of(model, announcement, until))


def _true_reasons(model, announcement, customer, until):
    since = announcement.previewed_from
    contacts = customer.may_be("contact", since, until)
    audience = _in_audience(model, announcement, customer, since, until)
    moments = (since, *(each.at for each in model.evidence.ledger if since < each.at < until))
    is_far = any(not model.is_close(each, at) for each in contacts for at in moments)
    refused = [each for each in announcement.writes if each.fields["contact_uuid"] in contacts]
    reasons = {
        "held back": announcement.holds_back,
        "to go": True,
        "stopped": bool(announcement.stops),
        "unsure": True,  # Their number is checked with the figures.
        "no news": False in customer.may_be("agreed", since, until),
        "blocked": any(act.at < until and "blocks" in act.text for act in customer.acts),
        "unlinked": None in contacts or len(contacts) > 1,
        "gone": customer.may_be_gone(since, until),
        "audience": False in audience or (announcement.audience == "Close to a reward" and is_far),
        "dropped out": not customer.is_steady(since, until) or False in audience,
        "leat": model.had_trouble("Leat", contacts, since, until) or len(refused) > 3,
        "telegram": model.had_trouble("Telegram", [customer.id], since, until),
        "no voucher": bool(refused),
        "caps": _may_be_over_the_caps(model, announcement, customer, until),
    }
    return {name for name, is_so in reasons.items() if is_so}


def _unmatched(wishes):
    """Gives as many as possible one of their wishes, each to one alone, and returns those who are left."""
    holders = {}

    def place(who, tried):
        for wish in wishes[who]:
            if wish not in tried:
                tried.add(wish)
                if wish not in holders or place(holders[wish], tried):
                    holders[wish] = who
                    return True
        return False

    return [who for who in wishes if not place(who, set())]


def _places(announcement, figures):
    """Lists one place for each person whom the figures say that it has not reached."""
    counts = {name: figures[name] for name in (*REASONS, "held back", "no voucher", "blocked")}
    counts["unsure"] = figures["sent"] + figures["unsure"] - len(announcement.letters)
    return [(name, number) for name, count in counts.items() for number in range(count)]


def _judged(model):
    return [each for each in model.announcements.values() if each.ended_at < inf and each.lost_at == inf]


def unaccounted(model):
    for each in _judged(model):
        surely, _ = _previewed(model, each)
        until = each.versions[-1].at
        reached = {letter.user_id for letter in each.letters}
        reasons = {}
        for customer in model.customers.values():
            if customer.may_be_subscribed(each.previewed_from, until):
                true = _true_reasons(model, each, customer, until)
                reasons[customer.id, "again"] = true & _reasons_to_count_twice(customer, each, until)
                reasons[customer.id, ""] = set() if customer.id in reached else true
        places = _places(each, figures_in(each.versions[-1].text))
        missed = {
            who.id: [place for place in places if place[0] in reasons[who.id, ""]]
            for who in surely
            if who.id not in reached
        }
        for user_id in _unmatched(missed):
            yield f"{each.title} counted {user_id}, who neither got it nor fits {each.versions[-1].text!r}"
        for name, _ in _unmatched({place: [who for who in reasons if place[0] in reasons[who]] for place in places}):
            yield f"{each.title} counts more under {name!r} than that is true of: {each.versions[-1].text!r}"


def _reasons_to_count_twice(customer, announcement, until):
    """Lists the reasons under which somebody who went and came back may count as two. After erasing they are two."""
    since = announcement.previewed_from
    if not any(each.value and each.at < until and since < each.done_at for each in customer.changes):
        return set()
    return {*REASONS, "held back", "unsure"} if customer.erased_between(since, until) else {"dropped out"}


def _wrong_in(model, announcement, text, until):
    figures = figures_in(text)
    received = len(announcement.letters)
    made = len({write.fields["code"] for write in announcement.writes if write.landed_at})
    since = announcement.send.at
    in_doubt = AT_ONCE * sum(since < at < until for at in model.season.crashes)
    in_doubt += sum(since < at < until for at, _ in model.season.unanswered)
    objectors = [each for each in model.customers.values() if False in each.may_be("agreed", since, inf)]
    claims = {
        "sent": figures["sent"] <= received <= figures["sent"] + figures["unsure"],
        "may not have arrived": figures["unsure"] <= in_doubt,
        "to go": not figures["to go"],
        "left out": figures["left out"] == sum(figures[name] for name in REASONS),
        "turned news off": figures["blocked"] <= figures["opted out"] <= len(objectors),
        "vouchers made": figures["vouchers"] == made and ("Vouchers made" in text) == announcement.has_a_voucher,
        "without the message": figures["untold"] == max(0, made - figures["sent"] - figures["unsure"]),
    }
    return [
        f"{announcement.title} is wrong on {name!r}, with {received} received and {made} made: {text!r}"
        for name, holds in claims.items()
        if not holds
    ]


def false_figures(model):
    for each in model.announcements.values():
        surely, perhaps = _previewed(model, each)
        if not len(surely) <= each.size <= len(perhaps):
            yield f"{each.title} was previewed for {each.size}, and not {len(surely)} to {len(perhaps)}"
        for version in each.versions:
            if figures_in(version.text)["sent"] > sum(letter.at <= version.at for letter in each.letters):
                yield f"{each.title} claimed more than had arrived: {version.text!r}"
        codes = {write.fields["code"]: write.fields["contact_uuid"] for write in each.writes if write.landed_at}
        for letter in each.letters if each.has_a_voucher else ():
            holder = codes.get(re.search(r"wallet: (\w+)", letter.text)[1])
            if holder not in model.customers[letter.user_id].may_be("contact", letter.at) - {None}:
                yield f"{letter} names a voucher that is not in their wallet"
    for each in _judged(model):
        listed = re.search(rf"📣 {each.title} · .*?(\n\n|$)", model.season.overview, re.DOTALL)
        for text in (each.versions[-1].text, listed[0] if listed else "It is not in /campaigns."):
            yield from _wrong_in(model, each, text, each.versions[-1].at)
    for at, user_id in model.season.doubts:
        if not any(
            at <= other < at + 15 for other in (*model.season.crashes, *(at for at, _ in model.season.unanswered))
        ):
            yield f"a message to {user_id} is in doubt, although nothing failed"


def counts(model):
    figures = [figures_in(each.versions[-1].text) for each in _judged(model)]
    return {
        "people left out, each for a checked reason": sum(each["left out"] for each in figures),
        "messages that may not have arrived": sum(each["unsure"] for each in figures),
        "vouchers counted as made without their message": sum(each["untold"] for each in figures),
    }
