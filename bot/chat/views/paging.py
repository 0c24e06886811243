"""Shows a long list a page at a time."""

from collections.abc import Sequence
from typing import TypeVar

from bot.chat.screens import Button, button
from bot.present.translator import Translator

T = TypeVar("T")


def pager(t: Translator, page: int, has_more: bool, name: str, *arguments: object) -> list[Button]:
    """Makes the buttons that turn the page. The page number is the first argument of the handler `name`."""
    back = [button(t.plain("button-previous"), name, page - 1, *arguments)] if page else []
    return back + ([button(t.plain("button-next"), name, page + 1, *arguments)] if has_more else [])


def page_of(items: Sequence[T], size: int, wanted: int) -> tuple[Sequence[T], int, bool]:
    """Returns a page's items, its number and whether more follow. A list that has shrunk gives its last page."""
    last = max(0, len(items) - 1) // size
    page = min(wanted, last)
    return items[page * size :][:size], page, page < last
