"""Writes texts and draws QR codes on a PDF page, for whatever the shop prints."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import groupby

import segno
from font_roboto import font_files
from reportlab.lib.colors import Color, HexColor, black
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from bot.chat.views import lettering
from bot.present import colours
from bot.present.translator import shorten

LEADING = 1.12
LONGEST_TEXT = 300
CUT_STEP = 4
QUIET_MODULES = 4
"""A scanner needs this many modules of white on each side of a code."""
REGULAR = "Roboto"
BOLD = "RobotoBold"
HEAVY = "RobotoBlack"
INK = HexColor(colours.INK)
FAINT = HexColor("#66737b")

Modules = tuple[bytearray, ...]


@dataclass(frozen=True, slots=True)
class Drawing:
    pdf: bytes
    left_out: list[str]
    """The font lacks these characters."""
    cut_short: list[str]
    """These texts were too long, and end in an ellipsis."""


@dataclass(frozen=True, slots=True)
class Column:
    centre: float
    width: float


@dataclass(frozen=True, slots=True)
class Box:
    """Describes the place of one text, which is centred in its column."""

    column: Column
    middle: float
    height: float
    font: str
    size: float
    smallest: float


@cache
def _font(name: str) -> TTFont:
    font = TTFont(name, font_files[name])
    pdfmetrics.registerFont(font)
    return font


def _layout(text: str, box: Box) -> tuple[list[str], float] | None:
    """Returns the text's rows and the largest size at which they fit the box, or None if none does."""
    font = _font(box.font)
    room = box.column.width
    size = box.size
    while size >= box.smallest:
        rows = simpleSplit(text, box.font, size, room)
        if len(rows) * size * LEADING <= box.height and all(font.stringWidth(row, size) <= room for row in rows):
            return rows, size
        size *= 0.95
    return None


def modules_of(link: str) -> Modules:
    return segno.make_qr(link, error="m").matrix


class Pen:
    """Fills one PDF, and notes each text that it could not write whole."""

    def __init__(self, size: tuple[float, float], title: str, language: str) -> None:
        self._pdf = io.BytesIO()
        font = _font(REGULAR).fontName
        self.page = Canvas(self._pdf, size, initialFontName=font, lang=language)  # type: ignore[arg-type]
        self.page.setTitle(title)
        self._left_out: list[str] = []
        self._cut_short: list[str] = []

    def printable(self, text: str) -> str:
        if missing := lettering.unprintable(text):
            self._left_out.append(missing)
        return lettering.printable(text)

    def write(self, text: str, box: Box, colour: Color, frame: Callable[[str], str] = str) -> None:
        """Writes the text inside the words that `frame` puts around it. Only the text itself is ever cut."""
        whole = self.printable(text)
        self.printable(frame(""))
        for length in range(min(len(whole), LONGEST_TEXT), -1, -CUT_STEP):
            shown = shorten(whole, max(length, 1))
            if layout := _layout(lettering.printable(frame(shown)), box):
                if shown != whole:
                    self._cut_short.append(whole)
                self._draw(*layout, box, colour)
                return
        self._cut_short.append(frame(whole))

    def _draw(self, rows: list[str], size: float, box: Box, colour: Color) -> None:
        self.page.setFont(box.font, size)
        self.page.setFillColor(colour)
        for number, row in enumerate(rows):
            above_the_middle = ((len(rows) - 1) / 2 - number) * size * LEADING
            self.page.drawCentredString(box.column.centre, box.middle + above_the_middle - size * 0.35, row)

    def code(self, modules: Modules, left: float, bottom: float, size: float) -> None:
        """Draws a QR code in black, whatever the brand's colours. The caller keeps its quiet zone white."""
        page = self.page
        step = size / len(modules)
        page.saveState()
        page.translate(left, bottom + size)
        page.scale(step, -step)
        bars = page.beginPath()
        for down, row in enumerate(modules):
            across = 0
            for is_dark, run in groupby(row):
                length = len(list(run))
                if is_dark:
                    bars.rect(across, down, length, 1)
                across += length
        page.setFillColor(black)
        page.drawPath(bars, stroke=0, fill=1)
        page.restoreState()

    def finish(self) -> Drawing:
        self.page.save()
        return Drawing(self._pdf.getvalue(), self._left_out, self._cut_short)
