"""Stories told to the real bot over HTTP, against the stand-ins, on a clock that skips idle time."""
