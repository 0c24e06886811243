"""Draws the join poster, an A5 page in the shop's colours."""

import io
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import segno
from font_roboto import font_files
from reportlab.lib.colors import Color, HexColor, black, white
from reportlab.lib.pagesizes import A5
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from bot.chat.views import lettering
from bot.leat.models import BrandKit, Reward
from bot.present import colours
from bot.present.colours import Palette
from bot.present.translator import Translator, shorten

WIDTH, HEIGHT = A5
MARGIN = 30
ROOM = WIDTH - 2 * MARGIN - 32
LEADING = 1.12
LONGEST_TEXT = 300
CUT_STEP = 4
BAND = 250
CODE_SIZE = 176
REGULAR = "Roboto"
BOLD = "RobotoBold"
HEAVY = "RobotoBlack"
INK = HexColor(colours.INK)
FAINT = HexColor("#66737b")


@dataclass(frozen=True, slots=True)
class Poster:
    shop: str
    reward: Reward | None
    link: str
    bot_name: str
    name: str
    """The name tells it from the shop's other posters."""


@dataclass(frozen=True, slots=True)
class Drawing:
    pdf: bytes
    left_out: list[str]
    """The font lacks these characters."""
    cut_short: list[str]
    """These texts were too long, and end in an ellipsis."""


@dataclass(frozen=True, slots=True)
class Box:
    """Describes the place of one text, which is centred on the page."""

    middle: float
    height: float
    font: str
    size: float
    smallest: float


SHOP = Box(HEIGHT - 66, 92, HEAVY, 42, 14)
HEADLINE = Box(HEIGHT - 131, 30, REGULAR, 19, 10)
OFFER = Box(HEIGHT - 181, 44, BOLD, 18, 9)
SCAN = Box(116, 32, HEAVY, 26, 12)
HOW = Box(82, 20, REGULAR, 14, 8)
FOOT = Box(36, 24, REGULAR, 10, 8)


@cache
def _font(name: str) -> TTFont:
    font = TTFont(name, font_files[name])
    pdfmetrics.registerFont(font)
    return font


def _layout(text: str, box: Box) -> tuple[list[str], float] | None:
    """Returns the text's rows and the largest size at which they fit the box, or None if none does."""
    font = _font(box.font)
    size = box.size
    while size >= box.smallest:
        rows = simpleSplit(text, box.font, size, ROOM)
        if len(rows) * size * LEADING <= box.height and all(font.stringWidth(row, size) <= ROOM for row in rows):
            return rows, size
        size *= 0.95
    return None


class Pen:
    """Writes a page's texts, and notes each that it could not write whole."""

    def __init__(self, page: Canvas) -> None:
        self.page = page
        self.left_out: list[str] = []
        self.cut_short: list[str] = []

    def printable(self, text: str) -> str:
        if missing := lettering.unprintable(text):
            self.left_out.append(missing)
        return lettering.printable(text)

    def write(self, text: str, box: Box, colour: Color, frame: Callable[[str], str] = str) -> None:
        """Writes the text inside the words that `frame` puts around it. Only the text itself is ever cut."""
        whole = self.printable(text)
        self.printable(frame(""))
        for length in range(min(len(whole), LONGEST_TEXT), -1, -CUT_STEP):
            shown = shorten(whole, max(length, 1))
            if layout := _layout(lettering.printable(frame(shown)), box):
                if shown != whole:
                    self.cut_short.append(whole)
                self._draw(*layout, box, colour)
                return
        self.cut_short.append(frame(whole))

    def _draw(self, rows: list[str], size: float, box: Box, colour: Color) -> None:
        self.page.setFont(box.font, size)
        self.page.setFillColor(colour)
        for number, row in enumerate(rows):
            above_the_middle = ((len(rows) - 1) / 2 - number) * size * LEADING
            self.page.drawCentredString(WIDTH / 2, box.middle + above_the_middle - size * 0.35, row)


def _code(page: Canvas, link: str, bottom: float, frame: Color) -> None:
    """Draws the QR code black on white with a quiet zone, whatever the brand's colours."""
    modules = segno.make_qr(link, error="m").matrix
    step = CODE_SIZE / len(modules)
    left = (WIDTH - CODE_SIZE) / 2
    quiet = 4 * step
    page.setFillColor(white)
    page.setStrokeColor(frame)
    page.setLineWidth(3)
    page.roundRect(left - quiet, bottom - quiet, CODE_SIZE + 2 * quiet, CODE_SIZE + 2 * quiet, 16, fill=1)
    squares = page.beginPath()
    for down, row in enumerate(modules):
        for across in (place for place, is_dark in enumerate(row) if is_dark):
            squares.rect(left + across * step, bottom + CODE_SIZE - (down + 1) * step, step, step)
    page.setFillColor(black)
    page.drawPath(squares, stroke=0, fill=1)


def _head(pen: Pen, t: Translator, poster: Poster, palette: Palette) -> None:
    primary, on_primary, secondary, on_secondary = map(HexColor, palette)
    page = pen.page
    page.setFillColor(primary)
    page.rect(0, HEIGHT - BAND, WIDTH, BAND, stroke=0, fill=1)
    pen.write(poster.shop, SHOP, on_primary)
    pen.write(t.plain("poster-headline"), HEADLINE, on_primary)
    page.setFillColor(secondary)
    page.roundRect(MARGIN, HEIGHT - 208, WIDTH - 2 * MARGIN, 54, 27, stroke=0, fill=1)
    if not (reward := poster.reward):
        pen.write(t.plain("poster-no-reward"), OFFER, on_secondary)
        return
    price = replace(t, credit_name=pen.printable(t.credit_name)).credits(reward.price)
    title = t.title(pen.printable(reward.title))
    pen.write(title, OFFER, on_secondary, lambda shown: t.plain("poster-reward", title=shown, price=price))


def draw(t: Translator, poster: Poster, brand: BrandKit) -> Drawing:
    palette = colours.palette(brand)
    pdf = io.BytesIO()
    page = Canvas(pdf, A5, initialFontName=_font(REGULAR).fontName, lang=t.language)  # type: ignore[arg-type]
    page.setTitle(poster.shop)
    pen = Pen(page)
    _head(pen, t, poster, palette)
    _code(page, poster.link, 170, HexColor(palette.primary))
    pen.write(t.plain("poster-scan"), SCAN, INK)
    pen.write(t.plain("poster-how"), HOW, INK)
    pen.write(" · ".join(filter(None, (f"t.me/{poster.bot_name}", pen.printable(poster.name)))), FOOT, FAINT)
    page.save()
    return Drawing(pdf.getvalue(), pen.left_out, pen.cut_short)
