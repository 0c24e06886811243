"""Turns HTTP replies into results or errors. Reads are retried; a write is sent exactly once."""

import asyncio
import contextlib
import math
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from email.utils import parsedate_to_datetime
from random import Random
from typing import Any, TypeVar
from urllib.parse import unquote

from pydantic import ValidationError

from bot import bounds
from bot.bounds import OutOfBounds
from bot.durations import HOUR
from bot.leat import budget
from bot.leat.budget import Budget, Priority
from bot.leat.errors import INTERNAL_ERROR, Code, KeyRejected, LeatError, Refused, TooLarge, Unavailable, Unknown
from bot.leat.outage import Outage
from bot.leat.transport import Reply, Transport
from bot.tasks import Clock

T = TypeVar("T")
Parser = Callable[[dict[str, Any]], T]
Observer = Callable[[float, LeatError | None], None]
"""An observer hears how long each exchange took and how it failed, if it did."""

READ_TRIES = 3
TRIED_ONCE = (Priority.OPTIONAL, Priority.BACKLOG, Priority.EXTRA)
READ_PATIENCE = 8.0
LONGEST_WAIT = 3.0
LONGEST_RETRY_AFTER = HOUR


class Requester:
    def __init__(self, transport: Transport, clock: Clock, random: Random, observer: Observer, budget: Budget) -> None:
        self._transport = transport
        self._clock = clock
        self._random = random
        self._observer = observer
        self._budget = budget
        self.outage = Outage()
        self._quiet_until = 0.0

    async def read(self, path: str, parse: Parser[T], fields: Mapping[str, Any]) -> T:
        give_up_at = self._clock() + READ_PATIENCE
        tries = 0
        most_tries = 1 if budget.current.get() in TRIED_ONCE else READ_TRIES
        while True:
            tries += 1
            try:
                return await self.once("GET", path, parse, fields)
            except KeyRejected:
                raise
            except (Unavailable, Unknown) as error:
                quiet = self._quiet_seconds()
                if tries == most_tries or quiet > LONGEST_WAIT or self._clock() > give_up_at:
                    if isinstance(error, Unavailable):
                        raise
                    raise Unavailable("no usable answer", quiet) from error
                await asyncio.sleep(quiet + 0.1 * 2**tries * self._random.uniform(0.5, 1))

    async def once(self, method: str, path: str, parse: Parser[T], fields: Mapping[str, Any]) -> T:
        self._keep_quiet()
        await self._budget.spend()
        began_at = await self.outage.admit(for_a_person=budget.current.get() == Priority.PERSON)
        self._keep_quiet()
        started = self._clock()
        try:
            result = await self._exchange(method, path, parse, fields)
        except LeatError as error:
            if isinstance(error, Refused) and error.code == Code.NO_CONTACT:
                error.missing_contact = _contact_in(path, fields)
            self.outage.hear(began_at, error)
            self._observer(self._clock() - started, error)
            raise
        self.outage.hear(began_at, None)
        self._observer(self._clock() - started, None)
        return result

    def _keep_quiet(self) -> None:
        if quiet := self._quiet_seconds():
            raise Unavailable("it asked us to wait", quiet)

    async def _exchange(self, method: str, path: str, parse: Parser[T], fields: Mapping[str, Any]) -> T:
        given = {name: value for name, value in fields.items() if value is not None}
        try:
            return self._interpret(await self._transport.exchange(method, path, given), parse)
        except OutOfBounds as limit:
            # A write may have been carried out, whatever its reply looks like.
            raise (TooLarge if method == "GET" else Unknown)(str(limit)) from None

    def _interpret(self, reply: Reply, parse: Parser[T]) -> T:
        status = reply.status
        self._budget.hear(reply)
        if status in (429, 503) and reply.retry_after:
            self._quiet_until = self._clock() + self._seconds(reply.retry_after)
        if status == 401:
            raise KeyRejected
        if status == 407:
            raise Unavailable("the proxy wants a password")
        if status == 429:
            raise Unavailable("too many requests", self._quiet_seconds())
        body = _json_object(reply.body)
        if 200 <= status < 300 and body is not None:
            try:
                return parse(body)
            except (ValueError, KeyError) as error:
                if _is_out_of_range(error):
                    raise OutOfBounds("a figure of more than 15 digits") from None
                raise Unknown("an unreadable success") from None
        code = _code_in(body)
        # A 400 whose code cannot be read might have had one of the two that leave the outcome open.
        is_open = code in (INTERNAL_ERROR, Code.IN_PROGRESS) or (status == 400 and code is None)
        if 400 <= status < 500 and status not in (408, 499) and not is_open:
            raise Refused(status, code or 0)
        raise Unknown(f"HTTP {status}")

    def _quiet_seconds(self) -> float:
        return max(0.0, self._quiet_until - self._clock())

    def _seconds(self, retry_after: str) -> float:
        seconds = 1.0
        try:
            seconds = float(retry_after)
        except ValueError:
            with contextlib.suppress(ValueError):
                seconds = parsedate_to_datetime(retry_after).timestamp() - self._clock()
        return min(seconds, LONGEST_RETRY_AFTER) if math.isfinite(seconds) else 1.0


def _contact_in(path: str, fields: Mapping[str, Any]) -> str | None:
    in_the_path = re.match(r"/contacts/(?!find-one-by)([^/]+)", path)
    return unquote(in_the_path[1]) if in_the_path else fields.get("contact_uuid")


def _code_in(body: dict[str, Any] | None) -> int | None:
    code = str((body or {}).get("code"))
    return int(code) if code.isdecimal() and len(code) < 10 else None


def _is_out_of_range(error: Exception) -> bool:
    faults = error.errors() if isinstance(error, ValidationError) else []
    return any(fault["type"] in ("less_than", "greater_than") for fault in faults)


def _decimal(text: str) -> Decimal | None:
    """Parses a number, or returns None if its exponent is extreme.

    To make a whole number of 1e999999999 would take minutes.
    """
    try:
        number = Decimal(text)
    except ArithmeticError:
        return None
    return number if abs(number.adjusted()) < 100 else None


def _json_object(body: bytes) -> dict[str, Any] | None:
    try:
        value = bounds.parse_json(body, _decimal)
    except ValueError:
        return None
    return value if isinstance(value, dict) else None
