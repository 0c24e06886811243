"""Draws the join poster, an A5 page in the shop's colours."""

from dataclasses import dataclass, replace

from reportlab.lib.colors import Color, HexColor, white
from reportlab.lib.pagesizes import A5

from bot.chat.views.pen import BOLD, FAINT, HEAVY, INK, QUIET_MODULES, REGULAR, Box, Column, Drawing, Pen, modules_of
from bot.leat.models import BrandKit, Reward
from bot.present import colours, stamp_card
from bot.present.colours import Palette
from bot.present.translator import Translator

WIDTH, HEIGHT = A5
MARGIN = 30
BAND = 250
CODE_SIZE = 176
CENTRED = Column(WIDTH / 2, WIDTH - 2 * MARGIN - 32)
SHOP = Box(CENTRED, HEIGHT - 66, 92, HEAVY, 42, 14)
HEADLINE = Box(CENTRED, HEIGHT - 131, 30, REGULAR, 19, 10)
OFFER = Box(CENTRED, HEIGHT - 181, 44, BOLD, 18, 9)
SCAN = Box(CENTRED, 116, 32, HEAVY, 26, 12)
HOW = Box(CENTRED, 82, 20, REGULAR, 14, 8)
FOOT = Box(CENTRED, 36, 24, REGULAR, 10, 8)


@dataclass(frozen=True, slots=True)
class Poster:
    shop: str
    reward: Reward | None
    link: str
    bot_name: str
    name: str
    """The name tells it from the shop's other posters."""
    units: int | None = None
    """The reward takes so many of the shop's unit, where that says more than its price."""


def _code(pen: Pen, link: str, bottom: float, frame: Color) -> None:
    modules = modules_of(link)
    left = (WIDTH - CODE_SIZE) / 2
    quiet = QUIET_MODULES * CODE_SIZE / len(modules)
    page = pen.page
    page.setFillColor(white)
    page.setStrokeColor(frame)
    page.setLineWidth(3)
    page.roundRect(left - quiet, bottom - quiet, CODE_SIZE + 2 * quiet, CODE_SIZE + 2 * quiet, 16, fill=1)
    pen.code(modules, left, bottom, CODE_SIZE)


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
    price = stamp_card.deal(replace(t, credit_name=pen.printable(t.credit_name)), reward, poster.units)
    title = t.title(pen.printable(reward.title))
    pen.write(title, OFFER, on_secondary, lambda shown: t.plain("poster-reward", title=shown, price=price))


def draw(t: Translator, poster: Poster, brand: BrandKit) -> Drawing:
    palette = colours.palette(brand)
    pen = Pen(A5, poster.shop, t.language)
    _head(pen, t, poster, palette)
    _code(pen, poster.link, 170, HexColor(palette.primary))
    pen.write(t.plain("poster-scan"), SCAN, INK)
    pen.write(t.plain("poster-how-onetap" if t.settings.join_without_email else "poster-how"), HOW, INK)
    pen.write(" · ".join(filter(None, (f"t.me/{poster.bot_name}", pen.printable(poster.name)))), FOOT, FAINT)
    return pen.finish()
