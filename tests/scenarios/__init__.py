"""Plays stories to the real bot against the stand-ins, in process or over HTTP, on a clock that skips idle time."""
