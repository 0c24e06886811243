"""Defines the parts of a call: its route, the state that it works on, and its reply."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from bot.sandbox.leat.history import History
from bot.sandbox.leat.programme import Programme
from bot.sandbox.leat.shapes import Json, Shapes

Call = Callable[..., Any]
"""A call takes the `Backend`, what was `Given` and the path's variable parts. It returns `data` or a `Whole` reply."""


class Backend:
    def __init__(self, programme: Programme) -> None:
        self.p = programme
        self.shapes = Shapes(programme)
        self.history = History(programme)
        self.rows_listed = 0


@dataclass(frozen=True)
class Whole:
    body: Json
    status: int = 200


@dataclass
class Routes:
    listed: list[tuple[str, re.Pattern[str], Call]] = field(default_factory=list)

    def __call__(self, method: str, path: str) -> Callable[[Call], Call]:
        """Returns a decorator that adds a route. A `*` is one part of the path. The first route that fits is taken."""

        def add(call: Call) -> Call:
            self.listed.append((method, re.compile(path.replace("*", "([^/]+)")), call))
            return call

        return add
