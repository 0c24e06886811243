"""Keeps other people's text from becoming markup, a link or a command."""

import html
import re
from html.parser import HTMLParser

MOST_MARKED = 10

_DIRECTION_CONTROLS = re.compile("[\u202a-\u202e\u2066-\u2069]")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_LINKABLE = re.compile(r"@\w|(?<!\w)[/#]\w|\$[A-Z]{2}|://|\w[.。][^\W\d_]{2}|\d\.\d+\.\d+\.\d|\+\d{7}")
"""This matches what Telegram makes tappable of its own accord, anywhere but in code."""
_TAG = re.compile(r"(</?[a-z][^<>]*>)")
_BREAKS = ("br", "p", "div", "li", "tr", "ul", "ol", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote")


def shorten(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def as_text(value: str, most: int) -> str:
    """Turns the value into one escaped line."""
    words = shorten(" ".join(_DIRECTION_CONTROLS.sub("", value).split()), most).split(" ")
    linkable = [bool(_LINKABLE.search(word)) for word in words]
    if sum(linkable) > MOST_MARKED:  # a message holds only so many entities
        words = [" ".join(words)]
        linkable = [True]
    marked = (
        f"<code>{html.escape(w)}</code>" if mark else html.escape(w) for w, mark in zip(words, linkable, strict=True)
    )
    text = " ".join(marked)
    # A right-to-left name would otherwise reorder the figures next to it.
    return f"\u2068{text}\u2069" if _RIGHT_TO_LEFT.search(text) else text


def as_written(value: str) -> str:
    """Escapes the whole value, and keeps its lines and spaces. The markup may span lines."""
    text = _DIRECTION_CONTROLS.sub("", value)
    pieces = re.split(r"(\s+)", text)
    if sum(bool(_LINKABLE.search(each)) for each in pieces) > MOST_MARKED:
        pieces = [text]
    return "".join(
        f"<code>{html.escape(each)}</code>" if _LINKABLE.search(each) else html.escape(each) for each in pieces
    )


def with_code_on_top(markup: str) -> str:
    """Closes bold and italics around code, because Telegram allows no code inside them.

    Inside code or a link, the code tags are not needed and are dropped.
    """
    parts: list[str] = []
    open_tags: list[str] = []
    for part in _TAG.split(markup):
        if not _TAG.fullmatch(part):
            parts.append(part)
            continue
        is_closing = part.startswith("</")
        if is_closing and open_tags:
            open_tags.pop()
        parts.append(_lifted(part, open_tags) if part in ("<code>", "</code>") else part)
        if not is_closing:
            open_tags.append(part)
    return re.sub(r"<(\w+)></\1>", "", "".join(parts))


def _lifted(tag: str, around: list[str]) -> str:
    if any(each.startswith(("<code", "<pre", "<a ")) for each in around):
        return ""
    if tag == "<code>":
        return "".join(f"</{each[1:-1].split()[0]}>" for each in reversed(around)) + tag
    return tag + "".join(around)


class _PlainText(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.parts.append("\n• " if tag == "li" else "\n" if tag in _BREAKS else "")

    def handle_endtag(self, tag: str) -> None:
        self.parts.append("\n" if tag in _BREAKS else "")

    def handle_data(self, data: str) -> None:
        if not self.cdata_elem:  # a script or a style sheet
            self.parts.append(data)


def plain_lines(description: str) -> list[str]:
    """Turns a description into lines of plain text, as Leat's editor stores HTML.

    Text such as "<3" or "<free>" in a description without any HTML stays as it is.
    """
    if re.search(r"</\w+>|<(br|p|li|hr|img)\b[^<>]*>", description, re.IGNORECASE):
        parser = _PlainText()
        parser.feed(description)
        parser.close()
        description = "".join(parser.parts)
    else:
        description = re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), description)
    return [line for each in description.splitlines() if (line := " ".join(each.split()))]


def lines(*parts: str | None) -> str:
    """Joins the parts and leaves out None. An empty string makes a blank line."""
    return "\n".join(part for part in parts if part is not None).strip()
