"""Draws the join poster, an A5 page in the shop's colours."""

import io
from dataclasses import dataclass
from functools import cache

import segno
from font_roboto import font_files
from reportlab.lib.colors import Color, HexColor, black, white
from reportlab.lib.pagesizes import A5
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from bot.leat.models import BrandKit, Reward
from bot.present import colours
from bot.present.colours import Palette
from bot.present.translator import Translator, shorten

WIDTH, HEIGHT = A5
MARGIN = 30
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


@cache
def _font(name: str) -> TTFont:
    font = TTFont(name, font_files[name])
    pdfmetrics.registerFont(font)
    return font


def _printable(text: str) -> str:
    """Drops characters that would print as boxes. The font has only Latin, Greek and Cyrillic."""
    glyphs = _font(REGULAR).face.charToGlyph
    return " ".join("".join(each for each in " ".join(text.split()) if ord(each) in glyphs).split())


def _write(page: Canvas, text: str, font: str, size: float, colour: Color, middle: float, most_lines: int = 1) -> None:
    """Writes the text centred on the page at this height, and makes it smaller until it fits."""
    text = _printable(shorten(text, 120))
    room = WIDTH - 2 * MARGIN - 24
    _font(font)
    while True:
        rows = simpleSplit(text, font, size, room)
        if len(rows) <= most_lines and all(pdfmetrics.stringWidth(row, font, size) <= room for row in rows):
            break
        size *= 0.95
    page.setFont(font, size)
    page.setFillColor(colour)
    for number, row in enumerate(rows):
        page.drawCentredString(WIDTH / 2, middle + ((len(rows) - 1) / 2 - number) * size * 1.12 - size * 0.35, row)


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


def _head(page: Canvas, t: Translator, poster: Poster, palette: Palette) -> None:
    primary, on_primary, secondary, on_secondary = map(HexColor, palette)
    page.setFillColor(primary)
    page.rect(0, HEIGHT - BAND, WIDTH, BAND, stroke=0, fill=1)
    _write(page, poster.shop, HEAVY, 42, on_primary, HEIGHT - 68, 1 if len(poster.shop) <= 24 else 2)
    _write(page, t.plain("poster-headline"), REGULAR, 19, on_primary, HEIGHT - 128)
    offer = t.plain("poster-no-reward")
    if reward := poster.reward:
        title = _printable(shorten(t.title(reward.title), 60)) or t.plain("untitled")
        offer = t.plain("poster-reward", title=title, price=t.credits(reward.price))
    page.setFillColor(secondary)
    page.roundRect(MARGIN, HEIGHT - 208, WIDTH - 2 * MARGIN, 54, 27, stroke=0, fill=1)
    _write(page, offer, BOLD, 18, on_secondary, HEIGHT - 181, 2)


def draw(t: Translator, poster: Poster, brand: BrandKit) -> bytes:
    palette = colours.palette(brand)
    pdf = io.BytesIO()
    page = Canvas(pdf, A5, initialFontName=_font(REGULAR).fontName, lang=t.language)  # type: ignore[arg-type]
    page.setTitle(poster.shop)
    _head(page, t, poster, palette)
    _code(page, poster.link, 170, HexColor(palette.primary))
    _write(page, t.plain("poster-scan"), HEAVY, 26, INK, 116)
    _write(page, t.plain("poster-how"), REGULAR, 14, INK, 82)
    _write(page, " · ".join(filter(None, (f"t.me/{poster.bot_name}", _printable(poster.name)))), REGULAR, 10, FAINT, 36)
    page.save()
    return pdf.getvalue()
