"""Draws the report's picture: turnover beside the period before, and credits. It is sized to be read on a phone."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from math import ceil, floor, log10
from operator import attrgetter

from babel.dates import format_date
from babel.numbers import format_compact_decimal
from font_roboto import font_files
from PIL import Image, ImageColor, ImageDraw, ImageFont

from bot.chat.views.lettering import printable, unprintable
from bot.chat.views.reports import dates_of
from bot.loyalty.periods import Period
from bot.loyalty.reports.report import Overview
from bot.loyalty.shop import counting
from bot.present.texts import FALLBACK
from bot.present.translator import Translator

WIDTH = 1200
HEIGHT = 1280
MARGIN = 48
AXIS = 130
# A palette takes a quarter of the memory. Its first entries go from white to ink, which keeps text smooth.
INK = 240
FAINT = 165
GRID = 26
INK_COLOUR = "#1f2a30"
BAR_COLOURS = ("#1c6e73", "#c3ced3", "#43a047", "#1e88e5", "#e53935")  # The last three are the caption's squares.
NOW, BEFORE, *CREDIT_COLOURS = range(INK + 1, INK + 1 + len(BAR_COLOURS))
MOST_STEPS = 4
WORDS = ("title", "turnover", "visits", "credits", "issued", "spent", "reversed")


@dataclass(frozen=True, slots=True)
class Series:
    label: str
    colour: int
    values: Sequence[float]


@cache
def _font(size: int, *, bold: bool = False) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(
        font_files["RobotoBold" if bold else "Roboto"], size, layout_engine=ImageFont.Layout.BASIC
    )


def _palette() -> list[int]:
    ink = ImageColor.getrgb(INK_COLOUR)
    shades = [round(255 - (255 - part) * level / INK) for level in range(INK + 1) for part in ink]
    return shades + [part for colour in BAR_COLOURS for part in ImageColor.getrgb(colour)]


def _round_step(span: float) -> int:
    size = 10 ** floor(log10(max(span / MOST_STEPS, 1)))
    return int(next(size * factor for factor in (1, 2, 5, 10) if span / (size * factor) <= MOST_STEPS))


class Chart:
    def __init__(self, t: Translator, period: Period) -> None:
        self._t = t
        self._period = period
        self.image = Image.new("L", (WIDTH, HEIGHT))
        self._pen = ImageDraw.Draw(self.image)

    def heading(self, top: int, text: str, size: int) -> None:
        while size > 20 and _font(size, bold=True).getlength(text) > WIDTH - 2 * MARGIN:
            size -= 2
        self._pen.text((MARGIN, top), printable(text), INK, _font(size, bold=True))

    def panel(self, top: int, bottom: int, title: str, series: Sequence[Series]) -> None:
        self.heading(top, title, 46)
        self._legend(top + 84, series)
        self._bars(top + 150, bottom, series)

    def _legend(self, middle: int, series: Sequence[Series]) -> None:
        size = 38
        left = float(MARGIN)
        while size > 20 and sum(_font(size).getlength(each.label) + 84 for each in series) > WIDTH - MARGIN:
            size -= 2
        for each in series:
            self._pen.rounded_rectangle((left, middle - 16, left + 32, middle + 16), 6, each.colour)
            self._pen.text((left + 44, middle), printable(each.label), FAINT, _font(size), anchor="lm")
            left += _font(size).getlength(each.label) + 84

    def _bars(self, top: int, bottom: int, series: Sequence[Series]) -> None:
        pen = self._pen
        left_edge = MARGIN + AXIS
        columns = self._period.columns
        values = [0, MOST_STEPS, *(value for each in series for value in each.values)]
        step = _round_step(max(values) - min(values))
        low = floor(min(values) / step) * step
        high = ceil(max(values) / step) * step

        def y(value: float) -> float:
            return bottom - (value - low) / (high - low) * (bottom - top)

        for value in range(low, high + 1, step):
            pen.line([(left_edge, y(value)), (WIDTH - MARGIN, y(value))], FAINT if value == 0 else GRID, 2)
            pen.text((left_edge - 16, y(value)), self._figure(value), FAINT, _font(36), anchor="rm")
        slot = (WIDTH - MARGIN - left_edge) / columns
        width = slot * 0.8 / len(series)
        for place, each in enumerate(series):
            for index, height in enumerate(each.values[:columns]):
                if height:
                    left = left_edge + slot * (index + 0.1) + place * width
                    upper, lower = sorted((y(height), y(0)))
                    pen.rectangle((left, upper, left + width - 1, lower), each.colour)
        for index in range(columns):
            pen.text((left_edge + slot * (index + 0.5), bottom + 10), self._label(index), FAINT, _font(36), anchor="ma")

    def _figure(self, value: int) -> str:
        is_long = abs(value) >= 100_000
        return printable(
            format_compact_decimal(value, locale="en", fraction_digits=1) if is_long else self._t.number(value)
        )

    def _label(self, index: int) -> str:
        period = self._period
        if period.days == 1:
            return "" if index % 4 else f"{index}:00"
        if period.has_monthly_columns:
            month = date(2000, (period.first.month + index - 1) % 12 + 1, 1)
            return "" if index % 2 else printable(format_date(month, "LLL", locale=self._t.locale))
        is_crowded = period.days > 10 and index % 3
        return "" if is_crowded else str((period.first + timedelta(days=index)).day)


def left_out(t: Translator, period: Period) -> str:
    """Returns the characters of the chart's words that the font lacks, which only an owner's own wording has."""
    words = [t.plain(f"chart-{each}", period="", amount="") for each in WORDS]
    return unprintable(" ".join((*words, dates_of(t, period))))


def _money(t: Translator, amount: Decimal) -> str:
    """Words an amount, with the currency's code if the font lacks its sign."""
    worded = t.amount(amount)
    return worded if not unprintable(worded) else f"{t.number(amount)} {t.settings.currency}"


def draw(t: Translator, overview: Overview, shop: str | None) -> bytes:
    now = overview.now
    if any(map(str.isalpha, left_out(t, now.period))):
        t = replace(t, language=FALLBACK)
    chart = Chart(t, now.period)
    named = " · ".join(filter(None, (dates_of(t, now.period), printable(shop or "").strip())))
    chart.heading(36, t.plain("chart-title", period=named), 60)
    # A shop that has changed over to stamps still sees its earlier months in money.
    in_money = not counting.counts_units(t.settings) or now.total.sales > 2 * now.total.without_amount
    height = attrgetter("turnover" if in_money else "sales")
    trade = [
        Series(dates_of(t, figures.period), colour, [float(height(each)) for each in figures.columns])
        for figures, colour in ((overview.before, BEFORE), (now, NOW))
    ]
    total = _money(t, now.total.turnover) if in_money else t.number(now.total.sales)
    chart.panel(140, 640, t.plain("chart-turnover" if in_money else "chart-visits", amount=total), trade)
    labels = (t.plain("chart-issued"), t.plain("chart-spent"), t.plain("chart-reversed"))
    figures = zip(*((each.issued, each.spent, each.reversed) for each in now.columns), strict=True)
    credits = [Series(*each) for each in zip(labels, CREDIT_COLOURS, figures, strict=True)]
    chart.panel(750, 1190, t.plain("chart-credits"), credits)
    picture = io.BytesIO()
    chart.image.putpalette(_palette())
    chart.image.save(picture, "PNG")
    return picture.getvalue()
