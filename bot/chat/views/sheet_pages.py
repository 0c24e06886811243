"""Draws a sheet of tokens: A4 pages of cards to cut out, in the shop's colours."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from bot.chat.views.pen import BOLD, FAINT, HEAVY, INK, QUIET_MODULES, REGULAR, Box, Column, Drawing, Pen, modules_of
from bot.leat.models import BrandKit
from bot.present import colours
from bot.present.colours import Palette
from bot.present.translator import Translator

WIDTH, HEIGHT = A4
ACROSS = 3
DOWN = 8
ON_A_PAGE = ACROSS * DOWN
MARGIN = 32
UNPRINTED = 18
"""An office printer leaves up to this many points of the paper's edge blank."""
CARD_WIDTH = (WIDTH - 2 * MARGIN) / ACROSS
CARD_HEIGHT = (HEIGHT - 2 * MARGIN) / DOWN
SLACK = 4
"""A cut may miss its line by this many points."""
CODE_SIDE = 83
"""This includes the quiet zone."""
CODE_BOTTOM = CARD_HEIGHT - SLACK / 2 - CODE_SIDE
PANEL_LEFT = SLACK / 2 + CODE_SIDE
PANEL_WIDTH = CARD_WIDTH - PANEL_LEFT - SLACK
CUT_LINE = HexColor("#c3cacf")
FACE = "face"

PANEL = Column(PANEL_LEFT + PANEL_WIDTH / 2, PANEL_WIDTH - 8)
PILL = Column(PANEL.centre, PANEL_WIDTH - 16)
UNDER_THE_CODE = Column(SLACK / 2 + CODE_SIDE / 2, CODE_SIDE)
SHOP = Box(PANEL, 74, 32, HEAVY, 13, 6)
COUNTS = Box(PANEL, 51, 14, REGULAR, 7.5, 5)
WORTH = Box(PILL, 34, 17, HEAVY, 12, 4)
SCAN = Box(PANEL, 14, 17, BOLD, 8.5, 5)
NUMBER = Box(UNDER_THE_CODE, 8.5, 8, REGULAR, 6.5, 5)


@dataclass(frozen=True, slots=True)
class Sheet:
    shop: str
    worth: str
    ref: str
    size: int
    links: Mapping[int, str]
    """Each link is under its number on the sheet."""


def _face(pen: Pen, t: Translator, sheet: Sheet, palette: Palette) -> None:
    """Draws once what all cards have in common."""
    primary, on_primary, secondary, on_secondary = map(HexColor, palette)
    page = pen.page
    page.beginForm(FACE)
    page.setFillColor(primary)
    page.roundRect(PANEL_LEFT, SLACK, PANEL_WIDTH, CARD_HEIGHT - 2 * SLACK, 7, stroke=0, fill=1)
    page.setFillColor(secondary)
    page.roundRect(PANEL_LEFT + 5, WORTH.middle - 9.5, PANEL_WIDTH - 10, 19, 9.5, stroke=0, fill=1)
    pen.write(sheet.shop, SHOP, on_primary)
    pen.write(t.plain("sheet-card-counts"), COUNTS, on_primary)
    pen.write(sheet.worth, WORTH, on_secondary)
    pen.write(t.plain("sheet-card-scan"), SCAN, on_primary)
    page.endForm()


def _card(pen: Pen, sheet: Sheet, number: int, place: int) -> None:
    row, column = divmod(place, ACROSS)
    page = pen.page
    page.saveState()
    page.translate(MARGIN + column * CARD_WIDTH, HEIGHT - MARGIN - (row + 1) * CARD_HEIGHT)
    page.doForm(FACE)
    modules = modules_of(sheet.links[number])
    quiet = CODE_SIDE * QUIET_MODULES / (len(modules) + 2 * QUIET_MODULES)
    pen.code(modules, SLACK / 2 + quiet, CODE_BOTTOM + quiet, CODE_SIDE - 2 * quiet)
    pen.write(f"{sheet.ref} · {number}/{sheet.size}", NUMBER, FAINT)
    page.restoreState()


def _cut_marks(page: Canvas, cards: int) -> None:
    """Draws faint lines for scissors, and marks in the margins for a guillotine."""
    rows = -(-cards // ACROSS)
    columns = [MARGIN + each * CARD_WIDTH for each in range(ACROSS + 1)]
    levels = [HEIGHT - MARGIN - each * CARD_HEIGHT for each in range(rows + 1)]
    gap = 3
    length = MARGIN - UNPRINTED
    page.setLineWidth(0.4)
    page.setStrokeColor(INK)
    for x in columns:
        page.line(x, levels[0] + gap, x, levels[0] + length)
        page.line(x, levels[-1] - gap, x, levels[-1] - length)
    for y in levels:
        page.line(columns[0] - gap, y, columns[0] - length, y)
        page.line(columns[-1] + gap, y, columns[-1] + length, y)
    page.setStrokeColor(CUT_LINE)
    page.setDash(2, 2)
    page.grid(columns, levels)


def draw(t: Translator, sheet: Sheet, brand: BrandKit) -> Drawing:
    pen = Pen(A4, f"{sheet.shop} {sheet.ref}", t.language)
    _face(pen, t, sheet, colours.palette(brand))
    numbers = list(sheet.links)
    for start in range(0, len(numbers), ON_A_PAGE):
        on_this_page = numbers[start : start + ON_A_PAGE]
        for place, number in enumerate(on_this_page):
            _card(pen, sheet, number, place)
        _cut_marks(pen.page, len(on_this_page))
        pen.page.showPage()
    return pen.finish()
