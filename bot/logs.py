"""Writes logs as JSON lines, each with the reference of the operation at hand and without secrets."""

import json
import logging
import re
import sys
from collections.abc import Iterable
from contextvars import ContextVar
from datetime import UTC, datetime

operation_ref: ContextVar[str | None] = ContextVar("operation_ref", default=None)

_PRIVATE = re.compile(
    r"""
      \d{5,}(?::|%3A)[\w-]{20,}             # a bot token
    | (?<=://)[^/\s@]+(?=@)                 # credentials in a URL
    | (?<=\?)[\w%-]+=[^\s'"]*               # a query string: token and sign-in links
    | (?<![\w.+%-])[\w.+%-]+@[\w-]+\.[\w.-]+  # an email address
    """,
    re.VERBOSE,
)
# At DEBUG these print whole requests, updates or rows.
_TALKATIVE = ("telegram", "httpx", "httpcore", "aiosqlite", "sqlalchemy", "alembic", "asyncio", "PIL")


def redact(text: str, secrets: Iterable[str] = ()) -> str:
    for secret in secrets:
        text = text.replace(secret, "[hidden]")
    return _PRIVATE.sub("[hidden]", text)


class JsonLines(logging.Formatter):
    def __init__(self, secrets: Iterable[str]) -> None:
        super().__init__()
        self._secrets = tuple(secrets)

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": redact(record.getMessage(), self._secrets),
        }
        if ref := getattr(record, "ref", None) or operation_ref.get():
            line["ref"] = ref
        if record.exc_info:
            line["error"] = redact(self.formatException(record.exc_info), self._secrets)
        return json.dumps(line)


def configure(level: str, secrets: Iterable[str] = ()) -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(JsonLines(secrets))
    logging.basicConfig(level=level, handlers=[handler], force=True)
    logging.captureWarnings(True)
    for name in _TALKATIVE:
        logging.getLogger(name).setLevel(logging.WARNING)
