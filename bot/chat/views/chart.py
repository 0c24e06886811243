"""The report's bar chart. It holds only figures; the words are in the caption, in any script."""

import io
from collections.abc import Callable
from datetime import timedelta
from math import ceil, floor, log10

from PIL import Image, ImageDraw, ImageFont

from bot.loyalty.insight.reports import Report

WIDTH, HEIGHT = 1200, 640
LEFT, RIGHT, TOP, BOTTOM = 170, 30, 40, 70
COLOURS = ("#43a047", "#1e88e5", "#e53935")  # as the squares in the caption
INK, GRID = "#455a64", "#e3e8eb"


def _round_step(span: int) -> int:
    size = 10 ** floor(log10(max(span / 5, 1)))
    return int(next(size * factor for factor in (1, 2, 5, 10) if span / (size * factor) <= 5))


def draw(report: Report, number: Callable[[int], str]) -> bytes:
    columns = [(each.issued, each.spent, each.reversed) for each in report.columns]
    values = [value for column in columns for value in column]
    step = _round_step(max([*values, 5]) - min([*values, 0]))
    low, high = floor(min([*values, 0]) / step) * step, ceil(max([*values, 5]) / step) * step

    def y(value: int) -> float:
        return HEIGHT - BOTTOM - (value - low) / (high - low) * (HEIGHT - TOP - BOTTOM)

    image = Image.new("RGB", (WIDTH, HEIGHT), "white")
    pen, font = ImageDraw.Draw(image), ImageFont.load_default(30)
    for value in range(low, high + 1, step):
        pen.line([(LEFT, y(value)), (WIDTH - RIGHT, y(value))], INK if value == 0 else GRID, 2)
        label = " ".join(number(value).replace("−", "-").split())
        pen.text((LEFT - 14, y(value)), label, INK, font, anchor="rm")
    slot = (WIDTH - LEFT - RIGHT) / len(columns)
    for index, column in enumerate(columns):
        left, width = LEFT + slot * (index + 0.11), slot * 0.26
        for place, (value, colour) in enumerate(zip(column, COLOURS, strict=True)):
            if value:
                top, bottom = sorted((y(value), y(0)))
                pen.rectangle((left + place * width, top, left + (place + 1) * width - 1, bottom), colour)
        if report.period.days == 1:
            label = f"{index}:00" if index % 3 == 0 else ""
        else:
            crowded = len(columns) > 10 and (len(columns) - 1 - index) % 3
            label = "" if crowded else str((report.period.first + timedelta(days=index)).day)
        pen.text((LEFT + slot * (index + 0.5), HEIGHT - BOTTOM + 16), label, INK, font, anchor="mt")
    picture = io.BytesIO()
    image.save(picture, "PNG")
    return picture.getvalue()
