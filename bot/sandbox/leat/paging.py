"""Cuts one page from a list, and describes it in either of Leat's two ways."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from bot.sandbox.leat.given import Given
from bot.sandbox.leat.routes import Whole
from bot.sandbox.leat.shapes import Json

T = TypeVar("T")


class Page(Generic[T]):
    def __init__(self, rows: Sequence[T], given: Given, limit: int, shape: Callable[[T], Json]) -> None:
        self.number = given.whole("page", 1, least=1)
        self.limit = limit
        self.total = len(rows)
        self.last = max(1, -(-self.total // limit))
        skipped = (self.number - 1) * limit
        self.data = [shape(row) for row in rows[skipped : skipped + limit]]
        self.first_row = skipped + 1 if self.data else None
        self.last_row = skipped + len(self.data) if self.data else None

    def reply(self, *, old_shapes: bool) -> Whole:
        meta = {
            "page": self.number,
            "limit": str(self.limit) if old_shapes else self.limit,
            "viewing_from": self.first_row,
            "viewing_to": self.last_row,
            "last_page": self.last,
            "total": self.total,
        }
        return Whole({"data": self.data, "meta": meta})

    def reply_with_links(self, url: str) -> Whole:
        def link(number: int) -> str | None:
            return f"{url}?page={number}" if 1 <= number <= self.last else None

        links = {
            "first": link(1),
            "last": link(self.last),
            "prev": link(self.number - 1),
            "next": link(self.number + 1),
        }
        meta = {
            "current_page": self.number,
            "last_page": self.last,
            "per_page": str(self.limit),
            "from": self.first_row,
            "to": self.last_row,
            "total": self.total,
        }
        return Whole({"data": self.data, "links": links, "meta": meta})
