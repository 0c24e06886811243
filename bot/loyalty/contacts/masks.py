"""Hides most of an address, so that staff can tell members apart without learning it."""

NO_ADDRESS = "•••"


def mask(email: str | None) -> str:
    local, _, domain = (email or "").partition("@")
    return f"{local[: 1 + (len(local) > 3)]}•••@{domain}" if domain else NO_ADDRESS
