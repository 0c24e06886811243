"""Ties a button that unlinks or erases to the link that it was offered for."""

from bot.loyalty.core import fingerprint
from bot.loyalty.problems import Problem
from bot.store.records.people import Person


def stamp(person: Person) -> str:
    """Names the account that they have or last had, and when it was linked."""
    account = fingerprint(person.contact_uuid or person.former_contact_uuid or "")[:8]
    return f"{account}-{round((person.linked_at or 0) * 1000)}"


def require_current(person: Person, stamped: str, shown_at: float) -> None:
    """Refuses a button from before their latest link. One from an earlier release has only its message's time."""
    if not stamped:
        is_current = shown_at >= int(person.linked_at or 0)  # Telegram counts whole seconds.
    elif person.contact_uuid:
        is_current = stamped == stamp(person)
    else:  # Unlinking and then erasing is one errand, and so is a second tap.
        is_current = not person.stored or stamped.partition("-")[0] == stamp(person).partition("-")[0]
    if not is_current:
        raise Problem("unlink-stale")
