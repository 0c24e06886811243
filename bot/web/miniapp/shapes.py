"""Turns wording and receipts into data. The page is never sent markup, so whatever it shows stays text."""

from collections.abc import Iterable
from html.parser import HTMLParser

from bot.present.receipts.receipt import Action, Receipt
from bot.store.records.operations import OPEN
from bot.web.miniapp.calls import Json

_STYLES = {"b": "b", "strong": "b", "i": "i", "em": "i", "code": "code"}


class _Runs(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.runs: list[Json] = []
        self._open: list[Json] = [{}]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        link = address(dict(attrs).get("href")) if tag == "a" else None
        self._open.append({"link": link} if link else {"style": _STYLES[tag]} if tag in _STYLES else {})

    def handle_endtag(self, tag: str) -> None:
        self._open = self._open[:-1] or [{}]

    def handle_data(self, data: str) -> None:
        self.runs.append({"text": data, **self._open[-1]})


def rich(markup: str) -> list[list[Json]]:
    """Turns markup into lines, each made of runs of text in one style."""
    lines = []
    for line in filter(None, markup.split("\n")):
        parser = _Runs()
        parser.feed(line)
        parser.close()
        lines.append(parser.runs)
    return lines


def address(url: str | None) -> str | None:
    return url if url and url.startswith(("https://", "http://")) else None


def buttons(actions: Iterable[Action]) -> list[Json]:
    return [{"label": each.label, "item": each.data} for each in actions]


def receipt(made: Receipt) -> Json:
    op = made.op
    return {
        "ref": op.ref,
        "key": op.key,
        "state": op.state,
        "ended": op.state not in OPEN,
        "undone": bool(op.ending.undone_by),
        "version": op.version,
        "at": op.created_at,
        "text": rich(made.text(in_chat=False)),
        "buttons": buttons(made.actions),
    }
